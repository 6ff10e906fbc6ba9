"""The rulings that are still running, and how each call that stands moves them on."""

from dataclasses import replace

from rulecore.auction import inadmissible, insufficient
from rulecore.calls import PASS
from rulecore.engine import judging
from rulecore.engine.edition import Branch
from rulecore.engine.state import Made, Offence, State
from rulecore.engine.vocabulary import Situation
from rulecore.record import Entry
from rulecore.seats import Seat
from rulecore.terms import (
    Effect,
    EventKind,
    Information,
    Moment,
    Must,
    Topic,
)

_RHO: dict[str, Situation] = {
    "pass": {"rho": "passes"},
    "bid": {"rho": "acts", "rho_doubles": False},
    "double": {"rho": "acts", "rho_doubles": True},
}
_TO_STANDING = {"comparable": Topic.COMPARABLE_TO_STANDING, "same_denomination": Topic.SAME_DENOMINATION_TO_STANDING}


def joined(state: State, entry: Entry) -> None:
    """Note that a call out of rotation comes while other rulings are running."""
    for offence in state.waiting:
        state.unsettled.setdefault("second-offence", offence.branch.number)
        if offence.entry.seat is entry.seat:
            state.unsettled.setdefault("called-twice", offence.branch.number)


def supersede(state: State, entry: Entry) -> None:
    """If this illegal call is one that had to be repeated, it has been, and its own law now deals with it afresh."""
    for offence in state.waiting:
        withdrawn = offence.entry
        if offence.branch.offender is Must.REPEAT and withdrawn.seat is entry.seat and withdrawn.call is entry.call:
            del state.offences[withdrawn.index]
    state.duties = tuple(duty for duty in state.duties if (duty.seat, duty.call) != (entry.seat, entry.call))


def owed(state: State, seat: Seat) -> Offence | None:
    """The insufficient bid that a player has still to correct."""
    for offence in state.waiting:
        corrects = offence.branch.moment is Moment.CORRECTION or offence.branch.next is Moment.CORRECTION
        if corrects and offence.entry.seat is seat:
            return offence
    return None


def substitute(state: State, entry: Entry) -> str:
    return "insufficient" if insufficient(state.standing, entry) else entry.call.kind


def correction(state: State, offence: Offence, entry: Entry) -> Branch:
    """The branch for a call made in place of an insufficient bid. One that is not legal meets no test."""

    def ask(name: str) -> bool:
        passing = (each for each in state.edition.branches[Moment.CORRECTION] if each.needs(name, True))
        clause = next(passing, offence.branch).number
        legal = not inadmissible(state.standing, entry)
        return legal and judging.meets(state, Topic(name), entry, offence.entry, clause)

    return state.edition.decide(Moment.CORRECTION, {"substitute": substitute(state, entry)}, ask)


def correct(state: State, entry: Entry) -> Offence | None:
    """Close the ruling on an insufficient bid, as its correction is about to stand. Nothing reopens it."""
    offence = owed(state, entry.seat)
    if offence is None:
        return None
    branch = offence.branch
    if branch.moment is Moment.CORRECTION:  # A first attempt was cancelled, and has settled what follows.
        state.offences[offence.entry.index] = replace(offence, waits=False)
        return None
    if insufficient(state.standing, entry):
        clause = correction(state, offence, entry).number
        branch = state.reading("second-accepted", clause)
        same_denomination = state.offer(Topic.SAME_DENOMINATION, entry, clause, offence.entry)
        comparable = state.offer(Topic.COMPARABLE, entry, clause, offence.entry)
        if same_denomination or comparable:
            branch = state.edition.restated(clause, then={})
    else:
        branch = correction(state, offence, entry)
        if branch.needs("as_precise", True) and not branch.information:
            state.unsettled["precise-information"] = branch.number
    state.cite(branch)
    _note_replaced(state, state.impose(replace(offence, branch=branch, waits=False), entry), entry)
    return offence


def move_on(state: State, made: Made, skipped: list[Seat], ended: bool, corrected: Offence | None) -> None:
    """A call stands: it may be an offender's replacement, RHO's awaited call, or one that `skipped` an offender."""
    own = [offence for offence in made.waiting if offence.entry.seat is made.seat]
    for offence in made.waiting:
        if offence.entry.seat is made.seat:
            _offender_calls(state, offence, made, len(own) > 1, corrected)
        elif offence.entry.seat in skipped:
            _offender_skipped(state, offence, made)
        elif not ended:
            _another_calls(state, offence, made)


def _another_calls(state: State, offence: Offence, made: Made) -> None:
    withdrawn = offence.entry
    if offence.branch.next is Moment.RHO_CALLS and made.seat is withdrawn.seat.rho:
        branch = _after_rho(state, offence, made, made.call.kind).branch
        if branch.offender is Must.REPEAT and insufficient(state.standing, withdrawn):
            state.unsettled["repeat-insufficient"] = branch.number
    elif offence.branch.moment is Moment.INADMISSIBLE and not inadmissible(state.standing, withdrawn):
        state.unsettled["double-timing"] = offence.branch.number


def _offender_skipped(state: State, offence: Offence, made: Made) -> None:
    """The offender has lost the turn at which to repeat the call. Anything else waits for the next."""
    state.unsettled["offender-skipped"] = clause = offence.branch.number
    if offence.branch.offender is Must.REPEAT:
        lapsed = state.reading("offender-skipped", clause)
        state.impose(replace(offence, branch=lapsed, waits=False), made)
    elif offence.branch.next is Moment.RHO_CALLS:
        state.offences[offence.entry.index] = replace(offence, situation={**offence.situation, **_RHO["bid"]})


def _offender_calls(state: State, offence: Offence, made: Made, several: bool, corrected: Offence | None) -> None:
    offence = state.offences[offence.entry.index] = replace(offence, waits=False)
    branch, withdrawn = offence.branch, offence.entry
    unrepeated = branch.offender is Must.REPEAT and made.call is not withdrawn.call
    if branch.next is Moment.RHO_CALLS:
        state.unsettled["no-rho-call"] = branch.number
        offence = _after_rho(state, offence, made, "bid")
    elif unrepeated and (several or _barred_by_card(state, made)) and branch.moment is Moment.RHO_CALLS:
        offence = _after_rho(state, offence, made, "bid")
    elif unrepeated:
        lapsed = state.reading("never-repeated", branch.number)
        state.impose(replace(offence, branch=lapsed, asks_about_lead=made.call is not PASS), made)
    elif branch.information is Information.UNTIL_REPEATED and made.call is withdrawn.call:
        state.note(EventKind.COUNTED if made.implied else EventKind.REPEATED, made, branch.number)
    if offence.branch.next is Moment.REPLACEMENT:
        _judge_replacement(state, offence, made, corrected)


def _barred_by_card(state: State, made: Made) -> bool:
    return any(duty.seat is made.seat and duty.cause in state.card_causes for duty in made.duties)


def _judge_replacement(state: State, offence: Offence, made: Made, corrected: Offence | None) -> None:
    """Judge a call against the withdrawn call out of rotation. It may also have `corrected` an insufficient bid."""
    withdrawn, clause = offence.entry, offence.branch.source(Effect.NEXT)
    state.laws.setdefault(clause, None)

    def ask(name: str) -> bool:
        test = Topic(name)
        fact = test.fact
        already_used = (fact, made.index) in state.needs
        other_bid_corrected = corrected is not None and corrected.entry.call is not withdrawn.call
        if not (other_bid_corrected and (already_used or fact in withdrawn.facts)):
            return judging.meets(state, test, made, withdrawn, clause)
        # The call's own fact compares it with the insufficient bid, so this one hangs on the withdrawn call.
        if (already_used and made.facts.get(fact) is False) or judging.cannot_meet(state, test, made, withdrawn):
            return False
        return bool(state.fact(_TO_STANDING[fact], withdrawn, clause, made))

    branch = state.edition.decide(Moment.REPLACEMENT, offence.situation, ask)
    _note_replaced(state, state.impose(replace(offence, branch=branch), made), made)


def _after_rho(state: State, offence: Offence, cause: Entry, kind: str) -> Offence:
    """Apply the branch for that kind of call by RHO."""
    branch = state.edition.decide(Moment.RHO_CALLS, {**_RHO[kind], **offence.situation})
    return state.impose(replace(offence, branch=branch), cause)


def _note_replaced(state: State, offence: Offence, entry: Entry) -> None:
    harmless = set(offence.branch.effects) <= {Effect.CALL, Effect.SCORE}
    state.note(EventKind.PUT_RIGHT if harmless else EventKind.REPLACED, entry, offence.branch.number, offence.entry)
