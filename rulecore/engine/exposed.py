"""A card shown or led before the auction is over (Law 24). One that is faced later waits for `opening_lead`."""

from collections.abc import Sequence
from itertools import takewhile

from rulecore.auction import result, three_passes
from rulecore.cards import Card
from rulecore.engine.faced import CardEvent, Exposure
from rulecore.engine.state import Duty, State
from rulecore.record import CardEntry, Entry
from rulecore.seats import Seat
from rulecore.terms import CardEventKind, Effect, Moment


def rule_on(state: State, entry: CardEntry) -> None:
    if state.over:
        state.late_cards.append(entry)
    elif state.call_before(entry):
        _expose(state, entry)
    else:
        clause = state.card_laws.roles["before-auction"]
        state.laws.setdefault(clause, entry.index)
        state.card_events.append(CardEvent(CardEventKind.BEFORE_AUCTION, entry.seat, entry.cards, clause, entry.index))


def how_exposed(cards: Sequence[Card], led: bool) -> str:
    """The value of the condition "exposed", for all of one player's cards."""
    if len(cards) > 1:
        return "several"
    if led:
        return "led"
    return "honour" if cards[0].honour else "low"


def _expose(state: State, entry: CardEntry) -> None:
    seat, earlier = entry.seat, state.face_up(entry.seat)
    cards = tuple(dict.fromkeys((*earlier, *entry.cards)))
    if cards == earlier and not entry.led:
        return
    branch = state.card_laws.decide(Moment.CARD, {"exposed": how_exposed(cards, entry.led)})
    state.cite(branch, entry.index)
    state.exposures.append(Exposure(entry, cards, branch))
    state.card_events.append(CardEvent(CardEventKind.FACE_UP, seat, cards, branch.number, state.reached))
    if earlier:
        state.unsettled["cards-add-up"] = branch.number
    if branch.partner:
        _mark_other_rulings(state, entry, branch.number)
        state.duties += (Duty(seat.partner, branch.partner, None, branch.source(Effect.PARTNER), entry.index),)


def _mark_other_rulings(state: State, entry: CardEntry, clause: str) -> None:
    partner, before = entry.seat.partner, state.call_before(entry)
    if any(offence.entry.seat is partner for offence in state.waiting):
        state.unsettled["card-bars-offender"] = clause
    elif state.waiting or state.duty(partner) or (before and ("response", before.index) in state.needs):
        state.unsettled["card-and-call"] = clause


def put_back_since(state: State, call: Entry) -> None:
    """Queue the cards faced since a call that is lawfully changed, to be ruled on afresh after the new call."""
    faced = (*(exposure.entry for exposure in state.exposures), *state.late_cards)
    since = {entry.index: entry for entry in faced if entry.index > call.index}
    if not since:
        return
    _mark_reopened(state)
    state.exposures = [exposure for exposure in state.exposures if exposure.entry.index not in since]
    state.late_cards = []
    state.card_events = [event for event in state.card_events if event.until < min(since)]
    state.duties = tuple(duty for duty in state.duties if duty.cause not in since)
    state.laws = {number: cause for number, cause in state.laws.items() if cause not in since}
    state.queue.extendleft(reversed(since.values()))


def allow_slip(state: State, slip: Entry, intended: Entry) -> bool:
    """Whether the cards faced between a slip and its correction leave time for it. An opening lead does not."""
    calls: list[Entry] = list(state.standing) if state.over else [*state.standing, slip]
    late: list[CardEntry] = []
    for entry in takewhile(lambda each: each is not intended, state.queue):
        if isinstance(entry, CardEntry) and three_passes(calls):
            late.append(entry)
        elif not isinstance(entry, CardEntry) and not three_passes(calls):
            calls.append(entry)
    if lead_faced(state) or any(_defender_leads(calls, entry) for entry in late):
        return False
    if late:
        _mark_reopened(state)
    return True


def _mark_reopened(state: State) -> None:
    state.unsettled["card-then-change"] = state.card_laws.decide(Moment.CARD, {"exposed": "honour"}).number


def lead_faced(state: State) -> CardEntry | None:
    """The first opening lead that a defender faced. No call can be changed after that."""
    return next((entry for entry in state.late_cards if _defender_leads(state.standing, entry)), None)


def has_led(state: State, seat: Seat) -> bool:
    """Whether a player has faced a lead since the auction ended, whatever is to become of it."""
    faced = (*state.late_cards, *state.queue)
    return any(isinstance(entry, CardEntry) and entry.led and entry.seat is seat for entry in faced)


def news_until(state: State, entry: CardEntry, or_any_lead: bool = True) -> int:
    """What is ruled about a card after the auction is news until the same player faces another, or there is a lead."""
    later = (each for each in state.late_cards if each.index > entry.index)
    overtaking = (each for each in later if each.seat is entry.seat or (each.led and or_any_lead))
    return next((each.index - 1 for each in overtaking), state.reached)


def _defender_leads(calls: Sequence[Entry], entry: CardEntry) -> bool:
    _, declarer = result(calls)
    return entry.led and declarer is not None and declarer.opposes(entry.seat)
