"""The choices on a clause's form. Each comes from the rules' vocabulary, and is tried before it is offered."""

from collections.abc import Mapping, Sequence
from typing import Any

from rulecore.editing.drafts import apply_draft
from rulecore.engine import check_coverage
from rulecore.engine.edition import Edition
from rulecore.engine.vocabulary import CONDITIONS, EFFECTS, MOMENTS
from rulecore.errors import EditionError
from rulecore.terms import Moment

Draft = Mapping[str, Any]

# The form's label for each of the vocabulary's conditions and effects.
CONDITION_LABELS = {
    "call": "The call",
    "artificial": "If it is a pass",
    "turn": "Whose turn it was",
    "after_bid": "The auction so far",
    "response": "The opponents' response",
    "accepted": "LHO's response",
    "rho": "RHO's call",
    "rho_doubles": "RHO's bid or double",
    "comparable": "Comparable or not",
    "same_denomination": "The denomination",
    "substitute": "The correction",
    "cheapest": "The cheapest bid or not",
    "cheapest_natural": "The cheapest natural bid or not",
    "as_precise": "Its meaning",
    "defender": "Which side",
    "called_over": "LHO's call",
    "in_rotation": "In turn or not",
    "same_call": "The same call or not",
    "suit_related": "The withdrawn call",
    "all_specified": "Its suits",
    "exposed": "The cards",
    "led": "Led or not",
    "told_to_lead": "Told to lead or not",
    "dummy_seen": "Dummy's cards",
    "lead_response": "Declarer's response",
    "penalty_cards": "Partner's penalty cards",
    "choice": "Declarer's choice",
}
EFFECT_LABELS = {
    "call": "The call",
    "treat_as": "Treated as",
    "offender": "The offender",
    "partner": "The offender's partner",
    "information": "Unauthorized information",
    "lead": "Lead restrictions",
    "score": "The score",
    "next": "What follows",
    "forbid": "Forbidding a lead",
    "require": "Requiring a lead",
    "card": "The card",
    "declarer": "Who declares",
}


def moments() -> dict[str, Any]:
    return {
        name: {
            "label": moment.label,
            "conditions": [
                {"name": each, "label": CONDITION_LABELS[each], "choices": list(CONDITIONS[each].items())}
                for each in moment.conditions
            ],
            "effects": [
                {"name": each, "label": EFFECT_LABELS[each], "choices": [(v, EFFECTS[each][v]) for v in values]}
                for each, values in moment.effects.items()
            ],
        }
        for name, moment in MOMENTS.items()
    }


def fault(draft: Draft, whole: bool = True) -> str | None:
    """Why a draft does not load. Unless it is to be `whole`, it may have gaps and overlaps."""
    try:
        edition = apply_draft(draft).unchecked
        if whole:
            check_coverage(edition)
    except EditionError as error:
        return str(error)
    return None


def refusals(draft: Draft, trials: Sequence[Draft]) -> list[str | None]:
    """Why each of some changes to a draft would not load. A choice is not blamed for a fault that is there already."""
    whole = fault(draft) is None
    if not whole and fault(draft, whole=False):
        return [None] * len(trials)
    return [fault(trial, whole) for trial in trials]


def divides(trial: Draft, numbers: Sequence[str]) -> bool:
    """Whether a draft loads, and each of these clauses applies to something."""
    try:
        return _applied(apply_draft(trial).edition).issuperset(numbers)
    except EditionError:
        return False


def _applied(edition: Edition) -> set[str]:
    routed = {branch.number for route in edition.routes for branch in route.branches}
    others = (moment for moment in MOMENTS if moment not in (Moment.CANCELLED, Moment.RHO_CALLS, Moment.REPLACEMENT))
    return routed | {branch.number for moment in others for _, branch in edition.forks(moment, {})}
