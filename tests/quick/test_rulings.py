"""Whatever happened at the table, the exceptions that are true of it lead to what `rule` says, or to the checker.

Real auctions are made here, and what is true of each is judged without the engine or the quick ruling's own samples.
"""

from collections import defaultdict
from dataclasses import dataclass, fields, is_dataclass, replace
from itertools import combinations, product

import pytest

from rulecore import rule
from rulecore.calls import CALLS, Call
from rulecore.engine import Table, load_edition
from rulecore.engine.state import Duty
from rulecore.record import Record
from rulecore.ruling import Ruling
from rulecore.seats import Seat
from rulecore.statements import LeadWarning
from rulecore.terms import Must, SuitChoice
from site_assets.quick.cases import insufficient_bid, plain_cases
from site_assets.quick.steps import FullRuling, Step, first_step

LONGEST = 5
PER_KIND = 2
BIDS = ["1D", "1S", "2C", "2H", "2NT"]
ANSWERS = {"yes": True, "no": False}
# What the calls up to the irregular one cannot show.
TOLD = [
    *({name} for name in ("slip", "misinformed", "unintended", "simultaneous", "artificial", "over-artificial")),
    *({name} for name in ("barred", "rho-must-pass", "rho-called", "partner-called", "replaced")),
    {"barred", "throughout"},
    {"lho-called", "lho-passed"},
    {"lho-called", "lho-acted"},
]


def is_over(codes):
    return len(codes) > 3 and codes[-3:] == ["P"] * 3


def is_legal(codes, code, lag=0):
    """`lag` is how many players the call skips."""
    bids = [CALLS[each].rank for each in codes if CALLS[each].rank]
    if code not in ("X", "XX"):
        return code == "P" or CALLS[code].rank > max(bids, default=0)
    acted = [place for place, each in enumerate(codes) if each != "P"]
    if not acted or (len(codes) + lag - acted[-1]) % 2 == 0:
        return False
    return codes[acted[-1]] == "X" if code == "XX" else codes[acted[-1]] in BIDS


def auctions(codes=()):
    codes = list(codes)
    if not is_over(codes):
        yield codes
        for code in ("P", "X", "XX", BIDS[len(codes)]) if len(codes) < LONGEST else ():
            if is_legal(codes, code):
                yield from auctions([*codes, code])


@dataclass(frozen=True)
class Incident:
    """A `code` called after a regular auction, `lag` players too soon, with all that is true of it."""

    codes: list
    lag: int
    code: str
    true: frozenset

    @property
    def turn(self):
        return {0: "own", 1: "rho", 2: "partner", 3: "lho-again" if self.codes else "lho-first"}[self.lag]


def incidents():
    yield from (Incident(codes, 0, "1C", frozenset()) for codes in auctions() if not is_legal(codes, "1C"))
    for codes, lag, code in product(auctions(), (1, 2, 3), ("P", "X", "XX", "1C", "4H")):
        changes, skips, kind = lag == 3 and codes, lag < 3, CALLS[code].kind
        if changes and (code == codes[-1] or is_over([*codes[:-1], code])):
            continue
        legal = is_legal(codes[:-1], code) if changes else is_legal(codes, code, lag)
        passes_to_end = next(count for count in range(1, 5) if is_over([*codes, *["P"] * count]))
        holds = {
            "inadmissible": kind == "double" and not legal and bool(codes or skips),
            "insufficient": kind == "bid" and not legal,
            "third-pass": code == "P" and skips and passes_to_end == 1,
            "second-pass": code == "P" and skips and passes_to_end == 2,
            "last-turn": code != "P" and skips and passes_to_end == 1,
            "last-turns": code != "P" and lag == 2 and passes_to_end == 2,
            "no-bid": code == "P" and skips and set(codes) <= {"P"},
            "next-pass": code == "P" and skips and passes_to_end == 3,  # If LHO passes.
        }
        yield Incident(codes, lag, code, frozenset(name for name in holds if holds[name]))


def can_be_told(incident, told):
    """Whether these things can be true of it, within what the screens say that they assume."""
    codes, lag, code, turn = incident.codes, incident.lag, incident.code, incident.turn
    if len(told & {"slip", "misinformed", "unintended", "simultaneous"}) > 1 or {"lho-passed", "lho-acted"} <= told:
        return False
    before, since = (codes[:-2], codes[-1:]) if turn == "partner" else (codes[:-1], [])
    corrected = [*before, code, *since]
    correctable = (
        turn in ("partner", "lho-again")
        and len(corrected) == len(codes)
        and corrected != codes
        and all(is_legal(corrected[:end], corrected[end]) for end in range(len(before), len(corrected)))
        and not is_over([*before, code])
        and not is_over([*corrected, "P"])
    )
    own_calls = codes[(len(codes) + lag) % 4 :: 4]
    possible = {
        "slip": correctable,
        "misinformed": correctable,
        "simultaneous": lag > 0 and code in ("P", "4H", "X"),
        "artificial": code == "P",
        "over-artificial": code == "P" and (is_legal(codes, "X", lag) or is_legal(codes, "XX", lag)),
        "barred": code != "P" and set(own_calls) <= {"P"},
        "rho-must-pass": turn == "rho" and not is_over([*codes, "P"]) and not is_over([*codes, "P", code, "P"]),
        "rho-called": turn == "rho",
        "replaced": turn == "own" and "unintended" not in told,
        "lho-passed": not (turn == "lho-again" and is_over([*codes[:-1], code, "P"])),
    }
    return all(possible.get(name, True) for name in told)


@pytest.fixture(scope="module")
def tables():
    """A few real incidents for each mixture of facts."""
    alike = defaultdict(list)
    for incident in incidents():
        alike[CALLS[incident.code].kind, incident.turn, incident.true].append(incident)
    mixtures = {frozenset().union(*some) for count in range(3) for some in combinations(TOLD, count)}
    found = []
    for group, told in product(alike.values(), sorted(mixtures, key=sorted)):
        fitting = [each for each in group[:: len(group) // 40 + 1] if can_be_told(each, told)]
        for each in fitting[:: len(fitting) // PER_KIND + 1]:
            true = each.true | told
            found.append(replace(each, true=true if "lho-passed" in true else true - {"next-pass"}))
    return found


def ends(case, true):
    """Where a director may end who takes the true exceptions in any order. None is the checker."""
    if not case.has_screen:
        return {None}
    onward = [then for fact, then in case.exceptions().items() if fact in true]
    return {end for then in onward for end in ends(then, true)} if onward else {case}


def happened(incident, seat):
    """The record, and the duty that an earlier ruling had left."""
    has, seats, codes = incident.true, list(Seat), incident.codes
    dealer = seats.index(seat) - incident.lag - len(codes)
    calls = [{"seat": seats[(dealer + place) % 4].value, "call": each} for place, each in enumerate(codes)]
    offence = {"seat": seat.value, "call": incident.code}
    offence |= {"unintended": "slip" in has, "misinformed": "misinformed" in has}
    if incident.code == "P":
        offence |= {"artificial": "artificial" in has, "over_artificial": "over-artificial" in has}
    if "simultaneous" in has:
        calls.append({"seat": seats[(dealer + len(codes)) % 4].value, "call": "3NT"})
        offence["simultaneous"] = True
    calls.append(offence)
    since = {"lho-called": seat.lho, "rho-called": seat.rho, "partner-called": seat.partner}
    for name in has & set(since):
        calls.append({"seat": since[name].value, "call": "P" if "lho-passed" in has else "6C", "before_ruling": True})
        if name == "rho-called":
            offence["response"] = "own-turn"
        elif name == "lho-called" and incident.turn == "lho-again":
            offence["response"] = "accepted"
        elif name == "lho-called" and incident.turn == "lho-first" and not ("X" in incident.code or "barred" in has):
            del calls[-1]["before_ruling"]
    if "replaced" in has:
        calls.append({"seat": seat.value, "call": "5C", "before_ruling": True, "unintended": False})
    if "unintended" in has:
        calls.append({"seat": seat.value, "call": "5D", "unintended": True})
    bound = seat if "barred" in has else seat.rho if "rho-must-pass" in has else None
    duty = bound and Duty(bound, Must.PASS_THROUGHOUT if "throughout" in has else Must.PASS_ONCE, None, "37A", -1)
    return Happened(seats[dealer % 4].value, calls, duty, len(codes) - (incident.turn == "lho-again"))


@dataclass(frozen=True)
class Happened:
    dealer: str
    calls: list
    duty: Duty | None
    duty_from: int  # The index of the call at which it came into force.

    def ruling(self):
        record = {"dealer": self.dealer, "calls": self.calls}
        if self.duty is None:
            return rule(record)
        parsed = Record.parse(record)
        table = Table(load_edition(), parsed.dealer).replay(parsed.entries[: self.duty_from])
        table.duties = (self.duty,)
        return Ruling(parsed, table.replay(parsed.entries[self.duty_from :]))

    def answered(self, value):
        question, calls = self.ruling().facts()["question"], [dict(call) for call in self.calls]
        calls[question["call"]][question["fact"]] = value
        return replace(self, calls=calls)

    def after(self, *kinds):
        """After each call of these kinds by the player whose turn it is, if the auction goes on."""
        table = self.ruling().table
        codes, legal = [made.call.code for made in table.standing], [call.code for call in table.legal_calls()]
        calls = {
            "pass": [] if is_over([*codes, "P"]) else ["P"],
            "double": [code for code in legal if "X" in code],
            "inadmissible": [code for code in ("X", "XX") if code not in legal],
            "too-low": ["1D"],
            "bid": [code for code in legal if CALLS[code].rank >= 20][:1],
        }
        made = ({"seat": table.turn.value, "call": code} for kind in kinds for code in calls[kind])
        return [replace(self, calls=[*self.calls, call]) for call in made]

    def replacements(self, seat):
        """After the offender's next call, by each way that the auction can reach it."""
        table = self.ruling().table
        if table.turn is seat:
            yield from self.after("pass", "bid", "double")
        elif not table.over:
            for then in self.after("pass", "bid"):
                yield from then.replacements(seat)


def unnamed(said):
    """Statements without the calls that they name, since the quick ruling knows only their kinds."""
    if isinstance(said, Call) or said is None:
        return None
    if is_dataclass(said):
        return type(said).__name__, *(unnamed(getattr(said, each.name)) for each in fields(said) if each.compare)
    return tuple(dict.fromkeys(map(unnamed, said))) if isinstance(said, tuple) else said


def in_full(full):
    return unnamed(full.said), [unnamed(said) for _label, said in full.options]


def follow(step, real, seat, checked):
    """Hold a step against what really happened, and then every step that its answers lead to."""
    ruling = real.ruling()
    checked.add(id(step))
    if step.hands_over:
        assert set(unnamed(step.spoken)) <= set(unnamed(tuple(each.statement for each in ruling.history))), real
        if ruling.question:
            assert {answer.to.on_turn for answer in step.answers} == {ruling.table.turn}, real
        return
    assert unnamed((step.spoken, step.noted)) == unnamed((ruling.spoken, ruling.noted)), real
    assert in_full(step.full) == in_full(FullRuling.of(ruling)), real
    assert step.full.clauses ^ FullRuling.of(ruling).clauses <= {real.duty and real.duty.clause}, real
    onward = {answer.name: answer.to for answer in step.answers if isinstance(answer.to, Step)}
    if lead := onward.pop("lead", None):
        checked.add(id(lead))
        assert lead.spoken == tuple(dict.fromkeys(each for each in ruling.in_full if isinstance(each, LeadWarning)))
        assert {each.among for each in lead.spoken} == {SuitChoice.UNSPECIFIED}
    # A screen may go on to ask about the offender's next call.
    reals = list(real.replacements(seat))[::3] if step.compares and not ruling.question else [real]
    for (name, then), now in product(onward.items(), reals):
        if now.ruling().question:
            results = [now.answered(ANSWERS.get(name, name))]
        else:
            results = now.after(*(("bid", "double") if name == "acts" else (name,)))
        for result in results:
            assert len(result.calls) == len(real.calls) or then.goes_on
            follow(then, result, seat, checked)
        for check in then.checks:
            for result in now.after(check.name):
                follow(check.to, result, seat, checked)


def every_step(step):
    yield step
    for answer in (*step.answers, *step.checks):
        if isinstance(answer.to, Step):
            yield from every_step(answer.to)


@pytest.mark.slow
@pytest.mark.parametrize("plain", [*plain_cases(Seat.EAST), insufficient_bid(Seat.EAST)], ids=lambda c: c.call + c.turn)
def test_the_true_exceptions_lead_in_any_order_to_what_rule_says(tables, plain):
    plain = replace(plain, seat=list(Seat)[len(plain.call + plain.turn) % 4])
    steps = {case: first_step(case) for case in plain.family() if not case.asks_lhos_call}
    checked = set()
    for incident in tables:
        if (CALLS[incident.code].kind, incident.turn) == (plain.call, plain.turn):
            reached = ends(plain, incident.true) - {None}
            assert len(reached) <= 1, incident
            for case in reached:
                if steps[case]:
                    follow(steps[case], happened(incident, plain.seat), plain.seat, checked)
    for case, first in steps.items():
        assert not first or {id(step) for step in every_step(first)} <= checked, case
