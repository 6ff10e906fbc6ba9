"""The four seats, and how they stand to each other."""

from __future__ import annotations

from enum import StrEnum

from rulecore.language import Message, in_context


class Seat(StrEnum):
    """A seat, in clockwise order. Its value is its letter."""

    NORTH = "N"
    EAST = "E"
    SOUTH = "S"
    WEST = "W"

    @property
    def word(self) -> str:
        """The English name, for the tools that stay in English: "North"."""
        return self.name.capitalize()

    @property
    def term(self) -> Message:
        """The name in the catalogue."""
        return _TERMS[self]

    @property
    def side(self) -> Message:
        """The name of this player's partnership."""
        return in_context("side", "North-South") if self.opposes(Seat.EAST) else in_context("side", "East-West")

    @property
    def lho(self) -> Seat:
        """The left-hand opponent, who calls next."""
        return _NEXT[self]

    @property
    def partner(self) -> Seat:
        return _NEXT[_NEXT[self]]

    @property
    def rho(self) -> Seat:
        """The right-hand opponent, who calls just before."""
        return _NEXT[self.partner]

    def opposes(self, other: Seat) -> bool:
        return _NEXT[self] is other or _NEXT[other] is self


_NEXT = {Seat.NORTH: Seat.EAST, Seat.EAST: Seat.SOUTH, Seat.SOUTH: Seat.WEST, Seat.WEST: Seat.NORTH}
_TERMS = {
    Seat.NORTH: in_context("seat", "North"),
    Seat.EAST: in_context("seat", "East"),
    Seat.SOUTH: in_context("seat", "South"),
    Seat.WEST: in_context("seat", "West"),
}
