"""A card dealt to a table: its seats and suits chosen, and its calls ruled on."""

from dataclasses import dataclass, replace
from functools import cached_property

from rulecore import read, rule
from rulecore.auction import inadmissible, insufficient
from rulecore.calls import PASS, SUIT_NAMES
from rulecore.engine import Table
from rulecore.record import Entry, Record
from rulecore.ruling import Ruling
from rulecore.seats import Seat
from site_assets.practice.chance import Chance
from site_assets.practice.deck import Card

EDITION = "2017"


@dataclass(frozen=True)
class Situation:
    record: Record

    @cached_property
    def ruling(self) -> Ruling:
        return rule(self.record.to_dict())

    @cached_property
    def before(self) -> tuple[Table, ...]:
        """How things stood before each call."""
        entries = self.record.entries
        return tuple(rule(replace(self.record, entries=entries[: entry.index]).to_dict()).table for entry in entries)

    @cached_property
    def irregular(self) -> tuple[Entry, ...]:
        """The calls that would bring the director to the table."""
        return tuple(
            entry
            for entry, table in zip(self.record.entries, self.before, strict=True)
            if not entry.facts.get("before_ruling")
            and (
                table.over
                or entry.seat is not table.turn
                or entry.call.above_seven
                or insufficient(table.standing, entry)
                or inadmissible(table.standing, entry)
                or (table.must_pass(entry.seat) and entry.call is not PASS)
            )
        )

    @property
    def offence(self) -> Entry:
        """The call that the question is about."""
        return self.irregular[-1]

    @property
    def too_low(self) -> bool:
        """Whether that call is an insufficient bid."""
        return insufficient(self.before[self.offence.index].standing, self.offence)

    @property
    def offender(self) -> Seat:
        return self.offence.seat


def deal(card: Card, chance: Chance) -> Situation:
    dealer, minor, major = chance.pick(tuple(Seat)), chance.pick("CD"), chance.pick("HS")
    text = card.auction
    for mark, suit in (("{m}", minor), ("{M}", major)):
        text = text.replace(f"specified {mark}", f"specified {SUIT_NAMES[suit]}").replace(mark, suit)
    entries = Record.parse(read(f"dealer N, {text}")).entries
    seats = dict(zip(Seat, (dealer, dealer.lho, dealer.partner, dealer.rho), strict=True))
    return Situation(Record(EDITION, dealer, tuple(replace(entry, seat=seats[entry.seat]) for entry in entries)))
