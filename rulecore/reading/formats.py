"""Tell a text's format, and read it."""

import re
from collections.abc import Callable
from dataclasses import replace
from itertools import pairwise

from rulecore.errors import quoted
from rulecore.reading.characters import place_in, plain
from rulecore.reading.columns import seat_columns
from rulecore.reading.facts import move_fact
from rulecore.reading.footnotes import place_footnotes
from rulecore.reading.games import Part, choose
from rulecore.reading.outcome import Reading, Unread
from rulecore.reading.prose import transcribe
from rulecore.reading.remarks import fold_brackets, matters, without_comments, without_title
from rulecore.reading.seating import seat_calls
from rulecore.reading.tokens import Token, tokenize
from rulecore.reading.transcript import Transcript
from rulecore.reading.vocabulary import SEATS, Kind
from rulecore.reading.writing import call_name
from rulecore.seats import Seat

_Transcriber = Callable[[str, Part, Transcript], None]

_JSON = r"""\s*+(?:\[\s*+)?\{\s*+(?:["'{}]|$)"""
_PBN = r'\[\s*+[A-Za-z]\w*+\s*+"'
_LINK = r"(?i)[^{|]{0,2000}?(?:handviewer\.html|\[hv=|[?&](?:a|lin)=)|\s*+(?:https?://|www\.)\S++\s*+$"
_LIN = r"(?i)\bm[bd]\|"
_BOARD_LINE = r"(?im)^[ \t*#]*+(?:board|bd)\.? *+([0-9]{1,4})\b"
_MOST_CUTS = 6
_MOST_MOVES = 8


def read_any(typed: str, dealer: object, board: object) -> Reading:
    transcript, wanted = Transcript(_seat(dealer)), _board(board)
    text = plain(typed)
    is_link = False
    try:
        if re.match(_JSON, text) or '"calls":' in text:
            from rulecore.reading.stored import read_json

            return Reading(read_json(text, transcript.chosen_dealer))
        if re.search(_PBN, text):
            from rulecore.reading import pbn

            return _read_game(text, choose(pbn.games(text), wanted, transcript), pbn.transcribe_game, transcript)
        if (is_link := bool(re.match(_LINK, text))) or re.search(_LIN, text):
            from rulecore.reading import bbo

            text = bbo.lin_of(text) if is_link else text
            return _read_game(text, choose(bbo.games(text), wanted, transcript), bbo.transcribe_game, transcript)
        parts = _typed_games(text)
        if wanted and not parts[0].tags:  # Then the board says who dealt.
            transcript.dealers, wanted = tokenize(f"board {int(float(wanted))}"), None
        return _read_game(text, choose(parts, wanted, transcript), _transcribe_typed, transcript)
    except Unread as error:
        if error.place:
            start, end = error.place
            error.place = (0, len(typed)) if is_link else (place_in(typed, start), place_in(typed, end - 1) + 1)
        raise


def _seat(dealer: object) -> Seat | None:
    if dealer is None:
        return None
    if isinstance(dealer, str) and (seat := SEATS.get(dealer.strip().lower())):
        return seat
    raise Unread(f"The dealer must be N, E, S or W, or a seat's name, not {quoted(dealer)}.")


def _board(board: object) -> str | None:
    if board is None:
        return None
    if number := re.fullmatch(r"0*([1-9][0-9]{0,5}(?:\.[0-9]+)?)", str(board).strip()):
        return number[1]
    raise Unread(f"The board must be a number from 1, such as 7, or 7.2 for its second game, not {quoted(board)}.")


def _typed_games(text: str) -> list[Part]:
    """A line that starts with another board's number starts another game."""
    parts = [Part(0, len(text))]
    for line in re.finditer(_BOARD_LINE, text):
        if parts[-1].tags.setdefault("board", line[1]) != line[1]:
            parts[-1].end = line.start()
            parts.append(Part(line.start(), len(text), {"board": line[1]}))
        parts[-1].calls = text[line.end() : line.end() + 40].partition(line[0][:2])[0].lstrip(":,.").split()
    return parts


def _transcribe_typed(text: str, part: Part, transcript: Transcript) -> None:
    tokens = without_comments(fold_brackets(place_footnotes(tokenize(text, part.start, part.end))))
    _check_slashes(tokens)
    transcribe(seat_columns(tokens, transcript) or without_title(tokens), transcript)


def _check_slashes(tokens: list[Token]) -> None:
    """Where calls are divided in another way, "1H/2H" may be a correction."""
    calls = [token for token in tokens if token.kind is Kind.CALL]
    slashed = [(left, right) for left, right in pairwise(calls) if left.source[left.end : right.start] == "/"]
    if len(slashed) == 1 and len(calls) > 2 and all(call.value.rank for call in slashed[0]):
        raise slashed[0][1].error('write a correction as in "1H changed to 2H", or else leave out the slash')


def _read_game(text: str, part: Part, fill: _Transcriber, transcript: Transcript) -> Reading:
    def read_up_to(end: int) -> Reading:
        fresh = Transcript(transcript.chosen_dealer, dealers=[*transcript.dealers], doubts=[*transcript.doubts])
        fill(text, replace(part, end=end), fresh)
        return _reading(fresh)

    try:
        return read_up_to(part.end)
    except Unread as error:
        first = error
    # Find the calls before the error, by cutting the text there. A cut may show an earlier error, or make one.
    cut = first.place[0] if first.place else part.start
    for _ in range(_MOST_CUTS):
        if cut <= part.start:
            break
        try:
            first.record = read_up_to(cut).record
            break
        except Unread as error:
            first.needs_dealer |= error.needs_dealer
            if error.place and re.search(r"(?i)[1-9]\w|\bp", text[error.place[0] : cut]):
                first = error if error.place[1] < cut and text[error.place[0]] not in "([" else first
            cut = min(error.place[0], cut - 1) if error.place else part.start
    raise first


def _reading(transcript: Transcript) -> Reading:
    if not transcript.calls and not transcript.dealers:
        raise Unread('There is no auction to read. Type the dealer and the calls, such as "dealer N, 1H pass 2H".')
    record, typed = seat_calls(transcript)
    words = {(fact, index): text for index, call in enumerate(typed) for fact, text in call.words.items()}
    answered = {index: call.answered_by for index, call in enumerate(typed) if call.answered_by}
    apart = {(fact, index) for index, call in enumerate(typed) for fact in call.apart}
    for _ in range(_MOST_MOVES):
        if not (move := move_fact(record, apart)):
            break
        (fact, index), to, record = move
        words[fact, to] = words.pop((fact, index), fact)
        if fact == "response" and index in answered:
            answered[to] = answered.pop(index)
        transcript.assumptions.append(
            f"{quoted(words[fact, to])} is taken to concern {call_name(record.entries[to])}, which is call {to + 1}."
        )
    for index, answerer in answered.items():
        seat = record.entries[index].seat
        if answerer.value is not seat.lho and record.entries[index].facts["response"] != "own-turn":
            raise answerer.error(f"{seat.word}'s call is for {seat.lho.word} to accept or refuse")
    data = record.to_dict()
    if not transcript.edition:
        del data["edition"]
    skipped = tuple(dict.fromkeys(" ".join(remark.split()) for remark in transcript.skipped))
    if weighty := [quoted(remark) for remark in skipped if matters(remark)]:
        transcript.doubts.append(f"Skipped, but may bear on the ruling: {', '.join(weighty)}.")
    assumptions, doubts = (tuple(dict.fromkeys(each)) for each in (transcript.assumptions, transcript.doubts))
    return Reading(data, assumptions, skipped, doubts, transcript.dealer_in_doubt, words)
