"""Phrases for the tools that stay in English: scenarios, practice and the editors'. No ruling is worded with these."""

from collections.abc import Sequence

from rulecore.calls import CALLS, SUIT_NAMES, Call
from rulecore.record import Entry


def whose(entry: Entry) -> str:
    """A call with its maker: "East's 1♠"."""
    return f"{entry.seat.word}'s {entry.call.word}"


def the(call: Call) -> str:
    """A call where a noun is needed: "1♠", but "the double"."""
    return call.word if call.denomination else f"the {call.word}"


def contract_text(contract: str) -> str:
    bid = contract.rstrip("X")
    return CALLS[bid].word + ("", " doubled", " redoubled")[len(contract) - len(bid)]


def capital(phrase: str) -> str:
    return phrase[:1].upper() + phrase[1:]


def listed(items: Sequence[str], word: str = "and") -> str:
    return f"{', '.join(items[:-1])} {word} {items[-1]}" if len(items) > 1 else "".join(items)


def suit_names(suits: Sequence[str], word: str = "and") -> str:
    return listed([SUIT_NAMES[suit] for suit in suits], word)
