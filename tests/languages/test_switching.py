"""Choosing a language: what a switch keeps, what is remembered, and what is downloaded."""

import json
import re
from urllib.parse import quote, unquote

import pytest
from playwright.sync_api import expect

from rulecore.language import _, languages, speaking
from rulecore.seats import Seat
from site_assets.build.hosting import Host

STORED = '{"version":1,"code":"fr"}'
"""What a choice of French has left in localStorage, under "table-language". Later releases must still read it."""


def choose(page, name):
    page.locator(".languages summary:visible").tap()
    with page.expect_event("load"):
        page.get_by_role("link", name=name, exact=True).and_(page.locator(".languages a")).tap()


def is_at(page, site_url, address, code):
    expect(page).to_have_url(site_url + address)
    expect(page.locator("html")).to_have_attribute("lang", code)


@pytest.mark.parametrize("scripts", [True, False])
def test_a_switch_keeps_the_screen_of_the_quick_ruling(new_page, site_url, scripts):
    page = new_page(java_script_enabled=scripts)
    page.goto("./#east_bid")
    page.get_by_role("link", name="North's", exact=True).tap()
    choose(page, "Deutsch")
    is_at(page, site_url, "de/#east_bid_rho", "de")
    page.locator(":target .answers a").last.tap()
    choose(page, "Français")
    is_at(page, site_url, "fr/quick/next/#east_bid_rho_refused", "fr")
    choose(page, "English")
    is_at(page, site_url, "quick/next/#east_bid_rho_refused", "en")


def test_a_switch_keeps_what_the_quick_ruling_told_the_checker(page):
    page.goto("check/?who=E&what=bid&turn=N")
    expect(page.locator(".checker")).to_contain_text("East bid at North's turn.")
    choose(page, "Deutsch")
    with speaking("de"):
        told = str(_("{who} bid at {turn}'s turn.", who=Seat.EAST, turn=Seat.NORTH))
    expect(page.locator(".checker")).to_contain_text(told)


def test_the_front_page_opens_in_the_chosen_language_and_back_still_works(page, site_url):
    page.goto("./")
    choose(page, "Français")
    assert page.evaluate("localStorage['table-language']") == STORED
    page.go_back()
    is_at(page, site_url, "", "en")

    page.goto("table/print/")
    page.goto("./", wait_until="commit")
    is_at(page, site_url, "fr/", "fr")
    page.go_back()
    is_at(page, site_url, "table/print/", "en")

    page.goto("nl/")
    choose(page, "English")
    page.goto("table/print/")
    page.goto("./")
    is_at(page, site_url, "", "en")


def test_a_link_to_a_screen_a_page_or_a_language_is_respected_and_changes_no_choice(page, site_url):
    page.goto("de/#east_bid_rho")
    page.evaluate("(stored) => { localStorage['table-language'] = stored }", STORED)
    with page.expect_event("load"):
        page.locator(":target .more").get_by_role("link", name="English").tap()
    is_at(page, site_url, "#east_bid_rho", "en")
    for address, code in (("de/", "de"), ("quick/insufficient/", "en")):
        page.goto(address)
        is_at(page, site_url, address, code)
    assert page.evaluate("localStorage['table-language']") == STORED


def test_a_choice_that_cannot_be_read_or_has_no_pages_leaves_the_site_in_english(page, site_url):
    for stored in ("fr", "null", '{"code":""}', '{"version":1,"code":"xx"}'):
        page.goto("quick/score/")
        page.evaluate("(stored) => { localStorage['table-language'] = stored }", stored)
        page.goto("./")
        is_at(page, site_url, "", "en")


def test_typing_is_in_the_pages_notation_and_a_link_is_in_english_codes_on_any_page(page, site_url):
    def calls():
        expect(page.locator("#ruling")).to_have_attribute("aria-busy", "false")
        return [words.split()[0] for words in page.locator(".checker-calls .call").all_inner_texts()]

    page.goto("fr/check/#" + quote("dealer N, N 1C"))
    expect(page.locator(".checker-calls")).to_contain_text("1♣")
    page.locator("details:has(textarea:not([readonly])) > summary").tap()
    page.locator("textarea:visible").fill("donneur N, N 1C, E 1K")
    page.locator("details:has(textarea) .button.primary:visible").tap()
    expect(page.locator(".checker")).to_contain_text("donneur N, N 1♥, E 1♦")
    assert unquote(page.url.partition("#")[2]) == "dealer N, N 1H, E 1D"
    assert calls() == ["1♥", "1♦"]
    link = page.url.partition("#")[2]
    choose(page, "English")
    is_at(page, site_url, f"check/#{link}", "en")
    expect(page.locator(".checker-said > .script")).to_contain_text("East")
    assert calls() == ["1♥", "1♦"]


def test_only_the_chosen_language_is_stored_and_its_checker_works_offline(new_page, site, faults):
    with Host(site) as host:
        page = new_page(base_url=host.url, service_workers="allow")
        page.goto("de/table/print/")
        expect(page.locator("#offline-status")).to_have_attribute("data-offline", "ready", timeout=120_000)
        asked = {
            found[1] for address in host.requested if (found := re.match(r"(?:runtime/catalogue-)?(\w\w)[/-]", address))
        }
        assert asked == {"de"}
        assert not list(site.glob("*/runtime"))
    page.goto("de/check/#" + quote("dealer N, N 1H, S 2S"))
    expect(page.locator(".checker-said > .script")).to_contain_text("Süd")

    page.evaluate("(stored) => { localStorage['table-language'] = stored }", STORED)
    with page.expect_console_message(lambda said: said.type == "warning"):
        page.goto("./")  # French was never stored.
    is_at(page, host.url, "", "en")
    page.evaluate("(stored) => { localStorage['table-language'] = stored }", STORED.replace("fr", "de"))
    page.goto("de/quick/score/")
    page.goto("./", wait_until="commit")
    is_at(page, host.url, "de/", "de")
    page.close()
    faults[:] = [fault for fault in faults if "net::ERR" not in fault and "fetching the script" not in fault]


@pytest.mark.parametrize("code", languages()[1:])
def test_an_app_installed_from_a_translated_page_opens_there(site, code):
    manifest = json.loads((site / code / "manifest.webmanifest").read_bytes())
    assert (manifest["lang"], manifest["start_url"], manifest["scope"]) == (code, "./", "../")
    assert all((site / code / icon["src"]).is_file() for icon in manifest["icons"])
