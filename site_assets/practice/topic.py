"""What every topic gives: a question, the answer under a ruling, the likely errors, and the words for each."""

from abc import ABC, abstractmethod
from collections.abc import Hashable, Iterable, Iterator
from typing import Generic, TypeVar

from rulecore import words
from rulecore.ruling import Ruling
from rulecore.statements import Kind, Statement
from site_assets.practice.mistakes import Mistake
from site_assets.practice.situations import Situation

Answer = TypeVar("Answer", bound=Hashable)
Errors = Iterator[tuple[Mistake, Answer]]


class Topic(ABC, Generic[Answer]):
    """Answers are typed facts, and are worded last. Each is complete, so two that differ cannot both be true."""

    kinds: tuple[Kind, ...] = (Kind.EVENT,)  # The kinds of statement in a ruling that explain the answer.
    shows_fate = False  # Whether the diagram may show what became of the offence.

    def __init__(self, situation: Situation) -> None:
        self.situation = situation
        self.offence, self.offender = situation.offence, situation.offender
        self.table = situation.ruling.table

    @abstractmethod
    def ask(self) -> str: ...

    @abstractmethod
    def answer(self, ruling: Ruling) -> Answer: ...

    @abstractmethod
    def errors(self) -> Errors[Answer]:
        """The likeliest come first. One that happens to be the right answer is dropped later."""

    @abstractmethod
    def words(self, answer: Answer) -> str: ...


def said(statements: Iterable[Statement]) -> str:
    """As a ruling would put them."""
    return " ".join(str(words.in_full(statement)) for statement in statements)
