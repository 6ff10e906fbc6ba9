"""The generated pages, and the workbench's Python."""

import re

import pytest

from rulecore.editing.review.nodes import as_html
from rulecore.editing.scenarios import check_text
from site_assets.guide import changes
from site_assets.workbench import browser as workbench
from site_assets.workbench import walkthrough


@pytest.fixture(scope="module")
def cases():
    """The page's "then" and "now", by the headings over them."""
    found, call = {}, None
    for part in re.split(r"\n\n(?=#)", re.sub("<a .*?>|</a>", "", changes.markdown("2007", "2017"))):
        heading, _, body = part.partition("\n\n")
        call = heading if heading.startswith("## ") else call
        found[f"{call} {heading}"] = body
    return found


@pytest.mark.parametrize(
    ("heading", "then", "now"),
    [
        ("A pass .* partner's turn, after a bid", "offender must pass throughout.* not double", "replacement call"),
        ("A pass .* first call at LHO's turn", "offender must pass once", "replacement call"),
        ("A bid .* RHO's turn", "repeats the denomination.* pass once", "replacement call"),
        ("A bid .* partner's turn", "Partner must pass throughout", "replacement call"),
        ("A double .* partner's turn", "Partner must pass throughout.* 32A", "replacement call.* 32B"),
        ("Lead restrictions", "may require", "may forbid one suit"),
    ],
)
def test_then_stands_beside_now(cases, heading, then, now):
    (body,) = (body for title, body in cases.items() if re.search(heading, title))
    _, old, new, _ = body.split("\n")[-1].split("|")
    assert re.search(then, old)
    assert re.search(now, new)


def test_nothing_is_said_twice(cases):
    page = "\n".join(cases.values())
    assert page.count("If the replacement is not comparable") == 1
    assert page.count("| 16D | 16C |") == page.count("| 32A | 32B |") == 1


def test_the_walk_through_fails_the_build_if_it_stops_being_true(monkeypatch):
    assert "<ins>throughout</ins>" in walkthrough.example("conflict")
    monkeypatch.setitem(walkthrough.EXAMPLES, "conflict", walkthrough.EXAMPLES["cleared"])
    with pytest.raises(ValueError, match="no longer runs"):
        walkthrough.example("conflict")


def test_every_published_scenario_can_be_loaded_and_run_alone():
    for feature in workbench.catalogue()["features"]:
        alone = [result for each in feature["scenarios"] for result in check_text(each["text"]).scenarios]
        assert all(result.passed for result in alone)
        whole = check_text(feature["text"]).scenarios
        assert [result.scenario.name for result in alone] == [result.scenario.name for result in whole]


def test_no_answer_is_green_with_words_unread_or_shows_shorthand():
    words = walkthrough.EXAMPLES["needs review"]
    change = {"clause": "31A2(b)", "intent": "wording", "wording": words}
    assert workbench.wording(f"31A2(b) {walkthrough.OLD}", "2017")["tone"] == ""
    assert workbench.wording(f"31A2(b) {words}", "2017")["tone"] == "warning"
    assert workbench.diff({"format": 1, "base": "2017", "change": [change]})["tone"] == "warning"
    shown = as_html(workbench.diff({"format": 1, "base": "2017", "change": [{**change, "then": {}}]})["view"])
    assert "Broken scenarios" in shown
    assert not re.search(r"\.feature|line \d|dealer [NESW]\b", re.sub("<.*?>", "", shown))
