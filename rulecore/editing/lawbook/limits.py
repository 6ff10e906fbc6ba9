"""Conditions as the sets of situations that meet them."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, replace
from enum import IntEnum

from rulecore.editing.lawbook.branches import Premise
from rulecore.editing.wording.cases import JUDGEMENTS, Case
from rulecore.editing.wording.conditions import Condition, Term

Cases = frozenset[Case]


class Stage(IntEnum):
    """How far the auction must go before a condition is known."""

    OFFENCE = 0
    RHO_CALLS = 1
    REPLACEMENT = 2


@dataclass(frozen=True)
class Limit:
    """One condition, as the cases that meet it."""

    cases: Cases
    about: frozenset[str]
    trails: bool = False  # It follows the ruling that it limits, as an exception does.
    heads: bool = False  # It is in a heading, which gives way to the words under it.
    unread: tuple[str, ...] = ()  # Words that may narrow it.

    @property
    def stage(self) -> Stage:
        if not self.about.isdisjoint(JUDGEMENTS):
            return Stage.REPLACEMENT
        return Stage.RHO_CALLS if "rho" in self.about else Stage.OFFENCE

    @property
    def tells(self) -> bool:
        """Whether it does more than name the call, or take it to be a legal one."""
        return not self.about <= {"call", "in_rotation", "offence", "legal"}


class Situations:
    """Some cases, indexed by their facts."""

    def __init__(self, cases: Iterable[Case]) -> None:
        self.in_order = tuple(cases)
        self.all = frozenset(self.in_order)
        self._having: dict[tuple[str, object], set[Case]] = {}
        for case in self.in_order:
            for fact in {**dict.fromkeys(JUDGEMENTS, False), **case.facts}.items():
                self._having.setdefault(fact, set()).add(case)
        self.facts = {name for name, _ in self._having}

    def meeting(self, term: Term) -> Cases:
        found = self.all
        for name, values in term.facts.items():
            found &= {case for value in values for case in self._having.get((name, value), ())}
        return self.all - found if term.negated else found


def meeting(limits: Iterable[Limit], among: Cases) -> Cases:
    return among.intersection(*(limit.cases for limit in limits))


def one_of(alternatives: Sequence[Sequence[Limit]], among: Cases) -> Limit:
    limits = [limit for each in alternatives for limit in each]
    return Limit(
        Cases().union(*(meeting(each, among) for each in alternatives)),
        frozenset(name for limit in limits for name in limit.about),
        unread=tuple(words for limit in limits for words in limit.unread),
    )


def none_of(alternatives: Sequence[Sequence[Limit]], among: Cases) -> Limit:
    taken = one_of(alternatives, among)
    return replace(taken, cases=among if taken.unread else among - taken.cases)


def limits_of(premises: Sequence[Premise], limit: Callable[[Condition], Limit], among: Cases) -> list[Limit]:
    """All must be met. What follows "unless" is turned round, as far as the next "if"."""
    runs: list[list[Premise]] = []
    for premise in premises:
        excepting = bool(runs) and "unless" in runs[-1][0].links
        if not runs or "unless" in premise.links or (excepting and premise.links[-2:] == ("comma", "if")):
            runs.append([])
        runs[-1].append(premise)
    limits: list[Limit] = []
    for run in runs:
        joined = _joined(run, limit, among)
        limits += [none_of([joined], among)] if "unless" in run[0].links else joined
    return limits


def _joined(premises: Sequence[Premise], limit: Callable[[Condition], Limit], among: Cases) -> list[Limit]:
    """An "or" sets a condition against the last one about the same fact, each with those that follow it."""
    settled: list[Limit] = []
    alternatives: list[list[Limit]] = []
    for premise in premises:
        own = [limit(each) for each in premise.conditions]
        own += [Limit(among, frozenset(), unread=(premise.unread,))] * bool(premise.unread)
        about = {name for each in own for name in each.about}
        current = alternatives[-1] if alternatives else settled
        alike = [place for place, each in enumerate(current) if each.about & about - {"legal"}]
        # "And" and a comma list alternatives too, where no situation could meet both.
        is_listed = (
            alike and premise.links[-2:] not in (("if",), ("comma", "if")) and not meeting([*current, *own], among)
        )
        if current and ("or" in premise.links or is_listed):
            if alternatives and not (alike and alike[0]):
                alternatives.append(own)
                continue
            start = alike[0] if alike else len(current) - 1
            if alternatives:  # Alternatives within the last one.
                current[start:] = [one_of([current[start:], own], among)]
            else:
                settled, alternatives = settled[:start], [settled[start:], own]
        elif alternatives and not _ends_the_alternatives(premise, own, alternatives):
            alternatives[-1] += own
        else:
            settled += [*([one_of(alternatives, among)] if alternatives else []), *own]
            alternatives = []
    return settled + ([one_of(alternatives, among)] if alternatives else [])


def _ends_the_alternatives(premise: Premise, own: Sequence[Limit], alternatives: Sequence[Sequence[Limit]]) -> bool:
    judged = any(each.stage is Stage.REPLACEMENT for each in own)
    judged_before = any(each.stage is Stage.REPLACEMENT for each in alternatives[0])
    names_calls = all(each.about == {"call"} for alternative in alternatives for each in alternative)
    return {"comma", "and"} <= {*premise.links} or (judged and not judged_before) or names_calls
