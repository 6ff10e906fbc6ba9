"""The remarks that are known to be harmless: alerts, descriptions of a hand, and the like. Any other is a warning."""

import re
from collections.abc import Collection
from functools import cache

from rulecore.calls import CALLS, DOUBLE, PASS, REDOUBLE, Call
from rulecore.reading import spellings
from rulecore.reading.notation import END, LETTERS, Notation, notation
from rulecore.reading.vocabulary import Kind

LONGEST = 2000  # No harmless remark has more characters.


def is_harmless(remark: str, own_calls: Collection[Call]) -> bool:
    """Whether every word is known, and one of them describes a hand. A call may be an opponent's, so it must be
    among `own_calls`, or only be spoken of.
    """
    declared = notation()
    describes = False
    for piece in _pieces(declared).finditer(declared.fold(remark[: LONGEST + 1])):
        call = _call(piece, declared)
        if piece["other"] or (call and CALLS[call] not in own_calls):
            return False
        describes = describes or bool(piece["description"] or piece["bid"])
    return describes and len(remark) <= LONGEST


def _call(piece: re.Match[str], declared: Notation) -> str | None:
    if piece["bid"]:
        return piece["bid"][0] + declared.suits.get(piece["bid"][1:], "NT")
    return str(declared.phrases[declared.key(piece["call"])][1].code) if piece["call"] else None


@cache
def _pieces(declared: Notation) -> re.Pattern[str]:
    pattern, phrases = declared.pattern, spellings.PHRASES
    letters = "".join(name for name in declared.suits if len(name) == 1)
    no_trump = pattern(spellings.NO_TRUMP)
    bid = f"[1-9](?: ?{no_trump}|[n{letters}](?![{LETTERS}]))"
    calls = pattern(*(phrases[Kind.CALL, call] for call in (PASS, DOUBLE, REDOUBLE)))
    small, held = pattern(spellings.SMALL_WORDS), pattern(spellings.CARDS_HELD)
    words = pattern(
        spellings.HARMLESS, spellings.VULNERABLE, phrases[Kind.NOTE, True], phrases[Kind.ALERT, "!"]
    ).removesuffix(END)
    suit = pattern(spellings.NO_TRUMP, *spellings.SUITS.values()).removesuffix(END)
    # "14 cards" and "penalty card" describe no hand.
    quantity = rf"(?:[0-9]++(?:[-+=/][0-9]*+)++|[0-9](?![0-9]))(?:[ -]?{held})?|[0-9]{{4}}(?<![0-9]0..)(?<!19..)"
    return re.compile(
        rf"{pattern(spellings.SPEAKS_OF)} ++{bid}|(?P<bid>{bid})"
        rf"|(?P<description>{quantity}|[♠♥♦♣]|(?:{words}|{suit})(?![{LETTERS}])(?:[0-9]{END})?)"
        rf"|{small}(?:[ -]{held})?|[0-9]++{END}|(?P<call>{calls})|(?P<other>[^\s!-/:-@\[-`{{-~≤≥])"
    )
