"""The words in which an edition file states its clauses.

The engine knows how an auction runs, and at certain *moments* it asks the edition what to do. A clause names its
moment, the *conditions* under which it applies, and its *effects*. An effect that a clause does not state is absent:
nobody is bound, nothing is unauthorized and no lead is restricted. Each label here is how a person is told of it.
"""

from collections.abc import Mapping
from dataclasses import dataclass

from rulecore.terms import (
    CardFate,
    Effect,
    Fate,
    Information,
    LeadPenalty,
    Moment,
    Must,
    Score,
    SuitChoice,
    TreatAs,
)

Value = str | bool
Situation = Mapping[str, Value]

CONDITIONS: dict[str, dict[Value, str]] = {
    "call": {"pass": "a pass", "bid": "a bid", "double": "a double or redouble"},
    "artificial": {False: "not an artificial pass", True: "an artificial pass, or a pass of partner's artificial call"},
    "turn": {
        "rho": "at RHO's turn",
        "partner": "at partner's turn",
        "lho-first": "at LHO's turn, before the offender has called",
        "lho-again": "at LHO's turn, after the offender has called",
    },
    "after_bid": {False: "before any bid", True: "after a bid"},
    "response": {
        "accepted": "LHO accepts it",
        "refused": "LHO does not accept it",
        "own-turn": "the opponent whose turn it was calls before the ruling",
    },
    "accepted": {True: "LHO accepts it", False: "LHO does not accept it"},
    "rho": {"passes": "RHO passes", "acts": "RHO bids, doubles or redoubles"},
    "rho_doubles": {False: "RHO does not double or redouble", True: "RHO doubles or redoubles"},
    "comparable": {True: "the replacement is comparable", False: "the replacement is not comparable"},
    "same_denomination": {
        True: "the offender repeats the denomination",
        False: "the offender does not repeat the denomination",
    },
    "substitute": {
        "bid": "with a sufficient bid",
        "pass": "with a pass",
        "double": "with a double or redouble",
        "insufficient": "with another insufficient bid, which LHO does not accept",
    },
    "cheapest": {
        True: "it is the cheapest bid that specifies the same denomination",
        False: "it is not the cheapest bid that specifies the same denomination",
    },
    "cheapest_natural": {
        True: "it is the cheapest bid in the same denomination, and both are natural",
        False: "it is not the cheapest bid in the same denomination, or one is artificial",
    },
    "as_precise": {
        True: "its meaning is the same or more precise",
        False: "its meaning is neither the same nor more precise",
    },
    "defender": {True: "by a defender", False: "not by a defender"},
    "called_over": {True: "LHO calls before the ruling", False: "LHO does not call before the ruling"},
    "in_rotation": {True: "in rotation", False: "out of rotation"},
    "same_call": {True: "the offender makes the same call again", False: "the offender makes a different call"},
    "suit_related": {True: "the withdrawn call related only to particular suits", False: "any other withdrawn call"},
    "all_specified": {
        True: "the offender specified each of them legally",
        False: "one of them was not specified legally",
    },
    "exposed": {
        "low": "one card, nine or lower, that was not led",
        "honour": "one honour that was not led",
        "led": "one card that was led",
        "several": "two or more cards",
    },
    "led": {True: "it was led", False: "it was not led"},
    "told_to_lead": {True: "an opponent told the player to lead", False: "no opponent told the player to lead"},
    "dummy_seen": {True: "declarer could have seen a card of dummy's", False: "no card of dummy's could be seen"},
    "lead_response": {
        "dummy": "declarer spreads the hand",
        "accepted": "declarer accepts the lead",
        "refused": "declarer refuses the lead",
    },
    "penalty_cards": {
        "one": "one penalty card",
        "one-suit": "several penalty cards in one suit",
        "several-suits": "penalty cards in several suits",
    },
    "choice": {
        "require": "declarer requires a suit",
        "forbid": "declarer forbids a suit",
        "free": "declarer leaves the lead free",
    },
}
# The fact of the record that answers a condition, where their names differ.
FACT_OF = {"cheapest": "same_denomination", "cheapest_natural": "same_denomination", "as_precise": "comparable"}

_SUITS: dict[str, str] = {
    SuitChoice.ANY: "any one suit",
    SuitChoice.UNSPECIFIED: "one suit that the offender did not specify",
    SuitChoice.RELATED: "one suit of the withdrawn call that the offender did not specify",
}
EFFECTS: dict[str, dict[str, str]] = {
    Effect.CALL: {Fate.STANDS: "the call stands", Fate.CANCELLED: "the call is cancelled"},
    Effect.TREAT_AS: {
        TreatAs.BID: "it is treated as a bid",
        TreatAs.CHANGE_OF_CALL: "it is treated as a change of call",
        TreatAs.IN_ROTATION: "it counts as in rotation",
    },
    Effect.OFFENDER: {
        Must.PASS_ONCE: "the offender must pass once",
        Must.PASS_THROUGHOUT: "the offender must pass throughout",
        Must.REPEAT: "the offender must repeat the call",
    },
    Effect.PARTNER: {
        Must.PASS_ONCE: "partner must pass once",
        Must.PASS_THROUGHOUT: "partner must pass throughout",
        Must.NOT_DOUBLE: "partner may not double or redouble at the next turn",
    },
    Effect.INFORMATION: {
        Information.UNAUTHORIZED: "the withdrawn call is unauthorized information",
        Information.UNTIL_REPEATED: "the withdrawn call is unauthorized information until it is repeated",
    },
    Effect.LEAD: {
        LeadPenalty.RESTRICTED: "lead restrictions may apply",
        LeadPenalty.UNLESS_COMPARABLE: "lead restrictions may apply, unless the replacement is comparable",
        LeadPenalty.ANY_SUIT: "declarer may forbid the lead of any one suit",
    },
    Effect.SCORE: {
        Score.ASSISTED: "the score may be adjusted if the infraction helped",
        Score.FORESEEABLE: "the score may be adjusted if the offender could have foreseen the damage",
        Score.INFORMED: "the score may be adjusted if the withdrawn call told the offenders something",
    },
    Effect.NEXT: {
        Moment.CANCELLED: "the law for that kind of call applies",
        Moment.RHO_CALLS: "RHO's call decides what follows",
        Moment.REPLACEMENT: "the offender makes any legal call, which decides what follows",
        Moment.CORRECTION: "the offender corrects the bid, and the correction decides what follows",
    },
    Effect.FORBID: {choice: f"declarer may forbid {suits}" for choice, suits in _SUITS.items()},
    Effect.REQUIRE: {choice: f"declarer may require {suits}" for choice, suits in _SUITS.items()},
    Effect.CARD: {
        CardFate.PLAYED: "the card stands as the lead",
        CardFate.PICKED_UP: "the card is picked up",
        CardFate.PENALTY: "the card is a penalty card",
        CardFate.MAJOR: "it is a major penalty card",
        CardFate.MINOR: "it is a minor penalty card",
    },
    Effect.DECLARER: {"dummy": "declarer and dummy change places"},
}


@dataclass(frozen=True)
class MomentTerms:
    """What a clause may say at one moment."""

    label: str
    conditions: tuple[str, ...]  # In the order in which missing ones are asked.
    effects: Mapping[str, tuple[str, ...]]


_Allowed = dict[str, tuple[str, ...]]


def _every(*effects: Effect) -> _Allowed:
    return {effect: tuple(EFFECTS[effect]) for effect in effects}


_PASSING = (Must.PASS_ONCE, Must.PASS_THROUGHOUT)
_UNAUTHORIZED: _Allowed = {Effect.INFORMATION: (Information.UNAUTHORIZED,)}
_SCORE: _Allowed = {Effect.SCORE: (Score.ASSISTED, Score.FORESEEABLE)}
_BINDING = _every(Effect.OFFENDER, Effect.PARTNER, Effect.INFORMATION, Effect.LEAD) | _SCORE
_PENALTIES = _BINDING | {Effect.OFFENDER: _PASSING}
_FATE = _every(Effect.CALL) | _PENALTIES
_AT_THE_TABLE = (Effect.OFFENDER, Effect.PARTNER, Effect.INFORMATION)
_AFTERWARDS = (Effect.LEAD, Effect.SCORE)
_OFFENCE = ("call", "artificial", "turn", "after_bid")

# What our reading of an unsettled point may bring. A duty needs a clause behind it.
READING_EFFECTS = _UNAUTHORIZED | _every(Effect.LEAD) | _SCORE

MOMENTS: dict[str, MomentTerms] = {
    Moment.RHO_MUST_PASS: MomentTerms(
        "a player calls while RHO must pass", (), {Effect.TREAT_AS: (TreatAs.IN_ROTATION,)}
    ),
    Moment.RESPONSE: MomentTerms(
        "a player calls out of rotation", ("response",), {**_FATE, Effect.NEXT: (Moment.CANCELLED,)}
    ),
    Moment.CANCELLED: MomentTerms(
        "a call out of rotation is not accepted",
        _OFFENCE,
        {
            Effect.TREAT_AS: (TreatAs.BID, TreatAs.CHANGE_OF_CALL),
            **_BINDING,
            Effect.NEXT: (Moment.RHO_CALLS, Moment.REPLACEMENT),
        },
    ),
    Moment.RHO_CALLS: MomentTerms(
        "RHO calls", (*_OFFENCE, "rho", "rho_doubles"), {**_BINDING, Effect.NEXT: (Moment.REPLACEMENT,)}
    ),
    Moment.REPLACEMENT: MomentTerms(
        "the offender calls again", (*_OFFENCE, "cheapest", "comparable", "same_denomination"), _PENALTIES
    ),
    Moment.THREE_PASSES: MomentTerms("one of three passes was out of rotation", (), _FATE),
    Moment.SLIP: MomentTerms("a player corrects an unintended call", (), _PENALTIES),
    Moment.CALL_OVER_SLIP: MomentTerms("LHO takes back a call made over a slip", (), _UNAUTHORIZED),
    Moment.CHANGE: MomentTerms("a player changes an intended call", ("accepted",), _FATE),
    Moment.INADMISSIBLE: MomentTerms(
        "a double or redouble is inadmissible", ("called_over", "in_rotation"), _PENALTIES
    ),
    Moment.BREACH: MomentTerms("a player who must pass does not", ("called_over",), _FATE),
    Moment.INSUFFICIENT: MomentTerms(
        "a bid in rotation is insufficient", ("accepted",), {**_FATE, Effect.NEXT: (Moment.CORRECTION,)}
    ),
    Moment.CORRECTION: MomentTerms(
        "the offender corrects an insufficient bid",
        ("substitute", "cheapest", "cheapest_natural", "comparable", "as_precise"),
        {name: values for name, values in _FATE.items() if name != Effect.OFFENDER} | _UNAUTHORIZED,
    ),
    Moment.PREMATURE: MomentTerms(
        "LHO accepts an insufficient bid that was replaced before the ruling", (), _PENALTIES | _UNAUTHORIZED
    ),
    Moment.MISINFORMED: MomentTerms("a misinformed player changes a call", (), _UNAUTHORIZED),
    Moment.CALL_OVER_MISINFORMED: MomentTerms(
        "LHO takes back a call made over a misinformed one",
        (),
        {**_UNAUTHORIZED, **_every(Effect.LEAD), Effect.SCORE: (Score.INFORMED,)},
    ),
    Moment.ABOVE_SEVEN: MomentTerms("a bid is above seven", (), {name: _PENALTIES[name] for name in _AT_THE_TABLE}),
    Moment.RECOURSE: MomentTerms(
        "LHO has not called over a bid above seven", (), {name: _PENALTIES[name] for name in _AFTERWARDS}
    ),
    Moment.LATE_CALL: MomentTerms(
        "a call follows the final pass",
        ("call", "defender", "called_over"),
        {**_UNAUTHORIZED, Effect.LEAD: (LeadPenalty.RESTRICTED,), **_SCORE},
    ),
    Moment.LEAD: MomentTerms(
        "the offender defends",
        ("same_call", "comparable", "suit_related", "all_specified"),
        _every(Effect.FORBID, Effect.REQUIRE),
    ),
}

# An edition has clauses for all of these moments, or for none. With none, its cards are ruled under the current one.
_ON_THE_TABLE_OR_NOT: _Allowed = {Effect.CARD: (CardFate.PICKED_UP, CardFate.PENALTY)}
CARD_MOMENTS: dict[str, MomentTerms] = {
    Moment.CARD: MomentTerms(
        "a card is faced during the auction",
        ("exposed",),
        {Effect.PARTNER: _PASSING, **_UNAUTHORIZED, Effect.SCORE: (Score.FORESEEABLE,)},
    ),
    Moment.CARD_AT_END: MomentTerms("the auction ends with a card face up", ("defender",), _ON_THE_TABLE_OR_NOT),
    Moment.LATE_CARD: MomentTerms("a card is faced after the auction", ("defender", "led"), _ON_THE_TABLE_OR_NOT),
    Moment.PENALTY_CARD: MomentTerms(
        "a defender has a penalty card", ("exposed",), {Effect.CARD: (CardFate.MINOR, CardFate.MAJOR)}
    ),
    Moment.WRONG_LEAD: MomentTerms(
        "the wrong defender faces an opening lead",
        ("told_to_lead", "dummy_seen", "lead_response"),
        {
            Effect.CARD: (CardFate.PLAYED, CardFate.PICKED_UP, CardFate.PENALTY),
            **_every(Effect.DECLARER),
            **_UNAUTHORIZED,
        },
    ),
    Moment.PARTNER_LEADS: MomentTerms(
        "a defender is to lead while partner has a major penalty card",
        ("penalty_cards", "choice"),
        _ON_THE_TABLE_OR_NOT | _UNAUTHORIZED,
    ),
}
MOMENTS |= CARD_MOMENTS

# Clauses that decide no branch, but that a ruling cites. An edition may lack those that are not required.
REQUIRED_ROLES = (
    "options",
    "information",
    "rotation",
    "admissible",
    "ending",
    "insufficient",
    "late-call",
    "foreseeable",
)
CARD_ROLES = (  # Required of an edition that has clauses on cards.
    *("before-auction", "opening-lead", "penalty-kinds", "lead-options", "several-options", "several-to-play"),
    *("other-card", "other-card-accepted", "other-card-refused", "wrong-lead", "penalty-damage", "weighting"),
)
ROLES = (
    *REQUIRED_ROLES,
    *CARD_ROLES,
    *("passed-out", "comparable", "assisted", "denominations", "late-double", "insufficient-too"),
    *("corrected", "too-late", "unplayable", "late-cancelled", "slip-too-late", "simultaneous"),
)


def implied(known: Situation) -> Situation:
    """The conditions that these rule out. RHO can double only after a bid, and never where the offender could."""
    settled: dict[str, Value] = {}
    if known.get("rho") == "passes" or known.get("after_bid") is False or known.get("call") == "double":
        settled["rho_doubles"] = False
    if known.get("call") in ("pass", "double") or known.get("artificial"):
        settled["cheapest"] = False
    if known.get("substitute", "bid") != "bid":
        settled |= {"cheapest": False, "cheapest_natural": False}
    return settled


def typed_effects(then: Mapping[str, str]) -> dict[str, str]:
    """A `then` table, with its words as terms. An unknown value stays as it is, for the loader to refuse."""
    return {
        Effect(name): next((term for term in EFFECTS[name] if term == value), value) for name, value in then.items()
    }


def describe(situation: Situation) -> str:
    """A situation in words: "a bid, at RHO's turn, RHO passes"."""
    return ", ".join(
        CONDITIONS[name][value] for name, value in situation.items() if (name, value) != ("artificial", False)
    )
