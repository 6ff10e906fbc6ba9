"""Where things stand at the table, as plain facts. Nothing here is worded."""

from __future__ import annotations

from collections import deque
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from itertools import islice
from typing import Any, Self

from rulecore.auction import legal_calls, result
from rulecore.calls import PASS, SUITS, Call
from rulecore.cards import Card
from rulecore.engine.edition import Branch, Edition
from rulecore.engine.faced import CardEvent, Exposure, Play
from rulecore.engine.faced import Lead as Lead
from rulecore.engine.loading import load_edition
from rulecore.engine.vocabulary import Situation, Value
from rulecore.record import SUIT_FACTS, CardEntry, Entry, Fact
from rulecore.seats import Seat
from rulecore.terms import (
    CardEventKind,
    Effect,
    EventKind,
    Information,
    Moment,
    Must,
    Span,
    Topic,
)

PASSES = (Must.PASS_THROUGHOUT, Must.PASS_ONCE)
HEAVIEST_FIRST = tuple(Must)
HORIZON = 8  # The ruling on a call looks at no more than this many later ones.


@dataclass(frozen=True, slots=True)
class Duty:
    seat: Seat
    must: Must
    call: Call | None  # The call to repeat.
    clause: str
    cause: int  # The index of the call that brought it into force.

    def allows(self, call: Call) -> bool:
        if self.must == Must.NOT_DOUBLE:
            return call.kind != "double"
        return call is (self.call or PASS)


@dataclass(frozen=True, slots=True)
class Offence:
    """A withdrawn call, and the branch that now governs it."""

    entry: Entry
    place: int  # Its replacement is the offender's first standing call from this place on.
    branch: Branch
    informed: tuple[Seat, ...]  # Those for whom it may be unauthorized information.
    situation: Situation = field(default_factory=dict)
    changed_to: Entry | None = None  # Under a change of call, the second call.
    waits: bool = False  # Its ruling runs on until the offender has called again.
    asks_about_lead: bool = True  # The facts that the lead turns on are asked for, and not merely offered.

    def duties(self, cause: int) -> tuple[Duty, ...]:
        """The duties that its branch lays on the offender and on partner."""
        seat, branch = self.entry.seat, self.branch
        duties = []
        if branch.offender:
            call = self.entry.call if branch.offender is Must.REPEAT else None
            duties.append(Duty(seat, branch.offender, call, branch.source(Effect.OFFENDER), cause))
        if branch.partner:
            duties.append(Duty(seat.partner, branch.partner, None, branch.source(Effect.PARTNER), cause))
        return tuple(duties)


@dataclass(frozen=True, slots=True)
class Made(Entry):
    """A call that stands, with the duties and the waiting offences that it found, so that it can be taken back."""

    skipped: Seat | None = None  # Whose turn it was, if it was out of rotation.
    implied: bool = False  # An enforced pass that was skipped. It shares the index of the call that skipped it.
    duties: tuple[Duty, ...] = ()
    waiting: tuple[Offence, ...] = ()


@dataclass(frozen=True, slots=True)
class Event:
    """Something that the director has ruled."""

    what: EventKind
    entry: Entry
    clause: str
    until: int  # It is news until a call after this index is made.
    other: Entry | None
    turn: Seat


@dataclass(frozen=True, slots=True)
class Need:
    """A fact that the ruling turns on."""

    topic: Topic
    fact: str
    entry: Entry
    clause: str
    turn: Seat
    other: Entry | None = None
    optional: bool = False
    options: tuple[Fact, ...] = ()  # Its answers, where they depend on the table.

    @property
    def asks_intent(self) -> bool:
        """Whether LHO has called already, in a turn of their own, so that the question is what they meant by it."""
        lho_called = self.other is not None and self.other.seat is self.entry.seat.lho
        return self.topic is Topic.RESPONSE and lho_called and self.turn is self.entry.seat.lho

    @property
    def answers(self) -> tuple[Fact, ...]:
        """The answers that can be given. Of the many lists of suits, these are the empty one and each suit alone."""
        if self.options:
            return self.options
        if self.fact in SUIT_FACTS:
            return ((), *((suit,) for suit in SUITS))
        if self.fact != "response":
            return (True, False)
        if self.topic is Topic.RESPONSE and self.turn.opposes(self.entry.seat):
            return ("accepted", "refused", "own-turn")
        return ("accepted", "refused")


class Halt(Exception):
    """The replay can go no further, because a fact is missing."""


@dataclass
class State:
    edition: Edition
    turn: Seat
    queue: deque[Entry] = field(default_factory=deque)  # The calls that are still to be ruled on.
    taken: dict[int, Entry] = field(default_factory=dict)  # Those that have been taken up, in order, by index.
    over: bool = False
    standing: list[Made] = field(default_factory=list)
    cancelled: set[int] = field(default_factory=set)
    duties: tuple[Duty, ...] = ()
    offences: dict[int, Offence] = field(default_factory=dict)
    leads: list[Lead] = field(default_factory=list)
    open_leads: list[Offence] = field(default_factory=list)  # Those whose lead turns on a fact that is only offered.
    laws: dict[str, int | None] = field(default_factory=dict)  # In order, with the call that any one hangs on.
    events: list[Event] = field(default_factory=list)
    unsettled: dict[str, str] = field(default_factory=dict)  # Each open point, and the clause that raised it.
    needs: dict[tuple[str, int], Need] = field(default_factory=dict)
    question: Need | None = None
    slips: dict[int, Entry] = field(default_factory=dict)  # For each intended call, the slip that it first was.
    cancels_later_calls: bool = False  # The latest event also cancels the calls made before the ruling on it.
    assumed: Mapping[str, Fact] = field(default_factory=dict)  # Answers to use where the record gives none.
    exposures: list[Exposure] = field(default_factory=list)  # The cards faced during the auction.
    late_cards: list[CardEntry] = field(default_factory=list)  # Those faced after it.
    card_events: list[CardEvent] = field(default_factory=list)
    play: Play | None = None  # Once there is a contract.

    def copy(self) -> Self:
        twin = object.__new__(type(self))
        for name, value in vars(self).items():
            setattr(twin, name, value.copy() if hasattr(value, "copy") else value)
        return twin

    def take(self) -> Entry:
        """Take up the next call. Any cards before it keep their place in the queue."""
        for entry in self.queue:
            self.taken[entry.index] = entry
            if not isinstance(entry, CardEntry):
                break
        self.queue.remove(entry)
        return entry

    def take_before(self, entry: Entry) -> None:
        """Take up the next call ahead of the one just taken, which goes back to the head of the queue."""
        del self.taken[entry.index]
        self.take()
        self.taken[entry.index] = entry
        self.queue.appendleft(entry)

    def take_card(self) -> CardEntry | None:
        """Take up the next entry, if it is a card."""
        entry = self.queue[0]
        if not isinstance(entry, CardEntry):
            return None
        self.taken[entry.index] = self.queue.popleft()
        return entry

    def call_before(self, entry: Entry) -> Entry | None:
        """The call that was made last before an entry, whether or not it stands."""
        earlier = (self.taken[index] for index in reversed(range(entry.index)))
        return next((each for each in earlier if not isinstance(each, CardEntry)), None)

    @property
    def reached(self) -> int:
        """The index of the latest call that has been taken up."""
        return len(self.taken) - 1

    @property
    def following(self) -> Entry | None:
        for entry in islice(self.queue, HORIZON):
            if not isinstance(entry, CardEntry):
                return entry
        return None

    def ahead(self) -> list[Entry]:
        """The next few calls."""
        return [entry for entry in islice(self.queue, HORIZON) if not isinstance(entry, CardEntry)]

    def lho_call(self, entry: Entry) -> Entry | None:
        """The call that follows this one, if LHO made it."""
        return self.following if self.following and self.following.seat is entry.seat.lho else None

    def passes_next(self, seat: Seat) -> bool:
        """Whether the call that follows is that player's pass."""
        return self.following is not None and self.following.seat is seat and self.following.call is PASS

    def number(self, moment: Moment, **known: Value) -> str:
        """The number of the clause that would apply."""
        return self.edition.decide(moment, known).number

    def fact(
        self, topic: Topic, entry: Entry, clause: str, other: Entry | None = None, options: tuple[Fact, ...] = ()
    ) -> Fact:
        """A fact that is needed now. The replay halts if the record lacks it."""
        need = Need(topic, topic.fact, entry, clause, self.turn, other, options=options)
        value = entry.facts.get(need.fact, self.assumed.get(need.fact))
        if value is None:
            self.question = self._possible_slip(need) or need
            raise Halt
        self.needs[need.fact, entry.index] = need
        return value

    def _possible_slip(self, need: Need) -> Need | None:
        """Nothing is asked about a call until it is known that the same player's next call does not correct it."""
        following = self.following
        if following is None or "unintended" in following.facts or need.topic is Topic.UNINTENDED:
            return None
        offered = self.needs.get(("unintended", following.index))
        if offered is None or offered.other is None or offered.other.index != need.entry.index:
            return None
        del self.needs["unintended", following.index]
        return replace(offered, optional=False)

    def offer(
        self, topic: Topic, entry: Entry, clause: str, other: Entry | None = None, options: tuple[Fact, ...] = ()
    ) -> Fact | None:
        """A fact that would change the ruling, but that is not asked for."""
        fact = topic.fact
        self.needs.setdefault((fact, entry.index), Need(topic, fact, entry, clause, self.turn, other, True, options))
        return entry.facts.get(fact)

    def note(self, what: EventKind, entry: Entry, clause: str, other: Entry | None = None, lasts: int = 0) -> None:
        """Record what has been ruled. It `lasts` as news through that many further calls."""
        self.events.append(Event(what, entry, clause, self.reached + lasts, other, self.turn))

    def note_cards(self, what: CardEventKind, entry: CardEntry, clause: str) -> CardEvent:
        self.card_events.append(CardEvent(what, entry.seat, entry.cards, clause, entry.index))
        return self.card_events[-1]

    @property
    def declarer(self) -> Seat | None:
        """Who plays the contract, once there is one. A lead out of turn can change it."""
        if self.play:
            return self.play.declarer
        return result(self.standing)[1] if self.over else None

    @property
    def card_laws(self) -> Edition:
        """The edition by which cards are ruled."""
        return self.edition if self.edition.has_cards else load_edition()

    @property
    def card_causes(self) -> set[int]:
        """The indexes by which a duty is known to come from a card."""
        return {exposure.entry.index for exposure in self.exposures}

    def face_up(self, seat: Seat) -> tuple[Card, ...]:
        """The cards that a player has faced during the auction."""
        return next((each.cards for each in reversed(self.exposures) if each.entry.seat is seat), ())

    def informed_by_cards(self) -> set[Seat]:
        """The players for whom a card is unauthorized information now."""
        if self.over:
            return {seat for seat, _ in self.play.taken_back} if self.play else set()
        return {each.entry.seat.partner for each in self.exposures if each.branch.information}

    def cite(self, branch: Branch, cause: int | None = None) -> None:
        """Record a branch as applied. A rider that only looks ahead is applied when its time comes."""
        for clause in branch.clauses:
            if not (clause.beside and Effect.NEXT in clause.then):
                self.laws.setdefault(clause.number, cause)

    def reading(self, point: str, clause: str) -> Branch:
        """Our own ruling on a point that a clause leaves open, in the shape of a branch."""
        self.unsettled[point] = clause
        source = self.edition if clause in self.edition.clauses else self.card_laws
        return source.restated(clause, self.edition.points[point].then)

    def impose(self, offence: Offence, cause: Entry) -> Offence:
        """Put a branch's effects into force."""
        self.cite(offence.branch, cause.index)
        self.offences[offence.entry.index] = offence
        self.duties += offence.duties(cause.index)
        return offence

    def withdraw(self, entry: Entry, branch: Branch, replaced_by: Made | None = None, **details: Any) -> Offence:
        """Cancel a call under a branch. The offender's next call replaces it, unless one that stands already does."""
        self.cancelled.add(entry.index)
        details.setdefault("informed", (entry.seat.partner,))
        place = self.standing.index(replaced_by) if replaced_by else len(self.standing)
        return self.impose(Offence(entry, place, branch, **details), entry)

    @property
    def waiting(self) -> tuple[Offence, ...]:
        """The offences whose rulings are still running, oldest first."""
        return tuple([offence for offence in self.offences.values() if offence.waits])

    def duty(self, seat: Seat) -> Duty | None:
        """The heaviest duty that binds a player now; of two alike, the older."""
        if self.over or not self.duties:
            return None
        own = (duty for duty in self.duties if duty.seat is seat)
        return min(own, key=lambda duty: HEAVIEST_FIRST.index(duty.must), default=None)

    def must_pass(self, seat: Seat) -> bool:
        duty = self.duty(seat)
        return duty is not None and (duty.must in PASSES or duty.call is PASS)

    def replacement(self, offence: Offence) -> Made | None:
        later = (self.standing[place] for place in range(offence.place, len(self.standing)))
        return next((made for made in later if made.seat is offence.entry.seat), None)

    def repeated(self, offence: Offence) -> bool:
        replacement = self.replacement(offence)
        return replacement is not None and replacement.call is offence.entry.call

    def span(self, offence: Offence) -> Span:
        """For how long a withdrawn call is unauthorized information."""
        if self.over or self.replacement(offence):
            return Span.TO_THE_END
        if offence.branch.information is Information.UNTIL_REPEATED:
            return Span.UNTIL_REPEATED
        return Span.FOR_NOW if offence.branch.next else Span.TO_THE_END

    def unauthorized(self) -> list[Offence]:
        """The withdrawn calls that are unauthorized information now."""
        return [
            offence
            for offence in self.offences.values()
            if offence.branch.information
            and not (offence.branch.information is Information.UNTIL_REPEATED and self.repeated(offence))
        ]

    def legal_calls(self) -> list[Call]:
        """The calls open to the player whose turn it is, given any duty. There are none once the auction is over."""
        if self.over:
            return []
        duty = self.duty(self.turn)
        return [call for call in legal_calls(self.standing, self.turn) if duty is None or duty.allows(call)]
