"""The screens for a call out of turn and for an insufficient bid."""

from collections.abc import Iterator
from dataclasses import replace
from functools import cache

from rulecore.language import _
from rulecore.seats import Seat
from site_assets.quick import wording
from site_assets.quick.addresses import EXCEPTIONS, FULL, INSUFFICIENT, address, checker, name
from site_assets.quick.cases import CALLS, Also, Case, insufficient_bid, plain_cases
from site_assets.quick.samples import EDITION
from site_assets.quick.screen import COMPASS, Link, Screen
from site_assets.quick.steps import FOLLOW, Answer, Step, first_step

BOTH = f"{INSUFFICIENT}#out-of-turn"
FULL_RULING = _("Full ruling")

_HELP = Link(_("Help me judge"), f"table/comparable/?edition={EDITION}")
_GOES_ON = _("Another irregularity, or the auction ended? Use the checker.")


@cache
def screens() -> list[Screen]:
    who = [Link(seat, f"{BOTH}_{name(seat)}") for seat in COMPASS]
    found = [Screen(BOTH, INSUFFICIENT, _("Who bid too low, and out of turn?"), answers=who, layout="compass")]
    for seat in Seat:
        rulings = {
            screen.address: screen
            for plain in (*plain_cases(seat), insufficient_bid(seat))
            for screen in _family(plain)
        }
        found += [*_questions(seat), *_too_low_and_out_of_turn(seat, rulings), *rulings.values()]
    return found


def what_did(seat: Seat) -> Link:
    return Link(_("What did {seat} do?", seat=seat), f"#{name(seat)}")


def _questions(seat: Seat) -> Iterator[Screen]:
    what = what_did(seat)
    kinds = [Link(wording.DID[call], f"#{name(seat, call)}") for call in CALLS]
    yield Screen(what.target, "#", what.label, answers=kinds, layout="big")
    for call in CALLS:
        turns = [_turn(case, address(case)) for case in plain_cases(seat) if case.call == call]
        question = wording.WHOSE_TURN[call].fill(seat=seat)
        yield Screen(f"#{name(seat, call)}", what.target, question, answers=turns, layout="big")


def _turn(case: Case, target: str) -> Link:
    # Translators: an answer to "Whose turn was it?"
    return Link(_("{seat}'s", seat=case.on_turn), target, wording.turn_note(case))


def _too_low_and_out_of_turn(seat: Seat, rulings: dict[str, Screen]) -> Iterator[Screen]:
    """The way in from an insufficient bid. It has copies of the rulings, so that Back needs no script."""
    question, turns = f"{BOTH}_{name(seat)}", []
    for plain in plain_cases(seat):
        if case := plain.exceptions().get(Also.INSUFFICIENT):
            turns.append(_turn(case, f"{question}_{case.turn}" if case.has_screen else checker(case)))
            if case.has_screen:
                yield replace(rulings[address(case)], address=turns[-1].target, back=question)
    yield Screen(question, BOTH, wording.WHOSE_TURN["bid"].fill(seat=seat), answers=turns, layout="big")


def _family(plain: Case) -> Iterator[Screen]:
    family = plain.family()
    ways_in: dict[Case, list[Case]] = {case: [] for case in family}
    for case in family:
        for exception in case.exceptions().values():
            ways_in.get(exception, []).append(case)
    start = INSUFFICIENT if plain == insufficient_bid(plain.seat) else f"#{name(plain.seat, plain.call)}"
    yield from _ruling(plain, start)
    for case in family[1:]:
        yield from _ruling(case, address(ways_in[case][0] if len(ways_in[case]) == 1 else plain))


def _target(case: Case) -> str:
    return address(case) if case.has_screen else checker(case)


def _ruling(case: Case, back: str) -> Iterator[Screen]:
    """A case's first screen, and all that it leads to but the rulings on its exceptions."""
    screen, exceptions = Screen(address(case), back, wording.title(case), wording.given(case)), case.exceptions()
    if case.asks_lhos_call:
        answers = [Link(wording.fact(case, fact), _target(then)) for fact, then in exceptions.items()]
        yield replace(screen, answers=answers, layout="list")
        return
    step = first_step(case)
    if step is None:
        yield replace(
            screen, prompt=_("The ruling depends on the whole auction."), answers=[Link(FOLLOW, checker(case))]
        )
        return
    yield replace(
        screen,
        checks=[Link(wording.check(case, fact), _target(exceptions[fact])) for fact in wording.checks(case)],
        step=step,
        prompt=step.prompt,
        answers=[_answer(case, (), answer) for answer in step.answers],
        notes=wording.provisos(case),
        more=[Link(_("Other exceptions"), address(case, EXCEPTIONS)), Link(FULL_RULING, address(case, FULL))],
    )
    yield _exceptions(case)
    yield _full(case, (), step, screen)
    yield from _onward(case, (), step, address(case, FULL), step.full.clauses)


def _answer(case: Case, given: tuple[str, ...], answer: Answer) -> Link:
    if isinstance(answer.to, Step):
        return Link(answer.label, address(case, *given, answer.name))
    return Link(answer.label, _target(answer.to) if answer.to else checker(case))


def _onward(case: Case, given: tuple[str, ...], step: Step, full: str, cited: set[str]) -> Iterator[Screen]:
    """The steps after the answers `given`. They share the `full` ruling for as long as it has `cited` their clauses."""
    for answer in (*step.answers, *step.checks):
        if not isinstance(then := answer.to, Step):
            continue
        path, shares = (*given, answer.name), then.full.clauses <= cited
        its_full = full if shares else address(case, *path, FULL)
        screen = Screen(
            address(case, *path),
            address(case, *given),
            answer.title or answer.label,
            (answer.context or wording.title(case),),
            checks=[_answer(case, path, check) for check in then.checks],
            step=then,
            prompt=then.prompt,
            answers=[_answer(case, path, onward) for onward in then.answers],
            caveat=Link(_GOES_ON, checker(case)) if then.goes_on else None,
            more=[*([_HELP] if then.compares else ()), Link(FULL_RULING, its_full)],
        )
        yield screen
        if not shares:
            yield _full(case, path, then, screen)
        yield from _onward(case, path, then, its_full, cited if shares else then.full.clauses)


def _exceptions(case: Case) -> Screen:
    exceptions = wording.likeliest_first(case)
    links = [Link(wording.fact(case, fact), address(then)) for fact, then in exceptions.items() if then.has_screen]
    rest = [wording.fact(case, fact) for fact, then in exceptions.items() if not then.has_screen]
    rest.append(_("Another ruling is still in force, or something else went wrong."))
    links.append(Link(_("Use the checker if any of these is true:"), checker(case), rest))
    return Screen(
        address(case, EXCEPTIONS),
        address(case),
        wording.title(case),
        wording.given(case),
        prompt=_("The ruling assumes that none of these is true."),
        answers=links,
        layout="list",
        more=[Link(FULL_RULING, address(case, FULL))],
    )


def _full(case: Case, given: tuple[str, ...], step: Step, of: Screen) -> Screen:
    at = address(case, *given, FULL)
    return Screen(at, of.address, of.title, of.given, full=step.full, more=[Link(FOLLOW, checker(case))])
