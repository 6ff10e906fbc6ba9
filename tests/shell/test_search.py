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
