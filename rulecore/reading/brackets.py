"""Brackets, which hold the opponents' calls, a fact, a note or a seat."""

from dataclasses import replace

from rulecore.reading.outcome import error_at
from rulecore.reading.tokens import UNMATCHED, Token, missing_call, name_the_seat
from rulecore.reading.vocabulary import Kind

_ASIDES = (Kind.ALERT, Kind.MARK, Kind.NOTE, Kind.FILLER)


def unbracket(tokens: list[Token]) -> list[Token]:
    """Drop the brackets and asides, and mark each call that stood in brackets."""
    kept: list[Token] = []
    lone_seats: list[int] = []
    opened: list[int] = []
    for index, token in enumerate(tokens):
        if token.kind is Kind.OPEN:
            opened.append(index)
            if len(opened) > 2:
                raise tokens[opened[0]].error(UNMATCHED)
        elif token.kind is Kind.CLOSE:
            if not opened:
                raise token.error(UNMATCHED)
            opening, *inside = tokens[opened.pop() : index]
            if all(each.kind in (Kind.GAP, Kind.STOP) for each in inside):
                raise error_at(token.source, opening.start, token.end, missing_call())
            if [each.kind for each in inside] == [Kind.SEAT]:
                lone_seats.append(len(kept) - 1)
        elif token.kind not in _ASIDES:
            kept.append(replace(token, bracketed=True) if opened else token)
    if opened:
        raise tokens[opened[0]].error(UNMATCHED)
    if lone_seats and _seats_follow_calls(kept, lone_seats):
        for index in lone_seats:
            kept[index] = replace(kept[index], kind=Kind.BY)
    return kept


def _seats_follow_calls(tokens: list[Token], seats: list[int]) -> bool:
    """Tell "1H (N) P (E)" from "(N) 1H (E) P"."""
    kinds = [*(token.kind for token in tokens), Kind.STOP]
    follow = all(kinds[index - 1] in (Kind.CALL, Kind.OUT_OF_TURN) for index in seats)
    if follow and all(kinds[index + 1] is Kind.CALL for index in seats):
        raise tokens[seats[0]].error(name_the_seat())
    return follow
