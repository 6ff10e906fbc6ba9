"""The full ruling, as it is shown: each statement with its clause, in the active language."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Any

from rulecore.language import _
from rulecore.statements import If, Kind, Said, Statement
from rulecore.words.conditions import condition
from rulecore.words.sentences import in_full


@dataclass(frozen=True)
class Sentence:
    statement: Statement

    @property
    def text(self) -> str:
        return str(in_full(self.statement))

    @property
    def clause(self) -> str:
        return self.statement.clause

    @property
    def kind(self) -> Kind:
        return self.statement.kind

    def to_dict(self) -> dict[str, Any]:
        return {"text": self.text, "clause": self.clause, "kind": self.kind.value}


@dataclass(frozen=True)
class Account:
    """Some statements, and the ways on from them."""

    said: tuple[Said, ...]

    @property
    def sentences(self) -> tuple[Sentence, ...]:
        return sentences(self.said)

    @property
    def ways(self) -> tuple[Way, ...]:
        return tuple(Way(part.then, part) for part in self.said if isinstance(part, If))

    def to_dict(self) -> dict[str, Any]:
        return {"sentences": [each.to_dict() for each in self.sentences], "ways": [way.to_dict() for way in self.ways]}


@dataclass(frozen=True)
class Way(Account):
    """One way that things can go from here."""

    branch: If

    @property
    def when(self) -> str:
        return str(_("{Condition}", condition=condition(self.branch.condition)))

    def to_dict(self) -> dict[str, Any]:
        return {"when": self.when, **super().to_dict()}


def sentences(said: Iterable[Said]) -> tuple[Sentence, ...]:
    return tuple(Sentence(part) for part in said if isinstance(part, Statement))
