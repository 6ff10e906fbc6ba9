"""Points on which the Laws give no answer: how we rule, and why it is open. These readings are not official."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Point:
    point: str
    ruling: str
    reason: str


_NO_RULING = "No ruling. The director decides from the facts and the laws in play."

POINTS = {
    "opponents-artificial": Point(
        "A pass of an opponent's artificial call",
        "Law 30 applies, as to a natural pass.",
        "Law 30C speaks of “an” artificial call, but Law 31 speaks of partner's.",
    ),
    "third-pass": Point(
        "The pass out of rotation is itself the third pass",
        "It is cancelled at once, with any pass over it. If the next player has already bid, the auction goes on.",
        "The Commentary's example 14 implies that no choice is offered, but example 15 lets the next player accept.",
    ),
    "two-skipped": Point(
        "Two players were skipped before three passes",
        "The turn goes back to the first of them.",
        "The law speaks of only one player who missed a turn.",
    ),
    "comparable-change": Point(
        "A change of call where the two calls are comparable",
        "There is no lead restriction, but the withdrawn call stays unauthorized information.",
        "Law 26A lifts Law 16C after a comparable call, but Law 25B3 applies it.",
    ),
    "ended-early": Point(
        "The auction ends before the offender's turn",
        "It is over and any duty lapses. Lead restrictions apply if the offender defends.",
        "The Laws assume that the offender gets another turn.",
    ),
    "not-repeated": Point(
        "The offender must repeat the call, but makes another",
        "Tell the offender to repeat it. The other call is unauthorized information.",
        "Law 37 covers only a duty to pass.",
    ),
    "repeat-insufficient": Point(
        "The bid that must be repeated is insufficient",
        "The offender repeats it, and Law 27 then applies afresh.",
        "Law 31A1 says what follows only if the bid is legal. This reading follows opinion on directors' forums.",
    ),
    "enforced-pass-lead": Point(
        "The lead after a repeated pass that was not an opening pass",
        "There is no lead restriction.",
        "The Commentary says so only of an opening pass.",
    ),
    "double-timing": Point(
        "An inadmissible double that would be legal at the offender's turn",
        "It is judged as things stood when it was made.",
        "Law 36B4 implies this, but does not say it.",
    ),
    "cancelled-call": Point(
        "Whether a player whose only call was cancelled “has called”",
        "A cancelled call does not count.",
        "The Laws do not say.",
    ),
    "skipped-pass": Point(
        "An enforced pass that is skipped",
        "It counts as made.",
        "Law 28A implies this, but does not say it.",
    ),
    "both-call": Point(
        "The call is accepted, and the player whose turn it was then calls too",
        "The acceptance stands, and the later call is judged on its own.",
        "Laws 28B and 29A both seem to fit, and directors disagree.",
    ),
    "partner-first": Point(
        "The offender's partner calls before the ruling", _NO_RULING, "Law 28B covers only an opponent."
    ),
    "second-offence": Point(
        "A second call out of rotation before the first offender's turn",
        _NO_RULING,
        "The Laws do not say how the two rectifications combine.",
    ),
    "forbidden-double": Point(
        "Partner doubles or redoubles when forbidden to",
        _NO_RULING,
        "Law 37 covers only a duty to pass, and Law 36 only a double that Law 19 forbids.",
    ),
    "tangle": Point(
        "One irregularity cuts across the ruling on another",
        _NO_RULING,
        "The Laws do not say which rectification gives way.",
    ),
}
