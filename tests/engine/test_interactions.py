"""Irregularities that meet each other."""

import pytest

from rulecore import read, rule


def facts(text):
    return rule(read(f"dealer N, {text}")).facts()


@pytest.mark.parametrize(("text", "call"), [("E 1S, E 1H", 1), ("E 1S refused, N 1D, E 2C, E 1S", 3)])
def test_nothing_is_asked_about_a_call_that_may_be_a_slip(text, call):
    assert facts(text)["question"] == {"fact": "unintended", "call": call}


@pytest.mark.parametrize("text", ["E 1S refused, E 1H", "N double, N 1H", "N 1S, E 1H, E 2H"])
def test_a_slip_is_offered_but_not_asked_after_a_call_that_has_been_ruled_on(text):
    ruling = rule(read(f"dealer N, {text}")).to_dict()
    assert ruling["question"] is None
    assert [answer["fact"] for answer in ruling["answers"] if answer["optional"]] == ["unintended"]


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
