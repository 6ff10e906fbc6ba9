"""What a ruling says, as typed facts. Everything that selects, compares or tests a ruling works on these.

Two statements are equal if they say the same, whichever clauses they come from. `rulecore.words` words them.
"""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from enum import StrEnum
from typing import ClassVar

from rulecore.calls import Call
from rulecore.seats import Seat
from rulecore.terms import EventKind, Score, Span, SuitChoice, Topic


class Kind(StrEnum):
    """The heading under which a statement comes in the full ruling."""

    EVENT = "event"
    TURN = "turn"
    DUTY = "duty"
    FREEDOM = "freedom"
    WARNING = "warning"
    INFORMATION = "information"
    LEAD = "lead"
    REMINDER = "reminder"
    UNSETTLED = "unsettled"
    SAY = "say"


@dataclass(frozen=True)
class Statement:
    kind: ClassVar[Kind] = Kind.SAY
    clause: str = field(default="", compare=False, kw_only=True)


# What happened, and what became of each call.


@dataclass(frozen=True)
class OutOfTurn(Statement):
    kind = Kind.EVENT
    seat: Seat
    call: Call
    turn: Seat


@dataclass(frozen=True)
class Changes(Statement):
    """A player has put a second call in place of the `first`."""

    kind = Kind.EVENT
    seat: Seat
    call: Call
    first: Call


@dataclass(frozen=True)
class Ruled(Statement):
    """What the director has ruled about a call. `turn` is whose turn it then was."""

    kind = Kind.EVENT
    what: EventKind
    seat: Seat
    call: Call
    other: Call | None = None
    turn: Seat | None = None
    pass_to_come: bool = False  # A pass takes its place, and the player has still to make it.


@dataclass(frozen=True)
class Stands(Statement):
    kind = Kind.EVENT
    seat: Seat
    call: Call


@dataclass(frozen=True)
class CancelledToo(Statement):
    """The attempt to correct an insufficient bid would be cancelled, and the player would call again."""

    kind = Kind.EVENT
    seat: Seat


@dataclass(frozen=True)
class DoubleIsCancelled(Statement):
    """A warning that a double would not correct an insufficient bid, unless it passed this test."""

    kind = Kind.WARNING
    test: Topic | None


# Who calls.


@dataclass(frozen=True)
class Calls(Statement):
    kind = Kind.TURN
    seat: Seat


@dataclass(frozen=True)
class CallsInstead(Statement):
    """The player whose call was cancelled in rotation makes another."""

    kind = Kind.TURN
    seat: Seat


@dataclass(frozen=True)
class GoesOnFrom(Statement):
    """The player has called already, though the record does not say what."""

    kind = Kind.TURN
    seat: Seat


@dataclass(frozen=True)
class Contract(Statement):
    """`contract` is as in "4HX". A deal that is passed out has no declarer."""

    kind = Kind.TURN
    contract: str
    declarer: Seat | None


@dataclass(frozen=True)
class Leads(Statement):
    kind = Kind.TURN
    seat: Seat


@dataclass(frozen=True)
class WaitsToLead(Statement):
    kind = Kind.TURN
    seat: Seat


@dataclass(frozen=True)
class RuledNext(Statement):
    """There is more to settle about this call."""

    kind = Kind.TURN
    seat: Seat
    call: Call


@dataclass(frozen=True)
class PassReopens(Statement):
    """This player's pass would be the third, but would send the turn back to the one who was `skipped`."""

    kind = Kind.WARNING
    seat: Seat
    skipped: Seat


@dataclass(frozen=True)
class LastChance(Statement):
    """If the `passers` pass, the auction ends before this player's turn."""

    kind = Kind.WARNING
    seat: Seat
    passers: tuple[Seat, ...]


@dataclass(frozen=True)
class CutShort(Statement):
    """The pass that leads here is the third. The auction ends, unless it `reopens` for a skipped player."""

    kind = Kind.TURN
    reopens: bool


# Duties and freedoms.


class Due(StrEnum):
    """When a duty falls."""

    NEXT_TURN = "next-turn"
    NOW = "now"
    FINAL_PASS = "final-pass"  # Now, and the auction ends with it.
    AFTERWARDS = "afterwards"  # After a call that is still to come.


@dataclass(frozen=True)
class MustPass(Statement):
    kind = Kind.DUTY
    seat: Seat
    throughout: bool
    due: Due = Due.NEXT_TURN


@dataclass(frozen=True)
class MustRepeat(Statement):
    kind = Kind.DUTY
    seat: Seat
    call: Call


@dataclass(frozen=True)
class MustNotDouble(Statement):
    kind = Kind.DUTY
    seat: Seat


@dataclass(frozen=True)
class ThenInsufficient(Statement):
    """The bid that must be repeated is too low, so this player may accept or refuse it afresh."""

    kind = Kind.WARNING
    seat: Seat


@dataclass(frozen=True)
class MayCallFreely(Statement):
    kind = Kind.FREEDOM
    seat: Seat
    due: Due = Due.NEXT_TURN


@dataclass(frozen=True)
class Unrestricted(Statement):
    """Partner has no duty, no unauthorized information and no lead restriction."""

    kind = Kind.FREEDOM
    seat: Seat


@dataclass(frozen=True)
class NothingMore(Statement):
    """Nothing more follows from this withdrawn call, whatever else weighs on the side."""

    kind = Kind.FREEDOM
    call: Call


@dataclass(frozen=True)
class NoPenalty(Statement):
    """Nothing at all follows, not even for the score."""

    kind = Kind.EVENT


# Information, the lead and the score.


@dataclass(frozen=True)
class Unauthorized(Statement):
    """The withdrawn call that `seat` made is unauthorized information for the `informed`."""

    kind = Kind.INFORMATION
    informed: tuple[Seat, ...]
    seat: Seat
    call: Call
    span: Span


@dataclass(frozen=True)
class LeadWarning(Statement):
    """What declarer may come to have over the lead of `seat`, who is the offender's partner."""

    kind = Kind.LEAD
    seat: Seat
    among: SuitChoice | None  # The suits of which one may be forbidden. None if that is not the only possibility.
    may_require: bool = False
    unless_comparable: bool = False
    unless_repeated: bool = False
    defends: bool = False  # It is known already that the side defends.


@dataclass(frozen=True)
class LeadOptions(Statement):
    """Declarer's choice at this defender's first turn to lead. A ban lasts as long as the defender keeps the lead."""

    kind = Kind.LEAD
    seat: Seat
    declarer: Seat
    forbid: tuple[str, ...]
    require: tuple[str, ...]
    later: bool = False  # The opening lead is not this defender's, whoever declares.

    @property
    def opening(self) -> bool:
        return self.seat is self.declarer.lho and not self.later


@dataclass(frozen=True)
class NoLeadRestriction(Statement):
    kind = Kind.LEAD


@dataclass(frozen=True)
class MayAdjust(Statement):
    """The table's warning that the score may be adjusted against a side, which is named by North or East."""

    kind = Kind.REMINDER
    side: Seat
    over: bool = False


@dataclass(frozen=True)
class AdjustIf(Statement):
    """The director's test for adjusting the score against this offender."""

    kind = Kind.REMINDER
    seat: Seat
    grounds: Score


# Choices and questions.


@dataclass(frozen=True)
class MayAccept(Statement):
    """The offender's LHO may accept the call that `seat` made."""

    seat: Seat
    call: Call
    change: bool = False
    no_penalty: bool = False


@dataclass(frozen=True)
class WillChoose(Statement):
    """The offender's LHO would then be offered the call that `seat` made."""

    seat: Seat
    call: Call


@dataclass(frozen=True)
class ChoosesAlone(Statement):
    """The player hears every option first, and does not consult partner."""

    seat: Seat


@dataclass(frozen=True)
class MayTakeBack(Statement):
    seat: Seat
    call: Call


@dataclass(frozen=True)
class MayAskDirector(Statement):
    """The offender may learn away from the table which calls would pass the `test`."""

    seat: Seat
    test: Topic


@dataclass(frozen=True)
class Judging(Statement):
    """Nobody is to go on until the director has found a fact about this call."""

    seat: Seat
    call: Call


@dataclass(frozen=True)
class Asks(Statement):
    """The question with which a script ends. It is about the call that `seat` made, beside the `other`."""

    topic: Topic
    seat: Seat
    call: Call
    other_seat: Seat | None = None
    other: Call | None = None
    about_methods: bool = False  # The player may first ask what the opponents' calls would mean.


@dataclass(frozen=True)
class AsksIntent(Statement):
    """Whether LHO, whose turn it was, meant the `other` call to accept the one that `seat` made."""

    seat: Seat
    call: Call
    other: Call


@dataclass(frozen=True)
class AsksDeclarer(Statement):
    """Which suit, if any, declarer chooses for the opening lead."""

    seat: Seat


# For the director alone.


class Point(StrEnum):
    """Something to bear in mind."""

    SHOWN_NOT_NAMED = "shown-not-named"
    SLIP_IN_PRIVATE = "slip-in-private"
    IF_IT_CAME_AFTER = "if-it-came-after"
    DOUBLE_FOUND_LATE = "double-found-late"
    CARDS_PUT_AWAY = "cards-put-away"
    LEAD_FACED = "lead-faced"


@dataclass(frozen=True)
class Reminder(Statement):
    kind = Kind.REMINDER
    point: Point


@dataclass(frozen=True)
class Criterion(Statement):
    """The test by which the director answers a question."""

    kind = Kind.REMINDER
    topic: Topic


@dataclass(frozen=True)
class ClauseWording(Statement):
    """A test that the editions word differently, in the edition's own words."""

    kind = Kind.REMINDER
    wording: str = field(compare=False)


@dataclass(frozen=True)
class Unsettled(Statement):
    kind = Kind.UNSETTLED
    point: str  # Its key.


# Conditions, and what hangs on them.


class Choice(StrEnum):
    """An answer by the player to whom the script puts a choice."""

    ACCEPTS = "accepts"
    REFUSES = "refuses"
    REFUSES_AGAIN = "refuses-again"  # A second insufficient bid, made before the ruling on the first.
    EITHER = "either"
    TAKES_BACK = "takes-back"
    KEEPS = "keeps"


@dataclass(frozen=True)
class Timing:
    """This call came before the ruling, or else after it."""

    seat: Seat
    call: Call
    early: bool


@dataclass(frozen=True)
class RhoCalls:
    seat: Seat
    how: tuple[str, ...]  # Any of "passes", "bids", "doubles", or "acts", which takes in the last two.


Tests = tuple[tuple[str, str | bool], ...]
"""Conditions of the edition, with their values, that all hold."""


@dataclass(frozen=True)
class NewCall:
    """The call that `seat` makes in place of the `withdrawn` ones meets any of these sets of tests."""

    seat: Seat
    withdrawn: tuple[Call, ...]
    any_of: tuple[Tests, ...]
    cheapest: Call | None = None  # The lowest sufficient bid in the denomination that was named.
    made: Call | None = None  # The call itself, if it has been made.

    def tests(self, value: bool) -> tuple[str, ...]:
        """The judgements that it passes, or fails, in any of its sets."""
        return tuple(dict.fromkeys(name for tests in self.any_of for name, found in tests if found is value))


Condition = Choice | Timing | RhoCalls | NewCall


class Put(StrEnum):
    """How a condition is put, among the alternatives beside it."""

    NAMED = "named"
    OTHERWISE = "otherwise"
    ANY_OTHER_CALL = "any-other-call"
    UNLESS = "unless"  # By the tests that it fails. Nothing is said of passing them.


@dataclass(frozen=True)
class If:
    condition: Condition
    then: tuple[Said, ...]
    put: Put = field(default=Put.NAMED, compare=False)


Said = Statement | If


def each_statement(
    said: Iterable[Said], under: tuple[Condition, ...] = ()
) -> Iterator[tuple[tuple[Condition, ...], Statement]]:
    """Every statement, however deep, with the conditions that it hangs on."""
    for part in said:
        if isinstance(part, If):
            yield from each_statement(part.then, (*under, part.condition))
        else:
            yield under, part
