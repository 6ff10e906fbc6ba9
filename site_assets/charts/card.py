"""The card for the table: Laws 29 to 32 on the front; Law 27, comparable calls and the lead on the back.

An optional second sheet has the opening lead and cards shown on its front, and the score on its back.
"""

from collections.abc import Iterable, Sequence
from html import escape
from itertools import groupby

import segno

from rulecore import rule
from rulecore.engine import Edition
from rulecore.language import ENGLISH, UNREVIEWED, Message, _, active
from rulecore.statements import Criterion
from rulecore.terms import Topic
from rulecore.words import CALLED_BACK, in_full
from site_assets.charts import faced, flow, wording
from site_assets.charts.flow import TURNS, Box, Question
from site_assets.charts.tables import Tables, words
from site_assets.shell.markup import text

_EXCEPTIONS = _("Exceptions")
_UNOFFICIAL = _("This is an unofficial paraphrase of the Laws of Duplicate Bridge. The law book governs.")


def card(edition: Edition, page: str, site: str, examples: Iterable[tuple[str, bool]]) -> str:
    """Both sides. `site` is the site's full address, or empty if that is not known."""
    front = _side("front", _("Call out of turn"), "29–32", edition, _front(edition, page), site)
    return front + _side("back", _("Insufficient bid"), "27", edition, _back(edition, page, examples))


def second_sheet(edition: Edition, page: str) -> str:
    front = _side("cards", _("Lead out of turn, or card shown"), "24, 47–54", edition, cards_chart(edition, page))
    back = f"{_score(Tables(edition, page))}<footer>{_disclaimer()}</footer>"
    return front + _side("score", CALLED_BACK, "12, 16, 23, 27, 72", edition, back)


def cards_chart(edition: Edition, page: str) -> str:
    tables = Tables(edition, page, faced.steps(edition))
    lead, *cards = map(tables.step, tables.steps)
    return f"{lead}<h3>{words(_EXCEPTIONS)}</h3>{tables.notes(faced.exceptions(edition))}{''.join(cards)}"


def _score(tables: Tables) -> str:
    """The engine's checklists, for one insufficient bid that is replaced in each way."""
    bids = [{"seat": "N", "call": "1S"}, {"seat": "E", "call": "1H", "response": "refused"}]
    replacements = ({"call": "2H", "same_denomination": True}, {"call": "P", "comparable": False})
    rulings = (rule({"dealer": "N", "calls": [*bids, {"seat": "E", **each}]}, tables.edition) for each in replacements)
    *firsts, last = (ruling.called_back for ruling in rulings)
    parts = [f"<p>{words(_('The questions are put for an example: East withdrew a bid of 1♥.'))}</p>"]
    for checklist in (*(each for some in firsts for each in some[:-1]), *last):
        same_test = tables.edition.roles["corrected"] == checklist.clause
        cited = tables.cite(*([tables.edition.roles["assisted"]] if same_test else ()), checklist.clause)
        steps = "".join(f"<li>{words(step)}</li>" for step in checklist.steps)
        parts.append(f"<h3>{words(checklist.title)} <small>{cited}</small></h3><ol>{steps}</ol>")
    return "".join(parts)


def _side(name: str, title: Message, laws: str, edition: Edition, body: str, site: str = "") -> str:
    code = site and segno.make_qr(site).svg_inline(omitsize=True, light="#fff", svgclass=None, lineclass=None)
    link = code and f'<a class="qr" href="{escape(site)}" aria-label="{words(_("QR code for this site"))}">{code}</a>'
    numbered = _("Law {number}", number=laws) if laws.isdigit() else _("Laws {numbers}", numbers=laws)
    heading = f"<h2>{words(title)} <small>{words(numbered)} ({edition.name})</small></h2>"
    return f'<section class="side" id="{name}">{link}{heading}{body}</section>'


def _front(edition: Edition, page: str) -> str:
    grid = [[flow.at_turn(edition, call, turn) for call in wording.CALLS] for turn in TURNS]
    turn = Question(wording.WHOSE_TURN, ())
    accept, later = flow.acceptance(edition, turn), flow.next_steps(box for row in grid for box in row)
    tables = Tables(edition, page, (accept, turn, *later))
    terms = " ".join(f"<b>{words(term)}:</b> {words(meaning)}" for term, meaning in wording.TERMS.items())
    parts = (
        tables.offer(wording.RULE_OUT),
        tables.step(accept),
        tables.step(turn, _grid(tables, grid)),
        *map(tables.step, later),
        f"<h3>{words(_EXCEPTIONS)}</h3>",
        tables.notes(map(flow.brief, flow.exceptions(edition))),
        f"<footer>{terms} <b>{words(_('Overleaf: comparable calls, and lead restrictions.'))}</b></footer>",
    )
    return "".join(parts)


def _grid(tables: Tables, grid: Sequence[Sequence[Box]]) -> str:
    """A row for each turn and a column for each call. Neighbours that say the same share a cell."""
    notes = {"pass": tables.notes(flow.artificial_pass(tables.edition))}
    heads = "".join(f'<th scope="col">{words(name)}{notes.get(call, "")}</th>' for call, name in wording.CALLS.items())
    rows, again = [f"<tr><td></td>{heads}</tr>"], Box(None, (wording.Said(_("As in the row above.")),))
    for down, row in enumerate(grid):
        boxes = [again if down and box == grid[down - 1][across] else box for across, box in enumerate(row)]
        runs = [list(run) for _box, run in groupby(boxes)]
        cells = "".join(tables.cell(flow.merged(run), len(run)) for run in runs)
        rows.append(f"<tr>{tables.head(wording.answer({'turn': TURNS[down]}))}{cells}</tr>")
    return "".join(rows)


def _back(edition: Edition, page: str, examples: Iterable[tuple[str, bool]]) -> str:
    accept = flow.insufficient(edition)
    tables = Tables(edition, page, (accept, *flow.next_steps(accept.boxes)))
    parts = (
        tables.offer(wording.ASK_ASIDE),
        tables.all_steps(),
        f"<h3>{words(_EXCEPTIONS)}</h3>",
        tables.notes(map(flow.brief, flow.insufficient_exceptions(edition))),
        _comparable(tables, examples),
        tables.step(flow.lead(edition)),
        f"<footer>{_disclaimer()}</footer>",
    )
    return "".join(parts)


def _comparable(tables: Tables, examples: Iterable[tuple[str, bool]]) -> str:
    """The examples are in English, so only the English card is given any."""
    if not (number := tables.edition.roles.get("comparable")):
        return ""
    test = f"<p>{words(in_full(Criterion(Topic.COMPARABLE)))} {tables.cite(number)}</p>"
    listed = sorted(examples, key=lambda example: not example[1])
    items = "".join(f"<li><b>{'Yes' if yes else 'No'}:</b> {text(calls)}</li>" for calls, yes in listed)
    verdicts = items and f'<ul class="examples">{items}</ul>'
    source = items and " <small>with examples from the WBF Commentary</small>"
    return f"<h3>{words(_('Comparable calls'))}{source}</h3>{test}{verdicts}"


def _disclaimer() -> str:
    return " ".join(map(words, [_UNOFFICIAL] if active() is ENGLISH else [_UNOFFICIAL, UNREVIEWED]))
