"""An auction laid out in four columns."""

from collections.abc import Iterable, Mapping
from typing import Any

from rulecore.cards import CARDS
from rulecore.language import Message, _, all_of
from rulecore.seats import Seat

COLUMNS = (Seat.WEST, Seat.NORTH, Seat.EAST, Seat.SOUTH)


def rows(calls: Iterable[Mapping[str, Any]]) -> list[list[Mapping[str, Any] | None]]:
    """Put a ruling's calls under their seats, so that reading across and down gives the order of events."""
    laid: list[list[Mapping[str, Any] | None]] = []
    last = len(COLUMNS)
    for call in calls:
        column = COLUMNS.index(call["seat"])
        if column <= last:
            laid.append([None] * len(COLUMNS))
        laid[-1][column] = call
        last = column
    return laid


def faced(entry: Mapping[str, Any]) -> Message:
    """What stands in a card entry's cell."""
    if "leads" in entry:
        return _("leads {card}", card=CARDS[entry["leads"]])
    return _("shows {cards}", cards=all_of(CARDS[code] for code in entry["shows"]))
