"""Something in an edition that its editor should put right."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Finding:
    kind: str  # docs/editors/drafts.md lists the kinds.
    clauses: tuple[str, ...]
    text: str
    auction: str | None = None
