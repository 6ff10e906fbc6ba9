"""The comparable-call widget, on its own page and mounted inside a question."""

import json

import pytest
from playwright.sync_api import expect

PAGE = "table/comparable/"
MOUNT = """async (calls) => {
    const loader = document.querySelector("script[src$='/loader.js']").src;
    const { mount } = await import(new URL("../comparable/index.js", loader));
    const element = document.createElement("div");
    document.querySelector("article h1").after(element);
    window.answers = [];
    await mount(element, { ...calls, onAnswer: (answer) => window.answers.push(answer) });
}"""


def side(page, name):
    return page.get_by_role("group", name=name, exact=True)


def tap(page, side_name, button):
    side(page, side_name).get_by_role("button", name=button, exact=True).click()


def lean(page):
    return page.locator(".comparable-lean")


def answer(page, name):
    lean(page).get_by_role("button", name=name, exact=True).click()


def scrolls_sideways(page):
    return page.evaluate("document.documentElement.scrollWidth > document.documentElement.clientWidth")


def test_two_taps_give_the_lean_the_extra_information_the_ranges_and_a_verdict(new_page, axe):
    page = new_page(viewport={"width": 320, "height": 568}, color_scheme="dark")
    page.goto(PAGE)
    tap(page, "Withdrawn call", "1♠ opening, 5+ cards")
    expect(side(page, "Replacement")).to_be_focused()
    axe(page)
    assert not scrolls_sideways(page)
    tap(page, "Replacement", "1♠ response")
    expect(lean(page)).to_contain_text("Our lean: not comparable")
    expect(lean(page)).to_contain_text("five spades, not four")
    expect(lean(page)).to_be_focused()
    expect(lean(page)).to_be_in_viewport()
    expect(page.get_by_role("row", name="Points").get_by_role("cell")).to_have_text(["11–20", "6+"])
    withdrawn, replacement = (bar.bounding_box() for bar in page.locator("tbody .comparable-bar").all()[:2])
    assert (
        replacement["x"]
        < withdrawn["x"]
        < withdrawn["x"] + withdrawn["width"]
        < replacement["x"] + replacement["width"]
    )
    expect(page.locator(".comparable")).to_contain_text("WBF Commentary")
    axe(page)
    assert not scrolls_sideways(page)


def test_suits_and_edits_change_the_lean_and_survive_a_reload(page, axe):
    page.goto(PAGE)
    tap(page, "Withdrawn call", "1♠ opening, 5+ cards")
    tap(page, "Withdrawn call", "hearts")
    tap(page, "Replacement", "2♥ overcall")
    answer(page, "9–16 points")
    expect(lean(page)).to_contain_text("Our lean: comparable (23A1)")
    tap(page, "Replacement", "clubs")
    expect(lean(page)).to_contain_text("Our lean: not comparable")
    tap(page, "Replacement", "hearts")
    answer(page, "9–16 points")
    expect(lean(page)).to_contain_text("Our lean: comparable")

    tap(page, "Replacement", "Edit")
    page.get_by_label("points, at least").select_option("18")
    expect(side(page, "Replacement").get_by_role("alert")).to_contain_text("at least 18 points and at most 16")
    expect(lean(page)).to_be_empty()
    axe(page)
    page.get_by_label("points, at least").select_option("12")
    expect(lean(page)).to_contain_text("Our lean: comparable (23A2)")
    page.get_by_role("button", name="Add an alternative").click()
    expect(lean(page)).to_contain_text("Our lean: not comparable")
    page.get_by_role("button", name="Remove alternative 2").click()
    tap(page, "Replacement", "Done")
    expect(page.get_by_label("points, at least")).to_have_count(0)
    tap(page, "Replacement", "Change")
    tap(page, "Replacement", "Keep 2♥ overcall")

    page.reload()
    expect(side(page, "Replacement")).to_contain_text("12–16 points, 5+ hearts")
    expect(lean(page)).to_contain_text("Our lean: comparable (23A2)")
    page.get_by_role("button", name="Start again").click()
    expect(side(page, "Withdrawn call")).to_contain_text("what does it show?")
    expect(side(page, "Replacement")).to_be_hidden()


FIRST_VERSION = {
    "version": 1,
    "withdrawn": {
        "name": "<b>Gone</b>",
        "key": "a-preset-since-removed",
        "suit": None,
        "suits": [],
        "description": {"hands": [{"points": [15, 17], "balanced": True}]},
    },
    "replacement": {"name": 3},
}


@pytest.mark.parametrize(
    ("stored", "shown"),
    [(json.dumps(FIRST_VERSION), "<b>Gone</b>15–17 points, balanced"), ('{"version": 1, "withd', "what does it show?")],
)
def test_stored_descriptions_open_as_far_as_they_are_sound(page, stored, shown):
    page.add_init_script(f"localStorage.setItem('comparable', {json.dumps(stored)})")
    page.goto(PAGE)
    expect(side(page, "Withdrawn call")).to_contain_text(shown)


def test_a_preset_stored_by_version_1_is_asked_about_and_the_answer_is_kept(page, axe):
    def stored(name, key, **description):
        description = {"hands": [{}], "purpose": None, "support": False, **description}
        return {"name": name, "key": key, "suit": None, "suits": [], "description": description}

    first = {
        "version": 1,
        "withdrawn": stored("Opening pass", "opening-pass", hands=[{"points": [0, 11]}]),
        "replacement": stored("Relay, such as Lebensohl", "relay", purpose="relay"),
    }
    page.add_init_script(f"localStorage.comparable ??= {json.dumps(json.dumps(first))}")
    page.goto(PAGE)
    expect(lean(page)).to_contain_text("What does the replacement show")
    expect(lean(page)).not_to_contain_text("Our lean")
    axe(page)
    answer(page, "Something else")
    expect(page.get_by_label("points, at most")).to_be_visible()
    answer(page, "Any strength")
    expect(lean(page)).to_contain_text("Our lean: not comparable")
    page.reload()
    expect(lean(page)).to_contain_text("Our lean: not comparable")


SECOND_VERSION = """{"version": 2, "exact": true,
  "withdrawn": {"name": "Showing aces or key cards", "key": "ace-reply", "suit": null, "suits": [],
    "description": {"hands": [{}], "purpose": null, "support": false, "aces": "1"}},
  "replacement": {"name": "Showing aces or key cards", "key": "ace-reply", "suit": null, "suits": [],
    "description": {"hands": [{}], "purpose": null, "support": false, "aces": "0 or 3", "assumed": "ace-reply"}}}"""


def test_the_page_keeps_and_changes_the_edition(page):
    page.add_init_script(f"localStorage.comparable ??= {json.dumps(SECOND_VERSION)}")
    page.goto(PAGE)
    answer(page, "1 or 4")
    expect(lean(page)).to_contain_text("Our lean: neither the same nor more precise")
    page.get_by_role("checkbox", name="Insufficient bid, 2007 Laws").uncheck()
    expect(lean(page)).to_contain_text("Our lean: a matter of judgement")


def test_inside_a_question_of_2007_a_similar_meaning_is_not_enough(page):
    page.goto("table/offline/")
    page.evaluate(MOUNT, {"withdrawn": "1NT", "replacement": "2NT", "clause": "27B1(b)", "exact": True})
    expect(side(page, "Withdrawn call")).to_contain_text("what did the player mean?")
    tap(page, "Withdrawn call", "1NT opening, 15–17")
    tap(page, "Replacement", "No-trump overcall")
    answer(page, "15–18 points")
    expect(lean(page)).to_contain_text("Our lean: neither the same nor more precise (2007, 27B1(b))")
    expect(page.get_by_role("link", name="The tolerances")).to_have_count(0)
    page.get_by_role("button", name="Neither").click()
    assert page.evaluate("answers") == [False]


def test_inside_a_question_the_calls_order_the_presets_and_the_director_decides(page, axe):
    page.goto("table/offline/#kept")
    page.evaluate(MOUNT, {"withdrawn": "2D", "replacement": "2H"})
    expect(page.locator(".comparable-grid").first).to_have_css("display", "grid")
    expect(lean(page)).to_be_empty()
    tap(page, "Withdrawn call", "Multi 2♦")
    tap(page, "Replacement", "Weak jump in ♥")
    answer(page, "6–10 points")
    expect(lean(page)).to_contain_text("Our lean: comparable (23A2)")
    assert page.evaluate("answers") == []
    axe(page)
    buttons = page.locator(".comparable").get_by_role("button").all()[-2:]
    assert [button.inner_text() for button in buttons] == ["Comparable", "Not comparable"]
    for button in buttons:
        button.click()
    assert page.evaluate("[answers, location.hash, localStorage.comparable]") == [[True, False], "#kept", None]


def test_the_page_states_its_tolerances_and_its_figure_without_javascript(new_page):
    page = new_page(java_script_enabled=False)
    page.goto(PAGE)
    expect(page.get_by_role("listitem").filter(has_text="Weaker.")).to_contain_text("points lower")
    expect(page.get_by_role("row", name="Leans the wrong way")).to_contain_text("0 of 20")
    expect(page.locator("article")).to_contain_text("model-labelled")
