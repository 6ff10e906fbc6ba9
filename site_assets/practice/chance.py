"""Chance that falls the same way on every Python and in every release, because links depend on it."""

from collections.abc import Iterable, Sequence
from typing import TypeVar

T = TypeVar("T")

_RANGE = 2**64


class Chance:
    """The SplitMix64 generator."""

    def __init__(self, seed: int) -> None:
        self._state = seed

    def number(self) -> int:
        mixed = self._state = (self._state + 0x9E3779B97F4A7C15) % _RANGE
        mixed = (mixed ^ mixed >> 30) * 0xBF58476D1CE4E5B9 % _RANGE
        mixed = (mixed ^ mixed >> 27) * 0x94D049BB133111EB % _RANGE
        return mixed ^ mixed >> 31

    def pick(self, items: Sequence[T]) -> T:
        return items[self.number() % len(items)]

    def shuffled(self, items: Iterable[T]) -> list[T]:
        return sorted(items, key=lambda _: self.number())
