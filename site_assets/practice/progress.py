"""What one person has practised, and so what to ask next. The browser stores it between visits."""

from __future__ import annotations

from dataclasses import asdict, dataclass, field
from typing import Any

from site_assets.practice.chance import Chance
from site_assets.practice.deck import DECK, Card

VERSION = 1
RETURN_AFTER = 3  # How many other questions come between a miss and its return.
CLAUSES = tuple(dict.fromkeys(card.clause for card in DECK))


@dataclass
class Progress:
    answered: int = 0
    right: dict[str, int] = field(default_factory=dict)  # For each clause, the right answers since it was missed.
    missed: dict[str, tuple[str, int]] = field(default_factory=dict)  # Its topic, and the count at which it is due.

    @staticmethod
    def restore(stored: object) -> Progress:
        """Whatever can be trusted of what was stored, which may be nothing."""
        if not isinstance(stored, dict) or stored.get("version") != VERSION:
            return Progress()
        answered = _count(stored.get("answered"))
        right = {clause: count for clause, count in _by_clause(stored.get("right")) if _count(count)}
        missed = {
            clause: (miss[0], min(_count(miss[1]), answered + RETURN_AFTER))
            for clause, miss in _by_clause(stored.get("missed"))
            if isinstance(miss, list | tuple) and len(miss) == 2 and _cards(clause, miss[0])
        }
        return Progress(answered, {clause: right[clause] for clause in right if clause not in missed}, missed)

    def to_dict(self) -> dict[str, Any]:
        return {"version": VERSION, **asdict(self)}

    def mark(self, clause: str, topic: str, right: bool) -> None:
        self.answered += 1
        if right:
            self.missed.pop(clause, None)
            self.right[clause] = self.right.get(clause, 0) + 1
        else:
            self.right.pop(clause, None)
            self.missed[clause] = (topic, self.answered + RETURN_AFTER)

    def next_card(self, chance: Chance) -> Card:
        """A miss that is due, or else one of the clauses that has been answered least."""
        others = [clause for clause in CLAUSES if clause not in self.missed]
        if self.missed:
            clause, (topic, due) = min(self.missed.items(), key=lambda miss: miss[1][1])
            if due <= self.answered or not others:
                return chance.pick(_cards(clause, topic))
        least = min(self.right.get(clause, 0) for clause in others)
        clause = chance.pick([clause for clause in others if self.right.get(clause, 0) == least])
        return chance.pick([card for card in DECK if card.clause == clause])


def _cards(clause: str, topic: object) -> list[Card]:
    return [card for card in DECK if (card.clause, card.topic) == (clause, topic)]


def _count(value: object) -> int:
    return value if type(value) is int and value > 0 else 0


def _by_clause(value: object) -> list[tuple[str, Any]]:
    return [(clause, value[clause]) for clause in CLAUSES if clause in value] if isinstance(value, dict) else []
