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


def test_two_taps_give_the_lean_the_extra_information_and_the_ranges(new_page, axe):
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
    expect(page.locator(".comparable")).to_contain_text("No published verdict is near.")
    axe(page)
    assert not scrolls_sideways(page)


def test_suits_and_edits_change_the_lean_and_survive_a_reload(page, axe):
    page.goto(PAGE)
    tap(page, "Withdrawn call", "1♥ opening, 5+ cards")
    tap(page, "Replacement", "2♥ overcall")
    answer(page, "9–16 points")
    expect(lean(page)).to_contain_text("Our lean: comparable (23A1)")
    expect(page.locator(".comparable")).to_contain_text("then a 2♥ overcall of 1♠ (9–16): comparable. WBF Commentary")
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


def test_a_ruling_opens_with_its_own_calls_and_edition(page):
    page.add_init_script(f"localStorage.comparable ??= {json.dumps(SECOND_VERSION)}")
    link = f"{PAGE}?edition=2017&clause=31A2&withdrawn=1NT&replacement=2NT"
    page.goto(link)
    expect(page.locator(".comparable")).to_contain_text("Withdrawn: 1NT. Replacement: 2NT.")
    expect(page.get_by_role("button", name="Opening pass")).to_have_count(0)
    tap(page, "Withdrawn call", "1NT opening, 15–17")
    tap(page, "Replacement", "No-trump overcall")
    expect(lean(page)).to_contain_text("Our lean: comparable")
    page.reload()
    expect(lean(page)).to_contain_text("Our lean: comparable")
    page.get_by_role("button", name="Start again").click()
    expect(page.get_by_role("button", name="Opening pass")).to_be_visible()

    page.goto(f"{PAGE}?edition=2007&clause=27B1(b)&exact=1&withdrawn=1NT&replacement=<b>")
    expect(side(page, "Withdrawn call")).to_contain_text("what did the player mean?")
    tap(page, "Withdrawn call", "1NT opening, 12–14")
    tap(page, "Replacement", "No-trump overcall")
    expect(lean(page)).to_contain_text("neither the same nor more precise")
    assert page.evaluate("localStorage.comparable") == SECOND_VERSION


def test_an_edited_agreement_is_kept_by_name_until_it_is_removed(new_page, tap_quickly, axe):
    page = new_page(double_taps=True)
    page.goto(PAGE)
    tap_quickly(page.get_by_role("button", name="1NT opening, 15–17"))
    expect(side(page, "Withdrawn call")).to_contain_text("15–17 points")
    expect(side(page, "Replacement")).to_contain_text("what does it show?")

    def press(name):
        page.get_by_role("button", name=name, exact=True).first.press("Enter")

    press("Edit")
    page.get_by_label("points, at least").select_option("14")
    page.get_by_label("points, at most").select_option("16")
    page.get_by_label("Kept on this device as").fill("<b>Table 4")
    press("Start again")
    kept = "<b>Table 4: 14–16 points, balanced"
    expect(page.locator(".comparable-agreement:visible")).to_have_text([f"{kept}Remove"])
    axe(page)

    page.reload()
    press(kept)
    press("Edit")
    page.get_by_label("points, at least").select_option("13")
    press("Start again")
    other = "1NT opening: 13–16 points, balanced"
    expect(page.locator(".comparable-agreement:visible")).to_have_text([f"{other}Remove", f"{kept}Remove"])
    page.once("dialog", lambda dialog: dialog.accept())
    press(f"Remove {kept}")
    expect(page.locator(".comparable-agreement:visible")).to_have_text([f"{other}Remove"])


FIRST_AGREEMENTS = """{"version": 1, "agreements": [{"id": "k3x", "name": "Table 4", "editedName": "1NT opening",
  "key": "strong-no-trump", "suit": null, "suits": [], "edited": true, "description": {"preset": "strong-no-trump",
  "hands": [{"points": [14, 16], "balanced": true}], "purpose": null, "support": false, "aces": null,
  "assumed": null}}]}"""
EDITED_IN_SECOND_VERSION = """{"version": 2, "exact": false, "replacement": null, "withdrawn": {"name": "Strong 1♣",
  "key": "strong-club", "suit": null, "suits": [], "edited": true, "description": {"hands": [{"points": [18, 37]}]}}}"""


def test_stored_agreements_open_and_an_earlier_edit_joins_them(page):
    page.add_init_script(f"""localStorage["comparable-agreements"] ??= {json.dumps(FIRST_AGREEMENTS)};
        localStorage.comparable ??= {json.dumps(EDITED_IN_SECOND_VERSION)}""")
    page.goto(PAGE)
    page.get_by_role("button", name="New calls").click()
    expect(side(page, "Replacement")).to_be_hidden()
    expect(page.locator(".comparable-agreement:visible")).to_contain_text(["1♣ (edited): 18", "Table 4: 14–16"])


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
