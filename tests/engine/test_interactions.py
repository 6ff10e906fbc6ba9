"""Irregularities that meet each other."""

import pytest

from rulecore import read, rule
from rulecore.statements import LeadWarning


def facts(text):
    return rule(read(f"dealer N, {text}")).facts()


@pytest.mark.parametrize(("text", "call"), [("E 1S, E 1H", 1), ("E 1S refused, N 1D, E 2C, E 1S", 3)])
def test_nothing_is_asked_about_a_call_that_may_be_a_slip(text, call):
    assert facts(text)["question"] == {"fact": "unintended", "call": call}


@pytest.mark.parametrize("text", ["E 1S refused, E 1H refused", "N double, N 1H", "N 7NT, E 8C, E pass"])
def test_a_slip_is_offered_but_not_asked_after_a_call_that_has_been_ruled_on(text):
    ruling = rule(read(f"dealer N, {text}")).to_dict()
    assert ruling["question"] is None
    assert "unintended" in [answer["fact"] for answer in ruling["answers"] if answer["optional"]]


def test_a_slip_is_not_a_cancelled_call():
    ruling = facts("W 1S, W 1H correcting a slip refused")
    assert ("31B" in ruling["laws"], ruling["unsettled"]) == (True, [])


def test_a_slip_may_be_corrected_across_an_opponents_cancelled_call():
    ruling = facts("N 1H, W 2C refused, N 1S correcting a slip")
    assert (ruling["auction"], ruling["turn"], ruling["unauthorized_for"]) == ([["N", "1S"]], "E", ["E"])


def test_the_call_that_finally_stands_for_rho_decides():
    ruling = facts("E 1S refused, N pass, N 1D not correcting a slip accepted")
    assert ("31A2" in ruling["laws"], "31A1" in ruling["laws"], ruling["duties"]) == (True, False, [])


def test_an_enforced_pass_cannot_be_changed_to_a_bid():
    ruling = facts("E pass not artificial refused, N 1D, E pass, E 1S not correcting a slip")
    assert "37B" in ruling["laws"]
    assert ruling["auction"] == [["N", "1D"], ["E", "P"]]


@pytest.mark.parametrize("more", ["E pass", "E pass, S pass before ruling, W pass", "E 2C"])
def test_calls_that_run_on_from_three_passes_go_with_them(more):
    ruling = facts(f"N 1H, E pass, W pass, N pass, {more}")
    assert (ruling["question"], ruling["turn"], ruling["auction"]) == (None, "S", [["N", "1H"], ["E", "P"]])


def test_nobody_breaks_a_duty_that_has_yet_to_be_imposed():
    def duties(timing):
        ruling = rule(read(f"edition 2007, dealer W, E 1H refused, W 1NT {timing}")).facts()
        return {duty["seat"]: duty["must"] for duty in ruling["duties"]}

    assert duties("before ruling") == {"W": "pass-throughout"}
    assert duties("after ruling") == {"W": "pass-throughout", "E": "pass-throughout"}


def test_a_call_by_partner_in_turn_is_not_presumed_to_precede_the_ruling():
    assert facts("S 1S, N 2C, E pass")["question"] == {"fact": "response", "call": 0}
    assert facts("S 1S, N 2C before ruling, E pass")["auction"] == [["S", "1S"], ["N", "2C"], ["E", "P"]]


def test_a_correction_is_compared_with_each_of_two_different_withdrawn_calls():
    start = "E 1D refused{}, N 1S, E 1H refused, E double comparable"
    assert facts(start.format(""))["question"] == {"fact": "comparable", "call": 0}
    assert facts(start.format(" comparable"))["duties"] == []
    assert facts(start.format(" not comparable"))["duties"] == [{"seat": "W", "must": "pass-once"}]


def test_a_call_that_was_not_repeated_raises_no_question_at_the_lead_and_gives_no_all_clear():
    text = "E 1S refused, N pass, E 2S{}, E 1S, S 2H, W pass, N pass, E pass"
    ruling = rule(read("dealer N, " + text.format("")))
    assert (ruling.question, ruling.facts()["leads"]) == (None, [])
    assert [said.seat for said in ruling.spoken if isinstance(said, LeadWarning)] == ["W"]
    restricted = facts(text.format(" not comparable specified spades"))
    assert restricted["leads"] == [{"seat": "W", "forbid": ["H", "D", "C"], "require": []}]


@pytest.mark.parametrize("text", ["N 7H, E 8D, W pass, S pass", "N 7H, E 8D, N pass before ruling, S pass"])
def test_lhos_call_over_a_bid_above_seven_counts_even_if_another_came_first(text):
    ruling = facts(f"{text}, E pass after ruling, S pass, W pass")
    assert (ruling["question"], ruling["contract"], ruling["leads"]) == (None, "7H", [])


def test_so_does_lhos_call_over_an_inadmissible_double():
    ruling = facts("N 1H, S double, N 2H before ruling, W 2S")
    assert (ruling["laws"], ruling["duties"], ruling["auction"]) == (["36A"], [], [["N", "1H"]])


def test_a_bid_above_seven_leaves_no_correction_to_choose():
    ruling = facts("N 7NT, E 7S refused, E 8S, E pass")
    assert (ruling["question"], ruling["turn"], len(ruling["duties"])) == (None, "S", 2)


def test_one_replacement_is_judged_against_each_withdrawn_call():
    ruling = facts("E 1H refused not comparable, N 2S, E 2D refused, E 3D same denomination")
    assert {"27B1(a)", "31A2(b)"} <= set(ruling["laws"])
