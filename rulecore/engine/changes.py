"""Changes of call: a slip (Law 25A), a change after misinformation (Law 21B), and any other (Law 25B)."""

from collections.abc import Sequence

from rulecore.auction import inadmissible, insufficient
from rulecore.engine.forbidden import cancelled_by_lho_call
from rulecore.engine.standing import take_back
from rulecore.engine.state import Made, State
from rulecore.record import Entry
from rulecore.seats import Seat
from rulecore.terms import (
    EventKind,
    Fate,
    LeadPenalty,
    Moment,
    Topic,
)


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
    branch = state.edition.decide(Moment.SLIP, {})
    if not intended.facts.get("unintended"):
        if not between:
            state.offer(Topic.UNINTENDED, intended, branch.number, slip)
        return False
    for _ in range(len(between) + 1):
        state.take()
    state.fact(Topic.UNINTENDED, intended, branch.number, slip)
    state.withdraw(slip, branch)
    state.note(EventKind.SLIP, intended, branch.number, slip)
    state.slips[intended.index] = state.slips.get(slip.index, slip)
    _call_again(state, intended, between, Moment.CALL_OVER_SLIP, (slip.seat, slip.seat.partner))
    state.queue.appendleft(intended)
    return True


def misinformed(state: State, entry: Entry) -> bool:
    """If Law 21B lets this call replace the player's last, take that one back with the calls since."""
    earlier, branch = _last_call(state, entry), state.edition.decide(Moment.MISINFORMED, {})
    if earlier is None or _partner_has_called(state, earlier, entry):
        if entry.facts.get("misinformed") and (clause := state.edition.roles.get("too-late")):
            state.offer(Topic.MISINFORMED, entry, branch.number)
            state.note(EventKind.TOO_LATE, entry, clause)
        return False
    if not state.offer(Topic.MISINFORMED, entry, branch.number, earlier):
        return False
    since: list[Entry] = []
    while (made := take_back(state)) is not earlier:
        if not made.implied:
            since.insert(0, state.taken[made.index])
    state.cancelled -= {call.index for call in since}
    opponents = (entry.seat.lho, entry.seat.rho)
    state.withdraw(earlier, branch, informed=opponents)
    state.note(EventKind.MISINFORMED, entry, branch.number, earlier)
    _call_again(state, entry, since, Moment.CALL_OVER_MISINFORMED, opponents)
    return True


def _call_again(state: State, entry: Entry, since: Sequence[Entry], moment: Moment, informed: tuple[Seat, ...]) -> None:
    """Let LHO take back a call made over the one that is changed. The calls that are kept are ruled on afresh."""
    branch = state.edition.decide(moment, {})
    over_it = [call for call in since if call.seat is entry.seat.lho]
    if over_it and state.fact(Topic.LHO_WITHDRAWS, entry, branch.number, over_it[-1]):
        state.cancelled.update(call.index for call in over_it)
        state.withdraw(over_it[-1], branch, informed=informed)
        state.note(EventKind.TAKEN_BACK, over_it[-1], branch.number)
    elif over_it and any(fault([*state.standing, entry], over_it[0]) for fault in (inadmissible, insufficient)):
        state.unsettled["kept-call"] = branch.number
    state.queue.extendleft(call for call in reversed(since) if call.index not in state.cancelled)


def confirm_intended(state: State, entry: Entry) -> None:
    """Make sure that a second call, made before partner has called, does not correct a slip."""
    earlier = _last_call(state, entry)
    if earlier is None:
        return
    second = state.slips.get(entry.index, entry)
    repeats_final_pass = state.over and entry.call is earlier.call
    could_correct = not (repeats_final_pass or _partner_has_called(state, earlier, second))
    clause = state.number(Moment.SLIP)
    if (could_correct or "unintended" in second.facts) and state.fact(Topic.UNINTENDED, second, clause, earlier):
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
    if not acceptable and cancelled_by_lho_call(state, entry, entry.facts.get("response") == "accepted"):
        return False
    clause = state.number(Moment.CHANGE, accepted=True)
    if insufficient(state.standing[:-1], entry):
        state.unsettled["insufficient-change"] = clause
    topic = Topic.CHANGE_CALLED_OVER if state.lho_call(entry) else Topic.CHANGE
    accepted = acceptable and state.fact(topic, entry, clause, earlier) == "accepted"
    branch = state.edition.decide(Moment.CHANGE, {"accepted": accepted})
    if entry.facts.get("comparable") and branch.lead is LeadPenalty.UNLESS_COMPARABLE:
        state.unsettled["comparable-change"] = branch.number
    stands = acceptable and branch.fate is Fate.STANDS
    if stands:
        state.note(EventKind.CHANGED, entry, branch.number, earlier, lasts=1)
        state.withdraw(take_back(state), branch, changed_to=entry)
    else:
        state.note(EventKind.UNCHANGED, entry, branch.number, earlier)
        state.withdraw(entry, branch, replaced_by=earlier, changed_to=entry)
    return stands
