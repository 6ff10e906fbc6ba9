"""Whether the new words of a draft say what its rules do."""

from collections.abc import Iterator, Sequence

from rulecore.editing.diff.amendments import Amendment
from rulecore.editing.diff.findings import Finding
from rulecore.editing.wording import check_clauses
from rulecore.editing.wording.report import MISMATCH, NOT_CHECKED
from rulecore.engine.edition import Edition
from rulecore.reading import write


def check_words(edition: Edition, amendments: Sequence[Amendment]) -> tuple[list[Finding], list[str]]:
    """The findings on the clauses that were reworded or added, and what in them could not be checked."""
    worded = {each.clause.number: each for each in amendments if {"reworded", "added"} & set(each.done)}
    unchecked = [f"{each.clause.number}: {doubt}" for each in amendments for doubt in _doubts(each)]
    if all(each.clause.role for each in worded.values()):
        return [], unchecked
    report = check_clauses(edition, worded)
    findings = []
    for found in report.of_kind(MISMATCH):
        if amendment := worded.get(found.clause):
            harmless = amendment.intent == "wording"
            lead = f"{found.clause} is marked as wording only, but its" if harmless else f"In {found.clause}, the"
            text = f"{lead} new words do not say what the rules do. {_said(found.phrase, found.message)}"
            kind = "alters-ruling" if harmless else "words-disagree"
            findings.append(Finding(kind, (found.clause,), text, write(found.record) if found.record else None))
    unchecked += (
        f"{found.clause}: {_said(found.phrase, found.message)}"
        for found in report.of_kind(NOT_CHECKED)
        if found.clause in worded
    )
    return findings, unchecked


def _doubts(amendment: Amendment) -> Iterator[str]:
    if amendment.clause.role and {"reworded", "added"} & set(amendment.done):
        yield "rulings only cite this clause, so its words cannot be checked."
    if "retitled" in amendment.done:
        yield "its new title was not read."
    if amendment.retested:
        yield "it now turns on a different judgement by the director, so rulings may change where none is shown."


def _said(phrase: str, message: str) -> str:
    return f"The text says “{phrase.rstrip('.')}”. {message}" if phrase else message
