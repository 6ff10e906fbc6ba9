"""Calls that a player was not allowed to make: inadmissible doubles (Law 36), and breaches of a duty (Law 37)."""

from rulecore.auction import inadmissible
from rulecore.calls import PASS
from rulecore.engine import pending, too_low
from rulecore.engine.early import called_over, called_since, unannounced
from rulecore.engine.rotation import overtaken, respond
from rulecore.engine.standing import stand, take_back
from rulecore.engine.state import PASSES, Duty, Made, State
from rulecore.record import Entry


def inadmissible_double(state: State, entry: Entry) -> None:
    in_rotation, owed = entry.seat is state.turn, pending.owed(state, entry.seat)
    if void(state, entry):
        return
    if not in_rotation and not state.lho_call(entry) and overtaken(state, entry):
        respond(state, entry, "own-turn")
    elif not (in_rotation and owed and too_low.rejected(state, owed, entry)):
        branch = state.edition.decide("inadmissible", {"called_over": False, "in_rotation": in_rotation})
        state.note("substitute" if in_rotation else "cancelled", entry, branch.number)
        if in_rotation:
            pending.supersede(state, entry)
        state.withdraw(entry, branch, waits=not in_rotation)


def void(state: State, entry: Entry, on_own_turn: bool | None = None) -> bool:
    """Say that a double is inadmissible. If LHO has called over it, cancel it with every call since."""
    state.note("inadmissible", entry, state.edition.roles["admissible"], lasts=1 if state.lho_call(entry) else 0)
    branch = state.edition.decide("inadmissible", {"called_over": True, "in_rotation": entry.seat is state.turn})
    if called_since(state, entry, branch.number, on_own_turn, presume=False):
        state.withdraw(entry, branch)
        state.cancelled.add(state.take().index)
        state.note("voided", entry, branch.number)
        state.voiding = True
    return state.voiding


def breaks(entry: Entry, duty: Duty) -> bool:
    if duty.must == "not-double":
        return entry.call.kind == "double"
    return entry.call is not (duty.call or PASS)


def barred(state: State, entry: Entry, earlier: Made | None = None) -> bool:
    """Whether a call breaks an announced duty to pass, or would replace the `earlier` pass that fulfilled one."""
    duties = state.duties + (earlier.duties if earlier and earlier.call is PASS else ())
    bars = (duty for duty in duties if duty.seat is entry.seat and duty.must in PASSES)
    return entry.call is not PASS and not all(unannounced(state, entry, duty) for duty in bars)


def breach(state: State, entry: Entry, earlier: Made | None = None) -> None:
    admissible = not inadmissible(state.standing, entry)
    if not admissible and void(state, entry):
        return
    clause = state.number("breach", called_over=True)
    condoned = admissible and called_over(state, entry, clause, entry.facts.get("response") == "accepted")
    branch = state.edition.decide("breach", {"called_over": condoned})
    if admissible and branch.effects["call"] == "stands":
        state.cite(branch)
        state.note("condoned", entry, branch.number, lasts=1)
        if earlier and earlier.call is PASS:
            take_back(state)
        stand(state, entry)
    else:
        state.note("breach" if entry.seat is state.turn else "breach-out-of-turn", entry, branch.number)
        state.withdraw(entry, branch, back=1 if earlier else 0)


def disallowed(state: State, entry: Entry, duty: Duty) -> None:
    """A call in turn that goes against a duty, where Law 37 does not reach. It brings no new duty."""
    point, effects = {
        "repeat": ("not-repeated", {"lead": "unless-comparable"}),
        "not-double": ("forbidden-double", {"lead": "any-suit", "score": "foreseeable"}),
    }.get(duty.must, ("unannounced", {"lead": "restricted"}))
    branch = state.reading(point, duty.clause, information="unauthorized", **effects)
    if called_over(state, entry, duty.clause):
        state.note("called-over", entry, duty.clause, lasts=1)
        stand(state, entry)
    else:
        state.note(point, entry, duty.clause)
        judged = entry if "comparable" in entry.facts else None
        state.withdraw(entry, branch, changed_to=judged, insists=duty.must != "repeat")
