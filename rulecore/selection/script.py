"""The script: what the table hears now. It holds every option, and ends with the question if there is one."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace

from rulecore.auction import insufficient, last_bid
from rulecore.card_statements import CardRuled
from rulecore.engine.state import Need, State
from rulecore.seats import Seat
from rulecore.selection import cards, position
from rulecore.selection.account import ending, without_penalty
from rulecore.selection.alternatives import put_briefly
from rulecore.selection.asking import JUDGEMENTS, asks, compared, rivals, timing_unknown
from rulecore.selection.leads import lead_warnings
from rulecore.selection.outlook import cheapest
from rulecore.selection.replay import Replay
from rulecore.selection.telling import sides_at_risk, spoken_news, tests_to_come, what_it_brings, where_it_stands
from rulecore.statements import (
    Asks,
    AsksDeclarer,
    AsksIntent,
    Calls,
    CancelledToo,
    Changes,
    Choice,
    DoubleIsCancelled,
    Due,
    If,
    Judging,
    Kind,
    LeadOptions,
    MayAccept,
    MayAdjust,
    MayAskDirector,
    MayCallFreely,
    MayTakeBack,
    NewCall,
    NoPenalty,
    OutOfTurn,
    Put,
    Ruled,
    RuledNext,
    Said,
    Statement,
    Tests,
    Timing,
    Unrestricted,
    WillChoose,
)
from rulecore.terms import EventKind, Topic


def script(replay: Replay) -> tuple[Said, ...]:
    state, need = replay.table, replay.table.question
    if need is None:
        return tuple(_instructions(state))
    if need.topic is Topic.UNINTENDED:  # Until this is known, there may have been no irregularity at all.
        return (Judging(need.entry.seat, need.entry.call), asks(need))
    if need.topic is Topic.LEAD_RESPONSE:
        return tuple(cards.options(state, need))
    said: list[Said] = [*position.rulings(state, spoken_news(state)), *(ending(state) if state.over else ())]
    if need.fact == "response":
        said += _response(replay, need)
    elif need.topic is Topic.LHO_WITHDRAWS:
        said += _taking_back(replay, need)
    else:
        said += _finding(replay, need)
    return tuple(dict.fromkeys(said))


def _instructions(state: State) -> Iterator[Said]:
    said = where_it_stands(state)
    yield from said
    if spoken_news(state) and without_penalty(state):
        yield NoPenalty()
    yield from (MayAskDirector(seat, test) for seat, test in tests_to_come(state).items())
    yield from _score_warnings(sides_at_risk(state), over=state.over and last_bid(state.standing) is not None)
    if question := cards.question(state):
        yield question
        return
    for options in said:
        if isinstance(options, LeadOptions) and options.opening:
            yield AsksDeclarer(options.declarer, clause=options.clause)
            return


def _score_warnings(players: Iterable[Seat], over: bool = False) -> list[MayAdjust]:
    sides = (Seat.NORTH if seat.opposes(Seat.EAST) else Seat.EAST for seat in players)
    return [MayAdjust(side, over) for side in dict.fromkeys(sides)]


def _response(replay: Replay, need: Need) -> Iterator[Said]:
    """What the offence was. LHO is then offered it, unless a call that is on the table may have decided the matter."""
    state, entry, other = replay.table, need.entry, need.other
    if need.topic is Topic.RESPONSE:
        yield OutOfTurn(entry.seat, entry.call, need.turn)
    elif other and need.topic is not Topic.INSUFFICIENT:
        yield Changes(entry.seat, entry.call, other.call)
        if insufficient(state.standing[:-1], entry):
            yield Ruled(EventKind.INSUFFICIENT, entry.seat, entry.call)
    if other and need.asks_intent:
        yield AsksIntent(entry.seat, entry.call, other.call)
    elif need.topic is Topic.CHANGE_CALLED_OVER:
        yield asks(need)
    elif other and timing_unknown(need):
        overtaken = replay.outcome("own-turn").table
        yield If(Timing(other.seat, other.call, early=True), tuple(what_it_brings(overtaken, state)))
        yield If(Timing(other.seat, other.call, early=False), (WillChoose(entry.seat, entry.call),))
        yield Asks(Topic.BEFORE_RULING, other.seat, other.call, entry.seat, entry.call)
    else:
        yield from _offer(replay, need)


def _offer(replay: Replay, need: Need) -> Iterator[Said]:
    """Everything that LHO must hear before accepting or refusing a call."""
    state, entry = replay.table, need.entry
    if_accepted, if_refused = replay.outcome("accepted").table, replay.outcome("refused").table
    accepted, refused = what_it_brings(if_accepted, state), what_it_brings(if_refused, state)
    either = _either_way(accepted, refused)
    accepted = [_named(part) for part in accepted if not (part in either or _goes_without_saying(part, need))]
    refused = [part for part in refused if part not in either]
    no_penalty = if_accepted.offences == state.offences and not if_accepted.question
    yield MayAccept(entry.seat, entry.call, change=need.topic is Topic.CHANGE, no_penalty=no_penalty)
    if accepted:
        yield If(Choice.ACCEPTS, tuple(accepted))
    yield If(Choice.REFUSES, tuple(refused), Put.NAMED if accepted else Put.OTHERWISE)
    if either:
        yield If(Choice.EITHER, tuple(map(_named, either)))
    if (following := state.following) and following.seat is not need.turn:
        yield RuledNext(following.seat, following.call)
    yield from _score_warnings([*sides_at_risk(if_accepted), *sides_at_risk(if_refused)])
    yield asks(need, about_methods=entry.seat in tests_to_come(if_refused))


def _goes_without_saying(part: Said, need: Need) -> bool:
    """That an accepted call stands, and that the next player then calls."""
    if isinstance(part, Ruled):
        accepted = part.what in (EventKind.ACCEPTED, EventKind.ACCEPTED_AGAIN)
        return accepted and (part.seat, part.call) == (need.entry.seat, need.entry.call)
    return isinstance(part, Calls) and part.seat is need.entry.seat.lho


def _either_way(accepted: Sequence[Said], refused: Sequence[Said]) -> list[Said]:
    """What follows both answers. The ways on are alternatives to each other, so they go together or not at all."""

    def ways(said: Sequence[Said]) -> list[Said]:
        return [part for part in said if isinstance(part, If | MayCallFreely | DoubleIsCancelled)]

    lasting = (Kind.TURN, Kind.DUTY, Kind.INFORMATION, Kind.LEAD)
    shared = [part for part in accepted if part in refused and isinstance(part, Statement) and part.kind in lasting]
    shared[:0] = (part for part in accepted if part in refused and isinstance(part, CardRuled))
    return shared + (ways(accepted) if ways(accepted) == ways(refused) else [])


def _named(part: Said) -> Said:
    """With its condition in full, so that the other answer can have the script's one "otherwise"."""
    return replace(part, put=Put.NAMED) if isinstance(part, If) and part.put is Put.OTHERWISE else part


def _taking_back(replay: Replay, need: Need) -> Iterator[Said]:
    """LHO's choice after a lawful change of call."""
    assert need.other
    yield MayTakeBack(need.other.seat, need.other.call)
    tables = {Choice.TAKES_BACK: replay.outcome(True).table, Choice.KEEPS: replay.outcome(False).table}
    for choice, table in tables.items():
        brought = what_it_brings(table, replay.table)
        new = [part for part in brought if not (isinstance(part, Ruled) and part.what is EventKind.TAKEN_BACK)]
        yield If(choice, tuple(map(_named, new)))
    yield from _score_warnings(sides_at_risk(tables[Choice.TAKES_BACK]))
    yield asks(need)


def _finding(replay: Replay, need: Need) -> Iterator[Said]:
    """A question of fact. Where the director must judge a replacement, the table hears what hangs on it."""
    state, entry = replay.table, need.entry
    if need.topic is Topic.ARTIFICIAL:
        yield OutOfTurn(entry.seat, entry.call, need.turn)
    if need.topic in JUDGEMENTS:
        withdrawn, new = compared(need)
        if not state.over:
            yield Judging(new.seat, new.call)
        leading_to: dict[tuple[Said, ...], list[Tests]] = {}
        for tests, table in _judged(replay):
            leading_to.setdefault(_cost(table, state, new.seat), []).append(tests)
        lowest = cheapest((made for made in state.standing if made.index < new.index), withdrawn.call)
        judged = NewCall(new.seat, rivals(state, withdrawn), (), lowest, new.call)
        ways = [If(replace(judged, any_of=tuple(any_of)), cost) for cost, any_of in leading_to.items()]
        yield from put_briefly(ways, otherwise=True)
    yield from position.duties(state)
    yield asks(need)


def _judged(replay: Replay, so_far: Tests = ()) -> Iterator[tuple[Tests, State]]:
    """The table after each way of answering this judgement, and any other on the same call that would follow it."""
    need = replay.table.question
    assert need
    for answer in (True, False):
        outcome, tests = replay.outcome(answer), (*so_far, (JUDGEMENTS[need.topic].value, answer))
        then = outcome.table.question
        if then and then.topic in JUDGEMENTS and (then.entry.index, then.other) == (need.entry.index, need.other):
            yield from _judged(outcome, tests)
        else:
            yield tests, outcome.table


def _cost(table: State, before: State, offender: Seat) -> tuple[Said, ...]:
    """What a judgement would bring on the offenders."""
    cost: list[Said] = []
    if any(event.what is EventKind.SUBSTITUTE for event in spoken_news(table, before)):
        cost.append(CancelledToo(offender))
    in_force = position.duties(before, Due.AFTERWARDS)
    cost += (duty for duty in position.duties(table, Due.AFTERWARDS) if duty not in in_force)
    cost += (warning for warning in lead_warnings(table) if table.over or warning not in lead_warnings(before))
    if not (cost or position.burdened(table, offender)):
        cost.append(Unrestricted(offender.partner))
    return tuple(dict.fromkeys(cost))
