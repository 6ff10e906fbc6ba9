"""Columns under a seat header: give each call the seat of its column."""

from bisect import bisect_left
from dataclasses import replace
from itertools import pairwise

from rulecore.reading.outcome import Unread, error_at
from rulecore.reading.remarks import HEADINGS, aside, is_plain_call, skip, title, unfold
from rulecore.reading.seating import named_dealer
from rulecore.reading.tokens import Token, lines_of
from rulecore.reading.transcript import Transcript
from rulecore.reading.vocabulary import Kind
from rulecore.seats import Seat

_CALLS = (Kind.CALL, Kind.ALL_PASS)
_DECORATION = (Kind.GAP, Kind.STOP, Kind.ALERT, Kind.MARK, Kind.FILLER, Kind.NOTE, Kind.ASIDE, Kind.OPEN, Kind.CLOSE)
_SEATS = (Kind.SEAT, Kind.DEALER)
_IRREGULAR = (Kind.FACT, Kind.OUT_OF_TURN, Kind.AT_TURN)
_UNCLEAR = 'the columns are unclear; give each row four places, with "-" in an empty one'


class _Line:
    def __init__(self, tokens: list[Token]) -> None:
        self.tokens = tokens
        source = tokens[0].source
        self.start = source.rfind("\n", 0, tokens[0].start) + 1
        self.text = source[self.start : tokens[-1].end].rstrip("\n")
        self.calls = [
            token
            for before, token in pairwise([tokens[0], *tokens])
            if token.kind in _CALLS and before.kind is not Kind.CHANGE
        ]
        self.dividers: dict[str, list[int]] = {}  # Where each kind stands, once asked for.
        self.unknown = [token for token in tokens if token.kind is Kind.UNKNOWN]

    def error(self, advice: str) -> Unread:
        return error_at(self.tokens[0].source, self.start, self.start + len(self.text), advice)

    def span(self, token: Token) -> range:
        """The places on the screen that a token covers."""
        start = len(self.text[: token.start - self.start].expandtabs())
        return range(start, start + token.end - token.start)

    def cell(self, token: Token, divider: str) -> int:
        """How many dividers precede a token, apart from those in quotes or brackets."""
        if divider not in self.dividers:
            self.dividers[divider] = found = []
            in_quotes, depth = False, 0
            for at, character in enumerate(self.text, self.start):
                in_quotes ^= character == '"'
                depth += (character in "([{") - (character in ")]}")
                if character == divider and not in_quotes and not depth:
                    found.append(at)
        return bisect_left(self.dividers[divider], token.start)

    def is_dash(self, token: Token) -> bool:
        """Whether the token is a dash or dot that stands by itself, for an empty place."""
        sides = token.source[token.start - 1 : token.start] + token.source[token.end : token.end + 1]
        return token.kind in _DECORATION and not token.text.strip("-._") and not sides.strip()

    def is_framed(self) -> bool:
        return self.text.lstrip("> \t").startswith("|")


def seat_columns(tokens: list[Token], transcript: Transcript) -> list[Token] | None:
    """Turn a table into running text in which the calls have seats. None if there is no header."""
    lines = [_Line(line) for line in lines_of(tokens)]
    for number, line in enumerate(lines):
        if listed := _listed(line, lines, number):
            return [token for earlier in lines[:number] for token in title(earlier.tokens)] + listed
        if seats := _header(line):
            transcript.in_columns = True
            above = [token for earlier in lines[:number] for token in title(earlier.tokens)]
            above += [token for token in line.tokens if token.kind in (Kind.DEALER, Kind.ASIDE, Kind.NOTE)]
            named = [token for token in unfold([*above, *tokens]) if token.kind in (Kind.DEALER, Kind.BOARD)]
            dealer = named_dealer(replace(transcript, dealers=named))
            layout = _Layout(line, seats, dealer)
            return [*above, replace(seats[-1], kind=Kind.STOP), *_rows(layout, lines[number + 1 :], transcript)]
        if (
            any(map(is_plain_call, line.calls))
            and not line.unknown
            and not any(t.kind in HEADINGS for t in line.tokens)
        ):
            break
    return None


def _listed(header: _Line, lines: list[_Line], number: int) -> list[Token]:
    """The calls under a header such as "Seat, Call, Remarks", which has a row for each."""
    names = {token.text.lower(): token for token in header.tokens}
    seat, call = names.get("seat") or names.get("player"), names.get("call") or names.get("bid")
    divider = next((divider for divider in "\t|;," if divider in header.text), None)
    if not (seat and call and divider) or header.calls or any(token.kind in _SEATS for token in header.tokens):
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


def _header(line: _Line) -> list[Token]:
    """The four seats, if the line heads a table. Other columns may stand on either side of them."""
    words = [token for token in line.tokens if token.kind not in _DECORATION]
    places = [index for index, token in enumerate(words) if token.kind in _SEATS]
    if len(places) != 4 or places[3] - places[0] != 3 or line.calls:
        return []
    seats = [words[index] for index in places]
    if any(left.value.lho is not right.value for left, right in pairwise(seats)):
        raise line.error("the seats of a header must run clockwise, such as W N E S")
    return seats


def _rows(layout: "_Layout", lines: list[_Line], transcript: Transcript) -> list[Token]:
    seated: list[Token] = []
    while lines and (_is_names(lines[0]) or all(token.kind in (Kind.GAP, Kind.STOP) for token in lines[0].tokens)):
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
        after = [line for line in lines[lines.index(rows[0]) + 1 :] if line.calls][:1]
        following = places[0] if places else [0] if after else []
        places.insert(0, layout.first_columns(rows[0], following, transcript))
    placed = [pair for row, found in zip(rows, places, strict=True) for pair in zip(row.calls, found, strict=True)]
    if any((right - left) % 4 != 1 for (_, left), (_, right) in pairwise(placed)):
        transcript.assumptions.append("A blank after the first call is taken as a skipped player, not as a pass.")
    columns = {call.start: column for call, column in placed}
    for token in (token for line in lines for token in line.tokens):
        if token.kind in _CALLS and token.start in columns:
            seated.append(replace(token, kind=Kind.SEAT, value=layout.seats[columns[token.start]]))
        seated.append(replace(token, kind=Kind.STOP) if token.kind is Kind.GAP else token)
    return seated


def _is_names(line: _Line) -> bool:
    """Whether a line under the header holds the players' names. An initial may look like a call."""
    are_words = bool(line.unknown) and all(token.text[0].isalpha() for token in line.unknown)
    return are_words and all(len(call.text) == 1 and len(line.unknown) > 2 for call in line.calls)


class _Layout:
    """Where the header puts the four columns."""

    def __init__(self, header: _Line, seats: list[Token], dealer: Seat | None) -> None:
        self.seats: list[Seat] = [seat.value for seat in seats]
        self.dealer = dealer
        self.has_remarks = any(token.start > seats[-1].start for token in header.unknown)
        self.framed = header.is_framed()
        self.spans = [header.span(seat) for seat in seats]
        self.cells = {
            divider: cells
            for divider in "|\t,;-"
            if len(set(cells := [header.cell(seat, divider) for seat in seats])) == 4
        }

    def without_other_columns(self, row: _Line) -> _Line:
        """Drop a number that stands before the seats' columns, and make a remark of what stands after them."""
        divider = next((divider for divider in self.cells if divider in row.text and divider != "-"), None)
        tokens = row.tokens
        if divider and self.cells[divider][0] > (divider == "|" and self.framed):
            outside = [token for token in row.unknown if row.cell(token, divider) < self.cells[divider][0]]
            tokens = [token for token in tokens if not (token in outside and token.text.isdigit())]
        start = self._remark_start(row, tokens, divider) if self.has_remarks else None
        if start is None:
            return _Line(tokens) if tokens else row
        calls = _Line(tokens[:start]).calls if start else []
        said = aside(tokens[start:], calls[0].value if len(calls) == 1 else None)
        if len(calls) > 1:  # The columns show which was out of turn, and the engine which of them a fact concerns.
            said = [replace(token, kind=Kind.NOTE) if token.kind is Kind.OUT_OF_TURN else token for token in said]
        stop = replace(tokens[start], kind=Kind.STOP, end=tokens[start].start)
        return _Line(
            [
                *tokens[:start],
                *([stop, *said, stop] if len(calls) > 1 else [replace(stop, kind=Kind.ASIDE, value=said), stop]),
            ]
        )

    def _remark_start(self, row: _Line, tokens: list[Token], divider: str | None) -> int | None:
        places = 0
        for index, token in enumerate(tokens):
            is_place = token.kind in _CALLS or row.is_dash(token)
            if divider:
                if (
                    row.cell(token, divider) + (divider == "|") * (self.framed - row.is_framed())
                    > self.cells[divider][3]
                ):
                    return index
            elif (token.kind is Kind.NOTE or token.kind not in _DECORATION) and (
                places == 4 or (not is_place and token.source[token.start - 2 : token.start] == "  ")
            ):
                return index
            places += is_place
        return None

    def first_columns(self, row: _Line, following: list[int], transcript: Transcript) -> list[int]:
        """The first row may have lost its indent in pasting. If so, it is short and the next row starts afresh."""
        count = len(row.calls)
        first, last = row.calls[0], row.calls[-1]
        bare = not row.text[: first.start - row.start].strip('"(>') and not any(map(row.is_dash, row.tokens))
        bare = bare and not any(mark in row.text[last.end - row.start :] for mark in "|\t,;")
        bare = bare and count < 4 and self._by_divider(row) in ([], list(range(count)))
        if not bare or any(token.kind in _IRREGULAR for token in unfold(row.tokens)):
            return self.columns(row, not following)
        starter, shifted = self.seats[-count], list(range(4 - count, 4))
        is_unspaced = "   " not in row.text.strip() or self.columns(row, True) == list(range(count))
        if is_unspaced and following[:1] == [0] and (self.dealer is starter or (not self.dealer and count == 1)):
            transcript.assumptions.append(f"The first row is taken to start under {starter.word}.")
            return shifted
        if following[:1] == [0] and not (self.dealer or self._by_divider(row) or self._by_position(row, False)):
            error = row.error(f"{_UNCLEAR}, or name the dealer")
            error.needs_dealer = True
            raise error
        columns = self.columns(row, not following)
        if columns == list(range(count)) and not self.dealer:
            transcript.dealer_in_doubt = following[:1] == [0] and len(following) > 1
        elif columns == list(range(count)) and self.dealer is not self.seats[0]:
            transcript.doubts.append(
                f"The first call is taken as {self.seats[0].word}'s, out of turn. "
                'If the row has lost its indent, put "-" in each empty place.'
            )
        return columns

    def columns(self, row: _Line, is_last: bool) -> list[int]:
        """The column of each call in the row."""
        if len(row.calls) > 4 or len({call.start for call in row.calls}) < len(row.calls):
            raise row.error(_UNCLEAR)
        if len(row.calls) == 4:
            return [0, 1, 2, 3]
        columns = self._by_divider(row) or self._by_position(row, is_last)
        if not columns:
            raise row.error(_UNCLEAR)
        return columns

    def _by_divider(self, row: _Line) -> list[int]:
        divider = next((divider for divider in (*self.cells, "|", "\t") if divider in row.text), None)
        if not divider:
            return []
        cells = self.cells.get(divider, [0, 1, 2, 3])
        shift = 0
        if divider == "|":  # The bar at the left edge is optional, line by line.
            framed = row.is_framed() and (self.framed or row.text.count("|") > 4)
            shift = self.framed - framed
        found = [row.cell(call, divider) + shift for call in row.calls]
        if len(set(found)) < len(found) or not set(found) <= set(cells):
            raise row.error(_UNCLEAR)
        return [cells.index(cell) for cell in found]

    def _by_position(self, row: _Line, is_last: bool) -> list[int]:
        places = [token for token in row.tokens if token.kind in _CALLS or row.is_dash(token)]
        if len(places) > 4:
            return []
        columns = [0, 1, 2, 3] if len(places) == 4 else self._short_row(row, places, is_last)
        return [column for column, token in zip(columns, places, strict=False) if token.kind in _CALLS]

    def _short_row(self, row: _Line, places: list[Token], is_last: bool) -> list[int]:
        spans = [row.span(token) for token in places]
        aligned = [column for span in spans if (column := self._under(span)) is not None]
        if len(set(aligned)) < len(places):
            aligned = []
        from_left = list(range(len(places)))
        pitch = min(right.start - left.start for left, right in pairwise(self.spans))
        at_margin = spans[0].start - self.spans[0].start < pitch / 2
        between = row.text[places[0].start - row.start : places[-1].end - row.start]
        if at_margin and "  " not in between:  # Typed with no thought for alignment, or its blanks were lost.
            return from_left if is_last or aligned == from_left else []
        if aligned:
            return aligned
        return from_left if is_last and at_margin and " " * (pitch + 1) not in between else []

    def _under(self, span: range) -> int | None:
        """The one column whose heading starts with the span, or else overlaps it, or else is a place away."""
        starts = [heading.start for heading in self.spans]
        if span.start in starts:
            return starts.index(span.start)
        for slack in (0, 1, 2):
            near = [
                column
                for column, heading in enumerate(self.spans)
                if span.start < heading.stop + slack and heading.start < span.stop + slack
            ]
            if near:
                return near[0] if len(near) == 1 else None
        return None
