"""Calls beyond the bounds of the auction: above seven (Law 38), or after the final pass (Law 39)."""

from dataclasses import replace

from rulecore.auction import result
from rulecore.calls import PASS
from rulecore.engine import pending
from rulecore.engine.early import called_since
from rulecore.engine.edition import Branch
from rulecore.engine.state import State
from rulecore.engine.vocabulary import Situation
from rulecore.record import Entry


def above_seven(state: State, entry: Entry) -> None:
    branch, recourse = state.edition.decide("above-seven", {}), state.edition.decide("recourse", {})
    in_turn, changed = entry.seat is state.turn, state.turn is entry.seat.lho and bool(state.standing)
    owed = pending.owed(state, entry.seat)
    if not in_turn or state.duty(entry.seat) or owed:
        state.unsettled["above-seven-too"] = branch.number
    if owed and owed.branch.moment == "insufficient":  # No correction is left to choose.
        lapsed = state.reading("above-seven-too", branch.number, information="unauthorized", lead="restricted")
        state.impose(replace(owed, branch=lapsed, waits=False), entry)
    spared = called_since(state, entry, recourse.number, None)
    if spared:
        state.unsettled["cancelled-information"] = recourse.number
    state.withdraw(entry, branch if spared else Branch(branch.clauses + recourse.clauses), back=changed)
    state.cite(recourse)
    state.note("unplayable", entry, state.edition.roles.get("unplayable", branch.number), lasts=spared)
    state.note("above-seven" if in_turn else "above-seven-out-of-turn", entry, branch.number)
    state.voiding = True


def late_call(state: State, entry: Entry) -> None:
    _, declarer = result(state.standing)
    known: Situation = {"call": entry.call.kind, "defender": declarer is not None and declarer.opposes(entry.seat)}
    clause = state.edition.roles.get("late-cancelled", state.edition.roles["late-call"])
    branch = state.edition.decide("late-call", known, lambda _: called_since(state, entry, clause, True))
    for number in (state.edition.roles["late-call"], clause):
        state.laws.setdefault(number, None)
    if entry.call is not PASS:
        if entry.seat is state.standing[-1].seat:
            state.unsettled["final-pass-changed"] = clause
        if any(offence.branch.moment == "late-call" and offence.branch.effects for offence in state.offences.values()):
            state.unsettled["several-late"] = clause
        if declarer and not branch.effects:
            branch = state.reading("cancelled-information", branch.number, information="unauthorized")
    said = any(event.what == "late-call" and event.until >= state.reached for event in state.events)
    state.note("late-too" if said else "late-call", entry, clause, lasts=len(state.ahead()))
    state.withdraw(entry, branch)
