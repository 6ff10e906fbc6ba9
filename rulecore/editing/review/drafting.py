"""Turning the changed rulings that a review has read into a draft.

Each way through a changed law is traced again, and every point at which the engine would ask the edition is given the
effects that the new text states there. Points with the same clause and effects then become one clause of the draft.
"""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from itertools import count
from typing import Any

from rulecore.editing.drafts import FORMAT, apply_draft
from rulecore.editing.lawbook.provisions import DUTIES, ruled
from rulecore.editing.review.points import Plan, Point, conditions_for, plan_for
from rulecore.editing.review.situations import Outcome
from rulecore.editing.review.table import situation
from rulecore.editing.review.verdicts import Review, review
from rulecore.editing.wording.numbers import FOOTNOTE, within
from rulecore.editing.wording.scopes import scopes
from rulecore.engine.edition import Clause, Edition
from rulecore.engine.vocabulary import EFFECTS, describe
from rulecore.english import capital
from rulecore.errors import EditionError, InputError
from rulecore.terms import Effect

Entry = dict[str, Any]


@dataclass(frozen=True)
class Drafted:
    draft: dict[str, Any]  # In the shape of a draft's file.
    left_out: list[str]  # What the table has and the draft lacks, in sentences.


def draft_of(reviewed: Review) -> Drafted:
    """The review's own draft, or else a new one on the old text's edition, with the changed rulings put in."""
    if reviewed.source.is_published and reviewed.old_edition not in (None, reviewed.source.base):
        reviewed = review(replace(reviewed.work, against=str(reviewed.old_edition)))
    source, rows = reviewed.source, reviewed.rulings.changed
    if not rows:
        raise InputError("No changed ruling was read, so there is nothing to put in a draft.")
    plan = plan_for([outcome for row in rows for outcome in row.outcomes], reviewed.rulings, source.edition)
    start = source.draft or {"format": FORMAT, "base": source.base, "change": [], "add": [], "remove": []}
    draft = _laid_over(start, source.origins or {}, list(_amendments(plan, reviewed)))
    try:
        edition = apply_draft(draft).edition
    except EditionError as error:
        raise InputError(f"The changed rulings do not make a draft that loads. {error}") from None
    lacking = [row for row in rows if not all(_is_taken_up(outcome, edition) for outcome in row.outcomes)]
    if len(lacking) == len(rows) and draft == start:
        raise InputError("A draft cannot say what the new text rules, or those words were not all read.")
    left_out = [
        f"{situation(row)}: {'a draft cannot say this' if row.example.after.is_whole else 'some words were not read'}."
        for row in lacking
    ]
    unread = (f"{situation(row)}: not compared, so the draft keeps the old ruling." for row in reviewed.rulings.unread)
    return Drafted(draft, [*left_out, *unread])


def _is_taken_up(outcome: Outcome, edition: Edition) -> bool:
    rules = ruled(outcome.after.case, scopes(edition))
    return outcome.after.case.stand_in or bool(rules and rules.ruling == outcome.after.ruling)


def _amendments(plan: Plan, reviewed: Review) -> Iterator[tuple[Clause | None, Entry | None]]:
    """Each clause that is touched, with what it now holds. A new one has no clause, and a removed one no entry."""
    edition = reviewed.source.edition
    kept: dict[str, list[Point]] = {}
    stated: dict[tuple[object, ...], list[Point]] = {}
    for point, provided in plan.items():
        if provided.kept:
            kept.setdefault(provided.kept, []).append(point)
        else:
            stated.setdefault((point.moment, provided.number, *provided.then.items()), []).append(point)
    moments = {point.moment for point in plan}
    branches = [clause for clause in edition.clauses.values() if clause.at in moments]
    gone = [clause for clause in branches if clause.number not in kept]
    riders = [clause for clause in edition.clauses.values() if clause.beside in [each.number for each in gone]]
    leaving = {clause.number for clause in (*gone, *riders)}

    # A clause that stays takes the new text's number for it, where a new clause needs its own.
    wanted = {plan[points[0]].number for points in stated.values()}
    displaced = [each for each in edition.clauses.values() if each.beside in kept and each.number in wanted]
    taken = set(edition.clauses) - leaving - set(kept) - {each.number for each in displaced}
    numbers = {}
    for number, points in kept.items():
        called = {plan[point].number for point in points} - {""}
        numbers[number] = called.pop() if len(called) == 1 and called.isdisjoint(taken | wanted) else number
    for number in sorted(kept, key=lambda each: numbers[each] == each):
        numbers[number] = _free(numbers[number], taken, wanted)
        clause, changes = edition.clauses[number], Entry()
        if numbers[number] != number:
            changes = {"intent": "wording", "number": numbers[number]}
        if kept[number] != [point for point in plan if point.fits(clause)]:
            changes |= {"intent": "effect", "when": conditions_for(kept[number], plan)}
            if (wording := _words(plan[kept[number][0]].number, plan, reviewed)) not in ("", clause.wording):
                changes["wording"] = wording
        if changes:
            yield clause, changes
    for rider in displaced:
        yield rider, {"intent": "wording", "number": _free(numbers[str(rider.beside)], taken, wanted)}
    for points in stated.values():
        provided = plan[points[0]]
        same = [clause for clause in gone if any(point.fits(clause) for point in points)]
        was = max(same, key=lambda clause: clause.number == provided.number, default=None)
        entry: Entry = {"intent": "effect", "number": _free(provided.number, taken, set())}
        when = conditions_for(points, plan)
        if was is None or points != [point for point in plan if point.fits(was)]:
            entry["when"] = when
        title = _title(when[0], provided.then)
        entry |= {"title": title, "wording": _words(provided.number, plan, reviewed) or title}
        gone = [clause for clause in gone if clause is not was]
        yield was, {**entry, **({} if was else {"at": str(points[0].moment)}), "then": dict(provided.then)}
    yield from ((clause, None) for clause in (*gone, *riders))


def _free(number: str, taken: set[str], wanted: set[str]) -> str:
    """One passage may give several clauses, and each needs a number of its own."""
    others = (f"{number} part {part}" for part in count(2))
    free = number if number not in taken | wanted else next(each for each in others if each not in taken)
    taken.add(free)
    return free


def _title(when: Mapping[str, Any], then: Mapping[str, str]) -> str:
    chosen = {name: given if isinstance(given, list) else [given] for name, given in when.items()}
    conditions = [" or ".join(describe({name: value}) for value in values) for name, values in chosen.items()]
    effects = [EFFECTS[name][then[name]] for name in (Effect.TREAT_AS, *DUTIES, Effect.NEXT) if name in then]
    return capital(f"{', '.join(filter(None, conditions)) or 'always'}: {'; '.join(effects) or 'nobody must pass'}")


def _words(number: str, plan: Plan, reviewed: Review) -> str:
    """A passage's new words, with those of the passages under it that are not clauses of their own."""
    deciding = {provided.number for provided in plan.values()} - {number}
    passages = (
        passage for law in reviewed.rulings.new_laws for passage in law if not passage.number.endswith(FOOTNOTE)
    )
    own = [
        passage.body
        for passage in passages
        if number
        and within(passage.number, number)
        and not any(within(passage.number, other) and within(other, number) for other in deciding if other)
    ]
    return " ".join(filter(None, own)).replace("*", "")


def _laid_over(
    draft: Mapping[str, Any], origins: Mapping[str, str], amendments: Sequence[tuple[Clause | None, Entry | None]]
) -> dict[str, Any]:
    """A draft knows a clause of its base by its number there, and one of its own by the number that it gave it."""
    changes = {entry["clause"]: dict(entry) for entry in draft["change"]}
    additions = {entry["number"]: dict(entry) for entry in draft["add"]}
    added, removed = [], list(draft["remove"])
    for clause, entry in amendments:
        origin = origins.get(clause.number) if clause else None
        if clause is None:
            added.append(entry)
        elif origin is None:
            earlier = additions.pop(clause.number)
            added += [earlier | entry | {"intent": "effect"}] if entry else []
        elif entry is None:
            changes.pop(origin, None)
            removed.append({"clause": origin, "intent": "effect"})
        else:
            earlier = changes.get(origin, {"clause": origin})
            changes[origin] = earlier | entry | ({"intent": "effect"} if earlier.get("intent") == "effect" else {})
            if changes[origin].get("number") == origin:
                del changes[origin]["number"]
    return {**draft, "change": list(changes.values()), "add": [*additions.values(), *added], "remove": removed}
