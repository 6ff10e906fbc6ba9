"""The checker on a translated page."""

from playwright.sync_api import expect

from rulecore import read, rule


def test_text_is_read_in_the_page_s_language_and_the_link_stays_in_english_codes(director, page):
    page.goto("de/check/#dealer%20N%2C%201C")
    assert director.link() == "dealer N, N 1C"
    director.checker.locator("summary").last.tap()
    director.checker.locator("textarea").last.fill("Teiler N, O 1C")
    director.checker.locator("details[open] .primary").tap()
    expect(director.checker.locator("details[open] [role=alert]")).to_contain_text("1♥")
    assert director.link() == "dealer N, E 1H"

    for place, language in enumerate(("de", "en")):
        said = rule(read("dealer N, E 1H"), language=language).to_dict()["script"]
        expect(director.script.nth(place).locator("p, li")).to_have_text(said)
    expect(director.script.last).to_have_attribute("lang", "en")

    page.locator(".md-header summary").tap()
    page.locator(".md-header [hreflang=en]").first.tap()
    page.wait_for_url(lambda address: "/de/" not in address)
    director.press("Undo")
    assert director.link() == "dealer N"
    expect(director.typed).to_have_value("Teiler N, O 1C")
