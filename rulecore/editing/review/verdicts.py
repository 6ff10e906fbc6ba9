"""The verdict on each change, and on the whole."""

from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace

from rulecore.editing.diff import renumbering
from rulecore.editing.drafts import Source, published
from rulecore.editing.lawbook.provisions import ruled
from rulecore.editing.review.alignment import Pair, align, law_of
from rulecore.editing.review.conflicts import (
    Sides,
    cause_of,
    is_rewritten,
    mismatches,
    ruling_conflicts,
    wording_conflicts,
)
from rulecore.editing.review.effects import altered, clauses_for, source_of
from rulecore.editing.review.laws import read_laws
from rulecore.editing.review.numbering import Doubt, Numbering
from rulecore.editing.review.sameness import adds_or_drops, say_the_same
from rulecore.editing.review.signatures import belonging
from rulecore.editing.review.situations import Outcome, Rulings, compare_texts
from rulecore.editing.review.work import Signature, Work, today
from rulecore.editing.wording.citations import Citation
from rulecore.editing.wording.numbers import FOOTNOTE, lineage
from rulecore.editing.wording.pasted import tidy
from rulecore.editing.wording.report import Fault, Finding
from rulecore.editing.wording.scopes import scopes
from rulecore.engine.edition import Edition
from rulecore.errors import InputError
from rulecore.record import EDITIONS
from rulecore.terms import Effect

CONFLICT, NEEDS_REVIEW, CLEARED = "conflict", "needs review", "cleared"

_ALTERS = "It changes a ruling in the table."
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
    setting: tuple[Doubt, ...]  # The doubts that do not come from its own words.
    doubts: tuple[str, ...]  # Why it is not cleared as it stands.
    conflicts: tuple[Finding, ...]
    in_draft: bool
    alters: bool  # It is the cause of a changed ruling.
    signatures: tuple[Signature, ...] = ()

    @property
    def verdict(self) -> str:
        if self.conflicts:
            return CONFLICT
        return NEEDS_REVIEW if self.doubts and not self.settled else CLEARED

    @property
    def signable(self) -> bool:
        return self.verdict == NEEDS_REVIEW and not self.alters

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
        setting = " ".join(each.signed for each in self.setting)
        return {"was": was, "old": old, "clause": clause, "new": new, "setting": setting}


@dataclass(frozen=True)
class Review:
    work: Work
    source: Source
    changes: tuple[Change, ...]
    unchanged: tuple[str, ...]  # Laws, by number.
    notes: tuple[str, ...]
    rulings: Rulings
    old_edition: str | None  # The published edition that the old text was read to agree with.
    layout_differs: bool  # The texts differ in something that reading them leaves out.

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
        waiting = [each for each in self.changes if each.signable]
        waiting += (each for each in self.changes if each.signatures and name not in [s.name for s in each.signatures])
        change = next((each for each in waiting if each.pair.passage.number == clause), None)
        if change is None:
            numbers = ", ".join(each.pair.passage.number for each in waiting) or "none"
            raise InputError(
                f"Only a change that needs review, and changes no ruling, can be signed, and {clause} is not one. "
                f"They are: {numbers}."
            )
        signatures = (*self.work.signatures, Signature(**change.subject, name=name, note=note, date=today()))
        changes = tuple(_with_signature(each, signatures) for each in self.changes)
        return replace(self, work=replace(self.work, signatures=signatures), changes=changes)


def review(work: Work) -> Review:
    source = source_of(work.against)
    olds, news, notes = read_laws(work.old, work.new)
    base = source.base or EDITIONS[0]
    rulings = compare_texts(olds, news, published(base).edition)
    laws = align(olds, news, rulings.kinship)
    pairs = [pair for law in laws for pair in law]
    work = replace(work, signatures=belonging(work.signatures, pairs))
    judge = _Judge(pairs, source, rulings)
    changes: list[Change] = []
    unchanged: list[str] = []
    for law in laws:
        found = list(judge.changes(law))
        changes += (_with_signature(change, work.signatures) for change in found)
        unchanged += [] if found else [law_of(law[0].passage.number)]
    old_edition = next(
        (each for each in (base, *EDITIONS) if not rulings.laws_at_odds(published(each).edition, old=True)), None
    )
    if old_edition not in (base, None):
        notes.append(
            f"The old text is that of {old_edition}, but the rules chosen are {base}'s. Is it the right edition?"
        )
    elif misread := [*sorted(judge.foreign), *judge.misread]:
        notes.append(
            f"The old text itself differs from the {judge.base.name} rules in {', '.join(misread)}, so no "
            "conflict could be shown there. Is it the right edition?"
        )
    unchanged_laws = tuple(filter(None, dict.fromkeys(unchanged)))
    layout_differs = work.old.split() != work.new.split()
    return Review(work, source, tuple(changes), unchanged_laws, tuple(notes), rulings, old_edition, layout_differs)


def _with_signature(change: Change, signatures: Sequence[Signature]) -> Change:
    if not (change.signable or change.signatures):
        return change
    return replace(change, signatures=tuple(each for each in signatures if each.subject == change.subject))


class _Judge:
    def __init__(self, pairs: Sequence[Pair], source: Source, rulings: Rulings) -> None:
        self.source, self.edition, self.rulings = source, source.edition, rulings
        self.base = rulings.old.base
        self.renumbered = renumbering(source)
        self.numbering = Numbering(pairs, self.base, self.renumbered, rulings)
        self.altered = altered(source)
        self.misread: dict[str, None] = {}
        # The numbers of another edition's laws say nothing of which clauses of these rules are meant.
        self.foreign = rulings.laws_at_odds(self.base, old=True)
        self.differing = [pair for pair in pairs if pair.done and not self._is_same(pair)]
        suspects = self.differing or [pair for pair in pairs if pair.done]
        self.causes: dict[Pair | None, list[Outcome]] = {}
        for outcome in (outcome for row in rulings.changed for outcome in row.outcomes):
            for effect in list[Effect | None](outcome.effects) or [None]:
                stated = outcome.before.stated.get(effect) if effect else None
                was = stated.clause if stated and stated.value else None
                unsaying = [pair for pair in suspects if pair.old and pair.old.number == was]
                for pair in {cause_of(outcome, effect, suspects), *unsaying}:
                    self.causes.setdefault(pair, []).append(outcome)
        sizes, changed = (Counter(law_of(pair.passage.number) for pair in each) for each in (pairs, suspects))
        rewritten = {law for law, size in sizes.items() if is_rewritten(changed[law], size)}
        self.conflicts = ruling_conflicts(rulings.changed, suspects, rewritten, self.base, self.edition)

    def changes(self, law: Sequence[Pair]) -> Iterator[Change]:
        numbering, law_number = self.numbering, law_of(law[0].passage.number)
        settings = {pair: tuple(dict.fromkeys(numbering.doubts(pair))) if numbering.disturbed else () for pair in law}
        if not (law_number in map(law_of, self.altered) or any(pair.done or settings[pair] for pair in law)):
            return
        sides = {pair: self._sides(pair) for pair in law}
        numbers = {pair: next(filter(None, sides[pair])).number for pair in law}
        clauses = {pair: tuple(clauses_for(numbers[pair], self.edition)) for pair in law}
        if law_number in self.foreign:
            agrees = law_number not in self.rulings.laws_at_odds(self.edition, old=False)
            clauses = {
                each: tuple(clauses_for(each.new.number, self.edition) if each.new and agrees else ()) for each in law
            }
        suspects = [pair for pair in law if pair in self.differing or numbers[pair] in self.altered]
        finer = self._wording_conflicts(sides, suspects) if suspects and law[0].old and law[0].new else {}
        for pair in law:
            bare_number = not any(each.words for each in (pair.old, pair.new) if each) and len(law) > 1
            if bare_number or not (pair.done or settings[pair] or pair in suspects):
                continue
            parts = (
                each.new.body for each in law if each.new and len(clauses[each]) == 1 and clauses[each] == clauses[pair]
            )
            wording = " ".join(parts).replace("*", "")
            found = _reasons(self.conflicts.get(pair, []), finer.get(pair, []), self.edition)
            in_draft = not found and self._is_in_draft(pair, clauses[pair], wording, bool(settings[pair]))
            shown = tuple(each.shown for each in settings[pair])
            doubts = self._doubts(pair, clauses[pair], wording, shown, pair in suspects)
            yield Change(pair, clauses[pair], wording, settings[pair], doubts, found, in_draft, pair in self.causes)

    def _doubts(
        self, pair: Pair, clauses: Sequence[str], wording: str, setting: tuple[str, ...], suspect: bool
    ) -> tuple[str, ...]:
        if pair in self.causes:
            return (_ALTERS, *setting)
        if pair not in self.differing:
            return setting or ((_SAME_WORDS,) if suspect else ())
        if any(self._is_worded(number, wording) and number not in self.altered for number in clauses):
            return (*setting, _NO_RULING)
        return setting or (_UNPROVEN.get(pair.done[0], _UNPROVEN["reworded"]),)

    def _sides(self, pair: Pair) -> Sides:
        return pair.old and self.numbering.before(pair.old), pair.new and self.numbering.after(pair.new)

    def _is_same(self, pair: Pair) -> bool:
        old, new = self._sides(pair)
        if not (old and new and pair.old and pair.new):
            return False
        if not pair.reworded or old.words == new.words:
            return True  # If a reference now points elsewhere, the numbering says so.
        if adds_or_drops(pair.old.words, pair.new.words):
            return False
        outer = lineage(pair.old.number.removesuffix(FOOTNOTE))
        above = " ".join(self.numbering.olds[each].words for each in outer[1:] if each in self.numbering.olds)
        return scopes(self.base).is_covered(outer[0]) and say_the_same(old, new, above)

    def _wording_conflicts(self, law: Mapping[Pair, Sides], suspects: Sequence[Pair]) -> dict[Pair, list[Finding]]:
        if law_of(suspects[0].passage.number) in self.foreign:
            return {}
        misread = [each.clause for each in mismatches(tuple(pair.old for pair in law if pair.old), self.base)]
        self.misread |= dict.fromkeys(misread)
        numbers = (new.number for _, new in law.values() if new)
        redrafted = [each for each in numbers if not self.altered.keys().isdisjoint(clauses_for(each, self.edition))]
        misread = [self.renumbered.get(each, each) for each in misread]
        return wording_conflicts(law, suspects, self.rulings, self.edition, misread, redrafted)

    def _is_worded(self, number: str, wording: str) -> bool:
        """Whether the draft gives a clause exactly these words, as a change of effect."""
        drafted = " ".join(tidy(self.edition.clauses[number].wording).split())
        return self.source.intents.get(number) == "effect" and drafted == wording

    def _is_in_draft(self, pair: Pair, clauses: Sequence[str], wording: str, displaced: bool) -> bool:
        """Whether the draft rules as the new words were read to; or, where they were not read, holds those words."""
        if self.source.is_published or pair not in self.differing:
            return False
        if pair in self.causes:
            texts = (each.after for each in self.causes[pair] if not each.after.case.stand_in)
            provisions = [(text, ruled(text.case, scopes(self.edition))) for text in texts]
            if all(text.is_whole for text, _ in provisions):
                return all(rules and text.ruling == rules.ruling for text, rules in provisions)
        if pair.new is None or displaced:
            return bool(pair.old and not pair.new and "removed" in self.altered.get(pair.old.number, ()))
        return any(self._is_worded(number, wording) for number in clauses if number in self.altered)


def _reasons(by_ruling: Sequence[Finding], by_wording: Sequence[Finding], edition: Edition) -> tuple[Finding, ...]:
    """Where a ruling changes, the wording check adds only the false claims that are about something else."""
    told = {found.about for found in by_ruling}

    def is_new(found: Finding) -> bool:
        effects = {effect for effect, _ in found.about.states(edition)} if isinstance(found.about, Citation) else told
        return found.fault is Fault.FALSE and bool(effects) and told.isdisjoint(effects)

    return (*by_ruling, *filter(is_new, by_wording)) if by_ruling else tuple(by_wording)
