"""Unruly tables, made from a seed: any calls by any seats, with any answers."""

from random import Random

from rulecore import rule
from rulecore.calls import BIDS
from rulecore.record import LEAD_FACTS

SEATS = "NESW"
CODES = [bid.code for bid in BIDS]


def turned(seat, steps):
    return SEATS[(SEATS.index(seat) + steps) % 4]


def answer(chance, fact):
    if fact == "response":
        return chance.choice(["refused", "refused", "refused", "accepted", "accepted", "own-turn"])
    return chance.choice([[], ["H"], ["S", "C"]]) if fact in ("specified", "related") else chance.random() < 0.35


def settle(record, chance):
    """Answer every question, and yield each ruling on the way. No fact may be asked for twice."""
    while True:
        ruling = rule(record)
        yield ruling
        need = ruling.table.question
        if need is None:
            return
        call = record["calls"][need.entry.index]
        assert need.fact not in call, record
        call[need.fact] = chance.choice(need.options) if need.options else answer(chance, need.fact)


def face(record, chance):
    """Have somebody show or lead cards. Each seat holds few, so that the same ones come up again."""
    seat = chance.choice(SEATS)
    hand = [suit + rank for suit in "SH" for rank in ("AKQJ"[SEATS.index(seat)], "5432"[SEATS.index(seat)])]
    if chance.random() < 0.5:
        entry = {"seat": seat, "shows": chance.sample(hand, chance.choice([1, 1, 2]))}
    else:
        entry = {"seat": seat, "leads": chance.choice(hand)}
        entry |= {fact: True for fact in LEAD_FACTS if chance.random() < 0.1}
    record["calls"].append(entry)


def choose_suits(record, chance):
    """Make each choice that declarer is offered for the lead, and yield each ruling on the way."""
    while True:
        *_, ruling = settle(record, chance)
        yield ruling
        offered = (need for need in ruling.table.needs.values() if need.fact == "choice")
        need = next((need for need in offered if "choice" not in need.entry.facts), None)
        if need is None:
            return
        record["calls"][need.entry.index]["choice"] = chance.choice(need.options)


def unruly(record, chance, cards=False):
    """Add calls to a record, and yield its rulings. Sometimes the players call on before the director has ruled."""
    turn, height = record["dealer"], 0
    for _ in range(chance.randint(2, 14)):
        if cards and chance.random() < 0.2:
            face(record, chance)
        code = chance.choice(["P"] * 7 + ["bid"] * 6 + ["X", "X", "XX"])
        if code == "bid":
            height = max(0, min(34, height + chance.choice([1, 2, 3, 5, 0, 0, -1, -2])))
            code = CODES[height] if chance.random() < 0.96 else "8C"
        call = {"seat": turned(turn, chance.choice([0, 0, 0, 0, 0, 1, 2, 3])), "call": code}
        if chance.random() < 0.2:
            call[chance.choice(["before_ruling"] * 3 + ["misinformed", "unintended", "simultaneous"])] = (
                chance.random() < 0.8
            )
        record["calls"].append(call)
        turn = turned(call["seat"], 1)
        if chance.random() < 0.7:
            for ruling in settle(record, chance):
                yield ruling
            turn = ruling.table.turn.value
    yield from settle(record, chance)


def tables(edition, count):
    for seed in range(count):
        chance = Random(f"{edition} {seed}")
        yield {"edition": edition, "dealer": chance.choice(SEATS), "calls": []}, chance
