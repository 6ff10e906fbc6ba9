"""How an auction runs: which calls are legal (Laws 18 and 19), when it ends and who declares (Law 22)."""

from collections.abc import Sequence

from rulecore.calls import BIDS, DOUBLE, PASS, REDOUBLE, Call
from rulecore.record import Entry
from rulecore.seats import Seat


def last_bid(standing: Sequence[Entry]) -> Entry | None:
    return next((made for made in reversed(standing) if made.call.kind == "bid"), None)


def last_action(standing: Sequence[Entry]) -> Entry | None:
    """The last call that was not a pass."""
    return next((made for made in reversed(standing) if made.call is not PASS), None)


def insufficient(standing: Sequence[Entry], entry: Entry) -> bool:
    bid = last_bid(standing) if entry.call.kind == "bid" else None
    return bid is not None and entry.call.rank <= bid.call.rank


def inadmissible(standing: Sequence[Entry], entry: Entry) -> bool:
    """A double needs an opponent's bid, and a redouble an opponent's double, with only passes since."""
    if entry.call.kind != "double":
        return False
    action = last_action(standing)
    if action is None or not action.seat.opposes(entry.seat):
        return True
    return action.call.kind != "bid" if entry.call is DOUBLE else action.call is not DOUBLE


def legal_calls(standing: Sequence[Entry], seat: Seat) -> list[Call]:
    """The pass, any admissible double or redouble, and the sufficient bids from the cheapest up."""
    doubles = [call for call in (DOUBLE, REDOUBLE) if not inadmissible(standing, Entry(len(standing), seat, call, {}))]
    bid = last_bid(standing)
    return [PASS, *doubles, *BIDS[bid.call.rank if bid else 0 :]]


def three_passes(standing: Sequence[Entry], more: int = 0) -> bool:
    """Whether three passes have followed a call, or would have after `more` passes."""
    needed = 3 - more
    return len(standing) > needed and all(made.call is PASS for made in standing[len(standing) - needed :])


def result(standing: Sequence[Entry]) -> tuple[str, Seat | None]:
    """The contract and declarer of a finished auction; "P" and nobody if it was passed out."""
    bid, action = last_bid(standing), last_action(standing)
    if bid is None or action is None:
        return PASS.code, None
    declarer = next(
        made.seat
        for made in standing
        if made.call.denomination == bid.call.denomination and not made.seat.opposes(bid.seat)
    )
    return bid.call.code + (action.call.code if action.call in (DOUBLE, REDOUBLE) else ""), declarer
