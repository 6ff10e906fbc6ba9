"""What holds of any sequence of calls at all."""

import json

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from rulecore import InputError, read, rule, write
from rulecore.calls import CALLS
from rulecore.engine import Table, load_edition
from rulecore.record import FACTS, RESPONSES, SUIT_FACTS, YES_NO_FACTS, Record
from rulecore.report import report

SEATS = "NESW"
BIDS = [code for code, call in CALLS.items() if call.kind == "bid"]
VALUES = {
    **dict.fromkeys(YES_NO_FACTS, st.booleans()),
    **dict.fromkeys(SUIT_FACTS, st.lists(st.sampled_from("SHDC"), unique=True)),
    "response": st.sampled_from(["refused", *RESPONSES]),
}
seeded = settings(derandomize=True, deadline=None, max_examples=300, database=None)


def turned(seat, steps):
    return seat and SEATS[(SEATS.index(seat) + steps) % 4]


@st.composite
def records(draw):
    """A table where most calls are in turn and most questions get an answer, so that rulings run deep."""
    dealer = draw(st.sampled_from(SEATS))
    record = {"edition": draw(st.sampled_from(["2017", "2007"])), "dealer": dealer, "calls": []}
    facts, height = rule(record).facts(), -1
    for _ in range(draw(st.integers(1, 20))):
        seat = turned(facts["turn"] or dealer, draw(st.sampled_from([0, 0, 0, 0, 0, 1, 2, 3])))
        call = draw(st.sampled_from(["P", "P", "P", "P", "bid", "bid", "bid", "X", "XX"]))
        if call == "bid":
            height = max(0, min(34, height + draw(st.sampled_from([1, 2, 3, 1, 2, 3, 0]))))
            call = BIDS[height]
        unasked = draw(st.lists(st.sampled_from(FACTS), max_size=1))
        record["calls"].append({"seat": seat, "call": call, **{name: draw(VALUES[name]) for name in unasked}})
        while (question := (facts := rule(record).facts())["question"]) and draw(st.integers(0, 9)) < 9:
            call = record["calls"][question["call"]]
            assert question["fact"] not in call
            call[question["fact"]] = draw(VALUES[question["fact"]])
    return record


def seats_turned(facts, steps):
    def each(items):
        return sorted(({**item, "seat": turned(item["seat"], steps)} for item in items), key=json.dumps)

    return {
        **facts,
        "turn": turned(facts["turn"], steps),
        "declarer": turned(facts["declarer"], steps),
        "auction": [[turned(seat, steps), call] for seat, call in facts["auction"]],
        "unauthorized_for": sorted(turned(seat, steps) for seat in facts["unauthorized_for"]),
        "duties": each(facts["duties"]),
        "leads": each(facts["leads"]),
    }


@pytest.mark.slow
@seeded
@given(records(), st.integers(1, 3))
def test_rotating_the_seats_rotates_the_ruling(record, steps):
    calls = [{**call, "seat": turned(call["seat"], steps)} for call in record["calls"]]
    rotated = {**record, "dealer": turned(record["dealer"], steps), "calls": calls}
    assert seats_turned(rule(rotated).facts(), 0) == seats_turned(rule(record).facts(), steps)


@pytest.mark.slow
@seeded
@given(records())
def test_every_ruling_has_words_and_every_sentence_a_clause(record):
    ruling = rule(record)
    data = json.loads(json.dumps(ruling.to_dict()))
    assert data["sentences"] or data["question"]
    clauses, unread = load_edition(record["edition"]).clauses, [data]
    while unread:
        item = unread.pop()
        if isinstance(item, dict) and "text" in item:
            assert item["clause"] in clauses
            assert "None" not in item["text"]
        unread += item.values() if isinstance(item, dict) else item if isinstance(item, list) else []
    assert f"Edition: {record['edition']}" in report(ruling)


@pytest.mark.slow
@seeded
@given(records())
def test_a_record_gives_the_same_ruling_after_a_trip_through_text(record):
    assert rule(read(write(record))).to_dict() == rule(record).to_dict()


@pytest.mark.slow
@seeded
@given(records())
def test_the_turn_can_be_followed_call_by_call(record):
    parsed = Record.parse(record)
    table = Table(load_edition(parsed.edition), parsed.dealer)
    for length in range(len(parsed.entries) + 1):
        facts = rule({**record, "calls": record["calls"][:length]}).facts()
        turn = table.turn_after(parsed.entries[:length])
        if not facts["question"]:
            assert turn == facts["turn"]


anything = st.recursive(
    st.none() | st.booleans() | st.integers() | st.floats() | st.text() | st.sampled_from([*SEATS, "P", "1S", "2007"]),
    lambda inner: st.lists(inner, max_size=3) | st.dictionaries(st.text(), inner, max_size=3),
    max_leaves=6,
)
odd_calls = st.fixed_dictionaries(
    {"seat": st.sampled_from(SEATS), "call": st.just("P")}, optional=dict.fromkeys(("seat?", *FACTS), anything)
)
odd_records = st.fixed_dictionaries(
    {"dealer": st.just("N") | anything, "calls": st.lists(odd_calls | anything, max_size=3) | anything},
    optional={"edition": anything},
)


@seeded
@given(anything | odd_records)
def test_any_json_yields_a_ruling_or_our_own_one_line_error(data):
    try:
        outcome = rule(data).to_dict()["edition"]
    except InputError as error:
        outcome = str(error)
    assert len(outcome.splitlines()) == 1
