"""What a step is, and how the seats, calls and suits in its wording are read."""

import re
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any, Protocol

from rulecore.calls import CALLS, SUIT_NAMES, SUITS, Call
from rulecore.cards import CARDS, Card
from rulecore.english import suit_names
from rulecore.seats import Seat


class Made(Protocol):
    """An entry of the record, or a statement about one."""

    @property
    def seat(self) -> Seat: ...

    @property
    def call(self) -> Call: ...


@dataclass(frozen=True)
class Mention:
    """A call as a step speaks of it: "East's 1♠", "the withdrawn pass", or just "it"."""

    seat: Seat | None
    call: Call | None
    withdrawn: bool

    def fits(self, made: Made) -> bool:
        return self.seat in (None, made.seat) and self.call in (None, made.call)


@dataclass(frozen=True)
class Term:
    pattern: str
    read: Callable[[str], Any]
    sample: str


SEAT = r"(?:North|East|South|West|[NESW])\b"
_SUIT = r"(?:(?:spade|heart|diamond|club)s?\b|[SHDC]\b|[♠♥♦♣♤♡♢♧])"
_BID = rf"[1-9] ?(?:(?:no[ -]?trumps?|NT?)\b|{_SUIT})"
_CALL = rf"(?:{_BID}|(?:pass|double|redouble|XX?|P)\b)"
_CARD = r"[SHDC♠♥♦♣♤♡♢♧](?:10|[AKQJT2-9])\b"
_AND = r"(?:,? and |,? or |, ?| ?[-–] ?| )"
CLAUSE = r"\d{1,2}(?:[A-Z]\d*)?(?:\([a-z]+\))*(?: footnote)?"
_LETTERS = str.maketrans("♠♥♦♣♤♡♢♧", "SHDCSHDC")


def _seat(text: str) -> Seat:
    return Seat(text[0].upper())


def _call(text: str) -> Call:
    if text[0].isdigit():
        letter = text[1:].strip().translate(_LETTERS)[0].upper()
        return CALLS[text[0] + ("NT" if letter == "N" else letter)]
    return CALLS[{"pass": "P", "double": "X", "redouble": "XX"}.get(text.lower(), text.upper())]


def _find(pattern: str, text: str) -> list[str]:
    return re.findall(rf"(?<![\w'])(?:{pattern})", text, re.IGNORECASE)


def _mention(text: str) -> Mention:
    seats, calls = _find(f"{SEAT}'s", text), _find(_CALL, text)
    return Mention(_seat(seats[0]) if seats else None, _call(calls[0]) if calls else None, "withdrawn" in text.lower())


def _suits(text: str) -> tuple[str, ...]:
    named = {suit.translate(_LETTERS)[0].upper() for suit in _find(_SUIT, text)}
    return SUITS if text.lower().startswith("any") else tuple(suit for suit in SUITS if suit in named)


def _cards(text: str) -> list[Card]:
    return [CARDS[card.translate(_LETTERS).upper().replace("10", "T")] for card in _find(_CARD, text)]


def _law(text: str) -> str:
    return re.sub(r"^\w+", lambda start: start[0].upper(), text.lower())


def _auction(text: str) -> list[tuple[Seat, Call]]:
    pairs = (made.split(" ", 1) for made in _find(f"{SEAT} {_CALL}", text))
    return [(_seat(seat), _call(call)) for seat, call in pairs]


def _contract(text: str) -> str:
    bid = _find(_BID, re.sub("[xX]+$", "", text))[0]
    risk = text[len(bid) :].strip().upper()
    return _call(bid).code + {"DOUBLED": "X", "REDOUBLED": "XX"}.get(risk, risk)


def suits_text(suits: Sequence[str], word: str = "and") -> str:
    return suit_names([suit for suit in SUIT_NAMES if suit in suits], word) or "no suit"


TERMS = {
    "seat": Term(SEAT, _seat, "West"),
    "seats": Term(f"{SEAT}(?: and {SEAT})?", lambda text: {_seat(seat) for seat in _find(SEAT, text)}, "West"),
    **{name: Term(SEAT, _seat, "North") for name in ("lho", "turn", "skipped", "declarer", "informed")},
    "side": Term("North-South|East-West", _seat, "East-West"),
    "bid": Term(_BID, _call, "1♠"),
    "call": Term(f"(?:the |their )?{_CALL}", lambda text: _call(_find(_CALL, text)[0]), "1♠"),
    "calls": Term(f"{_CALL}(?:{_AND}{_CALL})*", lambda text: list(map(_call, _find(_CALL, text))), "1♥, pass, 2♥"),
    "auction": Term(f"{SEAT} {_CALL}(?:{_AND}{SEAT} {_CALL})*", _auction, "North 1♥, East pass"),
    "made": Term(f"it|(?:the |that |this |{SEAT}'s )?(?:withdrawn )?(?:{_CALL}|call|change)", _mention, "the 1♠"),
    "suits": Term(f"any (?:one )?suit|no suits?|{_SUIT}(?:{_AND}{_SUIT})*", _suits, "hearts"),
    "contract": Term(rf"[1-7](?:NT?|[SHDC])XX?|{_BID}(?: ?XX?| (?:re)?doubled)?", _contract, "4♥"),
    "card": Term(f"(?:the )?{_CARD}", lambda text: _cards(text)[0], "♠K"),
    "cards": Term(f"(?:the )?{_CARD}(?:{_AND}(?:the )?{_CARD})*", _cards, "♠K"),
    "law": Term(CLAUSE, _law, "31A1"),
    "laws": Term(f"Laws? {CLAUSE}(?:{_AND}{CLAUSE})*", lambda text: list(map(_law, _find(CLAUSE, text))), "Law 23C"),
    "edition": Term(r"\d{4}", str, "2017"),
    "point": Term(r'[^"]+', str, "third pass"),
    "events": Term(".{1,400}", str, "North passes"),
    "claim": Term(r"(?!which ).+", str, "East must repeat 1♠"),
    "heard": Term(".+", str, "if refused and North passes, East must repeat 1♠"),
    # What may follow a call. Each is read by the step itself.
    "timing": Term(
        rf"(?:,? (?:and )?(?:(?:out of|in) (?:rotation|turn)|at {SEAT}'s turn|(?:before|after) the ruling))*", str, ""
    ),
    "which": Term(r"(?:,? which .+)?", str, ""),
}

# Spellings that mean the same, and the one that the steps use.
_SPELLINGS = {
    r"[‘’]": "'",
    r"[“”]": '"',
    r"[\ufe0e\ufe0f]|\.$": "",
    r"\b(?:his or her|his|her)\b": "their",
    r"\bunauthorised\b": "unauthorized",
    r"\bUI\b": "unauthorized information",
    r"\bcanceled\b": "cancelled",
    r"\b(does|is|was)n't\b": r"\1 not",
    r"\bno one\b": "nobody",
}


def respelt(text: str) -> str:
    text = " ".join(text.split())
    for spelling, ours in _SPELLINGS.items():
        text = re.sub(spelling, ours, text, flags=re.IGNORECASE)
    return text


@dataclass(frozen=True, eq=False)
class Step:
    """One thing that a scenario can say, in each of its wordings. `denials` say the opposite.

    A Then step's `act` returns whether the claim holds, and what the rules say on the matter.
    """

    keyword: str
    meaning: str
    forms: tuple[str, ...]
    act: Callable[..., Any]
    denials: tuple[str, ...] = ()
    while_asking: bool = False  # It can be judged while the director still lacks a fact.
    samples: Mapping[str, str] = field(default_factory=dict)  # Where a term's usual sample would make no sense.

    @cached_property
    def _patterns(self) -> list[tuple[re.Pattern[str], bool]]:
        return [(_compiled(form), form in self.forms) for form in (*self.forms, *self.denials)]

    def match(self, text: str) -> tuple[bool, dict[str, Any]] | None:
        """Whether a respelt text affirms or denies this step, and the terms in it."""
        for pattern, affirmed in self._patterns:
            if found := pattern.fullmatch(text):
                return affirmed, {name: TERMS[name].read(words) for name, words in found.groupdict().items()}
        return None

    def filled(self, form: str, text: str = "") -> str:
        """A wording with its terms filled in: from `text` where that has one, and otherwise with samples."""
        terms = {name: term.sample for name, term in TERMS.items()} | dict(self.samples)
        for name in ("seat", "seats", "bid", "call", "suits"):
            terms[name] = next((found for found in _find(TERMS[name].pattern, text) if len(found) > 1), terms[name])
        return form.format(**terms)


def _compiled(form: str) -> re.Pattern[str]:
    pattern = re.sub(r"\\\{(\w+)\\\}", lambda term: f"(?P<{term[1]}>{TERMS[term[1]].pattern})", re.escape(form))
    return re.compile(pattern, re.IGNORECASE)


def samples_for(fact: str) -> dict[str, str]:
    """The sample call for a step about a fact. Two facts concern only a pass."""
    return {"made": "the pass"} if fact in ("artificial", "over_artificial") else {}
