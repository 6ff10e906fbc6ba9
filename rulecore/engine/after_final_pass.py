"""A call after the final pass (Law 39)."""

from rulecore.auction import result
from rulecore.calls import PASS
from rulecore.engine.before_ruling import lho_called_since
from rulecore.engine.state import State
from rulecore.engine.vocabulary import Situation
from rulecore.record import Entry
from rulecore.terms import EventKind, Moment


def rule_on(state: State, entry: Entry) -> None:
    """Cancel the call. Whether more follows depends on the call, on who made it, and on whether LHO called too."""
    _, declarer = result(state.standing)
    roles = state.edition.roles
    clause = roles.get("late-cancelled", roles["late-call"])
    known: Situation = {"call": entry.call.kind, "defender": declarer is not None and declarer.opposes(entry.seat)}
    branch = state.edition.decide(
        Moment.LATE_CALL, known, ask=lambda _: lho_called_since(state, entry, clause, on_own_turn=True)
    )
    state.laws.setdefault(roles["late-call"], None)
    state.laws.setdefault(clause, None)
    if entry.call is not PASS:
        if entry.seat is state.standing[-1].seat:
            state.unsettled["final-pass-changed"] = clause
        if any(each.branch.moment is Moment.LATE_CALL and each.branch.effects for each in state.offences.values()):
            state.unsettled["several-late"] = clause
        if declarer and not branch.effects:
            branch = state.reading("cancelled-information", branch.number)
    follows_another = any(event.what is EventKind.LATE_CALL and event.until >= state.reached for event in state.events)
    state.note(EventKind.LATE_TOO if follows_another else EventKind.LATE_CALL, entry, clause, lasts=len(state.ahead()))
    state.withdraw(entry, branch)
