import json
import re

import pytest
from playwright.sync_api import expect

from site_assets.build.hosting import Host
from site_assets.practice.class_sets import class_set
from site_assets.practice.deck import DECK
from site_assets.practice.questions import question

PRACTICE = "guide/practice/"
CODE = "1-48213"
CLASS = f"{PRACTICE}#set={CODE}"
QUESTIONS = class_set(CODE)


def answer(page, place, right):
    """Answer one of the class's questions, and return the option chosen."""
    expect(page.get_by_role("heading", name=f"Question {place + 1} of 10")).to_be_visible()
    options = QUESTIONS[place]["options"]
    chosen = next(option for option in options if (option["mistake"] is None) == right)
    page.locator("button.option").nth(options.index(chosen)).tap()
    return chosen


def answer_anyhow(page):
    page.locator("button.option").first.tap()
    expect(page.locator(".tally")).to_contain_text(re.compile("^1 of|will come back"))


def test_the_browser_deals_a_class_the_same_set_as_cpython(page, call):
    page.goto(PRACTICE)
    for code in (CODE, "2-999999999999999", "3-7"):
        assert call(page, "practice.questions_for", code=code) == json.loads(json.dumps(class_set(code)))


def test_a_class_set_is_marked_explained_and_kept_through_a_reload(page, axe):
    page.goto(CLASS)
    wrong = answer(page, 0, right=False)
    expect(page.locator(".verdict")).to_contain_text(wrong["mistake"])
    expect(page.locator(".verdict")).to_be_focused()
    expect(page.locator(".explained a.clause").last).to_have_attribute("href", re.compile("laws/2017/32/#law-32A2-b$"))
    axe(page)
    page.reload()
    expect(page.locator(".verdict")).to_contain_text(wrong["mistake"])

    for place in range(1, 10):
        page.get_by_role("button", name="Next question").tap()
        answer(page, place, right=True)
        expect(page.locator(".verdict")).to_have_text("Right.")
    page.get_by_role("button", name="See my score").tap()
    expect(page.get_by_role("heading", name="9 of 10 right")).to_be_visible()
    page.get_by_role("button", name="Review 1").tap()
    expect(page.locator(".verdict")).to_contain_text(wrong["mistake"])
    expect(page.get_by_role("button", name="See my score")).to_be_visible()
    page.get_by_role("link", name="Practise on my own").tap()
    expect(page.locator(".tally")).to_contain_text(re.compile(r"^9 of \d+ .* one that you missed"))
    expect(page.locator("button.option").first).to_be_visible()


def test_a_card_is_drawn_in_the_diagram(page):
    place = next(place for place, card in enumerate(DECK) if card.clause == "54B")
    page.add_init_script(f"""localStorage["practice-question"] = '{{"version": 1, "card": {place}, "seed": 7}}'""")
    page.goto(PRACTICE)
    expect(page.locator(".question .auction")).to_contain_text(re.compile("leads [♣♦]5"))


def test_an_answer_opens_in_the_checker(page):
    page.goto(CLASS)
    answer(page, 0, right=True)
    page.get_by_role("link", name="Open in the checker").tap()
    expect(page.locator("#ruling")).to_contain_text("South must pass")


def test_progress_and_the_question_are_kept_until_a_reset(new_page, axe):
    page = new_page(color_scheme="dark", viewport={"width": 320, "height": 568})
    page.goto(PRACTICE)
    answer_anyhow(page)
    axe(page)
    assert page.evaluate("document.documentElement.scrollWidth") <= 320
    tally, answered = page.locator(".tally").inner_text(), page.locator(".question").text_content()
    page.locator(".explained a.clause").last.tap()
    page.wait_for_url("**/laws/**")
    page.go_back()
    expect(page.locator(".question")).to_have_text(answered)
    expect(page.locator(".tally")).to_have_text(tally)
    page.once("dialog", lambda dialog: dialog.accept())
    page.get_by_role("button", name="Reset my progress").tap()
    expect(page.locator(".tally")).to_have_text(re.compile(r"^0 of \d+ clauses answered correctly\.$"))


@pytest.mark.parametrize(
    "trouble",
    [
        f"""localStorage["practice-progress"] = '{{"version": 1, "right": [';
            localStorage["practice-set"] = '{{"version": 1, "code": "{CODE}", "answers": [9, null], "place": 2}}';""",
        """for (const use of ["getItem", "setItem"]) {
            const real = Storage.prototype[use];
            Storage.prototype[use] = function (key, value) {
                if (key.startsWith("practice")) throw new DOMException("Forbidden", "SecurityError");
                return real.call(this, key, value);
            };
        }""",
    ],
    ids=["damaged", "forbidden"],
)
def test_practice_goes_on_without_sound_storage(page, trouble):
    page.add_init_script(trouble)
    page.goto(CLASS)
    answer(page, 0, right=True)
    page.get_by_role("link", name="Practise on my own").tap()
    expect(page.locator(".tally")).to_contain_text(re.compile("^1 of"))
    expect(page.locator(".not-saved")).to_have_count(int("Forbidden" in trouble))


def test_a_double_tap_is_one_step_and_an_open_question_outlasts_a_reload(new_page, tap_quickly):
    page = new_page(double_taps=True)
    page.add_init_script("""localStorage["practice-question"] ??= '{"version": 1, "card": 0, "seed": 7}';
        const setItem = Storage.prototype.setItem;
        window.dealt = 0;
        Storage.prototype.setItem = function (key, value) {
            if (key === "practice-question" && !value.includes("chosen")) window.dealt += 1;
            return setItem.call(this, key, value);
        };""")
    page.goto(PRACTICE)
    expect(page.locator(".question")).to_contain_text(question(DECK[0], 7)["story"])
    tap_quickly(page.locator("button.option").last)
    expect(page.locator(".tally")).to_contain_text(re.compile("^1 of|will come back"))
    assert page.evaluate("[dealt, JSON.parse(localStorage['practice-progress']).answered]") == [1, 1]
    page.wait_for_timeout(450)
    tap_quickly(page.get_by_role("button", name="Next question"))
    expect(page.locator("button.option").first).to_be_visible()
    asked = page.locator(".question").text_content()
    assert page.evaluate("dealt") == 2
    page.reload()
    expect(page.locator(".question")).to_have_text(asked)


@pytest.mark.parametrize(
    "stored",
    [
        '{"version": 1, "code": "1-48213", "answers": [1, 2, 0, 2, 1, 0, 1, 2, 3, 0], "place": 10}',
        '{"version": 2, "sets": {"1-48213": {"answers": [1, 2, 0, 2, 1, 0, 1, 2, 3, 0], "place": 10}}}',
    ],
    ids=["version 1", "version 2"],
)
def test_a_second_set_opens_by_its_code_and_leaves_the_score_of_the_first(page, stored):
    page.add_init_script(f"localStorage['practice-set'] ??= '{stored}'")
    page.goto(PRACTICE)
    page.get_by_label("Code of a set").fill(" 2 – 7 ")
    page.get_by_role("button", name="Open", exact=True).tap()
    expect(page.get_by_label("same questions")).to_have_value(re.compile("#set=2-7$"))
    page.locator("button.option").first.tap()
    page.get_by_role("link", name="Skip to content").press("Enter")
    expect(page).to_have_url(re.compile("#set=2-7$"))
    expect(page.locator(".verdict")).to_be_visible()
    page.get_by_role("link", name="Practise on my own").tap()
    page.get_by_role("link", name=f"Set {CODE}").tap()
    expect(page.get_by_role("heading", name="9 of 10 right")).to_be_visible()


def test_a_bad_link_is_explained_and_a_new_set_can_be_made(page):
    page.goto(f"{PRACTICE}#set=<b>1")
    expect(page.get_by_role("alert")).to_contain_text('"<b>1" is not the code')
    page.get_by_role("link", name="Practise on my own").tap()
    page.get_by_role("button", name="Ten questions for a class").tap()
    expect(page.get_by_label("same questions")).to_have_value(re.compile(r"practice/#set=3-\d+$"))


def test_the_worksheet_prints_with_its_key_on_a_sheet_of_its_own(page):
    def sheets(paper):
        return len(re.findall(rb"/Type\s*/Page\b", page.pdf(format=paper)))

    page.goto(CLASS)
    answer(page, 0, right=True)
    expect(page.locator(".worksheet")).to_be_hidden()
    page.emulate_media(media="print")
    expect(page.locator(".verdict")).to_be_hidden()
    expect(page.locator(".worksheet > section:visible")).to_have_count(10)
    expect(page.locator(".worksheet")).to_contain_text(page.url)
    letters = ["ABCD"[[option["mistake"] for option in asked["options"]].index(None)] for asked in QUESTIONS]
    expect(page.locator(".key .lettered > b")).to_have_text(letters)
    assert [sheets("A4"), sheets("Letter")] == [3, 3]
    page.locator(".key").evaluate("key => key.remove()")
    assert [sheets("A4"), sheets("Letter")] == [2, 2]
    page.goto(f"{PRACTICE}#set=2-3")  # A set of long stories.
    expect(page.locator(".key h2")).to_have_text("Key to set 2-3")
    assert sheets("Letter") == 3


def test_practice_works_offline_after_a_visit_to_the_home_page(site, new_page, faults):
    with Host(site) as host:
        page = new_page(base_url=host.url, service_workers="allow")
        page.goto("./")
        expect(page.locator("#offline-status")).to_have_attribute("data-offline", "ready")
    page.context.new_cdp_session(page).send("Network.clearBrowserCache")
    page.goto(PRACTICE)
    answer_anyhow(page)
    faults[:] = [fault for fault in faults if "net::ERR" not in fault and "fetching the script" not in fault]


def test_a_tap_explains_an_abbreviation(new_page):
    page = new_page(is_mobile=True)
    page.goto("guide/glossary/")
    abbreviation = page.locator("article p abbr", has_text="OOR")
    shown = "element => getComputedStyle(element, '::after').content"
    assert abbreviation.evaluate(shown) == "none"
    abbreviation.tap()
    assert abbreviation.evaluate(shown) == '"Out of rotation"'
