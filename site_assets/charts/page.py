"""The flow charts as parts of a page: each with its text equivalent, or as sheets to print."""

from collections.abc import Iterable
from functools import partial

from rulecore.engine import load_edition
from rulecore.engine.edition import Edition
from rulecore.record import EDITIONS
from site_assets.charts import layouts, wording
from site_assets.charts.flow import CHARTS, Box, chart
from site_assets.shell.addresses import clause_address
from site_assets.shell.markup import clause_link, href, text


def figure(edition: str, name: str, page: str) -> str:
    """One chart in both layouts, of which the style sheet shows one, and in words."""
    flow, link = chart(load_edition(edition), name), partial(_link, edition, page, "#")
    in_words = (
        f"<p>{text(flow.special.text)}</p>{_list(flow.special.boxes, edition, page)}"
        f"<p>{text(flow.question.text)}</p>{_list(flow.question.boxes, edition, page)}"
    )
    return (
        f'<div class="chart" data-widget="charts" data-search-exclude>'
        f"<p>{_edition_line(load_edition(edition))}</p>"
        f'<figure class="spread">{layouts.spread(flow, link)}</figure>'
        f'<figure class="column">{layouts.column(flow, link)}</figure>'
        f'<details class="no-print"><summary>This chart in words</summary>{in_words}</details></div>'
    )


def key(edition: str, page: str) -> str:
    items = "".join(
        f"<li><b>{term}.</b> {text(meaning)} {clause and clause_link(clause, edition, page)}</li>"
        for term, meaning, clause in wording.key(load_edition(edition))
    )
    return f'<ul class="key">{items}</ul>'


def sheets(page: str) -> str:
    each = "".join(_sheet(edition, name, page) for edition in EDITIONS for name in CHARTS)
    return f'<div class="chart sheets" data-widget="charts" data-search-exclude>{each}</div>'


def _sheet(edition: str, name: str, page: str) -> str:
    flow, link = chart(load_edition(edition), name), partial(_link, edition, page, f"#sheet-{edition}-")
    return (
        f'<section class="sheet" id="sheet-{edition}-{name}">'
        f"<h2>{text(flow.title)} <small>{_edition_line(load_edition(edition))}</small></h2>"
        f"<figure>{layouts.spread(flow, link)}</figure>{key(edition, page)}"
        "<p>An unofficial paraphrase of the Laws of Duplicate Bridge. The law book governs.</p></section>"
    )


def _edition_line(edition: Edition) -> str:
    superseded = edition.superseded_by and f", <b>superseded</b> by the {edition.superseded_by} Laws"
    return f"{edition.name} Laws{superseded or ''}"


def _link(edition: str, page: str, charts: str, box: Box) -> str | None:
    if box.chart:
        return charts + box.chart
    address = clause_address(edition, box.clauses[0]) if box.clauses else None
    return address and href(address, page)


def _list(boxes: Iterable[Box], edition: str, page: str) -> str:
    return f"<ul>{''.join(_item(box, edition, page) for box in boxes)}</ul>"


def _item(box: Box, edition: str, page: str) -> str:
    said = text(" ".join(sentence for sentence, _ in box.sentences))
    clauses = ", ".join(clause_link(number, edition, page) for number in box.clauses)
    then = f" <i>{text(box.then.text)}</i>{_list(box.then.boxes, edition, page)}" if box.then else ""
    return f"<li><b>{text(box.answer)}.</b> {said} {clauses}{then}</li>"
