"""The verdict on each change, and on the whole."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace

from rulecore.editing.diff import renumbering
from rulecore.editing.drafts import Source, published
from rulecore.editing.review.alignment import Pair, align, law_of
from rulecore.editing.review.conflicts import Sides, find_conflicts, mismatches
from rulecore.editing.review.effects import altered, clauses_for, only_the_rule_differs, source_of
from rulecore.editing.review.laws import read_laws
from rulecore.editing.review.numbering import Numbering
from rulecore.editing.review.sameness import adds_or_drops, say_the_same, spelling
from rulecore.editing.review.signatures import belonging
from rulecore.editing.review.work import Signature, Work, today
from rulecore.editing.wording.numbers import FOOTNOTE, lineage
from rulecore.editing.wording.pasted import tidy
from rulecore.editing.wording.report import Finding
from rulecore.editing.wording.scopes import scopes
from rulecore.errors import InputError
from rulecore.record import EDITIONS

CONFLICT, NEEDS_REVIEW, CLEARED = "conflict", "needs review", "cleared"

_NO_RULING = "The draft marks this as a change of effect, but no ruling changes. Choose its new effects there."
_SAME_WORDS = "The draft changes what this clause does, but its words say the same as before."
_UNPROVEN = {
    "added": "This passage is new.",
    "removed": "This passage has been removed.",
    "reworded": "The review cannot show that the old and new words say the same.",
}


@dataclass(frozen=True)
class Change:
    pair: Pair
    clauses: tuple[str, ...]  # The deciding clauses that it speaks for.
    wording: str  # The new words of its one deciding clause, as a draft would hold them.
    setting: tuple[str, ...]  # The doubts that do not come from its own words.
    doubts: tuple[str, ...]  # Why it is not cleared as it stands.
    conflicts: tuple[Finding, ...]
    in_draft: bool
    signatures: tuple[Signature, ...] = ()

    @property
    def verdict(self) -> str:
        if self.conflicts:
            return CONFLICT
        return NEEDS_REVIEW if self.doubts and not self.settled else CLEARED

    @property
    def settled(self) -> bool:
        """Whether it is cleared on an editor's word."""
        return self.in_draft or bool(self.signatures)

    @property
    def subject(self) -> dict[str, str]:
        """What a signature is tied to."""
        was, old, clause, new = (
            part
            for each in (self.pair.old, self.pair.new)
            for part in ((each.number, each.words) if each else ("", ""))
        )
        return {"was": was, "old": old, "clause": clause, "new": new, "setting": " ".join(self.setting)}


@dataclass(frozen=True)
class Review:
    work: Work
    source: Source
    changes: tuple[Change, ...]
    unchanged: tuple[str, ...]  # Laws, by number.
    notes: tuple[str, ...]

    @property
    def verdict(self) -> str:
        verdicts = {change.verdict for change in self.changes}
        return next((verdict for verdict in (CONFLICT, NEEDS_REVIEW) if verdict in verdicts), CLEARED)

    @property
    def lapsed(self) -> list[Signature]:
        holding = {signature for change in self.changes for signature in change.signatures}
        return [signature for signature in self.work.signatures if signature not in holding]

    def signed(self, clause: str, name: str, note: str) -> "Review":
        """The review after signing the first change to a clause that needs it, or else one that only others signed."""
        waiting = [each for each in self.changes if each.verdict == NEEDS_REVIEW]
        waiting += (each for each in self.changes if each.signatures and name not in [s.name for s in each.signatures])
        change = next((each for each in waiting if each.pair.passage.number == clause), None)
        if change is None:
            numbers = ", ".join(each.pair.passage.number for each in waiting) or "none"
            raise InputError(
                f"Only a change that needs review can be signed, and {clause} is not one. They are: {numbers}."
            )
        signatures = (*self.work.signatures, Signature(**change.subject, name=name, note=note, date=today()))
        changes = tuple(_with_signature(each, signatures) for each in self.changes)
        return replace(self, work=replace(self.work, signatures=signatures), changes=changes)


def review(work: Work) -> Review:
    source = source_of(work.against)
    olds, news, notes = read_laws(work.old, work.new)
    laws = align(olds, news)
    pairs = [pair for law in laws for pair in law]
    work = replace(work, signatures=belonging(work.signatures, pairs))
    judge = _Judge(pairs, source)
    changes: list[Change] = []
    unchanged: list[str] = []
    for law in laws:
        found = list(judge.changes(law))
        changes += (_with_signature(change, work.signatures) for change in found)
        unchanged += [] if found else [law_of(law[0].passage.number)]
    if judge.misread:
        notes.append(
            f"The old text itself differs from the {judge.base.name} rules in {', '.join(judge.misread)}, so no "
            "conflict could be shown there. Is it the right edition?"
        )
    return Review(work, source, tuple(changes), tuple(filter(None, dict.fromkeys(unchanged))), tuple(notes))


def _with_signature(change: Change, signatures: Sequence[Signature]) -> Change:
    if change.verdict != NEEDS_REVIEW and not change.signatures:
        return change
    return replace(change, signatures=tuple(each for each in signatures if each.subject == change.subject))


class _Judge:
    def __init__(self, pairs: Sequence[Pair], source: Source) -> None:
        self.source, self.edition = source, source.edition
        self.base = published(source.base or EDITIONS[0]).edition
        self.renumbered = renumbering(source)
        self.numbering = Numbering(pairs, self.base, self.renumbered)
        self.altered = altered(source)
        self.misread: dict[str, None] = {}

    def changes(self, law: Sequence[Pair]) -> Iterator[Change]:
        numbering = self.numbering
        settings = {pair: tuple(dict.fromkeys(numbering.doubts(pair))) if numbering.disturbed else () for pair in law}
        drafted = law_of(law[0].passage.number) in map(law_of, self.altered)
        if not (drafted or any(pair.done or settings[pair] for pair in law)):
            return
        sides = {
            pair: (pair.old and numbering.before(pair.old), pair.new and numbering.after(pair.new)) for pair in law
        }
        numbers = {pair: next(filter(None, sides[pair])).number for pair in law}
        clauses = {pair: tuple(clauses_for(numbers[pair], self.edition)) for pair in law}
        differing = [pair for pair in law if not self._is_same(pair, sides[pair])]
        suspects = [pair for pair in law if pair in differing or numbers[pair] in self.altered]
        conflicts = self._conflicts(sides, suspects) if suspects and (law[0].old and law[0].new) else {}
        for pair in law:
            if not (pair.done or settings[pair] or pair in suspects):
                continue
            parts = (
                each.new.body for each in law if each.new and len(clauses[each]) == 1 and clauses[each] == clauses[pair]
            )
            wording = " ".join(parts).replace("*", "")
            doubts = settings[pair]
            if any(self._is_worded(number, wording) and number not in self.altered for number in clauses[pair]):
                doubts += (_NO_RULING,) * (pair in differing)
            if pair in suspects and not doubts:
                doubts = (
                    _UNPROVEN.get("".join(pair.done[:1]), _UNPROVEN["reworded"]) if pair in differing else _SAME_WORDS,
                )
            in_draft = pair in differing and self._is_in_draft(
                sides[pair], clauses[pair], wording, bool(settings[pair])
            )
            found = tuple(conflicts.get(pair, ()))
            yield Change(pair, clauses[pair], wording, settings[pair], doubts, found, in_draft and not found)

    def _is_same(self, pair: Pair, sides: Sides) -> bool:
        old, new = sides
        if not (old and new and pair.old and pair.new):
            return False
        if not pair.reworded:
            return True  # If a reference now points elsewhere, the numbering says so.
        if adds_or_drops(pair.old.words, pair.new.words):
            return False
        if not pair.new.number:  # An introduction may be defining the very words that are elsewhere taken as equal.
            return spelling(old.words) == spelling(new.words)
        outer = lineage(pair.old.number.removesuffix(FOOTNOTE))
        above = " ".join(self.numbering.olds[each].words for each in outer[1:] if each in self.numbering.olds)
        one_scope = scopes(self.base).is_covered(outer[0])
        heading, reheaded = (each.heading.replace(" - ", " ") for each in (old, new))
        return say_the_same(heading, reheaded, "", False) and say_the_same(old.body, new.body, above, one_scope)

    def _conflicts(self, law: Mapping[Pair, Sides], suspects: Sequence[Pair]) -> dict[Pair, list[Finding]]:
        misread = [each.clause for each in mismatches((pair.old for pair in law), self.base)]
        self.misread |= dict.fromkeys(misread)
        numbers = (new.number for _, new in law.values() if new)
        redrafted = [each for each in numbers if not self.altered.keys().isdisjoint(clauses_for(each, self.edition))]
        return find_conflicts(
            law, suspects, self.edition, [self.renumbered.get(each, each) for each in misread], redrafted
        )

    def _is_worded(self, number: str, wording: str) -> bool:
        """Whether the draft gives a clause exactly these words, as a change of effect."""
        drafted = " ".join(tidy(self.edition.clauses[number].wording).split())
        return self.source.intents.get(number) == "effect" and drafted == wording

    def _is_in_draft(self, sides: Sides, clauses: Sequence[str], wording: str, displaced: bool) -> bool:
        old, new = sides
        if new is None or displaced:
            return bool(old and not new and "removed" in self.altered.get(old.number, ()))
        checked = scopes(self.edition).is_covered(law_of(new.number)) and new.number not in self.misread
        return any(
            self._is_worded(number, wording)
            or (checked and old and only_the_rule_differs(old, new, self.altered[number]))
            for number in clauses
            if number in self.altered
        )
