"""The Commentary's published verdicts. They are shown beside a lean, and play no part in reaching it."""

import tomllib
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass
from functools import cache
from itertools import product
from pathlib import Path
from typing import Any, NamedTuple

from site_assets.comparable.description import FORCED, OTHER, Description
from site_assets.comparable.hands import SHORTAGE, Hand
from site_assets.comparable.lean import Way, lean
from site_assets.comparable.presets import preset

WAYS = {"yes": Way.COMPARABLE, "doubtful": Way.JUDGEMENT, "no": Way.NOT_COMPARABLE}

# Distances are counted in points.
CARD = 2
MISSING_CARD = 5  # One that the withdrawn call promised, and the replacement does not.
KIND = 4  # Being balanced, a raise, or one of several alternatives.
WEAKER_POINT = 2  # One by which the replacement may fall short.
APART = 8  # The ranges of points barely meet, or the calls show different suits.
PURPOSE = 6
TOP = 21  # Upper limits beyond this are all alike.
NEAR = 22
SHOWN = 3


@dataclass(frozen=True, slots=True)
class Verdict:
    text: str
    way: Way
    source: str
    insufficient: bool  # The withdrawn call was an insufficient bid (Law 27).
    pairs: tuple[tuple[Description, Description], ...]
    on_card: bool = False  # It is one of the examples on the printed card.

    def to_dict(self) -> dict[str, str]:
        law = ", on 2017's Law 27" if self.insufficient else ""
        return {
            "text": self.text,
            "verdict": "doubtful" if self.way is Way.JUDGEMENT else self.way.value,
            "source": f"WBF Commentary, {self.source}{law}",
        }


@cache
def verdicts() -> tuple[Verdict, ...]:
    tables = tomllib.loads(Path(__file__).with_name("verdicts.toml").read_text(encoding="utf-8"))["verdict"]
    return tuple(
        Verdict(
            table["text"],
            WAYS[table["comparable"]],
            table["source"],
            table.get("insufficient", False),
            tuple(product(map(_described, table["withdrawn"]), map(_described, table["replacement"]))),
            table.get("on_card", False),
        )
        for table in tables
    )


def nearest(withdrawn: Description, replacement: Description, exact: bool = False) -> list[Verdict]:
    """The few verdicts on the calls most like these, whatever their suits; none if none is near.

    With `exact`, only those on insufficient bids that owe nothing to a similar meaning or the same purpose.
    """
    asked, cited = (withdrawn, replacement), _exact_verdicts(withdrawn.purpose) if exact else verdicts()
    distances = {verdict: min(_distance(asked, pair) for pair in verdict.pairs) for verdict in cited}
    return [verdict for verdict in sorted(distances, key=distances.__getitem__)[:SHOWN] if distances[verdict] <= NEAR]


@cache
def _exact_verdicts(purpose: str | None) -> tuple[Verdict, ...]:
    return tuple(
        verdict
        for verdict in verdicts()
        if verdict.insufficient
        and any(first.purpose == purpose for first, _ in verdict.pairs)
        and all(lean(*pair, exact=True).way is lean(*pair).way for pair in verdict.pairs)
    )


class Agreement(NamedTuple):
    right: int
    undecided: int
    wrong: int


def agreement(published: Iterable[Verdict]) -> Agreement:
    """How the lean fares against verdicts. One that covers several pairs of calls counts by the worst of them."""
    strays = [{lean(*pair).way for pair in verdict.pairs} - {verdict.way} for verdict in published]
    right, undecided = strays.count(set()), strays.count({Way.JUDGEMENT})
    return Agreement(right, undecided, len(strays) - right - undecided)


def _described(call: str | Mapping[str, Any]) -> Description:
    return Description.parse(preset(*call.split()) if isinstance(call, str) else call)


def _distance(one: tuple[Description, Description], other: tuple[Description, Description]) -> int:
    measures = sum(abs(a - b) for a, b in zip(_measures(*one), _measures(*other), strict=True))
    if one[0].aces or other[0].aces:
        return 0 if one[0].aces and other[0].aces else NEAR + 1
    if {one[0].purpose, other[0].purpose} & {FORCED, OTHER}:
        return 0 if one[0].purpose == other[0].purpose else NEAR + 1
    if all(first.purpose and first.purpose == second.purpose for first, second in (one, other)):
        return min(NEAR, measures) if one[0].purpose == other[0].purpose else NEAR  # Both turn on the purpose alone.
    if one[0].purpose != other[0].purpose:
        return NEAR + 1
    return measures + PURPOSE * (one[1].purpose != other[1].purpose)


def _measures(withdrawn: Description, replacement: Description) -> Iterator[int]:
    for call in (withdrawn, replacement):
        yield min(hand.points.low for hand in call.hands)
        yield min(TOP, max(hand.points.high for hand in call.hands))
        for length in max(sorted((length.low for length in hand.lengths), reverse=True) for hand in call.hands):
            yield CARD * max(SHORTAGE, length)
        yield KIND * all(hand.balanced is True for hand in call.hands)
        yield KIND * (len(call.hands) > 1)
        yield KIND * call.support
    pairs = list(product(withdrawn.hands, replacement.hands))
    missing = (
        sum(max(0, first.low - max(SHORTAGE, second.low)) for first, second in zip(a.lengths, b.lengths, strict=True))
        for a, b in pairs
    )
    yield MISSING_CARD * min(missing)
    yield APART * all(_in_other_suits(a, b) for a, b in pairs)
    yield WEAKER_POINT * max(0, min(a.points.low - b.points.low for a, b in pairs))
    yield APART * (not any(a.points.shared(b.points) > 1 for a, b in pairs))


def _in_other_suits(one: Hand, other: Hand) -> bool:
    first, second = ({place for place, span in enumerate(hand.lengths) if span.low > SHORTAGE} for hand in (one, other))
    return bool(first and second and not first & second)
