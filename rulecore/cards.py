"""The fifty-two cards, and what declarer can choose when a defender's lead may be restricted."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from enum import StrEnum
from itertools import combinations

from rulecore.calls import SUITS, SYMBOLS
from rulecore.language import Message, in_context

RANKS = "AKQJT98765432"
_HONOURS = {
    # Translators: the letter on the card.
    "A": in_context("rank", "A"),
    "K": in_context("rank", "K"),
    "Q": in_context("rank", "Q"),
    "J": in_context("rank", "J"),
    "T": "10",
}


@dataclass(frozen=True, slots=True)
class Card:
    suit: str
    rank: str  # A ten is "T".

    @property
    def code(self) -> str:
        """As records write it: "SK", "CT"."""
        return self.suit + self.rank

    @property
    def word(self) -> str:
        """For the tools that stay in English: "♠K", "♣10"."""
        return SYMBOLS[self.suit] + self.rank.replace("T", "10")

    @property
    def honour(self) -> bool:
        return self.rank in _HONOURS

    @property
    def term(self) -> Message:
        """The name in the catalogue."""
        return in_context("card", "{suit}{rank}", suit=SYMBOLS[self.suit], rank=_HONOURS.get(self.rank, self.rank))


CARDS = {suit + rank: Card(suit, rank) for suit in SUITS for rank in RANKS}


def suits_of(cards: Sequence[Card]) -> tuple[str, ...]:
    return tuple(suit for suit in SUITS if any(card.suit == suit for card in cards))


class ChoiceKind(StrEnum):
    REQUIRE = "require"
    FORBID = "forbid"
    FREE = "free"


@dataclass(frozen=True, slots=True)
class Choice:
    """Declarer requires the lead of one suit, forbids one or more, or leaves the lead free."""

    kind: ChoiceKind
    suits: tuple[str, ...] = ()

    @property
    def code(self) -> str:
        """As records write it: "require-S", "forbid-SH", "free"."""
        return f"{self.kind}-{''.join(self.suits)}" if self.suits else self.kind.value

    @staticmethod
    def parse(code: str) -> Choice:
        return CHOICES[code]

    def allows(self, card: Card) -> bool:
        """Whether leading this card obeys the choice."""
        return (card.suit in self.suits) == (self.kind is ChoiceKind.REQUIRE)


FREE = Choice(ChoiceKind.FREE)
CHOICES = {
    choice.code: choice
    for choice in (
        *(Choice(ChoiceKind.REQUIRE, (suit,)) for suit in SUITS),
        *(Choice(ChoiceKind.FORBID, suits) for count in (1, 2, 3, 4) for suits in combinations(SUITS, count)),
        FREE,
    )
}
