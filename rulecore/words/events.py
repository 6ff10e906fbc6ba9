"""What the director has ruled, event by event."""

from dataclasses import replace

from rulecore.engine.state import Event, State
from rulecore.terms import EventKind
from rulecore.words.phrases import Sentence, the, whose

# {call} is the call concerned, with its maker; {other} another call; {turn} whose turn it was.
# The script says only what comes before a bar.
_TEMPLATES = {
    "accepted": "{call} is accepted and stands|. There is no penalty.",
    "accepted-again": "{call} is accepted and stands|.",
    "cancelled": "{call} is cancelled|, and the turn goes back to {turn}.",
    "overtaken": "{turn}'s call is in rotation, and {call} is cancelled|.",
    "as-bid": "|{call} is ruled as if it were a bid.",
    "insufficient-too": "|{call} is also insufficient, but it is ruled as a bid out of rotation.",
    "repeated": "{seat} has repeated the call|, so it is no longer unauthorized information.",
    "counted": "{call} counts as repeated|, so it is no longer unauthorized information.",
    "put-right": "{call} stands| in place of the withdrawn {other_call}. "
    "There is no further penalty: no unauthorized information, and no lead restriction.",
    "replaced": "{call} stands| in place of the withdrawn {other_call}.",
    "in-rotation": "{call} counts as in rotation|, because {turn} had to pass anyway.",
    "reopened": "The auction is not over, because {turn} missed a turn. {call} is cancelled with any call after it|.",
    "slip": "{call} replaces {the_other}, which was a slip|. It is treated as never made.",
    "misinformed": "{call} replaces {the_other}|, without penalty, because {seat} was misinformed.",
    "too-late": "It is too late for {seat} to change a call|. After the play, adjust the score if the misinformation "
    "gained anything.",
    "too-late-slip": "It is too late for {seat} to correct {the_other}|, because partner has called since.",
    "simultaneous": "{call} counts as made after {other}|, because the two came at the same moment.",
    "taken-back": "{call} is taken back|, without penalty.",
    "changed": "{call} replaces {the_other}|, which is withdrawn.",
    "unchanged": "{call} is cancelled, and {the_other} stands|.",
    "inadmissible": "{call} is inadmissible|, so it can never be accepted.",
    "substitute": "{call} is cancelled|. {seat} must make a legal call instead.",
    "voided": "{lho} called before the ruling, so {call} and all calls since are cancelled|. There is no penalty.",
    "condoned": "{seat} should have passed, but {lho} called before the ruling, so {call} stands|.",
    "called-over": "{lho} called before the ruling, so {call} stands|.",
    "breach": "{seat} had to pass, so {call} is cancelled|. {seat} now passes instead; {lho} has no choice to make.",
    "breach-out-of-turn": "{seat} is bound to pass, so {call} is cancelled|. {lho} has no choice to make.",
    "not-repeated": "{call} is cancelled|: it is not the call that {seat} must repeat.",
    "forbidden-double": "{call} is cancelled|: {seat} may only bid or pass.",
    "unannounced": "{call} is cancelled|: it came before the ruling, which does not allow it.",
    "insufficient": "|{call} is insufficient over {other}.",
    "premature": "{call} is cancelled|: it came before the ruling, and {the_other} is accepted.",
    "held": "{seat} is held to {the_call}|, which came before the ruling.",
    "goes-too": "{call} is taken back|, without penalty, because the call before it is cancelled.",
    "too-late-to-correct": "{call} is cancelled|: {lho} has already accepted {the_other} by calling.",
    "unplayable": "{call} is above seven|, so it can never be accepted.",
    "above-seven": "{call} is cancelled with any call since|. {seat} now passes instead.",
    "above-seven-out-of-turn": "{call} is cancelled with any call since|.",
    "late-call": "The auction was over, so {call} is cancelled|.",
    "late-too": "{call} is cancelled too|.",
}


def news(state: State, since: int | None = None) -> list[Event]:
    """The events from the latest call, or from the call `since`, as they now stand."""
    burdened = {offence.entry.seat for offence in state.unauthorized()}
    return [
        replace(event, what=EventKind.REPLACED) if event.what == "put-right" and event.entry.seat in burdened else event
        for event in state.events
        if event.until >= (state.reached if since is None else since)
        and not (event.what in ("accepted", "held") and event.entry.index in state.cancelled)
    ]


def tell(event: Event) -> Sentence:
    return Sentence(_filled(event).replace("|", ""), event.clause, "event")


def gist(event: Event) -> str:
    """What is said aloud of an event, if anything. It has no full stop."""
    return _filled(event).partition("|")[0]


def _filled(event: Event) -> str:
    seat, other = event.entry.seat, event.other
    return _TEMPLATES[event.what].format(
        call=whose(event.entry),
        the_call=the(event.entry.call),
        seat=seat.word,
        lho=seat.lho.word,
        turn=event.turn.word,
        other=other and whose(other),
        other_call=other and other.call.word,
        the_other=other and the(other.call),
    )
