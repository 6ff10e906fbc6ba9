"""What a sentence says will happen, and how each such claim is held against a ruling."""

from __future__ import annotations

from collections.abc import Hashable, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

from rulecore.editing.wording.cases import SEATS, Case, Step, cases
from rulecore.editing.wording.numbers import lineage, within
from rulecore.engine.edition import Edition
from rulecore.engine.vocabulary import EFFECTS
from rulecore.terms import Effect, Information, LeadPenalty, Moment, Must, Score, TreatAs
from rulecore.terms import Fate as CallFate

Mention = tuple[str, str]  # An effect and its value, where "" stands for any.
Provided = Mapping[Effect, str | None] | None  # A value of None says that there is no such effect.

DUTY_WORDS: dict[str | None, str] = {
    None: "may make any legal call",
    Must.PASS_ONCE: "must pass at the next turn only",
    Must.PASS_THROUGHOUT: "must pass for the rest of the auction",
    Must.REPEAT: "must repeat the call",
    Must.NOT_DOUBLE: "may not double or redouble at the next turn, but may bid or pass",
}
# A law book says only that these laws may apply. How they then do is their own affair.
AS_CITED = {Effect.INFORMATION: Information.UNAUTHORIZED, Effect.LEAD: LeadPenalty.RESTRICTED}
ABSENT: dict[str, str] = {
    Effect.CALL: "the call is cancelled",
    Effect.TREAT_AS: "it is ruled as a call out of rotation",
    Effect.INFORMATION: "the withdrawn call is not unauthorized information",
    Effect.LEAD: "there is no lead restriction",
    Effect.SCORE: "this clause does not provide for an adjusted score",
}
ROLES = {"offender": "the offender", "partner": "the offender's partner", "lho": "LHO", "rho": "RHO"}


@dataclass(frozen=True)
class Seen:
    """What the engine did in one case, under one clause and those within it."""

    edition: Edition
    case: Case
    number: str
    most_steps: int | None = None

    def at_first(self) -> Seen:
        return Seen(self.edition, self.case, self.number, 1)

    @cached_property
    def steps(self) -> list[Step]:
        own = [step for step in self.case.steps if any(within(number, self.number) for number in step.clauses)]
        if not self.case.facts["legal"]:
            own += self.case.steps[-1:]
        return own[: self.most_steps] or list(self.case.steps)

    @property
    def record(self) -> Mapping[str, Any]:
        """The auction, as far as is needed to see the clause at work."""
        return next(
            step for step in reversed(self.steps) if step.clauses or step is self.steps[0] or step.referred_to
        ).record

    def duties(self, role: str) -> list[Must]:
        return [step.duties[SEATS[role]] for step in self.steps if SEATS[role] in step.duties]

    def has(self, effect: str) -> str | None:
        return next((step.effects[effect] for step in reversed(self.steps) if effect in step.effects), None)

    def applied(self, number: str) -> bool:
        return any(within(applied, number) for applied in self.case.clauses)

    def at(self, moment: str) -> list[str]:
        return [
            number
            for number in self.case.clauses
            if number in self.edition.clauses and self.edition.clauses[number].at == moment
        ]

    def duty_words(self, role: str) -> str:
        duty = next(iter(self.duties(role)), None)
        return f"{ROLES[role]} ({SEATS[role].word}) {DUTY_WORDS[duty]}"

    def outcome(self) -> str:
        """The effects in words, for when a claim has nothing more particular to say."""
        numbers = [number for step in self.steps for number in step.clauses if number in self.edition.clauses]
        if len(numbers) > 1 and not within(numbers[0], self.number) and numbers[0] in self.at("response"):
            numbers = numbers[1:]  # The call was not accepted, which goes without saying.
        effects = {name: value for number in numbers for name, value in self.edition.clauses[number].then.items()}
        main = [name for name in ("call", Effect.TREAT_AS, "offender", "partner") if name in effects]
        if Effect.TREAT_AS in main:
            main = [name for name in main if name != "call"]
        said = [EFFECTS[name][effects[name]] for name in main]
        if effects.get(Effect.NEXT) == "replacement":
            said.insert(0, "the offender may make any legal call")
        return f"{'; '.join(said) or 'nobody is bound'} ({', '.join(numbers)})"


@dataclass(frozen=True)
class Gist:
    """A point that a claim makes. Its words are only for telling of it."""

    kind: type[Claim]
    point: Hashable
    words: str = field(compare=False)


@dataclass(frozen=True)
class Claim:
    def fault(self, seen: Seen) -> str | None:
        """What the rules do instead, if the claim is false of a case."""
        raise NotImplementedError

    def provides(self, case: Case, edition: Edition, beside: Sequence[Claim]) -> Provided:
        """What it rules in a case, or None if no effect says that. `beside` has all the claims of its sentence."""
        return {}

    def states(self, edition: Edition) -> tuple[Mention, ...]:
        """The effects that it puts into words."""
        return ()

    def gists(self) -> tuple[Gist, ...]:
        """What would be lost if it were deleted, beyond its effects. Two claims that share a gist say the same."""
        return ()


@dataclass(frozen=True)
class Fate(Claim):
    stands: bool
    since: bool = False  # It speaks of the later calls too.

    def fault(self, seen: Seen) -> str | None:
        stands = seen.steps[-1].stands
        if stands != self.stands:
            return EFFECTS["call"]["stands" if stands else "cancelled"]
        later = seen.case.steps[0].later_call_stands
        return (
            f"the later calls {'stand' if later else 'are cancelled'}"
            if self.since and later not in (None, stands)
            else None
        )

    def provides(self, case: Case, edition: Edition, beside: Sequence[Claim]) -> Provided:
        return {Effect.CALL: CallFate.STANDS if self.stands else CallFate.CANCELLED}

    def gists(self) -> tuple[Gist, ...]:
        if self.since:
            return (Gist(Fate, self.stands, f"the later calls {'stand' if self.stands else 'are cancelled'} too"),)
        return ()

    def states(self, edition: Edition) -> tuple[Mention, ...]:
        return ((Effect.CALL, CallFate.STANDS if self.stands else CallFate.CANCELLED),)


@dataclass(frozen=True)
class TurnGoesBack(Claim):
    denied: bool = False

    def fault(self, seen: Seen) -> str | None:
        kept = seen.case.steps[0].turn_kept
        if kept != self.denied:
            return None
        return "the turn goes back" if kept else "the turn does not go back: the auction goes on from that call"

    def gists(self) -> tuple[Gist, ...]:
        return () if self.denied else (Gist(TurnGoesBack, None, "the turn goes back"),)


@dataclass(frozen=True)
class NoRectification(Claim):
    denied: bool = False
    if_legal: bool = False

    def fault(self, seen: Seen) -> str | None:
        if not seen.case.facts["legal"] and (law := seen.case.steps[-1].referred_to) and seen.has("offender"):
            return None if self.if_legal else f"Law {law} applies if the call to be repeated is not legal"
        bound = [duty for role in ("offender", "partner") for duty in seen.duties(role) if duty is not Must.REPEAT]
        rectified = bool(bound or seen.has(Effect.LEAD) or seen.at("change"))
        if rectified == self.denied:
            return None
        return f"there is a rectification: {seen.outcome()}" if rectified else "there is no further rectification"

    def provides(self, case: Case, edition: Edition, beside: Sequence[Claim]) -> Provided:
        lifted = (Effect.OFFENDER, Effect.PARTNER, Effect.INFORMATION, Effect.LEAD)
        return None if self.denied else dict.fromkeys(lifted)

    def gists(self) -> tuple[Gist, ...]:
        return () if self.denied else (Gist(NoRectification, None, "there is no further rectification"),)


@dataclass(frozen=True)
class TreatedAs(Claim):
    what: str  # A value of the effect Effect.TREAT_AS, or another that is never right.
    denied: bool = False

    def fault(self, seen: Seen) -> str | None:
        treated = {
            TreatAs.CHANGE_OF_CALL: bool(seen.at("change")),
            "bid": seen.case.facts["call"] == "bid" or len(seen.at("cancelled")) > 1,
            TreatAs.IN_ROTATION: not seen.at("cancelled")
            and (seen.steps[-1].stands or seen.case.facts.get("response") == "own-turn"),
        }.get(self.what, False)
        return None if treated != self.denied else seen.outcome()

    def provides(self, case: Case, edition: Edition, beside: Sequence[Claim]) -> Provided:
        if self.what not in tuple(TreatAs):
            return None
        if self.denied:
            return {Effect.TREAT_AS: None}
        if self.what == TreatAs.IN_ROTATION and case.facts.get("response") == "own-turn":
            return {}  # That is said of the opponent's call.
        return {Effect.TREAT_AS: TreatAs(self.what)}

    def states(self, edition: Edition) -> tuple[Mention, ...]:
        return () if self.denied else ((Effect.TREAT_AS, self.what),)


@dataclass(frozen=True)
class Consequence(Claim):
    """Unauthorized information, a lead restriction or an adjusted score, in plain words."""

    effect: Effect
    denied: bool = False

    def fault(self, seen: Seen) -> str | None:
        value = seen.has(self.effect)
        if self.effect == Effect.INFORMATION and not any(step.unauthorized for step in seen.steps):
            value = None
        if bool(value) != self.denied:
            return None
        return EFFECTS[self.effect][value] if value else ABSENT[self.effect]

    def provides(self, case: Case, edition: Edition, beside: Sequence[Claim]) -> Provided:
        effect = self.effect
        if self.denied or effect in AS_CITED:
            return {effect: None if self.denied else AS_CITED[effect]}
        others = [each.provides(case, edition, ()) for each in beside if not isinstance(each, Consequence)]
        if any(provided and provided.get(effect) for provided in others):
            return {}  # The law that is cited gives the grounds.
        return {effect: Score.ASSISTED if case.facts.get("comparable") else Score.FORESEEABLE}

    def states(self, edition: Edition) -> tuple[Mention, ...]:
        return () if self.denied else ((self.effect, ""),)


@dataclass(frozen=True)
class RuledUnder(Claim):
    """One or other of some clauses or laws takes over."""

    numbers: tuple[str, ...]
    denied: bool = False

    def fault(self, seen: Seen) -> str | None:
        law = lineage(seen.number)[0]
        onward = (
            [number for number in seen.case.clauses if not within(number, law)]
            if seen.number in seen.at("response")
            else seen.at("replacement")
        )
        if self.denied or not any(seen.applied(number) for number in self.numbers):
            if seen.at("change"):
                return None if seen.number in seen.at("response") else seen.outcome()
            return f"the ruling goes on under {', '.join(onward)}" if onward else seen.outcome()
        used = {number for case in cases(seen.edition) if seen.number in case.clauses for number in case.clauses}
        idle = [number for number in self.numbers if used and not any(within(each, number) for each in used)]
        return f"this clause never leads to {idle[0]}" if idle else None

    def provides(self, case: Case, edition: Edition, beside: Sequence[Claim]) -> Provided:
        if self.denied or not all(number.isdecimal() for number in self.numbers):
            return None
        return {} if len(self.numbers) > 1 else handed_to(self.numbers[0], edition)

    def states(self, edition: Edition) -> tuple[Mention, ...]:
        return ((Effect.NEXT, Moment.CANCELLED),)

    def gists(self) -> tuple[Gist, ...]:
        words = f"the ruling goes on under {' or '.join(sorted(self.numbers))}"
        return (Gist(RuledUnder, None, words),)


@dataclass(frozen=True)
class DependsOnRho(Claim):
    def fault(self, seen: Seen) -> str | None:
        return None if seen.at("rho-calls") else seen.outcome()


@dataclass(frozen=True)
class Acceptance(Claim):
    """Who may accept a call out of rotation, or an inadmissible one. It is true or false whatever the clause."""

    who: str
    modal: str
    inadmissible: bool = False

    def fault(self, seen: Seen) -> str | None:
        if self.inadmissible:
            over = [case for case in cases(seen.edition) if case.facts["offence"] == "inadmissible"]
            possible = any(case.steps[-1].stands for case in over)
            does = "an inadmissible double or redouble can never be accepted"
        else:
            accepted = [case for case in cases(seen.edition) if case.facts.get("response") == "accepted"]
            possible = all(case.steps[-1].stands for case in accepted)
            does = "LHO, and nobody else, may choose to accept the call" if possible else "the call cannot be accepted"
        return None if self.who == "lho" and self.modal == ("may" if possible else "may not") else does

    def provides(self, case: Case, edition: Edition, beside: Sequence[Claim]) -> Provided:
        if self == Acceptance("lho", "may not") and case.facts.get("response") != "accepted":
            return {}
        if (self.who, self.modal) != ("lho", "may not" if self.inadmissible else "may"):
            return None
        return {Effect.CALL: CallFate.STANDS} if case.facts.get("response") == "accepted" else {}

    def states(self, edition: Edition) -> tuple[Mention, ...]:
        return () if self.inadmissible else ((Effect.CALL, CallFate.STANDS),)

    def gists(self) -> tuple[Gist, ...]:
        return (
            (Gist(Acceptance, None, "an inadmissible double or redouble can never be accepted"),)
            if self.inadmissible
            else ()
        )


def handed_to(law: str, edition: Edition) -> Provided:
    """What it means that a whole law takes over."""
    for_bids = edition.decide("cancelled", {"call": "bid", "artificial": False, "turn": "rho", "after_bid": True})
    laws = {
        for_bids.clauses[0].law: TreatAs.BID,
        edition.branches["change"][0].clauses[0].law: TreatAs.CHANGE_OF_CALL,
    }
    return {Effect.TREAT_AS: laws[law]} if law in laws else None
