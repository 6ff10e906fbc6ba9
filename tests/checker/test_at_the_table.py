"""Real cases, tapped through on a phone."""

import re

from playwright.sync_api import expect

IN_SIGHT = """(element) => {
    const { left, top, width, height } = element.getBoundingClientRect();
    return [top + 2, top + height - 2].every((y) => element.contains(document.elementFromPoint(left + width / 3, y)));
}"""


def in_sight(locator):
    """On the screen, and under neither the header nor the docked buttons."""
    return locator.evaluate(IN_SIGHT)


def test_a_bid_out_of_turn_from_the_first_call_to_the_lead_restriction(director, page):
    director.open().deal("N")
    assert director.seat() == "N"
    director.call("E 1S")
    director.hears("Does South accept", "East must repeat 1♠", "West must pass")
    assert in_sight(director.ruling.locator(".say").first)
    assert all(map(in_sight, director.ruling.locator("[data-answer]").all()))

    director.press("South does not accept")
    assert director.seat() == "N"
    expect(page.locator(".auction s")).to_have_text("1♠")
    assert all(in_sight(page.locator(f"[data-call='{code}']")) for code in ("P", "1C", "7NT"))
    director.call("1D", "1S")
    director.press("Not comparable")
    assert director.seat() == "S"
    expect(page.locator("#ruling .duty")).to_contain_text("West must pass")
    assert in_sight(page.locator("#ruling .duty"))

    director.call("2H", "P", "4H", "P", "P", "P")
    expect(page.get_by_role("checkbox", checked=True)).to_have_value("S")
    page.get_by_role("checkbox", name="clubs").check()
    director.press("Confirm: spades, clubs")
    director.hears("4♥ by South", "forbid West", "hearts or diamonds", "2017")
    assert in_sight(page.locator("#ruling .lead"))
    expect(page.locator(".superseded")).to_have_count(0)

    page.locator("#ruling .lead .clause").tap()
    expect(page).to_have_url(re.compile(r"/laws/2017/26/#law-26B$"))
    expect(page.locator(":target")).to_contain_text("26B")
    page.go_back()
    director.hears("hearts or diamonds")


def test_the_same_bid_under_the_2007_laws(director, page):
    director.open().deal("N")
    director.press("Options")
    director.press("2007 Laws")
    director.call("E 1S")
    director.press("South does not accept")
    director.call("1NT", "P")
    page.locator("#ruling [data-answer=false]").tap()
    director.hears("West must pass for the rest", "31A2(b)", "superseded")
    director.call("P", "P")
    page.get_by_role("checkbox", name="spades").check()
    director.press("Confirm: spades")
    director.press("Confirm: no suit")
    director.hears("1NT by North", "require West to lead spades", "forbid West to lead spades", "superseded")
    assert director.link().startswith("edition 2007, dealer N, E 1S refused")
    expect(page.locator("#ruling .lead a")).to_have_attribute("href", re.compile("/laws/2007/26/"))


def test_a_call_over_the_bid_answers_the_question_and_illegal_calls_can_be_tapped(director):
    director.open("dealer N, E 1S").press("Enter another call")
    assert director.seat() == "S"
    director.call("2C")
    director.hears("accepted", "West calls next")
    director.call("1H")
    director.hears("Go to Law 27")
    director.press("Undo")
    director.call("XX")
    director.hears("inadmissible", "East must pass for the rest")


def test_answers_the_dealer_and_the_edition_can_be_changed_and_each_change_undone(director, page):
    first = "dealer N, E 1S refused, N 1D, E 1S not comparable"
    director.open(first).unfold("comparable to the withdrawn")
    director.press("Comparable")
    director.hears("31A2(a)")
    expect(page.locator("#ruling .duty")).to_have_count(0)
    director.unfold("before the ruling")
    director.press("Before the ruling")
    director.hears("28B")
    director.press("2007 Laws")
    director.unfold("Change the dealer")
    page.locator("[data-redeal=E]").tap()
    changed = "edition 2007, dealer E, E 1S refused, N 1D before ruling, E 1S comparable"
    assert director.link() == changed

    director.press("Start again")
    assert director.link() == ""
    director.press("Undo")
    assert director.link() == changed
    for _ in range(4):
        director.press("Undo")
    assert director.link() == first
    director.press("Undo")
    director.hears("Is East's 1♠ comparable")


def test_the_comparable_call_helper_loads_on_demand_and_answers_the_question(director, page):
    fetched = []
    page.on("request", lambda request: fetched.append(request.url))
    director.open("dealer N, E 1S refused, N 1D, E 2S").hears("comparable")
    assert not [address for address in fetched if "/comparable/" in address]
    director.unfold("Help me compare")
    expect(page.locator(".comparable")).to_contain_text("1♠ opening")
    page.locator(".comparable").get_by_role("button", name="Not comparable").tap()
    assert director.link().endswith("E 2S not comparable")


def test_arriving_from_the_quick_ruling(director, page):
    page.goto("check/?who=E&what=pass&turn=N&artificial=1&response=refused")
    expect(director.checker).to_contain_text("East passed at North's turn")
    director.deal("W")
    assert director.seat() == "W"
    director.call("1C")
    assert director.seat() == "E"
    director.press("Not yet: North called first")
    director.call("P", "P", "1H", "2H")
    page.reload()
    assert director.seat() == "E"
    director.call("P")
    assert director.link() == "dealer W, W 1C, N pass, E pass, S 1H, W 2H, E pass artificial refused"
    director.hears("30C")
    assert "?" not in page.url
    expect(director.checker).not_to_contain_text("East passed at")


def test_the_bidding_box_stays_under_the_thumb_through_a_long_auction(director, page):
    director.open("dealer N").hears("North calls next")
    places = set()
    for level in range(1, 8):
        for code in (f"{level}C", "X", "XX", "P", f"{level}S"):
            box = page.locator(f"[data-call='{code}']").bounding_box()
            page.touchscreen.tap(box["x"] + 20, box["y"] + 20)
            director.hears()
            places.add(page.locator("[data-call=P]").bounding_box()["y"])
            assert in_sight(page.locator("#ruling .turn"))
    assert director.link().count(",") == 35
    assert max(places) - min(places) <= 2
    assert in_sight(page.locator(".auction .call").last)
