"""The charts as parts of a page. `page` is that page's address, from the site's root.

Only the card is translated, so the words that the other charts add to it are kept out of the catalogue.
"""

import os
from collections.abc import Iterable
from urllib.parse import urlsplit

from rulecore.engine import Edition, load_edition
from rulecore.language import ENGLISH, Message, _, active
from site_assets.charts import flow, wording
from site_assets.charts.card import card, cards_chart, second_sheet
from site_assets.charts.tables import Tables, words
from site_assets.shell.markup import CLAUSES_IN_ENGLISH

LAWS = {"30": "pass", "31": "bid", "32": "double", "27": "insufficient"}


def summary(edition: str, law: str, page: str) -> str:
    """The small table that opens the page of one of `LAWS`."""
    return _widget(_refused(load_edition(edition), LAWS[law], page, first=1))


def figure(edition: str, name: str, page: str) -> str:
    """The overview, the exceptions, the lead, cards, or the chart for a pass, bid, double or insufficient bid."""
    rules = load_edition(edition)
    tables = Tables(rules, page)
    if name == "overview":
        turn = flow.Question(wording.WHOSE_TURN, ())
        accept = flow.acceptance(rules, turn)
        body = Tables(rules, page, (accept, turn)).step(accept) + tables.offer(wording.RULE_OUT)
    elif name == "exceptions":
        body = tables.notes((*flow.artificial_pass(rules), *flow.exceptions(rules)))
    elif name == "lead":
        body = tables.step(flow.lead(rules))
    elif name == "cards":
        body = cards_chart(rules, page)
    elif name == "insufficient":
        accept = flow.insufficient(rules)
        tables = Tables(rules, page, (accept, *flow.next_steps(accept.boxes)))
        body = tables.offer(wording.ASK_ASIDE) + tables.all_steps() + tables.notes(flow.insufficient_exceptions(rules))
    else:
        body = _refused(rules, name, page, first=2)
    superseded = rules.superseded_by and f"<p><b>{rules.name} Laws, superseded in {rules.superseded_by}</b></p>"
    return _widget(f"{superseded or ''}{body}")


def key(edition: str, page: str) -> str:
    rules = load_edition(edition)
    roles = {"comparable": "Comparable", "assisted": "Score", "corrected": "Score", "foreseeable": "Score"}
    cited = [(term, rules.clauses[rules.roles[role]]) for role, term in roles.items() if role in rules.roles]
    boxes = [flow.Box(term, (wording.Said(meaning),)) for term, meaning in wording.TERMS.items()]
    boxes += [flow.Box(Message(term), (wording.Said(Message(c.wording)),), (c.number,)) for term, c in cited]
    return _widget(Tables(rules, page).notes(boxes))


def _refused(edition: Edition, call: str, page: str, first: int) -> str:
    question = flow.corrections(edition) if call == "insufficient" else flow.whose_turn(edition, call)
    tables = Tables(edition, page, (question, *flow.next_steps(question.boxes)), first)
    notes = {"pass": flow.artificial_pass(edition), "double": [flow.inadmissible_double(edition)]}
    condition = words(Message("If LHO does not accept it:"))
    return f"<p>{condition}</p>{tables.all_steps()}{tables.notes(notes.get(call, ()))}"


def _widget(body: str) -> str:
    return f'<div class="chart" data-widget="charts" data-search-exclude>{body}</div>'


def sheets(page: str, examples: Iterable[tuple[str, bool]] = ()) -> str:
    """The card for the Laws in force, and its optional second sheet, in the active language.

    `examples` are pairs of calls in English, each with whether they are comparable.
    """
    edition, english = load_edition(), active() is ENGLISH
    about = [_("One sheet, A4 or Letter, printed on both sides."), *(() if english else [CLAUSES_IN_ENGLISH])]
    more = _("Add a second sheet: lead out of turn, card shown, and the score")
    site = os.environ.get("SITE_URL", "")
    if site and not english:
        parts = urlsplit(site)
        site = parts._replace(path=f"{parts.path.rstrip('/')}/{active().code}/").geturl()
    first = card(edition, page, site, examples if english else ())
    return _widget(
        f'<p class="no-print">{" ".join(map(words, about))}</p>'
        f'<p class="no-print"><label class="more-sheets"><input type="checkbox"> {words(more)}</label></p>'
        f'<div class="sides{"" if english else " translated"}">{first}'
        f'<div class="second-sheet">{second_sheet(edition, page)}</div></div>'
    )
