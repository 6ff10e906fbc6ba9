"""The cases that the quick ruling covers: who called, what and at whose turn, and then any exceptions.

A case is a set of facts, so the order in which the director gives them cannot matter. Nothing here decides a ruling:
it says which facts can be true together, and which are then beside the point. The tests hold both against `rule`.
"""

from __future__ import annotations

from dataclasses import dataclass, replace
from enum import StrEnum

from rulecore.seats import Seat

CALLS = ("pass", "bid", "double")
OWN_TURN = "own"  # The turn of an insufficient bid.
TURNS = ("rho", "partner", "lho-first", "lho-again")


class Also(StrEnum):
    """A circumstance that may change a ruling. An address lists them in this order, which must therefore be kept."""

    SLIP = "slip"  # The call corrects one.
    MISINFORMED = "misinformed"
    UNINTENDED = "unintended"  # The call is itself a slip.
    SIMULTANEOUS = "simultaneous"
    ARTIFICIAL = "artificial"
    INADMISSIBLE = "inadmissible"
    INSUFFICIENT = "insufficient"
    BARRED = "barred"
    RHO_MUST_PASS = "rho-must-pass"
    THIRD_PASS = "third-pass"
    SECOND_PASS = "second-pass"
    LAST_TURN = "last-turn"
    LAST_TURNS = "last-turns"
    OVER_ARTIFICIAL = "over-artificial"
    LHO_CALLED = "lho-called"
    LHO_PASSED = "lho-passed"
    LHO_ACTED = "lho-acted"
    NEXT_PASS = "next-pass"
    RHO_CALLED = "rho-called"
    PARTNER_CALLED = "partner-called"
    REPLACED = "replaced"
    THROUGHOUT = "throughout"
    NO_BID = "no-bid"
    ABOVE_SEVEN = "above-seven"
    ENDED = "ended"


# Each of these puts another call, or another turn, in place of the one that the director described.
RECAST = frozenset({Also.SLIP, Also.MISINFORMED, Also.UNINTENDED, Also.SIMULTANEOUS})
CLOSING_PASS = frozenset({Also.THIRD_PASS, Also.SECOND_PASS})
LAST_TURN = frozenset({Also.LAST_TURN, Also.LAST_TURNS})
LHO_SINCE = frozenset({Also.LHO_CALLED, Also.LHO_PASSED, Also.LHO_ACTED})
_PLACE = CLOSING_PASS | LAST_TURN | {Also.NEXT_PASS}  # How near the auction was to its end.
_MEANING = frozenset({Also.ARTIFICIAL, Also.OVER_ARTIFICIAL})

# A screen can show any of one group together. Other mixtures need the whole auction, and so the checker.
_TOGETHER = (
    {Also.BARRED, Also.INADMISSIBLE, Also.LHO_CALLED, Also.THROUGHOUT},
    {Also.RHO_MUST_PASS, Also.INADMISSIBLE, Also.LHO_CALLED},
    {Also.INADMISSIBLE, Also.RHO_CALLED},
    {Also.INADMISSIBLE, Also.PARTNER_CALLED},
    {Also.INADMISSIBLE, *LAST_TURN},
    {*CLOSING_PASS, *LHO_SINCE, Also.NO_BID},
    {Also.SECOND_PASS, *_MEANING},
    {Also.ARTIFICIAL, Also.LHO_CALLED},
    {Also.LHO_CALLED, Also.NEXT_PASS},
    {Also.UNINTENDED, Also.LHO_CALLED},
    {Also.SLIP},
    {Also.MISINFORMED},
    {Also.SIMULTANEOUS},
    {Also.INSUFFICIENT},
    {Also.REPLACED},
)


@dataclass(frozen=True)
class Case:
    """`call` and `turn` are values of the engine's conditions of those names, or `turn` is `OWN_TURN`."""

    seat: Seat
    call: str
    turn: str
    facts: frozenset[Also] = frozenset()

    @property
    def circumstances(self) -> list[Also]:
        return [each for each in Also if each in self.facts]

    @property
    def plain(self) -> Case:
        """The case to which this one is an exception."""
        return replace(self, facts=frozenset())

    @property
    def on_turn(self) -> Seat:
        seat = self.seat
        return {"rho": seat.rho, "partner": seat.partner, OWN_TURN: seat}.get(self.turn, seat.lho)

    @property
    def skips(self) -> bool:
        """Whether it was RHO's turn or partner's, so that a call by LHO would skip them."""
        return self.turn in ("rho", "partner")

    @property
    def has_screen(self) -> bool:
        if self.turn == "lho-again" and self.facts & {Also.INSUFFICIENT, Also.UNINTENDED}:
            return False
        if self.turn in ("lho-again", OWN_TURN) and Also.PARTNER_CALLED in self.facts:
            return False
        return any(self.facts <= group for group in _TOGETHER)

    @property
    def asks_lhos_call(self) -> bool:
        """Near the end of the auction, it is not enough to know that LHO has called."""
        return bool(self.facts & CLOSING_PASS) and Also.LHO_CALLED in self.facts

    def plus(self, fact: Also) -> Case:
        """With one more fact, and without those that no longer matter."""
        case = replace(self, facts=self.facts | {fact})
        return replace(case, facts=case.facts - case._beside_the_point())

    def exceptions(self) -> dict[Also, Case]:
        """Each further fact that could be true and would matter, with the case that it makes."""
        if self.asks_lhos_call:
            return {fact: self.plus(fact) for fact in (Also.LHO_PASSED, Also.LHO_ACTED)}
        possible = (fact for fact in Also if self._could_be(fact) and fact not in self.facts)
        return {fact: self.plus(fact) for fact in possible if fact in self.plus(fact).facts}

    def family(self) -> list[Case]:
        """This case, and all those with a screen that its exceptions lead to."""
        found = [self]
        for case in found:
            found += [each for each in case.exceptions().values() if each.has_screen and each not in found]
        return found

    def _could_be(self, fact: Also) -> bool:
        call, turn, has = self.call, self.turn, self.facts
        if any(fact in group and has & group for group in (RECAST, _PLACE, LHO_SINCE)):
            return False
        # At RHO's turn the last call was partner's, and at partner's turn it was LHO's. The rest follows by counting.
        opponents_call = (turn == "rho") == (Also.SECOND_PASS in has)
        can_be_last = call == "bid" or Also.INADMISSIBLE in has
        match fact:
            case Also.SLIP | Also.MISINFORMED:
                return turn in ("partner", "lho-again")
            case Also.ENDED:
                return turn != "lho-first"
            case Also.SIMULTANEOUS:
                return turn != OWN_TURN
            case Also.ARTIFICIAL:
                return call == "pass" and turn != "lho-again"
            case Also.OVER_ARTIFICIAL:
                return call == "pass" and self.skips and opponents_call
            case Also.INADMISSIBLE:
                return call == "double" and turn != "lho-first"
            case Also.INSUFFICIENT:
                return call == "bid" and turn not in ("lho-first", OWN_TURN)
            case Also.ABOVE_SEVEN:
                return call == "bid" and turn != OWN_TURN
            case Also.BARRED:
                return call != "pass"
            case Also.THROUGHOUT:
                return {Also.BARRED, Also.LHO_CALLED} <= has
            case Also.RHO_MUST_PASS | Also.RHO_CALLED:
                return turn == "rho"
            case Also.THIRD_PASS:
                return call == "pass" and self.skips
            case Also.SECOND_PASS:
                return call == "pass" and self.skips and Also.OVER_ARTIFICIAL not in has
            case Also.NO_BID:
                return bool(has & {Also.THIRD_PASS, Also.LHO_PASSED})
            case Also.NEXT_PASS:
                return call == "pass" and self.skips and Also.LHO_CALLED in has
            case Also.LAST_TURN:
                return self.skips and (can_be_last or (call, turn) == ("double", "partner"))
            case Also.LAST_TURNS:
                return turn == "partner" and can_be_last
            case Also.UNINTENDED | Also.LHO_CALLED | Also.PARTNER_CALLED:
                return True
            case Also.LHO_PASSED | Also.LHO_ACTED:
                return False  # They answer `asks_lhos_call`.
            case Also.REPLACED:
                return turn == OWN_TURN and Also.UNINTENDED not in has

    def _beside_the_point(self) -> set[Also]:
        has, moot = self.facts, set[Also]()
        if has & RECAST:
            moot |= _MEANING | _PLACE | {Also.INADMISSIBLE, Also.INSUFFICIENT, Also.NO_BID, Also.ABOVE_SEVEN}
        if has & {Also.LHO_PASSED, Also.LHO_ACTED}:
            moot.add(Also.LHO_CALLED)
        if Also.LHO_ACTED in has:
            moot.add(Also.NO_BID)
        if has & LHO_SINCE and self.skips and Also.RHO_MUST_PASS not in has:
            moot |= _MEANING | LAST_TURN | {Also.INSUFFICIENT}
        if Also.RHO_CALLED in has:
            moot |= _MEANING | _PLACE | {Also.INSUFFICIENT, Also.NO_BID}
        if has & {Also.THIRD_PASS, Also.RHO_MUST_PASS}:
            moot |= _MEANING
        if Also.ARTIFICIAL in has:
            moot.add(Also.OVER_ARTIFICIAL)
        if Also.BARRED in has:
            moot.add(Also.INSUFFICIENT)
        return moot


def plain_cases(seat: Seat) -> list[Case]:
    """The cases that three taps reach."""
    return [Case(seat, call, turn) for call in CALLS for turn in TURNS]


def insufficient_bid(seat: Seat) -> Case:
    return Case(seat, "bid", OWN_TURN)
