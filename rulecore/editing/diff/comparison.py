"""The whole comparison of two editions: changed rulings, findings and broken scenarios."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from importlib.util import find_spec
from typing import Any

from rulecore.editing.diff.amendments import Amendment, find_amendments
from rulecore.editing.diff.cases import case
from rulecore.editing.diff.differences import Difference, find_differences
from rulecore.editing.diff.findings import Finding
from rulecore.editing.diff.gaps import find_holes
from rulecore.editing.diff.pairing import pair_clauses
from rulecore.editing.diff.situations import openings
from rulecore.editing.diff.words import check_words
from rulecore.editing.drafts import Source, published
from rulecore.editing.scenarios import published as published_scenarios
from rulecore.editing.scenarios.parsing import parse
from rulecore.editing.scenarios.running import run
from rulecore.editing.wording.numbers import within


@dataclass
class Comparison:
    old: Source
    new: Source
    compared: int = 0  # Pairs of rulings. None can be compared while there is a gap or an overlap.
    differences: list[Difference] = field(default_factory=list)
    amendments: list[Amendment] = field(default_factory=list)
    findings: list[Finding] = field(default_factory=list)
    not_checked: list[str] = field(default_factory=list)
    words_unchecked: bool = False
    scenarios_run: int = 0
    broken: list[dict[str, Any]] = field(default_factory=list)

    @property
    def agrees(self) -> bool:
        return not (self.differences or self.findings or self.broken)

    @property
    def summary(self) -> str:
        if not self.compared:
            return "No rulings could be compared. Each situation needs exactly one clause."
        clauses = len({difference.clause.number for difference in self.differences})
        parts = [f"Rulings change under {_count(clauses, 'clause')}"] if clauses else []
        counts = ((len(self.findings), "finding"), (len(self.broken), "broken scenario"))
        parts += (_count(number, noun) for number, noun in counts if number)
        if not self.words_unchecked:
            return f"{'; '.join(parts) or 'No ruling changes'}."
        unchecked = "Some of the new wording could not be checked"
        return f"{'; '.join(parts)}. {unchecked}." if parts else f"Needs review. {unchecked}, and may change a ruling."

    def to_dict(self) -> dict[str, Any]:
        by_clause: dict[tuple[str, str], list[Difference]] = {}
        for difference in self.differences:
            by_clause.setdefault((difference.clause.number, difference.clause.title), []).append(difference)
        return {
            "old": self.old.unchecked.name,
            "new": self.new.unchecked.name,
            "agrees": self.agrees,
            "summary": self.summary,
            "compared": self.compared,
            "findings": [{**vars(finding), "clauses": list(finding.clauses)} for finding in self.findings],
            "differences": [
                {
                    "clause": number,
                    "title": title,
                    "also": self._also_under(number, differences),
                    "cases": [case(each) for each in differences],
                }
                for (number, title), differences in by_clause.items()
            ],
            "amendments": [
                {
                    "clause": each.clause.number,
                    "was": each.old and each.old.number,
                    "done": each.done,
                    "intent": each.intent,
                }
                for each in self.amendments
            ],
            "scenarios": {"run": self.scenarios_run, "broken": self.broken},
            "not_checked": self.not_checked,
        }

    def _also_under(self, number: str, differences: Sequence[Difference]) -> list[str]:
        """The other clauses whose rulings a change reaches. Those that it stands under go without saying."""
        senders = {each for difference in differences for each in difference.by_way_of}
        return [each for each in self.new.unchecked.clauses if each in senders and not within(number, each)]


def compare(old: Source, new: Source) -> Comparison:
    """Run every situation through both editions, and hold the newer to its intents, its words and its scenarios."""
    comparison = _rulings(old, new)
    if not comparison.compared:
        return comparison
    if new.is_published and old.base != new.base:
        comparison.not_checked.append(f"Scenarios were not run: {new.base} is published, and has its own.")
        if old.edition.has_cards != new.edition.has_cards:
            comparison.not_checked.append("The laws on cards were not compared: only one edition has its own.")
        return comparison
    # A draft's intents are about its base, whatever it is being compared with.
    base = published(new.base) if new.draft and new.base else old
    amendments = comparison.amendments if base is old else _rulings(base, new).amendments
    misworded, comparison.not_checked = check_words(new.edition, amendments)
    comparison.words_unchecked = bool(comparison.not_checked)
    comparison.findings += [*(finding for amendment in amendments for finding in amendment.mismatches()), *misworded]
    _check_scenarios(comparison)
    return comparison


def _rulings(old: Source, new: Source) -> Comparison:
    comparison = Comparison(old, new)
    for source, whose in ((old, f"In {old.unchecked.name}: "), (new, "")):
        comparison.findings += (replace(hole, text=whose + hole.text) for hole in find_holes(source))
    if not comparison.findings:
        pairs = pair_clauses(old, new)
        comparison.differences, comparison.compared = find_differences(old.edition, new.edition, pairs, openings())
        comparison.amendments = find_amendments(old, new, pairs, comparison.differences)
    return comparison


def _check_scenarios(comparison: Comparison) -> None:
    """A scenario is broken if it passes under the old edition and fails under the new."""
    old, new = comparison.old, comparison.new
    if new.base is None:
        comparison.not_checked.append("Scenarios were not run: none are published for this edition.")
        return
    if find_spec("gherkin") is None:
        comparison.not_checked.append(
            'Scenarios were not run. They need the "scenarios" extra: pip install gherkin-official'
        )
        return
    old_numbers, new_numbers = renumbering(old), renumbering(new)
    for name, text in published_scenarios(new.base).items():
        for scenario in parse(text, name).scenarios:
            comparison.scenarios_run += 1
            result = run(scenario, new.edition, new_numbers)
            if not result.passed and (old.base != new.base or run(scenario, old.edition, old_numbers).passed):
                broken = {"file": name, "name": scenario.name, "line": result.failed_line, "message": result.message}
                comparison.broken.append(broken)


def renumbering(source: Source) -> dict[str, str]:
    """The new number of each clause of its base that a draft renumbers."""
    pairs = pair_clauses(published(source.base), source) if source.base else {}
    return {was: number for number, was in pairs.items() if was != number}


def _count(number: int, noun: str) -> str:
    return f"{number} {noun}{'' if number == 1 else 's'}"
