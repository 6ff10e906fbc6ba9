"""A record as one line of text. Links store this line, so its words never change."""

from contextlib import suppress
from itertools import takewhile
from typing import Any

from rulecore.calls import CALLS, SUIT_NAMES
from rulecore.cards import CARDS, CHOICES, ChoiceKind
from rulecore.errors import RecordError
from rulecore.reading.facts import answer_typed_last
from rulecore.record import EDITIONS, MAX_CALLS, CardEntry, Entry, Fact, Record

# Facts are written in this order: the order in which they come up at the table.
FACT_WORDS: dict[tuple[str, Fact], str] = {
    ("told_to_lead", True): "told to lead",
    ("told_to_lead", False): "not told to lead",
    ("dummy_seen", True): "dummy seen",
    ("dummy_seen", False): "dummy not seen",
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
    ("response", "dummy"): "declarer is dummy",
    ("response", "require"): "suit required",
    ("response", "forbid"): "suit forbidden",
    ("response", "free"): "lead free",
    ("comparable", True): "comparable",
    ("comparable", False): "not comparable",
    ("same_denomination", True): "same denomination",
    ("same_denomination", False): "different denomination",
    ("choice", "free"): "no suit chosen",
    **{
        ("choice", code): " and ".join(SUIT_NAMES[suit] for suit in choice.suits)
        + (" required" if choice.kind is ChoiceKind.REQUIRE else " forbidden")
        for code, choice in CHOICES.items()
        if choice.suits
    },
}
SUIT_FACT_WORDS = {"related": "related to", "specified": "specified"}
_ORDER = (*dict.fromkeys(name for name, _ in FACT_WORDS), *SUIT_FACT_WORDS)
_WORDS = {code: code if call.kind == "bid" else call.word for code, call in CALLS.items()}
_CODES = {word: code for code, word in _WORDS.items()}


def write(record: object) -> str:
    """The record as `read` takes it back: "dealer N, S 1S refused, N 1C". A malformed one raises `RecordError`."""
    checked = record if isinstance(record, Record) else Record.parse(record)
    # The full stop says that a fact on the last entry is meant to be there, and was not just typed last.
    return _line(checked) + "." * bool(answer_typed_last(checked))


def _line(record: Record) -> str:
    edition = [] if record.edition == EDITIONS[0] else [f"edition {record.edition}"]
    return ", ".join([*edition, f"dealer {record.dealer}", *map(_entry, record.entries)])


def _entry(entry: Entry) -> str:
    if isinstance(entry, CardEntry):
        made = ["leads" if entry.led else "shows", *(card.code for card in entry.cards)]
    else:
        made = [_WORDS[entry.call.code]]
    facts = [fact_words(name, entry.facts[name]) for name in _ORDER if name in entry.facts] if entry.facts else []
    return " ".join([entry.seat, *made, *facts])


def fact_words(name: str, value: Fact) -> str:
    if isinstance(value, tuple):
        return f"{SUIT_FACT_WORDS[name]} {' and '.join(SUIT_NAMES[suit] for suit in value) or 'no suit'}"
    return FACT_WORDS[name, value]


def read_written(text: str, link: bool = False) -> dict[str, Any] | None:
    """The record, if the text is just what `write` gives. Every fact stays where it is, whether or not it applies.

    Nobody typed a `link`, so it needs no full stop to keep a fact on its last entry. The first links had none.
    """
    parts = text.removesuffix(".").split(", ", MAX_CALLS + 2)
    record: dict[str, Any] = {}
    for key in ("edition", "dealer"):
        if parts and parts[0].startswith(f"{key} "):
            record[key] = parts.pop(0).removeprefix(f"{key} ")
    if "dealer" not in record:
        return None
    record["calls"] = list(map(_read_entry, parts))
    with suppress(RecordError):
        checked = Record.parse(record)
        return record if (link and _line(checked) == text) or write(checked) == text else None
    return None


def _read_entry(text: str) -> dict[str, Any]:
    seat, word, rest = f"{text}  ".split(" ", 2)
    entry: dict[str, Any] = {"seat": seat, "call": _CODES.get(word)}
    if word in ("shows", "leads"):
        cards = list(takewhile(CARDS.__contains__, rest.split()))
        entry = {"seat": seat, word: cards if word == "shows" else "".join(cards)}
        rest = rest.removeprefix(" ".join([*cards, ""]))
    for (name, value), phrase in FACT_WORDS.items():
        if rest.startswith(f"{phrase} "):
            entry[name], rest = value, rest.removeprefix(f"{phrase} ")
    for name, phrase in reversed(SUIT_FACT_WORDS.items()):
        rest, found, suits = rest.partition(phrase)
        if found:
            entry[name] = [suit[0].upper() for suit in suits.split() if suit in SUIT_NAMES.values()]
    return entry
