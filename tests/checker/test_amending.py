"""What the checker's Python does to calls that are already entered, and with a link of its own."""

import pytest

from site_assets.checker.browser import view

BARRED = "dealer N, E 1S refused, N 1D, E 1S not comparable, S 2C"  # West must pass.


def call(seat, code, **more):
    return {"seat": seat, "call": code, **more}


@pytest.mark.parametrize(
    ("text", "tap", "added"),
    [
        (BARRED, call("W", "2S"), "W 2S, W pass"),
        (f"edition 2007, {BARRED.replace('not comparable', 'same denomination')}", call("W", "X"), "W double, W pass"),
        ("dealer N, N 7NT", call("E", "8C"), "E 8C, E pass"),
        ("dealer N, N 7NT", call("W", "8C"), "W 8C"),  # Out of turn, there is no place for the pass to take.
        (BARRED.removesuffix(", S 2C"), call("W", "2S"), "W 2S"),
    ],
)
def test_the_substituted_pass_is_entered_with_the_call_and_undone_with_it(text, tap, added):
    shown = view(text, [tap])
    assert shown["text"] == f"{text}, {added}"
    assert view("", [{"read": shown["text"], "link": True}])["text"] == shown["text"]
    assert view(shown["text"], [{"undo": True}])["text"] == text


def test_a_call_made_over_the_barred_bid_takes_the_place_of_the_substituted_pass():
    shown = view(BARRED, [call("W", "2S")])
    assert (shown["turn"], "37B" in shown["ruling"]["laws"]) == ("N", True)
    detour = shown["called_over"]["detour"]
    shown = view(shown["text"], [call(detour["seat"], "3C", at=detour["made"]["index"])])
    assert shown["text"] == f"{BARRED}, W 2S, N 3C"
    assert "37A" in shown["ruling"]["laws"]


@pytest.mark.parametrize(
    ("text", "step", "expected"),
    [
        ("N 1C, E 1H, S 1S, W pass", call("E", "1D", at=1), "N 1C, E 1D, S 1S, W pass"),
        ("N 1C, E pass, E pass, S 1S", {"remove": 2}, "N 1C, E pass, S 1S"),
        # The refusal happened, whatever the bid was. The judgement was of other calls.
        ("E 1S refused, N 1D, E 1S comparable", call("E", "2S", at=0), "E 2S refused, N 1D, E 1S"),
        ("E 1S refused, N 1D, E 1S comparable", call("E", "2S", at=2), "E 1S refused, N 1D, E 2S"),
        ("E 1S refused, N 1D, E 1S comparable", call("E", "1S", at=2), "E 1S refused, N 1D, E 1S comparable"),
        ("E 1S refused, N 1D", call("W", "1S", at=0), "W 1S, N 1D"),
        ("N 1C, E 8C, E pass, S 2C", call("E", "1S", at=1), "N 1C, E 1S, S 2C"),
        ("N 1C, E 8C, E pass, S 2C", call("E", "9C", at=1), "N 1C, E 9C, E pass, S 2C"),
    ],
)
def test_a_correction_keeps_the_later_calls_and_forgets_what_was_judged_of_the_old_one(text, step, expected):
    assert view(f"dealer N, {text}", [step])["text"] == f"dealer N, {expected}"


@pytest.mark.parametrize("page", ["https://example.org/bridge/check/", "example.org/fr/check/index.html?x=1"])
def test_the_paste_box_takes_a_link_to_the_checker_and_doubts_nothing_in_it(page):
    link = f" {page}#board%205%2C%20dealer%20N%2C%20E%201S%20accepted%2C%20S%202C%20comparable\n"
    shown = view("dealer W", [{"read": link}])
    assert (shown["text"], shown["board"]) == ("dealer N, E 1S accepted, S 2C comparable", "5")
    assert not any(shown[part] for part in ("problem", "assumed", "doubts", "misdealt"))


def test_a_board_gives_the_dealer_but_never_moves_calls_that_are_entered():
    assert view("", [{"board": "7"}])["text"] == "dealer S"
    shown = view("dealer N, N 1C", [{"board": "7"}])
    assert (shown["text"], shown["board"]) == ("dealer N, N 1C", "7")
    assert "South" in shown["misdealt"]
    assert view("dealer N", [{"board": None}], board="1")["board"] is None
    assert view("dealer N, N 1C", [{"read": "dealer E, 1H"}], board="1")["board"] is None


def test_a_pass_substituted_under_one_edition_or_answer_goes_when_that_is_changed_back():
    text = "dealer N, S 1H refused, N 1S"
    switched = view(text, [{"edition": "2007"}])["text"]
    assert switched == f"edition 2007, {text}, N pass"
    assert view(switched, [{"edition": "2017"}])["text"] == text
    freed = view(f"{BARRED}, W 2S, W pass", [{"fact": "comparable", "on": 2, "value": True}])
    assert freed["text"].endswith("E 1S comparable, S 2C, W 2S")
