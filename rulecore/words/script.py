"""The script: what the director says aloud now, and no more. It is composed from the same facts as the full ruling."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field

from rulecore.engine.prospects import Prospect, prospects
from rulecore.engine.state import Duty, Need, Offence, State
from rulecore.record import Entry, Fact
from rulecore.seats import Seat
from rulecore.words.account import ending, warnings
from rulecore.words.events import gist, news
from rulecore.words.leads import lead_restrictions, may_restrict
from rulecore.words.outlook import alone, condition, keeps_information
from rulecore.words.phrases import capital, listed, the, whose
from rulecore.words.questions import Question, asks_intent

_NOTHING = "that is all"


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
    warnings: list[Line] = field(default_factory=list)

    def lines(self, opening: str = "") -> Iterator[Line]:
        *earlier, last = self.events or [""]
        sentences = [*([event] for event in earlier), list(filter(None, (last, *self.information, *self.turn)))]
        for clauses in (*sentences, self.burdens):
            if clauses:
                yield Line(_sentence(clauses, opening), "duty" if clauses is self.burdens else "say")
                opening = ""
        yield from self.after


def script(state: State, question: Question | None, outcomes: Mapping[Fact, State]) -> tuple[Line, ...]:
    """`outcomes` are the tables that each answer to the question would leave."""
    need = state.question
    if need is None or question is None:
        now = _outcome(state)
        settled = state.events and not (state.over or now.information or now.burdens or now.after)
        lines = [*now.lines(), *now.warnings, *([Line("There is no penalty.")] if settled and now.events else [])]
    elif need.fact == "response" and not asks_intent(need):
        lines = list(_choice(state, need, outcomes))
    else:
        lines = list(_finding(state, need, question, outcomes))
    if state.unsettled or any(table.unsettled for table in outcomes.values()):
        lines.insert(len(lines) - bool(need), Line("The Laws leave part of this open.", "unsettled"))
    return tuple(dict.fromkeys(lines))


def _choice(state: State, need: Need, outcomes: Mapping[Fact, State]) -> Iterator[Line]:
    """Everything that LHO must hear before accepting or refusing a call."""
    entry, lho = need.entry, need.entry.seat.lho.word
    accepted, refused = (_outcome(outcomes[answer], state, entry) for answer in ("accepted", "refused"))
    both = [burden for burden in accepted.burdens if burden in refused.burdens]
    for outcome in (accepted, refused):
        outcome.burdens = [burden for burden in outcome.burdens if burden not in both]
    accepted.turn, accepted.events = [], [event for event in accepted.events if "is accepted" not in event]
    call = f"{entry.seat.word}'s change to {the(entry.call)}" if need.topic.startswith("change") else whose(entry)
    consequences = list(accepted.lines("If you do, "))
    yield Line(f"{lho}, you may *accept* {call}{'' if consequences or both else ', with no penalty'}.")
    yield from (*consequences, *accepted.warnings, *refused.lines("If not, "), *refused.warnings)
    if both:
        yield Line(_sentence(both, "Either way, "), "duty")
    if need.topic == "change-called-over":
        yield Line(f"{lho}, did you mean to accept it?", "question")
    else:
        yield Line(f"{lho}, do you accept? Do not ask your partner.", "question")


def _finding(state: State, need: Need, question: Question, outcomes: Mapping[Fact, State]) -> Iterator[Line]:
    """A question of fact. Where it is the director's judgement of a replacement, what hangs on it comes first."""
    if state.over and need.fact != "unintended":
        yield Line(ending(state).text)
    if duties := _duties(state):
        yield Line(_sentence(duties), "duty")
    if need.fact in ("comparable", "same_denomination") and not state.over:
        for answer, table in outcomes.items():
            burdens = [burden for burden in _burdens(table) if burden not in _burdens(state)]
            if burdens and not table.question:
                yield Line(_sentence(burdens, f"If the answer is {'yes' if answer else 'no'}, "), "way")
    spoken = [sentence.text for sentence in question.sentences if sentence.kind == "say"]
    yield from (Line(text) for text in spoken if not text.endswith("?"))
    yield Line(next((text for text in spoken if text.endswith("?")), question.text), "question")


def _outcome(state: State, before: State | None = None, subject: Entry | None = None) -> _Outcome:
    """What to say of a table. Given the table `before` a choice about the `subject`, only what the choice brings."""
    told = [
        event for event in news(state, before.reached if before else None) if not (before and event in before.events)
    ]
    events = list(filter(None, map(gist, told)))
    if subject and events and events[0].startswith(whose(subject)):
        events[0] = events[0].replace(whose(subject), "it", 1)
    known = {offence.entry.index for offence in before.unauthorized()} if before else set()
    withdrawn = [offence for offence in state.unauthorized() if offence.entry.index not in known]
    just_cancelled = told[-1].entry if events and gist(told[-1]).endswith("is cancelled") else None
    outcome = _Outcome(events, list(_information(withdrawn, just_cancelled)), _burdens(state))
    if before:
        stale = set(_burdens(before)) - set(_duties(before))
        outcome.burdens = [burden for burden in outcome.burdens if burden not in stale]
    if state.over:
        outcome.after = [Line(ending(state).text)]
        outcome.after += (Line(lead.text, "duty") for lead in (() if state.question else lead_restrictions(state)))
    elif not state.question:
        held = any(event.what == "held" for event in told)
        outcome.turn = [] if held else [f"{state.turn.word} calls"]
        outcome.after = [line for group in prospects(state) for line in _ways(state, group)]
        outcome.warnings = [Line(warning.text) for warning in warnings(state)]
    return outcome


def _information(withdrawn: Sequence[Offence], just_cancelled: Entry | None) -> Iterator[str]:
    for seats in dict.fromkeys(offence.informed for offence in withdrawn):
        calls = [offence.entry for offence in withdrawn if offence.informed == seats]
        names = listed(list(dict.fromkeys(entry.call.word for entry in calls)), "or")
        what = "it" if calls == [just_cancelled] else f"the withdrawn {names}"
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
    doubles = (each for each in group if any(when.get("substitute") == "double" for when in each.when))
    if any(each.offence.branch.effects.get("call") == "cancelled" for each in doubles):
        yield Line("A double that does not qualify is cancelled.", "way")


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
    if first == (_NOTHING,) and len(others) == 1 and [each.when for each in group[:1]] == [({"comparable": True},)]:
        yield opening + _sentence(others[0][0], "Unless it is *comparable*, ")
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
        text = " ".join((_sentence(clauses, start), *onward)) if clauses else start + " ".join(onward)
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
    yield from map(_duty, prospect.duties)
    if prospect.point:
        yield "it is then an insufficient bid"
    elif may_restrict(state, offence):
        yield _lead(offence)
    elif "partner" not in effects and "next" not in effects:
        if keeps_information(prospect):
            yield f"{seat.partner.word} still may not use {the(offence.entry.call)}"
        else:
            yield _NOTHING if alone(state, offence.entry) else f"{the(offence.entry.call)} brings nothing more"


def _sentence(clauses: Iterable[str], opening: str = "") -> str:
    *rest, last = clauses
    text = f"{', '.join(rest)}, and {last}." if rest else f"{last}."
    starts_a_sentence = text.startswith(("The ", "It "))
    return opening + (text[0].lower() + text[1:] if starts_a_sentence else text) if opening else capital(text)
