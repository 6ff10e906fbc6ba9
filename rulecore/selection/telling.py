"""What the table hears of where it stands, or of where an answer would leave it."""

from collections.abc import Iterable, Iterator
from dataclasses import replace

from rulecore.calls import PASS
from rulecore.engine.prospects import Prospect, prospects
from rulecore.engine.state import Event, State
from rulecore.seats import Seat
from rulecore.selection import cards, position
from rulecore.selection.account import ending
from rulecore.selection.alternatives import ways_on
from rulecore.selection.leads import lead_restrictions, lead_warnings
from rulecore.statements import (
    Calls,
    Due,
    MustNotDouble,
    OutOfTurn,
    RuledNext,
    Said,
    Stands,
    Statement,
    Unauthorized,
    WillChoose,
)
from rulecore.terms import EventKind, Information, Moment, Must, Span, Topic

# The first is for the director, and the event before the second has said it.
_UNSPOKEN = (EventKind.AS_BID, EventKind.COUNTED)


def spoken_news(state: State, before: State | None = None) -> list[Event]:
    """The latest events. Given the table `before` an answer, only those that the answer brings."""
    told = {(event.what, event.entry.index) for event in before.events} if before else set()
    events = position.news(state, before.reached if before else None)
    return [event for event in events if event.what not in _UNSPOKEN and (event.what, event.entry.index) not in told]


def where_it_stands(state: State) -> list[Said]:
    """All that the table hears when no fact is missing, except about the score."""
    events = spoken_news(state)
    said: list[Said] = [*position.rulings(state, events), *position.released(state, events)]
    if cards.bear_on_the_lead(state):
        said += cards.opening_lead(state, information(state))
    elif state.over:
        said += (*ending(state), *lead_restrictions(state), *information(state))
    else:
        said += (*cards.news(state), *_from_here(state))
    return list(dict.fromkeys(said))


def what_it_brings(state: State, before: State) -> list[Said]:
    """What an answer would change, from the table `before` it to this one. Duties that last are said again."""
    events = spoken_news(state, before)
    said: list[Said] = [each for each in position.rulings(state, events) if not isinstance(each, OutOfTurn)]
    with_events = {event.entry.index for event in events}
    with_events |= {event.entry.index + 1 for event in events if event.what is EventKind.OVERTAKEN}
    for made in state.standing:
        if made.index > before.reached and made.index not in with_events and not made.implied:
            said.append(Stands(made.seat, made.call))
    said += cards.brought(state, before)
    if state.over:
        said += (position.contract(state), *information(state), *lead_warnings(state))
    elif need := state.question:
        entry = need.entry
        if need.topic is Topic.RESPONSE:
            said.append(OutOfTurn(entry.seat, entry.call, need.turn))
        said.append((WillChoose if need.fact == "response" else RuledNext)(entry.seat, entry.call))
        said += information(state)
    else:
        said += _from_here(state)
    stale = {*(position.unauthorized(before, offence) for offence in before.unauthorized()), *lead_warnings(before)}
    return [part for part in dict.fromkeys(said) if part not in stale]


def _from_here(state: State) -> Iterator[Said]:
    """Who calls, who is bound, and how it can go on."""
    seat = state.turn
    held = any(event.what is EventKind.HELD for event in position.news(state)) and bool(state.following)
    free = [replace(each, due=Due.NOW) if each.seat is seat else each for each in position.free_offenders(state)]
    judged = {offence.entry.seat for offence in state.waiting if offence.branch.next}
    if not held:  # Otherwise the call is on the table already.
        yield from _on_turn(state, replacing=any(each.seat is seat for each in free))
    later = map(state.duty, (seat.lho, seat.partner, seat.rho))
    duties = [position.duty_statement(duty) for duty in later if duty]
    warnings = [*position.free_partners(state), *information(state)]
    yield from (*duties, *warnings) if state.duty(seat) else (*warnings, *duties)
    yield from (each for each in free if each.seat not in judged)
    yield from cards.in_the_auction(state)
    yield from lead_warnings(state)
    yield from ways_on(state, free)
    yield from position.warnings(state)


def _on_turn(state: State, replacing: bool) -> Iterator[Statement]:
    """A player with no choice of call hears the duty, and is never simply told to call."""
    turn, duty = position.turn(state), state.duty(state.turn)
    if duty is None:
        if not (replacing and isinstance(turn, Calls)):
            yield turn
    elif duty.must is Must.NOT_DOUBLE:
        yield from (turn, MustNotDouble(duty.seat, clause=duty.clause))
    else:
        yield position.duty_statement(duty, Due.FINAL_PASS if position.final_pass_is_forced(state) else Due.NOW)


def information(state: State) -> Iterator[Unauthorized]:
    """The warnings that can still be heeded: none for dummy, and none that the very next call will settle."""
    declarer = state.declarer
    for offence in state.unauthorized():
        warning = position.unauthorized(state, offence)
        if state.over:
            if declarer is None or offence.entry.seat is declarer.partner:
                continue
            warning = replace(
                warning, informed=tuple(seat for seat in warning.informed if seat is not declarer.partner)
            )
        elif warning.seat is state.turn and _settled_by_the_next_call(state, warning):
            continue
        if warning.informed:
            yield warning


def _settled_by_the_next_call(state: State, warning: Unauthorized) -> bool:
    duty = state.duty(warning.seat)
    repeats = duty is not None and (duty.call or PASS) is warning.call
    return warning.span is Span.FOR_NOW or (warning.span is Span.UNTIL_REPEATED and repeats)


def sides_at_risk(state: State) -> Iterator[Seat]:
    """A player of each side against which the score may be adjusted, as things stand or may go."""
    for offence in state.offences.values():
        if offence.branch.score:
            yield offence.entry.seat
        elif offence.branch.information == Information.UNAUTHORIZED and offence.informed:
            yield offence.informed[0]
    yield from (event.entry.seat.lho for event in state.events if event.what is EventKind.TOO_LATE)
    yield from cards.sides_at_risk(state)
    for group in prospects(state):
        yield from (each.offence.entry.seat for each in every_prospect(group) if each.offence.branch.score)


def every_prospect(group: Iterable[Prospect]) -> Iterator[Prospect]:
    for prospect in group:
        yield prospect
        yield from every_prospect(prospect.onward)


def tests_to_come(state: State) -> dict[Seat, Topic]:
    """For each offender who has a call to choose, the judgement that it may face last."""
    found = {}
    for group in prospects(state):
        for prospect in every_prospect(group):
            offence = prospect.offence
            if offence.branch.moment != Moment.RHO_CALLS and not state.must_pass(offence.entry.seat):
                for test in (name for when in prospect.when for name, value in when.items() if value is True):
                    found[offence.entry.seat] = Topic(test)
    return found
