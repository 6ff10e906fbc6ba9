"""How the quick ruling names a case and its exceptions. The words of the ruling itself all come from the engine."""

from rulecore.language import Message, _
from site_assets.quick.cases import OWN_TURN, Also, Case

DID = {"pass": _("Passed"), "bid": _("Bid"), "double": _("Doubled or redoubled")}
MEANT = {"pass": _("A pass"), "bid": _("A bid"), "double": _("A double or redouble")}
_TITLES = {
    "pass": _("{seat} passed at {on_turn}'s turn"),
    "bid": _("{seat} bid at {on_turn}'s turn"),
    "double": _("{seat} doubled or redoubled at {on_turn}'s turn"),
}
WHOSE_TURN = {
    "pass": _("{seat} passed. Whose turn was it?"),
    "bid": _("{seat} bid. Whose turn was it?"),
    "double": _("{seat} doubled or redoubled. Whose turn was it?"),
}
_TURN_NOTES = {"lho-first": _("{seat} had not called yet."), "lho-again": _("{seat} had just called.")}

# In the order of the list of exceptions: likeliest first.
_FACTS = {
    Also.SLIP: _("{seat}'s previous call was a slip, and this was the correction."),
    Also.ARTIFICIAL: _("The pass was artificial, or passed {partner}'s artificial call."),
    Also.INADMISSIBLE: _("It was inadmissible: there was nothing for {seat} to double or redouble."),
    Also.LHO_CALLED: _("{lho} has already called over it."),
    Also.LHO_PASSED: _("{lho} has already passed."),
    Also.LHO_ACTED: _("{lho} has already bid, doubled or redoubled."),
    Also.NEXT_PASS: _("{lho} passed, and a pass by {partner} would be the third."),
    Also.RHO_CALLED: _("{rho} has already called, in turn."),
    Also.PARTNER_CALLED: _("{partner} has already called."),
    Also.SIMULTANEOUS: _("{on_turn} called at the same moment."),
    Also.REPLACED: _("{seat} has already made a sufficient bid instead."),
    Also.THIRD_PASS: _("It was the third pass, and seemed to end the auction."),
    Also.SECOND_PASS: _("A pass by {lho} would be the third, and seem to end the auction."),
    Also.NO_BID: _("Nobody had bid."),
    Also.OVER_ARTIFICIAL: _("It passed an opponent's artificial call."),
    Also.INSUFFICIENT: _("The bid was also insufficient."),
    Also.LAST_TURN: _("A pass by {on_turn} would end the auction."),
    Also.LAST_TURNS: _("Passes by both {partner} and {rho} would end the auction."),
    Also.RHO_MUST_PASS: _("{rho} had to pass anyway."),
    Also.BARRED: _("{seat} had been told to pass."),
    Also.THROUGHOUT: _("{seat} had to pass for the rest of the auction."),
    Also.MISINFORMED: _("{seat} was changing a call because an opponent's explanation or alert was wrong or late."),
    Also.UNINTENDED: _("It was a slip: {seat} meant to make another call."),
    Also.ABOVE_SEVEN: _("The bid was above seven."),
    Also.ENDED: _("The auction had already ended."),
}

# The exceptions most likely to change a ruling, likeliest first. A screen asks about the first two that it offers.
_CHECKS = {
    Also.ARTIFICIAL: _("Artificial?"),
    Also.THIRD_PASS: _("Third pass?"),
    Also.SLIP: _("Fixing a slip?"),
    Also.INADMISSIBLE: _("Inadmissible?"),
    Also.LHO_CALLED: _("{lho} called since?"),
    Also.RHO_CALLED: _("Or {rho}?"),
    Also.UNINTENDED: _("A slip?"),
}

# What a ruling assumes, and no exception lifts. Its own screen must therefore say so.
_CORRECTED = _("Assumes that the corrected auction is otherwise legal, and is not over.")
_EARLIER = _("The rest of the earlier ruling still applies.")
_LEGAL = _("Assumes that the later call was legal, and did not end the auction.")
_PROVISOS = {
    Also.SLIP: _CORRECTED,
    Also.MISINFORMED: _CORRECTED,
    Also.UNINTENDED: _CORRECTED,
    Also.SIMULTANEOUS: _("Assumes that both calls are otherwise legal, and that the auction goes on."),
    Also.RHO_MUST_PASS: _EARLIER,
    Also.BARRED: _EARLIER,
    Also.LHO_CALLED: _LEGAL,
    Also.LHO_ACTED: _LEGAL,
    Also.RHO_CALLED: _LEGAL,
}
_CHANGE_PROVISOS = {
    "pass": _("Assumes that the new pass would not end the auction."),
    "bid": _("Assumes that the new bid is sufficient."),
}


def named(message: Message, case: Case) -> Message:
    seat = case.seat
    return message.fill(seat=seat, lho=seat.lho, partner=seat.partner, rho=seat.rho, on_turn=case.on_turn)


def title(case: Case) -> Message:
    return named(_("{seat} made an insufficient bid") if case.turn == OWN_TURN else _TITLES[case.call], case)


def turn_note(case: Case) -> tuple[Message, ...]:
    """What tells apart the two cases at LHO's turn."""
    return (named(_TURN_NOTES[case.turn], case),) if case.turn in _TURN_NOTES else ()


def fact(case: Case, circumstance: Also) -> Message:
    return named(_FACTS[circumstance], case)


def given(case: Case) -> tuple[Message, ...]:
    """All that the director has said beyond who did what, and when."""
    return (*turn_note(case), *(fact(case, each) for each in case.circumstances))


def likeliest_first(case: Case) -> dict[Also, Case]:
    exceptions = case.exceptions()
    return {each: exceptions[each] for each in _FACTS if each in exceptions}


def check(case: Case, circumstance: Also) -> Message:
    return named(_CHECKS[circumstance], case)


def checks(case: Case) -> list[Also]:
    offered = [each for each in _CHECKS if each in case.exceptions() and Also.SIMULTANEOUS not in case.facts]
    if Also.LHO_CALLED not in offered and Also.RHO_CALLED in offered:  # "Or North?" makes no sense alone.
        offered.remove(Also.RHO_CALLED)
    return offered[:2]


def provisos(case: Case) -> tuple[Message, ...]:
    found = [_PROVISOS[each] for each in case.circumstances if each in _PROVISOS]
    if case.turn == "lho-again" and case.call in _CHANGE_PROVISOS and case.facts <= {Also.LHO_CALLED}:
        found.append(_CHANGE_PROVISOS[case.call])
    if case.facts == {Also.UNINTENDED}:
        found.insert(0, named(_("If {lho} has called over the slip, {lho} may take that call back."), case))
    if Also.UNINTENDED in case.facts and _LEGAL in found:
        found.remove(_LEGAL)
    return tuple(dict.fromkeys(found))
