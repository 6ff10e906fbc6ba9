"""Replaying the table, call by call: which law takes each one.

The order of the checks is the order of precedence. A slip is put right before anything else; a duty to pass (Laws 28A
and 37) holds whatever else is pending; then come a change of call, an inadmissible double and a call out of rotation.
"""

from __future__ import annotations

from collections import deque
from collections.abc import Iterable, Sequence
from contextlib import suppress
from dataclasses import dataclass, field, replace
from itertools import islice

from rulecore.auction import inadmissible, insufficient, last_bid
from rulecore.calls import PASS
from rulecore.engine.edition import Branch
from rulecore.engine.leads import restrict_leads
from rulecore.engine.rotation import change_of_call_branches, out_of_rotation, overtaken, respond
from rulecore.engine.standing import stand, take_back
from rulecore.engine.state import PASSES, Halt, Made, Offence, State
from rulecore.record import Entry, Fact
from rulecore.seats import Seat

# Facts that have no bearing on whose turn it is.
_TURN_NEUTRAL: dict[str, Fact] = {"artificial": False, "comparable": True, "same_denomination": True}


@dataclass
class Table(State):
    queue: deque[Entry] = field(default_factory=deque)
    taken: int = 0
    slips: dict[int, Entry] = field(default_factory=dict)  # For each intended call, the slip that it first was.
    voiding: bool = False  # The calls that follow an inadmissible double are being cancelled with it.

    def replay(self, entries: Iterable[Entry]) -> Table:
        self.queue.extend(entries)
        self._run()
        if self.over and not self.question:
            with suppress(Halt):
                restrict_leads(self)
        return self

    def turn_after(self, entries: Sequence[Entry]) -> Seat | None:
        """Whose turn it is after a list that grows between calls. None if it is over or hangs on a missing fact."""
        self.assumed = _TURN_NEUTRAL
        self.queue.extend(entries[self.taken :])
        self.taken = len(entries)
        with suppress(Halt):
            while not (self.question or self.stopped) and len({entry.seat for entry in self.queue}) > 2:
                self._step()  # No later call can change how this one is ruled.
        trial = self.copy()
        trial._run()
        return None if trial.over or trial.question or trial.stopped else trial.turn

    @property
    def _following(self) -> Entry | None:
        return self.queue[0] if self.queue else None

    def _run(self) -> None:
        with suppress(Halt):
            while self.queue and not (self.question or self.stopped):
                self._step()

    def _step(self) -> None:
        entry = self.queue.popleft()
        self.reached = max(self.reached, entry.index)
        if self.voiding and self._voided(entry):
            return
        if not self._corrected(entry):
            self._judge(entry)

    def _judge(self, entry: Entry) -> None:
        seat = entry.seat
        if self.over:
            self._intended(entry)
            raise self.refer("late-call", entry)
        if seat is self.turn:
            self._in_rotation(entry)
        elif not (seat is self.turn.lho and self.must_pass(self.turn) and self._skip_enforced_pass(entry)):
            self._out_of_turn(entry)

    def _in_rotation(self, entry: Entry) -> None:
        duty = self.duty(entry.seat)
        if self._barred(entry):
            self._breach(entry)
        elif inadmissible(self.standing, entry):
            self._inadmissible(entry)
        elif duty and duty.must == "repeat" and entry.call is not duty.call:
            self._not_repeated(entry, duty.clause)
        elif duty and duty.must == "not-double" and entry.call.kind == "double":
            raise self.stop("forbidden-double", entry, duty.clause)
        elif insufficient(self.standing, entry):
            self._offer_slip(entry)
            raise self.refer("insufficient", entry, last_bid(self.standing))
        else:
            stand(self, entry)

    def _out_of_turn(self, entry: Entry) -> None:
        seat, clause = entry.seat, self.edition.roles["rotation"]
        if any(made.skipped is seat and made.seat.lho is not seat for made in self.standing[-2:]):
            self.unsettled["both-call"] = self.edition.decide("response", {"response": "accepted"}).number
        self._intended(entry)
        at_lho_turn = self.turn is seat.lho
        if at_lho_turn and not self.standing and any(offence.entry.seat is seat for offence in self.offences.values()):
            self.unsettled["cancelled-call"] = clause
        earlier = self.standing[-1] if at_lho_turn and self.standing else None
        if self._barred(entry, earlier):
            self._breach(entry, earlier)
        elif earlier and (branches := change_of_call_branches(self, entry)):
            for branch in branches:
                self.cite(branch)
            self._change(entry, earlier)
        elif self.waiting:
            raise self.stop("second-offence", entry, self.waiting.branch.number, self.waiting.entry)
        elif inadmissible(self.standing, entry):
            self._inadmissible(entry)
        elif out_of_rotation(self, entry, self._following):
            self.queue.popleft()

    # Law 25: changes of call

    def _corrected(self, slip: Entry) -> bool:
        """If the player's next call corrects this one as a slip, put it in this one's place."""
        over_it = []
        for intended in self.queue:
            if intended.seat is not slip.seat.lho:
                break
            over_it.append(intended)
        else:
            return False
        if intended.seat is not slip.seat or intended.index in self.slips or not intended.facts.get("unintended"):
            return False
        branch, over_slip = self.edition.decide("slip", {}), self.edition.decide("call-over-slip", {})
        self.reached = max(self.reached, intended.index)
        self.fact("unintended", intended, branch.number, slip)
        self.withdraw(slip, branch)
        self.note("slip", intended, branch.number, slip)
        withdraws = over_it and self.fact("lho_withdraws", intended, over_slip.number, over_it[-1])
        self.slips[intended.index] = self.slips.get(slip.index, slip)
        self.queue = deque((intended, *(() if withdraws else over_it), *islice(self.queue, len(over_it) + 1, None)))
        if withdraws:
            self.cancelled.update((entry.index, entry) for entry in over_it)
            self.impose(Offence(over_it[-1], len(self.standing), over_slip, (slip.seat, slip.seat.partner)), intended)
            self.note("taken-back", over_it[-1], over_slip.number)
        return True

    def _intended(self, entry: Entry) -> None:
        """Make sure that a second call, made before partner has called, does not correct a slip."""
        earlier = next((made for made in reversed(self.standing) if not made.seat.opposes(entry.seat)), None)
        if earlier and earlier.seat is entry.seat and not earlier.implied:
            clause = self.edition.decide("slip", {}).number
            if self.fact("unintended", self.slips.get(entry.index, entry), clause, earlier):
                raise self.stop("tangle", entry, clause)  # Another irregularity came between the two calls.

    def _offer_slip(self, entry: Entry) -> None:
        if self._following and self._following.seat is entry.seat:
            self.offer("unintended", self._following, self.edition.decide("slip", {}).number, entry)

    def _change(self, entry: Entry, earlier: Made) -> None:
        acceptable = not inadmissible(self.standing[:-1], entry)
        if not acceptable:
            self.note("inadmissible", entry, self.edition.roles["admissible"])
            if self._called_over(entry, entry.facts.get("response") == "accepted"):
                self._void(entry)
                return
        clause = self.edition.decide("change", {"accepted": True}).number
        accepted = acceptable and self.fact("response", entry, clause, earlier, topic="change") == "accepted"
        branch = self.edition.decide("change", {"accepted": accepted})
        if entry.facts.get("comparable") and branch.effects.get("lead") == "unless-comparable":
            self.unsettled["comparable-change"] = branch.number
        if acceptable and branch.effects["call"] == "stands":
            self.note("changed", entry, branch.number, earlier)
            self.withdraw(take_back(self), branch, changed_to=entry)
            self._in_rotation(entry)
        else:
            self.note("unchanged", entry, branch.number, earlier)
            self.withdraw(entry, branch, changed_to=entry, back=1)

    # Law 36: inadmissible doubles

    def _inadmissible(self, entry: Entry) -> None:
        in_rotation, following = entry.seat is self.turn, self._following
        self._offer_slip(entry)
        self.note("inadmissible", entry, self.edition.roles["admissible"], lasts=1)
        if self._called_over(entry, None):
            self._void(entry)
        elif (
            not in_rotation
            and not (following and following.seat is entry.seat.lho)
            and overtaken(self, entry, following)
        ):
            respond(self, entry, "own-turn")
        else:
            branch = self.edition.decide("inadmissible", {"called_over": False, "in_rotation": in_rotation})
            self.note("substitute" if in_rotation else "cancelled", entry, branch.number)
            offence = self.withdraw(entry, branch)
            self.waiting = self.waiting if in_rotation else offence

    def _void(self, entry: Entry) -> None:
        branch = self.edition.decide("inadmissible", {"called_over": True, "in_rotation": entry.seat is self.turn})
        lho = self.queue.popleft()
        self.reached = max(self.reached, lho.index)
        self.withdraw(entry, branch)
        self.cancelled[lho.index] = lho
        self.note("voided", entry, branch.number)
        self.voiding = True

    def _voided(self, entry: Entry) -> bool:
        event = self.events[-1]
        self.voiding = entry.seat is not self.turn or bool(
            self.offer("before_ruling", entry, event.clause, event.entry)
        )
        if self.voiding:
            self.cancelled[entry.index] = entry
            self.events[-1] = replace(event, until=self.reached)
        return self.voiding

    def _called_over(self, entry: Entry, on_own_turn: bool | None, moment: str = "inadmissible") -> bool:
        """Whether LHO called before the ruling. `on_own_turn` is what to presume if it was LHO's turn; None asks."""
        lho = self._following
        if lho is None or lho.seat is not entry.seat.lho:
            return False
        clause = self.edition.decide(moment, {"called_over": True, "in_rotation": entry.seat is self.turn}).number
        presumed = on_own_turn if lho.seat is self.turn else True
        if presumed is None:
            return bool(self.fact("before_ruling", lho, clause, entry))
        given = self.offer("before_ruling", lho, clause, entry)
        return presumed if given is None else bool(given)

    # Duties: Laws 28A and 37, and the duty to repeat

    def _skip_enforced_pass(self, entry: Entry) -> bool:
        branch = self.edition.decide("rho-must-pass", {})
        if "treat_as" not in branch.effects:
            return False
        self.cite(branch)
        self.unsettled["skipped-pass"] = branch.number
        self.note("in-rotation", entry, branch.number)
        stand(self, Entry(entry.index, self.turn, PASS, entry.facts), implied=True)
        self._judge(entry)
        return True

    def _barred(self, entry: Entry, earlier: Made | None = None) -> bool:
        """Whether a call breaks a duty to pass, or would replace the `earlier` pass that fulfilled one."""
        duties = self.duties + (earlier.discharged if earlier and earlier.call is PASS else ())
        return entry.call is not PASS and any(duty.seat is entry.seat and duty.must in PASSES for duty in duties)

    def _breach(self, entry: Entry, earlier: Made | None = None) -> None:
        self._offer_slip(entry)
        admissible = not inadmissible(self.standing, entry)
        presumed = entry.facts.get("response") == "accepted" if admissible else None
        called_over = self._called_over(entry, presumed, "breach" if admissible else "inadmissible")
        if called_over and not admissible:
            self.note("inadmissible", entry, self.edition.roles["admissible"], lasts=1)
            self._void(entry)
            return
        branch = self.edition.decide("breach", {"called_over": called_over})
        if admissible and branch.effects["call"] == "stands":
            self.cite(branch)
            self.note("condoned", entry, branch.number, lasts=1)
            if earlier and earlier.call is PASS:
                take_back(self)
            stand(self, entry)
        else:
            self.note("breach", entry, branch.number)
            self.withdraw(entry, branch, back=1 if earlier else 0)

    def _not_repeated(self, entry: Entry, clause: str) -> None:
        self._offer_slip(entry)
        self.unsettled["not-repeated"] = clause
        self.note("not-repeated", entry, clause)
        # No clause covers this, so the other call is unauthorized information and no more.
        self.withdraw(entry, Branch((replace(self.edition.clauses[clause], then={"information": "unauthorized"}),)))
