"""The columns of a table: which of them each call of a row stands in."""

from bisect import bisect_left
from dataclasses import replace
from itertools import pairwise

from rulecore.language import Message, _
from rulecore.reading.outcome import Unread, error_at
from rulecore.reading.remarks import aside, unfold
from rulecore.reading.tokens import Token
from rulecore.reading.transcript import Transcript
from rulecore.reading.vocabulary import CALL_KINDS, Kind
from rulecore.seats import Seat

DECORATION = (Kind.GAP, Kind.STOP, Kind.ALERT, Kind.MARK, Kind.FILLER, Kind.NOTE, Kind.ASIDE, Kind.OPEN, Kind.CLOSE)
_IRREGULAR = (Kind.FACT, Kind.OUT_OF_TURN, Kind.AT_TURN)
_UNCLEAR = _('The columns are unclear. Name the dealer, and give each row four places, with "-" in an empty one.')


class Line:
    def __init__(self, tokens: list[Token]) -> None:
        self.tokens = tokens
        source = tokens[0].source
        self.start = source.rfind("\n", 0, tokens[0].start) + 1
        self.text = source[self.start : tokens[-1].end].rstrip("\n")
        self.calls = [
            token
            for before, token in pairwise([tokens[0], *tokens])
            if token.kind in CALL_KINDS and before.kind is not Kind.CHANGE
        ]
        self.dividers: dict[str, list[int]] = {}  # Where each kind stands, once asked for.
        self.unknown = [token for token in tokens if token.kind is Kind.UNKNOWN]

    def error(self, advice: Message) -> Unread:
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
        return token.kind in DECORATION and not token.text.strip("-._") and not sides.strip()

    def is_framed(self) -> bool:
        return self.text.lstrip("> \t").startswith("|")


class Layout:
    """Where the header puts the four columns."""

    def __init__(self, header: Line, seats: list[Token], dealer: Seat | None) -> None:
        self.seats: list[Seat] = [seat.value for seat in seats]
        self.dealer = dealer
        self.has_remarks = any(token.start > seats[-1].start for token in header.unknown)
        self.framed = header.is_framed()
        self.spans = [header.span(seat) for seat in seats]
        cells = {divider: [header.cell(seat, divider) for seat in seats] for divider in "|\t,;-"}
        self.cells = {divider: found for divider, found in cells.items() if len(set(found)) == 4}

    def without_other_columns(self, row: Line) -> Line:
        """Drop a number that stands before the seats' columns, and make a remark of what stands after them."""
        divider = next((divider for divider in self.cells if divider in row.text and divider != "-"), None)
        tokens = row.tokens
        if divider and self.cells[divider][0] > (divider == "|" and self.framed):
            outside = [token for token in row.unknown if row.cell(token, divider) < self.cells[divider][0]]
            tokens = [token for token in tokens if not (token in outside and token.text.isdigit())]
        start = self._remark_start(row, tokens, divider) if self.has_remarks else None
        if start is None:
            return Line(tokens) if tokens else row
        calls = Line(tokens[:start]).calls if start else []
        said = aside(tokens[start:], calls[0].value if len(calls) == 1 else None)
        stop = replace(tokens[start], kind=Kind.STOP, end=tokens[start].start)
        if len(calls) < 2:
            return Line([*tokens[:start], replace(stop, kind=Kind.ASIDE, value=said), stop])
        # The columns show which call was out of turn, and the engine which one a fact concerns.
        said = [
            replace(token, kind=Kind.NOTE, value=True) if token.kind is Kind.OUT_OF_TURN else token for token in said
        ]
        return Line([*tokens[:start], stop, *said, stop])

    def _remark_start(self, row: Line, tokens: list[Token], divider: str | None) -> int | None:
        places, shift = 0, (divider == "|") * (self.framed - row.is_framed())
        for index, token in enumerate(tokens):
            is_place = token.kind in CALL_KINDS or row.is_dash(token)
            if divider:
                if row.cell(token, divider) + shift > self.cells[divider][3]:
                    return index
            elif token.kind is Kind.NOTE or token.kind not in DECORATION:
                stands_off = token.source[token.start - 2 : token.start] == "  "
                if places == 4 or (not is_place and stands_off and row.span(token).start > self.spans[3].stop):
                    return index
            places += is_place
        return None

    def first_columns(self, row: Line, following: list[int], transcript: Transcript) -> list[int]:
        """The first row may have lost its indent in pasting. If so, it is short and the next row starts afresh."""
        count = len(row.calls)
        first, last = row.calls[0], row.calls[-1]
        bare = not row.text[: first.start - row.start].strip('"(> ') and not any(map(row.is_dash, row.tokens))
        bare = bare and not any(mark in row.text[last.end - row.start :] for mark in "|\t,;")
        bare = bare and count < 4 and self._by_divider(row) in ([], list(range(count)))
        is_spaced = "   " in row.text or row.text.startswith(" ")
        is_placed = is_spaced and bare and self._by_position(row, True) != list(range(count))
        if not bare or is_placed or any(token.kind in _IRREGULAR for token in unfold(row.tokens)):
            return self.columns(row, not following)
        starter, shifted = self.seats[-count], list(range(4 - count, 4))
        if following[:1] == [0] and (self.dealer is starter or (not self.dealer and count == 1)):
            transcript.assumptions.append(_("The first row is taken to start under {seat}.", seat=starter))
            return shifted
        if following[:1] == [0] and not (self.dealer or self._by_divider(row) or self._by_position(row, False)):
            error = row.error(_UNCLEAR)
            error.needs_dealer = True
            raise error
        columns = self.columns(row, not following)
        if columns == list(range(count)) and not self.dealer:
            transcript.dealer_in_doubt = following[:1] == [0] and len(following) > 1
        elif columns == list(range(count)) and self.dealer is not self.seats[0]:
            doubt = _(
                "The first call is taken as {seat}'s, out of turn. "
                'If the row has lost its indent, put "-" in each empty place.'
            )
            transcript.doubts.append(doubt.fill(seat=self.seats[0]))
        return columns

    def columns(self, row: Line, is_last: bool) -> list[int]:
        """The column of each call in the row."""
        is_led = any(row.is_dash(token) for token in row.tokens if token.start < row.calls[0].start)
        if len(row.calls) > 4 - is_led or len({call.start for call in row.calls}) < len(row.calls):
            raise row.error(_UNCLEAR)
        columns = [0, 1, 2, 3] if len(row.calls) == 4 else self._by_divider(row) or self._by_position(row, is_last)
        if not columns:
            raise row.error(_UNCLEAR)
        return columns

    def _by_divider(self, row: Line) -> list[int]:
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

    def _by_position(self, row: Line, is_last: bool) -> list[int]:
        places = [token for token in row.tokens if token in row.calls or row.is_dash(token)]
        if len(places) > 4:
            return []
        columns = [0, 1, 2, 3] if len(places) == 4 else self._short_row(row, places, is_last)
        return [column for column, token in zip(columns, places, strict=False) if token.kind in CALL_KINDS]

    def _short_row(self, row: Line, places: list[Token], is_last: bool) -> list[int]:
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
            reach = range(span.start - slack, span.stop + slack)
            near = [column for column, heading in enumerate(self.spans) if set(heading) & set(reach)]
            if near:
                return near[0] if len(near) == 1 else None
        return None
