"""The questions about cards and declarer's choices, as the director is asked them, with a label for each answer."""

from rulecore.calls import SUIT_TERMS
from rulecore.cards import Choice, ChoiceKind
from rulecore.engine.state import Need
from rulecore.language import Message, _, all_of
from rulecore.terms import Topic

CARD_QUESTIONS = {
    Topic.LEAD_RESPONSE: _("What does declarer choose?"),
    Topic.TOLD_TO_LEAD: _("Did an opponent tell {seat} to lead?"),
    Topic.DUMMY_SEEN: _("Could declarer have seen a card of dummy's since the auction ended?"),
    Topic.CHOICE: _("What does declarer choose for {partner}'s lead, after {seat}'s withdrawn {call}?"),
    Topic.CHOICE_FOR_CARDS: _("What does declarer choose for {partner}'s lead, given what {seat} has on the table?"),
}
_LABELS: dict[str | bool, Message] = {
    "accepted": _("Accept, and declare"),
    "dummy": _("Accept, and be dummy"),
    "require": _("Refuse, and require the suit"),
    "forbid": _("Refuse, and forbid the suit"),
    "free": _("Refuse, and leave the lead free"),
    "refused": _("Refuse"),
    True: _("Yes"),
    False: _("No"),
}


def card_question(need: Need) -> Message:
    entry = need.entry
    return CARD_QUESTIONS[need.topic].fill(seat=entry.seat, partner=entry.seat.partner, call=entry.call)


def card_labels(need: Need) -> dict[str | bool, Message]:
    if need.fact == "choice":
        return {str(code): _choice(Choice.parse(str(code))) for code in need.answers}
    return {answer: label for answer, label in _LABELS.items() if answer in need.answers}


def _choice(choice: Choice) -> Message:
    if choice.kind is ChoiceKind.FREE:
        return _("No suit")
    suits = all_of(SUIT_TERMS[suit] for suit in choice.suits)
    return _("Require {suits}", suits=suits) if choice.kind is ChoiceKind.REQUIRE else _("Forbid {suits}", suits=suits)
