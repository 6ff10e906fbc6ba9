"""A scenario as far as it has been told: the record so far, and the ruling on it."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field, replace

from rulecore.calls import Call
from rulecore.editing.scenarios.terms import Mention
from rulecore.engine import Table, load_edition
from rulecore.engine.edition import Edition
from rulecore.engine.loading import card_clauses
from rulecore.english import whose
from rulecore.record import EDITIONS, MAX_CALLS, Entry, Fact, Record
from rulecore.ruling import Ruling
from rulecore.seats import Seat
from rulecore.statements import Statement, each_statement


class Failure(Exception):
    """A step is untrue, or cannot be judged. The message is for the scenario's author."""


@dataclass
class Story:
    override: Edition | None = None
    renumbered: Mapping[str, str] = field(default_factory=dict)  # From the scenario's clause numbers to the override's.
    edition_name: str = EDITIONS[0]
    dealer: Seat | None = None
    entries: tuple[Entry, ...] = ()
    stated: set[object] = field(default_factory=set)  # What Then steps have named since the last event.
    judged: list[Ruling] = field(default_factory=list)  # Each ruling that a Then step has looked at.
    stops: bool = False  # The scenario says that the guide stops short: see `retired`.
    _ruling: Ruling | None = None

    @property
    def edition(self) -> Edition:
        return self.override or load_edition(self.edition_name)

    @property
    def record(self) -> Record:
        if self.dealer is None:
            raise Failure('the scenario has not said who dealt. Begin with "Given North is the dealer"')
        return Record(self.edition_name, self.dealer, self.entries)

    @property
    def ruling(self) -> Ruling:
        record = self.record
        if self._ruling is None or self._ruling.record != record:
            self._ruling = Ruling.on(record, self.edition)
        return self._ruling

    @property
    def table(self) -> Table:
        return self.ruling.table

    def fork(self) -> Story:
        return replace(self, stated=set(), judged=[])

    def add(self, seat: Seat, call: Call) -> None:
        if len(self.record.entries) >= MAX_CALLS:
            raise Failure(f"a scenario can have at most {MAX_CALLS:,} calls")
        self.entries += (Entry(len(self.entries), seat, call, {}),)

    def establish(self, entry: Entry, name: str, value: Fact) -> None:
        entry = self.entries[entry.index]
        if entry.facts.get(name, value) != value:
            raise Failure(f"this contradicts what the scenario has already said about {whose(entry)}")
        self.entries = self.record.with_fact(entry.index, name, value).entries

    def find(self, made: Mention) -> Entry:
        """The latest call that fits."""
        for entry in reversed(self.entries):
            if made.fits(entry) and (not made.withdrawn or entry.index in self.table.cancelled):
                return entry
        raise Failure(f"no such call has been {'withdrawn' if made.withdrawn else 'made'} so far")

    def turns(self) -> Iterator[Seat]:
        """Whose turn it is, again and again as calls are added."""
        table = Table(self.edition, self.record.dealer)
        while turn := table.turn_after(self.entries) or self._over_insufficient_bid():
            yield turn
        if self.table.over:
            raise Failure("the auction is already over")
        self.need_no_fact()

    def _over_insufficient_bid(self) -> Seat | None:
        """The player who may accept the latest call, an insufficient bid, by calling over it."""
        need = self.table.question
        return need.entry.seat.lho if need and (need.topic, need.entry) == ("insufficient", self.entries[-1]) else None

    def need_no_fact(self) -> None:
        if question := self.ruling.question:
            raise Failure(f"this cannot be judged until the scenario answers: {question.text}")

    def clauses_under(self, law: str) -> set[str]:
        """The edition's clauses that the scenario means by a number: "31A2" takes in 31A2(a), and "25B" 25B1."""
        borrowed = () if self.edition.has_cards else card_clauses()
        known = (*self.edition.clauses, *borrowed)
        numbers = {number: number for number in known if number not in self.renumbered.values()}
        heading = law[-1].isalpha() and law not in (numbers | dict(self.renumbered))
        under = re.compile(re.escape(law) + ("" if heading else r"(?!\d)"))
        clauses = {new for old, new in (numbers | dict(self.renumbered)).items() if under.match(old)}
        if not clauses:
            raise Failure(f"the rules for {self.edition.name} have no Law {law}")
        return clauses


def said(ruling: Ruling) -> list[Statement]:
    """Every statement of the full ruling, with those of its question and of each way that things can go on."""
    parts = list(ruling.in_full)
    if question := ruling.question:
        parts += (sentence.statement for sentence in question.sentences)
        parts += (part for option in question.options for part in option.said)
    return [statement for _, statement in each_statement(parts)]


def cited(ruling: Ruling) -> list[str]:
    """The clauses that the director is shown."""
    asked = [ruling.question.clause] if ruling.question else []
    afterwards = (checklist.clause for checklist in ruling.called_back)
    return list(dict.fromkeys((*(statement.clause for statement in said(ruling)), *asked, *afterwards)))
