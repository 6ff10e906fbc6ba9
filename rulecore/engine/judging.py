"""Weighing a replacement against a withdrawn call. The director is asked only what the calls themselves leave open."""

from rulecore.auction import last_bid
from rulecore.calls import BIDS, PASS
from rulecore.engine.state import PASSES, Made, State
from rulecore.record import Entry
from rulecore.terms import Topic


def meets(state: State, test: Topic, replacement: Entry, withdrawn: Entry, clause: str) -> bool:
    """Whether a replacement passes one of the edition's tests."""
    if cannot_meet(state, test, replacement, withdrawn):
        if replacement.facts.get(test.fact) is False:  # The record says so too, and that is not wasted.
            state.offer(test, replacement, clause, withdrawn)
        return False
    if test is Topic.SAME_DENOMINATION and replacement.call is PASS and not replacement.facts.get("artificial"):
        # Only an artificial pass can show a denomination, and a pass is presumed to be natural.
        return bool(state.offer(test, replacement, clause, withdrawn))
    return bool(state.fact(test, replacement, clause, withdrawn))


def cannot_meet(state: State, test: Topic, replacement: Entry, withdrawn: Entry) -> bool:
    """Whether it fails whatever the calls meant. An artificial call may show a denomination that it does not name."""
    if test is Topic.CHEAPEST:
        return replacement.call.kind != "bid" or withdrawn.call.kind != "bid"
    if test is Topic.CHEAPEST_NATURAL:
        return _is_other_bid(state, replacement, withdrawn)
    return test is Topic.SAME_DENOMINATION and _is_enforced_pass(replacement)


def _is_enforced_pass(call: Entry) -> bool:
    duties = call.duties if isinstance(call, Made) and call.call is PASS else ()
    return any(duty.seat is call.seat and duty.must in PASSES for duty in duties)


def _is_other_bid(state: State, replacement: Entry, withdrawn: Entry) -> bool:
    """Whether it is anything but the cheapest bid that names the withdrawn bid's denomination."""
    denomination = withdrawn.call.denomination
    if replacement.call.kind != "bid":
        return True
    if not (denomination and replacement.call.denomination):  # A bid that is not named may be that one.
        return False
    last = last_bid(state.standing)
    sufficient = BIDS[last.call.rank if last else 0 :]
    return replacement.call is not next((bid for bid in sufficient if bid.denomination == denomination), None)
