"""The workbench replaces an editor's work only after saying what will go."""

import json

from playwright.sync_api import expect

from rulecore.editing.review.files import open_file
from rulecore.editing.review.report import report
from rulecore.editing.review.verdicts import review as reviewed
from rulecore.editing.review.work import Work
from tests.editing.review.documents import LAWS, ONCE, THROUGHOUT, edited
from tests.workbench.actions import choose, press, sections

OLD, NEW = "Law 9\nA. Any player may draw attention.", "Law 9\nA. Any player may call attention."
SUBJECT = {"was": "9A", "old": OLD[9:], "clause": "9A", "new": NEW[9:], "setting": ""}
STORED_1 = {
    "version": 1,
    "old": OLD,
    "new": NEW,
    "reviewAgainst": "2017",
    "signatures": [{**SUBJECT, "name": "Ann", "note": "The same"}],
    "signer": "Ann",
}
STORED_2 = {
    **STORED_1,
    "version": 2,
    "oldFile": {"name": "old.docx", "checksum": 1, "left_out": ["comments"]},
    "newFile": None,
    "signatures": [{**SUBJECT, "name": "Ann", "note": "The same", "date": "2026-12-24"}],
}
OPEN_BOTH = "Open tracked changes or a report"


def opened(page, **stored):
    for key, value in stored.items():
        page.add_init_script(f"localStorage.{key} ??= {json.dumps(json.dumps(value))}")
    sections(page)
    return page.locator("[data-section=review]")


def test_signatures_are_combined_removed_and_kept_to_their_own_review(page):
    review = opened(page, review=STORED_1)
    choose(page, review, OPEN_BOTH, report(reviewed(Work(OLD, NEW)).signed("9A", "Bob", "Agreed")).encode())
    expect(review).to_contain_text("Opened")
    press(review, "Review the changes")
    expect(review.locator("p", has_text="Signed by")).to_contain_text(["Bob on 20", "Ann: "])

    review.get_by_label("New text").fill(NEW.replace("may", "must"))
    press(review, "Review the changes")
    review.get_by_role("button", name="Remove this signature").first.click()
    expect(review.locator("[data-lapsed]")).to_contain_text(["since Ann signed"])

    review.get_by_label("Old text").fill("Law 12\nA. One.")
    review.get_by_label("New text").fill("Law 12\nA. Two.")
    press(review, "Review the changes")
    with page.expect_download() as download:
        press(review, "Save the report")
    assert open_file(download.value.path().read_bytes())[0].signatures == ()

    press(review, "New review")
    expect(review).to_contain_text("Ann's signature on 9A")
    press(review, "Replace it")
    expect(review.get_by_label("Old text")).to_have_value("")
    review.get_by_label("Old text").fill("Typed since")
    expect(review.get_by_role("button", name="Undo")).to_have_count(0)


def test_a_report_or_a_change_of_effect_says_first_what_would_go(page):
    mine = {"clause": "30A", "intent": "wording", "wording": "Mine"}
    draft = {"format": 1, "base": "2007", "change": [mine], "add": [], "remove": []}
    review = opened(page, review=STORED_2, workbench={"version": 1, "draft": draft})
    press(review, "Review the changes")
    for words in ("Ann on 2026-12-24", "old.docx", "Not read in the old text: comments"):
        expect(review).to_contain_text(words)

    other = Work("30A The offender must pass.", "30A The offender may sing.", {"format": 1, "base": "2017"})
    choose(page, review, OPEN_BOTH, report(reviewed(other)).encode())
    going = ["the old text, from old.docx", "the new text", "Ann's signature on 9A", "draft of 2007 says of 30A"]
    expect(review.get_by_role("listitem")).to_contain_text(going)
    press(review, "Keep my work")
    expect(review.get_by_label("Old text")).to_have_value(OLD)

    review.get_by_label("Old text").fill(other.old)
    review.get_by_label("New text").fill(other.new)
    press(review, "Review the changes")
    press(review, "Make it a change of effect")
    expect(review).to_contain_text(going[-1])
    assert json.loads(page.evaluate("localStorage.workbench"))["draft"] == draft
    press(review, "Replace it")
    section = page.locator("[data-section=draft]")
    expect(section).to_contain_text("a draft of the 2017 Laws")

    review.get_by_label("Hold it against").select_option("2017")
    review.get_by_label("Old text").fill(LAWS["31"])
    review.get_by_label("New text").fill(edited(LAWS["31"], ONCE, THROUGHOUT))
    press(review, "Review the changes")
    expect(review.locator(".ruling-changes")).to_contain_text("throughout")
    press(review, "Turn the changes read into a draft")
    expect(review).to_contain_text("draft of 2017 says of 30A")
    press(review, "Replace it")
    expect(section).to_contain_text("partner must pass throughout")
