"""What the wording check found, for people and for programs."""

import textwrap
from collections.abc import Hashable, Iterator, Mapping
from dataclasses import dataclass
from enum import Enum, auto
from typing import Any

from rulecore.editing.telling import for_example
from rulecore.reading import write
from rulecore.record import EDITIONS

MISMATCH, UNSETTLED, NOT_CHECKED, AGREES = "mismatch", "unsettled", "not checked", "agrees"
_TITLES = {MISMATCH: "Mismatches", UNSETTLED: "Known unsettled readings", NOT_CHECKED: "Not checked"}


class Fault(Enum):
    """How a text differs from the rules."""

    FALSE = auto()  # It says what the rules do not do.
    UNSAID = auto()  # It does not say what they do.
    LEAVES_OUT = auto()  # Its conditions are too narrow.
    TAKES_IN = auto()  # They are too wide.
    SKIPPED = auto()  # It lacks a whole clause.
    UNKNOWN_CLAUSE = auto()


@dataclass(frozen=True)
class Finding:
    kind: str
    clause: str  # Empty for text that stands under no law.
    phrase: str  # The text's own words. Empty where the finding is that words are missing.
    message: str = ""
    record: Mapping[str, Any] | None = None
    fault: Fault | None = None  # A mismatch has one.
    about: Hashable = None  # The claim, the effect or the facts at fault.


@dataclass(frozen=True)
class Report:
    edition: str
    findings: tuple[Finding, ...]
    notes: tuple[str, ...] = ()

    def of_kind(self, kind: str) -> list[Finding]:
        return [finding for finding in self.findings if finding.kind == kind]

    @property
    def ok(self) -> bool:
        """Something was checked, and nothing that was checked is a mismatch."""
        return bool(self.of_kind(AGREES) or self.of_kind(UNSETTLED)) and not self.of_kind(MISMATCH)

    @property
    def all_read(self) -> bool:
        return not self.of_kind(NOT_CHECKED)

    @property
    def clauses(self) -> dict[str, str]:
        """The verdict on each clause: one of the four kinds of finding, or "partly checked"."""
        kinds: dict[str, set[str]] = {}
        for finding in self.findings:
            kinds.setdefault(finding.clause, set()).add(finding.kind)
        return {number: _verdict(found) for number, found in kinds.items() if number}

    @property
    def summary(self) -> str:
        mismatches, unchecked = len(self.of_kind(MISMATCH)), len(self.of_kind(NOT_CHECKED))
        rest = f" {_count(unchecked, 'passage was', 'passages were')} not checked." if unchecked else ""
        if mismatches:
            return (
                f"The text differs from the {self.edition} rules: {_count(mismatches, 'mismatch', 'mismatches')}.{rest}"
            )
        if not self.ok:
            return "Nothing in the text could be checked."
        if unsettled := len(self.of_kind(UNSETTLED)):
            rest = f" It has {_count(unsettled, 'known unsettled reading', 'known unsettled readings')}.{rest}"
        what = "Only partly checked. What was read" if unchecked else "The text"
        return f"{what} agrees with the {self.edition} rules.{rest}"

    def to_dict(self) -> dict[str, Any]:
        keys = {"mismatches": MISMATCH, "unsettled": UNSETTLED, "not_checked": NOT_CHECKED, "agreed": AGREES}
        return {
            "edition": self.edition,
            "ok": self.ok,
            "all_read": self.all_read,
            "summary": self.summary,
            "notes": list(self.notes),
            "clauses": [{"clause": number, "verdict": verdict} for number, verdict in self.clauses.items()],
            **{key: [self._finding_dict(finding) for finding in self.of_kind(kind)] for key, kind in keys.items()},
        }

    def text(self) -> str:
        blocks = ["\n".join(_wrapped(line, "") for line in (self.summary, *self.notes))]
        for kind, title in _TITLES.items():
            if findings := self.of_kind(kind):
                blocks += [f"{title}\n" + "\n\n".join("\n".join(self._lines(finding)) for finding in findings)]
        for title, verdict in (
            ("Clauses that agree", AGREES),
            ("Clauses that agree as far as checked", "partly checked"),
        ):
            if numbers := [number for number, found in self.clauses.items() if found == verdict]:
                blocks.append(f"{title}\n{_wrapped(', '.join(numbers), '  ')}")
        return "\n\n".join(blocks) + "\n"

    def _finding_dict(self, finding: Finding) -> dict[str, Any]:
        record = self._record(finding)
        return {
            **{key: getattr(finding, key) for key in ("kind", "clause", "phrase", "message")},
            "record": record,
            "auction": record and write(record),
        }

    def _record(self, finding: Finding) -> dict[str, Any] | None:
        edition = {"edition": self.edition} if self.edition in EDITIONS else {}
        return {**edition, **finding.record} if finding.record else None

    def _lines(self, finding: Finding) -> Iterator[str]:
        phrase = f"“{textwrap.shorten(finding.phrase, 300, placeholder=' …')}”" if finding.phrase else ""
        yield _wrapped(": ".join(filter(None, (finding.clause, phrase))), "  ")
        yield _wrapped(finding.message, "    ")
        if record := self._record(finding):
            yield _wrapped(for_example(record), "    ")


def _verdict(kinds: set[str]) -> str:
    if MISMATCH not in kinds and NOT_CHECKED in kinds and len(kinds) > 1:
        return "partly checked"
    return next(kind for kind in (MISMATCH, NOT_CHECKED, UNSETTLED, AGREES) if kind in kinds)


def _count(number: int, one: str, many: str) -> str:
    return f"{number} {one if number == 1 else many}"


def _wrapped(words: str, indent: str) -> str:
    return textwrap.fill(words, 100, initial_indent=indent, subsequent_indent=indent, break_on_hyphens=False)
