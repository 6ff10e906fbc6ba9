"""What each chart says: its questions and boxes, found by walking an edition's branches."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

from rulecore.engine.edition import Branch, Edition
from rulecore.engine.vocabulary import CONDITIONS, MOMENTS, Situation
from rulecore.words.phrases import capital
from site_assets.charts.wording import FIRST_QUESTION, QUESTIONS, conditions, effects, either, moment_label

CHARTS = ("overview", *map(str, CONDITIONS["call"]))
_OFFENCE = ("artificial", "after_bid", "turn")  # In the order in which a chart asks.
_SPECIAL = ("slip", "rho-must-pass", "breach", "change", "inadmissible", "three-passes")  # The engine's precedence.


@dataclass(frozen=True)
class Box:
    """An answer, and what follows from it. It leads on to a question or to another chart, or is an outcome."""

    answer: str
    sentences: tuple[tuple[str, bool], ...] = ()  # Each with whether it binds a player.
    clauses: tuple[str, ...] = ()
    then: Question | None = None
    chart: str | None = None


@dataclass(frozen=True)
class Question:
    text: str
    boxes: tuple[Box, ...]


@dataclass(frozen=True)
class Chart:
    title: str
    special: Question  # Cases to rule out first. The first that fits applies.
    question: Question


def chart(edition: Edition, name: str) -> Chart:
    """The overview, or the chart for one kind of call."""
    if name == "overview":
        calls = CONDITIONS["call"].items()
        kinds = tuple(Box(capital(label), _see(edition, str(call)), chart=str(call)) for call, label in calls)
        special = Question(FIRST_QUESTION, tuple(box for moment in _SPECIAL for box in _special(edition, moment)))
        return Chart("Overview: a call out of turn", special, _response(edition, Question(QUESTIONS["call"], kinds)))
    offences = [
        {key: route.situation[key] for key in ("call", *_OFFENCE)}
        for route in edition.routes
        if route.situation["call"] == name and not _is_change(route.branches[0])
    ]
    title = f"Law {_law(edition, name)}: {CONDITIONS['call'][name]} out of turn"
    sorted_out = _sort_out(edition, offences)
    question = sorted_out.then if sorted_out.then and not sorted_out.clauses else Question("Then", (sorted_out,))
    return Chart(title, Question(FIRST_QUESTION, tuple(_special_for(edition, name))), _response(edition, question))


def _law(edition: Edition, call: str) -> str:
    laws = Counter(route.branches[0].clauses[0].law for route in edition.routes if route.situation["call"] == call)
    return laws.most_common(1)[0][0]


def _see(edition: Edition, call: str) -> tuple[tuple[str, bool], ...]:
    return ((f"Go to the chart for Law {_law(edition, call)}.", False),)


def _is_change(branch: Branch) -> bool:
    return branch.effects.get("treat_as") == "change-of-call"


def _box(edition: Edition, answer: str, branch: Branch, then: Question | None = None) -> Box:
    sentences = tuple(effects(edition, branch))
    if branch.effects.get("treat_as") == "bid":
        sentences += _see(edition, "bid")
    return Box(answer, sentences, tuple(clause.number for clause in branch.clauses), then)


def _special(edition: Edition, moment: str) -> Iterator[Box]:
    for further, branch in edition.forks(moment, {}):
        if further.get("in_rotation") is not True:
            rest = {name: value for name, value in further.items() if name != "in_rotation"}
            yield _box(edition, capital(", and ".join(filter(None, (moment_label(moment), conditions(rest))))), branch)


def _special_for(edition: Edition, call: str) -> Iterator[Box]:
    elsewhere = ("slip",) if call == "pass" else ("slip", "breach")
    yield Box(either(map(moment_label, elsewhere)), (("Go to the overview.", False),), chart="overview")
    yield from _special(edition, "rho-must-pass")
    for branch in edition.branches["cancelled"]:
        fits = [when for when in branch.clauses[0].when if call in when.get("call", (call,))]
        if fits and _is_change(branch):
            phrases = (
                ", and ".join(
                    " or ".join(CONDITIONS[name][value] for value in values)
                    for name, values in when.items()
                    if name != "call" and (name, values) != ("artificial", (False,))
                )
                for when in fits
            )
            yield _box(edition, either(phrases), branch)
    if call == "double":
        yield from _special(edition, "inadmissible")
    if call == "pass":
        yield from _special(edition, "three-passes")


def _response(edition: Edition, cancelled: Question) -> Question:
    boxes = [
        _box(edition, capital(conditions(further)), branch, cancelled if "next" in branch.effects else None)
        for further, branch in edition.forks("response", {})
    ]
    return Question(QUESTIONS["response"], _outcomes_first(boxes))


def _sort_out(edition: Edition, offences: Sequence[Situation]) -> Box:
    """A box, with no answer yet, that tells these offences apart by as few questions as it can."""
    outcomes = [_onward(edition, "", edition.decide("cancelled", each), each) for each in offences]
    if len(set(outcomes)) == 1:
        return outcomes[0]
    varying = [name for name in _OFFENCE if len({each[name] for each in offences}) > 1]
    name = next((name for name in varying if _matters(name, offences, outcomes)), varying[0])
    answers: dict[Box, list[str]] = {}
    for value, label in CONDITIONS[name].items():
        if group := [each for each in offences if each[name] == value]:
            answers.setdefault(_sort_out(edition, group), []).append(label)
    boxes = [replace(box, answer=either(labels)) for box, labels in answers.items()]
    return Box("", then=Question(QUESTIONS[name], _outcomes_first(boxes)))


def _matters(name: str, offences: Sequence[Situation], outcomes: Sequence[Box]) -> bool:
    """Whether two offences that differ in this condition alone have different outcomes."""
    rest = [tuple(value for key, value in each.items() if key != name) for each in offences]
    return len(set(zip(rest, outcomes, strict=True))) > len(set(rest))


def _onward(edition: Edition, answer: str, branch: Branch, offence: Situation) -> Box:
    moment = branch.effects.get("next")
    if moment is None:
        return _box(edition, answer, branch)
    # The chart for a bid also serves an artificial pass.
    known = {name: value for name, value in offence.items() if name != "artificial" or offence["call"] != "bid"}
    forks = list(edition.forks(moment, known))
    boxes = []
    for onward in {each.number: each for _, each in forks}.values():
        ways = [further for further, each in forks if each.number == onward.number]
        label = either(conditions(further) or "whatever the call" for further in _simplest(ways))
        boxes.append(_onward(edition, label, onward, offence))
    asked = [name for name in MOMENTS[moment].conditions if any(name in further for further, _ in forks)]
    return _box(edition, answer, branch, Question(QUESTIONS[asked[-1]] if asked else "Then", _outcomes_first(boxes)))


def _simplest(ways: list[Situation]) -> list[Situation]:
    """Beside "an artificial pass", no other way to the same branch need say "not an artificial pass"."""
    if {"artificial": True} not in ways:
        return ways
    return [{name: value for name, value in way.items() if (name, value) != ("artificial", False)} for way in ways]


def _outcomes_first(boxes: Sequence[Box]) -> tuple[Box, ...]:
    return tuple(sorted(boxes, key=lambda box: box.then is not None))
