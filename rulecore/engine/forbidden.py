"""Calls that a player was not allowed to make: inadmissible doubles (Law 36), and breaches of a duty (Law 37)."""

from dataclasses import replace

from rulecore.auction import inadmissible
from rulecore.calls import PASS
from rulecore.engine.edition import Branch
from rulecore.engine.rotation import overtaken, respond
from rulecore.engine.standing import stand, take_back
from rulecore.engine.state import PASSES, Duty, Made, State
from rulecore.record import Entry


def inadmissible_double(state: State, entry: Entry) -> None:
    in_rotation = entry.seat is state.turn
    state.note("inadmissible", entry, state.edition.roles["admissible"], lasts=1 if state.lho_call(entry) else 0)
    if called_over(state, entry, "inadmissible", None):
        void(state, entry)
    elif not in_rotation and not state.lho_call(entry) and overtaken(state, entry):
        respond(state, entry, "own-turn")
    else:
        branch = state.edition.decide("inadmissible", {"called_over": False, "in_rotation": in_rotation})
        state.note("substitute" if in_rotation else "cancelled", entry, branch.number)
        offence = state.withdraw(entry, branch)
        if not in_rotation:
            state.waiting = offence


def void(state: State, entry: Entry) -> None:
    """Cancel an inadmissible double together with LHO's call over it. `voided` takes the calls after that."""
    branch = state.edition.decide("inadmissible", {"called_over": True, "in_rotation": entry.seat is state.turn})
    state.withdraw(entry, branch)
    state.cancelled.add(state.take().index)
    state.note("voided", entry, branch.number)
    state.voiding = True


def voided(state: State, entry: Entry) -> bool:
    """Whether a call is cancelled with the inadmissible double before it."""
    if state.voiding:
        event = state.events[-1]
        if entry.seat is state.turn and not state.offer("before_ruling", entry, event.clause, event.entry):
            state.voiding = False
        else:
            state.cancelled.add(entry.index)
            state.events[-1] = replace(event, until=state.reached)
    return state.voiding


def called_over(state: State, entry: Entry, moment: str, on_own_turn: bool | None) -> bool:
    """Whether LHO called before the ruling. `on_own_turn` is what to presume if it was LHO's turn; None asks."""
    lho = state.lho_call(entry)
    if lho is None:
        return False
    clause = state.number(moment, called_over=True, in_rotation=entry.seat is state.turn)
    presumed = on_own_turn if lho.seat is state.turn else True
    if presumed is None:
        return bool(state.fact("before_ruling", lho, clause, entry))
    given = state.offer("before_ruling", lho, clause, entry)
    return presumed if given is None else bool(given)


def barred(state: State, entry: Entry, earlier: Made | None = None) -> bool:
    """Whether a call breaks a duty to pass, or would replace the `earlier` pass that fulfilled one."""
    duties = state.duties + (earlier.discharged if earlier and earlier.call is PASS else ())
    return entry.call is not PASS and any(duty.seat is entry.seat and duty.must in PASSES for duty in duties)


def breach(state: State, entry: Entry, earlier: Made | None = None) -> None:
    admissible = not inadmissible(state.standing, entry)
    if not admissible and called_over(state, entry, "inadmissible", None):
        state.note("inadmissible", entry, state.edition.roles["admissible"], lasts=1)
        void(state, entry)
        return
    condoned = admissible and called_over(state, entry, "breach", entry.facts.get("response") == "accepted")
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


def not_repeated(state: State, entry: Entry, duty: Duty) -> None:
    """No clause covers this, so the other call is unauthorized information and no more."""
    state.unsettled["not-repeated"] = duty.clause
    state.note("not-repeated", entry, duty.clause)
    state.withdraw(entry, Branch((replace(state.edition.clauses[duty.clause], then={"information": "unauthorized"}),)))
