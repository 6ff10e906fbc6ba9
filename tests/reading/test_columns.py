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
        ("West North East South\n1H P 2H\nP P P", 'Cannot read "1H P 2H" .line 2.: the columns are unclear'),
        ("W N E S\n1H P 2H P P", "columns are unclear"),
        ("W N E S\n1H - P - 2H", "columns are unclear"),
        ("W|N|E|S\n1H P||2H", "columns are unclear"),
        ("W\tN\tE\tS\n\t\t\t\t1H", "columns are unclear"),
        ("W         N         E         S\n     1H", "columns are unclear"),
        ("W   N   E   S\n    1H OOT", "Who dealt"),
        ("W N E S", "no auction"),
    ],
)
def test_unclear_tables_are_refused(text, message):
    with pytest.raises(ReadError, match=message):
        read(text)
