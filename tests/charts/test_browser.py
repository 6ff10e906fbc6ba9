"""The flow charts on a phone, on a wide screen and on paper."""

import re

import pytest

SMALLEST_TYPE = """texts => Math.min(...texts.map(text =>
    parseFloat(getComputedStyle(text).fontSize) * text.getScreenCTM().a))"""
OVERFLOWING = """nodes => nodes.filter(node => {
    const box = node.querySelector("polygon").getBoundingClientRect();
    return [...node.querySelectorAll("text")].map(text => text.getBoundingClientRect())
        .some(text => text.left < box.left || text.right > box.right || text.top < box.top || text.bottom > box.bottom);
}).map(node => node.textContent)"""


@pytest.mark.parametrize("address", ["table/charts/", "table/charts-2007/"])
@pytest.mark.parametrize(("width", "least"), [(320, 13), (375, 16), (1280, 15)])
def test_the_type_is_legible_and_stays_in_its_boxes(new_page, address, width, least):
    page = new_page(viewport={"width": width, "height": 667})
    page.goto(address)
    assert page.locator(".chart svg:visible").count() == 4
    assert page.locator(".chart svg:visible text").evaluate_all(SMALLEST_TYPE) >= least
    assert page.locator(".chart svg:visible .node").evaluate_all(OVERFLOWING) == []
    assert page.evaluate("document.documentElement.scrollWidth") <= width


def test_a_box_opens_its_clause(page):
    page.goto("table/charts/")
    page.locator(".chart svg:visible a", has_text="31A2(b)").first.tap()
    page.wait_for_url("**/laws/2017/31/#law-31A2-b")


@pytest.mark.parametrize("paper", ["A4", "Letter"])
def test_the_print_page_gives_a_chart_to_a_sheet(page, paper):
    page.goto("table/print/")
    assert len(re.findall(rb"/Type\s*/Page\b", page.pdf(format=paper))) == 8


def test_the_sheets_are_black_and_white_and_name_their_edition_even_from_dark_mode(new_page):
    page = new_page(color_scheme="dark", viewport={"width": 718, "height": 1000})  # A4, less its margins.
    page.goto("table/print/")
    page.emulate_media(media="print")
    editions = page.locator(".sheet h2 small").all_inner_texts()
    assert editions == ["2017 Laws"] * 4 + ["2007 Laws, superseded by the 2017 Laws"] * 4
    colours = page.locator(".sheet svg :is(text, polygon, path)").evaluate_all(
        "parts => parts.map(part => getComputedStyle(part)).flatMap(style => [style.fill, style.stroke])"
    )
    assert set(colours) == {"rgb(0, 0, 0)", "rgb(255, 255, 255)", "none"}
    assert page.locator(".sheet svg text").evaluate_all(SMALLEST_TYPE) * 72 / 96 >= 9
