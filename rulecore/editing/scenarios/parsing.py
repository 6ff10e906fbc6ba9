"""Reading a feature file with the official Gherkin parser, into scenarios that are ready to run."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from functools import lru_cache
from typing import Any

from rulecore.editing.scenarios.steps import understand
from rulecore.errors import InputError, quoted

Node = Mapping[str, Any]

_RULE = re.compile(r"(?:Law )?(\d\d(?:[A-Z]\d*)?(?:\([a-z]+\))*(?: footnote)?)(?:[\s:.,]+|$)(.*)")
_LOST = re.compile(r"^[ \t]*(?:Given|When|Then|And|But) (.+)", re.IGNORECASE | re.MULTILINE)
_THEN = {"Context": False, "Action": False, "Outcome": True}


class ScenarioError(InputError):
    """A feature file cannot be read, or holds nothing to check."""


@dataclass(frozen=True)
class Line:
    number: int
    text: str
    then: bool | None = None  # Whether it is written as a Then. None after "*".
    fault: str = ""  # Why it cannot be taken as a step.


@dataclass(frozen=True)
class Rule:
    clause: str | None
    title: str
    description: str
    line: int


@dataclass(frozen=True)
class Scenario:
    name: str
    line: int
    description: str
    rule: Rule | None
    steps: tuple[Line, ...]


@dataclass(frozen=True)
class Feature:
    title: str
    description: str
    scenarios: tuple[Scenario, ...]


@lru_cache(maxsize=64)
def parse(text: str, name: str) -> Feature:
    """The "Feature:" line may be left out. A Scenario Outline gives a scenario for each of its rows."""
    text = re.sub(r"\r\n?", "\n", text.removeprefix("\ufeff")).replace("\xa0", " ")  # As Word writes some spaces.
    headless = not re.search(r"^\s*(Feature|Ability|Business Need|#\s*language\s*):", text, re.MULTILINE)
    reader = _Reader(name, text.split("\n"), int(headless))
    feature = reader.document("Feature:\n" * headless + text).get("feature")
    scenarios = tuple(reader.scenarios(feature, None, ())) if feature else ()
    if not feature or not scenarios:
        raise ScenarioError(f'{name} has no scenario. Begin one with a line such as "Example: East opens too soon".')
    return Feature(feature["name"], reader.description(feature), scenarios)


@dataclass(frozen=True)
class _Reader:
    name: str
    lines: list[str]
    added: int  # Lines put before the text, which its author does not see.

    def document(self, text: str) -> Node:
        try:
            from gherkin.errors import CompositeParserException, ParserException
            from gherkin.parser import Parser
        except ImportError:
            raise ScenarioError('Scenarios need the "scenarios" extra: pip install gherkin-official') from None
        try:
            document: Node = Parser().parse(text)
        except (CompositeParserException, ParserException) as error:
            first = error.errors[0] if isinstance(error, CompositeParserException) else error
            raise self._unreadable(min(first.location["line"] - self.added, len(self.lines))) from None
        return document

    def _unreadable(self, number: int) -> ScenarioError:
        line = self.lines[number - 1].strip()
        advice = (
            "Each row of a table needs the same number of cells, under an Examples line."
            if line.startswith("|")
            else 'A step begins with Given, When, Then or And, and follows a line such as "Example: its title".'
        )
        what = f"{quoted(line)} cannot be read here" if line else "the text ends too soon"
        return ScenarioError(f"{self.name}, line {number}: {what}. {advice}")

    def line(self, node: Node) -> int:
        return int(node["location"]["line"]) - self.added

    def description(self, node: Node) -> str:
        """Gherkin takes the steps under a misspelt heading for prose, so they would never run."""
        for lost in _LOST.finditer(node["description"]):
            if understand(lost[1]):
                later = enumerate(self.lines[self.line(node) :], self.line(node) + 1)
                raise self._unreadable(next((n for n, line in later if line.strip() == lost[0].strip()), 1))
        return "\n".join(line.strip() for line in node["description"].split("\n"))

    def scenarios(self, parent: Node, rule: Rule | None, setting: tuple[Line, ...]) -> Iterator[Scenario]:
        self.description(parent)
        setting += self._edition(parent)
        for child in parent["children"]:
            if node := child.get("background"):
                self.description(node)
                setting += self._steps(node)
            elif node := child.get("rule"):
                found = _RULE.fullmatch(node["name"])
                clause, title = found.groups() if found else (None, node["name"])
                yield from self.scenarios(node, Rule(clause, title, self.description(node), self.line(node)), setting)
            else:
                node = child["scenario"]
                steps = setting + self._edition(node) + self._steps(node)
                yield from self._rows(
                    node, Scenario(node["name"], self.line(node), self.description(node), rule, steps)
                )

    def _rows(self, node: Node, outline: Scenario) -> Iterator[Scenario]:
        if not node["examples"] and not node["keyword"].endswith(("Outline", "Template")):
            yield outline
            return
        for table in node["examples"] or [node]:
            if not table.get("tableBody"):
                fault = Line(self.line(table), "", fault="the outline has no row of examples, so nothing was checked")
                yield replace(outline, steps=(fault,))
            for row in table.get("tableBody", ()):
                cells = zip(table["tableHeader"]["cells"], row["cells"], strict=True)
                values = {f"<{head['value']}>": cell["value"] for head, cell in cells}
                steps = tuple(replace(step, text=_put(values, step.text)) for step in outline.steps)
                name = _put(values, outline.name)
                yield replace(outline, name=name, line=self.line(row), steps=self._edition(table) + steps)

    def _edition(self, node: Node) -> tuple[Line, ...]:
        """A tag such as @2007 or @edition-2007 stands for the step that names the edition."""
        years = ((tag, re.fullmatch(r"@(?:edition|laws)?[-_:=]?(\d{4})", tag["name"])) for tag in node["tags"])
        return tuple(Line(self.line(tag), f"the {year[1]} Laws apply") for tag, year in years if year)

    def _steps(self, node: Node) -> tuple[Line, ...]:
        lines, then = [], None
        for step in node["steps"]:
            then = then if step["keywordType"] == "Conjunction" else _THEN.get(step["keywordType"])
            attached = "dataTable" in step or "docString" in step
            fault = "no step takes a table or a block of text" if attached else ""
            lines.append(Line(self.line(step), step["text"], then, fault))
        return tuple(lines)


def _put(values: Mapping[str, str], text: str) -> str:
    return re.sub("<[^<>]*>", lambda name: values.get(name[0], name[0]), text)
