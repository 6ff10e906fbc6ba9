"""The remarks that are known to be harmless: alerts, descriptions of a hand, and the like. Any other is a warning."""

import re
from collections.abc import Collection
from functools import cache

from rulecore.calls import CALLS, DOUBLE, PASS, REDOUBLE, Call
from rulecore.reading import spellings
from rulecore.reading.notation import END, LETTERS, Notation, any_of, notation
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
        if piece["other"] or piece["card"] or (call and CALLS[call] not in own_calls):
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
    bid = f"[1-9](?: ?{pattern(spellings.NO_TRUMP)}|[n{letters}](?![{LETTERS}]))"
    call = pattern(*(phrases[Kind.CALL, call] for call in (PASS, DOUBLE, REDOUBLE)))
    small, held = pattern(spellings.SMALL_WORDS), pattern(spellings.CARDS_HELD)
    words = pattern(spellings.HARMLESS, spellings.VULNERABLE, phrases[Kind.NOTE, True], phrases[Kind.ALERT, "!"])
    suit, rank = f"(?:[♠♥♦♣]|{any_of(declared.suits)}(?![{LETTERS}]))", pattern(*spellings.RANKS.values())
    honour = any_of(name for name in declared.ranks if len(name) > 2) + END
    card = rf"{honour} (?:\w\w )?{suit}|{suit}(?:{rank}|[2-9]{END}(?![-+])| {honour})"  # It may have been exposed.
    length = rf"[0-9]++(?:[-+=/][0-9]*+)++(?:[ -]?{held})?|[0-9](?:[ -]?{held}|{END})"  # But not "14 cards".
    points_or_shape = f"(?:1[0-9]|2[0-4]|(?!19|20)[0-9]{{4}}){END}"
    return re.compile(
        rf"{pattern(spellings.SPEAKS_OF)} ++{bid}|(?P<bid>{bid})|(?P<card>{card})"
        rf"|(?P<description>{length}|{points_or_shape}|{words}|{pattern(spellings.NO_TRUMP)}|{suit})"
        rf"|{small}(?:[ -]{held})?|[0-9]++|(?P<call>{call})|(?P<other>[^\s!-/:-@\[-`{{-~≤≥])"
    )
