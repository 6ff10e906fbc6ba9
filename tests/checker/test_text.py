"""Auctions going in and coming out as text."""

import json

from playwright.sync_api import expect

from rulecore import read, rule, write
from rulecore.editing.scenarios import check_text, published

HOSTILE = "dealer N, <img src=x onerror=alert(1)></textarea><b id=planted>"
RULE_ALL = """async (texts) => {
    const { call } = await import(new URL("runtime.js", document.querySelector("script[src$='/loader.js']").src));
    const views = await Promise.all(texts.map((text) => call("checker.view", { steps: [{ read: text }] })));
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
    expect(director.checker).to_contain_text("Read as: dealer S, S 1H, W pass, N pass, E pass")
    expect(director.checker).to_contain_text("as on board 7")
    expect(page.locator("#planted, .checker .error")).to_have_count(0)

    director.paste("dealer N, 0S")
    expect(page.get_by_role("alert")).to_contain_text("0S")
    expect(director.typed).to_have_value("dealer N, 0S")
    director.hears("1♥ by South")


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

    open_file(b"P " * 500_000)
    expect(page.get_by_role("alert")).to_contain_text("too long")
    open_file("Board 1\r\nEast 1♠ OOT, not accepted\r\n".encode("utf-16"))
    director.hears("North calls next")
    director.unfold("Copy a link")
    assert copied("Text") == "dealer N, E 1S refused"
    assert copied("Link") == f"{site_url}check/#dealer%20N%2C%20E%201S%20refused" == page.url
    assert all(part in copied("Report") for part in ("2017", "as on board 1", "East must repeat 1♠"))
    (result,) = check_text(copied("Scenario")).scenarios
    assert result.passed
    assert result.story.record.to_dict()["calls"] == read("dealer N, E 1S refused")["calls"]


def test_every_published_scenario_gets_the_same_ruling_on_the_shipped_runtime(director, page):
    records = [result.story.record for text in published().values() for result in check_text(text).scenarios]
    assert {record.edition for record in records} == {"2017", "2007"}
    director.open()
    shipped = json.loads(page.evaluate(RULE_ALL, [write(record) for record in records]))
    for record, ruling in zip(records, shipped, strict=True):
        assert ruling == rule(record.to_dict()).to_dict(), write(record)
