"""Ten questions for a class, named by a code such as "3-48213": a version, then a seed.

Codes are stored in links, so a version's slots, its cards and its use of chance never change.
"""

import re
from typing import Any

from rulecore.errors import InputError, quoted
from site_assets.practice.chance import Chance
from site_assets.practice.deck import VERSIONS
from site_assets.practice.questions import question

# Each question's topics, and the clauses that it may be set on: any, if none is named. The narrowest come first.
_OUT_OF_TURN = (("duty", "30A 30B1(b)(ii) 31A2(b) 32A2(b)"), ("duty", "31A1 31A2 32A1 32A2"))
_OTHER_TOPICS = tuple((topic, "") for topic in ("stands", "turn", "treatment", "lead", "accept", "information"))
_SLOTS = {
    1: (*_OUT_OF_TURN, ("duty", "36B2 36B4 37A 37B"), *_OTHER_TOPICS, ("duty", "")),
    2: (
        *_OUT_OF_TURN,
        ("duty", "27B1(a) 27B1(b) 27B2 27B3 27B4 27C"),
        ("duty", "36B2 36B4 37A 37B 38B"),
        *_OTHER_TOPICS,
    ),
    3: (
        *_OUT_OF_TURN,
        ("duty", "27B1(a) 27B1(b) 27B2 27B3 27B4 27C 36B2 36B4 37A 37B 38B"),
        ("duty", "24A 24B 24C"),
        *((topics, "") for topics in ("fate play suit", "stands turn", "treatment", "lead", "accept", "information")),
    ),
}


def code_for(seed: int) -> str:
    return f"{max(VERSIONS)}-{seed}"


def class_set(code: str) -> list[dict[str, Any]]:
    """No two of the questions are on the same clause."""
    version, seed = _parse(code)
    chance = Chance(seed)
    questions: list[dict[str, Any]] = []
    for topics, clauses in _SLOTS[version]:
        used = {asked["clause"] for asked in questions}
        cards = [card for card in VERSIONS[version] if card.topic in topics.split() and card.clause not in used]
        card = chance.pick([card for card in cards if card.clause in clauses.split() or not clauses])
        questions.append(question(card, chance.number()))
    return chance.shuffled(questions)


def _parse(code: str) -> tuple[int, int]:
    match = re.fullmatch(r"([0-9]{1,3})-([0-9]{1,15})", code.strip())
    if match is None:
        raise InputError(f"{quoted(code)} is not the code of a set of questions. A code looks like {code_for(48213)}.")
    if int(match[1]) not in VERSIONS:
        raise InputError(f"This release of the guide does not know set {match[0]}. Check the code, or reload online.")
    return int(match[1]), int(match[2])
