"""The checker by keyboard, in each state under axe-core, and in the same markup as the built pages."""

from playwright.sync_api import expect

from rulecore import read, rule
from site_assets.shell import markup
from tests.browsing import COLOUR_RULES

STATES = (
    "dealer N, N 1C",
    "dealer N, E 1S",
    "dealer N, E 1S refused, N 1D, E 1S",
    "edition 2007, dealer N, N 1C, W pass not artificial refused",
    "Board 1: E 1S refused, N 1NT, E pass not comparable, AP",
    "dealer N, E 1S refused, N 1NT, E 2S not comparable, S 3NT, AP",
    "dealer N, 1H pass oops 2H",
    "dealer N, N 1NT, E shows H4 CT, E pass, S pass, W pass, W leads SK",
)
SMALL_TARGETS = """() => [...document.querySelectorAll(".checker :is(.button, summary)")]
    .filter((each) => each.checkVisibility() && Math.min(each.offsetWidth, each.offsetHeight) < 44)
    .map((each) => each.textContent)"""
DRAW = """async ([text, built]) => {
    const loader = document.querySelector("script[src$='/loader.js']").src;
    const [{ call }, { diagram }, { account, script }, { el }] = await Promise.all(
        ["runtime.js", "diagram.js", "sentences.js", "dom.js"].map((name) => import(new URL(name, loader))));
    const { rows, dealer, ruling, addresses, script: lines } = await call("checker.view", { text });
    const drawn = el("div", {}, diagram(rows, dealer), script(lines), account(ruling, addresses));
    const outline = (root) => [...root.querySelectorAll(":not(span:not([class]))")]
        .map((each) => [each.tagName, each.className, each.href ?? "", each.textContent].join(" "));
    return [outline(drawn), outline(Object.assign(el("div"), { innerHTML: built }))];
}"""


def test_every_state_is_accessible_in_light_and_dark_on_a_narrow_phone(new_page, director_at, axe):
    page = new_page(viewport={"width": 320, "height": 568}, reduced_motion="reduce")
    director = director_at(page)

    def examine():
        page.evaluate("document.querySelectorAll('.checker details').forEach((each) => { each.open = true; })")
        page.evaluate("scrollTo(0, 0)")
        assert page.evaluate("document.documentElement.scrollWidth") == 320
        assert page.evaluate(SMALL_TARGETS) == []
        for colours, scheme, rules in (("dark", "slate", COLOUR_RULES), ("light", "default", None)):
            page.emulate_media(color_scheme=colours)
            page.wait_for_selector(f"body[data-md-color-scheme={scheme}]")
            axe(page, rules)

    page.goto("check/?who=E&what=bid&turn=N")
    page.add_style_tag(content="* { transition: none !important }")
    director.deal("N")
    director.hears()
    examine()
    for text in STATES:
        director.open(text).says()
        examine()
    director.open("dealer N, 9Z")
    expect(page.get_by_role("alert")).to_contain_text("9Z")
    examine()


def test_a_ruling_by_keyboard_alone(director, page):
    def go_to(selector):
        for _ in range(30):
            if page.evaluate("(selector) => document.activeElement.matches(selector)", selector):
                page.keyboard.press("Enter")
                director.hears()
                return
            page.keyboard.press("Tab")
        raise AssertionError(f"Tab does not lead to {selector}")

    director.open()
    page.locator("[data-dealer=N]").wait_for()
    go_to(".md-skip")
    go_to("[data-dealer=N]")
    go_to("[data-seat=E]")
    go_to("[data-level='1']")
    go_to("[data-call='1S']")
    director.is_asked("response")
    expect(page.locator("#ruling")).to_be_focused()
    go_to("[data-answer=refused]")
    expect(page.locator("#ruling")).to_be_focused()
    expect(page.locator("#ruling")).to_have_attribute("aria-live", "polite")
    assert director.link() == "dealer N, E 1S refused"


def test_the_browser_and_the_build_draw_the_same_markup(director, page):
    director.open()
    for text in (
        "dealer W, W 1H, N double, E redouble, W 2D not correcting a slip refused",
        "dealer N, E 1S",
        "dealer N, N 1NT, E shows H4 CT SA, E pass, S pass, W pass, W leads SK",
        "dealer N, E 1S refused, N 1D, E 1S not comparable, S 2C, N 2NT",
    ):
        record = read(text)
        ruling = rule(record).to_dict()
        built = markup.diagram(ruling["calls"], record["dealer"]) + markup.script(rule(record).script)
        built += markup.account(ruling, "2017", "check/")
        drawn, expected = page.evaluate(DRAW, [text, built])
        assert drawn == expected
