"""Lead restrictions (Law 26), worked out when the auction is over."""

from dataclasses import replace
from typing import cast

from rulecore.auction import result
from rulecore.calls import PASS, SUITS
from rulecore.engine.state import PASSES, Halt, Lead, Offence, State


def restrict_leads(state: State) -> None:
    _, declarer = result(state.standing)
    for offence in state.waiting:
        state.unsettled["ended-early"] = offence.branch.number
    by_turn: dict[object, Lead] = {}  # Calls withdrawn at one turn give declarer one choice.
    for offence in state.offences.values():
        if declarer is None or not offence.entry.seat.opposes(declarer):
            continue
        effects, situation = offence.branch.effects, offence.situation
        unreplaced = offence.waits and not (offence.entry.call is PASS and effects.get("offender") in PASSES)
        if lead := effects.get("lead", "restricted" if unreplaced else None):
            found, replacement = _offered(state, offence, lead), state.replacement(offence)
            turn = offence.entry.seat, replacement and replacement.index
            if found:
                by_turn[turn] = _joined(state, by_turn[turn], found) if turn in by_turn else found
        elif (
            effects.get("information") == "until-repeated"
            and situation.get("call") == "pass"
            and situation["after_bid"]
        ):
            state.unsettled["enforced-pass-lead"] = offence.branch.number
    state.leads = list(dict.fromkeys(by_turn.values()))


def _joined(state: State, first: Lead, second: Lead) -> Lead:
    clause = (first if first.forbid or first.require else second).clause
    state.unsettled["two-withdrawn"] = clause
    forbid, require = first.forbid + second.forbid, first.require + second.require
    return Lead(first.seat, _in_order(set(forbid)), _in_order(set(require)), clause)


def _offered(state: State, offence: Offence, lead: str) -> Lead | None:
    """The restriction, or None if it turns on a missing fact that this offence does not insist on."""
    try:
        return _restriction(state, offence, lead)
    except Halt:
        need = state.question
        if offence.insists or need is None:
            raise
        state.question, state.needs[need.fact, need.entry.index] = None, replace(need, optional=True)
        state.open_leads.append(offence)
        return None


def _restriction(state: State, offence: Offence, lead: str) -> Lead:
    withdrawn, replacement = offence.entry, state.replacement(offence)
    restricting = (branch.number for branch in state.edition.branches["lead"] if branch.effects)
    clause = next(restricting, offence.branch.source("lead"))

    def suits(fact: str) -> set[str]:
        """What a player specified holds for all of their calls, and what a call related to holds for its twin."""
        own = (
            call for call in (withdrawn, *state.taken.values()) if call.seat is withdrawn.seat and fact in call.facts
        )
        entry = next((call for call in own if fact == "specified" or call.call is withdrawn.call), withdrawn)
        return set(cast(tuple[str, ...], state.fact(fact, entry, clause)))

    def ask(name: str) -> bool:
        if name == "comparable":
            if lead != "unless-comparable" or replacement is None:
                return False
            later = offence.changed_to or replacement
            topic = "comparable-to-standing" if later is withdrawn else name
            return bool(state.fact(name, later, clause, replacement if later is withdrawn else withdrawn, topic))
        if name == "suit_related":
            return lead != "any-suit" and bool(suits("related"))
        return suits("related") <= suits("specified")

    def choice(effect: str) -> tuple[str, ...]:
        among = branch.effects.get(effect)
        if among is None or among == "any":
            return SUITS if among else ()
        return _in_order((suits("related") if among == "related" else set(SUITS)) - suits("specified"))

    branch = state.edition.decide("lead", {"same_call": state.repeated(offence)}, ask)
    restriction = Lead(withdrawn.seat.partner, choice("forbid"), choice("require"), branch.number)
    state.cite(branch)
    return restriction


def _in_order(suits: set[str]) -> tuple[str, ...]:
    return tuple(suit for suit in SUITS if suit in suits)
