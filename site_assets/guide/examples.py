"""The published scenarios, run now and drawn as worked examples."""

import re
from collections.abc import Iterator
from functools import cache
from html import escape
from itertools import groupby

from rulecore.editing.scenarios import Result, check_text, published
from rulecore.editing.scenarios.claims import point_name
from rulecore.editing.scenarios.parsing import Line, parse
from rulecore.editing.scenarios.steps import GROUPS, Meaning, understand
from rulecore.engine import load_edition
from rulecore.engine.unsettled import POINTS
from rulecore.english import capital
from rulecore.ruling import Ruling
from site_assets.guide.excerpts import excerpts
from site_assets.shell import markup
from site_assets.shell.addresses import clause_address, law_page

UNSETTLED_PAGE = "guide/unsettled/"
_CITATION = re.compile(r"\b(?:\d\d[A-D]\d?(?:\([a-z]+\))*|(?<=Law )\d\d\b)")
# Steps that a test needs, as a director would put them. Those that tell a reader nothing are left out.
_RETOLD = {"nobody is bound": "nobody has to pass"}
_UNSAID = re.compile(r"nothing else applies( yet)?|\w+ needs no warning")


@cache
def verified(edition: str) -> dict[str, tuple[Result, ...]]:
    """An edition's scenarios, by the address of their page. One that fails stops the build."""
    pages = {}
    for name, text in published(edition).items():
        results = check_text(text, name=name)
        for failure in results.failures:
            raise ValueError(f"features/{name}, line {failure.failed_line}: {failure.message}")
        pages[f"laws/{name.removesuffix('.feature')}/"] = results.scenarios
    return pages


def example_anchor(result: Result) -> str:
    return "-".join(re.findall("[a-z0-9]+", result.scenario.name.lower()))


def cited(words: str, edition: str, page: str) -> str:
    """Text as HTML, with each law or clause that the guide covers linked."""
    clauses = load_edition(edition).clauses

    def link(found: re.Match[str]) -> str:
        number = found[0]
        near = [other for other in clauses if number.startswith(other) and not other.isdigit()]
        near = near[-1:] or [other for other in clauses if other.startswith(number)]
        if not near:
            return number
        whole_law = number.isdigit() and len(near) > 1
        address = law_page(edition, number) if whole_law else clause_address(edition, near[0])
        return number if address in (None, page) else f'<a href="{markup.href(str(address), page)}">{number}</a>'

    return _CITATION.sub(link, markup.text(words))


def points_shown(result: Result) -> list[str]:
    """The unsettled points that a scenario names."""
    return [key for line in result.scenario.steps if (key := _point(_meaning(line)))]


def example(result: Result, page: str, folded: bool) -> str:
    return fold(example_anchor(result), result.scenario.name, worked(result, page), folded)


def fold(anchor: str, title: str, body: str, folded: bool = True) -> str:
    summary = f"<summary>{markup.text(title)}</summary>"
    return f'<details class="worked" id="{anchor}"{"" if folded else " open"}>{summary}{body}</details>'


def worked(result: Result, page: str) -> str:
    """A scenario as a director would tell it, then the way into the checker, and the Gherkin."""
    scenario, story = result.scenario, result.story
    record = story.record
    note = scenario.description and f"<p>{markup.text(' '.join(scenario.description.split()))}</p>"
    lines = _gherkin(story.edition.name)[scenario.name].splitlines(keepends=True)
    # Markdown would end the block at a blank line, so the line ends are written as references.
    code = "".join(f"<span>{escape(line)}</span>" for line in lines).replace("\n", "&#10;")
    return (
        f"<div data-search-exclude>{markup.diagram(story.ruling.calls(), record.dealer)}{note}"
        f"{''.join(_stages(result, page))}{_also_unsettled(result, page)}"
        f"<p>{markup.checker_link(record.to_dict(), page)}</p>"
        f'<details class="gherkin no-print"><summary>Show the Gherkin</summary><pre><code>{code}</code></pre></details>'
        "</div>"
    )


@cache
def _gherkin(edition: str) -> dict[str, str]:
    """The text of each scenario, by its title."""
    texts: dict[str, str] = {}
    for name, text in published(edition).items():
        for excerpt in excerpts(name, text)["scenarios"]:
            for scenario in parse(excerpt["text"], name).scenarios:
                if scenario.name in texts:
                    raise ValueError(f"features/{name}: another scenario of {edition} is called {scenario.name!r}.")
                texts[scenario.name] = excerpt["text"]
    return texts


def _stages(result: Result, page: str) -> Iterator[str]:
    """What happens, as a paragraph, and then what is ruled, as a list; and so on to the end.

    The script stands wherever the scenario specifies it, and otherwise at its end.
    """
    edition, rulings = result.story.edition.name, iter(result.story.judged)
    told = (line for line in result.scenario.steps if _meaning(line).step.keyword != "Given")
    for ruled, run in groupby(told, lambda line: _meaning(line).step.keyword == "Then"):
        lines = list(run)
        if not ruled:
            yield f"<p>{markup.text(' '.join(map(_sentence, lines)))}</p>"
            continue
        ruling, claims = next(rulings), [line for line in lines if not _on_the_script(line)]
        if items := "".join(_outcome(line, edition, page) for line in claims if not _UNSAID.fullmatch(line.text)):
            yield f'<ul class="sentences outcome">{items}</ul>'
        if len(claims) < len(lines):
            yield _said_aloud(ruling)
    if not any(map(_on_the_script, result.scenario.steps)):
        yield _said_aloud(result.story.ruling)


def _on_the_script(line: Line) -> bool:
    return _meaning(line).step in GROUPS["The script"]


def _said_aloud(ruling: Ruling) -> str:
    return f'<div class="said-aloud"><p class="muted">The director says:</p>{markup.script(ruling.script)}</div>'


def _also_unsettled(result: Result, page: str) -> str:
    """The points that its rulings meet, but that no step names."""
    named = points_shown(result)
    met = {key: None for ruling in result.story.judged for key in ruling.table.unsettled if key not in named}
    return "".join(f'<p class="muted">This also meets {_unsettled(key, page)}</p>' for key in met)


def _unsettled(key: str, page: str) -> str:
    point, address = POINTS[key].point, markup.href(f"{UNSETTLED_PAGE}#{key}", page)
    return f'an <a href="{address}">unsettled point</a>: {markup.text(point[0].lower() + point[1:])}.'


def _outcome(line: Line, edition: str, page: str) -> str:
    meaning = _meaning(line)
    if key := _point(meaning):
        return (
            ""
            if page == UNSETTLED_PAGE
            else f'<li class="unsettled">This is our reading of {_unsettled(key, page)}</li>'
        )
    kind = ' class="duty"' if meaning.step in GROUPS["Duties"] else ""
    return f"<li{kind}>{cited(_sentence(line), edition, page)}</li>"


def _meaning(line: Line) -> Meaning:
    meaning = understand(line.text)
    assert meaning, "Only a scenario that has passed is drawn."
    return meaning


def _point(meaning: Meaning) -> str | None:
    return next((key for key in POINTS if point_name(key) == meaning.terms.get("point")), None)


def _sentence(line: Line) -> str:
    return f"{capital(_RETOLD.get(line.text, line.text))}."
