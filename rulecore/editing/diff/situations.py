"""Every situation, ruled under two editions at once.

Each opening below is an irregularity by East. From it the walk tries every answer to each question that either edition
asks, each kind of call by RHO and by the offender, and then ends the auction with East defending.
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cache
from itertools import product
from typing import Any

from rulecore.auction import last_bid, three_passes
from rulecore.calls import BIDS, DOUBLE, PASS, Call
from rulecore.editing.drafts import published
from rulecore.engine import Table
from rulecore.engine.edition import Edition
from rulecore.engine.state import Need, Offence
from rulecore.engine.vocabulary import MOMENTS, Situation
from rulecore.examples import example
from rulecore.reading import read
from rulecore.record import EDITIONS, SUIT_FACTS, CardEntry, Entry, Fact, Record
from rulecore.ruling import Ruling
from rulecore.seats import Seat
from rulecore.terms import Moment

OFFENDER = Seat.EAST

# The laws around 30 to 32, by moment. A duty to pass is reached in two ways, in case a draft closes one of them.
_AROUND = {
    "change": ("dealer E, E 1H, E 1S not correcting a slip",),
    "slip": ("dealer E, E 1H, E 1S correcting a slip",),
    "call-over-slip": ("dealer E, E 1H, S 2C, E 1S correcting a slip",),
    "three-passes": ("dealer S, S 1C, W P, E P accepted, S P", "dealer E, E 1H, S P, W P, E P"),
    "inadmissible": (
        "dealer E, E X",
        "dealer N, E X",
        "dealer E, E X, S 1C before ruling",
        "dealer N, E X, S 1C before ruling",
    ),
    "rho-must-pass": ("dealer N, E P not artificial refused, N 1C, S 1S", "dealer W, W X, W P, N 1C, S 1S"),
    "breach": (
        "dealer N, E P not artificial refused, N 1C, E 1H",
        "dealer N, E P not artificial refused, N 1C, E 1H, S 1S before ruling",
        "dealer W, W X, W P, N 1C, E 1H",
        "dealer W, W X, W P, N 1C, E 1H, S 1S before ruling",
    ),
    "insufficient": ("dealer N, N 1S, E 1H",),
    "correction": tuple(f"dealer N, N 1S, E 1H refused, E {call}" for call in ("2H", "X", "1D")),
    "premature": ("dealer N, N 1S, E 1H, E 2H before ruling not correcting a slip",),
    "misinformed": ("dealer N, N 1S, E P, E 2H misinformed",),
    "call-over-misinformed": ("dealer N, N 1S, E P, S 3C, E 2H misinformed",),
    "above-seven": ("dealer E, E 8C", "dealer E, E 8C, S 1C before ruling"),
    "late-call": tuple(
        f"dealer {dealer}, 1S P P P, E {call}{over}"
        for dealer in "NE"
        for call in ("2H", "X", "P")
        for over in ("", ", S P before ruling")
    ),
}


def _with_cards() -> Iterator[list[dict[str, Any]]]:
    """North opens 1NT and a card is faced, at once or after the final pass."""
    bid: dict[str, Any] = {"seat": "N", "call": "1NT"}
    contract: list[dict[str, Any]] = [bid, *({"seat": seat, "call": "P"} for seat in "ESW")]
    ways: list[dict[str, Any]] = [{"shows": ["S4"]}, {"shows": ["SK"]}, {"leads": "S4"}, {"shows": ["S4", "S3"]}]
    for seat, faced in product("EN", ways):
        yield [bid, {"seat": seat, **faced}]
        yield [*contract, {"seat": seat, **faced}]
    for cards, choice in product((["SK"], ["S4", "S3"], ["S4", "H3"]), ("require-S", "forbid-S", "free")):
        yield [*contract, {"seat": "W", "shows": cards, "choice": choice}]
    for told, seen, response in product((False, True), (False, True), ("accepted", "dummy", "free")):
        yield [*contract, {"seat": "W", "leads": "S4", "told_to_lead": told, "dummy_seen": seen, "response": response}]
    yield [*contract, {"seat": "E", "leads": "H4"}, {"seat": "W", "leads": "S4"}]


@dataclass(frozen=True, eq=False)
class Opening:
    """An irregularity. `offence` is its situation, if it is a call out of rotation under Laws 30 to 32."""

    record: Record
    offence: Situation | None = None


@cache
def openings() -> tuple[Opening, ...]:
    around = (Opening(Record.parse(read(text))) for texts in _AROUND.values() for text in texts)
    names = MOMENTS["cancelled"].conditions
    routes = published(EDITIONS[0]).edition.routes
    offences = dict.fromkeys(tuple(route.situation[name] for name in names) for route in routes)
    situations = (dict(zip(names, values, strict=True)) for values in offences)
    # Of two auctions of one length the earlier is shown, so the everyday ones come first.
    out_of_rotation = map(_out_of_rotation, sorted(situations, key=lambda situation: situation["artificial"]))
    return (
        *around,
        *out_of_rotation,
        *(Opening(Record.parse({"dealer": "N", "calls": each})) for each in _with_cards()),
    )


def _out_of_rotation(offence: Situation) -> Opening:
    record = example(offence, OFFENDER)
    del record["calls"][-1]["response"]
    return Opening(Record.parse(record), offence)


def walk(opening: Opening, old: Edition, new: Edition) -> Iterator[tuple[Ruling, Ruling]]:
    """The two rulings at each point that follows from an opening, where neither waits for a fact."""

    def onward(record: Record, calls: int) -> Iterator[tuple[Ruling, Ruling]]:
        before = Table(old, record.dealer).replay(record.entries)
        after = before if before.question else Table(new, record.dealer).replay(record.entries)
        if need := after.question:
            for answer in _answers(need):
                yield from onward(record.with_fact(need.entry.index, need.fact, answer), calls)
            return
        yield Ruling(record, before), Ruling(record, after)
        if calls and _course(before) == _course(after) and not before.over:
            for more in _continuations(record, before, after):
                yield from onward(replace(record, entries=record.entries + more), calls - 1)

    if not (old.has_cards and new.has_cards) and isinstance(opening.record.entries[-1], CardEntry):
        return iter(())
    return onward(opening.record, len(Seat) + 2)


def _course(table: Table) -> tuple[object, ...]:
    """Once two editions disagree on these, no one auction can go on under both."""
    return table.turn, table.over, [(made.seat, made.call) for made in table.standing]


def _answers(need: Need) -> Sequence[Fact]:
    if need.fact in SUIT_FACTS:  # One suit will do for all four.
        named = need.entry.call.denomination
        return ((named,), ()) if named and need.fact == "related" else ((), (named or "H",))
    return need.answers if need.fact == "response" else need.answers[::-1]  # The plainer answer comes first.


def _continuations(record: Record, before: Table, after: Table) -> Iterator[tuple[Entry, ...]]:
    """The next call, in each way that could matter; or, once the offender has had a turn, all the rest."""
    seat, index = before.turn, len(record.entries)
    offence = next(iter(before.waiting or after.waiting), None) or _awaiting_replacement(before)
    if offence is None:
        yield _to_the_end(index, before, after)
        return
    withdrawn = offence.entry
    calls: list[Call] = [PASS]
    if seat is withdrawn.seat.rho:
        calls.append(_cheapest(before.standing, "C", "S"))
        if _either_uses(before, after, Moment.RHO_CALLS, "rho_doubles"):
            calls.append(DOUBLE)
    elif seat is withdrawn.seat:
        calls = [_cheapest(before.standing, "D"), PASS, withdrawn.call]
        if withdrawn.call.denomination and _either_uses(before, after, Moment.REPLACEMENT, "cheapest"):
            calls.insert(0, _cheapest(before.standing, withdrawn.call.denomination))
    allowed = set(before.legal_calls()).intersection(after.legal_calls())
    yield from ((Entry(index, seat, call, {}),) for call in dict.fromkeys(calls) if call in allowed)


def _either_uses(before: Table, after: Table, moment: Moment, condition: str) -> bool:
    return condition in before.edition.conditions_used(moment) | after.edition.conditions_used(moment)


def _awaiting_replacement(table: Table) -> Offence | None:
    offences = (offence for offence in table.offences.values() if offence.entry.seat is OFFENDER)
    return next((offence for offence in offences if table.replacement(offence) is None), None)


def _to_the_end(index: int, before: Table, after: Table) -> tuple[Entry, ...]:
    """Passes, with one bid if North-South need it to win the auction."""
    standing: list[Entry] = list(before.standing)
    seat, start = before.turn, len(standing)
    while not three_passes(standing):
        bid, place = last_bid(standing), index + len(standing) - start
        entry = Entry(place, seat, _cheapest(standing, "C", "S"), {})
        outbids = seat.opposes(OFFENDER) and not (bid and bid.seat.opposes(OFFENDER))
        duties = filter(None, (table.duty(seat) for table in (before, after)))
        if not (outbids and all(duty.allows(entry.call) for duty in duties)):
            entry = Entry(place, seat, PASS, {})
        standing.append(entry)
        seat = seat.lho
    return tuple(standing[start:])


def _cheapest(standing: Sequence[Entry], *denominations: str) -> Call:
    bid = last_bid(standing)
    return next(call for call in BIDS[bid.call.rank if bid else 0 :] if call.denomination in denominations)
