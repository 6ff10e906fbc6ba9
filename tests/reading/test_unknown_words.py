"""Nothing is ruled past words that were not understood."""

import random
import re

import pytest

from rulecore import rule
from rulecore.reading import Unread, interpret, write

LINK = "https://www.bridgebase.com/tools/handviewer.html?d=n&a="


def places_for(remark):
    return [
        f"dealer N, 1NT P 2D ({remark}) P",
        f"dealer N, 1NT P 2D* P\n* {remark}",
        f'[Auction "N"]\n1NT Pass 2D =1= Pass\n[Note "1:{remark}"]',
        f"md|3|mb|1N|mb|p|mb|2D!|an|{remark}|mb|p|",
        f"{LINK}1np2d({remark.replace(' ', '%20').replace('+', '%2B')})p",
    ]


@pytest.mark.parametrize(
    "remark",
    [
        "alerted",
        "transfer to 2H",
        "Jacoby transfer -- 5+ !H",
        "shows 5+ hearts, 0-7 HCP",
        "at least five cards in either major",
        "5-4 in the majors, not forcing",
        "natural, 6-card suit",
        "asks for key cards",
        "a good 15, any shape",
    ],
)
def test_an_alert_or_a_description_is_skipped_quietly(remark):
    for text in places_for(remark):
        reading = interpret(text)
        assert (write(reading.record), reading.warnings) == ("dealer N, N 1NT, E pass, S 2D, W pass", ()), text


@pytest.mark.parametrize(
    "remark",
    [
        "Kontra",
        "dropped two cards",
        "penalty card",
        "14 cards",
        "no good",
        "bid twice",
        "2nd bid",
        "ace of spades",
        "weak, but partner had gone first",
        "opponents silent",
        "responsive redouble missed",
        "overcalled",
        "отказ",
        "25A",
    ],
)
def test_any_other_remark_is_quoted_in_a_warning(remark):
    for text in places_for(remark):
        assert f'{remark}"' in interpret(text).warnings[0], text


@pytest.mark.parametrize(
    "text", ["1H (unusual 2NT) P", "1H (responsive double) 2H", "1H (shows SK) P", "1H\nWest led the SK"]
)
def test_a_call_or_a_card_among_harmless_words_is_a_warning(text):
    assert interpret(text, "N").warnings


def test_braces_skip_anything():
    assert interpret("dealer N, 1S 1H {South objected: refused?} 2H").warnings == ()


@pytest.mark.parametrize(
    "text",
    [
        "Board 1: 1S 1H (South protested) 2H P",
        "Board 1: 1S (South protested) 1H 2H",
        "dealer N, N 1S, E 1H, S 2H (South protested)",
        "dealer N, N 1S, E 1H*, S 2H\n* South protested",
        "dealer N\nN    E    S    W\n1S   1H*  2H\n* South protested",
        '[Auction "N"]\n1S 1H =1= 2H\n[Note "1:South protested"]',
        '[Auction "N"]\n1S 1H ; South protested\n2H',
        "md|3|mb|1S|mb|1H|an|South protested|mb|2H|",
        "md|3|mb|1S|mb|1H|nt|South protested|mb|2H|",
    ],
)
def test_beside_an_irregularity_acceptance_is_asked_and_not_presumed(text):
    with pytest.raises(Unread, match="South protested") as refusal:
        interpret(text)
    assert text[slice(*refusal.value.place)] == "2H"
    assert rule(refusal.value.record).facts()["question"] == {"fact": "response", "call": 1}


@pytest.mark.parametrize("text", ["1S 1H (South protested)", "1S 1H (South protested) refused 2H"])
def test_where_nothing_is_presumed_a_warning_is_enough(text):
    assert "South protested" in interpret(text, "N").warnings[0]


@pytest.mark.parametrize(
    ("text", "law"),
    [
        ("1H, South pulls the Stop card out of turn", "Law 16B"),
        ("1H, S stop OOT", "Law 16B"),
        ("1H P, South had the cards from the wrong board", "Law 15"),
        ("4H AP. Then West revoked", "Laws 61 to 64"),
    ],
)
def test_what_is_outside_the_guide_is_named_with_its_law(text, law):
    with pytest.raises(Unread, match=law) as refusal:
        interpret(text, "N")
    assert "Cannot read" not in str(refusal.value)
    assert refusal.value.record["calls"]


def test_a_remark_about_it_names_the_law_too():
    assert "Law 15" in interpret("dealer N, 1H P (hand from the previous board)").warnings[1]


def test_a_stop_before_a_jump_is_not_blamed_for_another_fault():
    with pytest.raises(Unread, match='Cannot read "banana"'):
        interpret("1H stop 3D 4H (stop) banana", "N")


TEXTS = [
    "Board 1: 1S 1H 2H P P P",
    "dealer N, S 1S refused, N 1C, E pass, S 2S not comparable",
    "Dealer W. 1NT (15-17) (P) 2D (transfer) (X)",
    "Dealer North\nS 1NT (1), N 1C\n(1) out of turn, not accepted",
    "Dealer E\nW    N    E    S\n-    -    1H   P\n2H   X",
    "Dealer N\nW,N,E,S,Remarks\n,1H,Pass,2H,slow",
    "Dealer E\nSeat,Call\nE,1C\nW,1S",
    '[Dealer "N"]\n[Auction "N"]\n1H ^S 2H =1= Pass\n[Note "1:weak"]',
    "md|3|mb|1H|an|five hearts|mb|p|mb|2H|",
    f"{LINK}1hp2h(weak)p",
]
WORDS = ["objected", "Kontra", "nicht", "refsued", "pas", "never mind", "1SA", "niet aanvaard", "Zut alors", "ošklivý"]


def test_unknown_words_never_pass_in_silence():
    chance = random.Random(21)
    for text in TEXTS:
        assert interpret(text).warnings == ()
        gaps = [gap.start() for gap in re.finditer(r"^|$|(?<=[\s,|(])|(?=[\s,)])", text)]
        for _ in range(120):
            words, at = chance.choice(WORDS), chance.choice(gaps)
            if words == "pas":  # Alone it is a pass, as many write it.
                words = "pas comparable"
            changed = (
                text[:at] + chance.choice([" {} ", " ({}) ", " [{}] ", "\n{}\n", ", {}, "]).format(words) + text[at:]
            )
            try:
                reading = interpret(changed)
            except Unread:
                continue
            assert reading.warnings, changed
