"""Claims about what a player must, may or may not call, and for how long."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

from rulecore.editing.wording.cases import Case
from rulecore.editing.wording.claims import ROLES, Claim, Gist, Mention, Provided, Seen
from rulecore.engine.edition import Edition
from rulecore.engine.state import PASSES
from rulecore.engine.vocabulary import EFFECTS
from rulecore.terms import Effect, Must

_FREE = ("substitute", "legal call", "any call")


@dataclass(frozen=True)
class DutyLasts(Claim):
    """A player who was bound to pass throughout still is."""

    holds: bool = True

    def fault(self, seen: Seen) -> str | None:
        if seen.case.facts.get("bound") != Must.PASS_THROUGHOUT and "bound" in seen.case.facts:
            return None
        return None if (Must.PASS_THROUGHOUT in seen.duties("offender")) == self.holds else seen.duty_words("offender")

    def provides(self, case: Case, edition: Edition, beside: Sequence[Claim]) -> Provided:
        if case.facts.get("bound") != Must.PASS_THROUGHOUT:
            return {}
        return {Effect.OFFENDER: Must.PASS_THROUGHOUT if self.holds else None}

    def gists(self) -> tuple[Gist, ...]:
        return (Gist(DutyLasts, None, "a duty to pass throughout goes on"),) if self.holds else ()


@dataclass(frozen=True)
class Duty(Claim):
    who: tuple[str, ...]  # Roles at the table. Empty until the sentence supplies it.
    modal: str  # "must", "may", "may not", "need not", "should" or "should not".
    action: str
    lasting: str = ""  # "once", "throughout", "in turn", "other", "now" for any length, or "" if it is not said.
    calls: tuple[str, ...] = ()  # The kinds of call named as those to repeat.

    def fault(self, seen: Seen) -> str | None:
        if self.who == ("either",):
            return " and ".join(map(seen.duty_words, ("offender", "partner")))
        if self.modal == "may" and self.who == ("offender",) and self.action in _FREE:
            seen = seen.at_first()  # What binds the offender after that call is another matter.
        for role in self.who:
            if not self._true_of(next(iter(seen.duties(role)), None), seen):
                others = [other for other in ("offender", "partner") if other != role and seen.duties(other)]
                untimed = (
                    self.modal in ("must", "may not")
                    and self.lasting in ("", "in turn")
                    and not self.untimed().fault(seen)
                )
                return (
                    ", and ".join(map(seen.duty_words, [role, *others]))
                    + ". The text does not say for how long" * untimed
                )
        return None

    @property
    def must(self) -> Must | None:
        """The duty that it imposes, if it is one that the rules know."""
        if (self.modal, self.action) == ("must", "repeat"):
            return Must.REPEAT if self.lasting in ("", "in turn", "once") else None
        if (self.modal, self.action) in (("must", "pass"), ("may not", "bid or double or redouble")):
            return {"once": Must.PASS_ONCE, "throughout": Must.PASS_THROUGHOUT}.get(self.lasting)
        is_ban = (self.modal, self.action, self.lasting) == ("may not", "double or redouble", "once")
        return Must.NOT_DOUBLE if is_ban else None

    def provides(self, case: Case, edition: Edition, beside: Sequence[Claim]) -> Provided:
        if not set(self.who) <= {"offender", "partner"} or (self.calls and case.facts["call"] not in self.calls):
            return None
        bound = [Effect(role) for role in self.who]
        if self.must and not all(self.must in EFFECTS[role] for role in bound):
            return None
        if self.must is Must.REPEAT and "pass" in self.calls and "bid" not in self.calls:
            return dict.fromkeys(bound, Must.PASS_ONCE)
        free = (
            self.action in _FREE and self.modal in ("may", "must") and (self.modal, self.action) != ("must", "any call")
        )
        if self.must or free or (self.modal == "need not" and self.action in ("pass", "repeat")):
            return dict.fromkeys(bound, self.must)
        spells_out_ban = self.modal == "may" and any(isinstance(c, Duty) and c.must is Must.NOT_DOUBLE for c in beside)
        return {} if spells_out_ban or (self.action, self.lasting) == ("pass", "now") else None

    def untimed(self) -> Duty:
        return replace(self, lasting="now")

    def _true_of(self, duty: Must | None, seen: Seen) -> bool:
        if self.lasting == "other" or (self.calls and seen.case.facts["call"] not in self.calls):
            return False
        forced = "pass" if duty in PASSES else "repeat" if duty is Must.REPEAT else None
        lasting = "throughout" if duty == Must.PASS_THROUGHOUT else "once"
        if self.modal == "must":
            if self.action in ("substitute", "legal call"):
                return duty is None
            timed = self.lasting in (lasting, "now") or (self.action == "repeat" and self.lasting != "throughout")
            passes_again = duty == Must.PASS_ONCE and "pass" in self.calls and "bid" not in self.calls
            return (forced == self.action or passes_again) and timed
        if self.modal == "may":
            allowed = duty is None or (duty == Must.NOT_DOUBLE and self.action in ("pass", "bid"))
            return allowed and self.action != "substitute" and self.lasting != "throughout"
        if self.modal == "may not":
            barred = "double or redouble" if duty is Must.NOT_DOUBLE else "act" if forced == "pass" else None
            return self.action == barred and self.lasting in (lasting, "now")
        return self.modal == "need not" and self.action in ("pass", "repeat") and forced != self.action

    def states(self, edition: Edition) -> tuple[Mention, ...]:
        if self.action in _FREE:
            return (("next", "replacement"),) if "offender" in self.who else ()
        binding = self.modal != "may" and self.lasting != "now"
        return tuple((role, "") for role in self.who if binding)

    def gists(self) -> tuple[Gist, ...]:
        if (self.action, self.lasting) == ("pass", "now"):
            return (Gist(Duty, None, "a pass is substituted"),)
        action = "make any legal call" if self.action in _FREE else self.action if self.modal == "may" else None
        return tuple(
            Gist(Duty, (role, action), f"{ROLES[role]} may {action}") for role in self.who if action and role in ROLES
        )
