"""Whether the new words of a draft say what its rules do."""

from collections.abc import Sequence

from rulecore.editing.diff.amendments import Amendment
from rulecore.editing.diff.findings import Finding
from rulecore.editing.wording import check_clauses
from rulecore.editing.wording.report import MISMATCH, NOT_CHECKED
from rulecore.engine.edition import Edition
from rulecore.reading import write


def check_words(edition: Edition, amendments: Sequence[Amendment]) -> tuple[list[Finding], list[str]]:
    """The findings on the clauses that were reworded or added, and what in them could not be checked."""
    worded = {each.clause.number: each for each in amendments if {"reworded", "added"} & set(each.done)}
    unchecked = [
        f"{number}: rulings only cite this clause, so its words cannot be checked."
        for number, amendment in worded.items()
        if amendment.clause.role
    ]
    if len(unchecked) == len(worded):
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


def _said(phrase: str, message: str) -> str:
    return f"The text says “{phrase.rstrip('.')}”. {message}" if phrase else message
