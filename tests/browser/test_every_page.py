"""What must hold on every page of the built site."""

import pytest


@pytest.fixture(scope="module")
def addresses(site):
    found = [path.relative_to(site).as_posix().removesuffix("index.html") for path in sorted(site.rglob("index.html"))]
    assert "check/" in found
    return found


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
        if (width := page.evaluate("document.documentElement.scrollWidth")) > 320:
            problems.append(f"{address} is {width} px wide")
        for colours, scheme in (("dark", "slate"), ("light", "default")):
            page.emulate_media(color_scheme=colours)
            page.wait_for_selector(f"body[data-md-color-scheme={scheme}]")
            try:
                axe(page)
            except AssertionError as violations:
                problems.append(f"In {colours}: {violations}")
    assert not problems, "\n".join(problems)
