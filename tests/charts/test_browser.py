"""The charts on a phone, and the card on paper."""

import math

import pypdfium2
import pytest
import zxingcpp
from playwright.sync_api import expect

from rulecore.language import speaking
from site_assets.charts.page import sheets
from tests.charts.foreign import FOREIGN

PAPERS = ("A4", "Letter")
ADDRESS = "https://club.example.org/directors/call-out-of-turn/?from=card&side=front"


def printed(page, paper="A4"):
    return pypdfium2.PdfDocument(page.pdf(format=paper, print_background=True))


def words(side):
    return side.get_textpage().get_text_bounded().split()


def type_sizes(side):
    for run in side.get_objects([pypdfium2.raw.FPDF_PAGEOBJ_TEXT]):
        matrix = run.get_matrix()
        yield run.get_font_size() * math.hypot(matrix.c, matrix.d)


def margins_are_white(side):
    """For 15 mm, less a pixel for rounding."""
    picture, margin = side.render(grayscale=True), int(15 / 25.4 * 72) - 1
    pixels = bytes(picture.buffer)
    rows = [pixels[row * picture.stride :][: picture.width] for row in range(picture.height)]
    edges = [*rows[:margin], *rows[-margin:], *(row[:margin] + row[-margin:] for row in rows)]
    return set(b"".join(edges)) == {255}


def codes(side):
    picture = side.render(scale=2, grayscale=True)
    pixels = memoryview(picture.buffer).cast("B").cast("B", (picture.height, picture.stride))
    return [code.text for code in zxingcpp.read_barcodes(pixels)]


def test_the_card_is_one_sheet_in_black_and_white_even_from_a_dark_phone(new_page):
    page = new_page(color_scheme="dark")
    page.goto("table/print/")
    for paper in PAPERS:
        front, back = printed(page, paper)
        assert "Call out of turn Laws 29–32 (2017)" in " ".join(words(front))
        assert 250 < len(words(front)) <= 420
        for heading in ("Insufficient bid Law 27", "Comparable calls", "Yes: Stayman", "Lead restrictions: only"):
            assert heading in " ".join(words(back))
        for side in (front, back):
            assert 10 <= min(type_sizes(side)) < 12
            assert "2007" not in "".join(words(side))
            assert margins_are_white(side)
            pixels = bytes(side.render(prefer_bgrx=True).buffer)
            assert pixels[0::4] == pixels[1::4] == pixels[2::4]
            assert sum(pixels[0::4]) / len(pixels[0::4]) > 200


def test_the_second_sheet_is_optional_and_each_stays_one_sheet_in_a_language_a_third_longer(page, monkeypatch):
    page.goto("table/print/")
    page.get_by_role("checkbox").check()
    *_first, cards, score = printed(page, "Letter")
    assert len(_first) == 2
    assert {"54A", "54B", "24A", "50D1"} <= set(words(cards))
    assert {"23C,", "27D", "72C", "16C", "12C1"} <= set(words(score))
    monkeypatch.setenv("SITE_URL", ADDRESS)
    with speaking(FOREIGN):
        page.locator(".chart").evaluate("(card, html) => { card.innerHTML = html }", sheets("table/print/"))
    page.get_by_role("checkbox").check()
    for paper in PAPERS:
        sides = printed(page, paper)
        assert len(sides) == 4
        assert min(size for side in sides for size in type_sizes(side)) > 8.5


@pytest.mark.parametrize("address", ["", ADDRESS])
def test_the_card_has_a_qr_code_only_if_the_site_has_an_address(page, monkeypatch, address):
    monkeypatch.setenv("SITE_URL", address)
    page.goto("table/print/")
    page.locator(".chart").evaluate("(card, html) => { card.innerHTML = html }", sheets("table/print/"))
    for paper in PAPERS:
        front, back = printed(page, paper)
        assert (codes(front), codes(back)) == ([address] if address else [], [])
        assert len(words(front)) <= 420


def test_the_button_prints_and_the_released_anchors_are_there(page):
    page.goto("table/print/")
    page.evaluate("() => { window.print = () => { window.printed = true } }")
    page.get_by_role("button", name="Print").tap()
    assert page.evaluate("window.printed")
    charts = ("overview", "pass", "bid", "double")
    for address, anchors in {
        "table/print/": [f"sheet-{edition}-{chart}" for edition in ("2017", "2007") for chart in charts],
        "table/charts/": [*charts, "key"],
        "table/charts-2007/": [*charts, "key"],
    }.items():
        page.goto(address)
        assert set(anchors) <= set(page.locator("[id]").evaluate_all("all => all.map((each) => each.id)"))


def test_2007_prints_from_its_own_page_marked_superseded(page):
    page.goto("table/charts-2007/")
    with_tables = [text for side in printed(page) if "?" in (text := " ".join(words(side)))]
    assert "30B2(a)" in "".join(with_tables)
    assert all("2007 Laws, superseded" in text for text in with_tables)


def test_a_phone_shows_the_common_path_first_and_a_tap_opens_a_clause(new_page):
    page = new_page(viewport={"width": 375, "height": 553})
    page.goto("table/charts/")
    expect(page.get_by_role("table", name="Does LHO accept it?").first).to_be_in_viewport(ratio=1)
    for name in ("Pass", "Bid", "Double", "Insufficient bid"):
        expect(page.get_by_role("link", name=name, exact=True)).to_be_in_viewport(ratio=1)
    assert page.locator("td, th").evaluate_all("cells => cells.every((each) => each.scrollWidth <= each.clientWidth)")
    page.get_by_role("link", name="Bid", exact=True).tap()
    expect(page.get_by_role("link", name="31A1")).to_be_in_viewport(ratio=1)
    page.get_by_role("link", name="31A2(b)").tap()
    page.wait_for_url("**/laws/2017/31/#law-31A2-b")
