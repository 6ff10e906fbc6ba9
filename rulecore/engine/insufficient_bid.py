"""An insufficient bid in rotation (Law 27)."""

from dataclasses import replace

from rulecore.auction import insufficient, last_bid
from rulecore.engine import pending
from rulecore.engine.before_ruling import accepts_by_calling, later_call_accepted, lho_called_over
from rulecore.engine.edition import Branch
from rulecore.engine.standing import stand
from rulecore.engine.state import Offence, State
from rulecore.record import Entry
from rulecore.terms import EventKind, Fate, Moment, Topic


def rule_on(state: State, entry: Entry) -> None:
    """LHO accepts the bid or refuses it. The offender may already have replaced it, before the ruling (27C)."""
    following = state.following
    second_call = following if following and following.seat is entry.seat else None
    state.note(EventKind.INSUFFICIENT, entry, state.edition.roles["insufficient"], last_bid(state.standing))
    branch = state.edition.decide(Moment.INSUFFICIENT, {"accepted": _lho_accepts(state, entry, second_call)})
    stands = branch.fate is Fate.STANDS
    premature = second_call if second_call and _is_premature(state, entry, second_call, stands) else None
    if stands:
        _let_stand(state, entry, branch, premature)
    else:
        _cancel(state, entry, branch, premature)


def _let_stand(state: State, entry: Entry, branch: Branch, premature: Entry | None) -> None:
    second_attempt = pending.owed(state, entry.seat) is not None
    state.cite(branch)
    state.note(EventKind.ACCEPTED_AGAIN if second_attempt else EventKind.ACCEPTED, entry, branch.number, lasts=1)
    stand(state, entry)
    if premature:
        cancelling = state.edition.decide(Moment.PREMATURE, {})
        state.note(EventKind.PREMATURE, state.take(), cancelling.number, entry)
        state.unsettled["premature-accepted"] = cancelling.number
        state.withdraw(premature, cancelling, replaced_by=state.standing[-1], changed_to=premature)


def _cancel(state: State, entry: Entry, branch: Branch, premature: Entry | None) -> None:
    owed = pending.owed(state, entry.seat)
    if not (owed and correction_cancelled(state, owed, entry)):
        pending.supersede(state, entry)
        if any(offence.entry.seat is entry.seat and offence.branch.next for offence in state.waiting):
            state.unsettled["insufficient-replacement"] = branch.number
        state.note(EventKind.SUBSTITUTE, entry, branch.number)
        known = {"substitute": pending.substitute(state, premature)} if premature else {}
        state.withdraw(entry, branch, situation=known, waits=True)
    if premature:
        holding = state.edition.decide(Moment.PREMATURE, {})
        state.cite(holding)
        state.note(EventKind.HELD, premature, holding.number, lasts=1)


def correction_cancelled(state: State, owed: Offence, entry: Entry) -> bool:
    """Whether an attempt to correct an insufficient bid is cancelled in its turn. LHO's call over it goes too."""
    if owed.branch.moment is Moment.CORRECTION and pending.substitute(state, entry) in ("pass", "bid"):
        return False
    branch = pending.correction(state, owed, entry)
    if branch.fate is Fate.STANDS:
        return False
    state.note(EventKind.SUBSTITUTE, entry, branch.number)
    state.impose(replace(owed, branch=branch), entry)
    state.withdraw(entry, branch)
    if "response" not in entry.facts and lho_called_over(state, entry, branch.number):
        lho_call = state.take()
        reading = state.reading("over-replacement", branch.number)
        state.withdraw(lho_call, reading, informed=(entry.seat, entry.seat.partner))
        state.events[-1] = replace(state.events[-1], until=state.reached)
        state.note(EventKind.GOES_TOO, lho_call, branch.number)
    return True


def corrected_too_late(state: State, entry: Entry) -> bool:
    """Whether this call tries to make good an insufficient bid over which LHO has called. If so, it is cancelled."""
    if len(state.standing) < 3 or entry.facts.get("response") == "accepted":
        return False
    bid = state.standing[-2]
    if bid.seat is not entry.seat or state.turn is not entry.seat.partner or not insufficient(state.standing[:-2], bid):
        return False
    clause = state.number(Moment.INSUFFICIENT, accepted=True)
    state.note(EventKind.TOO_LATE_TO_CORRECT, entry, clause, bid)
    state.withdraw(entry, state.reading("late-correction", clause), replaced_by=bid)
    return True


def _lho_accepts(state: State, entry: Entry, second_call: Entry | None) -> bool:
    """LHO's choice, which later calls may have made already."""
    clause, following = state.number(Moment.INSUFFICIENT, accepted=True), state.following
    if following and following.seat not in (entry.seat, entry.seat.lho) and following.facts.get("before_ruling"):
        state.unsettled["before-choice"] = clause
    if "response" not in entry.facts:
        lho_call = state.lho_call(entry)
        if lho_call and accepts_by_calling(state, lho_call, entry, clause):
            return True
        next_seats = [call.seat for call in state.ahead()[:2]]
        called_over_replacement = next_seats == [entry.seat, entry.seat.lho]
        if called_over_replacement or later_call_accepted(state, entry, clause, in_words=True):
            state.offer(Topic.INSUFFICIENT, entry, clause, following)
            state.unsettled["over-replacement" if second_call else "before-choice"] = clause
            return second_call is None
    return state.fact(Topic.INSUFFICIENT, entry, clause, following) == "accepted"


def _is_premature(state: State, entry: Entry, second_call: Entry, stands: bool) -> bool:
    """Whether the offender called again before the ruling. It is asked only where it changes what stands."""
    clause = state.number(Moment.PREMATURE)
    if stands and "response" not in second_call.facts:
        return bool(state.fact(Topic.BEFORE_RULING, second_call, clause, entry))
    return bool(state.offer(Topic.BEFORE_RULING, second_call, clause, entry))
