"""Lead restrictions in words: as a warning during the auction, and in full at its end."""

from collections.abc import Iterator

from rulecore.auction import result
from rulecore.calls import SUITS
from rulecore.engine.edition import Branch, Edition
from rulecore.engine.state import Offence, State
from rulecore.engine.vocabulary import Situation
from rulecore.seats import Seat
from rulecore.words.phrases import Sentence, suit_names


def lead_restrictions(state: State) -> Iterator[Sentence]:
    _, declarer = result(state.standing)
    if not state.over or declarer is None:
        return
    restrictions = [lead for lead in state.leads if lead.forbid or lead.require]
    for lead in restrictions:
        when = "For the opening lead" if lead.seat is declarer.lho else f"When {lead.seat.word} first gains the lead"
        choices = [
            f"{verb} {lead.seat.word} to lead {_one_of(suits)}"
            for verb, suits in (("require", lead.require), ("forbid", lead.forbid))
            if suits
        ]
        ban = f" {ban_lasts(lead.seat)}" if lead.forbid else ""
        yield Sentence(f"{when}, {declarer.word} may {', or '.join(choices)}.{ban}", lead.clause, "lead")
    for offence in state.open_leads:
        yield from lead_warning(state.edition, offence.entry.seat, offence.branch, known_of_lead(state, offence))
    if state.offences and not (restrictions or state.open_leads):
        clause = state.leads[0].clause if state.leads else next(reversed(state.offences.values())).branch.number
        yield Sentence("There is no lead restriction.", clause, "lead")


def ban_lasts(seat: Seat) -> str:
    return f"A ban lasts as long as {seat.word} keeps the lead."


def known_of_lead(state: State, offence: Offence) -> Situation:
    """What the calls so far have settled of the conditions on which the lead will turn."""
    replacement = state.replacement(offence)
    later = offence.changed_to or replacement
    known = {"same_call": state.repeated(offence)} if replacement else {}
    return known | ({"comparable": bool(later.facts["comparable"])} if later and "comparable" in later.facts else {})


def may_restrict(state: State, offence: Offence) -> bool:
    return any(lead_warning(state.edition, offence.entry.seat, offence.branch, known_of_lead(state, offence)))


def lead_warning(edition: Edition, offender: Seat, branch: Branch, known: Situation) -> Iterator[Sentence]:
    """What declarer may come to have under a branch. It is spelt out where only one restriction is possible."""
    lead = branch.effects.get("lead")
    if lead is None:
        return
    facts = {**known, **({} if lead == "unless-comparable" else {"comparable": False})}
    if lead == "any-suit":
        facts["suit_related"] = False
    forks = list(edition.forks("lead", facts))
    restricting = {onward.number: onward.effects for _, onward in forks if onward.effects}
    if not restricting:
        return
    (clause, effects), *others = restricting.items()
    suits = {
        "any": "any one suit",
        "unspecified": f"one suit that {offender.word} did not specify in the legal auction",
    }
    escapes = {"comparable": "the two calls are comparable", "same_call": f"{offender.word} makes the same call again"}
    open_points = {name for further, _ in forks for name in further}
    partner = offender.partner.word
    if others or "require" in effects or effects["forbid"] not in suits or open_points - set(escapes):
        text = f"If {offender.word} defends, declarer may be able to restrict {partner}'s first lead."
        yield Sentence(text, branch.source("lead"), "lead")
        return
    unless = "".join(f", unless {escape}" for name, escape in escapes.items() if name in open_points)
    choice = suits[effects["forbid"]]
    text = f"If {offender.word} defends, then at {partner}'s first lead declarer may forbid {choice}{unless}."
    yield Sentence(text, clause, "lead")


def _one_of(suits: tuple[str, ...]) -> str:
    if len(suits) == len(SUITS):
        return "any one suit"
    return f"one suit: {suit_names(suits, 'or')}" if len(suits) > 1 else suit_names(suits)
