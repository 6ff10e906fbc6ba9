"""The script: what the director says aloud now, and no more. It is composed from the same facts as the full ruling."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field

from rulecore.engine.prospects import Prospect, prospects
from rulecore.engine.state import Duty, Need, Offence, State
from rulecore.engine.vocabulary import CONDITIONS
from rulecore.record import Entry, Fact
from rulecore.seats import Seat
from rulecore.words.account import ending, reopened_by_a_pass, warnings
from rulecore.words.events import gist, news
from rulecore.words.leads import lead_restrictions, may_restrict
from rulecore.words.outlook import alone, condition, keeps_information
from rulecore.words.phrases import capital, listed, the, whose
from rulecore.words.questions import Question, asks_intent

_NEXT = {"substitute": "calls again", "breach": "passes instead", "above-seven": "passes instead"}


@dataclass(frozen=True)
class Line:
    """`kind` is say, way (one of a list of alternatives), duty, unsettled or question. Stars mark what to stress."""

    marked: str
    kind: str = "say"

    @property
    def text(self) -> str:
        return self.marked.replace("*", "")

    @property
    def parts(self) -> list[str]:
        """The text in pieces, of which every second is stressed."""
        return self.marked.split("*")


@dataclass
class _Outcome:
    """Where a table stands, in clauses that have yet to be joined."""

    events: list[str]
    information: list[str]
    burdens: list[str]  # Duties, and the lead.
    turn: list[str] = field(default_factory=list)
    after: list[Line] = field(default_factory=list)  # Whole sentences: the contract, or the ways on.

    def lines(self, opening: str = "") -> Iterator[Line]:
        *earlier, last = self.events or [""]
        rest = [*self.information, *self.turn]
        joined = [*filter(None, [last.replace(", and ", ", ") if rest else last]), *rest]
        for place, clauses in enumerate(filter(None, (*([event] for event in earlier), joined, self.burdens))):
            burdens = clauses is self.burdens
            still_if = "Then " if opening and (not burdens or "*" in "".join(clauses)) else ""
            yield Line(_sentence(clauses, still_if if place else opening), "duty" if burdens else "say")
        yield from self.after


def script(state: State, question: Question | None, outcomes: Mapping[Fact, State]) -> tuple[Line, ...]:
    """`outcomes` are the tables that each answer to the question would leave."""
    need, unsettled = state.question, bool(state.unsettled)
    if need is None or question is None:
        now = _outcome(state)
        settled = now.events and not (now.information or now.burdens or now.after)
        lines = [*now.lines(), *([Line("There is no penalty.")] if settled else [])]
        lines += (Line(warning.text) for warning in (() if state.over else warnings(state)))
    elif need.fact == "response" and not asks_intent(need):
        lines = list(_choice(state, need, outcomes["accepted"], outcomes["refused"]))
        unsettled = unsettled or any(outcomes[answer].unsettled for answer in ("accepted", "refused"))
    else:
        lines = list(_finding(state, need, question, outcomes))
        unsettled = unsettled or (need.fact == "lho_withdraws" and any(each.unsettled for each in outcomes.values()))
    if unsettled:
        lines.insert(len(lines) - bool(need), Line("The Laws leave part of this open.", "unsettled"))
    return tuple(lines)


def _choice(state: State, need: Need, if_accepted: State, if_refused: State) -> Iterator[Line]:
    """Everything that LHO must hear before accepting or refusing a call."""
    entry, lho = need.entry, need.entry.seat.lho.word
    accepted, refused = _outcome(if_accepted, state, entry), _outcome(if_refused, state, entry)
    both = [burden for burden in accepted.burdens if burden in refused.burdens]
    for outcome in (accepted, refused):
        outcome.burdens = [burden for burden in outcome.burdens if burden not in both]
    accepted.turn, accepted.events = [], [event for event in accepted.events if not event.endswith(" stands")]
    accepted.events = accepted.events or (["it stands"] if accepted.after else [])
    consequences = list(accepted.lines("If you do, "))
    call = f"{entry.seat.word}'s change to {the(entry.call)}" if need.topic.startswith("change") else whose(entry)
    yield Line(f"{lho}, you may *accept* {call}{'' if consequences or both else ', with no penalty'}.")
    if skipped := not if_accepted.over and reopened_by_a_pass(if_accepted):
        consequences.append(Line(f"If you accept and pass, the turn goes back to {skipped.word}."))
    yield from (*consequences, *refused.lines("If you refuse, " if consequences else "If not, "))
    if not (if_refused.over or if_refused.question):
        yield from (Line(warning.text) for warning in warnings(if_refused))
    if both:
        yield Line(_sentence(both, "Either way, "), "duty")
    asked = (
        "did you mean to accept it?"
        if need.topic == "change-called-over"
        else "do you accept? Do not ask your partner."
    )
    yield Line(f"{lho}, {asked}", "question")


def _finding(state: State, need: Need, question: Question, outcomes: Mapping[Fact, State]) -> Iterator[Line]:
    """Any other question. Where it is the director's judgement of a replacement, what hangs on it comes first."""
    if need.fact == "lho_withdraws":
        yield Line(f"{gist(state.events[-1])}.")
    if state.over and need.fact != "unintended":
        yield Line(ending(state).text)
    if duties := _duties(state):
        yield Line(_sentence(duties), "duty")
    labels = CONDITIONS.get(need.topic.removesuffix("-to-standing"), {True: "you take it back", False: "you keep it"})
    spoken = [sentence.text for sentence in question.sentences if sentence.kind == "say"]
    yield from (Line(text) for text in spoken if not text.endswith("?"))
    for answer, table in outcomes.items() if need.fact in ("comparable", "same_denomination", "lho_withdraws") else ():
        burdens = [burden for burden in _burdens(table) if burden not in _burdens(state) and not table.question]
        taken_back = (each for each in table.unauthorized() if need.other and each.entry.index == need.other.index)
        if need.fact == "lho_withdraws" and (offence := next(taken_back, None)):
            burdens[:0] = _information([offence], offence.entry if answer else None)
        if burdens:
            label = labels[bool(answer)].replace("the offender", need.entry.seat.word)
            yield Line(_sentence(burdens, f"If {label}, "), "way")
    yield Line(next((text for text in spoken if text.endswith("?")), question.text), "question")


def _outcome(state: State, before: State | None = None, subject: Entry | None = None) -> _Outcome:
    """What to say of a table. Given the table `before` a choice about the `subject`, only what the choice brings."""
    events = news(state, before.reached if before else None)
    said = {(event.what, event.entry.index) for event in before.events} if before else set()
    told = [event for event in events if gist(event) and (event.what, event.entry.index) not in said]
    held = bool(told) and told[-1].what == "held"  # The replacement is on the table, and says the rest.
    told = told[-1:] if held and before else told
    gists: list[str] = []
    for event in {gist(event): event for event in told}.values():
        text, call = gist(event), whose(event.entry)
        again = subject is not None and event.entry.index == subject.index
        if not (again and gists and text == f"{call} stands"):
            gists.append(text.replace(call, "it", 1) if again and text.startswith(call) else text)
        subject = event.entry
    known = {offence.entry.index for offence in before.unauthorized()} if before else set()
    withdrawn = [offence for offence in state.unauthorized() if offence.entry.index not in known and not held]
    just_cancelled = subject if gists and gists[-1].endswith("is cancelled") else None
    stale = set(_burdens(before)) - set(_duties(before)) if before else set()
    burdens = [burden for burden in _burdens(state) if burden not in stale and not state.question]
    outcome = _Outcome(gists, list(_information(withdrawn, just_cancelled)), burdens)
    if state.over:
        kind = "duty" if any(lead.forbid or lead.require for lead in state.leads) else "say"
        outcome.after = [Line(ending(state).text)]
        outcome.after += (Line(lead.text, kind) for lead in (() if state.question else lead_restrictions(state)))
    elif not state.question:
        caller, told_not_to = state.turn.word, outcome.information
        if (duty := state.duty(state.turn)) and duty.call and not gists and len(state.offences) == 1:
            outcome.information = []  # The repetition, due now, is all that is left to say.
        elif len(told_not_to) == 1 and told_not_to[0].startswith(f"{caller} may") and not held:
            outcome.information = [told_not_to[0].replace(caller, f"{caller} calls but", 1)]
        elif not held:
            outcome.turn = [f"{caller} {_NEXT.get(told[-1].what if told else '', 'calls')}"]
        outcome.after = list(dict.fromkeys(line for group in prospects(state) for line in _ways(state, group)))
    return outcome


def _information(withdrawn: Sequence[Offence], just_cancelled: Entry | None) -> Iterator[str]:
    for seats in dict.fromkeys(offence.informed for offence in withdrawn):
        calls = [offence.entry for offence in withdrawn if offence.informed == seats]
        names = listed(list(dict.fromkeys(entry.call.word for entry in calls)), "or")
        what = "it" if calls == [just_cancelled] and withdrawn[0].entry is just_cancelled else f"the withdrawn {names}"
        yield f"{listed([seat.word for seat in seats])} may not use {what}"


def _burdens(state: State) -> list[str]:
    leads = (_lead(offence) for offence in state.offences.values() if not state.over and may_restrict(state, offence))
    return [*_duties(state), *dict.fromkeys(leads)]


def _duties(state: State) -> list[str]:
    return [_duty(duty) for duty in map(state.duty, Seat) if duty]


def _duty(duty: Duty) -> str:
    if duty.call:
        return f"*{duty.seat.word} must repeat {the(duty.call)}*"
    return {
        "pass-once": "*{} must pass once*",
        "pass-throughout": "*{} must pass throughout*",
        "not-double": "*{} may not double or redouble* this turn",
    }[duty.must].format(duty.seat.word)


def _lead(offence: Offence) -> str:
    return f"{offence.entry.seat.partner.word}'s lead may be restricted"


def _ways(state: State, group: Sequence[Prospect]) -> Iterator[Line]:
    for text in _alternatives(state, group):
        yield Line(text, "way")
    cancelling = (each for each in group if each.offence.branch.effects.get("call") == "cancelled")
    if double := next((when for each in cancelling for when in each.when if when.get("substitute") == "double"), None):
        which = (f"that is not {name.replace('_', ' ')} " for name in ("comparable", "as_precise") if name in double)
        yield Line(f"A double {next(which, '')}is cancelled.", "way")


def _alternatives(state: State, group: Sequence[Prospect]) -> Iterator[str]:
    """A sentence or two for each different result. The last is whatever the others leave."""
    entry = group[0].offence.entry
    results: dict[tuple[tuple[str, ...], tuple[str, ...]], list[Prospect]] = {}
    for prospect in group:
        onward = tuple(_alternatives(state, prospect.onward)) if prospect.onward else ()
        results.setdefault((tuple(_result(state, prospect)), onward), []).append(prospect)
    free = group[0].offence.branch.moment == "replacement" and not state.duty(entry.seat)
    opening = f"{entry.seat.word} may make any legal call. " if free else ""
    (first, _), *others = results
    if len(others) == 1 and group[0].when == ({"comparable": True},) and first and first[0].startswith("that "):
        it = "it" if free or "substitute" in group[0].offence.situation else f"{entry.seat.word}'s call"
        yield opening + _sentence(others[0][0], f"Unless {it} is *comparable*, ")
        return
    for place, ((clauses, onward), alike) in enumerate(results.items()):
        when = [situation for prospect in alike for situation in prospect.when]
        start = (
            "Otherwise "
            if others and place == len(others)
            else f"If {condition(alike[0].offence, when)}, "
            if others
            else ""
        )
        text = " ".join((_sentence(clauses, start), *onward)) if clauses else _opened(start, " ".join(onward))
        yield text if place else opening + text


def _result(state: State, prospect: Prospect) -> Iterator[str]:
    offence, effects = prospect.offence, prospect.offence.branch.effects
    seat = offence.entry.seat
    if prospect.cut_short:
        yield (
            "the auction ends"
            if prospect.point == "ended-early"
            else "the turn goes back to the player who was skipped"
        )
        return
    if offence.branch.moment == "rho-calls" and not ({"offender", "next"} & set(effects) or state.duty(seat)):
        yield f"{seat.word} may make any legal call"
    if "substitute" in offence.situation and effects.get("call") == "cancelled":
        yield "it is cancelled too"
    yield from map(_duty, prospect.duties)
    if prospect.point:
        yield "it is then an insufficient bid"
    elif may_restrict(state, offence):
        yield _lead(offence)
    elif "partner" not in effects and "next" not in effects:
        if keeps_information(prospect):
            yield f"{seat.partner.word} still may not use {the(offence.entry.call)}"
        elif alone(state, offence.entry):
            yield "that is all"
        elif not prospect.duties:
            yield f"that settles {the(offence.entry.call)}"


def _sentence(clauses: Iterable[str], opening: str = "") -> str:
    *rest, last = clauses
    return _opened(opening, f"{', '.join(rest)}, and {last}." if rest else f"{last}.")


def _opened(opening: str, text: str) -> str:
    starts_a_sentence = text.startswith(("The ", "It ", "If ", "Unless "))
    return opening + (text[0].lower() + text[1:] if starts_a_sentence else text) if opening else capital(text)
