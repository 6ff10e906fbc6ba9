"""LIN text, handviewer links, and files of several games."""

import pytest

from rulecore.reading import MAX_FILE_BYTES, Game, Unread, decode, interpret, read, write

PBN = """% PBN 2.1

[Event "Teams"]
[Board "1"]
[Dealer "N"]
[Room "Open"]
{A comment

with a blank line and [Board "9"]}
[Auction "N"]
1H =1= Pass
[Note "1:five"]

[Event "#"]
[Board "#"]
[Dealer "#"]
[Room "Closed"]
[Auction "N"]
1S Pass

[Board "2"]
[Dealer "E"]

[Table "6"]
[Board "3"]
[Dealer "S"]
[Auction "S"]
1C Pass
"""
LIN = """vg|Teams,,I,1,3,A,0,B,0|
pn|a,b,c,d|pg||
qx|o1|st||md|3SAK,SQJ,|sv|o|mb|1H!|an|five|nt|ann: hello|pg||
mb|p|pc|s2|
qx|c1|st||md|3SAK,SQJ,|sv|o|mb|1S|mb|p|
qx|o2|md|4SAK,SQJ,|pg||
qx|o3|md|1SAK,SQJ,|ah|Board 3|mb|1C|mb|P|
"""


@pytest.mark.parametrize("text", [PBN, PBN.replace("\n\n[", "\n["), PBN.replace("\n", "\n\n"), LIN])
def test_a_board_is_chosen_from_a_file(text):
    assert write(read(text, board=3)) == "dealer S, S 1C, W pass"
    assert write(read(text, board="1.2")) == "dealer N, N 1S, E pass"
    first = interpret(text, board=1)
    assert write(first.record) == "dealer N, N 1H, E pass"
    assert "2 games on board 1" in first.warnings[0]
    for board, problem in ((None, "There are 3 games"), (2, "no auction for board")):
        with pytest.raises(Unread, match=f"{problem}.* Choose a board: 1, 1.2, 3"):
            read(text, board=board)


def test_the_games_are_listed():
    with pytest.raises(Unread) as refusal:
        read(PBN)
    assert refusal.value.games == (
        Game("1", "Board 1, Open room: 1H Pass"),
        Game("1.2", "Board 1, Closed room: 1S Pass"),
        Game("3", "Board 3, table 6: 1C Pass"),
    )


def test_a_fault_in_one_game_leaves_the_others_readable():
    text = PBN.replace("1S Pass", "1Z Pass")
    assert read(text, board=3)["dealer"] == "S"
    with pytest.raises(Unread, match=r'"1Z" \(line 19'):
        read(text, board="1.2")


def test_typed_boards_are_games_too():
    text = "Board 1: 1H P P P\nBoard 5: 1S"
    assert write(read(text, board=5)) == "dealer N, N 1S"
    with pytest.raises(Unread, match="Choose a board: 1, 5"):
        read(text)
    with pytest.raises(Unread, match="one board at a time"):
        read(text.replace("\n", ", "))
    assert write(read("1H", board=2)) == "dealer E, E 1H"


@pytest.mark.parametrize("board", [0, -1, True, "seven", [1]])
def test_a_bad_board(board):
    with pytest.raises(Unread, match="board must be"):
        read(PBN, board=board)


def test_a_file_at_the_limit_is_read():
    data = (PBN + "\n").encode() * (MAX_FILE_BYTES // (len(PBN) + 1))
    assert write(read(decode(data, MAX_FILE_BYTES), board="3.9000")) == "dealer S, S 1C, W pass"


@pytest.mark.parametrize(
    "text",
    [
        "pn|a,b,c,d|st||md|2SAK,SQJ,|rh||ah|Board 4|sv|b|mb|1N|an|15-17|mb|d|mb|r!|mb|p|pc|h2|",
        "md|2|mb|1ndrp",
        "md|2|ah|Board 4|mb|1n|nt|ann: ah|pg||mb|drp|",
        "ah|Board 4|mb|1NT|mb|X|mb|XX|mb|Pass|",
        "https://www.bridgebase.com/tools/handviewer.html?bbo=y&lin=pn%7Ca%26b%7Cmd%7C2S%7Cmb%7C1N%7Cmb%7Cdrp%7C",
        "https://www.bridgebase.com/tools/handviewer.html?s=SAK&d=w&v=b&a=1N(15%20to%2017)D!RP{odd}",
        "https://www.bridgebase.com/tools/handviewer.html?b=1&a=1ndrp&nn=Ann de Wit&d=w",
        "bridgebase.com/tools/handviewer.html?b=4&amp;a=1nt,x,xx,p?",
    ],
)
def test_lin_and_links(text):
    assert write(read(text)) == "dealer W, W 1NT, N double, E redouble, S pass"


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("https://www.bridgebase.com/tools/handviewer.html?myhand=M-1-2", "nothing is fetched"),
        ("https://www.bridgebase.com/tools/handviewer.html?d=n&a=1hq", "not a call"),
        ("md|1|mb|1H|ub|1|mb|1S|", "taken back"),
        ('[Board "1"]\n\n[Board "2"]', "holds no auction"),
    ],
)
def test_what_holds_no_auction(text, message):
    with pytest.raises(Unread, match=message):
        read(text)


def test_a_game_with_no_board_or_deal_is_on_the_board_before_it():
    tables = '[Board "{0}"]\n[Deal "?"]\n[Auction "N"]\n{0}C AP\n\n[Result "7"]\n[Auction "N"]\n{0}D AP\n\n'
    text = "".join(map(tables.format, (1, 2, 3)))
    opened = [read(text, board=board)["calls"][0]["call"] for board in ("1", "1.2", "2", "2.2", "3", "3.2")]
    assert opened == ["1C", "1D", "2C", "2D", "3C", "3D"]


LINK = "https://www.bridgebase.com/tools/handviewer.html?d=e&a=1h"


@pytest.mark.parametrize(
    "game",
    [
        LINK,
        "[hv=s=sak&d=e&a=1h]133|100[/hv]",
        "md|4|mb|1H|",
        '[Dealer "E"]\n[Auction "E"]\n1H\n[Play "S"]\nSA S2',
    ],
)
@pytest.mark.parametrize("layout", ["{words}\n{game}", "{game}\n\n{words}"])
def test_words_around_a_game_are_shown_as_skipped(game, layout):
    reading = interpret(layout.format(words="North passed first", game=game))
    assert write(reading.record) == "dealer E, E 1H"
    assert reading.skipped == ("North passed first",)
    assert "North passed first" in reading.warnings[0]


def test_a_pbn_comment_outside_the_auction_is_shown_if_it_tells_of_a_call():
    text = '{A dull board}\n{The first pass was cancelled}\n[Auction "E"]\n1H'
    assert interpret(text).skipped == ("{The first pass was cancelled}",)


def test_each_link_is_a_game():
    assert write(read(f"{LINK} or {LINK}1s", board=2)) == "dealer E, E 1H, S 1S"


def test_another_address_is_only_a_title():
    assert interpret("Results at www.example.org\ndealer E, 1H").skipped == ("Results at www.example.org",)
