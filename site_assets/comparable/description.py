"""What a call shows: one or more kinds of hand, a purpose, or both."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any

from rulecore.calls import SUIT_NAMES, SUITS
from rulecore.errors import InputError, quoted
from site_assets.comparable.hands import ANY_LENGTH, ANY_POINTS, CARDS, Hand, Span, union

MAX_ALTERNATIVES = 6
POINTS_IN_PACK = 40

SIDES = {"withdrawn": "The withdrawn call", "replacement": "The replacement"}
FORCED = "forced"
OTHER = "other"
PURPOSES = {
    "majors": "asks for majors",
    "aces": "asks for aces or key cards",
    "enquiry": "asks partner to describe the hand",
    "relay": "is a relay",
    "take-out": "is for take-out",
    FORCED: "is a forced reply",
    OTHER: "shows more than points and shape",
}
# Each reply to an ace-ask, with the holdings that it allows. "2Q" is two key cards and the queen of trumps.
ACES = {
    "0 or 3": {"0", "3"},
    "1 or 4": {"1", "4"},
    "0 or 4": {"0", "4"},
    "0": {"0"},
    "1": {"1"},
    "2": {"2", "2Q"},
    "3": {"3"},
    "2 or 5 without the queen": {"2", "5"},
    "2 or 5 with the queen": {"2Q", "5Q"},
}


class DescriptionError(InputError):
    """A description of a call is malformed, or no hand can fit it."""


@dataclass(frozen=True, slots=True)
class Description:
    hands: tuple[Hand, ...] = (Hand(),)  # The call shows any one of these.
    purpose: str | None = None
    support: bool = False  # The call raises partner's suit.
    aces: str | None = None  # The reply to an ace-ask that it gives.
    assumed: str | None = field(default=None, compare=False)  # The preset that guessed all this: "weak-two H".
    preset: str | None = field(default=None, compare=False)  # The one that it began as, however edited: "weak-two".

    @property
    def bits(self) -> int:
        return union(self.hands)

    @property
    def any_hand(self) -> bool:
        return self.bits == Hand().bits

    @staticmethod
    def of(side: str, data: object) -> Description:
        """The description of one of the two `SIDES`. A blank withdrawn call would make every call a subset."""
        description = Description.parse(data, SIDES[side])
        if side == "withdrawn" and description.any_hand and not (description.purpose or description.aces):
            raise DescriptionError(
                f"{SIDES[side]}: give its points, shape or purpose. If it showed nothing, make it a forced reply."
            )
        return description

    @staticmethod
    def parse(data: object, what: str = "The call") -> Description:
        """Check a mapping from outside. Whatever is null or left out is not limited."""
        fields = _fields(data, what, ("hands", "purpose", "support", "aces", "assumed", "preset"))
        purpose, aces = _one_of(PURPOSES, fields, "purpose", what), _one_of(ACES, fields, "aces", what)
        hands = fields.get("hands", [{}])
        if not isinstance(hands, list | tuple) or not 1 <= len(hands) <= MAX_ALTERNATIVES:
            raise DescriptionError(f'{what}: "hands" must be a list of 1 to {MAX_ALTERNATIVES} alternatives.')
        description = Description(
            tuple(
                _hand(hand, f"{what}, alternative {number}" if len(hands) > 1 else what)
                for number, hand in enumerate(hands, 1)
            ),
            purpose,
            bool(_yes_no(fields, "support", what)),
            aces,
            str(fields["assumed"]) if "assumed" in fields else None,
            str(fields["preset"]) if "preset" in fields else None,
        )
        if purpose == FORCED and (aces or not description.any_hand):
            raise DescriptionError(f"{what}: a forced reply shows nothing. Clear what it shows, or its purpose.")
        return description


def _hand(data: object, what: str) -> Hand:
    fields = _fields(data, what, ("points", *SUITS, "balanced"))
    hand = Hand(
        _span(fields.get("points"), ANY_POINTS, POINTS_IN_PACK, what, "points"),
        tuple(_span(fields.get(suit), ANY_LENGTH, CARDS, what, SUIT_NAMES[suit]) for suit in SUITS),
        _yes_no(fields, "balanced", what),
    )
    if fault := _contradiction(hand):
        raise DescriptionError(f"{what}: {fault}.")
    return hand


def _contradiction(hand: Hand) -> str | None:
    fewest, most = (sum(ends) for ends in zip(*hand.lengths, strict=True))
    if fewest > CARDS:
        return f"the suits add up to at least {fewest} cards, and a hand has {CARDS}"
    if most < CARDS:
        return f"the suits add up to at most {most} cards, and a hand has {CARDS}"
    if not hand.shapes and hand.balanced:
        return "no balanced hand (4333, 4432 or 5332) has those suit lengths"
    if not hand.shapes:
        return "it is marked unbalanced, but every hand with those suit lengths is balanced"
    if not hand.bits:
        return "no hand with those suit lengths can hold that number of points"
    return None


def _span(data: object, widest: Span, limit: int, what: str, noun: str) -> Span:
    if data is None:
        return widest
    if not isinstance(data, list | tuple) or len(data) != 2:
        raise DescriptionError(f"{what}: give the {noun} as [least, most], not {quoted(data)}.")
    for end in data:
        if end is not None and (type(end) is not int or not 0 <= end <= limit):
            raise DescriptionError(f"{what}: the {noun} must be whole numbers from 0 to {limit}, not {quoted(end)}.")
    low, high = data[0] or 0, limit if data[1] is None else data[1]
    if low > high:
        raise DescriptionError(f"{what}: it cannot show at least {low} {noun} and at most {high}.")
    if low > widest.high:
        raise DescriptionError(f"{what}: no hand holds more than {widest.high} {noun}.")
    return Span(low, min(high, widest.high))


def _one_of(known: Mapping[str, object], fields: Mapping[str, Any], key: str, what: str) -> str | None:
    value = fields.get(key)
    if value is None or (isinstance(value, str) and value in known):
        return value
    raise DescriptionError(f"{what}: the {key} must be one of {', '.join(known)}, not {quoted(value)}.")


def _yes_no(fields: Mapping[str, Any], key: str, what: str) -> bool | None:
    value = fields.get(key)
    if value is None or isinstance(value, bool):
        return value
    raise DescriptionError(f'{what}: "{key}" must be true or false, not {quoted(value)}.')


def _fields(data: object, what: str, keys: tuple[str, ...]) -> dict[str, Any]:
    if not isinstance(data, Mapping):
        raise DescriptionError(f"{what} must be described by a mapping, not {quoted(data)}.")
    for key in data:
        if key not in keys:
            raise DescriptionError(f"{what} has the unknown key {quoted(key)}. Use {', '.join(keys)}.")
    return {key: value for key, value in data.items() if value is not None}
