"""Where the checker asks otherwise than `rule`: one question more, and some fewer. The engine decides all the law."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace

from rulecore.calls import PASS
from rulecore.engine import HORIZON, Edition, Need, Table
from rulecore.record import SUIT_FACTS, YES_NO_FACTS, CardEntry, Entry, Fact, Record
from rulecore.ruling import Ruling
from rulecore.terms import Topic
from rulecore.words import Question

TIMING = "before_ruling"
_MOST_QUESTIONS = 4  # How far ahead to try the answers, in looking for a difference.
# Exceptions that nobody is asked about, but that the director must meet in time.
_BESIDE_THE_LATEST = ("misinformed", "simultaneous", "told_to_lead", "dummy_seen")


def rule_at_table(record: Record, edition: Edition) -> Ruling:
    """The ruling's record has the facts that were presumed. Its question may be when a later call was made."""
    ruling = _past_idle_questions(_with_plain_suits(record, edition), _MOST_QUESTIONS)
    if timing := _timing_question(ruling):
        ruling.table.question = timing
        return Ruling(ruling.record, ruling.table)  # Without any words that were made for the other question.
    return ruling


def open_question(ruling: Ruling) -> Question | None:
    """`rule` only offers declarer's choice of suit. At the table the script ends by asking for it."""
    choices = (each for each in ruling.answers if each.fact == "choice" and each.answer not in each.need.answers)
    return ruling.question or next(choices, None)


def presumed(ruling: Ruling, record: Record) -> list[Question]:
    """What the checker has answered by itself."""
    answered = (each for each in ruling.answers if each.answer is not None)
    return [each for each in answered if each.fact not in record.entries[each.call].facts]


def offers(ruling: Ruling, record: Record) -> list[Question]:
    """What is not asked, but is put beside the ruling: what has just been presumed, and a few exceptions."""
    question, last = ruling.table.question, len(record.entries) - 1
    latest = {question.entry.index if question else last, last}
    unanswered = (each for each in ruling.answers if each.answer is None)
    return [
        *(each for each in presumed(ruling, record) if each.several or each.call in latest),
        *(each for each in unanswered if each.fact in _BESIDE_THE_LATEST and each.call in latest),
    ]


def made_early(ruling: Ruling, index: int) -> list[int]:
    """If this call came before the ruling that is still awaited, so did those that lead up to it."""
    return [entry.index for entry in _unruled(ruling) if entry.index < index and not isinstance(entry, CardEntry)]


def _with_plain_suits(record: Record, edition: Edition) -> Ruling:
    """Ordinary passes speak of no suit."""
    ruling = Ruling.on(record, edition)
    while need := next(_suits_of_passes(ruling.table), None):
        ruling = Ruling.on(ruling.record.with_fact(need.entry.index, need.fact, ()), edition)
    return ruling


def _suits_of_passes(table: Table) -> Iterator[Need]:
    for need in filter(None, (table.question, *table.needs.values())):
        if need.fact in SUIT_FACTS and need.fact not in need.entry.facts:
            legal = [made for made in table.standing if made.seat is need.entry.seat]
            calls = legal if need.fact == "specified" else [need.entry]
            if all(each.call is PASS and not each.facts.get("artificial") for each in calls):
                yield need


def _past_idle_questions(ruling: Ruling, questions: int) -> Ruling:
    """Answer no to a question if the table would hear the same either way. It is asked once it comes to matter."""
    need, edition = ruling.table.question, ruling.table.edition
    if need is None or need.fact not in YES_NO_FACTS or not questions:
        return ruling
    answered = [
        _with_plain_suits(ruling.record.with_fact(need.entry.index, need.fact, answer), edition)
        for answer in (True, False)
    ]
    if not _sound_alike(answered[0], answered[1], need.entry.index):
        return ruling
    yes, no = (_past_idle_questions(each, questions - 1) for each in answered)
    return no if _sound_alike(yes, no, need.entry.index) else ruling


def _sound_alike(one: Ruling, other: Ruling, index: int) -> bool:
    """Whether two rulings, which differ in one fact of the call at that index, tell the table the same."""
    citations = {"laws": None, "unsettled": None}
    if one.facts() | citations != other.facts() | citations:
        return False
    # The script for a question takes a replay for each answer. Spare those if it is about a later irregularity.
    need, cancelled = one.table.question, one.table.cancelled
    if need and need.fact == "response" and index in cancelled and one.in_full == other.in_full:
        return True
    return one.spoken == other.spoken


def _unruled(ruling: Ruling) -> Sequence[Entry]:
    """The calls that were entered while the question was open."""
    need = ruling.table.question
    return ruling.record.entries[ruling.table.reached + 1 :] if need else ()


def _timing_question(ruling: Ruling) -> Need | None:
    """About the first of those calls that gives one result if it came before the ruling, and another if after."""
    need, edition = ruling.table.question, ruling.table.edition
    if need is None:
        return None
    settles_next = need.asks_intent or need.topic is Topic.CHANGE_CALLED_OVER
    for entry in _unruled(ruling)[:HORIZON]:
        if entry.facts.get(TIMING) is False:
            break
        if TIMING in entry.facts or entry.index <= need.entry.index + settles_next or isinstance(entry, CardEntry):
            continue
        so_far = replace(ruling.record, entries=ruling.record.entries[: entry.index + 1])
        so_far = _given(so_far, TIMING, dict.fromkeys(made_early(ruling, entry.index), True))
        before, after = (_given(so_far, TIMING, {entry.index: early}) for early in (True, False))
        if _differ(before, after, edition, _MOST_QUESTIONS):
            return Need(Topic.BEFORE_RULING, TIMING, entry, need.clause, need.turn, need.entry)
    return None


def _differ(one: Record, other: Record, edition: Edition, questions: int) -> bool:
    """Whether the same answers can lead two records to different rulings."""
    first, second = Ruling.on(one, edition), Ruling.on(other, edition)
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


def _given(record: Record, fact: str, values: Mapping[int, Fact]) -> Record:
    for index, value in values.items():
        record = record.with_fact(index, fact, value)
    return record
