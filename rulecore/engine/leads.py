"""Lead restrictions (Law 26), worked out when the auction is over."""

from typing import cast

from rulecore.auction import result
from rulecore.calls import SUITS
from rulecore.engine.state import Lead, Offence, State


def restrict_leads(state: State) -> None:
    _, declarer = result(state.standing)
    for offence in state.offences.values():
        if declarer is None or not offence.entry.seat.opposes(declarer):
            continue
        effects, situation = offence.branch.effects, offence.situation
        if lead := effects.get("lead", "restricted" if offence is state.waiting else None):
            _restrict(state, offence, lead)
        elif (
            effects.get("information") == "until-repeated"
            and situation.get("call") == "pass"
            and situation["after_bid"]
        ):
            state.unsettled["enforced-pass-lead"] = offence.branch.number


def _restrict(state: State, offence: Offence, lead: str) -> None:
    withdrawn, replacement = offence.entry, state.replacement(offence)
    restricting = (branch.number for branch in state.edition.branches["lead"] if branch.effects)
    clause = next(restricting, offence.branch.source("lead"))

    def suits(fact: str) -> set[str]:
        entry = withdrawn
        if fact == "specified" and fact not in entry.facts:  # It is the same for each of a player's withdrawn calls.
            others = (other.entry for other in state.offences.values() if other.entry.seat is withdrawn.seat)
            entry = next((other for other in others if fact in other.facts), withdrawn)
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
        open_suits = (suits("related") if among == "related" else set(SUITS)) - suits("specified")
        return tuple(suit for suit in SUITS if suit in open_suits)

    branch = state.edition.decide("lead", {"same_call": state.repeated(offence)}, ask)
    restriction = Lead(withdrawn.seat.partner, choice("forbid"), choice("require"), branch.number)
    state.cite(branch)
    if restriction not in state.leads:
        state.leads.append(restriction)
