"""Footnotes, each of which goes beside the call that has its mark: a star, a number or the bid itself."""

import re
from dataclasses import replace
from itertools import product

from rulecore.reading.remarks import aside, fold_brackets
from rulecore.reading.tokens import Token, lines_of, tokenize
from rulecore.reading.vocabulary import Kind

_MARKS = (Kind.ALERT, Kind.MARK)
_STARTS_A_CALL = (Kind.CALL, Kind.ALL_PASS, Kind.SEAT)
_TAKES_A_MARK = (Kind.CALL, Kind.CLOSE, Kind.FACT, Kind.OUT_OF_TURN, Kind.UNFINISHED, Kind.NOTE, *_MARKS)
_MOST_MARKS = 20  # With one label.


def place_footnotes(tokens: list[Token]) -> list[Token]:
    body = _Body()
    footnotes: dict[object, list[list[Token]]] = {}
    for line in lines_of(_with_bare_marks(tokens)):
        words: list[Token] | None = None
        for index, token in enumerate(line):
            if body.starts_footnote(line, index, words is not None):
                footnotes.setdefault(token.value, []).append(words := [])
            elif words is None or token.text == "\n":
                body.add(line, index)
            else:
                words.append(token)
    beside: dict[int, list[Token]] = {}
    for label, notes in footnotes.items():
        places = body.marked[label]
        in_order = len(notes) == len(places)  # Then several footnotes with one mark go with its calls in turn.
        for words, (index, call) in zip(notes, places, strict=True) if in_order else product(notes, places):
            beside.setdefault(index, []).extend(aside(fold_brackets(words), call.value))
    placed: list[Token] = []
    for index, token in enumerate(body.tokens):
        if index not in beside or token.kind is not Kind.MARK:
            placed.append(token)
        if index in beside:
            placed.append(replace(token, kind=Kind.ASIDE, value=beside[index], start=token.end))
    return placed


def _with_bare_marks(tokens: list[Token]) -> list[Token]:
    """Pasting turns "2♦¹" into "2♦1". The digit is a mark if a footnote has that number."""
    numbers = {token.value for token in tokens if token.kind is Kind.NUMBER}
    split: list[Token] = []
    for token in tokens:
        is_marked = token.kind is Kind.UNKNOWN and token.text[-1] in numbers
        match tokenize(token.text[:-1]) if is_marked else None:
            case [call] if call.kind is Kind.CALL:
                split.append(replace(token, kind=Kind.CALL, value=call.value, end=token.end - 1))
                split.append(replace(token, kind=Kind.MARK, value=token.text[-1], start=token.end - 1))
            case _:
                split.append(token)
    return split


class _Body:
    """The text without its footnotes."""

    def __init__(self) -> None:
        self.tokens: list[Token] = []
        self.marked: dict[object, list[tuple[int, Token]]] = {}  # For each label, where it stands and on which call.
        self.call: Token | None = None
        self.listed = 0  # The lines of a numbered list so far.
        self.bulleted = False  # Whether the first call follows a star, as in a list.

    def starts_footnote(self, line: list[Token], index: int, after_another: bool) -> bool:
        token, after = line[index], line[index + 1 : index + 2]
        if token.kind not in (*_MARKS, Kind.NUMBER, Kind.CALL) or token.value not in self.marked or not after:
            return False
        if token.kind is Kind.CALL:  # "2D = transfer"
            return not index and bool(re.fullmatch("[=:]|was|is|shows|showed", after[0].text))
        if token.kind is Kind.NUMBER:
            return not 0 < self.listed == int(token.value) - 1
        if token.text.isalpha() or after[0].text == "\n":
            return False
        if not index:
            return not (self.bulleted and after[0].kind in (*_STARTS_A_CALL, Kind.OPEN))
        stands_off = line[index - 1].kind not in _TAKES_A_MARK or (after[0].is_glued and after[0].text[0].isalpha())
        is_alert = token.is_glued or token.value == "!" or after[0].kind in _STARTS_A_CALL
        return (stands_off or after_another) and not is_alert

    def add(self, line: list[Token], index: int) -> None:
        token = line[index]
        if token.kind is Kind.CALL:
            self.call = token
            if token.value.kind == "bid":
                self.marked.setdefault(token.value, [(len(self.tokens), token)])
        elif token.kind is Kind.NUMBER:
            is_item = int(token.value) == self.listed + 1 and token.text[-1] in ".)"
            self.listed += is_item
            token = replace(token, kind=Kind.FILLER if is_item else Kind.UNKNOWN, value=None)
        elif token.kind in _MARKS and not self.call:
            self.bulleted = True
        elif token.kind in _MARKS and self.call and index and line[index - 1].kind in _TAKES_A_MARK:
            closes_emphasis = index > 1 and line[index - 2].text == token.text and line[index - 1].is_glued
            if not (closes_emphasis or token.text.isalpha()) and len(self.marked.get(token.value, ())) < _MOST_MARKS:
                self.marked.setdefault(token.value, []).append((len(self.tokens), self.call))
        self.tokens.append(token)
