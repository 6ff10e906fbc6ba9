"""Letting a call stand, or taking one back, with all that follows from it."""

from dataclasses import replace

from rulecore.auction import inadmissible, insufficient, three_passes
from rulecore.calls import PASS
from rulecore.engine.edition import Branch
from rulecore.engine.state import Made, Offence, State
from rulecore.record import Entry


def stand(state: State, entry: Entry, implied: bool = False, overcalled: bool = False) -> None:
    """Add a call to the auction. A third pass does not end it if LHO has already `overcalled`."""
    seat, waiting = entry.seat, state.waiting
    discharged = tuple(duty for duty in state.duties if duty.seat is seat and duty.must != "pass-throughout")
    skipped = None if seat is state.turn else state.turn
    state.standing.append(Made(entry.index, seat, entry.call, entry.facts, skipped, implied, discharged, waiting))
    state.duties = tuple(duty for duty in state.duties if duty not in discharged)
    state.turn = seat.lho
    ended = three_passes(state.standing) and not overcalled
    reopened = ended and reopens(state, state.standing[-3:])
    state.over = ended and not reopened
    if waiting and seat is waiting.entry.seat:
        _offender_calls(state, waiting, entry)
    elif waiting and not ended:
        _another_calls(state, waiting, entry)
    if reopened:
        reopen(state)
    if state.over:
        state.duties = ()
        if state.waiting:
            state.unsettled["ended-early"] = state.waiting.branch.number


def take_back(state: State) -> Made:
    """Remove the last standing call, and restore the duties, the clauses and the turn that it found."""
    made = state.standing.pop()
    state.duties = tuple(duty for duty in state.duties if duty.cause != made.index) + made.discharged
    state.laws = {number: cause for number, cause in state.laws.items() if cause != made.index}
    state.turn = made.skipped or made.seat
    if not made.implied:
        state.cancelled.add(made.index)
    if made.waiting:
        if state.waiting and state.waiting.entry is not made.waiting.entry:
            raise state.stop("tangle", made, made.waiting.branch.number)
        state.waiting = state.offences[made.waiting.entry.index] = made.waiting
    return made


def reopens(state: State, passes: list[Made]) -> bool:
    """Whether the auction would stay open if these were among its last three passes."""
    return any(made.skipped for made in passes) and passes_cancelled(state)


def passes_cancelled(state: State) -> bool:
    return state.edition.decide("three-passes", {}).effects["call"] == "cancelled"


def reopen(state: State) -> None:
    """Cancel the passes since a player was skipped, and give that player the turn."""
    branch = state.edition.decide("three-passes", {})
    offenders = [made for made in state.standing[-3:] if made.skipped]
    first = offenders[0]
    if len(offenders) > 1 or first.skipped is not first.seat.rho:
        state.unsettled["two-skipped"] = branch.number
    while take_back(state) is not first:
        pass
    for made in offenders:
        state.withdraw(made, branch)
    state.note("reopened", first, branch.number)
    if state.waiting:
        raise state.stop("tangle", first, branch.number)


def _another_calls(state: State, offence: Offence, entry: Entry) -> None:
    withdrawn = offence.entry
    if offence.branch.effects.get("next") == "rho-calls" and entry.seat is withdrawn.seat.rho:
        rho = "passes" if entry.call is PASS else "acts"
        branch = state.edition.decide("rho-calls", {**offence.situation, "rho": rho})
        state.waiting = _move_on(state, offence, branch, entry)
        if branch.effects.get("offender") == "repeat" and insufficient(state.standing, withdrawn):
            state.unsettled["repeat-insufficient"] = branch.number
    elif offence.branch.clauses[0].at == "inadmissible" and not inadmissible(state.standing, withdrawn):
        state.unsettled["double-timing"] = offence.branch.number


def _offender_calls(state: State, offence: Offence, entry: Entry) -> None:
    state.waiting = None
    moment, clause = offence.branch.effects.get("next"), offence.branch.source("next")
    if moment == "rho-calls":
        raise state.stop("tangle", entry, clause)
    if moment == "replacement":
        state.laws.setdefault(clause, None)
        branch = state.edition.decide(
            moment, offence.situation, lambda name: bool(state.fact(name, entry, clause, offence.entry))
        )
        _move_on(state, offence, branch, entry)
        state.note("replaced" if set(branch.effects) - {"score"} else "put-right", entry, branch.number, offence.entry)
    elif offence.branch.effects.get("information") == "until-repeated" and entry.call is offence.entry.call:
        state.note("counted" if state.standing[-1].implied else "repeated", entry, offence.branch.number)


def _move_on(state: State, offence: Offence, branch: Branch, cause: Entry) -> Offence:
    offence = replace(offence, branch=branch)
    state.impose(offence, cause)
    return offence
