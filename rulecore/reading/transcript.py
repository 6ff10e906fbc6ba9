"""What a text says, before the calls without a seat have been given one, and who dealt."""

from dataclasses import dataclass, field

from rulecore.calls import Call
from rulecore.language import Message, _
from rulecore.reading.outcome import Unread
from rulecore.reading.tokens import Token, example
from rulecore.reading.vocabulary import Kind
from rulecore.record import Fact
from rulecore.seats import Seat


@dataclass(slots=True)
class TypedCall:
    token: Token
    call: Call | None  # None is "all pass". For cards it is A_CARD, and the token holds them.
    seat: Seat | None = None
    skipped: int = 0  # The players passed over, by PBN's ^S.
    changes: bool = False  # It is said to come from the player who made the call before it.
    only_meant: Token | None = None  # The words, if they say that it was meant, but not that it was made.
    insufficient: Token | None = None  # The words that say so.
    out_of_turn: Token | None = None  # The same.
    answered_by: Token | None = None  # The seat said to have accepted or refused it.
    facts: dict[str, Fact] = field(default_factory=dict)
    words: dict[str, str] = field(default_factory=dict)  # How each fact was typed.
    apart: set[str] = field(default_factory=set)  # The facts that stood by themselves, some way after it.


@dataclass(frozen=True, slots=True)
class Remark:
    """Words that were skipped."""

    note: Token
    beside: Token | None = None  # The call that it follows, unless it is a title or a comment on the whole auction.

    @property
    def text(self) -> str:
        return " ".join(self.note.text.split())

    @property
    def is_harmless(self) -> bool:
        return bool(self.note.value)


@dataclass(slots=True)
class Transcript:
    chosen_dealer: Seat | None = None
    calls: list[TypedCall] = field(default_factory=list)
    dealers: list[Token] = field(default_factory=list)  # Each dealer or board number named.
    edition: str | None = None
    in_columns: bool = False
    clockwise: bool = False  # In PBN and LIN the next call is always the next seat's, whatever the law says.
    assumptions: list[Message] = field(default_factory=list)
    remarks: list[Remark] = field(default_factory=list)
    doubts: list[Message] = field(default_factory=list)
    dealer_in_doubt: bool = False

    def named_dealer(self) -> Seat | None:
        dealer = self.chosen_dealer
        boards = [token.value for token in self.dealers if token.kind is Kind.BOARD]
        for token in self.dealers:
            if token.kind is Kind.BOARD and not 0 < token.value == boards[0]:
                raise token.error(_("Give one board at a time, numbered from 1."))
            seat = list(Seat)[(token.value - 1) % 4] if token.kind is Kind.BOARD else token.value
            if dealer and dealer is not seat:
                raise token.error(two_dealers(seat, dealer))
            dealer = seat
        return dealer

    def settle_dealer(self) -> Seat:
        """The named dealer, or else a table's first caller."""
        if dealer := self.named_dealer():
            if not self.chosen_dealer and all(token.kind is Kind.BOARD for token in self.dealers):
                board = self.dealers[0].value
                self.assumptions.append(
                    _("{seat} is taken as the dealer, as on board {board}.", seat=dealer, board=board)
                )
            return dealer
        first = self.calls[0]
        if not (self.in_columns and first.seat) or first.out_of_turn or "response" in first.facts:
            raise who_dealt()
        self.assumptions.append(_("{seat} called first, and is taken as the dealer.", seat=first.seat))
        seats = [typed.seat for typed in self.calls if typed.seat]
        # A player whose first call seems to skip someone may be the dealer, calling after a call out of turn.
        self.dealer_in_doubt |= any(seat is not seats[seats.index(seat) - 1].lho for seat in set(seats) - {first.seat})
        if self.dealer_in_doubt:
            self.doubts.append(
                _("No dealer is named. If {seat} did not deal, the offender is another player.", seat=first.seat)
            )
        return first.seat


def two_dealers(seat: Seat, other: Seat) -> Message:
    return _("This makes {seat} the dealer, but {other} was chosen. Change one of them.", seat=seat, other=other)


def who_dealt() -> Unread:
    problem = _("Who dealt? Start with the dealer or the board, such as {dealer} or {board}.")
    return Unread(problem.fill(dealer=example("dealer N"), board=example("board 7")), needs_dealer=True)
