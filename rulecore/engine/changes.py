"""Changes of call (Law 25)."""

from itertools import takewhile

from rulecore.auction import inadmissible
from rulecore.engine.forbidden import called_over, void
from rulecore.engine.standing import take_back
from rulecore.engine.state import Made, Offence, State
from rulecore.record import Entry


def corrected(state: State, slip: Entry) -> bool:
    """If the player's next call corrects this one as a slip, queue it in this one's place.

    Looking ahead means that a slip is never ruled on, so nothing has to be undone.
    """
    between = list(takewhile(lambda entry: entry.seat.opposes(slip.seat), state.queue))
    intended = state.queue[len(between)] if len(state.queue) > len(between) else None
    if intended is None or intended.seat is not slip.seat:
        return False
    branch, over_slip = state.edition.decide("slip", {}), state.edition.decide("call-over-slip", {})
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
    over_it = [entry for entry in between if entry.seat is slip.seat.lho]
    if over_it and state.fact("lho_withdraws", intended, over_slip.number, over_it[-1]):
        state.cancelled.update(entry.index for entry in over_it)
        state.impose(Offence(over_it[-1], len(state.standing), over_slip, (slip.seat, slip.seat.partner)), intended)
        state.note("taken-back", over_it[-1], over_slip.number)
    state.queue.extendleft(entry for entry in reversed((intended, *between)) if entry.index not in state.cancelled)
    return True


def confirm_intended(state: State, entry: Entry) -> None:
    """Make sure that a second call, made before partner has called, does not correct a slip."""
    earlier = next((made for made in reversed(state.standing) if not made.seat.opposes(entry.seat)), None)
    if earlier and earlier.seat is entry.seat and not earlier.implied:
        clause = state.number("slip")
        if state.fact("unintended", state.slips.get(entry.index, entry), clause, earlier):
            raise state.stop("tangle", entry, clause)  # A cancelled call of partner's came between the two.


def change(state: State, entry: Entry, earlier: Made) -> bool:
    """Rule on the change of an intended call. Returns whether the second call is to take the place of the first."""
    acceptable = not inadmissible(state.standing[:-1], entry)
    if not acceptable:
        state.note("inadmissible", entry, state.edition.roles["admissible"], lasts=1)
        if called_over(state, entry, "inadmissible", entry.facts.get("response") == "accepted"):
            void(state, entry)
            return False
    clause = state.number("change", accepted=True)
    topic = "change-called-over" if state.lho_call(entry) else "change"
    accepted = acceptable and state.fact("response", entry, clause, earlier, topic) == "accepted"
    branch = state.edition.decide("change", {"accepted": accepted})
    if entry.facts.get("comparable") and branch.effects.get("lead") == "unless-comparable":
        state.unsettled["comparable-change"] = branch.number
    stands = acceptable and branch.effects["call"] == "stands"
    state.note("changed" if stands else "unchanged", entry, branch.number, earlier)
    if stands:
        state.withdraw(take_back(state), branch, changed_to=entry)
    else:
        state.withdraw(entry, branch, changed_to=entry, back=1)
    return stands
