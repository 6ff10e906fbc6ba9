"""An auction as an editor is told of it: in sentences, with no record shorthand."""

from collections.abc import Iterable, Mapping
from typing import Any

from rulecore.editing.scenarios.exporting import events
from rulecore.reading import read
from rulecore.ruling import rule


def for_example(auction: str | Mapping[str, Any]) -> str:
    """`auction` is a record, or a record written as one line."""
    ruling = rule(read(auction) if isinstance(auction, str) else auction)
    return "For example: " + sentences([f"{ruling.record.dealer.word} deals", *events(ruling)])


def sentences(steps: Iterable[str]) -> str:
    return " ".join(f"{step[:1].upper()}{step[1:]}." for step in steps)
