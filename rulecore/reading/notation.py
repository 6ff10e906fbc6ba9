"""One language's way of writing an auction. Only one is read at a time, because their letters collide."""

import re
import unicodedata
from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager
from contextvars import ContextVar
from functools import cache
from typing import Any, TypeVar

from rulecore.calls import SYMBOLS, Call
from rulecore.cards import Card, Choice, ChoiceKind
from rulecore.errors import ReadError, quoted
from rulecore.language import ENGLISH, Language, Message, _, active
from rulecore.reading import spellings
from rulecore.reading.vocabulary import ENGLISH_ONLY, Kind
from rulecore.record import EDITIONS, CardEntry, Entry, Fact, Record

LETTERS = "a-zß-öø-žа-яα-ω"  # So that "Pérez" holds no pass.
END = f"(?![{LETTERS}0-9])"
_CAPITALS = {code: code + 32 for code in range(ord("A"), ord("Z") + 1)}
_Meaning = TypeVar("_Meaning")


class Notation:
    def __init__(self, language: Language) -> None:
        self.language = language
        self.is_english = language is ENGLISH
        own = (text for (context, _english), text in language.entries.items() if context == "notation")
        accented = {letter for text in own for letter in text.lower() if letter.isalpha() and not letter.isascii()}
        self._folding = _CAPITALS | {
            ord(form): ord(unicodedata.normalize("NFD", letter)[0])
            for letter in accented
            for form in (letter, letter.upper())
            if len(form) == 1
        }
        self.seats = self._meanings(spellings.SEATS)
        self.suits = self._meanings(spellings.SUITS) | {SYMBOLS[suit]: suit for suit in spellings.SUITS}
        self.ranks = self._meanings(spellings.RANKS) | {digit: digit for digit in "23456789"}
        self._meanings({**spellings.SUITS, "NT": spellings.NO_TRUMP})
        self._entries: dict[tuple[Kind, Any], Message] = {
            **spellings.PHRASES,
            **{(Kind.FACT, fact): entry for fact, entry in spellings.FACTS.items()},
            **{(Kind.SEAT, seat): entry for seat, entry in spellings.SEATS.items()},
        }
        self.phrases = self._meanings(self._entries)
        for meaning, listed in ENGLISH_ONLY.items() if self.is_english else ():
            self.phrases |= dict.fromkeys(listed.split(", "), meaning)
        self.dash_is_a_pass = "-" in self.phrases

    def fold(self, text: str) -> str:
        """Without capitals, or this language's accents. Unlike `str.lower`, it keeps every position."""
        return text.translate(self._folding)

    def listed(self, entry: Message) -> list[str]:
        """An entry's spellings, as the catalogue has them."""
        text = entry.template if self.is_english else self.language.entries.get((entry.context, entry.template), "")
        if found := [spelling.strip() for spelling in text.split(",") if spelling.strip()]:
            return found
        problem = _("The language {code} has no notation for {words}.")
        raise ReadError(str(problem.fill(code=quoted(self.language.code), words=quoted(entry.template))))

    def first(self, entry: Message) -> str:
        return self.listed(entry)[0]

    def keys(self, entry: Message) -> list[str]:
        return [self.key(spelling) for spelling in self.listed(entry)]

    def key(self, words: str) -> str:
        """Words in the form in which they are looked up."""
        return " ".join(re.split(r"[\s_'’-]+", self.fold(words))).strip() or words

    def pattern(self, *entries: Message) -> str:
        """Matches any spelling of the entries in folded text, as whole words."""
        return any_of(key for entry in entries for key in self.keys(entry)) + END

    def _meanings(self, entries: Mapping[_Meaning, Message]) -> dict[str, _Meaning]:
        meanings: dict[str, _Meaning] = {}
        for meaning, entry in entries.items():
            for key in self.keys(entry):
                if meanings.setdefault(key, meaning) != meaning:
                    problem = _("In the notation of the language {code}, {words} has two meanings.")
                    raise ReadError(str(problem.fill(code=quoted(self.language.code), words=quoted(key))))
        return meanings

    def spell(self, kind: Kind, value: Any, symbols: bool = False) -> str:
        """The words for a token."""
        match kind:
            case Kind.CALL if value.rank:
                return self._bid(value, symbols)
            case Kind.CARDS:
                cards, led = value
                verb = self.first(spellings.LEADS if led else spellings.SHOWS)
                return " ".join([verb, *(self._card(card, symbols) for card in cards)])
            case Kind.FACT if (kind, value) not in self._entries:
                return self._fact_with_suits(*value)
            case Kind.DEALER:
                return f"{self.first(spellings.DEALER)} {self.spell(Kind.SEAT, value)}"
            case Kind.BOARD | Kind.EDITION:
                return f"{self.first(spellings.BOARD if kind is Kind.BOARD else spellings.EDITION)} {value}"
        return self.first(self._entries[kind, value])

    def spell_record(self, record: Record) -> str:
        """The record on one line, with suits as symbols."""
        edition = [] if record.edition == EDITIONS[0] else [self.spell(Kind.EDITION, record.edition)]
        return ", ".join([*edition, self.spell(Kind.DEALER, record.dealer), *map(self._entry, record.entries)])

    def _entry(self, entry: Entry) -> str:
        if isinstance(entry, CardEntry):
            made = self.spell(Kind.CARDS, (entry.cards, entry.led), symbols=True)
        else:
            made = self.spell(Kind.CALL, entry.call, symbols=True)
        facts = (self.spell(Kind.FACT, fact) for fact in entry.facts.items())
        return " ".join([self.spell(Kind.SEAT, entry.seat), made, *facts])

    def _suit(self, suit: str, symbols: bool) -> str:
        return SYMBOLS[suit] if symbols else self.first(spellings.SUITS[suit])

    def _bid(self, bid: Call, symbols: bool) -> str:
        is_suit = bid.denomination in spellings.SUITS
        return bid.code[0] + (self._suit(bid.denomination, symbols) if is_suit else self.first(spellings.NO_TRUMP))

    def _card(self, card: Card, symbols: bool) -> str:
        rank = self.first(spellings.RANKS[card.rank]) if card.rank in spellings.RANKS else card.rank
        return self._suit(card.suit, symbols) + rank

    def _fact_with_suits(self, name: str, value: Fact) -> str:
        if isinstance(value, tuple):
            label = self.first(spellings.SPECIFIED if name == "specified" else spellings.RELATED)
            return f"{label} {self._suit_names(value) or self.first(spellings.NO_SUIT)}"
        choice = Choice.parse(str(value))
        label = self.first(spellings.REQUIRED if choice.kind is ChoiceKind.REQUIRE else spellings.FORBIDDEN)
        return f"{self._suit_names(choice.suits)} {label}"

    def _suit_names(self, suits: Iterable[str]) -> str:
        names = (self.listed(spellings.SUITS[suit])[:2][-1] for suit in suits)
        return f" {self.spell(Kind.STOP, None)} ".join(names)


def any_of(keys: Iterable[str]) -> str:
    longest_first = sorted(keys, key=len, reverse=True)
    return "(?:" + "|".join("(?: ++|[_'-])".join(map(re.escape, key.split())) for key in longest_first) + ")"


_notation_of = cache(Notation)
_declared: ContextVar[Language | None] = ContextVar("notation", default=None)


def notation() -> Notation:
    """The notation that is being read: the active language's, except inside `written_in`."""
    return _notation_of(_declared.get() or active())


@contextmanager
def written_in(language: Language) -> Iterator[None]:
    token = _declared.set(language)
    try:
        yield
    finally:
        _declared.reset(token)
