"""The words in a chart: the vocabulary's terms, made short enough to take in at a glance."""

from collections.abc import Iterator, Sequence
from typing import Literal, NamedTuple

from rulecore.engine.edition import Branch, Edition
from rulecore.engine.vocabulary import CONDITIONS, EFFECTS, Situation, Value
from rulecore.words.phrases import capital, listed


class Said(NamedTuple):
    text: str
    kind: Literal["duty", "plain", "aside"] = "plain"


QUESTIONS = {
    "response": "Does LHO accept it?",
    "turn": "Whose turn was it?",
    "comparable": "Is offender's new call comparable?",
    "same_denomination": "What does offender call?",
    "correction": "What does offender call instead?",
    "lead": "If restrictions may apply, and offender defends",
}
CALLS = {"pass": "pass", "bid": "bid", "double": "double or redouble"}
ACCEPTS = {True: "Yes, or calls over it", False: "No"}
EXCEPTIONS = {
    "artificial": "Artificial pass, or pass of partner's artificial call",
    "slip": "A slip",
    "change": "Change of call",
    "own-turn": "The opponent whose turn it was has called",
    "rho-must-pass": "At RHO's turn, but RHO had to pass",
    "inadmissible": "Inadmissible double or redouble",
    "breach": "Offender had to pass, but did not",
    "three-passes": "Three passes after a call, one out of turn",
    "insufficient-too": "Also out of turn",
    "premature": "Replaced before the ruling",
}
TERMS = {
    "LHO, RHO, partner": "offender's",
    "Once": "next turn only",
    "Throughout": "every remaining turn",
    "UI": "unauthorized information, which partner may not use",
}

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
    "same_call": {True: "the same call made again", False: "a different call"},
    "suit_related": {True: "the withdrawn one related only to suits", False: "the withdrawn one was of any other kind"},
    "all_specified": {True: "each specified legally", False: "one not specified legally"},
}
_SUBSTITUTES = {"bid": "sufficient bid", "pass": "pass", "double": "double or redouble"}
_QUALITIES = {
    "cheapest": "that is the cheapest to specify the same denomination(s)",
    "cheapest_natural": "that is the cheapest in the same denomination, both being natural",
    "comparable": "that is comparable",
    "as_precise": "with the same or a more precise meaning",
}

# What the engine does at a moment, whatever the edition's effects.
_ALWAYS = {
    "slip": "Until partner calls, the intended call may replace it.",
    "premature": "LHO may still accept the first bid; otherwise the replacement is judged as above. If accepted:",
}
_EFFECTS = {
    ("call", "stands"): "It stands.",
    ("call", "cancelled"): "It is cancelled.",
    ("treat_as", "bid"): "Rule as a bid.",
    ("treat_as", "change-of-call"): "A change of call, under Law 25.",
    ("treat_as", "in-rotation"): "It is in turn.",
    ("offender", "repeat"): "Offender must repeat the call.",
    ("information", "unauthorized"): "Partner has UI.",
    ("information", "until-repeated"): "Partner has UI until it is repeated.",
    ("lead", "unless-comparable"): "Lead restrictions may apply.",
    ("next", "cancelled"): "The turn goes back.",
    ("next", "rho-calls"): "",
    ("next", "replacement"): "Offender makes any legal call.",
    ("next", "correction"): "Offender must make a legal call.",
}
# Where an effect means more at one moment than elsewhere.
_AT_MOMENT = {
    ("change", "call", "stands"): "It replaces the first call.",
    ("change", "call", "cancelled"): "The first call stands.",
    ("three-passes", "call", "cancelled"): "The turn goes back to the skipped player; later passes are cancelled.",
    ("three-passes", "information", "unauthorized"): "The pass out of turn is UI.",
    ("breach", "call", "stands"): "It stands, if admissible. Only a duty to pass throughout survives.",
    ("breach", "call", "cancelled"): "A pass replaces it.",
    ("correction", "call", "stands"): "",
    ("correction", "call", "cancelled"): "It is cancelled too; offender calls again.",
}
_KINDS: dict[str, Literal["duty", "aside"]] = {
    "offender": "duty",
    "partner": "duty",
    "information": "aside",
    "lead": "aside",
}
_ORDER = ("call", "treat_as", "next", "offender", "partner", "lead", "information")


def answer(situation: Situation) -> str:
    return ", ".join(_ANSWERS[name][value] for name, value in situation.items())


def correction(substitutes: Sequence[Value], qualities: Sequence[str], other: bool) -> str:
    """Calls that may replace an insufficient bid. `other` if an earlier answer has taken some of them."""
    named = [label for substitute, label in _SUBSTITUTES.items() if substitute in substitutes]
    calls = "call" if len(named) == len(_SUBSTITUTES) else listed(named, "or")
    legal = " ".join(filter(None, ("any other" if other else "a", calls, listed([_QUALITIES[q] for q in qualities]))))
    again = "another insufficient bid, if LHO refuses it" if "insufficient" in substitutes else ""
    return "; or ".join(filter(None, (legal if named else "", again)))


def effects(edition: Edition, branch: Branch) -> Iterator[Said]:
    """What a branch does, in the order in which it matters at the table."""
    moment, stated = str(branch.moment), branch.effects
    if moment in _ALWAYS:
        yield Said(_ALWAYS[moment])
    if moment == "inadmissible":
        over = branch.needs("called_over", True)
        yield Said("Cancel it and later calls." if over else "It cannot be accepted: cancel it.")
    if (moment, stated.get("next")) == ("cancelled", "replacement") and "partner" not in stated:
        yield Said("Partner makes any legal call.")
    for effect in (each for each in _ORDER if each in stated):
        value = stated[effect]
        label = _EFFECTS.get((effect, value), f"{capital(EFFECTS[effect][value].removeprefix('the '))}.")
        # While RHO has yet to call, partner cannot: each of RHO's answers says what partner then knows.
        waiting = effect == "information" and stated.get("next") == "rho-calls"
        if (label := _AT_MOMENT.get((moment, effect, value), label)) and not waiting:
            yield Said(label, _KINDS.get(effect, "plain"))
    if stated.keys() <= {"call", "score"} and moment != "breach":
        yield Said("No penalty, and no UI." if moment in ("replacement", "correction") else "No penalty.")
    if "score" in stated:
        yield Said(f"Score: see {edition.score_clause(branch)}.", "aside")


def lead(branch: Branch) -> Iterator[Said]:
    """What declarer may do about the lead."""
    stated = branch.effects
    choices = [EFFECTS[power][suits].replace("the offender", "offender") for power, suits in stated.items()]
    if not choices:
        yield Said("No restriction.")
        return
    yield Said("At partner's first turn to lead,")
    yield Said(f"{', or '.join(choices).replace('did not specify', 'did not specify in the legal auction')}.", "duty")
    if "forbid" in stated:
        yield Said("The ban lasts while partner keeps the lead.")
