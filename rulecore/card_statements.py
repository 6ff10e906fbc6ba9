"""What a ruling says about cards and the opening lead, as typed facts. They take their place among the others."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass, field, replace
from enum import StrEnum

from rulecore.cards import Card, Choice, ChoiceKind
from rulecore.seats import Seat
from rulecore.statements import Kind, LeadOptions, Said, Statement
from rulecore.terms import CardEventKind, CardFate


@dataclass(frozen=True)
class CardStatement(Statement):
    named: bool = field(default=True, compare=False, kw_only=True)  # Otherwise it says "the card" and "that suit".


def unnamed(said: Iterable[Said]) -> tuple[Said, ...]:
    """The same, in a form that holds for any card of the kind."""
    return tuple(replace(part, named=False) if isinstance(part, CardStatement) else part for part in said)


@dataclass(frozen=True)
class CardRuled(CardStatement):
    """What the director has ruled about a player's cards."""

    kind = Kind.EVENT
    what: CardEventKind
    seat: Seat
    cards: tuple[Card, ...]


@dataclass(frozen=True)
class LedOutOfTurn(CardStatement):
    kind = Kind.EVENT
    seat: Seat


@dataclass(frozen=True)
class AuctionNotOver(CardStatement):
    """A player has led as if it were."""

    kind = Kind.EVENT


@dataclass(frozen=True)
class PlayBegins(CardStatement):
    """After a lead out of turn that stands, who declares and which hand plays next."""

    kind = Kind.TURN
    declarer: Seat
    dummy_plays_next: bool


@dataclass(frozen=True)
class CardUnauthorized(CardStatement):
    kind = Kind.INFORMATION
    informed: Seat
    cards: tuple[Card, ...]
    calls_freely: bool = False


@dataclass(frozen=True)
class PenaltyIfDefending(CardStatement):
    kind = Kind.LEAD
    seat: Seat
    cards: tuple[Card, ...]
    grade: CardFate


@dataclass(frozen=True)
class PenaltyCards(CardStatement):
    """With what they require, unless declarer has still to decide whether they stay."""

    kind = Kind.DUTY
    seat: Seat
    cards: tuple[Card, ...]
    grade: CardFate
    stay: bool = True


@dataclass(frozen=True)
class MustLeadPenaltyCard(CardStatement):
    """If there are several, declarer says which."""

    kind = Kind.DUTY
    seat: Seat
    cards: tuple[Card, ...]


@dataclass(frozen=True)
class ChoiceComesFirst(CardStatement):
    """The leader's own major penalty card must be led, but only as far as declarer's choice of suit allows."""

    kind = Kind.DUTY
    seat: Seat


@dataclass(frozen=True)
class Chosen(CardStatement):
    """What declarer's choice means for this defender's lead."""

    kind = Kind.LEAD
    seat: Seat
    choice: Choice


@dataclass(frozen=True)
class StandsUnlessForbidden(CardStatement):
    """The leader did not wait for declarer's choice under Law 26."""

    kind = Kind.LEAD
    seat: Seat


# Declarer's options. Each list of them follows an introduction.


@dataclass(frozen=True)
class SpreadOrDropped(CardStatement):
    """Declarer has shown cards since the lead. That was the start of being dummy, or else they are picked up."""

    declarer: Seat
    cards: tuple[Card, ...]


@dataclass(frozen=True)
class MayAcceptOtherCard(CardStatement):
    """Both of declarer's options, when `seat` has led this card in place of a penalty card."""

    declarer: Seat
    seat: Seat
    cards: tuple[Card, ...]


@dataclass(frozen=True)
class MayAcceptLead(CardStatement):
    declarer: Seat


@dataclass(frozen=True)
class AcceptOption(CardStatement):
    declarer: Seat
    as_dummy: bool


@dataclass(frozen=True)
class MayRefuseLead(CardStatement):
    """If the `leader` has faced a card too, refusing makes that the lead, and there is no more to choose."""

    leader: Seat
    has_led: bool = False


@dataclass(frozen=True)
class MayChooseSuit(CardStatement):
    kind = Kind.LEAD
    declarer: Seat


@dataclass(frozen=True)
class SuitOption(CardStatement):
    """One option for the lead of `seat`, whose partner has these penalty cards."""

    kind = Kind.LEAD
    option: ChoiceKind
    seat: Seat
    cards: tuple[Card, ...]
    suits: tuple[str, ...]
    all_of_them: bool = False  # It names just these suits, and leaves no choice among them.


@dataclass(frozen=True)
class BanBeside(CardStatement):
    """Declarer's choice for a withdrawn call, on top of those for a card."""

    kind = Kind.LEAD
    options: LeadOptions


@dataclass(frozen=True)
class AsksOption(CardStatement):
    declarer: Seat


class CardPoint(StrEnum):
    """Something for the director to bear in mind."""

    OWN_FAULT = "own-fault"
    FACE_SEEN = "face-seen"
    BOARD_SPOILT = "board-spoilt"
    BEFORE_OFFERING = "before-offering"
    CHOSEN_BY_ACTING = "chosen-by-acting"
    ACCEPTED_BY_PLAYING = "accepted-by-playing"
    NOT_COMPARED = "not-compared"


@dataclass(frozen=True)
class CardReminder(CardStatement):
    kind = Kind.REMINDER
    point: CardPoint
