"""What has been done to each clause, set against what it was meant to do."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass

from rulecore.editing.diff.differences import Difference
from rulecore.editing.diff.findings import Finding
from rulecore.editing.diff.pairing import coverage
from rulecore.editing.drafts import Source
from rulecore.editing.later import set_aside
from rulecore.engine.edition import Clause
from rulecore.engine.vocabulary import FACT_OF


@dataclass(frozen=True)
class Amendment:
    """A clause that was changed, added (`old` is None) or removed (`new` is None)."""

    old: Clause | None
    new: Clause | None
    intent: str | None  # None where no draft says.
    moved: bool  # It is a rider, and now goes with another branch.
    alters: bool  # It is the cause of a difference.
    takes_part: bool  # It applies in a ruling that differs.

    @property
    def clause(self) -> Clause:
        return next(filter(None, (self.new, self.old)))

    @property
    def done(self) -> list[str]:
        old, new = self.old, self.new
        if old is None or new is None:
            return ["added" if new else "removed"]
        changes = {
            "renumbered": old.number != new.number,
            "retitled": old.title != new.title,
            "reworded": old.wording != new.wording,
            "new conditions": self.moved or coverage(old) != coverage(new),
            "new effects": old.then != new.then,
        }
        return [change for change, made in changes.items() if made]

    @property
    def changes_rule(self) -> bool:
        return not {"added", "removed", "new conditions", "new effects"}.isdisjoint(self.done)

    @property
    def retested(self) -> bool:
        """Whether it turns on another judgement under the same name, so that the same record means something else."""
        old, new = ({name for when in each.when for name in when} if each else set() for each in (self.old, self.new))
        return any(FACT_OF.get(was, was) == FACT_OF.get(now, now) for was in old - new for now in new - old)

    def mismatches(self) -> Iterator[Finding]:
        """Each way in which intent, words and effect disagree."""
        number, done = self.clause.number, self.done
        cited_only = self.clause.role is not None
        alters = self.changes_rule and (self.alters or cited_only or self.retested)
        if self.intent == "wording" and alters:
            what = "changes what rulings cite" if cited_only else "alters a ruling"
            yield Finding("alters-ruling", (number,), f"{number} is marked as wording only, but it {what}.")
        elif self.intent == "effect" and not (alters or (self.changes_rule and self.takes_part)):
            why = " Rulings only cite it: its meaning is left to the director." if cited_only else ""
            yield Finding(
                "changes-nothing", (number,), f"{number} is marked as a change of effect, but no ruling changes.{why}"
            )
        elif "new effects" in done and not (alters or self.takes_part):
            yield Finding("changes-nothing", (number,), f"{number} lists different effects, but no ruling changes.")
        if alters and self.old and self.new and "reworded" not in done:
            yield Finding(
                "same-wording", (number,), f"{number} has a different effect, but its wording has stayed the same."
            )


def find_amendments(
    old: Source, new: Source, pairs: Mapping[str, str], differences: Sequence[Difference]
) -> list[Amendment]:
    """Every clause that differs or that the draft lists, in the new edition's order; then those removed."""
    olds, news = old.unchecked.clauses, new.unchecked.clauses
    old_causes, new_causes = set(), set()
    for difference in differences:
        was, now = difference.old, difference.new
        old_causes |= {was.source(name) for name in difference.effects if name in was.effects}
        new_causes |= {now.source(name) for name in difference.effects if name in now.effects}
        if pairs.get(now.number) != was.number:
            old_causes.add(was.number)
            new_causes.add(now.number)

    def amendment(before: Clause | None, after: Clause | None, intent: str | None) -> Amendment:
        was, now = before and before.number, after and after.number
        moved = bool(before and after and pairs.get(after.beside or "") != before.beside)
        takes_part = any(was in each.old_applied or now in each.new_applied for each in differences)
        return Amendment(before, after, intent, moved, was in old_causes or now in new_causes, takes_part)

    own = (number for number in news if number != set_aside(pairs.get(number, ""), new.base))
    kept = (amendment(olds.get(pairs.get(number, "")), news[number], new.intents.get(number)) for number in own)
    gone = (amendment(olds[number], None, new.removals.get(number)) for number in olds if number not in pairs.values())
    uncompared = old.base != new.base and old.unchecked.has_cards != new.unchecked.has_cards
    return [each for each in (*kept, *gone) if each.intent or (each.done and not (uncompared and each.clause.on_cards))]
