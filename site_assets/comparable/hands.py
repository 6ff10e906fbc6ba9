"""Sets of hands, known by shape and high-card points.

A set is one integer, with a bit for each point count of each of the 560 shapes,
so union, intersection and subset are exact and cost one operation each.
"""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass, replace
from functools import cache, lru_cache
from itertools import combinations, product
from typing import NamedTuple

CARDS = 13
MAX_POINTS = 37
HONOURS = (4, 3, 2, 1)
SHORTAGE = 2  # A suit this short is a shortage, and a promise of so few cards shows no suit.

Shape = tuple[int, ...]  # Lengths in the order of `SUITS`.
SHAPES: tuple[Shape, ...] = tuple(
    (*three, CARDS - sum(three)) for three in product(range(CARDS + 1), repeat=3) if sum(three) <= CARDS
)
BALANCED = ([3, 3, 3, 4], [2, 3, 4, 4], [2, 3, 3, 5])


class Span(NamedTuple):
    """A range, with both ends included."""

    low: int
    high: int

    @property
    def width(self) -> int:
        return max(0, self.high - self.low + 1)

    def shared(self, other: Span) -> int:
        """How many values the two have in common."""
        return Span(max(self.low, other.low), min(self.high, other.high)).width


ANY_POINTS = Span(0, MAX_POINTS)
ANY_LENGTH = Span(0, CARDS)


@dataclass(frozen=True, slots=True)
class Hand:
    """One kind of hand that a call may show."""

    points: Span = ANY_POINTS
    lengths: tuple[Span, ...] = (ANY_LENGTH,) * 4
    balanced: bool | None = None

    @property
    def shapes(self) -> frozenset[Shape]:
        return _shapes(self.lengths, self.balanced)

    @property
    def bits(self) -> int:
        """Every hand of this kind that can be dealt."""
        counts = (1 << self.points.high + 1) - (1 << self.points.low)
        return _first_bits(self.shapes) * counts & _dealable()

    def with_length(self, place: int, length: Span) -> Hand:
        return replace(self, lengths=(*self.lengths[:place], length, *self.lengths[place + 1 :]))


def union(hands: Iterable[Hand]) -> int:
    bits = 0
    for hand in hands:
        bits |= hand.bits
    return bits


def within(part: int, whole: int) -> bool:
    return not part & ~whole


def merged(spans: Iterable[Span]) -> tuple[Span, ...]:
    """The same values as the fewest separate ranges, lowest first."""
    runs: list[Span] = []
    for span in sorted(spans):
        if runs and span.low <= runs[-1].high + 1:
            runs[-1] = Span(runs[-1].low, max(runs[-1].high, span.high))
        else:
            runs.append(span)
    return tuple(runs)


_STARTS = {shape: place * (MAX_POINTS + 1) for place, shape in enumerate(SHAPES)}


@lru_cache(maxsize=256)
def _shapes(lengths: tuple[Span, ...], balanced: bool | None) -> frozenset[Shape]:
    shapes: Iterable[Shape] = SHAPES
    for place, (low, high) in enumerate(lengths):
        shapes = [shape for shape in shapes if low <= shape[place] <= high]
    return frozenset(shape for shape in shapes if balanced in (None, sorted(shape) in BALANCED))


@lru_cache(maxsize=256)
def _first_bits(shapes: frozenset[Shape]) -> int:
    return sum(1 << _STARTS[shape] for shape in shapes)


@cache
def _dealable() -> int:
    """Not every count fits every shape: thirteen spades hold exactly ten points."""
    return sum(_counts(tuple(sorted(shape))) << start for shape, start in _STARTS.items())


@cache
def _counts(lengths: Shape) -> int:
    """The point counts that suits of these lengths can hold between them, a bit for each."""
    if not lengths:
        return 1
    length, small_cards = lengths[0], CARDS - len(HONOURS)
    rest, counts = _counts(lengths[1:]), 0
    for number in range(max(0, length - small_cards), min(length, len(HONOURS)) + 1):
        for honours in combinations(HONOURS, number):
            counts |= rest << sum(honours)
    return counts
