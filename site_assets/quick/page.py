"""The quick ruling's pages, in the active language.

Each screen is a hidden section that a link's fragment shows, so none needs a script.
"""

from collections.abc import Callable, Iterable, Sequence
from functools import cache

from rulecore.language import ENGLISH, Message, _, active
from rulecore.seats import Seat
from rulecore.statements import Statement
from rulecore.words import Account, Checklist, Line, in_full, lay_out, lay_out_notes
from site_assets.quick import calls, cards
from site_assets.quick.addresses import (
    CARD,
    CARD_IN_FULL,
    FRONT,
    INSUFFICIENT,
    LEAD,
    NEXT,
    SCORE,
    address,
    forwarding_page,
    name,
    page_of,
    seat_pages,
)
from site_assets.quick.cases import insufficient_bid
from site_assets.quick.onward import Scores
from site_assets.quick.samples import EDITION
from site_assets.quick.screen import COMPASS, Link, Screen
from site_assets.quick.steps import FullRuling, Step
from site_assets.shell.addresses import only_in_english
from site_assets.shell.markup import CLAUSES_IN_ENGLISH, clause_link, english_href, href, script, sentences, text, ways

PAGES = (
    FRONT,
    NEXT,
    INSUFFICIENT,
    LEAD,
    CARD,
    CARD_IN_FULL,
    SCORE,
    *(page for seat in Seat for page in seat_pages(seat)),
)

_START_AGAIN = _("Start again")
_CARD = Link(_("Card to print"), "table/print/")
_OTHER_RULINGS = (
    Link(_("Insufficient bid"), INSUFFICIENT),
    Link(_("Lead out of turn"), LEAD),
    Link(_("Card shown"), CARD),
)
# The pages on which a ruling starts: the first question, where each seat leads, and the other answers.
_WHO: dict[str, tuple[Message, Callable[[Seat], str], Sequence[Link]]] = {
    FRONT: (_("Who called out of turn?"), lambda seat: f"#{name(seat)}", _OTHER_RULINGS),
    INSUFFICIENT: (
        _("Who made an insufficient bid?"),
        lambda seat: address(insufficient_bid(seat)),
        [Link(_("It was also out of turn"), calls.BOTH)],
    ),
    LEAD: (_("Which defender faced an opening lead out of turn?"), cards.lead_address, [cards.WRONG_SIDE]),
    CARD: (_("Who showed a card?"), cards.card_address, []),
}
_ELSEWHERE = (
    Link(_("Checker"), "check/"),
    _CARD,
    Link(_("Procedure"), "table/procedure/"),
    Link(_("Flow charts"), "table/charts/"),
    Link(_("Comparable calls"), "table/comparable/"),
    Link(_("The Laws"), f"laws/{EDITION}/"),
    Link(_("Practice"), "guide/practice/"),
    Link(_("For editors"), "editors/"),
    Link(_("Search"), f"laws/{EDITION}/?q="),
)


@cache
def screens() -> list[Screen]:
    """All but each page's first. They hold no words yet, so they serve every language."""
    scores = Scores()
    return [*calls.screens(scores), *cards.screens(scores), *scores.screens.values()]


def render(page: str) -> str:
    """One of `PAGES`. Its first screen comes last, where a plain sibling selector can hide it."""
    own = "".join(_screen(each, page) for each in screens() if page_of(each.address) == page)
    moved = "".join(_moved(each, page) for each in screens() if forwarding_page(page_of(each.address)) == page)
    unstyled = f'<p class="unstyled">{_words(_("If a tap here does nothing, use the card."))} {_link(_CARD, page)}</p>'
    # The search plugin ends an exclusion at the first closing tag of the same name, so no screen holds an article.
    html = (
        f'<article class="quick" data-widget="quick" data-search-exclude>{own}{moved}'
        f'<p class="again" hidden>{_link(Link(_START_AGAIN, "#"), page)}</p>'
        f'<section class="first">{_first(page)}{unstyled}</section></article>{_about() if page == FRONT else ""}'
    )
    return html.replace("&#x27;", "'")  # Every attribute is in double quotes.


def _first(page: str) -> str:
    if page not in _WHO:
        start = _row([Link(_START_AGAIN, "#")], page, "answers")
        return f"<h2>{_words(_('These screens open from a ruling'))}</h2>{start}"
    question, ruling_for, others = _WHO[page]
    who = [Link(seat, ruling_for(seat)) for seat in COMPASS]
    return f"<h2>{_words(question)}</h2>{_row(who, page, 'answers compass')}{_row(others, page, 'answers')}"


def _about() -> str:
    about = _("Three taps give the words to say, under the {edition} Laws. The checker follows a whole auction.")
    links = " · ".join(_link(link, FRONT) for link in _ELSEWHERE)
    return f"<p>{_words(about.fill(edition=EDITION))}</p><p>{links}</p>"


def _moved(screen: Screen, page: str) -> str:
    """A screen keeps the address that it was released with. A script follows the link at once."""
    onward = _link(Link(_("Continue"), screen.address), page, "moved")
    return f'<section id="{screen.address.partition("#")[2]}" hidden>{onward}</section>'


def _screen(screen: Screen, page: str) -> str:
    parts = [f"<h2>{_words(screen.title)}{_small(screen.given)}</h2>"]
    if screen.checks:
        parts.append(_row(screen.checks, page, "checks", f"<b>{_words(_('Check:'))}</b>"))
    if screen.step:
        parts.append(_script(screen.step))
    if screen.prompt:
        parts.append(f'<p class="prompt">{_words(screen.prompt)}</p>')
    parts.append(_row(screen.answers, page, f"answers {screen.layout}".strip()))
    if screen.full:
        parts.append(_full(screen.full, page))
    parts += (*(_checklist(each, page) for each in screen.checklists), _notes(screen, page), _foot(screen, page))
    return f'<section id="{screen.address.partition("#")[2]}" hidden>{"".join(parts)}</section>'


def _notes(screen: Screen, page: str) -> str:
    """What is for the director alone."""
    notes = [text(line.text) for line in lay_out_notes(screen.step.noted if screen.step else ())]
    notes += map(_words, screen.notes)
    if screen.caveat:
        notes.append(_link(screen.caveat, page))
    if (screen.full or screen.checklists) and active() is not ENGLISH:
        notes.append(_words(CLAUSES_IN_ENGLISH))
    body = "".join(f"<p>{note}</p>" for note in notes)
    return body and f'<div class="director-notes">{body}</div>'


def _foot(screen: Screen, page: str) -> str:
    links = [_link(Link(_("‹ Back"), screen.back), page, "back"), *(_link(link, page) for link in screen.more)]
    if active() is not ENGLISH and (screen.step or screen.full or screen.checklists):
        links.append(f'<a lang="en" hreflang="en" href="{english_href(screen.address, page)}">English</a>')
    return f'<p class="more">{"".join(links)}</p>'


def _script(step: Step) -> str:
    if step.spelt_out:
        return script([Line((in_full(part),), "duty") for part in step.spoken if isinstance(part, Statement)])
    return script(lay_out(step.spoken))


def _full(full: FullRuling, page: str) -> str:
    ruled = Account(full.said).to_dict()
    options = [{"when": str(label), **Account(said).to_dict()} for label, said in full.options]
    return sentences(ruled["sentences"], EDITION, page) + ways(ruled["ways"] + options, EDITION, page)


def _checklist(checklist: Checklist, page: str) -> str:
    steps = "".join(f"<li>{_words(step)}</li>" for step in checklist.steps)
    return f"<h3>{_words(checklist.title)} {clause_link(checklist.clause, EDITION, page)}</h3><ol>{steps}</ol>"


def _row(links: Sequence[Link], page: str, kind: str, opening: str = "") -> str:
    body = opening + "".join(_link(link, page) for link in links)
    return body and f'<p class="{kind}">{body}</p>'


def _link(link: Link, page: str, kind: str = "") -> str:
    target = link.target
    written = target.removeprefix(page) if target.startswith(f"{page}#") else href(target, page) or "./"
    attributes, label = kind and f' class="{kind}"', link.label
    if only_in_english(target):
        attributes, label = f'{attributes} hreflang="en"', _("{label} (in English)", label=label)
    return f'<a{attributes} href="{written}">{_words(label)}{_small(link.small)}</a>'


def _small(sentences: Iterable[object]) -> str:
    said = " ".join(map(_words, sentences))
    return said and f" <small>{said}</small>"


def _words(words: object) -> str:
    return text(str(getattr(words, "term", words)))
