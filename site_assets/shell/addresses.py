"""Where things are on the site, relative to its root. These addresses are kept from release to release."""

import re
from collections.abc import Mapping
from typing import Any
from urllib.parse import quote

from rulecore import write
from rulecore.engine import load_edition
from rulecore.language import ENGLISH, active
from rulecore.record import EDITIONS

_TRANSLATED = re.compile(r"$|#|quick/|check/|table/print/")


def only_in_english(address: str) -> bool:
    """Whether a link to this address leaves the active language. A language's own pages lie in a folder of its name."""
    return active() is not ENGLISH and not _TRANSLATED.match(address)


def anchor(number: str) -> str:
    """A clause's anchor on its page: "law-30B1-b-ii" for 30B1(b)(ii)."""
    return "law-" + "-".join(re.findall(r"\w+", number))


def law_page(edition: str, law: str) -> str:
    """Laws that are only cited share the page "other"; Laws 23, 33 and 52 have no branch, but a page each."""
    clauses = (clause for clause in load_edition(edition).clauses.values() if clause.law == law)
    own_page = any(clause.at or clause.role in ("comparable", "simultaneous", "other-card") for clause in clauses)
    return f"laws/{edition}/{law if own_page else 'other'}/"


def clause_address(edition: str, number: str) -> str | None:
    """None for a clause that no page shows, such as a draft's."""
    clause = load_edition(edition).clauses.get(number) if edition in EDITIONS else None
    current = load_edition().clauses.get(number)
    if edition in EDITIONS and clause is None and current and current.on_cards:  # The edition borrows it.
        edition, clause = EDITIONS[0], current
    return f"{law_page(edition, clause.law)}#{anchor(number)}" if clause else None


def checker_address(record: Mapping[str, Any]) -> str:
    return f"check/#{quote(write(record), safe='')}"
