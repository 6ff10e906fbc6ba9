"""Sentences that serve both for what holds now and for what may come."""

from collections.abc import Iterator

from rulecore.engine.edition import Branch, Edition
from rulecore.engine.unsettled import POINTS
from rulecore.seats import Seat
from rulecore.words.phrases import Sentence


def free(offender: Seat, branch: Branch) -> Sentence:
    return Sentence(f"{offender.word} may make any legal call in turn.", branch.source("next"), "freedom")


def score_reminder(edition: Edition, offender: Seat, branch: Branch) -> Iterator[Sentence]:
    if score := branch.effects.get("score"):
        opponents = "East-West" if offender.opposes(Seat.EAST) else "North-South"
        grounds = {
            "assisted": f"the infraction could well have changed the result, and {opponents} were damaged",
            "foreseeable": f"{offender.word} could have known that this might damage {opponents}, and gained by it",
            "informed": f"{offender.word}'s withdrawn call told that side something, and {opponents} were damaged",
        }
        text = f"After the play, adjust the score if {grounds[score]}."
        yield Sentence(text, edition.score_clause(branch), "reminder")


def unsettled(key: str, clause: str) -> Sentence:
    point = POINTS[key]
    text = f"Unsettled: {point.point[0].lower()}{point.point[1:]}. {point.ruling} {point.reason}"
    return Sentence(text, clause, "unsettled")
