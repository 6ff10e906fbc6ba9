"""Calls made before the director ruled. Players do not stop at an irregularity."""

from dataclasses import replace

from rulecore.auction import inadmissible
from rulecore.calls import PASS
from rulecore.engine.state import Duty, State
from rulecore.record import Entry


def called_over(state: State, entry: Entry, clause: str, on_own_turn: bool | None = True) -> bool:
    """Whether LHO called before the ruling. `on_own_turn` is what to presume if it was LHO's turn; None asks."""
    return _was_early(state, state.lho_call(entry), entry, clause, on_own_turn)


def called_since(state: State, entry: Entry, clause: str, on_own_turn: bool | None, presume: bool = True) -> bool:
    """The same, where other calls may have come between. Unless told not to, `presume` that those were early too."""
    for call in state.ahead():
        if call.seat is entry.seat.lho:
            return _was_early(state, call, entry, clause, on_own_turn)
        lawful = call.facts.get("misinformed") or call.facts.get("unintended")
        if lawful or not call.facts.get("before_ruling", presume and (state.over or call.seat is not state.turn)):
            break
    return False


def _was_early(state: State, lho: Entry | None, entry: Entry, clause: str, on_own_turn: bool | None) -> bool:
    if lho is None:
        return False
    presumed = on_own_turn if lho.seat is state.turn and not state.over else True
    if presumed is None:
        return bool(state.fact("before_ruling", lho, clause, entry))
    given = state.offer("before_ruling", lho, clause, entry)
    return presumed if given is None else bool(given)


def said_late(state: State, call: Entry, entry: Entry, clause: str) -> bool:
    """Whether the record says that a call followed the ruling. Nobody is asked, because it is presumed not to have."""
    return "before_ruling" in call.facts and not state.offer("before_ruling", call, clause, entry)


def overrun(state: State, entry: Entry, clause: str, or_accepted: bool = False) -> bool:
    """Whether further calls out of turn came next, and an opponent called over the last of them."""
    latest = entry
    for call in state.ahead():
        if said_late(state, call, entry, clause):
            break
        if call.seat is latest.seat.lho:
            return latest is not entry
        # A call in turn may have followed a refusal that is not on record, or have overtaken the offence (28B).
        rightful = call.seat is state.turn and (call.seat.opposes(entry.seat) or not call.facts.get("before_ruling"))
        if (
            call.seat is latest.seat
            or rightful
            or call.call.above_seven
            or inadmissible([*state.standing, entry], call)
        ):
            break
        if (response := call.facts.get("response")) and (or_accepted or response != "accepted"):
            return response == "accepted"
        latest = call
    return False


def unannounced(state: State, entry: Entry, duty: Duty) -> bool:
    """Whether a call came before the ruling that imposed a duty, and so cannot be a breach of it."""
    if not 0 <= duty.cause < entry.index:
        return False
    first = duty.cause + (duty.cause in state.cancelled)
    if not all(state.taken[index].facts.get("before_ruling") for index in range(first, entry.index)):
        return False
    return bool(state.offer("before_ruling", entry, duty.clause, state.taken[duty.cause]))


def voided(state: State, entry: Entry) -> bool:
    """Whether a call goes with the irregularity before it. Only the rightful player's is presumed to be new."""
    if not state.voiding:
        return False
    event = state.events[-1]
    presumed, reopened = entry.seat is not state.turn, event.what == "reopened"
    if reopened:  # Law 17 cancels only what ran on from the three passes.
        presumed = presumed and entry.seat is state.taken[entry.index - 1].seat.lho and "response" not in entry.facts
    given = state.offer("before_ruling", entry, event.clause, event.entry)
    state.voiding = presumed if given is None else bool(given)
    if state.voiding:
        state.cancelled.add(entry.index)
        state.events[-1] = replace(event, until=state.reached)
        if reopened and entry.call is not PASS:
            branch = state.reading("bid-after-passes", event.clause, information="unauthorized")
            if not entry.seat.opposes(event.entry.seat):
                state.withdraw(entry, branch)
        elif event.what.startswith("above-seven") and entry.call is not PASS:
            offenders = tuple(seat for seat in (event.entry.seat, event.entry.seat.partner) if seat is not entry.seat)
            branch = state.reading("cancelled-information", event.clause, information="unauthorized")
            state.withdraw(entry, branch, informed=offenders)
    return state.voiding
