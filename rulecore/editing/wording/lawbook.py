"""A text of the Laws, asked what it provides for a situation. It is read by itself, and need match no edition."""

from __future__ import annotations

import re
from collections.abc import Collection, Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property, lru_cache

from rulecore.editing.drafts import published
from rulecore.editing.wording.cases import ANY_PASS, JUDGEMENTS, Case, cases
from rulecore.editing.wording.citations import Citation, effect_cited
from rulecore.editing.wording.claims import Acceptance, Claim, NoRectification, RuledUnder, TreatedAs
from rulecore.editing.wording.conditions import Term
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

_ACCEPTING = re.compile(r"accept|condon|option|\b29|\bstands?\b", re.IGNORECASE)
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
    accepted: Cases  # The same calls, when LHO would accept them.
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
        return bool(settled or self.stated.value in _HANDING_ON) and self.stated.stage is not Stage.REPLACEMENT

    @property
    def is_final(self) -> bool:
        """Whether it can be relied on beside unread words. What holds only until the offender calls again cannot."""
        if self.stated.stage is Stage.REPLACEMENT or isinstance(self.statement.claim, NoRectification):
            return True
        for_now = self.effect is Effect.INFORMATION or (self.effect is Effect.PARTNER and self.stated.value is None)
        return not (for_now or self.stated.clause.isdecimal())

    @property
    def as_extra(self) -> Extra:
        return Extra(self.statement.claim, Quote(self.stated.clause, self.statement.words))

    def overrides(self, other: _Saying) -> bool:
        """The particular overrides the general, and a duty overrides a freedom that it qualifies."""
        mine, theirs = self.stated, other.stated
        if TreatAs.BID in (mine.value, theirs.value):  # The call then leaves this law altogether.
            return mine.value == TreatAs.BID
        if self.rule.prevails != other.rule.prevails:
            return self.rule.prevails
        if self.rule.is_exception != other.rule.is_exception and not (
            self.cases >= other.cases or self.cases <= other.cases
        ):
            return self.rule.is_exception
        if self.effect is Effect.INFORMATION and mine.stage != theirs.stage:
            return mine.stage > theirs.stage
        nothing_more = isinstance(other.statement.claim, NoRectification)
        if mine.value and theirs.value is None and (nothing_more or isinstance(other.statement.claim, Duty)):
            if self.cases <= other.cases:
                return True
            if nothing_more:  # It speaks of what is still to come.
                return mine.value == Must.REPEAT or (self.effect in DUTIES and mine.stage < theirs.stage)
            return mine.stage > theirs.stage
        return self.cases < other.cases and not (theirs.value and mine.value is None and other.overrides(self))


class Lawbook:
    def __init__(self, laws: Sequence[Sequence[Passage]], around: Sequence[Sequence[Passage]], base: Edition) -> None:
        """`around` has the base edition's own words, for laws and clauses that the text takes for granted."""
        self.base, self.situations = base, situations(base)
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
        bearing = (law for law in self._laws if law.number in numbers or law in sending)
        return Cases().union(*(law.cases | law.accepted for law in bearing))

    def provision(self, case: Case) -> Provision:
        if case not in self._provisions:
            self._provisions[case] = self._followed(case)
        return self._provisions[case]

    def _followed(self, case: Case) -> Provision:
        """A call that is not accepted comes under one law for its kind, which may have it ruled as a bid."""
        taking = [law for law in self._laws if case in law.cases]
        by_kind = [law for law in taking if self._is_for_a_kind(law)][:1]
        found = self._provided(case, case, [law for law in taking if not self._is_for_a_kind(law)] + by_kind)
        if case.facts.get("response") == "accepted":
            return self._unless_forbidden(found)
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

    def _unless_forbidden(self, accepted: Provision) -> Provision:
        """The law for a kind of call may take away the option of accepting it."""
        case = accepted.case
        every = [rule for law in self._laws if case in law.accepted for rule in law.rules if not rule.sentence.heading]
        # It may do so in a part that is headed "if the call is not accepted".
        missed = {
            rule: [each for each in rule.limits if case not in each.cases and "response" not in each.about]
            for rule in every
            if not (rule.unread and any("response" in each.facts for each in rule.sentence.conditions))
        }
        rules = [rule for rule, limits in missed.items() if all(each.trails for each in limits)]
        for rule in (rule for rule in rules if not rule.unread):
            denial = Acceptance("lho", "may" if missed[rule] else "may not")  # As in "may accept it unless".
            if any(each.claim == denial for each in rule.sentence.statements):
                extra = Extra(Acceptance("lho", "may not"), Quote(rule.number, rule.sentence.text.rstrip(".")))
                return Provision(case, {Effect.CALL: Stated(None, rule.number)}, (rule.number,), extras=(extra,))
        doubtful = (
            rule for rule in every if (rule in rules or case in rule.cases) and _ACCEPTING.search(rule.sentence.text)
        )
        return replace(accepted, unread=(*accepted.unread, *(quote for rule in doubtful for quote in _quotes(rule))))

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
        kinds = {case.facts["call"] for case in taken} if taken <= refused else set()
        accepted = self.situations.meeting(Term({"response": ("accepted",), "call": tuple(kinds)}))
        return _Law(number, deciding, rules_of(tuple(deciding), self.situations), taken, accepted, self.base)

    def _is_for_a_kind(self, law: _Law) -> bool:
        rules = scopes(self.base)
        return rules.is_whole(law.number) or not rules.is_covered(law.number)

    def _as_bid(self, case: Case, kind: str = "") -> Case:
        """The nearest situation that the law on bids speaks of."""
        kind = kind or {"pass-of-partner": "pass-of-partner"}.get(str(case.facts["call"]), "")
        kind = kind or ("artificial-pass" if case.facts["call"] in ANY_PASS else "bid")
        return _twin(self.situations, case, kind)

    def _provided(
        self, case: Case, ruled_as: Case, laws: Sequence[_Law], sent: bool = False, idle: Collection[Rule] = ()
    ) -> Provision:
        """The `idle` rules are about a replacement call, where there is none to be judged."""
        sayings: list[_Saying] = []
        extras: list[Extra] = []
        unread: dict[bool, list[Quote]] = {False: [], True: []}
        clauses: list[str] = []
        deciding: dict[Stage, str] = {}
        spoken = excepted = False
        direct = {law: [rule for rule in self._direct[law] if rule not in idle] for law in laws}
        for law, rule in (found for each in laws for found in self._in_force(each, direct[each], ruled_as)):
            if rule.opens and not rule.unsure:
                deciding[rule.stage] = rule.number
            only_a_label = rule.sentence.heading or _only_introduces(rule)
            unread[only_a_label] += _quotes(rule)
            excepted = excepted or bool(rule.unread and rule.is_exception and not only_a_label)
            if rule.sentence.heading:
                continue
            if not rule.introduces or (rule.unread and not only_a_label):
                clauses.append(rule.number)
            for statement in () if rule.unread else rule.sentence.statements:
                effects = statement.claim.provides(
                    ruled_as, law.cites, [each.claim for each in rule.sentence.statements]
                )
                if effects is None and not self._referred_to(statement.claim, law, rule):
                    quote = Quote(rule.number, statement.words)
                    # There is no telling what that law does, or what holds for a call that the words do not name.
                    named = statement.claim.calls if isinstance(statement.claim, Duty) else ()
                    other_call = named and ruled_as.facts["call"] not in named
                    if isinstance(statement.claim, Citation | RuledUnder) or other_call:
                        unread[False].append(quote)
                    else:
                        extras.append(Extra(statement.claim, quote))
                for effect, value in (effects or {}).items():
                    if value == TreatAs.BID and (sent or case.facts["call"] == "bid"):
                        continue
                    cited = statement.claim.number if isinstance(statement.claim, Citation) else ""
                    stated = Stated(plain_value(effect, value), rule.number, rule.stage, cited, statement.words)
                    sayings.append(_Saying(effect, stated, statement, rule))
                    spoken = spoken or (effect in (*DUTIES, Effect.TREAT_AS) and law is laws[-1])
        if not idle and (idle := _left_idle(sayings, [rule for law in laws for rule in direct[law]])):
            return self._provided(case, ruled_as, laws, sent, idle)
        if case.facts["turn"] in ("partner", "lho"):
            early = _before_the_replacement(sayings)
            extras += (each.as_extra for each in early)
            sayings = [each for each in sayings if each not in early]
        if excepted:  # An exception that was not read may undo any of it.
            sayings, extras = [], []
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
                    yield law, _unread(rule)
                continue
            if "rho" not in case.facts and any(limit.stage is Stage.RHO_CALLS for limit in rule.limits):
                rule = _unread(rule)
            yield law, rule
            for statement in () if rule.unread or depth > 1 else rule.sentence.statements:
                parts = self._referred_to(statement.claim, law, rule)
                if len({_entered_in(referred) for _, referred in parts}) > 1:
                    continue  # In "A, B or C applies", each still applies only in its own case.
                for other, referred in parts:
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


def _only_introduces(rule: Rule) -> bool:
    return rule.introduces and not _RULING_WORDS.search(rule.sentence.rest())


def _unread(rule: Rule) -> Rule:
    return replace(rule, unread=((rule.number, rule.sentence.text, rule.sentence.text),))


def _quotes(rule: Rule) -> list[Quote]:
    return [Quote(clause, words, rule.sentence.text, source, rule.stage) for clause, words, source in rule.unread]


def _left_idle(sayings: Sequence[_Saying], rules: Sequence[Rule]) -> list[Rule]:
    """Those about the offender's choice of call, if the matter has ended before he has one."""
    ending = [each for each in sayings if each.ends_the_matter and not _is_overridden(each, sayings)]
    repeats = any(each.stated.value == Must.REPEAT for each in ending)
    later = [rule for rule in rules if ending and rule.stage is Stage.REPLACEMENT]
    return [rule for rule in later if rule.floats or (repeats and not any("rho" in each.about for each in rule.limits))]


def _before_the_replacement(sayings: Sequence[_Saying]) -> list[_Saying]:
    """What holds at partner's first turn, and would be hidden by what is said of his next."""
    later = {each.effect for each in sayings if each.stated.stage is Stage.REPLACEMENT and each.stated.value}
    return [
        each
        for each in sayings
        if each.stated.stage is Stage.OFFENCE and not isinstance(each.statement.claim, NoRectification)
        if (each.effect is Effect.PARTNER and each.stated.value and each.effect in later)
        or (each.effect is Effect.INFORMATION and not each.stated.value)
    ]


def _is_overridden(saying: _Saying, sayings: Sequence[_Saying]) -> bool:
    rivals = (each for each in sayings if each.effect is saying.effect and each.stated.value != saying.stated.value)
    return any(rival.overrides(saying) for rival in rivals)


def _named(claim: Claim) -> Sequence[str]:
    return claim.numbers if isinstance(claim, RuledUnder) else [claim.number] if isinstance(claim, Citation) else ()


def _waits_on_rho(rule: Rule, case: Case) -> bool:
    """Whether all but its condition on RHO's call is met."""
    others = [limit for limit in rule.limits if limit.stage is not Stage.RHO_CALLS]
    waits = any(limit.stage is Stage.RHO_CALLS and case not in limit.cases for limit in rule.limits)
    return waits and all(case in limit.cases for limit in others)


def _entered_in(part: Sequence[Rule]) -> Cases:
    first = next((rule for rule in part if not rule.sentence.heading), part[0])
    return first.everywhere.intersection(*(each.cases for each in first.limits if not (each.stage or each.trails)))


def _borrowed(part: Sequence[Rule], referring: Rule, case: Case) -> Iterator[Rule]:
    """A part that is applied from elsewhere loses the conditions on which it is usually entered."""
    first = Stage.RHO_CALLS if "rho" in case.facts and referring.stage is Stage.OFFENCE else Stage.REPLACEMENT
    entry = [limit for rule in part if rule.number == part[0].number for limit in rule.limits if limit.stage < first]
    worded = [rule for rule in part if not (rule.sentence.heading or rule.unsure)]
    entry = [limit for limit in entry if not limit.trails and all(limit in rule.limits for rule in worded)]
    for rule in part:
        kept = tuple(limit for limit in rule.limits if limit not in entry)
        yield replace(rule, limits=(*referring.limits, *kept), opens=rule.opens and rule.stage >= first)


def _settled(sayings: Sequence[_Saying]) -> tuple[dict[Effect, Stated], list[Extra]]:
    """The word that holds on each effect, and those that clash with it."""
    stated: dict[Effect, Stated] = {}
    clashes = []
    # To deny one law's adjusted score leaves another's.
    grounds = {each.stated.law for each in sayings if each.effect is Effect.SCORE and each.stated.value} - {""}
    sayings = [
        each for each in sayings if each.effect is not Effect.SCORE or not grounds or each.stated.law in ("", *grounds)
    ]
    for saying in sorted(sayings, key=lambda each: (each.stated.value is None, -each.stated.stage)):
        if _is_overridden(saying, sayings):
            continue
        if stated.setdefault(saying.effect, saying.stated).value != saying.stated.value:
            clashes.append(saying.as_extra)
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
