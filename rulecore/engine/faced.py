"""What is known of the cards that have been faced, up to the opening lead. Nothing here is worded."""

from __future__ import annotations

from dataclasses import dataclass, field

from rulecore.cards import Card, Choice
from rulecore.engine.edition import Branch
from rulecore.record import CardEntry, Entry
from rulecore.seats import Seat
from rulecore.terms import CardEventKind, CardFate


@dataclass(frozen=True, slots=True)
class Exposure:
    """A card entry during the auction, with all the cards that the player then has face up."""

    entry: CardEntry
    cards: tuple[Card, ...]
    branch: Branch


@dataclass(frozen=True, slots=True)
class CardEvent:
    """Something that the director has ruled about a player's cards."""

    what: CardEventKind
    seat: Seat
    cards: tuple[Card, ...]
    clause: str
    until: int  # It is news until an entry after this index is made.


@dataclass(frozen=True, slots=True)
class PenaltyCard:
    seat: Seat
    card: Card
    kind: CardFate  # Major or minor.
    clause: str


@dataclass(frozen=True, slots=True)
class Lead:
    """The suits that declarer may forbid a defender to lead, or require. Once declarer has chosen, only those."""

    seat: Seat
    forbid: tuple[str, ...]
    require: tuple[str, ...]
    clause: str
    entry: Entry | None = field(default=None, compare=False)  # Declarer's choice hangs on it.
    chosen: Choice | None = None
    for_cards: bool = False  # It comes from partner's penalty cards, and not from a withdrawn call.
    may_decline: bool = True  # Declarer has not yet said that a suit is to be named.

    @property
    def restricts(self) -> bool:
        return bool(self.forbid or self.require)


@dataclass
class Play:
    """The stage from the final pass to the opening lead."""

    declarer: Seat
    leader: Seat  # Who should make the opening lead.
    lead: CardEntry | None = None  # The opening lead, once one stands.
    penalty_cards: list[PenaltyCard] = field(default_factory=list)
    passed_over: tuple[Card, ...] = ()  # Declarer has refused another card, so one of these must be led.
    taken_back: list[tuple[Seat, CardEvent]] = field(default_factory=list)  # Each with a player who may not use it.

    def cards_of(self, seat: Seat, kind: CardFate | None = None) -> tuple[Card, ...]:
        return tuple(each.card for each in self.penalty_cards if each.seat is seat and kind in (None, each.kind))

    def remove(self, *cards: Card) -> None:
        self.penalty_cards = [each for each in self.penalty_cards if each.card not in cards]
