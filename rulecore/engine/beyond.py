"""Calls beyond the bounds of the auction: above seven (Law 38), or after the final pass (Law 39)."""

from rulecore.auction import result
from rulecore.calls import PASS
from rulecore.engine import pending
from rulecore.engine.early import called_over
from rulecore.engine.edition import Branch
from rulecore.engine.state import State
from rulecore.engine.vocabulary import Situation
from rulecore.record import Entry


def above_seven(state: State, entry: Entry) -> None:
    branch, recourse = state.edition.decide("above-seven", {}), state.edition.decide("recourse", {})
    in_turn, changed = entry.seat is state.turn, state.turn is entry.seat.lho and bool(state.standing)
    if not in_turn or state.duty(entry.seat) or pending.owed(state, entry.seat):
        state.unsettled["above-seven-too"] = branch.number
    spared = called_over(state, entry, recourse.number, None)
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
    branch = state.edition.decide("late-call", known, lambda _: called_over(state, entry, clause))
    for number in (state.edition.roles["late-call"], clause):
        state.laws.setdefault(number, None)
    if entry.call is not PASS:
        if entry.seat is state.standing[-1].seat:
            state.unsettled["final-pass-changed"] = clause
        if any(offence.branch.moment == "late-call" and offence.branch.effects for offence in state.offences.values()):
            state.unsettled["several-late"] = clause
        if declarer and not branch.effects:
            branch = state.reading("cancelled-information", branch.number, information="unauthorized")
    state.note("late-call", entry, clause, lasts=len(state.ahead()))
    state.withdraw(entry, branch)
