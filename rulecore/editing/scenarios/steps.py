"""The one table of steps, which the runner, pytest-bdd and the glossary all use."""

from contextlib import suppress
from dataclasses import dataclass
from difflib import SequenceMatcher
from functools import lru_cache
from typing import Any

from rulecore.editing.scenarios.cards import CARDS_FACED, CARDS_RULED
from rulecore.editing.scenarios.claims import AUCTION, LAWS, QUESTIONS
from rulecore.editing.scenarios.consequences import DUTIES, INFORMATION, LEAD_AND_SCORE, Verdict, whenever
from rulecore.editing.scenarios.events import EVENTS
from rulecore.editing.scenarios.hearing import HEARING
from rulecore.editing.scenarios.retired import RETIRED, at_the_stop
from rulecore.editing.scenarios.story import Failure, Story, said
from rulecore.editing.scenarios.terms import Step, respelt
from rulecore.errors import quoted
from rulecore.selection.position import duties
from rulecore.words import in_full


@dataclass(frozen=True)
class Meaning:
    step: Step
    affirmed: bool
    terms: dict[str, Any]


@lru_cache(maxsize=4096)
def understand(text: str) -> Meaning | None:
    text = respelt(text)
    return next((Meaning(step, *found) for step in STEPS if (found := step.match(text))), None)


def take(story: Story, text: str, then: bool | None = None) -> Step:
    """Take one step, or raise `Failure`. `then` is whether it is written as a Then, if that is known."""
    meaning = _known(text)
    step = meaning.step
    if then is not None and then != (step.keyword == "Then"):
        what = "what the rules decide" if step.keyword == "Then" else "what happens at the table"
        raise Failure(f'{quoted(text)} says {what}, so it must follow "{step.keyword}"')
    if step.keyword != "Then":
        story.stated.clear()
        step.act(story, **meaning.terms, **({"affirmed": meaning.affirmed} if step.denials else {}))
        return step
    with suppress(Failure):
        if story.stops and _judge(at_the_stop(story), meaning)[0]:
            return step
    holds, rules = _judge(story, meaning)
    if not holds:
        raise Failure(f"the scenario says {text.rstrip('.')}; the rules say {rules}")
    return step


def _known(text: str) -> Meaning:
    meaning = understand(text)
    if meaning is None:
        raise Failure(f'the step {quoted(text)} is not known. The nearest is "{nearest(text)}"')
    return meaning


def _judge(story: Story, meaning: Meaning) -> Verdict:
    if not meaning.step.while_asking:
        story.need_no_fact()
    if not story.judged or story.judged[-1] is not story.ruling:
        story.judged.append(story.ruling)
    holds, rules = meaning.step.act(story, **meaning.terms)
    return holds == meaning.affirmed, rules


def nearest(text: str) -> str:
    """The known step that is most like an unknown one, with the same seat and call."""
    text = respelt(text)[:200]
    known = [step.filled(form, text) for step in STEPS for form in (*step.forms, *step.denials)]
    return max(known, key=lambda wording: SequenceMatcher(None, text.lower(), wording.lower()).ratio())


def _supposing(story: Story, events: str, claim: str) -> tuple[Story, Verdict]:
    while understand(claim) is None and ", " in events:  # The claim may have commas of its own.
        events, start = events.rsplit(", ", 1)
        claim = f"{start}, {claim}"
    supposed, meaning = story.fork(), _known(claim)
    if meaning.step.keyword != "Then" or meaning.step in SUPPOSITIONS:
        raise Failure(f"{quoted(claim)} must say what the rules decide")
    for event in events.split(" and "):
        take(supposed, event, then=False)
    return supposed, _judge(supposed, meaning)


def _explains(story: Story, events: str, claim: str) -> Verdict:
    supposed, verdict = _supposing(story, events, claim)
    told = {whenever(statement) for statement in said(story.ruling)}
    for duty in duties(supposed.table):
        if verdict[0] and duty not in told:
            return False, f"nobody is told beforehand: {in_full(duty)}"
    return verdict


SUPPOSITIONS = (
    Step(
        "Then",
        'What would follow from When steps joined by "and". The scenario then goes on as if they had not happened.',
        ("if {events}, {claim}",),
        lambda story, events, claim: _supposing(story, events, claim)[1],
        while_asking=True,
    ),
    Step(
        "Then",
        "The same, and any duty that would follow is announced beforehand.",
        ("the director explains that if {events}, {claim}",),
        _explains,
        while_asking=True,
    ),
)

GROUPS = {
    "What happens": EVENTS,
    "Cards, and declarer's choices": CARDS_FACED,
    "The auction": AUCTION,
    "Duties": DUTIES,
    "Unauthorized information": INFORMATION,
    "The lead and the score": LEAD_AND_SCORE,
    "Penalty cards and the opening lead": CARDS_RULED,
    "Laws": LAWS,
    "What the director asks": QUESTIONS,
    "The script": HEARING,
    "What each choice leads to": SUPPOSITIONS,
    "Older steps": RETIRED,
}
STEPS = tuple(step for group in GROUPS.values() for step in group)
