"""Following "the Director rules as in A2(a)": which rules are in force for a situation, and which are borrowed."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property

from rulecore.editing.lawbook.limits import Cases, Stage, meeting
from rulecore.editing.lawbook.obligations import free
from rulecore.editing.lawbook.rules import Rule
from rulecore.editing.wording.cases import Case
from rulecore.editing.wording.claims import Claim, RuledUnder
from rulecore.editing.wording.duties import Duty
from rulecore.editing.wording.numbers import lineage, within
from rulecore.editing.wording.outline import Passage
from rulecore.engine.edition import Edition

_MOST_STEPS = 3  # From one reference to the next. Two parts may refer to each other.


@dataclass(frozen=True, eq=False)
class Law:
    number: str
    passages: Sequence[Passage]
    rules: Sequence[Rule]
    cases: Cases  # Those that come to this law, before any clause sends them elsewhere.
    accepted: Cases  # The same calls, when LHO would accept them.
    is_for_a_kind: bool  # It is the law for one kind of call out of rotation.
    cites: Edition  # The edition whose numbers its citations use.

    @cached_property
    def is_partly_unread(self) -> bool:
        return any(rule.unread and not rule.is_label and not rule.cases.isdisjoint(self.cases) for rule in self.rules)


Part = tuple[Law, Sequence[Rule]]


class References:
    def __init__(self, laws: Sequence[Law]) -> None:
        self._laws = laws

    @cached_property
    def direct(self) -> dict[Law, list[Rule]]:
        """Each law's rules, less the parts that say of no offence that they apply, and so wait to be referred to."""
        waiting = {
            each
            for law in self._laws
            for rule in law.rules
            for claim in rule.claims
            for _, part in self._sent_to(claim, law, rule)
            if _opening(part).floats and not rule.floats and (not _opening(part).stage or _frees(law, rule))
            for each in part
        }
        return {law: [rule for rule in law.rules if rule not in waiting] for law in self._laws}

    def in_force(self, law: Law, rules: Sequence[Rule], case: Case, depth: int = 0) -> Iterator[tuple[Law, Rule]]:
        """The rules that speak of a case, each followed by those that it refers to."""
        met = [rule for rule in rules if case in rule.cases]
        for rule in met:
            yield law, rule
            for claim in () if rule.unread or depth == _MOST_STEPS else rule.claims:
                parts = self._sent_to(claim, law, rule)
                for other, part in parts:
                    yield from self.in_force(other, _borrowed(part, rule, case, len(parts) == 1), case, depth + 1)
        if depth and "rho" not in case.facts:
            # A part for RHO's turn may tell his calls apart, and so say nothing where it is borrowed.
            binds = any(map(_has_a_duty, met))
            waiting = (rule for rule in rules if _waits_on_rho(rule, case))
            yield from ((law, rule.doubted()) for rule in waiting if not (binds and _has_a_duty(rule)))

    def named(self, claim: Claim, law: Law) -> list[Part]:
        """The parts that a claim names, if the text has them all."""
        numbers = claim.numbers if isinstance(claim, RuledUnder) and law.is_for_a_kind else ()
        found: list[Part] = [
            (other, [each for each in other.rules if within(each.number, number)])
            for number in numbers
            for other in self._laws
            if lineage(number)[1:] and other.number == lineage(number)[0] and other.is_for_a_kind
        ]
        return found if all(rules for _, rules in found) else []

    def _sent_to(self, claim: Claim, law: Law, rule: Rule) -> list[Part]:
        """The same, unless the reference is only a signpost, as in "B to D apply"."""
        parts = self.named(claim, law)
        return parts if all(_is_sent_to(part, rule, other is law) for other, part in parts) else []


def _opening(part: Sequence[Rule]) -> Rule:
    return next((rule for rule in part if not rule.is_label), part[0])


def _has_a_duty(rule: Rule) -> bool:
    return any(isinstance(claim, Duty) for claim in rule.claims)


def _frees(law: Law, referring: Rule) -> bool:
    """Whether a reference stands where the offender is told what he may call, as in "any legal call, and D applies"."""
    beside = (rule for rule in law.rules if rule.number == referring.number)
    return any(free(["offender"]) in rule.claims or free(["offender", "partner"]) in rule.claims for rule in beside)


def _is_sent_to(part: Sequence[Rule], referring: Rule, same_law: bool) -> bool:
    """A reference to a part that already speaks of some of the same offences is only a signpost."""
    if within(part[0].number, referring.number) or within(referring.number, part[0].number):
        return False
    first = _opening(part)
    if first.floats:
        return not referring.floats or referring.stage is Stage.REPLACEMENT
    entry = meeting((each for each in first.limits if not (each.stage or each.trails)), first.everywhere)
    return not same_law or entry.isdisjoint(referring.cases) or bool(referring.stage and first.stage)


def _borrowed(part: Sequence[Rule], referring: Rule, case: Case, alone: bool) -> list[Rule]:
    """A part that is applied from elsewhere loses the conditions on which it is usually entered."""
    first = Stage.RHO_CALLS if "rho" in case.facts and referring.stage is Stage.OFFENCE else Stage.REPLACEMENT
    is_decided = alone and referring.stage is Stage.REPLACEMENT  # As in "if it is the cheapest bid, (a) applies".
    worded = [rule for rule in part if rule.claims or rule.doubts]
    entry = [
        limit
        for limit in _opening(part).limits
        if (is_decided or limit.stage < first) and not (limit.trails or limit.unread)
        if all(limit in rule.limits for rule in worded)
    ]
    return [
        replace(
            rule,
            limits=(*referring.limits, *(limit for limit in rule.limits if limit not in entry)),
            opens=rule.opens and rule.stage >= first,
        )
        for rule in part
    ]


def _waits_on_rho(rule: Rule, case: Case) -> bool:
    """Whether all but its condition on RHO's call is met."""
    missed = [limit for limit in rule.limits if case not in limit.cases]
    return bool(missed) and all(limit.stage is Stage.RHO_CALLS for limit in missed)
