"""A short auction for each case, and the engine's ruling on it.

The director has not said which calls were made, so those that a ruling may name are stand-ins: calls that behave like
real ones, but are spoken of as "bid" or "previous call".
"""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, replace
from functools import cached_property

from rulecore.auction import last_bid
from rulecore.calls import BIDS, CALLS, DOUBLE, PASS, Call
from rulecore.engine import Table, load_edition
from rulecore.engine.state import Duty
from rulecore.record import EDITIONS, Entry, Fact, Record
from rulecore.ruling import Ruling
from rulecore.seats import Seat
from rulecore.terms import Must
from rulecore.words.questions import Question
from site_assets.quick.cases import CALL_WORDS, OWN_TURN, Case

EDITION = EDITIONS[0]

_OPENING = CALLS["1C"]
_PREVIOUS = Call("1D", "previous call", "bid", CALLS["1D"].rank)
_LATER = Call("3C", "call", "bid", CALLS["3C"].rank)
LAST_BID = Call("2NT", "last bid", "bid", CALLS["2NT"].rank)  # Anyone may have made it, so nothing may be said of it.
_INTENDED = Call("3D", "intended call", "bid", CALLS["3D"].rank)
STAND_INS = {
    "pass": PASS,
    "bid": Call("2C", CALL_WORDS["bid"], "bid", CALLS["2C"].rank),
    "double": Call("XX", CALL_WORDS["double"], "double"),
}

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
        for _ in before:
            dealer = dealer.rho
        sample, seat = cls(case, dealer), dealer
        for call in before:
            sample, seat = sample.then(seat, call), seat.lho
        for step in ((case.seat, STAND_INS[case.call], _facts(case)), *_after(case)):
            sample = sample.then(*step)
        return sample

    @cached_property
    def ruling(self) -> Ruling:
        edition, case = load_edition(EDITION), self.case
        table = Table(edition, self.dealer)
        # An earlier ruling is present only as its duty to pass, so that nothing is said of how it arose.
        if bound := _bound(case):
            table.replay(self.entries[: len(_before(case)) - (case.turn == "lho-again")])
            must = "pass-throughout" if "throughout" in case.circumstances else "pass-once"
            table.duties = (Duty(bound, Must(must), None, edition.decide("breach", {"called_over": True}).number, -1),)
        table.replay(self.entries[len(table.standing) :])
        return Ruling(Record(EDITION, self.dealer, self.entries), table)

    def then(self, seat: Seat, call: Call, facts: Mapping[str, Fact] | None = None) -> Sample:
        return replace(self, entries=(*self.entries, Entry(len(self.entries), seat, call, facts or {})))

    def bid(self, word: str) -> Sample:
        """After a sufficient bid, spoken of as `word`, by the player whose turn it is."""
        last = last_bid(self.ruling.table.standing)
        return self.then(
            self.ruling.table.turn, replace(BIDS[last.call.rank if last else 0], word=word, denomination="")
        )

    def answer(self, question: Question, value: Fact) -> Sample:
        entries = list(self.entries)
        entries[question.call] = entries[question.call].with_fact(question.fact, value)
        return replace(self, entries=tuple(entries))


def _bound(case: Case) -> Seat | None:
    if "rho-must-pass" in case.circumstances:
        return case.seat.rho
    return case.seat if "barred" in case.circumstances else None


def _before(case: Case) -> list[Call]:
    """The calls in rotation that lead up to the call out of turn."""
    has = set(case.circumstances)
    if case.turn == "lho-first":
        return []
    if case.turn == OWN_TURN:
        return [LAST_BID, DOUBLE]
    # The stand-in for a double is admissible where a redouble is.
    start = [_OPENING, DOUBLE] if case.call == "double" and "inadmissible" not in has else []
    if case.turn == "lho-again":
        return [*start, PASS if "barred" in has else _PREVIOUS]
    if has & {"slip", "misinformed"}:
        return [*start, _PREVIOUS, replace(_LATER, word="later call")]
    actions = start or [PASS if "no-bid" in has else _LATER if "insufficient" in has else _OPENING]
    if has & {"third-pass", "last-turn"}:
        return [*actions, PASS, PASS]
    if has & {"second-pass", "last-turns"} or (start and case.turn == "rho"):
        return [*actions, PASS]
    return actions


def _facts(case: Case) -> dict[str, Fact]:
    has = case.circumstances
    facts: dict[str, Fact] = {"unintended": "slip" in has, "misinformed": "misinformed" in has}
    if case.call == "pass":
        facts |= {"artificial": "artificial" in has, "over_artificial": "over-artificial" in has}
    if "rho-called" in has:
        facts["response"] = "own-turn"
    if "lho-called" in has and case.turn == "lho-again":
        facts["response"] = "accepted"
    return facts


def _after(case: Case) -> list[_Step]:
    """The call, if any, that came before the ruling."""
    seat, has = case.seat, case.circumstances
    if "unintended" in has:
        return [(seat, _INTENDED, {"unintended": True})]
    if "replaced" in has:
        return [(seat, replace(_LATER, word="new bid"), {"before_ruling": True, "unintended": False})]
    if has == ("lho-called",) and case.turn == "lho-first" and case.call != "double":
        return [(seat.lho, _LATER, {})]  # The engine asks what LHO meant by it.
    calls = {
        "lho-called": (seat.lho, _LATER),
        "lho-acted": (seat.lho, _LATER),
        "lho-passed": (seat.lho, PASS),
        "next-pass": (seat.lho, PASS),
        "rho-called": (seat.rho, _LATER),
        "partner-called": (seat.partner, _LATER),
    }
    made = [calls[name] for name in has if name in calls]
    return [(caller, call, {"before_ruling": True}) for caller, call in made[-1:]]
