"""Each way that the running rulings can go, where they hang on calls not yet made."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, replace

from rulecore.auction import insufficient, three_passes
from rulecore.engine.edition import Branch
from rulecore.engine.standing import reopens
from rulecore.engine.state import HEAVIEST_FIRST, Duty, Offence, State
from rulecore.engine.vocabulary import Situation
from rulecore.terms import (
    Moment,
    Must,
)


@dataclass(frozen=True)
class Prospect:
    offence: Offence  # With the branch that would then govern it.
    when: tuple[Situation, ...]  # Any one of these leads here.
    duties: tuple[Duty, ...] = ()
    onward: tuple[Prospect, ...] = ()
    point: str = ""  # An unsettled point that it would raise.
    cut_short: bool = False  # The pass that leads here is the third, so the branch never applies.


def prospects(state: State) -> list[tuple[Prospect, ...]]:
    """The alternatives for each running ruling. A player who owes a correction has that to settle first."""
    waiting = () if state.over or state.question else state.waiting
    ordered = sorted(waiting, key=lambda offence: offence.branch.moment is not Moment.INSUFFICIENT)
    return [found for offence in ordered if (found := tuple(_from(state, offence)))]


def _from(state: State, offence: Offence) -> Iterator[Prospect]:
    moment, entry = offence.branch.next, offence.entry
    routes: dict[str, tuple[Branch, list[Situation]]] = {}
    for further, branch in state.edition.forks(moment, offence.situation) if moment else ():
        if further.get("rho") == "acts" and state.must_pass(entry.seat.rho):
            continue
        if further.get("substitute", "pass") == "pass" or not state.must_pass(entry.seat):
            routes.setdefault(branch.number, (branch, []))[1].append(further)
    for branch, when in routes.values():
        later = replace(offence, branch=branch)
        if when[0].get("rho") == "passes" and state.turn is entry.seat.rho and three_passes(state.standing, more=1):
            point = "tangle" if reopens(state, state.standing[-2:]) else "ended-early"
            yield Prospect(later, tuple(when), point=point, cut_short=True)
            continue
        duties = tuple(_duties(state, later))
        too_low = any(duty.must == Must.REPEAT for duty in duties) and insufficient(state.standing, entry)
        yield Prospect(later, tuple(when), duties, tuple(_from(state, later)), "repeat-insufficient" if too_low else "")


def _duties(state: State, offence: Offence) -> Iterator[Duty]:
    """The duties that a branch would bring, or the heavier ones that would still be in force."""
    for duty in offence.duties(cause=offence.entry.index):
        now = state.duty(duty.seat)
        still_in_force = now and (now.must == Must.PASS_THROUGHOUT or now.seat is offence.entry.seat)
        if now and still_in_force and HEAVIEST_FIRST.index(now.must) <= HEAVIEST_FIRST.index(duty.must):
            yield now
        elif duty.must != Must.REPEAT or not _repeats_an_earlier_call(state, offence):
            yield duty


def _repeats_an_earlier_call(state: State, offence: Offence) -> bool:
    entry = offence.entry
    alike = (other.entry for other in state.waiting if other.branch.next is Moment.RHO_CALLS)
    return any(other.seat is entry.seat and other.index < entry.index for other in alike)
