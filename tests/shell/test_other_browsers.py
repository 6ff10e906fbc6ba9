"""A director's and an editor's main journeys, in WebKit and Firefox."""

from urllib.parse import quote

import pytest

from site_assets.build.hosting import Host

RECORD = "dealer N, E 1S refused, N 1D, E 1S not comparable"
RESTORED = "return performance.getEntriesByName('python-restored').length"


@pytest.fixture
def host(site, other_browser):
    """The site on a port of its own, so that the browser has stored nothing for it."""
    with Host(site) as started:
        yield started
        other_browser.leave()


def call(visitor, *calls):
    for code in calls:
        visitor.tap(f"[data-call='{code}']")
        visitor.see("#ruling[aria-busy=false]")


def test_the_quick_ruling(other_browser, host):
    other_browser.open(host.url)
    for answer in ("East", "Bid", "North's"):
        other_browser.tap(".quick a", answer)
    shown = other_browser.see(".quick", "South, you may accept East's bid").text
    assert "Who called out of turn?" not in shown


def test_an_auction_to_the_lead_and_a_reload(other_browser, host):
    other_browser.open(f"{host.url}check/")
    other_browser.tap("[data-dealer=N]")
    other_browser.tap("[data-seat=E]")
    call(other_browser, "1S")
    other_browser.tap("[data-answer=refused]")
    call(other_browser, "1D", "1S")
    other_browser.tap("[data-answer=false]")
    other_browser.see("#ruling", "West must pass")
    call(other_browser, "4H", "P", "P", "P")
    other_browser.tap("[data-answer=suits]")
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
