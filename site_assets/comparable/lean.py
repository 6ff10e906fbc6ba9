"""Which way the three limbs of Law 23A point. The decision is the director's."""

from dataclasses import dataclass
from enum import StrEnum

from site_assets.comparable.description import FORCED, PURPOSES, Description
from site_assets.comparable.hands import Hand, Span, merged, within
from site_assets.comparable.tolerances import Finding, Gap, loosened, strength_findings, two_suited


class Way(StrEnum):
    COMPARABLE = "comparable"
    JUDGEMENT = "a matter of judgement"
    NOT_COMPARABLE = "not comparable"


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


def lean(withdrawn: Description, replacement: Description) -> Lean:
    purpose = withdrawn.purpose
    if purpose == FORCED:
        return Lean(Way.COMPARABLE, "23A2", "A forced reply showed nothing, so any call is a subset of it.")
    if purpose and purpose == replacement.purpose:
        reason = f"Same purpose: each call {PURPOSES[purpose]}. Strength and suits need not match."
        return Lean(Way.COMPARABLE, "23A3", reason)
    by_meaning = _by_meaning(withdrawn, replacement)
    if purpose and by_meaning.way is Way.COMPARABLE:
        reason = f"The hands fit, but only the withdrawn call {PURPOSES[purpose]}. Does that tell partner anything?"
        return Lean(Way.JUDGEMENT, by_meaning.law, reason)
    return by_meaning


def _by_meaning(withdrawn: Description, replacement: Description) -> Lean:
    first, second = withdrawn.bits, replacement.bits
    if first == second:
        return Lean(Way.COMPARABLE, "23A1", "Same meaning: the two calls show the same hands.")
    if within(second, first):
        return Lean(Way.COMPARABLE, "23A2", "A subset: every hand for the replacement also fits the withdrawn call.")
    if not first & second:
        return Lean(Way.NOT_COMPARABLE, "23A", "No hand fits both calls, and they share no purpose.")
    findings = _findings(withdrawn, replacement)
    gap = _widest(findings)
    *others, last = (finding.text for finding in findings if finding.gap is gap)
    why = f"{', '.join(others)} and {last}" if others else last
    if gap is Gap.SMALL:
        return Lean(Way.COMPARABLE, "23A1", f"Similar meaning, though the replacement {why}.")
    if gap is Gap.DOUBTFUL:
        return Lean(Way.JUDGEMENT, "23A1", f"Is the meaning similar enough? The replacement {why}.")
    return Lean(Way.NOT_COMPARABLE, "23A", f"Neither similar nor a subset: the replacement {why}.")


def _findings(withdrawn: Description, replacement: Description) -> list[Finding]:
    """Where the replacement strays furthest. Each of its shapes is set against the alternatives nearest to it."""
    reaches = [
        [(hand, hand.shapes) for hand in withdrawn.hands],
        *([(hand, loosened(hand, gap, replacement).shapes) for hand in withdrawn.hands] for gap in Gap),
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
