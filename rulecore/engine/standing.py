"""Letting a call stand, or taking one back, with all that follows from it."""

from dataclasses import replace

from rulecore.auction import three_passes
from rulecore.engine import pending
from rulecore.engine.state import Made, State
from rulecore.record import Entry


def stand(state: State, entry: Entry, implied: bool = False, overcalled: bool = False) -> None:
    """Add a call to the auction. A third pass does not end it if LHO has already `overcalled`."""
    corrected = pending.correct(state, entry)
    seat, skipped = entry.seat, []
    while state.turn is not seat:
        skipped.append(state.turn)
        state.turn = state.turn.lho
    first = skipped[0] if skipped else None
    made = Made(entry.index, seat, entry.call, entry.facts, first, implied, state.duties, state.waiting)
    state.standing.append(made)
    state.duties = tuple(
        duty
        for duty in state.duties
        if duty.must == "pass-throughout" or not (duty.seat is seat or (duty.must == "repeat" and duty.seat in skipped))
    )
    state.turn = seat.lho
    ended = three_passes(state.standing) and not overcalled
    if ended and reopens(state, state.standing[-3:]):
        reopen(state)
        return
    state.over = ended
    pending.move_on(state, made, skipped, ended, corrected)


def take_back(state: State) -> Made:
    """Remove the last standing call, and restore the duties, the rulings and the turn that it found."""
    made = state.standing.pop()
    since = (duty for duty in state.duties if duty.cause != made.index and duty not in made.duties)
    state.duties = (*made.duties, *since)
    state.laws = {number: cause for number, cause in state.laws.items() if cause != made.index}
    state.turn, state.over = made.skipped or made.seat, False
    if not made.implied:
        state.cancelled.add(made.index)
    for offence in made.waiting:
        now = state.offences.get(offence.entry.index)
        if not (now and now.waits and now.branch is offence.branch):
            state.unsettled["tangle"] = offence.branch.number
        state.offences[offence.entry.index] = offence
    for index, offence in state.offences.items():
        if offence.place > len(state.standing):
            state.offences[index] = replace(offence, place=len(state.standing))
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
    if state.waiting:
        state.unsettled["tangle"] = branch.number
    for made in offenders:
        state.withdraw(made, branch)
    state.note("reopened", first, branch.number)
    state.voiding = True
