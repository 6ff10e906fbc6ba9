"""A short auction for each case, and the engine's ruling on it.

The director has not said which calls were made, so those that a ruling may name are stand-ins: calls that behave like
real ones, but are spoken of as "bid" or "previous call".
"""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, replace
from functools import cache, cached_property

from rulecore.calls import A_BID, CALLS, DOUBLE, PASS, Call
from rulecore.engine import Duty, Table, load_edition
from rulecore.language import Message, in_context
from rulecore.record import EDITIONS, Entry, Fact, Record
from rulecore.ruling import Ruling
from rulecore.seats import Seat
from rulecore.terms import Moment, Must
from site_assets.quick.cases import OWN_TURN, Also, Case

EDITION = EDITIONS[0]


@dataclass(frozen=True, slots=True, eq=False)
class StandIn(Call):
    name: Message = A_BID.term

    @property
    def term(self) -> Message:
        return self.name


@cache
def stand_in(code: str, name: Message) -> StandIn:
    real = CALLS[code]
    return StandIn(code, str(name), real.kind, real.rank, name=name)


A_CALL = in_context("call", "call | the=the call")
NEW_CALL = in_context("call", "new call | the=the new call")
_PREVIOUS = stand_in("1D", in_context("call", "previous call | the=the previous call"))
_INTENDED = stand_in("3D", in_context("call", "intended call | the=the intended call"))
_LATER = stand_in("4C", A_CALL)
_OPENING = stand_in("1C", A_CALL)
_LAST_BID = stand_in("2NT", A_BID.term)
TOO_LOW = stand_in("1C", NEW_CALL)
_DOUBLING = in_context("call", "double or redouble | the=the double or redouble")
STAND_INS = {"pass": PASS, "bid": stand_in("2C", A_BID.term), "double": stand_in("XX", _DOUBLING)}

_Step = tuple[Seat, Call, Mapping[str, Fact]]


@dataclass(frozen=True)
class Sample:
    """A case's auction, as far as it has gone."""

    case: Case
    dealer: Seat
    entries: tuple[Entry, ...] = ()

    @classmethod
    def of(cls, case: Case) -> Sample:
        before, dealer = _before(case), case.on_turn
        for _earlier in before:
            dealer = dealer.rho
        sample, seat = cls(case, dealer), dealer
        for call in before:
            sample, seat = sample.then(seat, call), seat.lho
        for step in (*_offence(case), *_after(case)):
            sample = sample.then(*step)
        return sample

    @cached_property
    def ruling(self) -> Ruling:
        edition, case = load_edition(EDITION), self.case
        table = Table(edition, self.dealer)
        # An earlier ruling is present only as its duty to pass, so that nothing is said of how it arose.
        if bound := _bound(case):
            table.replay(self.entries[: len(_before(case)) - (1 if case.turn == "lho-again" else 0)])
            must = Must.PASS_THROUGHOUT if Also.THROUGHOUT in case.facts else Must.PASS_ONCE
            clause = edition.decide(Moment.BREACH, {"called_over": True}).number
            table.duties = (Duty(bound, must, None, clause, -1),)
        table.replay(self.entries[len(table.standing) :])
        return Ruling(Record(EDITION, self.dealer, self.entries), table)

    def then(self, seat: Seat, call: Call, facts: Mapping[str, Fact] | None = None) -> Sample:
        return replace(self, entries=(*self.entries, Entry(len(self.entries), seat, call, facts or {})))

    def bid(self, name: Message) -> Sample:
        """After a sufficient bid, spoken of by that name, by the player whose turn it is."""
        table = self.ruling.table
        top = max((made.call.rank for made in table.standing), default=0)
        cheapest = next(call for call in CALLS.values() if call.rank > top)
        return self.then(table.turn, stand_in(cheapest.code, name))

    def undoubled(self) -> Sample:
        """The same auction with a pass for its double, so that the stand-in for a double is inadmissible."""
        entries = (replace(entry, call=PASS) if entry.call is DOUBLE else entry for entry in self.entries)
        return replace(self, entries=tuple(entries))

    def answer(self, value: Fact) -> Sample:
        """After an answer to the question that its ruling asks."""
        need, entries = self.ruling.table.question, list(self.entries)
        assert need
        entries[need.entry.index] = entries[need.entry.index].with_fact(need.fact, value)
        return replace(self, entries=tuple(entries))


def _bound(case: Case) -> Seat | None:
    if Also.RHO_MUST_PASS in case.facts:
        return case.seat.rho
    return case.seat if Also.BARRED in case.facts else None


def _before(case: Case) -> list[Call]:
    """The calls in rotation that lead up to the call out of turn."""
    has = case.facts
    if case.turn == "lho-first":
        return []
    if case.turn == OWN_TURN:
        return [_LAST_BID, DOUBLE]
    # The stand-in for a double is admissible where a redouble is.
    start: list[Call] = [_OPENING, DOUBLE] if case.call == "double" and Also.INADMISSIBLE not in has else []
    if case.turn == "lho-again":
        return [*start, PASS if Also.BARRED in has else _PREVIOUS]
    if has & {Also.SLIP, Also.MISINFORMED}:
        return [*start, _PREVIOUS, _LATER]
    actions = start or [PASS if Also.NO_BID in has else _LAST_BID if Also.INSUFFICIENT in has else _OPENING]
    if has & {Also.THIRD_PASS, Also.LAST_TURN}:
        return [*actions, PASS, PASS]
    if has & {Also.SECOND_PASS, Also.LAST_TURNS} or (start and case.turn == "rho"):
        return [*actions, PASS]
    return actions


def _offence(case: Case) -> list[_Step]:
    call, facts = STAND_INS[case.call], _facts(case)
    if Also.SIMULTANEOUS not in case.facts:
        return [(case.seat, call, facts)]
    # Only the order of the two is ruled on here, so bids that are sure to be legal stand in for both.
    later = stand_in("4C", call.term)
    return [(case.on_turn, stand_in("3C", A_CALL), {}), (case.seat, later, {**facts, "simultaneous": True})]


def _facts(case: Case) -> dict[str, Fact]:
    has = case.facts
    facts: dict[str, Fact] = {"unintended": Also.SLIP in has, "misinformed": Also.MISINFORMED in has}
    if case.call == "pass":
        facts |= {"artificial": Also.ARTIFICIAL in has, "over_artificial": Also.OVER_ARTIFICIAL in has}
    if Also.RHO_CALLED in has:
        facts["response"] = "own-turn"
    if Also.LHO_CALLED in has and case.turn == "lho-again":
        facts["response"] = "accepted"
    return facts


def _after(case: Case) -> list[_Step]:
    """The calls that came before the ruling."""
    seat, has = case.seat, case.facts
    early: dict[str, Fact] = {"before_ruling": True}
    if Also.UNINTENDED in has:
        over_it: list[_Step] = [(seat.lho, _LATER, {})] if Also.LHO_CALLED in has else []
        return [*over_it, (seat, _INTENDED, {"unintended": True})]
    if Also.REPLACED in has:
        return [(seat, stand_in("4C", NEW_CALL), {**early, "unintended": False})]
    if has & {Also.LHO_PASSED, Also.NEXT_PASS}:
        return [(seat.lho, PASS, early)]
    if has & {Also.LHO_CALLED, Also.LHO_ACTED}:
        in_own_turn = case.turn == "lho-first" and case.call != "double" and Also.BARRED not in has
        return [(seat.lho, _LATER, {} if in_own_turn else early)]  # In their own turn, LHO is asked what they meant.
    callers = {Also.RHO_CALLED: seat.rho, Also.PARTNER_CALLED: seat.partner}
    return [(caller, _LATER, early) for fact, caller in callers.items() if fact in has]
