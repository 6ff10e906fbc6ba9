"""The ways on, as the table hears them: only what tells one from another."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from rulecore.auction import inadmissible, last_bid
from rulecore.calls import BIDS
from rulecore.engine.prospects import Prospect, prospects
from rulecore.engine.state import State
from rulecore.engine.vocabulary import Situation
from rulecore.seats import Seat
from rulecore.selection.outlook import condition, consequences
from rulecore.statements import (
    AdjustIf,
    CancelledToo,
    Choice,
    DoubleIsCancelled,
    If,
    LeadWarning,
    MayCallFreely,
    MustPass,
    MustRepeat,
    NewCall,
    NothingMore,
    Put,
    RhoCalls,
    Said,
    Unauthorized,
    Unrestricted,
    Unsettled,
)
from rulecore.terms import Fate, Moment, Must, Topic


def ways_on(state: State, free: Sequence[MayCallFreely]) -> list[Said]:
    """Each offender who is `free` hears so just before what hangs on the call."""
    groups = prospects(state)
    said: list[Said] = []
    for group in groups:
        said += (each for each in free if each.seat is group[0].offence.entry.seat and each not in said)
        for part in _ways(state, group, alone=len(groups) == 1):
            _add(said, part)
    return said


def _add(said: list[Said], part: Said) -> None:
    """One new call is judged against each withdrawn one, so ways that differ only in that are said once."""
    if isinstance(part, If) and isinstance(new := part.condition, NewCall):
        for place, earlier in enumerate(said):
            if not (isinstance(earlier, If) and isinstance(old := earlier.condition, NewCall)):
                continue
            if (old.seat, old.any_of, earlier.then) == (new.seat, new.any_of, part.then):
                withdrawn = tuple(dict.fromkeys((*old.withdrawn, *new.withdrawn)))
                said[place] = replace(earlier, condition=replace(old, withdrawn=withdrawn))
                return
    if part not in said:
        said.append(part)


def _ways(state: State, group: Sequence[Prospect], alone: bool) -> Iterator[Said]:
    offence = group[0].offence
    substitute = offence.situation.get("substitute")  # The kind of call, if it has been made already.
    leading_to: dict[tuple[Said, ...], list[Situation]] = {}
    for prospect in group:
        if possible := [when for when in prospect.when if _possible(state, prospect, when)]:
            result = (*_heard(state, prospect), *(_ways(state, prospect.onward, False) if prospect.onward else ()))
            leading_to.setdefault(result, []).extend(possible)
    ways = [If(condition(state, group[0], when), result) for result, when in leading_to.items()]
    if substitute == "insufficient":
        yield If(Choice.REFUSES_AGAIN, ways[0].then)
    else:
        yield from put_briefly(
            ways, otherwise=alone and (bool(substitute) or offence.branch.moment == Moment.RHO_CALLS)
        )
    if not substitute:
        yield from _double_warning(group)


def _possible(state: State, prospect: Prospect, when: Situation) -> bool:
    """No bid beats the highest, and a replacement that is on the table already passes no test if it is not legal."""
    last = last_bid(state.standing)
    if when.get("substitute") == "bid" and last and last.call is BIDS[-1]:
        return False
    made = state.following if "substitute" in prospect.offence.situation else None
    return not (made and inadmissible(state.standing, made) and True in when.values())


def put_briefly(ways: Sequence[If], otherwise: bool) -> Iterator[Said]:
    """Alternatives that cover every case. The last need not be named, and a script has only one "otherwise"."""
    *earlier, last = ways
    if not earlier:
        yield from last.then
        return
    if isinstance(last.condition, RhoCalls):
        put = Put.OTHERWISE if otherwise else Put.NAMED
    elif isinstance(last.condition, NewCall) and last.condition.tests(True):
        put = Put.NAMED
    elif len(earlier) == 1 and _harmless(earlier[0]) and isinstance(last.condition, NewCall) and last.then:
        one_test = len(last.condition.tests(False)) == 1
        put = Put.UNLESS if one_test else Put.OTHERWISE if otherwise else Put.ANY_OTHER_CALL
    else:
        put = Put.OTHERWISE if otherwise else Put.ANY_OTHER_CALL
    if put is Put.UNLESS:
        earlier = []
    elif not all(way.then for way in earlier):
        put = Put.NAMED
    yield from (way for way in (*earlier, replace(last, put=put)) if way.then)


def _harmless(way: If) -> bool:
    return all(isinstance(part, Unrestricted | NothingMore) for part in way.then)


def _heard(state: State, prospect: Prospect) -> Iterator[Said]:
    """A branch's consequences, without those that are said once for all the ways, or that hold already."""
    follows = list(consequences(state, prospect))
    weightier = any(isinstance(each, MustPass | LeadWarning) for each in follows)
    for statement in follows:
        match statement:
            case AdjustIf() | Unsettled():
                continue
            case CancelledToo() if "substitute" not in prospect.offence.situation:
                continue
            case Unauthorized() if weightier:
                continue
            case Unrestricted() | NothingMore() if any(isinstance(each, MustRepeat) for each in follows):
                continue
            case MustPass(seat) if (duty := state.duty(seat)) and duty.must is Must.PASS_THROUGHOUT:
                continue
            case MustPass(seat, False) if _passes_anyway(state, prospect, seat):
                continue
            case LeadWarning() if prospect.offence.branch.fate == Fate.CANCELLED:
                yield replace(statement, unless_comparable=False)  # A later call is judged when it is made.
            case _:
                yield statement


def _passes_anyway(state: State, prospect: Prospect, seat: Seat) -> bool:
    """Whether this is the offender, who has heard already that the call after RHO's must be a pass."""
    offence = prospect.offence
    return offence.branch.moment == Moment.RHO_CALLS and seat is offence.entry.seat and state.must_pass(seat)


def _double_warning(group: Sequence[Prospect]) -> Iterator[DoubleIsCancelled]:
    for prospect in group:
        branch = prospect.offence.branch
        for when in prospect.when:
            if branch.fate == Fate.CANCELLED and when.get("substitute") == "double":
                test = next((Topic(name) for name, passed in when.items() if passed is False), None)
                yield DoubleIsCancelled(test, clause=branch.number)
                return
