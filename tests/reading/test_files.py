"""PBN games, JSON records, and the encodings that files come in."""

import json

import pytest

from rulecore.errors import ReadError
from rulecore.reading import MAX_BYTES, decode, interpret, read, write

GAME = """% PBN 2.1
[Event "Club pairs; {Tuesday}"]
[Board "3"]
[Dealer "E"]
[Vulnerable "None"]
{The old record had
[Auction "S"]}
[Auction "E"]
1D =1= Pass $1 1S! {forcing} X? ; too light
2S?! AP
[Note "1:could be \\"short\\""]
[Play "N"]
SA S2 - *
"""


def test_a_whole_game():
    reading = interpret(GAME)
    assert write(reading.record) == "dealer E, E 1D, S pass, W 1S, N double, E 2S, S pass, W pass, N pass"
    assert reading.skipped == ("{forcing}", "; too light", '1:could be \\"short\\"')


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ('[Dealer "S"]\n[Auction "N"]\n- - 1H Pass\n*', "dealer S, S 1H, W pass"),
        ('[Auction "W"]\n- 1H +', "dealer N, N 1H"),
        ("[Dealer “N”] [Auction “N”] 1H Pass - -", "dealer N, N 1H, E pass"),
        ('[Board "2"]\n[Auction "?"]\n1H', "dealer E, E 1H"),
        ('[Auction "N"]\n1H ^S 2H Pass', "dealer N, N 1H, S 2H accepted, W pass"),
        ('[Auction "N"]\n^S ^S 1H X', "dealer N, S 1H accepted, W double"),
        ('[Auction "N"]\n1H ^I 1C Pass', "dealer N, N 1H, E 1C, S pass"),
        ('[Auction "N"]\n', "dealer N"),
        ('[Auction "N"]\n1H 1S ^S ^S 2H', "dealer N, N 1H, E 1S, N 2H not correcting a slip accepted"),
        ('[Event "the \\"Open\\"] {"]\n[Auction "N"]\n1H', "dealer N, N 1H"),
        ('[Auction "N"]\n1H ! X ?? ^S2D', "dealer N, N 1H, E double, W 2D accepted"),
        ('[Auction "N"]\n1H ^I1C', "dealer N, N 1H, E 1C accepted"),
        ('[ Dealer\n"E"\n]\n[Dealer "S"]\n[Auction\n"E"] 1H', "dealer E, E 1H"),
        ('[Site "C:\\"]\n[West "a "b" c"]\n[Auction "E"] 1H\n[Dealer "E"]', "dealer E, E 1H"),
    ],
)
def test_auction_sections(text, expected):
    assert write(read(text)) == expected


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (f"{GAME}\n{GAME}", "Choose a board: 3, 3.2"),
        ('[Dealer "N"]', "no auction"),
        ('[Dealer "N"]\n[Auction "E"]\n1H', "East the dealer, but North"),
        ('[Auction "Q"]\n1H', "N, E, S or W"),
        ('[Auction "N\n1H', "A PBN tag looks like"),
        ('[Auction "N"]\n1H {never closed', "no partner"),
        ('[Auction "N"]\n1H - 2H', '"-" .line 2'),
        ('[Auction "N"]\n1H * 2H', "only end"),
        ('[Auction "N"]\n1H ^S', "A call must follow"),
        ('[Auction "N"]\n^S ^S ^S ^S 1H', "three at most"),
    ],
)
def test_bad_games(text, message):
    with pytest.raises(ReadError, match=message):
        read(text)


def test_a_json_record():
    record = {"dealer": "N", "calls": [{"seat": "S", "call": "1S", "response": "refused", "specified": []}]}
    assert read(json.dumps(record, indent=2)) == record
    assert read(json.dumps({"calls": record["calls"]}), "north") == record
    assert read(json.dumps({**record, "edition": 2007}))["edition"] == "2007"
    typed = {"Dealer": " north ", "calls": [{"seat": "s", "call": "1 s", "response": "Not accepted", "specified": []}]}
    assert read(json.dumps(typed)) == record


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ('{"dealer": "N", "calls": [', "not valid JSON"),
        ('// saved\n{"dealer": "N", "calls": []}', "not valid JSON"),
        ("{'dealer': 'N'}", "not valid JSON"),
        ('{"dealer": "N", "dealer": "S", "calls": []}', "twice"),
        ('{"dealer": "S", "calls": []}', "North was chosen"),
        ('{"dealer": "N", "calls": [{"seat": "N", "call": "0C"}]}', "not a call"),
        ('[{"dealer": "N", "calls": []}]', "must be a mapping"),
        pytest.param('{"calls":' + "[" * 50_000, "nested too deeply", id="deep"),
        pytest.param('{"calls":' + "9" * 50_000 + "}", "must be a list", id="huge number"),
    ],
)
def test_bad_json(text, message):
    with pytest.raises(ReadError, match=message):
        read(text, "N")


@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r"])
@pytest.mark.parametrize(
    ("encoding", "mark"),
    [*((name, mark) for name in ("utf-8", "utf-16-le", "utf-16-be") for mark in ("", "\ufeff")), ("cp1252", "")],
)
def test_encodings(encoding, mark, line_end):
    assert decode(f"{mark}dealer N{line_end}1H – ×".encode(encoding)) == "dealer N\n1H – ×"


def test_a_stray_byte_spoils_only_itself():
    assert decode("1♥ {caf".encode() + b"\xe9 \x92\x81}") == "1♥ {café ’\ufffd}"
    assert decode("×\xa0é – ×".encode("cp1252")) == "×\xa0é – ×"


@pytest.mark.parametrize(
    ("data", "message"),
    [
        (b"PK\3\4\0\0\0\0", "not plain text"),
        (b"\xff\xfe1", "not plain text"),
        pytest.param(b" " * (MAX_BYTES + 1), "100 kB", id="long"),
    ],
)
def test_bytes_that_are_refused(data, message):
    with pytest.raises(ReadError, match=message):
        decode(data)
