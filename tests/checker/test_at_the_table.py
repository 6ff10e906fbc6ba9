"""Real cases, tapped through on a phone."""

import re

from playwright.sync_api import expect


def test_a_bid_out_of_turn_from_the_first_call_to_the_lead_restriction(director, page):
    director.open().deal("N")
    assert director.seat() == "N"
    director.call("E 1S")
    director.says()
    expect(page.locator(".checker-box")).to_be_hidden()

    director.press("South does not accept")
    assert director.seat() == "N"
    expect(page.locator(".auction s")).to_have_text("1♠")
    director.call("1D", "1S")
    director.press("Not comparable")
    assert director.seat() == "S"
    director.says("31A2(b)")

    director.call("2H", "P", "4H", "P", "P", "P")
    expect(page.get_by_role("checkbox", checked=True)).to_have_value("S")
    page.get_by_role("checkbox", name="clubs").check()
    director.press("Confirm: spades, clubs")
    assert director.says("26B")["leads"] == [{"seat": "W", "forbid": ["H", "D"], "require": []}]
    expect(page.locator(".superseded")).to_have_count(0)

    director.unfold("Full ruling (2017)")
    page.locator("#ruling .lead .clause").first.tap()
    expect(page).to_have_url(re.compile(r"/laws/2017/26/#law-26B$"))
    expect(page.locator(":target")).to_contain_text("26B")
    page.go_back()
    director.says("26B")


def test_the_same_bid_under_the_2007_laws_and_an_offender_who_only_passed(director, page):
    director.open().deal("N")
    director.press("Options")
    director.press("2007 Laws")
    director.call("E 1S")
    director.press("South does not accept")
    director.call("1NT", "P")
    director.hears("31A2(b)", "superseded")
    director.call("P", "P")
    director.press("Confirm: spades")
    assert director.says()["leads"] == [{"seat": "W", "forbid": ["S"], "require": ["S"]}]
    expect(page.locator("#ruling .lead a").first).to_have_attribute("href", re.compile("/laws/2007/26/"))

    director.unfold("Which suits did East specify in the legal auction? No suit")
    director.ruling.get_by_role("checkbox", name="spades").check()
    director.press("Confirm: spades")
    assert director.says()["leads"] == []


def test_a_call_entered_while_a_question_is_open_may_have_come_before_the_ruling(director):
    director.open("edition 2007, dealer W, E 1H").press("Enter another call")
    director.press("Back to the question")
    director.press("Enter another call")
    director.call("W 1NT")
    director.is_asked("before_ruling")
    director.press("Before the ruling")
    director.press("South does not accept")
    assert [duty["seat"] for duty in director.says()["duties"]] == ["W"]


def test_a_change_after_misinformation_is_offered_beside_the_question(director):
    director.open("dealer N, N 1C, E pass, E 1S").unfold("explanation or alert")
    director.press("Yes")
    assert director.link().endswith("E 1S misinformed")
    assert director.seat() == "S"


def test_a_call_over_the_bid_answers_the_question_and_illegal_calls_can_be_tapped(director):
    director.open("dealer N, E 1S").press("Enter another call")
    assert director.seat() == "S"
    director.call("2C")
    director.says("29A")
    for calls, last in ((["1H"], "W 1H"), (["XX"], "W redouble"), (["P", "P", "P", "3C"], "S 3C")):
        director.call(*calls)
        director.says()
        assert director.link().endswith(last)
        for _ in calls:
            director.press("Undo")
    director.press("8+, a bid above seven")
    director.call("9NT")
    assert director.link() == "dealer N, E 1S, S 2C, W 9NT, W pass"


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
    director.is_asked("comparable")


def test_the_comparable_call_helper_loads_on_demand_and_answers_the_question(director, page):
    fetched = []
    page.on("request", lambda request: fetched.append(request.url))
    director.open("dealer N, E 1S refused, N 1D, E 2S").is_asked("comparable")
    assert not [address for address in fetched if "/comparable/" in address]
    director.unfold("Help me compare")
    expect(page.locator(".comparable")).to_contain_text("1♠ opening")
    page.locator(".comparable").get_by_role("button", name="Not comparable").tap()
    assert director.link().endswith("E 2S not comparable")


def test_the_helper_serves_the_replacement_of_an_insufficient_bid(director, page):
    director.open("dealer N, N 1S, E 1H refused, E 3H not same denomination").unfold("Help me compare")
    expect(page.locator(".comparable")).to_contain_text("what did the player mean?")
    page.locator(".comparable").get_by_role("button", name="Not comparable").tap()
    director.says("27B2")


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
    page.set_viewport_size({"width": 375, "height": 553})
    director.open("dealer N").says()
    places = set()
    for level in range(1, 8):
        for code in (f"{level}C", "X", "XX", "P", f"{level}S"):
            director.call(code)
            director.hears()
            places.add(page.locator("[data-call=P]").bounding_box()["y"])
    assert director.link().count(",") == 35
    assert max(places) - min(places) <= 2
    expect(page.locator(".auction .call").last).to_be_in_viewport(ratio=1)


def test_cards_shown_in_the_auction_and_the_director_called_back_for_the_score(director, page):
    director.open("dealer N, N 1NT").press("Card")
    expect(page.get_by_role("button", name="Shown")).to_be_disabled()
    director.press("Undo")
    director.face("E", "Shown", "H4", "CT")
    assert (director.link(), director.seat()) == ("dealer N, N 1NT, E shows H4 CT", "E")
    assert director.says("24C")["duties"] == [{"seat": "W", "must": "pass-once"}]
    director.face("W", "Led", "H4")
    expect(page.locator(".checker-stage .error")).to_contain_text("cannot both hold ♥4")
    director.unfold("Called back after the play")
    expect(director.ruling.locator("details[open] .clause").first).to_have_text("72C")
