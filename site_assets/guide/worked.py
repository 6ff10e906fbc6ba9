"""Worked auctions and clause wordings for the short pages, so that none of them states a rule by hand."""

from dataclasses import dataclass

from rulecore import read
from rulecore.engine import load_edition
from rulecore.record import Record
from rulecore.statements import Kind
from site_assets.practice.situations import EDITION, Situation
from site_assets.practice.story import spelled_out, story
from site_assets.shell import markup


@dataclass(frozen=True)
class Page:
    """Each method gives HTML for a block on the page at this address."""

    address: str

    def example(self, auction: str, *kinds: str) -> str:
        """An auction, what happened, and those sentences of its ruling that are of the given kinds."""
        situation = Situation(Record.parse(read(auction)))
        record, edition = situation.record, situation.ruling.table.edition
        said = situation.sentences([Kind(kind) for kind in kinds])
        if missing := set(kinds) - {sentence.kind for sentence in said}:
            raise LookupError(f"The ruling on {auction!r} has no sentence of the kind {min(missing)!r}.")
        parts = (
            f"<p><b>The {edition.name} Laws, no longer in force</b></p>" if edition.superseded_by else "",
            markup.diagram(situation.ruling.calls(), record.dealer),
            f"<p>{markup.text(story(situation))}</p>",
            markup.sentences((sentence.to_dict() for sentence in said), edition.name, self.address),
            f"<p>{markup.checker_link(record.to_dict(), self.address)}</p>",
        )
        return f'<div class="{"superseded" if edition.superseded_by else "card"}">{"".join(parts)}</div>'

    def wording(self, *numbers: str) -> str:
        """Clauses of the edition in force, each linked."""
        clauses = load_edition(EDITION).clauses
        said = ({"text": spelled_out(clauses[number].wording), "clause": number, "kind": "event"} for number in numbers)
        return markup.sentences(said, EDITION, self.address)
