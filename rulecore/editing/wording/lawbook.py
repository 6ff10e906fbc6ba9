"""A text of the Laws, asked what it provides for a situation. It is read by itself, and need match no edition."""

from __future__ import annotations

import re
from collections.abc import Collection, Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property, lru_cache

from rulecore.editing.drafts import published
from rulecore.editing.wording.cases import ANY_PASS, JUDGEMENTS, Case, cases
from rulecore.editing.wording.citations import Citation, effect_cited
from rulecore.editing.wording.claims import Claim, NoRectification, RuledUnder, TreatedAs
from rulecore.editing.wording.duties import Duty
from rulecore.editing.wording.numbers import lineage, within
from rulecore.editing.wording.outline import Passage
from rulecore.editing.wording.pasted import tidy
from rulecore.editing.wording.provisions import DUTIES, Extra, Provision, Quote, Stated, plain_value
from rulecore.editing.wording.reach import Cases, Rule, Situations, Stage, rules_of
from rulecore.editing.wording.scopes import scopes
from rulecore.editing.wording.sentences import Statement
from rulecore.engine.edition import Edition
from rulecore.record import EDITIONS
from rulecore.terms import Effect, Must, TreatAs

_HANDING_ON = (TreatAs.BID, TreatAs.CHANGE_OF_CALL)
# Without one of these, the words that open a law can limit it, but can bind nobody.
_RULING_WORDS = re.compile(
    r"\b(?:must|shall|should|oblig|requir|bar|forbid|prohibit|silen|repeat|lead|score|adjust|penal|rectif|inform"
    r"|partner(?!')"
    r"|both|side|vulnerab|law (?!29|30|36)\d)",
    re.IGNORECASE,
)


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


@dataclass(frozen=True, eq=False)
class _Law:
    number: str
    passages: Sequence[Passage]
    rules: list[Rule]
    cases: Cases  # Those that come to this law, before any clause sends them elsewhere.
    cites: Edition  # The edition whose numbers its citations use.


@dataclass(frozen=True)
class _Saying:
    """One sentence's word on one effect."""

    effect: Effect
    stated: Stated
    statement: Statement
    rule: Rule

    @property
    def cases(self) -> Cases:
        return self.rule.cases

    @property
    def ends_the_matter(self) -> bool:
        """Whether it leaves no replacement to be judged."""
        settled = isinstance(self.statement.claim, NoRectification) or (
            self.effect is Effect.OFFENDER and self.stated.value
        )
        return bool(settled) and self.stated.stage is not Stage.REPLACEMENT

    @property
    def is_final(self) -> bool:
        """Whether it can be relied on beside unread words. What holds only until the offender calls again cannot."""
        if self.stated.stage is Stage.REPLACEMENT or isinstance(self.statement.claim, NoRectification):
            return True
        for_now = self.effect is Effect.INFORMATION or (self.effect is Effect.PARTNER and self.stated.value is None)
        return not (for_now or self.stated.clause.isdecimal())

    def overrides(self, other: _Saying) -> bool:
        """The particular overrides the general, and a duty overrides a freedom that it qualifies."""
        mine, theirs = self.stated, other.stated
        if TreatAs.BID in (mine.value, theirs.value):  # The call then leaves this law altogether.
            return mine.value == TreatAs.BID
        if self.rule.is_exception != other.rule.is_exception and not (
            self.cases >= other.cases or self.cases <= other.cases
        ):
            return self.rule.is_exception
        nothing_more = isinstance(other.statement.claim, NoRectification)
        if mine.value and theirs.value is None and (nothing_more or isinstance(other.statement.claim, Duty)):
            if self.cases <= other.cases:
                return True
            if nothing_more:  # It speaks of what is still to come.
                return mine.value == Must.REPEAT or (self.effect in DUTIES and mine.stage < theirs.stage)
            return mine.stage > theirs.stage
        return self.cases < other.cases and not (theirs.value and mine.value is None and other.overrides(self))


class Lawbook:
    def __init__(
        self,
        laws: Sequence[Sequence[Passage]],
        around: Sequence[Sequence[Passage]],
        base: Edition,
        skimming: bool = False,
    ) -> None:
        """`around` has the base edition's own words, for laws and clauses that the text takes for granted."""
        self.base, self.situations, self._skimming = base, situations(base), skimming
        self._given = laws, around
        own = [law for each in laws if (law := self._law(each))]
        self.cites = _edition_cited([rule for law in own for rule in law.rules], base)
        self._laws = [replace(law, cites=self.cites) for law in own]
        self._laws += filter(None, map(self._law, around))
        self._provisions: dict[Case, Provision] = {}

    @cached_property
    def _direct(self) -> dict[_Law, list[Rule]]:
        """A part on the offender's next call that other clauses refer to applies only where they do."""
        claims = (
            (law, rule, each.claim) for law in self._laws for rule in law.rules for each in rule.sentence.statements
        )
        parts = (part for law, rule, claim in claims for _, part in self._referred_to(claim, law, rule))
        referred = {rule for part in parts for rule in part if rule.floats}
        return {law: [rule for rule in law.rules if rule not in referred] for law in self._laws}

    @cached_property
    def skimmed(self) -> Lawbook:
        """The text as if its unknown words were not there. It can only suggest where to look."""
        return Lawbook(*self._given, self.base, skimming=True)

    @cached_property
    def ruled_on(self) -> Cases:
        """The situations for which it has a law. One that is not accepted needs the law for its kind of call."""
        for_a_kind = Cases().union(*(law.cases for law in self._laws if self._is_for_a_kind(law)))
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
                rules = [rule for rule in rules if not rule.sentence.heading] or rules
                if not rules[0].unsure:
                    found.setdefault(number, Cases().union(*(rule.cases for rule in rules)) & law.cases)
        return found

    def depending_on(self, numbers: Collection[str]) -> Cases:
        """The situations on which some laws may bear: their own, and those of any law that sends a call to them."""
        sending = {
            law
            for law in self._laws
            for rule in law.rules
            for claim in (statement.claim for statement in rule.sentence.statements)
            if self._is_for_a_kind(law)
            and (claim == TreatedAs(TreatAs.BID) or any(lineage(n)[0] in numbers for n in _named(claim)))
        }
        return Cases().union(*(law.cases for law in self._laws if law.number in numbers or law in sending))

    def provision(self, case: Case) -> Provision:
        if case not in self._provisions:
            self._provisions[case] = self._followed(case)
        return self._provisions[case]

    def _followed(self, case: Case) -> Provision:
        """A call that is not accepted comes under one law for its kind, which may have it ruled as a bid."""
        taking = [law for law in self._laws if case in law.cases]
        by_kind = [law for law in taking if self._is_for_a_kind(law)][:1]
        found = self._provided(case, case, [law for law in taking if not self._is_for_a_kind(law)] + by_kind)
        sending = found.stated.get(Effect.TREAT_AS)
        if not (sending and sending.value == TreatAs.BID):
            return found
        as_bid = self._as_bid(case)
        laws = [law for law in self._laws if self._is_for_a_kind(law) and self._as_bid(case, "bid") in law.cases]
        then = self._provided(case, as_bid, laws[:1], sent=True)
        return replace(
            then,
            sent_by=sending.clause,
            clauses=(sending.clause, *then.clauses) if then.clauses else (),
            unread=(*(each for each in found.unread if each.clause == sending.clause), *then.unread),
        )

    def _law(self, passages: Sequence[Passage]) -> _Law | None:
        """None for a law that rules on none of the situations."""
        number, rules = lineage(passages[0].number)[0], scopes(self.base)
        title = rules_of((replace(passages[0], body=""),), self.situations) if passages[0].number == number else []
        refused = Cases(case for case in self.situations.all if case.facts.get("response") == "refused")
        titled = [rule.cases & refused for rule in title if rule.opens and not rule.sentence.statements]
        about = {name for rule in title for limit in rule.limits for name in limit.about}
        if titled and about == {"call", "in_rotation"} and (rules.is_whole(number) or not rules.is_covered(number)):
            taken = titled[0]
        elif rules.is_covered(number):
            taken = Cases(rules.governed(number)) & self.situations.all
        else:
            return None
        if any(case.facts["call"] == "bid" for case in taken) and not any(c.facts["call"] == "pass" for c in taken):
            taken = Cases(case for case in taken if case.facts["call"] not in ANY_PASS)  # Those have to be sent.
        cited_only = {
            clause.number for clause in self.base.clauses.values() if clause.role and not rules.is_whole(number)
        }
        deciding = [each for each in passages if each.number not in cited_only]
        return _Law(number, deciding, rules_of(tuple(deciding), self.situations, self._skimming), taken, self.base)

    def _is_for_a_kind(self, law: _Law) -> bool:
        rules = scopes(self.base)
        return rules.is_whole(law.number) or not rules.is_covered(law.number)

    def _as_bid(self, case: Case, kind: str = "") -> Case:
        """The nearest situation that the law on bids speaks of."""
        kind = kind or {"pass-of-partner": "pass-of-partner"}.get(str(case.facts["call"]), "")
        kind = kind or ("artificial-pass" if case.facts["call"] in ANY_PASS else "bid")
        return _twin(self.situations, case, kind)

    def _provided(self, case: Case, ruled_as: Case, laws: Sequence[_Law], sent: bool = False) -> Provision:
        sayings: list[_Saying] = []
        extras: list[Extra] = []
        unread: dict[bool, list[Quote]] = {False: [], True: []}
        clauses: list[str] = []
        deciding: dict[Stage, str] = {}
        spoken = False
        for law, rule in (found for each in laws for found in self._in_force(each, self._direct[each], ruled_as)):
            if rule.opens and not rule.unsure:
                deciding[rule.stage] = rule.number
            only_a_label = rule.sentence.heading or _only_introduces(rule, law)
            unread[only_a_label] += (Quote(*each, rule.sentence.text) for each in rule.unread)
            if rule.sentence.heading:
                continue
            if rule.number != law.number or (rule.unread and not only_a_label):
                clauses.append(rule.number)
            for statement in () if rule.unread else rule.sentence.statements:
                effects = statement.claim.provides(
                    ruled_as, law.cites, [each.claim for each in rule.sentence.statements]
                )
                if effects is None and not self._referred_to(statement.claim, law, rule):
                    quote = Quote(rule.number, statement.words)
                    if isinstance(statement.claim, Citation | RuledUnder):
                        unread[False].append(quote)  # There is no telling what that law does.
                    else:
                        extras.append(Extra(statement.claim, quote))
                for effect, value in (effects or {}).items():
                    if value == TreatAs.BID and (sent or case.facts["call"] == "bid"):
                        continue
                    cited = statement.claim.number if isinstance(statement.claim, Citation) else ""
                    stated = Stated(plain_value(effect, value), rule.number, rule.stage, cited, statement.words)
                    sayings.append(_Saying(effect, stated, statement, rule))
                    spoken = spoken or (effect in (*DUTIES, Effect.TREAT_AS) and law is laws[-1])
        if any(each.ends_the_matter for each in sayings):
            sayings = [each for each in sayings if not each.rule.floats]
        stated_effects, clashes = _settled([each for each in sayings if each.is_final] if unread[False] else sayings)
        if any(self._is_for_a_kind(law) for law in laws) and not (spoken or extras or unread[False]):
            clauses = []
        elif (handed_on := stated_effects.get(Effect.TREAT_AS)) and handed_on.value in _HANDING_ON:
            stated_effects, clauses, extras, clashes = {Effect.TREAT_AS: handed_on}, [handed_on.clause], [], []
        return Provision(
            case,
            stated_effects,
            tuple(dict.fromkeys(clauses or [each.clause for each in stated_effects.values() if spoken])),
            deciding,
            extras=tuple(dict.fromkeys((*extras, *clashes))),
            unread=tuple(dict.fromkeys(unread[False])),
            unread_headings=tuple(dict.fromkeys(unread[True])),
        )

    def _in_force(self, law: _Law, rules: Iterable[Rule], case: Case, depth: int = 0) -> Iterator[tuple[_Law, Rule]]:
        """The sentences that speak of a case, each followed by those that it refers to."""
        for rule in rules:
            if case not in rule.cases:
                # What RHO calls at a later turn is a fact that no situation has.
                if rule.stage and "rho" not in case.facts and _waits_on_rho(rule, case):
                    yield law, replace(rule, unread=((rule.number, rule.sentence.text),))
                continue
            if "rho" not in case.facts and _waits_on_rho(rule, case):
                rule = replace(rule, unread=((rule.number, rule.sentence.text),))
            yield law, rule
            for statement in () if rule.unread or depth > 1 else rule.sentence.statements:
                for other, referred in self._referred_to(statement.claim, law, rule):
                    if not within(referred[0].number, rule.number):  # Its own parts apply without being sent to.
                        yield from self._in_force(other, _borrowed(referred, rule, case), case, depth + 1)

    def _referred_to(self, claim: Claim, law: _Law, rule: Rule) -> list[tuple[_Law, list[Rule]]]:
        """The sentences that "as in A2(a)" or "Law 31B applies" brings in."""
        numbers: Sequence[str] = ()
        if isinstance(claim, RuledUnder) and not claim.denied:
            numbers = claim.numbers
        elif isinstance(claim, Citation) and claim.mode in ("applies", "see") and not claim.topics:
            numbers = [claim.number]
        part = lineage(rule.number)[:2][-1]
        numbers = [part + number if len(number) == 1 else number for number in numbers]  # As in "3 below".
        found = [
            (other, [each for each in other.rules if within(each.number, number)])
            for number in numbers
            for other in self._laws
            if len(lineage(number)) > 1 and other.number == lineage(number)[0] and self._is_for_a_kind(other)
        ]
        return found if found and all(rules for _, rules in found) and self._is_for_a_kind(law) else []


def _only_introduces(rule: Rule, law: _Law) -> bool:
    return rule.number == law.number and not _RULING_WORDS.search(rule.sentence.rest())


def _named(claim: Claim) -> Sequence[str]:
    return claim.numbers if isinstance(claim, RuledUnder) else [claim.number] if isinstance(claim, Citation) else ()


def _waits_on_rho(rule: Rule, case: Case) -> bool:
    """Whether all but its condition on RHO's call is met."""
    others = [limit for limit in rule.limits if limit.stage is not Stage.RHO_CALLS]
    return len(others) < len(rule.limits) and all(case in limit.cases for limit in others)


def _borrowed(part: Sequence[Rule], referring: Rule, case: Case) -> Iterator[Rule]:
    """A part that is applied from elsewhere loses the conditions on which it is usually entered."""
    first = Stage.RHO_CALLS if "rho" in case.facts and referring.stage is Stage.OFFENCE else Stage.REPLACEMENT
    entry = [limit for rule in part if rule.number == part[0].number for limit in rule.limits if limit.stage < first]
    for rule in part:
        kept = tuple(limit for limit in rule.limits if limit not in entry)
        yield replace(rule, limits=(*referring.limits, *kept), opens=rule.opens and rule.stage >= first)


def _settled(sayings: Sequence[_Saying]) -> tuple[dict[Effect, Stated], list[Extra]]:
    """The word that holds on each effect, and those that clash with it."""
    stated: dict[Effect, Stated] = {}
    clashes = []
    for saying in sorted(sayings, key=lambda each: each.stated.value is None):
        rivals = [each for each in sayings if each.effect is saying.effect and each.stated.value != saying.stated.value]
        if any(rival.overrides(saying) for rival in rivals):
            continue
        if stated.setdefault(saying.effect, saying.stated).value != saying.stated.value:
            clashes.append(Extra(saying.statement.claim, Quote(saying.stated.clause, saying.statement.words)))
    # "No further rectification" after a duty leaves the call a withdrawn one, and so unauthorized information.
    denied = any(
        each.effect is Effect.INFORMATION and not isinstance(each.statement.claim, NoRectification) for each in sayings
    )
    if not denied and any(stated[effect].value for effect in DUTIES if effect in stated):
        stated.pop(Effect.INFORMATION, None)
    return stated, clashes


@lru_cache(maxsize=1024)
def _twin(among: Situations, case: Case, kind: str) -> Case:
    def likeness(other: Case) -> list[bool]:
        names = ("response", "turn", "called", "rho", *JUDGEMENTS, "after_bid", "has_bid")
        return [other.facts.get(name, False) == case.facts.get(name, False) for name in names]

    if case.facts["call"] == kind:
        return case
    return max((other for other in among.in_order if other.facts["call"] == kind), key=likeness)


def _edition_cited(rules: Sequence[Rule], base: Edition) -> Edition:
    """Laws change their numbers: the 2007 Law 23 is the 2017 Law 72C."""
    cited = [each.claim for rule in rules for each in rule.sentence.statements if isinstance(each.claim, Citation)]
    editions = (base, *(published(name).edition for name in EDITIONS))
    return max(editions, key=lambda edition: sum(bool(effect_cited(claim.number, edition)) for claim in cited))
