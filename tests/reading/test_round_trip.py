"""The one-line text that links store, and what holds for any input."""

import json

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from rulecore.calls import CALLS, SUITS
from rulecore.errors import ReadError, RecordError
from rulecore.reading import decode, read, write
from rulecore.reading.notation import notation
from rulecore.record import EDITIONS, RESPONSES, SUIT_FACTS, YES_NO_FACTS, Record

seeded = settings(derandomize=True, database=None, deadline=None, max_examples=200)
seats = st.sampled_from("NESW")
facts = {
    "response": st.sampled_from(RESPONSES),
    **dict.fromkeys(YES_NO_FACTS, st.booleans()),
    **dict.fromkeys(SUIT_FACTS, st.lists(st.sampled_from(SUITS), unique=True)),
}
entries = st.fixed_dictionaries({"seat": seats, "call": st.sampled_from(list(CALLS))}, optional=facts)
records = st.fixed_dictionaries(
    {"dealer": seats, "calls": st.lists(entries, max_size=6)}, optional={"edition": st.just(EDITIONS[1])}
)
pieces = st.one_of(
    st.sampled_from(["1H", "2♠", "3 NT", "P", "X", "AP", "N", "E", "S", "W", "by S", "OOT", "POOT", "^S", "refused"]),
    st.sampled_from([*' \n\t,;|-()[]{}?*+"', "board 3", "dealer N", "W  N  E  S\n", '[Auction "N"]', "specified"]),
    st.sampled_from(["(1)", "\n(1)", "\n*", "²", "\n1.", "word", "W,N,E,S,Notes\n", "Seat,Call\n", "mb|", "\nboard 5"]),
    st.sampled_from(["E shows HK", "W leads SK", "spades forbidden", "W lead free", "(foo)"]),
    st.sampled_from(list(notation().phrases)),
)


# Saved links hold these words. Add to this list, but never change it.
@pytest.mark.parametrize(
    ("words", "fact"),
    [
        ("accepted", {"response": "accepted"}),
        ("refused", {"response": "refused"}),
        ("opponent took own turn", {"response": "own-turn"}),
        ("artificial", {"artificial": True}),
        ("not artificial", {"artificial": False}),
        ("over artificial", {"over_artificial": True}),
        ("not over artificial", {"over_artificial": False}),
        ("correcting a slip", {"unintended": True}),
        ("not correcting a slip", {"unintended": False}),
        ("misinformed", {"misinformed": True}),
        ("not misinformed", {"misinformed": False}),
        ("LHO withdraws", {"lho_withdraws": True}),
        ("LHO does not withdraw", {"lho_withdraws": False}),
        ("before ruling", {"before_ruling": True}),
        ("after ruling", {"before_ruling": False}),
        ("comparable", {"comparable": True}),
        ("not comparable", {"comparable": False}),
        ("same denomination", {"same_denomination": True}),
        ("different denomination", {"same_denomination": False}),
        ("no suit chosen", {"choice": "free"}),
        ("hearts required", {"choice": "require-H"}),
        ("spades and clubs forbidden", {"choice": "forbid-SC"}),
        ("specified clubs and spades", {"specified": ["C", "S"]}),
        ("specified no suit", {"specified": []}),
        ("related to hearts and diamonds", {"related": ["H", "D"]}),
        ("related to no suit", {"related": []}),
    ],
)
def test_the_stored_words_for_facts(words, fact):
    record = {"dealer": "N", "calls": [{"seat": "S", "call": "P", **fact}]}
    assert write(record) == f"dealer N, S pass {words}"
    assert read(f"dealer N, S pass {words}") == record


def test_the_stored_words_for_calls_and_editions():
    calls = [{"seat": seat, "call": call} for seat, call in zip("WNES", ["1NT", "X", "XX", "P"], strict=True)]
    record = {"edition": "2007", "dealer": "W", "calls": calls}
    text = "edition 2007, dealer W, W 1NT, N double, E redouble, S pass"
    assert (write(record), read(text)) == (text, record)
    assert write({"edition": "2017", "dealer": "N", "calls": []}) == "dealer N"


def test_a_bid_above_seven_is_written_like_any_other():
    record = {"dealer": "N", "calls": [{"seat": "N", "call": "8C"}, {"seat": "E", "call": "9NT"}]}
    assert write(record) == "dealer N, N 8C, E 9NT"
    assert read("dealer N, eight clubs 9NT") == record


def test_a_malformed_record_is_not_written():
    with pytest.raises(RecordError):
        write({"dealer": "N"})


@seeded
@given(records)
def test_a_record_survives_text_and_back(record):
    assert read(write(record)) == record


def test_the_longest_record_survives_with_every_fact():
    every = {**dict.fromkeys(YES_NO_FACTS, False), **{name: list(SUITS) for name in SUIT_FACTS}, "response": "own-turn"}
    record = {"dealer": "N", "calls": [{"seat": "NESW"[index % 4], "call": "XX", **every} for index in range(1000)]}
    assert read(write(record)) == read(json.dumps(record, indent=2)) == record


def check_reads_or_refuses(reading):
    try:
        outcome = reading()
    except ReadError as error:
        outcome = str(error)
    if isinstance(outcome, str):
        assert outcome.isprintable()
    else:
        assert Record.parse(read(write(outcome))) == Record.parse(outcome)


@settings(seeded, max_examples=600)
@given(st.text() | st.lists(pieces, max_size=12).map(" ".join), st.none() | seats)
def test_any_text_yields_a_record_or_a_one_line_refusal(text, dealer):
    check_reads_or_refuses(lambda: read(text, dealer))


@seeded
@given(st.binary())
def test_any_bytes_yield_a_record_or_a_one_line_refusal(data):
    check_reads_or_refuses(lambda: read(decode(data), "N"))
