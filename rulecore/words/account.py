"""The ruling as it stands: who calls, who is bound, and each way that it can go on."""

from collections.abc import Iterator

from rulecore.auction import insufficient, last_bid, result, three_passes
from rulecore.calls import CALLS, SUITS
from rulecore.engine.edition import Branch
from rulecore.engine.standing import reopens
from rulecore.engine.state import Offence, State
from rulecore.engine.unsettled import POINTS
from rulecore.engine.vocabulary import Situation
from rulecore.record import Entry
from rulecore.seats import Seat
from rulecore.words.events import tell
from rulecore.words.phrases import Sentence, Way, duty_text, listed, suit_names, the


def account(state: State) -> tuple[Sentence, ...]:
    """What to say now, the instructions first."""
    sentences = [tell(event) for event in state.events if event.until >= state.reached]
    if state.over:
        sentences += _ending(state)
    if not (state.stopped or state.question):
        if not state.over:
            sentences += _instructions(state)
        sentences += _leads(state)
        sentences += _information(state)
        sentences += _reminders(state)
    elif not state.question:
        sentences += (*_leads(state), *_duties(state), *_information(state))
    sentences += (_unsettled(point, clause) for point, clause in state.unsettled.items())
    return tuple(dict.fromkeys(sentences))


def outlook(state: State) -> tuple[Way, ...]:
    """The ways that a ruling can go that still hangs on calls not yet made."""
    offence = state.waiting
    if offence is None or state.over or state.stopped or state.question:
        return ()
    return tuple(_ways(state, offence.entry, offence.situation, offence.branch))


def contract_text(contract: str) -> str:
    bid = contract.rstrip("X")
    return CALLS[bid].word + ("", " doubled", " redoubled")[len(contract) - len(bid)]


def _ending(state: State) -> Iterator[Sentence]:
    contract, declarer = result(state.standing)
    clause = state.edition.roles["ending"]
    if declarer is None:
        yield Sentence("The deal is passed out.", clause, "turn")
        return
    yield Sentence(
        f"The contract is {contract_text(contract)} by {declarer.word}. {declarer.lho.word} leads.", clause, "turn"
    )


def _leads(state: State) -> Iterator[Sentence]:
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
        ban = f" A ban lasts as long as {lead.seat.word} keeps the lead." if lead.forbid else ""
        yield Sentence(f"{when}, {declarer.word} may {', or '.join(choices)}.{ban}", lead.clause, "lead")
    if state.offences and not (restrictions or state.stopped):
        clause = state.leads[0].clause if state.leads else state.edition.branches["lead"][-1].number
        yield Sentence("There is no lead restriction.", clause, "lead")


def _one_of(suits: tuple[str, ...]) -> str:
    if len(suits) == len(SUITS):
        return "any one suit"
    return f"one suit: {suit_names(suits, 'or')}" if len(suits) > 1 else suit_names(suits)


def _instructions(state: State) -> Iterator[Sentence]:
    yield Sentence(f"{state.turn.word} calls next.", state.edition.roles["rotation"], "turn")
    yield from _duties(state)
    if offence := state.waiting:
        offender, branch = offence.entry.seat, offence.branch
        partner_first = state.turn in (offender.lho, offender.partner)
        if partner_first and not state.duty(offender.partner):
            yield Sentence(f"{offender.partner.word} may make any legal call.", branch.source("information"), "freedom")
        if not state.duty(offender) and branch.effects.get("next") != "rho-calls":
            yield _free(offender, branch)
    if three_passes(state.standing, more=1) and reopens(state, state.standing[-2:]):
        skipped = next(made.skipped for made in state.standing[-2:] if made.skipped)
        yield Sentence(
            f"If {state.turn.word} passes, the auction does not end: the passes since {skipped.word} was skipped are "
            f"cancelled, and the turn goes back to {skipped.word}.",
            state.number("three-passes"),
            "warning",
        )


def _duties(state: State) -> Iterator[Sentence]:
    for duty in filter(None, map(state.duty, Seat)):
        yield Sentence(duty_text(duty.seat, duty.must, duty.call), duty.clause, "duty")


def _free(offender: Seat, branch: Branch) -> Sentence:
    return Sentence(f"{offender.word} may make any legal call in turn.", branch.source("next"), "freedom")


def _ways(state: State, entry: Entry, situation: Situation, branch: Branch) -> Iterator[Way]:
    moment = branch.effects.get("next")
    for further, onward in state.edition.forks(moment, situation) if moment else ():
        when = _when(entry, further)
        if further.get("rho") == "passes" and three_passes(state.standing, more=1):
            yield Way(when, (_unsettled("ended-early", branch.number),))
            continue
        sentences = list(_consequences(state, entry, onward))
        if onward.effects.get("offender") == "repeat" and insufficient(state.standing, entry):
            sentences[1:] = [_unsettled("repeat-insufficient", onward.number)]
        yield Way(when, tuple(sentences), tuple(_ways(state, entry, {**situation, **further}, onward)))


def _when(entry: Entry, conditions: Situation) -> str:
    offender, rho, call = entry.seat.word, entry.seat.rho.word, the(entry.call)
    phrases: dict[tuple[str, object], str] = {
        ("rho", "passes"): f"{rho} passes",
        ("rho", "acts"): f"{rho} bids, doubles or redoubles",
        ("comparable", True): f"{offender}'s call is comparable to {call}",
        ("comparable", False): f"{offender}'s call is not comparable",
        ("same_denomination", True): f"{offender} repeats the denomination of {call}",
        ("same_denomination", False): f"{offender} does not repeat the denomination",
    }
    return f"If {listed([phrases[item] for item in conditions.items()])}" if conditions else "Whatever the call"


def _consequences(state: State, entry: Entry, branch: Branch) -> Iterator[Sentence]:
    """What a branch will do when it comes to apply."""
    offender, effects = entry.seat, branch.effects
    if branch.clauses[0].at == "rho-calls" and "offender" not in effects:
        yield _free(offender, branch)
    for effect, seat in (("offender", offender), ("partner", offender.partner)):
        if effect in effects:
            yield Sentence(duty_text(seat, effects[effect], entry.call), branch.source(effect), "duty")
    if "next" in effects:
        return
    if effects.get("information") == "unauthorized":
        text = f"The withdrawn {entry.call.word} stays unauthorized information for {offender.partner.word}."
        yield Sentence(text, state.edition.roles["information"], "information")
    elif not {"partner", "lead"} & set(effects):
        yield Sentence("There is no further penalty.", branch.number, "freedom")
    if "lead" in effects:
        yield _lead_warning(entry, branch)
    yield from _score(state, offender, branch)


def _information(state: State) -> Iterator[Sentence]:
    for offence in state.unauthorized():
        entry, effects = offence.entry, offence.branch.effects
        if effects["information"] == "until-repeated" and not (state.over or state.replacement(offence)):
            how_long = f" until {entry.seat.word} repeats it"
        else:
            how_long = " for now" if "next" in effects and not state.over else " to the end of play"
        seats = listed([seat.word for seat in offence.informed])
        call = f"{entry.seat.word}'s withdrawn {entry.call.word}"
        text = f"{seats} must not use {call}: it is unauthorized information{how_long}."
        yield Sentence(text, state.edition.roles["information"], "information")


def _reminders(state: State) -> Iterator[Sentence]:
    roles = state.edition.roles
    for offence in state.offences.values():
        if "lead" in offence.branch.effects and not state.over and _may_restrict(state, offence):
            yield _lead_warning(offence.entry, offence.branch)
    for offence in state.offences.values():
        yield from _score(state, offence.entry.seat, offence.branch)
    news = {event.what for event in state.events if event.until >= state.reached}
    if "inadmissible" in news and "late-double" in roles:
        text = "If the opening lead has already been faced, it is too late: score the contract without that call."
        yield Sentence(text, roles["late-double"], "reminder")
    if last_bid(state.standing) is None and "passed-out" in roles and (state.over or "reopened" in news):
        yield Sentence(
            "Once all four hands are back in the board, nothing can be put right.", roles["passed-out"], "reminder"
        )


def _may_restrict(state: State, offence: Offence) -> bool:
    """Whether some answer to the questions still open would restrict the lead."""
    known = {"same_call": state.repeated(offence)}
    later = offence.changed_to or state.replacement(offence)
    if offence.branch.effects["lead"] == "unless-comparable" and later and "comparable" in later.facts:
        known["comparable"] = bool(later.facts["comparable"])
    return any(branch.effects for _, branch in state.edition.forks("lead", known))


def _lead_warning(entry: Entry, branch: Branch) -> Sentence:
    seat = entry.seat
    text = f"If {seat.word} defends, declarer may be able to restrict {seat.partner.word}'s first lead."
    return Sentence(text, branch.source("lead"), "lead")


def _score(state: State, offender: Seat, branch: Branch) -> Iterator[Sentence]:
    score, opponents = branch.effects.get("score"), "East-West" if offender in "NS" else "North-South"
    if score:
        texts = {
            "assisted": f"the infraction could well have changed the result, and {opponents} were damaged",
            "foreseeable": f"{offender.word} could have known that this might damage {opponents}, and gained by it",
        }
        text = f"After the play, adjust the score if {texts[score]}."
        yield Sentence(text, state.edition.roles.get(score, branch.source("score")), "reminder")


def _unsettled(key: str, clause: str) -> Sentence:
    point = POINTS[key]
    return Sentence(
        f"Unsettled: {point.point[0].lower()}{point.point[1:]}. {point.ruling} {point.reason}", clause, "unsettled"
    )
