"""A director in a hurry taps twice, taps the wrong key, and goes on to the next table."""

import json

from playwright.sync_api import expect

FOUR_CALLS = "dealer N, N 1C, E 1H, S 1S, W pass"


def test_a_double_tap_is_one_call_but_quick_passes_are_all_taken(new_page, director_at, tap_quickly):
    page = new_page(double_taps=True)
    director = director_at(page).open("dealer N")
    director.hears()
    for taps, key, expected in (
        (["[data-level='1']"], "[data-call='1H']", "N 1H"),
        ([], "[data-call=X]", "E double"),
        ([], "[data-call=P]", "S pass, W pass"),
        (["[data-seat=E]"], "[data-call=P]", "E pass"),  # A second pass would accept the first.
    ):
        before = director.link()
        for tap in taps:
            tap_quickly(page.locator(tap))
        tap_quickly(page.locator(key))
        assert director.link() == f"{before}, {expected}"


def test_undo_is_one_step_however_the_auction_came_and_redo_brings_it_back(director, page):
    director.open("dealer W, W 2C").paste(FOUR_CALLS)
    assert director.link() == FOUR_CALLS
    for half_entered in ("[data-level='3']", "[data-seat=S]"):
        page.locator(half_entered).tap()
        director.press("Undo")
        expect(page.locator(half_entered)).to_have_attribute("aria-pressed", "false")
        assert director.link() == FOUR_CALLS
    director.press("Undo")
    assert director.link() == FOUR_CALLS.removesuffix(", W pass")
    for _ in range(4):
        director.press("Undo")
        director.hears()
    assert director.link() == "dealer W, W 2C"
    page.reload()
    for _ in range(5):
        director.press("Redo")
    assert director.link() == FOUR_CALLS

    director.press("Start again")
    director.press("Continue the last auction")
    director.hears()
    director.press("Undo")
    director.call("2H")
    assert director.link() == FOUR_CALLS.replace("W pass", "W 2H")
    expect(page.get_by_role("button", name="Redo", exact=True)).to_be_disabled()


def test_a_call_is_corrected_in_the_diagram_and_a_substituted_pass_gives_way(director, page):
    director.open(FOUR_CALLS).press("1♥")
    assert director.seat() == "E"
    director.press("Undo")
    assert (director.seat(), director.link()) == ("N", FOUR_CALLS)
    director.press("1♥")
    director.call("1D")
    assert director.link() == FOUR_CALLS.replace("1H", "1D")

    barred = "dealer N, E 1S refused, N 1D, E 1S not comparable, S 2C"
    director.open(barred).call("2S")
    assert (director.seat(), director.link()) == ("N", f"{barred}, W 2S, W pass")
    director.press("North had already called")
    director.call("3C")
    assert director.link() == f"{barred}, W 2S, N 3C"


def test_what_this_release_stores_opens(director, page):
    doubts = {"warnings": ["A doubt."], "pieces": ["1C ", "oops", " 1H"]}
    steps = [{"call": "1D", "seat": "E", "at": 1}, {"remove": 3}, {"board": "5"}]
    state = {"text": FOUR_CALLS, "steps": steps, "assumed": [], "known": None, "board": "1", "doubts": doubts}
    page.add_init_script(f"localStorage.checker = {json.dumps(json.dumps({'version': 1, 'time': 0, 'state': state}))}")
    director.open().press("Continue the last auction")
    assert director.link() == "board 5, dealer N, N 1C, E 1D, S 1S"
    expect(page.locator("#ruling")).to_contain_text("board 5")
    expect(page.locator(".checker mark")).to_have_text("oops")


def test_the_ways_back_and_forward_that_this_release_stores_open(director, page):
    def state(text, *steps):
        return {"text": text, "steps": steps, "assumed": [], "known": None, "board": None, "doubts": None}

    now = state("", {"read": "dealer N, N 1C", "link": True}, {"shows": ["SA"], "seat": "E"})
    before = [{**state(FOUR_CALLS), "replaced": True}, state("dealer N, N 1C")]
    after = [state("dealer N, N 1C, E shows SA", {"leads": "H2", "seat": "W"})]
    kept = {"version": 1, "source": "", "now": now, "before": before, "after": after, "typed": ""}
    page.add_init_script(f"history.replaceState({json.dumps({'checker': kept})}, '')")
    director.open()
    assert director.link() == "dealer N, N 1C, E shows SA"
    director.press("Redo")
    assert director.link() == "dealer N, N 1C, E shows SA, W leads H2"
    for _ in range(2):
        director.press("Undo")
    assert director.link() == "dealer N, N 1C"
