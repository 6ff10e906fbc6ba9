"""The words in a chart: the vocabulary's labels, made short enough for a box."""

from collections.abc import Iterable, Iterator

from rulecore.engine.edition import Branch, Edition
from rulecore.engine.vocabulary import CONDITIONS, EFFECTS, MOMENTS, Situation
from rulecore.words.phrases import capital

FIRST_QUESTION = "First: does one of these apply?"
QUESTIONS = {
    "call": "Which call was it?",
    "artificial": "Was the pass artificial?",
    "turn": "Whose turn was it?",
    "after_bid": "Had anyone bid?",
    "response": "Otherwise: does LHO accept the call?",
    "rho": "What does RHO do?",
    "comparable": "Is the new call comparable?",
    "same_denomination": "What does the offender call?",
}
_DUTIES = ("offender", "partner")

# Moments whose labels leave out something that the engine checks before it reaches them.
_MOMENTS = {
    "slip": "the offender corrects a slip",
    "rho-must-pass": "at RHO's turn, when RHO had to pass",
    "breach": "the offender had to pass but did not",
    "change": "a change of call at LHO's turn",
    "inadmissible": "an inadmissible double or redouble (always so before any bid)",
    "three-passes": "three passes seem to end the auction, but one was out of rotation",
}
# What the engine does at a moment, whatever the edition's effects.
_ALWAYS = {
    "slip": "the intended call takes its place, if partner has not called since",
    "inadmissible": "it can never be accepted, and is cancelled",
}
# Where an effect means more at one moment than its label says.
_AT_MOMENT = {
    ("response", "next", "cancelled"): "the turn goes back",
    ("change", "call", "stands"): "the new call, which must be admissible, replaces the first",
    ("change", "call", "cancelled"): "the new call is cancelled, and the first stands",
    ("three-passes", "call", "cancelled"): "that pass and any after it are cancelled, and the turn goes back",
    ("breach", "call", "stands"): "the calls stand if admissible, and only a duty to pass throughout goes on",
    ("cancelled", "treat_as", "change-of-call"): "it is a change of call: see the overview",
    ("cancelled", "next", "rho-calls"): "RHO calls",
    ("cancelled", "next", "replacement"): "the offender makes any legal call in turn",
    ("rho-calls", "next", "replacement"): "the offender makes any legal call",
}


def conditions(situation: Situation) -> str:
    return ", and ".join(CONDITIONS[name][value] for name, value in situation.items())


def moment_label(moment: str) -> str:
    return _MOMENTS.get(moment, MOMENTS[moment].label)


def either(phrases: Iterable[str]) -> str:
    return capital("; or ".join(dict.fromkeys(phrases)))


def effects(edition: Edition, branch: Branch) -> Iterator[tuple[str, bool]]:
    """A sentence for each effect, and whether it binds a player."""
    moment, stated = str(branch.clauses[0].at), branch.effects
    if moment in _ALWAYS:
        yield _sentence(_ALWAYS[moment]), False
    if moment == "inadmissible" and not stated:
        yield "So are the calls since.", False
    if (moment, stated.get("next")) == ("cancelled", "replacement") and "partner" not in stated:
        yield "Partner makes any legal call.", False
    for effect in sorted(stated.keys() - {"score"}, key=list(EFFECTS).index):
        label = _AT_MOMENT.get((moment, effect, stated[effect]), EFFECTS[effect][stated[effect]])
        yield _sentence(label), effect in _DUTIES
    if not stated.keys() & {"treat_as", "next", "lead", *_DUTIES} and moment != "breach":
        yield "No further penalty.", False
    elif stated.get("offender") == "repeat" and not stated.keys() & {"lead", "partner"}:
        yield "If it is legal, no further penalty.", False
    if score := stated.get("score"):
        yield f"The score may be adjusted (Law {edition.roles.get(score, branch.source('score'))}).", False


def key(edition: Edition) -> list[tuple[str, str, str]]:
    """What the charts' terms mean: each with its explanation, and its clause if it has one."""
    roles = {
        "options": "Choosing",
        "comparable": "Comparable",
        "information": "Unauthorized information",
        "assisted": "Score",
        "foreseeable": "Score",
    }
    cited = [(term, edition.clauses[edition.roles[role]]) for role, term in roles.items() if role in edition.roles]
    cited += [("Lead restriction", branch.clauses[0]) for branch in edition.branches["lead"] if branch.effects]
    return [
        ("LHO, RHO, partner", "The offender's left-hand opponent, right-hand opponent and partner.", ""),
        ("Once, throughout", "At that player's next turn only; at every turn that is left.", ""),
        *((term, clause.wording, clause.number) for term, clause in cited),
    ]


def _sentence(phrase: str) -> str:
    return f"{capital(phrase)}."
