"""What is said of cards: during the auction, and from its end to the opening lead."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace

from rulecore.auction import result, three_passes
from rulecore.card_statements import (
    AcceptOption,
    AsksOption,
    AuctionNotOver,
    BanBeside,
    CardPoint,
    CardReminder,
    CardRuled,
    CardUnauthorized,
    ChoiceComesFirst,
    Chosen,
    LedOutOfTurn,
    MayAcceptLead,
    MayAcceptOtherCard,
    MayChooseSuit,
    MayRefuseLead,
    MustLeadPenaltyCard,
    PenaltyCards,
    PenaltyIfDefending,
    PlayBegins,
    SpreadOrDropped,
    StandsUnlessForbidden,
    SuitOption,
)
from rulecore.cards import CHOICES, FREE, Card, ChoiceKind, suits_of
from rulecore.engine.exposed import has_led
from rulecore.engine.faced import CardEvent, Lead, Play
from rulecore.engine.opening_lead import cards_to_lead, penalty_branch
from rulecore.engine.score import grounds
from rulecore.engine.state import Need, State
from rulecore.record import CardEntry
from rulecore.seats import Seat
from rulecore.selection import position
from rulecore.selection.leads import lead_warnings
from rulecore.statements import LeadOptions, Leads, NoPenalty, Statement, WaitsToLead
from rulecore.terms import CardEventKind, CardFate, Moment, ScoreTest, Topic

_UNSPOKEN = (CardEventKind.PENALTY, CardEventKind.LEFT)  # These show in what is on the table afterwards.
_LET_STAND = (CardEventKind.ACCEPTED, CardEventKind.MUST_ACCEPT)
_PUT_RIGHT = (CardEventKind.PICKED_UP, CardEventKind.TAKEN_BACK, *_LET_STAND)


def bear_on_the_lead(state: State) -> bool:
    """Whether there is more to say of the opening lead than what declarer may do about a withdrawn call."""
    return bool(state.play and (state.exposures or state.late_cards or any(lead.chosen for lead in state.leads)))


def _news(state: State) -> list[CardEvent]:
    return [event for event in state.card_events if event.until >= state.reached]


def ruled(event: CardEvent) -> CardRuled:
    return CardRuled(event.what, event.seat, event.cards, clause=event.clause)


def news(state: State) -> Iterator[Statement]:
    """What has just been ruled about cards."""
    for event in _news(state):
        play = state.play
        if event.what is CardEventKind.LED and play and _undecided(state, play):
            yield replace(ruled(event), what=CardEventKind.LED_TOO_SOON)
        elif event.what in (*_LET_STAND, CardEventKind.LED) and play:
            declarer = play.declarer
            yield ruled(event)
            yield PlayBegins(declarer, dummy_plays_next=declarer is not event.seat.lho, clause=event.clause)
        elif event.what not in _UNSPOKEN:
            if event.what is CardEventKind.FACE_UP and _led_one_pass_early(state, event.seat):
                yield AuctionNotOver(clause=state.edition.roles["ending"])
            yield ruled(event)


def _led_one_pass_early(state: State, seat: Seat) -> bool:
    """Whether a player's latest card was a lead, made when the auction may have seemed to be over."""
    entry = next(each.entry for each in reversed(state.exposures) if each.entry.seat is seat)
    return entry.led and not state.over and three_passes(state.standing, more=1)


def brought(state: State, before: State) -> Iterator[Statement]:
    """The rulings on cards that were faced while a question about a call was open."""
    told = set(map(ruled, before.card_events))
    for event in _news(state):
        if ruled(event) not in told:
            yield ruled(event)


def in_the_auction(state: State, in_full: bool = False) -> Iterator[Statement]:
    """What the cards that lie face up mean for partner, and will mean for the lead."""
    latest = {exposure.entry.seat: exposure for exposure in state.exposures}
    for seat, exposure in latest.items():
        cards, partner = exposure.cards, seat.partner
        is_news = any(event.seat is seat for event in _news(state))
        if exposure.branch.information:
            free = is_news and not (state.duty(partner) or state.waiting)
            yield CardUnauthorized(partner, cards, free, clause=state.edition.roles["information"])
        at_the_end = state.card_laws.decide(Moment.CARD_AT_END, {"defender": True})
        grade = penalty_branch(state, cards).card
        warned = any(not warning.seat.opposes(seat) for warning in lead_warnings(state))
        if not ((is_news or in_full or warned) and at_the_end.card is CardFate.PENALTY and grade):
            continue
        _, declarer = result(state.standing)
        if in_full or not position.final_pass_is_forced(state):
            yield PenaltyIfDefending(seat, cards, grade, clause=at_the_end.number)
        elif declarer and declarer.opposes(seat):
            yield PenaltyCards(seat, cards, grade, stay=False, clause=at_the_end.number)
            yield WaitsToLead(declarer.lho, clause=at_the_end.number)


def waits(state: State, leader: Seat, clause: str) -> Iterator[WaitsToLead]:
    """It is too late to say so to a player who has led."""
    if not has_led(state, leader):
        yield WaitsToLead(leader, clause=clause)


def opening_lead(state: State, warnings: Iterable[Statement] = (), in_full: bool = False) -> Iterator[Statement]:
    """The contract, the cards on the table, and who may lead what. `warnings` about calls go with those on cards."""
    play = state.play
    assert play
    if in_full or not (state.late_cards and _news(state)):
        yield position.contract(state)
    yield from news(state)
    if state.question:
        yield from waits(state, play.leader, state.question.clause)
        return
    put_right = [event for event in _news(state) if event.what in _PUT_RIGHT]
    restricted = any(lead.restricts for lead in state.leads)
    if put_right and not (play.penalty_cards or state.exposures or state.offences or restricted):
        yield NoPenalty(clause=put_right[-1].clause)
    undecided = _undecided(state, play)
    yield from _on_the_table(state, play, undecided)
    yield from warnings
    for informed, event in play.taken_back:
        if informed is not play.declarer.partner:
            yield CardUnauthorized(informed, event.cards, clause=state.edition.roles["information"])
    for lead in state.leads:
        if lead.restricts and not (lead.chosen or lead.for_cards or lead in undecided):
            yield _ban(lead, play, later=True)
    yield from lead_warnings(state, state.open_leads)
    yield from _for_the_leader(state, play, undecided, in_full)


def _undecided(state: State, play: Play) -> list[Lead]:
    """The choices that declarer has still to make for the opening lead."""
    if play.lead and play.lead.seat is not play.leader:
        return []
    return [lead for lead in state.leads if lead.seat is play.leader and lead.restricts and not lead.chosen]


def _on_the_table(state: State, play: Play, undecided: Sequence[Lead]) -> Iterator[PenaltyCards]:
    """What a card requires goes unsaid while declarer has to choose, and if it is about to be led."""
    for seat, first in {each.seat: each for each in play.penalty_cards}.items():
        cards = play.cards_of(seat)
        if seat is play.leader:
            leaving = not (play.lead or undecided) and len(cards) == 1 and cards == cards_to_lead(state, play)
        else:
            leaving = any(lead.for_cards for lead in undecided)
        yield PenaltyCards(seat, cards, first.kind, stay=not leaving, clause=first.clause)


def _ban(lead: Lead, play: Play, later: bool = False) -> LeadOptions:
    return LeadOptions(lead.seat, play.declarer, lead.forbid, lead.require, later, clause=lead.clause)


def _for_the_leader(state: State, play: Play, undecided: Sequence[Lead], in_full: bool) -> Iterator[Statement]:
    leader, clause = play.leader, state.card_laws.roles["opening-lead"]
    chosen = [Chosen(leader, lead.chosen, clause=lead.clause) for lead in state.leads if lead.chosen]
    binding = [each for each in chosen if each.choice is not FREE]
    bans = [_ban(lead, play) for lead in undecided if not lead.for_cards]
    if play.lead:
        yield from (each for each in binding if each.choice.kind is ChoiceKind.FORBID)
        if bans:
            yield from (*bans, StandsUnlessForbidden(leader, clause=bans[0].clause))
    elif undecided or any(offence.entry.seat is leader.partner for offence in state.open_leads):
        yield from (*waits(state, leader, clause), *binding)
        if lead := next((lead for lead in undecided if lead.for_cards), None):
            yield MayChooseSuit(play.declarer, clause=lead.clause)
            options = _suit_options if lead.may_decline or in_full else _each_choice
            yield from options(lead, play.cards_of(leader.partner))
            yield from (BanBeside(ban, clause=ban.clause) for ban in bans)
        else:
            yield from bans
        yield from _own_card(state, play)
    elif owed := cards_to_lead(state, play):
        yield from (*binding, MustLeadPenaltyCard(leader, owed, clause=penalty_branch(state, owed).number))
    else:
        yield from binding or chosen[:1]
        yield from _own_card(state, play)
        if not chosen:
            yield Leads(leader, clause=clause)


def _own_card(state: State, play: Play) -> Iterator[ChoiceComesFirst]:
    if own := play.cards_of(play.leader, CardFate.MAJOR):
        yield ChoiceComesFirst(play.leader, clause=penalty_branch(state, own).number)


def _each_choice(lead: Lead, cards: tuple[Card, ...]) -> Iterator[SuitOption]:
    """Declarer has said whether to require or to forbid, and has only to name the suits."""
    for choice in CHOICES.values():
        among = lead.require if choice.kind is ChoiceKind.REQUIRE else lead.forbid
        if choice.suits and set(choice.suits) <= set(among):
            named = tuple(card for card in cards if card.suit in choice.suits)
            yield SuitOption(choice.kind, lead.seat, named, choice.suits, all_of_them=True, clause=lead.clause)


def _suit_options(lead: Lead, cards: tuple[Card, ...]) -> Iterator[SuitOption]:
    for option, suits in ((ChoiceKind.REQUIRE, lead.require), (ChoiceKind.FORBID, lead.forbid)):
        if suits:
            yield SuitOption(option, lead.seat, cards, suits, clause=lead.clause)
    if lead.may_decline:
        yield SuitOption(ChoiceKind.FREE, lead.seat, cards, (), clause=lead.clause)


def question(state: State) -> AsksOption | None:
    """The script's last line, where declarer has a choice to make about penalty cards."""
    play = state.play
    lead = play and next((lead for lead in _undecided(state, play) if lead.for_cards), None)
    return AsksOption(play.declarer, clause=lead.clause) if play and lead else None


def options(state: State, need: Need) -> Iterator[Statement]:
    """All that declarer must hear before choosing what to do about a lead that was out of turn, or the wrong card."""
    play, entry, clause = state.play, need.entry, need.clause
    assert play
    assert isinstance(entry, CardEntry)
    if entry.seat is play.leader:
        yield ruled(state.card_events[-1])
        yield MayAcceptOtherCard(play.declarer, entry.seat, entry.cards, clause=clause)
    else:
        yield from _out_of_turn_options(state, play, need, entry)
    yield AsksOption(play.declarer, clause=state.edition.roles["options"])


def _out_of_turn_options(state: State, play: Play, need: Need, entry: CardEntry) -> Iterator[Statement]:
    clause = need.clause
    yield LedOutOfTurn(entry.seat, clause=clause)
    if need.other is None:
        yield WaitsToLead(play.leader, clause=clause)
    for each in [each for each in play.penalty_cards if each.seat is play.leader][:1]:
        yield PenaltyCards(each.seat, play.cards_of(each.seat), each.kind, clause=each.clause)
    since = (each for each in state.late_cards if each.index > entry.index and each.seat is play.declarer)
    if shown := tuple(card for each in since if not each.led for card in each.cards):
        yield SpreadOrDropped(play.declarer, shown, clause=clause)
    yield MayAcceptLead(play.declarer, clause=clause)
    yield from (AcceptOption(play.declarer, as_dummy, clause=clause) for as_dummy in (False, True))
    yield MayRefuseLead(play.leader, has_led=need.other is not None, clause=clause)
    if need.other is None:
        cards = tuple(dict.fromkeys((*play.cards_of(entry.seat), *entry.cards)))
        suits = suits_of(cards)
        yield from _suit_options(Lead(play.leader, suits, suits, state.card_laws.roles["lead-options"]), cards)
    for lead in state.leads:
        if lead.restricts and not lead.for_cards:
            yield BanBeside(_ban(lead, play), clause=lead.clause)


def reminders(state: State) -> Iterator[CardReminder]:
    """For the director alone."""
    for event in _news(state):
        if event.what is CardEventKind.BEFORE_AUCTION:
            yield CardReminder(CardPoint.BOARD_SPOILT, clause=event.clause)
        elif event.what is CardEventKind.FACE_UP:
            yield CardReminder(CardPoint.OWN_FAULT, clause=event.clause)
        elif event.what is CardEventKind.PENALTY and state.late_cards:
            yield CardReminder(CardPoint.FACE_SEEN, clause=event.clause)
    if (need := state.question) and need.topic is Topic.LEAD_RESPONSE:
        if state.play and need.entry.seat is state.play.leader:
            yield CardReminder(CardPoint.ACCEPTED_BY_PLAYING, clause=need.clause)
        else:
            yield CardReminder(CardPoint.BEFORE_OFFERING, clause=need.clause)
            yield CardReminder(CardPoint.CHOSEN_BY_ACTING, clause=need.clause)
    if (state.card_events or state.late_cards) and not state.edition.has_cards:
        yield CardReminder(CardPoint.NOT_COMPARED, clause=state.card_laws.roles["opening-lead"])


def sides_at_risk(state: State) -> Iterator[Seat]:
    """A player of each side against which the score may be adjusted because of a card."""
    for ground in grounds(state):
        if ground.cards:
            yield ground.suspect
        if ground.test is ScoreTest.SEEN_EARLY:  # Anyone may have seen it, and neither side has offended.
            yield ground.suspect.lho
