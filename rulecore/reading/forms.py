"""The patterns of the tokens that are more than a fixed phrase: bids, seats, headings, cards and marks.

Time is linear: every pattern is tried at one position only, and takes each run of characters whole (`*+`, `++`).
"""

import re
from collections.abc import Callable
from functools import cache
from typing import Any

from rulecore.calls import CALLS, PASS, SUITS
from rulecore.cards import CARDS, Choice, ChoiceKind
from rulecore.language import _
from rulecore.reading import spellings
from rulecore.reading.notation import END, LETTERS, Notation, any_of
from rulecore.reading.vocabulary import LEVELS, Kind
from rulecore.seats import Seat

Form = tuple[Kind, str, Callable[[re.Match[str]], Any]]  # A pattern, and how its match gives the token's value.

IN_DOUBT = _("Leave out a question, or a fact that is in doubt.")
_LINK = r"[ \t:=.,;|*\"#-]*+"  # Between a label and its value.
_SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹"
_LABELS = str.maketrans(_SUPERSCRIPTS, "0123456789", "()[]=⁽⁾^")


def _nothing(match: re.Match[str]) -> None:
    return None


def _harmless(match: re.Match[str]) -> bool:
    return True


def _label(match: re.Match[str]) -> str:
    return match[0].translate(_LABELS)


_MARKS: tuple[Form, ...] = (
    (Kind.NOTE, r"\{[^{}]*+\}|\$[0-9]++", _harmless),
    (Kind.MARK, rf"=[0-9]++=|\[[0-9]{{1,2}}\]|\((?:[0-9]{{1,2}}|[bc])\)|⁽?[{_SUPERSCRIPTS}]++⁾?|\^[0-9]", _label),
    (Kind.NOTE, rf"(?:[0-9]{{1,2}}-(?:[89]|[12][0-9])|[12][0-9]\+)(?: ?(?:hcp|points|pts))?{END}", _harmless),
    (Kind.SKIP, r"\^s", _nothing),
    (Kind.INSUFFICIENT, r"\^i", _nothing),
    (Kind.FILLER, r"[\"'`_#]", _nothing),
    (Kind.ALERT, r"[*!†‡]++|\((?:a|\*++)\)", _label),
    (Kind.UNFINISHED, r"\?++|\.{3,}+|…|\+(?![-=])", _nothing),
    (Kind.OPEN, r"[(\[]", _nothing),
    (Kind.CLOSE, r"[)\]]", _nothing),
    (Kind.GAP, r"-++>?|/++|[,;|]", _nothing),
    (Kind.STOP, r"[\n.:=>]|\+[-=+]++", _nothing),
)


@cache
def forms(notation: Notation) -> tuple[Form, ...]:
    """The first pattern that fits the folded text is taken. After these come the notation's phrases."""
    words = _Forms(notation)
    english = words.english_prose() if notation.is_english else ()
    return (*words.calls_and_cards(), *words.vulnerability(), *english, *words.headings_and_seats(), *_MARKS)


class _Forms:
    def __init__(self, notation: Notation) -> None:
        self.notation = notation
        self.seat = f"({any_of(notation.seats)})(?![{LETTERS}])"
        self.suit = f"(?:[♠♥♦♣]|{notation.pattern(*spellings.SUITS.values())})"
        self.conjunction = re.escape(notation.key(notation.spell(Kind.STOP, None)))
        self.vulnerable = notation.pattern(spellings.VULNERABLE)
        names = {seat: any_of(notation.keys(entry)) for seat, entry in spellings.SEATS.items()}
        partners = (f"{names[seat]}[/& -]?{names[seat.partner]}" for seat in (Seat.NORTH, Seat.EAST))
        all_pass = notation.pattern(spellings.PHRASES[Kind.ALL_PASS, None])
        either = notation.pattern(spellings.BOTH_OR_NEITHER)
        self.sides = f"(?:(?!. .{END})(?:{'|'.join(partners)}){END}|(?!{all_pass}){either})"

    def calls_and_cards(self) -> tuple[Form, ...]:
        notation = self.notation
        pattern, level, no_trump = notation.pattern, "[1-9]", notation.pattern(spellings.NO_TRUMP)
        if notation.is_english:
            level, no_trump = f"[1-9]|{any_of(LEVELS)}", f"{no_trump}|(?:n(?!/s)|no(?![ -]*+bid)){END}"
        card, suits = self._card(), self._suits()
        next_card = f" *+(?:[+&,]|{self.conjunction} )?+ *+{card}"
        no_suit = rf"{pattern(spellings.NO_SUIT)}|\[\]"
        return (
            (Kind.CALL, f"({level})(?:(?<!-.)-|-(?!d)| *+!?)(?:{no_trump}|({self.suit}))(?![0-9x])", self._bid),
            (
                Kind.CARDS,
                f"(?:({pattern(spellings.LEADS)})|{pattern(spellings.SHOWS)}) *+({card}(?:{next_card}){{0,12}})",
                self._cards,
            ),
            (
                Kind.FACT,
                f"(?:({pattern(spellings.SPECIFIED)})|{pattern(spellings.RELATED)})[ :=]*+(?:{no_suit}|({suits}))",
                lambda match: ("specified" if match[1] else "related", self._suits_in(match[2] or "")),
            ),
            (
                Kind.FACT,
                f"({self.suit}) ++{pattern(spellings.REQUIRED)}|({suits}) ++{pattern(spellings.FORBIDDEN)}",
                self._choice,
            ),
        )

    def vulnerability(self) -> tuple[Form, ...]:
        sides, vulnerable = self.sides, self.vulnerable
        between = "(?:(?:are|is|not|sides?) )?" if self.notation.is_english else ""
        return ((Kind.NOTE, f"{sides} *+{between}{vulnerable}|{vulnerable}(?:{_LINK}{sides}|: *+-)?", _harmless),)

    def headings_and_seats(self) -> tuple[Form, ...]:
        pattern, seat, sides = self.notation.pattern, self.seat, self.sides
        dealer, board = pattern(spellings.DEALER), any_of(self.notation.keys(spellings.BOARD))
        return (
            (Kind.DEALER, f"{dealer}{_LINK}{seat}(?: *+/ *+{sides}(?! *+{self.vulnerable}))?", self._seat),
            (Kind.DEALER, rf"{seat} *+(?:\({dealer}\)|{dealer}|{pattern(spellings.DEALS)})", self._seat),
            (Kind.DEALER, f"{seat} *+/ *+{sides}(?: *+{self.vulnerable})?", self._seat),
            (Kind.BY, f"{pattern(spellings.BY)} ++{seat}", self._seat),
            (Kind.SEAT, f"{seat}(?:'s{END})?", self._seat),
            (
                Kind.BOARD,
                f"{board}(?: number| n[or°])?{_LINK}([0-9]{{1,4}}){END}(?![♠♥♦♣])",
                lambda match: int(match[1]),
            ),
            (Kind.EDITION, f"{pattern(spellings.EDITION)}{_LINK}([0-9]{{4}}){END}", lambda match: match[1]),
        )

    def english_prose(self) -> tuple[Form, ...]:
        seat, sides, dealer = self.seat, self.sides, self.notation.pattern(spellings.DEALER)
        told = f"(?:alert|announc|explain)(?:e?s|ed){END}"
        calls = f"(?:(?:has|had|could|can) (?:a chance to )?)?(?:call(?:s|ed)?|bids?|act(?:s|ed)?){END}(?! *+[1-9])"
        changed = "(?:(?:chang|correct|amend|replac)(?:e?s|ed)|ma[dk]es?(?= (?:it )?(?:good|sufficient)))"
        it = "(?: it| (?:his|her|their|the) (?:call|bid|pass|double))?(?: good| sufficient)?"
        result = r"(?:(?:final|table|opening) )?(?:contract|result|lead|score)(?: *+:| (?:is|was) )[^\n]*+"
        return (
            (Kind.CALL, "pass(?:ed)?(?=[ -]out[ -]of)", lambda match: PASS),  # Not "passed out", which ends it.
            (Kind.UNKNOWN, f"(?:is|was) (?:it|this|that){END}", lambda match: IN_DOUBT),
            (Kind.NOTE, f"{seat} {told}(?! *+[1-9])|(?:{told}|(?:director|td) (?:was )?called) by {seat}", _nothing),
            (Kind.PASSES, f"([2-4]) passes{END}", lambda match: int(match[1])),
            (Kind.NOTE, rf"{sides} game{END}|(?:opening )?lead: *+{self._card()}(?= *+(?:\n|$))", _harmless),
            (
                Kind.DEALER,
                f"(?:{dealer} (?:is|was)|dealt by|d(?=:)){_LINK}{seat}(?: *+/ *+{sides}(?! *+vul))?",
                self._seat,
            ),
            (Kind.DEALER, f"{seat} *+(?:is |was |as )?(?:the )?{dealer}", self._seat),
            (Kind.AT_TURN, f"(?:at|on|in) {seat}'s turn{END}", self._seat),
            (Kind.OUT_OF_TURN, f"before {seat} {calls}", lambda match: ""),
            (Kind.EDITION, f"([0-9]{{4}}) ++(?:edition|laws?|rules|code){END}", lambda match: match[1]),
            (Kind.EDITION, r"(?<!\S)(?<!\S )(20[01]7)(?=\.? *+(?:[,:;\n]|$|dealer|board))", lambda match: match[1]),
            (Kind.CHANGE, f"{changed}{it} (?:to|with|by(?! {seat}| the| td| director)){END}", _nothing),
            (Kind.NOTE, result, _nothing),
        )

    def _card(self, group: str = "(?:") -> str:
        """The suit comes first, since "4H" is a bid. Only a suit's symbol or name may stand apart from the rank."""
        suits, rank = self.notation.suits, any_of(self.notation.ranks)
        spaced = any_of(name for name in suits if len(name) > 1 or not name.isalpha())
        return f"{group}{spaced} ?|{any_of(suits)}){group}{rank}){END}"

    def _suits(self) -> str:
        """A list of suits, which stops short of the next call."""
        suit, next_call = self.suit, self.notation.pattern(spellings.PHRASES[Kind.CALL, PASS])
        south_calls = "s(?![a-z])[ :=-]*+(?:[1-9]|p|x|d[ob]|rd|red|no bid|nb|bid|shows|leads)"
        if self.notation.is_english:
            suit = f"(?:{suit}|[shdc]{{2,4}}{END})"
        between = f" *+(?:(?:[+&/]|{self.conjunction} ) *+|,?+ *+(?!{next_call}))(?!{south_calls})"
        return f"{suit}(?:{between}{suit}){{0,3}}"

    def _bid(self, match: re.Match[str]) -> Any:
        return CALLS[f"{LEVELS.get(match[1], match[1])}{self._suits_in(match[2])[0] if match[2] else 'NT'}"]

    def _seat(self, match: re.Match[str]) -> Any:
        return self.notation.seats[self.notation.key(match[1])]

    def _suits_in(self, text: str) -> tuple[str, ...]:
        suits = self.notation.suits
        names = re.findall(f"{self.conjunction}{END}|({any_of(suits)})", text)
        return tuple(dict.fromkeys(suits[self.notation.key(name)] for name in names if name))

    def _cards(self, match: re.Match[str]) -> Any:
        notation = self.notation
        found = re.findall(self._card("("), match[2])
        codes = (notation.suits[notation.key(suit)] + notation.ranks[notation.key(rank)] for suit, rank in found)
        return tuple(CARDS[code] for code in codes), bool(match[1])

    def _choice(self, match: re.Match[str]) -> Any:
        suits = tuple(sorted(self._suits_in(match[1] or match[2]), key=SUITS.index))
        return "choice", Choice(ChoiceKind.REQUIRE if match[1] else ChoiceKind.FORBID, suits).code
