"""A record as one line of text. Links store this line, so its words never change."""

from contextlib import suppress
from typing import Any

from rulecore.calls import CALLS, SUIT_NAMES
from rulecore.errors import RecordError
from rulecore.record import EDITIONS, MAX_CALLS, Entry, Fact, Record

# Facts are written in this order: the order in which they come up at the table.
FACT_WORDS: dict[tuple[str, Fact], str] = {
    ("before_ruling", True): "before ruling",
    ("before_ruling", False): "after ruling",
    ("simultaneous", True): "simultaneous",
    ("simultaneous", False): "not simultaneous",
    ("unintended", True): "correcting a slip",
    ("unintended", False): "not correcting a slip",
    ("misinformed", True): "misinformed",
    ("misinformed", False): "not misinformed",
    ("lho_withdraws", True): "LHO withdraws",
    ("lho_withdraws", False): "LHO does not withdraw",
    ("artificial", True): "artificial",
    ("artificial", False): "not artificial",
    ("over_artificial", True): "over artificial",
    ("over_artificial", False): "not over artificial",
    ("response", "accepted"): "accepted",
    ("response", "refused"): "refused",
    ("response", "own-turn"): "opponent took own turn",
    ("comparable", True): "comparable",
    ("comparable", False): "not comparable",
    ("same_denomination", True): "same denomination",
    ("same_denomination", False): "different denomination",
}
SUIT_FACT_WORDS = {"related": "related to", "specified": "specified"}
_ORDER = (*dict.fromkeys(name for name, _ in FACT_WORDS), *SUIT_FACT_WORDS)
_WORDS = {code: code if call.kind == "bid" else call.word for code, call in CALLS.items()}
_CODES = {word: code for code, word in _WORDS.items()}


def write(record: object) -> str:
    """The record as `read` takes it back: "dealer N, S 1S refused, N 1C". A malformed one raises `RecordError`."""
    checked = record if isinstance(record, Record) else Record.parse(record)
    edition = [] if checked.edition == EDITIONS[0] else [f"edition {checked.edition}"]
    return ", ".join([*edition, f"dealer {checked.dealer}", *map(_entry, checked.entries)])


def _entry(entry: Entry) -> str:
    words = [entry.seat.value, _WORDS[entry.call.code]]
    return " ".join(words + [fact_words(name, entry.facts[name]) for name in _ORDER if name in entry.facts])


def fact_words(name: str, value: Fact) -> str:
    if isinstance(value, tuple):
        return f"{SUIT_FACT_WORDS[name]} {' and '.join(SUIT_NAMES[suit] for suit in value) or 'no suit'}"
    return FACT_WORDS[name, value]


def call_name(entry: Entry) -> str:
    """A call as a message names it: "South's 1♠"."""
    return f"{entry.seat.word}'s {entry.call.word}"


def read_written(text: str) -> dict[str, Any] | None:
    """The record, if the text is just what `write` gives. Every fact stays where it is, whether or not it applies."""
    parts = text.split(", ", MAX_CALLS + 2)
    record: dict[str, Any] = {}
    for key in ("edition", "dealer"):
        if parts and parts[0].startswith(f"{key} "):
            record[key] = parts.pop(0).removeprefix(f"{key} ")
    if "dealer" not in record:
        return None
    record["calls"] = list(map(_read_entry, parts))
    with suppress(RecordError):
        return record if write(record) == text else None
    return None


def _read_entry(text: str) -> dict[str, Any]:
    seat, word, rest = f"{text}  ".split(" ", 2)
    entry: dict[str, Any] = {"seat": seat, "call": _CODES.get(word)}
    for (name, value), phrase in FACT_WORDS.items():
        if rest.startswith(f"{phrase} "):
            entry[name], rest = value, rest.removeprefix(f"{phrase} ")
    for name, phrase in reversed(SUIT_FACT_WORDS.items()):
        rest, found, suits = rest.partition(phrase)
        if found:
            entry[name] = [suit[0].upper() for suit in suits.split() if suit in SUIT_NAMES.values()]
    return entry
