"""One sentence as rules: which of the conditions in force hold for each ruling, and which go on to the next."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

from rulecore.editing.lawbook.branches import Branch, Ruling, branches_of
from rulecore.editing.lawbook.circumstances import CLAUSE, HARMED, OTHERWISE
from rulecore.editing.lawbook.fragments import MAY_ACCEPT, MAY_NOT_ACCEPT
from rulecore.editing.lawbook.limits import Limit, Stage, meeting, one_of
from rulecore.editing.lawbook.pieces import Piece
from rulecore.editing.lawbook.rules import Rule
from rulecore.editing.lawbook.scope import Limits, Scope
from rulecore.editing.wording.citations import Citation
from rulecore.editing.wording.claims import Acceptance, Claim, Fate, NoRectification, RuledUnder, TreatedAs
from rulecore.editing.wording.conditions import when
from rulecore.editing.wording.duties import Duty
from rulecore.terms import TreatAs

_ACCEPTED, _REFUSED = when(response="accepted").terms, when(response="refused").terms
_ANY_OTHER_CALL = when(**{OTHERWISE: "call"}).terms
_HANDING_LAWS = ("25", "30", "31", "32")


@dataclass
class Sentence:
    number: str
    text: str
    pieces: Sequence[Piece]
    scope: Scope
    is_first: bool
    own: Limits = ()  # The conditions that it gives its passage, once it is read.
    hands_on: bool = False  # The conditions that it leaves in force are those of a change of call.

    def rules(self) -> Iterator[Rule]:
        scope, branches = self.scope, branches_of(self.pieces)
        is_accepted = any(c.terms == _ACCEPTED for each in branches[:1] for p in each.leading for c in p.conditions)
        if scope.universe.kinds and not is_accepted and re.search(r"cancel|not accept", self.text):
            scope.standing = tuple(limit for limit in scope.standing if "response" not in limit.about)
        is_general = bool(scope.universe.kinds) and not any(limit.tells for limit in scope.standing)
        if is_general and self._only_introduces(branches):
            unread = tuple(each.text for each in self.pieces if each.unread)
            yield replace(self._rule((), scope.standing), doubts=unread, is_label=True)
            return
        in_force, refers = scope.standing, False
        for branch in branches:
            if "everycase" in branch.links:
                scope.join_the_cases()
            is_afresh = "semicolon" in branch.links and in_force[: len(scope.standing)] == scope.standing
            if "everycase" in branch.links or (is_afresh and not branch.is_exception):
                in_force = scope.standing
            own: Limits = ()
            if branch.leading:
                in_force, own = self._led(branch, in_force, self.is_first and branch is branches[0])
            if branch.leading and not branch.rulings:
                is_label = is_general or not any(limit.unread for limit in own)
                yield replace(self._rule((), in_force), opens=True, is_label=is_label)
            for ruling in branch.rulings:
                rule = self._ruling(ruling, branch, in_force, bool(own))
                # An exception to a part that was referred to may alter only one of its outcomes.
                is_unclear = refers and rule.prevails and _binds(rule.claims) and rule.stage is not Stage.REPLACEMENT
                yield rule.doubted() if is_unclear else rule
                in_force = rule.limits if rule.limits is scope.standing else in_force
            refers = refers or any(isinstance(claim, RuledUnder) for claim in branch.claims)
        scope.end_the_sentence()

    def _only_introduces(self, branches: Sequence[Branch]) -> bool:
        """Whether it says no more than which calls the law is for, and that the rest follows."""
        if not self.number.isdecimal() and "pass" in self.scope.universe.kinds and "artificial" in self.text:
            return False
        rulings = [ruling for branch in branches for ruling in branch.rulings]
        rules = any(
            each.may_bind or _binds(each.claims) or not all(isinstance(c, RuledUnder | Duty) for c in each.claims)
            for each in rulings
        )
        premises = [*(p for each in branches for p in each.leading), *(p for each in rulings for p in each.trailing)]
        idle = {"call", "in_rotation", "offence", "legal", CLAUSE, OTHERWISE}
        return not rules and not any(
            each.terms == _ANY_OTHER_CALL
            or not (set(each.facts) <= idle or each.terms == (_ACCEPTED if "unless" in premise.links else _REFUSED))
            for premise in premises
            for each in premise.conditions
        )

    def _led(self, branch: Branch, in_force: Limits, opens_the_passage: bool) -> tuple[Limits, Limits]:
        """All that is in force after a branch's leading conditions, and those conditions."""
        scope = self.scope
        base, own = scope.under(in_force, branch.leading)
        if not self._lasts(branch, base, own, opens_the_passage):
            return (*base, *own), own
        if not branch.rulings and re.search(r"\balso\b", self.text) and scope.last_alternatives[1:]:
            own = (one_of(scope.last_alternatives[-2:], scope.universe.everywhere),)  # "This part also covers".
        scope.standing, scope.binds = (*base, *own), False
        self.hands_on = any(isinstance(claim, TreatedAs) or _hands_on(claim) for claim in branch.claims)
        if opens_the_passage:
            self.own = own
            scope.universe.opening.setdefault(self.number, scope.standing)
        return scope.standing, own

    def _lasts(self, branch: Branch, base: Limits, own: Limits, opens_the_passage: bool) -> bool:
        """Whether conditions hold for the sentences that follow. Those of an exception end with their own."""
        universe, tells = self.scope.universe, any(limit.tells for limit in own)
        if not own or any(limit.trails or HARMED in limit.about for limit in own):
            return False
        if universe.kinds and any(isinstance(claim, Acceptance) for claim in branch.claims):
            return False
        if not meeting((*base, *own), universe.own):
            return opens_the_passage and tells
        if not branch.rulings and re.search(r"\bcovers?\b.*\beven\b", self.text):  # It widens what stands.
            return False
        if self.text.endswith((":", "?")) or not branch.rulings or opens_the_passage:
            return True
        if any(limit.unread for limit in own):
            return not any(limit.tells for limit in base)
        is_an_alternative = len(base) < len(self.scope.standing)
        goes_on = _stage(own) > _stage([limit for limit in base if not limit.heads])
        return is_an_alternative or (goes_on and not branch.is_exception)

    def _ruling(self, ruling: Ruling, branch: Branch, limits: Limits, opens: bool) -> Rule:
        scope, universe = self.scope, self.scope.universe
        is_main = self.is_first and len(branch.rulings) == 1
        if ruling.trailing and not ruling.claims:  # What follows may stand under its conditions.
            scope.standing += (universe.unread(*ruling.unread),) * is_main
        elif ruling.trailing:
            base, own = scope.under(limits, ruling.trailing, trailing=True)
            self.own = (*base[len(scope.above) :], *own) if is_main else self.own
            if _is_the_main_condition(ruling, base, own, is_main) and not branch.is_exception:
                limits = scope.standing = (*base, *own)
                self.hands_on = any(map(_hands_on, ruling.claims))
                opens = True
            else:
                limits = (*base, *(replace(limit, trails=True) for limit in own))
        if not universe.kinds and {Acceptance, NoRectification} <= set(map(type, ruling.claims)):
            # In "LHO may call, forfeiting any rectification", the second part holds only if LHO does.
            limits = universe.opening[self.number] = (*limits, universe.limit(when(response="accepted")))
        rule = self._rule(ruling.claims, limits)
        rule = replace(rule, words=ruling.text, doubts=tuple(ruling.unread), opens=opens, prevails=branch.is_exception)
        rule = self._unless_misread(rule)
        universe.note_duties(rule)
        scope.binds = scope.binds or _binds(rule.claims)
        return rule

    def _unless_misread(self, rule: Rule) -> Rule:
        """Words that were each understood may still come to something that no law would say."""
        universe = self.scope.universe
        if rule.is_about(HARMED) and (_binds(rule.claims) or NoRectification() in rule.claims):
            return rule.doubted()
        if universe.kinds and Fate(stands=True) in rule.claims and not rule.is_about("response"):
            return rule.doubted()
        bars_every_call = MAY_NOT_ACCEPT in rule.claims and not any(map(rule.is_about, ("offence", "turn", "call")))
        if universe.kinds and bars_every_call and "admissible" in self.text:
            return rule.doubted()
        if universe.kinds and not rule.limits and any(map(_hands_on, rule.claims)):  # No law hands on all its calls.
            return rule if rule.claims == [TreatedAs(TreatAs.BID)] and "bid" in universe.kinds else rule.doubted()
        is_for_borrowing = rule.stage is Stage.REPLACEMENT and any(limit.trails for limit in rule.limits)
        if not rule.cases.isdisjoint(universe.own) or (is_for_borrowing and not rule.is_about("offence")):
            return rule
        if not rule.is_about("offence"):  # No auction is like that.
            return replace(rule, limits=self.scope.above).doubted()
        # No situation has an inadmissible call, so there is no telling what a new rule for one does.
        is_an_aside = MAY_ACCEPT in rule.claims and rule.limits[-1].trails
        if universe.kinds and not is_an_aside and not set(rule.claims) <= {MAY_NOT_ACCEPT, Citation("36", "applies")}:
            return replace(rule, limits=tuple(each for each in rule.limits if "offence" not in each.about)).doubted()
        return rule

    def _rule(self, claims: Sequence[Claim], limits: Limits) -> Rule:
        return Rule(self.number, self.text, self.text, claims, limits, self.scope.universe.everywhere)


def _is_the_main_condition(ruling: Ruling, base: Limits, own: Limits, is_main: bool) -> bool:
    """As in "partner must pass if the call is not comparable", which governs the next sentence too."""
    known = _stage(base)
    if own and any(map(_hands_on, ruling.claims)) and not any("unless" in each.links for each in ruling.trailing):
        return True
    if not own or any(limit.stage <= known or not limit.tells for limit in own):
        return False
    if _stage(own) == Stage.REPLACEMENT:
        return _binds(ruling.claims) or (is_main and NoRectification() in ruling.claims)
    is_positive = not any("unless" in each.links for each in ruling.trailing)
    return _binds(ruling.claims) and is_main and is_positive


def _hands_on(claim: Claim) -> bool:
    """Whether it has the call ruled under another law."""
    if isinstance(claim, Citation):
        return claim.mode == "applies" and claim.number in _HANDING_LAWS
    return isinstance(claim, TreatedAs) and not claim.denied


def _stage(limits: Sequence[Limit]) -> int:
    """How far into the auction some conditions go. It is -1 if they tell nothing."""
    return max((limit.stage for limit in limits if limit.tells), default=-1)


def _binds(claims: Sequence[Claim]) -> bool:
    return any(isinstance(each, TreatedAs) or (isinstance(each, Duty) and each.modal != "may") for each in claims)
