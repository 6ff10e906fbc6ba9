import copy

import pytest

from rulecore import EditionError, RecordError, read, rule


def one_call(**fields):
    return {"dealer": "N", "calls": [{"seat": "N", "call": "P"}, {"seat": "E", "call": "P", **fields}]}


@pytest.mark.parametrize(
    ("record", "message"),
    [
        ("1H P", "must be a mapping"),
        ({"calls": []}, 'no "dealer"'),
        ({"dealer": "North", "calls": []}, 'not "North"'),
        ({"dealer": "N", "calls": "1H"}, "must be a list"),
        ({"dealer": "N", "calls": [], "edition": "1997"}, 'not "1997"'),
        ({"dealer": "N", "calls": [], "board": 3}, 'unknown key "board"'),
        ({"dealer": "N", "calls": [{"seat": "N", "call": "P"}] * 1001}, "the limit is 1,000"),
        (one_call(call="0C"), 'Call 2: "0C" is not a call'),
        (one_call(comparible=True), 'Call 2 has the unknown key "comparible"'),
        (one_call(comparable="no"), "must be true or false"),
        (one_call(response="maybe"), 'not "maybe"'),
        (one_call(specified="H"), "must be a list of suits"),
        (one_call(specified=["NT"]), 'not "NT"'),
    ],
)
def test_a_bad_record_is_refused_with_its_cause(record, message):
    with pytest.raises(RecordError, match=message):
        rule(record)


@pytest.mark.parametrize("edition", ["1997", 2017.5, "../editions/2017"])
def test_an_unknown_edition_is_refused(edition):
    with pytest.raises(EditionError):
        rule(one_call(), edition)


def test_one_record_serves_both_editions_and_is_left_as_it_was():
    record = read("dealer N, E 1S refused, N 2C, E 2S comparable same denomination")
    original = copy.deepcopy(record)
    assert rule(record).to_dict()["duties"] == []
    assert rule(record, "2007").to_dict()["duties"] == [{"seat": "W", "must": "pass-once"}]
    assert record == original


@pytest.mark.parametrize(
    ("calls", "contract", "declarer"),
    [
        ("P P P P", "P", None),
        ("P P P", None, None),
        ("P P P 1C P P", None, None),
        ("1H P 2H P P P", "2H", "N"),
        ("1C 1H 2H P 3H X P P P", "3HX", "S"),
        ("1S X XX P P P", "1SXX", "N"),
        ("P 1NT P P X P P 2C P 2NT P P P", "2NT", "E"),
        ("1D X 1S P P P", "1S", "S"),
    ],
)
def test_a_regular_auction_gives_its_contract_and_declarer(calls, contract, declarer):
    ruling = rule(read(calls, "N")).to_dict()
    assert (ruling["contract"], ruling["declarer"], ruling["laws"]) == (contract, declarer, [])
    assert (ruling["turn"] is None) == (contract is not None)
