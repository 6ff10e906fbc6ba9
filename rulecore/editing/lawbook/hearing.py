"""Putting one situation to some laws: all that their rules say of it, and what that comes to."""

from __future__ import annotations

import re
from collections.abc import Collection, Sequence
from dataclasses import replace

from rulecore.editing.lawbook.fragments import MAY_ACCEPT, MAY_NOT_ACCEPT
from rulecore.editing.lawbook.limits import Stage
from rulecore.editing.lawbook.precedence import HANDING_ON, Saying, before_the_replacement, left_idle, settled
from rulecore.editing.lawbook.provisions import DUTIES, Extra, Provision, Quote, Stated, plain_value
from rulecore.editing.lawbook.references import Law, References
from rulecore.editing.lawbook.rules import Rule
from rulecore.editing.wording.cases import Case
from rulecore.editing.wording.citations import Citation
from rulecore.editing.wording.claims import Claim, NoRectification, RuledUnder
from rulecore.editing.wording.duties import Duty
from rulecore.terms import Effect, TreatAs

_ACCEPTING = re.compile(r"accept|condon|option|\b29|\bstands?\b", re.IGNORECASE)


def provided(case: Case, ruled_as: Case, laws: Sequence[Law], references: References, sent: bool = False) -> Provision:
    """`sent` says that another law has had the call ruled as a bid, and so as the nearest case of one."""
    hearing = _Hearing(case, ruled_as, laws, references, sent, idle=())
    if idle := left_idle(hearing.sayings, [rule for law in laws for rule in references.direct[law]]):
        hearing = _Hearing(case, ruled_as, laws, references, sent, idle)
    return hearing.provision()


def unless_forbidden(accepted: Provision, laws: Sequence[Law]) -> Provision:
    """The law for a kind of call may take away the option of accepting it."""
    case = accepted.case
    bearing: list[Rule] = []
    for rule in (rule for law in laws if case in law.accepted for rule in law.rules):
        # In "may accept it, but never one that is inadmissible", the last words leave out no situation.
        aside = frozenset(["offence"] * (MAY_ACCEPT in rule.claims))
        missed = [each for each in rule.limits if case not in each.cases and not (each.trails and each.about == aside)]
        if not all(each.trails for each in missed):
            continue
        if not rule.unread and (MAY_ACCEPT if missed else MAY_NOT_ACCEPT) in rule.claims:  # "May accept it unless".
            extra = Extra(MAY_NOT_ACCEPT, Quote(rule.number, rule.source.rstrip(".")))
            return Provision(case, {Effect.CALL: Stated(None, rule.number)}, (rule.number,), extras=(extra,))
        bearing.append(rule)
    offers = {rule.source for rule in bearing if MAY_ACCEPT in rule.claims}
    doubtful = [rule for rule in bearing if _ACCEPTING.search(rule.source)]
    doubtful += (  # A ruling in the same sentence as the offer may be meant for an accepted call.
        rule.doubted()
        for rule in bearing
        if rule.source in offers and not rule.is_about("response")
        if any(isinstance(each, Citation | Duty) for each in rule.claims)
    )
    return replace(accepted, unread=(*accepted.unread, *(quote for rule in doubtful for quote in rule.unread)))


class _Hearing:
    def __init__(
        self,
        case: Case,
        ruled_as: Case,
        laws: Sequence[Law],
        references: References,
        sent: bool,
        idle: Collection[Rule],
    ) -> None:
        """The `idle` rules are about a replacement call, where there is none to be judged."""
        self.case, self.ruled_as, self.laws, self.references, self.sent = case, ruled_as, laws, references, sent
        self.rules: list[Rule] = []
        self.sayings: list[Saying] = []
        self.extras: list[Extra] = []
        self.unknown_laws: list[Quote] = []
        self.spoken = False  # The last law says who is bound, or hands the call on.
        for law in laws:
            direct = [rule for rule in references.direct[law] if rule not in idle]
            if case in law.accepted:  # It speaks of such a call only where it says so.
                direct = [rule for rule in direct if rule.is_about("response")]
            for other, rule in references.in_force(law, direct, ruled_as):
                self.rules.append(rule)
                for claim in () if rule.unread else rule.claims:
                    self._hear(claim, rule, other)

    def _hear(self, claim: Claim, rule: Rule, law: Law) -> None:
        effects = claim.provides(self.ruled_as, law.cites, rule.claims)
        if effects is None and not self.references.named(claim, law):
            quote = Quote(rule.number, rule.words, rule.source)
            if isinstance(claim, Citation | RuledUnder):  # There is no telling what that law does.
                self.unknown_laws.append(quote)
            else:
                self.extras.append(Extra(claim, quote))
        cited, implied = claim.number if isinstance(claim, Citation) else "", isinstance(claim, NoRectification)
        for effect, value in (effects or {}).items():
            if not (value == TreatAs.BID and (self.sent or self.case.facts["call"] == "bid")):
                stated = Stated(plain_value(effect, value), rule.number, rule.stage, cited, rule.words, implied)
                self.sayings.append(Saying(effect, stated, claim, rule))
                self.spoken = self.spoken or (effect in (*DUTIES, Effect.TREAT_AS) and law is self.laws[-1])

    def provision(self) -> Provision:
        rulings = [rule for rule in self.rules if not rule.is_label]
        unread = [*(quote for rule in rulings for quote in rule.unread), *self.unknown_laws]
        early = before_the_replacement(self.sayings) if self.case.facts["turn"] in ("partner", "lho") else []
        sayings = _reliable([each for each in self.sayings if each not in early], unread)
        extras = [*self.extras, *(each.as_extra for each in early)]
        if any(rule.unread and rule.prevails for rule in rulings):  # An unread exception may undo any of it.
            sayings, extras = [], []
        stated, clashes = settled(sayings)
        unread += clashes
        clauses = [rule.number for rule in rulings if rule.limits or rule.unread or not rule.number.isdecimal()]
        must_speak = any(law.is_for_a_kind and self.case not in law.accepted for law in self.laws)
        if must_speak and not (self.spoken or extras or unread):
            clauses = []
        elif (handed_on := stated.get(Effect.TREAT_AS)) and handed_on.value in HANDING_ON:
            stated, clauses = {Effect.TREAT_AS: handed_on}, [handed_on.clause]
            beside = (each for each in sayings if each.stated.clause == handed_on.clause and each.effect in DUTIES)
            extras = [each.as_extra for each in beside if each.stated.value]
        return Provision(
            self.case,
            stated,
            tuple(dict.fromkeys(clauses or [each.clause for each in stated.values() if self.spoken])),
            {rule.stage: rule.number for rule in self.rules if rule.opens and not rule.unsure},
            extras=tuple(dict.fromkeys(extras)),
            unread=tuple(dict.fromkeys(unread)),
            unread_headings=tuple(dict.fromkeys(each for rule in self.rules if rule.is_label for each in rule.unread)),
            law_read=not any(law.is_partly_unread for law in self.laws),
        )


def _reliable(sayings: list[Saying], unread: Sequence[Quote]) -> list[Saying]:
    """Those that hold whatever the unread words say."""
    if not unread:
        return sayings
    is_free = any(each.effect is Effect.OFFENDER and not (each.stated.value or each.stated.implied) for each in sayings)
    may_have_ended = not is_free and any(each.stage is not Stage.REPLACEMENT for each in unread)
    final = [each for each in sayings if each.is_final and not (may_have_ended and each.rule.floats)]
    # To deny one law's adjusted score may leave another's, which has just been set aside.
    is_lost = any(each.effect is Effect.SCORE and each.stated.value and each not in final for each in sayings)
    return [each for each in final if not (is_lost and each.effect is Effect.SCORE)]
