"""Tell a text's format, and read it."""

import re
from collections.abc import Callable
from dataclasses import replace
from itertools import pairwise

from rulecore.calls import DOUBLE, PASS
from rulecore.errors import quoted
from rulecore.language import ENGLISH, Language, _, active
from rulecore.reading import spellings
from rulecore.reading.characters import place_in, plain
from rulecore.reading.columns import seat_columns
from rulecore.reading.footnotes import place_footnotes
from rulecore.reading.games import Part, choose
from rulecore.reading.notation import any_of, notation, written_in
from rulecore.reading.outcome import Reading, Unread
from rulecore.reading.outside import outside_the_guide
from rulecore.reading.prose import transcribe
from rulecore.reading.remarks import fold_brackets, without_comments, without_title
from rulecore.reading.settling import settle
from rulecore.reading.tokens import Token, example, tokenize, write_as
from rulecore.reading.transcript import Transcript
from rulecore.reading.vocabulary import Kind
from rulecore.reading.writing import read_written
from rulecore.seats import Seat

_Transcriber = Callable[[str, Part, Transcript], None]

_JSON = r"""\s*+(?:\[\s*+)?\{\s*+(?:["'{}]|$)"""
_PBN = r'\[\s*+[A-Za-z]\w*+\s*+"'
_LINK = r"(?i)[^{|]{0,2000}?(?:handviewer\.html|\[hv=|[?&](?:a|lin)=)|\s*+(?:https?://|www\.)\S++\s*+$"
_LIN = r"(?i)\bm[bd]\|"
_MOST_CUTS = 6


def read_any(typed: str, dealer: object, board: object, language: Language) -> Reading:
    with written_in(language):
        transcript = Transcript(_seat(dealer))
    is_written = language is not ENGLISH and read_written(typed.strip())
    with written_in(ENGLISH if is_written else language):
        return _read(typed, transcript, _board(board))


def _read(typed: str, transcript: Transcript, wanted: str | None) -> Reading:
    text = plain(typed)
    is_link = False
    try:
        if re.match(_JSON, text) or '"calls":' in text:
            from rulecore.reading.stored import read_json

            with written_in(ENGLISH):
                return Reading(read_json(text, transcript.chosen_dealer), language=active())
        if re.search(_PBN, text):
            from rulecore.reading import pbn

            return _read_game(text, choose(pbn.games(text), wanted, transcript), pbn.transcribe_game, transcript)
        if (is_link := bool(re.match(_LINK, text))) or re.search(_LIN, text):
            from rulecore.reading import bbo

            text = bbo.lin_of(text) if is_link else text
            return _read_game(text, choose(bbo.games(text), wanted, transcript), bbo.transcribe_game, transcript)
        parts = _typed_games(text)
        if wanted and not parts[0].tags:  # Then the board says who dealt.
            transcript.dealers, wanted = [Token(Kind.BOARD, int(float(wanted)), wanted, 0, len(wanted))], None
        return _read_game(text, choose(parts, wanted, transcript), _transcribe_typed, transcript)
    except Unread as error:
        if error.place:
            start, end = error.place
            error.place = (0, len(typed)) if is_link else (place_in(typed, start), place_in(typed, end - 1) + 1)
        raise


def _seat(dealer: object) -> Seat | None:
    if dealer is None:
        return None
    if isinstance(dealer, Seat):
        return dealer
    if isinstance(dealer, str):
        name = notation().key(dealer)
        if seat := notation().seats.get(name) or {seat.lower(): seat for seat in Seat}.get(name):  # Or its code.
            return seat
    raise Unread(
        _("The dealer must be one of {seats}, not {words}.", seats=example("N, E, S, W"), words=quoted(dealer))
    )


def _board(board: object) -> str | None:
    if board is None:
        return None
    if number := re.fullmatch(r"0*([1-9][0-9]{0,5}(?:\.[0-9]+)?)", str(board).strip()):
        return number[1]
    raise Unread(
        _("The board must be a number such as 7, or 7.2 for its second game, not {words}.", words=quoted(board))
    )


def _typed_games(text: str) -> list[Part]:
    """A line that starts with another board's number starts another game."""
    parts = [Part(0, len(text))]
    board = "(?:board|bd)" if notation().is_english else any_of(notation().keys(spellings.BOARD))
    for line in re.finditer(rf"(?im)^[ \t*#]*+{board}\.? *+([0-9]{{1,4}})\b", text):
        if parts[-1].tags.setdefault("board", line[1]) != line[1]:
            parts[-1].end = line.start()
            parts.append(Part(line.start(), len(text), {"board": line[1]}))
        parts[-1].calls = text[line.end() : line.end() + 40].partition(line[0][:2])[0].lstrip(":,.").split()
    return parts


def _transcribe_typed(text: str, part: Part, transcript: Transcript) -> None:
    tokens = without_comments(fold_brackets(place_footnotes(tokenize(text, part.start, part.end))))
    _check_slashes(tokens)
    transcribe(seat_columns(tokens, transcript) or _with_dashes(without_title(tokens), transcript), transcript)
    if notation().is_english:
        _check_letters(transcript)


def _with_dashes(tokens: list[Token], transcript: Transcript) -> list[Token]:
    """Where a dash may be a pass, it is one if it stands by itself and no pass is spelled out."""
    calls = [token for token in tokens if token.kind is Kind.CALL]
    if not notation().dash_is_a_pass or not calls or any(call.value is PASS for call in calls):
        return tokens
    read = list(tokens)
    for index, (token, after) in enumerate(pairwise([*tokens, replace(tokens[-1], kind=Kind.STOP)])):
        stands_alone = token.text == "-" and not token.is_glued and token.start > calls[0].start
        if stands_alone and after.kind not in (Kind.SEAT, Kind.FACT, Kind.ALL_PASS):
            read[index] = replace(token, kind=Kind.CALL, value=PASS)
            transcript.doubts.append(_("Each dash is taken as a pass."))
    return read


def _check_letters(transcript: Transcript) -> None:
    """Warn of a letter that looks like another language's: a "C" among suit symbols, or a "D" where a seat would be."""
    calls = [typed.token for typed in transcript.calls if typed.token.kind is Kind.CALL]
    has_symbols = any(call.text[-1] in "♠♥♦♣" for call in calls)
    for call in calls if has_symbols else ():
        is_clubs = re.fullmatch("[1-9] ?[cC]", call.text)
        if is_clubs or (call.value is DOUBLE and re.match(", D [1-9]", call.source[call.start - 2 : call.end + 2])):
            doubt = _("{words} is read in English, as {call}.", words=quoted(call.text), call=call.value)
            transcript.doubts.append(doubt)


def _check_slashes(tokens: list[Token]) -> None:
    """Where calls are divided in another way, "1H/2H" may be a correction."""
    calls = [token for token in tokens if token.kind is Kind.CALL]
    slashed = [(left, right) for left, right in pairwise(calls) if left.source[left.end : right.start] == "/"]
    if len(slashed) == 1 and len(calls) > 2 and all(call.value.rank for call in slashed[0]):
        raise slashed[0][1].error(write_as("1H changed to 2H"))


def _read_game(text: str, part: Part, fill: _Transcriber, transcript: Transcript) -> Reading:
    def read_up_to(end: int) -> Reading:
        fresh = Transcript(transcript.chosen_dealer, dealers=[*transcript.dealers], doubts=[*transcript.doubts])
        fill(text, replace(part, end=end), fresh)
        return settle(fresh, part.tags.get("board"))

    try:
        return read_up_to(part.end)
    except Unread as error:
        first = error
    # Find the calls before the error, by cutting the text there. A cut may show an earlier error, or make one.
    cut = first.place[0] if first.place else part.start
    for _cut in range(_MOST_CUTS):
        if cut <= part.start:
            break
        try:
            so_far = read_up_to(cut)
            first.record, first.board = so_far.record, so_far.board
            break
        except Unread as error:
            first.needs_dealer |= error.needs_dealer
            if error.place and re.search(r"(?i)[1-9]\w|\bp", text[error.place[0] : cut]):
                first = error if error.place[1] < cut and text[error.place[0]] not in "([" else first
            cut = min(error.place[0], cut - 1) if error.place else part.start
    raise _naming_the_law(first, text, part)


def _naming_the_law(error: Unread, text: str, part: Part) -> Unread:
    """If reading stopped at something that the guide does not cover, say so."""
    start, end = error.place or (part.start, part.end)
    clause = max(text.rfind(mark, part.start, start) + 1 for mark in ",;.\n")
    line_end = text.find("\n", end, part.end)
    if sentence := outside_the_guide(text[max(clause, part.start) : part.end if line_end < 0 else line_end]):
        error.args, error.needs_dealer = (str(sentence),), False
    return error
