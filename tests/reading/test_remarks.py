"""Remarks, footnotes and titles: what is used, what is skipped, and what is too weighty to skip."""

import pytest

from rulecore.reading import Unread, interpret, read, write


def calls(text):
    return write(interpret(text, "N").record).partition(", ")[2]


@pytest.mark.parametrize(
    ("text", "skipped"),
    [
        ("1NT (14-16, may hold five spades) P 2D", ["14-16, may hold five spades"]),
        ("1NT P 2D (5 hearts)", ["5 hearts"]),
        ("1NT P (forcing pass) 2D [no transfer]", ["forcing pass", "no transfer"]),
        ("1NT P 2D (intended as a transfer)", ["intended as a transfer"]),
        ("1NT (1) P 2D (2)\n(1) 12-14\n(2) 5 hearts, 4 spades", ["12-14", "5 hearts, 4 spades"]),
        ("1NT P 2D (1)", ["(1)"]),
        ("1NT P 2D\n2D = hearts\n1NT: 15-17", ["15-17", "hearts"]),
        ("1NT* P 2D\n* artificial", ["artificial"]),
        ("Club pairs, table 4\n1NT P 2D\nWhat happens now?", ["Club pairs, table 4", "What happens now?"]),
        ("Monday teams, board 5, no vul: 1NT P 2D", ["Monday teams", "no vul"]),
        ("1NT P 2D\n\nThanks,\nPat", ["Thanks", "Pat"]),
        ("Pérez v Núñez\n1NT P 2D", ["Pérez v Núñez"]),
        ("Table 1 N/S Ash\n1NT P 2D", ["Table 1 N/S Ash"]),
        ("1NT (North announced) P 2D", ["North announced"]),
        ("1NT P 2D, alerted by North", ["alerted by North"]),
        ("1NT, director called by West, P 2D", ["director called by West"]),
        ("1NT (West slow) P 2D", ["West slow"]),
        ("* 1NT*\n* P\n* 2D", []),
        ("**1NT** P\n**2D**", []),
    ],
)
def test_a_remark_is_shown_as_skipped(text, skipped):
    assert calls(text) == "N 1NT, E pass, S 2D"
    assert list(interpret(text, "N").skipped) == skipped


@pytest.mark.parametrize(
    ("text", "unread"),
    [
        ("1H (2H both majors) P", "2H both majors"),
        ("1H P 2H (maybe out of turn)", "maybe out of turn"),
        ("S 1S (if accepted, fine)", "if accepted, fine"),
        ("S 1S*\n* West would not accept", "West would not accept"),
        ("S 1S (not, I think, accepted)", "not, I think, accepted"),
        ("1H P\n\n2Z", "2Z"),
        ("1H* P\n* 2H P", "2H P"),
        ("South 1 harts\nP 2H", "South 1 harts"),
        ("dealer N, 1Z\n1H", "1Z"),
        ("1H\nsome words\n2H", "some"),
        ("1H P\nPsas", "Psas"),
        ("1H, no transfer", "no"),
        ("S 1S accepted no", "no"),
        ("S 1S refused, 1C, P, 1S comparable, no", "no"),
        ("S 1S refused, 1C, P, 1S pas comparable", "pas"),
        ("1H-2-D", "2"),
    ],
)
def test_words_that_may_change_the_auction_are_not_skipped(text, unread):
    with pytest.raises(Unread) as refusal:
        interpret(text, "N")
    assert text[slice(*refusal.value.place)] == unread


@pytest.mark.parametrize(
    ("first", "second", "footnotes"),
    [
        ("*", "**", "\n* refused\n** not comparable"),
        ("*", "*", "\n* refused\n* not comparable"),
        ("*", "†", ". *cancelled †not comparable"),
        (" (1)", " (2)", "\n\n(1) Out of turn, not accepted.\n(2) Not comparable."),
        ("[1]", "[2]", "\n[1] out of turn; West refused [2] not comparable"),
        ("¹", "²", "\n² not comparable\n¹ South's 1S was out of turn and was cancelled"),
        ("(1)", "(2)", "\n1. After some thought, not accepted by West\n2) not comparable"),
        (" (a)", " (b)", "\n(a) refused\n(b) comparable? no"),
        ("", "", "\n1S: refused\n2S was not comparable"),
        ("", "", ". West did not accept the 1S. South's 2S is not comparable."),
    ],
)
def test_a_footnote_goes_to_the_call_with_its_mark(first, second, footnotes):
    text = f"S 1S{first}, N 1C, E pass, S 2S{second}, W pass{footnotes}"
    assert calls(text) == "S 1S refused, N 1C, E pass, S 2S not comparable, W pass"


@pytest.mark.parametrize(
    ("text", "unread", "so_far"),
    [
        ("1H P 2H and then West wandered off", "wandered", "dealer N, N 1H, E pass, S 2H"),
        ("\ufeff1♥️\r\nP (2 P", "2", "dealer N, N 1H, E pass"),
        ("S 1S 2H P banana", "2H", "dealer N, S 1S"),
        ('[Auction "N"]\n1H P 2Z', "2Z", "dealer N, N 1H, E pass"),
        ("md|3|mb|1H|mb|1Z|", "1Z", "dealer N, N 1H"),
        ("N E S W\n1H P 2H P\n4 P", "4", "dealer N, N 1H, E pass, S 2H, W pass"),
        ("banana", "banana", None),
    ],
)
def test_a_refusal_gives_the_first_unread_place_and_the_calls_before_it(text, unread, so_far):
    with pytest.raises(Unread) as refusal:
        interpret(text, "N")
    assert text[slice(*refusal.value.place)] == unread
    assert (refusal.value.record and write(refusal.value.record)) == so_far


@pytest.mark.parametrize("text", ["1H P", "1H P banana", "W N E S\n1H P\n2H P P P", '{"calls": []}', "md||mb|1H|"])
def test_a_refusal_says_if_the_dealer_is_missing(text):
    with pytest.raises(Unread) as refusal:
        interpret(text)
    assert refusal.value.needs_dealer


@pytest.mark.parametrize("title", ["2007,", " 2007:", "2007\n", "Under the 2007 rules.", "(2007 code)"])
def test_a_title_may_name_the_edition(title):
    assert read(f"{title} dealer N, E 1H")["edition"] == "2007"


@pytest.mark.parametrize("title", ["Pairs, March 14, 2007", "Spring teams (2007)", "Under the old laws"])
def test_a_title_that_hints_at_an_edition_is_a_warning(title):
    reading = interpret(f"{title}\ndealer N, E 1H")
    assert "edition" not in reading.record
    assert title in reading.warnings[0]


def test_a_footnote_may_give_the_seat_or_be_empty():
    assert calls("1H 2H*\n* by South") == "N 1H, S 2H"
    assert calls("1H* P**\n* ** slow") == "N 1H, E pass"


def test_a_suit_length_is_no_bid_where_brackets_mark_no_side():
    assert interpret("1C 1H X (4 spades)", "N").skipped == ("4 spades",)
    assert read("1C (1H) X (4 spades)", "N")["calls"][-1] == {"seat": "W", "call": "4S"}


def test_a_footnote_s_number_may_have_lost_its_superscript():
    assert calls("S 1♠1, N 1C2, E pass\n1 Refused by the director\n2 Short") == "S 1S refused, N 1C, E pass"
    with pytest.raises(Unread, match="1C2"):
        read("S 1♠1, N 1C2, E pass\n1 Refused", "N")


@pytest.mark.parametrize("row", ["1H   P    2Z   P", "1H   Psas 2H", "     1¢¾  P"])
def test_a_mistyped_call_is_not_taken_for_the_column_of_remarks(row):
    with pytest.raises(Unread):
        read(f"W    N    E    S    Notes\n{row}\nP", "W")
