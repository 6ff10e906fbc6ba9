"""What happened at the table: the calls in order, each with the facts that hang on it."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, replace
from typing import Any

from rulecore.calls import CALLS, SUITS, Call
from rulecore.errors import RecordError, quoted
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
)
SUIT_FACTS = ("specified", "related")
RESPONSES = ("accepted", "refused", "own-turn")
FACTS = (*YES_NO_FACTS, "response", *SUIT_FACTS)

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
            tuple(_entry(index, call) for index, call in enumerate(calls)),
        )

    def with_fact(self, index: int, name: str, value: Fact | None) -> Record:
        """With one fact set on the call at that index, or taken away if the value is None."""
        entries = list(self.entries)
        entries[index] = entries[index].with_fact(name, value)
        return replace(self, entries=tuple(entries))

    def plus(self, call: object) -> Record:
        """With one more call. Only that one needs checking."""
        _check_length(len(self.entries) + 1)
        return Record(self.edition, self.dealer, (*self.entries, _entry(len(self.entries), call)))

    def to_dict(self) -> dict[str, Any]:
        return {"edition": self.edition, "dealer": self.dealer.value, "calls": [e.to_dict() for e in self.entries]}


_SEATS = tuple(seat.value for seat in Seat)


def _check_length(calls: int) -> None:
    if calls > MAX_CALLS:
        raise RecordError(f"The record has {calls:,} calls; the limit is {MAX_CALLS:,}.")


def _entry(index: int, data: object) -> Entry:
    where = f"Call {index + 1}"
    fields = _fields(data, where, required=("seat", "call"), optional=FACTS)
    seat = Seat(_one_of(fields.pop("seat"), _SEATS, f"{where}: the seat"))
    code = fields.pop("call")
    if not isinstance(code, str) or code not in CALLS:
        raise RecordError(f"{where}: {quoted(code)} is not a call. Use P, X, XX or 1C to 7NT.")
    facts = {name: _fact(name, value, f'{where}: "{name}"') for name, value in fields.items()}
    return Entry(index, seat, CALLS[code], facts)


def _fact(name: str, value: object, what: str) -> Fact:
    if name == "response":
        return _one_of(value, RESPONSES, what)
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
