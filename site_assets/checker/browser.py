"""What the checker draws. The page sends its auction as text, with the taps made since, and gets both back as one."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cache
from typing import Any

from rulecore import InputError, read, rule, write
from rulecore.calls import CALLS
from rulecore.diagram import rows
from rulecore.engine import Table, load_edition
from rulecore.engine.edition import Edition
from rulecore.reading import decode, interpret
from rulecore.record import EDITIONS, Record
from rulecore.report import report
from rulecore.ruling import Ruling
from rulecore.seats import Seat
from site_assets.shell.addresses import checker_address, clause_address

Data = dict[str, Any]

_address = cache(clause_address)
_written: dict[str, Ruling] = {}  # The last ruling sent. The next tap sends its text back, and builds on it.


def view(
    text: str = "",
    steps: Sequence[Mapping[str, Any]] = (),
    assumed: Sequence[str] = (),
    known: Mapping[str, Any] | None = None,
    export: str | None = None,
    edition: Edition | None = None,
) -> Data:
    """Apply the steps to an auction, and rule on it.

    A step is one of `{"dealer"}`, `{"call", "seat"}` (the seat may be null), `{"fact", "on", "value"}`, `{"edition"}`,
    `{"read": text}`, `{"file": bytes as numbers}` and `{"undo": true}`. `assumed` is what an earlier reading assumed.
    `known` is a call out of turn that is still to be entered: `who`, `what`, `turn`, its `facts` and the `edition`.
    `export` also asks for the "link", "text" or "report". `edition` stands in for the auction's own.
    """
    auction = _Auction(edition, list(assumed), known)
    problem = auction.follow([{"resume": text}, *steps] if text else steps)
    record = auction.record
    text = write(record) if record else ""
    shown = {
        "text": text,
        "assumed": auction.assumed,
        "known": auction.known,
        "typed": auction.typed,
        "problem": problem,
    }
    if not record:
        return {**shown, "ruling": None}
    ruling = auction.ruling(record)
    _written.clear()
    _written[text] = ruling
    ruled, turn = ruling.to_dict(), _turn(ruling)
    cited = {*ruled["laws"], *_clauses([ruled[part] for part in ("question", "sentences", "ways", "history")])}
    return {
        **shown,
        "ruling": ruled,
        "dealer": record.dealer.value,
        "rows": rows(ruled["calls"]),
        "turn": turn.value,
        "offender": auction.offender_due(ruling),
        "editions": [] if edition else list(EDITIONS),
        "addresses": {clause: _address(ruled["edition"], clause) for clause in cited},
        "export": export and _export(export, ruling, auction.assumed),
    }


@dataclass
class _Auction:
    edition: Edition | None
    assumed: list[str]
    known: Mapping[str, Any] | None
    record: Record | None = None  # None until there is a dealer.
    typed: str | None = None  # The text that the steps last gave to be read.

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
        kept = (each for each in _written.values() if each.record is record and each.table.edition is edition)
        return next(kept, None) or Ruling(record, Table(edition, record.dealer).replay(record.entries))

    def offender_due(self, ruling: Ruling) -> str | None:
        """Who made the known call, if the auction has reached the turn at which it may have come."""
        table = ruling.table
        if self.known and table.turn == self.known["turn"] and not (table.over or table.question):
            return str(self.known["who"])
        return None

    def _take(self, step: Mapping[str, Any]) -> None:
        data = self.record.to_dict() if self.record else {}
        match step:
            case {"resume": str(text)}:
                self.typed = text
                self.record = _written[text].record if text in _written else Record.parse(read(text))
                self.typed = None
            case {"read": str(text)}:
                self._read(text, data)
            case {"file": list(numbers)}:
                self._read(decode(bytes(numbers)), data)
            case {"dealer": dealer}:
                edition = self.known and self.known["edition"]
                self.record = Record.parse({"edition": edition, "calls": [], **data, "dealer": dealer})
            case {"undo": True}:
                self._undo(data)
            case _ if not data:
                raise InputError("Choose the dealer first.")
            case {"edition": name}:
                self.record = Record.parse({**data, "edition": name})
            case {"call": str(code), "seat": seat} if code in CALLS:
                self._call(code, seat, data)
            case {"fact": str(fact), "on": int(index), "value": value} if 0 <= index < len(data["calls"]):
                data["calls"][index][fact] = value
                self.record = Record.parse(data)
            case _:
                raise InputError("One of the saved taps cannot be read. Check the auction.")

    def _read(self, text: str, data: Data) -> None:
        """A dealer and an edition that were chosen for an auction with no calls yet hold for the text too."""
        self.typed = text
        chosen = {} if data.get("calls") else data
        reading = interpret(text, chosen.get("dealer"))
        self.record = Record.parse({**chosen, **reading.record})
        self.assumed, self.known = list(reading.assumptions), None

    def _call(self, code: str, seat: str | None, data: Data) -> None:
        facts, known = {}, self.known
        if self.record and (known or not seat):
            ruling = self.ruling(self.record)
            offender = self.offender_due(ruling)
            if known and offender and seat in (None, offender) and CALLS[code].kind == known["what"]:
                seat, facts = offender, known["facts"]
            turn = _turn(ruling).value
            seat = seat or turn
            known = known if seat == turn else None
        data["calls"].append({**facts, "seat": seat, "call": code})
        self.record, self.known = Record.parse(data), known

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


def _turn(ruling: Ruling) -> Seat:
    """Who is on turn. If nobody is, or that hangs on an open question, the player after the last to call."""
    table, entries = ruling.table, ruling.record.entries
    if table.over:
        return entries[-1].seat.lho
    if table.question:
        return Table(table.edition, ruling.record.dealer).turn_after(entries) or entries[-1].seat.lho
    return table.turn


def _clauses(part: object) -> Iterator[str]:
    """Every clause cited anywhere in a part of a ruling."""
    if isinstance(part, dict):
        if "clause" in part:
            yield part["clause"]
        part = list(part.values())
    if isinstance(part, list):
        for each in part:
            yield from _clauses(each)


def _export(form: str, ruling: Ruling, assumed: Sequence[str]) -> str:
    if form == "report":
        return report(ruling, assumed)
    record = ruling.record.to_dict()
    return checker_address(record) if form == "link" else write(record)
