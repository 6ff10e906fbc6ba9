"""The full ruling as it stands: what has just been decided, who calls and who is bound."""

from collections.abc import Iterator, Sequence

from rulecore.auction import last_bid
from rulecore.engine.state import Event, State
from rulecore.record import Fact
from rulecore.selection import cards, position
from rulecore.selection.leads import lead_restrictions, lead_warnings
from rulecore.selection.outlook import outlook
from rulecore.selection.replay import Replay
from rulecore.statements import (
    LeadOptions,
    Leads,
    NoPenalty,
    Point,
    Reminder,
    RuledNext,
    Said,
    Statement,
    Unsettled,
)
from rulecore.terms import EventKind, Topic


def account(state: State, since: int | None = None) -> tuple[Statement, ...]:
    """The instructions come first. Events are told from the latest call, or from the call `since`."""
    events = position.news(state, since)
    said = list(position.rulings(state, events))
    if events and without_penalty(state):
        said.append(NoPenalty(clause=events[-1].clause))
    if cards.bear_on_the_lead(state):
        said += cards.opening_lead(state, in_full=True)
    else:
        said += ending(state) if state.over else cards.news(state)
    if not state.question:
        said += position.released(state, events)
        said += _what_holds(state)
    said += time_limits(state, events)
    said += cards.reminders(state)
    said += (Unsettled(point, clause=clause) for point, clause in state.unsettled.items())
    return tuple(dict.fromkeys(said))


def without_penalty(state: State) -> bool:
    """Whether no irregularity has left anything behind, even for the score."""
    too_late = any(event.what is EventKind.TOO_LATE for event in state.events)
    lasting = (offence for offence in state.offences.values() if offence.waits or set(offence.branch.effects))
    return not (state.question or state.duties or state.card_events or too_late or any(lasting))


def ending(state: State) -> Iterator[Statement]:
    """The contract, and whether the opening lead may be made."""
    contract = position.contract(state)
    yield contract
    if contract.declarer:
        leader = contract.declarer.lho
        restricted = any(isinstance(each, LeadOptions) and each.opening for each in lead_restrictions(state))
        in_doubt = any(warning.seat is leader for warning in lead_warnings(state, state.open_leads))
        if state.question or restricted or in_doubt:
            yield from cards.waits(state, leader, contract.clause)
        else:
            yield Leads(leader, clause=contract.clause)


def _what_holds(state: State) -> Iterator[Statement]:
    if not state.over:
        yield position.turn(state)
        yield from position.duties(state)
        yield from position.free_partners(state)
        yield from position.free_offenders(state)
        yield from position.warnings(state)
        yield from cards.in_the_auction(state, in_full=True)
    if not cards.bear_on_the_lead(state):
        yield from lead_restrictions(state)
    yield from (position.unauthorized(state, offence) for offence in state.unauthorized())
    if not state.over:
        yield from lead_warnings(state)
    for offence in state.offences.values():
        yield from position.adjustment(state, offence)


def time_limits(state: State, events: Sequence[Event]) -> Iterator[Reminder]:
    roles, question = state.edition.roles, state.question
    told = {event.what for event in events}
    if EventKind.INADMISSIBLE in told and "late-double" in roles and not question:
        yield Reminder(Point.DOUBLE_FOUND_LATE, clause=roles["late-double"])
    if last_bid(state.standing) is None:
        if "passed-out" in roles and (state.over or EventKind.REOPENED in told):
            yield Reminder(Point.CARDS_PUT_AWAY, clause=roles["passed-out"])
    elif state.over and question and question.topic is Topic.UNINTENDED:
        yield Reminder(Point.LEAD_FACED, clause=question.clause)


def answer_leads_to(replay: Replay, answer: Fact) -> tuple[Said, ...]:
    """What the full ruling would gain by an answer to its question, and the ways on from there."""
    state, outcome = replay.table, replay.outcome(answer).table
    since = max(state.reached, state.question.entry.index if state.question else 0)
    known = account(state)
    said: list[Said] = [statement for statement in account(outcome, since) if statement not in known]
    if need := outcome.question:
        said.append(RuledNext(need.entry.seat, need.entry.call, clause=need.clause))
    return (*said, *outlook(outcome))
