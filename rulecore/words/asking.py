"""The words of each question: as the table hears it, as the director is asked it, and how to decide it."""

from rulecore.language import Message, _
from rulecore.statements import Asks, Point
from rulecore.terms import Topic

_ACCEPT = _("{lho}, do you accept? Do not ask your partner.")
_ALOUD = {
    Topic.RESPONSE: _ACCEPT,
    Topic.INSUFFICIENT: _ACCEPT,
    Topic.CHANGE: _ACCEPT,
    Topic.CHANGE_CALLED_OVER: _("{lho}, when you called, did you mean to accept the change?"),
    Topic.UNINTENDED: _("Away from the table: {seat}, what did you mean to call as you first reached for the box?"),
    Topic.LHO_WITHDRAWS: _("{other_seat}, do you take it back? Do not ask your partner."),
    Topic.BEFORE_RULING: _("Did {seat}'s {call} come before my ruling on {other_seat}'s {other}?"),
    Topic.SPECIFIED: _("Which suits did {seat} show in the legal auction?"),
}


def aloud(question: Asks) -> Message:
    """What a call meant is found out in private, so that partner learns nothing from the answer."""
    message = _ALOUD.get(question.topic, _("{seat}, may I have a word away from the table?"))
    if question.about_methods:
        message = _("{lho}, do you accept? You may ask about their methods, but do not ask your partner.")
    seat = question.seat
    return message.fill(
        seat=seat, lho=seat.lho, call=question.call, other_seat=question.other_seat, other=question.other
    )


# For the director. {seat} made the {call}, which is weighed against the {other}, made by {other_seat}.
QUESTIONS = {
    Topic.RESPONSE: _("Does {lho} accept {seat}'s {call}?"),
    Topic.INSUFFICIENT: _("Does {lho} accept {seat}'s {call}?"),
    Topic.CHANGE: _("Does {lho} accept {seat}'s change from {other:the} to {call:the}?"),
    Topic.CHANGE_CALLED_OVER: _("Did {lho} mean to call over the changed call, {seat}'s {call}?"),
    Topic.ARTIFICIAL: _("Was {seat}'s pass artificial?"),
    Topic.OVER_ARTIFICIAL: _("Was {other_seat}'s {other}, which {seat} passed, artificial?"),
    Topic.UNINTENDED: _("Was {other_seat}'s {other} a slip, never intended?"),
    Topic.MISINFORMED: _("Is {seat} changing a call because an opponent's explanation or alert was wrong or late?"),
    Topic.LHO_WITHDRAWS: _("Does {other_seat} take back {other:the}?"),
    Topic.BEFORE_RULING: _("Did {seat}'s {call} come before the ruling on {other_seat}'s {other}?"),
    Topic.SIMULTANEOUS: _("Was {seat}'s {call} made at the same moment as {other_seat}'s {other}?"),
    Topic.COMPARABLE: _("Is {seat}'s {call} comparable to the withdrawn {other}?"),
    Topic.AS_PRECISE: _("Does {seat}'s {call} mean the same as the withdrawn {other}, or something more precise?"),
    Topic.CHEAPEST: _("Is {seat}'s {call} the cheapest bid that shows the same denomination as the withdrawn {other}?"),
    Topic.CHEAPEST_NATURAL: _("Is {seat}'s {call} the cheapest bid in the same denomination, with both bids natural?"),
    Topic.SAME_DENOMINATION: _("Does {seat}'s {call} repeat the denomination of the withdrawn {other}?"),
    Topic.SPECIFIED: _("Which suits did {seat} specify in the legal auction?"),
    Topic.RELATED: _("To which suits alone did {seat}'s withdrawn {call} relate?"),
}
PASSED_PARTNERS_CALL = _("Was {seat}'s pass artificial, or a pass of an artificial call by {other_seat}?")
INTENT = _("Was {lho} accepting {seat}'s {call}?")

_RESPONSES: dict[object, Message] = {
    "accepted": _("{lho} accepts"),
    "refused": _("{lho} does not accept"),
    "own-turn": _("{turn} has already called, in their own turn"),
}
YES_OR_NO: dict[object, Message] = {True: _("Yes"), False: _("No")}
LABELS: dict[Topic, dict[object, Message]] = {
    Topic.RESPONSE: _RESPONSES,
    Topic.INSUFFICIENT: _RESPONSES,
    Topic.CHANGE: _RESPONSES,
    Topic.CHANGE_CALLED_OVER: {"accepted": _("Yes, so {lho} accepted it"), "refused": _("No, {lho} did not accept it")},
    Topic.ARTIFICIAL: {False: _("No, an ordinary pass"), True: _("Yes")},
    Topic.OVER_ARTIFICIAL: {False: _("No"), True: _("Yes")},
    Topic.UNINTENDED: {True: _("Yes, it was never intended"), False: _("No, it was intended")},
    Topic.LHO_WITHDRAWS: {True: _("{other_seat} takes it back"), False: _("{other_seat} keeps it")},
    Topic.BEFORE_RULING: {True: _("Before the ruling"), False: _("After the ruling")},
    Topic.COMPARABLE: {True: _("Comparable"), False: _("Not comparable")},
    Topic.AS_PRECISE: {True: _("The same or more precise"), False: _("Neither")},
}
INTENT_LABELS: dict[object, Message] = {
    "accepted": _("{lho} was accepting {call:the}"),
    "own-turn": _("{lho} was taking their own turn"),
    "refused": _("{lho} called only after refusing it"),
}

CRITERIA = {
    Topic.ARTIFICIAL: _(
        "An ordinary pass is not artificial. A pass is artificial if by agreement it promises strength, "
        "or shows or denies values outside the last suit named."
    ),
    Topic.MISINFORMED: _("It is enough that the misinformation could well have swayed the first call."),
    Topic.COMPARABLE: _(
        "A call is comparable if it means the same or nearly so, covers a subset of the withdrawn call's meanings, "
        "or has the same purpose."
    ),
    Topic.AS_PRECISE: _("Every hand that the new call can show must be one that the withdrawn bid could show."),
    Topic.CHEAPEST: _("Go by what each bid shows, in every suit that it speaks of. Either may be artificial."),
    Topic.CHEAPEST_NATURAL: _("There must be no doubt that both bids are natural."),
    Topic.SPECIFIED: _(
        "Showing length, shortage or a control specifies a suit. Naming it in an artificial bid does not."
    ),
    Topic.RELATED: _("Choose none unless the call was about particular suits and nothing else."),
}
REMINDERS = {
    Point.SHOWN_NOT_NAMED: _(
        "If a call was artificial, go by the denominations that it showed, not the one that it named."
    ),
    Point.SLIP_IN_PRIVATE: _("Never ask aloud whether a call was a slip. Find out away from the table."),
    Point.IF_IT_CAME_AFTER: _("If it came after the ruling, record that, or whether the first call was accepted."),
    Point.DOUBLE_FOUND_LATE: _(
        "Had this come to light after the opening lead, the contract would be scored without that call."
    ),
    Point.CARDS_PUT_AWAY: _("Once all four hands are back in the board, nothing can be put right."),
    Point.LEAD_FACED: _("Once the opening lead is faced, a call can no longer be changed."),
}
