"""Settle who dealt, and give every call a seat. After an irregularity, the engine says whose turn it is."""

from functools import cached_property

from rulecore.auction import inadmissible, insufficient, three_passes
from rulecore.calls import PASS, Call
from rulecore.engine import Table, load_edition
from rulecore.errors import ReadError, quoted
from rulecore.reading.tokens import TOO_MANY_CALLS, Token
from rulecore.reading.transcript import Transcript, TypedCall
from rulecore.reading.vocabulary import Kind
from rulecore.record import EDITIONS, MAX_CALLS, Entry, Fact, Record
from rulecore.seats import Seat

_ABOUT_MEANING = {"artificial", "over_artificial"}  # The facts that a call may have in a regular auction.
# The engine replays a run of calls by only two players each time it is asked, so a longer run must name its seats.
_LONGEST_EXCHANGE = 12
_NO_TURN = 'whose turn it was is not settled; name the seat, as in "W pass", or add a fact such as "refused"'


def seat_calls(transcript: Transcript, chosen_dealer: Seat | None) -> Record:
    """The record that a transcript describes. What had to be assumed is added to the transcript."""
    rotation = _Rotation(transcript, _dealer(transcript, chosen_dealer))
    unnamed: list[tuple[Token, Seat]] = []
    for typed in transcript.calls:
        if typed.call is None:
            rotation.all_pass(typed)
            continue
        seat = rotation.seat_of(typed)
        rotation.add(seat, typed.call, typed.facts)
        if not typed.seat:
            unnamed.append((typed.token, seat))
    _check_brackets(unnamed)
    if len(unnamed) == len(rotation.entries) > 1 and all(
        token.value.kind == "bid" and not token.bracketed for token, _ in unnamed
    ):
        transcript.assumptions.append("Each bid is taken as the next player's: no passes are filled in.")
    return Record(rotation.edition, rotation.dealer, tuple(rotation.entries))


def _dealer(transcript: Transcript, chosen: Seat | None) -> Seat:
    dealer, source = chosen, "was chosen"
    for token in transcript.dealers:
        if token.kind is Kind.BOARD and token.value == 0:
            raise token.error("boards are numbered from 1")
        seat = list(Seat)[(token.value - 1) % 4] if token.kind is Kind.BOARD else token.value
        if dealer and dealer is not seat:
            raise token.error(f"it makes {seat.word} the dealer, but {dealer.word} {source}; change one of them")
        dealer, source = seat, f"deals according to {quoted(token.text)}"
    if dealer:
        if not chosen and all(token.kind is Kind.BOARD for token in transcript.dealers):
            board = transcript.dealers[0].value
            transcript.assumptions.append(f"{dealer.word} is taken as the dealer, as on board {board}.")
        return dealer
    first = transcript.calls[0]
    if transcript.in_columns and first.seat and not first.out_of_turn and "response" not in first.facts:
        transcript.assumptions.append(f"{first.seat.word} called first, and is taken as the dealer.")
        return first.seat
    raise ReadError(
        f'Who dealt? Put the dealer or the board before {quoted(first.token.text)}, such as "dealer N" or "board 7".'
    )


def _check_brackets(calls: list[tuple[Token, Seat]]) -> None:
    """Brackets mark one side's calls. If they do not, a call was left out or made out of turn."""
    if not any(token.bracketed for token, _ in calls):
        return
    if len(calls) > 3 and all(token.value is PASS and not token.bracketed for token, _ in calls[-3:]):
        calls = calls[:-3]  # The closing passes are often left bare.
    first, first_seat = calls[0]
    for token, seat in calls:
        if (token.bracketed != first.bracketed) != seat.opposes(first_seat):
            raise token.error(
                f"it falls to {seat.word}, but the brackets give it to the other side; "
                'add the missing call, or name the seats, as in "S 1H"'
            )


class _Rotation:
    """The calls so far, and whose turn they make it."""

    def __init__(self, transcript: Transcript, dealer: Seat) -> None:
        self.transcript = transcript
        self.edition = transcript.edition or EDITIONS[0]
        self.dealer = dealer
        self.entries: list[Entry] = []
        self.regular = True  # So far, each call has come from the next seat, with no ruling on it.
        self.clockwise = dealer

    @cached_property
    def table(self) -> Table:
        return Table(load_edition(self.edition), self.dealer)

    def add(self, seat: Seat, call: Call, facts: dict[str, Fact]) -> None:
        if len(self.entries) == MAX_CALLS:
            raise ReadError(TOO_MANY_CALLS)
        self.entries.append(Entry(len(self.entries), seat, call, facts))
        self.regular = self.regular and seat is self.clockwise and facts.keys() <= _ABOUT_MEANING
        self.clockwise = seat.lho

    def turn(self) -> Seat | None:
        if self.regular or self.transcript.clockwise:
            return self.clockwise
        recent = self.entries[-_LONGEST_EXCHANGE:]
        if len(recent) == _LONGEST_EXCHANGE and len({entry.seat for entry in recent}) < 3:
            return None
        return self.table.turn_after(self.entries)

    def seat_of(self, typed: TypedCall) -> Seat:
        seat = typed.seat or self._unnamed_seat(typed)
        if (words := typed.out_of_turn) and (turn := self.turn()):
            if words.kind is Kind.AT_TURN and words.value is not turn:
                raise words.error(f"it was {turn.word}'s turn; check the dealer and the earlier calls")
            if words.kind is Kind.OUT_OF_TURN and seat is turn:
                raise words.error(f"it was {turn.word}'s own turn; check the dealer and the earlier calls")
        if typed.answered_by and typed.answered_by.value is not seat.lho and typed.facts["response"] != "own-turn":
            raise typed.answered_by.error(f"{seat.word}'s call is for {seat.lho.word} to accept or refuse")
        return seat

    def _unnamed_seat(self, typed: TypedCall) -> Seat:
        if typed.out_of_turn and not typed.skipped:
            raise typed.out_of_turn.error('say who called out of turn, as in "S 1S OOT"')
        seat = self.turn()
        if not seat:
            raise typed.token.error(_NO_TURN)
        for _ in range(typed.skipped):
            seat = seat.lho
        if self.regular and not self.transcript.clockwise and self._last_is_illegal():
            last = self.entries[-1]
            self.transcript.assumptions.append(
                f"The call after {last.seat.word}'s {last.call.word} is taken as {seat.word}'s, not as a correction."
            )
        return seat

    def _last_is_illegal(self) -> bool:
        return any(
            breaks(self.entries[:-1], last) for last in self.entries[-1:] for breaks in (inadmissible, insufficient)
        )

    def all_pass(self, typed: TypedCall) -> None:
        """Add as many passes as end the auction."""
        before = len(self.entries)
        if typed.seat:
            self.add(typed.seat, PASS, {})
        while not self.regular and (seat := self.table.turn_after(self.entries)):
            self.add(seat, PASS, {})
        if self.regular or self.transcript.clockwise:
            while not three_passes(self.entries):
                self.add(self.clockwise, PASS, {})
        elif not self.table.copy().replay(()).over:
            raise typed.token.error(_NO_TURN)
        count = len(self.entries) - before
        passes = "1 pass" if count == 1 else f"{count or 'no more'} passes"
        self.transcript.assumptions.append(f"{quoted(typed.token.text)} is taken as {passes}.")
