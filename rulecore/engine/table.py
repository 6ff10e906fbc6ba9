"""Replaying the table, call by call: which law takes each one.

The order of the checks is the order of precedence. Simultaneous calls are first put in order (33). A change
under Law 25A or 21B, in time or too late, comes before anything else. Then come a call after the final pass, a bid
above seven, a duty to pass, a change of call, an inadmissible double, a call out of rotation and an insufficient bid.

Where irregularities meet, three principles decide:

1. Each has its own ruling, and the rulings run side by side (`pending`).
2. Nothing that the offenders do costs the other side an option (`before_ruling`).
3. Of the duties that fall on one player, the heaviest wins (`State.duty`).

A card takes nobody's turn, and the rulings on calls look past it (`exposed`). All that follows the auction is a stage
of its own (`opening_lead`).
"""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from contextlib import suppress

from rulecore.auction import inadmissible, insufficient
from rulecore.calls import PASS
from rulecore.engine import (
    above_seven,
    after_final_pass,
    before_ruling,
    changes,
    exposed,
    forbidden,
    insufficient_bid,
    opening_lead,
    pending,
    rotation,
    simultaneous,
)
from rulecore.engine.standing import stand
from rulecore.engine.state import HORIZON, Halt, State
from rulecore.record import Entry, Fact
from rulecore.seats import Seat
from rulecore.terms import (
    EventKind,
    Moment,
    TreatAs,
)

# Answers with which the calls stand as they were made.
_TURN_NEUTRAL: dict[str, Fact] = {"artificial": False, "comparable": True, "same_denomination": True}


class Table(State):
    def replay(self, entries: Iterable[Entry], unruled: int = 0) -> Table:
        """Rule on the calls. The last `unruled` of them are seen, but not ruled on in their own right."""
        with suppress(Halt):
            self.queue.extend(entries)
            while len(self.queue) > unruled:
                self._step()
            if self.over:
                opening_lead.settle(self)
        return self

    def turn_after(self, entries: Sequence[Entry]) -> Seat | None:
        """Whose turn it is after a list that grows between calls. None if it is over or hangs on a missing fact."""
        if self.question:
            return None
        self.assumed = _TURN_NEUTRAL
        try:
            self.queue.extend(entries[max(self.reached, self.queue[-1].index if self.queue else -1) + 1 :])
            while len(self.queue) > HORIZON:
                self._step()
        except Halt:
            return None
        trial = self.copy().replay(())
        return None if trial.over or trial.question else trial.turn

    def rule_ahead_of(self, entries: Sequence[Entry]) -> bool:
        """Rule on all but the last `HORIZON` entries, and forget those. Returns whether that came out cleanly."""
        last = len(entries) - HORIZON - 1
        self.queue.extend(entries[self.reached + 1 :])
        try:
            while len(self.queue) > HORIZON and self.reached <= last:
                self._step()
        except Halt:
            return False
        clean = self.reached == last and list(self.queue) == list(entries[last + 1 :])
        self.queue.clear()
        return clean

    def in_order(self, entries: Sequence[Entry]) -> list[Entry]:
        """The record's entries, with simultaneous calls in the order in which they count."""
        ordered = list(entries)
        for event in self.events:
            if event.what is EventKind.SIMULTANEOUS and event.other and event.entry.index < event.other.index:
                ordered[event.entry.index], ordered[event.other.index] = event.other, event.entry
        return ordered

    def _step(self) -> None:
        if card := self.take_card():
            exposed.rule_on(self, card)
            return
        entry = self.take()
        if before_ruling.cancelled_too(self, entry):
            return
        entry = simultaneous.earlier_of_pair(self, entry)
        if not (changes.corrected(self, entry) or changes.cancelled_as_too_late(self, entry)):
            self._judge(entry)

    def _judge(self, entry: Entry) -> None:
        in_turn = (entry.seat is self.turn and not self.over) or changes.misinformed(self, entry)
        if self.over:
            changes.confirm_intended(self, entry)
            after_final_pass.rule_on(self, entry)
        elif entry.call.above_seven:
            above_seven.rule_on(self, entry)
        elif in_turn:
            self._in_rotation(entry)
        elif entry.seat is self.turn.lho and self._skip_enforced_pass(entry):
            self._judge(entry)
        else:
            self._out_of_turn(entry)

    def _in_rotation(self, entry: Entry) -> None:
        duty, owed = self.duty(entry.seat), pending.owed(self, entry.seat)
        if forbidden.barred(self, entry):
            forbidden.breach(self, entry)
        elif inadmissible(self.standing, entry):
            forbidden.inadmissible_double(self, entry)
        elif duty and not duty.allows(entry.call):
            forbidden.disallowed(self, entry, duty)
        elif insufficient(self.standing, entry):
            insufficient_bid.rule_on(self, entry)
        elif not (owed and insufficient_bid.correction_cancelled(self, owed, entry)):
            stand(self, entry)

    def _out_of_turn(self, entry: Entry) -> None:
        seat = entry.seat
        if any(made.skipped is seat and made.seat.lho is not seat for made in self.standing[-2:]):
            self.unsettled["both-call"] = self.number(Moment.RESPONSE, response="accepted")
        changes.confirm_intended(self, entry)
        at_lho_turn = self.turn is seat.lho
        if at_lho_turn and not self.standing and self._has_cancelled_call(seat):
            self.unsettled["cancelled-call"] = self.edition.roles["rotation"]
        earlier = self.standing[-1] if at_lho_turn and self.standing else None
        if forbidden.barred(self, entry, earlier):
            forbidden.breach(self, entry, earlier)
        elif earlier and rotation.is_change_of_call(self, entry):
            if changes.change(self, entry, earlier):
                self._in_rotation(entry)
        elif not insufficient_bid.corrected_too_late(self, entry):
            pending.joined(self, entry)
            if inadmissible(self.standing, entry):
                forbidden.inadmissible_double(self, entry)
            else:
                rotation.out_of_rotation(self, entry)

    def _has_cancelled_call(self, seat: Seat) -> bool:
        """A slip was never made, so it does not count."""
        offences = (offence for offence in self.offences.values() if offence.entry.seat is seat)
        return any(offence.branch.moment is not Moment.SLIP for offence in offences)

    def _skip_enforced_pass(self, entry: Entry) -> bool:
        """Law 28A: count RHO's enforced pass as made."""
        branch = self.edition.decide(Moment.RHO_MUST_PASS, {})
        if not (self.must_pass(self.turn) and branch.treat_as is TreatAs.IN_ROTATION):
            return False
        self.cite(branch)
        self.unsettled["skipped-pass"] = branch.number
        self.note(EventKind.IN_ROTATION, entry, branch.number)
        stand(self, Entry(entry.index, self.turn, PASS, entry.facts), implied=True)
        self.cancels_later_calls = False  # Even if that was a third pass, this call is judged in its own right.
        return True
