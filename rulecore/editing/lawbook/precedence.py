"""Which word holds, where two rules speak of the same effect in one situation."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

from rulecore.editing.lawbook.limits import Cases, Stage
from rulecore.editing.lawbook.provisions import DUTIES, Extra, Quote, Stated
from rulecore.editing.lawbook.rules import Rule
from rulecore.editing.wording.claims import Claim, NoRectification
from rulecore.editing.wording.duties import Duty
from rulecore.terms import Effect, Must, TreatAs

HANDING_ON = (TreatAs.BID, TreatAs.CHANGE_OF_CALL)


@dataclass(frozen=True)
class Saying:
    """One sentence's word on one effect."""

    effect: Effect
    stated: Stated
    claim: Claim
    rule: Rule

    @property
    def cases(self) -> Cases:
        return self.rule.cases

    @property
    def ends_the_matter(self) -> bool:
        """Whether it leaves no replacement to be judged."""
        is_settled = isinstance(self.claim, NoRectification) or (self.effect is Effect.OFFENDER and self.stated.value)
        return bool(is_settled or self.stated.value in HANDING_ON) and self.stated.stage is not Stage.REPLACEMENT

    @property
    def is_final(self) -> bool:
        """Whether it can be relied on beside unread words. What holds only until the offender calls again cannot."""
        if self.stated.stage is Stage.REPLACEMENT or isinstance(self.claim, NoRectification):
            return True
        for_now = self.effect is Effect.INFORMATION or (self.effect is Effect.PARTNER and self.stated.value is None)
        return not (for_now or self.stated.clause.isdecimal())

    @property
    def as_extra(self) -> Extra:
        return Extra(self.claim, Quote(self.stated.clause, self.rule.words, self.rule.source))

    def overrides(self, other: Saying) -> bool:
        """The particular overrides the general, and a duty overrides a freedom that it qualifies."""
        mine, theirs = self.stated, other.stated
        if TreatAs.BID in (mine.value, theirs.value):  # The call then leaves this law altogether.
            return mine.value == TreatAs.BID
        if self.effect is Effect.INFORMATION and mine.stage != theirs.stage:
            return mine.stage > theirs.stage
        if self.rule.prevails != other.rule.prevails:
            return self.rule.prevails
        nothing_more = isinstance(other.claim, NoRectification)
        if mine.value and theirs.value is None and (nothing_more or isinstance(other.claim, Duty)):
            if self.cases <= other.cases:
                return True
            if nothing_more:  # It speaks of what is still to come.
                return mine.value == Must.REPEAT or (self.effect in DUTIES and mine.stage < theirs.stage)
            return mine.stage > theirs.stage
        return self.cases < other.cases and not (theirs.value and mine.value is None and other.overrides(self))


def left_idle(sayings: Sequence[Saying], rules: Sequence[Rule]) -> list[Rule]:
    """Those about the offender's choice of call, if the matter has ended before he has one."""
    ending = [each for each in sayings if each.ends_the_matter and not _is_overridden(each, sayings)]
    repeats = any(each.stated.value == Must.REPEAT for each in ending)
    later = [rule for rule in rules if ending and rule.stage is Stage.REPLACEMENT]
    return [rule for rule in later if rule.floats or (repeats and not any("rho" in each.about for each in rule.limits))]


def before_the_replacement(sayings: Sequence[Saying]) -> list[Saying]:
    """What holds at partner's first turn, and would be hidden by what is said of his next."""
    later = {each.effect for each in sayings if each.stated.stage is Stage.REPLACEMENT and each.stated.value}
    return [
        each
        for each in sayings
        if each.stated.stage is Stage.OFFENCE and not isinstance(each.claim, NoRectification)
        if (each.effect is Effect.PARTNER and each.stated.value and each.effect in later)
        or (each.effect is Effect.INFORMATION and not each.stated.value)
    ]


def _is_overridden(saying: Saying, sayings: Sequence[Saying]) -> bool:
    rivals = (each for each in sayings if each.effect is saying.effect and each.stated.value != saying.stated.value)
    return any(rival.overrides(saying) for rival in rivals)


def settled(sayings: Sequence[Saying]) -> tuple[dict[Effect, Stated], list[Quote]]:
    """The word that holds on each effect, and the words that clash on any other."""
    stated: dict[Effect, Stated] = {}
    clashes: dict[Effect, Quote] = {}
    # To deny one law's adjusted score leaves another's.
    grounds = {each.stated.law for each in sayings if each.effect is Effect.SCORE and each.stated.value} - {""}
    sayings = [
        each for each in sayings if each.effect is not Effect.SCORE or not grounds or each.stated.law in ("", *grounds)
    ]
    for saying in sorted(sayings, key=lambda each: (each.stated.value is None, -each.stated.stage)):
        if _is_overridden(saying, sayings):
            continue
        if stated.setdefault(saying.effect, saying.stated).value != saying.stated.value:
            clashes[saying.effect] = saying.as_extra.quote
    stated = {effect: each for effect, each in stated.items() if effect not in clashes}
    # "No further rectification" after a duty leaves the call a withdrawn one, and so unauthorized information.
    denied = any(each.effect is Effect.INFORMATION and not isinstance(each.claim, NoRectification) for each in sayings)
    if not denied and any(stated[effect].value not in (None, Must.REPEAT) for effect in DUTIES if effect in stated):
        stated.pop(Effect.INFORMATION, None)
    return stated, list(clashes.values())
