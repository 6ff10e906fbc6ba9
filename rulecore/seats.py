"""The four seats, and how they stand to each other."""

from __future__ import annotations

from enum import StrEnum


class Seat(StrEnum):
    """A seat, in clockwise order. Its value is its letter."""

    NORTH = "N"
    EAST = "E"
    SOUTH = "S"
    WEST = "W"

    @property
    def word(self) -> str:
        """The name as it is spoken: "North"."""
        return self.name.capitalize()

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
