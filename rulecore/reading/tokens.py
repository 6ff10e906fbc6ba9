"""Cut text into tokens, each of which knows its place.

Time is linear: every pattern is tried at one position only, and takes each run of characters whole (`*+`, `++`).
"""

import re
from collections.abc import Callable, Iterable
from dataclasses import dataclass, replace
from functools import cache
from itertools import pairwise
from typing import Any

from rulecore.calls import CALLS, PASS
from rulecore.reading.outcome import Unread, error_at
from rulecore.reading.vocabulary import BEGINNINGS, LEVELS, PHRASES, SEATS, SUIT_WORDS, Kind
from rulecore.record import MAX_CALLS

TOO_MANY_CALLS = f"The auction is too long: the limit is {MAX_CALLS:,} calls."
IN_DOUBT = "leave out a question, or a fact that is in doubt"
_MAX_TOKENS = 30 * MAX_CALLS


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

    @property
    def is_glued(self) -> bool:
        """Whether it follows the text before it with no space between."""
        return bool(self.source[self.start - 1 : self.start].strip())

    def error(self, advice: str) -> Unread:
        return error_at(self.source, self.start, self.end, advice)


def _any_of(words: Iterable[str]) -> str:
    return f"(?:{'|'.join(sorted(words, key=len, reverse=True))})"


_LETTERS = "a-zß-öø-ž"  # So that "Pérez" holds no pass.
_END = f"(?![{_LETTERS}0-9])"
_SEAT = f"({_any_of(SEATS)})(?![{_LETTERS}])"
_LINK = r"[ \t:=.,;|*\"#-]*+"  # Between a label and its value.
_SUIT = f"(?:[♠♥♦♣]|{_any_of(word for word in SUIT_WORDS if word.isalpha())}{_END})"
_NO_TRUMP = f"(?:no[ -]?trumps?|nts?|n\\.t|n(?!/s)|no(?![ -]*+bid)){_END}"
_SIDES = f"(?:n[/&-]?s|e[/&-]?w|north[/& -]south|east[/& -]west|none|neither|nobody|nil|both|all(?![ -]*+pass)){_END}"
_VULNERABLE = f"vul(?:nerable|nerability|n)?{_END}"
_DEALER = f"(?:dealer|dlr){_END}"
_SUITS = f"(?:{_SUIT}|[shdc]{{2,4}}{_END})"
_NO_SUITS = rf"(?:no suits?{_END}|none{_END}|nothing{_END}|\[\])"
_SOUTH_CALLS = "s(?![a-z])[ :=-]*+(?:[1-9]|p|x|d[ob]|rd|red|no bid|nb|bid)"  # An S that is not spades.
_NEXT_SUIT = f"(?: *+(?:[+&/,]|and )?+ *+(?!{_SOUTH_CALLS}))"
_BEFORE_A_CALL = (
    f"before {_SEAT} (?:(?:has|had|could|can) (?:a chance to )?)?(?:call(?:s|ed)?|bids?|act(?:s|ed)?){_END}(?! *+[1-9])"
)
_TOLD = f"(?:alert|announc|explain)(?:e?s|ed){_END}"
_CHANGED = "(?:(?:chang|correct|amend|replac)(?:e?s|ed)|ma[dk]es?(?= (?:it )?(?:good|sufficient)))"
_IT = "(?: it| (?:his|her|their|the) (?:call|bid|pass|double))?(?: good| sufficient)?"
_RESULT = r"(?:(?:final|table|opening) )?(?:contract|result|lead|score)(?: *+:| (?:is|was) )[^\n]*+"
_SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹"
_LABELS = str.maketrans(_SUPERSCRIPTS, "0123456789", "()[]=⁽⁾^")


def _label(match: re.Match[str]) -> str:
    return match[0].translate(_LABELS)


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
    (Kind.CALL, f"([1-9]|{_any_of(LEVELS)})(?:(?<!-.)-|-(?!d)| *+!?)({_SUIT}|{_NO_TRUMP})(?![0-9x])", _bid),
    (Kind.CALL, "pass(?:ed)?(?=[ -]out[ -]of)", lambda match: PASS),  # Not "passed out", which ends the auction.
    (Kind.UNKNOWN, f"(?:is|was) (?:it|this|that){_END}", lambda match: IN_DOUBT),
    (Kind.NOTE, f"{_SEAT} {_TOLD}(?! *+[1-9])|(?:{_TOLD}|(?:director|td) (?:was )?called) by {_SEAT}", None),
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
    (Kind.OUT_OF_TURN, _BEFORE_A_CALL, lambda match: ""),
    (Kind.BY, f"(?:by|from) ++{_SEAT}", _seat),
    (Kind.SEAT, f"{_SEAT}(?:'s{_END})?", _seat),
    (
        Kind.BOARD,
        f"(?:board|brd|bd|deal|hand)(?: number| no)?{_LINK}([0-9]{{1,4}}){_END}(?![♠♥♦♣])",
        lambda m: int(m[1]),
    ),
    (Kind.EDITION, f"(?:edition|laws){_LINK}([0-9]{{4}}){_END}", lambda match: match[1]),
    (Kind.EDITION, f"([0-9]{{4}}) ++(?:edition|laws?|rules|code){_END}", lambda match: match[1]),
    (Kind.EDITION, r"(?<!\S)(?<!\S )(20[01]7)(?=\.? *+(?:[,:;\n]|$|dealer|board))", lambda match: match[1]),
    (Kind.CHANGE, f"{_CHANGED}{_IT} (?:to|with|by(?! {_SEAT}| the| td| director)){_END}", None),
    (
        Kind.FACT,
        f"(specified|related)(?: to)?[ :=]*+(?:{_NO_SUITS}|({_SUITS}(?:{_NEXT_SUIT}{_SUITS}){{0,3}}))",
        _suits,
    ),
    (Kind.NOTE, rf"\{{[^{{}}]*+\}}|\$[0-9]++|{_RESULT}", None),
    (Kind.MARK, rf"=[0-9]++=|\[[0-9]{{1,2}}\]|\((?:[0-9]{{1,2}}|[bc])\)|⁽?[{_SUPERSCRIPTS}]++⁾?|\^[0-9]", _label),
    (Kind.NOTE, rf"(?:[0-9]{{1,2}}-(?:[89]|[12][0-9])|[12][0-9]\+)(?: ?(?:hcp|points|pts))?{_END}", None),
    (Kind.SKIP, r"\^s", None),
    (Kind.INSUFFICIENT, r"\^i", None),
    (Kind.FILLER, r"[\"'`_#]", None),
    (Kind.ALERT, r"[*!†‡]++|\((?:a|\*++)\)", _label),
    (Kind.UNFINISHED, r"\?++|\.{3,}+|…|\+(?![-=])", None),
    (Kind.OPEN, r"[(\[]", None),
    (Kind.CLOSE, r"[)\]]", None),
    (Kind.GAP, r"-++>?|/++|[,;|]", None),
    (Kind.STOP, r"[\n.:=>]|\+[-=+]++", None),
)
_compiled = cache(re.compile)  # On first use, to keep a phone's start-up short.
_SPACE = re.compile(r"[ \t]*+")
_WORD = re.compile(f"(?: ++|[_-])?([a-z]++(?:'t)?){_END}")
_NUMBER = re.compile(r"(?:note )?([0-9]{1,4})[.):]?(?=[ \t]++[^\n])")
_YES_OR_NO = re.compile(rf" *+[:=?] *+(?:(yes|true)|no(?! ?bid)|false){_END}")
_UNKNOWN = re.compile(r"""(?:[^\s,;/|()\[\]":.-]|\.(?=\w))*+""")
_LOWER = {code: code + 32 for code in range(ord("A"), ord("Z") + 1)}  # Unlike str.lower, it keeps every position.
_AFTER_A_PASS = (Kind.CALL, Kind.PASSES, Kind.ALL_PASS, Kind.SEAT, Kind.BY, Kind.STOP, Kind.OUT_OF_TURN)
_SAID = ("said", "says", "answered", "answers", "replied", "replies")
_Found = tuple[Kind, Any, int]  # A token's kind, value and end.


def tokenize(source: str, start: int = 0, end: int | None = None) -> list[Token]:
    """The tokens of `source[start:end]`, which has been through `characters.plain`."""
    text = " " * start + source[start:end].translate(_LOWER)
    tokens: list[Token] = []
    at = start
    while (at := _past(_SPACE, text, at)) < len(text):
        kind, value, stop = _token_at(text, at)
        if (not tokens or tokens[-1].text == "\n") and kind is Kind.UNKNOWN and (number := _NUMBER.match(text, at)):
            kind, value, stop = Kind.NUMBER, number[1], number.end()
        token = Token(kind, value, source, at, stop)
        if tokens and tokens[-1].text.lower() == "no" and text[at].isalpha() and kind not in _AFTER_A_PASS:
            tokens[-1] = replace(tokens[-1], kind=Kind.UNKNOWN, value=None)  # "no transfer"
        if token.text.lower() == "no" and tokens and (tokens[-1].kind is Kind.FACT or tokens[-1].text in _SAID):
            token = replace(token, kind=Kind.UNKNOWN, value='write "pass" for a call, and a fact as in "not accepted"')
        elif token.text in ("Is", "Was"):
            token = replace(token, kind=Kind.UNKNOWN, value=IN_DOUBT)
        tokens += [replace(token, kind=Kind.CALL, value=PASS)] * value if kind is Kind.PASSES else [token]
        if len(tokens) > _MAX_TOKENS:
            raise Unread(TOO_MANY_CALLS)
        at = stop
    return tokens


def _past(pattern: re.Pattern[str], text: str, at: int) -> int:
    match = pattern.match(text, at)
    return match.end() if match else at


def _token_at(text: str, at: int) -> _Found:
    for kind, pattern, value in _FORMS:
        if match := _compiled(pattern).match(text, at):
            return kind, value(match) if value else None, match.end()
    longest = None
    words: tuple[str, ...] = ()
    end = at
    while (match := _WORD.match(text, end)) and (words := (*words, match[1])) in BEGINNINGS:
        end = match.end()
        if words in PHRASES:
            longest = (*PHRASES[words], end)
    if longest and longest[0] is Kind.FACT and (answer := _YES_OR_NO.match(text, longest[2])):
        name, said = longest[1]
        opposite = not said if isinstance(said, bool) else {"accepted": "refused", "refused": "accepted"}.get(said)
        longest = None if opposite is None else (Kind.FACT, (name, said if answer[1] else opposite), answer.end())
    return longest or (Kind.UNKNOWN, None, max(_past(_UNKNOWN, text, at), at + 1))


def lines_of(tokens: list[Token]) -> list[list[Token]]:
    """The tokens line by line, each with its line end."""
    ends = [index for index, token in enumerate(tokens, 1) if token.text == "\n" or index == len(tokens)]
    return [tokens[start:end] for start, end in pairwise([0, *ends])]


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


def refusal(unknown: Token) -> Unread:
    advice = (unknown.kind is Kind.UNKNOWN and unknown.value) or next(
        (advice for pattern, advice in _ADVICE if re.match(pattern, unknown.text.lower())),
        "use calls such as 1H, 2NT, pass, X and XX, and put any remark in {braces}",
    )
    return unknown.error(advice)
