"""Two calls made at the same moment (Law 33). The second of the two in the record bears the fact."""

from rulecore.engine.state import State
from rulecore.record import Entry
from rulecore.terms import EventKind, Topic


def earlier_of_pair(state: State, entry: Entry) -> Entry:
    """The call to rule on now: this one, unless the player whose turn it was called at the same moment."""
    second = state.following
    if second is None or state.over or second.index != entry.index + 1 or second.seat is entry.seat:
        return entry
    if second.seat is state.turn:
        might_be = entry.facts.get("response") != "refused" and second.facts.get("before_ruling") is not False
    elif entry.seat is state.turn:
        might_be = False  # They are ruled in this order anyway, so the fact is not offered.
    else:
        return entry
    if not (might_be or "simultaneous" in second.facts):
        return entry
    clause = state.edition.roles.get("simultaneous", state.edition.roles["rotation"])
    if not state.offer(Topic.SIMULTANEOUS, second, clause, entry):
        return entry
    state.laws.setdefault(clause, None)
    if entry.seat is state.turn:
        state.note(EventKind.SIMULTANEOUS, second, clause, entry, lasts=1)
        return entry
    state.take_before(entry)
    state.note(EventKind.SIMULTANEOUS, entry, clause, second)
    return second


def does_not_accept(state: State, lho_call: Entry, entry: Entry, clause: str) -> bool:
    """Whether LHO called at the same moment as an irregular call, and so has still to choose."""
    if "simultaneous" not in lho_call.facts or lho_call.index != entry.index + 1:
        return False
    if not state.offer(Topic.SIMULTANEOUS, lho_call, state.edition.roles.get("simultaneous", clause), entry):
        return False
    state.unsettled["simultaneous-acceptance"] = clause
    return True
