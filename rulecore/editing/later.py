"""Laws 21B, 27, 33, 38 and 39 came after the first drafts. Those drafts must still open, and mean the same."""

from collections.abc import Mapping, Sequence
from typing import Any

from rulecore.engine.loading import edition_data
from rulecore.record import EDITIONS

Clause = dict[str, Any]  # As in an edition's file.

_MOMENTS = (
    *("misinformed", "call-over-misinformed", "insufficient", "correction", "premature"),
    *("above-seven", "recourse", "late-call"),
)
_NEWEST_ROLES = ("slip-too-late", "simultaneous")  # These came later than the rest.
_ROLES = ("too-late", "corrected", "unplayable", "late-cancelled", *_NEWEST_ROLES)


def later_clauses(clauses: Sequence[Clause]) -> list[Clause]:
    """Those that the first drafts could not have had."""
    branches = [clause.get("number") for clause in clauses if clause.get("at") in _MOMENTS]
    return [
        clause
        for clause in clauses
        if clause.get("at") in _MOMENTS or clause.get("role") in _ROLES or clause.get("beside", ...) in branches
    ]


def completed(whole: Mapping[str, Any]) -> Mapping[str, Any]:
    """A whole edition takes the later clauses that it lacks from the published one that it is most like."""
    own = whole.get("clause")
    if not isinstance(own, list) or not all(isinstance(clause, dict) for clause in own):
        return whole

    def likeness(name: str) -> tuple[bool, int]:
        return name == whole.get("name"), sum(clause in own for clause in edition_data(name)["clause"])

    base = max(EDITIONS, key=likeness)
    later = later_clauses(edition_data(base)["clause"])
    if later_clauses(own):
        missing = [role for role in _NEWEST_ROLES if all(clause.get("role") != role for clause in own)]
        later = [clause for clause in later if clause.get("role") in missing]
    give_way(later, own, base)
    return {**whole, "clause": own + later}


def set_aside(number: str, base: str | None) -> str:
    """What a later clause is called, where a draft has used its number for something else."""
    return f"{number} of {base}"


def give_way(later: Sequence[Clause], own: Sequence[Clause], base: str) -> None:
    """Alter the later clauses of a base, in place, as far as they clash with what a first draft could have said."""
    new = later_clauses(own)
    first = [clause for clause in own if clause not in new]
    taken = [clause.get("number") for clause in first]
    in_use = [clause.get("number") for clause in own]
    distinguished = any(clause.get("at") == "lead" and "comparable" in str(clause.get("when")) for clause in first)
    for clause in later:
        if clause.get("role") in _NEWEST_ROLES and clause["number"] in in_use:
            clause["number"] = set_aside(clause["number"], base)
        clause |= {key: set_aside(clause[key], base) for key in ("number", "beside") if clause.get(key, ...) in taken}
        if not distinguished and clause.get("then", {}).get("lead") == "unless-comparable":
            clause["then"]["lead"] = "restricted"  # It comes to the same, where no lead turns on a comparable call.
