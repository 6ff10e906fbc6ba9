"""The workbench, as a law editor uses it on a phone."""

import gzip
import json
import re
import tomllib
from pathlib import Path

import pytest
from playwright.sync_api import expect

from rulecore.editing.drafts import read_source
from tests.editing.review import documents
from tests.workbench.actions import choose, open_file, press, saved, sections

SAMPLE = Path(__file__).parents[1] / "editing" / "drafts" / "format-1.toml"
THROUGHOUT = "If that call is not comparable, partner must pass throughout. Laws 16C, 26B and 72C may apply."


def test_a_review_from_a_word_file_to_a_reopened_report(page, new_page, axe):
    tracked = documents.edited(
        documents.LAWS["31"],
        *("When RHO passes", "[-When-]{+If+} RHO passes"),
        *("when next", "[-when next-]{+whenever+}"),
        *("Law 25 applies", "Law 25 applies{+ &lt;b>as ever+}"),
    )
    _, draft, _ = sections(page)
    review = page.locator("[data-section=review]")
    banner = review.locator(".notice").last
    choose(page, review, "Open the old text", b"%PDF-1.7")
    expect(review).to_contain_text("select all and copy")
    choose(page, review, "Open the old text", b"<ol><li>Mine</ol>")
    expect(review.get_by_label("Old text")).to_have_value("1. Mine")
    choose(page, review, "Open tracked changes or a report", documents.docx(documents.paragraphs(tracked)))
    press(review, "Replace it")
    expect(review.get_by_label("New text")).to_have_value(re.compile(r"\(b\) If his call"))
    press(review, "Review the changes")
    expect(banner).to_have_text(
        "Conflict. Rulings change in 3 situations; 1 more could not be compared. "
        "3 changes: 1 in conflict, 1 to review, 1 cleared."
    )
    expect(review.locator(".change.needs-review ins")).to_have_text("<b>as ever")
    expect(review.locator(".change.conflict")).to_contain_text("South does not accept it")
    axe(page)

    review.get_by_text("Sign it as wording only").click()
    review.get_by_label("Your name").fill("An editor")
    review.get_by_label("Why it is wording only").fill("Emphasis")
    press(review, "Sign")
    expect(review).to_contain_text("Signed by An editor")
    press(review, "Make it a change of effect")
    draft.get_by_text("The offender's partner:").click()
    draft.get_by_label("partner must pass throughout").check()
    page.reload()
    press(review, "Review the changes")
    expect(banner).to_have_class("notice settled")
    with page.expect_download() as download:
        press(review, "Save the report")

    other = new_page()
    sections(other)
    review = other.locator("[data-section=review]")
    choose(other, review, "Open tracked changes or a report", download.value.path().read_bytes())
    expect(review).to_contain_text("Opened")
    press(review, "Review the changes")
    expect(review).to_contain_text("3 changes: 1 in the draft as a change of effect, 1 signed")
    expect(review.locator(".then-now")).to_contain_text("rest of the auction")
    press(review, "Withdraw An editor's signature")
    expect(review).to_contain_text(
        "Needs review. Rulings change in 3 situations; 1 more could not be compared. 3 changes"
    )


def test_a_draft_from_its_first_word_to_its_file(page, axe):
    wording, draft, scenarios = sections(page)
    draft.get_by_label("Clause").select_option("31A2(b)")
    draft.get_by_role("textbox", name="Wording").fill(THROUGHOUT)
    press(draft, "Check the draft")
    expect(draft).to_contain_text("31A2(b) is marked as wording only")

    draft.get_by_label("change of effect").check()
    expect(draft).not_to_contain_text("is marked as")  # The report was about the draft as it stood.
    draft.get_by_text("The offender's partner:").click()
    draft.get_by_label("partner must pass throughout").check()
    page.reload()
    press(draft, "Check the draft")
    expect(draft).to_contain_text("Rulings change under 1 clause")
    expect(draft).not_to_contain_text("Findings")
    expect(draft.locator(".then-now tr:not(.same) td").last).to_contain_text("rest of the auction")

    press(draft, "Try this auction")
    expect(draft.locator("#ruling")).to_contain_text("West must pass for the rest of the auction")
    expect(draft.locator("#ruling")).to_contain_text("DRAFT")
    axe(page)
    page.set_viewport_size({"width": 320, "height": 568})
    assert page.evaluate("document.documentElement.scrollWidth") <= 320

    wording.get_by_label("Law text").fill(f"31A2(b) {THROUGHOUT}")
    press(wording, "Check the wording")
    expect(wording).to_contain_text("1 mismatch")
    wording.get_by_label("Compare it with").select_option("draft")
    press(wording, "Check the wording")
    expect(wording).to_contain_text("agrees with")

    scenarios.get_by_role("combobox", name="Law", exact=True).select_option("2017, Law 31: bid out of turn")
    scenarios.get_by_label("Published scenario").select_option("all")
    press(scenarios, "Load")
    press(scenarios, "Run")
    expect(scenarios).to_contain_text(" 0 failed")
    scenarios.get_by_label("Run it against").select_option("draft")
    press(scenarios, "Run")
    expect(scenarios).to_contain_text("the rules say throughout")
    axe(page)

    source = saved(page, draft)
    assert source.intents == {"31A2(b)": "effect"}
    assert source.edition.clauses["31A2(b)"].then["partner"] == "pass-throughout"


def test_clauses_are_renumbered_added_removed_and_given_other_conditions(page):
    _, draft, _ = sections(page)
    draft.get_by_label("Clause").select_option("30A")
    press(draft, "Add a clause like this")
    expect(draft).to_contain_text(re.compile("Not finished.*30A and 30A new"))

    draft.get_by_text("Conditions", exact=True).click()
    draft.get_by_label("after a bid").check()
    draft.get_by_text("Number and title").click()
    draft.get_by_label("Number", exact=True).fill("30D")
    press(draft, "Check the draft")
    expect(draft).to_contain_text("30A and 30D both apply")
    draft.get_by_label("Clause").select_option("30A")
    press(draft, "Remove this clause")
    press(draft, "Check the draft")
    expect(draft).to_contain_text("No clause applies when")
    press(draft, "Undo")
    draft.get_by_text("Conditions", exact=True).click()
    draft.get_by_label("before any bid").check()
    press(draft, "Check the draft")
    expect(draft).to_contain_text("30D is marked as a change of effect, but no ruling changes")


def test_opening_files_loses_nothing_and_shows_text_as_text(page):
    wording, draft, scenarios = sections(page)
    words = draft.get_by_role("textbox", name="Wording")
    words.fill("<img src=x> mine")
    open_file(draft, 'format = 1\nbase = "1997"')
    expect(draft).to_contain_text('base is "1997"')
    expect(words).to_have_value("<img src=x> mine")

    open_file(draft, SAMPLE.read_text(encoding="utf-8"), "utf-16")
    expect(draft).to_contain_text("what your draft of 2017 says of 31A2(b)")
    press(draft, "Replace it")
    expect(draft).to_contain_text("32B1 removed")
    press(draft, "Undo")
    expect(words).to_have_value("<img src=x> mine")
    press(draft, "Check the draft")
    expect(draft.get_by_role("listitem").filter(has_text="<img src=x>")).to_be_visible()

    open_file(draft, SAMPLE.read_text(encoding="utf-8"))
    press(draft, "Replace it")
    expect(draft).to_contain_text("32B1 removed")
    assert saved(page, draft).draft == read_source(SAMPLE.read_text(encoding="utf-8")).draft

    open_file(wording, "30A The offender’s partner must pass.", "cp1252")
    expect(wording.get_by_label("Law text")).to_have_value("30A The offender’s partner must pass.")
    scenarios.get_by_label("Scenario text").fill("Example: Mine\n  Given Nort is the dealer\n")
    page.reload()
    press(scenarios, "Run")
    press(scenarios, "Go to the step")
    assert page.evaluate("document.activeElement.selectionStart") == len("Example: Mine\n")
    expect(wording.get_by_label("Law text")).to_have_value("30A The offender’s partner must pass.")


FIRST_VERSION = {
    "version": 1,
    "clause": "30A",
    "law": "Law 30",
    "lawAgainst": "2007",
    "scenarios": "Example: Mine",
    "scenariosAgainst": "draft",
    "draft": {
        "format": 1,
        "base": "2007",
        "change": [{"clause": "30A", "intent": "wording", "wording": "Kept"}],
        "add": [],
        "remove": [],
    },
}


REFERENCES = tomllib.loads(SAMPLE.with_name("format-1-references.toml").read_text(encoding="utf-8"))


def test_a_stored_draft_of_the_clauses_that_were_once_only_cited_opens_whole(page):
    stored = json.dumps({**FIRST_VERSION, "clause": "27", "draft": REFERENCES})
    page.add_init_script(f"localStorage.setItem('workbench', {json.dumps(stored)})")
    _, draft, _ = sections(page)
    expect(draft.get_by_role("textbox", name="Wording")).to_have_value("See the law on insufficient bids.")
    assert saved(page, draft).draft == REFERENCES


@pytest.mark.parametrize(
    ("stored", "words"), [(json.dumps(FIRST_VERSION), "Kept"), ('{"version": 1, "draft": 5', "If")]
)
def test_stored_work_is_read_for_ever_and_damage_is_survived(page, stored, words):
    page.add_init_script(f"localStorage.setItem('workbench', {json.dumps(stored)})")
    _, draft, _ = sections(page)
    assert draft.get_by_role("textbox", name="Wording").input_value().startswith(words)


def test_the_gherkin_parser_is_fetched_only_here(page, site):
    def has_parser():
        pieces = (site / url[url.index("runtime/") :] for url in fetched if re.search(r"runtime/(rules|editors)-", url))
        return any(b"gherkin/parser." in gzip.decompress(piece.read_bytes()) for piece in pieces)

    fetched = []
    page.context.on("request", lambda request: fetched.append(request.url))
    page.goto("check/#dealer N, E 1S refused")
    expect(page.locator("#ruling")).to_contain_text("North")
    assert fetched
    assert not has_parser()
    expect(sections(page)[2].get_by_label("Scenario text")).to_be_visible()
    assert has_parser()
