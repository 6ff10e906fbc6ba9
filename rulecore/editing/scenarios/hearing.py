"""The Then steps on the script: what the table hears, and what it does not. They match statements, never words."""

import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass

from rulecore.editing.scenarios.consequences import Verdict
from rulecore.editing.scenarios.heard import CONDITIONS, STATEMENTS
from rulecore.editing.scenarios.story import Failure, Story
from rulecore.editing.scenarios.terms import Step
from rulecore.errors import quoted
from rulecore.statements import Condition, Statement, each_statement
from rulecore.words import lay_out

_SUPPOSING = re.compile(r"(?:if (?P<conditions>[^,]+)|(?P<either>either way)(?: if (?P<more>[^,]+))?), ", re.IGNORECASE)

Heard = tuple[tuple[Condition, ...], Statement]


@dataclass(frozen=True)
class _Claim:
    conditions: tuple[Callable[[Condition], bool], ...]
    fits: Callable[[Statement], bool]

    def holds_of(self, heard: Heard) -> bool:
        under, statement = heard
        as_supposed = len(under) == len(self.conditions) and all(
            fits(condition) for fits, condition in zip(self.conditions, under, strict=True)
        )
        return as_supposed and self.fits(statement)


def _claims(text: str) -> Iterator[_Claim]:
    """Any conditions, and then one or more statements that hang on them, between semicolons."""
    supposed: list[str] = []
    if found := _SUPPOSING.match(text):
        named = found["conditions"] or found["more"]
        supposed = [*filter(None, [found["either"]]), *(named.split(" and ") if named else ())]
        text = text[found.end() :]
    conditions = tuple(_test(words, CONDITIONS, "a condition") for words in supposed)
    for words in text.split(";"):
        yield _Claim(conditions, _test(words.strip(), STATEMENTS, "something that a table hears"))


def _test(words: str, phrases: tuple[Step, ...], what: str) -> Callable[[object], bool]:
    for phrase in phrases:
        if found := phrase.match(words):
            return lambda part: bool(phrase.act(part, **found[1]))
    raise Failure(f'{quoted(words)} is not known as {what}. The list is under "What the table hears" in the steps')


def _script(story: Story) -> str:
    return "the script is: " + " ".join(line.text for line in story.ruling.script)


def _hears(story: Story, heard: str) -> Verdict:
    said = list(each_statement(story.ruling.spoken))
    for claim in _claims(heard):
        fitting = list(filter(claim.holds_of, said))
        if not fitting:
            return False, _script(story)
        story.stated.update(fitting)
    return True, ""


def _does_not_hear(story: Story, heard: str) -> Verdict:
    """With no condition named, it must be heard under none."""
    for claim in _claims(heard):
        for under, statement in each_statement(story.ruling.spoken):
            if claim.holds_of((under if claim.conditions else (), statement)):
                return False, _script(story)
    return True, ""


def _nothing_else(story: Story) -> Verdict:
    others = [heard[1] for heard in each_statement(story.ruling.spoken) if heard not in story.stated]
    if not others:
        return True, ""
    return False, "the table also hears: " + " ".join(line.text for line in lay_out(others))


HEARING = (
    Step(
        "Then",
        "The script has these statements, under exactly the conditions named.",
        ("the table hears that {heard}",),
        _hears,
        while_asking=True,
    ),
    Step(
        "Then",
        "It has none of them. With no condition named, it has them under none.",
        ("the table does not hear that {heard}",),
        _does_not_hear,
        while_asking=True,
    ),
    Step(
        "Then",
        "It has no statement but those named since the last event.",
        ("the table hears nothing else",),
        _nothing_else,
        while_asking=True,
    ),
)
