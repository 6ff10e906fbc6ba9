"""A card dealt to a table: its seats and suits chosen, and its calls ruled on."""

from collections.abc import Container
from dataclasses import dataclass, replace
from functools import cached_property

from rulecore import read
from rulecore.auction import inadmissible, insufficient
from rulecore.calls import PASS, SUIT_NAMES
from rulecore.record import CardEntry, Entry, Record
from rulecore.ruling import Ruling
from rulecore.seats import Seat
from rulecore.statements import Kind
from rulecore.words import Sentence
from site_assets.practice.chance import Chance
from site_assets.practice.deck import Card

EDITION = "2017"


@dataclass(frozen=True)
class Situation:
    record: Record

    @cached_property
    def ruling(self) -> Ruling:
        return Ruling.on(self.record)

    @cached_property
    def before(self) -> tuple[Ruling, ...]:
        """How things stood before each call."""
        entries = self.record.entries
        return tuple(Ruling.on(replace(self.record, entries=entries[: entry.index])) for entry in entries)

    @cached_property
    def irregular(self) -> tuple[Entry, ...]:
        """The calls and cards that would bring the director to the table."""
        return tuple(entry for entry in self.record.entries if _irregular(entry, self.before[entry.index]))

    @property
    def offence(self) -> Entry:
        """The call or card that the question is about."""
        return self.irregular[-1]

    @property
    def too_low(self) -> bool:
        """Whether that call is an insufficient bid."""
        return insufficient(self.before[self.offence.index].table.standing, self.offence)

    @property
    def offender(self) -> Seat:
        return self.offence.seat

    @property
    def declarer(self) -> Seat:
        declarer = self.ruling.table.declarer
        assert declarer, "Only an auction that has ended has a declarer."
        return declarer

    def sentences(self, kinds: Container[Kind]) -> list[Sentence]:
        """Those of the ruling, and of its question, that are of these kinds."""
        question = self.ruling.question
        said = (*self.ruling.sentences, *(question.sentences if question else ()))
        return [sentence for sentence in said if sentence.kind in kinds]


def _irregular(entry: Entry, before: Ruling) -> bool:
    table = before.table
    if entry.facts.get("before_ruling"):
        return False
    return bool(
        isinstance(entry, CardEntry)
        or entry.facts.get("simultaneous")
        or table.over
        or entry.seat is not table.turn
        or entry.call.above_seven
        or insufficient(table.standing, entry)
        or inadmissible(table.standing, entry)
        or (table.must_pass(entry.seat) and entry.call is not PASS)
    )


def deal(card: Card, chance: Chance) -> Situation:
    dealer, minor, major = chance.pick(tuple(Seat)), chance.pick("CD"), chance.pick("HS")
    text = card.auction
    for mark, suit in (("{m}", minor), ("{M}", major)):
        text = text.replace(f" {mark}s ", f" {SUIT_NAMES[suit]} ")
        text = text.replace(f"specified {mark}", f"specified {SUIT_NAMES[suit]}").replace(mark, suit)
    entries = Record.parse(read(f"dealer N, {text}")).entries
    seats = dict(zip(Seat, (dealer, dealer.lho, dealer.partner, dealer.rho), strict=True))
    return Situation(Record(EDITION, dealer, tuple(replace(entry, seat=seats[entry.seat]) for entry in entries)))
