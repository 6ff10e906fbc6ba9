"""A bid above seven (Law 38)."""

from dataclasses import replace

from rulecore.engine import pending
from rulecore.engine.before_ruling import lho_called_since
from rulecore.engine.edition import Branch
from rulecore.engine.state import State
from rulecore.record import Entry
from rulecore.terms import EventKind, Moment


def rule_on(state: State, entry: Entry) -> None:
    """Cancel the bid, with every call made before the ruling on it."""
    branch = state.edition.decide(Moment.ABOVE_SEVEN, {})
    recourse = state.edition.decide(Moment.RECOURSE, {})
    in_turn = entry.seat is state.turn
    owed = pending.owed(state, entry.seat)
    if not in_turn or state.duty(entry.seat) or owed:
        state.unsettled["above-seven-too"] = branch.number
    if owed and owed.branch.moment is Moment.INSUFFICIENT:  # No correction is left to choose.
        lapsed = state.reading("above-seven-too", branch.number)
        state.impose(replace(owed, branch=lapsed, waits=False), entry)

    called_over = lho_called_since(state, entry, recourse.number, on_own_turn=None)
    if called_over:
        state.unsettled["cancelled-information"] = recourse.number
    else:
        branch = Branch(branch.clauses + recourse.clauses)
    changes_last_call = state.turn is entry.seat.lho and bool(state.standing)
    state.withdraw(entry, branch, replaced_by=state.standing[-1] if changes_last_call else None)
    state.cite(recourse)
    pass_substituted = in_turn and state.passes_next(entry.seat)
    unplayable = state.edition.roles.get("unplayable", branch.number)
    state.note(EventKind.UNPLAYABLE, entry, unplayable, lasts=1 if called_over or pass_substituted else 0)
    kind = EventKind.ABOVE_SEVEN if in_turn else EventKind.ABOVE_SEVEN_OUT_OF_TURN
    state.note(kind, entry, branch.number, lasts=1 if pass_substituted else 0)
    state.cancels_later_calls = True
