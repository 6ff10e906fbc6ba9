"""Finding a law, and going from one of its examples to the checker."""

import re

import pytest
from playwright.sync_api import expect

from rulecore.engine import load_edition
from rulecore.record import EDITIONS


@pytest.mark.parametrize(
    ("query", "law"),
    [
        ("31A2", "31"),
        ("31A2(b)", "31"),
        ("bid out of turn", "31"),
        ("bid out of rotation", "31"),
        ("pass out of turn", "30"),
        ("double out of turn", "32"),
        ("Law 32", "32"),
        ("17D3", "17"),
        ("lead restriction", "26"),
    ],
)
def test_search_puts_the_current_law_first(page, query, law):
    page.goto("laws/2017/")
    page.locator("header label[for=__search]").first.click()
    box = page.get_by_role("textbox", name="Search")
    expect(page.locator(".md-search-result__meta")).to_have_text("Type to start searching")
    box.fill(query)
    box.press("End")  # The theme searches when a key comes up.
    expect(page.locator(".md-search-result__link").first).to_have_attribute("href", re.compile(f"/laws/2017/{law}/"))


def test_an_example_opens_in_the_checker(page):
    page.goto("laws/2017/31/#law-31A2-b")
    example = page.locator("#law-31A2-b ~ details").first
    expect(example.locator("s")).to_have_text("1♠")
    expect(example).to_contain_text("West must pass at their next turn")
    example.get_by_role("link", name="Open in the checker").click()
    expect(page.locator("#ruling")).to_contain_text("West must pass")


def test_a_superseded_page_leads_to_the_current_law(page):
    page.goto("laws/2007/31/")
    page.locator(".superseded").get_by_role("link").click()
    expect(page.get_by_role("heading", level=1)).to_have_text("Law 31: bid out of turn")


def test_the_footer_leads_to_the_sources_of_each_edition(page):
    page.goto("guide/glossary/")
    page.locator("footer").get_by_role("link", name="sourced").tap()
    for edition in EDITIONS:
        sourcing = " ".join(load_edition(edition).sourcing.split())
        expect(page.locator("#sources ~ p", has_text=sourcing)).to_be_in_viewport()
