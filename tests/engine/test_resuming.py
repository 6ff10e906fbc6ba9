"""A long auction that is replayed from near its end comes out as it does from its start."""

import pytest

from rulecore.calls import BIDS
from rulecore.engine import Table, load_edition, part_way, replayed
from rulecore.record import EDITIONS, Record
from tests.engine.tables import tables, unruly


@pytest.mark.parametrize("name", EDITIONS)
def test_at_any_long_table(name):
    edition, resumed = load_edition(name), 0
    for record, chance in tables(name, 20):
        while len(record["calls"]) < 40:
            for _ in unruly(record, chance):
                parsed = Record.parse(record)
                entries, dealer = parsed.entries, parsed.dealer
                resumed += part_way(edition, dealer, entries).reached >= 0
                whole = Table(edition, dealer).replay(entries)
                for _again in range(2):
                    table = replayed(edition, dealer, entries)
                    assert table == whole
                    table.standing.clear()  # What a caller does to its table is its own affair.
    assert resumed > 100


def test_a_change_to_an_early_call_is_not_missed():
    calls = [{"seat": "NESW"[turn % 4], "call": bid.code} for turn, bid in enumerate(BIDS[:30])]
    record, edition = Record.parse({"dealer": "N", "calls": calls}), load_edition("2017")
    assert len(replayed(edition, record.dealer, record.entries).standing) == 30
    changed = Record.parse({"dealer": "N", "calls": [{"seat": "N", "call": "7NT"}, *calls[1:]]})
    assert replayed(edition, changed.dealer, changed.entries) == Table(edition, changed.dealer).replay(changed.entries)
