import re

import pytest
from playwright.sync_api import expect


@pytest.mark.parametrize("query", ["31A2", "31A2(b)", "bid out of turn"])
def test_search_finds_law_31(page, query):
    page.goto("table/procedure/")
    page.locator(".md-header__button[for=__search]").click()
    page.get_by_role("textbox", name="Search").press_sequentially(query)
    best_three = page.locator(".md-search-result__item:nth-child(-n+3)")
    expect(best_three.locator("a[href*='laws/2017/31/']").first).to_be_visible()


def test_the_index_is_not_fetched_until_search_is_opened(page):
    fetched = []
    page.on("request", lambda request: fetched.append(request.url))
    page.goto("table/procedure/", wait_until="networkidle")
    assert not [address for address in fetched if "search_index" in address]
    with page.expect_request("**/search_index.json"):
        page.locator(".md-header__button[for=__search]").click()


@pytest.mark.parametrize("python", ["answers", "never comes"])
def test_the_theme_works_on_a_page_where_its_script_waits_for_python(page, python):
    page.set_viewport_size({"width": 1300, "height": 600})
    if python == "never comes":
        page.context.route("**/script-*", lambda _route: None)
    page.goto("check/#dealer%20N")
    expect(page.locator(".md-sidebar--primary .md-sidebar__scrollwrap")).to_have_attribute(
        "style", re.compile("height")
    )
    page.get_by_role("textbox", name="Search").press_sequentially("31A2")
    expect(page.locator(".md-search-result__item a[href*='laws/2017/31/']").first).to_be_visible()


def test_the_checker_waits_for_neither_python_nor_a_timer_to_turn_dark(new_page):
    page = new_page(color_scheme="dark")
    page.context.route("**/script-*", lambda _route: None)
    page.add_init_script("const wait = setTimeout; setTimeout = (...args) => args[1] > 999 || wait(...args)")
    page.goto("check/")
    expect(page.locator("body")).to_have_attribute("data-md-color-scheme", "slate")
