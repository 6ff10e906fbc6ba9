"""Changes of call: a slip (Law 25A), a change after misinformation (Law 21B), and any other (Law 25B)."""

from collections.abc import Sequence

from rulecore.auction import inadmissible, insufficient
from rulecore.engine import exposed
from rulecore.engine.before_ruling import lho_called_over
from rulecore.engine.forbidden import barred, cancelled_by_lho_call
from rulecore.engine.standing import take_back
from rulecore.engine.state import Made, State
from rulecore.record import CardEntry, Entry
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
    if not exposed.allow_slip(state, slip, intended):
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
    if earlier is None or _too_late(state, earlier, entry):
        return False
    if not state.offer(Topic.MISINFORMED, entry, branch.number, earlier):
        return False
    since: list[Entry] = []
    while (made := take_back(state)) is not earlier:
        if not made.implied:
            since.insert(0, state.taken[made.index])
    state.cancelled -= {call.index for call in since}
    exposed.put_back_since(state, earlier)
    opponents = (entry.seat.lho, entry.seat.rho)
    state.withdraw(earlier, branch, informed=opponents)
    state.note(EventKind.MISINFORMED, entry, branch.number, earlier)
    _call_again(state, entry, since, Moment.CALL_OVER_MISINFORMED, opponents)
    return True


def cancelled_as_too_late(state: State, entry: Entry) -> bool:
    """Whether a change under Law 25A or 21B is claimed after partner has called, and is cancelled for that reason.

    The table is told that it is too late in any case. But the call is left to its own law if that cancels it anyway,
    if LHO may still accept it as a change of call, or if LHO has accepted it already.
    """
    first = _first_call_if_too_late(state, entry)
    if not isinstance(first, Made):
        return False
    has_own_law = state.over or entry.call.above_seven or barred(state, entry)
    lho_may_accept = first is state.standing[-1] and state.turn is entry.seat.lho
    branch = state.edition.decide(Moment.CHANGE, {"accepted": False})
    if has_own_law or lho_may_accept or _lho_has_accepted(state, entry, first, branch.number):
        return False
    state.unsettled["late-change"] = branch.number
    state.note(EventKind.UNCHANGED, entry, branch.number, first)
    state.withdraw(entry, branch, replaced_by=first, changed_to=entry)
    return True


def _first_call_if_too_late(state: State, entry: Entry) -> Entry | None:
    """The call that this one is said to change, if partner has called since. That is then noted."""
    second = state.slips.get(entry.index, entry)
    slip_claimed = second.facts.get("unintended")
    if not (slip_claimed or entry.facts.get("misinformed")):
        return None
    if any(event.what is EventKind.MISINFORMED and event.entry.index == entry.index for event in state.events):
        return None  # It was changed in time, and is being ruled on again after a later change.
    stood: list[Entry] = [made for made in state.standing if not made.implied]
    own = [call for call in (*stood, *(offence.entry for offence in state.waiting)) if call.seat is entry.seat]
    first = max(own, key=lambda call: call.index, default=None)
    if first is None or not _too_late(state, first, second):
        return None
    if slip_claimed:
        clause = state.edition.roles.get("slip-too-late", state.number(Moment.SLIP))
        state.offer(Topic.UNINTENDED, second, state.number(Moment.SLIP), first)
    else:
        clause = state.edition.roles.get("too-late", state.number(Moment.MISINFORMED))
        state.offer(Topic.MISINFORMED, entry, state.number(Moment.MISINFORMED), first)
    state.laws.setdefault(clause, None)
    kind = EventKind.TOO_LATE_SLIP if slip_claimed else EventKind.TOO_LATE
    state.note(kind, entry, clause, exposed.lead_faced(state) or first, lasts=1 if state.lho_call(entry) else 0)
    return first


def _lho_has_accepted(state: State, entry: Entry, first: Entry, clause: str) -> bool:
    """In words, or by calling over it. A call in LHO's own turn is presumed to follow the ruling."""
    if "response" in entry.facts:
        return state.offer(Topic.CHANGE, entry, clause, first) == "accepted"
    return lho_called_over(state, entry, clause, on_own_turn=False)


def _call_again(state: State, entry: Entry, since: Sequence[Entry], moment: Moment, informed: tuple[Seat, ...]) -> None:
    """Let LHO take back a call made over the one that is changed. The calls that are kept are ruled on afresh."""
    branch = state.edition.decide(moment, {})
    over_it = [call for call in since if call.seat is entry.seat.lho]
    if over_it and state.fact(Topic.LHO_WITHDRAWS, entry, branch.number, over_it[-1]):
        state.cancelled.update(call.index for call in over_it)
        state.withdraw(over_it[-1], branch, informed=informed)
        state.note(EventKind.TAKEN_BACK, over_it[-1], branch.number)
        if branch.lead:
            state.unsettled["misinformation-lead"] = branch.number
    elif over_it and any(fault([*state.standing, entry], over_it[0]) for fault in (inadmissible, insufficient)):
        state.unsettled["kept-call"] = branch.number
    again = [call for call in since if call.index not in state.cancelled]
    while state.queue and isinstance(state.queue[0], CardEntry) and state.queue[0].index < entry.index:
        again.append(state.queue.popleft())
    state.queue.extendleft(sorted(again, key=lambda each: each.index, reverse=True))


def confirm_intended(state: State, entry: Entry) -> None:
    """Make sure that a second call, made before partner has called, does not correct a slip."""
    earlier = _last_call(state, entry)
    if earlier is None:
        return
    second = state.slips.get(entry.index, entry)
    repeats_final_pass = state.over and entry.call is earlier.call
    could_correct = not (repeats_final_pass or _too_late(state, earlier, second))
    clause = state.number(Moment.SLIP)
    slip = (could_correct or "unintended" in second.facts) and state.fact(Topic.UNINTENDED, second, clause, earlier)
    if slip and not exposed.lead_faced(state):
        state.unsettled["slip-too-late"] = clause


def _last_call(state: State, entry: Entry) -> Made | None:
    """The side's last standing call, if this player made it."""
    earlier = next((made for made in reversed(state.standing) if not made.seat.opposes(entry.seat)), None)
    return earlier if earlier and earlier.seat is entry.seat and not earlier.implied else None


def _too_late(state: State, earlier: Entry, entry: Entry) -> bool:
    """Whether partner has called since, even if that call was cancelled, or the opening lead has been faced."""
    order = list(state.taken)
    between = (state.taken[index] for index in order[order.index(earlier.index) : order.index(entry.index)])
    partner_called = any(each.seat is entry.seat.partner and not isinstance(each, CardEntry) for each in between)
    return partner_called or bool(exposed.lead_faced(state))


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
