"""What changed between two published editions, for a director who learned the older. All of it comes from the diff."""

import re
from collections.abc import Callable, Iterable, Iterator, Sequence
from typing import NamedTuple

from rulecore.editing.diff import Comparison, compare
from rulecore.editing.diff.differences import Difference
from rulecore.editing.drafts import published
from rulecore.engine.edition import Branch, Clause, Edition
from rulecore.engine.vocabulary import CONDITIONS, EFFECTS, MOMENTS, Situation, describe
from rulecore.english import capital, listed
from rulecore.terms import Effect, Moment
from site_assets.shell.markup import clause_link

PAGE = "guide/changes/"
_DUTIES = ("offender", "partner")
_TURNS = {**CONDITIONS["turn"], "lho-first": "a first call at LHO's turn", "lho-again": "a second call at LHO's turn"}
_REPLACEMENT = "the offender's [replacement call](#the-replacement-call) decides"

Case = Sequence[Difference]


class Effects(NamedTuple):
    """What is told of a branch."""

    named: tuple[tuple[str, str], ...]
    nobody_passes: bool
    for_now: bool  # A later call may yet bind somebody.


def markdown(old: str, new: str) -> str:
    comparison = compare(published(old), published(new))

    def at(*moments: str) -> list[Difference]:
        return [each for each in comparison.differences if each.new.clauses[0].at in moments]

    out_of_turn = ("cancelled", "rho-calls", "replacement")
    too_low, misinformed = ("insufficient", "correction", "premature"), ("misinformed", "call-over-misinformed")
    told_apart = (*out_of_turn, *too_low, *misinformed, "lead")
    parts = [
        *_replacement(comparison.new.edition),
        *_out_of_turn(at(*out_of_turn)),
        *_insufficient(at(*too_low)),
        *_misinformed(at(*misinformed)),
        *_others(at(*(moment for moment in MOMENTS if moment not in told_apart))),
        *_lead(at("lead")),
        *_left_to_you(comparison),
        *_renumbered(comparison),
        *_unchanged(comparison),
    ]
    return "\n\n".join(parts)


def _replacement(edition: Edition) -> Iterator[str]:
    """Said once, because most calls out of turn now lead to it."""
    alike: dict[object, tuple[Situation, list[Branch]]] = {}
    for route in edition.routes:
        branch = route.branches[-1]
        if branch.clauses[0].at == "replacement":
            judged = {
                name: value for name, value in route.situation.items() if name in ("comparable", "same_denomination")
            }
            alike.setdefault((*judged.items(), _effects(branch, EFFECTS)), (judged, []))[1].append(branch)
    yield "## The replacement call"
    yield (
        "Where the tables below point here, the offender may make any legal call in turn, and you judge "
        "whether it is [comparable](../../table/comparable/) to the one withdrawn."
    )
    yield "\n".join(
        f"- {_way(judged, branches[0], EFFECTS)} {_links((each.number for each in branches), edition)}"
        for judged, branches in alike.values()
    )


def _out_of_turn(differences: Case) -> Iterator[str]:
    for call, name in CONDITIONS["call"].items():
        cases = _grouped((each for each in differences if _values([each], "call") == [call]), _likeness)
        if cases:
            yield f"## {capital(name)} out of turn, not accepted"
        for case in sorted(cases, key=lambda case: list(_TURNS).index(_values(case, "turn")[0])):
            yield f"### {_when(case)}"
            yield _old_replacement(case) if _replaced(case[0]) else _then_and_now(case, _DUTIES)


def _replaced(difference: Difference) -> bool:
    return difference.new.clauses[0].at == Moment.REPLACEMENT


def _likeness(difference: Difference) -> object:
    """Differences that are alike in this are told as one."""
    return Moment.REPLACEMENT if _replaced(difference) else (difference.new.number, _sides(difference, _DUTIES))


def _old_replacement(case: Case) -> str:
    old, _ = _editions(case)
    offence = next(opening.offence for opening in case[0].openings if opening.offence)
    forks = old.forks("replacement", offence)
    then = [f"{_way(judged, branch, (*_DUTIES, 'lead'))} {_links([branch.number], old)}" for judged, branch in forks]
    return _table(case, then, [f"{capital(_REPLACEMENT)}."])


def _insufficient(differences: Case) -> Iterator[str]:
    """What frees partner is the director's judgement, so the change is in how each clause words its condition."""
    then, now = (
        [
            f"{branch.clauses[0].wording} {_links([branch.number], edition)}"
            for branch in edition.branches["correction"]
            if "partner" not in branch.effects
        ]
        for edition in _editions(differences)
    )
    yield "## An insufficient bid, not accepted"
    yield "### Corrections that leave partner free"
    yield _table(differences, then, now)
    barred = (each for each in differences if Effect.PARTNER in each.old.effects and Effect.PARTNER in each.new.effects)
    for case in _grouped(barred, _sides):
        yield "### A correction that is cancelled"
        yield _then_and_now(case)


def _misinformed(differences: Case) -> Iterator[str]:
    yield "## A call based on misinformation"
    for case in _grouped(differences, lambda each: each.new.number):
        (old, new), was, now = _editions(case), case[0].old.clauses[0], case[0].new.clauses[0]
        yield f"### {now.title}"
        yield _table(case, [_own_sentences(was, now, old)], [_own_sentences(now, was, new)])


def _own_sentences(clause: Clause, other: Clause, edition: Edition) -> str:
    own = (sentence for sentence in re.split(r"(?<=\.)\s+", clause.wording) if sentence not in other.wording)
    return f"{' '.join(own) if clause.then else 'Nothing follows.'} {_links([clause.number], edition)}"


def _others(differences: Case) -> Iterator[str]:
    for case in _grouped(differences, _sides):
        moments = dict.fromkeys(MOMENTS[str(each.new.clauses[0].at)].label for each in case)
        yield f"## {capital(', or '.join(moments))}"
        yield _then_and_now(case)


def _lead(differences: Case) -> Iterator[str]:
    if differences:
        old, new = _editions(differences)
        # The old law is known to the reader, so its titles are enough.
        then = [f"{each.clauses[0].title}. {_links([each.number], old)}" for each in old.branches["lead"]]
        now = [f"{each.clauses[0].wording} {_links([each.number], new)}" for each in new.branches["lead"]]
        yield "## Lead restrictions"
        yield _table(differences, then, now)


def _left_to_you(comparison: Comparison) -> Iterator[str]:
    """Changes in words that the director applies, and that no worked ruling can show."""
    new = comparison.new.edition
    items: list[str] = []
    for each in comparison.amendments:
        link = _links([each.clause.number], new)
        if each.old and each.new and each.done == ["reworded"]:
            was, now = _phrases(each.old.wording), _phrases(each.new.wording)
            items += (f"- {link} no longer says “{was[key]}”." for key in was if key not in now)
            items += (f"- {link} now says “{now[key]}”." for key in now if key not in was)
    added = (each.clause for each in comparison.amendments if each.old is None and each.clause.role)
    cited = [f"{_links([clause.number], new)} ({clause.title[0].lower()}{clause.title[1:]})" for clause in added]
    yield "## Smaller points"
    yield "\n".join([*items, f"- Rulings now also cite {listed(cited)}."])


def _phrases(wording: str) -> dict[str, str]:
    """Each phrase, by what is left of it without its law numbers."""
    phrases = (phrase.strip().removeprefix("but ") for phrase in re.split("[,.]", wording))
    return {re.sub(r"\d\w*", "", phrase): phrase for phrase in phrases}


def _renumbered(comparison: Comparison) -> Iterator[str]:
    """Clauses that do the same job under a new number."""
    old, new = comparison.old.edition, comparison.new.edition
    rows = [
        f"| {_links([each.old.number], old)} | {_links([each.new.number], new)} | {each.new.title} |"
        for each in comparison.amendments
        if each.old and each.new and "renumbered" in each.done
        if each.new.role or (each.old.law == each.new.law and each.new.at != "lead")
    ]
    yield "## New numbers"
    yield "\n".join(["| Then | Now | Subject today |", "| --- | --- | --- |", *rows])


def _unchanged(comparison: Comparison) -> Iterator[str]:
    old, new = comparison.old.edition, comparison.new.edition
    changed = {each.clause.law for each in comparison.differences}
    compared = (clause for clause in new.clauses.values() if clause.at and not clause.on_cards)
    same = dict.fromkeys(clause.law for clause in compared if clause.law not in changed)
    yield "## What is the same"
    yield f"This guide rules as before under Laws {listed(list(same))}."
    yield f"Our sources for {old.name} are incomplete. {old.sourcing}"


def _grouped(differences: Iterable[Difference], key: Callable[[Difference], object]) -> list[Case]:
    cases: dict[object, list[Difference]] = {}
    for difference in differences:
        cases.setdefault(key(difference), []).append(difference)
    return list(cases.values())


def _values(case: Case, condition: str) -> list[str | bool]:
    """The values that a condition has where a case shows. An artificial pass only follows the bids."""
    offences = [opening.offence for each in case for opening in each.openings if opening.offence]
    values = {offence[condition] for offence in offences if not offence["artificial"]}
    return [value for value in CONDITIONS[condition] if value in values]


def _when(case: Case) -> str:
    when = ", or ".join(_TURNS[turn] for turn in _values(case, "turn"))
    after_bid = _values(case, "after_bid")
    if len(after_bid) == 1 and _values(case, "call") != ["double"]:
        when += f", {CONDITIONS['after_bid'][after_bid[0]]}"
    routes = (route for route in _editions(case)[1].routes if case[0].new in route.branches)
    rho = {route.situation["rho"] for route in routes if "rho" in route.situation}
    return capital(when + (f", if {CONDITIONS['rho'][rho.pop()]}" if len(rho) == 1 else ""))


def _way(conditions: Situation, branch: Branch, effects: Iterable[str]) -> str:
    return f"**If {describe(conditions)}:** {'; '.join(_labels(_effects(branch, effects)))}."


def _sides(difference: Difference, always: Sequence[str] = ()) -> tuple[Effects, ...]:
    """Each edition's side of what differs. Reminders about the score are left to the law pages."""
    shown = (*always, *(name for name in difference.effects if name != "score"))
    return tuple(_effects(branch, shown) for branch in (difference.old, difference.new))


def _effects(branch: Branch, names: Iterable[str]) -> Effects:
    effects, wanted = branch.effects, dict.fromkeys(names)
    nobody_passes = Effect.PARTNER in wanted and not {*_DUTIES, Effect.TREAT_AS} & set(effects)
    named = tuple((name, effects[name]) for name in wanted if name in effects)
    return Effects(named, nobody_passes, for_now=nobody_passes and Effect.NEXT in effects)


def _labels(effects: Effects) -> Iterator[str]:
    if effects.nobody_passes:
        yield "nobody must pass yet" if effects.for_now else "nobody must pass"
    for name, value in effects.named:
        yield _REPLACEMENT if (name, value) == (Effect.NEXT, Moment.REPLACEMENT) else EFFECTS[name][value]


def _then_and_now(case: Case, always: Sequence[str] = ()) -> str:
    numbers = [each.old.number for each in case], [each.new.number for each in case]
    then, now = (
        [" ".join([*(f"{capital(label)}." for label in _labels(effects)), _links(clauses, edition)])]
        for effects, clauses, edition in zip(_sides(case[0], always), numbers, _editions(case), strict=True)
    )
    return _table(case, then, now)


def _table(case: Case, then: Sequence[str], now: Sequence[str]) -> str:
    old, new = _editions(case)
    cells = " | ".join("<br><br>".join(paragraphs) for paragraphs in (then, now))
    return f"| Then ({old.name}) | Now ({new.name}) |\n| --- | --- |\n| {cells} |"


def _editions(case: Case) -> tuple[Edition, Edition]:
    return case[0].before.table.edition, case[0].after.table.edition


def _links(numbers: Iterable[str], edition: Edition) -> str:
    return ", ".join(clause_link(number, edition.name, PAGE) for number in dict.fromkeys(numbers))
