"""Declarer's choice of a suit for the opening lead: for penalty cards (50D2 and 51B), or a withdrawn call (Law 26).

Every such choice is one fact, which is offered and never asked for.
"""

from collections.abc import Iterable, Sequence
from dataclasses import replace

from rulecore.calls import SUITS
from rulecore.cards import CHOICES, FREE, Choice, ChoiceKind, suits_of
from rulecore.engine.exposed import news_until
from rulecore.engine.faced import CardEvent, Lead, Play
from rulecore.engine.state import State
from rulecore.record import CardEntry, Fact
from rulecore.terms import CardEventKind, CardFate, Moment, Topic


def for_penalty_cards(state: State, play: Play, entry: CardEntry) -> None:
    """Give declarer the options for the major penalty cards that the leader's partner has after this entry."""
    cards, laws = play.cards_of(entry.seat, CardFate.MAJOR), state.card_laws
    if not cards:
        return
    state.leads = [lead for lead in state.leads if not lead.for_cards or lead.chosen not in (None, FREE)]
    suits = suits_of(cards)
    response = entry.facts.get("response")
    lead = Lead(
        play.leader,
        forbid=() if response in (ChoiceKind.REQUIRE, ChoiceKind.FREE) else suits,
        require=() if response in (ChoiceKind.FORBID, ChoiceKind.FREE) else suits,
        clause=laws.roles["several-options" if len(cards) > 1 else "lead-options"],
        entry=entry,
        for_cards=True,
        may_decline=response not in (ChoiceKind.REQUIRE, ChoiceKind.FORBID),
    )
    if not _options(state, lead):  # An earlier choice rules this one out, so the lead is only refused.
        lead, response = replace(lead, forbid=suits, require=suits, may_decline=True), None
    options = _options(state, lead)
    settled = len(options) == 1 and response in tuple(ChoiceKind)
    chosen = options[0] if settled else _given(entry.facts.get("choice"), options)
    if chosen is None:
        state.leads.append(lead)
        return
    if not settled:
        _put_on_offer(state, lead, options)
    held = "one" if len(cards) == 1 else "one-suit" if len(suits) == 1 else "several-suits"
    branch = laws.decide(Moment.PARTNER_LEADS, {"penalty_cards": held, "choice": chosen.kind.value})
    state.laws.setdefault(lead.clause, None)
    state.cite(branch)
    state.leads.append(replace(_narrowed(lead, [chosen]), clause=branch.number, chosen=chosen))
    named = tuple(card for card in cards if card.suit in chosen.suits or chosen is FREE)
    picked_up = branch.card is CardFate.PICKED_UP
    what = CardEventKind.RETURNED if picked_up else CardEventKind.LEFT
    event = CardEvent(what, entry.seat, named, branch.number, news_until(state, entry, or_any_lead=settled))
    state.card_events.append(event)
    if picked_up:
        play.remove(*named)
    if branch.information:
        play.taken_back.append((play.leader, event))


def names_penalty_suit(play: Play, lead: CardEntry) -> bool:
    """Whether a choice hangs on a lead out of turn that declarer could make only by refusing it."""
    choice = CHOICES.get(str(lead.facts.get("choice")))
    return choice is not None and set(choice.suits) <= set(suits_of((*play.cards_of(lead.seat), *lead.cards)))


def offer(state: State, play: Play) -> None:
    """Offer each choice that declarer has for the opening lead, and apply those that are made under Law 26."""
    own = [lead for lead in state.leads if lead.seat is play.leader and lead.restricts]
    if len({lead.for_cards for lead in own}) > 1:
        state.unsettled["ban-and-penalty-card"] = next(lead.clause for lead in own if lead.for_cards)
    for lead in (lead for lead in own if lead.chosen is None):  # Those under Law 26 come first.
        options = _options(state, lead)
        given = _put_on_offer(state, lead, options)
        chosen = None if lead.for_cards else _given(given, options)
        if lead.for_cards:
            state.laws.setdefault(state.card_laws.roles["lead-options"], None)
            state.laws.setdefault(lead.clause, None)
        left = _narrowed(lead, [chosen] if chosen else options)
        state.leads[state.leads.index(lead)] = replace(left, chosen=chosen)


def lapse(state: State, keep_chosen: bool) -> None:
    """Withdraw the options for penalty cards, once a lead stands."""
    for lead in [lead for lead in state.leads if lead.for_cards and not (keep_chosen and lead.chosen)]:
        state.leads.remove(lead)
        if lead.entry and not lead.chosen:
            state.needs.pop(("choice", lead.entry.index), None)


def _options(state: State, lead: Lead) -> list[Choice]:
    """Only penalty cards let declarer forbid more than one suit."""
    made = [other.chosen for other in state.leads if other.seat is lead.seat and other.chosen]

    def allowed(choice: Choice) -> bool:
        if choice is FREE:
            return lead.may_decline
        among = lead.require if choice.kind is ChoiceKind.REQUIRE else lead.forbid
        return set(choice.suits) <= set(among) and (lead.for_cards or len(choice.suits) == 1)

    return [choice for choice in CHOICES.values() if allowed(choice) and not _clashes(choice, made)]


def _clashes(choice: Choice, made: Iterable[Choice]) -> bool:
    """Whether the leader could not obey both: two suits are required, or a required one is forbidden."""
    required, forbidden = (_suits([choice, *made], kind) for kind in (ChoiceKind.REQUIRE, ChoiceKind.FORBID))
    return len(required) > 1 or not set(required).isdisjoint(forbidden)


def _put_on_offer(state: State, lead: Lead, options: Iterable[Choice]) -> Fact | None:
    topic = Topic.CHOICE_FOR_CARDS if lead.for_cards else Topic.CHOICE
    codes = tuple(choice.code for choice in options)
    return state.offer(topic, lead.entry, lead.clause, options=codes) if lead.entry else None


def _given(code: Fact | None, options: Iterable[Choice]) -> Choice | None:
    """A choice that declarer does not have counts as not yet made."""
    return next((choice for choice in options if choice.code == code), None)


def _narrowed(lead: Lead, choices: Sequence[Choice]) -> Lead:
    forbid, require = _suits(choices, ChoiceKind.FORBID), _suits(choices, ChoiceKind.REQUIRE)
    return replace(lead, forbid=forbid, require=require)


def _suits(choices: Sequence[Choice], kind: ChoiceKind) -> tuple[str, ...]:
    return tuple(suit for suit in SUITS if any(each.kind is kind and suit in each.suits for each in choices))
