"""Where things stand at the table, as plain facts. Nothing here is worded."""

from __future__ import annotations

from collections import deque
from collections.abc import Mapping
from dataclasses import dataclass, field, fields, replace
from itertools import islice
from typing import Any, Self

from rulecore.calls import PASS, Call
from rulecore.engine.edition import Branch, Edition
from rulecore.engine.vocabulary import Situation, Value
from rulecore.record import Entry, Fact
from rulecore.seats import Seat

PASSES = ("pass-throughout", "pass-once")
HEAVIEST_FIRST = (*PASSES, "repeat", "not-double")
SPANS = UNTIL_REPEATED, FOR_NOW, TO_THE_END = ("until it is repeated", "for now", "to the end of play")
HORIZON = 8  # The ruling on a call looks at no more than this many later ones.


@dataclass(frozen=True, slots=True)
class Duty:
    seat: Seat
    must: str
    call: Call | None  # The call to repeat.
    clause: str
    cause: int  # The index of the call that brought it into force.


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
    insists: bool = True  # What the lead turns on is asked for, and not merely offered.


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

    what: str
    entry: Entry
    clause: str
    until: int  # It is news until a call after this index is made.
    other: Entry | None
    turn: Seat


@dataclass(frozen=True, slots=True)
class Need:
    """A fact that the ruling turns on."""

    topic: str  # The fact's name, or a variety of it: see `questions`.
    fact: str
    entry: Entry
    clause: str
    turn: Seat
    other: Entry | None = None
    optional: bool = False


@dataclass(frozen=True, slots=True)
class Lead:
    seat: Seat
    forbid: tuple[str, ...]
    require: tuple[str, ...]
    clause: str


class Halt(Exception):
    """The replay can go no further, because a fact is missing."""


@dataclass
class State:
    edition: Edition
    turn: Seat
    queue: deque[Entry] = field(default_factory=deque)  # The calls that are still to be ruled on.
    taken: dict[int, Entry] = field(default_factory=dict)  # Those that have been taken up, by index.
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
    voiding: bool = False  # The latest event also cancels the calls made before the ruling on it.
    assumed: Mapping[str, Fact] = field(default_factory=dict)  # Answers to use where the record gives none.

    def copy(self) -> Self:
        values = {each.name: getattr(self, each.name) for each in fields(self)}
        return replace(self, **{name: value.copy() for name, value in values.items() if hasattr(value, "copy")})

    def take(self) -> Entry:
        entry = self.queue.popleft()
        self.taken[entry.index] = entry
        return entry

    @property
    def reached(self) -> int:
        """The index of the latest call that has been taken up."""
        return len(self.taken) - 1

    @property
    def following(self) -> Entry | None:
        return self.queue[0] if self.queue else None

    def ahead(self) -> list[Entry]:
        return list(islice(self.queue, HORIZON))

    def lho_call(self, entry: Entry) -> Entry | None:
        """The call that follows this one, if LHO made it."""
        return self.following if self.following and self.following.seat is entry.seat.lho else None

    def number(self, moment: str, **known: Value) -> str:
        """The number of the clause that would apply."""
        return self.edition.decide(moment, known).number

    def fact(self, name: str, entry: Entry, clause: str, other: Entry | None = None, topic: str = "") -> Fact:
        """A fact that is needed now. The replay halts if the record lacks it."""
        need = Need(topic or name, name, entry, clause, self.turn, other)
        value = entry.facts.get(name, self.assumed.get(name))
        if value is None:
            self.question = self._slip_first(need)
            raise Halt
        self.needs[name, entry.index] = need
        return value

    def _slip_first(self, need: Need) -> Need:
        """Nothing is asked about a call until it is known that the same player's next call does not correct it."""
        following = self.following
        slip = following and "unintended" not in following.facts and self.needs.get(("unintended", following.index))
        if slip and slip.other and slip.other.index == need.entry.index and need.fact != "unintended":
            return replace(self.needs.pop((slip.fact, slip.entry.index)), optional=False)
        return need

    def offer(self, name: str, entry: Entry, clause: str, other: Entry | None = None, topic: str = "") -> Fact | None:
        """A fact that would change the ruling, but that is not asked for."""
        self.needs.setdefault((name, entry.index), Need(topic or name, name, entry, clause, self.turn, other, True))
        return entry.facts.get(name)

    def note(self, what: str, entry: Entry, clause: str, other: Entry | None = None, lasts: int = 0) -> None:
        self.events.append(Event(what, entry, clause, self.reached + lasts, other, self.turn))

    def cite(self, branch: Branch, cause: int | None = None) -> None:
        """Record a branch as applied. A rider that only looks ahead is applied when its time comes."""
        for clause in branch.clauses:
            if not (clause.beside and "next" in clause.then):
                self.laws.setdefault(clause.number, cause)

    def reading(self, point: str, clause: str, **effects: str) -> Branch:
        """Our own ruling on a point that a clause leaves open, in the shape of a branch."""
        self.unsettled[point] = clause
        return Branch((replace(self.edition.clauses[clause], then=effects),))

    def impose(self, offence: Offence, cause: Entry) -> Offence:
        """Put a branch's effects into force."""
        entry, branch = offence.entry, offence.branch
        self.cite(branch, cause.index)
        self.offences[entry.index] = offence
        for effect, seat in (("offender", entry.seat), ("partner", entry.seat.partner)):
            if must := branch.effects.get(effect):
                call = entry.call if must == "repeat" else None
                self.duties += (Duty(seat, must, call, branch.source(effect), cause.index),)
        return offence

    def withdraw(self, entry: Entry, branch: Branch, back: int = 0, **details: Any) -> Offence:
        """Cancel a call under a branch. `back` is 1 where the last standing call serves as its replacement."""
        self.cancelled.add(entry.index)
        details.setdefault("informed", (entry.seat.partner,))
        return self.impose(Offence(entry, len(self.standing) - back, branch, **details), entry)

    @property
    def waiting(self) -> tuple[Offence, ...]:
        """The offences whose rulings are still running, oldest first."""
        return tuple(offence for offence in self.offences.values() if offence.waits)

    def duty(self, seat: Seat) -> Duty | None:
        """The heaviest duty that binds a player now; of two alike, the older."""
        own = () if self.over else (duty for duty in self.duties if duty.seat is seat)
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

    def lasts(self, offence: Offence) -> str:
        """For how long a withdrawn call is unauthorized information."""
        if self.over or self.replacement(offence):
            return TO_THE_END
        if offence.branch.effects["information"] == "until-repeated":
            return UNTIL_REPEATED
        return FOR_NOW if "next" in offence.branch.effects else TO_THE_END

    def unauthorized(self) -> list[Offence]:
        """The withdrawn calls that are unauthorized information now."""
        return [
            offence
            for offence in self.offences.values()
            if (information := offence.branch.effects.get("information"))
            and not (information == "until-repeated" and self.repeated(offence))
        ]
