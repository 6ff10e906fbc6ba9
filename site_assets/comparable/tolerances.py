"""How far a replacement may stray from the withdrawn call and still mean nearly the same (23A1).

The Laws give no numbers. These are fitted to the examples in the WBF Laws Committee's Commentary,
which is lenient on strength, above all on the upper limit, and stricter on shape.
"""

from collections.abc import Iterator
from dataclasses import replace
from enum import IntEnum
from typing import NamedTuple

from site_assets.comparable.description import Description
from site_assets.comparable.hands import CARDS, MAX_POINTS, SHAPES, SHORTAGE, Hand, Span


class Gap(IntEnum):
    SMALL = 0
    DOUBTFUL = 1
    LARGE = 2


class Tolerance(NamedTuple):
    """The most that is a small gap, and the most that is a doubtful one."""

    small: int
    doubtful: int

    def gap(self, difference: int) -> Gap:
        return Gap((difference > self.small) + (difference > self.doubtful))


WEAKER = Tolerance(2, 5)
STRONGER = Tolerance(2, 4)
STRONGER_TWO_SUITER = Tolerance(5, 7)
WEAKER_SHARE = 3  # A gap is not small once one part in this many of the replacement's range is too weak.
HIGH_CEILING = 15  # An upper limit from here up tells partner little.
WIDE_RANGE = 8  # With a high ceiling and this many point counts, it tells partner nothing.

SHORTER = Tolerance(0, 1)
SHORTER_RAISE = Tolerance(1, 2)
SUIT = 4  # The cards that make a suit.
LONG_SUIT = 5

STATED = (
    f"**Weaker.** A minimum up to {WEAKER.small} points lower is small, if less than 1/{WEAKER_SHARE} of the "
    f"replacement's range is too weak. Up to {WEAKER.doubtful} lower is doubtful, unless it has no upper limit either.",
    f"**Stronger.** A maximum up to {STRONGER.small} points higher is small, and up to {STRONGER.doubtful} is "
    f"doubtful. After a two-suited call, read {STRONGER_TWO_SUITER.small} and {STRONGER_TWO_SUITER.doubtful}.",
    f"**A high maximum.** If the withdrawn call could hold {HIGH_CEILING} points, a higher maximum is at worst "
    f"doubtful. If it also spans {WIDE_RANGE} point counts or more, it is small.",
    "**Ranges that barely meet.** With one point count in common, a weaker range is a large gap, and a "
    "stronger one is a step worse than above.",
    f"**A shorter suit.** Promising {SHORTER.doubtful} card fewer is doubtful. But if the withdrawn call showed just "
    f"one suit of {LONG_SUIT} cards, promising only {SUIT} is large.",
    f"**A raise of partner.** Promising {SHORTER_RAISE.small} card fewer is small if that still leaves {SUIT}. "
    f"Up to {SHORTER_RAISE.doubtful} fewer is doubtful.",
    f"**A longer suit.** If the withdrawn call allowed {SUIT} cards or more in a suit, allowing more still is small. "
    f"If it allowed only {SUIT - 1}, that is doubtful. If {SHORTAGE} or fewer, one more card is doubtful.",
    f"**A short minor.** A lone promise of {SHORTAGE} cards or fewer is ignored if the replacement shows no "
    "shape. Otherwise losing it is doubtful.",
    "**Balance.** No singleton in place of balanced is doubtful. So is losing a promise to be unbalanced.",
)


class Finding(NamedTuple):
    gap: Gap
    text: str  # Said of the replacement: "has no upper limit".


def strength_findings(withdrawn: Span, replacement: Span, two_suiter: bool) -> Iterator[Finding]:
    """How the replacement's range strays from the withdrawn one, at each end."""
    shared = withdrawn.shared(replacement)
    below, above = withdrawn.low - replacement.low, replacement.high - withdrawn.high
    unlimited = replacement.high == MAX_POINTS
    if not shared:
        yield Finding(Gap.LARGE, f"can show a {'weaker' if below > 0 else 'stronger'} range altogether")
        return
    if below > 0:
        gap = WEAKER.gap(below)
        if shared == 1:
            yield Finding(Gap.LARGE, "is strong enough only at the very top of its range")
        elif gap is Gap.DOUBTFUL and unlimited:
            yield Finding(Gap.LARGE, f"can be {below} points weaker in a very wide range")
        elif gap is Gap.SMALL and below * WEAKER_SHARE >= replacement.width:
            yield Finding(Gap.DOUBTFUL, "is too weak over much of its range")
        else:
            yield Finding(gap, f"can be {below} point{'s' * (below > 1)} weaker")
    if above > 0:
        gap = (STRONGER_TWO_SUITER if two_suiter else STRONGER).gap(above)
        if withdrawn.high >= HIGH_CEILING:
            gap = min(gap, Gap.SMALL if withdrawn.width >= WIDE_RANGE else Gap.DOUBTFUL)
        if shared == 1 and gap is not Gap.LARGE:
            yield Finding(Gap(gap + 1), "is weak enough only at the very bottom of its range")
        elif unlimited:
            yield Finding(gap, "has no upper limit")
        else:
            yield Finding(gap, f"can be {above} point{'s' * (above > 1)} stronger")


def two_suited(hand: Hand) -> bool:
    return sum(length.low >= SUIT for length in hand.lengths) > 1


def loosened(hand: Hand, gap: Gap, replacement: Description) -> Hand:
    """The hand, with its shape widened to all that lies within `gap` of it."""
    if gap is Gap.LARGE:
        return Hand(hand.points)
    promised = [length.low for length in hand.lengths if length.low]
    lengths = [Span(_fewest(low, promised, gap, replacement), _most(high, gap)) for low, high in hand.lengths]
    if gap is Gap.SMALL:
        return replace(hand, lengths=tuple(lengths))
    if hand.balanced:
        lengths = [Span(max(low, SHORTAGE), high) for low, high in lengths]
    return Hand(hand.points, tuple(lengths))


def _fewest(low: int, promised: list[int], gap: Gap, replacement: Description) -> int:
    shapeless = all(len(hand.shapes) == len(SHAPES) for hand in replacement.hands)
    if promised == [low] and low <= SHORTAGE and (shapeless or gap is Gap.DOUBTFUL):
        return 0
    tolerance = SHORTER_RAISE if replacement.support else SHORTER
    if gap is Gap.SMALL:
        return min(low, max(SUIT, low - tolerance.small))
    if not replacement.support and [length for length in promised if length >= LONG_SUIT] == [low] == [LONG_SUIT]:
        return low
    return max(0, low - tolerance.doubtful)


def _most(high: int, gap: Gap) -> int:
    if gap is Gap.SMALL:
        return CARDS if high >= SUIT else high
    return CARDS if high > SHORTAGE else high + 1
