"""The words of one piece of a sentence while they are being read, and what its pronouns may point at."""

from __future__ import annotations

import re
from collections.abc import Collection, Sequence
from dataclasses import dataclass, field, replace

from rulecore.editing.lawbook.words import Found, Word, find
from rulecore.editing.wording.claims import Acceptance, Claim
from rulecore.editing.wording.conditions import Condition, when
from rulecore.editing.wording.duties import Duty
from rulecore.editing.wording.numbers import lineage
from rulecore.engine.vocabulary import Value

MAY_ACCEPT, MAY_NOT_ACCEPT = Acceptance("lho", "may"), Acceptance("lho", "may not")


class UnreadError(Exception):
    """Known words are put together in a way that is not known, or that could mean two things."""


@dataclass
class Context:
    """What a law is about, and what it has last spoken of."""

    law: str
    kinds: frozenset[str]  # Of the calls that it rules on.
    numbers: Collection[str]  # Of its passages.
    you: str  # Whom it addresses, if anybody.
    passage: str = ""
    turns: frozenset[str] = frozenset()  # Whose turn it may have been, once the text has said.
    person: str = ""  # The last player named.
    player: str = ""  # The last of the offending side to be named.
    subject: str = ""  # The last to be given a duty or a freedom.
    headed_by: str = ""  # The player whom the last heading names, if that is all that it does.
    listed_for: str = ""  # The subject of the words that lead in to this passage's list.
    opponent: str = "rho"  # "That opponent".
    of_the_call: str = ""  # The fact that "if it is not" would deny.
    of_the_player: str = ""  # The same for "if he has not".
    asked: str = ""  # The fact that "if so" would affirm, after "the Director decides whether".
    replied: bool = False  # RHO's call has been spoken of.
    modal: str = ""  # One that the next verb may share, as in "may, in turn, make any call".
    duty: Duty | None = None  # The last duty to pass, to which a later length of time may belong.
    lasting: str = ""  # A length of time that waits for its duty.
    cited: Sequence[Claim] = ()  # The last laws that were named, for "they may still apply".
    claims: Sequence[Claim] = ()  # The last that were made, which "but not if" would deny.

    def enter(self, passage: str, subject: str, duty: Duty | None, lasting: str) -> None:
        """The last three come from the words that lead in to its list, if any do."""
        self.passage, self.listed_for, self.duty, self.lasting = passage, subject if duty else "", duty, lasting
        self.claims = [each for each in self.claims if isinstance(each, Acceptance)]
        self.subject, self.person = subject or self.subject, subject or self.person

    def note_who_is_named(self, piece: Fragment) -> None:
        if piece.find("^ (he|his)"):  # It goes on with somebody who was named before.
            return
        if not piece.is_condition and (found := piece.find("^ (offender|partner) $")):
            self.subject = found.symbols[0]
        for word in piece.words:
            named = word.values[-1] if word.symbol in ("lasting", "backto") else word.symbol
            if named in ("offender", "partner") and not piece.find(f"{named} (call|new)"):
                self.person = self.player = named
            elif named in ("rho", "lho", "opponent"):
                self.person = self.opponent = self.opponent if named == "opponent" else named

    def he(self) -> str:
        """Whom a duty is laid on. It is in doubt if a condition has named the offender since partner was spoken of."""
        who = self.person if self.person in ("offender", "partner") else self.player
        if who == "offender" and "partner" in (self.listed_for, self.headed_by):
            raise UnreadError
        return who

    def whole_number(self, part: str) -> str:
        """Part of a number, such as "A2" or "(b)", means the nearest passage that has it."""
        if part[0].isalpha():
            return self.law + part
        for outer in reversed(lineage(self.passage)):
            if outer + part in self.numbers:
                return outer + part
        raise UnreadError


@dataclass
class Fragment:
    sentence: str
    links: tuple[str, ...]  # The marks and conjunctions before it.
    words: list[Word]  # Those that nothing has accounted for yet.
    start: int
    end: int
    is_condition: bool = False
    heading: bool = False
    may_limit: bool = False  # It has a word that is idle only in talk of procedure.
    every: list[Word] = field(init=False)

    def __post_init__(self) -> None:
        self.every = list(self.words)

    @property
    def text(self) -> str:
        return self.sentence[self.start : self.end].strip(" ,;:.()")

    def says(self, pattern: str) -> bool:
        """For the few things that hang on an idle word, such as a tense."""
        return bool(re.search(rf"\b(?:{pattern})\b", self.text, re.IGNORECASE))

    def has(self, *symbols: str) -> bool:
        return any(word.symbol in symbols for word in self.words)

    def had(self, *symbols: str) -> bool:
        return any(word.symbol in symbols for word in self.every)

    def find(self, notation: str) -> Found | None:
        return find(notation, self.words)

    def take(self, notation: str) -> Found | None:
        found = self.find(notation)
        if found:
            self.drop(found.words)
        return found

    def take_all(self, *symbols: str) -> list[Word]:
        taken = [word for word in self.words if word.symbol in symbols]
        self.drop(taken)
        return taken

    def drop(self, words: Sequence[Word]) -> None:
        self.words = [word for word in self.words if not any(word is each for each in words)]


def condition_at(words: Sequence[Word], **facts: Value | tuple[Value, ...]) -> Condition:
    return replace(when(**facts), start=words[0].start, end=words[-1].end)
