"""The grounds on which the score may yet be adjusted. Whether it is, only the director can judge."""

from collections.abc import Iterator
from dataclasses import dataclass

from rulecore.cards import Card
from rulecore.engine.state import Offence, State
from rulecore.record import Entry
from rulecore.seats import Seat
from rulecore.terms import CardEventKind, EventKind, LeadPenalty, Score, ScoreTest


@dataclass(frozen=True, slots=True)
class Ground:
    test: ScoreTest
    clause: str
    seat: Seat  # Who made the call, or faced the cards.
    suspect: Seat  # A player of the side that may have gained. Where it is a matter of information, the one who had it.
    call: Entry | None = None
    cards: tuple[Card, ...] = ()


def grounds(state: State) -> list[Ground]:
    """In the order in which a director would take them."""
    found = [*_from_calls(state), *_from_cards(state)]
    return sorted(found, key=lambda ground: list(ScoreTest).index(ground.test))


def _from_calls(state: State) -> Iterator[Ground]:
    edition, unauthorized = state.edition, state.unauthorized()
    for offence in state.offences.values():
        entry, branch = offence.entry, offence.branch
        if branch.score is Score.INFORMED:
            yield Ground(ScoreTest.INFORMATION, edition.score_clause(branch), entry.seat, offence.informed[0], entry)
        elif branch.score:
            test = ScoreTest.ASSISTED if branch.score is Score.ASSISTED else ScoreTest.FORESEEABLE
            yield Ground(test, edition.score_clause(branch), entry.seat, entry.seat, entry)
        if "assisted" in edition.roles and _comparable_call_stands(state, offence):
            yield Ground(ScoreTest.ASSISTED, edition.roles["assisted"], entry.seat, entry.seat, entry)
        if offence.informed and any(offence is each for each in unauthorized):
            yield Ground(ScoreTest.INFORMATION, edition.roles["information"], entry.seat, offence.informed[0], entry)
    if clause := edition.roles.get("too-late"):
        for event in state.events:
            if event.what is EventKind.TOO_LATE or _called_before_change(state, event.what, event.entry):
                yield Ground(ScoreTest.MISINFORMED, clause, event.entry.seat, event.entry.seat.lho)


def _comparable_call_stands(state: State, offence: Offence) -> bool:
    """Law 23C follows a comparable call under Laws 26A and 27B1(b) too."""
    branch, later = offence.branch, offence.changed_to or state.replacement(offence)
    if branch.lead is LeadPenalty.UNLESS_COMPARABLE:
        return later is not None and later.facts.get("comparable") is True
    return branch.score is Score.ASSISTED and branch.needs("comparable", True)


def _called_before_change(state: State, what: EventKind, change: Entry) -> bool:
    """Whether a misinformed side made earlier calls, which it is too late to change."""
    own = (made for made in state.standing if not made.seat.opposes(change.seat))
    return what is EventKind.MISINFORMED and any(made.index < change.index for made in own)


def _from_cards(state: State) -> Iterator[Ground]:
    roles, play = state.edition.roles, state.play
    for exposure in state.exposures:
        seat, branch = exposure.entry.seat, exposure.branch
        if branch.score:
            yield Ground(ScoreTest.FORESEEABLE, state.edition.score_clause(branch), seat, seat, cards=exposure.cards)
        if branch.information:
            yield Ground(ScoreTest.INFORMATION, roles["information"], seat, seat.partner, cards=exposure.cards)
    for event in state.card_events:
        if event.what is CardEventKind.BEFORE_AUCTION:
            yield Ground(ScoreTest.SEEN_EARLY, event.clause, event.seat, event.seat, cards=event.cards)
    if play is None:
        return
    for informed, event in play.taken_back:
        if informed is not play.declarer.partner:
            yield Ground(ScoreTest.INFORMATION, roles["information"], event.seat, informed, cards=event.cards)
    for seat in Seat:
        if cards := play.cards_of(seat):
            yield Ground(ScoreTest.PENALTY_CARD, state.card_laws.roles["penalty-damage"], seat, seat, cards=cards)
