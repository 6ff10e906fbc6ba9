"""Auctions typed on a line or as a list."""

import pytest

from rulecore.errors import ReadError
from rulecore.reading import MAX_FILE_BYTES, interpret, read, write


def calls(text, dealer="N"):
    return write(read(text, dealer)).partition(", ")[2]


@pytest.mark.parametrize(
    ("code", "spellings"),
    [
        ("1NT", ["1NT", "1n", "1 N", "1 nt", "1 no trump", "1 No-Trumps", "one notrump", "1 no", "1-NT", "１ＮＴ"]),
        ("1S", ["1s", "1 S", "one spade", "1 Spades", "1♠", "1♤", "1♠️", "1 ♠︎", "1!S", "1\xa0S", "1️⃣♠️"]),
        ("2H", ["2h", "two hearts", "2♡", "2❤️", "“2H”", "**2H**", "2H!", "2♥*", "2H²", "2H (A)", "2H (alerted)"]),
        ("3D", ["3d", "3 D", "3♢", "three diamonds", "stop 3D", "3D (weak)", "3D (6-10 HCP)", "3D {seven cards}"]),
        ("7C", ["7c", "7♧", "seven clubs", "7C?", "7C ?", "7C (?)", "7C ...", "\ufeff7\u200dC\u200b"]),
        ("P", ["p", "p.", "PASS", "passes", "no bid", "No-bid", "NB", "no", "(P)", "[pass]"]),
        ("X", ["x", "×", "D", "dbl", "Dble", "double", "doubles"]),
        ("XX", ["xx", "××", "R", "rdbl", "redbl", "Redouble", "re-double"]),
    ],
)
def test_spellings_of_a_call(code, spellings):
    for spelling in spellings:
        assert read(spelling, "N")["calls"] == [{"seat": "N", "call": code}], spelling


@pytest.mark.parametrize(
    "text",
    [
        "1H P 2H",
        "1H-P-2H",
        "1H -- P — 2H -",
        "1H,P;2H.",
        "1H / P | 2H",
        "1H → P -> 2H",
        "1H\tP\r2H\r\n",
        "1H\u200bP\u3000 2H",
        "1♥-(P)-2♥",
        "(1H) P (2H) ?",
        "1H (P)\n2H (?)",
        "N: 1H\nE: P\nS: 2H\nW: ?",
        "N 1H; E P; S 2H",
        "N1H E-P S=2H",
        "1H (N) P (E) 2H (S)",
        "(N) 1H (E) P (S) 2H",
        "1H by North, pass from East, 2H",
        "North opens 1H, East passes and South raises to 2H.",
        "1. N 1H\n2. E P\n3. S 2H",
        "- 1H\n- P\n- 2H",
        "* 1H\n* P\n* 2H",
        "> Auction: 1H P\n> 2H",
        'Seat,Call\n"N","1H"\nE,P\nS,2H\n,\n',
        "1H* P 2H\n* could be four cards",
    ],
)
def test_ways_to_set_out_calls(text):
    assert calls(text) == "N 1H, E pass, S 2H"


@pytest.mark.parametrize(
    "heading",
    [
        "dealer W",
        "Dlr: W",
        "Dealer is West.",
        "West deals,",
        "West is the dealer;",
        "W (dealer)",
        "dealt by W",
        "D: W",
        "West to deal, NS game.",
        "Deal 4; Vul: -;",
        "Dealer\tWest\n",
        "**Dealer:** West\n",
        "Bd 12",
        "Bd. 4:",
        "Board #8",
        "Board no. 36",
        "Board 4, Dealer West, Both vul\n",
        "Dealer W Vul: N-S",
        "Dealer W, N/S vul, IMPs",
        "Dealer W/EW",
        "W/None",
        "Love all. West deals.",
        "Vul E-W Dealer W",
        "Dealer West (none vulnerable)",
    ],
)
def test_ways_to_name_the_dealer(heading):
    assert write(read(f"{heading} 1H P")) == "dealer W, W 1H, N pass"


@pytest.mark.parametrize("dealer", ["e", "E", "east", " EAST "])
def test_the_dealer_argument(dealer):
    assert read("1H", dealer) == {"dealer": "E", "calls": [{"seat": "E", "call": "1H"}]}


@pytest.mark.parametrize("text", ["edition 2007, 1H", "2007 Laws: 1H", "1H (2007 edition)"])
def test_the_edition(text):
    assert read(text, "N")["edition"] == "2007"


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("S 1S OOT", "S 1S"),
        ("S 1S (out of turn, not accepted)", "S 1S refused"),
        ("South bids 1S out-of-rotation. West doesn’t accept it.", "S 1S refused"),
        ("S 1S, accepted by West", "S 1S accepted"),
        ("1S OOT by South, refused", "S 1S refused"),
        ("S pass out of turn, refused", "S pass refused"),
        ("1H. West passed out of rotation", "N 1H, W pass"),
        ("S BOOT 1S", "S 1S"),
        ("BOOT by South: 1S", "S 1S"),
        ("1H, COOT: W 2C", "N 1H, W 2C"),
        ("S 1S at North's turn", "S 1S"),
        ("S POOT [natural] refused", "S pass not artificial refused"),
        ("1H, POOT by West", "N 1H, W pass"),
        ("1H P W POOT", "N 1H, E pass, W pass"),
        ("S pass (POOT)", "S pass"),
        ("S artificial pass", "S pass artificial"),
        ("E 1S own-turn", "E 1S opponent took own turn"),
        ("N 1H, N 1S unintended lho_withdraws", "N 1H, N 1S correcting a slip LHO withdraws"),
        ("S 2H non-comparable, same suit", "S 2H not comparable same denomination"),
        ("S 2H (specified H, C)", "S 2H specified hearts and clubs"),
        ("S 2H specified: ♦♠ related none", "S 2H related to no suit specified diamonds and spades"),
        ("S 2H specified HS, S 3H", "S 2H specified hearts and spades, S 3H"),
        ("S 2H specified H, D, S", "S 2H specified hearts and diamonds and spades"),
        ("S 2H specified H S 3H", "S 2H specified hearts, S 3H"),
        ("1H doubled by West", "N 1H, W double"),
        ("S 1S (cancelled)", "S 1S refused"),
        ("1H, S replies 2-D before East has called", "N 1H, S 2D"),
        ("1H. Before East calls, South bids 2H", "N 1H, S 2H"),
        ("1D ^S 2D", "N 1D, S 2D accepted"),
    ],
)
def test_facts_and_shorthand(text, expected):
    assert calls(text) == expected


@pytest.mark.parametrize(
    ("text", "count"),
    [
        ("AP", 4),
        ("passed out", 4),
        ("P P all pass", 4),
        ("1NT-P-3NT-AP", 6),
        ("1H (P) 2H (all pass)", 6),
        ("1H (P) 2H P P P", 6),
        ("1H P AP", 4),
        ("P P P 1H ppp", 7),
        ("1H X, three passes", 5),
        ("1H P P P AP", 4),
        ("1H P P P 2H", 5),
        ("1H 1C P X P", 5),
    ],
)
def test_calls_without_seats_go_round_the_table(text, count):
    assert "".join(call["seat"] for call in read(text, "N")["calls"]) == "NESWNESW"[:count]


@pytest.mark.parametrize(
    ("text", "seats"),
    [
        ("E 1S refused, 1D, 1S not comparable, P", "ENES"),  # 29B: the turn goes back.
        ("E 1S refused, 1D, 1S, P", "ENES"),
        ("S 1S accepted, 2H", "SW"),  # 29A: those skipped lose their turn.
        ("S 1S, W 2H, P", "SWN"),
        ("S 1S accepted, all pass", "SWNE"),
        ("S 1S refused, all pass", "SNESW"),
        ("S POOT refused, 1H, AP", "SNESW"),
        ("1H, N 1S change of mind, accepted, P", "NNE"),  # 25B1: the new call replaces the old.
        ("1H, S pass accepted, all pass", "NSWNESW"),  # 17D3: East gets the lost turn back.
        ("edition 2007, S 1S refused, P, 1H, 1S, AP", "SNESWNE"),
        ('[Auction "N"] 1H ^S 2H AP', "NSWNE"),
        ('[Auction "N"] 1H ^S 2H ^I 1C AP', "NSWNES"),
    ],
)
def test_after_an_irregularity_the_law_says_whose_turn_it_is(text, seats):
    assert "".join(call["seat"] for call in read(text, "N")["calls"]) == seats


@pytest.mark.parametrize(
    ("text", "quote", "advice"),
    [
        ("1H P 2 P", '"2" (after "1H P")', "a level and a suit"),
        ("1H P\n2? P", '"2?" (line 2)', "a level and a suit"),
        ("1H 2 no bid", '"2"', "a level and a suit"),
        ("1H (2) P", '"2"', "a level and a suit"),
        ("1\tS", '"1"', "a level and a suit"),
        ("7NT 0C", '"0C"', "a level and a suit"),
        ("11H", '"11H"', "a level and a suit"),
        ("2♣1 D", '"2♣1"', "a level and a suit"),
        ("1H ♠", '"♠"', "level"),
        ("1H P 4HX", '"4HX"', "call of its own"),
        ("1H P 4H doubled", '"doubled"', "Whose call"),
        ("1H, East doubles 1H", '"doubles"', "E double"),
        ("4H AP (4H by N)", '"4H"', "Leave out the contract"),
        ("4H P P P. 4H by North", '"4H"', "Leave out the contract"),
        ("1H banana", '"banana"', "{braces}"),
        ("1H {open", '"{open"', "no partner"),
        ("1H - - 2H", '"- - 2H"', "missing"),
        ("1H,,2H", '",,2H"', "missing"),
        ("1H ... 4H", '"..."', "only end"),
        ("1H ? 2H", '"?"', "only end"),
        ("1H () 2H", '"()"', "missing"),
        ("1H (P 2H", '"("', "no partner"),
        ("1H P) 2H", '")"', "no partner"),
        ("1H (1S) (2S)", '"2S"', "other side"),
        ("1H 2H (2S)", '"2H"', "other side"),
        ("1H P (W) 2H", '"W"', "Whose call"),
        ("1H S, P", '"S"', "Whose call"),
        ("1H P S", '"S"', "A call must follow"),
        ("1H 2H OOT", '"OOT"', "Whose call"),
        ("POOT", '"POOT"', "Whose call"),
        ("N 1H OOT", '"OOT"', "North's turn"),
        ("S 1S at East's turn", "East's turn", "North's turn"),
        ("S X BOOT", '"BOOT"', "contradicts"),
        ("S 1S by W", '"by W"', "contradicts"),
        ("S 1S, East accepts", '"East"', "West to accept"),
        ("S 1S, West accepts 2S", '"accepts"', "straight after"),
        ("S 1S accepted refused", '"refused"', "contradicts"),
        ("S 1S accepted?", '"accepted"', "in doubt"),
        ("S 1S\nWas it accepted", '"Was it accepted"', "bear on the ruling"),
        ("S 1S, was it accepted", '"was it"', "question"),
        ("S 1S refused, 1C, P, 2S. Is 2S comparable", '"Is"', "question"),
        ("S 1S, West said no", '"no"', "not accepted"),
        ("1S 1H/2H P", '"2H"', "changed to"),
        ("1H P, S changes his bid to 2S", '"2S"', "no call to change"),
        ("N 1NT, E P, S 2D (5H), W P", '"5H"', "Name its seat"),
        ("refused 1S", '"refused"', "straight after"),
        ("S 1S specified", '"specified"', "specified hearts"),
        ("S 1S 2H", '"2H"', "Name the seat"),
        ("S 1S, all pass", '"all pass"', "Name the seat"),
        ("S 1S accepted, AP, 2H", '"2H"', "Name the seat"),
        ("S 1S refused, N 1C OOT", '"OOT"', "North's turn"),
        ("dealer S, 1H", '"dealer S"', "North was chosen"),
        ("board 2, 1H", '"board 2"', "East the dealer"),
        ("board 0, 1H", '"board 0"', "from 1"),
        ("edition 1997, 1H", '"edition 1997"', "2017 or 2007"),
        ("edition 2007, edition 2017", '"edition 2017"', "Keep one"),
        (" \n", "no auction", "such as"),
    ],
)
def test_a_refusal_quotes_the_place_and_says_what_would_work(text, quote, advice):
    with pytest.raises(ReadError) as refusal:
        read(text, "N")
    assert quote in str(refusal.value)
    assert advice in str(refusal.value)


@pytest.mark.parametrize(
    ("text", "dealer", "message"),
    [
        ("1H P", None, "Who dealt"),
        ("N 1H, E P", None, "Who dealt"),
        ("Board 3, dealer N, 1H", None, "South was chosen"),
        ("1H", "Q", "dealer must be"),
        ("1H", 1, "dealer must be"),
        (b"1H", "N", "must be text"),
        (None, "N", "must be text"),
        pytest.param("P " * 1001, "N", "1,000 calls", id="many calls"),
        pytest.param("P " * 998 + "1H AP", "N", "1,000 calls", id="many calls after all pass"),
        pytest.param("1H" + " " * MAX_FILE_BYTES, "N", "5 MB", id="long"),
    ],
)
def test_bad_arguments(text, dealer, message):
    with pytest.raises(ReadError, match=message):
        read(text, dealer)


def test_a_thousand_calls_are_read():
    assert len(read("P " * 1000, "N")["calls"]) == 1000


@pytest.mark.parametrize(
    ("text", "assumptions"),
    [
        ("dealer N, 1H P", []),
        ("Board 7: 1C P", ["South is taken as the dealer, as on board 7."]),
        ("dealer N, 1H P AP", ['Passes added for "AP": 2.']),
        ("dealer N, 1C! P", ["Alert marks are ignored: they do not make a call artificial."]),
        ("dealer N, 1H P X 2H", ["The call after South's double is taken as West's, not as a correction."]),
        ("dealer N, 1NT 3NT", ["Each bid is taken as the next player's: no passes are filled in."]),
    ],
)
def test_assumptions_are_stated(text, assumptions):
    assert interpret(text).assumptions == tuple(assumptions)
