"""The ruling as it stands: what has just been decided, who calls and who is bound."""

from collections.abc import Iterator

from rulecore.auction import last_bid, result, three_passes
from rulecore.calls import CALLS
from rulecore.engine.pending import owed
from rulecore.engine.standing import reopens
from rulecore.engine.state import State
from rulecore.seats import Seat
from rulecore.terms import Moment
from rulecore.words.effects import free, score_reminder, unsettled
from rulecore.words.events import news, tell
from rulecore.words.leads import known_of_lead, lead_restrictions, lead_warning
from rulecore.words.phrases import SPANS, Sentence, duty_text, listed, whose


def account(state: State, since: int | None = None) -> tuple[Sentence, ...]:
    """The whole ruling, the instructions first. Events are told from the latest call, or from the call `since`."""
    events = news(state, since)
    sentences = [tell(event) for event in events]
    if state.over:
        sentences.append(ending(state))
    if not state.question:
        if not state.over:
            sentences += (_turn(state), *_duties(state), *_freedoms(state), *warnings(state))
        sentences += (*lead_restrictions(state), *_information(state), *_reminders(state))
    sentences += _time_limits(state, {event.what for event in events})
    sentences += (unsettled(point, clause) for point, clause in state.unsettled.items())
    return tuple(dict.fromkeys(sentences))


def contract_text(contract: str) -> str:
    bid = contract.rstrip("X")
    return CALLS[bid].word + ("", " doubled", " redoubled")[len(contract) - len(bid)]


def ending(state: State) -> Sentence:
    contract, declarer = result(state.standing)
    text = "The deal is passed out."
    if declarer:
        lead = f"{declarer.lho.word}, do not lead yet" if state.question else f"{declarer.lho.word} leads"
        text = f"The contract is {contract_text(contract)} by {declarer.word}. {lead}."
    return Sentence(text, state.edition.roles["ending"], "turn")


def _turn(state: State) -> Sentence:
    made_already = any(event.what == "overtaken" and event.until > state.reached for event in state.events[-1:])
    text = f"The auction goes on from {state.turn.word}'s call." if made_already else f"{state.turn.word} calls next."
    return Sentence(text, state.edition.roles["rotation"], "turn")


def _duties(state: State) -> Iterator[Sentence]:
    for duty in filter(None, map(state.duty, Seat)):
        yield Sentence(duty_text(duty), duty.clause, "duty")


def _freedoms(state: State) -> Iterator[Sentence]:
    for offence in state.waiting:
        offender, branch = offence.entry.seat, offence.branch
        if owed(state, offender):
            continue
        if state.turn in (offender.lho, offender.partner) and not state.duty(offender.partner):
            yield Sentence(f"{offender.partner.word} may make any legal call.", branch.source("information"), "freedom")
        if not state.duty(offender) and all(
            other.branch.effects.get("next") != "rho-calls" for other in state.waiting if other.entry.seat is offender
        ):
            yield free(offender, branch)


def reopened_by_a_pass(state: State) -> Seat | None:
    """The skipped player to whom the turn would go back, if the next call were the third pass."""
    if three_passes(state.standing, more=1) and reopens(state, state.standing[-2:]):
        return next(made.skipped for made in state.standing[-2:] if made.skipped)
    return None


def warnings(state: State) -> Iterator[Sentence]:
    """What passes from here would do, where it is not what the table expects."""
    if skipped := reopened_by_a_pass(state):
        text = (
            f"If {state.turn.word} passes, the auction does not end: the passes since {skipped.word} was skipped are "
            f"cancelled, and the turn goes back to {skipped.word}."
        )
        yield Sentence(text, state.number(Moment.THREE_PASSES), "warning")
        return
    for offence in state.waiting:
        offender, passers = offence.entry.seat, [state.turn]
        if offence.branch.effects.get("next") == "rho-calls" and state.turn is offender.rho:
            continue  # Its ways say so.
        while offender not in passers and not three_passes(state.standing, more=len(passers)):
            passers.append(passers[-1].lho)
        if offender not in passers and not reopens(state, state.standing[len(passers) - 3 :]):
            who = listed([seat.word for seat in passers]) + (" pass" if passers[1:] else " passes")
            text = f"If {who}, the auction ends and {offender.word} gets no further turn."
            yield Sentence(text, state.edition.roles["ending"], "warning")


def _information(state: State) -> Iterator[Sentence]:
    for offence in state.unauthorized():
        seats = listed([seat.word for seat in offence.informed])
        call = f"{offence.entry.seat.word}'s withdrawn {offence.entry.call.word}"
        text = f"{seats} must not use {call}: it is unauthorized information {SPANS[state.span(offence)]}."
        yield Sentence(text, state.edition.roles["information"], "information")


def _reminders(state: State) -> Iterator[Sentence]:
    for offence in () if state.over else state.offences.values():
        yield from lead_warning(state.edition, offence.entry.seat, offence.branch, known_of_lead(state, offence))
    for offence in state.offences.values():
        yield from score_reminder(state.edition, offence.entry.seat, offence.branch)


def _time_limits(state: State, told: set[str]) -> Iterator[Sentence]:
    roles, question = state.edition.roles, state.question
    if "inadmissible" in told and "late-double" in roles and not question:
        text = "Had this come to light after the opening lead, the contract would be scored without that call."
        yield Sentence(text, roles["late-double"], "reminder")
    if last_bid(state.standing) is None:
        if "passed-out" in roles and (state.over or "reopened" in told):
            text = "Once all four hands are back in the board, nothing can be put right."
            yield Sentence(text, roles["passed-out"], "reminder")
    elif state.over and question and question.fact == "unintended" and question.other:
        text = f"Once the opening lead is faced, {whose(question.other)} can no longer be changed."
        yield Sentence(text, question.clause, "reminder")
