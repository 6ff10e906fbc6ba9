"""Cards in a record: the stored shape, and the cards that cannot be."""

import pytest

from rulecore import RecordError
from rulecore.record import Record

STORED = {
    "edition": "2017",
    "dealer": "N",
    "calls": [
        {"seat": "N", "call": "1S", "choice": "free"},
        {"seat": "W", "shows": ["H4", "CT"], "choice": "forbid-HC"},
        {"seat": "W", "leads": "H4", "response": "dummy", "told_to_lead": False, "dummy_seen": True},
    ],
}


def test_a_stored_record_with_cards_opens_whole():
    assert Record.parse(STORED).to_dict() == STORED


@pytest.mark.parametrize(
    ("entry", "message"),
    [
        ({"seat": "E", "shows": ["H1"]}, '"H1" is not a card'),
        ({"seat": "E", "leads": ["SK"]}, "is not a card"),
        ({"seat": "E", "shows": "SK"}, "must be a list of one or more cards"),
        ({"seat": "E", "shows": []}, "must be a list of one or more cards"),
        ({"seat": "E", "shows": ["ST", "ST"]}, "♠10 is named twice"),
        ({"seat": "E", "leads": "CT"}, "West and East cannot both hold ♣10"),
        ({"seat": "W", "shows": [f"S{rank}" for rank in "AKQJT9876543"]}, "West cannot hold more than 13 cards"),
        ({"seat": "E", "leads": "SK", "call": "P"}, 'unknown key "call"'),
        ({"seat": "E", "leads": "SK", "response": "own-turn"}, 'must be "accepted", "dummy"'),
        ({"seat": "E", "shows": ["SK"], "choice": "require-SH"}, 'like "require-S"'),
    ],
)
def test_a_card_that_cannot_be_is_refused(entry, message):
    with pytest.raises(RecordError, match=message):
        Record.parse(STORED).plus(entry)
    with pytest.raises(RecordError, match=message):
        Record.parse({**STORED, "calls": [*STORED["calls"], entry]})
