"""The law pages, in Markdown: each clause in the edition's own wording, then its scenarios as examples."""

from collections.abc import Iterable
from itertools import groupby
from pathlib import Path

from rulecore.editing.scenarios import Result, published
from rulecore.editing.scenarios.parsing import Feature, parse
from rulecore.engine import load_edition
from rulecore.engine.unsettled import POINTS
from rulecore.record import EDITIONS
from site_assets.charts.page import LAWS, summary
from site_assets.guide.examples import UNSETTLED_PAGE, cited, example, fold, points_shown, verified, worked
from site_assets.guide.moved import forwards
from site_assets.shell import markup
from site_assets.shell.addresses import anchor, law_page

_CENTRE = ("30", "31", "32")
_OPPONENTS = {"LHO": "left-hand opponent, who calls next", "RHO": "right-hand opponent, who calls just before"}


def law(edition: str, name: str) -> str:
    """The page for one feature file. `name` is the law's number, or "several" or "other"."""
    page, clauses = f"laws/{edition}/{name}/", load_edition(edition).clauses
    parts, wordings = [], ""
    for rule, results in groupby(verified(edition)[page], lambda result: result.scenario.rule):
        if rule and rule.clause:
            clause = clauses[rule.clause]
            if law_page(edition, clause.law) != page:
                raise ValueError(f"Rule {clause.number} belongs with {law_page(edition, clause.law)}, not {page}.")
            wordings += clause.wording
            parts.append(f"## {clause.number}: {clause.title} {{#{anchor(clause.number)}}}")
            parts.append(_paragraph(clause.wording, edition, page))
        elif rule:
            parts.append(f"## {rule.title}")
        parts.append(_paragraph(rule.description if rule else "", edition, page))
        parts += (example(result, page, folded=place > 0) for place, result in enumerate(results))
    terms = " ".join(f"{short} is the player's {long}." for short, long in _OPPONENTS.items() if short in wordings)
    opening = [_superseded(edition, f"{name}/", page), _paragraph(_features(edition)[name].description, edition, page)]
    if name in LAWS:
        opening.append(summary(edition, name, page))
    return "\n\n".join(filter(None, [*opening, terms and f'<p class="muted">{terms}</p>', *parts, _foot(page)]))


def overview(edition: str) -> str:
    """An edition's laws, and how well each edition is sourced. Every page's footer links to that."""
    features = _features(edition)

    def listing(names: Iterable[str], look: str) -> str:
        links = (f'<li><a class="{look}" href="{name}/">{markup.text(features[name].title)}</a></li>' for name in names)
        return f'<ul class="law-list" data-search-exclude>{"".join(links)}</ul>'

    around = (name for name in features if name not in _CENTRE)
    lists = [listing(_CENTRE, "button primary"), "## The laws around them", listing(around, "button")]
    sources = (f"**The {name} Laws.** {load_edition(name).sourcing.strip()}" for name in EDITIONS)
    return "\n\n".join([_superseded(edition, "", f"laws/{edition}/"), *lists, "## Sources", *sources])


def unsettled() -> str:
    """Each point is folded. The common ones lead; the rest go under the title of the page with their first example."""
    shown: dict[str, tuple[str, Result]] = {}
    for edition in EDITIONS:
        for page, results in verified(edition).items():
            for result in results:
                for key in points_shown(result):
                    shown.setdefault(key, (Path(page).name, result))
    if missing := POINTS.keys() - shown:
        raise LookupError(f"No scenario shows the unsettled point {min(missing)!r}.")
    parts = ["## The ones that you are likely to meet"]
    parts += (_point(key, shown[key][1]) for key, point in POINTS.items() if point.common)
    for name, feature in _features(EDITIONS[0]).items():
        keys = [key for key, (under, _) in shown.items() if under == name]
        above = [f'<a href="#{key}">{markup.text(POINTS[key].point)}</a>' for key in keys if POINTS[key].common]
        if keys:
            parts.append(f"## {feature.title}")
        if above:
            parts.append(f'<p class="muted">See above: {" · ".join(above)}</p>')
        parts += (_point(key, shown[key][1]) for key in keys if not POINTS[key].common)
    return "\n\n".join([*parts, _foot(UNSETTLED_PAGE)])


def _point(key: str, shown: Result) -> str:
    point, edition = POINTS[key], shown.story.edition
    said = {"Our reading": point.ruling, "Why it is open": point.reason}
    parts = [f"<p><b>{label}:</b> {cited(words, edition.name, UNSETTLED_PAGE)}</p>" for label, words in said.items()]
    if edition.superseded_by:
        parts.append(f'<p class="superseded">This arose only under the superseded {edition.name} Laws.</p>')
    parts.append(f'<div class="no-print"><p><b>On our reading:</b></p>{worked(shown, UNSETTLED_PAGE)}</div>')
    return fold(key, point.point, "".join(parts))


def _foot(page: str) -> str:
    """Where a reader runs the page's scenarios."""
    runner = (
        '<div class="card no-print" data-widget="guide" data-search-exclude><p>Each example on this page is a '
        "scenario, written in Gherkin, that tests the rules behind the checker.</p></div>"
    )
    return runner + forwards(page)


def _paragraph(words: str, edition: str, page: str) -> str:
    return cited(" ".join(words.split()), edition, page)


def _features(edition: str) -> dict[str, Feature]:
    """By the name of its page, with Laws 30 to 32 first."""
    found = {Path(name).stem: parse(text, name) for name, text in published(edition).items()}
    return {name: found[name] for name in sorted(found, key=lambda name: (name not in _CENTRE, name == "other", name))}


def _superseded(edition: str, within: str, page: str) -> str:
    current = load_edition(edition).superseded_by
    if current is None:
        return ""
    link = f'<a href="{markup.href(f"laws/{current}/{within}", page)}">Go to the {current} version</a>'
    return (
        f'<p class="superseded" data-search-exclude><strong>The {edition} Laws are superseded.</strong> '
        f"Do not rule from this page. {link}.</p>"
    )
