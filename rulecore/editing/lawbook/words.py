"""A sentence as a row of symbols, and how a run of them is found."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cache, lru_cache
from itertools import accumulate

from rulecore.editing.lawbook import lexicon
from rulecore.editing.wording.numbers import written
from rulecore.editing.wording.patterns import compiled

UNKNOWN, LIMITING = "unknown", "limiting"

_SMALL = r"(?:\((?:[a-h]|[ivx]+)\))"
_TOKEN = re.compile(
    rf"(?P<number>\d\d(?:\.?[A-H](?![a-z]{{2}})(?:\.?\d)?{_SMALL}*)?\b{_SMALL}*"
    rf"|(?<![\w'])(?:[A-H]\.?\d\b|[B-H]\b|A(?= (?:or|and|applies|does|above|below|to|through)\b|[,.;:)]|$)|\d\b)"
    rf"{_SMALL}*|{_SMALL}+)"
    r"|(?P<word>[^\W\d_]+(?:'t\b)?)(?P<owns>'[sS]?(?!\w))?|(?P<mark>[,;:()]| - )|[^\s\"'.?*/¶-]"
)
_MARKS = {",": "comma", " - ": "comma", ";": "semicolon", ":": "colon", "(": "open", ")": "close"}
# These laws only say what a term means, so a change to such a number changes no ruling.
_SIGNPOST = re.compile(r"19|23A|29|30C")
_POINTS_TO = re.compile(r"(?:\((?:see )?|inadmissible (?:under|within|by) )Law $")
_SKIPPED_IN_A_PHRASE = ("a", "an", "the")
_SEATS = ("partner", "rho", "lho", "opponent")


@dataclass(frozen=True)
class Word:
    symbol: str
    start: int
    end: int
    values: tuple[str, ...] = ()  # The seats, kinds of call or numbers that it names.


@dataclass(frozen=True)
class Found:
    """A run of words that fits a pattern, and the words of its named parts."""

    place: int
    words: Sequence[Word]
    parts: dict[str, Sequence[Word]]

    def __getitem__(self, part: str) -> Sequence[Word]:
        return self.parts.get(part, ())

    @property
    def symbols(self) -> list[str]:
        return [word.symbol for word in self.words]

    def values(self, symbol: str) -> tuple[str, ...]:
        return tuple(value for word in self.words if word.symbol == symbol for value in word.values)


def find(notation: str, words: Sequence[Word], start: int = 0) -> Found | None:
    """The first run that fits, in the notation of `wording.patterns`."""
    line = "".join(f"{word.symbol} " for word in words)
    starts = [0, *accumulate(len(word.symbol) + 1 for word in words)]
    match = _pattern(notation).search(line, starts[start])
    if match is None:
        return None

    def between(span: tuple[int, int]) -> Sequence[Word]:
        return words[starts.index(span[0]) : starts.index(span[1])]

    parts = {name: between(match.span(name)) for name, part in match.groupdict().items() if part}
    return Found(starts.index(match.start()), between(match.span()), parts)


@cache
def _pattern(notation: str) -> re.Pattern[str]:
    return re.compile(rf"(?<!\S)(?=\S)(?:{compiled(notation).pattern})")


def words_of(sentence: str) -> list[Word]:
    """The longest phrase is taken at each place. Idle words are left out."""
    phrases, longest = _phrases()
    tokens = list(_TOKEN.finditer(sentence))
    stems = [stem((token["word"] or "").lower()) for token in tokens]
    words: list[Word] = []
    place = 0
    while place < len(tokens):
        token = tokens[place]
        size, symbols = 1, _lone_symbols(token)
        for length, phrase in _runs(stems[place : place + longest + 2]):
            if phrase in phrases and not (len(phrase) == 1 and (token["word"] or "").lower() in _exact()):
                size, symbols = length, phrases[phrase]
        last = tokens[place + size - 1]
        values = (_number(token[0]),) if token["number"] else ()
        words += (Word(symbol, token.start(), last.end(), values or (symbol,)) for symbol in symbols)
        place += size
        if last["owns"] and symbols[-1:] and symbols[-1] in _SEATS and _ends_a_phrase(sentence[last.end() :]):
            words.append(Word("turn", last.start(), last.end()))  # As in "if it was LHO's".
    return words


def is_label(word: str) -> bool:
    return stem(word.lower()) in _labels()


@lru_cache(maxsize=4096)
def stem(word: str) -> str:
    """A word without its ending, so that "passes", "passed" and "passing" are one."""
    if word in (
        "following",
        "offending",
        "one",
        "repeated",
        "excluding",
        "offenders",
        "remaining",
        "provided",
        "providing",
        "comes",
        "bidding",
    ):
        return word  # These mean something that their stems do not.
    word = re.sub(r"(?<=\w{2})i(?:es|ed)$", "y", word)
    word = re.sub(r"(?<=\w{3})(?:ing|(?<!e)ed|(?<![su])s)$|(?<=^us)(?:ed|ing)$", "", word)
    return re.sub(r"(?<=([dlrt]))\1$", "", re.sub(r"(?<=\w{2})e$", "", word))


def _runs(stems: Sequence[str]) -> Iterator[tuple[int, tuple[str, ...]]]:
    """Each phrase that starts here, and its length. Its articles are optional, as is "his" in "on his left"."""
    phrase: tuple[str, ...] = ()
    for place, each in enumerate(stems):
        if not each:
            return
        owns_a_side = each in ("his", "her", "their", "your") and stems[place + 1 : place + 2] in (["left"], ["right"])
        is_skipped = each in map(stem, _SKIPPED_IN_A_PHRASE) and phrase[-1:] not in (("that",), ("repeated",))
        if not (place and (is_skipped or owns_a_side)):
            phrase += (each,)
            yield place + 1, phrase


def _lone_symbols(token: re.Match[str]) -> tuple[str, ...]:
    if token["number"]:
        if _SIGNPOST.match(token[0]) or (token[0] == "36" and _POINTS_TO.search(token.string, 0, token.start())):
            return ("signpost",)
        return ("law",) if re.match(r"\d\d", token[0]) else ("part",)
    if token["mark"]:
        return (_MARKS[token[0]],)
    return _exact().get((token["word"] or "").lower(), (UNKNOWN,))


def _number(typed: str) -> str:
    return typed if typed[0] == "(" or not re.search("[A-H]", typed) else written(typed)


def _ends_a_phrase(rest: str) -> bool:
    return bool(re.match(r"(?: own)?(?:[,;:.?)]|$| (?:and|but|when|if|where|with|without|before|after|place)\b)", rest))


def _unlisted() -> dict[str, tuple[str, ...]]:
    return dict.fromkeys(lexicon.IDLE.split(), ()) | dict.fromkeys(lexicon.LIMITING.split(), (LIMITING,))


@cache
def _exact() -> dict[str, tuple[str, ...]]:
    """Single words as they are listed. One that is spelled so is not taken for another with its stem."""
    listed = ((phrase, symbols) for symbols, phrases in lexicon.MEANINGS.items() for phrase in phrases.split("|"))
    return _unlisted() | {phrase: tuple(symbols.split()) for phrase, symbols in listed if " " not in phrase}


@cache
def _phrases() -> tuple[dict[tuple[str, ...], tuple[str, ...]], int]:
    phrases: dict[tuple[str, ...], tuple[str, ...]] = {(stem(word),): symbols for word, symbols in _unlisted().items()}
    for symbols, listed in lexicon.MEANINGS.items():
        for first, *rest in map(str.split, listed.split("|")):
            kept = (first, *(word for word in rest if word not in _SKIPPED_IN_A_PHRASE))
            phrases[tuple(map(stem, kept))] = tuple(symbols.split())
    return phrases, max(map(len, phrases))


@cache
def _labels() -> frozenset[str]:
    return frozenset(map(stem, lexicon.LABELS.split()))
