"""The rulings that are still running, and how each call that stands moves them on."""

from dataclasses import replace

from rulecore.auction import inadmissible, insufficient
from rulecore.calls import PASS
from rulecore.engine.edition import Branch
from rulecore.engine.state import Made, Offence, State
from rulecore.engine.vocabulary import FACT_OF
from rulecore.record import Entry
from rulecore.seats import Seat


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
        if offence.branch.effects.get("offender") == "repeat" and (withdrawn.seat, withdrawn.call) == (
            entry.seat,
            entry.call,
        ):
            del state.offences[withdrawn.index]
    state.duties = tuple(duty for duty in state.duties if (duty.seat, duty.call) != (entry.seat, entry.call))


def owed(state: State, seat: Seat) -> Offence | None:
    """The insufficient bid that a player has still to correct."""
    for offence in state.waiting:
        corrects = offence.branch.moment == "correction" or offence.branch.effects.get("next") == "correction"
        if corrects and offence.entry.seat is seat:
            return offence
    return None


def substitute(state: State, entry: Entry) -> str:
    return "insufficient" if insufficient(state.standing, entry) else entry.call.kind


def correction(state: State, offence: Offence, entry: Entry) -> Branch:
    """The branch for a call made in place of an insufficient bid. One that is not legal meets no test."""

    def ask(name: str) -> bool:
        passing = (each for each in state.edition.branches["correction"] if each.needs(name, True))
        clause = next(passing, offence.branch).number
        legal = not inadmissible(state.standing, entry)
        return legal and bool(state.fact(FACT_OF.get(name, name), entry, clause, offence.entry, name))

    return state.edition.decide("correction", {"substitute": substitute(state, entry)}, ask)


def correct(state: State, entry: Entry) -> Offence | None:
    """Close the ruling on an insufficient bid, as its correction is about to stand. Nothing reopens it."""
    offence = owed(state, entry.seat)
    if offence is None:
        return None
    branch = offence.branch
    if branch.moment == "correction":  # A first attempt was cancelled, and has settled what follows.
        state.offences[offence.entry.index] = replace(offence, waits=False)
        return None
    if insufficient(state.standing, entry):
        clause = correction(state, offence, entry).number
        alike = [state.offer(name, entry, clause, offence.entry) for name in ("same_denomination", "comparable")]
        effects = {} if any(alike) else {"information": "unauthorized", "lead": "unless-comparable"}
        branch = state.reading("second-accepted", clause, **effects)
    else:
        branch = correction(state, offence, entry)
        if branch.needs("as_precise", True) and "information" not in branch.effects:
            state.unsettled["precise-information"] = branch.number
    state.cite(branch)
    _note_replaced(state, state.impose(replace(offence, branch=branch, waits=False), entry), entry)
    return offence


def move_on(state: State, made: Made, skipped: list[Seat], ended: bool, corrected: Offence | None) -> None:
    """Give each running ruling its due from a call that stands. `skipped` are the players who lost a turn to it."""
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
    if offence.branch.effects.get("next") == "rho-calls" and made.seat is withdrawn.seat.rho:
        branch = _after_rho(state, offence, made, "passes" if made.call is PASS else "acts").branch
        if branch.effects.get("offender") == "repeat" and insufficient(state.standing, withdrawn):
            state.unsettled["repeat-insufficient"] = branch.number
    elif offence.branch.moment == "inadmissible" and not inadmissible(state.standing, withdrawn):
        state.unsettled["double-timing"] = offence.branch.number


def _offender_skipped(state: State, offence: Offence, made: Made) -> None:
    """The offender has lost the turn at which to repeat the call. Anything else waits for the next."""
    state.unsettled["offender-skipped"] = clause = offence.branch.number
    if offence.branch.effects.get("offender") == "repeat":
        lapsed = state.reading("offender-skipped", clause, information="unauthorized", lead="restricted")
        state.impose(replace(offence, branch=lapsed, waits=False), made)
    elif offence.branch.effects.get("next") == "rho-calls":
        state.offences[offence.entry.index] = replace(offence, situation={**offence.situation, "rho": "acts"})


def _offender_calls(state: State, offence: Offence, made: Made, several: bool, corrected: Offence | None) -> None:
    offence = state.offences[offence.entry.index] = replace(offence, waits=False)
    branch, withdrawn = offence.branch, offence.entry
    unrepeated = branch.effects.get("offender") == "repeat" and made.call is not withdrawn.call
    if branch.effects.get("next") == "rho-calls":
        state.unsettled["no-rho-call"] = branch.number
        offence = _after_rho(state, offence, made, "acts")
    elif unrepeated and several and branch.moment == "rho-calls":
        offence = _after_rho(state, offence, made, "acts")
    elif unrepeated:
        lapsed = state.reading("never-repeated", branch.number, information="unauthorized", lead="unless-comparable")
        state.impose(replace(offence, branch=lapsed, insists=made.call is not PASS), made)
    elif branch.effects.get("information") == "until-repeated" and made.call is withdrawn.call:
        state.note("counted" if made.implied else "repeated", made, branch.number)
    if offence.branch.effects.get("next") != "replacement":
        return
    clause = offence.branch.source("next")
    state.laws.setdefault(clause, None)

    def ask(name: str) -> bool:
        taken = (name, made.index) in state.needs
        if corrected and (taken or name in withdrawn.facts) and corrected.entry.call is not withdrawn.call:
            # The call's own fact compares it with the insufficient bid, so this one hangs on the withdrawn call.
            failed = taken and not made.facts.get(name, True)
            return not failed and bool(state.fact(name, withdrawn, clause, made, f"{name}-to-standing"))
        return bool(state.fact(name, made, clause, withdrawn))

    branch = state.edition.decide("replacement", offence.situation, ask)
    _note_replaced(state, state.impose(replace(offence, branch=branch), made), made)


def _after_rho(state: State, offence: Offence, cause: Entry, rho: str) -> Offence:
    branch = state.edition.decide("rho-calls", {"rho": rho, **offence.situation})
    return state.impose(replace(offence, branch=branch), cause)


def _note_replaced(state: State, offence: Offence, entry: Entry) -> None:
    harmless = set(offence.branch.effects) <= {"call", "score"}
    state.note("put-right" if harmless else "replaced", entry, offence.branch.number, offence.entry)
