"""On a small phone with its browser's bars showing, and eight calls made, nothing needed is out of sight or covered."""

import pytest
from playwright.sync_api import expect

SEVEN_CALLS = "dealer W, W 1C, N 1D, E 1H, S 1S, W 2C, N 2D, E 2H"  # South is to call.
SEATS = {"RHO's turn": "W", "partner's turn": "N", "LHO's turn": "E"}
NEEDED = """.checker-said > .script :is(p, li), .checker-question > .checker-options > *, .superseded,
    .checker-box .button, .checker-toolbar .button"""
OUT_OF_SIGHT = """(parts) => parts.filter((part) => part.checkVisibility()).filter((part) => {
    const { left, right, top, bottom } = part.getBoundingClientRect();
    const [x, y] = [(left + right) / 2, (top + bottom) / 2];
    const points = [[x, top + 1], [x, bottom - 1], [left + 2, y], [right - 2, y], [x, y]];
    return !points.every((point) => part.contains(document.elementFromPoint(...point)));
}).map((part) => part.textContent)"""


@pytest.fixture
def director(new_page, director_at):
    return director_at(new_page(viewport={"width": 375, "height": 553}))


def look(director):
    director.says()
    assert director.checker.locator(NEEDED).evaluate_all(OUT_OF_SIGHT) == [], director.link()
    assert director.script.evaluate("(script) => parseFloat(getComputedStyle(script).fontSize)") >= 16
    asking = director.checker.locator(".checker-question").count() > 0
    expect(director.checker.locator(".checker-box")).to_be_visible(visible=not asking)
    return asking


@pytest.mark.parametrize("edition", ["2017", "2007"])
def test_every_screen_of_the_nine_common_cases_and_an_insufficient_bid(director, edition):
    # East and West can double only if North made the last bid.
    cases = [(SEVEN_CALLS, f"{seat} {call}") for seat in SEATS.values() for call in ("P", "3H")]
    cases += [(SEVEN_CALLS.replace("E 2H", "E pass"), f"{seat} X") for seat in "WE"]
    cases += [(SEVEN_CALLS, "N X"), (SEVEN_CALLS, "S 1S")]
    for auction, call in cases:
        director.open(f"edition {edition}, {auction}").says()
        director.call(call)
        while look(director):
            director.checker.locator(
                ".checker-question [data-answer=false], .checker-question [data-answer=refused]"
            ).tap()
        assert director.link().endswith("refused")


def test_a_duty_and_then_a_lead_restriction(director):
    director.open(f"{SEVEN_CALLS}, W 3C refused, S 2S").says()
    director.call("3H")
    assert look(director)
    director.answer("false")
    assert not look(director)
    director.call("4S", "P", "P", "P")
    assert look(director)
    director.answer("suits")
    assert not look(director)  # East is not on lead, so declarer has nothing to choose yet.

    director.open("dealer N, W 1S refused, N 1NT, E pass, S 3NT, W pass not comparable, N pass, E pass")
    assert look(director)
    director.answer("forbid-S")
    assert not look(director)
    assert director.says()["leads"] == [{"seat": "E", "forbid": ["S"], "require": []}]


def test_a_lead_out_of_turn_has_its_five_options_on_one_screen(director):
    auction = "dealer N, N 1NT, E pass, S 3NT, W pass, N pass, E pass"
    director.open(auction).face("W", "Led", "SK")
    assert look(director)
    expect(director.checker.locator(".checker-question [data-answer]")).to_have_count(5)
    for answer in ("accepted", "dummy", "require", "forbid", "free"):
        director.answer(answer)
        assert not look(director)
        director.press("Undo")
        assert director.link() == f"{auction}, W leads SK"
