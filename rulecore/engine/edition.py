"""An edition of the Laws, and how the one branch that fits a situation is found in it."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, field, replace
from enum import StrEnum
from functools import cached_property
from itertools import product
from typing import TypeVar

from rulecore.engine.unsettled import POINTS, Point
from rulecore.engine.vocabulary import (
    CARD_MOMENTS,
    CARD_ROLES,
    CONDITIONS,
    MOMENTS,
    Situation,
    Value,
    describe,
    implied,
)
from rulecore.errors import EditionError
from rulecore.terms import (
    CardFate,
    Effect,
    Fate,
    Information,
    LeadPenalty,
    Moment,
    Must,
    Score,
    TreatAs,
)

Conditions = Mapping[str, tuple[Value, ...]]
_Term = TypeVar("_Term", bound=StrEnum)


@dataclass(frozen=True)
class Clause:
    """A clause is a branch (`at`), a rider that applies with a branch (`beside`), or a reference (`role`)."""

    number: str
    title: str
    wording: str
    at: str | None = None
    when: tuple[Conditions, ...] = ({},)  # Alternatives: the clause fits if any one does.
    beside: str | None = None
    role: str | None = None
    then: Mapping[str, str] = field(default_factory=dict)

    @property
    def on_cards(self) -> bool:
        return self.at in CARD_MOMENTS or self.role in CARD_ROLES

    @property
    def law(self) -> str:
        """The number of its law: "31" for 31A2(b)."""
        return self.number[: len(self.number) - len(self.number.lstrip("0123456789"))]


@dataclass(frozen=True)
class Branch:
    """A branch clause, followed by its riders. An effect that none of them states is None."""

    clauses: tuple[Clause, ...]

    @property
    def number(self) -> str:
        return self.clauses[0].number

    @cached_property
    def moment(self) -> Moment | None:
        return Moment(at) if (at := self.clauses[0].at) else None

    def needs(self, condition: str, value: Value) -> bool:
        """Whether one of the ways into this branch calls for that value."""
        return any(when.get(condition) == (value,) for when in self.clauses[0].when)

    @cached_property
    def effects(self) -> Mapping[str, str]:
        return {name: value for clause in self.clauses for name, value in clause.then.items()}

    @cached_property
    def fate(self) -> Fate | None:
        return self._effect(Effect.CALL, Fate)

    @cached_property
    def treat_as(self) -> TreatAs | None:
        return self._effect(Effect.TREAT_AS, TreatAs)

    @cached_property
    def offender(self) -> Must | None:
        return self._effect(Effect.OFFENDER, Must)

    @cached_property
    def partner(self) -> Must | None:
        return self._effect(Effect.PARTNER, Must)

    @cached_property
    def information(self) -> Information | None:
        return self._effect(Effect.INFORMATION, Information)

    @cached_property
    def lead(self) -> LeadPenalty | None:
        return self._effect(Effect.LEAD, LeadPenalty)

    @cached_property
    def score(self) -> Score | None:
        return self._effect(Effect.SCORE, Score)

    @cached_property
    def next(self) -> Moment | None:
        return self._effect(Effect.NEXT, Moment)

    @cached_property
    def card(self) -> CardFate | None:
        return self._effect(Effect.CARD, CardFate)

    def _effect(self, name: Effect, kind: type[_Term]) -> _Term | None:
        return kind(self.effects[name]) if name in self.effects else None

    def source(self, effect: str) -> str:
        """The number of the clause that states an effect, or else the branch's own."""
        return next((clause.number for clause in self.clauses if effect in clause.then), self.number)


@dataclass(frozen=True)
class Route:
    """One way through Laws 30 to 32: a whole situation, and the branches that it takes in order."""

    situation: Situation
    branches: tuple[Branch, ...]


@dataclass(frozen=True, eq=False)
class Edition:
    name: str
    sourcing: str
    superseded_by: str | None
    clauses: Mapping[str, Clause]
    points: Mapping[str, Point] = field(default_factory=POINTS.copy, repr=False)  # Our readings, where it is silent.
    _found: dict[tuple[object, ...], Branch | str] = field(default_factory=dict, init=False, repr=False)

    @cached_property
    def branches(self) -> Mapping[str, tuple[Branch, ...]]:
        """The branches at each moment."""
        clauses = self.clauses.values()
        return {
            moment: tuple(
                Branch((clause, *(rider for rider in clauses if rider.beside == clause.number)))
                for clause in clauses
                if clause.at == moment
            )
            for moment in MOMENTS
        }

    @cached_property
    def roles(self) -> Mapping[str, str]:
        """The number of the clause that plays each role."""
        return {clause.role: clause.number for clause in self.clauses.values() if clause.role}

    @cached_property
    def has_cards(self) -> bool:
        """Whether it has clauses of its own on cards."""
        return any(self.branches[moment] for moment in CARD_MOMENTS)

    @property
    def moments(self) -> list[str]:
        """The moments that it has to decide."""
        return [moment for moment in MOMENTS if self.has_cards or moment not in CARD_MOMENTS]

    def score_clause(self, branch: Branch) -> str:
        """The clause under which a branch's reminder adjusts the score."""
        corrected = branch.moment is Moment.CORRECTION and branch.score is Score.ASSISTED
        role = "corrected" if corrected else branch.effects[Effect.SCORE]
        return self.roles.get(role, branch.source(Effect.SCORE))

    def conditions_used(self, moment: str) -> set[str]:
        return {name for branch in self.branches[moment] for when in branch.clauses[0].when for name in when}

    def restated(self, number: str, then: Mapping[str, str]) -> Branch:
        """A clause as a branch of its own, with these effects in place of any that it has."""
        return Branch((replace(self.clauses[number], then=then),))

    def decide(self, moment: str, known: Situation, ask: Callable[[str], Value] | None = None) -> Branch:
        """The branch that fits. `ask` supplies an unknown condition, and only one that is still in question."""
        while isinstance(found := self._look_up(moment, known), str):
            if ask is None:
                raise KeyError(found)
            known = {**known, found: ask(found)}
        return found

    def undecided(self, moment: str, known: Situation) -> str | None:
        """The first condition that is not known, but on which the choice of branch depends."""
        found = self._look_up(moment, known)
        return found if isinstance(found, str) else None

    def forks(self, moment: str, known: Situation) -> Iterator[tuple[Situation, Branch]]:
        """Each way that a moment can go from what is known, with the further conditions that lead there."""
        name = self.undecided(moment, known)
        if name is None:
            yield {}, self.decide(moment, known)
            return
        for value in CONDITIONS[name]:
            for further, branch in self.forks(moment, {**known, name: value}):
                yield {name: value, **further}, branch

    def rectify(self, offence: Situation) -> tuple[Situation, tuple[Branch, ...]]:
        """The branches for a call that is not accepted, and the situation as the last of them sees it."""
        branch = self.decide(Moment.CANCELLED, offence)
        if branch.treat_as is not TreatAs.BID:
            return offence, (branch,)
        as_bid = {**offence, "call": "bid"}
        return as_bid, (branch, self.decide(Moment.CANCELLED, as_bid))

    @cached_property
    def routes(self) -> tuple[Route, ...]:
        """Every way through Laws 30 to 32."""

        def onward(offence: Situation, seen: Situation, taken: tuple[Branch, ...]) -> Iterator[Route]:
            moment = taken[-1].next
            if moment is None:
                yield Route(offence, taken)
                return
            for further, branch in self.forks(moment, seen):
                yield from onward({**offence, **further}, seen, (*taken, branch))

        return tuple(route for offence in _offences() for route in onward(offence, *self.rectify(offence)))

    def _look_up(self, moment: str, known: Situation) -> Branch | str:
        key = (moment, *known.items())
        if key not in self._found:
            self._found[key] = self._search(moment, known)
        return self._found[key]

    def fitting(self, moment: str, known: Situation) -> list[tuple[Conditions, Branch]]:
        """Each way into a branch that what is known does not rule out."""
        known = {**known, **implied(known)}
        return [
            (when, branch)
            for branch in self.branches[moment]
            for when in branch.clauses[0].when
            if all(name not in known or known[name] in values for name, values in when.items())
        ]

    def _search(self, moment: str, known: Situation) -> Branch | str:
        """The one branch that fits, or the name of a condition that must be known first."""
        rows = self.fitting(moment, known)
        for name in MOMENTS[moment].conditions:
            if name not in known and name not in implied(known) and any(name in when for when, _ in rows):
                return name
        fits = {branch.number: branch for _, branch in rows}
        if len(fits) != 1:
            where = ": ".join(filter(None, (MOMENTS[moment].label, describe(known))))
            fault = f"an overlap: {' and '.join(fits)} each apply" if fits else "a gap: no clause applies"
            raise EditionError(f"Edition {self.name} has {fault} when {where}.")
        return fits.popitem()[1]


def _offences() -> Iterator[Situation]:
    """Every admissible call out of rotation that can occur."""
    names = MOMENTS[Moment.CANCELLED].conditions
    for call, artificial, turn, after_bid in product(*(CONDITIONS[name] for name in names)):
        if (artificial and call != "pass") or (turn == "lho-first" and after_bid):
            continue
        if call != "double" or after_bid:
            yield {"call": call, "artificial": artificial, "turn": turn, "after_bid": after_bid}
