"""Laws 21B, 27, 33, 38 and 39, and those on cards, came after the first drafts.

Those drafts must still open, and mean the same.
"""

from collections.abc import Mapping, Sequence
from typing import Any

from rulecore.engine.loading import edition_data
from rulecore.engine.vocabulary import CARD_MOMENTS, CARD_ROLES
from rulecore.record import EDITIONS

Clause = dict[str, Any]  # As in an edition's file.

_MOMENTS = (
    *("misinformed", "call-over-misinformed", "insufficient", "correction", "premature"),
    *("above-seven", "recourse", "late-call"),
)
_ADDITIONS: tuple[tuple[Sequence[str], Sequence[str]], ...] = (  # Each came whole, with its moments and its roles.
    (_MOMENTS, ("too-late", "corrected", "unplayable", "late-cancelled")),
    ((), ("slip-too-late",)),
    ((), ("simultaneous",)),
    (tuple(CARD_MOMENTS), CARD_ROLES),
)


def later_clauses(clauses: Sequence[Clause]) -> list[Clause]:
    """Those that the first drafts could not have had."""
    return [clause for moments, roles in _ADDITIONS for clause in _addition(clauses, moments, roles)]


def _addition(clauses: Sequence[Clause], moments: Sequence[str], roles: Sequence[str]) -> list[Clause]:
    branches = [clause.get("number") for clause in clauses if clause.get("at") in moments]
    return [
        clause
        for clause in clauses
        if clause.get("at") in moments or clause.get("role") in roles or clause.get("beside", ...) in branches
    ]


def completed(whole: Mapping[str, Any]) -> Mapping[str, Any]:
    """A whole edition takes the later clauses that it lacks from the published one that it is most like."""
    own = whole.get("clause")
    if not isinstance(own, list) or not all(isinstance(clause, dict) for clause in own):
        return whole

    def likeness(name: str) -> tuple[bool, int]:
        return name == whole.get("name"), sum(clause in own for clause in edition_data(name)["clause"])

    base = max(EDITIONS, key=likeness)
    clauses = edition_data(base)["clause"]
    later = [clause for each in _ADDITIONS if not _addition(own, *each) for clause in _addition(clauses, *each)]
    give_way(later, own, base)
    return {**whole, "clause": own + later}


def set_aside(number: str, base: str | None) -> str:
    """What a later clause is called, where a draft has used its number for something else."""
    return f"{number} of {base}"


def give_way(later: Sequence[Clause], own: Sequence[Clause], base: str) -> None:
    """Alter the later clauses of a base, in place, as far as they clash with what a first draft could have said."""
    new = later_clauses(own)
    first = [clause for clause in own if clause not in new]
    distinguished = any(clause.get("at") == "lead" and "comparable" in str(clause.get("when")) for clause in first)
    for addition in _ADDITIONS:
        alike = _addition(own, *addition)
        taken = [clause.get("number") for clause in own if clause not in alike]
        for clause in _addition(later, *addition):
            keys = (key for key in ("number", "beside") if clause.get(key, ...) in taken)
            clause |= {key: set_aside(clause[key], base) for key in keys}
    for clause in later:
        if not distinguished and clause.get("then", {}).get("lead") == "unless-comparable":
            clause["then"]["lead"] = "restricted"  # It comes to the same, where no lead turns on a comparable call.
