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
from site_assets.comparable.presets import kind_of, preset

WAYS = {"yes": Way.COMPARABLE, "doubtful": Way.JUDGEMENT, "no": Way.NOT_COMPARABLE}

# Distances are counted in points.
CARD = 2
MISSING_CARD = 5  # One that the withdrawn call promised, and the replacement does not.
KIND = 4  # Being balanced, a raise, or one of several alternatives.
WEAKER_POINT = 2  # One by which the replacement may fall short.
APART = 8  # The ranges of points barely meet, or the calls show different suits.
PURPOSE = 6
TOP = 21  # Upper limits beyond this are all alike.
NEAR = 6
FAR = NEAR + 1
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
    """The few verdicts on calls of the same kinds, with much the same figures, whatever their suits. Often none.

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


def _distance(asked: tuple[Description, Description], published: tuple[Description, Description]) -> int:
    (withdrawn, replacement), (its_withdrawn, its_replacement) = asked, published
    if not _same_kind(withdrawn, its_withdrawn) or withdrawn.purpose != its_withdrawn.purpose:
        return FAR
    if withdrawn.purpose == FORCED:  # Any call may replace it.
        return 0
    if not _same_kind(replacement, its_replacement):
        return FAR
    if withdrawn.aces or its_withdrawn.aces:
        return 0 if withdrawn.aces and its_withdrawn.aces and replacement.aces else FAR
    if withdrawn.purpose == OTHER:  # It has no figures, so only its kind can make it near.
        return 0 if kind_of(withdrawn) else FAR
    if withdrawn.purpose and withdrawn.purpose == replacement.purpose == its_replacement.purpose:
        return 0  # Both turn on the purpose alone.
    figures = sum(abs(a - b) for a, b in zip(_measures(*asked), _measures(*published), strict=True))
    return figures + PURPOSE * (replacement.purpose != its_replacement.purpose)


def _same_kind(one: Description, other: Description) -> bool:
    """A description that was written from nothing may be of any kind."""
    return kind_of(one) == kind_of(other) or None in (kind_of(one), kind_of(other))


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
