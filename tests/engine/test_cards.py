"""Cards and the score, where a scenario cannot say it: the public shape, other editions, and the report."""

import pytest

from rulecore import read, rule
from rulecore.card_statements import CardPoint, CardReminder, unnamed
from rulecore.editing.diff import compare
from rulecore.editing.drafts import apply_draft, published
from rulecore.report import report
from rulecore.words import lay_out
from tests.engine.tables import tables, unruly

CONTRACT = "N 1NT, E pass, S 3NT, W pass, N pass, E pass"
BANNED = "W 1S refused specified no suit, N 1NT, E pass, S 3NT, W pass not comparable, N pass, E pass"


def ruling(text, edition=None):
    return rule(read(f"dealer N, {text}"), edition)


def choices(text):
    answers = ruling(text).to_dict()["answers"]
    offered = (answer for answer in answers if answer["fact"] == "choice" and answer["optional"])
    return {answer["call"]: [option["value"] for option in answer["options"]] for answer in offered}


def test_a_question_counts_cards_in_its_index():
    found = ruling("N 1S, E shows H4, S 2S").to_dict()
    assert (found["question"]["fact"], found["question"]["call"]) == ("response", 2)
    assert found["calls"][1] == {"index": 1, "seat": "E", "call": None, "shows": ["H4"], "fate": "card"}


def test_declarers_choice_is_offered_and_never_asked():
    assert ruling(BANNED).question is None
    assert choices(BANNED) == {0: ["forbid-S", "forbid-H", "forbid-D", "forbid-C", "free"]}
    two_suits = ["require-S", "require-H", "forbid-S", "forbid-H", "forbid-SH", "free"]
    assert choices(f"{CONTRACT}, W shows SK H3") == {6: two_suits}
    assert choices(f"{CONTRACT}, W shows H3, W leads SK suit required") == {7: ["require-S", "require-H"]}
    assert choices(f"{BANNED}, W leads SK accepted") == {}


def test_a_choice_that_declarer_does_not_have_restricts_nothing():
    record = read(f"dealer N, {CONTRACT}, W shows SK")
    record["calls"][-1]["choice"] = "forbid-H"
    assert rule(record).facts() == ruling(f"{CONTRACT}, W shows SK").facts()


def test_2007_rules_cards_by_the_2017_text_and_says_so():
    old, new = (ruling("N 1S, E shows HK", edition) for edition in ("2007", "2017"))
    assert old.facts() == new.facts() | {"adjust_under": ["23", "16D"]}
    assert [CardReminder(CardPoint.NOT_COMPARED) in each.noted for each in (old, new)] == [True, False]
    assert any("cards" in line for line in compare(published("2007"), published("2017")).not_checked)


def test_under_2007_a_call_made_before_the_ruling_on_a_card_is_no_breach():
    found = ruling("N 1S, W shows HK, E 2H before ruling", "2007").facts()
    assert (found["laws"], found["duties"]) == (["24B"], [{"seat": "E", "must": "pass-once"}])


def test_a_draft_may_already_have_used_the_number_of_a_clause_on_cards():
    draft = {"format": 1, "base": "2017", "change": [{"clause": "23A", "intent": "wording", "number": "24B"}]}
    assert ruling("N 1S, E shows HK", apply_draft(draft).edition).facts()["laws"] == ["24B of 2017"]


@pytest.mark.parametrize(
    ("text", "edition", "clauses"),
    [
        ("N 1S, E 1H refused, E 2H same denomination", "2017", ["27D"]),
        ("N 1S, E 1H refused, E X comparable", "2017", ["27D", "23C"]),
        ("N 1S, E 1H accepted", "2017", []),
        ("E 1S refused, N pass, E 1S", "2017", []),
        ("E pass not artificial refused, N 1C, E pass", "2017", ["72C"]),
        ("E pass not artificial refused, N 1C, E pass", "2007", ["23", "16D"]),
        ("E 1S, N 1C before ruling", "2017", ["16C"]),
        ("N 1S, E pass, S 2S, W pass, E 3H misinformed", "2017", ["16C", "21B3"]),
    ],
)
def test_the_clauses_for_the_score(text, edition, clauses):
    found = ruling(text, edition).to_dict()
    assert (found["question"], found["adjust_under"]) == (None, clauses)
    assert bool(found["called_back"]) == bool(clauses)


def test_the_report_has_the_checklist_with_this_tables_call():
    found = ruling("E 1S refused, N 1D, E 2H comparable, S pass, W pass, N pass")
    test, weighting = found.called_back
    assert (test.clause, weighting.clause) == ("23C", "12C1")
    assert "1♠" in str(test.title)
    assert all(str(step) in report(found) for step in (*test.steps, *weighting.steps))


@pytest.mark.parametrize("faced", ["W leads {}", "W leads {} suit required", "W leads {} lead free", "W shows {}"])
def test_a_script_without_names_holds_for_any_card(faced):
    scripts = (lay_out(unnamed(ruling(f"{CONTRACT}, {faced.format(card)}").spoken)) for card in ("SK", "HQ"))
    first, second = ([line.text for line in script] for script in scripts)
    assert first == second


def test_a_report_can_be_written_while_declarer_has_still_to_choose():
    assert "declarer is dummy" in report(ruling(f"{CONTRACT}, W leads SK"))


def test_a_small_card_changes_no_ruling_on_the_calls():
    for record, chance in tables("2017", 100):
        *_, plain = unruly(record, chance)
        calls = list(record["calls"])
        places = [place for place, call in enumerate(calls) if place and "simultaneous" not in call]
        calls.insert(chance.choice([*places, len(calls)]), {"seat": "N", "shows": ["D2"]})
        with_card = rule(record | {"calls": calls}).facts()
        for key in ("turn", "auction", "duties", "contract"):
            assert with_card[key] == plain.facts()[key], calls
