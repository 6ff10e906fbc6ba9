"""The words in a chart: the vocabulary's terms, made short enough to take in at a glance."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from rulecore.engine.edition import Branch, Edition
from rulecore.engine.vocabulary import CONDITIONS, EFFECTS, Situation, Value
from rulecore.words.phrases import capital, listed


class Said(NamedTuple):
    text: str
    effect: str = ""  # The one that it states, if any.


DUTIES = ("offender", "partner")
ASIDES = ("lead", "information", "score")  # They do not change who calls what.

QUESTIONS = {
    "response": "Does LHO accept it?",
    "turn": "Whose turn was it?",
    "comparable": "Is offender's new call comparable?",
    "same_denomination": "What does offender call?",
    "correction": "What does offender call instead?",
    "lead": "Lead restrictions: only where noted, and if offender defends",
}
OFFER = "Explain every option first; LHO chooses alone"
RULE_OUT = "Slip, change of call or inadmissible double? See Exceptions."
ASK_ASIDE = "Ask offender, away from the table, what the bid meant."
CALLS = {"pass": "pass", "bid": "bid", "double": "double or redouble"}
ACCEPTS = {True: "Yes, or calls over it", False: "No"}
EXCEPTIONS = {
    "artificial": "Artificial pass, or pass of partner's artificial call",
    "slip": "A slip",
    "change": "Change of call",
    "own-turn": "An opponent then called in their own turn",
    "rho-must-pass": "RHO's turn, but RHO must pass",
    "inadmissible": "Inadmissible double or redouble",
    "breach": "Offender was required to pass",
    "three-passes": "Three passes after a call, one out of turn",
    "insufficient-too": "Also out of turn",
    "premature": "Replaced before the ruling",
}
TERMS = {
    "LHO, RHO, partner": "Offender's.",
    "Once": "Next turn only.",
    "Throughout": "Every remaining turn.",
    "UI": "Unauthorized information.",
}
IN_BRIEF = {"lead": "Lead restrictions.", "information": "UI.", "score": ""}

_ANSWERS: dict[str, dict[Value, str]] = {
    **CONDITIONS,
    "artificial": {False: "after a bid", True: "after a pass ruled as a bid"},
    "turn": {
        "rho": "RHO's",
        "partner": "partner's",
        "lho-first": "LHO's, before offender has called",
        "lho-again": "LHO's, after offender has called",
    },
    "after_bid": {False: "before any bid", True: "after any bid"},
    "accepted": {True: "LHO accepts", False: "LHO refuses"},
    "called_over": {False: "LHO has not called", True: "LHO has called"},
    "comparable": {True: "comparable", False: "not comparable"},
    "same_denomination": {True: "the same denomination", False: "anything else"},
}
_LEAD_ANSWERS: dict[str, dict[Value, str]] = {
    "comparable": {True: "replaced by a comparable call", False: "not replaced by a comparable call"},
    "same_call": {True: "withdrawn call repeated", False: "withdrawn call not repeated"},
    "suit_related": {True: "about particular suits", False: "not just about particular suits"},
    "all_specified": {True: "each specified legally", False: "one not specified legally"},
}
_SUBSTITUTES = {"bid": "sufficient bid", "pass": "pass", "double": "double or redouble"}
_QUALITIES = {
    "cheapest": "cheapest {} that specifies the same denomination(s)",
    "cheapest_natural": "cheapest {} in the same denomination, if both bids are natural",
    "comparable": "comparable {}",
    "as_precise": "{} with the same or a more precise meaning",
}
_SUITS = {
    "any": "any one suit",
    "unspecified": "one suit that offender did not specify in the legal auction",
    "related": "one of those suits that offender did not specify in the legal auction",
}

# What the engine does at a moment, whatever the edition's effects.
_ALWAYS = {
    "slip": "Until partner calls, the intended call may replace it.",
    "premature": "Offender is held to the replacement, unless LHO accepts the first bid. In that case, cancel the "
    "replacement.",
}
_EFFECTS = {
    ("call", "stands"): "It stands.",
    ("call", "cancelled"): "Cancel it.",
    ("treat_as", "bid"): "Rule as a bid.",
    ("treat_as", "change-of-call"): "A change of call: Law 25.",
    ("treat_as", "in-rotation"): "The call is in turn.",
    ("offender", "repeat"): "Offender must repeat the call.",
    ("information", "unauthorized"): "Partner has UI.",
    ("information", "until-repeated"): "Meanwhile partner has UI.",
    ("lead", "unless-comparable"): "Lead restrictions may apply.",
    ("next", "cancelled"): "The turn goes back.",
    ("next", "rho-calls"): "",
    ("next", "replacement"): "Offender may make any legal call.",
    ("next", "correction"): "Offender must make a legal call.",
}
# Where an effect means more at one moment than elsewhere.
_AT_MOMENT = {
    ("change", "call", "stands"): "It replaces the first.",
    ("change", "call", "cancelled"): "The first stands.",
    ("three-passes", "call", "cancelled"): "Go back to the skipped player; cancel later passes.",
    ("breach", "call", "stands"): "It stands, if admissible. A duty to pass throughout continues.",
    ("breach", "call", "cancelled"): "A pass replaces it.",
    ("correction", "call", "stands"): "",
    ("correction", "call", "cancelled"): "Cancel it too; offender calls again.",
}
_ORDER = ("call", "treat_as", "next", *DUTIES, *ASIDES)


def answer(situation: Situation, moment: str = "") -> str:
    labels = _LEAD_ANSWERS if moment == "lead" else _ANSWERS
    return ", ".join(labels[name][value] for name, value in situation.items())


def correction(substitutes: Sequence[Value], qualities: Sequence[str], other: bool) -> str:
    """Calls that may replace an insufficient bid. `other` if an earlier answer has taken some of them."""
    named = [label for substitute, label in _SUBSTITUTES.items() if substitute in substitutes]
    calls = "call" if len(named) == len(_SUBSTITUTES) else ", or ".join(named)
    for quality in reversed(qualities):
        calls = _QUALITIES[quality].format(calls)
    article = "the" if calls.startswith("cheapest") else "any other" if other and not qualities else "a"
    again = "another insufficient bid, if LHO refuses it" if "insufficient" in substitutes else ""
    return "; or ".join(filter(None, (f"{article} {calls}" if named else "", again)))


def effects(edition: Edition, branch: Branch) -> Iterator[Said]:
    """What a branch does, in the order in which it matters at the table."""
    moment, stated = str(branch.moment), branch.effects
    if moment in _ALWAYS:
        yield Said(_ALWAYS[moment])
    if moment == "inadmissible":
        yield Said("Cancel it and later calls." if branch.needs("called_over", True) else "It cannot be accepted.")
    for effect in _ORDER:
        if effect in stated and (label := _label(edition, branch, effect)):
            yield Said(label, effect)
    if stated.keys() <= {"call", "score"} and moment != "breach":
        yield Said("No penalty, no UI." if moment in ("replacement", "correction") else "No penalty.")
    elif stated.get("offender") == "repeat" and not stated.keys() & {"lead", "partner"}:
        yield Said("If legal, no penalty.")


def _label(edition: Edition, branch: Branch, effect: str) -> str:
    moment, stated, value = str(branch.moment), branch.effects, branch.effects[effect]
    if effect == "score":
        number = edition.score_clause(branch)
        return f"Score: see {'Law ' if number.isdigit() else ''}{number}.".replace(" ", "\N{NO-BREAK SPACE}")
    if (effect, value) == ("call", "cancelled") and branch.needs("response", "own-turn"):
        return "That call stands; cancel offender's."
    if effect in DUTIES and stated.get("offender") == stated.get("partner"):
        return f"Both partners must {value.replace('-', ' ')}." if effect == "offender" else ""
    if effect == "information" and stated.get("next") == "rho-calls":
        return ""  # Partner's turn cannot come before RHO's, and each of RHO's answers says what holds by then.
    if value == "until-repeated" and stated.get("offender") not in ("repeat", "pass-once"):
        return "Partner has UI until the call is repeated."
    if (moment, value) == ("cancelled", "replacement") and "partner" not in stated:
        return "Partner, then offender, may make any legal call."
    usual = _EFFECTS.get((effect, value), f"{capital(EFFECTS[effect][value].removeprefix('the '))}.")
    return _AT_MOMENT.get((moment, effect, value), usual)


def lead(branch: Branch) -> Iterator[Said]:
    """What declarer may do about the lead."""
    if not branch.effects:
        yield Said("No restriction.")
        return
    powers: dict[str, list[str]] = {}
    for power, suits in branch.effects.items():
        powers.setdefault(suits, []).append(power)
    choices = (f"{listed(verbs, 'or')} {_SUITS[suits]}" for suits, verbs in powers.items())
    yield Said(f"At partner's first turn to lead, declarer may {', or '.join(choices)}.", "partner")
    if "forbid" in branch.effects:
        yield Said("The ban lasts while partner keeps the lead.")
