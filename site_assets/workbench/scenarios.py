"""The editors' reference pages, in Markdown: the step glossary, and each clause with its scenarios."""

from collections.abc import Iterator
from itertools import groupby

from rulecore.editing.scenarios import check_text
from rulecore.editing.scenarios import heard as heard_phrases
from rulecore.editing.scenarios.claims import point_name
from rulecore.editing.scenarios.steps import GROUPS
from rulecore.editing.scenarios.terms import Step
from rulecore.engine import load_edition
from rulecore.engine.edition import Clause
from rulecore.engine.unsettled import POINTS
from rulecore.engine.vocabulary import CONDITIONS, EFFECTS, MOMENTS
from site_assets.guide.examples import UNSETTLED_PAGE, example_anchor, verified
from site_assets.shell import markup

_CLAUSES_PAGE = "editors/clauses/"


def glossary() -> str:
    parts = []
    for title, steps in GROUPS.items():
        parts.append(f"## {title}")
        for meaning, alike in groupby(steps, lambda step: step.meaning):
            parts += [meaning, "\n".join(f"- {line}" for step in alike for line in _wordings(step))]
    return "\n\n".join(parts)


def heard() -> str:
    """The phrases that can follow "the table hears that"."""
    lists = {"Conditions": heard_phrases.CONDITIONS, "Statements": heard_phrases.STATEMENTS}
    return "\n\n".join(
        f"**{title}:** " + ", ".join(f"`{phrase.filled(phrase.forms[0])}`" for phrase in phrases) + "."
        for title, phrases in lists.items()
    )


def _wordings(step: Step) -> Iterator[str]:
    for forms in filter(None, (step.forms, step.denials)):
        first, *others = (step.filled(form) for form in forms)
        yield f"`{step.keyword} {first}`" + "".join(f" or `{other}`" for other in others)


def points() -> str:
    address = markup.href(UNSETTLED_PAGE, "editors/steps/")
    return ", ".join(f'<a href="{address}#{key}">{point_name(key)}</a>' for key in POINTS) + "."


def demonstration(text: str, right: str, wrong: str) -> str:
    """A scenario that passes, and what is reported once some words in it are changed."""
    if check_text(text).failures:
        raise ValueError("The scenario on the page fails.")
    [failure] = check_text(text.replace(right, wrong)).failures
    report = f"> Line {failure.failed_line}: {failure.message}"
    return f"```text\n{text.strip()}\n```\n\nChange “{right}” to “{wrong}”, and the report is:\n\n{report}"


def clauses(edition: str) -> str:
    shown: dict[str | None, list[str]] = {}
    for page, results in verified(edition).items():
        for result in results:
            address = markup.href(f"{page}#{example_anchor(result)}", _CLAUSES_PAGE)
            link = f'<li><a href="{address}">{markup.text(result.scenario.name)}</a></li>'
            shown.setdefault(result.scenario.rule.clause if result.scenario.rule else None, []).append(link)
    entries = "".join(
        f"<dt><strong>{markup.clause_link(clause.number, edition, _CLAUSES_PAGE)} {markup.text(clause.title)}</strong>"
        f"</dt><dd><p>{markup.text(_behaviour(clause))}</p><ul>{''.join(shown[clause.number])}</ul></dd>"
        for clause in sorted(load_edition(edition).clauses.values(), key=lambda clause: int(clause.law))
    )
    return f'<dl class="clauses">{entries}</dl>'


def _behaviour(clause: Clause) -> str:
    if clause.role:
        return "Rulings cite it, but it decides nothing."
    conditions = (
        "; ".join(" or ".join(CONDITIONS[name][value] for value in values) for name, values in alternative.items())
        for alternative in clause.when
    )
    which = ", or else ".join(filter(None, conditions))
    when = f"when {MOMENTS[clause.at].label}{which and f' ({which})'}" if clause.at else f"with {clause.beside}"
    effects = "; ".join(EFFECTS[name][value] for name, value in clause.then.items())
    return f"It applies {when}. " + (f"Then {effects}." if effects else "It imposes nothing itself.")
