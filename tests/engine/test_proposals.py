"""Conditions that only drafts use: RHO's double apart from RHO's bid, and the cheapest bid in Law 31."""

import pytest

from rulecore import EditionError, read, rule
from rulecore.editing.diff.differences import find_differences
from rulecore.editing.diff.situations import openings
from rulecore.editing.drafts import apply_draft, published
from rulecore.examples import example

RHO_DOUBLES = {
    "31A1": [{"call": "bid", "rho": "passes"}, {"call": "bid", "rho_doubles": True}],
    "31A2": {"call": "bid", "rho": "acts", "rho_doubles": False},
}
CHEAPEST = {
    "31A2(a)": [{"call": "bid", "cheapest": True}, {"call": "bid", "cheapest": False, "comparable": True}],
    "31A2(b)": {"call": "bid", "cheapest": False, "comparable": False},
}
BID_AT_RHO_TURN = "dealer W, W 1C, E 1H refused"


def source(conditions, base="2017"):
    changes = [{"clause": clause, "intent": "effect", "when": when} for clause, when in conditions.items()]
    return apply_draft({"format": 1, "base": base, "change": changes})


def draft(conditions, base="2017"):
    return source(conditions, base).edition


@pytest.mark.parametrize(("call", "duties"), [("P", ["repeat"]), ("X", ["repeat"]), ("1S", [])])
def test_rho_s_double_can_go_with_a_pass(call, duties):
    ruling = rule(read(f"{BID_AT_RHO_TURN}, N {call}"), draft(RHO_DOUBLES)).to_dict()
    assert [duty["must"] for duty in ruling["duties"]] == duties


@pytest.mark.parametrize(
    ("replacement", "asked", "duties"),
    [
        ("2H", "same_denomination", []),
        ("2H same denomination", None, []),
        ("3H different denomination", "comparable", []),
        ("3H different denomination not comparable", None, ["pass-once"]),
        ("X", "comparable", []),
    ],
)
def test_the_cheapest_bid_can_end_the_matter(replacement, asked, duties):
    ruling = rule(read(f"{BID_AT_RHO_TURN}, N 1S, E {replacement}"), draft(CHEAPEST)).to_dict()
    assert (ruling["question"] or {}).get("fact") == asked
    assert [duty["must"] for duty in ruling["duties"]] == duties


@pytest.mark.parametrize("conditions", [RHO_DOUBLES, CHEAPEST, RHO_DOUBLES | CHEAPEST])
def test_every_route_has_an_auction_that_takes_it(conditions):
    edition = draft(conditions)
    assert rule(read("dealer W, W 1C, E 1H"), edition).to_dict()["script"]
    for route in edition.routes:
        assert route.branches[-1].number in rule(example(route.situation), edition).table.laws, route.situation


@pytest.mark.parametrize(("conditions", "clause"), [(RHO_DOUBLES, "31A1"), (CHEAPEST, "31A2(a)")])
def test_the_diff_finds_the_changed_ruling(conditions, clause):
    bids = [
        each for each in openings() if each.offence and (each.offence["call"], each.offence["turn"]) == ("bid", "rho")
    ]
    proposal = source(conditions)
    differences, _ = find_differences(published("2017").edition, proposal.edition, proposal.origins, bids)
    assert {difference.clause.number for difference in differences} == {clause}


def test_leaving_out_rho_s_double_is_a_gap():
    with pytest.raises(EditionError, match=r"a gap.*RHO doubles or redoubles"):
        draft({"31A2": RHO_DOUBLES["31A2"]})


def test_one_fact_cannot_answer_two_tests():
    with pytest.raises(EditionError, match="not by both"):
        draft({"31A2(a)": {"artificial": False, "cheapest": True}}, base="2007")
