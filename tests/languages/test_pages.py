"""The table's pages in each language: whole on a phone and on paper, and with no English left."""

import json
import re
from functools import cache
from urllib.parse import quote

import pytest
from playwright.sync_api import expect

from rulecore.language import UNREVIEWED, Language, languages, load_language, speaking
from site_assets.languages import pages
from site_assets.languages.catalogue import english
from tests.charts.foreign import ENGLISH_WORDS, FOREIGN
from tests.charts.test_browser import PAPERS, printed, words
from tests.checker.test_first_screen import NEEDED, OUT_OF_SIGHT, SEVEN_CALLS
from tests.quick.test_browser import ANSWERS, COMMON, SCRIPT, flaws

each_language = pytest.mark.parametrize("code", languages()[1:])
ALL_WORDS = """() => {
    const page = document.documentElement.cloneNode(true);
    const exempt = "script, style, noscript, .languages p, a[lang=en], details [lang=en]";
    for (const part of page.querySelectorAll(exempt)) part.remove();
    const named = [...page.querySelectorAll("*")].flatMap((part) => [
        ...["aria-label", "title", "placeholder"].map((name) => part.getAttribute(name)),
        ...[...part.childNodes].filter((node) => node.nodeType === Node.TEXT_NODE).map((node) => node.data),
    ]);
    return named.join(" ");
}"""


def vocabulary(texts):
    return set(re.findall(r"[^\W\d_]{3,}", re.sub(r"\{[^{}=]*\}|\| \w+=", " ", " ".join(texts)).lower()))


@cache
def only_english(code):
    """The words of the English that are nowhere in this language's catalogue."""
    return vocabulary(message.id for message in english()) - vocabulary(load_language(code).entries.values())


def english_left(page, code):
    return vocabulary([page.evaluate(ALL_WORDS)]) & only_english(code)


@pytest.fixture
def phone(new_page):
    return new_page(viewport={"width": 390, "height": 664})


@each_language
def test_the_common_screens_of_the_quick_ruling_are_whole_and_have_no_english(phone, code):
    for address, screens in COMMON.items():
        phone.goto(f"{code}/{address}")
        assert flaws(phone, screens, SCRIPT if address == "quick/lead/" else ANSWERS) == []
        assert english_left(phone, code) == set()
        for part in (".md-header small", ".again a", ".md-header .languages summary"):
            assert phone.locator(part).evaluate_all(OUT_OF_SIGHT) == []


@each_language
def test_the_common_screens_of_the_checker_are_whole_and_have_no_english(phone, code):
    cases = [f"{SEVEN_CALLS}, {seat} {call}" for seat in "WNE" for call in ("pass", "3H")]
    cases += [f"{SEVEN_CALLS.replace('E 2H', 'E pass')}, {seat} double" for seat in "WE"]
    cases += [f"{SEVEN_CALLS}, {calls}" for calls in ("N double", "S 1S", "W 3C refused, S 2S, W 3H")]
    phone.goto(f"{code}/check/")
    expect(phone.locator("[data-dealer=N]")).to_be_visible()
    assert english_left(phone, code) == set()
    for case in cases:
        phone.goto(f"{code}/check/#{quote(case)}")
        expect(phone.locator(".checker-calls .call")).to_have_count(case.count(","))
        while True:
            expect(phone.locator("#ruling")).to_have_attribute("aria-busy", "false")
            assert phone.locator(NEEDED).evaluate_all(OUT_OF_SIGHT) == [], phone.url
            expect(phone.locator(".checker-said > .script:not([lang=en])")).to_be_visible()
            assert english_left(phone, code) == set()
            no = phone.locator(".checker-question > * > :is([data-answer=false], [data-answer=refused])")
            if not no.count():
                break
            no.tap()


@each_language
def test_each_sheet_of_the_card_is_one_sheet_and_says_who_translated_it(page, code):
    page.goto(f"{code}/table/print/")
    assert english_left(page, code) == set()
    with speaking(code):
        notice = str(UNREVIEWED)
    for count in (2, 4):
        page.get_by_role("checkbox").set_checked(count == 4)
        for paper in PAPERS:
            sides = printed(page, paper)
            assert len(sides) == count
            for back in (sides[place] for place in range(1, count, 2)):
                assert "".join(notice.split()) in "".join(words(back))


@each_language
def test_a_translated_front_page_is_under_200_kb(site, code):
    html = (site / code / "index.html").read_text(encoding="utf-8")
    needed = set(re.findall(r'<(?:link|script) [^>]*(?:href|src)="([^"]+)"', html))
    offline = {"offline", "runtime"}
    sizes = [(site / code / name).stat().st_size for name in needed]
    sizes += (path.stat().st_size for path in site.glob("app/*/shell/*.js") if path.stem in offline)
    assert len(html.encode()) + sum(sizes) < 200_000


@pytest.mark.parametrize("address", ["quick/score/", pages.CHECKER, pages.CARD])
def test_the_frame_has_no_words_that_a_catalogue_cannot_reach(address):
    with speaking(FOREIGN):
        html = pages.translated_page(address, "")
    labels = re.findall(r'(?:aria-label|title|"description" content)="([^"]*)', html)
    shown = re.sub(r"(?s)<(script|style).*?</\1>|<[^>]*>|&#?\w+;", " ", html)
    assert set(ENGLISH_WORDS.findall(" ".join([shown, *labels]))) <= {"English"}
    assert '<html lang="xx">' in html


def test_the_qr_code_of_a_translated_card_leads_to_its_language(monkeypatch):
    monkeypatch.setenv("SITE_URL", "https://club.example.org/guide?from=card")
    with speaking("de"):
        assert 'href="https://club.example.org/guide/de/?from=card"' in pages.translated_page(pages.CARD, "")


def test_a_page_holds_only_the_words_that_its_own_scripts_use():
    def held(address):
        entries = {(message.context or "", message.id): "</script>" for message in english() if message.id}
        with speaking(Language("xx", entries)):
            return json.loads(re.search('id="words">(.*?)</script>', pages.translated_page(address, ""))[1])

    checker, quick = held(pages.CHECKER), held("quick/score/")
    assert {"Undo", "Retry", "seat\4North"} <= set(checker)
    assert "Retry" in quick
    assert "Undo" not in quick
    assert UNREVIEWED.template not in checker


def test_the_sites_name_and_notice_are_those_of_the_english_pages(site):
    html = (site / "index.html").read_text(encoding="utf-8")
    assert [words for words in map(str, pages.SETTINGS.values()) if words not in html] == []
