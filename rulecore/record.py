"""What happened at the table: the calls and any cards in order, each with the facts that hang on it."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, replace
from typing import Any

from rulecore.calls import A_CARD, CALLS, SUITS, Call
from rulecore.cards import CARDS, CHOICES, Card
from rulecore.errors import RecordError, quoted
from rulecore.language import _
from rulecore.seats import Seat

EDITIONS = ("2017", "2007")  # The default comes first.
MAX_CALLS = 1000

YES_NO_FACTS = (
    "artificial",
    "over_artificial",
    "unintended",
    "misinformed",
    "lho_withdraws",
    "before_ruling",
    "comparable",
    "same_denomination",
    "simultaneous",
)
SUIT_FACTS = ("specified", "related")
RESPONSES = ("accepted", "refused", "own-turn")
FACTS = (*YES_NO_FACTS, "response", *SUIT_FACTS)
LEAD_FACTS = ("told_to_lead", "dummy_seen")  # Yes or no, on a lead out of turn.
LEAD_RESPONSES = ("accepted", "dummy", "require", "forbid", "free", "refused")
_CARDS_IN_A_HAND = 13

Fact = bool | str | tuple[str, ...]


@dataclass(frozen=True, slots=True)
class Entry:
    """One call as it was made, whether or not it stands."""

    index: int
    seat: Seat
    call: Call
    facts: Mapping[str, Fact]

    def with_fact(self, name: str, value: Fact | None) -> Entry:
        """With one fact set, or taken away if the value is None."""
        facts = {**self.facts, name: value}
        return replace(self, facts={each: given for each, given in facts.items() if given is not None})

    def to_dict(self) -> dict[str, Any]:
        facts = {name: list(value) if isinstance(value, tuple) else value for name, value in self.facts.items()}
        return {"seat": self.seat.value, "call": self.call.code, **facts}


@dataclass(frozen=True, slots=True)
class CardEntry(Entry):
    """Cards that a player showed, or one that was led. It has its place among the calls, but takes nobody's turn."""

    cards: tuple[Card, ...]
    led: bool

    @staticmethod
    def of(index: int, seat: Seat, cards: Iterable[Card], led: bool, facts: Mapping[str, Fact]) -> CardEntry:
        return CardEntry(index, seat, A_CARD, facts, tuple(cards), led)

    def faced(self) -> dict[str, Any]:
        """The cards, as records write them."""
        return {"leads": self.cards[0].code} if self.led else {"shows": [card.code for card in self.cards]}

    def to_dict(self) -> dict[str, Any]:
        return {"seat": self.seat.value, **self.faced(), **self.facts}


@dataclass(frozen=True, slots=True)
class Record:
    edition: str
    dealer: Seat
    entries: tuple[Entry, ...]

    @staticmethod
    def parse(data: object) -> Record:
        """Check a mapping from outside. A fact that is null counts as not given."""
        fields = _fields(data, "The record", required=("dealer", "calls"), optional=("edition",))
        edition = fields.get("edition", EDITIONS[0])
        if type(edition) is int and edition in map(int, EDITIONS):
            edition = str(edition)
        calls = fields["calls"]
        if not isinstance(calls, list | tuple):
            raise RecordError(f'"calls" must be a list, not {quoted(calls)}.')
        _check_length(len(calls))
        return Record(
            _one_of(edition, EDITIONS, "The edition"),
            Seat(_one_of(fields["dealer"], _SEATS, "The dealer")),
            _one_pack(tuple(_entry(index, call) for index, call in enumerate(calls))),
        )

    def with_fact(self, index: int, name: str, value: Fact | None) -> Record:
        """With one fact set on the call at that index, or taken away if the value is None."""
        entries = list(self.entries)
        entries[index] = entries[index].with_fact(name, value)
        return replace(self, entries=tuple(entries))

    def with_entry(self, index: int, call: object) -> Record:
        """With another call in place of the one at that index. Only that one needs checking."""
        entries = (*self.entries[:index], _entry(index, call), *self.entries[index + 1 :])
        return Record(self.edition, self.dealer, _one_pack(entries))

    def plus(self, call: object) -> Record:
        """With one more call. Only that one needs checking."""
        _check_length(len(self.entries) + 1)
        return Record(self.edition, self.dealer, _one_pack((*self.entries, _entry(len(self.entries), call))))

    def to_dict(self) -> dict[str, Any]:
        return {"edition": self.edition, "dealer": self.dealer.value, "calls": [e.to_dict() for e in self.entries]}


_SEATS = tuple(seat.value for seat in Seat)


def _check_length(calls: int) -> None:
    if calls > MAX_CALLS:
        raise RecordError(f"The record has {calls:,} calls; the limit is {MAX_CALLS:,}.")


def _entry(index: int, data: object) -> Entry:
    where = f"Call {index + 1}"
    if isinstance(data, Mapping) and any(data.get(key) is not None for key in ("shows", "leads")):
        return _card_entry(index, data)
    fields = _fields(data, where, required=("seat", "call"), optional=(*FACTS, "choice"))
    seat = Seat(_one_of(fields.pop("seat"), _SEATS, f"{where}: the seat"))
    code = fields.pop("call")
    if not isinstance(code, str) or code not in CALLS:
        raise RecordError(f"{where}: {quoted(code)} is not a call. Use P, X, XX or 1C to 7NT.")
    facts = {name: _fact(name, value, f'{where}: "{name}"') for name, value in fields.items()}
    return Entry(index, seat, CALLS[code], facts)


def _card_entry(index: int, data: Mapping[str, Any]) -> CardEntry:
    where, led = f"Entry {index + 1}", data.get("leads") is not None
    key, optional = ("leads", ("response", *LEAD_FACTS, "choice")) if led else ("shows", ("choice",))
    fields = _fields(data, where, required=("seat", key), optional=optional)
    seat = Seat(_one_of(fields.pop("seat"), _SEATS, f"{where}: the seat"))
    codes = [fields.pop(key)] if led else fields.pop(key)
    if not isinstance(codes, list | tuple) or not codes:
        raise RecordError(f'{where}: "shows" must be a list of one or more cards, such as ["HK"].')
    for place, code in enumerate(codes):
        if not isinstance(code, str) or code not in CARDS:
            raise RecordError(f'{where}: {quoted(code)} is not a card. Give the suit, then the rank: "SK", "HT", "C4".')
        if code in codes[:place]:
            raise RecordError(f"{where}: {CARDS[code].word} is named twice.")
    facts = {name: _fact(name, value, f'{where}: "{name}"', LEAD_RESPONSES) for name, value in fields.items()}
    return CardEntry.of(index, seat, (CARDS[code] for code in codes), led, facts)


def _one_pack(entries: tuple[Entry, ...]) -> tuple[Entry, ...]:
    """Refuse cards that cannot have come from one deal."""
    holders: dict[Card, Seat] = {}
    for entry in entries:
        for card in entry.cards if isinstance(entry, CardEntry) else ():
            number, holder = entry.index + 1, holders.setdefault(card, entry.seat)
            if holder is not entry.seat:
                both = _("Entry {number}: {first} and {second} cannot both hold {card}.", first=holder, card=card)
                raise RecordError(str(both.fill(number=number, second=entry.seat)))
            if list(holders.values()).count(holder) > _CARDS_IN_A_HAND:
                too_many = _("Entry {number}: {seat} cannot hold more than 13 cards.", number=number, seat=holder)
                raise RecordError(str(too_many))
    return entries


def _fact(name: str, value: object, what: str, responses: tuple[str, ...] = RESPONSES) -> Fact:
    if name == "response":
        return _one_of(value, responses, what)
    if name == "choice":
        if not isinstance(value, str) or value not in CHOICES:
            examples = '"free", or like "require-S", "forbid-S" or "forbid-SH", with the suits in the order SHDC'
            raise RecordError(f"{what} must be {examples}, not {quoted(value)}.")
        return value
    if name in SUIT_FACTS:
        if not isinstance(value, list | tuple):
            raise RecordError(f'{what} must be a list of suits, such as ["H"], not {quoted(value)}.')
        return tuple(dict.fromkeys(_one_of(suit, SUITS, f"{what}: each suit") for suit in value))
    if not isinstance(value, bool):
        raise RecordError(f"{what} must be true or false, not {quoted(value)}.")
    return value


def _fields(data: object, what: str, required: tuple[str, ...], optional: tuple[str, ...]) -> dict[str, Any]:
    if not isinstance(data, Mapping):
        raise RecordError(f"{what} must be a mapping with {_either(required, 'and')}, not {quoted(data)}.")
    for key in data:
        if key not in required and key not in optional:
            raise RecordError(f"{what} has the unknown key {quoted(key)}. Use {_either(required + optional)}.")
    for key in required:
        if data.get(key) is None:
            raise RecordError(f'{what} has no "{key}".')
    return {key: value for key, value in data.items() if value is not None}


def _one_of(value: object, choices: tuple[str, ...], what: str) -> str:
    if not isinstance(value, str) or value not in choices:
        raise RecordError(f"{what} must be {_either(choices)}, not {quoted(value)}.")
    return str(value)


def _either(choices: Iterable[str], word: str = "or") -> str:
    *rest, last = (f'"{choice}"' for choice in choices)
    return f"{', '.join(rest)} {word} {last}"
