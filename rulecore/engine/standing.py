"""Letting a call stand, or taking one back, with all that follows from it."""

from dataclasses import replace

from rulecore.auction import three_passes
from rulecore.calls import PASS
from rulecore.engine import pending
from rulecore.engine.state import Duty, Made, State
from rulecore.record import Entry
from rulecore.seats import Seat
from rulecore.terms import (
    EventKind,
    Fate,
    Moment,
    Must,
)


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
    state.duties = tuple(duty for duty in state.duties if not _ends(duty, seat, skipped))
    state.turn = seat.lho
    ended = entry.call is PASS and three_passes(state.standing) and not overcalled
    if ended and reopens(state, state.standing[-3:]):
        reopen(state)
        return
    state.over = ended
    if made.waiting:
        pending.move_on(state, made, skipped, ended, corrected)


def _ends(duty: Duty, caller: Seat, skipped: list[Seat]) -> bool:
    """A duty for one turn ends with the player's call. A duty to repeat also lapses if the player is skipped."""
    if duty.must == Must.PASS_THROUGHOUT:
        return False
    return duty.seat is caller or (duty.must == Must.REPEAT and duty.seat in skipped)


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
    return state.edition.decide(Moment.THREE_PASSES, {}).fate is Fate.CANCELLED


def reopen(state: State) -> None:
    """Cancel the passes since a player was skipped, and give that player the turn."""
    branch = state.edition.decide(Moment.THREE_PASSES, {})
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
    state.note(EventKind.REOPENED, first, branch.number)
    state.cancels_later_calls = True
