"""The quick ruling's screens. Each is a hidden section that a link's fragment shows, so none needs a script.

The front page holds all that three taps reach, and each call out of rotation to its last instruction. The rest, which
would make it heavy, has a page for each seat. An insufficient bid has a page of its own.
"""

from collections.abc import Iterable, Iterator
from functools import cache
from urllib.parse import urlencode

from rulecore.seats import Seat
from site_assets.quick.cases import CALL_WORDS, CHECKS, CIRCUMSTANCES, OWN_TURN, Case, insufficient_bid, plain_cases
from site_assets.quick.samples import EDITION, LAST_BID, Sample
from site_assets.quick.steps import Step, first_step
from site_assets.shell.markup import Data, href, script, sentences, text, ways

INSUFFICIENT = "quick/insufficient/"

_BOTH = f"{INSUFFICIENT}#out-of-turn"
_DID = {"pass": "passed", "bid": "bid", "double": "doubled or redoubled"}
_TURN_NOTES = {
    "lho-first": "{who} had not called yet",
    "lho-again": "{who} had just called",
    OWN_TURN: "It was {who}'s turn",
}
_GOES_ON = "Assumes no other irregularity, and that the auction goes on."

_Screen = tuple[str, str]  # Its page, and its HTML.


def front_page() -> str:
    who = _compass({seat: f"#{_name(seat)}" for seat in Seat}, "")
    return _widget("", "Who called out of turn?", who, _answers(_link("Insufficient bid", INSUFFICIENT, "")))


def exceptions_page(letter: str) -> str:
    seat = Seat(letter)
    start = _link(f"What did {seat.word} do?", f"#{_name(seat)}", _seat_page(seat))
    return _widget(_seat_page(seat), "Each exception opens from its ruling", _answers(start))


def insufficient_page() -> str:
    who = _compass({seat: address(insufficient_bid(seat)) for seat in Seat}, INSUFFICIENT)
    other = _answers(_link("It was also out of turn", _BOTH, INSUFFICIENT))
    return _widget(INSUFFICIENT, "Who made an insufficient bid?", who, other)


def address(case: Case, *onward: str) -> str:
    """Where a case's ruling is, from the site's root. `onward` is "exceptions", "full" or the answers given."""
    light = not (case.circumstances or {"exceptions", "full"} & set(onward) or (onward and case.turn == "lho-again"))
    page = INSUFFICIENT if case.turn == OWN_TURN else "" if light else _seat_page(case.seat)
    return f"{page}#{_name(case.seat, case.call, case.turn, *case.circumstances, *onward)}"


def _seat_page(seat: Seat) -> str:
    return f"quick/{_name(seat)}/"


def _name(seat: Seat, *answers: str) -> str:
    return "_".join((seat.word.lower(), *answers))


def _page(target: str) -> str:
    return target.partition("#")[0]


def _widget(page: str, question: str, *answers: str) -> str:
    """The first screen comes last, where a plain sibling selector can hide it."""
    screens = "".join(html for at, html in _screens() if at == page)
    unstyled = f'<p class="unstyled">If a tap here does nothing, use {_link("the card", "table/print/", page)}.</p>'
    # The search plugin ends an exclusion at the first closing tag of the same name, so no screen holds an article.
    return (
        f'<article class="quick" data-widget="quick" data-search-exclude>{screens}'
        f'<p class="again" hidden>{_link("Start again", "#", page)}</p>'
        f'<section class="first"><h2>{question}</h2>{"".join(answers)}{unstyled}</section></article>'
    )


@cache
def _screens() -> list[_Screen]:
    who = _compass({seat: f"{_BOTH}_{_name(seat)}" for seat in Seat}, INSUFFICIENT)
    screens = [_screen(_BOTH, INSUFFICIENT, "Who bid too low, and out of turn?", [who])]
    for seat in Seat:
        screens += [_what(seat), *(_whose_turn(seat, call) for call in CALL_WORDS), _whose_turn_too_low(seat)]
        for root in (*plain_cases(seat), insufficient_bid(seat)):
            screens += (screen for case in (root, *root.descendants()) for screen in _ruling(case))
    return screens


def _link(label: str, target: str, page: str, note: str = "") -> str:
    link = target.removeprefix(page) if target.startswith(f"{page}#") else href(target, page) or "./"
    return f'<a href="{link}">{_noted(label, note)}</a>'


def _noted(words: str, note: str) -> str:
    return text(words) + (note and f" <small>{text(note)}</small>")


def _answers(*links: str, kind: str = "answers") -> str:
    return f'<p class="{kind}">{"".join(links)}</p>' if links else ""


def _compass(targets: dict[Seat, str], page: str) -> str:
    order = (Seat(letter) for letter in "NWES")
    return _answers(*(_link(seat.word, targets[seat], page) for seat in order), kind="answers compass")


def _screen(at: str, back: str, heading: str, body: Iterable[str], *more: str) -> _Screen:
    page, _, name = at.partition("#")
    foot = _answers(_link("‹ Back", back, page), *more, kind="more")
    html = f'<section id="{name}" hidden><h2>{heading}</h2>{"".join(body)}{foot}</section>'
    return page, html.replace("&#x27;", "'")  # Every attribute is in double quotes.


def _what(seat: Seat) -> _Screen:
    links = (_link(did.capitalize(), f"#{_name(seat, call)}", "") for call, did in _DID.items())
    return _screen(f"#{_name(seat)}", "#", f"What did {seat.word} do?", [_answers(*links, kind="answers big")])


def _whose_turn(seat: Seat, call: str) -> _Screen:
    cases = (case for case in plain_cases(seat) if case.call == call)
    links = (_link(f"{c.on_turn.word}'s", address(c), "", c.named(_TURN_NOTES.get(c.turn, ""))) for c in cases)
    question = f"{seat.word} {_DID[call]}. Whose turn was it?"
    return _screen(f"#{_name(seat, call)}", f"#{_name(seat)}", question, [_answers(*links, kind="answers big")])


def _whose_turn_too_low(seat: Seat) -> _Screen:
    cases = (each for case in plain_cases(seat) for each in case.exceptions() if "insufficient" in each.circumstances)
    links = [_link(f"{case.on_turn.word}'s", address(case), INSUFFICIENT) for case in cases]
    links.append(_link(f"{seat.lho.word}'s", _checker(Case(seat, "bid", "lho-again")), INSUFFICIENT, "In the checker"))
    question = f"{seat.word} bid too low. Whose turn was it?"
    return _screen(f"{_BOTH}_{_name(seat)}", _BOTH, question, [_answers(*links, kind="answers big")])


def _title(case: Case) -> str:
    did = "made an insufficient bid" if case.turn == OWN_TURN else f"{_DID[case.call]} at {case.on_turn.word}'s turn"
    return f"{case.seat.word} {did}"


def _heading(case: Case) -> str:
    given = [_TURN_NOTES.get(case.turn, ""), *(CIRCUMSTANCES[name].label for name in case.circumstances)]
    return _noted(_title(case), " ".join(f"{case.named(fact)}." for fact in given if fact))


def _ruling(case: Case) -> Iterator[_Screen]:
    """A case's first screen, and all that it leads to but the rulings on its exceptions."""
    at, sample = address(case), Sample.of(case)
    page, step = _page(at), first_step(sample)
    start = INSUFFICIENT if case.turn == OWN_TURN else f"#{_name(case.seat, case.call)}"
    back = address(case.parent) if case.circumstances else start
    if step is None:
        follow = _answers(_link("Follow this auction", _checker(case), page))
        yield _screen(at, back, _heading(case), ["<p>The ruling depends on the whole auction.</p>", follow])
        return
    checks = [_link(case.named(CHECKS[each.circumstances[-1]]), address(each), page) for each in case.checks()]
    body = [_answers("<b>Check:</b>", *checks, kind="checks") if checks else "", *_said(case, step)]
    if case.provisos():
        body.append(f'<p class="note">Assumes {text("; ".join(case.provisos()))}.</p>')
    if "unintended" in case.circumstances and case.turn != OWN_TURN:
        body.append(_answers(_link("Rule on the intended call", f"#{_name(case.seat)}", page)))
    exceptions = _link("Other exceptions" if case.exceptions() else "Assumptions", address(case, "exceptions"), page)
    yield _screen(at, back, _heading(case), body, exceptions, _link("Full ruling", address(case, "full"), page))
    yield from (*_onward(case, step), _exceptions(case), _full(case, sample.ruling.to_dict()))


def _said(case: Case, step: Step, *given: str) -> Iterator[str]:
    """A step's words and its answers, after the answers `given`."""
    yield script(step.lines)
    if hints := [each for each in (step.question.sentences if step.question else ()) if each.kind == "reminder"]:
        yield f'<p class="note">{text(hints[0].text)}</p>'
    links = []
    for answer in step.answers:
        to = answer.step
        target = address(case, *given, answer.name) if isinstance(to, Step) else address(to) if to else _checker(case)
        links.append(_link(answer.label, target, _page(address(case, *given))))
    yield _answers(*links)
    if step.goes_on:
        yield f'<p class="note">{_GOES_ON}</p>'


def _onward(case: Case, step: Step, *given: str) -> Iterator[_Screen]:
    for answer in step.answers:
        if isinstance(answer.step, Step):
            path, then = (*given, answer.name), answer.step
            at = address(case, *path)
            context = step.question.text if step.question and answer.label in ("Yes", "No") else _title(case)
            helps = (
                [_link("Help me judge", "table/comparable/", _page(at))]
                if then.question and then.question.compares
                else []
            )
            yield _screen(at, address(case, *given), _noted(answer.label, context), _said(case, then, *path), *helps)
            yield from _onward(case, then, *path)


def _exceptions(case: Case) -> _Screen:
    at = address(case, "exceptions")
    links = [
        _link(case.named(CIRCUMSTANCES[each.circumstances[-1]].label), address(each), _page(at))
        for each in case.exceptions()
    ]
    links.append(_link("Something else, or several at once: use the checker", _checker(case), _page(at)))
    assumes = f'<p class="note assumes">The ruling assumes: {text("; ".join(case.assumptions()))}.</p>'
    return _screen(at, address(case), _heading(case), [_answers(*links, kind="answers list"), assumes])


def _full(case: Case, ruled: Data) -> _Screen:
    at = address(case, "full")
    page, question = _page(at), ruled["question"] or {"sentences": [], "options": []}
    # The director has only now come to the table, so all that has been ruled is news.
    earlier = [each for each in ruled["history"] if each not in ruled["sentences"]]
    said = [each for each in earlier + ruled["sentences"] + question["sentences"] if LAST_BID.word not in each["text"]]
    options = [{"when": option["label"], **option} for option in question["options"]]
    if "unintended" in case.circumstances:
        body = [sentences(said[:1], EDITION, page)]
    else:
        body = [sentences(said, EDITION, page), ways(ruled["ways"] + options, EDITION, page)]
    return _screen(at, address(case), _heading(case), body, _link("Follow this auction", _checker(case), page))


def _checker(case: Case) -> str:
    if case.turn == OWN_TURN or "unintended" in case.circumstances:
        return "check/"
    known = {"who": case.seat.value, "what": case.call, "turn": case.on_turn.value}
    return f"check/?{urlencode(known | ({'artificial': '1'} if 'artificial' in case.circumstances else {}))}"
