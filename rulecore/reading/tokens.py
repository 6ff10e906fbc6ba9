"""Cut text into tokens, each of which knows its place.

Time is linear: every pattern is tried at one position only, and takes each run of characters whole (`*+`, `++`).
"""

import re
from collections.abc import Callable, Iterable
from dataclasses import dataclass, replace
from functools import cache
from typing import Any

from rulecore.calls import CALLS, PASS
from rulecore.errors import ReadError, quoted
from rulecore.reading.vocabulary import BEGINNINGS, LEVELS, PHRASES, SEATS, SUIT_WORDS, Kind
from rulecore.record import MAX_CALLS

TOO_MANY_CALLS = f"The auction is too long: the limit is {MAX_CALLS:,} calls."


@dataclass(frozen=True, slots=True)
class Token:
    kind: Kind
    value: Any
    source: str
    start: int
    end: int
    bracketed: bool = False

    @property
    def text(self) -> str:
        return self.source[self.start : self.end]

    def error(self, advice: str) -> ReadError:
        return error_at(self.source, self.start, self.end, advice)


def error_at(source: str, start: int, end: int, advice: str) -> ReadError:
    """An error that quotes a piece of the text and says where it is."""
    *earlier_lines, before = source[:start].split("\n")
    place = [f"line {len(earlier_lines) + 1}"] if "\n" in source.strip() else []
    if words := before.split()[-3:]:
        place.append(f"after {quoted(' '.join(words)[-30:])}")
    where = f" ({', '.join(place)})" if place else ""
    return ReadError(f"Cannot read {quoted(source[start:end].strip())}{where}: {advice}.")


def _any_of(words: Iterable[str]) -> str:
    return f"(?:{'|'.join(sorted(words, key=len, reverse=True))})"


_END = "(?![a-z0-9])"
_SEAT = f"({_any_of(SEATS)})(?![a-z])"
_LINK = r"[ \t:=.,;|*\"#-]*+"  # Between a label and its value.
_SUIT = f"(?:[♠♥♦♣]|{_any_of(word for word in SUIT_WORDS if word.isalpha())}{_END})"
_NO_TRUMP = f"(?:no[ -]?trumps?|nts?|n\\.t|n|no(?![ -]*+bid)){_END}"
_SIDES = f"(?:n[/&-]?s|e[/&-]?w|north[/& -]south|east[/& -]west|none|neither|nobody|nil|both|all(?![ -]*+pass)){_END}"
_VULNERABLE = f"vul(?:nerable|nerability|n)?{_END}"
_DEALER = f"(?:dealer|dlr){_END}"
_SUITS = f"(?:{_SUIT}|[shdc]{{2,4}}{_END})"
_NO_SUITS = rf"(?:no suits?{_END}|none{_END}|nothing{_END}|\[\])"
_SOUTH_CALLS = "s(?![a-z])[ :=-]*+(?:[1-9]|p|x|d[ob]|rd|red|no bid|nb|bid)"  # An S that is not spades.
_NEXT_SUIT = f"(?: *+(?:[+&/,]|and )?+ *+(?!{_SOUTH_CALLS}))"


def _bid(match: re.Match[str]) -> Any:
    return CALLS[f"{LEVELS.get(match[1], match[1])}{SUIT_WORDS.get(match[2], 'NT')}"]


def _seat(match: re.Match[str]) -> Any:
    return SEATS[match[1]]


def _suits(match: re.Match[str]) -> Any:
    words = [word for word in re.findall("[a-z]+|[♠♥♦♣]", match[2] or "") if word != "and"]
    suits = (SUIT_WORDS[part] for word in words for part in ([word] if word in SUIT_WORDS else word))
    return match[1], tuple(dict.fromkeys(suits))


# The first pattern that fits is taken. After these come the phrases of the vocabulary.
_FORMS: tuple[tuple[Kind, str, Callable[[re.Match[str]], Any] | None], ...] = (
    (Kind.CALL, f"([1-9]|{_any_of(LEVELS)}) *+!?({_SUIT}|{_NO_TRUMP})(?![0-9x])", _bid),
    (Kind.PASSES, f"([2-4]) passes{_END}", lambda match: int(match[1])),
    (Kind.NOTE, rf"{_SIDES} *+(?:(?:are|is|not|sides?) )?{_VULNERABLE}|{_VULNERABLE}{_LINK}{_SIDES}", None),
    (Kind.NOTE, f"{_SIDES} game{_END}|{_VULNERABLE}: *+-", None),
    (Kind.DEALER, f"(?:{_DEALER}(?: is| was)?|dealt by|d(?=:)){_LINK}{_SEAT}(?: *+/ *+{_SIDES}(?! *+vul))?", _seat),
    (
        Kind.DEALER,
        rf"{_SEAT} *+(?:\({_DEALER}\)|(?:is |was |as )?(?:the )?{_DEALER}|(?:deals|dealt|to deal){_END})",
        _seat,
    ),
    (Kind.DEALER, f"{_SEAT} *+/ *+{_SIDES}(?: *+{_VULNERABLE})?", _seat),
    (Kind.AT_TURN, f"(?:at|on|in) {_SEAT}'s turn{_END}", _seat),
    (Kind.BY, f"(?:by|from) ++{_SEAT}", _seat),
    (Kind.SEAT, f"{_SEAT}(?:'s{_END})?", _seat),
    (
        Kind.BOARD,
        f"(?:board|brd|bd|deal|hand)(?: number| no)?{_LINK}([0-9]{{1,4}}){_END}(?![♠♥♦♣])",
        lambda m: int(m[1]),
    ),
    (Kind.EDITION, f"(?:edition|laws){_LINK}([0-9]{{4}}){_END}", lambda match: match[1]),
    (Kind.EDITION, f"([0-9]{{4}}) ++(?:edition|laws){_END}", lambda match: match[1]),
    (
        Kind.FACT,
        f"(specified|related)(?: to)?[ :=]*+(?:{_NO_SUITS}|({_SUITS}(?:{_NEXT_SUIT}{_SUITS}){{0,3}}))",
        _suits,
    ),
    (Kind.NOTE, r"\{[^{}]*+\}|=[0-9]++=|\$[0-9]++|\[[0-9]\]", None),
    (Kind.NOTE, rf"(?:[0-9]{{1,2}}-(?:[89]|[12][0-9])|[12][0-9]\+)(?: ?(?:hcp|points|pts))?{_END}", None),
    (Kind.SKIP, rf"\^s{_END}", None),
    (Kind.FILLER, rf"\^i{_END}|[\"'`_#]", None),
    (Kind.ALERT, r"[*!]++|\(a\)", None),
    (Kind.UNFINISHED, r"\?++|\.{3,}+|…|\+(?![-=])", None),
    (Kind.OPEN, r"[(\[]", None),
    (Kind.CLOSE, r"[)\]]", None),
    (Kind.GAP, r"-++>?|/++|[,;|]", None),
    (Kind.STOP, r"[\n.:=>]|\+[-=+]++", None),
)
_compiled = cache(re.compile)  # On first use, to keep a phone's start-up short.
_SPACE = re.compile(r"[ \t]*+")
_WORD = re.compile(f"(?: ++|[_-])?([a-z]++(?:'t)?){_END}")
_LIST_NUMBER = re.compile(r"([0-9]{1,4})[.)][ \t]++(?=[^\n])")
_FOOTNOTE = re.compile(r"\*++[ \t:=]*+(?=[^\n])")
_REST_OF_LINE = re.compile(r"[^\n]*+")
_UNKNOWN = re.compile(r"[^\s,;/|()-]*+")
_LOWER = {code: code + 32 for code in range(ord("A"), ord("Z") + 1)}  # Unlike str.lower, it keeps every position.


def tokenize(source: str, start: int = 0, end: int | None = None) -> list[Token]:
    """The tokens of `source[start:end]`, which has been through `characters.plain`."""
    text = source[:end].translate(_LOWER)
    tokens: list[Token] = []
    calls = 0
    listed = 0  # The lines of a numbered list so far.
    starred = False  # Whether a call has had a mark that a footnote could explain.
    at = start
    while (at := _past(_SPACE, text, at)) < len(text):
        begins_line = not tokens or tokens[-1].text == "\n"
        found: tuple[Kind, Any, int] | None
        if begins_line and (number := _LIST_NUMBER.match(text, at)) and int(number[1]) == listed + 1:
            listed += 1
            found = Kind.FILLER, None, number.end()
        elif begins_line and starred and _is_footnote(text, at):
            found = Kind.NOTE, None, _past(_REST_OF_LINE, text, at)
        elif not (found := _token_at(text, at)):
            raise _unknown(source, at)
        token = Token(found[0], found[1], source, at, found[2])
        calls += token.kind in (Kind.CALL, Kind.PASSES, Kind.ALL_PASS)
        if calls > MAX_CALLS:
            raise ReadError(TOO_MANY_CALLS)
        starred = starred or (token.kind is Kind.ALERT and not begins_line and tokens[-1].kind is Kind.CALL)
        tokens += [replace(token, kind=Kind.CALL, value=PASS)] * token.value if token.kind is Kind.PASSES else [token]
        at = token.end
    return tokens


def _past(pattern: re.Pattern[str], text: str, at: int) -> int:
    match = pattern.match(text, at)
    return match.end() if match else at


def _token_at(text: str, at: int) -> tuple[Kind, Any, int] | None:
    for kind, pattern, value in _FORMS:
        if match := _compiled(pattern).match(text, at):
            return kind, value(match) if value else None, match.end()
    longest = None
    words: tuple[str, ...] = ()
    while (match := _WORD.match(text, at)) and (words := (*words, match[1])) in BEGINNINGS:
        at = match.end()
        if words in PHRASES:
            longest = (*PHRASES[words], at)
    return longest


def _is_footnote(text: str, at: int) -> bool:
    """A starred line is a footnote, unless it goes on like an item in a list of calls."""
    stars = _FOOTNOTE.match(text, at)
    if not stars:
        return False
    following = _token_at(text, stars.end())
    return not following or following[0] in (Kind.NOTE, Kind.ALERT) or text.startswith(("art", "nat"), stars.end())


_ADVICE = (
    (r"[1-7]\??$", "a bid needs a suit or NT, such as 2H or 2NT"),
    (r"[1-7](?:nt?|[shdc♠♥♦♣])x", "write the double as a call of its own, such as 4S X or 4S P P X"),
    (r"[0-9]", "bids run from 1C to 7NT, with a space or a comma between calls"),
    (r"[♠♥♦♣]", "a bid needs its level first, such as 2H"),
    (r"dealer|dlr", 'name a seat, such as "dealer N"'),
    (r"board|bd\b", 'give its number, such as "board 7"'),
    (r"edition", 'give its year, such as "edition 2007"'),
    (r"specified|related", 'name the suits, such as "specified hearts and clubs" or "related to no suit"'),
    (r"\{", "close the note with }"),
)


def _unknown(source: str, at: int) -> ReadError:
    end = max(_past(_UNKNOWN, source, at), at + 1)
    advice = next(
        (advice for pattern, advice in _ADVICE if re.match(pattern, source[at:end].lower())),
        "use calls such as 1H, 2NT, pass, X and XX, and put any remark in {braces}",
    )
    return error_at(source, at, end, advice)
