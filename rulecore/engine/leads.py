"""Lead restrictions (Law 26), worked out when the auction is over."""

from dataclasses import replace
from typing import cast

from rulecore.auction import result
from rulecore.calls import PASS, SUITS
from rulecore.engine.state import PASSES, Halt, Lead, Offence, State
from rulecore.terms import (
    Effect,
    Information,
    LeadPenalty,
    Moment,
    SuitChoice,
    Topic,
)


def restrict_leads(state: State) -> None:
    _, declarer = result(state.standing)
    for offence in state.waiting:
        state.unsettled["ended-early"] = offence.branch.number
    by_turn: dict[object, Lead] = {}  # Calls withdrawn at one turn give declarer one choice.
    for offence in state.offences.values():
        if declarer is None or not offence.entry.seat.opposes(declarer):
            continue
        if penalty := _penalty(offence):
            lead, replacement = _offered(state, offence, penalty), state.replacement(offence)
            turn = offence.entry.seat, replacement and replacement.index
            if lead:
                by_turn[turn] = _joined(state, by_turn[turn], lead) if turn in by_turn else lead
        elif _is_repeated_pass_after_bid(offence):
            state.unsettled["enforced-pass-lead"] = offence.branch.number
    state.leads = list(dict.fromkeys(by_turn.values()))


def _penalty(offence: Offence) -> LeadPenalty | None:
    """A call that was never replaced restricts the lead, unless it was a pass that had only to be made again."""
    branch = offence.branch
    had_only_to_pass = offence.entry.call is PASS and branch.offender in PASSES
    if branch.lead is None and offence.waits and not had_only_to_pass:
        return LeadPenalty.RESTRICTED
    return branch.lead


def _is_repeated_pass_after_bid(offence: Offence) -> bool:
    until_repeated = offence.branch.information is Information.UNTIL_REPEATED
    return until_repeated and offence.situation.get("call") == "pass" and bool(offence.situation["after_bid"])


def _joined(state: State, first: Lead, second: Lead) -> Lead:
    clause = (first if first.forbid or first.require else second).clause
    state.unsettled["two-withdrawn"] = clause
    forbid, require = first.forbid + second.forbid, first.require + second.require
    return Lead(first.seat, _in_order(set(forbid)), _in_order(set(require)), clause, first.entry)


def _offered(state: State, offence: Offence, penalty: LeadPenalty) -> Lead | None:
    """The restriction, or None if it turns on a missing fact that is only offered."""
    try:
        return _restriction(state, offence, penalty)
    except Halt:
        need = state.question
        if offence.asks_about_lead or need is None:
            raise
        state.question, state.needs[need.fact, need.entry.index] = None, replace(need, optional=True)
        state.open_leads.append(offence)
        return None


def _restriction(state: State, offence: Offence, penalty: LeadPenalty) -> Lead:
    withdrawn, replacement = offence.entry, state.replacement(offence)
    restricting = (branch.number for branch in state.edition.branches[Moment.LEAD] if branch.effects)
    clause = next(restricting, offence.branch.source(Effect.LEAD))

    def suits(fact: Topic) -> set[str]:
        """What a player specified holds for all of their calls, and what a call related to holds for its twin."""
        own = (
            call for call in (withdrawn, *state.taken.values()) if call.seat is withdrawn.seat and fact in call.facts
        )
        entry = next((call for call in own if fact is Topic.SPECIFIED or call.call is withdrawn.call), withdrawn)
        return set(cast(tuple[str, ...], state.fact(fact, entry, clause)))

    def ask(name: str) -> bool:
        if name == "comparable":
            if penalty is not LeadPenalty.UNLESS_COMPARABLE or replacement is None:
                return False
            later = offence.changed_to or replacement
            if later is withdrawn:
                return bool(state.fact(Topic.COMPARABLE_TO_STANDING, withdrawn, clause, replacement))
            return bool(state.fact(Topic.COMPARABLE, later, clause, withdrawn))
        if name == "suit_related":
            return penalty is not LeadPenalty.ANY_SUIT and bool(suits(Topic.RELATED))
        return suits(Topic.RELATED) <= suits(Topic.SPECIFIED)

    def choice(effect: Effect) -> tuple[str, ...]:
        among = branch.effects.get(effect)
        if among is None:
            return ()
        if among == SuitChoice.ANY:
            return SUITS
        candidates = suits(Topic.RELATED) if among == SuitChoice.RELATED else set(SUITS)
        return _in_order(candidates - suits(Topic.SPECIFIED))

    branch = state.edition.decide(Moment.LEAD, {"same_call": state.repeated(offence)}, ask)
    restriction = Lead(withdrawn.seat.partner, choice(Effect.FORBID), choice(Effect.REQUIRE), branch.number, withdrawn)
    state.cite(branch)
    return restriction


def _in_order(suits: set[str]) -> tuple[str, ...]:
    return tuple(suit for suit in SUITS if suit in suits)
