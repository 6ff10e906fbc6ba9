"""Which way Law 23A points, or the stricter test of 2007's 27B1(b). The decision is the director's."""

from dataclasses import dataclass, replace
from enum import StrEnum
from functools import lru_cache

from site_assets.comparable.description import ACES, FORCED, OTHER, PURPOSES, Description
from site_assets.comparable.hands import Hand, Span, merged, within
from site_assets.comparable.tolerances import Finding, Gap, loosened, strength_findings, two_suited


class Way(StrEnum):
    COMPARABLE = "comparable"
    JUDGEMENT = "a matter of judgement"
    NOT_COMPARABLE = "not comparable"
    NOT_YET = "none yet"  # It turns on something that a preset only assumed.


@dataclass(frozen=True, slots=True)
class Lean:
    way: Way
    law: str  # The limb that is met, or in doubt; "23A" when none is met.
    reason: str


_SHAPE_FINDINGS = {
    Gap.SMALL: "says slightly less about shape",
    Gap.DOUBTFUL: "says somewhat less about shape",
    Gap.LARGE: "does not promise the same shape",
}


def lean(withdrawn: Description, replacement: Description, exact: bool = False) -> Lean:
    """With `exact`, only the same or a more precise meaning will do: not a similar one, nor the same purpose."""
    found = _lean(withdrawn, replacement, exact)
    return replace(found, law="2007, 27B1(b)") if exact else found


def _lean(withdrawn: Description, replacement: Description, exact: bool) -> Lean:
    purpose = withdrawn.purpose
    if purpose == FORCED:
        return Lean(Way.COMPARABLE, "23A2", "A forced reply showed nothing, so any call is a subset of it.")
    if OTHER in (purpose, replacement.purpose):
        reason = "Points and shape cannot settle this. Would every hand for the replacement make the withdrawn call?"
        return Lean(Way.JUDGEMENT, "23A", reason)
    if purpose and purpose == replacement.purpose and not exact:
        reason = f"Same purpose: each call {PURPOSES[purpose]}. Strength and suits need not match."
        return Lean(Way.COMPARABLE, "23A3", reason)
    by_meaning = _by_meaning(withdrawn, replacement, exact)
    if withdrawn.aces and by_meaning.way is not Way.NOT_COMPARABLE:
        by_aces = _by_aces(withdrawn.aces, replacement.aces, exact)
        if withdrawn.any_hand or by_aces.way is not Way.COMPARABLE:
            by_meaning = by_aces
    if purpose and purpose != replacement.purpose and by_meaning.way is Way.COMPARABLE:
        reason = f"The hands fit, but only the withdrawn call {PURPOSES[purpose]}. Does that tell partner anything?"
        return Lean(Way.JUDGEMENT, by_meaning.law, reason)
    return by_meaning


def _by_aces(withdrawn: str, replacement: str | None, exact: bool) -> Lean:
    if replacement is None:
        reason = "The replacement shows no aces or key cards. If it does, as a pass or double may, change it above."
        return Lean(Way.NOT_COMPARABLE, "23A", reason)
    first, second = ACES[withdrawn], ACES[replacement]
    if first == second:
        return Lean(Way.COMPARABLE, "23A1", "Same meaning: the two calls give the same reply.")
    if first > second:
        return Lean(Way.COMPARABLE, "23A2", "A subset: the replacement gives a more precise reply.")
    if not first & second:
        return Lean(Way.NOT_COMPARABLE, "23A", "The two calls give different replies.")
    reason = "The replacement allows a holding that the withdrawn call denied."
    return Lean(Way.NOT_COMPARABLE if exact else Way.JUDGEMENT, "23A1", reason)


def _by_meaning(withdrawn: Description, replacement: Description, exact: bool) -> Lean:
    first, second = withdrawn.bits, replacement.bits
    if first == second:
        return Lean(Way.COMPARABLE, "23A1", "Same meaning: the two calls show the same hands.")
    if within(second, first):
        return Lean(Way.COMPARABLE, "23A2", "A subset: every hand for the replacement also fits the withdrawn call.")
    if exact:
        return Lean(Way.NOT_COMPARABLE, "23A", "Some hands for the replacement do not fit the withdrawn call.")
    if not first & second:
        return Lean(Way.NOT_COMPARABLE, "23A", "No hand fits both calls, and they share no purpose.")
    findings = _findings(withdrawn.hands, Description(replacement.hands, support=replacement.support))
    gap = _widest(findings)
    *others, last = (finding.text for finding in findings if finding.gap is gap)
    why = f"{', '.join(others)} and {last}" if others else last
    if gap is Gap.SMALL:
        return Lean(Way.COMPARABLE, "23A1", f"Similar meaning, though the replacement {why}.")
    if gap is Gap.DOUBTFUL:
        return Lean(Way.JUDGEMENT, "23A1", f"Is the meaning similar enough? The replacement {why}.")
    return Lean(Way.NOT_COMPARABLE, "23A", f"Neither similar nor a subset: the replacement {why}.")


@lru_cache(maxsize=64)
def _findings(withdrawn: tuple[Hand, ...], replacement: Description) -> list[Finding]:
    """Where the replacement strays furthest. Each of its shapes is set against the alternatives nearest to it."""
    reaches = [
        [(hand, hand.shapes) for hand in withdrawn],
        *([(hand, loosened(hand, gap, replacement).shapes) for hand in withdrawn] for gap in Gap),
    ]
    shown = [(hand.points, hand.shapes) for hand in replacement.hands]
    cases = {
        (span, tuple(tuple(hand for hand, shapes in reach if shape in shapes) for reach in reaches))
        for shape in frozenset().union(*(shapes for _, shapes in shown))
        for span in merged(points for points, shapes in shown if shape in shapes)
    }
    found = [_nearest(span, near) for span, near in cases]
    return max(found, key=lambda findings: (_widest(findings), len(findings), findings))


def _nearest(span: Span, near: tuple[tuple[Hand, ...], ...]) -> list[Finding]:
    """The kindest reading of one range of points, given the alternatives that fit its shape ever more loosely."""
    shape_findings = [[], *([Finding(gap, _SHAPE_FINDINGS[gap])] for gap in Gap)]
    readings = [
        [*strength_findings(points, span, all(map(two_suited, hands))), *shape]
        for hands, shape in zip(near, shape_findings, strict=True)
        for points in merged(hand.points for hand in hands)
    ]
    return min(readings, key=lambda findings: (_widest(findings), len(findings)))


def _widest(findings: list[Finding]) -> Gap:
    return max((finding.gap for finding in findings), default=Gap.SMALL)
