"""The screens for a lead out of turn and a card shown say what `rule` says of other cards, in other auctions."""

import pytest

from rulecore import read, rule
from rulecore.card_statements import AcceptOption, SuitOption, unnamed
from rulecore.statements import Calls, Contract, Leads
from rulecore.words import lay_out
from site_assets.quick.page import screens

AUCTIONS = {
    "S": "dealer W, W pass, N 1D, E 1S, S 2H, W 2S, N 4H, E pass, S pass, W pass",
    "N": "dealer N, N 2C, E pass, S 2D, W pass, N 3NT, E X, S pass, W pass, N pass",
    "E": "dealer E, E 3H, S 3S, W 4H, N X, E pass, S pass, W pass",
    "W": "dealer W, W 1S, N pass, E 4S, S pass, W pass, N pass",
}
DECLARERS = [("lho", "S"), ("rho", "N"), ("own-side", "E"), ("own-side", "W")]
SHOWN = {
    "low": "shows D9",
    "honour": "shows CT",
    "led": "leads HA",
    "one-suit": "shows DK D2",
    "several": "shows DK C2 H5",
}


@pytest.fixture(scope="module")
def east():
    return {screen.address.partition("#east_")[2]: screen for screen in screens() if "#east_" in screen.address}


def assert_alike(screen, text, **facts):
    """The same sentences, with the same seats, once the cards are left unnamed."""
    record = read(text)
    next(call for call in record["calls"] if "call" not in call).update(facts)
    ruling = rule(record)
    unknown = Calls | Contract | Leads if ruling.table.declarer in ("E", "W") else Calls | Contract
    said = unnamed(part for part in ruling.spoken if not isinstance(part, unknown))
    assert [line.text for line in lay_out(screen.step.spoken)] == [line.text for line in lay_out(said)]
    assert screen.step.noted == ruling.noted
    assert screen.step.ruling.facts()["adjust_under"] == ruling.facts()["adjust_under"]


def test_all_five_options_are_in_one_script_and_each_leads_on(east):
    first = east["lead"]
    assert sum(isinstance(part, AcceptOption | SuitOption) for part in first.step.spoken) == len(first.answers) == 5
    lead = f"{AUCTIONS['S']}, E leads D7"
    assert_alike(first, lead)
    for answer in first.step.answers:
        assert_alike(east[f"lead_{answer.name}"], lead, response=answer.name)


def test_the_exceptions_to_a_lead_out_of_turn(east):
    lead = f"{AUCTIONS['S']}, E leads D7"
    assert_alike(east["lead_told"], lead, told_to_lead=True)
    assert_alike(east["lead_dummy-seen"], lead, dummy_seen=True)
    assert_alike(east["lead_both"], f"{lead}, W leads DA")
    for answer in east["lead_both"].step.answers:
        assert_alike(east[f"lead_both_{answer.name}"], f"{lead}, W leads DA", response=answer.name)
    for declarer in "EW":
        assert_alike(east["lead_wrong-side"], f"{AUCTIONS[declarer]}, E leads D7")


@pytest.mark.parametrize("kind", SHOWN)
def test_a_card_shown_before_during_and_after_the_auction(east, kind):
    card = f"E {SHOWN[kind]}"
    assert_alike(east[f"card_{kind}_before"], f"dealer S, {card}")
    for before in ("dealer N, N pass", "dealer N, N 1C, E 1H", "dealer S, S 1C, W pass"):
        assert_alike(east[f"card_{kind}"], f"{before}, {card}")
    for role, declarer in DECLARERS:
        before, _pass, after = AUCTIONS[declarer].rpartition(", W pass")  # West may have to pass, and does.
        stages = {"ends": f"{before}, {card}, W pass{after}"}
        if kind != "led":
            stages["over"] = f"{AUCTIONS[declarer]}, {card}"
        for stage, text in stages.items():
            screen = east[f"card_{kind}_{stage}_{role}"]
            assert_alike(screen, text)
            for answer in screen.step.answers:
                choice = "free" if answer.name == "free" else f"{answer.name}-{SHOWN[kind][6]}"
                assert_alike(east[f"card_{kind}_{stage}_{role}_{answer.name}"], text, choice=choice)


def test_a_ruling_under_which_the_score_may_be_adjusted_leads_to_its_own_checklists(east):
    by_address = {screen.address: screen for screen in screens()}
    for screen in (screen for screen in east.values() if screen.step and not screen.step.hands_over):
        found = [by_address[link.target].checklists for link in screen.more if "/score/" in link.target]
        clauses = screen.step.ruling.facts()["adjust_under"]
        assert len(found) == (1 if clauses else 0)
        for lists in found:  # Two clauses that have one test share a checklist.
            assert [each.clause for each in lists] == [each.clause for each in screen.step.ruling.called_back]
    assert [link.target for link in east["bid_rho_refused_acts_yes"].more][-1].startswith("quick/score/#east_23C_")
