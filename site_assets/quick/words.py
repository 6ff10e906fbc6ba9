"""What the director says in a case: the opening words, then each answer that the table can give."""

from dataclasses import dataclass
from typing import Any

from site_assets.quick.cases import Case
from site_assets.quick.samples import ruling

Sentences = list[dict[str, Any]]


@dataclass(frozen=True)
class Outcome:
    label: str
    sentences: Sentences
    ways: list[dict[str, Any]]


def words(case: Case) -> tuple[Outcome, list[Outcome]]:
    """The opening words, and what follows from each answer to the question that they put, if they put one."""
    first = ruling(case)
    if "unintended" in case.circumstances:
        return Outcome("", first["history"][:1], []), []  # The rest depends on which call was intended.
    said, question = _said(first), first["question"]
    if question is None:
        return Outcome("", said, first["ways"]), []
    outcomes = []
    for option in question["options"]:
        if option["value"] == "own-turn" and "lho-called" not in case.circumstances:
            continue  # It is an exception, whose ruling takes in the call that was made.
        then = ruling(case, {question["fact"]: option["value"]})
        outcomes.append(Outcome(option["label"], [each for each in _said(then) if each not in said], then["ways"]))
    return Outcome("", said + question["sentences"], []), outcomes


def _said(ruled: dict[str, Any]) -> Sentences:
    """All that has been ruled, since the director has only now come to the table."""
    return [each for each in ruled["history"] if each not in ruled["sentences"]] + list(ruled["sentences"])
