"""A director's and an editor's main journeys, in WebKit and Firefox."""

from urllib.parse import quote

import pytest

from site_assets.build.hosting import Host

RECORD = "dealer N, E 1S refused, N 1D, E 1S not comparable"
RESTORED = "return performance.getEntriesByName('python-restored').length"
CLAUSE = "31A2(b) If that call is not comparable, partner must pass at his next turn. Laws 16C, 26B and 72C may apply."
PASTE = """document.querySelectorAll("[data-section=review] textarea").forEach((box, place) => {
    box.value = arguments[0][place];
    box.dispatchEvent(new Event("input", { bubbles: true }));
})"""


@pytest.fixture
def host(site, other_browser):
    """The site on a port of its own, so that the browser has stored nothing for it."""
    with Host(site) as started:
        yield started
        other_browser.leave()


def call(visitor, *calls):
    for code in calls:
        if code[0].isdigit():
            visitor.tap(f"[data-level='{code[0]}']")
        visitor.tap(f"[data-call='{code}']")
        visitor.see("#ruling[aria-busy=false]")


def test_the_quick_ruling(other_browser, host):
    other_browser.open(host.url)
    for answer in ("East", "Bid", "North's"):
        other_browser.tap(".quick a", answer)
    shown = other_browser.see(".quick", "South, you may accept").text
    assert "Who called out of turn?" not in shown
    for answer in ("South does not accept", "North bids", "Not comparable", "When the auction ends"):
        other_browser.tap(".quick a", answer)
    assert "you may accept" not in other_browser.see(".quick", "did not show in the legal auction").text


def test_an_auction_to_the_lead_and_a_reload(other_browser, host):
    other_browser.open(f"{host.url}check/")
    other_browser.tap("[data-dealer=N]")
    other_browser.tap("[data-seat=E]")
    call(other_browser, "1S")
    other_browser.tap(".checker-question [data-answer=refused]")
    call(other_browser, "1D", "1S")
    other_browser.tap(".checker-question [data-answer=false]")
    other_browser.see("#ruling", "West must pass")
    call(other_browser, "4H", "P", "P", "P")
    other_browser.tap(".checker-question [data-answer=suits]")
    other_browser.see("#ruling", "forbid West")
    other_browser.reload()
    other_browser.see("#ruling", "forbid West")


def test_offline_from_a_snapshot(other_browser, host):
    other_browser.open(host.url)
    other_browser.see("[data-offline=ready]")
    host.stop()
    other_browser.open(f"{host.url}check/#{quote(RECORD)}")
    other_browser.see("#ruling", "West must pass")
    assert other_browser.run(RESTORED)
    other_browser.reload()
    other_browser.see("#ruling", "West must pass")


def test_a_review_on_a_workbench_that_fits_the_screen(other_browser, host):
    other_browser.open(f"{host.url}editors/workbench/")
    other_browser.see("[data-section=review] textarea")
    other_browser.run(PASTE, [CLAUSE, CLAUSE.replace("at his next turn", "throughout")])
    other_browser.tap("[data-section=review] button.primary")
    other_browser.see("[data-section=review] .notice", "Conflict. Rulings change")
    other_browser.see("[data-section=review] ins", "throughout")
    other_browser.see("[data-section=scenarios] select")
    assert other_browser.run("return document.documentElement.scrollWidth - document.documentElement.clientWidth") == 0
