"""The screens for a call out of turn and for an insufficient bid."""

from collections.abc import Iterator
from dataclasses import replace
from functools import partial

from rulecore.language import _
from rulecore.seats import Seat
from site_assets.quick import wording
from site_assets.quick.addresses import EXCEPTIONS, FULL, INSUFFICIENT, address, checker, name, target
from site_assets.quick.cases import CALLS, Also, Case, insufficient_bid, plain_cases
from site_assets.quick.onward import Scores, Trail, exceptions
from site_assets.quick.screen import COMPASS, Link, Screen
from site_assets.quick.steps import FOLLOW, OTHER_EXCEPTIONS, first_step

BOTH = f"{INSUFFICIENT}#out-of-turn"


def screens(scores: Scores) -> list[Screen]:
    who = [Link(seat, f"{BOTH}_{name(seat)}") for seat in COMPASS]
    found = [Screen(BOTH, INSUFFICIENT, _("Who bid too low, and out of turn?"), answers=who, layout="compass")]
    for seat in Seat:
        rulings = {
            screen.address: screen
            for plain in (*plain_cases(seat), insufficient_bid(seat))
            for screen in _family(plain, scores)
        }
        found += [*_questions(seat), *_too_low_and_out_of_turn(seat, rulings), *rulings.values()]
    return found


def _questions(seat: Seat) -> Iterator[Screen]:
    what = Link(_("What did {seat} do?", seat=seat), f"#{name(seat)}")
    kinds = [Link(wording.DID[call], f"#{name(seat, call)}") for call in CALLS]
    yield Screen(what.target, "#", what.label, answers=kinds, layout="big")
    for call in CALLS:
        turns = [_turn(case, address(case)) for case in plain_cases(seat) if case.call == call]
        question = wording.WHOSE_TURN[call].fill(seat=seat)
        yield Screen(f"#{name(seat, call)}", what.target, question, answers=turns, layout="big")


def _turn(case: Case, to: str) -> Link:
    # Translators: an answer to "Whose turn was it?"
    return Link(_("{seat}'s", seat=case.on_turn), to, wording.turn_note(case))


def _too_low_and_out_of_turn(seat: Seat, rulings: dict[str, Screen]) -> Iterator[Screen]:
    """The way in from an insufficient bid. It has copies of the rulings, so that Back needs no script."""
    question, turns = f"{BOTH}_{name(seat)}", []
    for plain in plain_cases(seat):
        if case := plain.exceptions().get(Also.INSUFFICIENT):
            turns.append(_turn(case, f"{question}_{case.turn}" if case.has_screen else checker(case)))
            if case.has_screen:
                yield replace(rulings[address(case)], address=turns[-1].target, back=question)
    yield Screen(question, BOTH, wording.WHOSE_TURN["bid"].fill(seat=seat), answers=turns, layout="big")


def _family(plain: Case, scores: Scores) -> Iterator[Screen]:
    family = plain.family()
    ways_in: dict[Case, list[Case]] = {case: [] for case in family}
    for case in family:
        for exception in case.exceptions().values():
            ways_in.get(exception, []).append(case)
    start = INSUFFICIENT if plain == insufficient_bid(plain.seat) else f"#{name(plain.seat, plain.call)}"
    yield from _ruling(plain, start, scores)
    for case in family[1:]:
        yield from _ruling(case, address(ways_in[case][0] if len(ways_in[case]) == 1 else plain), scores)


def _ruling(case: Case, back: str, scores: Scores) -> Iterator[Screen]:
    """A case's first screen, and all that it leads to but the rulings on its exceptions."""
    screen, further = (
        Screen(address(case), back, wording.title(case), wording.given(case)),
        wording.likeliest_first(case),
    )
    listed = [Link(wording.fact(case, fact), address(then)) for fact, then in further.items() if then.has_screen]
    if case.asks_lhos_call:
        yield replace(screen, answers=listed, layout="list tall")
    elif (step := first_step(case)) is None:
        follow = Link(FOLLOW, checker(case))
        yield replace(screen, prompt=_("The ruling depends on the whole auction."), answers=[follow])
    else:
        checks = [Link(wording.check(case, fact), target(further[fact])) for fact in wording.checks(case)]
        more = Link(OTHER_EXCEPTIONS, address(case, EXCEPTIONS))
        trail = Trail(case.seat, wording.title(case), partial(address, case), checker(case), scores)
        yield from trail.screens(replace(screen, checks=checks, notes=wording.provisos(case), more=[more]), step)
        rest = [wording.fact(case, fact) for fact, then in further.items() if not then.has_screen]
        yield exceptions(screen, more.target, address(case, FULL), listed, rest, checker(case))
