"""Running scenarios against an edition."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from rulecore.editing.scenarios.parsing import Rule, Scenario, parse
from rulecore.editing.scenarios.retired import STOPS
from rulecore.editing.scenarios.steps import take, understand
from rulecore.editing.scenarios.story import Failure, Story, cited
from rulecore.engine.edition import Edition
from rulecore.errors import EditionError


@dataclass(frozen=True)
class Result:
    scenario: Scenario
    story: Story  # As far as it got.
    message: str | None = None
    failed_line: int | None = None

    @property
    def passed(self) -> bool:
        return self.message is None

    def to_dict(self) -> dict[str, Any]:
        scenario = self.scenario
        return {
            "name": scenario.name,
            "line": scenario.line,
            "clause": scenario.rule and scenario.rule.clause,
            "passed": self.passed,
            "message": self.message,
            "failed_line": self.failed_line,
            "record": self.story.dealer and self.story.record.to_dict(),
        }


@dataclass(frozen=True)
class Results:
    """The result of each scenario in one text."""

    name: str
    scenarios: tuple[Result, ...]

    @property
    def failures(self) -> list[Result]:
        return [result for result in self.scenarios if not result.passed]

    def to_dict(self) -> dict[str, Any]:
        scenarios = [result.to_dict() for result in self.scenarios]
        return {"name": self.name, "passed": not self.failures, "scenarios": scenarios}


def check_text(
    text: str,
    edition: Edition | None = None,
    name: str = "The text",
    renumbered: Mapping[str, str] | None = None,
) -> Results:
    """Run every scenario in a feature text. One that cannot be read, or has no scenario, raises `InputError`.

    `edition` overrides the one that the text names, and `renumbered` maps the text's clause numbers to its own.
    """
    return Results(name, tuple(run(scenario, edition, renumbered) for scenario in parse(text, name).scenarios))


def run(scenario: Scenario, edition: Edition | None = None, renumbered: Mapping[str, str] | None = None) -> Result:
    stops = any((meaning := understand(step.text)) and meaning.step in STOPS for step in scenario.steps)
    story, line, checked = Story(edition, renumbered or {}, stops=stops), scenario.line, False
    try:
        for step in scenario.steps:
            line = step.number
            if step.fault:
                raise Failure(step.fault)
            checked = take(story, step.text, step.then).keyword == "Then"
        if not checked:
            raise Failure('the scenario does not end with a "Then" step, so what happened was not checked')
        if scenario.rule:
            line = scenario.rule.line
            _check_rule(story, scenario.rule)
    except (Failure, EditionError) as failure:
        return Result(scenario, story, str(failure), line)
    return Result(scenario, story)


def _check_rule(story: Story, rule: Rule) -> None:
    """A scenario must show the clause that its Rule names: applied, or cited if it is one that decides nothing."""
    if rule.clause is None:
        return
    exact = story.renumbered.get(rule.clause, rule.clause)
    clauses = story.edition.clauses
    numbers = {exact} if exact in clauses and not clauses[exact].role else story.clauses_under(rule.clause)
    if any(not numbers.isdisjoint(ruling.table.laws) for ruling in story.judged):
        return
    references = {number for number in numbers if number in clauses and clauses[number].role}
    if all(references.isdisjoint(cited(ruling)) for ruling in story.judged):
        applied = ", ".join(story.table.laws) or "no clause"
        raise Failure(f"the scenario is under Rule {rule.clause}; the rules apply {applied}, and not that clause")
