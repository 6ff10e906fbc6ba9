"""Auctions as people type them, and records as text."""

from dataclasses import dataclass
from typing import Any

from rulecore.calls import CALLS, SUIT_NAMES
from rulecore.errors import ReadError, RecordError, quoted
from rulecore.reading.decoding import MAX_BYTES, decode
from rulecore.reading.writing import FACT_WORDS, SUIT_FACT_WORDS, write
from rulecore.record import Record

__all__ = ["MAX_BYTES", "Reading", "decode", "interpret", "read", "write"]


@dataclass(frozen=True)
class Reading:
    record: dict[str, Any]
    assumptions: tuple[str, ...] = ()


def read(text: str, dealer: str | None = None) -> dict[str, Any]:
    return interpret(text, dealer).record


def interpret(text: str, dealer: str | None = None) -> Reading:
    record: dict[str, Any] = {"dealer": dealer, "calls": []}
    codes = {call.word: call.code for call in CALLS.values()}
    for part in text.split(","):
        first, second, rest = [*part.strip().split(" ", 2), "", ""][:3]
        if first in ("edition", "dealer"):
            record[first] = second
            continue
        call: dict[str, Any] = {"seat": first, "call": codes.get(second, second)}
        for (name, value), phrase in FACT_WORDS.items():
            if rest.startswith(phrase):
                call[name], rest = value, rest.removeprefix(phrase).strip()
        for name, phrase in SUIT_FACT_WORDS.items():
            if rest.startswith(phrase):
                suits, more, rest = rest.removeprefix(phrase).partition("specified")
                call[name] = [s for word in suits.split() for s in SUIT_NAMES if SUIT_NAMES[s] == word]
                rest = more + rest
        if rest:
            raise ReadError(f"Cannot read {quoted(rest)}.")
        record["calls"].append(call)
    try:
        Record.parse(record)
    except RecordError as error:
        raise ReadError(str(error)) from None
    return Reading(record)
