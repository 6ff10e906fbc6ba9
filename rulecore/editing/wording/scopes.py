"""Which cases the engine rules on under each number of an edition."""

from functools import lru_cache

from rulecore.editing.wording.cases import MOMENTS_MET, Case, cases
from rulecore.editing.wording.numbers import FOOTNOTE, lineage
from rulecore.engine.edition import Clause, Edition

_ROUTE_MOMENTS = ("cancelled", "rho-calls", "replacement")


class Scopes:
    def __init__(self, edition: Edition) -> None:
        self.edition = edition
        self.cases = cases(edition)
        self.by_situation = {case.situation: case for case in reversed(self.cases)}
        self._numbers = {outer for number in edition.clauses for outer in lineage(number)}
        self._moments: dict[str, set[str | None]] = {}  # Those at which each law decides.
        for clause in (clause for clause in edition.clauses.values() if not clause.role):
            self._moments.setdefault(clause.law, set()).add(self.moment(clause))
        self._under: dict[str, list[Case]] = {}
        for case in self.cases:
            for number in {outer for each in case.clauses if self.is_met(each) for outer in lineage(each)}:
                self._under.setdefault(number, []).append(case)
        for number in sorted(self._under, key=len):
            for parent in lineage(number)[1:-1][-1:]:  # Leave out the cases that another part of the law sends here.
                inside = set(self.governed(parent))
                self._under[number] = [case for case in self._under[number] if case in inside] or self._under[number]

    def moment(self, clause: Clause) -> str | None:
        return self.edition.clauses[clause.beside].at if clause.beside else clause.at

    def is_met(self, number: str) -> bool:
        """Whether it is a deciding clause at one of the moments that the cases meet."""
        return number in self.edition.clauses and self.moment(self.edition.clauses[number]) in MOMENTS_MET

    def is_covered(self, law: str) -> bool:
        """Whether the cases meet all that a law decides."""
        return self._decides_only(law, MOMENTS_MET)

    def is_whole(self, law: str) -> bool:
        """Whether the edition has each of the book's clauses for a law. Of other laws it has only the main ones."""
        return self._decides_only(law, _ROUTE_MOMENTS)

    def has(self, number: str) -> bool:
        return number in self._numbers

    def is_part(self, number: str) -> bool:
        """Whether it is a finer division than the edition makes, as 37B1 is of 37B."""
        numbers = lineage(number)
        if self.has(number) or len(numbers) < 2:
            return False
        return number.endswith(FOOTNOTE) or (
            len(numbers) > 2 and not self.is_whole(numbers[0]) and self.has(numbers[1])
        )

    def governed(self, number: str) -> list[Case]:
        """The cases that a clause governs. For a law or a bare heading, those of all the clauses under it."""
        if self.is_part(number):
            return self.governed(lineage(number)[-2])
        found = self._under.get(number, [])
        return [case for case in found if number in case.clauses] if self.is_met(number) else found

    def _decides_only(self, law: str, moments: tuple[str, ...]) -> bool:
        return law in self._moments and self._moments[law].issubset(moments)


scopes = lru_cache(maxsize=4)(Scopes)
