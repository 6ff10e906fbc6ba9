"""The contract and the lead."""

from collections.abc import Sequence

from rulecore.calls import CALLS, SUIT_TERMS, SUITS
from rulecore.language import Message, _, in_context, one_of
from rulecore.statements import Contract, LeadOptions, LeadWarning
from rulecore.terms import SuitChoice


def contract(statement: Contract) -> Message:
    if statement.declarer is None:
        return in_context("clause", "the deal is passed out")
    if statement.contract.endswith("XX"):
        message = in_context("clause", "the contract is {bid} redoubled by {declarer}")
    elif statement.contract.endswith("X"):
        message = in_context("clause", "the contract is {bid} doubled by {declarer}")
    else:
        message = in_context("clause", "the contract is {bid} by {declarer}")
    return message.fill(bid=CALLS[statement.contract.rstrip("X")], declarer=statement.declarer)


def lead_choices(options: LeadOptions) -> Message:
    ban = _("forbid {seat} to lead {suits}, for as long as {seat} keeps the lead", seat=options.seat)
    demand = _("require {seat} to lead {suits}", seat=options.seat)
    if not options.require:
        return ban.fill(suits=_one_suit(options.forbid))
    demand = demand.fill(suits=_one_suit(options.require))
    if not options.forbid:
        return demand
    return _("{ban}, or instead {demand}", ban=ban.fill(suits=_one_suit(options.forbid)), demand=demand)


def lead_options(options: LeadOptions) -> Message:
    if options.opening:
        message = _("{declarer}, *you may {choices}*.")
    else:
        message = _("{seat}, *when you first gain the lead, wait* and call me. {declarer} may then {choices}.")
    return message.fill(seat=options.seat, declarer=options.declarer, choices=lead_choices(options))


def _one_suit(suits: tuple[str, ...]) -> Message:
    if len(suits) == len(SUITS):
        return _("any one suit")
    if len(suits) == 1:
        return SUIT_TERMS[suits[0]]
    return _("one of {suits}", suits=one_of(SUIT_TERMS[suit] for suit in suits))


def spoken_warning(warnings: Sequence[LeadWarning], supposing: bool) -> Message:
    """One warning for a side, whether it concerns one defender or both. It is briefer where it only may come about."""
    seat = warnings[0].seat
    if any(each.may_require for each in warnings):
        power = in_context("clause", "declarer may be able to require or forbid one suit")
    elif all(each.among and not (each.unless_comparable or each.unless_repeated) for each in warnings):
        power = in_context("clause", "declarer may forbid one suit")
    else:
        power = in_context("clause", "declarer may be able to forbid one suit")
    leader = one_of(dict.fromkeys(each.seat for each in warnings))
    if warnings[0].defends:
        return in_context("clause", "when {seat} first has the lead, {power}", seat=leader, power=power)
    if supposing:
        return in_context("clause", "if {seat} defends, {power} as {seat}'s lead", seat=leader, power=power)
    message = _("If {side} defend, call me before the lead: when {seat} first has the lead, {power}.")
    return message.fill(side=seat.side, seat=leader, power=power)


def full_warning(warning: LeadWarning) -> Message:
    """It is spelt out where only one restriction is possible."""
    if warning.among is None:
        return spoken_warning([warning], supposing=False)
    offender = warning.seat.partner
    any_suit = warning.among is SuitChoice.ANY
    suit = _("any one suit") if any_suit else _("one suit that {seat} did not show in the legal auction", seat=offender)
    ban = _(
        "If {side} defend, then at {seat}'s first lead declarer may forbid {suit}, "
        "for as long as {seat} keeps the lead.",
        side=offender.side,
        seat=warning.seat,
        suit=suit,
    )
    escapes = []
    if warning.unless_comparable:
        escapes.append(_("is comparable to the withdrawn one"))
    if warning.unless_repeated:
        escapes.append(_("is the same as the withdrawn one"))
    if not escapes:
        return ban
    return _("{ban} There is no ban if the call that stands {escapes}.", ban=ban, escapes=one_of(escapes))
