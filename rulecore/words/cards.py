"""The words for each statement about cards and the opening lead."""

from collections.abc import Sequence

from rulecore.calls import SUIT_TERMS
from rulecore.card_statements import (
    AcceptOption,
    AsksOption,
    AuctionNotOver,
    BanBeside,
    CardPoint,
    CardReminder,
    CardRuled,
    CardStatement,
    CardUnauthorized,
    ChoiceComesFirst,
    Chosen,
    LedOutOfTurn,
    MayAcceptLead,
    MayAcceptOtherCard,
    MayChooseSuit,
    MayRefuseLead,
    MustLeadPenaltyCard,
    PenaltyCards,
    PenaltyIfDefending,
    PlayBegins,
    SpreadOrDropped,
    StandsUnlessForbidden,
    SuitOption,
)
from rulecore.cards import Card, ChoiceKind, suits_of
from rulecore.language import Message, _, all_of, in_context, one_of
from rulecore.terms import CardEventKind, CardFate
from rulecore.words.leads import lead_choices

_PICKS_UP = _("{seat}, pick up {cards}.")
_EVENTS = {
    CardEventKind.BEFORE_AUCTION: _(
        "{seat}, pick up {cards}. The auction had not begun, so nobody has to pass, "
        "but nobody may take advantage of what they saw."
    ),
    CardEventKind.FACE_UP: _("{seat}, leave {cards} face up until the auction ends."),
    CardEventKind.PICKED_UP: _PICKS_UP,
    CardEventKind.RETURNED: _PICKS_UP,
    CardEventKind.PENALTY: _("{seat} must leave {cards} on the table."),
    CardEventKind.LEFT: _("{seat} must leave {cards} on the table."),
    CardEventKind.WRONG_SIDE: _("{seat}, a defender makes the opening lead, so yours cannot be accepted."),
    CardEventKind.ACCEPTED: _("{seat}'s lead stands."),
    CardEventKind.LED: _("{seat}'s lead stands."),
    CardEventKind.MUST_ACCEPT: _("Declarer could have seen a card of dummy's, so {seat}'s lead must stand."),
    CardEventKind.TAKEN_BACK: _("{seat}, you were told to lead, so pick up {cards}. The lead cannot be accepted."),
    CardEventKind.REFUSED: _("{seat}'s lead is refused."),
    CardEventKind.LED_TOO_SOON: _("{seat} led before declarer had chosen."),
    CardEventKind.DISOBEYED: _(
        "{seat}'s lead goes against declarer's choice. It stands if {seat} has no card that would obey. Otherwise:"
    ),
    CardEventKind.PENALTY_CARD_NOT_LED: _("{seat} had to lead a penalty card."),
    CardEventKind.MINOR_CARD_NOT_LED: _("{seat} had to play {cards} before any other card of that suit below the ten."),
}
_REMINDERS = {
    CardPoint.OWN_FAULT: _("This holds only if it was the player's own fault, and partner could have seen the face."),
    CardPoint.FACE_SEEN: _("This holds only if partner could have seen the face."),
    CardPoint.BOARD_SPOILT: _(
        "If this would spoil the board, you may move the players, have it redealt or award an adjusted score."
    ),
    CardPoint.BEFORE_OFFERING: _(
        "There is no choice if an opponent asked for the lead, or declarer could have seen a card of dummy's. "
        "Any face-down lead goes back."
    ),
    CardPoint.CHOSEN_BY_ACTING: _(
        "A declarer who has played to the lead has accepted it. One who has begun to put the hand down is dummy."
    ),
    CardPoint.ACCEPTED_BY_PLAYING: _("A declarer who has played to the lead, from either hand, has accepted it."),
    CardPoint.NOT_COMPARED: _("This edition's laws on cards were not compared. The ruling follows the 2017 text."),
}


def card_words(statement: CardStatement) -> Message:
    return _ruled(statement) or _penalty(statement) or _for_the_leader(statement) or _offer(statement)


def _the(cards: Sequence[Card], named: bool) -> Message:
    if named:
        return in_context("cards", "the {cards}", cards=all_of(cards))
    return in_context("cards", "the card") if len(cards) == 1 else in_context("cards", "the cards")


def _suit(suit: str, named: bool) -> Message:
    return SUIT_TERMS[suit] if named else in_context("suit", "that suit | one=that suit")


def _ruled(statement: CardStatement) -> Message | None:
    match statement:
        case CardRuled(what, seat, cards):
            return _EVENTS[what].fill(seat=seat, cards=_the(cards, statement.named))
        case LedOutOfTurn(seat):
            return _("{seat} led out of turn.", seat=seat)
        case AuctionNotOver():
            return _("The auction is not over.")
        case PlayBegins(declarer, dummy_plays_next=True):
            message = _("*{declarer} declares.* {dummy} puts the hand down as dummy, which plays next.")
            return message.fill(declarer=declarer, dummy=declarer.partner)
        case PlayBegins(declarer):
            message = _("{dummy} puts dummy down. *{declarer} declares, and plays next* from their own hand.")
            return message.fill(declarer=declarer, dummy=declarer.partner)
        case CardUnauthorized(informed, cards, calls_freely):
            if calls_freely:
                message = in_context("clause", "{player} may make any legal call, but must take no advantage of {what}")
            else:
                message = in_context("clause", "{player} must take no advantage of {what}")
            return message.fill(player=informed, what=_("seeing {cards}", cards=_the(cards, statement.named)))
        case CardReminder(point):
            return _REMINDERS[point]
    return None


def _penalty(statement: CardStatement) -> Message | None:
    match statement:
        case PenaltyIfDefending(grade=CardFate.MINOR):
            message = _("If {side} defend, {cards} becomes a minor penalty card: call me before the lead.")
        case PenaltyIfDefending(cards=[_one]):
            message = _("If {side} defend, {cards} becomes a major penalty card: call me before the lead.")
        case PenaltyIfDefending():
            message = _("If {side} defend, {cards} become major penalty cards: call me before the lead.")
        case PenaltyCards(grade=CardFate.MINOR):
            message = _(
                "{Cards} stays face up as a minor penalty card: *{seat} must play it before any other card of that "
                "suit below the ten*, but may play an honour instead."
            )
        case PenaltyCards(cards=[_one], stay=False):
            message = _("{seat}, {cards} is a major penalty card.")
        case PenaltyCards(stay=False):
            message = _("{seat}, {cards} are major penalty cards.")
        case PenaltyCards(cards=[_one]):
            message = _(
                "{Cards} stays face up as a major penalty card: *{seat} must play it at the first legal chance*, "
                "and while it lies there declarer may require or forbid its suit at each later lead by {partner}."
            )
        case PenaltyCards():
            message = _(
                "{Cards} stay face up as major penalty cards: *{seat} must play each at the first legal chance*, "
                "and while they lie there declarer may require or forbid their suits at each later lead by {partner}."
            )
        case _:
            return None
    seat = statement.seat
    return message.fill(seat=seat, partner=seat.partner, side=seat.side, cards=_the(statement.cards, statement.named))


def _for_the_leader(statement: CardStatement) -> Message | None:
    match statement:
        case MustLeadPenaltyCard(seat, cards) if len(cards) == 1:
            return _("*{seat} must lead {cards}.*", seat=seat, cards=_the(cards, statement.named))
        case MustLeadPenaltyCard(seat):
            return _("*{seat} must lead a penalty card*, and declarer says which.", seat=seat)
        case ChoiceComesFirst(seat):
            return _("Declarer's choice comes first. As far as it allows, {seat} must lead a penalty card.", seat=seat)
        case Chosen(seat, choice) if choice.kind is ChoiceKind.REQUIRE:
            suit = _suit(choice.suits[0], statement.named)
            return _("*{seat} must lead {suit:one}*, if possible.", seat=seat, suit=suit)
        case Chosen(seat, choice) if choice.kind is ChoiceKind.FORBID:
            suits = one_of(dict.fromkeys(_suit(suit, statement.named) for suit in choice.suits))
            message = _(
                "*{seat} must not lead {suits}* for as long as {seat} keeps the lead, unless nothing else is left."
            )
            return message.fill(seat=seat, suits=suits)
        case Chosen(seat):
            return _("{seat} may now lead any card.", seat=seat)
        case StandsUnlessForbidden(seat):
            return _("If you forbid the suit that {seat} led, that card becomes a major penalty card.", seat=seat)
    return None


def _offer(statement: CardStatement) -> Message:
    match statement:
        case SpreadOrDropped(declarer, cards):
            message = _(
                "{declarer}, if you had begun to put your hand down, *you must finish, and be dummy*. "
                "If not, pick up {cards}, with no penalty."
            )
            return message.fill(declarer=declarer, cards=_the(cards, statement.named))
        case MayAcceptOtherCard(declarer, seat, cards):
            message = _(
                "{declarer}, you may *accept* the lead, and any penalty card stays on the table. If you *refuse*, "
                "{seat} leads a penalty card in its place, and {cards} becomes a major penalty card."
            )
            return message.fill(declarer=declarer, seat=seat, cards=_the(cards, statement.named))
        case MayAcceptLead(declarer):
            return _("{declarer}, you may accept the lead:", declarer=declarer)
        case AcceptOption(declarer, as_dummy=True):
            return _("*Be dummy*: {partner} declares.", partner=declarer.partner)
        case AcceptOption():
            return _("*Declare*: you see dummy, then play from your hand.")
        case MayRefuseLead(leader, has_led=True):
            message = _(
                "Or *refuse* it, and {leader}'s card is the lead. The other card is a major penalty card either way."
            )
            return message.fill(leader=leader)
        case MayRefuseLead(leader):
            return _("Or refuse it, and {leader} leads:", leader=leader)
        case MayChooseSuit(declarer):
            return _("{declarer}, you may choose:", declarer=declarer)
        case SuitOption():
            return _suit_option(statement)
        case BanBeside(options):
            message = _("At {seat}'s first proper lead you may also {choices}.")
            return message.fill(seat=options.seat, choices=lead_choices(options))
        case AsksOption(declarer):
            return _("{declarer}, which do you choose? Do not ask your partner.", declarer=declarer)
    raise LookupError(f"There are no words for {statement}.")


def _suit_option(statement: SuitOption) -> Message:
    named, one_suit = statement.named, len(suits_of(statement.cards)) == 1
    match statement.option:
        case ChoiceKind.REQUIRE if one_suit:
            message = _("*Require* {seat} to lead {suits:one}: {partner} picks up {cards}.")
        case ChoiceKind.REQUIRE:
            message = _("*Require* one suit ({suits}): {partner} picks up the cards of that suit.")
        case ChoiceKind.FORBID if one_suit or statement.all_of_them:
            message = _("*Forbid* {suits} while {seat} keeps the lead: {partner} picks up {cards}.")
        case ChoiceKind.FORBID:
            message = _("*Forbid* one or more ({suits}) while {seat} keeps the lead: {partner} picks up those cards.")
        case ChoiceKind.FREE if len(statement.cards) == 1:
            message = _(
                "*Leave the lead free*: {cards} stays as a penalty card, to be played at the first legal chance. "
                "Until then, you choose whenever {seat} leads."
            )
        case _:
            message = _(
                "*Leave the lead free*: {cards} stay as penalty cards, each to be played at the first legal chance. "
                "Until then, you choose whenever {seat} leads."
            )
    suits: object = _("of those on the table")
    if statement.suits and (one_suit or named):
        listed = all_of if statement.all_of_them else one_of
        suits = listed(_suit(suit, named) for suit in statement.suits)
    seat = statement.seat
    return message.fill(seat=seat, partner=seat.partner, suits=suits, cards=_the(statement.cards, named))
