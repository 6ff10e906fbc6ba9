"""The words for each statement, as it is said at the table and as it stands in the full ruling.

A message in the context "clause" lacks only its capital and its full stop, so that it can also follow a condition.
"""

from collections.abc import Sequence

from rulecore.calls import Call
from rulecore.card_statements import CardStatement
from rulecore.engine.unsettled import POINTS
from rulecore.language import Message, _, all_of, in_context, one_of
from rulecore.seats import Seat
from rulecore.statements import (
    AdjustIf,
    Asks,
    AsksDeclarer,
    AsksIntent,
    Calls,
    CallsInstead,
    CancelledToo,
    Changes,
    ChoosesAlone,
    ClauseWording,
    Contract,
    Criterion,
    CutShort,
    DoubleIsCancelled,
    Due,
    GoesOnFrom,
    Judging,
    LastChance,
    LeadOptions,
    Leads,
    LeadWarning,
    MayAccept,
    MayAdjust,
    MayAskDirector,
    MayCallFreely,
    MayTakeBack,
    MustNotDouble,
    MustPass,
    MustRepeat,
    NoLeadRestriction,
    NoPenalty,
    NothingMore,
    OutOfTurn,
    PassReopens,
    Reminder,
    Ruled,
    RuledNext,
    Stands,
    Statement,
    ThenInsufficient,
    Unauthorized,
    Unrestricted,
    Unsettled,
    WaitsToLead,
    WillChoose,
)
from rulecore.terms import Score, Span, Topic
from rulecore.words import asking, leads
from rulecore.words.cards import card_words
from rulecore.words.events import event

Named = tuple[Seat, Call] | None
"""The call that has just been spoken of, for which "it" will do."""


def is_clause(message: Message) -> bool:
    return message.context == "clause"


def as_sentence(message: Message) -> Message:
    return _("{Clause}.", clause=message) if is_clause(message) else message


def spoken(statement: Statement, named: Named = None) -> Message:
    """A sentence, or a clause."""
    if isinstance(statement, CardStatement):
        return card_words(statement)
    for word in (_event, _turn, _duty, _consequence, _choice):
        if message := word(statement, named):
            return message
    return _for_the_director(statement)


def in_full(statement: Statement) -> Message:
    """A whole sentence. It is the spoken one, unless the full ruling has more to say."""
    match statement:
        case Unauthorized(informed, seat, call, span):
            return _SPANS[span].fill(seat=seat, call=call, players=_players(informed))
        case LeadWarning():
            return as_sentence(leads.full_warning(statement))
        case Unsettled(key):
            point, reason = spoken(statement), in_context("unsettled", POINTS[key].reason)
            return _("{point} Why it is open: {reason}", point=point, reason=reason)
        case _:
            return as_sentence(spoken(statement))


_SPANS = {
    Span.UNTIL_REPEATED: _("{seat}'s withdrawn {call} is unauthorized information for {players} until it is repeated."),
    Span.FOR_NOW: _("{seat}'s withdrawn {call} is unauthorized information for {players} for now."),
    Span.TO_THE_END: _("{seat}'s withdrawn {call} is unauthorized information for {players} to the end of play."),
}


def _players(seats: Sequence[Seat]) -> object:
    return seats[0] if len(seats) == 1 else seats[0].side


def _event(statement: Statement, named: Named) -> Message | None:
    match statement:
        case OutOfTurn(seat, call, turn) if named == (seat, call):
            return _("{Call:any=it} was out of turn: it was {turn}'s turn.", call=call, turn=turn)
        case OutOfTurn(seat, call, turn):
            return _("{seat}'s {call} was out of turn: it was {turn}'s turn.", seat=seat, call=call, turn=turn)
        case Changes(seat, call, first) if call is first:
            return _("{seat} has called again, with {call:the} as before.", seat=seat, call=call)
        case Changes(seat, call, first):
            return _("{seat} has changed {first:the} to {call:the}.", seat=seat, call=call, first=first)
        case Ruled(seat=seat, call=call):
            return event(statement, just_named=named == (seat, call))
        case Stands(seat, call):
            return in_context("clause", "{seat}'s {call} stands", seat=seat, call=call)
        case CancelledToo(seat):
            return in_context("clause", "it is cancelled too and {seat} must replace it", seat=seat)
        case DoubleIsCancelled(Topic.COMPARABLE):
            return _("A double or redouble that is not comparable is also cancelled.")
        case DoubleIsCancelled(None):
            return _("A double or redouble is also cancelled.")
        case DoubleIsCancelled():
            return _("A double or redouble that fails this test is also cancelled.")
    return None


def _turn(statement: Statement, named: Named) -> Message | None:
    match statement:
        case Calls(seat):
            return in_context("clause", "{seat} calls", seat=seat)
        case CallsInstead(seat):
            return in_context("clause", "{seat} must make a legal call instead", seat=seat)
        case GoesOnFrom(seat):
            return in_context("clause", "the auction goes on from {seat}'s call", seat=seat)
        case Contract():
            return leads.contract(statement)
        case Leads(seat):
            return _("{seat} leads.", seat=seat)
        case WaitsToLead(seat):
            return _("{seat}, *do not lead yet*.", seat=seat)
        case RuledNext(seat, call):
            return in_context("clause", "I will then rule on {seat}'s {call}", seat=seat, call=call)
        case PassReopens(seat, skipped):
            message = in_context("clause", "a pass by {seat} will not end the auction: the turn goes back to {skipped}")
            return message.fill(seat=seat, skipped=skipped)
        case LastChance(seat, (passer,)):
            return _("If {passer} passes, the auction ends and {seat} gets no further turn.", seat=seat, passer=passer)
        case LastChance(seat, passers):
            message = _("If {passers} pass, the auction ends and {seat} gets no further turn.")
            return message.fill(seat=seat, passers=all_of(passers))
        case CutShort(reopens=True):
            return in_context("clause", "the turn goes back to the player who was skipped")
        case CutShort():
            return in_context("clause", "the auction ends")
    return None


def _duty(statement: Statement, named: Named) -> Message | None:
    match statement:
        case MustPass(seat, due=Due.FINAL_PASS):
            return in_context("clause", "*{seat} must pass now*, which ends the auction", seat=seat)
        case MustPass(seat, True, Due.NOW):
            return in_context("clause", "*{seat} must pass now, and for the rest of the auction*", seat=seat)
        case MustPass(seat, True):
            return in_context("clause", "*{seat} must pass for the rest of the auction*", seat=seat)
        case MustPass(seat, False, Due.NOW):
            return in_context("clause", "*{seat} must pass now*, just once, and may bid after that", seat=seat)
        case MustPass(seat, False, Due.AFTERWARDS):
            return in_context("clause", "*{seat} must then pass once*", seat=seat)
        case MustPass(seat, False):
            return in_context("clause", "*{seat} must pass once*, at their next turn", seat=seat)
        case MustRepeat(seat, call):
            return in_context("clause", "*{seat} must repeat {call:the}*", seat=seat, call=call)
        case MustNotDouble(seat):
            message = in_context("clause", "*{seat} may not double or redouble* at their next turn")
            return message.fill(seat=seat)
        case ThenInsufficient(seat):
            return in_context("clause", "as it is too low, {seat} may accept or refuse it afresh", seat=seat)
        case MayCallFreely(seat, Due.NOW):
            return in_context("clause", "{seat} may now make any legal call", seat=seat)
        case MayCallFreely(seat, Due.AFTERWARDS):
            return in_context("clause", "{seat} may make any legal call", seat=seat)
        case MayCallFreely(seat):
            return in_context("clause", "{seat} may make any legal call in turn", seat=seat)
    return None


def _consequence(statement: Statement, named: Named) -> Message | None:
    match statement:
        case Unrestricted(seat):
            return in_context("clause", "{seat} is free of any restriction", seat=seat)
        case NothingMore(call):
            return in_context("clause", "nothing more follows from the withdrawn {call}", call=call)
        case NoPenalty():
            return _("There is no penalty.")
        case Unauthorized():
            return no_advantage([statement], named)
        case LeadWarning():
            return leads.spoken_warning([statement], supposing=False)
        case LeadOptions():
            return leads.lead_options(statement)
        case NoLeadRestriction():
            return _("There is no lead restriction.")
        case MayAdjust(side, over=True):
            return _(
                "If {side} gain by the irregularity, call me back after the play: I may adjust the score.",
                side=side.side,
            )
        case MayAdjust(side):
            return _("If {side} gain by this, I may adjust the score.", side=side.side)
    return None


EITHER_SIDE = _("If either side gains by this, I may adjust the score.")


def no_advantage(warnings: Sequence[Unauthorized], named: Named, calls_freely: bool = False) -> Message:
    """One warning for all the calls that are unauthorized for the same players, who may be about to call freely."""
    first, calls = warnings[0], one_of(dict.fromkeys(warning.call for warning in warnings))
    just_named = len(warnings) == 1 and named == (first.seat, first.call)
    if calls_freely:
        message = in_context(
            "clause", "{seat} may make any legal call, but must take no advantage of the withdrawn {call}"
        )
    elif len(first.informed) > 1:
        message = in_context("clause", "{side} must take no advantage of the withdrawn {call}")
    elif just_named:
        message = in_context("clause", "{seat} must take no advantage of {call:any=it}")
    else:
        message = in_context("clause", "{seat} must take no advantage of the withdrawn {call}")
    return message.fill(seat=first.informed[0], side=first.informed[0].side, call=calls)


def _offer(offer: MayAccept, just_named: bool) -> Message:
    if offer.change and offer.no_penalty:
        return _("{lho}, you may *accept* the change, with no penalty.")
    if offer.change:
        return _("{lho}, you may *accept* the change.")
    if just_named and offer.no_penalty:
        return _("{lho}, you may *accept* {call:any=it}, with no penalty.")
    if just_named:
        return _("{lho}, you may *accept* {call:any=it}.")
    if offer.no_penalty:
        return _("{lho}, you may *accept* {seat}'s {call}, with no penalty.")
    return _("{lho}, you may *accept* {seat}'s {call}.")


def _choice(statement: Statement, named: Named) -> Message | None:
    match statement:
        case MayAccept(seat, call):
            return _offer(statement, just_named=named == (seat, call)).fill(lho=seat.lho, seat=seat, call=call)
        case WillChoose(seat, call):
            return in_context("clause", "{lho} may accept or refuse {call:the}", lho=seat.lho, call=call)
        case ChoosesAlone(seat):
            return _("{seat} hears every option first, and chooses without asking partner.", seat=seat)
        case MayTakeBack(seat, call):
            return _("{seat}, you may *take back* {call:the} and call again.", seat=seat, call=call)
        case MayAskDirector(seat, Topic.COMPARABLE):
            return _("{seat}, you may ask me away from the table whether a call would be comparable.", seat=seat)
        case MayAskDirector(seat):
            return _("{seat}, you may ask me away from the table how I would rule on a call.", seat=seat)
        case Judging(seat, call):
            return _("Please wait, everyone: I must first rule on {seat}'s {call}.", seat=seat, call=call)
        case Asks():
            return asking.aloud(statement)
        case AsksIntent(seat, call, other):
            message = _("{lho}, was your {other} accepting {seat}'s {call}, or were you taking your own turn?")
            return message.fill(lho=seat.lho, seat=seat, call=call, other=other)
        case AsksDeclarer(seat):
            return _("{seat}, which suit, if any? Do not ask your partner.", seat=seat)
    return None


_GROUNDS = {
    Score.ASSISTED: _(
        "After the play, adjust the score if the infraction could well have changed the result, "
        "and {opponents} were damaged."
    ),
    Score.FORESEEABLE: _(
        "After the play, adjust the score if {seat} could have known that this might damage {opponents}, "
        "and gained by it."
    ),
    Score.INFORMED: _(
        "After the play, adjust the score if {seat}'s withdrawn call told that side something, "
        "and {opponents} were damaged."
    ),
}


def _for_the_director(statement: Statement) -> Message:
    match statement:
        case AdjustIf(seat, grounds):
            return _GROUNDS[grounds].fill(seat=seat, opponents=seat.lho.side)
        case Reminder(point):
            return asking.REMINDERS[point]
        case Criterion(topic):
            return asking.CRITERIA[topic]
        case ClauseWording(wording):
            return in_context("law", wording)
        case Unsettled(key):
            name, ruling = in_context("unsettled", POINTS[key].point), in_context("unsettled", POINTS[key].ruling)
            return _("Unsettled: {point}. Our reading: {ruling}", point=name, ruling=ruling)
    raise LookupError(f"There are no words for {statement}.")
