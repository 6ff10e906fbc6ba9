"""Changes of call: a slip (Law 25A), a change after misinformation (Law 21B), and any other (Law 25B)."""

from collections.abc import Sequence

from rulecore.auction import inadmissible, insufficient
from rulecore.engine.forbidden import void
from rulecore.engine.standing import take_back
from rulecore.engine.state import Made, State
from rulecore.record import Entry
from rulecore.seats import Seat


def corrected(state: State, slip: Entry) -> bool:
    """If the player's next call corrects this one as a slip, queue it in this one's place.

    Looking ahead means that a slip is never ruled on, so nothing has to be undone.
    """
    between: list[Entry] = []
    for intended in state.ahead():
        if intended.seat is slip.seat:
            break
        if intended.seat is slip.seat.partner:
            return False
        between.append(intended)
    else:
        return False
    branch = state.edition.decide("slip", {})
    if not intended.facts.get("unintended"):
        if not between:
            state.offer("unintended", intended, branch.number, slip)
        return False
    for _ in range(len(between) + 1):
        state.take()
    state.fact("unintended", intended, branch.number, slip)
    state.withdraw(slip, branch)
    state.note("slip", intended, branch.number, slip)
    state.slips[intended.index] = state.slips.get(slip.index, slip)
    _call_again(state, intended, between, "call-over-slip", (slip.seat, slip.seat.partner))
    state.queue.appendleft(intended)
    return True


def misinformed(state: State, entry: Entry) -> bool:
    """If Law 21B lets this call replace the player's last, take that one back with the calls since."""
    earlier, branch = _last_call(state, entry), state.edition.decide("misinformed", {})
    if earlier is None or _partner_has_called(state, earlier, entry):
        if entry.facts.get("misinformed") and (clause := state.edition.roles.get("too-late")):
            state.offer("misinformed", entry, branch.number)
            state.note("too-late", entry, clause)
        return False
    if not state.offer("misinformed", entry, branch.number, earlier):
        return False
    since: list[Entry] = []
    while (made := take_back(state)) is not earlier:
        since[:0] = [] if made.implied else [state.taken[made.index]]
    state.cancelled -= {call.index for call in since}
    opponents = (entry.seat.lho, entry.seat.rho)
    state.withdraw(earlier, branch, informed=opponents)
    state.note("misinformed", entry, branch.number, earlier)
    _call_again(state, entry, since, "call-over-misinformed", opponents)
    return True


def _call_again(state: State, entry: Entry, since: Sequence[Entry], moment: str, informed: tuple[Seat, ...]) -> None:
    """Let LHO take back a call made over the one that is changed. The calls that are kept are ruled on afresh."""
    branch = state.edition.decide(moment, {})
    over_it = [call for call in since if call.seat is entry.seat.lho]
    if over_it and state.fact("lho_withdraws", entry, branch.number, over_it[-1]):
        state.cancelled.update(call.index for call in over_it)
        state.withdraw(over_it[-1], branch, informed=informed)
        state.note("taken-back", over_it[-1], branch.number)
    elif over_it and any(fault([*state.standing, entry], over_it[0]) for fault in (inadmissible, insufficient)):
        state.unsettled["kept-call"] = branch.number
    state.queue.extendleft(call for call in reversed(since) if call.index not in state.cancelled)


def confirm_intended(state: State, entry: Entry) -> None:
    """Make sure that a second call, made before partner has called, does not correct a slip."""
    earlier, clause, second = _last_call(state, entry), state.number("slip"), state.slips.get(entry.index, entry)
    if earlier is None:
        return
    idle = _partner_has_called(state, earlier, second) or (state.over and entry.call is earlier.call)
    if (not idle or "unintended" in second.facts) and state.fact("unintended", second, clause, earlier):
        state.unsettled["slip-too-late"] = clause


def _last_call(state: State, entry: Entry) -> Made | None:
    """The side's last standing call, if this player made it."""
    earlier = next((made for made in reversed(state.standing) if not made.seat.opposes(entry.seat)), None)
    return earlier if earlier and earlier.seat is entry.seat and not earlier.implied else None


def _partner_has_called(state: State, earlier: Entry, entry: Entry) -> bool:
    """A call that was cancelled counts."""
    return any(state.taken[index].seat is entry.seat.partner for index in range(earlier.index, entry.index))


def change(state: State, entry: Entry, earlier: Made) -> bool:
    """Rule on the change of an intended call. Returns whether the second call is to take the place of the first."""
    acceptable = not inadmissible(state.standing[:-1], entry)
    if not acceptable and void(state, entry, entry.facts.get("response") == "accepted"):
        return False
    clause = state.number("change", accepted=True)
    if insufficient(state.standing[:-1], entry):
        state.unsettled["insufficient-change"] = clause
    topic = "change-called-over" if state.lho_call(entry) else "change"
    accepted = acceptable and state.fact("response", entry, clause, earlier, topic) == "accepted"
    branch = state.edition.decide("change", {"accepted": accepted})
    if entry.facts.get("comparable") and branch.effects.get("lead") == "unless-comparable":
        state.unsettled["comparable-change"] = branch.number
    stands = acceptable and branch.effects["call"] == "stands"
    state.note("changed" if stands else "unchanged", entry, branch.number, earlier, lasts=stands)
    if stands:
        state.withdraw(take_back(state), branch, changed_to=entry)
    else:
        state.withdraw(entry, branch, changed_to=entry, back=1)
    return stands
