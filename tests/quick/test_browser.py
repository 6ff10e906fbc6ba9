"""The quick ruling, as a director uses it."""

import gzip

import pytest
from playwright.sync_api import expect


def tap(page, *names):
    for name in names:
        link = page.get_by_role("link", name=name, exact=True)
        expect(link).to_be_in_viewport(ratio=1)
        link.tap()


def heading(page):
    return page.locator(".quick h2:visible")


@pytest.mark.parametrize("scripts", [True, False])
def test_three_taps_give_the_words_with_no_scrolling_and_back_undoes_each(new_page, scripts):
    page = new_page(java_script_enabled=scripts)
    page.goto("./")
    tap(page, "East", "Bid", "North's")
    expect(page.locator(":target .say", has_text="South, you may accept East's bid")).to_be_in_viewport(ratio=1)
    refuses = page.locator(":target summary", has_text="South does not accept")
    expect(refuses).to_be_in_viewport(ratio=1)
    repeat = page.locator(":target .duty", has_text="East must repeat")
    expect(repeat).to_be_hidden()
    refuses.tap()
    page.locator(":target summary", has_text="If North passes").tap()
    expect(repeat).to_be_visible()

    page.get_by_role("link", name="North had to pass anyway").tap()
    expect(page.locator(":target .clause", has_text="28A").first).to_be_in_viewport()
    for earlier in ("East bid at North's turn", "Whose turn was it?", "What did East do?", "Who called out of turn?"):
        page.go_back()
        expect(heading(page)).to_contain_text(earlier)


def test_the_page_s_own_back_and_start_again_work_from_an_exception(page):
    page.goto("quick/west/#west_pass_rho_third-pass_no-bid")
    tap(page, "‹ Back", "‹ Back")
    expect(heading(page)).to_have_text("West passed at South's turn")
    tap(page, "Start again")
    expect(heading(page)).to_have_text("Who called out of turn?")


@pytest.mark.parametrize(("answer", "clause"), [("East had not called yet", "36B4"), ("East had just called", "25B1")])
def test_both_readings_of_a_double_at_lho_s_turn_take_three_taps(page, answer, clause):
    page.goto("./")
    tap(page, "East", "Doubled or redoubled", f"South's {answer}")
    expect(page.locator(":target > .sentences .clause", has_text=clause).first).to_be_in_viewport()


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
    follow = page.get_by_role("link", name="Follow this auction")
    page.goto("./#east_bid_rho")
    expect(follow).to_have_attribute("href", "check/?who=E&what=bid&turn=N")
    page.goto("quick/west/#west_pass_partner_artificial")
    expect(follow).to_have_attribute("href", "../../check/?who=W&what=pass&turn=E&artificial=1")


def test_the_front_page_is_light_and_loads_no_python(page, site, site_url):
    asked = []
    page.on("request", lambda request: asked.append(request.url.removeprefix(site_url).partition("#")[0]))
    page.goto("./")
    tap(page, "North", "Passed", "West's")
    assert sum(len(gzip.compress((site / (name or "index.html")).read_bytes())) for name in set(asked)) < 150_000


@pytest.mark.parametrize("colours", ["light", "dark"])
def test_open_screens_are_accessible_and_fit_a_narrow_phone(new_page, axe, colours):
    page = new_page(viewport={"width": 320, "height": 568}, color_scheme=colours, reduced_motion="reduce")
    for address in ("./#east_double_rho", "quick/east/#east_pass_rho_second-pass"):
        page.goto(address)
        page.evaluate("document.querySelectorAll(':target details').forEach(fold => { fold.open = true })")
        axe(page)
        assert page.evaluate("document.documentElement.scrollWidth") <= 320
        assert min(each.bounding_box()["height"] for each in page.locator(":target :is(.button, summary)").all()) >= 44
