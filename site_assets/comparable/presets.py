"""Ready-made descriptions of common calls, with the suit as a parameter."""

from __future__ import annotations

import tomllib
from collections.abc import Mapping, Sequence
from copy import deepcopy
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import Any

from rulecore.calls import CALLS, DENOMINATIONS, SYMBOLS
from rulecore.errors import quoted
from site_assets.comparable.description import DescriptionError


@dataclass(frozen=True, slots=True)
class Preset:
    """One table of `presets.toml`, which explains the fields."""

    key: str
    group: str
    name: str
    calls: Sequence[str]
    suits: str = ""
    theirs: bool = False
    usual: Sequence[str] = ()
    hands: Sequence[Mapping[str, Any]] = ({},)
    purpose: str | None = None
    support: bool = False

    def title(self, suit: str | None) -> str:
        return self.name.format(suit=SYMBOLS.get(suit or ""))

    def description(self, suit: str | None) -> dict[str, Any]:
        if suit not in (tuple(self.suits) or (None,)):
            wanted = f"one of the suits {', '.join(self.suits)}" if self.suits else "no suit"
            raise DescriptionError(f'The preset "{self.key}" takes {wanted}, not {quoted(suit)}.')
        hands = [{suit if key == "suit" else key: value for key, value in hand.items()} for hand in self.hands]
        return {"hands": deepcopy(hands), "purpose": self.purpose, "support": self.support}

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
    """The description of a common call, to compare or to edit: `preset("weak-two", "H")`."""
    if not isinstance(key, str) or key not in presets():
        raise DescriptionError(f"There is no preset called {quoted(key)}.")
    return presets()[key].description(suit)


def offers(side: str, call: str | None = None, other: tuple[str, str | None] | None = None) -> list[Offer]:
    """Every preset for the "withdrawn" or the "replacement" side, each in its likeliest suit.

    `call` is the call that was made, and `other` the preset and suit chosen for the other side, where known.
    """
    if call is not None and not (isinstance(call, str) and call in CALLS):
        raise DescriptionError(f"{quoted(call)} is not a call. Use P, X, XX or 1C to 7NT.")
    found = [_offer(each, call, other) for each in presets().values()]
    if not any(offer.likely for offer in found):
        found = [Offer(offer.preset, offer.suit, side in offer.preset.usual) for offer in found]
    # A withdrawn call is most often an opening, and its replacement seldom is.
    return sorted(found, key=lambda offer: side == "replacement" and offer.preset.group == "Openings")


def _offer(each: Preset, call: str | None, other: tuple[str, str | None] | None) -> Offer:
    other_preset, other_suit = (presets().get(other[0]), other[1]) if other else (None, None)
    # Two calls by one player usually name the same suit, unless just one of them names the opponents'.
    same_suit = other_preset is not None and other_preset.theirs == each.theirs

    def likelihood(suit: str | None) -> tuple[bool, bool, bool]:
        named = call is not None and suit == CALLS[call].denomination
        return call is not None and each.fits(call, suit), named, (suit == other_suit) == same_suit

    suit = max(tuple(each.suits) or (None,), key=likelihood)
    return Offer(each, suit, likely=likelihood(suit)[0])
