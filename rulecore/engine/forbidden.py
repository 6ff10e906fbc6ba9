"""Calls that a player was not allowed to make: inadmissible doubles (Law 36), and breaches of a duty (Law 37)."""

from rulecore.auction import inadmissible
from rulecore.calls import PASS
from rulecore.engine import insufficient_bid, pending
from rulecore.engine.before_ruling import came_before_duty, lho_called_over, lho_called_since
from rulecore.engine.rotation import overtaken, respond
from rulecore.engine.standing import stand, take_back
from rulecore.engine.state import PASSES, Duty, Made, State
from rulecore.record import Entry
from rulecore.terms import EventKind, Fate, Moment, Must


def inadmissible_double(state: State, entry: Entry) -> None:
    in_rotation, owed = entry.seat is state.turn, pending.owed(state, entry.seat)
    if cancelled_by_lho_call(state, entry):
        return
    if not in_rotation and not state.lho_call(entry) and overtaken(state, entry):
        respond(state, entry, "own-turn")
    elif not (in_rotation and owed and insufficient_bid.correction_cancelled(state, owed, entry)):
        branch = state.edition.decide(Moment.INADMISSIBLE, {"called_over": False, "in_rotation": in_rotation})
        state.note(EventKind.SUBSTITUTE if in_rotation else EventKind.CANCELLED, entry, branch.number)
        if in_rotation:
            pending.supersede(state, entry)
        state.withdraw(entry, branch, waits=not in_rotation)


def cancelled_by_lho_call(state: State, entry: Entry, on_own_turn: bool | None = None) -> bool:
    """Say that a double is inadmissible. If LHO has called over it, cancel it with every call since."""
    state.note(
        EventKind.INADMISSIBLE, entry, state.edition.roles["admissible"], lasts=1 if state.lho_call(entry) else 0
    )
    branch = state.edition.decide(Moment.INADMISSIBLE, {"called_over": True, "in_rotation": entry.seat is state.turn})
    if lho_called_since(state, entry, branch.number, on_own_turn, presume=False):
        state.withdraw(entry, branch)
        state.cancelled.add(state.take().index)
        state.note(EventKind.VOIDED, entry, branch.number)
        state.cancels_later_calls = True
    return state.cancels_later_calls


def barred(state: State, entry: Entry, earlier: Made | None = None) -> bool:
    """Whether a call breaks an announced duty to pass, or would replace the `earlier` pass that fulfilled one."""
    duties = state.duties + (earlier.duties if earlier and earlier.call is PASS else ())
    if entry.call is PASS or not duties:
        return False
    bars = (duty for duty in duties if duty.seat is entry.seat and duty.must in PASSES)
    return not all(came_before_duty(state, entry, duty) for duty in bars)


def breach(state: State, entry: Entry, earlier: Made | None = None) -> None:
    admissible = not inadmissible(state.standing, entry)
    if not admissible and cancelled_by_lho_call(state, entry):
        return
    clause = state.number(Moment.BREACH, called_over=True)
    condoned = admissible and lho_called_over(state, entry, clause, entry.facts.get("response") == "accepted")
    branch = state.edition.decide(Moment.BREACH, {"called_over": condoned})
    if admissible and branch.fate is Fate.STANDS:
        state.cite(branch)
        state.note(EventKind.CONDONED, entry, branch.number, lasts=1)
        if earlier and earlier.call is PASS:
            take_back(state)
        stand(state, entry)
    else:
        if entry.seat is state.turn:
            state.note(EventKind.BREACH, entry, branch.number, lasts=1 if state.passes_next(entry.seat) else 0)
        else:
            state.note(EventKind.BREACH_OUT_OF_TURN, entry, branch.number)
        state.withdraw(entry, branch, replaced_by=earlier)


def disallowed(state: State, entry: Entry, duty: Duty) -> None:
    """A call in turn that goes against a duty, where Law 37 does not reach. It brings no new duty."""
    if duty.must == Must.REPEAT:
        point, event = "not-repeated", EventKind.NOT_REPEATED
    elif duty.must == Must.NOT_DOUBLE:
        point, event = "forbidden-double", EventKind.FORBIDDEN_DOUBLE
    else:
        point, event = "unannounced", EventKind.UNANNOUNCED
    branch = state.reading(point, duty.clause)
    if lho_called_over(state, entry, duty.clause):
        state.note(EventKind.CALLED_OVER, entry, duty.clause, lasts=1)
        stand(state, entry)
    else:
        state.note(event, entry, duty.clause)
        judged = entry if "comparable" in entry.facts else None
        state.withdraw(entry, branch, changed_to=judged, asks_about_lead=duty.must != Must.REPEAT)
