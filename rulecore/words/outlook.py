"""The ways that a ruling can go, in full."""

from collections.abc import Iterator, Sequence

from rulecore.calls import PASS
from rulecore.engine.prospects import Prospect, prospects
from rulecore.engine.state import Offence, State
from rulecore.engine.vocabulary import Situation
from rulecore.record import Entry
from rulecore.words.effects import free, score_reminder, unsettled
from rulecore.words.leads import lead_warning
from rulecore.words.phrases import Sentence, Way, duty_text, listed, the

_SUBSTITUTES = {"bid": "sufficient bid", "pass": "pass", "double": "double or redouble"}
_TESTS = {
    "cheapest": "the cheapest bid for the same denomination",
    "cheapest_natural": "the cheapest bid in that denomination, both natural",
    "as_precise": "a call at least as precise",
}


def outlook(state: State) -> tuple[Way, ...]:
    return tuple(dict.fromkeys(_way(state, prospect) for group in prospects(state) for prospect in group))


def _way(state: State, prospect: Prospect) -> Way:
    offence = prospect.offence
    sentences = [] if prospect.cut_short else list(_consequences(state, prospect))
    if prospect.point:
        sentences[1:] = [unsettled(prospect.point, offence.branch.number)]
    when = f"If {condition(offence, prospect.when)}" if any(prospect.when) else "Whatever the call"
    return Way(when, tuple(sentences), tuple(_way(state, onward) for onward in prospect.onward))


def condition(offence: Offence, alternatives: Sequence[Situation]) -> str:
    """What has to happen, after a call is withdrawn, for one of these situations to come about."""
    entry = offence.entry
    offender, rho, call = entry.seat.word, entry.seat.rho.word, the(entry.call)
    if offence.branch.moment == "correction":
        made_already = "substitute" in offence.situation
        return f"{'it is' if made_already else f'{offender} makes'} {_corrections(alternatives)}"
    phrases: dict[tuple[str, object], str] = {
        ("rho", "passes"): f"{rho} passes",
        ("rho", "acts"): f"{rho} bids, doubles or redoubles",
        ("rho_doubles", True): "it is a double or redouble",
        ("rho_doubles", False): "it is a bid",
        ("cheapest", True): f"{offender} makes {_TESTS['cheapest']}",
        ("cheapest", False): f"{offender} does not make {_TESTS['cheapest']}",
        ("comparable", True): f"{offender}'s call is comparable to {call}",
        ("comparable", False): f"{offender}'s call is not comparable",
        ("same_denomination", True): f"{offender} repeats the denomination of {call}",
        ("same_denomination", False): f"{offender} does not repeat the denomination",
    }
    return ", or ".join(listed([phrases[item] for item in each.items()]) for each in alternatives)


def _corrections(alternatives: Sequence[Situation]) -> str:
    """The calls that might replace an insufficient bid: those that pass a test, and then the others by their kind."""
    tests = {**_TESTS, "comparable": "a comparable call"}
    passing = [phrase for name, phrase in tests.items() if any(each.get(name) for each in alternatives)]
    kinds = [each.get("substitute", "") for each in alternatives if not any(map(each.get, tests))]
    others = [_SUBSTITUTES.get(str(kind), "call") for kind in kinds if kind != "insufficient"]
    passing += [f"any other {listed(list(dict.fromkeys(others)), 'or')}"] if others else []
    passing += ["another insufficient bid, which is not accepted"] if "insufficient" in kinds else []
    return ", or ".join(passing)


def _consequences(state: State, prospect: Prospect) -> Iterator[Sentence]:
    """What a branch will do when it comes to apply."""
    entry, branch, edition = prospect.offence.entry, prospect.offence.branch, state.edition
    offender, effects = entry.seat, branch.effects
    if branch.moment == "rho-calls" and "offender" not in effects and not state.duty(offender):
        yield free(offender, branch)
    if effects.get("call") == "cancelled":
        yield Sentence(f"That call is cancelled too, and {offender.word} calls again.", branch.number, "event")
    for duty in prospect.duties:
        yield Sentence(duty_text(duty), duty.clause, "duty")
    if "next" in effects:
        return
    if keeps_information(prospect):
        text = f"The withdrawn {entry.call.word} stays unauthorized information for {offender.partner.word}."
        yield Sentence(text, edition.roles["information"], "information")
    elif not {"partner", "lead"} & set(effects):
        text = "There is no further penalty: no unauthorized information, and no lead restriction."
        yield Sentence(
            text if alone(state, entry) else f"Nothing more follows from {the(entry.call)}.", branch.number, "freedom"
        )
    yield from lead_warning(edition, offender, branch, {})
    yield from score_reminder(edition, offender, branch)


def keeps_information(prospect: Prospect) -> bool:
    """Whether the withdrawn call would stay unauthorized: for good, or because another duty stops its repetition."""
    effects, call = prospect.offence.branch.effects, prospect.offence.entry.call
    repeats = any((duty.call or PASS) is call for duty in prospect.duties)
    return effects.get("information") == "unauthorized" or (effects.get("offender") == "repeat" and not repeats)


def alone(state: State, entry: Entry) -> bool:
    """Whether nothing else weighs on the side that made this call."""
    return all(offence.entry is entry or offence.entry.seat.opposes(entry.seat) for offence in state.unauthorized())
