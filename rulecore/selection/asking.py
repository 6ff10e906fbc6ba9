"""What goes with a question: the calls that it weighs, what is said before it, and the director's notes."""

from collections.abc import Iterator

from rulecore.calls import SUITS, Call
from rulecore.engine.state import Need, State
from rulecore.record import Entry
from rulecore.statements import (
    Asks,
    AsksIntent,
    ChoosesAlone,
    ClauseWording,
    Criterion,
    MayAccept,
    MayTakeBack,
    Point,
    Reminder,
    Statement,
)
from rulecore.terms import Moment, Topic

# The questions that weigh one call against another, each with its test.
JUDGEMENTS = {
    Topic.COMPARABLE: Topic.COMPARABLE,
    Topic.COMPARABLE_TO_STANDING: Topic.COMPARABLE,
    Topic.AS_PRECISE: Topic.AS_PRECISE,
    Topic.SAME_DENOMINATION: Topic.SAME_DENOMINATION,
    Topic.SAME_DENOMINATION_TO_STANDING: Topic.SAME_DENOMINATION,
    Topic.CHEAPEST: Topic.CHEAPEST,
    Topic.CHEAPEST_NATURAL: Topic.CHEAPEST_NATURAL,
}
_WITH_A_TEST = (
    Topic.ARTIFICIAL,
    Topic.MISINFORMED,
    Topic.COMPARABLE,
    Topic.AS_PRECISE,
    Topic.CHEAPEST,
    Topic.CHEAPEST_NATURAL,
    Topic.SPECIFIED,
    Topic.RELATED,
)


def asks(need: Need, about_methods: bool = False) -> Asks:
    entry, other = need.entry, need.other if need.fact != "response" else None
    other_seat, other_call = (other.seat, other.call) if other else (None, None)
    if need.topic is Topic.ARTIFICIAL:
        other_seat, other_call = None, None
    return Asks(need.topic, entry.seat, entry.call, other_seat, other_call, about_methods, clause=need.clause)


def timing_unknown(need: Need) -> bool:
    """Whether the opponent whose turn it was has called, and may have done so in time to take LHO's choice away."""
    other = need.other
    if need.topic is not Topic.RESPONSE or other is None or need.asks_intent:
        return False
    return other.seat is need.turn and other.seat.opposes(need.entry.seat) and "before_ruling" not in other.facts


def compared(need: Need) -> tuple[Entry, Entry]:
    """The withdrawn call, and the one that is weighed against it."""
    other = need.other or need.entry
    hangs_on_withdrawn = need.topic in (Topic.COMPARABLE_TO_STANDING, Topic.SAME_DENOMINATION_TO_STANDING)
    return (need.entry, other) if hangs_on_withdrawn else (other, need.entry)


def rivals(state: State, withdrawn: Entry) -> tuple[Call, ...]:
    """The withdrawn call, with any others that the same answer must cover."""
    calls, found = [withdrawn.call], state.offences.get(withdrawn.index)
    if found is None or found.changed_to or found.branch.moment == Moment.INSUFFICIENT:
        return tuple(calls)
    for offence in state.offences.values():
        same_player = offence.entry.seat is withdrawn.seat and not offence.changed_to
        same_law = (offence.branch.moment == Moment.CORRECTION) == (found.branch.moment == Moment.CORRECTION)
        if (
            same_player
            and same_law
            and offence.branch.effects
            and state.replacement(offence) is state.replacement(found)
        ):
            calls.append(offence.entry.call)
    return tuple(dict.fromkeys(calls))


def before_answering(state: State, need: Need) -> Iterator[Statement]:
    """What the full ruling gives the director to say, or to bear in mind, before a question is answered."""
    entry, other = need.entry, need.other
    if need.topic is Topic.LEAD_RESPONSE:
        yield ChoosesAlone(state.declarer or entry.seat.lho, clause=state.edition.roles["options"])
    elif other and need.asks_intent:
        yield AsksIntent(entry.seat, entry.call, other.call, clause=need.clause)
    elif need.fact == "response" and need.topic is not Topic.CHANGE_CALLED_OVER:
        yield MayAccept(entry.seat, entry.call, change=need.topic is Topic.CHANGE, clause=need.clause)
        yield ChoosesAlone(entry.seat.lho, clause=state.edition.roles["options"])
    elif other and need.topic is Topic.LHO_WITHDRAWS:
        yield MayTakeBack(other.seat, other.call, clause=need.clause)
    else:
        yield from criteria(state, JUDGEMENTS.get(need.topic, need.topic), need.clause, compared(need)[0].call)


def criteria(state: State, topic: Topic, clause: str, withdrawn: Call | None = None) -> Iterator[Statement]:
    """How the director decides a question of fact."""
    roles = state.edition.roles
    if topic is Topic.UNINTENDED:
        yield Reminder(Point.SLIP_IN_PRIVATE, clause=clause)
        yield ClauseWording(state.edition.clauses[clause].wording, clause=clause)
    elif topic in _WITH_A_TEST:
        yield Criterion(topic, clause=roles.get("comparable", clause) if topic is Topic.COMPARABLE else clause)
    about_a_bid = topic is Topic.COMPARABLE and withdrawn is not None and withdrawn.kind == "bid"
    if "denominations" in roles and (about_a_bid or topic in (Topic.SAME_DENOMINATION, Topic.RELATED)):
        yield Reminder(Point.SHOWN_NOT_NAMED, clause=roles["denominations"])


def suggested_suits(state: State, need: Need) -> tuple[str, ...]:
    """The answer to a question about suits, if the calls were natural."""
    if need.topic is Topic.SPECIFIED:
        named = {made.call.denomination for made in state.standing if made.seat is need.entry.seat}
    else:
        named = {need.entry.call.denomination} if need.topic is Topic.RELATED else set()
    return tuple(suit for suit in SUITS if suit in named)
