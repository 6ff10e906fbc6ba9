"""The conditions that are in force as a law is read, and how a new one stands to them."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from itertools import takewhile

from rulecore.editing.lawbook.branches import Premise
from rulecore.editing.lawbook.circumstances import CLAUSE, HARMED, MUST_PASS, OTHERWISE
from rulecore.editing.lawbook.limits import Cases, Limit, Situations, Stage, limits_of, meeting, none_of, one_of
from rulecore.editing.lawbook.rules import Rule
from rulecore.editing.wording.conditions import Condition, Term
from rulecore.editing.wording.duties import Duty

Limits = tuple[Limit, ...]


class Universe:
    """The situations that one law might speak of, and those that each of its conditions picks out."""

    def __init__(self, situations: Situations, kinds: frozenset[str], ahead: Mapping[str, Limits]) -> None:
        """`ahead` has `opening` from an earlier reading, for a condition that names a later passage."""
        self.situations, self.everywhere, self.kinds, self._ahead = situations, situations.all, kinds, ahead
        own = Term({"call": tuple(kinds), "response": ("refused", "accepted")})
        self.own = situations.meeting(own) if kinds else situations.all
        self.opening: dict[str, Limits] = {}  # All that is in force where each passage starts to rule.
        self.looked_ahead = False
        self._passing: dict[str, Cases] = {}  # Where each player has been made to pass.

    def limits(self, premises: Sequence[Premise]) -> list[Limit]:
        return limits_of(premises, self.limit, self.everywhere)

    def limit(self, condition: Condition) -> Limit:
        """Where a term is unsettled, our reading holds."""
        return one_of([[self._met(term)] for term in condition.terms if not term.unsettled], self.everywhere)

    def unread(self, *words: str) -> Limit:
        return Limit(self.everywhere, frozenset(), unread=words)

    def goes_without_saying(self, limit: Limit) -> bool:
        """A law for a kind of call speaks of those that were not accepted, unless it says that they were."""
        if limit.unread or HARMED in limit.about:
            return False
        refused = self.own & self.situations.meeting(Term({"response": ("refused",)}))
        only_names_it = bool(self.kinds) and limit.about <= {"response", "call", "legal", "offence"}
        return limit.cases == self.everywhere or (only_names_it and refused <= limit.cases)

    def note_duties(self, rule: Rule) -> None:
        for duty in (claim for claim in rule.claims if isinstance(claim, Duty)):
            for who in duty.who:
                passing = self._passing.get(who, Cases())
                if duty.action == "pass":
                    self._passing[who] = passing | rule.cases
                elif rule.cases < passing:
                    self._passing[who] = passing - rule.cases

    def _met(self, term: Term) -> Limit:
        values = [str(value) for value in term.facts[term.about]]
        if term.about == CLAUSE:
            self.looked_ahead = self.looked_ahead or any(each not in self.opening for each in values)
            named = [self.opening.get(each, self._ahead.get(each, ())) for each in values]
            if not all(named):
                return self.unread(", ".join(values))
            return (none_of if term.negated else one_of)(named, self.everywhere)
        if term.about == MUST_PASS:  # Partner's duty is known only once the offender has called again.
            cases = Cases().union(*(self._passing.get(each, ()) for each in values))
            return Limit(cases, frozenset(["comparable" if "partner" in values else MUST_PASS]))
        if term.about in (OTHERWISE, HARMED):
            return Limit(self.everywhere, frozenset([HARMED] if term.about == HARMED else []))
        if not self.situations.facts.issuperset(term.facts):
            return self.unread("a call by another player")
        return Limit(self.situations.meeting(term), frozenset(term.facts))


@dataclass
class _Alternatives:
    """Conditions that stand side by side, under the same others. "Otherwise" means none of them."""

    base: Limits
    each: list[Sequence[Limit]] = field(default_factory=list)


class Scope:
    """For one passage."""

    def __init__(self, universe: Universe, above: Limits, elders: Sequence[Sequence[Limit]]) -> None:
        """`elders` has the conditions that set apart each of the passages before it in its list."""
        self.universe = universe
        self.above = above
        self.standing = above  # What is in force for a sentence with no conditions of its own.
        self.binds = False  # A duty has been imposed under those.
        self._elders = list(takewhile(bool, reversed(elders)))
        self._alternatives: list[_Alternatives] = []

    @property
    def last_alternatives(self) -> Sequence[Sequence[Limit]]:
        return self._alternatives[-1].each if self._alternatives else ()

    def join_the_cases(self) -> None:
        """After "in either case", the last conditions that had an alternative are no longer in force.

        At the start of a passage it means the cases of the passages before it, which may not be all that there are.
        """
        several = [each for each in self._alternatives if len(each.each) > 1] or self._alternatives
        if several:
            self.standing = several[-1].base
        elif len(self._elders) > 1 and self.standing == self.above:
            cases = one_of(self._elders, self.universe.everywhere)
            is_narrower = cases.stage is Stage.OFFENCE and not meeting(self.above, self.universe.own) <= cases.cases
            self.standing = (*self.above, *[cases] * is_narrower)

    def end_the_sentence(self) -> None:
        """A later "otherwise" does not go back to an aside such as "unless it is inadmissible"."""
        if any(limit.trails and limit.about == {"offence"} for own in self.last_alternatives for limit in own):
            self._alternatives.pop()

    def under(self, base: Limits, premises: Sequence[Premise], trailing: bool = False) -> tuple[Limits, Limits]:
        """Those of `base` that stay in force beside some new conditions, and then the new ones."""
        universe = self.universe
        said = universe.limits(premises)
        own = [limit for limit in said if not universe.goes_without_saying(limit)]
        excepts = "unless" in premises[0].links
        stated = [] if excepts else own
        if otherwise := next((c for each in premises for c in each.conditions if c.about(OTHERWISE)), None):
            base, rest = self._otherwise(base, str(otherwise.terms[0].facts[OTHERWISE][0]))
            own = [rest, *own]
        spoken = meeting(own, universe.own)
        is_elsewhere = any("turn" in limit.about for limit in stated) and not meeting(self.above, spoken)
        if is_elsewhere and _is_judged(base):  # It is for the offences at another turn that refer to this part.
            own = [replace(limit, trails=True) for limit in own]
        else:
            giving_way = () if trailing and _is_judged(base) else stated
            base = tuple(limit for limit in base if not (limit.heads and self._gives_way(limit, giving_way)))
            base = base if trailing else self._without_rivals(base, own, spoken)
        asides = [replace(limit, trails=excepts) for limit in said if limit.about == {"offence"}]
        self._record(base, own or asides)
        return base, tuple(own)

    def _without_rivals(self, base: Limits, own: Sequence[Limit], spoken: Cases) -> Limits:
        """A condition that the new ones rule out was their alternative."""
        while len(base) > len(self.above) and spoken and not meeting(base, spoken):
            base = base[:-1]
        # A second kind of replacement that goes free is not a case of the first.
        if _is_judged(own) and not self.binds and _is_judged(base[len(self.above) :][-1:]):
            return base[:-1]
        return base

    def _gives_way(self, heading: Limit, own: Sequence[Limit]) -> bool:
        """A heading does so to words that speak of the same facts, and go beyond it."""
        alike = [limit for limit in own if limit.about & heading.about]
        covers_it = heading.about <= {name for limit in alike for name in limit.about}
        goes_beyond = covers_it and not meeting(alike, self.universe.own) <= heading.cases
        return bool(alike and (heading.unread or goes_beyond))

    def _record(self, base: Limits, own: Sequence[Limit]) -> None:
        if not own:
            return
        self._alternatives = [each for each in self._alternatives if len(each.base) <= len(base)]
        if not (self._alternatives and self._alternatives[-1].base == base):
            self._alternatives.append(_Alternatives(base))
        self._alternatives[-1].each.append(own)

    def _otherwise(self, base: Limits, about: str) -> tuple[Limits, Limit]:
        """None of the last conditions in this passage, or else none of those in the passages before it."""
        is_general = not any(limit.tells for limit in base)
        wanted = {"call": [Stage.REPLACEMENT, Stage.RHO_CALLS], "rho": [Stage.RHO_CALLS]}.get(about, [])
        for stage in [*wanted, *[None] * (about != "call" or is_general)]:
            for each in reversed([_Alternatives(self.above, list(self._elders)), *self._alternatives]):
                if fitting := [own for own in each.each if stage in (None, *(limit.stage for limit in own))]:
                    turn = [limit for limit in fitting[-1] if stage is Stage.RHO_CALLS and limit.stage < stage]
                    return (*each.base, *turn), none_of(fitting, self.universe.everywhere)
        # At the start of a law it means that the call was not accepted.
        return base, self.universe.unread(*["otherwise"] * (not (is_general and self.universe.kinds)))


def _is_judged(limits: Sequence[Limit]) -> bool:
    return any(limit.stage is Stage.REPLACEMENT for limit in limits)
