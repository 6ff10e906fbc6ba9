"""The lead: a warning during the auction, and declarer's options at its end."""

from collections.abc import Iterable, Iterator

from rulecore.auction import result
from rulecore.engine.state import Offence, State
from rulecore.engine.vocabulary import Situation
from rulecore.statements import LeadOptions, LeadWarning, NoLeadRestriction, Statement
from rulecore.terms import Effect, LeadPenalty, Moment, SuitChoice


def lead_restrictions(state: State) -> Iterator[Statement]:
    """What holds of the lead once the auction is over."""
    _, declarer = result(state.standing)
    if not state.over or declarer is None:
        return
    restrictions = [lead for lead in state.leads if lead.forbid or lead.require]
    for lead in restrictions:
        yield LeadOptions(lead.seat, declarer, lead.forbid, lead.require, clause=lead.clause)
    yield from lead_warnings(state, state.open_leads)
    if state.offences and not (restrictions or state.open_leads):
        clause = state.leads[0].clause if state.leads else next(reversed(state.offences.values())).branch.number
        yield NoLeadRestriction(clause=clause)


def lead_warnings(state: State, offences: Iterable[Offence] | None = None) -> Iterator[LeadWarning]:
    """What declarer may come to have after these offences, or after all of them."""
    declarer = state.declarer
    for offence in state.offences.values() if offences is None else offences:
        defends = declarer is not None and declarer.opposes(offence.entry.seat)
        if offence.branch.lead and (defends or not state.over) and (warning := _warning(state, offence, defends)):
            yield warning


def _warning(state: State, offence: Offence, defends: bool) -> LeadWarning | None:
    forks = list(state.edition.forks(Moment.LEAD, _known(state, offence)))
    restricting = {branch.number: branch.effects for _, branch in forks if branch.effects}
    if not restricting:
        return None
    (clause, effects), *others = restricting.items()
    seat = offence.entry.seat.partner
    may_require = any(Effect.REQUIRE in each for each in restricting.values())
    undecided = {name for further, _ in forks for name in further}
    if others or may_require or effects[Effect.FORBID] == SuitChoice.RELATED or undecided - {"comparable", "same_call"}:
        return LeadWarning(seat, None, may_require, defends=defends, clause=offence.branch.source(Effect.LEAD))
    among = SuitChoice(effects[Effect.FORBID])
    return LeadWarning(seat, among, False, "comparable" in undecided, "same_call" in undecided, defends, clause=clause)


def _known(state: State, offence: Offence) -> Situation:
    """What the branch and the calls so far have settled of the conditions on which the lead will turn."""
    known: dict[str, bool] = {}
    replacement = state.replacement(offence)
    if replacement:
        known["same_call"] = state.repeated(offence)
    later = offence.changed_to or replacement
    if offence.branch.lead != LeadPenalty.UNLESS_COMPARABLE:
        known["comparable"] = False
    elif later and "comparable" in later.facts:
        known["comparable"] = bool(later.facts["comparable"])
    if offence.branch.lead == LeadPenalty.ANY_SUIT:
        known["suit_related"] = False
    return known
