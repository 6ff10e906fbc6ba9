"""From the final pass to the opening lead: penalty cards (Laws 24E and 48 to 52), and a lead out of turn (Law 54)."""

from collections.abc import Sequence
from dataclasses import replace
from typing import cast

from rulecore.auction import result
from rulecore.cards import Card, ChoiceKind
from rulecore.engine import lead_choices
from rulecore.engine.edition import Branch
from rulecore.engine.exposed import how_exposed, news_until
from rulecore.engine.faced import CardEvent, Lead, PenaltyCard, Play
from rulecore.engine.leads import restrict_leads
from rulecore.engine.state import State
from rulecore.engine.vocabulary import Value
from rulecore.record import CardEntry
from rulecore.seats import Seat
from rulecore.terms import CardEventKind, CardFate, Effect, Moment, Topic


def settle(state: State) -> None:
    """Rule on all that follows the auction. Law 26 comes before a lead, since declarer must hear of it too."""
    _, declarer = result(state.standing)
    if declarer is None:
        restrict_leads(state)
        return
    play = state.play = Play(declarer, declarer.lho)
    last_shown = {exposure.entry.seat: exposure for exposure in state.exposures}
    for seat, exposure in last_shown.items():
        branch = state.card_laws.decide(Moment.CARD_AT_END, {"defender": seat.opposes(declarer)})
        _dispose(state, play, seat, exposure.cards, branch, state.standing[-1].index)
    for duty in state.duties:
        if duty.cause in state.card_causes:
            state.unsettled["card-no-turn"] = duty.clause
    restrict_leads(state)
    if shown := last_shown.get(play.leader.partner):
        lead_choices.for_penalty_cards(state, play, shown.entry)
    for entry in state.late_cards:
        _late_card(state, play, entry)
    if play.lead is None:
        lead_choices.offer(state, play)
    for each in play.penalty_cards:
        state.laws.setdefault(state.card_laws.roles["penalty-kinds"], None)
        state.laws.setdefault(each.clause, None)
    if len(play.passed_over or play.cards_of(play.leader)) > 1 and play.lead is None:
        state.laws.setdefault(state.card_laws.roles["several-to-play"], None)


def _late_card(state: State, play: Play, entry: CardEntry) -> None:
    defender = entry.seat.opposes(play.declarer)
    if defender and entry.led and play.lead is None:
        if entry.seat is play.leader:
            _lead_in_turn(state, play, entry)
        else:
            _lead_out_of_turn(state, play, entry)
    elif defender or play.lead is None or (entry.seat is play.declarer and not entry.led):
        _faced_too_soon(state, play, entry)  # Once a lead stands, dummy goes down and declarer may play.


def _faced_too_soon(state: State, play: Play, entry: CardEntry) -> None:
    defender = entry.seat.opposes(play.declarer)
    branch = state.card_laws.decide(Moment.LATE_CARD, {"defender": defender, "led": entry.led})
    if entry.led and not defender:
        state.note_cards(CardEventKind.WRONG_SIDE, entry, branch.number)
        state.cite(state.card_laws.decide(Moment.CARD_AT_END, {"defender": False}))
    elif entry.led and play.lead and play.lead.seat is play.leader:
        state.unsettled["second-lead"] = branch.number
    _dispose(state, play, entry.seat, entry.cards, branch, entry.index)
    if entry.seat is play.leader.partner and play.lead is None:
        lead_choices.for_penalty_cards(state, play, entry)


def _dispose(state: State, play: Play, seat: Seat, cards: tuple[Card, ...], branch: Branch, until: int) -> None:
    """Have cards picked up, or leave them as penalty cards."""
    state.cite(branch)
    penalty = branch.card is CardFate.PENALTY
    what = CardEventKind.PENALTY if penalty else CardEventKind.PICKED_UP
    state.card_events.append(CardEvent(what, seat, cards, branch.number, until))
    if penalty:
        _penalize(state, play, seat, cards)


def _penalize(state: State, play: Play, seat: Seat, cards: Sequence[Card]) -> None:
    """Add to a player's penalty cards. All of them are of one kind, and a major one never turns minor."""
    if play.cards_of(seat, CardFate.MAJOR) == tuple(cards):
        return
    held = tuple(dict.fromkeys((*play.cards_of(seat), *cards)))
    branch = penalty_branch(state, held)
    play.remove(*held)
    play.penalty_cards += (PenaltyCard(seat, card, cast(CardFate, branch.card), branch.number) for card in held)


def penalty_branch(state: State, held: tuple[Card, ...]) -> Branch:
    """The branch that says whether all of one defender's penalty cards are major or minor."""
    faced = (*(exposure.entry for exposure in state.exposures), *state.late_cards)
    led = any(entry.led and entry.cards == held for entry in faced)
    return state.card_laws.decide(Moment.PENALTY_CARD, {"exposed": how_exposed(held, led)})


def _lead_out_of_turn(state: State, play: Play, entry: CardEntry) -> None:
    proper = _proper_lead_faced_too(state, play, entry)
    branch = _choose_branch(state, play, entry, proper)
    state.cite(branch)
    if any(lead.seat is entry.seat and lead.restricts for lead in state.leads):
        state.unsettled["restricted-player-leads"] = branch.number
    if branch.card is CardFate.PLAYED:
        what = CardEventKind.MUST_ACCEPT if branch.needs("dummy_seen", True) else CardEventKind.ACCEPTED
    else:
        what = CardEventKind.TAKEN_BACK if branch.card is CardFate.PICKED_UP else CardEventKind.REFUSED
    if what is CardEventKind.MUST_ACCEPT and _only_dummys_lead_seen(state, play, entry):
        state.unsettled["dummy-led"] = branch.number
    until = state.reached if branch.card is CardFate.PLAYED else news_until(state, proper or entry)
    event = CardEvent(what, entry.seat, entry.cards, branch.number, until)
    state.card_events.append(event)
    if branch.card is CardFate.PLAYED:
        _stand(state, play, entry)
    elif branch.card is CardFate.PENALTY:
        _penalize(state, play, entry.seat, entry.cards)
        lead_choices.for_penalty_cards(state, play, entry)
    if Effect.DECLARER in branch.effects:
        play.declarer = play.declarer.partner
    if branch.information and branch.needs("told_to_lead", True):
        state.unsettled["told-to-lead"] = branch.number
        play.taken_back += [(entry.seat.lho, event), (entry.seat.rho, event)]
    elif branch.information:
        play.taken_back.append((entry.seat.partner, event))


def _proper_lead_faced_too(state: State, play: Play, entry: CardEntry) -> CardEntry | None:
    """The right defender's lead, if it came before declarer had said anything about a suit."""
    if entry.facts.get("response") in tuple(ChoiceKind) or "choice" in entry.facts:
        return None
    later = (each for each in state.late_cards if each.index > entry.index)
    return next((each for each in later if each.led and each.seat is play.leader), None)


def _choose_branch(state: State, play: Play, entry: CardEntry, proper: CardEntry | None) -> Branch:
    """The facts that take declarer's options away are offered. Only declarer's answer is asked for."""
    branches = state.card_laws.branches[Moment.WRONG_LEAD]

    def ask(name: str) -> Value:
        if name != "lead_response":
            clause = next((branch for branch in branches if branch.needs(name, True)), branches[0]).number
            stated = state.offer(Topic(name), entry, clause)
            return bool(stated) if stated is not None else name == "dummy_seen" and _dummy_faced(state, play, entry)
        refusals = ("refused",) if proper else tuple(kind.value for kind in ChoiceKind)
        clause = state.card_laws.roles["wrong-lead"]
        find = state.offer if lead_choices.names_penalty_suit(play, entry) else state.fact
        given = find(Topic.LEAD_RESPONSE, entry, clause, proper, ("accepted", "dummy", *refusals))
        return str(given) if given in ("accepted", "dummy") else "refused"

    return state.card_laws.decide(Moment.WRONG_LEAD, {}, ask)


def _dummy_faced(state: State, play: Play, lead: CardEntry) -> bool:
    """Whether the record itself shows a card of dummy's, faced after the auction and before declarer chose."""
    dummys = (entry for entry in state.late_cards if entry.seat is play.declarer.partner)
    return any(entry.index < lead.index or "response" not in lead.facts for entry in dummys)


def _only_dummys_lead_seen(state: State, play: Play, lead: CardEntry) -> bool:
    dummys = [entry for entry in state.late_cards if entry.seat is play.declarer.partner]
    return bool(dummys) and all(entry.led and entry.index < lead.index for entry in dummys)


def _lead_in_turn(state: State, play: Play, entry: CardEntry) -> None:
    laws = state.card_laws
    lead_choices.offer(state, play)
    for lead in _restrictions(state, play):
        if not (lead.chosen or lead.for_cards):
            state.unsettled["led-before-choice"] = lead.clause
    fault = _fault(state, play, entry.cards[0])
    if fault is None:
        state.laws.setdefault(laws.roles["opening-lead"], None)
        _let_stand(state, play, entry, laws.roles["opening-lead"])
        return
    if fault in (CardEventKind.PENALTY_CARD_NOT_LED, CardEventKind.MINOR_CARD_NOT_LED):
        _other_card_led(state, play, entry, fault)
        return
    branch = laws.decide(Moment.LATE_CARD, {"defender": True, "led": True})
    state.cite(branch)
    state.note_cards(fault, entry, branch.number)
    if branch.card is CardFate.PENALTY:
        _penalize(state, play, entry.seat, entry.cards)


def _other_card_led(state: State, play: Play, entry: CardEntry, fault: CardEventKind) -> None:
    """Law 52: declarer accepts the card, or has the penalty card led in its place."""
    roles, owed = state.card_laws.roles, cards_to_lead(state, play) or play.cards_of(entry.seat)
    state.card_events.append(CardEvent(fault, entry.seat, owed, roles["other-card"], news_until(state, entry)))
    answers = ("accepted", "refused")
    if entry.facts.get("response") not in answers:  # The answers to a lead out of turn are no answer here.
        entry = replace(entry, facts={})
    if state.fact(Topic.LEAD_RESPONSE, entry, roles["other-card"], options=answers) == "accepted":
        state.laws.setdefault(roles["other-card-accepted"], None)
        _let_stand(state, play, entry, roles["other-card-accepted"])
    else:
        state.laws.setdefault(roles["other-card-refused"], None)
        state.note_cards(CardEventKind.REFUSED, entry, roles["other-card-refused"])
        play.passed_over = owed
        _penalize(state, play, entry.seat, entry.cards)


def _let_stand(state: State, play: Play, entry: CardEntry, clause: str) -> None:
    """The guide ends with the lead, so that stays news whatever is faced afterwards."""
    state.card_events.append(CardEvent(CardEventKind.LED, entry.seat, entry.cards, clause, state.reached))
    _stand(state, play, entry)


def _fault(state: State, play: Play, card: Card) -> CardEventKind | None:
    """What is wrong with the right defender's lead, if anything."""
    restrictions, owed = _restrictions(state, play), cards_to_lead(state, play)
    for lead in restrictions:
        both_faced = lead.entry is not None and lead.entry.facts.get("response") == "refused"
        if lead.for_cards and not (lead.chosen or both_faced):
            return CardEventKind.LED_TOO_SOON
    if not all(lead.chosen.allows(card) for lead in restrictions if lead.chosen):
        return CardEventKind.DISOBEYED
    if owed and card not in owed:
        return CardEventKind.PENALTY_CARD_NOT_LED
    for minor in play.cards_of(play.leader, CardFate.MINOR):
        if card != minor and card.suit == minor.suit and not card.honour:
            return CardEventKind.MINOR_CARD_NOT_LED
    return None


def _restrictions(state: State, play: Play) -> list[Lead]:
    return [lead for lead in state.leads if lead.seat is play.leader and lead.restricts]


def cards_to_lead(state: State, play: Play) -> tuple[Card, ...]:
    """The leader's own major penalty cards that declarer's choices allow. One of them must be led."""
    choices = [lead.chosen for lead in _restrictions(state, play) if lead.chosen]
    own = play.passed_over or play.cards_of(play.leader, CardFate.MAJOR)
    return tuple(card for card in own if all(choice.allows(card) for choice in choices))


def _stand(state: State, play: Play, entry: CardEntry) -> None:
    """Let a card stand as the opening lead. Declarer's options for penalty cards belong to later tricks."""
    play.lead = entry
    play.remove(*entry.cards)
    lead_choices.lapse(state, keep_chosen=entry.seat is play.leader)
