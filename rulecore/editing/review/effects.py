"""Which changes of a text a draft has taken up as changes of effect."""

import json
from collections.abc import Mapping
from functools import lru_cache
from typing import Any

from rulecore.editing.diff import Comparison, compare
from rulecore.editing.drafts import Source, apply_draft, published
from rulecore.editing.review.numbering import ANEW
from rulecore.editing.wording.numbers import FOOTNOTE, lineage, within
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
    if number.endswith(ANEW):
        return []
    if number in edition.clauses:
        return [number] if number in deciding else []
    numbers = lineage(number.removesuffix(FOOTNOTE))
    found = ([each for each in deciding if within(each, outer)] for outer in numbers[:0:-1] or numbers)
    return next(filter(None, found), [])
