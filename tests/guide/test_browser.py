"""Finding a law, opening its examples in the checker, and running them."""

import re

import pytest
from playwright.sync_api import expect

from rulecore.engine import load_edition
from rulecore.record import EDITIONS
from site_assets.guide.examples import verified

SMALL = {"width": 375, "height": 553}
SEARCHES = {
    "31A2": "31",
    "31A2(b)": "31",
    "30B1(b)(ii)": "30",
    "bid out of turn": "31",
    "bid out of rotation": "31",
    "pass out of turn": "30",
    "double out of turn": "32",
    "Law 32": "32",
    "17D3": "17",
    "insufficient bid": "27",
    "lead restriction": "26",
}


def test_search_puts_the_current_law_first(page):
    page.goto("laws/2017/")
    page.locator("header label[for=__search]").first.click()
    box = page.get_by_role("textbox", name="Search")
    links = page.locator(".md-search-result__link")
    for query, law in SEARCHES.items():
        expect(page.locator(".md-search-result__meta")).to_have_text("Type to start searching")
        expect(links).to_have_count(0)
        box.fill(query)
        box.press("End")  # The theme searches when a key comes up.
        expect(links.first, query).to_have_attribute("href", re.compile(f"/laws/2017/{law}/"))
        box.clear()
        box.press("End")


def test_an_example_opens_the_checker_in_place_and_only_then_loads_python(new_page, axe):
    page, fetched = new_page(viewport=SMALL), []
    page.context.on("request", lambda sent: fetched.append(sent.url))
    page.goto("laws/2017/31/#law-31A2-b")
    address, example = page.url, page.locator("#law-31A2-b ~ details").first
    expect(example.locator("s")).to_have_text("1♠")
    expect(example.locator(".outcome").first).to_contain_text("West must pass at their next turn")
    expect(page.get_by_role("button", name="Run the scenarios")).to_be_visible()
    example.get_by_text("Show the Gherkin").tap()
    expect(example.get_by_text("Then West must pass at their next turn")).to_be_visible()
    assert [url for url in fetched if re.search("/runtime/|/worker.js|/checker/", url)] == []

    link, ruling = example.get_by_role("link", name="Open in the checker"), example.locator(".checker-ruling")
    link.tap()
    expect(ruling.get_by_text("West must pass").first).to_be_in_viewport()
    assert any("/runtime/" in url for url in fetched)
    axe(page)
    example.get_by_role("button", name="Undo").tap()
    expect(ruling).to_contain_text("Is East's 1♠ comparable")
    example.get_by_role("button", name="Close the checker").tap()
    expect(ruling).to_be_hidden()
    link.tap()
    expect(ruling).to_be_visible()
    expect(ruling).to_contain_text("Is East's 1♠ comparable")
    assert page.url == address


@pytest.mark.parametrize("lacking", ["JavaScript", "WebAssembly", "the checker's script"])
def test_the_button_is_a_plain_link_where_the_checker_cannot_open_in_place(new_page, faults, lacking):
    page = new_page(java_script_enabled=lacking != "JavaScript")
    if lacking == "WebAssembly":
        page.add_init_script("delete self.WebAssembly")
    if lacking == "the checker's script":
        page.route("**/checker/index.js", lambda route: route.abort(), times=1)
    page.goto("laws/2017/31/")
    page.get_by_role("link", name="Open in the checker").first.tap()
    expect(page).to_have_url(re.compile("/check/#.*dealer"))
    faults[:] = [fault for fault in faults if "checker/index.js" not in fault]


def test_a_reader_runs_the_scenarios_and_a_wrong_one_fails(page, axe):
    names = [result.scenario.name for result in verified("2017")["laws/2017/30/"]]
    page.goto("laws/2017/30/")
    run, total = page.get_by_role("button", name="Run the scenarios"), page.locator("[data-widget=guide] .notice")
    run.tap()
    expect(total).to_have_text(f"{len(names)} passed, 0 failed.")
    expect(page.locator(".results .passed > span")).to_have_text(names)

    step = page.locator(".gherkin code > span", has_text="must pass at their next turn").first
    step.evaluate("step => step.textContent = step.textContent.replace('at their next turn', 'throughout')")
    run.tap()
    expect(total).to_have_text(f"{len(names) - 1} passed, 1 failed.")
    expect(page.locator(".results > li").first).to_have_text(re.compile(f"✗{names[0]}: the scenario says"))
    axe(page)


def test_a_lost_download_is_not_shown_as_a_result(page, faults):
    page.context.route("**/runtime/editors-*", lambda route: route.abort())
    page.goto("laws/2017/38/")
    run = page.get_by_role("button", name="Run the scenarios")
    run.tap()
    expect(page.get_by_role("alert")).to_contain_text("Check your connection")
    expect(page.locator(".results")).to_have_count(0)
    page.context.unroute("**/runtime/editors-*")
    run.tap()
    expect(page.get_by_text("passed, 0 failed.")).to_be_visible()
    faults[:] = [fault for fault in faults if "net::ERR" not in fault]


def test_the_table_is_on_the_first_screen(new_page):
    page = new_page(viewport=SMALL)
    for law in ("27", "30", "31", "32"):
        page.goto(f"laws/2017/{law}/")
        expect(page.locator("article table").first.locator("td").first).to_be_in_viewport(ratio=1)


def test_a_released_address_leads_to_its_clause(new_page):
    page = new_page()
    page.goto("laws/2017/other/#law-27")
    expect(page).to_have_url(re.compile("laws/2017/27/#law-27$"))
    expect(page.locator("#law-27")).to_be_in_viewport()

    page = new_page(java_script_enabled=False)
    page.goto("laws/2007/other/#law-39")
    page.get_by_role("link", name="Go to its new place").tap()
    expect(page).to_have_url(re.compile("laws/2007/39/#law-39$"))


@pytest.mark.parametrize("anchor", ["forbidden-double", "partner-doubles-anyway"])
def test_a_link_to_an_unsettled_point_unfolds_it(page, anchor):
    page.goto(f"guide/unsettled/#{anchor}")
    expect(page.locator("#forbidden-double").get_by_text("Our reading:", exact=True)).to_be_in_viewport()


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
