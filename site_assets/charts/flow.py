"""What each chart says: its questions and answers, found by walking an edition's branches."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field, replace

from rulecore.engine import Branch, Edition
from rulecore.language import Message
from rulecore.terms import Effect, Moment
from site_assets.charts import wording
from site_assets.charts.wording import EXCEPTIONS, Said, Situation, Value

TURNS = ("rho", "partner", "lho-first", "lho-again")


@dataclass(frozen=True)
class Box:
    """An answer, and what follows from it. Boxes that differ only in their clause numbers are equal."""

    answer: Message | None
    said: tuple[Said, ...] = ()
    clauses: tuple[str, ...] = field(default=(), compare=False)
    ways: tuple[Box, ...] = ()  # A small fork, shown inside the box.
    then: Question | None = None  # The step that it leads to.


@dataclass(frozen=True)
class Question:
    asks: Message
    boxes: tuple[Box, ...]


def acceptance(edition: Edition, then: Question | None = None) -> Question:
    """LHO's choice over a call out of turn. `then` is where a refusal leads."""
    boxes = []
    for response in ("accepted", "refused"):
        branch = edition.decide(Moment.RESPONSE, {"response": response})
        box = _box(edition, branch, wording.YES_OR_NO[response == "accepted"])
        boxes.append(replace(box, then=then) if branch.next else box)
    return Question(wording.ACCEPTS, tuple(boxes))


def at_turn(edition: Edition, call: str, turn: Value, artificial: bool = False) -> Box:
    """What follows when that call, made at that turn, is not accepted."""
    wanted: Situation = {"call": call, "artificial": artificial, "turn": turn}
    possible = {route.situation["after_bid"] for route in edition.routes if wanted.items() <= route.situation.items()}
    if not possible:  # Nobody has bid, so there is nothing to double.
        box = _box(edition, edition.decide(Moment.INADMISSIBLE, {"called_over": False, "in_rotation": False}))
        return brief(replace(box, said=(Said(wording.INADMISSIBLE), *box.said)))
    offences = {after_bid: {**wanted, "after_bid": after_bid} for after_bid in sorted(possible)}
    return _fork(
        ({"after_bid": after_bid}, _onward(edition, edition.decide(Moment.CANCELLED, offence), offence))
        for after_bid, offence in offences.items()
    )


def whose_turn(edition: Edition, call: str, artificial: bool = False) -> Question:
    turns = (({"turn": turn}, at_turn(edition, call, turn, artificial)) for turn in TURNS)
    return Question(wording.WHOSE_TURN, answers(turns))


def insufficient(edition: Edition) -> Question:
    """LHO's choice over an insufficient bid, and the corrections that a refusal leads to."""
    boxes = []
    for accepted, answer in wording.YES_OR_NO.items():
        branch = edition.decide(Moment.INSUFFICIENT, {"accepted": accepted})
        box = _box(edition, branch, answer)
        boxes.append(replace(box, then=corrections(edition)) if branch.next else box)
    return Question(wording.ACCEPTS, tuple(boxes))


def corrections(edition: Edition) -> Question:
    """The first answer that fits applies, so those that ask most of the new call come first."""
    groups: dict[tuple[str, tuple[str, ...]], list[tuple[Situation, Branch]]] = {}
    for way, branch in edition.forks(Moment.CORRECTION, {}):
        qualities = tuple(name for name, value in way.items() if value is True)
        groups.setdefault((branch.number, qualities), []).append((way, branch))
    boxes = []
    for (_number, qualities), forks in sorted(groups.items(), key=lambda group: -len(group[0][1])):
        answer = wording.correction([way["substitute"] for way, _branch in forks], qualities)
        boxes.append(_box(edition, forks[0][1], answer))
    return Question(wording.WHAT_INSTEAD, tuple(boxes))


def lead(edition: Edition) -> Question:
    forks = edition.forks(Moment.LEAD, {})
    boxes = ((way, Box(None, tuple(wording.lead(branch)), (branch.number,))) for way, branch in forks)
    return Question(wording.THE_LEAD, answers(boxes, Moment.LEAD))


def artificial_pass(edition: Edition) -> Iterator[Box]:
    """The exception for an artificial pass, if the edition makes one."""
    boxes = whose_turn(edition, "pass", artificial=True).boxes
    if boxes != whose_turn(edition, "pass").boxes:
        yield replace(boxes[0] if len(boxes) == 1 else Box(None, ways=boxes), answer=wording.ARTIFICIAL)


def inadmissible_double(edition: Edition) -> Box:
    """A pointer to that exception."""
    box = _exception(edition, Moment.INADMISSIBLE, {"in_rotation": False})
    clauses = tuple(number for way in (box, *box.ways) for number in way.clauses)
    return Box(box.answer, (Said(Message("This table does not apply.")),), clauses)


def exceptions(edition: Edition) -> Iterator[Box]:
    """Where a call out of turn does not take the common path."""
    yield _slip(edition)
    yield _exception(edition, Moment.CHANGE)
    yield _box(edition, edition.decide(Moment.RESPONSE, {"response": "own-turn"}), wording.OVERTAKEN)
    yield _exception(edition, Moment.RHO_MUST_PASS)
    yield _exception(edition, Moment.INADMISSIBLE, {"in_rotation": False})
    yield _exception(edition, Moment.BREACH)
    yield _exception(edition, Moment.THREE_PASSES)


def insufficient_exceptions(edition: Edition) -> Iterator[Box]:
    yield _slip(edition)
    if number := edition.roles.get("insufficient-too"):
        yield Box(wording.ALSO_OUT_OF_TURN, (Said(wording.AS_A_BID_OUT_OF_TURN),), (number,))
    yield _replaced_early(edition)
    yield _exception(edition, Moment.BREACH)


def _slip(edition: Edition) -> Box:
    box, over_it = _exception(edition, Moment.SLIP), edition.decide(Moment.CALL_OVER_SLIP, {})
    taking_back = next(wording.effects(edition, over_it))
    return replace(box, said=(*box.said, taking_back), clauses=(*box.clauses, over_it.number))


def _replaced_early(edition: Edition) -> Box:
    """LHO still chooses about the first bid. After a refusal, the replacement is judged like any other."""
    accepted = _box(edition, edition.decide(Moment.PREMATURE, {}), wording.answer({"accepted": True}))
    refused = Box(
        wording.answer({"accepted": False}), (Said(wording.HELD),), accepted.clauses, then=corrections(edition)
    )
    return Box(EXCEPTIONS[Moment.PREMATURE], ways=(accepted, refused))


def brief(box: Box) -> Box:
    """A rare case only names UI and the lead, and leaves the score to the clause that it cites."""
    kept = (said for said in box.said if said.effect is not Effect.SCORE)
    short = (Said(wording.IN_BRIEF.get(said.effect, said.words), said.effect) for said in kept)
    return replace(box, said=tuple(short), ways=tuple(map(brief, box.ways)))


def merged(boxes: Sequence[Box]) -> Box:
    """Boxes that say the same, as one that cites all their clauses."""
    first = boxes[0]
    return replace(
        first,
        clauses=tuple(sorted({number for box in boxes for number in box.clauses})),
        ways=tuple(map(merged, zip(*(box.ways for box in boxes), strict=True))),
        then=first.then and _merged_questions([box.then for box in boxes if box.then]),
    )


def next_steps(boxes: Iterable[Box]) -> list[Question]:
    """The steps that these boxes lead to, and those beyond them, each once."""
    alike: dict[Question, list[Question]] = {}
    for box in boxes:
        for step in (*([box.then, *next_steps(box.then.boxes)] if box.then else ()), *next_steps(box.ways)):
            alike.setdefault(step, []).append(step)
    return [_merged_questions(steps) for steps in alike.values()]


def _merged_questions(questions: Sequence[Question]) -> Question:
    return replace(questions[0], boxes=tuple(map(merged, zip(*(each.boxes for each in questions), strict=True))))


def _box(edition: Edition, branch: Branch, answer: Message | None = None) -> Box:
    cited = (branch.number, branch.source(Effect.OFFENDER), branch.source(Effect.PARTNER))
    return Box(answer, tuple(wording.effects(edition, branch)), tuple(dict.fromkeys(cited)))


def _onward(edition: Edition, branch: Branch, offence: Situation) -> Box:
    box, moment = _box(edition, branch), branch.next
    if moment is None:
        return box
    # The chart for a bid also serves an artificial pass.
    known = {name: value for name, value in offence.items() if name != "artificial" or offence["call"] != "bid"}
    forks = list(edition.forks(moment, known))
    boxes = answers((way, _onward(edition, onward, offence)) for way, onward in forks)
    if moment is Moment.RHO_CALLS:
        return replace(box, clauses=box.clauses if box.said else (), ways=boxes)
    only_comparable = {name for way, _branch in forks for name in way} == {"comparable"}
    return replace(box, then=Question(wording.IS_COMPARABLE if only_comparable else wording.WHAT_INSTEAD, boxes))


def _exception(edition: Edition, moment: Moment, known: Situation | None = None) -> Box:
    forks = sorted(edition.forks(moment, known or {}), key=lambda fork: fork[0].get("called_over", False))
    return replace(_fork((way, _box(edition, branch)) for way, branch in forks), answer=EXCEPTIONS[moment])


def answers(forks: Iterable[tuple[Situation, Box]], moment: Moment | None = None) -> tuple[Box, ...]:
    """A box for each outcome, labelled with every way that leads to it."""
    alike: dict[Box, list[tuple[Situation, Box]]] = {}
    for way, box in forks:
        alike.setdefault(box, []).append((way, box))
    return tuple(
        replace(
            merged([box for _way, box in group]),
            answer=wording.either([wording.answer(way, moment) for way, _alike in group]),
        )
        for group in alike.values()
    )


def _fork(forks: Iterable[tuple[Situation, Box]]) -> Box:
    """One box, which divides only if the outcomes differ."""
    boxes = answers(forks)
    return replace(boxes[0], answer=None) if len(boxes) == 1 else Box(None, ways=boxes)
