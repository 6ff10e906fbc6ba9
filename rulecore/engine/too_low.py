"""An insufficient bid in rotation (Law 27)."""

from dataclasses import replace

from rulecore.auction import insufficient, last_bid
from rulecore.engine import early, pending
from rulecore.engine.standing import stand
from rulecore.engine.state import Offence, State
from rulecore.record import Entry


def insufficient_bid(state: State, entry: Entry) -> None:
    following, owed = state.following, pending.owed(state, entry.seat)
    again = following if following and following.seat is entry.seat else None
    state.note("insufficient", entry, state.edition.roles["insufficient"], last_bid(state.standing))
    accepted = _accepted(state, entry, again)
    branch, early_call = (
        state.edition.decide("insufficient", {"accepted": accepted}),
        state.edition.decide("premature", {}),
    )
    stands = branch.effects["call"] == "stands"
    premature = again if again and _premature(state, entry, again, stands) else None
    if stands:
        state.cite(branch)
        state.note("accepted-again" if owed else "accepted", entry, branch.number, lasts=1)
        stand(state, entry)
        if premature:
            state.note("premature", state.take(), early_call.number, entry)
            state.unsettled["premature-accepted"] = early_call.number
            state.withdraw(premature, early_call, back=1, changed_to=premature)
        return
    if not (owed and rejected(state, owed, entry)):
        pending.supersede(state, entry)
        if any(offence.entry.seat is entry.seat and "next" in offence.branch.effects for offence in state.waiting):
            state.unsettled["insufficient-replacement"] = branch.number
        state.note("substitute", entry, branch.number)
        known = {"substitute": pending.substitute(state, premature)} if premature else {}
        state.withdraw(entry, branch, situation=known, waits=True)
    if premature:
        state.cite(early_call)
        state.note("held", premature, early_call.number, lasts=1)


def rejected(state: State, owed: Offence, entry: Entry) -> bool:
    """Whether an attempt to correct an insufficient bid is cancelled in its turn. LHO's call over it goes too."""
    if owed.branch.moment == "correction" and pending.substitute(state, entry) in ("pass", "bid"):
        return False
    branch = pending.correction(state, owed, entry)
    if branch.effects["call"] == "stands":
        return False
    state.note("substitute", entry, branch.number)
    state.impose(replace(owed, branch=branch), entry)
    state.withdraw(entry, branch)
    if "response" not in entry.facts and early.called_over(state, entry, branch.number):
        over_it, offenders = state.take(), (entry.seat, entry.seat.partner)
        reading = state.reading("over-replacement", branch.number, information="unauthorized")
        state.withdraw(over_it, reading, informed=offenders)
        state.events[-1] = replace(state.events[-1], until=state.reached)
        state.note("goes-too", over_it, branch.number)
    return True


def corrected_too_late(state: State, entry: Entry) -> bool:
    """Whether a player tries to make an insufficient bid good after LHO has called over it."""
    if len(state.standing) < 3 or entry.facts.get("response") == "accepted":
        return False
    bid = state.standing[-2]
    if bid.seat is not entry.seat or state.turn is not entry.seat.partner or not insufficient(state.standing[:-2], bid):
        return False
    clause = state.number("insufficient", accepted=True)
    state.note("too-late-to-correct", entry, clause, bid)
    state.withdraw(entry, state.reading("late-correction", clause, information="unauthorized"), back=2)
    return True


def _accepted(state: State, entry: Entry, again: Entry | None) -> bool:
    """LHO's choice, which later calls may have made already."""
    clause, following = state.number("insufficient", accepted=True), state.following
    if following and following.seat not in (entry.seat, entry.seat.lho) and following.facts.get("before_ruling"):
        state.unsettled["before-choice"] = clause
    if "response" not in entry.facts:
        if (lho := state.lho_call(entry)) and not early.said_late(state, lho, entry, clause):
            return True
        over_replacement = again and [call.seat for call in state.ahead()[1:2]] == [entry.seat.lho]
        if over_replacement or early.overrun(state, entry, clause, or_accepted=True):
            state.offer("response", entry, clause, following, "insufficient")
            state.unsettled["over-replacement" if again else "before-choice"] = clause
            return not again
    return state.fact("response", entry, clause, following, "insufficient") == "accepted"


def _premature(state: State, entry: Entry, again: Entry, stands: bool) -> bool:
    """Whether the offender called again before the ruling. It is asked only where it changes what stands."""
    find_out = state.fact if stands and "response" not in again.facts else state.offer
    return bool(find_out("before_ruling", again, state.number("premature"), entry))
