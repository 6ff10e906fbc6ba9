"""Auctions going in and coming out as text."""

import json
import re

from playwright.sync_api import expect

from rulecore import read, write
from rulecore.editing.scenarios import check_text, published
from site_assets.checker.browser import view

HOSTILE = "dealer N, <img src=x onerror=alert(1)></textarea><b id=planted>"
RULE_ALL = """async (texts) => {
    const { call } = await import(new URL("runtime.js", document.querySelector("script[src$='/loader.js']").src));
    const views = await Promise.all(texts.map((text) => call("checker.view", { text })));
    return JSON.stringify(views.map((view) => view.ruling));
}"""


def test_a_bad_link_is_explained_kept_as_text_and_can_be_corrected(director, page):
    director.open(HOSTILE)
    for _ in range(2):
        expect(page.get_by_role("alert")).to_contain_text("Cannot read")
        expect(director.typed).to_have_value(HOSTILE)
        expect(page.locator("#planted, .checker img")).to_have_count(0)
        page.reload()
    page.goto("check/#dealer%20N%2C%20%E0%A4")
    expect(director.typed).to_have_value("dealer%20N%2C%20%E0%A4")

    director.paste("board 7, 1h {<b id=planted>} ap")
    expect(director.checker).to_contain_text("Read as: dealer S, S 1♥, W pass, N pass, E pass")
    expect(director.checker).to_contain_text("as on board 7")
    expect(page.locator(".checker-stage")).to_contain_text('Skipped as remarks: "{<b id=planted>}"')
    expect(page.locator("#planted, .checker .error")).to_have_count(0)

    director.paste("dealer N, 0S")
    expect(page.get_by_role("alert")).to_contain_text("0S")
    expect(director.typed).to_have_value("dealer N, 0S")
    assert director.link() == "board 7, dealer S, S 1H, W pass, N pass, E pass"


def test_unread_text_is_kept_and_pointed_at_and_the_rest_can_be_tapped(director, page):
    text = "dealer N, 1H {🙂} pass, oops a 2H card fell out"
    director.open().paste(text)
    expect(page.locator(".checker mark")).to_have_text("oops")
    expect(page.locator(".auction .call")).to_have_text(["1♥", "Pass"])
    director.call("2H")
    assert director.link() == "dealer N, N 1H, E pass, S 2H"
    page.reload()
    expect(page.locator(".checker mark")).to_be_in_viewport()
    director.press("Close")
    expect(page.locator(".checker mark")).to_have_count(0)
    expect(director.typed).to_have_value(text)


def test_who_dealt_is_asked_before_any_ruling_that_hangs_on_it(director, page):
    director.open("W N E S\n1C - 1H 1S\n2C")
    expect(page.get_by_role("alert")).to_contain_text("Who dealt?")
    expect(director.script).to_have_count(0)
    page.reload()
    page.locator("[data-dealt=W]").tap()
    assert director.link() == "dealer W, W 1C, E 1H, S 1S, W 2C"


def test_boards_are_chosen_from_a_long_file_which_does_not_crowd_out_the_storage(director, page):
    game = '[Event "{}"]\n[Board "{}"]\n[Auction "N"]\n{}H Pass\n\n'
    content = "".join(game.format("Pairs " * 200, board, board % 7 + 1) for board in range(1, 200)).encode()
    director.open().unfold("Type, paste")
    page.locator("[type=file]").set_input_files({"name": "a.pbn", "mimeType": "text/plain", "buffer": content})
    for board, bid in (("9", "3H"), ("1", "2H")):
        page.get_by_role("combobox", name="Board").select_option(board)
        director.press("Open this board")
        assert director.link() == f"board {board}, dealer N, N {bid}, E pass"
    assert page.evaluate("JSON.stringify([history.state, sessionStorage, localStorage]).length") < 5000


def test_a_scenario_that_cannot_be_fetched_says_why_and_stops_nothing(director, page, faults):
    page.context.route("**/editors-*", lambda route: route.abort())
    director.open("dealer N, N 1C").unfold("Copy a link")
    director.press("Scenario")
    expect(director.checker).to_contain_text("Check your connection")
    director.call("P")
    assert director.seat() == "S"
    page.context.unroute("**/editors-*")
    director.press("Scenario")
    expect(page.get_by_label("What will be copied")).to_have_value(re.compile("North bids 1♣"))
    faults.clear()


def test_a_file_is_opened_and_written_out_in_each_form(new_page, director_at, site_url):
    page = new_page(permissions=["clipboard-read", "clipboard-write"])
    director = director_at(page).open()

    def open_file(content):
        page.locator("[type=file]").set_input_files({"name": "a.txt", "mimeType": "text/plain", "buffer": content})

    def copied(form):
        director.press(form)
        director.press("Copy")
        expect(director.checker).to_contain_text("Copied.")
        return page.evaluate("navigator.clipboard.readText()")

    open_file(b"P " * 3_000_000)
    expect(page.get_by_role("alert")).to_contain_text("too long")
    open_file("Board 1\r\nEast 1♠ OOT, not accepted\r\n".encode("utf-16"))
    assert director.seat() == "N"
    director.unfold("Copy a link")
    assert copied("Text") == "dealer N, E 1S refused"
    assert copied("Link") == f"{site_url}check/#board%201%2C%20dealer%20N%2C%20E%201S%20refused" == page.url
    assert all(part in copied("Report") for part in ("2017", "Board 1", "as on board 1", "31A1"))
    (result,) = check_text(copied("Scenario")).scenarios
    assert result.passed
    assert result.story.record.to_dict()["calls"] == read("dealer N, E 1S refused")["calls"]


def test_every_published_scenario_gets_the_same_ruling_on_the_shipped_runtime(director, page):
    records = [result.story.record for text in published().values() for result in check_text(text).scenarios]
    assert {record.edition for record in records} == {"2017", "2007"}
    director.open()
    shipped = json.loads(page.evaluate(RULE_ALL, [write(record) for record in records]))
    for record, ruling in zip(records, shipped, strict=True):
        assert ruling == view(write(record))["ruling"], write(record)
