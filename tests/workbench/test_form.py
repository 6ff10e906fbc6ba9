"""The form for a clause offers what loads, and can say what editors propose."""

import json

from playwright.sync_api import expect

from rulecore import read, rule
from rulecore.editing.drafts import apply_draft, published
from tests.workbench.actions import press, saved, sections

# Take each choice that the form offers for the clause on it, and return the drafts that they make.
TAKE_EVERY_CHOICE = """async (section) => {
  const drafts = [];
  for (const fold of section.querySelectorAll(".workbench-effects > details")) {
    fold.open = true;
    while (!fold.querySelector("input")) await new Promise((done) => setTimeout(done, 5));
    const first = fold.querySelector("input:checked");
    for (const radio of fold.querySelectorAll("input:not(:checked)")) {
      radio.click();
      drafts.push(JSON.stringify(JSON.parse(localStorage.workbench).draft));
    }
    first.click();
    fold.open = false;
  }
  return drafts;
}"""


def drafts_offered(draft, numbers):
    for number in numbers:
        draft.get_by_label("Clause").select_option(number)
        yield from map(json.loads, draft.evaluate(TAKE_EVERY_CHOICE))


def test_every_effect_that_the_form_offers_in_law_31_loads(page):
    _, draft, _ = sections(page)
    clauses = published("2017").edition.clauses.values()
    numbers = [clause.number for clause in clauses if clause.law == "31" and not clause.role]
    offered = list(drafts_offered(draft, numbers))
    assert len(offered) > 5 * len(numbers)
    assert all(apply_draft(each).edition for each in offered)

    draft.get_by_label("Clause").select_option("29A")
    draft.get_by_text("The offender:").click()
    draft.get_by_text("Why other choices are not offered").click()
    expect(draft).to_contain_text("where the call stands, it can have no other effect")


def set_apart(draft, number, cases, effects):
    draft.get_by_label("Clause").select_option(number)
    draft.get_by_text("Treat some cases apart").click()
    press(draft, cases)
    for effect, choice in effects.items():
        fold = draft.locator("details", has_text=f"{effect}:")
        fold.locator("summary").first.click()
        fold.get_by_label(choice, exact=True).check()


def test_rhos_double_and_the_cheapest_bid_can_be_treated_apart(page):
    _, draft, _ = sections(page)
    set_apart(
        draft,
        "31A2",
        "RHO doubles or redoubles",
        {"What follows": "nothing", "The offender": "the offender must repeat the call"},
    )
    cheapest = "it is the cheapest bid that specifies the same denomination"
    set_apart(draft, "31A2(b)", cheapest, {"The offender's partner": "nothing"})
    expect(draft).not_to_contain_text("Not finished")
    edition = saved(page, draft).edition

    def duties(auction, **facts):
        record = read(f"dealer N, N 1C, S 1S refused, {auction}")
        record["calls"][-1] |= facts
        return [(duty["seat"], duty["must"]) for duty in rule(record, edition).to_dict()["duties"]]

    assert duties("E double") == [("S", "repeat")]
    assert duties("E 2H") == []
    assert duties("E 2H, S 2S", same_denomination=True, comparable=False) == []
    assert duties("E 2H, S 3S", same_denomination=False, comparable=False) == [("N", "pass-once")]
