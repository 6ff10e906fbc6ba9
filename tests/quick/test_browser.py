"""The quick ruling, as a director uses it."""

import re

import pytest
from playwright.sync_api import expect

from rulecore.language import speaking
from site_assets.quick.page import render
from tests.browsing import COLOUR_RULES
from tests.charts.foreign import FOREIGN

SMALL_PHONE = {"width": 375, "height": 553}
TO_THE_LEAD = ["South does not accept", "North bids, doubles or redoubles", "Not comparable", "When the auction ends"]
NEWER_THAN_2018 = re.compile(
    r":has\(|:is\(|:where\(|:not\([^)]*,|\b(gap|inset|margin-inline|margin-block):|\b(min|max|clamp)\(|&"
)

# What is wrong with these parts of the screen in view: any off the glass, covered, in small type or too small to tap.
FLAWS = """(parts) => {
    const shown = [...document.querySelectorAll(".quick > section")].filter((each) => each.offsetHeight);
    if (shown.length !== 1 || scrollY) return [`${shown.length} screens, scrolled by ${scrollY}`];
    return [...shown[0].querySelectorAll(parts)].filter((each) => {
        const { left, right, top, bottom, height } = each.getBoundingClientRect();
        const points = [[left + 6, top + 6], [right - 6, bottom - 6], [(left + right) / 2, (top + bottom) / 2]];
        const clear = points.every(([x, y]) => each.contains(document.elementFromPoint(x, y)));
        const small = parseFloat(getComputedStyle(each).fontSize) < 16;
        return !clear || bottom > innerHeight || right > innerWidth || small || (each.href && height < 44);
    }).map((each) => `${location.hash}: ${each.textContent}`);
}"""
SCRIPT = "h2, .checks a, .script p, .script li"
ANSWERS = f"{SCRIPT}, .prompt, .answers a"
# The screens that are on the common paths, by page.
COMMON = {
    "": "[id]:has(h2)",
    "quick/next/": "[id^=south]",
    "quick/insufficient/": "[id$=own], [id$=own_refused]",
    "quick/lead/": "[id$=_lead]",
    "quick/card/": "[id$=_card], [id$=_honour], [id$=_low]",
}


def flaws(page, screens, parts):
    visit = f"""(screens, parts) => screens.flatMap((screen) => {{
        location.replace(`#${{screen.id}}`);
        return ({FLAWS})(parts);
    }})"""
    found = page.locator(f".quick > :is({screens})")
    assert found.count() >= 4
    return found.evaluate_all(visit, parts)


@pytest.fixture
def phone(new_page):
    return new_page(viewport=SMALL_PHONE)


def tap(page, *names):
    for name in names:
        page.get_by_role("link", name=name, exact=True).tap()


def heading(page):
    return page.locator(".quick h2:visible")


def test_three_taps_give_a_script_and_two_give_the_other_rulings(phone):
    for taps, title in {
        ("East", "Bid", "North's"): "East bid at North's turn",
        ("Insufficient bid", "East"): "East made an insufficient bid",
        ("Lead out of turn", "East"): "East led; South is declarer",
        ("Card shown", "East", "One honour: ten or higher"): "East showed a card during the auction",
    }.items():
        phone.goto("./")
        for answer in taps:
            expect(phone.get_by_role("link", name=answer, exact=True)).to_be_in_viewport(ratio=1)
            tap(phone, answer)
        expect(heading(phone)).to_contain_text(title)
        expect(phone.locator(":target .script")).to_be_in_viewport(ratio=1)


@pytest.mark.parametrize("address", COMMON)
def test_the_common_screens_fit_a_small_phone_and_a_language_a_third_longer_fits_a_larger_one(phone, address):
    phone.goto(address or "./")
    assert flaws(phone, COMMON[address], SCRIPT if address == "quick/lead/" else ANSWERS) == []
    phone.set_viewport_size({"width": 390, "height": 664})
    with speaking(FOREIGN):
        phone.locator("main").evaluate("(main, html) => { main.innerHTML = html }", render(address))
    assert flaws(phone, COMMON[address], SCRIPT) == []


def test_the_script_of_every_exception_is_whole_on_a_small_phone(phone):
    phone.goto("quick/south/")
    assert flaws(phone, "[id]:has(.script)", SCRIPT) == []


@pytest.mark.parametrize("apart", [0.06, 0.25])
def test_a_double_tap_takes_one_step(new_page, tap_quickly, apart):
    for address, answer, title in (
        ("./#east_bid", "North's", "East bid at North's turn"),
        ("./#east", "Bid", "East bid. Whose turn was it?"),
        ("./#east_bid_rho", "South does not accept", "South does not accept"),
    ):
        page = new_page(viewport=SMALL_PHONE, double_taps=True)
        page.goto(address)
        tap_quickly(page.get_by_role("link", name=answer, exact=True), apart=apart, between=heading(page).wait_for)
        expect(heading(page)).to_contain_text(title)


@pytest.mark.parametrize("scripts", [True, False])
def test_back_from_an_insufficient_bid_out_of_turn_returns_to_the_question(new_page, scripts):
    page = new_page(java_script_enabled=scripts)
    page.goto("quick/insufficient/")
    tap(page, "It was also out of turn", "East", "North's")
    expect(heading(page)).to_have_text("East bid at North's turn The bid was also insufficient.")
    tap(page, "‹ Back")
    expect(heading(page)).to_have_text("East bid. Whose turn was it?")
    tap(page, "‹ Back")
    expect(heading(page)).to_have_text("Who bid too low, and out of turn?")


def test_back_retraces_the_way_that_was_taken_even_after_a_reload(page):
    headings = []
    page.goto("./#east_double_rho")
    for answer in (
        "South called since?",
        "Inadmissible?",
        "Other exceptions",
        "East had been told to pass.",
        "Full ruling",
    ):
        expect(heading(page)).to_be_focused()
        headings.append(page.url)
        tap(page, answer)
    expect(heading(page)).to_be_focused()
    expect(page.locator(":target .clause", has_text="36A").first).to_be_visible()
    page.reload()
    expect(heading(page)).to_be_focused()
    for earlier in reversed(headings):
        tap(page, "‹ Back")
        expect(page).to_have_url(earlier)
        expect(heading(page)).to_be_focused()
    tap(page, "‹ Back")
    expect(heading(page)).to_have_text("East doubled or redoubled. Whose turn was it?")
    tap(page, "Start again")
    expect(heading(page)).to_have_text("Who called out of turn?")


@pytest.mark.parametrize("scripts", [True, False])
def test_the_answers_lead_on_to_the_lead_and_back_undoes_each(new_page, scripts):
    page, headings = new_page(java_script_enabled=scripts), []
    page.goto("./")
    for answer in ("East", "Bid", "North's", *TO_THE_LEAD):
        headings.append(heading(page).text_content())
        tap(page, answer)
    expect(page.locator(":target .duty")).to_contain_text("forbid one suit")
    for earlier in reversed(headings):
        page.go_back()
        expect(heading(page)).to_have_text(earlier)
    page.goto("about:blank")
    page.goto("./#east_bid_rho_refused_acts_no_lead")  # As it was released.
    if not scripts:
        tap(page, "Continue")
    expect(heading(page)).to_contain_text("When the auction ends")
    for earlier in reversed(headings):
        tap(page, "‹ Back")
        expect(heading(page)).to_have_text(earlier)


def test_the_screen_is_right_when_no_stylesheet_or_script_arrives(page, faults):
    page.route("**/app/**", lambda route: route.abort())
    page.goto("./#no-such-screen")
    expect(heading(page)).to_have_text("Who called out of turn?")
    tap(page, "West", "Passed", "South's")
    expect(heading(page)).to_have_text("West passed at South's turn")
    faults[:] = [fault for fault in faults if "net::ERR" not in fault]


def test_with_no_styles_at_all_no_ruling_shows_and_the_card_is_offered(page):
    page.goto("./#west_pass_rho")
    page.evaluate("for (const sheet of document.styleSheets) sheet.disabled = true")
    expect(page.locator(".script:visible")).to_have_count(0)
    expect(page.get_by_role("link", name="Card to print").first).to_be_visible()


def test_the_styles_keep_to_what_a_browser_of_2018_reads(site):
    inline = re.findall("<style>(.*?)</style>", (site / "index.html").read_text(encoding="utf-8"), re.DOTALL)
    assert any(":target" in styles for styles in inline)
    for styles in (*inline, next(site.glob("app/*/quick/style.css")).read_text(encoding="utf-8")):
        assert not NEWER_THAN_2018.search(styles)
    for sheet in site.glob("app/*/*/*.css"):
        assert not re.search(r"\.quick[^{]*\{[^}]*display: none", sheet.read_text(encoding="utf-8")), sheet


def test_a_keyboard_reaches_a_ruling_which_is_announced(page):
    page.goto("./")
    page.get_by_role("status").first.wait_for(state="attached")
    page.get_by_role("link", name="South", exact=True).press("Enter")
    for _ in range(2):
        expect(heading(page)).to_be_focused()
        asked = heading(page).inner_text()
        page.keyboard.press("Tab")
        page.keyboard.press("Enter")
        expect(heading(page)).not_to_have_text(asked)
    expect(heading(page)).to_have_text("South passed at East's turn")
    expect(page.locator(".quick [role=status]")).to_contain_text("West, you may accept")


def test_follow_this_auction_carries_what_is_known(page):
    page.goto("quick/west/full/#west_pass_partner_artificial_full")
    follow = page.get_by_role("link", name="Follow this auction")
    expect(follow).to_have_attribute("href", "../../../check/?who=W&what=pass&turn=E&artificial=1")


def test_the_front_page_is_under_200_kb_uncompressed_and_needs_no_more_for_a_ruling(page, site, site_url):
    asked = set()
    page.on("request", lambda request: asked.add(request.url.removeprefix(site_url).partition("#")[0]))
    page.goto("./", wait_until="networkidle")
    page.context.set_offline(True)
    tap(page, "East", "Bid", "North's")
    expect(page.locator(":target .script")).to_be_visible()
    assert sum((site / (name or "index.html")).stat().st_size for name in asked | {"icon-192.png"}) < 200_000


def test_search_and_the_choice_of_colours_are_shared_with_the_rest_of_the_site(page):
    page.goto("./")
    tap(page, "Search")
    page.get_by_role("textbox", name="Search").press_sequentially("31A2")
    expect(page.locator(".md-search-result__item").first).to_be_visible()
    page.goto("table/procedure/")
    for title in ("Switch to light colours", "Switch to dark colours"):
        page.get_by_title(title).tap()
    expect(page.locator("body")).to_have_attribute("data-md-color-scheme", "slate")
    for address in ("./", "quick/insufficient/"):
        page.goto(address)
        expect(page.locator("body")).to_have_attribute("data-md-color-scheme", "slate")


@pytest.mark.parametrize("colours", ["light", "dark"])
def test_open_screens_are_accessible_and_fit_a_narrow_phone(new_page, axe, colours):
    page = new_page(viewport={"width": 320, "height": 568}, color_scheme=colours)
    for address in (
        "quick/east/#east_pass_rho_second-pass",
        "quick/east/more/#east_pass_rho_artificial_refused_acts",
        "quick/east/more/#east_pass_rho_exceptions",
        "quick/east/full/#east_pass_rho_full",
        "quick/score/#east_23C_1",
    ):
        page.goto(address)
        expect(page.locator(":target h2")).to_be_visible()
        axe(page, COLOUR_RULES if colours == "dark" else None)
        assert page.evaluate("document.documentElement.scrollWidth") <= 320
