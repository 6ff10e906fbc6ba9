"""What the checker draws. The page sends its auction as text, with the taps made since, and gets both back as one."""

from collections.abc import Iterator, Mapping, Sequence
from functools import cache
from typing import Any

from rulecore import write
from rulecore.diagram import rows
from rulecore.engine.edition import Edition
from rulecore.record import EDITIONS, Record
from rulecore.report import report
from rulecore.ruling import Ruling
from site_assets.checker.asking import offers
from site_assets.checker.steps import Auction, Data, last_sent, on_turn
from site_assets.shell.addresses import checker_address, clause_address

_address = cache(clause_address)


def view(
    text: str = "",
    steps: Sequence[Mapping[str, Any]] = (),
    assumed: Sequence[str] = (),
    known: Mapping[str, Any] | None = None,
    export: str | None = None,
    edition: Edition | None = None,
) -> Data:
    """Apply the steps to an auction, and rule on it.

    `assumed` is what an earlier reading assumed, doubted or skipped.
    `known` is a call out of turn that is still to be entered: `who`, `what`, `turn`, its `facts` and the `edition`.
    `export` also asks for the "link", "text" or "report". `edition` stands in for the auction's own.
    """
    auction = Auction(edition, list(assumed), known)
    problem = auction.follow([{"resume": text}, *steps] if text else steps)
    record = auction.record
    text = write(record) if record else ""
    shown = {
        "text": text,
        "assumed": auction.assumed,
        "known": auction.known,
        "typed": auction.typed,
        "problem": problem,
        "unread": auction.unread,
    }
    if not record:
        return {**shown, "ruling": None}
    ruling = auction.ruling(record)
    last_sent.clear()
    last_sent[text] = record, ruling
    ruled = ruling.to_dict()
    cited = {*ruled["laws"], *_clauses([ruled[part] for part in ("question", "sentences", "ways", "history")])}
    return {
        **shown,
        "ruling": ruled,
        "script": [{"parts": line.parts, "kind": line.kind} for line in ruling.script],
        "offers": [question.to_dict() for question in offers(ruling, record)],
        "dealer": record.dealer.value,
        "rows": rows(ruled["calls"]),
        "turn": on_turn(ruling).value,
        "offender": auction.offender_due(ruling),
        "editions": [] if edition else list(EDITIONS),
        "addresses": {clause: _address(ruled["edition"], clause) for clause in cited},
        "export": export and _export(export, record, ruling, auction.assumed),
    }


def _clauses(part: object) -> Iterator[str]:
    """Every clause cited anywhere in a part of a ruling."""
    if isinstance(part, dict):
        if "clause" in part:
            yield part["clause"]
        part = list(part.values())
    if isinstance(part, list):
        for each in part:
            yield from _clauses(each)


def _export(form: str, record: Record, ruling: Ruling, assumed: Sequence[str]) -> str:
    """A link leads back here, so only the other forms need what the checker presumed."""
    if form == "link":
        return checker_address(record.to_dict())
    return report(ruling, assumed) if form == "report" else write(ruling.record)
