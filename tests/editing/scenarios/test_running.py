"""Reading and running feature texts, and writing a record as one."""

import sys

import pytest
from hypothesis import example, given, settings
from hypothesis import strategies as st

from rulecore import InputError
from rulecore.calls import SUITS
from rulecore.editing.scenarios import check_text, export, published
from rulecore.engine import load_edition
from rulecore.engine.loading import build_edition, edition_data
from rulecore.record import EDITIONS, RESPONSES, SUIT_FACTS, YES_NO_FACTS, Record
from tests.engine.tables import tables, unruly

TEXT = """\
Rule: 31A2(b) A replacement that is not comparable silences partner for one turn

  Example: East opens 1♠ before the dealer, then overcalls on less
    Given North is the dealer
    When East bids 1♠ out of rotation
    And South does not accept it
    And North bids 1♦
    And East bids 1♠, which is not comparable
    Then West must pass at their next turn
    And the withdrawn 1♠ is unauthorized information for West
"""
OUTLINE = """\
Feature: Opening before partner
  Background:
    Given South is the dealer

  @2007
  Scenario Outline: North opens <bid>
    When North bids <bid> out of rotation
    And East does not accept it
    Then <seat> must pass throughout

    Examples:
      | bid | seat  |
"""


def failure(text, **options):
    [failed] = check_text(text, **options).failures
    return failed.failed_line, failed.message


def test_a_result_gives_the_scenario_its_clause_and_its_record():
    calls = [
        {"seat": "E", "call": "1S", "response": "refused"},
        {"seat": "N", "call": "1D"},
        {"seat": "E", "call": "1S", "comparable": False},
    ]
    assert check_text(TEXT, name="mine").to_dict() == {
        "name": "mine",
        "passed": True,
        "scenarios": [
            {
                "name": "East opens 1♠ before the dealer, then overcalls on less",
                "line": 3,
                "clause": "31A2(b)",
                "passed": True,
                "message": None,
                "failed_line": None,
                "record": {"edition": "2017", "dealer": "N", "calls": calls},
            }
        ],
    }


@pytest.mark.parametrize(("heading", "line"), [("", 9), ("Feature: Mine\n", 10)])
def test_a_failure_sets_the_scenario_against_the_rules(heading, line):
    assert failure(heading + TEXT.replace("at their next turn", "throughout")) == (
        line,
        "the scenario says West must pass throughout; the rules say once (31A2(b))",
    )


@pytest.mark.parametrize(
    ("right", "wrong", "line", "advice"),
    [
        ("must pass at their next turn", "has to pass at the next turn", 9, '"West must pass at their next turn"'),
        ("North bids 1♦", "North bidz 1♦", 7, '"North bids 1♦"'),
        ("South does not accept it", "South does not acept it", 6, '"South does not accept'),
        ("Given North is the dealer", "Given the 2017 Laws apply", 5, "who dealt"),
        ("Then West must", "And West must", 9, 'must follow "Then"'),
        ("the withdrawn 1♠ is unauthorized information for West", "South passes", 10, 'must follow "When"'),
        ("And the withdrawn 1♠ is unauthorized information for West", "When South passes", 10, "not checked"),
        ("for West\n", "for West\n | a table |\n", 10, "no step takes a table"),
        ("Rule: 31A2(b)", "Rule: 31A2(c)", 1, "no Law 31A2(c)"),
    ],
)
def test_a_slip_in_a_scenario_is_reported_on_its_line(right, wrong, line, advice):
    found_line, message = failure(TEXT.replace(right, wrong))
    assert found_line == line
    assert advice in message


@pytest.mark.parametrize("text", ["Example: Empty", TEXT.split("    Then")[0], OUTLINE, OUTLINE.split("Examples")[0]])
def test_a_scenario_that_checks_nothing_fails(text):
    assert "checked" in failure(text)[1]


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("", "has no scenario"),
        ("Feature: Nothing\n  Background:\n    Given North is the dealer", "has no scenario"),
        (TEXT.replace("And North", "Adn North"), "line 7"),
        (TEXT.replace("Example:", "Exmaple:") + TEXT, "line 4"),
        (OUTLINE + "| 1♥ |", "line 13"),
        (TEXT + '"""', "line 11"),
        ("# language: xx\n" + TEXT, "line 1"),
    ],
)
def test_a_text_that_cannot_be_run_is_bad_input(text, message):
    with pytest.raises(InputError, match=message):
        check_text(text)


def test_a_no_break_space_is_a_space():
    assert not check_text(TEXT.replace(" ", "\xa0")).failures


def test_an_outline_runs_each_row_after_the_background_under_its_tag():
    results = check_text(OUTLINE + "| 1♥ | South |\n| 1NT | North |\n").scenarios
    assert [(result.scenario.name, result.scenario.line, result.passed) for result in results] == [
        ("North opens 1♥", 13, True),
        ("North opens 1NT", 14, False),
    ]


def test_a_given_edition_overrides_the_one_in_the_text():
    assert "South has no duty" in failure(OUTLINE + "| 1♥ | South |", edition=load_edition("2017"))[1]


def test_renumbering_breaks_no_scenario():
    swapped = {"31A1": "31A2(b)", "31A2(b)": "31A1", "25B1": "20C", "23A": "20A", "27": "40"}
    data = edition_data("2017")
    for clause in data["clause"]:
        clause["number"] = swapped.get(clause["number"], clause["number"])
    draft, texts = build_edition(data), published("2017").values()
    assert any(check_text(text, draft).failures for text in texts)
    assert [failed.message for text in texts for failed in check_text(text, draft, renumbered=swapped).failures] == []


def test_only_checking_needs_the_parser(monkeypatch):
    monkeypatch.setitem(sys.modules, "gherkin.parser", None)
    text = export({"dealer": "W", "calls": [{"seat": "W", "call": "7NT"}]})
    with pytest.raises(InputError, match='"scenarios" extra'):
        check_text(text)


def test_an_export_states_the_ruling_and_not_only_the_calls():
    text = export(check_text(TEXT).to_dict()["scenarios"][0]["record"])
    assert not check_text(text).failures
    assert check_text(text.replace("is not comparable", "is comparable")).failures


SEATS = st.sampled_from("NESW")
FACTS = (
    dict.fromkeys(YES_NO_FACTS, st.booleans())
    | dict.fromkeys(SUIT_FACTS, st.sets(st.sampled_from(SUITS)).map(lambda suits: [s for s in SUITS if s in suits]))
    | {"response": st.sampled_from(RESPONSES)}
)
CALLS = st.sampled_from(["P", "P", "P", "X", "XX", "1C", "1NT", "2H", "4S", "8C"])
RECORDS = st.fixed_dictionaries(
    {
        "edition": st.sampled_from(EDITIONS),
        "dealer": SEATS,
        "calls": st.lists(st.fixed_dictionaries({"seat": SEATS, "call": CALLS}, optional=FACTS), max_size=8),
    }
)


def exports_faithfully(record):
    [result] = check_text(export(record)).to_dict()["scenarios"]
    assert result["message"] is None
    assert result["record"] == Record.parse(record).to_dict()


@settings(derandomize=True, deadline=None, max_examples=300)
@given(RECORDS)
def test_any_record_exports_as_a_scenario_that_passes(record):
    exports_faithfully(record)


@pytest.mark.parametrize("edition", EDITIONS)
def test_an_unruly_table_exports_once_every_question_is_answered(edition):
    for record, chance in tables(edition, 60):
        *_, ruling = unruly(record, chance)
        exports_faithfully(ruling.record.to_dict())


def test_an_export_words_a_correction_as_law_27_does():
    calls = [{"seat": "N", "call": "1S"}, {"seat": "E", "call": "1H", "response": "refused"}]
    calls += [{"seat": "E", "call": "3H", "same_denomination": False}]
    text = export({"edition": "2007", "dealer": "N", "calls": calls})
    assert "East's 3♥ is not the cheapest natural bid in the same denomination" in text
    assert "the director must ask whether East's 3♥ is as precise" in text


@pytest.mark.parametrize("name", published())
def test_each_stage_of_each_published_auction_exports(name):
    for result in check_text(published()[name]).scenarios:
        for ruling in result.story.judged:
            exports_faithfully(ruling.record.to_dict())


PIECES = st.sampled_from([*TEXT.split("\n"), *OUTLINE.split("\n"), "| 1 | 2 |", '"""', "* all pass", "@tag", "@a b"])


@settings(derandomize=True, deadline=None, max_examples=300)
@given(st.lists(PIECES | st.text(max_size=12).map("When {}".format) | st.text(max_size=12), max_size=12))
@example(["Example: Odd letters", "Given ſouth is the dealer", "When North bids 1ſ", "Then Eaſt calls next"])
def test_any_text_gives_results_or_our_own_error(lines):
    try:
        assert check_text("\n".join(lines)).to_dict()["scenarios"]
    except InputError as error:
        message = str(error)
        assert "\n" not in message
