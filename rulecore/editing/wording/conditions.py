"""When a sentence applies: alternatives about the facts of a case."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, replace

from rulecore.editing.wording.cases import ARTIFICIAL, Case
from rulecore.editing.wording.numbers import within
from rulecore.engine.vocabulary import Value


@dataclass(frozen=True)
class Term:
    """One alternative, such as "at LHO's turn". Its first fact says what it is about."""

    facts: Mapping[str, tuple[Value, ...]]
    negated: bool = False
    unsettled: str | None = None  # The open point, if the words may or may not mean this.

    @property
    def about(self) -> str:
        return next(iter(self.facts))

    def fits(self, case: Case) -> bool:
        for name, values in self.facts.items():
            if name == "clause":
                holds = any(within(number, str(value)) for number in case.clauses for value in values)
            else:  # A pass or a double is not the cheapest bid.
                holds = case.facts.get(name, False if name == "cheapest" else None) in values
            if not holds:
                return self.negated
        return not self.negated


@dataclass(frozen=True)
class Condition:
    """It is met if any one of its terms is. `start` and `end` place it in its sentence."""

    terms: tuple[Term, ...]
    start: int = 0
    end: int = 0

    def fits(self, case: Case) -> bool:
        return any(term.fits(case) for term in self.terms)

    @property
    def names_artificial(self) -> bool:
        kinds = [term.facts.get("call", ()) for term in self.terms]
        return any(kind and set(kind) <= set(ARTIFICIAL) for kind in kinds)

    def about(self, name: str) -> bool:
        return any(term.about == name for term in self.terms)

    def joined(self, other: Condition) -> Condition:
        """Either of the two."""
        return Condition((*self.terms, *(t for t in other.terms if t not in self.terms)), self.start, other.end)

    def apart_from(self, other: Condition) -> bool:
        """Whether the two name different things, rather than one adding detail to the other."""
        name = other.terms[0].about
        mine, theirs = ({v for term in each.terms for v in term.facts.get(name, ())} for each in (self, other))
        return not (mine - set(ARTIFICIAL) if "bid" in mine and "pass" not in mine else mine) & theirs

    @property
    def facts(self) -> list[str]:
        return [name for term in self.terms for name in term.facts]

    def opposite(self) -> list[Condition]:
        return [replace(self, terms=(replace(term, negated=not term.negated),)) for term in self.terms]


def when(**facts: Value | tuple[Value, ...]) -> Condition:
    """A condition with one term."""
    return Condition((Term({name: given if isinstance(given, tuple) else (given,) for name, given in facts.items()}),))


def any_of(conditions: list[Condition]) -> Condition:
    return Condition(tuple(term for condition in conditions for term in condition.terms))
