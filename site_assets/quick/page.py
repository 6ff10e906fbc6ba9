"""The quick ruling's screens. Each is a section that a link's fragment shows, so none needs a script.

The front page holds all that three taps reach. The exceptions, which are many, have a page for each seat.
"""

from collections.abc import Iterable
from urllib.parse import urlencode

from rulecore.engine import load_edition
from rulecore.seats import Seat
from site_assets.quick.cases import CALL_WORDS, CIRCUMSTANCES, Case, plain_cases
from site_assets.quick.samples import EDITION
from site_assets.quick.words import Outcome, words
from site_assets.shell.markup import account, clause_link, href, sentences, text

_DID = {"pass": "passed", "bid": "bid", "double": "doubled or redoubled"}
_TURN_NOTES = {"lho-first": "{who} had not called yet", "lho-again": "{who} had just called"}


def front_page() -> str:
    who = "".join(_button(seat.word, f"#{_name(seat)}", "", _name(seat)) for seat in Seat)
    screens = [f'<section class="first"><h2>Who called out of turn?</h2><p class="answers compass">{who}</p></section>']
    for seat in Seat:
        screens += [_what(seat), *(_whose_turn(seat, call) for call in CALL_WORDS)]
        screens += (_ruling(case, "") for case in plain_cases(seat))
    return _widget(screens)


def exceptions_page(letter: str) -> str:
    seat = Seat(letter)
    page = _exceptions_address(seat)
    start = _button(f"What did {seat.word} do?", f"#{_name(seat)}", page)
    first = f'<section class="first"><p>Each exception opens from its ruling.</p><p>{start}</p></section>'
    return _widget([first, *(_ruling(case, page) for plain in plain_cases(seat) for case in plain.descendants())])


def address(case: Case) -> str:
    """Where a case's ruling is, from the site's root."""
    page = _exceptions_address(case.seat) if case.circumstances else ""
    return f"{page}#{_name(case.seat, case.call, case.turn, *case.circumstances)}"


def _exceptions_address(seat: Seat) -> str:
    return f"quick/{_name(seat)}/"


def _name(seat: Seat, *answers: str) -> str:
    return "_".join((seat.word.lower(), *answers))


def _widget(screens: Iterable[str]) -> str:
    # The search plugin ends an exclusion at the first closing tag of the same name, so no screen holds a div.
    return f'<div class="quick" data-widget="quick" data-search-exclude>{"".join(screens)}</div>'


def _button(label: str, target: str, page: str, kind: str = "", note: str = "") -> str:
    link = target.removeprefix(page) if target.startswith(f"{page}#") else href(target, page) or "./"
    classes = f"button {kind}".strip()
    return f'<a class="{classes}" href="{link}">{text(label)}{note and f" <small>{text(note)}</small>"}</a>'


def _screen(name: str, back: str, page: str, *parts: str) -> str:
    steps = _button("‹ Back", back, page) + _button("Start again", "#", page)
    return f'<section id="{name}"><p class="steps">{steps}</p>{"".join(parts)}</section>'


def _what(seat: Seat) -> str:
    answers = "".join(_button(did.capitalize(), f"#{_name(seat, call)}", "") for call, did in _DID.items())
    return _screen(_name(seat), "#", "", f'<h2>What did {seat.word} do?</h2><p class="answers">{answers}</p>')


def _whose_turn(seat: Seat, call: str) -> str:
    answers = "".join(
        _button(f"{case.on_turn.word}'s", address(case), "", note=case.named(_TURN_NOTES.get(case.turn, "")))
        for case in plain_cases(seat)
        if case.call == call
    )
    question = f"<h2>{seat.word} {_DID[call]}. Whose turn was it?</h2>"
    return _screen(_name(seat, call), f"#{_name(seat)}", "", question, f'<p class="answers">{answers}</p>')


def _ruling(case: Case, page: str) -> str:
    opening, outcomes = words(case)
    title = f"{case.seat.word} {_DID[case.call]} at {case.on_turn.word}'s turn"
    given = [_TURN_NOTES.get(case.turn, ""), *(CIRCUMSTANCES[name].label for name in case.circumstances)]
    facts = " ".join(f"{text(case.named(fact))}." for fact in given if fact)
    exceptions = "".join(
        _button(case.named(CIRCUMSTANCES[each.circumstances[-1]].label), address(each), page)
        for each in case.exceptions()
    )
    return _screen(
        address(case).partition("#")[2],
        address(case.parent) if case.circumstances else f"#{_name(case.seat, case.call)}",
        page,
        f"<h2>{text(title)}{facts and f' <small>{facts}</small>'}</h2>",
        f'<p class="assumes"><b>Assumes:</b> {text("; ".join(case.assumptions()))}.</p>',
        _outcome(opening, page),
        *(_fold(outcome.label, _outcome(outcome, page)) for outcome in outcomes),
        exceptions and f'<h3>Exceptions</h3><p class="exceptions">{exceptions}</p>',
        _onward(case, page),
    )


def _outcome(outcome: Outcome, page: str) -> str:
    ways = (_fold(way["when"], account(way, EDITION, page)) for way in outcome.ways)
    return sentences(outcome.sentences, EDITION, page) + "".join(ways) + (_comparable(page) if outcome.ways else "")


def _comparable(page: str) -> str:
    edition = load_edition(EDITION)
    clause = edition.clauses[edition.roles["comparable"]]
    return f'<p class="muted">{text(clause.wording)} {clause_link(clause.number, EDITION, page)}</p>'


def _fold(summary: str, body: str) -> str:
    return f"<details><summary>{text(summary)}</summary>{body}</details>"


def _onward(case: Case, page: str) -> str:
    if "unintended" in case.circumstances:
        return f"<p>{_button('Rule on the intended call', f'#{_name(case.seat)}', page, 'primary')}</p>"
    known = {"who": case.seat.value, "what": case.call, "turn": case.on_turn.value}
    if "artificial" in case.circumstances:
        known["artificial"] = "1"
    return (
        f"<p>{_button('Follow this auction', f'check/?{urlencode(known)}', page, 'primary')}</p>"
        f'<p class="muted">The checker takes any other case, or several at once. These are the {EDITION} Laws.</p>'
    )
