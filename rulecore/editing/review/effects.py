"""Which changes of a text a draft has taken up as changes of effect."""

import json
import re
from collections.abc import Collection, Mapping
from functools import lru_cache
from typing import Any

from rulecore.editing.diff import Comparison, compare
from rulecore.editing.drafts import Source, apply_draft, published
from rulecore.editing.review.sameness import plain_form
from rulecore.editing.wording.citations import Pointer
from rulecore.editing.wording.numbers import FOOTNOTE, lineage, within
from rulecore.editing.wording.outline import Passage
from rulecore.editing.wording.readings import Reading
from rulecore.engine.edition import Edition


def source_of(against: str | Mapping[str, Any]) -> Source:
    """An edition by its year, or a draft in the shape of its file."""
    return published(against) if isinstance(against, str) else _applied(json.dumps(against))


@lru_cache(maxsize=1)  # The workbench asks about the same draft at every tap.
def _applied(draft: str) -> Source:
    return apply_draft(json.loads(draft))


@lru_cache(maxsize=1)
def comparison(source: Source) -> Comparison | None:
    """What a draft changes. None for a published edition."""
    return None if source.is_published or source.base is None else compare(published(source.base), source)


def altered(source: Source) -> dict[str, list[str]]:
    """What was done to each clause whose new rule is meant to alter a ruling, and does."""
    compared = comparison(source)
    return {
        each.clause.number: each.done
        for each in (compared.amendments if compared else ())
        if each.changes_rule and each.intent != "wording" and (each.alters or each.takes_part)
    }


def clauses_for(number: str, edition: Edition) -> list[str]:
    """The deciding clauses that a passage speaks for: its own, those under it, or those that it is a part of."""
    deciding = [clause.number for clause in edition.clauses.values() if not clause.role]
    if number in edition.clauses:
        return [number] if number in deciding else []
    numbers = lineage(number.removesuffix(FOOTNOTE))
    found = ([each for each in deciding if within(each, outer)] for outer in numbers[:0:-1] or numbers)
    return next(filter(None, found), [])


def only_the_rule_differs(old: Passage, new: Passage, done: Collection[str]) -> bool:
    """Whether all that has changed in a passage was read, and is of the kind that the draft changes."""

    def rest(passage: Passage) -> str:
        kept = []
        for sentence in Reading(passage).sentences:
            words = sentence.text
            read = [each.words for each in sentence.statements if not isinstance(each.claim, Pointer)]
            read += (words[each.start : each.end] for each in sentence.conditions if "new conditions" in done)
            for phrase in () if sentence.unread else sorted(read, key=len, reverse=True):
                words = words.replace(phrase, "")
            kept += re.findall(r"\b(?!(?:and|but|or|[Tt]he)\b)\w+", words)
        return " ".join(kept)

    return plain_form(rest(old)) == plain_form(rest(new))
