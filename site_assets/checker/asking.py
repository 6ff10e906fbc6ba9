"""Where the checker asks otherwise than `rule`: one question more, and one fewer. The engine decides all the law."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace

from rulecore.calls import PASS
from rulecore.engine import Table
from rulecore.engine.edition import Edition
from rulecore.engine.state import HORIZON, Need
from rulecore.record import SUIT_FACTS, Entry, Fact, Record
from rulecore.ruling import Ruling
from rulecore.terms import Topic
from rulecore.words import Question

TIMING = "before_ruling"
_MOST_QUESTIONS = 4  # How far ahead to try the answers, in looking for a difference.


def rule_at_table(record: Record, edition: Edition) -> Ruling:
    """The ruling's record has any suits that were presumed. Its question may be when a later call was made."""
    ruling = _replay(record, edition)
    while need := next(filter(lambda need: _plainly_none(ruling.table, need), _unanswered(ruling.table)), None):
        ruling = _replay(_given(ruling.record, need.fact, {need.entry.index: ()}), edition)
    ruling.table.question = _timing_question(ruling) or ruling.table.question
    return ruling


def offers(ruling: Ruling, record: Record) -> list[Question]:
    """What is not asked, but is put beside the ruling: the suits that `record` leaves out, and Law 21B."""
    question = ruling.table.question
    latest = question.entry.index if question else len(record.entries) - 1
    return [
        each
        for each in ruling.answers
        if each.fact not in record.entries[each.call].facts
        and (each.several or (each.fact, each.call) == ("misinformed", latest))
    ]


def made_early(ruling: Ruling, index: int) -> list[int]:
    """If this call came before the ruling that is still awaited, so did those that lead up to it."""
    return [entry.index for entry in _unruled(ruling) if entry.index < index]


def _unanswered(table: Table) -> Iterable[Need]:
    needs = filter(None, (table.question, *table.needs.values()))
    return (need for need in needs if need.fact not in need.entry.facts)


def _plainly_none(table: Table, need: Need) -> bool:
    """Whether suits are wanted of passes alone."""
    legal = [made for made in table.standing if made.seat is need.entry.seat]
    calls = legal if need.fact == "specified" else [need.entry]
    return need.fact in SUIT_FACTS and all(each.call is PASS and not each.facts.get("artificial") for each in calls)


def _unruled(ruling: Ruling) -> Sequence[Entry]:
    """The calls that were entered while the question was open."""
    need = ruling.table.question
    return ruling.record.entries[ruling.table.reached + 1 :] if need else ()


def _timing_question(ruling: Ruling) -> Need | None:
    """About the first of those calls that gives one result if it came before the ruling, and another if after."""
    need, edition = ruling.table.question, ruling.table.edition
    if need is None:
        return None
    settles_next = need.asks_intent or need.topic == "change-called-over"
    for entry in _unruled(ruling)[:HORIZON]:
        if entry.facts.get(TIMING) is False:
            break
        if TIMING in entry.facts or entry.index <= need.entry.index + settles_next:
            continue
        so_far = replace(ruling.record, entries=ruling.record.entries[: entry.index + 1])
        so_far = _given(so_far, TIMING, dict.fromkeys(made_early(ruling, entry.index), True))
        before, after = (_given(so_far, TIMING, {entry.index: early}) for early in (True, False))
        if _differ(before, after, edition, _MOST_QUESTIONS):
            return Need(Topic.BEFORE_RULING, TIMING, entry, need.clause, need.turn, need.entry)
    return None


def _differ(one: Record, other: Record, edition: Edition, questions: int) -> bool:
    """Whether the same answers can lead two records to different rulings."""
    first, second = _replay(one, edition), _replay(other, edition)
    if first.facts() | {"unsettled": None} != second.facts() | {"unsettled": None}:
        return True
    need = first.table.question
    if need is None or need.fact in SUIT_FACTS or not questions:
        return False
    answers = ({need.entry.index: answer} for answer in need.answers)
    return any(
        _differ(_given(one, need.fact, answer), _given(other, need.fact, answer), edition, questions - 1)
        for answer in answers
    )


def _replay(record: Record, edition: Edition) -> Ruling:
    return Ruling(record, Table(edition, record.dealer).replay(record.entries))


def _given(record: Record, fact: str, values: Mapping[int, Fact]) -> Record:
    for index, value in values.items():
        record = record.with_fact(index, fact, value)
    return record
