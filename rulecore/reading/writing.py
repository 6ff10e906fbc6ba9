"""A record as one line of text. Links store this line, so its words never change."""

from rulecore.calls import SUIT_NAMES
from rulecore.record import EDITIONS, Entry, Fact, Record

# Facts are written in this order: the order in which they come up at the table.
FACT_WORDS: dict[tuple[str, Fact], str] = {
    ("before_ruling", True): "before ruling",
    ("before_ruling", False): "after ruling",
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


def write(record: object) -> str:
    """The record as `read` takes it back: "dealer N, S 1S refused, N 1C". A malformed one raises `RecordError`."""
    checked = record if isinstance(record, Record) else Record.parse(record)
    edition = [] if checked.edition == EDITIONS[0] else [f"edition {checked.edition}"]
    return ", ".join([*edition, f"dealer {checked.dealer}", *map(_entry, checked.entries)])


def _entry(entry: Entry) -> str:
    words = [entry.seat.value, entry.call.code if entry.call.kind == "bid" else entry.call.word]
    words += [phrase for (name, value), phrase in FACT_WORDS.items() if entry.facts.get(name) == value]
    for name, phrase in SUIT_FACT_WORDS.items():
        suits = entry.facts.get(name)
        if isinstance(suits, tuple):
            words += [phrase, " and ".join(SUIT_NAMES[suit] for suit in suits) or "no suit"]
    return " ".join(words)
