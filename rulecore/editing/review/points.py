"""The points at which the engine asks an edition what to do, and what a new text would have it answer at each."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from rulecore.editing.lawbook.limits import Stage
from rulecore.editing.lawbook.provisions import COMPARED, DUTIES, STAGES, Provision, plain_value, ruled
from rulecore.editing.review.situations import Outcome, Rulings
from rulecore.editing.wording.cases import ANY_PASS, ARTIFICIAL, Case
from rulecore.editing.wording.scopes import scopes
from rulecore.engine.edition import Clause, Edition
from rulecore.engine.vocabulary import CONDITIONS, MOMENTS, Value, implied
from rulecore.terms import Effect, Fate, Information, Moment, Must, TreatAs

_MOMENT_OF = {"inadmissible": Moment.INADMISSIBLE, "breach": Moment.BREACH}


@dataclass(frozen=True)
class Point:
    moment: Moment
    facts: tuple[tuple[str, Value], ...]  # Every condition of that moment.

    def meets(self, when: Mapping[str, Sequence[Value]]) -> bool:
        return all(value in when[name] for name, value in self.facts if name in when)

    def fits(self, clause: Clause) -> bool:
        return clause.at == self.moment and any(map(self.meets, clause.when))


@dataclass(frozen=True)
class Answer:
    then: Mapping[str, str]
    number: str  # The new text's passage for it, if it has one.
    kept: str = ""  # The edition's branch, if that already answers so.


Plan = Mapping[Point, Answer]


def plan_for(changed: Sequence[Outcome], rulings: Rulings, edition: Edition) -> Plan:
    """An answer at every point that can be reached. Where the text was not fully read, the edition's stands."""
    wanted = {each.after.case: each.after for each in changed if each.after.is_whole and not each.after.extras}
    read = {outcome.after.case: outcome.after for outcome in rulings.outcomes if outcome.after.is_whole}
    offences: dict[Point, list[Provision]] = {}
    for case in rulings.new.situations.in_order:
        moment = (
            Moment.CANCELLED if case.facts.get("response") == "refused" else _MOMENT_OF.get(str(case.facts["offence"]))
        )
        if moment and not case.stand_in and (provision := wanted.get(case) or ruled(case, scopes(edition))):
            offences.setdefault(_point(moment, case), []).append(provision)
    plan: dict[Point, Answer] = {}
    # The offences that change go first: where two share a point, it answers for the change.
    for first, provisions in sorted(offences.items(), key=lambda each: not set(each[1]) & set(wanted.values())):
        changes = any(each.case in wanted for each in provisions)
        for point, then, through in _traced(first, provisions) if changes else _as_it_is(first, provisions, edition):
            texts = [read[each.case] for each in through if each.case in read]
            numbers = (
                each.sent_by if then.get(Effect.TREAT_AS) == TreatAs.BID else _passage(each, point) for each in texts
            )
            plan.setdefault(point, _answer(point, then, next(filter(None, numbers), ""), edition))
    for point, answer in list(plan.items()):
        # The engine may ask whether any call repeats a denomination, though only a bid has one.
        plan.setdefault(Point(point.moment, tuple((n, v or n == "same_denomination") for n, v in point.facts)), answer)
    kept = {_as_worded(point, answer): answer for point, answer in plan.items() if answer.kept}
    return {
        point: answer if answer.kept else kept.get(_as_worded(point, answer), answer) for point, answer in plan.items()
    }


def _as_worded(point: Point, answer: Answer) -> tuple[object, ...]:
    """What makes two answers one, as far as a text can say."""
    return (
        point.moment,
        answer.number,
        frozenset((name, plain_value(Effect(name), value)) for name, value in answer.then.items()),
    )


def conditions_for(points: Sequence[Point], plan: Plan) -> list[dict[str, Any]]:
    """As few conditions as will take in these points and no others."""
    others = [point for point in plan if point.moment is points[0].moment and point not in points]
    # The director is asked about the cheapest bid first, and only if it matters. Its alternative then comes first too.
    by_cheapest = not {_without("cheapest", each) for each in points}.isdisjoint(
        _without("cheapest", each) for each in others
    )
    alternatives: list[dict[str, list[Value]]] = []
    for point in sorted(points, key=lambda each: ("cheapest", True) not in each.facts):
        if any(map(point.meets, alternatives)):
            continue
        if by_cheapest:
            others += (each for each in points if any(map(each.meets, alternatives)))
        when = {name: [value] for name, value in point.facts}
        last_asked_first = list(when)[::-1]
        for name in sorted(last_asked_first, key=lambda each: by_cheapest or each != "cheapest"):
            # A condition goes altogether if it can, though the kind of call is always named.
            own = [value for value in CONDITIONS[name] if any((name, value) in each.facts for each in points)]
            for more in (*([] if name == "call" else [list(CONDITIONS[name])]), *([value] for value in own)):
                wider = {**when, name: list(dict.fromkeys([*when[name], *more]))}
                gains = len(more) > 1 or any(each.meets(wider) and not each.meets(when) for each in points)
                if gains and not any(other.meets(wider) for other in others):
                    when = wider
        alternatives.append({name: values for name, values in when.items() if len(values) < len(CONDITIONS[name])})
    return [{name: values if values[1:] else values[0] for name, values in when.items()} for when in alternatives]


def _without(name: str, point: Point) -> tuple[tuple[str, Value], ...]:
    return tuple(fact for fact in point.facts if fact[0] != name)


def _point(moment: Moment, case: Case, as_bid: bool = False) -> Point:
    facts = case.facts
    kind = "pass" if facts["call"] in ANY_PASS else "bid" if facts["call"] == "bid" else "double"
    known: dict[str, Value] = {
        **facts,
        "call": "bid" if as_bid else kind,
        "artificial": facts["call"] in ARTIFICIAL,
        "turn": facts["turn"] if facts["turn"] != "lho" else "lho-again" if facts["called"] else "lho-first",
        "rho": "passes" if facts.get("rho") == "pass" else "acts",
        "rho_doubles": facts.get("rho") in ("double", "redouble"),
    }
    known |= implied(known)
    return Point(moment, tuple((name, known.get(name, False)) for name in MOMENTS[moment].conditions))


Step = tuple[Point, Mapping[str, str], Sequence[Provision]]


def _divided(moment: Moment, provisions: Sequence[Provision]) -> dict[Point, list[Provision]]:
    points: dict[Point, list[Provision]] = {}
    for each in provisions:
        points.setdefault(_point(moment, each.case, as_bid=bool(each.sent_by)), []).append(each)
    return points


def _as_it_is(point: Point, provisions: Sequence[Provision], edition: Edition) -> Iterator[Step]:
    then = edition.decide(point.moment, dict(point.facts)).effects
    yield point, then, provisions
    following = Moment.CANCELLED if then.get(Effect.TREAT_AS) == TreatAs.BID else then.get(Effect.NEXT)
    for later, through in _divided(Moment(following), provisions).items() if following else ():
        yield from _as_it_is(later, through, edition)


def _traced(point: Point, provisions: Sequence[Provision]) -> Iterator[Step]:
    """The effects at a point, and at each later one that is needed to tell the situations apart."""
    first, stage = provisions[0], STAGES.get(point.moment)
    if first.sent_by and ("call", "bid") not in point.facts:
        yield point, {Effect.TREAT_AS: TreatAs.BID}, provisions
        yield from _traced(_point(point.moment, first.case, as_bid=True), provisions)
        return
    alike = all(each.ruling == first.ruling for each in provisions)
    repeats_later = first.value(Effect.OFFENDER) == Must.REPEAT and first.stated[Effect.OFFENDER].stage > (stage or 0)
    if stage in (None, Stage.REPLACEMENT) or (alike and not first.partner_waits and not repeats_later):
        yield point, _effects(point, first), provisions
        return
    by_rho = {(each.case.facts.get("rho"), each.ruling) for each in provisions}
    on_rho = stage is Stage.OFFENCE and (
        repeats_later or len(by_rho) < len({rho for rho, _ in by_rho}) * len({r for _, r in by_rho})
    )
    following = Moment.RHO_CALLS if on_rho else Moment.REPLACEMENT
    for_all = (
        each
        for each in DUTIES
        if all(_holds_by(provision, each, stage) == first.value(each) for provision in provisions)
    )
    then: dict[str, str] = {effect: value for effect in for_all if (value := first.value(effect))}
    yield point, {**then, Effect.INFORMATION: Information.UNAUTHORIZED, Effect.NEXT: following}, provisions
    for later, through in _divided(following, provisions).items():
        for each, effects, found in _traced(later, through):  # A duty lasts, and is not to be imposed twice.
            yield each, {name: value for name, value in effects.items() if then.get(name) != value}, found


def _holds_by(provision: Provision, effect: Effect, stage: Stage | None) -> str | None:
    stated = provision.stated.get(effect)
    return stated.value if stated and stated.stage <= (stage or 0) else None


def _effects(point: Point, provision: Provision) -> dict[str, str]:
    allowed = MOMENTS[point.moment].effects
    then: dict[str, str] = {effect: value for effect in COMPARED if (value := provision.value(effect))}
    if Effect.CALL in allowed:
        then.setdefault(Effect.CALL, Fate.CANCELLED)
    if then.get(Effect.CALL) == Fate.STANDS and Effect.CALL in allowed:
        return {Effect.CALL: Fate.STANDS}
    if then.get(Effect.OFFENDER) == Must.REPEAT:
        then.setdefault(Effect.INFORMATION, Information.UNTIL_REPEATED)
    return {name: value for name, value in then.items() if value in allowed.get(name, ())}


def _passage(provision: Provision, point: Point) -> str:
    """The passage whose condition is met at a point, or else the last that speaks of it."""
    stage = STAGES.get(point.moment, Stage.OFFENCE)
    if treated := provision.stated.get(Effect.TREAT_AS):
        return treated.clause
    return provision.deciding.get(stage) or provision.clauses[-1]


def _answer(point: Point, then: Mapping[str, str], number: str, edition: Edition) -> Answer:
    """A text says only that Laws 16 and 26 apply, so the edition's word on how they do is kept."""
    branch = next((each for each in edition.branches[point.moment] if point.fits(each.clauses[0])), None)
    was = branch.effects if branch else {}
    repeats = Must.REPEAT in (was.get(Effect.OFFENDER), then.get(Effect.OFFENDER))
    finer = (Effect.LEAD,) if repeats else (Effect.LEAD, Effect.INFORMATION)
    effects = {str(name): str(was.get(name, value) if name in finer else value) for name, value in then.items()}
    if branch and effects == was:
        return Answer(effects, number, branch.number)
    return Answer(effects, number or (branch or edition.branches[point.moment][0]).number)
