"""A ruling, a step at a time: what to say, and the step to which each answer leads. The engine gives every word."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, field

from rulecore.words.script import Line

from rulecore.calls import PASS, Call
from rulecore.engine.state import Need, Offence, State
from rulecore.terms import Topic
from rulecore.words.events import tell
from rulecore.words.leads import ban_lasts, known_of_lead, lead_warning
from rulecore.words.questions import Question, asks_intent, pose
from site_assets.quick.cases import Case, insufficient_bid
from site_assets.quick.samples import STAND_INS, Sample

_NAMES = {True: "yes", False: "no"}


@dataclass(frozen=True)
class Answer:
    name: str  # Its part of the address.
    label: str
    step: Step | Case | None  # None where only the whole auction can tell.


@dataclass(frozen=True)
class Step:
    lines: tuple[Line, ...]
    answers: list[Answer] = field(default_factory=list)
    question: Question | None = None  # What the answers, or the last instruction, turn on.
    goes_on: bool = False  # It supposes calls that the director has not described.


def first_step(sample: Sample) -> Step | None:
    if "unintended" in sample.case.circumstances:  # The rest depends on which call was intended.
        return Step((Line(tell(sample.ruling.table.events[0]).text),))
    if "partner-called" not in sample.case.circumstances:
        return _step(sample, goes_on=False)
    # Partner's call may be a second irregularity, of any kind, so only LHO's choice about the first can be put.
    question = sample.ruling.table.question
    if question is None or question.entry.seat is not sample.case.seat:
        return None
    return Step(sample.ruling.script, [Answer("", "Follow this auction", None)])


def _step(sample: Sample, goes_on: bool) -> Step | None:
    table, lines = sample.ruling.table, sample.ruling.script
    if table.over:
        return None
    if table.question:
        return Step(lines, list(_answers(sample, goes_on)), sample.ruling.question, goes_on)
    if "repeat-insufficient" in table.unsettled:
        return Step(lines, [Answer("", "Rule on the insufficient bid", insufficient_bid(table.turn))], goes_on=goes_on)
    if not (running := [offence for offence in table.waiting if "next" in offence.branch.effects]):
        lead = _lead(table)
        return Step(lines, [Answer("lead", "When the auction ends", lead)] if lead else [], goes_on=goes_on)
    if running[0].branch.effects["next"] != "replacement":
        answers = [Answer(name, label, _step(then, True)) for name, label, then in _calls(sample, running[0])]
        return Step(lines, answers, goes_on=goes_on)
    # Whatever the offender calls, the same question follows, so it is asked now.
    while sample.ruling.table.turn is not running[0].entry.seat:
        sample = sample.bid("call")
    sample = sample.bid("new call")
    assert sample.ruling.question
    asked = Line(sample.ruling.question.text, "question")
    return Step((*lines, asked), list(_answers(sample, True)), sample.ruling.question, goes_on)


def _answers(sample: Sample, goes_on: bool) -> Iterator[Answer]:
    question, need = sample.ruling.question, sample.ruling.table.question
    assert question
    assert need
    for option in question.options:
        if option.value != "own-turn" or asks_intent(need):  # Otherwise it is one of the exceptions.
            name = _NAMES[option.value] if isinstance(option.value, bool) else option.value
            yield Answer(name, option.label, _step(sample.answer(question, option.value), goes_on))


def _calls(sample: Sample, offence: Offence) -> list[tuple[str, str, Sample]]:
    """The kinds of call that the ruling is waiting for."""
    seat = sample.ruling.table.turn
    passes = ("pass", f"{seat.word} passes", sample.then(seat, PASS))
    if offence.branch.effects["next"] == "rho-calls":
        return [passes, ("acts", f"{seat.word} bids, doubles or redoubles", sample.bid("call"))]
    too_low = Call("1C", "second bid", "bid", 1)
    return [
        ("bid", f"{seat.word} makes a sufficient bid", sample.bid("new bid")),
        passes,
        ("double", f"{seat.word} doubles or redoubles", sample.then(seat, STAND_INS["double"])),
        ("too-low", f"{seat.word} bids too low again", sample.then(seat, too_low)),
    ]


def _lead(table: State) -> Step | None:
    lines: list[Line] = []
    for offence in table.offences.values():
        seat = offence.entry.seat
        for warning in lead_warning(table.edition, seat, offence.branch, known_of_lead(table, offence)):
            lines += (Line(warning.text, "duty"), Line(ban_lasts(seat.partner)))
            need = Need(Topic.SPECIFIED, "specified", offence.entry, warning.clause, table.turn)
    return Step(tuple(dict.fromkeys(lines)), question=pose(table, need)) if lines else None
