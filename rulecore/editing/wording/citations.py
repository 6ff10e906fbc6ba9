"""Claims that name another law: that it applies, may apply or does not, or is the place to look for a term."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import lru_cache

from rulecore.editing.wording.cases import Case
from rulecore.editing.wording.claims import AS_CITED, Claim, Consequence, Gist, Mention, Provided, Seen, handed_to
from rulecore.editing.wording.numbers import lineage, within
from rulecore.engine.edition import Edition
from rulecore.terms import Effect, Score


@dataclass(frozen=True)
class Citation(Claim):
    number: str
    mode: str  # "applies", "may apply", "does not apply", "see", or another that is never right.
    topics: tuple[str, ...] = ()  # Terms in its sentence, for which "see" may be only a signpost.
    effect: str = ""  # What the sentence says that law is about, as in "the lead restrictions in".

    def fault(self, seen: Seen) -> str | None:
        edition, denied = seen.edition, self.mode == "does not apply"
        effect = effect_of(self.number, edition)
        if any(Pointer(topic, self.number).fault(seen) is None for topic in self.topics):
            return None
        if self.effect and effect != self.effect:
            return f"lead restrictions are in Law {_law_of('lead', edition)}, and Law {self.number} is not about them"
        if self.mode not in ("applies", "may apply", "does not apply", "see"):
            truth = next((mode for mode in ("applies", "may apply") if not replace(self, mode=mode).fault(seen)), None)
            return f"Law {self.number} {truth or 'does not apply'}"
        if effect is None:
            return self._takes_over(seen, denied)
        if fault := Consequence(Effect(effect), denied).fault(seen):
            return f"{fault}, so Law {self.number} {'has a bearing' if denied else 'does not apply'}"
        if denied:
            return None
        value = seen.has(effect) or ""
        if self.number not in _numbers(effect, value, edition):
            return f"the law that may apply is {_numbers(effect, value, edition)[-1]}"
        if self.mode == "applies" and effect != Effect.INFORMATION:
            return f"Law {self.number} may apply, but need not"
        return None

    def _takes_over(self, seen: Seen, denied: bool) -> str | None:
        others = [number for number in seen.case.clauses if number != seen.number and within(number, self.number)]
        if self.number == _law_of("change", seen.edition):
            others = seen.at("change")
        elif self.number != lineage(self.number)[0]:
            others = [number for number in others if number not in seen.at("change")]
        if denied:
            return f"Law {self.number} applies" if others else None
        if not others:
            return f"Law {self.number} does not apply: {seen.outcome()}"
        return f"Law {self.number} always applies" if self.mode == "may apply" else None

    def provides(self, case: Case, edition: Edition, beside: Sequence[Claim]) -> Provided:
        if self.mode not in ("applies", "may apply", "does not apply", "see"):
            return None
        if cited := effect_cited(self.number, edition):
            effect, value = cited
            return {effect: None if self.mode == "does not apply" else value}
        handed = handed_to(self.number, edition)
        if self.mode == "does not apply":  # As in "Law 31, not Law 30".
            if any(isinstance(each, Citation) and each.mode == "applies" for each in beside):
                return {}
            return dict.fromkeys(handed) if handed else None
        if self.mode == "see" and (self.topics or not handed):
            return {} if any(within(number, self.number) for number in edition.clauses) else None
        return None if self.mode == "may apply" else handed

    def gists(self) -> tuple[Gist, ...]:
        modes = ("may apply", "applies") if self.mode == "see" else (self.mode,)
        return tuple(Gist(Citation, (self.number, mode), f"Law {self.number} {mode}") for mode in modes)

    def states(self, edition: Edition) -> tuple[Mention, ...]:
        effect = effect_of(self.number, edition) or (None if self.topics else Effect.TREAT_AS)
        return ((effect, ""),) if effect and self.mode != "does not apply" else ()


@dataclass(frozen=True)
class Pointer(Claim):
    """Where a term is dealt with, as in "a comparable call (see Law 23A)"."""

    topic: str
    number: str
    mode: str = "see"  # "applies" if it says that this law takes over, and so is more than a signpost.

    def fault(self, seen: Seen) -> str | None:
        edition = seen.edition
        if self.topic in ("comparable", "admissible"):
            right = edition.roles.get(self.topic)
        elif self.topic == "acceptance":
            right = edition.decide("response", {"response": "accepted"}).number
        elif self.topic == "artificial":
            right = edition.decide(
                "cancelled", {"call": "pass", "artificial": True, "turn": "rho", "after_bid": True}
            ).number
        else:
            right = _law_of(self.topic, edition)
        if right is None:
            return f"there is no law on {self.topic} calls"
        if self.mode not in ("see", "applies"):
            return f"Law {right} always applies if the call is {self.topic}"
        parts = (f"{right}A1", f"{right}B1") if self.topic == "admissible" else ()
        return None if self.number in (right, *parts) else f"the law that deals with this is {right}"

    def gists(self) -> tuple[Gist, ...]:
        gist = Gist(Pointer, (self.number, self.topic), f"Law {self.number} applies if the call is {self.topic}")
        return (gist,) if self.mode == "applies" else ()


def effect_of(number: str, edition: Edition) -> str | None:
    """The effect that a law stands for, if it is one of those that follow a withdrawn call."""
    if number in _numbers(Effect.INFORMATION, "", edition):
        return Effect.INFORMATION
    if number in (edition.roles.get("assisted"), edition.roles["foreseeable"]):
        return Effect.SCORE
    return "lead" if number in _numbers("lead", "", edition) else None


@lru_cache(maxsize=256)
def effect_cited(number: str, edition: Edition) -> tuple[Effect, str] | None:
    """The same, with the value that the effect then has."""
    effect = effect_of(number, edition)
    if effect is None:
        return None
    grounds = Score.FORESEEABLE if number == edition.roles["foreseeable"] else Score.ASSISTED
    return Effect(effect), AS_CITED.get(Effect(effect), grounds)


def _numbers(effect: str, value: str, edition: Edition) -> list[str]:
    """The numbers by which an effect can rightly be cited, the most exact last."""
    if effect == Effect.INFORMATION:  # The second part of that law is the one about the offending side.
        return [edition.roles[Effect.INFORMATION] + "2", edition.roles[Effect.INFORMATION]]
    if effect == Effect.SCORE:
        return [edition.roles.get(value, "")]
    restricting = [branch for branch in edition.branches["lead"] if branch.effects]
    if value == "any-suit":
        restricting = [branch for branch in restricting if branch.effects.get("forbid") == "any"] or restricting
    exact = [branch.number for branch in restricting if len(restricting) == 1 or not value]
    return [_law_of("lead", edition), *exact]


def _law_of(moment: str, edition: Edition) -> str:
    return edition.branches[moment][0].clauses[0].law
