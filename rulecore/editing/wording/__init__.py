"""Wording against behaviour: does a law's text say what the rules do?

The text is cleaned (`pasted`), split into clauses (`outline`) and read phrase by phrase (`tokens`, `phrases`,
`sentences`) into `conditions` and claims (`claims`, `duties`, `citations`). These are held against the engine's rulings
on short auctions (`cases`, `comparison`). A word that no phrase accounts for keeps its whole sentence from agreeing.
"""

from collections.abc import Collection

from rulecore.editing.wording.comparison import compare
from rulecore.editing.wording.outline import Passage, outline
from rulecore.editing.wording.pasted import part_for, tidy
from rulecore.editing.wording.report import Report
from rulecore.engine.edition import Edition
from rulecore.errors import InputError

__all__ = ["Report", "check_clauses", "check_wording"]

MAX_CHARACTERS, MAX_CLAUSES = 500_000, 2000


def check_wording(text: str, edition: Edition) -> Report:
    """Compare law text, as pasted from the book, with what the rules do under an edition."""
    if not isinstance(text, str) or not text.strip():
        raise InputError("There is no text to check. Paste a law, or a clause led by its number, such as 31A2(b).")
    if len(text) > MAX_CHARACTERS:
        raise InputError(f"The text is over {MAX_CHARACTERS:,} characters long. Paste only the laws to be checked.")
    part, notes = part_for(tidy(text), edition.name)
    passages = outline(part)
    if len(passages) > MAX_CLAUSES:
        raise InputError(f"The text has over {MAX_CLAUSES:,} clauses. Paste only the laws to be checked.")
    return Report(edition.name, compare(passages, edition, pasted=True), notes)


def check_clauses(edition: Edition, numbers: Collection[str] | None = None) -> Report:
    """Compare the wording of an edition's deciding clauses, or of those with some numbers, with what the rules do."""
    passages = [
        Passage(clause.number, body=" ".join(tidy(clause.wording).split()))
        for clause in edition.clauses.values()
        if not clause.role
    ]
    return Report(edition.name, compare(passages, edition, pasted=False, numbers=numbers))
