"""Short auctions that between them meet every condition, and what the engine was seen to do in each."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cache, cached_property, lru_cache
from itertools import product
from typing import Any

from rulecore.auction import inadmissible, last_action, last_bid, three_passes
from rulecore.calls import CALLS, PASS
from rulecore.engine.edition import Edition
from rulecore.engine.state import PASSES
from rulecore.engine.vocabulary import CONDITIONS, Value
from rulecore.english import listed
from rulecore.record import Entry
from rulecore.ruling import rule
from rulecore.seats import Seat
from rulecore.terms import Moment, Must

OFFENDER = Seat.EAST
SEATS = {"offender": OFFENDER, "partner": OFFENDER.partner, "lho": OFFENDER.lho, "rho": OFFENDER.rho}
MOMENTS_MET = ("rho-must-pass", "response", "cancelled", "rho-calls", "replacement", "inadmissible", "breach")

ARTIFICIAL = ("artificial-pass", "pass-of-partner")
ANY_PASS = ("pass", *ARTIFICIAL, "pass-of-opponent")
_CODES = {"bid": "1H", "double": "X", "redouble": "XX", **dict.fromkeys(ANY_PASS, "P")}
_RHO_CODES = {"pass": "P", "bid": "1S", "double": "X", "redouble": "XX"}
JUDGEMENTS = ("comparable", "same_denomination", "cheapest")

_WORDS: dict[str, Mapping[Value, str]] = {
    "call": {
        "pass": "a pass",
        "artificial-pass": "an artificial pass",
        "pass-of-partner": "a pass of partner's artificial call",
        "pass-of-opponent": "a pass of an opponent's artificial call",
        **{kind: f"a {kind}" for kind in ("bid", "double", "redouble")},
    },
    "turn": {"offender": "in rotation", "rho": "at RHO's turn", "partner": "at partner's turn", "lho": "at LHO's turn"},
    "after_bid": CONDITIONS["after_bid"],
    "called": {True: "after the offender has called", False: "before the offender has called"},
    "in_rotation": CONDITIONS["in_rotation"],
    "started": {True: "after a call", False: "before any call"},
    "has_bid": {True: "after the offender has bid", False: "before the offender has bid"},
    "bound": {Must.PASS_ONCE: "the duty was to pass once", Must.PASS_THROUGHOUT: "the duty was to pass throughout"},
    "rho": {kind: f"when RHO then {kind}{'es' if kind == 'pass' else 's'}" for kind in _RHO_CODES},
    **{
        name: {value: f"when {words}" for value, words in CONDITIONS[name].items()}
        for name in ("response", "called_over", *JUDGEMENTS)
    },
}
_GROUPS = (
    (("pass", "pass-of-opponent"), "a pass"),
    (ARTIFICIAL, "an artificial pass"),
    (("double", "redouble"), "a double or redouble"),
)
_IRREGULARITIES = {
    "rho-must-pass": "{} at the turn of an RHO who must pass",
    "own-turn": "{} out of rotation, and then a call by the opponent whose turn it was",
    "accepted": "{} out of rotation that LHO accepts",
    "inadmissible": "{} that is an inadmissible double or redouble",
    "breach": "{} by a player who must pass",
}

Call = dict[str, Any]


@dataclass(frozen=True)
class Step:
    """The ruling at one point of a case."""

    record: Mapping[str, Any]
    clauses: tuple[str, ...]  # Those that came into play at this point.
    duties: Mapping[Seat, Must]
    effects: Mapping[str, str]  # Those of the branch that now governs the offending call.
    unauthorized: bool
    stands: bool
    later_call_stands: bool | None  # None if nobody has called since.
    turn_kept: bool  # The turn is with the player who had it before the offence.
    referred_to: str | None
    unsettled: tuple[str, ...]


@dataclass(frozen=True, eq=False)
class Case:
    """One irregularity by East, followed as far as East's next call."""

    facts: Mapping[str, Value]
    steps: tuple[Step, ...]
    stand_in: bool = False  # No legal auction has RHO's double or redouble here, so RHO bids.

    @cached_property
    def clauses(self) -> list[str]:
        return [number for step in self.steps for number in step.clauses]

    @property
    def offence(self) -> int:
        """The place of East's irregular call among the calls of each step."""
        return len(self.steps[0].record["calls"]) - 1 - bool(self.facts.get("called_over"))

    @cached_property
    def situation(self) -> frozenset[tuple[str, Value]]:
        """What makes it the same case under another edition."""
        return frozenset(self.facts.items())

    @property
    def caveat(self) -> str:
        return " RHO could not legally do that here, so the auction shows a bid." if self.stand_in else ""

    def describe(self, names: Sequence[str]) -> str:
        """The call, and those of the other facts that are named."""
        shown = [name for name in _WORDS if name in self.facts and (name in ("call", "turn") or name in names)]
        shown = [name for name in shown if name not in ("in_rotation", "started", "bound")]
        call, *rest = (_WORDS[name][self.facts[name]] for name in shown)
        return " ".join([call, ", ".join(filter(None, rest))])


def describe(found: Sequence[Case], facts: Mapping[str, Sequence[Value]]) -> str:
    """Some cases of one irregularity, by the facts that set them apart from the rest."""
    first = found[0].facts
    kinds = [kind for kind in _CODES if any(case.facts["call"] == kind for case in found)]
    for group, words in _GROUPS:
        if set(group) <= set(kinds):
            kinds = [*(kind for kind in kinds if kind not in group), words]
    call = listed([_WORDS["call"].get(kind, kind) for kind in kinds], "or")
    if first.get("response") == "refused":
        said = [f"{call} {_WORDS['turn'][first['turn']]}"]
    else:
        named = "call" in facts or (first.get("response") == "accepted" and len(kinds) < 3)
        said = [_IRREGULARITIES[str(first.get("response", first["offence"]))].format(call if named else "a call")]
    for name, values in facts.items():
        if name == "rho":
            verbs = [f"{kind}{'es' if kind == 'pass' else 's'}" for kind in _RHO_CODES if kind in values]
            said.append(f"RHO then {listed(verbs, 'or')}")
        elif name != "call":
            said.append(" or ".join(_WORDS[name][value].removeprefix("when ") for value in values))
    return "; ".join(said)


def played_out(case: Case, to_rho: bool, to_offender: bool, judgements: Sequence[str]) -> dict[str, Any]:
    """A case's auction, carried on as far as RHO's call or the offender's, whatever any edition requires of them."""
    record, facts = case.steps[0].record, case.facts
    calls = list(record["calls"])
    if facts.get("response") == "refused" and to_rho:
        seat = SEATS[str(facts["turn"])]
        while seat is not OFFENDER:
            calls.append(_call(seat, _RHO_CODES[str(facts.get("rho", "bid"))] if seat is OFFENDER.rho else "P"))
            seat = seat.lho
        if to_offender:
            judged = {name: facts[name] for name in judgements or JUDGEMENTS[:1] if name in facts}
            again = {"bid": "2H", "double": "X", "redouble": "X"}.get(str(facts["call"]), "P")
            if facts.get("rho", "bid") != "bid":
                again = "P" if again == "P" else _CODES[str(facts["call"])]
            if "cheapest" in judged:  # One fact of the record answers both.
                again = again if judged["cheapest"] or not facts["same_denomination"] else "3H"
                judged["same_denomination"] = judged.pop("cheapest")
            calls.append(_call(OFFENDER, again if any(judged.values()) else "2D", **judged))
    return {**record, "calls": calls}


@lru_cache(maxsize=4)
def cases(edition: Edition) -> tuple[Case, ...]:
    """The simplest come first."""
    found = [*_out_of_rotation(edition), *_inadmissible(edition), *_barred(edition)]
    return tuple(sorted(found, key=lambda case: (case.stand_in, len(case.steps[0].record["calls"]))))


def _out_of_rotation(edition: Edition) -> Iterator[Case]:
    doubles_differ = "rho_doubles" in edition.conditions_used(Moment.RHO_CALLS)
    for kind, turn in product(_CODES, ("rho", "partner", "lho")):
        for before in _distinct([before for before in _openings(SEATS[turn]) if _possible(kind, before)]):
            facts = _facts("rotation", kind, turn, before)
            calls = [entry.to_dict() for entry in before]
            offence = (
                _call(OFFENDER, _CODES[kind], unintended=False) if facts["called"] else _call(OFFENDER, _CODES[kind])
            )
            if kind in ANY_PASS:
                offence["artificial"] = kind in ARTIFICIAL
            if kind == "pass-of-opponent":
                offence["over_artificial"] = True
            trial = _Trial(edition, before[0].seat if before else SEATS[turn], calls)
            refused = {**offence, "response": "refused"}
            if turn != "rho":
                yield from trial.cases({**facts, "response": "refused"}, [refused])
            for rho, code in _RHO_CODES.items() if turn == "rho" else ():
                legal = not inadmissible(before, Entry(0, OFFENDER.rho, CALLS[code], {}))
                if not legal and kind not in ("double", "redouble") and doubles_differ:
                    continue  # A bid cannot stand in for it.
                for case in trial.cases(
                    {**facts, "response": "refused", "rho": rho}, [refused], code if legal else "1S"
                ):
                    yield replace(case, stand_in=not legal)
            if not (turn == "lho" and before):
                yield from trial.cases({**facts, "response": "accepted"}, [{**offence, "response": "accepted"}])
            if turn == "rho":
                yield from trial.cases({**facts, "response": "own-turn"}, [{**offence, "response": "own-turn"}])
    too_low: dict[str, Value] = {"response": "refused", "rho": "pass", "legal": False, "after_bid": True}
    trial = _Trial(edition, OFFENDER.partner, [_call(OFFENDER.partner, "2C")])
    offence = _call(OFFENDER, "1H", response="refused")
    yield from trial.cases({**_facts("rotation", "bid", "rho", ()), **too_low}, [offence], "P")


def _inadmissible(edition: Edition) -> Iterator[Case]:
    for kind, turn, over in product(("double", "redouble"), SEATS, (False, True)):
        before = next(each for each in _openings(SEATS[turn]) if not _possible(kind, each))
        trial = _Trial(edition, before[0].seat if before else SEATS[turn], [entry.to_dict() for entry in before])
        calls = [_call(OFFENDER, _CODES[kind]), *[_call(OFFENDER.lho, "P", before_ruling=True)] * over]
        yield from trial.cases({**_facts("inadmissible", kind, turn, before), "called_over": over}, calls)


def _barred(edition: Edition) -> Iterator[Case]:
    """Cases that start from an earlier offence, which leaves East or North bound to pass."""
    for bound, offence in ((OFFENDER, "breach"), (OFFENDER.rho, "rho-must-pass")):
        for dealer, calls in _silencings(bound):
            trial = _Trial(edition, dealer, calls)
            duty, standing = trial.start.duty(bound), trial.start.standing
            if trial.start.turn is not bound or duty is None or duty.must not in PASSES:
                continue
            turn = "offender" if bound is OFFENDER else "rho"
            for kind, over in product(("pass", "bid", "double", "redouble"), (False, True)):
                entry = Entry(0, OFFENDER, CALLS["2H" if kind == "bid" else _CODES[kind]], {})
                if inadmissible(standing, entry) or (kind == "pass" if bound is OFFENDER else over):
                    continue
                facts = {**_facts(offence, kind, turn, standing), "called_over": over, "bound": duty.must}
                yield from trial.cases(facts, [entry.to_dict(), *[_call(OFFENDER.lho, "P", before_ruling=True)] * over])


def _silencings(seat: Seat) -> Iterator[tuple[Seat, list[Call]]]:
    """Dealers and calls after which a player should be on turn, and bound to pass once or throughout."""
    early_pass = _call(seat, "P", artificial=False, response="refused")
    for opening, action in (("P", "1C"), ("1C", "X")):
        yield seat.partner, [_call(seat.partner, opening), early_pass, _call(seat.rho, action)]
        corrected = [_call(seat.partner, "X"), _call(seat.partner, opening)]
        yield seat.partner, [*corrected, _call(seat.rho, action)]
    yield seat.rho, [early_pass, _call(seat.rho, "P")]


class _Trial:
    """The calls that lead up to an offence, and the engine's rulings on what may follow."""

    def __init__(self, edition: Edition, dealer: Seat, before: list[Call]) -> None:
        self.edition, self.dealer, self.before = edition, dealer, before
        self.start = rule({"dealer": dealer.value, "calls": before}, edition).table

    def cases(
        self, facts: Mapping[str, Value], calls: list[Call], rho: str = "1S", steps: tuple[Step, ...] = ()
    ) -> Iterator[Case]:
        """Rule on the calls, and go on until the offender has called again, trying each judgement that is asked."""
        record = {"dealer": self.dealer.value, "calls": [*self.before, *calls]}
        table, index = rule(record, self.edition).table, len(self.before)
        need = table.question
        if need and need.topic in JUDGEMENTS and need.entry.index == index + len(calls) - 1:
            for value in need.answers:
                free = not (steps and OFFENDER in steps[-1].duties)
                again = {**calls[-1], need.fact: value, **({"call": "2D"} if free and not value else {})}
                yield from self.cases({**facts, need.topic.value: bool(value)}, [*calls[:-1], again], rho, steps)
            return
        offence = table.offences.get(index)
        seen = {*self.start.laws, *(number for step in steps for number in step.clauses)}
        riders = [rider.number for rider in offence.branch.clauses] if offence else []
        step = Step(
            record,
            tuple(
                number
                for number in dict.fromkeys([*table.laws, *riders])
                if number not in seen or (number in riders and not steps)
            ),
            {seat: duty.must for seat in Seat if (duty := table.duty(seat))},
            offence.branch.effects if offence else {},
            offence in table.unauthorized(),
            any(made.index == index and not made.implied for made in table.standing),
            any(made.index > index for made in table.standing) if len(calls) > 1 else None,
            table.turn is self.start.turn and len(table.standing) == len(self.start.standing),
            next((self.edition.clauses[e.clause].law for e in table.events if e.what == "insufficient"), None),
            tuple(table.unsettled),
        )
        steps = (*steps, step)
        ended = table.over or table.question or any(call["seat"] == OFFENDER for call in calls[1:])
        if table.waiting and facts["offence"] == "rotation" and not ended:
            seat, withdrawn, allowed = table.turn, calls[0]["call"], table.legal_calls()
            if seat is OFFENDER:
                code = withdrawn if step.duties.get(seat) == Must.REPEAT or withdrawn == "P" else "2H"
            else:
                code = rho if seat is OFFENDER.rho else "P"
            code = "P" if list(allowed) == [PASS] and step.duties.get(seat) != Must.REPEAT else code
            yield from self.cases(facts, [*calls, _call(seat, code)], rho, steps)
            return
        unasked = [name for name in JUDGEMENTS if name not in facts]
        if facts["call"] != "bid":  # Only a bid has a denomination to repeat.
            unasked = [name for name in unasked if name == "comparable"]
        for values in product((True, False), repeat=len(unasked)):
            judged = {**facts, **dict(zip(unasked, values, strict=True))}
            if judged.get("same_denomination") or not judged.get("cheapest"):
                yield Case(judged, steps)


def _call(seat: Seat, code: str, **facts: Value) -> Call:
    return {"seat": seat.value, "call": code, **facts}


def _facts(offence: str, kind: str, turn: str, before: Sequence[Entry]) -> dict[str, Value]:
    return {
        "offence": offence,
        "call": kind,
        "turn": turn,
        "after_bid": last_bid(before) is not None,
        "called": any(entry.seat is OFFENDER for entry in before),
        "in_rotation": turn == "offender",
        "started": bool(before),
        "has_bid": any(entry.seat is OFFENDER and entry.call.kind == "bid" for entry in before),
        "legal": True,
    }


@cache
def _openings(turn: Seat) -> list[tuple[Entry, ...]]:
    """Legal starts to an auction that leave the turn with a player, and that one more pass would not end."""
    openings = []
    for codes in (codes for size in range(5) for codes in product(("P", "1C", "X"), repeat=size)):
        seat, entries = turn, list[Entry]()
        for code in reversed(codes):
            seat = seat.rho
            entries.insert(0, Entry(0, seat, CALLS[code], {}))
        legal = codes.count("1C") < 2 and not any(inadmissible(entries[:n], entry) for n, entry in enumerate(entries))
        if legal and not three_passes(entries, more=1):
            openings.append(tuple(entries))
    return openings


def _distinct(openings: list[tuple[Entry, ...]]) -> list[tuple[Entry, ...]]:
    """The shortest of each kind: with or without a bid or a call by the offender, and open to RHO's double or not."""
    kinds: dict[object, tuple[Entry, ...]] = {}
    for before in openings:
        action = last_action(before)
        ours = action.call if action and not action.seat.opposes(OFFENDER) else PASS
        own = [entry.call.kind for entry in before if entry.seat is OFFENDER]
        kinds.setdefault((action is None, bool(own), "bid" in own, ours), before)
    return list(kinds.values())


def _possible(kind: str, before: Sequence[Entry]) -> bool:
    action = last_action(before)
    if kind == "pass-of-partner":
        return action is not None and action.seat is OFFENDER.partner
    if kind == "pass-of-opponent":
        return action is not None and action.seat.opposes(OFFENDER)
    return not inadmissible(before, Entry(0, OFFENDER, CALLS[_CODES[kind]], {}))
