"""Reducing a sentence to plain words, so that harmless differences are gone before any phrase is looked for.

Case, punctuation, articles, possessives, tense and the gender of pronouns are dropped, and each set of synonyms becomes
one word. A clause number becomes a word that starts with "#".
"""

import re
from collections.abc import Container
from dataclasses import dataclass

from rulecore.editing.wording.numbers import TAIL, written


@dataclass(frozen=True)
class Token:
    word: str
    start: int
    end: int


_TOKEN = re.compile(
    rf"(?P<number>\d+(?:(?:\.| (?=[b-h]\b|a(?:\d|[).,]| appl| may| do))|)[a-h](?![a-z]){TAIL})?"
    rf"|\b[a-h](?=\d){TAIL}|(?<=or )\([a-h]\)|\b[b-h]\b|\ba(?= applies| does not| above| below|[.)]|$))"
    r"|(?!law\d)[^\W\d_]+(?:-[^\W\d_]+)*(?:'[a-z]*)?|law|[&<>=%+~≠]",
    re.IGNORECASE,
)
_SYNONYMS = {
    "": "a|an|the|hereby|own",
    "he": "she|they|he or she|he she|he he|he or he",
    "his": "her|their|his or her|his her|his his|his or his|that player his",
    "has": "have|had|having",
    "is": "are|was|were|be|been|has is|being|will is",
    "does": "do|did",
    "does not": "doesn't|don't|didn't",
    "has not": "hasn't|haven't|hadn't|not has",
    "is not": "isn't|wasn't|aren't|has not is|is never",
    "if": "while|when|where|provided|provided that|providing|so long as|as long as|in event that|only if|only when",
    "unless": "except if",
    "except that": "save that",
    "must": "shall|has to|is required to|is obliged to|is bound to|is compelled to|is required by law to|will must",
    "must not": "mustn't",
    "may": "can|is free to|is allowed to|is permitted to|is entitled to|might|may elect to|may choose to",
    "may not": "may neither|must neither|must not|must never|may never|cannot|can't|is not allowed to|is not "
    "permitted to|is forbidden to",
    "need not": "needn't|does not must|is not required to|is not obliged to|does not need to",
    "lho": "left hand opponent|lefthand opponent|opponent on his left|opponent to his left|opponent on offender left"
    "|opponent next in rotation|offender lho|lhos|offenders lho|his lho|lho of offender",
    "rho": "right hand opponent|righthand opponent|opponent on his right|opponent to his right"
    "|opponent on offender right|offender rho|rhos|offenders rho|his rho|rho of offender",
    "partner": "offender partner|offenders partner|his partner|partner of offender",
    "offender": "offending player",
    "partner turn": "partners turn|turn of partner",
    "partner or": "partners or",
    "partner artificial": "partners artificial",
    "lho turn": "turn of lho",
    "rho turn": "turn of rho",
    "turn": "turn to call",
    "oor": "out of rotation|out of turn",
    "law": "laws|clause|provisions of law|provisions in law",
    "apply": "applies|is applicable|is applied",
    "does not apply": "must not apply|may not apply at all|will not apply|is not applicable|is not applied",
    "cancelled": "canceled|withdrawn",
    "unauthorized": "unauthorised",
    "rectification": "rectifications|penalty",
    "restriction": "restrictions|penalties",
    "and": "&",
    "or": "and or|nor",
    "pass": "passes|passed",
    "bid": "bids",
    "double": "doubles|doubled",
    "redouble": "redoubles|redoubled",
    "call": "calls|called",
    "make": "makes|made",
    "is make": "occurs|occurred",
    "damage": "damages|damaged",
    "director": "tournament director|td",
    "counts": "count",
    "subsequent": "succeeding|ensuing",
    "repeat": "repeats|repeated",
    "stand": "stands",
    "change": "changes",
    "rest": "remainder|duration|balance",
    "previously": "already|yet",
    "treated": "regarded|considered|deemed|handled",
}
_MEANING = {tuple(phrase.split()): word for word, phrases in _SYNONYMS.items() for phrase in phrases.split("|")}
_LONGEST = max(map(len, _MEANING))
SYNONYM_WORDS = frozenset(word for phrase in _MEANING for word in phrase)


def tokens(sentence: str, known: Container[str]) -> list[Token]:
    """The plain words of a sentence. A hyphen is closed up where that makes a known word."""
    found: list[Token] = []
    for match in _TOKEN.finditer(sentence):
        word = re.sub(r"'s?$", "", match[0].lower())
        if match["number"]:
            words = ["#" + (word if word[0] == "(" else written(word))]
        else:
            words = _unhyphenated(word.split("-"), known)
        found += (Token(word, match.start(), match.end()) for word in words)
    while (plainer := _replaced(found)) != found:
        found = plainer
    return found


def _unhyphenated(parts: list[str], known: Container[str]) -> list[str]:
    words: list[str] = []
    while parts:
        size = next((size for size in range(min(len(parts), 4), 1, -1) if "".join(parts[:size]) in known), 1)
        words.append("".join(parts[:size]))
        parts = parts[size:]
    return words


def _replaced(found: list[Token]) -> list[Token]:
    """One round of synonyms, the longest first at each place."""
    plainer: list[Token] = []
    place = 0
    while place < len(found):
        words = tuple(token.word for token in found[place : place + _LONGEST])
        size = next((size for size in range(len(words), 0, -1) if words[:size] in _MEANING), 0)
        meaning = _MEANING[words[:size]].split() if size else words[:1]
        size = max(size, 1)
        plainer += (Token(word, found[place].start, found[place + size - 1].end) for word in meaning)
        place += size
    return plainer
