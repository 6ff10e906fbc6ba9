"""Ready-made descriptions of common calls, with the suit as a parameter."""

from __future__ import annotations

import tomllib
from collections.abc import Iterator, Mapping, Sequence
from copy import deepcopy
from dataclasses import dataclass, replace
from functools import cache
from pathlib import Path
from typing import Any, NamedTuple

from rulecore.calls import CALLS, DENOMINATIONS, SUITS, SYMBOLS
from rulecore.errors import quoted
from site_assets.comparable.description import Description, DescriptionError
from site_assets.comparable.words import summary


class Reading(NamedTuple):
    """One way in which pairs play a call."""

    name: str
    description: dict[str, Any]


@dataclass(frozen=True, slots=True)
class Preset:
    """One table of `presets.toml`, which explains the fields."""

    key: str
    group: str
    name: str
    calls: Sequence[str]
    suits: str = ""
    theirs: bool = False
    kind: str | None = None
    edited: str | None = None
    usual: Sequence[str] = ()
    hands: Sequence[Mapping[str, Any]] = ({},)
    purpose: str | None = None
    support: bool = False
    played: Sequence[Mapping[str, Any]] = ({},)

    def title(self, suit: str | None) -> str:
        return self.name.format(suit=SYMBOLS.get(suit or ""))

    def edited_title(self, suit: str | None) -> str:
        return (self.edited or self.name).format(suit=SYMBOLS.get(suit or ""))

    def readings(self, suit: str | None) -> Iterator[Reading]:
        if suit not in (tuple(self.suits) or (None,)):
            wanted = f"one of the suits {', '.join(self.suits)}" if self.suits else "no suit"
            raise DescriptionError(f'The preset "{self.key}" takes {wanted}, not {quoted(suit)}.')
        for way in self.played:
            for other in [each for each in SUITS if each != suit] if "other" in way else [None]:
                yield self._reading(way, {"suit": suit, "other": other})

    def _reading(self, way: Mapping[str, Any], suits: Mapping[str, str | None]) -> Reading:
        def in_suits(hand: Mapping[str, Any]) -> dict[str, Any]:
            return {suits.get(key) or key: deepcopy(value) for key, value in hand.items()}

        limits = in_suits(way)
        name, hands = limits.pop("name", None), limits.pop("hands", self.hands)
        purpose, aces = limits.pop("purpose", self.purpose), limits.pop("aces", None)
        hands = [in_suits({**hand, **limits}) for hand in hands]
        return Reading(
            name or aces or summary(Description.parse({"hands": [limits]})),
            {"hands": hands, "purpose": purpose, "support": self.support, "aces": aces, "preset": self.key},
        )

    def fits(self, call: str, suit: str | None) -> bool:
        """Whether `call` often has this meaning."""
        below = DENOMINATIONS[DENOMINATIONS.index(suit) - 1] if suit else None
        major = "H" if suit == "S" else "S"
        return any(call == pattern.format(suit=suit, below=below, major=major) for pattern in self.calls)


@dataclass(frozen=True, slots=True)
class Offer:
    preset: Preset
    suit: str | None
    likely: bool


@cache
def presets() -> Mapping[str, Preset]:
    tables = tomllib.loads(Path(__file__).with_name("presets.toml").read_text(encoding="utf-8"))
    return {key: Preset(key, **table) for key, table in tables.items()}


def preset(key: str, suit: str | None = None) -> dict[str, Any]:
    """The description of a common call, as most pairs play it, to compare or to edit: `preset("weak-two", "H")`."""
    if not isinstance(key, str) or key not in presets():
        raise DescriptionError(f"There is no preset called {quoted(key)}.")
    usual, *others = presets()[key].readings(suit)
    return {**usual.description, "assumed": f"{key} {suit or ''}".strip() if others else None}


def kind_of(description: Description) -> str | None:
    """What kind of call it describes, such as an opening in a suit. Figures alone cannot tell."""
    began_as = presets().get(description.preset or "")
    return (began_as.kind or began_as.key) if began_as else None


def readings(description: Description) -> list[Reading]:
    """The ways to play a call whose description is only a preset's guess. None, once it is confirmed or edited."""
    key, _, suit = (description.assumed or "").partition(" ")
    if key not in presets():  # A stored description outlives its preset.
        return []
    found = list(presets()[key].readings(suit or None))
    return found if len(found) > 1 and Description.parse(found[0].description) == description else []


def offers(
    side: str, call: str | None = None, other: tuple[str, str | None] | None = None, insufficient: bool = False
) -> list[Offer]:
    """Every preset for the "withdrawn" or the "replacement" side, each in its likeliest suit or two.

    `call` is the call that was made, and `other` the preset and suit chosen for the other side, where known.
    `insufficient` says that the withdrawn call was an insufficient bid.
    """
    if call is not None and not (isinstance(call, str) and call in CALLS):
        raise DescriptionError(f"{quoted(call)} is not a call. Use P, X, XX or 1C to 7NT.")
    found = [offer for each in presets().values() for offer in _offers(each, call, other)]
    if not any(offer.likely for offer in found):
        found = [Offer(offer.preset, offer.suit, side in offer.preset.usual) for offer in found]
    if side == "withdrawn":
        return found
    # A convention may live on in any call, as when a pass shows one key card. An opening seldom replaces a call,
    # and never an insufficient bid.
    again = [each for each in found if other and each.preset.key == other[0] and each.preset.group == "Conventions"]
    openings = [each for each in found if each.preset.group == "Openings"]
    return [
        *(replace(each, likely=True) for each in again),
        *(each for each in found if each not in again + openings),
        *(replace(each, likely=each.likely and not insufficient) for each in openings),
    ]


def _offers(each: Preset, call: str | None, other: tuple[str, str | None] | None) -> list[Offer]:
    other_preset, other_suit = (presets().get(other[0]), other[1]) if other else (None, None)
    # Two calls by one player usually name the same suit, unless just one of them names the opponents'.
    same_suit = other_preset is not None and other_preset.theirs == each.theirs

    def likelihood(suit: str | None) -> tuple[bool, bool, bool]:
        named = call is not None and suit == CALLS[call].denomination
        return call is not None and each.fits(call, suit), named, (suit == other_suit) == same_suit

    suits: tuple[str | None, ...] = tuple(each.suits) or (None,)
    best = max(suits, key=likelihood)
    # Where nothing tells the two majors apart, or the two minors, both are offered.
    equals = [suit for suit in suits[:2] if likelihood(suit) == likelihood(best)]
    return [Offer(each, suit, likely=likelihood(suit)[0]) for suit in equals or [best]]
