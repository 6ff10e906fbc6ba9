"""Calls in columns under a seat header."""

import pytest

from rulecore.errors import ReadError
from rulecore.reading import interpret, read, write


@pytest.mark.parametrize(
    "text",
    [
        "W    N    E    S\n-    1H   P    2H\nP    X",
        "W    N    E    S\n     1H   P    2H\nP    X    ?",
        "W N E S\n- 1H P 2H\nP X",
        "N E S W\n1H P 2H P\nX",
        "N - E - S - W\n1H - P - 2H - P\nX - ?",
        "South  West  North  East\n             1♥️     Pass\n2♥️     Pass  Dbl",
        " West   North   East   South\n         1 H    pass    2 H\n pass     X",
        "West    North   East    South\n—       1H*     (P)     2H\n(P)  X\n\n* five cards",
        "West\tNorth\tEast\tSouth\r\n\t1H\tP\t2H\r\nP\tX\t\t\r\n\t\t\t\r\n",
        "W N E S\n\t1H\tP\t2H\nP\tX",
        "W\t\tN\t\tE\t\tS\n\t\t1H\t\tP\t\t2H\nP\t\tX",
        "| West | North | East | South |\n|:--|:-:|---|--:|\n| | 1H | P | 2H |\n| P | X | | |",
        "| **W** | **N** | **E** | **S** |\n| --- | --- | --- | --- |\n| - | 1H | P | 2H |\nP | X",
        "W | N | E | S\n--+---+---+--\n  | 1H | P | 2H\n| P | X | | |",
        "+---+---+---+---+\n| W | N | E | S |\n+===+===+===+===+\n|   |1H | P |2H |\n| P | X |\n+---+---+---+---+",
        '"West","North","East","South"\n"","1H","P","2H"\n"P","X","",""',
        "Board 1;;;\nW;N;E;S\n;1H;P;2H\nP;X;;",
        "> W   N   E   S\n>     1H  P   2H\n> P   X",
        "West  North (dealer)  East  South\n      1H              P     2H\nP     X",
        "sep=;\nW;N;E;S\n;1H;P;2H\nP;X",
        "```text\nW   N   E   S\n    1H  P   2H\nP   X\n```",
    ],
)
def test_layouts(text):
    assert write(read(text)) == "dealer N, N 1H, E pass, S 2H, W pass, N double"


@pytest.mark.parametrize(
    "text",
    [
        "N   E   S   W\n1H  -   2H",
        "N   E   S   W\n1H      2H",
        "N E S W\n1H - 2H",
        "N E S W\n1H . 2H",
        "N\tE\tS\tW\n1H\t\t2H",
        "|N|E|S|W|\n|1H||2H||",
        'N,E,S,W\n"1H {five, at least}",,2H,',
    ],
)
def test_a_later_blank_is_a_skipped_player(text):
    reading = interpret(text)
    assert write(reading.record) == "dealer N, N 1H, S 2H"
    assert "A blank after the first call is taken as a skipped player, not as a pass." in reading.assumptions


def test_the_first_caller_is_the_dealer_only_if_none_is_given():
    table = "W   N   E   S\n        1H  P"
    assert interpret(table).assumptions == ("East called first, and is taken as the dealer.",)
    assert write(read(table, "N")) == write(read(f"Dealer N\n{table}")) == "dealer N, E 1H, S pass"


def test_a_change_of_call_stays_in_its_cell():
    assert write(read("W N E S\n1S 1H changed to 2H P")) == "dealer W, W 1S, N 1H, N 2H, E pass"


def test_facts_in_cells():
    text = "dealer N\nN|E|S|W\n||1S (OOT, refused)|\n1C|P|1S not comparable|"
    assert write(read(text)) == "dealer N, S 1S refused, N 1C, E pass, S 1S not comparable"


@pytest.mark.parametrize("rows", ["    1H  All pass", "    1H\nAll pass", "    1H  P   P\nP"])
def test_all_pass(rows):
    assert write(read(f"W   N   E   S\n{rows}")) == "dealer N, N 1H, E pass, S pass, W pass"


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("N S E W\n1H P P P", "clockwise"),
        ("West East\n1H 2H", "all four seats"),
        ("West North East South\n1H P 2H\nP P P", 'Cannot read "1H P 2H" .line 2.. The columns are unclear'),
        ("W N E S\n1H P 2H P P", "columns are unclear"),
        ("W N E S\n1H - P - 2H", "columns are unclear"),
        ("W|N|E|S\n1H P||2H", "columns are unclear"),
        ("W\tN\tE\tS\n\t\t\t\t1H", "columns are unclear"),
        ("W         N         E         S\n     1H", "columns are unclear"),
        ("W   N   E   S\n    1H OOT", "Who dealt"),
        ("W     N     E       S\n      1S    1H/2H   P", "changed to"),
        ("W N E S\n- 1NT P 2D (5H)", "columns are unclear"),
        ("W N E S", "no auction"),
    ],
)
def test_unclear_tables_are_refused(text, message):
    with pytest.raises(ReadError, match=message):
        read(text)


@pytest.mark.parametrize(
    "text",
    [
        "Dealer East\nW N E S\n1C P\n1S P",
        "Board 2\nWest    North   East    South\n1C (1)  Pass\n1S      Pass\n(1) Two or more",
        "Dealer East\nW\tN\tE\tS\n1C\tP\n1S\tP",
        "Appeal 3: a slow 1S\nBoard 2 NORTH\nS  K Q 4\nD  9 8\n\nW N E S\nAmy Ben Cat Dan\n- - 1C P\n1S P\nLead: C10",
        "W N E S\nP. Ash D. Birch R. Cedar N. Deal\n- - 1C P\n1S P",
        "West (Amy)  North (Ben)  East (Cat)  South (Dan)\n- - 1C P\n1S P",
        "Round;West;North;East;South\n1;;;1C;P\n2;1S;P;;",
        'West,North,East,South,Notes\n,,1C,P,"slow, it seems"\n1S,P,,,no comment',
        "|W|N|E|S|Notes|\n|-|-|-|-|-|\n|||1C|P|short club|\n|1S|P||||",
        "West  North  East  South  Comment\n             1C    P      slow one\n1S    P                   weak jump",
        "Dealer East\nSeat,Call,Remarks\nE,1C,short club\nS,P,\nW,1S,\nN,P,",
        "Dealer East\nNo;Call;Seat\n1;1C;E\n2;P;S\n3;1S;W\n4;P;N",
    ],
)
def test_tables_as_they_are_published_and_pasted(text):
    assert write(read(text)) == "dealer E, E 1C, S pass, W 1S, N pass"


def test_a_column_of_remarks_may_hold_facts():
    text = 'W,N,E,S,Remarks\n,1H,,2H,"out of turn, refused"\n,,2C,3H,not comparable'
    assert write(read(text, "N")) == "dealer N, N 1H, S 2H refused, E 2C, S 3H not comparable"


def test_a_first_row_that_cannot_be_placed_by_the_dealer_is_a_warning():
    reading = interpret("W N E S\n1NT", "S")
    assert write(reading.record) == "dealer S, W 1NT"
    assert "lost its indent" in reading.warnings[0]


@pytest.mark.parametrize(
    ("rows", "in_doubt"),
    [
        ("-   -   1H  -\n-   1C", True),  # If North dealt, East is the offender.
        ("1NT -   2D", True),
        ("1H  P   2H\nP   P   P", True),  # The first row may belong under North.
        ("-   1H  P   2H\n-   3H", False),
        ("-   1H  P   2H", False),
    ],
)
def test_a_guessed_dealer_is_in_doubt_if_another_would_change_the_offender(rows, in_doubt):
    text = f"W   N   E   S\n{rows}"
    reading = interpret(text)
    assert (reading.dealer_in_doubt, bool(reading.warnings)) == (in_doubt, in_doubt)
    assert not interpret(text, "N").dealer_in_doubt


@pytest.mark.parametrize("rows", [" 1NT\nPass 2C Pass 2S", "1NT\n?"])
def test_the_dealer_starts_a_first_row_that_kept_only_part_of_its_indent(rows):
    assert read(f"West North East South\n{rows}", "S")["calls"][0] == {"seat": "S", "call": "1NT"}
