"""Calls made before the director ruled. Players do not stop at an irregularity."""

from dataclasses import replace

from rulecore.auction import inadmissible
from rulecore.calls import PASS
from rulecore.engine import simultaneous
from rulecore.engine.state import Duty, Event, State
from rulecore.record import CardEntry, Entry
from rulecore.terms import EventKind, Topic


def lho_called_over(state: State, entry: Entry, clause: str, on_own_turn: bool | None = True) -> bool:
    """Whether LHO called before the ruling. `on_own_turn` is what to presume if it was LHO's turn; None asks."""
    lho_call = state.lho_call(entry)
    return lho_call is not None and _came_before(state, lho_call, entry, clause, on_own_turn)


def lho_called_since(state: State, entry: Entry, clause: str, on_own_turn: bool | None, presume: bool = True) -> bool:
    """The same, where other calls may have come between.

    Unless told not to, `presume` that a call between came before the ruling too, if it was not that player's turn.
    """
    for call in state.ahead():
        if call.seat is entry.seat.lho:
            return _came_before(state, call, entry, clause, on_own_turn)
        lawful_change = call.facts.get("misinformed") or call.facts.get("unintended")
        out_of_turn = state.over or call.seat is not state.turn
        if lawful_change or not call.facts.get("before_ruling", presume and out_of_turn):
            break
    return False


def _came_before(state: State, lho_call: Entry, entry: Entry, clause: str, on_own_turn: bool | None) -> bool:
    presumed = on_own_turn if lho_call.seat is state.turn and not state.over else True
    if presumed is None:
        return bool(state.fact(Topic.BEFORE_RULING, lho_call, clause, entry))
    given = state.offer(Topic.BEFORE_RULING, lho_call, clause, entry)
    return presumed if given is None else bool(given)


def came_after_ruling(state: State, call: Entry, entry: Entry, clause: str) -> bool:
    """Whether the record says that a call followed the ruling. Nobody is asked, because it is presumed not to have."""
    return "before_ruling" in call.facts and not state.offer(Topic.BEFORE_RULING, call, clause, entry)


def accepts_by_calling(state: State, lho_call: Entry, entry: Entry, clause: str) -> bool:
    """LHO's call accepts an irregular one, unless it came after the ruling, or at the same moment."""
    if came_after_ruling(state, lho_call, entry, clause):
        return False
    return not simultaneous.does_not_accept(state, lho_call, entry, clause)


def later_call_accepted(state: State, entry: Entry, clause: str, in_words: bool = False) -> bool:
    """Whether further calls out of turn came next, and an opponent accepted the last of them by calling over it.

    With `in_words`, it is also enough that the opponent said so.
    """
    latest = entry
    for call in state.ahead():
        if came_after_ruling(state, call, entry, clause):
            break
        if call.seat is latest.seat.lho:
            return latest is not entry
        # A call in turn may have followed a refusal that is not on record, or have overtaken the offence (28B).
        rightful = call.seat is state.turn and (call.seat.opposes(entry.seat) or not call.facts.get("before_ruling"))
        unacceptable = call.call.above_seven or inadmissible([*state.standing, entry], call)
        if call.seat is latest.seat or rightful or unacceptable:
            break
        response = call.facts.get("response")
        if response == "accepted" and in_words:
            return True
        if response and response != "accepted":
            break
        latest = call
    return False


def came_before_duty(state: State, entry: Entry, duty: Duty) -> bool:
    """Whether a call came before the ruling that imposed a duty, and so cannot be a breach of it."""
    if not 0 <= duty.cause < entry.index:
        return False
    # A call that stands and brings a duty, such as a replacement, must itself have come before the ruling.
    first = duty.cause + 1 if duty.cause in state.cancelled else duty.cause
    since = (state.taken[index] for index in range(first, entry.index))
    if not all(each.facts.get("before_ruling") or isinstance(each, CardEntry) for each in since):
        return False
    return bool(state.offer(Topic.BEFORE_RULING, entry, duty.clause, state.taken[duty.cause]))


def cancelled_too(state: State, entry: Entry) -> bool:
    """Whether a call is cancelled with the irregularity before it. If so, that is done."""
    if not state.cancels_later_calls:
        return False
    event = state.events[-1]
    given = state.offer(Topic.BEFORE_RULING, entry, event.clause, event.entry)
    came_before = _presumed_before(state, entry, event) if given is None else given
    if not came_before:
        state.cancels_later_calls = False
        return False
    state.cancelled.add(entry.index)
    state.events[-1] = replace(event, until=state.reached)
    if entry.call is not PASS:
        _withdraw_with(state, entry, event)
    return True


def _presumed_before(state: State, entry: Entry, event: Event) -> bool:
    """The rightful player's call is presumed to be a new one, made after the ruling."""
    if entry.seat is state.turn:
        return False
    if event.what is EventKind.REOPENED:  # Law 17 cancels only what ran on from the three passes.
        before = state.call_before(entry)
        return before is not None and entry.seat is before.seat.lho and "response" not in entry.facts
    return True


def _withdraw_with(state: State, entry: Entry, event: Event) -> None:
    """What follows from a bid, double or redouble that is cancelled with an irregularity."""
    offender = event.entry.seat
    if event.what is EventKind.REOPENED:
        branch = state.reading("bid-after-passes", event.clause)
        if not entry.seat.opposes(offender):
            state.withdraw(entry, branch)
    elif event.what in (EventKind.ABOVE_SEVEN, EventKind.ABOVE_SEVEN_OUT_OF_TURN):
        informed = tuple(seat for seat in (offender, offender.partner) if seat is not entry.seat)
        state.withdraw(entry, state.reading("cancelled-information", event.clause), informed=informed)
