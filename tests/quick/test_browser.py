"""The quick ruling, as a director uses it."""

import re

import pytest
from playwright.sync_api import expect

import rulecore
from tests.browsing import COLOUR_RULES

SMALL_PHONE = {"width": 375, "height": 553}
PAGES = ["./", "quick/insufficient/", *(f"quick/{seat}/" for seat in ("north", "east", "south", "west"))]
TO_THE_LEAD = ["South does not accept", "North bids, doubles or redoubles", "Not comparable", "When the auction ends"]
NEWER_THAN_2018 = re.compile(
    r":has\(|:is\(|:where\(|:not\([^)]*,|\b(gap|inset|margin-inline|margin-block):|\b(min|max|clamp)\(|&"
)

# What is wrong with the screen in view: anything off the glass, covered, in small type or too small to tap.
FLAWS = """() => {
    const shown = [...document.querySelectorAll(".quick > section")].filter((each) => each.offsetHeight);
    if (shown.length !== 1 || scrollY) return [`${shown.length} screens, scrolled by ${scrollY}`];
    return [...shown[0].querySelectorAll("h2, .script p, .script li, .note, a")].filter((each) => {
        if (each.closest(".unstyled")) return false;
        const { left, right, top, bottom, height } = each.getBoundingClientRect();
        const points = [[left + 6, top + 6], [right - 6, bottom - 6], [(left + right) / 2, (top + bottom) / 2]];
        const clear = points.every(([x, y]) => each.contains(document.elementFromPoint(x, y)));
        const small = !each.matches(".note") && parseFloat(getComputedStyle(each).fontSize) < 16;
        return !clear || bottom > innerHeight || right > innerWidth || small || (each.href && height < 44);
    }).map((each) => `${location.hash}: ${each.textContent}`);
}"""


@pytest.fixture
def phone(new_page):
    return new_page(viewport=SMALL_PHONE)


def tap(page, *names):
    for name in names:
        page.get_by_role("link", name=name, exact=True).tap()


def heading(page):
    return page.locator(".quick h2:visible")


def test_the_third_tap_shows_the_whole_script_of_each_common_case(phone):
    calls = {"Passed": ("pass not artificial", "pass"), "Bid": ("4H", "bid"), "Doubled or redoubled": ("X", "double")}
    turns = {
        "North's": "dealer S, S 1C, W pass",
        "West's": "dealer S, S 1C",
        "South's East had not called yet": "dealer S",
    }
    for did, (call, kind) in calls.items():
        for turn, before in turns.items():
            phone.goto("./")
            for answer in ("East", did, turn):
                assert phone.evaluate(FLAWS) == []
                tap(phone, answer)
            before = before if kind == "double" or turn != "North's" else "dealer W, W 1C"
            said = " ".join(rulecore.rule(rulecore.read(f"{before}, E {call}")).to_dict()["script"])
            shown = " ".join(phone.locator(":target .script").inner_text().split())
            assert shown.replace(" or redouble", "") == said.replace("repeat 4♥", "repeat the bid").replace("4♥", "bid")
            assert phone.evaluate(FLAWS) == []
            expect(phone.locator(":target .checks a")).to_have_count(2)
            expect(phone.locator(":target .checks", has_text="Artificial?")).to_have_count(int(kind == "pass"))


def test_an_insufficient_bid_takes_two_taps(phone):
    phone.goto("./")
    tap(phone, "Insufficient bid", "East")
    expect(phone.locator(":target .script")).to_contain_text("South, you may accept East's bid")
    assert phone.evaluate(FLAWS) == []
    tap(phone, "South does not accept", "East passes", "Not comparable")
    expect(phone.locator(":target .duty")).to_contain_text("West must pass throughout")


def test_an_insufficient_bid_out_of_turn_leads_to_the_ruling_on_both(phone):
    phone.goto("quick/insufficient/")
    tap(phone, "It was also out of turn", "East", "North's")
    expect(heading(phone)).to_have_text("East bid at North's turn The bid was also insufficient.")


@pytest.mark.parametrize("address", PAGES)
def test_every_screen_but_the_lists_of_exceptions_and_the_full_rulings_fits_a_small_phone(phone, address):
    phone.goto(address)
    screens = phone.locator(".quick > [id]:not([id$=_exceptions], [id$=_full])")
    visit = f"(screens) => screens.flatMap((screen) => {{ location.replace(`#${{screen.id}}`); return ({FLAWS})(); }})"
    assert screens.count() > 100
    assert screens.evaluate_all(visit) == []


@pytest.mark.parametrize("scripts", [True, False])
def test_the_answers_lead_on_to_the_lead_and_back_undoes_each(new_page, scripts):
    page, headings = new_page(java_script_enabled=scripts), []
    page.goto("./")
    for answer in ("East", "Bid", "North's", *TO_THE_LEAD):
        headings.append(heading(page).text_content())
        tap(page, answer)
    expect(page.locator(":target .duty")).to_contain_text("at West's first lead declarer may forbid one suit")
    for earlier in reversed(headings):
        page.go_back()
        expect(heading(page)).to_have_text(earlier)
    page.goto("./#east_bid_rho_refused_acts_no_lead")
    for earlier in reversed(headings):
        tap(page, "‹ Back")
        expect(heading(page)).to_have_text(earlier)


def test_exceptions_and_the_full_ruling_are_one_tap_away(page):
    page.goto("./#east_bid_rho")
    tap(page, "Other exceptions", "North had to pass anyway", "Full ruling")
    expect(page.locator(":target .clause", has_text="28A").first).to_be_in_viewport()
    tap(page, "‹ Back", "‹ Back", "Or North?")
    expect(heading(page)).to_contain_text("North has already called, in turn")
    tap(page, "Start again")
    expect(heading(page)).to_have_text("Who called out of turn?")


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
    expect(page.get_by_role("link", name="the card")).to_be_visible()


def test_the_styles_keep_to_what_a_browser_of_2018_reads(site):
    inline = re.findall("<style>(.*?)</style>", (site / "index.html").read_text(encoding="utf-8"), re.DOTALL)
    assert ":target" in inline[0]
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
    expect(page.locator(".quick [role=status]")).to_contain_text("West, you may accept South's pass")


def test_follow_this_auction_carries_what_is_known(page):
    page.goto("quick/west/#west_pass_partner_artificial_full")
    follow = page.get_by_role("link", name="Follow this auction")
    expect(follow).to_have_attribute("href", "../../check/?who=W&what=pass&turn=E&artificial=1")


def test_the_front_page_is_under_200_kb_uncompressed_and_needs_no_more_for_a_ruling(page, site, site_url):
    asked = set()
    page.on("request", lambda request: asked.add(request.url.removeprefix(site_url).partition("#")[0]))
    page.goto("./", wait_until="networkidle")
    page.context.set_offline(True)
    tap(page, "East", "Bid", "North's", *TO_THE_LEAD)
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
    for address in PAGES[:2]:
        page.goto(address)
        expect(page.locator("body")).to_have_attribute("data-md-color-scheme", "slate")


@pytest.mark.parametrize("colours", ["light", "dark"])
def test_open_screens_are_accessible_and_fit_a_narrow_phone(new_page, axe, colours):
    page = new_page(viewport={"width": 320, "height": 568}, color_scheme=colours)
    for name in ("second-pass", "artificial_refused_acts", "exceptions", "full"):
        page.goto(f"quick/east/#east_pass_rho_{name}")
        expect(heading(page)).to_contain_text("East passed")
        axe(page, COLOUR_RULES if colours == "dark" else None)
        assert page.evaluate("document.documentElement.scrollWidth") <= 320
