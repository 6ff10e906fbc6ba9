"""The card for the table: Laws 29 to 32 on the front; Law 27, comparable calls and the lead on the back."""

from collections.abc import Iterable, Sequence
from html import escape
from itertools import groupby

import segno

from rulecore.engine.edition import Edition
from rulecore.engine.vocabulary import CONDITIONS
from rulecore.words.phrases import capital
from site_assets.charts import flow, wording
from site_assets.charts.flow import Box, Question
from site_assets.charts.tables import Tables, words
from site_assets.shell.markup import text


def card(edition: Edition, page: str, site: str, examples: Iterable[tuple[str, bool]]) -> str:
    """Both sides. `site` is the site's full address, or empty if that is not known."""
    front = _side("front", "Call out of turn", f"Laws 29–32 ({edition.name})", _front(edition, page), site)
    return front + _side("back", "Insufficient bid", f"Law 27 ({edition.name})", _back(edition, page, examples))


def _side(name: str, title: str, laws: str, body: str, site: str = "") -> str:
    code = site and segno.make_qr(site).svg_inline(omitsize=True, light="#fff", svgclass=None, lineclass=None)
    link = code and f'<a class="qr" href="{escape(site)}" aria-label="QR code for this site">{code}</a>'
    return f'<section class="side" id="{name}">{link}<h2>{title} <small>{laws}</small></h2>{body}</section>'


def _front(edition: Edition, page: str) -> str:
    grid = [[flow.at_turn(edition, call, turn) for call in wording.CALLS] for turn in CONDITIONS["turn"]]
    turn = Question(wording.QUESTIONS["turn"], ())
    accept, later = flow.acceptance(edition, turn), flow.next_steps(box for row in grid for box in row)
    tables = Tables(edition, page, (accept, turn, *later))
    terms = " ".join(f"<b>{words(term)}:</b> {meaning}" for term, meaning in wording.TERMS.items())
    parts = (
        tables.offer(wording.RULE_OUT),
        tables.step(accept),
        tables.step(turn, _grid(tables, grid)),
        *map(tables.step, later),
        "<h3>Exceptions</h3>",
        tables.notes(map(flow.brief, flow.exceptions(edition))),
        f"<footer>{terms} <b>Overleaf:</b> Comparable calls, lead restrictions.</footer>",
    )
    return "".join(parts)


def _grid(tables: Tables, grid: Sequence[Sequence[Box]]) -> str:
    """A row for each turn and a column for each call. Neighbours that say the same share a cell."""
    notes = {"pass": tables.notes(flow.artificial_pass(tables.edition))}
    heads = "".join(
        f'<th scope="col">{capital(name)}{notes.get(call, "")}</th>' for call, name in wording.CALLS.items()
    )
    rows = [f"<tr><td></td>{heads}</tr>"]
    turns = list(CONDITIONS["turn"])
    for down, row in enumerate(grid):
        again = Box("", (wording.Said(f"As {CONDITIONS['turn'][turns[down - 1]]}."),))
        boxes = [again if down and box == grid[down - 1][across] else box for across, box in enumerate(row)]
        runs = [list(run) for _, run in groupby(boxes)]
        cells = "".join(tables.cell(flow.merged(run), len(run)) for run in runs)
        rows.append(f"<tr>{tables.head(capital(wording.answer({'turn': turns[down]})))}{cells}</tr>")
    return "".join(rows)


def _back(edition: Edition, page: str, examples: Iterable[tuple[str, bool]]) -> str:
    accept = flow.insufficient(edition)
    tables = Tables(edition, page, (accept, *flow.next_steps(accept.boxes)))
    parts = (
        tables.offer(wording.ASK_ASIDE),
        tables.all_steps(),
        "<h3>Exceptions</h3>",
        tables.notes(map(flow.brief, flow.insufficient_exceptions(edition))),
        _comparable(tables, examples),
        tables.step(flow.lead(edition)),
        "<footer>An unofficial paraphrase of the Laws of Duplicate Bridge. The law book governs.</footer>",
    )
    return "".join(parts)


def _comparable(tables: Tables, examples: Iterable[tuple[str, bool]]) -> str:
    if not (number := tables.edition.roles.get("comparable")):
        return ""
    test = f"<p>{words(tables.edition.clauses[number].wording)} {tables.cite(number)}</p>"
    listed = sorted(examples, key=lambda example: not example[1])
    items = "".join(f"<li><b>{'Yes' if yes else 'No'}:</b> {text(calls)}</li>" for calls, yes in listed)
    verdicts = items and f'<ul class="examples">{items}</ul>'
    source = items and " <small>with examples from the WBF Commentary</small>"
    return f"<h3>Comparable calls{source}</h3>{test}{verdicts}"
