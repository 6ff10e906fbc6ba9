"""What the director has ruled, event by event."""

from rulecore.engine.state import Event
from rulecore.words.phrases import Sentence, the, whose

# {call} is the call concerned, with its maker; {other} another call; {turn} whose turn it was.
_TEMPLATES = {
    "accepted": "{call} is accepted and stands. There is no penalty.",
    "cancelled": "{call} is cancelled, and the turn goes back to {turn}.",
    "overtaken": "{turn}'s call is in rotation, and {call} is cancelled.",
    "as-bid": "{call} is ruled as if it were a bid.",
    "insufficient-too": "{call} is also insufficient, but it is ruled as a bid out of rotation.",
    "repeated": "{seat} has repeated the call, so it is no longer unauthorized information.",
    "counted": "{call} counts as repeated, so it is no longer unauthorized information.",
    "put-right": "{call} stands in place of the withdrawn {other_call}. "
    "There is no further penalty: no unauthorized information, and no lead restriction.",
    "replaced": "{call} stands in place of the withdrawn {other_call}.",
    "in-rotation": "{call} counts as in rotation, because {turn} had to pass anyway.",
    "reopened": "The auction is not over, because {turn} missed a turn. {call} is cancelled, with any pass after it.",
    "slip": "{other} was a slip, and is treated as never made. {call} takes its place.",
    "taken-back": "{call} is taken back, without penalty.",
    "changed": "{call} replaces {the_other}, which is withdrawn.",
    "unchanged": "{call} is cancelled, and {the_other} stands.",
    "inadmissible": "{call} is inadmissible, so it can never be accepted.",
    "substitute": "{call} is cancelled. {seat} must make a legal call instead.",
    "voided": "{lho} called before the ruling, so {call} and all calls since are cancelled. There is no penalty.",
    "condoned": "{seat} should have passed, but {lho} called before the ruling, so {call} stands.",
    "breach": "{seat} had to pass, so {call} is cancelled. {seat} now passes instead; {lho} has no choice to make.",
    "breach-out-of-turn": "{seat} is bound to pass, so {call} is cancelled. {lho} has no choice to make.",
    "not-repeated": "{call} is cancelled: it is not the call that {seat} must repeat.",
    "insufficient": "{call} is insufficient over {other}. Law 27 takes over, and this guide stops here.",
    "late-call": "{call} came after the final pass. Law 39 takes over, and this guide stops here.",
    "partner-first": "No ruling. {call} was out of rotation, and {partner} called before the ruling. "
    "Laws 28 to 32 and the law on unauthorized information are in play.",
    "second-offence": "No ruling. {call} was made at {turn}'s turn, while the ruling on {other} was still running. "
    "Laws 28 to 32 are in play for each call.",
    "forbidden-double": "No ruling. {seat} was not allowed to double or redouble at this turn. "
    "Laws 30, 36 and 37 are in play.",
    "contradiction": "No ruling. {turn} is said to have called straight after {call}, but the next call is {other}. "
    "Correct the answer or the calls.",
    "tangle": "No ruling. What happened around {call} cuts across an earlier ruling. Laws 25 and 28 to 32 are in play.",
}


def tell(event: Event) -> Sentence:
    seat, other = event.entry.seat, event.other
    text = _TEMPLATES[event.what].format(
        call=whose(event.entry),
        seat=seat.word,
        lho=seat.lho.word,
        partner=seat.partner.word,
        turn=event.turn.word,
        other=other and whose(other),
        other_call=other and other.call.word,
        the_other=other and the(other.call),
    )
    return Sentence(text, event.clause, "event")
