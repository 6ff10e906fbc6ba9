"""Replaying the table, call by call: which law takes each one.

The order of the checks is the order of precedence. A slip is put right before anything else; a duty to pass (Laws 28A
and 37) holds whatever else is pending; then come a change of call, an inadmissible double and a call out of rotation.
"""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from contextlib import suppress
from dataclasses import dataclass

from rulecore.auction import inadmissible, insufficient, last_bid
from rulecore.calls import PASS
from rulecore.engine import changes, forbidden, rotation
from rulecore.engine.leads import restrict_leads
from rulecore.engine.standing import stand
from rulecore.engine.state import Halt, State
from rulecore.record import Entry, Fact
from rulecore.seats import Seat

# Facts that have no bearing on whose turn it is.
_TURN_NEUTRAL: dict[str, Fact] = {"artificial": False, "comparable": True, "same_denomination": True}


@dataclass
class Table(State):
    taken: int = 0  # How many calls `turn_after` has been given.

    def replay(self, entries: Iterable[Entry]) -> Table:
        self.queue.extend(entries)
        with suppress(Halt):
            while self.queue:
                self._step()
        if self.over and not self.question:
            with suppress(Halt):
                restrict_leads(self)
        return self

    def turn_after(self, entries: Sequence[Entry]) -> Seat | None:
        """Whose turn it is after a list that grows between calls. None if it is over or hangs on a missing fact."""
        if self.question or self.stopped:
            return None
        self.assumed = _TURN_NEUTRAL
        self.queue.extend(entries[self.taken :])
        self.taken = len(entries)
        try:
            while any(entry.seat is self.queue[0].seat.partner for entry in self.queue):
                self._step()  # No later call can change how this one is ruled.
        except Halt:
            return None
        trial = self.copy().replay(())
        return None if trial.over or trial.question or trial.stopped else trial.turn

    def _step(self) -> None:
        entry = self.take()
        if not (forbidden.voided(self, entry) or changes.corrected(self, entry)):
            self._judge(entry)

    def _judge(self, entry: Entry) -> None:
        if self.over:
            changes.confirm_intended(self, entry)
            raise self.refer("late-call", entry)
        if entry.seat is self.turn:
            self._in_rotation(entry)
        elif entry.seat is self.turn.lho and self._skip_enforced_pass(entry):
            self._judge(entry)
        else:
            self._out_of_turn(entry)

    def _in_rotation(self, entry: Entry) -> None:
        duty = self.duty(entry.seat)
        if forbidden.barred(self, entry):
            forbidden.breach(self, entry)
        elif inadmissible(self.standing, entry):
            forbidden.inadmissible_double(self, entry)
        elif duty and duty.must == "repeat" and entry.call is not duty.call:
            forbidden.not_repeated(self, entry, duty)
        elif duty and duty.must == "not-double" and entry.call.kind == "double":
            raise self.stop("forbidden-double", entry, duty.clause)
        elif insufficient(self.standing, entry):
            self.duties = tuple(other for other in self.duties if other is not duty or other.must != "repeat")
            raise self.refer("insufficient", entry, last_bid(self.standing))
        else:
            stand(self, entry)

    def _out_of_turn(self, entry: Entry) -> None:
        seat = entry.seat
        if any(made.skipped is seat and made.seat.lho is not seat for made in self.standing[-2:]):
            self.unsettled["both-call"] = self.number("response", response="accepted")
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
        elif self.waiting:
            raise self.stop("second-offence", entry, self.waiting.branch.number, self.waiting.entry)
        elif inadmissible(self.standing, entry):
            forbidden.inadmissible_double(self, entry)
        else:
            rotation.out_of_rotation(self, entry)

    def _has_cancelled_call(self, seat: Seat) -> bool:
        """A slip was never made, so it does not count."""
        offences = (offence for offence in self.offences.values() if offence.entry.seat is seat)
        return any(offence.branch.clauses[0].at != "slip" for offence in offences)

    def _skip_enforced_pass(self, entry: Entry) -> bool:
        """Law 28A: count RHO's enforced pass as made."""
        branch = self.edition.decide("rho-must-pass", {})
        if not (self.must_pass(self.turn) and "treat_as" in branch.effects):
            return False
        self.cite(branch)
        self.unsettled["skipped-pass"] = branch.number
        self.note("in-rotation", entry, branch.number)
        stand(self, Entry(entry.index, self.turn, PASS, entry.facts), implied=True)
        return True
