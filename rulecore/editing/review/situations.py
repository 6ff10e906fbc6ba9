"""Which rulings change: each situation is put to the old text and to the new, and like answers are gathered in rows."""

from collections.abc import Hashable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property, lru_cache
from typing import Any

from rulecore.editing.lawbook.book import Lawbook, own_words
from rulecore.editing.lawbook.limits import Stage
from rulecore.editing.lawbook.provisions import Provision, Quote, ruled
from rulecore.editing.review.alignment import Law, Pair, law_of
from rulecore.editing.wording.cases import ANY_PASS, ARTIFICIAL, JUDGEMENTS, Case, played_out
from rulecore.editing.wording.numbers import lineage
from rulecore.editing.wording.scopes import scopes
from rulecore.engine.edition import Edition
from rulecore.engine.vocabulary import Value
from rulecore.terms import Effect

Facts = Mapping[str, tuple[Value, ...]]

# The facts that can tell situations apart, in the order in which they become known.
_FACTS = ("call", "in_rotation", "turn", "called", "after_bid", "started", "has_bid", "bound", "called_over", "rho")
_TURNS = ("offender", "rho", "partner", "lho")


@dataclass(frozen=True, eq=False)
class Outcome:
    """One situation under both texts."""

    before: Provision
    after: Provision

    @cached_property
    def effects(self) -> list[Effect]:
        return self.before.differences(self.after)

    @cached_property
    def is_changed(self) -> bool:
        """Whether words that were fully read rule it differently."""
        old, new = set(self.before.extras), set(self.after.extras)
        return bool(self.effects or (new - old and self.before.is_whole) or (old - new and self.after.is_whole))

    @cached_property
    def is_open(self) -> bool:
        """Whether there is no telling: it depends on unread words that have changed, or one text is silent."""
        before, after = self.before, self.after
        same_words = {*before.unread, *before.unread_headings} == {*after.unread, *after.unread_headings}
        return not self.is_changed and not (same_words and before.ruling == after.ruling)

    @property
    def unread(self) -> list[Quote]:
        """The new text's words that were not understood. A heading that has not changed is not held against it."""
        headings = [each for each in self.after.unread_headings if each not in self.before.unread_headings]
        found = [*self.after.unread, *headings]
        if self.before.value(Effect.OFFENDER) or self.before.value(Effect.TREAT_AS):  # There was no call to judge.
            return [each for each in found if each.stage is not Stage.REPLACEMENT] or found
        return found

    @cached_property
    def key(self) -> Hashable:
        if not (self.is_changed or self.is_open):
            return None
        words = frozenset(each.words for each in self.unread)
        if self.is_changed:
            return self.before.ruling, self.after.ruling, bool(words)
        return words or (self.before.ruling, self.after.ruling)


@dataclass(frozen=True, eq=False)
class Row:
    """Situations that are alike under the old text, and alike under the new. The first is the example."""

    facts: Facts
    outcomes: tuple[Outcome, ...]

    @property
    def example(self) -> Outcome:
        return self.outcomes[0]

    @property
    def record(self) -> dict[str, Any]:
        """An auction that goes on as far as either text has conditions."""
        before, after = self.example.before, self.example.after
        stages = [each.stage for side in (before, after) for each in side.stated.values() if each.value]
        named = [name for name in JUDGEMENTS if name in self.facts]
        to_offender = bool(named) or Stage.REPLACEMENT in stages
        return played_out(
            after.case, to_offender or Stage.RHO_CALLS in stages or "rho" in self.facts, to_offender, named
        )

    @property
    def clauses(self) -> list[str]:
        """Those of the new text that decide it. Where it was not read, those that hold the unread words."""
        after = self.example.after
        if not self.example.is_changed:
            return list(dict.fromkeys(each.clause for each in self.example.unread)) or list(after.clauses)
        stating = {*(each.clause for each in after.stated.values() if each.value), *after.deciding.values()}
        stating |= {after.sent_by, *(each.quote.clause for each in after.extras)}
        found = [number for number in after.clauses if number in stating]
        inner = [number for number in found if not any(number in lineage(other)[:-1] for other in found)]
        return inner or list(after.clauses)


@dataclass(frozen=True)
class Rulings:
    old: Lawbook
    new: Lawbook
    outcomes: tuple[Outcome, ...]
    new_laws: Sequence[Law]
    given: frozenset[str]  # The numbers of the passages that either text has.

    @cached_property
    def changed(self) -> tuple[Row, ...]:
        return tuple(row for row in self._rows if row.example.is_changed)

    @cached_property
    def unread(self) -> tuple[Row, ...]:
        return tuple(row for row in self._rows if not row.example.is_changed)

    def keeps_its_reach(self, pair: Pair) -> bool:
        """Whether a passage speaks of the same situations as it did, as far as that can be told."""
        if not (pair.old and pair.new):
            return False
        return self.old.reach.get(pair.old.number) == self.new.reach.get(pair.new.number)

    def kinship(self, was: str, now: str) -> float | None:
        before, after = self.old.reach.get(was), self.new.reach.get(now)
        return len(before & after) / len(before | after) if before and after else None

    def laws_at_odds(self, edition: Edition, old: bool) -> set[str]:
        """The laws in which the old text, or the new, was read to rule otherwise than an edition does."""
        provisions = (outcome.before if old else outcome.after for outcome in self.outcomes)
        return {
            law_of(provision.clauses[-1])
            for provision in provisions
            if self.given.intersection(provision.clauses[-1:])
            and (rules := ruled(provision.case, scopes(edition)))
            and provision.differences(rules)
        }

    @cached_property
    def _rows(self) -> list[Row]:
        families: dict[tuple[int, ...], list[Outcome]] = {}
        for outcome in self.outcomes:
            families.setdefault(_family(outcome.after.case), []).append(outcome)
        rows = (row for _, family in sorted(families.items()) for row in _gathered(family, {}, (*_FACTS, *JUDGEMENTS)))
        return [row for row in rows if not row.example.after.case.stand_in]


def compare_texts(olds: Sequence[Law], news: Sequence[Law], base: Edition) -> Rulings:
    """What neither text gives is taken from the edition's own words."""
    passages = [passage for law in (*olds, *news) for passage in law]
    given = frozenset(passage.number for passage in passages)
    in_part = frozenset(law_of(each.number) for each in passages if each.cited or law_of(each.number) not in given)
    old, new = (_lawbook(tuple(laws), given, in_part, base) for laws in (olds, news))
    touched = {law_of(law[0].number) for law in set(olds) ^ set(news)}
    cases = (old.depending_on(touched) | new.depending_on(touched)) & old.ruled_on & new.ruled_on
    asked = filter(cases.__contains__, new.situations.in_order)
    return Rulings(old, new, tuple(Outcome(old.provision(each), new.provision(each)) for each in asked), news, given)


@lru_cache(maxsize=2)  # An editor goes back again and again with the same old text.
def _lawbook(laws: tuple[Law, ...], given: frozenset[str], in_part: frozenset[str], base: Edition) -> Lawbook:
    own = own_words(base)

    def completed(law: Law) -> Law:
        number = law_of(law[0].number)
        missing = [each for each in own.get(number, ()) if each.number not in given] if number in in_part else []
        return tuple(sorted((*law, *missing), key=lambda each: lineage(each.number))) if missing else law

    absent = own.keys() - set(map(law_of, given))
    return Lawbook(list(map(completed, laws)), [law for number, law in own.items() if number in absent], base)


def _family(case: Case) -> tuple[int, ...]:
    """Rows never mix these. They sort as the law book does."""
    facts = case.facts
    if facts.get("response") != "refused":
        kinds = ("rho-must-pass", "own-turn", "accepted", "", "inadmissible", "breach")
        return (kinds.index(str(facts.get("response", facts["offence"]))),)
    kind = 1 if facts["call"] in ("bid", *ARTIFICIAL) else 0 if facts["call"] in ANY_PASS else 2
    return 3, kind, _TURNS.index(str(facts["turn"]))


def _gathered(outcomes: list[Outcome], facts: Facts, names: Sequence[str]) -> Iterator[Row]:
    """Divide the situations by as few facts as will tell their outcomes apart."""
    needed = [] if _are_told_apart(outcomes, ()) else list(names)
    for name in needed[::-1]:
        if _are_told_apart(outcomes, [each for each in needed if each != name]):
            needed.remove(name)
    if not needed:
        yield from [Row(facts, tuple(outcomes))] if outcomes[0].key else []
        return
    name, rest = needed[0], needed[1:]
    by_value: dict[Value, list[Outcome]] = {}
    for outcome in outcomes:
        by_value.setdefault(outcome.after.case.facts.get(name, False), []).append(outcome)
    groups: dict[tuple[Value, ...], list[Outcome]] = {}
    for value, found in by_value.items():
        alike = next((values for values, others in groups.items() if _are_told_apart(others + found, rest)), ())
        groups[(*alike, value)] = groups.pop(alike, []) + found
    for values, found in groups.items():
        in_order = list(filter(set(found).__contains__, outcomes))
        yield from _gathered(in_order, {**facts, name: values}, rest)


def _are_told_apart(outcomes: Sequence[Outcome], names: Sequence[str]) -> bool:
    """Whether these facts are enough to say what the outcome is."""
    keys: dict[Hashable, Hashable] = {}
    return all(
        keys.setdefault(tuple(each.after.case.facts.get(name, False) for name in names), each.key) == each.key
        for each in outcomes
    )
