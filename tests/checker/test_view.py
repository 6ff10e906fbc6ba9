"""The checker's Python side: taps in, one auction and its ruling out."""

from base64 import b64encode

import pytest

from rulecore import read, rule
from rulecore.engine.loading import build_edition, edition_data
from site_assets.checker.browser import view
from site_assets.shell.addresses import clause_address

KNOWN = {"who": "E", "what": "bid", "turn": "N", "facts": {"response": "refused"}, "edition": None}


def calls(*taps):
    """A bare "1S" goes to whoever is on turn, and "E 1S" to East."""
    return [{"call": tap.split()[-1], "seat": tap[0] if " " in tap else None} for tap in taps]


@pytest.mark.parametrize(
    ("text", "seat"),
    [
        ("dealer W", "W"),
        ("dealer N, E 1S refused", "N"),
        ("dealer N, E 1S accepted", "S"),
        ("dealer N, E 1S", "S"),  # While the question is open, the call to expect is one made over the bid.
        ("dealer N, E 1S refused, N 1D, E 1S, S pass", "W"),  # Comparable or not, the turn moves on.
        ("dealer N, N 1H, E pass, W pass not artificial accepted, N pass", "S"),  # Law 17D3.
        ("dealer N, N 1H, E pass, S pass, W pass", "N"),
    ],
)
def test_a_call_with_no_seat_goes_to_the_seat_that_was_offered(text, seat):
    assert view(text)["turn"] == seat
    assert view(text, calls("7NT"))["text"] == f"{text}, {seat} 7NT"


def test_taps_sent_together_come_to_the_same_as_taps_sent_singly():
    steps = [{"dealer": "N"}, *calls("E 1S"), {"fact": "response", "on": 0, "value": "refused"}, *calls("1D", "1S")]
    shown = view()
    for step in steps:
        shown = view(shown["text"], [step])
    assert shown == view("", steps)
    assert shown["text"] == "dealer N, E 1S refused, N 1D, E 1S"


def test_undo_takes_a_whole_auction_apart_in_the_order_in_which_it_was_given():
    ended = "dealer N, E 1S refused, N 1NT, E 2S not comparable, S pass, W pass, N 3NT, E pass, S pass, W pass"
    text, seen = ended.replace("refused", "refused specified spades"), []
    while text:
        text = view(text, [{"undo": True}])["text"]
        seen.append(text)
    assert seen[:2] == [ended, ended.removesuffix(", W pass")]
    assert seen[-7:] == [
        "dealer N, E 1S refused, N 1NT, E 2S not comparable",
        "dealer N, E 1S refused, N 1NT, E 2S",
        "dealer N, E 1S refused, N 1NT",
        "dealer N, E 1S refused",
        "dealer N, E 1S",
        "dealer N",
        "",
    ]


def test_a_text_that_cannot_be_read_changes_nothing_and_keeps_the_calls_tapped_after_it():
    shown = view("dealer S, S 1C", [{"read": "dealer N, 9Z"}, *calls("P", "W 1H")])
    assert shown["text"] == "dealer S, S 1C"
    assert "9Z" in shown["problem"]
    assert shown["typed"] == "dealer N, 9Z, P, W 1H"


def test_a_dealer_just_chosen_serves_a_text_without_one_but_never_overrides_one():
    assert view("edition 2007, dealer W", [{"read": "1H pass"}])["text"] == "edition 2007, dealer W, W 1H, N pass"
    assert "West was chosen" in view("dealer W", [{"read": "dealer N, 1H"}])["problem"]
    assert "Who dealt" in view("dealer W, W 1C", [{"read": "1H pass"}])["problem"]


def test_a_fact_that_was_not_used_is_reported():
    (warning,) = view("", [{"read": "dealer N, N 1H comparable"}])["assumed"]
    assert '"comparable" was not used' in warning


def test_a_board_is_chosen_among_several_and_brings_its_own_dealer():
    text = "Board 1: 1C\nBoard 2: 1H pass oops 2H"
    assert [game["board"] for game in view("", [{"read": text}])["unread"]["games"]] == ["1", "2"]
    assert view("dealer W", [{"read": text, "board": "2", "partly": True}])["text"] == "dealer E, E 1H, S pass"


@pytest.mark.parametrize("encoding", ["utf-8", "utf-16", "cp1252"])
def test_a_file_is_decoded_and_its_assumptions_reach_the_report(encoding):
    content = "Board 7: 1H {très bien}\r\n".encode(encoding)
    shown = view("", [{"file": b64encode(content).decode()}])
    assert shown == view("", [{"file": list(content)}])  # As the first release stored it.
    assert shown["text"] == "dealer S, S 1H"
    assert "très" in shown["typed"]
    assert "board 7" in view(shown["text"], assumed=shown["assumed"], export="report")["export"]


@pytest.mark.parametrize(
    "step",
    [{}, {"call": "0S", "seat": "N"}, {"call": "P", "seat": "Q"}, {"edition": "1066"}, {"dealer": None}]
    + [{"fact": fact, "on": on, "value": True} for fact, on in [("comparable", 5), ("colour", 0), ("response", 0)]],
)
def test_a_malformed_step_is_refused_and_the_auction_kept(step):
    shown = view("dealer N, N 1C", [step])
    assert shown["refused_tap"]
    assert shown["text"] == "dealer N, N 1C"


@pytest.mark.parametrize(
    ("taps", "expected", "spent"),
    [
        (["1C"], "W 1C", False),
        (["1C", "1S"], "W 1C, E 1S refused", True),
        (["1C", "N 1D", "P", "P", "1H", "1S"], "W 1C, N 1D, E pass, S pass, W 1H, E 1S refused", True),
        (["1C", "P"], "W 1C, N pass", False),
        (["1C", "S 1S"], "W 1C, S 1S", True),
    ],
)
def test_what_the_quick_ruling_knew_goes_to_the_call_that_fits_it(taps, expected, spent):
    shown = view("", [{"dealer": "W"}, *calls(*taps)], known=KNOWN)
    assert shown["text"] == f"dealer W, {expected}"
    assert (shown["known"] is None) == spent


def test_every_clause_cited_in_a_question_has_its_address():
    addresses = view("edition 2007, dealer N, E 1S")["addresses"]
    assert addresses["31A2(b)"] == clause_address("2007", "31A2(b)")
    assert all(address.startswith("laws/2007/") for address in addresses.values())


def test_a_draft_stands_in_for_the_edition():
    data = edition_data("2017") | {"name": "Draft"}
    next(clause for clause in data["clause"] if clause["number"] == "31A2(b)")["then"]["partner"] = "pass-throughout"
    text = "dealer N, E 1S refused, N 1D, E 1S not comparable"
    shown = view(text, edition=build_edition(data))
    assert shown["ruling"]["duties"] == [{"seat": "W", "must": "pass-throughout"}]
    assert shown["editions"] == []
    assert not any(shown["addresses"].values())
    assert view(text)["ruling"] == rule(read(text)).to_dict()
