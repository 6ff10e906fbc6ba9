"""What a text says, before the calls without a seat have been given one, and who dealt."""

from dataclasses import dataclass, field

from rulecore.calls import Call
from rulecore.errors import quoted
from rulecore.reading.outcome import Unread
from rulecore.reading.tokens import Token
from rulecore.reading.vocabulary import Kind
from rulecore.record import Fact
from rulecore.seats import Seat


@dataclass(slots=True)
class TypedCall:
    token: Token
    call: Call | None  # None is "all pass".
    seat: Seat | None = None
    skipped: int = 0  # The players passed over, by PBN's ^S.
    changes: bool = False  # It is said to come from the player who made the call before it.
    insufficient: Token | None = None  # The words that say so.
    out_of_turn: Token | None = None  # The same.
    answered_by: Token | None = None  # The seat said to have accepted or refused it.
    facts: dict[str, Fact] = field(default_factory=dict)
    words: dict[str, str] = field(default_factory=dict)  # How each fact was typed.
    apart: set[str] = field(default_factory=set)  # The facts that stood by themselves, some way after it.


@dataclass(slots=True)
class Transcript:
    chosen_dealer: Seat | None = None
    calls: list[TypedCall] = field(default_factory=list)
    dealers: list[Token] = field(default_factory=list)  # Each dealer or board number named.
    edition: str | None = None
    in_columns: bool = False
    clockwise: bool = False  # In PBN and LIN the next call is always the next seat's, whatever the law says.
    assumptions: list[str] = field(default_factory=list)
    skipped: list[str] = field(default_factory=list)
    doubts: list[str] = field(default_factory=list)
    dealer_in_doubt: bool = False

    def named_dealer(self) -> Seat | None:
        dealer, source = self.chosen_dealer, "was chosen"
        boards = [token.value for token in self.dealers if token.kind is Kind.BOARD]
        for token in self.dealers:
            if token.kind is Kind.BOARD and not 0 < token.value == boards[0]:
                raise token.error("give one board at a time, numbered from 1")
            seat = list(Seat)[(token.value - 1) % 4] if token.kind is Kind.BOARD else token.value
            if dealer and dealer is not seat:
                raise token.error(f"it makes {seat.word} the dealer, but {dealer.word} {source}; change one of them")
            dealer, source = seat, f"deals according to {quoted(token.text)}"
        return dealer

    def settle_dealer(self) -> Seat:
        """The named dealer, or else a table's first caller."""
        if dealer := self.named_dealer():
            if not self.chosen_dealer and all(token.kind is Kind.BOARD for token in self.dealers):
                self.assumptions.append(f"{dealer.word} is taken as the dealer, as on board {self.dealers[0].value}.")
            return dealer
        first = self.calls[0]
        if not (self.in_columns and first.seat) or first.out_of_turn or "response" in first.facts:
            advice = f'Put the dealer or the board before {quoted(first.token.text)}, such as "dealer N" or "board 7".'
            raise Unread(f"Who dealt? {advice}", needs_dealer=True)
        self.assumptions.append(f"{first.seat.word} called first, and is taken as the dealer.")
        seats = [typed.seat for typed in self.calls if typed.seat]
        # A player whose first call seems to skip someone may be the dealer, calling after a call out of turn.
        self.dealer_in_doubt |= any(seat is not seats[seats.index(seat) - 1].lho for seat in set(seats) - {first.seat})
        if self.dealer_in_doubt:
            advice = "the offender is another player: name the dealer"
            self.doubts.append(f"No dealer is named. If {first.seat.word} did not deal, {advice}.")
        return first.seat
