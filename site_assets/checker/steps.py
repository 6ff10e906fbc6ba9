"""Taps, applied to an auction. A step is one of:

    {"dealer"}, {"edition"}, {"call", "seat"}, {"fact", "on", "value"}, {"undo": true}, {"read": text}, {"file": base64}

A call's seat may be null. A reading may add the `board` to choose, the seat that `dealt`, and `partly`, to keep what
comes before an error. Steps are stored on the device, so each form stays: a `file` may also be a list of bytes.
"""

from binascii import a2b_base64
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from rulecore import InputError, read, rule, write
from rulecore.calls import CALLS
from rulecore.engine import Table, load_edition
from rulecore.engine.edition import Edition
from rulecore.errors import quoted
from rulecore.reading import MAX_FILE_BYTES, Reading, Unread, decode, interpret
from rulecore.record import Record
from rulecore.ruling import Ruling
from rulecore.seats import Seat
from site_assets.checker.asking import TIMING, made_early, rule_at_table

Data = dict[str, Any]

last_sent: dict[str, tuple[Record, Ruling]] = {}  # By its text, which the next tap sends back to be built on.


@dataclass
class Auction:
    edition: Edition | None
    assumed: list[str]
    known: Mapping[str, Any] | None
    record: Record | None = None  # None until there is a dealer.
    typed: str | None = None  # The text that the steps last gave to be read.
    unread: Data | None = None  # How to go on, if it could not be.

    def follow(self, steps: Sequence[Mapping[str, Any]]) -> str | None:
        """Take the steps up to the first that fails, and say why it did."""
        for place, step in enumerate(steps):
            try:
                self._take(step)
            except InputError as error:
                if self.typed is not None:  # Calls tapped after a text that cannot be read are kept with it.
                    later = (f"{each['seat'] or ''} {each['call']}".strip() for each in steps[place:] if "call" in each)
                    self.typed = ", ".join([self.typed, *later])
                return str(error)
        return None

    def ruling(self, record: Record) -> Ruling:
        edition = self.edition or load_edition(record.edition)
        kept = (ruling for each, ruling in last_sent.values() if each is record and ruling.table.edition is edition)
        return next(kept, None) or rule_at_table(record, edition)

    def offender_due(self, ruling: Ruling) -> str | None:
        """Who made the known call, if the auction has reached the turn at which it may have come."""
        table = ruling.table
        if self.known and table.turn == self.known["turn"] and not (table.over or table.question):
            return str(self.known["who"])
        return None

    def _take(self, step: Mapping[str, Any]) -> None:
        match step:
            case {"resume": str(text)}:
                self.typed = text
                self.record = last_sent[text][0] if text in last_sent else Record.parse(read(text))
                self.typed = None
            case {"call": str(code), "seat": seat} if self.record and code in CALLS:
                self._call(code, seat, self.record)
            case _:
                self._edit(step, self.record.to_dict() if self.record else {})

    def _edit(self, step: Mapping[str, Any], data: Data) -> None:
        match step:
            case {"read": str(text)}:
                self._read(text, step, data)
            case {"file": str() | list() as content}:
                raw = a2b_base64(content) if isinstance(content, str) else bytes(content)
                self._read(decode(raw, MAX_FILE_BYTES), step, data)
            case {"dealer": dealer}:
                edition = self.known and self.known["edition"]
                self.record = Record.parse({"edition": edition, "calls": [], **data, "dealer": dealer})
            case {"undo": True}:
                self._undo(data)
            case _ if not data:
                raise InputError("Choose the dealer first.")
            case {"edition": name}:
                self.record = Record.parse({**data, "edition": name})
            case {"fact": str(fact), "on": int(index), "value": value} if 0 <= index < len(data["calls"]):
                self._answer(fact, index, value, data)
            case _:
                raise InputError("One of the saved taps cannot be read. Check the auction.")

    def _read(self, text: str, step: Mapping[str, Any], data: Data) -> None:
        """A dealer and an edition that were chosen for an auction with no calls yet hold for the text too."""
        self.typed, board = text, step.get("board")
        chosen = {} if data.get("calls") else data
        dealer = step.get("dealt") or (None if board else chosen.get("dealer"))
        try:
            reading = interpret(text, dealer, board)
            if reading.dealer_in_doubt:
                raise Unread("Who dealt? The text does not say, and it decides who is at fault.", needs_dealer=True)
        except Unread as error:
            if not (step.get("partly") and error.record and error.place):
                self.unread = _ways_on(error, text) | {"chosen": {"board": board, "dealt": step.get("dealt")}}
                raise
            stop = f"The text was read only up to {quoted(text[error.place[0] :].strip())}. Tap the rest."
            reading = Reading(error.record, (stop,))
        self.record, self.known = Record.parse({**chosen, **reading.record}), None
        if text == write(self.record):  # In a link of our own, when a call was made is what the checker asked.
            reading.unused = tuple(place for place in reading.unused if place[0] != TIMING)
        skipped = [f"Skipped as remarks: {', '.join(map(quoted, reading.skipped))}."] if reading.skipped else []
        self.assumed = [*reading.warnings, *reading.assumptions, *skipped]

    def _answer(self, fact: str, index: int, value: object, data: Data) -> None:
        earlier = made_early(self.ruling(self.record), index) if self.record and fact == TIMING and value else []
        for each in (*earlier, index):
            data["calls"][each][fact] = value
        self.record = Record.parse(data)

    def _call(self, code: str, seat: str | None, record: Record) -> None:
        facts, known = {}, self.known
        if known or not seat:
            ruling = self.ruling(record)
            offender = self.offender_due(ruling)
            if known and offender and seat in (None, offender) and CALLS[code].kind == known["what"]:
                seat, facts = offender, known["facts"]
            turn = on_turn(ruling).value
            seat = seat or turn
            known = known if seat == turn else None
        self.record, self.known = record.plus({**facts, "seat": seat, "call": code}), known

    def _undo(self, data: Data) -> None:
        """Take back what must have come last: an answer that the last call led to, that call, or the dealer."""
        calls = data.get("calls")
        if not calls:
            self.record, self.assumed = None, []
            return
        earlier = rule({**data, "calls": calls[:-1]}, self.edition).table.needs
        needs = rule(data, self.edition).table.needs
        if given := [(fact, index) for fact, index in needs if (fact, index) not in earlier and fact in calls[index]]:
            fact, index = given[-1]
            del calls[index][fact]
        else:
            calls.pop()
        self.record = Record.parse(data)


def on_turn(ruling: Ruling) -> Seat:
    """Who is on turn. If nobody is, or that hangs on an open question, the player after the last to call."""
    table, entries = ruling.table, ruling.record.entries
    if table.over:
        return entries[-1].seat.lho
    if table.question:
        return Table(table.edition, ruling.record.dealer).turn_after(entries) or entries[-1].seat.lho
    return table.turn


def _ways_on(error: Unread, text: str) -> Data:
    start, end = error.place or (0, 0)
    return {
        "games": [{"board": game.board, "label": game.label} for game in error.games],
        "needs_dealer": error.needs_dealer,
        "pieces": error.place and [text[:start], text[start:end], text[end:]],
        "calls_read": len(error.record["calls"]) if error.record and error.place else None,
    }
