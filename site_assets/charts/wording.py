"""The words in a chart: a whole label for each condition and effect, short enough to take in at a glance."""

from collections.abc import Iterator, Mapping, Sequence
from functools import reduce
from typing import NamedTuple

from rulecore.engine import Branch, Edition
from rulecore.language import Message, _, in_context
from rulecore.terms import Effect, Fate, Information, LeadPenalty, Moment, Must, SuitChoice, TreatAs

Value = str | bool
Situation = Mapping[str, Value]


class Said(NamedTuple):
    words: Message
    effect: Effect | None = None  # The one that it states, if any.


DUTIES = (Effect.OFFENDER, Effect.PARTNER)
ASIDES = (Effect.LEAD, Effect.INFORMATION, Effect.SCORE)  # They do not change who calls what.

ACCEPTS = _("Does LHO accept it?")
WHOSE_TURN = _("Whose turn was it?")
IS_COMPARABLE = _("Is offender's new call comparable?")
WHAT_INSTEAD = _("What does offender call instead?")
THE_LEAD = _("Lead restrictions: only where noted, and if offender defends")

OFFER = _("Explain every option first; LHO chooses alone.")
RULE_OUT = _("Slip, change of call or inadmissible double? See Exceptions.")
ASK_ASIDE = _("Ask offender, away from the table, what the bid meant.")
CALLS = {
    "pass": in_context("column", "Pass"),
    "bid": in_context("column", "Bid"),
    "double": in_context("column", "Double or redouble"),
}
YES_OR_NO = {True: _("Yes, or calls over it"), False: _("No")}
ARTIFICIAL = _("Artificial pass, or pass of partner's artificial call")
OVERTAKEN = _("An opponent then called in their own turn")
ALSO_OUT_OF_TURN = _("Also out of turn")
AS_A_BID_OUT_OF_TURN = _("Rule as a bid out of turn.")
EXCEPTIONS = {
    Moment.SLIP: _("A slip"),
    Moment.CHANGE: _("Change of call"),
    Moment.RHO_MUST_PASS: _("RHO's turn, but RHO must pass"),
    Moment.INADMISSIBLE: _("Inadmissible double or redouble"),
    Moment.BREACH: _("Offender was required to pass"),
    Moment.THREE_PASSES: _("Three passes after a call, one out of turn"),
    Moment.PREMATURE: _("Replaced before the ruling"),
}
TERMS = {
    _("LHO, RHO, partner"): _("Offender's."),
    _("Once"): _("Next turn only."),
    _("Throughout"): _("Every remaining turn."),
    _("UI"): _("Unauthorized information."),
}
IN_BRIEF: dict[Effect | None, Message] = {Effect.LEAD: _("Lead restrictions."), Effect.INFORMATION: _("UI.")}
INADMISSIBLE = _("Inadmissible.")
HELD = _("Offender is held to the replacement.")

# Answers to a question. Each stands alone, and may follow another in a list, so it has no capital.
_ANSWERS: dict[str, dict[Value, Message]] = {
    "artificial": {False: _("after a bid"), True: _("after a pass ruled as a bid")},
    "turn": {
        "rho": _("RHO's"),
        "partner": _("partner's"),
        "lho-first": _("LHO's, before offender has called"),
        "lho-again": _("LHO's, after offender has called"),
    },
    "after_bid": {False: _("before any bid"), True: _("after any bid")},
    "accepted": {True: _("LHO accepts"), False: _("LHO refuses")},
    "called_over": {False: _("LHO has not called"), True: _("LHO has called")},
    "rho": {"passes": _("RHO passes"), "acts": _("RHO bids, doubles or redoubles")},
    "rho_doubles": {True: _("RHO doubles or redoubles"), False: _("RHO bids")},
    "call": {"pass": _("a pass"), "bid": _("a bid"), "double": _("a double or redouble")},
    "exposed": {
        "low": _("one card, nine or lower, not led"),
        "honour": _("an honour (ten or higher)"),
        "led": _("a card that was led"),
        "several": _("several cards"),
    },
    "defender": {True: _("offender defends"), False: _("offender's side declares")},
    "comparable": {True: _("comparable"), False: _("not comparable")},
    "same_denomination": {True: _("the same denomination"), False: _("anything else")},
    "cheapest": {True: _("the cheapest sufficient bid that shows the same denomination(s)"), False: _("anything else")},
}
_LEAD_ANSWERS: dict[str, dict[Value, Message]] = {
    "comparable": {True: _("replaced by a comparable call"), False: _("not replaced by a comparable call")},
    "same_call": {True: _("withdrawn call repeated"), False: _("withdrawn call not repeated")},
    "suit_related": {True: _("about particular suits"), False: _("not just about particular suits")},
    "all_specified": {True: _("each specified legally"), False: _("one not specified legally")},
}
_QUALITIES = {
    "cheapest": _ANSWERS["cheapest"][True],
    "cheapest_natural": _("the cheapest sufficient bid in the same denomination, if both bids are natural"),
    "comparable": _("a comparable call"),
    "as_precise": _("a call with the same or a more precise meaning"),
}
_SUBSTITUTES = {
    "bid": _("any other sufficient bid"),
    "pass": _ANSWERS["call"]["pass"],
    "double": _("any other double or redouble"),
    "insufficient": _("another insufficient bid, if LHO refuses it"),
}
_SUITS = {
    SuitChoice.ANY: _("any one suit"),
    SuitChoice.UNSPECIFIED: _("one suit that offender did not specify in the legal auction"),
    SuitChoice.RELATED: _("one of those suits that offender did not specify in the legal auction"),
}
_POWERS = {
    (Effect.FORBID,): _("At partner's first turn to lead, declarer may forbid {suits}."),
    (Effect.REQUIRE,): _("At partner's first turn to lead, declarer may require {suits}."),
    (Effect.FORBID, Effect.REQUIRE): _("At partner's first turn to lead, declarer may forbid or require {suits}."),
}

_EFFECTS: dict[Effect, dict[str, Message]] = {
    Effect.CALL: {Fate.STANDS: _("It stands."), Fate.CANCELLED: _("Cancel it.")},
    Effect.TREAT_AS: {
        TreatAs.BID: _("Rule as a bid."),
        TreatAs.CHANGE_OF_CALL: _("A change of call: Law 25."),
        TreatAs.IN_ROTATION: _("The call is in turn."),
    },
    Effect.NEXT: {
        Moment.CANCELLED: _("The turn goes back."),
        Moment.REPLACEMENT: _("Offender may make any legal call."),
        Moment.CORRECTION: _("Offender must make a legal call."),
    },
    Effect.OFFENDER: {
        Must.PASS_ONCE: _("Offender must pass once."),
        Must.PASS_THROUGHOUT: _("Offender must pass throughout."),
        Must.REPEAT: _("Offender must repeat the call."),
    },
    Effect.PARTNER: {
        Must.PASS_ONCE: _("Partner must pass once."),
        Must.PASS_THROUGHOUT: _("Partner must pass throughout."),
        Must.NOT_DOUBLE: _("Partner may not double or redouble at the next turn."),
    },
    Effect.LEAD: {
        LeadPenalty.RESTRICTED: _("Lead restrictions may apply."),
        LeadPenalty.UNLESS_COMPARABLE: _("Lead restrictions may apply."),
        LeadPenalty.ANY_SUIT: _("Declarer may forbid the lead of any one suit."),
    },
    Effect.INFORMATION: {
        Information.UNAUTHORIZED: _("Partner has UI."),
        Information.UNTIL_REPEATED: _("Meanwhile partner has UI."),
    },
}
_BOTH = {
    Must.PASS_ONCE: _("Both partners must pass once."),
    Must.PASS_THROUGHOUT: _("Both partners must pass throughout."),
}
# Where the fate of a call means more at one moment than elsewhere.
_FATES: dict[tuple[Moment | None, Fate | None], Message | None] = {
    (Moment.CHANGE, Fate.STANDS): _("It replaces the first."),
    (Moment.CHANGE, Fate.CANCELLED): _("The first stands."),
    (Moment.THREE_PASSES, Fate.CANCELLED): _("Go back to the skipped player; cancel later passes."),
    (Moment.BREACH, Fate.STANDS): _("It stands, if admissible. A duty to pass throughout continues."),
    (Moment.BREACH, Fate.CANCELLED): _("A pass replaces it."),
    (Moment.CORRECTION, Fate.STANDS): None,
    (Moment.CORRECTION, Fate.CANCELLED): _("Cancel it too; offender calls again."),
}
# What the engine does at a moment, whatever the edition's effects. The tests hold these against `rule`.
_ALWAYS: dict[Moment | None, Message] = {
    Moment.SLIP: _("Until partner calls, the intended call may replace it."),
    Moment.CALL_OVER_SLIP: _("LHO may take back a call made over it."),
    Moment.PREMATURE: _("The first bid stands; cancel the replacement."),
}


def answer(situation: Situation, moment: Moment | None = None) -> Message:
    """The label for all of these conditions together."""
    labels = _LEAD_ANSWERS if moment is Moment.LEAD else _ANSWERS
    return _all([labels[name][value] for name, value in situation.items()] or [_("whatever the call")])


def _all(labels: Sequence[Message]) -> Message:
    return reduce(lambda rest, last: in_context("list", "{rest}, {last}", rest=rest, last=last), labels)


def either(labels: Sequence[Message]) -> Message:
    return reduce(lambda rest, last: in_context("list", "{rest}; or {last}", rest=rest, last=last), labels)


def correction(substitutes: Sequence[Value], qualities: Sequence[str]) -> Message:
    """Calls that may replace an insufficient bid, and that no earlier answer has taken."""
    if not qualities:
        return either([label for substitute, label in _SUBSTITUTES.items() if substitute in substitutes])
    labels = [_QUALITIES[quality] for quality in qualities]
    kinds = [label for call, label in _ANSWERS["call"].items() if call in substitutes]
    any_kind = len(kinds) == len(CALLS) or {"cheapest", "cheapest_natural"} & set(qualities)
    return _all(labels if any_kind else [either(kinds), *labels])


def effects(edition: Edition, branch: Branch) -> Iterator[Said]:
    """What a branch does, in the order in which it matters at the table."""
    if branch.moment in _ALWAYS:
        yield Said(_ALWAYS[branch.moment])
    if branch.moment is Moment.INADMISSIBLE:
        called_over = branch.needs("called_over", True)
        yield Said(_("Cancel it and later calls.") if called_over else _("It cannot be accepted."))
    yield from stated(edition, branch)
    if branch.effects.keys() <= {Effect.CALL, Effect.SCORE} and branch.moment is not Moment.BREACH:
        put_right = branch.moment in (Moment.REPLACEMENT, Moment.CORRECTION)
        yield Said(_("No penalty, no UI.") if put_right else _("No penalty."))
    elif branch.offender is Must.REPEAT and not (branch.lead or branch.partner):
        yield Said(_("If legal, no penalty."))


def stated(edition: Edition, branch: Branch) -> Iterator[Said]:
    """The effects that its clauses state, on the calls, the lead and the score."""
    for effect in (*_EFFECTS, Effect.SCORE):
        if effect in branch.effects and (label := _label(edition, branch, effect)):
            yield Said(label, effect)


def _label(edition: Edition, branch: Branch, effect: Effect) -> Message | None:
    usual = _EFFECTS.get(effect, {}).get(branch.effects[effect])
    match effect:
        case Effect.SCORE:
            return _("Score: see {clause}.", clause=_law(edition.score_clause(branch)))
        case Effect.CALL if branch.fate is Fate.CANCELLED and branch.needs("response", "own-turn"):
            return _("That call stands; cancel offender's.")
        case Effect.CALL:
            return _FATES.get((branch.moment, branch.fate), usual)
        case Effect.OFFENDER | Effect.PARTNER if branch.offender and branch.offender is branch.partner:
            return _BOTH[branch.offender] if effect is Effect.OFFENDER else None
        case Effect.INFORMATION if branch.next is Moment.RHO_CALLS:
            return None  # Partner's turn cannot come before RHO's, and each of RHO's answers says what holds by then.
        case Effect.INFORMATION if branch.information is Information.UNTIL_REPEATED:
            due_next = branch.offender in (Must.REPEAT, Must.PASS_ONCE)
            return usual if due_next else _("Partner has UI until the call is repeated.")
        case Effect.NEXT if (branch.moment, branch.next, branch.partner) == (
            Moment.CANCELLED,
            Moment.REPLACEMENT,
            None,
        ):
            return _("Partner, then offender, may make any legal call.")
    return usual


def _law(number: str) -> object:
    """A bare number would not be taken for a law."""
    return _("Law {number}", number=number) if number.isdigit() else number


def lead(branch: Branch) -> Iterator[Said]:
    """What declarer may do about the lead."""
    if not branch.effects:
        yield Said(_("No restriction."))
    for suits, label in _SUITS.items():
        if powers := tuple(power for power in (Effect.FORBID, Effect.REQUIRE) if branch.effects.get(power) == suits):
            yield Said(_POWERS[powers].fill(suits=label), Effect.PARTNER)
    if Effect.FORBID in branch.effects:
        yield Said(_("The ban lasts while partner keeps the lead."))
