"""Which clause of one edition has become which clause of another."""

from itertools import product

from rulecore.editing.drafts import Source
from rulecore.engine.edition import Clause
from rulecore.engine.vocabulary import CONDITIONS, MOMENTS, Value


def pair_clauses(old: Source, new: Source) -> dict[str, str]:
    """For each new number, the old one. A draft says so itself; otherwise clauses are matched by what they do."""
    if old.base == new.base and old.origins is not None and new.origins is not None:
        in_old = {origin: number for number, origin in old.origins.items()}
        pairs = {number: in_old[origin] for number, origin in new.origins.items() if origin in in_old}
        added = set(old.unchecked.clauses) - set(old.origins)
        return pairs | {number: number for number in new.unchecked.clauses if number in added and number not in pairs}
    pairs = {}
    for riders in (False, True):  # A rider is matched by way of its branch.
        olds, news = (
            [
                (clause, coverage(clause))
                for clause in source.unchecked.clauses.values()
                if bool(clause.beside) is riders
            ]
            for source in (old, new)
        )
        likenesses = [(_likeness(*a, *b, pairs), b[0].number, a[0].number) for a, b in product(olds, news)]
        for likeness, number, was in sorted(likenesses, key=lambda match: match[0], reverse=True):
            if any(likeness) and number not in pairs and was not in pairs.values():
                pairs[number] = was
    return {number: pairs[number] for number in new.unchecked.clauses if number in pairs}


def coverage(clause: Clause) -> frozenset[tuple[Value, ...]]:
    """The combinations of its moment's conditions that a branch fits, however they are written."""
    names = MOMENTS[clause.at].conditions if clause.at else ()
    return frozenset(
        values for when in clause.when for values in product(*(when.get(name, CONDITIONS[name]) for name in names))
    )


def _likeness(
    old: Clause, old_fits: frozenset[object], new: Clause, new_fits: frozenset[object], pairs: dict[str, str]
) -> tuple[bool, ...]:
    """The evidence that two clauses are one, strongest first."""
    if (old.at, old.role) != (new.at, new.role) or pairs.get(new.beside or "") != old.beside:
        return ()
    overlap = bool(old_fits & new_fits)
    return (
        old.wording == new.wording and old.number == new.number,
        old_fits == new_fits and not new.beside,
        overlap and old.wording == new.wording,
        overlap and old.number == new.number,
        overlap and old.then == new.then,
    )
