"""A short auction for each case, and the engine's ruling on it.

The director has not said which calls were made, so those that a ruling may name are stand-ins: calls that behave like
real ones, but are spoken of as "bid" or "previous call".
"""

from collections.abc import Mapping
from typing import Any

from rulecore.calls import CALLS, DOUBLE, PASS, Call
from rulecore.engine import Table, load_edition
from rulecore.engine.state import Duty
from rulecore.record import EDITIONS, Entry, Fact, Record
from rulecore.ruling import Ruling
from rulecore.seats import Seat
from site_assets.quick.cases import CALL_WORDS, Case

EDITION = EDITIONS[0]

_OPENING = CALLS["1C"]
_PREVIOUS = Call("1D", "previous call", "bid", CALLS["1D"].rank)
_LATER = Call("3C", "call", "bid", CALLS["3C"].rank)
_INTENDED = Call("3D", "intended call", "bid", CALLS["3D"].rank)
_OFFENDING = {
    "pass": PASS,
    "bid": Call("2C", CALL_WORDS["bid"], "bid", CALLS["2C"].rank),
    "double": Call("XX", CALL_WORDS["double"], "double"),
}

_Step = tuple[Seat, Call, Mapping[str, Fact]]


def ruling(case: Case, answer: Mapping[str, Fact] | None = None) -> dict[str, Any]:
    """The ruling on a case, as `to_dict` gives it. `answer` adds facts to the call out of turn."""
    edition, before = load_edition(EDITION), _before(case)
    dealer = case.on_turn
    for _ in before:
        dealer = dealer.rho
    steps: list[_Step] = []
    seat = dealer
    for call in before:
        steps.append((seat, call, {}))
        seat = seat.lho
    steps += [(case.seat, _OFFENDING[case.call], {**_facts(case), **(answer or {})}), *_after(case)]
    entries = [Entry(index, *step) for index, step in enumerate(steps)]

    # An earlier ruling is present only as its duty to pass, so that nothing is said of how it arose.
    table = Table(edition, dealer)
    if bound := _bound(case):
        table.replay(entries[: len(before) - (case.turn == "lho-again")])
        must = "pass-throughout" if "throughout" in case.circumstances else "pass-once"
        table.duties = (Duty(bound, must, None, edition.decide("breach", {"called_over": True}).number, -1),)
    table.replay(entries[len(table.standing) :])
    return Ruling(Record(EDITION, dealer, tuple(entries)), table).to_dict()


def _bound(case: Case) -> Seat | None:
    if "rho-must-pass" in case.circumstances:
        return case.seat.rho
    return case.seat if "barred" in case.circumstances else None


def _before(case: Case) -> list[Call]:
    """The calls in rotation that lead up to the call out of turn."""
    has = set(case.circumstances)
    if case.turn == "lho-first":
        return []
    # The stand-in for a double is admissible where a redouble is.
    start = [_OPENING, DOUBLE] if case.call == "double" and "inadmissible" not in has else []
    if case.turn == "lho-again":
        return [*start, PASS if "barred" in has else _PREVIOUS]
    if "slip" in has:
        return [*start, _PREVIOUS, _LATER]
    actions = start or [PASS if "no-bid" in has else _LATER if "insufficient" in has else _OPENING]
    if has & {"third-pass", "last-turn"}:
        return [*actions, PASS, PASS]
    if has & {"second-pass", "last-turns"} or (start and case.turn == "rho"):
        return [*actions, PASS]
    return actions


def _facts(case: Case) -> dict[str, Fact]:
    has = case.circumstances
    facts: dict[str, Fact] = {"unintended": "slip" in has}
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
