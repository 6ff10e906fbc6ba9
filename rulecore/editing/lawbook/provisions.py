"""What a text provides for one situation, in the engine's own terms; and what an edition's rules do there."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cached_property

from rulecore.editing.lawbook.limits import Stage
from rulecore.editing.wording.cases import Case
from rulecore.editing.wording.claims import AS_CITED, Claim
from rulecore.editing.wording.scopes import Scopes
from rulecore.terms import Effect, Fate, Information, Moment, Must, TreatAs

DUTIES = (Effect.OFFENDER, Effect.PARTNER)
COMPARED = (Effect.CALL, Effect.TREAT_AS, *DUTIES, Effect.INFORMATION, Effect.LEAD, Effect.SCORE)
STAGES = {Moment.CANCELLED: Stage.OFFENCE, Moment.RHO_CALLS: Stage.RHO_CALLS, Moment.REPLACEMENT: Stage.REPLACEMENT}


@dataclass(frozen=True)
class Stated:
    """One effect as a clause states it. A value of None says that there is none."""

    value: str | None
    clause: str
    stage: Stage = Stage.OFFENCE
    law: str = ""  # The law that is cited for it.
    words: str = ""
    implied: bool = False  # The clause does not name it, but says that there is no rectification.


@dataclass(frozen=True)
class Quote:
    clause: str = field(compare=False)
    words: str
    source: str = ""  # The sentence that the words make doubtful.
    stage: Stage = field(default=Stage.OFFENCE, compare=False)

    @property
    def phrase(self) -> str:
        """The words, or their whole sentence if they are too few to be checked by eye."""
        is_too_short = len(self.words.split()) < 6 and self.words in self.source
        return (self.source if is_too_short else self.words).strip(" ,;:.")


@dataclass(frozen=True)
class Extra:
    """Something that was read, but that no effect of the rules can express, such as passing twice."""

    claim: Claim
    quote: Quote = field(compare=False)


@dataclass(frozen=True, eq=False)
class Provision:
    case: Case
    stated: Mapping[Effect, Stated]
    clauses: tuple[str, ...]  # Those that speak of the situation. If there are none, the text is silent.
    deciding: Mapping[Stage, str] = field(default_factory=dict)  # The clause whose condition is met at each stage.
    sent_by: str = ""  # The clause that has it ruled as a bid.
    extras: tuple[Extra, ...] = ()
    unread: tuple[Quote, ...] = ()
    unread_headings: tuple[Quote, ...] = ()  # With opening words. They rule nothing, but might limit what follows.

    law_read: bool = True  # No sentence of its law is unread, even one that seems to be about other situations.

    @property
    def is_whole(self) -> bool:
        """Whether all that the text rules here was read, so that what it does not state does not apply."""
        return bool(self.clauses) and not self.unread

    def value(self, effect: Effect) -> str | None:
        if effect in self.stated:
            return self.stated[effect].value
        # A withdrawn call is unauthorized information under a law of its own, whether or not a clause says so.
        if effect is not Effect.INFORMATION or self.value(Effect.OFFENDER) == Must.REPEAT:
            return None
        return None if self.value(Effect.CALL) or self.value(Effect.TREAT_AS) else Information.UNAUTHORIZED

    def tells(self, effect: Effect) -> bool:
        """Whether it can be relied on for an effect: it names it, or else its silence can be trusted."""
        stated = self.stated.get(effect)
        if stated and not stated.implied and (effect is not Effect.INFORMATION or self._is_concluded):
            return True
        return self.is_whole and self._is_concluded and (self.law_read or effect is not Effect.OFFENDER)

    @property
    def _is_concluded(self) -> bool:
        """Whether the text was followed to an outcome, and does not just leave the players free to call."""
        return any(
            each.stage is Stage.REPLACEMENT
            or each.implied
            or (each.value and effect in (*DUTIES, Effect.TREAT_AS, Effect.CALL))
            for effect, each in self.stated.items()
        )

    @property
    def partner_waits(self) -> bool:
        """Whether partner calls once before the offender's replacement, and is bound only after it."""
        duty = self.stated.get(Effect.PARTNER)
        before_offender = self.case.facts["turn"] in ("partner", "lho")
        return bool(duty and duty.value and duty.stage is Stage.REPLACEMENT and before_offender)

    @cached_property
    def ruling(self) -> tuple[object, ...]:
        """What it comes to, whichever clauses say so."""
        return (*map(self.value, COMPARED), self.partner_waits, frozenset(self.extras), bool(self.clauses))

    def differences(self, other: Provision) -> list[Effect]:
        """The effects on which both were read, and disagree."""
        for one, another in ((self, other), (other, self)):
            handed_on = one.sent_by or one.value(Effect.TREAT_AS)
            if not one.clauses or (
                handed_on
                and not (
                    (another.is_whole and another.law_read and not another.unread_headings)
                    or another.sent_by
                    or Effect.TREAT_AS in another.stated
                )
            ):
                return []  # The unread words may hand it on too.
            if one.sent_by and not (another.sent_by or (another.is_whole and not another.unread_headings)):
                return []
        return [
            effect
            for effect in COMPARED
            if all(each.tells(effect) for each in (self, other))
            and (
                self.value(effect) != other.value(effect)
                or (effect is Effect.PARTNER and self.partner_waits != other.partner_waits)
            )
        ]


def plain_value(effect: Effect, value: str | None) -> str | None:
    """Without the distinctions that a text cannot be expected to make. That a call is cancelled goes without saying."""
    return None if value in (None, Fate.CANCELLED) else AS_CITED.get(effect, value)


def ruled(like: Case, rules: Scopes) -> Provision | None:
    """What the rules provide. Duties last, but otherwise the last branch states the whole position."""
    case = rules.by_situation.get(like.situation)
    if case is None:
        return None  # A draft has closed the way to it.
    clauses = [rules.edition.clauses[number] for number in case.clauses if rules.is_met(number)]
    stated: dict[Effect, Stated] = {}
    sent_by = ""
    for clause in clauses:
        stage = STAGES.get(Moment(str(rules.moment(clause))), Stage.OFFENCE)
        if not clause.beside:
            stated = {effect: each for effect, each in stated.items() if effect in DUTIES}
        for effect in (effect for effect in COMPARED if effect in clause.then):
            if clause.then[effect] == TreatAs.BID:
                sent_by = clause.number
            elif clause.then[effect] != Information.UNTIL_REPEATED or clause.then.get(Effect.OFFENDER) != Must.REPEAT:
                stated[effect] = Stated(plain_value(effect, clause.then[effect]), clause.number, stage)
    if case.facts.get("bound") == Must.PASS_THROUGHOUT and case.facts["offence"] == "breach":
        stated.setdefault(Effect.OFFENDER, Stated(Must.PASS_THROUGHOUT, clauses[-1].number))
    stated.setdefault(Effect.INFORMATION, Stated(None, clauses[-1].number if clauses else ""))
    return Provision(case, stated, tuple(clause.number for clause in clauses), sent_by=sent_by)
