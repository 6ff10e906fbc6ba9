"""The notes: what the director needs beside the script, and does not say aloud."""

from collections.abc import Iterator

from rulecore.engine.prospects import prospects
from rulecore.engine.state import State
from rulecore.selection import cards
from rulecore.selection.account import time_limits
from rulecore.selection.asking import before_answering, criteria, timing_unknown
from rulecore.selection.replay import Replay
from rulecore.selection.telling import every_prospect, tests_to_come
from rulecore.statements import Kind, Point, Reminder, Statement, Unsettled
from rulecore.terms import Moment, Topic


def notes(replay: Replay) -> tuple[Statement, ...]:
    state, need = replay.table, replay.table.question
    said: list[Statement] = []
    if need is None:
        for test in tests_to_come(state).values():
            said += criteria(state, test, state.waiting[0].branch.number)
    else:
        said += (each for each in before_answering(state, need) if each.kind is Kind.REMINDER)
        said += time_limits(state, ())
        if need.topic is Topic.INSUFFICIENT and not state.following:
            said.append(Reminder(Point.SLIP_IN_PRIVATE, clause=state.number(Moment.SLIP)))
        if timing_unknown(need):
            said.append(Reminder(Point.IF_IT_CAME_AFTER, clause=need.clause))
    said += cards.reminders(state)
    for table in _tables_told(replay):
        said += _unsettled(table)
    return tuple(dict.fromkeys(said))


def _tables_told(replay: Replay) -> Iterator[State]:
    """The table as it stands, and those that the script describes as the outcomes of a player's choice."""
    yield replay.table
    need = replay.table.question
    if need and need.topic is Topic.LHO_WITHDRAWS:
        yield from (replay.outcome(answer).table for answer in (True, False))
    elif need and need.fact == "response" and not replay.table.over and not (need.asks_intent or timing_unknown(need)):
        yield from (replay.outcome(answer).table for answer in ("accepted", "refused"))


def _unsettled(state: State) -> Iterator[Unsettled]:
    yield from (Unsettled(point, clause=clause) for point, clause in state.unsettled.items())
    for group in prospects(state):
        for prospect in every_prospect(group):
            if prospect.point:
                yield Unsettled(prospect.point, clause=prospect.offence.branch.number)
