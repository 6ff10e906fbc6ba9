"""Two calls set side by side: all that a director needs to judge them."""

from dataclasses import dataclass
from typing import Any

from site_assets.comparable.description import Description
from site_assets.comparable.hands import within
from site_assets.comparable.lean import Lean, lean
from site_assets.comparable.verdicts import Verdict, nearest
from site_assets.comparable.words import extra_information


@dataclass(frozen=True, slots=True)
class Comparison:
    withdrawn: Description
    replacement: Description
    subset: bool  # Every hand that fits the replacement fits the withdrawn call.
    extra: tuple[str, ...]  # What partner knows only because of the withdrawn call.
    lean: Lean
    verdicts: tuple[Verdict, ...]  # The nearest published ones, nearest first.

    def to_dict(self) -> dict[str, Any]:
        return {
            "lean": self.lean.way.value,
            "law": self.lean.law,
            "reason": self.lean.reason,
            "subset": self.subset,
            "extra": list(self.extra),
            "verdicts": [verdict.to_dict() for verdict in self.verdicts],
        }


def compare(withdrawn: object, replacement: object) -> Comparison:
    """Compare two descriptions, each a mapping such as `{"hands": [{"points": [11, 20], "S": [5, None]}]}`."""
    first, second = Description.of("withdrawn", withdrawn), Description.of("replacement", replacement)
    return Comparison(
        first,
        second,
        within(second.bits, first.bits),
        tuple(extra_information(first, second)),
        lean(first, second),
        tuple(nearest(first, second)),
    )
