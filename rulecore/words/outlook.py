"""Each way that a ruling can go, where it hangs on calls not yet made."""

from collections.abc import Iterator

from rulecore.auction import insufficient, three_passes
from rulecore.engine.edition import Branch
from rulecore.engine.standing import reopens
from rulecore.engine.state import State
from rulecore.engine.vocabulary import Situation
from rulecore.record import Entry
from rulecore.words.effects import free, score_reminder, unsettled
from rulecore.words.leads import lead_warning
from rulecore.words.phrases import Sentence, Way, duty_text, listed, the


def outlook(state: State) -> tuple[Way, ...]:
    """The ways still hold during a referral: the call that finally stands decides between them."""
    offence = state.waiting
    if offence is None or state.over or state.question or (state.stopped and not state.referred_to):
        return ()
    return tuple(_ways(state, offence.entry, offence.situation, offence.branch))


def _ways(state: State, entry: Entry, situation: Situation, branch: Branch) -> Iterator[Way]:
    moment = branch.effects.get("next")
    for further, onward in state.edition.forks(moment, situation) if moment else ():
        when = _when(entry, further)
        if further.get("rho") == "passes" and three_passes(state.standing, more=1):
            point = "tangle" if reopens(state, state.standing[-2:]) else "ended-early"
            yield Way(when, (unsettled(point, branch.number),))
            continue
        sentences = list(_consequences(state, entry, onward))
        if onward.effects.get("offender") == "repeat" and insufficient(state.standing, entry):
            sentences[1:] = [unsettled("repeat-insufficient", onward.number)]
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
    offender, effects, edition = entry.seat, branch.effects, state.edition
    if branch.clauses[0].at == "rho-calls" and "offender" not in effects and not state.duty(offender):
        yield free(offender, branch)
    for effect, seat in (("offender", offender), ("partner", offender.partner)):
        duty = state.duty(seat)
        if effect in effects and duty and duty.must == "pass-throughout":
            yield Sentence(duty_text(seat, duty.must, None), duty.clause, "duty")
        elif effect in effects:
            yield Sentence(duty_text(seat, effects[effect], entry.call), branch.source(effect), "duty")
    if "next" in effects:
        return
    if effects.get("information") == "unauthorized":
        text = f"The withdrawn {entry.call.word} stays unauthorized information for {offender.partner.word}."
        yield Sentence(text, edition.roles["information"], "information")
    elif not {"partner", "lead"} & set(effects):
        text = "There is no further penalty: no unauthorized information, and no lead restriction."
        yield Sentence(text, branch.number, "freedom")
    yield from lead_warning(edition, offender, branch, {})
    yield from score_reminder(edition, offender, branch)
