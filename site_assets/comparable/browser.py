"""What the comparable-call widget draws: presets to choose from, and the comparison of the two chosen."""

from collections.abc import Iterator
from typing import Any

from rulecore.calls import SUIT_NAMES, SUITS, SYMBOLS
from rulecore.errors import InputError
from site_assets.comparable import compare, preset
from site_assets.comparable.description import ACES, MAX_ALTERNATIVES, PURPOSES, SIDES, Description
from site_assets.comparable.hands import ANY_LENGTH, CARDS, MAX_POINTS, Hand, Span
from site_assets.comparable.presets import offers, presets, readings
from site_assets.comparable.words import figures, summary

BALANCE = {None: "any", True: "balanced", False: "unbalanced"}


def form() -> dict[str, Any]:
    """What the editor needs: its ranges, its purposes, its replies to an ace-ask and its limit on alternatives."""
    suits = [{"key": suit, "symbol": SYMBOLS[suit], "name": SUIT_NAMES[suit], "most": CARDS} for suit in SUITS]
    return {
        "ranges": [{"key": "points", "symbol": None, "name": "points", "most": MAX_POINTS}, *suits],
        "purposes": [[key, words.removeprefix("is ").capitalize()] for key, words in PURPOSES.items()],
        "aces": list(ACES),
        "alternatives": MAX_ALTERNATIVES,
    }


def choice(key: str, suit: str | None) -> dict[str, Any]:
    description, chosen = preset(key, suit), presets()[key]
    suits = [each for each in SUITS if each in chosen.suits]
    names = {"name": chosen.title(suit), "editedName": chosen.edited_title(suit)}
    return {**names, "key": key, "suit": suit, "suits": suits, "description": description}


def menu(side: str, call: str | None, other: tuple[str, str | None] | None, insufficient: bool) -> list[dict[str, Any]]:
    return [
        {"group": offer.preset.group, "likely": offer.likely, "choice": choice(offer.preset.key, offer.suit)}
        for offer in offers(side, call, other, insufficient)
    ]


def summaries(descriptions: list[object]) -> list[str]:
    """The director's own agreements in words. One may have been left half edited."""
    words = []
    for data in descriptions:
        try:
            words.append(summary(Description.parse(data)))
        except InputError:
            words.append("unfinished")
    return words


def view(withdrawn: object, replacement: object, exact: bool) -> dict[str, Any]:
    """Each description in words, or what is wrong with it; and the comparison, once both are sound."""
    sides: dict[str, dict[str, str]] = {}
    for side, data in zip(SIDES, (withdrawn, replacement), strict=True):
        try:
            sides[side] = {} if data is None else {"summary": _summary(Description.of(side, data))}
        except InputError as error:
            sides[side] = {"error": str(error)}
    if not all("summary" in side for side in sides.values()):
        return {**sides, "comparison": None}
    comparison = compare(withdrawn, replacement, exact)
    rows = list(_rows((comparison.withdrawn, comparison.replacement)))
    return {**sides, "comparison": {**comparison.to_dict(), "rows": rows}}


def _summary(description: Description) -> str:
    return f"Assumed: {summary(description)}" if readings(description) else summary(description)


def _rows(calls: tuple[Description, Description]) -> Iterator[dict[str, Any]]:
    """A row for each thing that either call limits."""
    hands = [hand for call in calls for hand in call.hands]
    if any(hand.points.width <= MAX_POINTS for hand in hands):
        yield _ranges("Points", [[hand.points for hand in call.hands] for call in calls], MAX_POINTS, scale=22, step=5)
    for place, suit in enumerate(SUITS):
        if any(hand.lengths[place] != ANY_LENGTH for hand in hands):
            lengths = [[_length(hand, place) for hand in call.hands] for call in calls]
            yield _ranges(SUIT_NAMES[suit].capitalize(), lengths, CARDS, scale=8, step=1)
    if any(hand.balanced is not None for hand in hands):
        yield {"label": "Shape", "texts": [_either([BALANCE[hand.balanced] for hand in call.hands]) for call in calls]}


def _length(hand: Hand, place: int) -> Span:
    if not hand.balanced:
        return hand.lengths[place]
    lengths = [shape[place] for shape in hand.shapes]
    return Span(min(lengths), max(lengths))


def _ranges(label: str, calls: list[list[Span]], most: int, scale: int, step: int) -> dict[str, Any]:
    """A row with bars. Its scale runs to `scale`, or further if a stated limit needs it."""
    limits = [end for spans in calls for span in spans for end in span if end < most]
    top = min(most, max(scale, max(limits, default=0) + 2))
    return {
        "label": label,
        "texts": [_either([figures(span, most) for span in spans]) for spans in calls],
        "bars": [
            [[min(low, top), min(high, top), high > top] for low, high in dict.fromkeys(spans)] for spans in calls
        ],
        "top": top,
        "ticks": list(range(0, top + 1, step)),
    }


def _either(texts: list[str]) -> str:
    return " or ".join(sorted(dict.fromkeys(texts), key=lambda text: text == "any"))
