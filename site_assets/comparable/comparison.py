"""Two calls set side by side: all that a director needs to judge them."""

from dataclasses import dataclass
from typing import Any, NamedTuple

from site_assets.comparable.description import SIDES, Description
from site_assets.comparable.hands import within
from site_assets.comparable.lean import Lean, Way, lean
from site_assets.comparable.presets import Reading, readings
from site_assets.comparable.verdicts import Verdict, nearest
from site_assets.comparable.words import extra_information

EXACT_WORDS = {Way.COMPARABLE: "the same or more precise", Way.NOT_COMPARABLE: "neither the same nor more precise"}


class Question(NamedTuple):
    """How does this pair play one of the two calls?"""

    side: str
    answers: list[Reading]


@dataclass(frozen=True, slots=True)
class Comparison:
    withdrawn: Description
    replacement: Description
    exact: bool
    subset: bool  # Every hand that fits the replacement fits the withdrawn call, in points and shape.
    extra: tuple[str, ...]  # What partner knows only because of the withdrawn call.
    lean: Lean
    question: Question | None  # There is no lean until it is answered.
    verdicts: tuple[Verdict, ...]  # The nearest published ones, nearest first.

    def to_dict(self) -> dict[str, Any]:
        way, question = self.lean.way, self.question
        return {
            "lean": way.value,
            "words": EXACT_WORDS.get(way, way.value) if self.exact else way.value,
            "law": self.lean.law,
            "reason": self.lean.reason,
            "subset": self.subset,
            "extra": list(self.extra),
            "question": question and {"side": question.side, "answers": [each._asdict() for each in question.answers]},
            "verdicts": [verdict.to_dict() for verdict in self.verdicts],
        }


def compare(withdrawn: object, replacement: object, exact: bool = False) -> Comparison:
    """Compare two descriptions, each a mapping such as `{"hands": [{"points": [11, 20], "S": [5, None]}]}`.

    `exact` is for 2007's 27B1(b), where only the same or a more precise meaning counts.
    """
    first, second = Description.of("withdrawn", withdrawn), Description.of("replacement", replacement)
    found, question = lean(first, second, exact), _question(first, second, exact)
    if question:
        found = Lean(Way.NOT_YET, "", f"It depends. What does {SIDES[question.side].lower()} show, for this pair?")
    return Comparison(
        first,
        second,
        exact,
        within(second.bits, first.bits),
        tuple(extra_information(first, second)),
        found,
        question,
        tuple(nearest(first, second, exact)),
    )


def _question(withdrawn: Description, replacement: Description, exact: bool) -> Question | None:
    """What to ask, if the ways to play the two calls do not all lean alike."""
    answers = readings(withdrawn), readings(replacement)
    firsts, seconds = (
        [Description.parse(answer.description) for answer in some] or [call]
        for some, call in zip(answers, (withdrawn, replacement), strict=True)
    )
    rows = [[lean(first, second, exact).way for second in seconds] for first in firsts]
    if len({way for row in rows for way in row}) == 1:
        return None
    # Ask first what is likeliest to settle it: the call that matters when the other is played in the usual way.
    if len(set(rows[0])) > 1 and len({row[0] for row in rows}) == 1:
        return Question("replacement", answers[1])
    return Question("withdrawn", answers[0])
