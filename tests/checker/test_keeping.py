"""Nothing that was entered is lost: not to slow loading, a failure, a reload, a bad link or a late answer."""

from urllib.parse import unquote

import pytest
from playwright.sync_api import expect

from site_assets.build.hosting import Host

TAPPED = "dealer W, W 1C, N pass, S 1H, W 2C"
# A checker whose views come back only when the test lets them.
HOLD_THE_VIEWS = """async () => {
    const loader = document.querySelector("script[src$='/loader.js']").src;
    const { call } = await import(new URL("runtime.js", loader));
    const { mount } = await import(new URL("../checker/index.js", loader));
    window.held = [];
    const view = async (args) => {
        const shown = await call("checker.view", args);
        if (args.steps.length) await new Promise((release) => held.push(release));
        return shown;
    };
    const element = Object.assign(document.createElement("div"), { id: "held" });
    document.querySelector("article").append(element);
    window.handle = await mount(element, { auction: "dealer S", view });
}"""
# A machine so busy that, before the page goes, Python hears nothing and no timer fires.
STALL = "() => { Worker.prototype.postMessage = window.setTimeout = () => {}; }"
EMBED_TWO = """<div id="one" data-widget="checker" data-auction="dealer N, E 1S"></div>
<div id="two" data-widget="checker" data-auction="dealer S, 1H"></div></article>"""


def tap_four_calls(director):
    director.open().deal("W")
    director.call("1C", "P", "S 1H", "2C")
    expect(director.checker).to_contain_text("West deals, 1♣, Pass, South 1♥, 2♣")


def test_taps_made_while_python_loads_show_at_once_and_are_applied_in_order(director, page):
    held = []
    page.context.route("**/script-*", lambda route: held.append(route))
    tap_four_calls(director)
    director.call("7NT")
    director.press("Undo")
    expect(director.checker).to_contain_text("Loading")
    held.pop().continue_()
    assert director.link() == TAPPED
    expect(director.checker).not_to_contain_text("West deals")


def test_taps_outlive_a_failed_load_a_reload_and_a_closed_tab(new_page, director_at, site, faults):
    with Host(site) as host:
        host.failing = "/interpreter-"
        director = director_at(new_page(base_url=host.url))
        tap_four_calls(director)
        director.page.reload()
        expect(director.checker).to_contain_text("did not load")
        expect(director.checker).to_contain_text("South 1♥, 2♣")
        later = director_at(director.page.context.new_page()).open()
        director.page.close()
        later.press("Continue the last auction")
        expect(later.checker).to_contain_text("did not load")
        host.failing = None
        later.press("Retry")
        assert later.link() == TAPPED
    faults.clear()


def test_a_tap_that_is_ruled_on_while_the_page_reloads_is_kept(director, page):
    director.open("dealer N").hears()
    held = []
    page.route("**/check/", lambda route: held.append(route))
    with page.expect_request("**/check/"):
        page.evaluate("document.querySelector('[data-call=P]').click(); location.reload()")
    page.wait_for_timeout(500)
    with page.expect_event("load"):
        held.pop().continue_()
    assert director.link() == "dealer N, N pass"


def test_links_back_and_a_new_table(director, page):
    director.open("East deals: 1♥ P")
    assert director.link() == "dealer E, E 1H, S pass"
    director.call("2H")
    assert director.link() == "dealer E, E 1H, S pass, W 2H"
    assert director.open("dealer S").seat() == "S"
    page.go_back()
    assert director.seat() == "N"

    director.press("Start again")
    expect(page.locator(".checker-offer")).to_contain_text("West 2♥")
    director.deal("W")
    assert director.link() == "dealer W"
    page.go_back()
    assert director.seat() == "N"

    page.locator(".md-skip").evaluate("(link) => link.click()")
    assert director.link() == "dealer E, E 1H, S pass, W 2H"
    page.reload()
    director.press("Undo")
    assert director.link() == "dealer E, E 1H, S pass"


@pytest.mark.parametrize("stored", ["{", '{"version": 2}', '{"version": 1, "time": 0, "state": {"steps": 3}}'])
def test_storage_that_cannot_be_read_is_passed_over(director, page, stored):
    page.add_init_script(f"localStorage.setItem('checker', {stored!r})")
    director.open()
    expect(page.locator("[data-dealer=N]")).to_be_visible()
    expect(page.locator(".checker-offer")).to_have_count(0)


def test_an_auction_stored_in_format_1_opens(director, page):
    state = '{"text": "dealer N", "steps": [{"call": "1S", "seat": "E"}], "assumed": [], "known": null}'
    page.add_init_script(f"""localStorage.setItem('checker', '{{"version": 1, "time": 0, "state": {state}}}')""")
    director.open().press("Continue the last auction")
    assert director.link() == "dealer N, E 1S"


def test_a_late_view_is_never_drawn_over_a_newer_tap(director_at, page):
    page.goto("guide/typing/")
    page.evaluate(HOLD_THE_VIEWS)
    director = director_at(page, "#held")

    def release():
        page.wait_for_function("held.length")
        page.evaluate("held.shift()()")

    release()
    assert director.seat() == "S"
    director.call("1C")
    page.wait_for_function("held.length")
    director.call("1D")
    release()
    page.wait_for_function("held.length")
    expect(director.checker.locator(".auction .call")).to_have_count(0)
    expect(director.checker).to_contain_text("South 1♣, 1♦")
    release()
    assert director.seat() == "N"

    page.evaluate("handle.open('dealer E')")
    release()
    assert director.seat() == "E"


def test_two_embedded_checkers_keep_apart_and_leave_the_link_alone(director_at, page, site, axe):
    html = (site / "guide/typing/index.html").read_text(encoding="utf-8").replace("</article>", EMBED_TWO)
    page.route("**/guide/typing/", lambda route: route.fulfill(body=html, content_type="text/html"))
    page.goto("guide/typing/#files")
    one, two = director_at(page, "#one"), director_at(page, "#two")
    one.hears()
    two.hears()
    page.evaluate(STALL)
    one.press("South accepts")
    two.call("P")
    page.reload()
    assert (one.seat(), two.seat()) == ("S", "N")
    assert page.url.endswith("guide/typing/#files")
    assert page.evaluate("localStorage.getItem('checker')") is None
    expect(page.locator("#ruling")).to_have_count(1)
    axe(page)


def test_a_tap_that_python_has_not_answered_outlives_a_reload_and_reaches_the_link(director, page):
    unanswered_pass = "Worker.prototype.postMessage = () => {}; document.querySelector('[data-call=P]').click()"
    assert director.open("dealer N, N 1C").link() == "dealer N, N 1C"
    with page.expect_event("load"):
        page.evaluate(f"{unanswered_pass}; location.reload()")
    assert director.link() == "dealer N, N 1C, E pass"
    page.evaluate(unanswered_pass)
    page.wait_for_function("decodeURIComponent(location.hash).endsWith('E pass, S pass')")


def test_a_tap_that_is_drawn_but_not_yet_saved_outlives_a_reload_and_a_new_table(director, page):
    never_painted = "() => { window.requestAnimationFrame = window.setTimeout = () => {}; }"
    director.open("dealer N")
    for leave, kept in (("reload", "N pass"), ("start again", "N pass, E pass")):
        director.hears()
        page.evaluate(never_painted)
        page.locator("[data-call=P]").dispatch_event("click")
        director.hears()
        assert not unquote(page.url).endswith(kept)
        if leave == "start again":
            page.get_by_role("button", name="Start again").dispatch_event("click")
            page.go_back()
        page.reload()
        assert director.link() == f"dealer N, {kept}"


def test_while_python_is_away_the_link_holds_the_taps_and_the_quick_ruling_takes_the_case(director, page, faults):
    page.context.route("**/script-*", lambda route: route.abort())
    quick = page.get_by_role("link", name="Use the quick ruling")
    for address, screen in (
        ("check/?who=E&what=pass&turn=W", "east_pass_partner"),
        ("check/#board%202%2C%20dealer%20E%2C%20N%20double", "north_double_lho-first"),
    ):
        page.goto(address)
        if "?" in address:
            director.deal("N")
        quick.tap()
        expect(page.locator(f"section#{screen}")).to_be_visible()
    tap_four_calls(director)
    assert unquote(page.url).endswith("#dealer W, 1C, pass, S 1H, 2C")
    quick.tap()
    expect(page.locator("section#south_bid_rho")).to_be_visible()
    page.context.unroute("**/script-*")
    page.go_back()
    assert director.link() == TAPPED
    faults.clear()
