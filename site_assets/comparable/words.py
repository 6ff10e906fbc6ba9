"""Descriptions in plain words, and what one tells partner beyond another."""

from collections.abc import Iterable, Iterator

from rulecore.calls import SUIT_NAMES, SUITS
from site_assets.comparable.description import ACES, FORCED, OTHER, PURPOSES, Description
from site_assets.comparable.hands import CARDS, MAX_POINTS, SHORTAGE, Hand, Span, within

NUMBERS = ("no", "one", "two", "three", "four", "five", "six", "seven", "eight", "nine", "ten", "eleven", "twelve")


def figures(span: Span, most: int) -> str:
    """A range in short: "5+", "15–17", "any"."""
    if span.high == most:
        return f"{span.low}+" if span.low else "any"
    return f"{span.low}–{span.high}" if span.width > 1 else str(span.low)


def summary(description: Description) -> str:
    """The whole description on one line: "6–10 points, 6+ hearts or 6+ spades"."""
    parts = []
    if not description.any_hand:
        common, rest = _factored([list(_features(hand)) for hand in description.hands])
        parts = [*common, _alternatives(rest)] if all(rest) else common
    if description.aces:
        parts.append(_aces(description.aces))
    if description.support:
        parts.append("raises partner")
    if description.purpose:
        parts.append(PURPOSES[description.purpose].removeprefix("is "))
    return ", ".join(parts) or "any hand"


def extra_information(withdrawn: Description, replacement: Description) -> list[str]:
    """What partner knows only because of the withdrawn call. It names no hand when the replacement is a subset."""
    facts = [] if within(replacement.bits, withdrawn.bits) else _about_the_hand(withdrawn, replacement)
    if withdrawn.aces and not (replacement.aces and ACES[replacement.aces] <= ACES[withdrawn.aces]):
        facts.append(_aces(withdrawn.aces))
    if withdrawn.purpose and withdrawn.purpose not in (FORCED, OTHER, replacement.purpose):
        facts.append(f"the player wanted a call that {PURPOSES[withdrawn.purpose]}")
    return facts


def _about_the_hand(withdrawn: Description, replacement: Description) -> list[str]:
    legal = replacement.bits
    possible = [hand for hand in withdrawn.hands if hand.bits & legal] or withdrawn.hands
    news = [
        {text: limit for text, limit in _limits(hand, replacement) if not within(legal, limit)} for hand in possible
    ]
    common, rest = _factored([list(facts) for facts in news])
    for text in common:
        legal &= news[0][text]
    if all(rest) and not (legal and within(legal, withdrawn.bits)):
        return [*common, _alternatives(rest)]
    return common


def _limits(hand: Hand, replacement: Description) -> Iterator[tuple[str, int]]:
    """Each separate limit on a hand: its words, and the set of hands that keep to it."""
    low, high = hand.points
    yield f"at least {_points(low)}", Hand(Span(low, MAX_POINTS)).bits
    yield f"at most {_points(high)}" if high else "no points", Hand(Span(0, high)).bits
    for place, (suit, (low, high)) in enumerate(zip(SUITS, hand.lengths, strict=True)):
        shown = min(other.lengths[place].low for other in replacement.hands)
        longer = f"{_cards(low, suit)}, not {_number(shown)}" if shown > SHORTAGE else f"at least {_cards(low, suit)}"
        yield longer, Hand().with_length(place, Span(low, CARDS)).bits
        yield f"{'at most ' if high else ''}{_cards(high, suit)}", Hand().with_length(place, Span(0, high)).bits
    yield "a balanced hand" if hand.balanced else "an unbalanced hand", Hand(balanced=hand.balanced).bits


def _features(hand: Hand) -> Iterator[str]:
    ranges = [(figures(hand.points, MAX_POINTS), "points")]
    ranges += [(figures(length, CARDS), SUIT_NAMES[suit]) for suit, length in zip(SUITS, hand.lengths, strict=True)]
    for text, noun in ranges:
        if text != "any":
            yield f"{text} {noun.removesuffix('s') if text == '1' else noun}"
    if hand.balanced is not None:
        yield "balanced" if hand.balanced else "unbalanced"


def _factored(alternatives: list[list[str]]) -> tuple[list[str], list[list[str]]]:
    """What all the alternatives say, and what is left of each."""
    common = [text for text in alternatives[0] if all(text in other for other in alternatives)]
    return common, [[text for text in texts if text not in common] for texts in alternatives]


def _alternatives(alternatives: Iterable[list[str]]) -> str:
    texts = list(dict.fromkeys(" and ".join(parts) for parts in alternatives))
    return (", or " if any(" and " in text or "," in text for text in texts) else " or ").join(texts)


def _aces(reply: str) -> str:
    return f"aces or key cards ({reply})"


def _number(number: int) -> str:
    return NUMBERS[number] if number < CARDS else "thirteen"


def _cards(number: int, suit: str) -> str:
    return f"{_number(number)} {SUIT_NAMES[suit].removesuffix('s') if number == 1 else SUIT_NAMES[suit]}"


def _points(number: int) -> str:
    return "1 point" if number == 1 else f"{number} points"
