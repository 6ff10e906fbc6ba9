"""What must hold on every page of the built site."""

import pytest
from playwright.sync_api import expect

from rulecore.language import languages
from tests.browsing import COLOUR_RULES

SHARES = 6
TRANSLATED = ["de/", "de/check/", "de/table/print/"]
"""One of each kind: the other translated pages have the same frame."""


@pytest.fixture(params=range(SHARES))
def addresses(site, request):
    """The pages, dealt into shares so that the workers can divide them."""
    found = [path.relative_to(site).as_posix().removesuffix("index.html") for path in sorted(site.rglob("index.html"))]
    assert "check/" in found
    found = [address for address in found if address.partition("/")[0] not in languages()] + TRANSLATED
    return found[request.param :: SHARES]


def settle(page):
    """Wait until every widget is drawn, and Python has loaded for those that use it."""
    page.wait_for_function("!document.querySelector('.mounting, [data-stage=loading]')")


def test_every_page_is_accessible_in_light_and_dark_and_fits_a_narrow_phone(new_page, addresses, axe):
    page = new_page(viewport={"width": 320, "height": 568}, reduced_motion="reduce")
    problems = []
    for address in addresses:
        page.goto(f"./{address}")
        settle(page)
        page.add_style_tag(content="* { transition: none !important }")
        for colours, scheme, rules in (("dark", "slate", COLOUR_RULES), ("light", "default", None)):
            page.emulate_media(color_scheme=colours)
            page.wait_for_selector(f"body[data-md-color-scheme={scheme}]")
            try:
                axe(page, rules)
            except AssertionError as violations:
                problems.append(f"In {colours}: {violations}")
        page.evaluate("for (const fold of document.querySelectorAll('details')) fold.open = true")
        if (width := page.evaluate("document.documentElement.scrollWidth")) > 320:
            problems.append(f"{address} is {width} px wide, unfolded")
    assert not problems, "\n".join(problems)


def test_a_keyboard_opens_the_menu_on_a_narrow_or_zoomed_screen(page):
    page.goto("table/procedure/")
    link = page.locator(".md-nav--primary").get_by_role("link", name="Checker", exact=True)
    expect(link).not_to_be_in_viewport()
    page.get_by_title("Menu").press("Enter")
    expect(link).to_be_in_viewport()
