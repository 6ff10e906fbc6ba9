"""A card shown or led, and what declarer chose."""

import pytest

from rulecore.reading import Unread, interpret, read, write

AUCTION = "dealer N, N 1NT, E pass, S pass, W pass"


# Saved links hold these words. Add to this list, but never change it.
@pytest.mark.parametrize(
    ("words", "entry"),
    [
        ("shows HK", {"shows": ["HK"]}),
        ("shows H4 CT spades forbidden", {"shows": ["H4", "CT"], "choice": "forbid-S"}),
        ("leads SK accepted", {"leads": "SK", "response": "accepted"}),
        ("leads SK declarer is dummy", {"leads": "SK", "response": "dummy"}),
        ("leads SK suit required", {"leads": "SK", "response": "require"}),
        ("leads SK suit forbidden", {"leads": "SK", "response": "forbid"}),
        ("leads SK lead free", {"leads": "SK", "response": "free"}),
        ("leads SK told to lead dummy not seen", {"leads": "SK", "told_to_lead": True, "dummy_seen": False}),
        ("leads SK not told to lead dummy seen", {"leads": "SK", "told_to_lead": False, "dummy_seen": True}),
    ],
)
def test_the_stored_words(words, entry):
    text = f"{AUCTION}, W {words}"
    assert read(text)["calls"][-1] == read(text.upper())["calls"][-1] == {"seat": "W", **entry}
    assert write(read(text)) == text


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("1S, E shows ♥4 ♣10, P", "N 1S, E shows H4 CT, E pass"),
        ("1S. East shows heart king and ♦ 2. East passes", "N 1S, E shows HK D2, E pass"),
        ("1S, E shows h4, c3, 2D", "N 1S, E shows H4 C3, E 2D"),
        ("1NT AP\nWest leads ♠K out of turn, North accepts", "N 1NT, E pass, S pass, W pass, W leads SK accepted"),
        ("1NT AP W leads SK (refused, lead free)", "N 1NT, E pass, S pass, W pass, W leads SK lead free"),
        ("N    E    S    W\n1S\nE shows H4", "N 1S, E shows H4"),
    ],
)
def test_cards_as_they_are_typed(text, expected):
    assert write(read(text, "N")) == f"dealer N, {expected}"


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("1S, E shows H1", "suit first"),
        ("1S, E shows 4H", "suit first"),
        ("1S, shows HK", "Name the player"),
        ("1S, E shows HK HK", "each card"),
        ("1NT AP, W leads SK SQ", "one card"),
        ("1S, E shows HK, W shows HK", "East and West cannot both hold ♥K"),
        ("1S, E shows HK accepted", 'cannot be said of "shows HK"'),
        ("S 1S declarer is dummy", 'cannot be said of "1S"'),
        ("1NT AP, W leads SK accepted, suit required", "contradicts"),
        ('[Auction "N"]\n1S E shows HK', "Cannot read"),
        ("1S (East shows HK)", "may bear on the ruling"),
    ],
)
def test_bad_cards(text, message):
    with pytest.raises(Unread, match=message):
        read(text, "N")


@pytest.mark.parametrize(
    "text",
    [
        "dealer N, 1NT (shows HK) AP",
        "dealer N, 1NT AP {W leads SK}",
        "dealer N, 1NT AP\nLead: SK",
        '[Auction "N"]\n1NT AP\n[Play "W"]\nSK S2',
        "md|3|mb|1N|mb|p|mb|p|mb|p|pc|SK|",
    ],
)
def test_a_remark_or_the_play_makes_no_card(text):
    assert write(interpret(text).record) == AUCTION


@pytest.mark.parametrize(
    ("ending", "choice"),
    [
        ("S pass, W pass hearts forbidden", "forbid-H"),
        ("all pass, ♥ forbidden", "forbid-H"),
        ("all pass. Lead free", "free"),
    ],
)
def test_declarer_s_choice_typed_last_moves_to_the_call_that_gives_it(ending, choice):
    start = "dealer N, W 1S refused, N 1NT, E pass, S pass, W 2C not comparable specified clubs, N 2NT, E pass"
    reading = interpret(f"{start}, {ending}")
    assert [call.get("choice") for call in reading.record["calls"]] == [choice, *[None] * 8]
    assert reading.warnings == ()


def test_a_choice_that_declarer_does_not_have_is_warned_of():
    assert interpret(f"{AUCTION}, W shows HK, E shows SK, hearts forbidden").warnings == ()
    [warning] = interpret(f"{AUCTION}, W shows HK, E shows SK, spades forbidden").warnings
    assert '"spades forbidden" was not used' in warning


def test_suits_that_are_forbidden_one_after_the_other_are_one_choice():
    assert read(f"{AUCTION}, W shows HK SK, hearts forbidden, spades forbidden")["calls"][-1]["choice"] == "forbid-SH"
    with pytest.raises(Unread, match="contradicts"):
        read(f"{AUCTION}, W shows HK SK, hearts required, spades required")
