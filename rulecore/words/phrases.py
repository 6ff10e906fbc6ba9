"""Sentences, and the phrases that several of them share."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from rulecore.calls import SUIT_NAMES, Call
from rulecore.engine.state import Duty
from rulecore.record import Entry
from rulecore.terms import Span

SPANS = {Span.UNTIL_REPEATED: "until it is repeated", Span.FOR_NOW: "for now", Span.TO_THE_END: "to the end of play"}


@dataclass(frozen=True)
class Sentence:
    """`kind` is event, turn, duty, freedom, warning, information, lead, reminder, unsettled or say."""

    text: str
    clause: str
    kind: str

    def to_dict(self) -> dict[str, Any]:
        return {"text": self.text, "clause": self.clause, "kind": self.kind}


@dataclass(frozen=True)
class Way:
    """One way that things can go from here, and the ways on from there."""

    when: str
    sentences: tuple[Sentence, ...]
    ways: tuple[Way, ...] = ()

    def to_dict(self) -> dict[str, Any]:
        return {"when": self.when, **account_dict(self.sentences, self.ways)}


def account_dict(sentences: Sequence[Sentence], ways: Sequence[Way]) -> dict[str, Any]:
    return {"sentences": [sentence.to_dict() for sentence in sentences], "ways": [way.to_dict() for way in ways]}


def whose(entry: Entry) -> str:
    """A call with its maker: "East's 1♠"."""
    return f"{entry.seat.word}'s {entry.call.word}"


def the(call: Call) -> str:
    """A call where a noun is needed: "1♠", but "the double"."""
    return call.word if call.denomination else f"the {call.word}"


def capital(phrase: str) -> str:
    return phrase[:1].upper() + phrase[1:]


def listed(items: Sequence[str], word: str = "and") -> str:
    return f"{', '.join(items[:-1])} {word} {items[-1]}" if len(items) > 1 else "".join(items)


def suit_names(suits: Sequence[str], word: str = "and") -> str:
    return listed([SUIT_NAMES[suit] for suit in suits], word)


def duty_text(duty: Duty) -> str:
    seat = duty.seat
    if duty.call:
        return f"{seat.word} must repeat {the(duty.call)}."
    return {
        "pass-once": f"{seat.word} must pass once, at their next turn.",
        "pass-throughout": f"{seat.word} must pass for the rest of the auction.",
        "not-double": f"{seat.word} may bid or pass at their next turn, but may not double or redouble.",
    }[duty.must]
