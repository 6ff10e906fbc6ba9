"""Where two editions rule differently, and which clause is the cause."""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, field
from itertools import takewhile

from rulecore.editing.diff.pairing import coverage
from rulecore.editing.diff.situations import Opening, walk
from rulecore.engine.edition import Branch, Clause, Edition
from rulecore.engine.score import grounds
from rulecore.engine.vocabulary import EFFECTS, MOMENTS
from rulecore.ruling import Ruling
from rulecore.selection.account import account
from rulecore.statements import Kind, Point, Reminder, Statement

# The part of a ruling in which each effect shows. Any other effect steers the auction, and can show anywhere.
_SHOWS_IN = {
    "offender": "duties",
    "partner": "duties",
    "information": "information",
    "lead": "lead",
    "forbid": "lead",
    "require": "lead",
    "score": "score",
}

# An edition may lack the clauses that these cite, and yet rule the same.
_TIME_LIMITS = (Reminder(Point.DOUBLE_FOUND_LATE), Reminder(Point.CARDS_PUT_AWAY))

_Blame = tuple[Branch, Branch, Ruling, Ruling]


@dataclass
class Difference:
    """One branch gives way to another. `before` and `after` are the rulings on a simplest auction that shows it."""

    old: Branch
    new: Branch
    before: Ruling
    after: Ruling
    clause: Clause  # Where to look: in the new edition, unless it has been removed.
    openings: dict[Opening, None] = field(default_factory=dict)  # A set, in order.
    by_way_of: set[str] = field(default_factory=set)  # The clauses that send a ruling here.
    old_applied: set[str] = field(default_factory=set)  # Every clause that applies where this difference shows.
    new_applied: set[str] = field(default_factory=set)

    @property
    def effects(self) -> list[str]:
        return _changed_effects(self.old, self.new)


def find_differences(
    old: Edition, new: Edition, pairs: Mapping[str, str], openings: Iterable[Opening]
) -> tuple[list[Difference], int]:
    """The differences, in the order of the new edition's clauses, and the number of rulings compared."""
    intact = _intact(old, new, pairs)
    successors = {pairs.get(number): branch for number, branch in _by_number(new).items() if number not in intact}
    found: dict[tuple[str, str], Difference] = {}
    spare: dict[tuple[str, str], Difference] = {}  # For want of an auction in which the branches themselves apply.
    compared = 0
    for opening in openings:
        rulings = list(walk(opening, old, new))
        compared += len(rulings)
        explained, unexplained = _explained(rulings, intact)
        kept = found if explained else spare
        for old_branch, new_branch, before, after in explained or unexplained[:1]:
            # A ruling comes to an intact branch only because the one that used to apply has changed.
            blamed = successors.get(old_branch.number, new_branch) if new_branch.number in intact else new_branch
            fresh = Difference(old_branch, new_branch, before, after, _blamed(old_branch, blamed, pairs))
            difference = kept.setdefault((old_branch.number, new_branch.number), fresh)
            if _intricacy(before) < _intricacy(difference.before):
                difference.before, difference.after = before, after
            difference.openings[opening] = None
            difference.by_way_of.update(_senders(after, new_branch))
            difference.old_applied.update(before.table.laws)
            difference.new_applied.update(after.table.laws)
    order = list(new.clauses)
    return sorted((spare | found).values(), key=lambda difference: order.index(difference.new.number)), compared


def _intricacy(ruling: Ruling) -> tuple[bool, int]:
    return bool(ruling.table.unsettled), len(ruling.record.entries)


def outcome(ruling: Ruling) -> dict[str, object]:
    """What a ruling does, with no clause's number or words. What it foretells of information and leads counts."""
    facts, statements = ruling.facts(), account(ruling.table)

    def said(kind: Kind) -> set[Statement]:
        return {each for each in statements if each.kind is kind and each not in _TIME_LIMITS}

    return {
        "course": [facts[key] for key in ("turn", "auction", "contract", "declarer")],
        "open": {point["id"] for point in facts["unsettled"]},
        "duties": facts["duties"],
        "information": (facts["unauthorized_for"], said(Kind.INFORMATION)),
        "lead": (facts["leads"], set() if ruling.table.over else said(Kind.LEAD)),
        "score": (said(Kind.REMINDER), {ground.test for ground in grounds(ruling.table) if ground.cards}),
        "cards": (facts["penalty_cards"], bool(ruling.table.play and ruling.table.play.lead)),
    }


def _explained(
    rulings: Iterable[tuple[Ruling, Ruling]], intact: Mapping[str, str]
) -> tuple[list[_Blame], list[_Blame]]:
    """Each pair of rulings that differ, with the branches that account for it; then those with only a likely cause."""
    explained, unexplained = [], []
    for before, after in rulings:
        was, now = outcome(before), outcome(after)
        parts = {part for part in was if was[part] != now[part]}
        if not parts:
            continue
        # Between two intact branches, the choice is the result of an earlier difference and not a cause.
        suspects = [
            (old, new, before, after)
            for old, new in _decisions(before, after)
            if _changed_effects(old, new) and not (new.number in intact and old.number in intact.values())
        ]
        causes = [each for each in suspects if _shows(each[0], each[1], parts)]
        explained += causes
        if not causes:
            unexplained.append(suspects[0] if suspects else (*_likely(before, after, parts), before, after))
    return explained, unexplained


def _likely(before: Ruling, after: Ruling, parts: set[str]) -> tuple[Branch, Branch]:
    """A ruling foretells the lead restriction before any clause on leads has applied."""
    old, new = before.table.edition, after.table.edition
    leads = (
        (was, now)
        for facts, now in (new.forks("lead", {}) if parts == {"lead"} else ())
        for _, was in old.forks("lead", facts)
        if was.effects != now.effects
    )
    return next(leads, (_taken(before)[-1], _taken(after)[-1]))


def _shows(old: Branch, new: Branch, parts: set[str]) -> bool:
    return any(name not in _SHOWS_IN or _SHOWS_IN[name] in parts for name in _changed_effects(old, new))


def _changed_effects(old: Branch, new: Branch) -> list[str]:
    return [name for name in EFFECTS if old.effects.get(name) != new.effects.get(name)]


def _decisions(before: Ruling, after: Ruling) -> Iterator[tuple[Branch, Branch]]:
    """The branches that two rulings took at the same moments."""
    taken = _taken(before), _taken(after)
    for moment in MOMENTS:
        old, new = ([branch for branch in branches if branch.clauses[0].at == moment] for branches in taken)
        if not MOMENTS[moment].conditions and (old or new):  # Such a branch is not cited where it does nothing.
            yield before.table.edition.branches[moment][0], after.table.edition.branches[moment][0]
        else:
            yield from zip(old, new, strict=False)


def _taken(ruling: Ruling) -> list[Branch]:
    branches = _by_number(ruling.table.edition)
    return [branches[number] for number in ruling.table.laws if number in branches]


def _senders(ruling: Ruling, branch: Branch) -> Iterator[str]:
    """The clauses that handed a ruling on, until it came to a branch. Every call that is refused passes through 29B."""
    for earlier in takewhile(lambda each: each.number != branch.number, _taken(ruling)):
        for effect in ("lead",) if branch.moment == "lead" else ("treat_as", "next"):
            if earlier.effects.get(effect) not in (None, "cancelled", "in-rotation"):
                yield earlier.source(effect)


def _by_number(edition: Edition) -> dict[str, Branch]:
    return {branch.number: branch for branches in edition.branches.values() for branch in branches}


def _intact(old: Edition, new: Edition, pairs: Mapping[str, str]) -> dict[str, str]:
    """The pairs of branches that fit the same situations and have the same effects."""
    was = _by_number(old)
    return {
        number: earlier.number
        for number, branch in _by_number(new).items()
        if (earlier := was.get(pairs.get(number, "")))
        and (earlier.effects, coverage(earlier.clauses[0])) == (branch.effects, coverage(branch.clauses[0]))
    }


def _blamed(old: Branch, new: Branch, pairs: Mapping[str, str]) -> Clause:
    """The one clause that states all that differs, or else the branch that holds them."""
    now = {pairs.get(clause.number): clause for clause in new.clauses}

    def stating(effect: str) -> Clause:
        if effect in new.effects:
            return next(clause for clause in new.clauses if effect in clause.then)
        return next(now.get(clause.number, clause) for clause in old.clauses if effect in clause.then)

    first, *others = [stating(effect) for effect in _changed_effects(old, new)] or [new.clauses[0]]
    alone = pairs.get(new.number) == old.number and all(other is first for other in others)
    return first if alone else new.clauses[0]
