"""Tables: find the header, and give each call the seat of its column or row."""

from dataclasses import replace
from itertools import pairwise

from rulecore.language import _
from rulecore.reading.layout import DECORATION, Layout, Line
from rulecore.reading.notation import notation
from rulecore.reading.remarks import HEADINGS, aside, is_plain_call, skip, title, unfold
from rulecore.reading.tokens import Token, example, lines_of
from rulecore.reading.transcript import Transcript
from rulecore.reading.vocabulary import CALL_KINDS, SEPARATORS, Kind

_SEATS = (Kind.SEAT, Kind.DEALER)


def seat_columns(tokens: list[Token], transcript: Transcript) -> list[Token] | None:
    """Turn a table into running text in which the calls have seats. None if there is no header."""
    lines = [Line(line) for line in lines_of(tokens)]
    for number, line in enumerate(lines):
        listed, seats = _listed(line, lines, number), _header(line)
        if listed or seats:
            above = [token for earlier in lines[:number] for token in title(earlier.tokens)]
            above += [note for word in line.unknown for note in skip([word])]  # The other columns' headings.
            above += [token for token in line.tokens if token.kind in (Kind.DEALER, Kind.ASIDE, Kind.NOTE)]
            if listed:
                return above + listed
            transcript.in_columns = True
            named = [token for token in unfold([*above, *tokens]) if token.kind in (Kind.DEALER, Kind.BOARD)]
            layout = Layout(line, seats, replace(transcript, dealers=named).named_dealer())
            return [*above, replace(seats[-1], kind=Kind.STOP), *_rows(layout, lines[number + 1 :], transcript)]
        is_title = line.unknown or any(token.kind in HEADINGS for token in line.tokens)
        if not is_title and any(map(is_plain_call, line.calls)):
            break
    return None


def _listed(header: Line, lines: list[Line], number: int) -> list[Token]:
    """The calls under a header such as "Seat, Call, Remarks", which has a row for each."""
    names = {token.text.lower(): token for token in header.tokens}
    seat, call = names.get("seat") or names.get("player"), names.get("call") or names.get("bid")
    divider = next((divider for divider in "\t|;," if divider in header.text), None)
    if not (seat and call and divider) or any(token.kind in _SEATS or is_plain_call(token) for token in header.tokens):
        return []
    order = [header.cell(seat, divider), header.cell(call, divider)]
    said: list[Token] = []
    for row in lines[number + 1 :] if order[0] != order[1] else ():
        cells: dict[int, list[Token]] = {}
        for token in row.tokens:
            if token.text not in (divider, "\n", '"'):
                cells.setdefault(row.cell(token, divider), []).append(token)
        said += [token for cell in order for token in cells.pop(cell, ())]
        stop = replace(row.tokens[-1], kind=Kind.STOP, start=row.tokens[-1].end)
        about = row.calls[0].value if row.calls else None
        said += [*(replace(stop, kind=Kind.ASIDE, value=aside(cell, about)) for cell in cells.values()), stop]
    return said


def _header(line: Line) -> list[Token]:
    """The four seats, if the line heads a table. Other columns may stand on either side of them."""
    words = [token for token in line.tokens if token.kind not in DECORATION]
    places = [index for index, token in enumerate(words) if token.kind in _SEATS]
    if len(places) != 4 or places[3] - places[0] != 3 or any(map(is_plain_call, line.calls)):
        return []
    seats = [words[index] for index in places]
    if any(left.value.lho is not right.value for left, right in pairwise(seats)):
        raise line.error(_("The seats of a header must run clockwise, as in {example}.", example=example("W N E S")))
    return seats


def _rows(layout: Layout, lines: list[Line], transcript: Transcript) -> list[Token]:
    seated: list[Token] = []
    while lines and (_is_names(lines[0]) or all(token.kind in SEPARATORS for token in lines[0].tokens)):
        seated += skip(lines.pop(0).tokens)
    lines = [layout.without_other_columns(line) for line in lines]
    # A lone "all pass" is set anywhere on its line, and a line that names a seat is running text.
    rows = [
        line
        for line in lines
        if [call.kind for call in line.calls] not in ([], [Kind.ALL_PASS])
        and not any(token.kind in (Kind.SEAT, Kind.UNKNOWN) for token in line.tokens)
    ]
    places = [layout.columns(row, row is rows[-1]) for row in rows[1:]]
    if rows:
        after = [line for line in lines[lines.index(rows[0]) + 1 :] if line.calls or line.text.startswith("?")][:1]
        following = places[0] if places else [0] if after else []
        places.insert(0, layout.first_columns(rows[0], following, transcript))
    placed = [pair for row, found in zip(rows, places, strict=True) for pair in zip(row.calls, found, strict=True)]
    if any((right - left) % 4 != 1 for left, right in pairwise(column for _call, column in placed)):
        said = transcript.doubts if notation().dash_is_a_pass else transcript.assumptions
        said.append(_("A blank after the first call is taken as a skipped player, not as a pass."))
    columns = {call.start: column for call, column in placed}
    for token in (token for line in lines for token in line.tokens):
        if token.kind in CALL_KINDS and token.start in columns:
            seated.append(replace(token, kind=Kind.SEAT, value=layout.seats[columns[token.start]]))
        seated.append(replace(token, kind=Kind.STOP) if token.kind is Kind.GAP else token)
    return seated


def _is_names(line: Line) -> bool:
    """Whether a line under the header holds the players' names. An initial may look like a call."""
    are_words = bool(line.unknown) and all(token.text[0].isalpha() for token in line.unknown)
    return are_words and all(len(call.text) == 1 and len(line.unknown) > 2 for call in line.calls)
