"""A text of the Laws, asked what it provides for a situation. It is read by itself, and need match no edition."""

from __future__ import annotations

from collections.abc import Collection, Sequence
from dataclasses import replace
from functools import cached_property, lru_cache

from rulecore.editing.drafts import published
from rulecore.editing.lawbook.circumstances import kinds_of
from rulecore.editing.lawbook.groups import UNSETTLED_PASS, grouped
from rulecore.editing.lawbook.hearing import provided, unless_forbidden
from rulecore.editing.lawbook.limits import Cases, Situations
from rulecore.editing.lawbook.provisions import Provision
from rulecore.editing.lawbook.reach import rules_of
from rulecore.editing.lawbook.references import Law, References
from rulecore.editing.lawbook.rules import Rule
from rulecore.editing.lawbook.words import words_of
from rulecore.editing.wording.cases import ANY_PASS, JUDGEMENTS, Case, cases
from rulecore.editing.wording.citations import Citation, effect_cited
from rulecore.editing.wording.claims import Claim, RuledUnder, TreatedAs
from rulecore.editing.wording.conditions import Term
from rulecore.editing.wording.numbers import lineage
from rulecore.editing.wording.outline import Passage
from rulecore.editing.wording.pasted import tidy
from rulecore.editing.wording.scopes import scopes
from rulecore.engine.edition import Edition
from rulecore.record import EDITIONS
from rulecore.terms import Effect, TreatAs


@lru_cache(maxsize=2)
def situations(edition: Edition) -> Situations:
    """One case for each set of facts, the simplest first."""
    distinct: dict[object, Case] = {}
    for case in cases(edition):
        if case.facts["legal"]:
            distinct.setdefault(case.situation, case)
    return Situations(distinct.values())


@lru_cache(maxsize=2)
def own_words(edition: Edition) -> dict[str, tuple[Passage, ...]]:
    """An edition's own wording of each law that the situations meet."""
    laws: dict[str, tuple[Passage, ...]] = {}
    for clause in edition.clauses.values():
        if scopes(edition).is_met(clause.number) and scopes(edition).is_covered(clause.law):
            passage = Passage(clause.number, body=" ".join(tidy(clause.wording).split()))
            laws[clause.law] = (*laws.get(clause.law, ()), passage)
    return laws


class Lawbook:
    def __init__(self, laws: Sequence[Sequence[Passage]], around: Sequence[Sequence[Passage]], base: Edition) -> None:
        """`around` has the base edition's own words, for laws and clauses that the text takes for granted."""
        self.base, self.situations = base, situations(base)
        own = [law for each in laws if (law := self._law(each))]
        self.cites = _edition_cited([rule for law in own for rule in law.rules], base)
        self._laws = [replace(law, cites=self.cites) for law in own]
        self._laws += filter(None, map(self._law, around))
        self._references = References(self._laws)
        self._provisions: dict[Case, Provision] = {}

    @cached_property
    def ruled_on(self) -> Cases:
        """The situations for which it has a law. One that is not accepted needs the law for its kind of call."""
        for_a_kind = Cases().union(*(law.cases for law in self._laws if law.is_for_a_kind))
        others = (case for law in self._laws for case in law.cases if case.facts.get("response") != "refused")
        return for_a_kind.union(others)

    @cached_property
    def passages(self) -> set[str]:
        """The numbers of those that are put to the situations."""
        return {each for law in self._laws for passage in law.passages for each in lineage(passage.number)}

    @cached_property
    def reach(self) -> dict[str, Cases]:
        """The situations that each passage speaks of, where that is known."""
        found: dict[str, Cases] = {}
        for law in self._laws:
            for number in {rule.number for rule in law.rules}:
                rules = [rule for rule in law.rules if rule.number == number]
                rules = [rule for rule in rules if not rule.is_label] or rules[-1:]
                if not rules[0].unsure:
                    found.setdefault(number, Cases().union(*(rule.cases for rule in rules)) & law.cases)
        return found

    @cached_property
    def leaves_a_pass_unsettled(self) -> bool:
        """Whether it speaks of a pass of "an artificial call", without saying whose."""
        sources = {
            rule.source for law in self._laws for rule in law.rules if rule.claims and "artificial" in rule.source
        }
        return any(UNSETTLED_PASS in word.values for text in sources for word in grouped(words_of(text)))

    def depending_on(self, numbers: Collection[str]) -> Cases:
        """The situations on which some laws may bear: their own, and those of any law that sends a call to them."""
        sending = {
            law
            for law in self._laws
            for rule in law.rules
            for claim in rule.claims
            if law.is_for_a_kind
            and (claim == TreatedAs(TreatAs.BID) or any(lineage(each)[0] in numbers for each in _named(claim)))
        }
        bearing = (law for law in self._laws if law.number in numbers or law in sending)
        return Cases().union(*(law.cases | law.accepted for law in bearing))

    def provision(self, case: Case) -> Provision:
        if case not in self._provisions:
            self._provisions[case] = self._followed(case)
        return self._provisions[case]

    def _followed(self, case: Case) -> Provision:
        """A call out of rotation comes under one law for its kind, which may have it ruled as a bid."""
        general = [law for law in self._laws if case in law.cases and not law.is_for_a_kind]
        found = provided(case, case, general + self._for_its_kind(case), self._references)
        if case.facts.get("response") == "accepted":
            return unless_forbidden(found, self._laws)
        sending = found.stated.get(Effect.TREAT_AS)
        if not (sending and sending.value == TreatAs.BID):
            return found
        kind = case.facts["call"]
        nearest = "pass-of-partner" if kind == "pass-of-partner" else "artificial-pass" if kind in ANY_PASS else "bid"
        on_bids = self._for_its_kind(_twin(self.situations, case, "bid"))
        then = provided(case, _twin(self.situations, case, nearest), on_bids, self._references, sent=True)
        return replace(
            then,
            sent_by=sending.clause,
            clauses=(sending.clause, *then.clauses) if then.clauses else (),
            unread=(*(each for each in found.unread if each.clause == sending.clause), *then.unread),
        )

    def _for_its_kind(self, case: Case) -> list[Law]:
        return [law for law in self._laws if law.is_for_a_kind and (case in law.cases or case in law.accepted)][:1]

    def _law(self, passages: Sequence[Passage]) -> Law | None:
        """None for a law that rules on none of the situations. One with a new number is known by its title."""
        number, rules = lineage(passages[0].number)[0], scopes(self.base)
        is_for_a_kind = rules.is_whole(number) or not rules.is_covered(number)
        title = [word.symbol for word in words_of(passages[0].heading)] if passages[0].number == number else []
        titled = self.situations.meeting(Term({"response": ("refused",), "call": tuple(kinds_of(title))}))
        if is_for_a_kind and titled and "oor" in title:
            taken = titled
        elif rules.is_covered(number):
            taken = Cases(rules.governed(number)) & self.situations.all
        else:
            return None
        names = {str(case.facts["call"]) for case in taken} if is_for_a_kind else set()
        if "bid" in names and "pass" not in names:  # A pass that is ruled as a bid has to be sent here.
            names = names.difference(ANY_PASS)
            taken = Cases(case for case in taken if case.facts["call"] in names)
        only_cited = {clause.number for clause in self.base.clauses.values() if clause.role and not is_for_a_kind}
        deciding = tuple(each for each in passages if each.number not in only_cited)
        accepted = self.situations.meeting(Term({"response": ("accepted",), "call": tuple(names)}))
        found = rules_of(deciding, self.situations, kinds_of(list(names))) if deciding else []
        return Law(number, deciding, found, taken, accepted, is_for_a_kind, self.base)


def _named(claim: Claim) -> Sequence[str]:
    return claim.numbers if isinstance(claim, RuledUnder) else [claim.number] if isinstance(claim, Citation) else ()


@lru_cache(maxsize=1024)
def _twin(among: Situations, case: Case, kind: str) -> Case:
    """The situation that is most like another, with another kind of call."""

    def likeness(other: Case) -> list[bool]:
        names = ("response", "turn", "called", "rho", *JUDGEMENTS, "after_bid", "has_bid")
        return [other.facts.get(name, False) == case.facts.get(name, False) for name in names]

    if case.facts["call"] == kind:
        return case
    return max((other for other in among.in_order if other.facts["call"] == kind), key=likeness)


def _edition_cited(rules: Sequence[Rule], base: Edition) -> Edition:
    """Laws change their numbers: the 2007 Law 23 is the 2017 Law 72C."""
    cited = [claim for rule in rules for claim in rule.claims if isinstance(claim, Citation)]
    editions = (base, *(published(name).edition for name in EDITIONS))
    return max(editions, key=lambda edition: sum(bool(effect_cited(claim.number, edition)) for claim in cited))
