"""A ruling, a step at a time: what is said, and where each answer leads. The engine gives every statement."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, replace

from rulecore.calls import PASS
from rulecore.language import Message, _
from rulecore.ruling import Ruling
from rulecore.statements import Criterion, LeadWarning, Ruled, Said, Statement, each_statement
from rulecore.terms import EventKind, Moment, Topic
from rulecore.words import Option, Question
from site_assets.quick import wording
from site_assets.quick.cases import CALLS, OWN_TURN, Also, Case, insufficient_bid, plain_cases
from site_assets.quick.samples import A_CALL, NEW_CALL, STAND_INS, TOO_LOW, Sample

FOLLOW = _("Follow this auction")
OTHER_EXCEPTIONS = _("Other exceptions")
WHEN_IT_ENDS = _("When the auction ends")

_NAMES = {True: "yes", False: "no"}


@dataclass(frozen=True)
class Answer:
    name: str  # Its part of the address.
    label: Message
    to: Step | Case | None  # None where only the whole auction can tell.
    title: Message | None = None  # Of the screen that it leads to, if the label will not do.
    context: Message | None = None  # The question, where the label means nothing without it.


@dataclass(frozen=True)
class FullRuling:
    said: tuple[Said, ...]
    options: tuple[tuple[Message, tuple[Said, ...]], ...] = ()  # Each answer, and what it leads to.

    @classmethod
    def of(cls, ruling: Ruling) -> FullRuling:
        """The director has only now come to the table, so all that has been ruled is news."""
        question = ruling.question
        history = [sentence.statement for sentence in ruling.history]
        asked = [sentence.statement for sentence in question.sentences] if question else []
        options = tuple((option.message, option.said) for option in (question.options if question else ()))
        return cls(tuple(dict.fromkeys((*history, *ruling.in_full, *asked))), options)

    @property
    def clauses(self) -> set[str]:
        said = (*self.said, *(part for _label, led_to in self.options for part in led_to))
        return {statement.clause for _conditions, statement in each_statement(said)}


@dataclass(frozen=True)
class Step:
    ruling: Ruling
    spoken: tuple[Said, ...]
    full: FullRuling
    noted: tuple[Statement, ...] = ()
    answers: tuple[Answer, ...] = ()
    checks: tuple[Answer, ...] = ()
    prompt: Message | None = None  # What the director must find out, if the script does not ask it.
    compares: Question | None = None  # If the answers say whether a call is comparable.
    goes_on: bool = False  # It supposes calls that the director has not described.
    spelt_out: bool = False  # It is said in the longer words of the full ruling.
    hands_over: bool = False  # Only what is spoken holds. The rest of the ruling is another case's.

    @classmethod
    def of(cls, ruling: Ruling) -> Step:
        return cls(ruling, ruling.spoken, FullRuling.of(ruling), ruling.noted)


def first_step(case: Case) -> Step | None:
    """None if the ruling depends on the whole auction."""
    sample = Sample.of(case)
    if Also.UNINTENDED in case.facts and case.turn != OWN_TURN:
        return _slip_out_of_turn(sample)
    if Also.SIMULTANEOUS in case.facts:
        return _simultaneous(sample)
    if Also.PARTNER_CALLED not in case.facts:
        return _step(sample, goes_on=False)
    # Partner's call may be a second irregularity, of any kind, so only LHO's choice about the first can be put.
    need = sample.ruling.table.question
    if need is None or need.entry.seat is not case.seat:
        return None
    return replace(Step.of(sample.ruling), answers=(Answer("", FOLLOW, None),))


def _events(ruling: Ruling, *kinds: EventKind) -> tuple[Ruled, ...]:
    told = (sentence.statement for sentence in ruling.history)
    return tuple(event for event in told if isinstance(event, Ruled) and event.what in kinds)


def _slip_out_of_turn(sample: Sample, kept: bool = False) -> Step:
    """The intended call is out of turn too, and its ruling is that of a case of its own kind."""
    ruling, case = sample.ruling, sample.case
    if ruling.question and ruling.question.need.topic is Topic.LHO_WITHDRAWS:
        answers = (
            Answer(_name(option), option.message, _slip_out_of_turn(sample.answer(option.value), kept=not option.value))
            for option in ruling.question.options
        )
        return replace(Step.of(ruling), answers=tuple(answers))
    facts = frozenset({Also.LHO_CALLED} if kept else ())
    kinds = (Answer("", wording.MEANT[call], replace(case, call=call, facts=facts)) for call in CALLS)
    prompt = wording.named(_("It was {on_turn}'s turn, so the intended call is out of turn too. What was it?"), case)
    spoken = _events(ruling, EventKind.SLIP, EventKind.TAKEN_BACK)
    return Step(ruling, spoken, FullRuling(spoken), answers=tuple(kinds), prompt=prompt, hands_over=True)


def _simultaneous(sample: Sample) -> Step:
    """The call counts as the later of the two. That puts it in turn, or makes it another case."""
    ruling, case = sample.ruling, sample.case
    if ruling.question is None:
        too_low = Answer("", _("It is now insufficient"), insufficient_bid(case.seat))
        return replace(Step.of(ruling), answers=(too_low,) if case.call == "bid" else ())
    now = next(each for each in plain_cases(case.seat) if (each.call, each.on_turn) == (case.call, ruling.table.turn))
    answer = Answer("", wording.title(now), now)
    spoken = _events(ruling, EventKind.SIMULTANEOUS)
    return Step(
        ruling,
        spoken,
        FullRuling(spoken),
        answers=(answer,),
        prompt=_("Now give the ruling for this:"),
        hands_over=True,
    )


def _step(sample: Sample, goes_on: bool) -> Step | None:
    ruling = sample.ruling
    table, step = ruling.table, replace(Step.of(ruling), goes_on=goes_on)
    if table.over:
        return None
    if ruling.question:
        return _asking(step, sample, goes_on)
    if "repeat-insufficient" in table.unsettled:
        return replace(step, answers=(Answer("", _("Rule on the insufficient bid"), insufficient_bid(table.turn)),))
    running = next((offence for offence in table.waiting if offence.branch.next), None)
    if running is None:
        return replace(step, answers=tuple(_lead(ruling)))
    if running.branch.next is Moment.RHO_CALLS:
        return replace(step, answers=tuple(_rhos_calls(sample)))
    if running.branch.next is Moment.CORRECTION:
        return replace(step, answers=tuple(_corrections(sample)))
    # Whatever the offender calls, the same question follows, so it is asked now.
    while sample.ruling.table.turn is not running.entry.seat:
        sample = sample.bid(A_CALL)
    return _asking(step, sample.bid(NEW_CALL), goes_on=True)


def _asking(step: Step, sample: Sample, goes_on: bool) -> Step:
    """With the answers to the question that the sample's ruling asks."""
    question = sample.ruling.question
    assert question
    judged = question.need.topic is not Topic.LHO_WITHDRAWS and question.fact != "response"
    prompt = question.message if judged else None
    answers = (
        Answer(_name(option), option.message, _step(sample.answer(option.value), goes_on), context=prompt)
        for option in _options(question)
    )
    return replace(step, answers=tuple(answers), prompt=prompt, compares=question if question.compares else None)


def _options(question: Question) -> list[Option]:
    """That RHO has called already is one of the exceptions, and so is not among the answers."""
    return [option for option in question.options if option.value != "own-turn" or question.need.asks_intent]


def _name(option: Option) -> str:
    return _NAMES[option.value] if isinstance(option.value, bool) else option.value


def _passes(sample: Sample) -> Answer:
    seat = sample.ruling.table.turn
    return Answer("pass", _("{seat} passes", seat=seat), _step(sample.then(seat, PASS), goes_on=True))


def _rhos_calls(sample: Sample) -> Iterator[Answer]:
    yield _passes(sample)
    label = _("{seat} bids, doubles or redoubles", seat=sample.ruling.table.turn)
    yield Answer("acts", label, _step(sample.bid(A_CALL), goes_on=True))


def _corrections(sample: Sample) -> Iterator[Answer]:
    """The kinds of call that may take the place of an insufficient bid."""
    seat, double = sample.ruling.table.turn, STAND_INS["double"]
    yield Answer("bid", _("{seat} makes a sufficient bid", seat=seat), _step(sample.bid(NEW_CALL), goes_on=True))
    yield _passes(sample)
    check = Answer(
        Also.INADMISSIBLE,
        wording.check(sample.case, Also.INADMISSIBLE),
        _step(sample.undoubled().then(seat, double), goes_on=True),
        title=_("The double or redouble is inadmissible"),
    )
    doubles = _step(sample.then(seat, double), goes_on=True)
    yield Answer("double", _("{seat} doubles or redoubles", seat=seat), doubles and replace(doubles, checks=(check,)))
    yield Answer("too-low", _("{seat} bids too low again", seat=seat), _step(sample.then(seat, TOO_LOW), goes_on=True))


def _lead(ruling: Ruling) -> Iterator[Answer]:
    """What declarer may do, if the ruling restricts the lead."""
    if warnings := tuple(dict.fromkeys(part for part in ruling.in_full if isinstance(part, LeadWarning))):
        step = Step(ruling, warnings, FullRuling.of(ruling), (Criterion(Topic.SPECIFIED),), spelt_out=True)
        yield Answer("lead", WHEN_IT_ENDS, step)
