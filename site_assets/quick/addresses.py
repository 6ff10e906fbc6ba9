"""Where each screen is, from the site's root. An address is made of facts, and is the same in every language.

The front page holds only what three taps reach, so that it stays light. The steps that follow those rulings share a
page. An insufficient bid, a lead and the score have one each, and a card has two. The rest has three pages for each
seat, so that none is too large to store on a poor connection: the rulings on exceptions, their lists and steps, and the
full rulings.
"""

from urllib.parse import urlencode

from rulecore.calls import PASS
from rulecore.seats import Seat
from rulecore.words import Question
from site_assets.quick.cases import OWN_TURN, Also, Case
from site_assets.quick.samples import EDITION

FRONT = ""
NEXT = "quick/next/"
INSUFFICIENT = "quick/insufficient/"
LEAD = "quick/lead/"
CARD = "quick/card/"
CARD_IN_FULL = "quick/card/full/"
SCORE = "quick/score/"
CHECKER = "check/"
EXCEPTIONS, FULL = "exceptions", "full"


def name(seat: Seat, *answers: str) -> str:
    return "_".join((seat.name.lower(), *answers))


def seat_page(seat: Seat) -> str:
    return f"quick/{name(seat)}/"


def seat_pages(seat: Seat) -> tuple[str, ...]:
    return tuple(seat_page(seat) + part for part in ("", "more/", "full/"))


def page_of(screen: str) -> str:
    return screen.partition("#")[0]


def address(case: Case, *onward: str) -> str:
    """A case's ruling. `onward` is `EXCEPTIONS`, or the answers given since, and then perhaps `FULL`."""
    if case.turn == OWN_TURN:
        page = INSUFFICIENT
    elif not onward:
        page = seat_page(case.seat) if case.facts else FRONT
    elif FULL in onward:
        page = f"{seat_page(case.seat)}full/"
    elif case.facts or EXCEPTIONS in onward or case.turn == "lho-again":
        page = f"{seat_page(case.seat)}more/"
    else:
        page = NEXT
    return f"{page}#{name(case.seat, case.call, case.turn, *case.circumstances, *onward)}"


def forwarding_page(page: str) -> str | None:
    """The page that once held this one's screens, and keeps their addresses working."""
    if page == NEXT:
        return FRONT
    return next((seat_page(seat) for seat in Seat if page in seat_pages(seat)[1:]), None)


def target(case: Case) -> str:
    return address(case) if case.has_screen else checker(case)


def helper(question: Question) -> str:
    """The helper for comparable calls. Of the two calls, the quick ruling can know only a pass."""
    calls = zip(("withdrawn", "replacement"), question.compares or (), strict=True)
    known = {role: PASS.code for role, entry in calls if entry.call is PASS}
    return f"table/comparable/?{urlencode({'edition': EDITION, 'clause': question.clause, **known})}"


def checker(case: Case) -> str:
    """The checker, told as much of a case as it can use."""
    if case.turn == OWN_TURN or case.facts & {Also.UNINTENDED, Also.SIMULTANEOUS, Also.ENDED}:
        return CHECKER
    known = {"who": case.seat.value, "what": case.call, "turn": case.on_turn.value}
    if Also.ARTIFICIAL in case.facts:
        known["artificial"] = "1"
    return f"{CHECKER}?{urlencode(known)}"
