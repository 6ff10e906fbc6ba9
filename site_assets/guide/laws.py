"""The law pages, in Markdown: each clause in the edition's own wording, then its scenarios as examples."""

from collections.abc import Iterator
from itertools import groupby

from rulecore.editing.scenarios import published
from rulecore.editing.scenarios.parsing import Feature, parse
from rulecore.engine import load_edition
from rulecore.engine.unsettled import POINTS
from rulecore.record import EDITIONS
from site_assets.guide.examples import UNSETTLED_PAGE, cited, example, points_shown, verified
from site_assets.shell import markup
from site_assets.shell.addresses import anchor, law_page

_OPPONENTS = {"LHO": "left-hand opponent, who calls next", "RHO": "right-hand opponent, who calls just before"}


def law(edition: str, name: str) -> str:
    """The page for one feature file. `name` is the law's number, or "other"."""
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
    return "\n\n".join(filter(None, [*opening, terms and f'<p class="muted">{terms}</p>', *parts]))


def overview(edition: str) -> str:
    """An edition's laws, and how well each edition is sourced. Every page's footer links to that."""
    page = f"laws/{edition}/"
    links = "".join(
        f'<li><a class="button" href="{name}/">{markup.text(feature.title)}</a></li>'
        for name, feature in _features(edition).items()
    )
    listing = f'<ul class="law-list" data-search-exclude>{links}</ul>'
    sources = (f"**The {name} Laws.** {load_edition(name).sourcing.strip()}" for name in EDITIONS)
    return "\n\n".join([_superseded(edition, "", page), listing, "## Sources", *sources])


def unsettled() -> str:
    return "\n\n".join(part for key in POINTS for part in _point(key))


def _point(key: str) -> Iterator[str]:
    point = POINTS[key]
    results = (result for edition in EDITIONS for page in verified(edition).values() for result in page)
    shown = next((result for result in results if key in points_shown(result)), None)
    if shown is None:
        return
    edition = shown.story.edition
    yield f"## {point.point} {{#{key}}}"
    yield f"<p><strong>{markup.text(point.ruling)}</strong></p>"
    yield _paragraph(f"Why it is open: {point.reason}", edition.name, UNSETTLED_PAGE)
    if edition.superseded_by:
        yield f'<p class="superseded">This arose only under the superseded {edition.name} Laws.</p>'
    yield example(shown, UNSETTLED_PAGE, folded=True)


def _paragraph(words: str, edition: str, page: str) -> str:
    return cited(" ".join(words.split()), edition, page)


def _features(edition: str) -> dict[str, Feature]:
    texts = published(edition).items()
    return {name.split("/")[1].removesuffix(".feature"): parse(text, name) for name, text in texts}


def _superseded(edition: str, within: str, page: str) -> str:
    current = load_edition(edition).superseded_by
    if current is None:
        return ""
    link = f'<a href="{markup.href(f"laws/{current}/{within}", page)}">Go to the {current} version</a>'
    return (
        f'<p class="superseded" data-search-exclude><strong>The {edition} Laws are superseded.</strong> '
        f"Do not rule from this page. {link}.</p>"
    )
