"""How a scenario names the statements of a script, and the conditions that they hang on.

This is the scenario's own grammar. It owes nothing to the catalogue, so the script can be reworded freely.
"""

from collections.abc import Callable
from typing import Any

from rulecore import card_statements as cards
from rulecore import statements as said
from rulecore.cards import FREE, ChoiceKind
from rulecore.editing.scenarios.terms import Mention, Step
from rulecore.seats import Seat
from rulecore.statements import Choice, Due, NewCall
from rulecore.terms import CardEventKind, CardFate, EventKind, Topic

# A term of a phrase is compared with the statement's field of the same name, except for these.
_TERMS: dict[str, Callable[[Any, Any], bool]] = {
    "made": lambda part, made: made.fits(part),
    "lho": lambda part, lho: part.seat.lho is lho,
    "seats": lambda part, seats: set(part.informed) == seats,
    "side": lambda part, side: not part.side.opposes(side),
    "suits": lambda part, suits: part.forbid == suits and not part.require,
    "cards": lambda part, cards: set(part.cards) == set(cards),
}


def _phrase(form: str, of: type, **fields: Any) -> Step:
    """A phrase for a statement or condition of one type, with these fields. A set is any of its values."""

    def fits(part: object, **terms: Any) -> bool:
        return isinstance(part, of) and all(_has(part, name, value) for name, value in (fields | terms).items())

    return Step("Then", "", (form,), fits)


def _has(part: object, name: str, value: object) -> bool:
    if name in _TERMS:
        return _TERMS[name](part, value)
    return getattr(part, name) in value if isinstance(value, set) else bool(getattr(part, name) == value)


def _ruled(form: str, *kinds: EventKind) -> Step:
    return _phrase(form, said.Ruled, what=set(kinds))


def _may_require(part: object, seat: Seat, suits: tuple[str, ...]) -> bool:
    return isinstance(part, said.LeadOptions) and (part.seat, part.require, part.forbid) == (seat, suits, suits)


_JUDGED = {Topic.ARTIFICIAL, Topic.RELATED, Topic.COMPARABLE, Topic.COMPARABLE_TO_STANDING, Topic.AS_PRECISE}
_JUDGED |= {Topic.SAME_DENOMINATION, Topic.SAME_DENOMINATION_TO_STANDING, Topic.CHEAPEST, Topic.CHEAPEST_NATURAL}
_OFFERS = {Topic.RESPONSE, Topic.INSUFFICIENT, Topic.CHANGE}
_LATER = {Due.NEXT_TURN, Due.AFTERWARDS}

_WHAT_HAPPENED = (
    _phrase("{made} came at {turn}'s turn", said.OutOfTurn),
    _phrase("{made} is a change of call", said.Changes),
    _ruled("{made} is insufficient", EventKind.INSUFFICIENT, EventKind.INSUFFICIENT_TOO),
    _ruled("{made} is inadmissible and cannot be accepted", EventKind.INADMISSIBLE),
    _ruled("{made} is above seven and cannot be accepted", EventKind.UNPLAYABLE),
    _ruled("{made} counts as the later of two simultaneous calls", EventKind.SIMULTANEOUS),
    _ruled("{made} is in rotation because RHO had to pass", EventKind.IN_ROTATION),
    _ruled("{made} comes too late to change a call", EventKind.TOO_LATE, EventKind.TOO_LATE_SLIP),
)
_FATES = (
    _phrase("{made} stands", said.Stands),
    _ruled("{made} is accepted", EventKind.ACCEPTED, EventKind.ACCEPTED_AGAIN),
    _ruled("{made} stands because LHO has called", EventKind.CONDONED, EventKind.CALLED_OVER),
    _ruled("{made} is the repetition", EventKind.REPEATED),
    _ruled("{made} replaces the withdrawn call", EventKind.PUT_RIGHT, EventKind.REPLACED),
    _ruled("{made} replaces a slip", EventKind.SLIP),
    _ruled("{made} replaces a misinformed call", EventKind.MISINFORMED),
    _ruled("{made} replaces the first call", EventKind.CHANGED),
    _ruled("{seat} is held to {call}", EventKind.HELD),
    _ruled("{made} is taken back", EventKind.TAKEN_BACK),
    _ruled("{made} is cancelled", EventKind.CANCELLED, EventKind.SUBSTITUTE, EventKind.PREMATURE),
    _ruled("{made} is cancelled and the first call stands", EventKind.UNCHANGED),
    _ruled("{made} is cancelled by the rightful player's call", EventKind.OVERTAKEN),
    _ruled("{made} is cancelled and the auction is not over", EventKind.REOPENED),
    _ruled(
        "{made} is cancelled with every call since",
        EventKind.VOIDED,
        EventKind.ABOVE_SEVEN,
        EventKind.ABOVE_SEVEN_OUT_OF_TURN,
    ),
    _ruled("{made} is cancelled with the call before it", EventKind.GOES_TOO),
    _ruled("{made} is cancelled because a pass was due", EventKind.BREACH, EventKind.BREACH_OUT_OF_TURN),
    _ruled(
        "{made} is cancelled because the ruling forbids it",
        EventKind.NOT_REPEATED,
        EventKind.FORBIDDEN_DOUBLE,
        EventKind.UNANNOUNCED,
    ),
    _phrase(
        "a pass has taken the place of {made}",
        said.Ruled,
        what={EventKind.BREACH, EventKind.ABOVE_SEVEN},
        pass_to_come=False,
    ),
    _ruled("{made} is cancelled because the bid was accepted", EventKind.TOO_LATE_TO_CORRECT),
    _ruled("{made} is cancelled because the auction was over", EventKind.LATE_CALL, EventKind.LATE_TOO),
    _phrase("{seat}'s new call is cancelled too", said.CancelledToo),
    _phrase("a double that fails the test is cancelled", said.DoubleIsCancelled),
)
_WHO_CALLS = (
    _phrase("{seat} calls", said.Calls),
    _phrase("{seat} must make a legal call instead", said.CallsInstead),
    _phrase("the auction goes on from {seat}'s call", said.GoesOnFrom),
    _phrase("{made} is ruled on next", said.RuledNext),
    _phrase("a pass by {seat} sends the turn back to {skipped}", said.PassReopens),
    _phrase("{seat} may get no further turn", said.LastChance),
    _phrase("the auction ends", said.CutShort, reopens=False),
    _phrase("the contract is {contract} by {declarer}", said.Contract),
    _phrase("the deal is passed out", said.Contract, declarer=None),
)
_DUTIES = (
    _phrase("{seat} must pass once", said.MustPass, throughout=False, due=Due.NEXT_TURN),
    _phrase("{seat} must then pass once", said.MustPass, throughout=False, due=Due.AFTERWARDS),
    _phrase("{seat} must pass now and once only", said.MustPass, throughout=False, due=Due.NOW),
    _phrase("{seat} must pass throughout", said.MustPass, throughout=True, due=_LATER),
    _phrase("{seat} must pass now and throughout", said.MustPass, throughout=True, due=Due.NOW),
    _phrase("{seat} must make the final pass", said.MustPass, due=Due.FINAL_PASS),
    _phrase("{seat} must repeat {call}", said.MustRepeat),
    _phrase("{seat} may not double or redouble", said.MustNotDouble),
    _phrase("{seat} may refuse the repeated bid as insufficient", said.ThenInsufficient),
    _phrase("{seat} may make any legal call", said.MayCallFreely),
    _phrase("nothing restricts {seat}", said.Unrestricted),
    _phrase("nothing more follows from {call}", said.NothingMore),
    _phrase("there is no penalty", said.NoPenalty),
    _phrase("{seats} must take no advantage of {made}", said.Unauthorized),
)
_LEAD_AND_SCORE = (
    _phrase("declarer may forbid {seat} a suit", said.LeadWarning, may_require=False),
    _phrase("declarer may require or forbid {seat} a suit", said.LeadWarning, may_require=True),
    _phrase("declarer may forbid {seat} to lead {suits}", said.LeadOptions),
    Step("Then", "", ("declarer may require or forbid {seat} to lead {suits}",), _may_require),
    _phrase("there is no lead restriction", said.NoLeadRestriction),
    _phrase("{seat} leads", said.Leads),
    _phrase("{seat} must not lead yet", said.WaitsToLead),
    _phrase("the score may be adjusted against {side}", said.MayAdjust),
)
_CHOICES = (
    _phrase("{lho} may accept {made} with no penalty", said.MayAccept, no_penalty=True),
    _phrase("{lho} may accept {made}", said.MayAccept, no_penalty=False),
    _phrase("{lho} may then accept or refuse {made}", said.WillChoose),
    _phrase("{seat} may take back {call}", said.MayTakeBack),
    _phrase("{seat} may ask the director away from the table", said.MayAskDirector),
    _phrase("everyone waits for the ruling on {made}", said.Judging),
    _phrase("{lho} is asked to choose", said.Asks, topic=_OFFERS, about_methods=False),
    _phrase("{lho} is asked to choose and may ask about methods", said.Asks, topic=_OFFERS, about_methods=True),
    _phrase("{lho} is asked whether they were accepting", said.AsksIntent),
    _phrase("{lho} is asked whether they take back their call", said.Asks, topic=Topic.LHO_WITHDRAWS),
    _phrase("{seat} is asked away from the table", said.Asks, topic={*_JUDGED, Topic.UNINTENDED}),
    _phrase("the table is asked when {made} came", said.Asks, topic=Topic.BEFORE_RULING),
    _phrase("the table is asked which suits {seat} showed", said.Asks, topic=Topic.SPECIFIED),
    _phrase("{seat} is asked to choose a suit", said.AsksDeclarer),
)


def _card_ruled(form: str, what: CardEventKind) -> Step:
    return _phrase(form, cards.CardRuled, what=what)


def _on_suits(form: str, of: type, holds: Callable[[Any, tuple[str, ...]], bool]) -> Step:
    return Step("Then", "", (form,), lambda part, suits: isinstance(part, of) and holds(part, suits))


def _suit_option(form: str, kind: ChoiceKind) -> Step:
    return _on_suits(form, cards.SuitOption, lambda part, suits: (part.option, part.suits) == (kind, suits))


def _chosen(form: str, kind: ChoiceKind) -> Step:
    return _on_suits(form, cards.Chosen, lambda part, suits: (part.choice.kind, part.choice.suits) == (kind, suits))


_CARDS = (
    _card_ruled("{seat} picks up {cards} because the auction had not begun", CardEventKind.BEFORE_AUCTION),
    _card_ruled("{seat} leaves {cards} face up", CardEventKind.FACE_UP),
    _phrase("{seat} picks up {cards}", cards.CardRuled, what={CardEventKind.PICKED_UP, CardEventKind.RETURNED}),
    _card_ruled("{seat} picks up {cards} after being told to lead", CardEventKind.TAKEN_BACK),
    _phrase("{informed} must take no advantage of seeing {cards}", cards.CardUnauthorized),
    _phrase("{cards} will be a minor penalty if {seat} defends", cards.PenaltyIfDefending, grade=CardFate.MINOR),
    _phrase("{cards} will be a major penalty if {seat} defends", cards.PenaltyIfDefending, grade=CardFate.MAJOR),
    _phrase("{seat} has {cards} as a major penalty", cards.PenaltyCards, grade=CardFate.MAJOR, stay=False),
    _phrase("{seat} must play {cards} at the first chance", cards.PenaltyCards, grade=CardFate.MAJOR, stay=True),
    _phrase("{seat} must play {cards} before other small cards", cards.PenaltyCards, grade=CardFate.MINOR),
    _phrase("{seat} must lead {cards}", cards.MustLeadPenaltyCard),
    _phrase("{seat} must lead a penalty card if declarer's choice allows", cards.ChoiceComesFirst),
    _phrase("the auction is not over", cards.AuctionNotOver),
)
_OPENING_LEAD = (
    _phrase("{seat} led out of turn", cards.LedOutOfTurn),
    _card_ruled("{seat} cannot make the opening lead", CardEventKind.WRONG_SIDE),
    _card_ruled("{seat} led too soon", CardEventKind.LED_TOO_SOON),
    _card_ruled("{seat}'s lead disobeys declarer", CardEventKind.DISOBEYED),
    _card_ruled("{seat} had to lead a penalty card", CardEventKind.PENALTY_CARD_NOT_LED),
    _card_ruled("{seat} had to play {cards} first", CardEventKind.MINOR_CARD_NOT_LED),
    _phrase("{declarer} may accept {cards} or have the penalty card led", cards.MayAcceptOtherCard),
    _phrase("{declarer} is dummy if spreading the hand and otherwise picks up {cards}", cards.SpreadOrDropped),
    _card_ruled("{seat}'s lead is refused", CardEventKind.REFUSED),
    _card_ruled("{seat}'s lead must stand", CardEventKind.MUST_ACCEPT),
    _phrase("{seat}'s lead stands", cards.CardRuled, what={CardEventKind.ACCEPTED, CardEventKind.LED}),
    _phrase("{declarer} declares and plays next", cards.PlayBegins, dummy_plays_next=False),
    _phrase("{declarer} declares and dummy plays next", cards.PlayBegins, dummy_plays_next=True),
    _phrase("{declarer} may accept the lead", cards.MayAcceptLead),
    _phrase("one option is to declare", cards.AcceptOption, as_dummy=False),
    _phrase("one option is to be dummy", cards.AcceptOption, as_dummy=True),
    _phrase("the lead may be refused", cards.MayRefuseLead, has_led=False),
    _phrase("refusing makes the other card the lead", cards.MayRefuseLead, has_led=True),
    _phrase("{declarer} has options for the lead", cards.MayChooseSuit),
    _suit_option("one option is to require {suits}", ChoiceKind.REQUIRE),
    _suit_option("one option is to forbid {suits}", ChoiceKind.FORBID),
    _phrase("one option is to leave the lead free", cards.SuitOption, option=ChoiceKind.FREE),
    _on_suits("declarer may also forbid {suits}", cards.BanBeside, lambda part, suits: part.options.forbid == suits),
    _phrase("{declarer} is asked to choose an option", cards.AsksOption),
    _chosen("the lead must be {suits}", ChoiceKind.REQUIRE),
    _chosen("the lead must not be {suits}", ChoiceKind.FORBID),
    _phrase("{seat} may lead any card", cards.Chosen, choice=FREE),
    _phrase("{seat}'s card is a penalty card if its suit is forbidden", cards.StandsUnlessForbidden),
)
STATEMENTS = (*_WHAT_HAPPENED, *_FATES, *_WHO_CALLS, *_DUTIES, *_LEAD_AND_SCORE, *_CHOICES, *_CARDS, *_OPENING_LEAD)


def _answer(form: str, choice: Choice) -> Step:
    return Step("Then", "", (form,), lambda condition: condition is choice)


def _new_call(form: str, passes: set[str]) -> Step:
    """A phrase for a new call that passes one of these tests, and no other. With none, it fails every test."""

    def fits(condition: object, seat: Seat, bid: object = None) -> bool:
        if not isinstance(condition, NewCall):
            return False
        return (condition.seat, set(condition.tests(True))) == (seat, passes) and bid in (None, condition.cheapest)

    return Step("Then", "", (form,), fits)


def _timed(early: bool) -> Step:
    def fits(condition: object, made: Mention) -> bool:
        return isinstance(condition, said.Timing) and made.fits(condition) and condition.early is early

    return Step("Then", "", (f"{{made}} came {'before' if early else 'after'} the ruling",), fits)


CONDITIONS = (
    _answer("accepted", Choice.ACCEPTS),
    _answer("refused", Choice.REFUSES),
    _answer("refused again", Choice.REFUSES_AGAIN),
    _answer("taken back", Choice.TAKES_BACK),
    _answer("kept", Choice.KEEPS),
    _answer("either way", Choice.EITHER),
    _timed(early=True),
    _timed(early=False),
    _phrase("{seat} passes", said.RhoCalls, how=("passes",)),
    _phrase("{seat} does not pass", said.RhoCalls, how=("acts",)),
    _new_call("{seat}'s call is comparable", {Topic.COMPARABLE}),
    _new_call("{seat}'s call repeats the denomination", {Topic.SAME_DENOMINATION}),
    _new_call("{seat}'s call is {bid} for the same suit or comparable", {Topic.CHEAPEST, Topic.COMPARABLE}),
    _new_call("{seat}'s call is a natural {bid} or as precise", {Topic.CHEAPEST_NATURAL, Topic.AS_PRECISE}),
    _new_call("{seat}'s call is not comparable", set()),
    _new_call("{seat} makes any other call", set()),
)
