"""The auctions that questions are set on, under the clause that each one teaches.

North deals each, until `situations.deal` turns the table. {m} is either minor and {M} either major; {M}s is its name.
An auction states every judgement, but no answer. After it come the topics that may be asked: see `questions.TOPICS`.

Class links pick from these cards by position, so a released version never changes. New cards go in a new version.
"""

from collections.abc import Mapping
from dataclasses import dataclass


@dataclass(frozen=True)
class Card:
    clause: str
    auction: str
    topic: str


_FIRST = {
    "17D3": {
        "N 1NT, S P not artificial accepted, W P, N P": "turn information",
        "N 1{M}, E P, S 2{M}, W P, E P not artificial accepted, S P": "turn",
    },
    "25A1": {
        "N 1H, N 1S correcting a slip": "stands information accept",
        "N 1NT, E P, S 2NT, S 3NT correcting a slip": "stands information",
    },
    "25A6": {
        "N 1C, E 1{M}, N 1D correcting a slip LHO withdraws": "information",
        "N 1H, E 2{m}, N 1S correcting a slip LHO withdraws": "information turn",
    },
    "25B1": {
        "N 1{m}, N 1NT not correcting a slip accepted": "stands information",
        "N 1{M}, E P, S 2{M}, S 3{M} not correcting a slip accepted": "stands information",
    },
    "25B2": {
        "N 1{m}, N 1{M} not correcting a slip refused": "stands information duty",
        "N 1NT, E P, S 2NT, S 3NT not correcting a slip refused": "stands information",
    },
    "26A": {
        "N 1{M}, E X, S X specified no suit, S XX comparable, W 2{m}, N P, E 3{m}, S P, W P, N P": "lead",
    },
    "26B": {
        "E 1{m} refused specified no suit, N 1NT, E P not comparable, S 3NT, W P, N P, E P": "lead",
        "E 1NT refused specified {M}, N 1{m}, E 1{M} not comparable, S 1NT, W P, N P, E P": "lead",
        "S P not artificial refused specified {M}, N 1{m}, E P, S 1{M} not comparable, W 1NT, N P, E P, S P": "lead",
        "N 1{M}, E P, W X refused specified {m}, S 2{M}, W 3{m} not comparable, N 3{M}, E P, S P, W P": "lead",
        "W 1{M} refused specified no suit, N 1NT, E P, S 3NT, W P not comparable, N P, E P": "lead",
    },
    "28A": {
        "E P not artificial refused, N 1{m}, S 1{M}": "accept turn",
        "E 1NT refused, N 1{M}, E P not comparable, S 2{M}, N 4{M}": "accept turn",
    },
    "28B": {
        "E 1{M} opponent took own turn, N 1{m}": "stands duty information",
        "W 1{m} opponent took own turn, N 1{M}": "stands duty information",
        "E 1{M} opponent took own turn specified no suit, N 1NT, E P, S 3NT, W P, N P, E P": "lead",
    },
    "29A": {
        "E 1{M}": "accept",
        "W 1NT": "accept",
        "N 1{m}, W 1{M}": "accept",
        "N 1{m}, E 1{M}, W P not artificial": "accept",
        "N 1{M}, W X": "accept",
        "S 1NT accepted": "turn duty information",
        "N 1{m}, S 1{M} accepted": "turn duty",
        "N 1{M}, W X accepted": "turn information",
        "E 1{m} accepted specified {m}, S 1{M}, W P, N 2{M}, E P, S P, W P": "lead",
    },
    "29B": {
        "E 1{M} refused": "turn",
        "N 1{m}, W 1{M} refused": "turn",
        "N 1{m}, E 1{M}, W P not artificial refused": "turn",
        "N 1{M}, W X refused": "turn",
    },
    "30A": {
        "E P not artificial refused": "duty",
        "N 1{m}, E 1{M}, W P not artificial refused": "duty",
        "E P not artificial refused, N 1{M}, E P": "duty information",
    },
    "30B1": {
        "S P not artificial refused": "duty information",
        "W P not artificial refused": "duty treatment",
        "N 1{m}, W P not artificial refused": "duty information",
    },
    "30B1(b)(i)": {
        "S P not artificial refused, N 1{M}, E P, S 2{M} comparable": "duty information",
        "S P not artificial refused, N 1{M}, E P, S 1NT comparable": "duty",
        "S P not artificial refused specified {M}, N 1{M}, E P, S 2{M} comparable, W 3{m}, N P, E P, S P": "lead",
    },
    "30B1(b)(ii)": {
        "S P not artificial refused, N 1{m}, E P, S 1{M} not comparable": "duty information",
        "W P not artificial refused, N P, E 1{m}, S P, W 1{M} not comparable": "duty",
    },
    "30B2": {
        "N 1{m}, N P not artificial not correcting a slip refused": "treatment",
        "N 1{m}, N P not artificial not correcting a slip": "accept",
        "N 1{M}, E P, S 2{M}, S P not artificial not correcting a slip refused": "treatment",
    },
    "30C": {
        "N 1{m}, E X, W P artificial refused": "treatment",
        "N 2D, S P artificial refused": "treatment",
        "N 1{M}, E X, W P artificial refused, S 2{m}": "duty",
    },
    "31A": {
        "E 1{M} refused": "duty information",
        "N 1{m}, S 1{M} refused": "duty",
    },
    "31A1": {
        "E 1{M} refused, N P": "duty",
        "N 1NT, S 3NT refused, E P": "duty",
        "E 1NT refused, N P, E 1NT": "duty information",
        "E 1{m} refused specified {m}, N P, E 1{m}, S 1{M}, W P, N 2{M}, E P, S P, W P": "lead",
    },
    "31A2": {
        "E 1{M} refused, N 1NT": "duty",
        "N 1{m}, S 1{M} refused, E X": "duty",
        "N 1{M}, E X, W 2{m} refused, S XX": "duty",
    },
    "31A2(a)": {
        "E 1H refused, N 1S, E 2H comparable": "duty information",
        "E 1NT refused, N 1{M}, E 1NT comparable": "duty information",
        "S 1{M} refused, N 1{M}, E P, S 2NT comparable": "duty",
        "E 1{m} refused specified {m}, N 1{M}, E 2{m} comparable, S 2{M}, W P, N P, E P": "lead",
    },
    "31A2(b)": {
        "E 1{m} refused, N 1{M}, E X not comparable": "duty information",
        "E 2{M} refused, N 1NT, E P not comparable": "duty",
        "S 1NT refused, N 1{m}, E P, S 1{M} not comparable": "duty information",
        "E 1NT refused, N 1{m}, E 1{M} not comparable, S 2{m}, W P": "duty information",
    },
    "31B": {
        "S 1{M} refused": "duty information",
        "W 1NT refused": "duty treatment",
        "N 1{m}, W 1{M} refused": "duty",
    },
    "31C": {
        "N 1{m}, N 1NT not correcting a slip refused": "treatment",
        "N 1{m}, N 1NT not correcting a slip": "accept",
        "N 1{M}, E P, S 2{M}, S 4{M} not correcting a slip refused": "treatment",
    },
    "32A": {
        "N 1{M}, E P, W X refused": "duty information",
        "N 1{m}, E X, S P, N XX refused": "duty",
    },
    "32A1": {
        "N 1{M}, E P, W X refused, S P": "duty",
        "N 1{m}, E X, S P, N XX refused, W P": "duty",
        "N 1{m}, E P, W X refused, S P, W X": "information",
    },
    "32A2": {
        "N 1{m}, E P, W X refused, S 1{M}": "duty",
        "N 1{m}, E 1{M}, S P, N X refused, W 2{M}": "duty",
    },
    "32A2(a)": {
        "N 1{M}, E P, W X refused, S 2{M}, W X comparable": "duty information",
        "N 1{m}, E 1{M}, S P, N X refused, W 2{M}, N X comparable": "duty",
    },
    "32A2(b)": {
        "N 1{M}, E P, W X refused, S 2{M}, W 3{m} not comparable": "duty information",
        "N 1{M}, E P, W X refused, S 4{M}, W P not comparable": "duty",
    },
    "32B": {
        "N 1{M}, W X refused": "duty information",
        "N 3{m}, W X refused": "duty treatment",
    },
    "32C": {
        "N 1{M}, E P, E X not correcting a slip refused": "treatment",
        "N 1{M}, E P, E X not correcting a slip": "accept",
        "N 1{m}, E 1{M}, E X not correcting a slip refused": "treatment",
    },
    "36A": {
        "N 1{M}, E X, S X, W 2{m} before ruling": "stands turn duty",
        "N 1{m}, E 1{M}, S XX, W 2{M} before ruling": "stands duty",
    },
    "36B2": {
        "N 1{M}, E X, S X": "accept duty",
        "N 1{m}, E 1{M}, S XX": "accept duty",
        "N 1{M}, E X, S X, S XX comparable": "duty",
    },
    "36B4": {
        "W X": "accept duty treatment",
        "N 1{m}, S X": "accept duty treatment turn",
    },
    "37A": {
        "E P not artificial refused, N 1{m}, E 1{M}, S 1NT before ruling": "stands duty",
        "N 1{M}, E X, S X, S XX, W 2{m}, N 2{M}, E 3{m} before ruling": "stands duty",
    },
    "37B": {
        "E P not artificial refused, N 1{m}, E 1{M}": "accept duty",
        "E 1{m} refused, N 1{M}, E X not comparable, S 2{M}, W 3{m}": "accept duty",
    },
}

_SECOND = {
    "21B1(a)": {
        "N 1NT, E 2{m}, S 2{M}, S X misinformed": "stands information accept",
        "N 1{M}, E 3{m}, S P, S 3{M} misinformed": "stands duty",
    },
    "21B2": {
        "N 1NT, E 2{m}, S P, W 2{M}, S X misinformed LHO withdraws": "information turn",
    },
    "27A1": {
        "N 1{M}, E 1{m}": "accept",
        "N 2S, E 1H refused, E 2H": "accept",
        "N 1NT, E 1{M} accepted": "duty information",
    },
    "27B": {
        "N 1{M}, E 1{m} refused": "information",
        "N 1NT, E 2S, S 2{m} refused": "information",
    },
    "27B1(a)": {
        "N 1{M}, E 1{m} refused, E 2{m} same denomination": "duty information",
        "N 1{m}, E 2S, S 1H refused, S 3H same denomination": "duty",
        "N 1NT, E 1{M} refused specified {M}, E 2{M} same denomination, S 3NT, W P, N P, E P": "lead",
    },
    "27B1(b)": {
        "N 1{m}, E 1S, S 1H refused, S X comparable": "duty information",
    },
    "27B2": {
        "N 1NT, E 1{M} refused, E P not comparable": "duty information",
        "N 1{M}, E 1{m} refused, E 3{m} not same denomination not comparable": "duty",
        "N 1NT, E 1{M} refused specified no suit, E P not comparable, S 3NT, W P, N P, E P": "lead",
    },
    "27B3": {
        "N 1{M}, E 1{m} refused, E X not comparable": "duty",
        "N 1{M}, E 1{m} refused, E X not comparable, E 2{m}": "duty",
    },
    "27B4": {
        "N 2NT, E 1{M} refused, E 2{M} refused": "duty information",
    },
    "27C": {
        "N 1{M}, E 1{m} accepted, E 2{m} before ruling": "stands",
        "N 1NT, E 1{M} refused, E P before ruling not comparable": "duty",
    },
    "31A": {
        "N 1{M}, S 1{m} refused": "treatment",
    },
    "38B": {
        "N 2NT, E P, S 7NT, W 8{m}": "accept duty",
        "N 2NT, E P, S 7NT, W 8{m}, N X before ruling": "stands duty",
    },
    "38D": {
        "N 2NT, E P, S 7NT, W 8{m} specified no suit, W P, N P, E P": "lead",
        "N 2NT, E P, S 7NT, W 8{m} specified no suit, N X before ruling, W P, N P, E P": "lead",
    },
    "39B": {
        "N 1NT, E P, S P, W P, E P specified no suit": "lead",
        "N 1NT, E P, S P, W P, E 2{M} specified no suit, S P before ruling": "lead",
    },
    "39C": {
        "N 1NT, E P, S P, W P, E 2{M} specified no suit": "lead accept",
        "N 1{m}, E 1{M}, S 1NT, W P, N P, E P, W X specified no suit": "lead",
    },
}

_IN_3NT = "N 1NT, E P, S 3NT, W P, N P, E P"
_THIRD = {
    "16D2": {
        "E shows {M}A": "duty",
    },
    "24A": {
        "N 1{M}, E shows {m}4": "duty information",
        "N 1{m}, E P, N shows {M}9": "duty",
    },
    "24B": {
        "N 1{M}, E shows {m}K": "duty information",
        "N 1{m}, W shows {M}T": "duty",
        "N 1NT, E P, S 3NT, W P, E leads {M}4": "duty",
    },
    "24C": {
        "N 1{M}, E shows {m}3 {m}2": "duty",
        "N 1NT, E P, S shows {M}5 {m}6": "duty information",
    },
    "24D": {
        "N 1NT, E P, S shows {M}K, S 3NT, W P, N P, E P": "fate",
        "N 1NT, E P, N shows {m}5, S 3NT, W P, N P, E P": "fate",
    },
    "24E": {
        "N 1NT, W shows {m}4, E P, S 3NT, W P, N P, E P": "fate suit",
        "N 1NT, W shows {M}Q, E P, S 3NT, W P, N P, E P": "fate suit",
        "N 1NT, E P, S 3NT, W leads {M}4, W P, N P, E P": "fate suit",
    },
    "33": {
        "N 1{m}, E 1{M} simultaneous": "stands accept",
        "N 1{M}, E 1{m} simultaneous refused": "treatment",
        "N 1{m}, S 1{M} simultaneous": "accept",
    },
    "47E1": {
        _IN_3NT + ", W leads {M}K told to lead": "accept fate",
    },
    "48A": {
        _IN_3NT + ", N shows {M}K": "fate",
    },
    "49": {
        _IN_3NT + ", W shows {M}J": "fate suit",
    },
    "50C": {
        _IN_3NT + ", W shows {m}8": "fate suit",
    },
    "50D1": {
        _IN_3NT + ", W shows {m}T": "fate suit",
    },
    "50D2(a)": {
        _IN_3NT + ", W leads {M}K suit required": "fate information",
        _IN_3NT + ", W leads {m}Q suit forbidden": "fate information",
    },
    "50D2(b)": {
        _IN_3NT + ", W leads {M}4 lead free": "fate",
    },
    "51B1": {
        _IN_3NT + ", W shows {M}K {M}4 {M}s required": "fate",
    },
    "51B2(a)": {
        _IN_3NT + ", W shows {M}K {m}4 {M}s required": "fate",
    },
    "51B2(b)": {
        _IN_3NT + ", W shows {M}7 {m}Q {m}s forbidden": "fate",
    },
    "51B2(c)": {
        _IN_3NT + ", W shows {M}7 {m}4 no suit chosen": "fate",
    },
    "54": {
        _IN_3NT + ", W leads {M}Q": "accept",
    },
    "54A": {
        _IN_3NT + ", W leads {M}Q declarer is dummy": "play",
    },
    "54B": {
        _IN_3NT + ", W leads {m}5 accepted": "play",
    },
    "54C": {
        _IN_3NT + ", W leads {M}K dummy seen": "accept fate",
    },
    "54D": {
        _IN_3NT + ", W leads {M}3 refused": "fate suit",
    },
    "54E": {
        _IN_3NT + ", S leads {M}K": "accept fate",
    },
}

# These are for practice alone, until there is another version for them to join.
_IN_NO_CLASS_SET = {
    "52B1": {
        _IN_3NT + ", E shows {M}K, E leads {m}2 accepted": "play",
    },
    "52B2": {
        _IN_3NT + ", E shows {M}K, E leads {m}2 refused": "fate",
    },
}


def _cards(clauses: Mapping[str, Mapping[str, str]]) -> tuple[Card, ...]:
    return tuple(
        Card(clause, auction, topic)
        for clause, auctions in clauses.items()
        for auction, topics in auctions.items()
        for topic in topics.split()
    )


VERSIONS = {1: _cards(_FIRST), 2: _cards(_FIRST) + _cards(_SECOND)}
VERSIONS[3] = VERSIONS[2] + _cards(_THIRD)
DECK = VERSIONS[max(VERSIONS)] + _cards(_IN_NO_CLASS_SET)
