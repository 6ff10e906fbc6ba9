"""Going on from a checkpoint saves steps, and changes no ruling."""

from random import Random

from rulecore.calls import BIDS
from rulecore.engine import Checkpoint, Table
from rulecore.record import Record
from rulecore.ruling import Ruling
from rulecore.seats import Seat


def growing(seed):
    """One long, unruly auction, at each stage of being entered."""
    chance = Random(seed)
    record = Record.parse({"edition": chance.choice(["2017", "2007"]), "dealer": chance.choice("NESW"), "calls": []})
    for count in range(45):
        yield record
        table = Ruling.on(record).table
        if table.over:
            return
        asked = table.question or (chance.random() < 0.1 and table.needs and chance.choice(list(table.needs.values())))
        if asked and asked.answers and chance.random() < 0.9:
            record = record.with_fact(asked.entry.index, asked.fact, chance.choice(list(asked.answers)))
        else:
            seat = table.turn if chance.random() < 0.85 else chance.choice(list(Seat))
            bid = BIDS[min(count * 3 // 4 + chance.randrange(2), 34)].code
            record = record.plus({"seat": seat.value, "call": chance.choice([bid] * 12 + ["P"] * 3 + ["X"])})


def test_every_table_is_the_same_with_a_checkpoint_and_takes_fewer_steps(monkeypatch):
    steps, step = [], Table._step
    monkeypatch.setattr(Table, "_step", lambda table: (steps.append(None), step(table)))
    checkpoint, saved = Checkpoint(), 0
    for record in (record for seed in range(25) for record in growing(seed)):
        steps.clear()
        whole = Ruling.on(record).table
        saved += len(steps)
        steps.clear()
        with checkpoint.in_use():
            assert Ruling.on(record).table == whole, record.to_dict()
        saved -= len(steps)
    assert saved > 1000
