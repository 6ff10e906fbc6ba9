"""What the director has ruled about a call."""

from rulecore.calls import A_CARD
from rulecore.language import Message, _, in_context
from rulecore.statements import Ruled
from rulecore.terms import EventKind

_ACCEPTED = in_context("clause", "{seat}'s {call} is accepted and stands")
_CANCELLED = in_context("clause", "{seat}'s {call} is cancelled")
_INSUFFICIENT = in_context("clause", "{seat}'s {call} is insufficient")
_REPLACES = in_context("clause", "{seat}'s {call} stands in place of the withdrawn {other}")

# {seat} made the {call}, and {lho} sits next. {other} is a second call. {turn} is whose turn it was.
_EVENTS = {
    EventKind.ACCEPTED: _ACCEPTED,
    EventKind.ACCEPTED_AGAIN: _ACCEPTED,
    EventKind.CANCELLED: _CANCELLED,
    EventKind.OVERTAKEN: in_context("clause", "{turn}'s call stands, so {seat}'s {call} is cancelled"),
    EventKind.AS_BID: _("{seat}'s pass is ruled as if it were a bid."),
    EventKind.INSUFFICIENT_TOO: _INSUFFICIENT,
    EventKind.IN_ROTATION: _("{turn} had to pass anyway, so that pass counts as made, and {seat}'s {call} is in turn."),
    EventKind.SIMULTANEOUS: _("{seat}'s {call} came at the same moment as {other:the}, so it counts as later."),
    EventKind.REOPENED: _(
        "The auction is not over, because {turn} missed a turn. {seat}'s pass is cancelled, with any call since."
    ),
    EventKind.REPEATED: in_context("clause", "{seat} has repeated {call:the}"),
    EventKind.COUNTED: _("The pass that {seat} owed counts as made."),
    EventKind.PUT_RIGHT: _REPLACES,
    EventKind.REPLACED: _REPLACES,
    EventKind.SLIP: _("{seat}'s {other} was a slip, and {call:the} takes its place."),
    EventKind.MISINFORMED: _("{seat} was misinformed, so {call:the} replaces {other:the}."),
    EventKind.TOO_LATE: _("It is too late for {seat} to change a call."),
    EventKind.TOO_LATE_SLIP: _("It is too late for {seat} to correct a slip, because partner has called since."),
    EventKind.TAKEN_BACK: in_context("clause", "{seat}'s {call} is taken back"),
    EventKind.CHANGED: in_context("clause", "{call:the} replaces {other:the}"),
    EventKind.UNCHANGED: in_context("clause", "{seat}'s {other} stands, so {call:the} is cancelled"),
    EventKind.INADMISSIBLE: _("{seat}'s {call} is inadmissible: it is not legal here, and cannot be accepted."),
    EventKind.SUBSTITUTE: _CANCELLED,
    EventKind.VOIDED: _("{lho} called before my ruling, so {call:the} and all calls since are cancelled."),
    EventKind.CONDONED: _("{seat} should have passed, but {lho} called before my ruling, so {call:the} stands."),
    EventKind.CALLED_OVER: _("{lho} called before my ruling, so {seat}'s {call} stands."),
    EventKind.BREACH: _(
        "{seat} had to pass, so {call:the} cannot be accepted. {Call:any=it} is cancelled, and a pass takes its place."
    ),
    EventKind.BREACH_OUT_OF_TURN: _("{seat} has to pass, so {seat}'s {call} is cancelled, and cannot be accepted."),
    EventKind.NOT_REPEATED: _("{seat}'s {call} is cancelled: it is not the call that had to be repeated."),
    EventKind.FORBIDDEN_DOUBLE: _("{seat} could only bid or pass, so {call:the} is cancelled."),
    EventKind.UNANNOUNCED: _("{seat}'s {call} came before my ruling, which does not allow it, so it is cancelled."),
    EventKind.INSUFFICIENT: _INSUFFICIENT,
    EventKind.PREMATURE: _CANCELLED,
    EventKind.HELD: in_context("clause", "{seat} is held to {call:the}"),
    EventKind.GOES_TOO: in_context("clause", "{seat}'s {call} is cancelled with the call before it"),
    EventKind.TOO_LATE_TO_CORRECT: _(
        "It is too late to correct {other:the}, which {lho} accepted by calling. {seat}'s {call} is cancelled."
    ),
    EventKind.UNPLAYABLE: _("{seat}'s {call} is above seven, and cannot be accepted."),
    EventKind.ABOVE_SEVEN: _("{Call:any=it} is cancelled, with any call since, and a pass takes its place."),
    EventKind.ABOVE_SEVEN_OUT_OF_TURN: _("{Call:any=it} is cancelled, with any call since."),
    EventKind.LATE_CALL: _("The auction was over, so {seat}'s {call} is cancelled."),
    EventKind.LATE_TOO: _("{seat}'s {call} is cancelled too."),
}
_SAME_CALL_TWICE = {
    EventKind.CHANGED: in_context("clause", "the second call replaces the first"),
    EventKind.UNCHANGED: in_context("clause", "{seat}'s first call stands, so the second is cancelled"),
}
_WITHOUT_THE_PASS = {
    EventKind.BREACH: EventKind.BREACH_OUT_OF_TURN,
    EventKind.ABOVE_SEVEN: EventKind.ABOVE_SEVEN_OUT_OF_TURN,
}


def event(ruled: Ruled, just_named: bool) -> Message:
    """`just_named` is whether the call has just been spoken of, so that "it" will do."""
    message = _EVENTS[ruled.what]
    if ruled.call is ruled.other:
        message = _SAME_CALL_TWICE.get(ruled.what, message)
    if ruled.what is EventKind.TOO_LATE_SLIP and ruled.other is A_CARD:
        message = _("It is too late for {seat} to correct a slip, because the opening lead has been faced.")
    if ruled.pass_to_come:  # The duty to pass is said next, and must not sound like a second pass.
        message = _EVENTS[_WITHOUT_THE_PASS[ruled.what]]
    if just_named and message is _CANCELLED:
        message = in_context("clause", "{call:any=it} is cancelled")
    elif just_named and message is _ACCEPTED:
        message = in_context("clause", "{call:any=it} is accepted and stands")
    return message.fill(seat=ruled.seat, lho=ruled.seat.lho, call=ruled.call, other=ruled.other, turn=ruled.turn)
