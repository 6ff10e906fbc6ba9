"""What holds at a table now, piece by piece. The script and the full ruling both draw on these."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace

from rulecore.auction import result, three_passes
from rulecore.engine.pending import owed
from rulecore.engine.standing import reopens
from rulecore.engine.state import Duty, Event, Offence, State
from rulecore.seats import Seat
from rulecore.statements import (
    AdjustIf,
    Calls,
    CallsInstead,
    Changes,
    Contract,
    Due,
    GoesOnFrom,
    LastChance,
    MayCallFreely,
    MustNotDouble,
    MustPass,
    MustRepeat,
    OutOfTurn,
    PassReopens,
    Ruled,
    Statement,
    Unauthorized,
    Unrestricted,
)
from rulecore.terms import Effect, EventKind, Moment, Must

_OUT_OF_TURN = (EventKind.ACCEPTED, EventKind.CANCELLED, EventKind.OVERTAKEN)
_PASS_INSTEAD = (EventKind.BREACH, EventKind.ABOVE_SEVEN)
_SETTLED = (EventKind.PUT_RIGHT, EventKind.REPEATED)


def news(state: State, since: int | None = None) -> list[Event]:
    """The events from the latest call, or from the call `since`, that still hold."""
    return [
        event
        for event in state.events
        if event.until >= (state.reached if since is None else since)
        and not (event.what in (EventKind.ACCEPTED, EventKind.HELD) and event.entry.index in state.cancelled)
    ]


def ruled(event: Event) -> Ruled:
    other = event.other.call if event.other else None
    return Ruled(event.what, event.entry.seat, event.entry.call, other, event.turn, clause=event.clause)


def rulings(state: State, events: Sequence[Event]) -> Iterator[Statement]:
    """Each event, after the offence that it deals with where the event does not name that itself."""
    inadmissible = set()
    would_replace = {event.entry.index: event.other for event in events if event.what is EventKind.UNCHANGED}
    for event in events:
        entry = event.entry
        if event.what is EventKind.INADMISSIBLE:
            inadmissible.add(entry.index)
            if first := would_replace.get(entry.index):
                yield Changes(entry.seat, entry.call, first.call, clause=event.clause)
        if event.what in _OUT_OF_TURN and event.turn is not entry.seat and entry.index not in inadmissible:
            yield OutOfTurn(entry.seat, entry.call, event.turn, clause=event.clause)
        pass_to_come = event.what in _PASS_INSTEAD and state.turn is entry.seat and state.must_pass(entry.seat)
        yield replace(ruled(event), pass_to_come=pass_to_come)


def released(state: State, events: Iterable[Event]) -> Iterator[Unrestricted]:
    """The partners who are clear of an irregularity now that its call has been replaced or repeated."""
    for event in events:
        if event.what in _SETTLED and not burdened(state, event.entry.seat):
            yield Unrestricted(event.entry.seat.partner, clause=event.clause)


def burdened(state: State, offender: Seat, besides: Offence | None = None) -> bool:
    """Whether anything weighs on this player's partner, or may yet, apart from what one offence brings."""
    partner, apart = offender.partner, besides.entry.index if besides else None
    others = [offence for index, offence in state.offences.items() if index != apart]
    return (
        state.duty(partner) is not None
        or bool(state.face_up(offender))
        or any(partner in offence.informed for offence in state.unauthorized() if offence.entry.index != apart)
        or any(offence.entry.seat is offender and (offence.waits or offence.branch.lead) for offence in others)
    )


def contract(state: State) -> Contract:
    return Contract(result(state.standing)[0], state.declarer, clause=state.edition.roles["ending"])


def turn(state: State) -> Statement:
    seat, clause = state.turn, state.edition.roles["rotation"]
    latest = state.events[-1] if state.events else None
    if latest and latest.what is EventKind.OVERTAKEN and latest.until > state.reached:
        return GoesOnFrom(seat, clause=clause)
    if owed(state, seat) or (latest and latest.what is EventKind.SUBSTITUTE and latest.until >= state.reached):
        return CallsInstead(seat, clause=clause)
    return Calls(seat, clause=clause)


def final_pass_is_forced(state: State) -> bool:
    ends = three_passes(state.standing, more=1) and not reopens(state, state.standing[-2:])
    return ends and state.must_pass(state.turn)


def duty_statement(duty: Duty, due: Due = Due.NEXT_TURN) -> Statement:
    if duty.call:
        return MustRepeat(duty.seat, duty.call, clause=duty.clause)
    if duty.must is Must.NOT_DOUBLE:
        return MustNotDouble(duty.seat, clause=duty.clause)
    return MustPass(duty.seat, duty.must is Must.PASS_THROUGHOUT, due, clause=duty.clause)


def duties(state: State, due: Due = Due.NEXT_TURN) -> list[Statement]:
    return [duty_statement(duty, due) for duty in map(state.duty, Seat) if duty]


def free_partners(state: State) -> Iterator[MayCallFreely]:
    """Those who have a turn, with no duty, before their partner replaces a withdrawn call."""
    offenders = {offence.entry.seat for offence in state.waiting}
    for offence in state.waiting:
        offender = offence.entry.seat
        calls_first = state.turn in (offender.lho, offender.partner) and not owed(state, offender)
        if calls_first and not state.duty(offender.partner) and offender.partner not in offenders:
            yield MayCallFreely(offender.partner, clause=offence.branch.source(Effect.INFORMATION))


def free_offenders(state: State) -> Iterator[MayCallFreely]:
    """Those who may replace a withdrawn call as they like, whatever is called first."""
    waiting_on_rho = {offence.entry.seat for offence in state.waiting if offence.branch.next == Moment.RHO_CALLS}
    for offence in state.waiting:
        offender = offence.entry.seat
        if not (owed(state, offender) or state.duty(offender) or offender in waiting_on_rho):
            yield MayCallFreely(offender, clause=offence.branch.source(Effect.NEXT))


def warnings(state: State) -> Iterator[Statement]:
    """What passes from here would do, where it is not what the table expects."""
    if three_passes(state.standing, more=1) and reopens(state, state.standing[-2:]):
        skipped = next(made.skipped for made in state.standing[-2:] if made.skipped)
        yield PassReopens(state.turn, skipped, clause=state.number(Moment.THREE_PASSES))
        return
    for offence in state.waiting:
        offender, passers = offence.entry.seat, [state.turn]
        if offence.branch.next == Moment.RHO_CALLS and state.turn is offender.rho:
            continue  # Its ways say so.
        while offender not in passers and not three_passes(state.standing, more=len(passers)):
            passers.append(passers[-1].lho)
        if offender not in passers and not reopens(state, state.standing[len(passers) - 3 :]):
            yield LastChance(offender, tuple(passers), clause=state.edition.roles["ending"])


def unauthorized(state: State, offence: Offence) -> Unauthorized:
    entry, clause = offence.entry, state.edition.roles["information"]
    return Unauthorized(offence.informed, entry.seat, entry.call, state.span(offence), clause=clause)


def adjustment(state: State, offence: Offence) -> Iterator[AdjustIf]:
    if grounds := offence.branch.score:
        yield AdjustIf(offence.entry.seat, grounds, clause=state.edition.score_clause(offence.branch))
