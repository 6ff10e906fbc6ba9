"""The words in which an edition file states its clauses.

The engine knows how an auction runs, and at certain *moments* it asks the edition what to do. A clause names its
moment, the *conditions* under which it applies, and its *effects*. An effect that a clause does not state is absent:
nobody is bound, nothing is unauthorized and no lead is restricted. Each label here is how a person is told of it.
"""

from collections.abc import Mapping
from dataclasses import dataclass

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
}
# The fact of the record that answers a condition, where their names differ.
FACT_OF = {"cheapest": "same_denomination", "cheapest_natural": "same_denomination", "as_precise": "comparable"}

_SUITS = {
    "any": "any one suit",
    "unspecified": "one suit that the offender did not specify",
    "related": "one suit of the withdrawn call that the offender did not specify",
}
EFFECTS: dict[str, dict[str, str]] = {
    "call": {"stands": "the call stands", "cancelled": "the call is cancelled"},
    "treat_as": {
        "bid": "it is treated as a bid",
        "change-of-call": "it is treated as a change of call",
        "in-rotation": "it counts as in rotation",
    },
    "offender": {
        "pass-once": "the offender must pass once",
        "pass-throughout": "the offender must pass throughout",
        "repeat": "the offender must repeat the call",
    },
    "partner": {
        "pass-once": "partner must pass once",
        "pass-throughout": "partner must pass throughout",
        "not-double": "partner may not double or redouble at the next turn",
    },
    "information": {
        "unauthorized": "the withdrawn call is unauthorized information",
        "until-repeated": "the withdrawn call is unauthorized information until it is repeated",
    },
    "lead": {
        "restricted": "lead restrictions may apply",
        "unless-comparable": "lead restrictions may apply, unless the replacement is comparable",
        "any-suit": "declarer may forbid the lead of any one suit",
    },
    "score": {
        "assisted": "the score may be adjusted if the infraction helped",
        "foreseeable": "the score may be adjusted if the offender could have foreseen the damage",
        "informed": "the score may be adjusted if the withdrawn call told the offenders something",
    },
    "next": {
        "cancelled": "the law for that kind of call applies",
        "rho-calls": "RHO's call decides what follows",
        "replacement": "the offender makes any legal call, which decides what follows",
        "correction": "the offender corrects the bid, and the correction decides what follows",
    },
    "forbid": {choice: f"declarer may forbid {suits}" for choice, suits in _SUITS.items()},
    "require": {choice: f"declarer may require {suits}" for choice, suits in _SUITS.items()},
}


@dataclass(frozen=True)
class Moment:
    label: str
    conditions: tuple[str, ...]  # In the order in which missing ones are asked.
    effects: Mapping[str, tuple[str, ...]]


def _every(*effects: str) -> dict[str, tuple[str, ...]]:
    return {effect: tuple(EFFECTS[effect]) for effect in effects}


_BINDING = {**_every("offender", "partner", "information", "lead"), "score": ("assisted", "foreseeable")}
_PENALTIES = {**_BINDING, "offender": ("pass-once", "pass-throughout")}
_FATE = {**_every("call"), **_PENALTIES}
_NEVER_REPEATED = {"information": ("unauthorized",)}
_AT_THE_TABLE, _AFTERWARDS = ("offender", "partner", "information"), ("lead", "score")
_OFFENCE = ("call", "artificial", "turn", "after_bid")

MOMENTS = {
    "rho-must-pass": Moment("a player calls while RHO must pass", (), {"treat_as": ("in-rotation",)}),
    "response": Moment("a player calls out of rotation", ("response",), {**_FATE, "next": ("cancelled",)}),
    "cancelled": Moment(
        "a call out of rotation is not accepted",
        _OFFENCE,
        {"treat_as": ("bid", "change-of-call"), **_BINDING, "next": ("rho-calls", "replacement")},
    ),
    "rho-calls": Moment("RHO calls", (*_OFFENCE, "rho"), {**_BINDING, "next": ("replacement",)}),
    "replacement": Moment("the offender calls again", (*_OFFENCE, "comparable", "same_denomination"), _PENALTIES),
    "three-passes": Moment("one of three passes was out of rotation", (), _FATE),
    "slip": Moment("a player corrects an unintended call", (), _PENALTIES),
    "call-over-slip": Moment("LHO takes back a call made over a slip", (), {"information": ("unauthorized",)}),
    "change": Moment("a player changes an intended call", ("accepted",), _FATE),
    "inadmissible": Moment("a double or redouble is inadmissible", ("called_over", "in_rotation"), _PENALTIES),
    "breach": Moment("a player who must pass does not", ("called_over",), _FATE),
    "insufficient": Moment("a bid in rotation is insufficient", ("accepted",), {**_FATE, "next": ("correction",)}),
    "correction": Moment(
        "the offender corrects an insufficient bid",
        ("substitute", "cheapest", "cheapest_natural", "comparable", "as_precise"),
        {name: values for name, values in _FATE.items() if name != "offender"} | _NEVER_REPEATED,
    ),
    "premature": Moment(
        "LHO accepts an insufficient bid that was replaced before the ruling", (), _PENALTIES | _NEVER_REPEATED
    ),
    "misinformed": Moment("a misinformed player changes a call", (), {"information": ("unauthorized",)}),
    "call-over-misinformed": Moment(
        "LHO takes back a call made over a misinformed one",
        (),
        {"information": ("unauthorized",), "score": ("informed",)},
    ),
    "above-seven": Moment("a bid is above seven", (), {name: _PENALTIES[name] for name in _AT_THE_TABLE}),
    "recourse": Moment(
        "LHO has not called over a bid above seven", (), {name: _PENALTIES[name] for name in _AFTERWARDS}
    ),
    "late-call": Moment(
        "a call follows the final pass",
        ("call", "defender", "called_over"),
        {"information": ("unauthorized",), "lead": ("restricted",), "score": _PENALTIES["score"]},
    ),
    "lead": Moment(
        "the offender defends",
        ("same_call", "comparable", "suit_related", "all_specified"),
        _every("forbid", "require"),
    ),
}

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
ROLES = (
    *REQUIRED_ROLES,
    *("passed-out", "comparable", "assisted", "denominations", "late-double", "insufficient-too"),
    *("corrected", "too-late", "unplayable", "late-cancelled"),
)


def describe(situation: Situation) -> str:
    """A situation in words: "a bid, at RHO's turn, RHO passes"."""
    return ", ".join(
        CONDITIONS[name][value] for name, value in situation.items() if (name, value) != ("artificial", False)
    )
