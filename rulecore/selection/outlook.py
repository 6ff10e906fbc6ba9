"""Each way that the running rulings can go, with all that would follow."""

from collections.abc import Iterable, Iterator

from rulecore.auction import last_bid
from rulecore.calls import BIDS, PASS, Call
from rulecore.engine.prospects import Prospect, prospects
from rulecore.engine.state import State
from rulecore.engine.vocabulary import Situation
from rulecore.record import Entry
from rulecore.selection.leads import lead_warnings
from rulecore.selection.position import adjustment, burdened, duty_statement
from rulecore.statements import (
    CancelledToo,
    Condition,
    CutShort,
    Due,
    If,
    MayCallFreely,
    NewCall,
    NothingMore,
    RhoCalls,
    Statement,
    ThenInsufficient,
    Unauthorized,
    Unrestricted,
    Unsettled,
)
from rulecore.terms import Effect, Fate, Information, Moment, Must, Span


def outlook(state: State) -> tuple[If, ...]:
    return tuple(dict.fromkeys(_way(state, prospect) for group in prospects(state) for prospect in group))


def _way(state: State, prospect: Prospect) -> If:
    onward = (_way(state, each) for each in prospect.onward)
    return If(condition(state, prospect, prospect.when), (*consequences(state, prospect), *onward))


def condition(state: State, prospect: Prospect, alternatives: Iterable[Situation]) -> Condition:
    """What has to happen, at the moment of this prospect, for one of these situations to come about."""
    withdrawn = prospect.offence.entry
    if prospect.offence.branch.moment == Moment.RHO_CALLS:
        return RhoCalls(withdrawn.seat.rho, tuple(dict.fromkeys(_rho_call(each) for each in alternatives if each)))
    any_of = tuple(tuple(each.items()) for each in alternatives)
    return NewCall(withdrawn.seat, (withdrawn.call,), any_of, cheapest(state.standing, withdrawn.call))


def _rho_call(situation: Situation) -> str:
    if "rho_doubles" in situation and situation.get("rho") != "passes":
        return "doubles" if situation["rho_doubles"] else "bids"
    return str(situation["rho"])


def cheapest(standing: Iterable[Entry], bid: Call) -> Call | None:
    """The lowest sufficient bid in the denomination that a bid named."""
    last = last_bid(list(standing))
    higher = BIDS[last.call.rank if last else 0 :]
    return next((each for each in higher if each.denomination == bid.denomination), None)


def consequences(state: State, prospect: Prospect) -> Iterator[Statement]:
    """What a branch will do when it comes to apply."""
    offence, branch = prospect.offence, prospect.offence.branch
    offender = offence.entry.seat
    if prospect.cut_short:
        yield CutShort(reopens=prospect.point != "ended-early", clause=state.edition.roles["ending"])
        yield Unsettled(prospect.point, clause=branch.number)
        return
    if branch.moment == Moment.RHO_CALLS and not (branch.offender or state.duty(offender)):
        yield MayCallFreely(offender, Due.AFTERWARDS, clause=branch.source(Effect.NEXT))
    if branch.fate == Fate.CANCELLED:
        yield CancelledToo(offender, clause=branch.number)
    yield from (duty_statement(duty, Due.AFTERWARDS) for duty in prospect.duties)
    if prospect.point:
        yield ThenInsufficient(offender.lho, clause=branch.number)
        yield Unsettled(prospect.point, clause=branch.number)
    elif not branch.next:
        yield from _what_lasts(state, prospect)
        yield from lead_warnings(state, [offence])
        yield from adjustment(state, offence)


def _what_lasts(state: State, prospect: Prospect) -> Iterator[Statement]:
    offence, branch = prospect.offence, prospect.offence.branch
    offender, call = offence.entry.seat, offence.entry.call
    repeats = any((duty.call or PASS) is call for duty in prospect.duties)
    never_repeated = branch.offender == Must.REPEAT and not repeats  # A heavier duty stops it.
    if branch.information == Information.UNAUTHORIZED or never_repeated:
        clause = state.edition.roles["information"]
        yield Unauthorized(offence.informed, offender, call, Span.TO_THE_END, clause=clause)
    elif branch.partner or branch.lead:
        return
    elif burdened(state, offender, besides=offence):
        yield NothingMore(call, clause=branch.number)
    else:
        yield Unrestricted(offender.partner, clause=branch.number)
