"""Changes to calls that are already entered: the substituted pass, a correction, and taking back the last step."""

from collections.abc import Callable
from dataclasses import replace
from typing import Any

from rulecore.calls import PASS
from rulecore.record import Record
from rulecore.ruling import Ruling
from rulecore.terms import EventKind

Data = dict[str, Any]
Rule = Callable[[Record], Ruling]

_SUBSTITUTING = (EventKind.BREACH, EventKind.ABOVE_SEVEN)
# What was judged of a call's meaning, as against what happened at the table.
_JUDGEMENTS = ("artificial", "over_artificial", "comparable", "same_denomination", "related", "specified")


def with_substituted_pass(ruling: Ruling, record: Record) -> Record:
    """The record, with a pass added if the ruling has just put one in the place of a cancelled call."""
    table = ruling.table
    latest = (event for event in table.events if event.until >= table.reached and event.what in _SUBSTITUTING)
    for event in () if table.question or table.over else latest:
        answered = any(made.index > event.entry.index for made in table.standing)
        if event.entry.seat is table.turn and not answered:
            return record.plus({"seat": table.turn.value, "call": PASS.code})
    return record


def substituted_for(ruling: Ruling, index: int) -> int | None:
    """The index of the cancelled call, if this entry is the pass that took its place."""
    table = ruling.table
    for event in (event for event in table.events if event.what in _SUBSTITUTING and event.entry.index < index):
        made = next((made for made in table.standing if made.index > event.entry.index), None)
        if made and (made.index, made.seat, made.call) == (index, event.entry.seat, PASS):
            return event.entry.index
    return None


def corrected(record: Record, index: int, entry: Data | None, rule: Rule) -> Record:
    """With one entry replaced or removed. What was judged of the old call is forgotten, and so is asked again."""
    ruling, data = rule(record), record.to_dict()
    calls, old = data["calls"], record.entries[index]
    if entry is not None and entry.items() <= calls[index].items():
        return record
    for (fact, place), need in ruling.table.needs.items():
        weighed = need.other is not None and need.other.index == index
        if fact in _JUDGEMENTS and (weighed or (fact == "specified" and need.entry.seat is old.seat)):
            calls[place].pop(fact, None)
    happened = {fact: value for fact, value in old.facts.items() if fact not in _JUDGEMENTS}
    alike = entry is not None and entry["seat"] == old.seat and "call" in entry and "call" in calls[index]
    head = Record.parse({**data, "calls": calls[:index]})
    if entry is not None:
        head = head.plus({**happened, **entry} if alike else entry)
    rest = calls[index + 1 :]
    if substituted_for(ruling, index + 1) == index:  # That pass stays only if the corrected call earns one too.
        head, rest = with_substituted_pass(rule(head), head), rest[1:]
    return Record.parse({**data, "calls": [*head.to_dict()["calls"], *rest]})


def undone(record: Record, rule: Rule) -> Record | None:
    """Without what must have come last: an answer that the last call led to, that call, or the dealer."""
    if not record.entries:
        return None
    ruling, shorter = rule(record), replace(record, entries=record.entries[:-1])
    earlier = rule(shorter).table.needs
    new = (place for place in ruling.table.needs if place not in earlier)
    if given := [(fact, index) for fact, index in new if fact in record.entries[index].facts]:
        fact, index = given[-1]
        return record.with_fact(index, fact, None)
    substituted = substituted_for(ruling, len(shorter.entries)) is not None
    return undone(shorter, rule) if substituted else shorter
