"""Columns under a seat header: give each call the seat of its column."""

from dataclasses import replace
from itertools import pairwise

from rulecore.errors import ReadError
from rulecore.reading.tokens import Token, error_at
from rulecore.reading.transcript import Transcript
from rulecore.reading.vocabulary import Kind

_CALLS = (Kind.CALL, Kind.ALL_PASS)
_DECORATION = (Kind.GAP, Kind.STOP, Kind.ALERT, Kind.FILLER, Kind.NOTE, Kind.OPEN, Kind.CLOSE)
_UNCLEAR = 'the columns are unclear; give each row four places, with "-" in an empty one'


class _Line:
    def __init__(self, tokens: list[Token]) -> None:
        self.tokens = tokens
        source = tokens[0].source
        self.start = source.rfind("\n", 0, tokens[0].start) + 1
        self.text = source[self.start : tokens[-1].end].rstrip("\n")
        self.calls = [token for token in tokens if token.kind in _CALLS]

    def error(self, advice: str) -> ReadError:
        return error_at(self.tokens[0].source, self.start, self.start + len(self.text), advice)

    def span(self, token: Token) -> range:
        """The places on the screen that a token covers."""
        start = len(self.text[: token.start - self.start].expandtabs())
        return range(start, start + token.end - token.start)

    def cell(self, token: Token, divider: str) -> int:
        """How many dividers precede a token, apart from those in quotes or brackets."""
        count, in_quotes, depth = 0, False, 0
        for character in self.text[: token.start - self.start]:
            in_quotes ^= character == '"'
            depth += (character in "([{") - (character in ")]}")
            count += character == divider and not in_quotes and not depth
        return count

    def is_dash(self, token: Token) -> bool:
        """Whether the token is a dash or dot that stands by itself, for an empty place."""
        sides = token.source[token.start - 1 : token.start] + token.source[token.end : token.end + 1]
        return token.kind in _DECORATION and not token.text.strip("-._") and not sides.strip()

    def is_framed(self) -> bool:
        return self.text.lstrip("> \t").startswith("|")


def seat_columns(tokens: list[Token], transcript: Transcript) -> list[Token]:
    """Turn a table into running text in which the calls have seats. Without a header, nothing changes."""
    lines = _lines(tokens)
    for number, line in enumerate(lines):
        if line.calls:
            break
        seats = [token for token in line.tokens if token.kind not in _DECORATION]
        if len(seats) == 4 and all(token.kind in (Kind.SEAT, Kind.DEALER) for token in seats):
            if any(left.value.lho is not right.value for left, right in pairwise(seats)):
                raise line.error("the seats of a header must run clockwise, such as W N E S")
            transcript.in_columns = True
            above = [token for earlier in lines[:number] for token in earlier.tokens if token.kind is not Kind.GAP]
            dealers = [token for token in seats if token.kind is Kind.DEALER]
            return [
                *above,
                *dealers,
                replace(seats[-1], kind=Kind.STOP),
                *_rows(line, seats, lines[number + 1 :], transcript),
            ]
    return tokens


def _lines(tokens: list[Token]) -> list[_Line]:
    ends = [index for index, token in enumerate(tokens, 1) if token.text == "\n" or index == len(tokens)]
    return [_Line(tokens[start:end]) for start, end in pairwise([0, *ends])]


def _rows(header: _Line, seats: list[Token], lines: list[_Line], transcript: Transcript) -> list[Token]:
    # A lone "all pass" is set anywhere on its line, and a line that names a seat is running text.
    rows = [
        line
        for line in lines
        if [call.kind for call in line.calls] not in ([], [Kind.ALL_PASS])
        and not any(token.kind is Kind.SEAT for token in line.tokens)
    ]
    layout = _Layout(header, seats)
    placed = [pair for row in rows for pair in zip(row.calls, layout.columns(row, row is rows[-1]), strict=True)]
    if any((right - left) % 4 != 1 for (_, left), (_, right) in pairwise(placed)):
        transcript.assumptions.append("A blank after the first call is taken as a skipped player, not as a pass.")
    columns = {call.start: column for call, column in placed}
    seated = []
    for token in (token for line in lines for token in line.tokens):
        if token.start in columns:
            seated.append(replace(token, kind=Kind.SEAT, value=seats[columns[token.start]].value))
        seated.append(replace(token, kind=Kind.STOP) if token.kind is Kind.GAP else token)
    return seated


class _Layout:
    """Where the header puts the four columns."""

    def __init__(self, header: _Line, seats: list[Token]) -> None:
        self.framed = header.is_framed()
        self.spans = [header.span(seat) for seat in seats]
        self.cells = {
            divider: cells
            for divider in "|\t,;-"
            if len(set(cells := [header.cell(seat, divider) for seat in seats])) == 4
        }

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
