"""What the checker draws. The page sends its auction as text, with the taps made since, and gets both back as one."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cache
from typing import Any

from rulecore import InputError, read, rule, write
from rulecore.calls import CALLS
from rulecore.diagram import rows
from rulecore.engine import Table
from rulecore.engine.edition import Edition
from rulecore.reading import decode, interpret
from rulecore.record import EDITIONS, Record
from rulecore.report import report
from rulecore.ruling import Ruling
from rulecore.seats import Seat
from site_assets.addresses import checker_address, clause_address

_address = cache(clause_address)


def view(
    text: str = "",
    steps: Sequence[Mapping[str, Any]] = (),
    assumed: Sequence[str] = (),
    known: Mapping[str, Any] | None = None,
    export: str | None = None,
    edition: Edition | None = None,
) -> dict[str, Any]:
    """Apply the steps to an auction, and rule on it.

    A step is one of `{"dealer"}`, `{"call", "seat"}` (the seat may be null), `{"fact", "on", "value"}`, `{"edition"}`,
    `{"read": text}`, `{"file": bytes as numbers}` and `{"undo": true}`. `assumed` is what an earlier reading assumed.
    `known` is a call out of turn that is still to be entered: `who`, `what`, `turn`, its `facts` and the `edition`.
    `export` also asks for the "link", "text" or "report". `edition` stands in for the auction's own.
    """
    auction = _Auction(edition, list(assumed), known)
    problem = auction.follow([{"resume": text}, *steps] if text else steps)
    shown = {
        "text": write(auction.record) if auction.record else "",
        "assumed": auction.assumed,
        "known": auction.known,
        "typed": auction.typed,
        "problem": problem,
    }
    if not auction.record:
        return {**shown, "ruling": None}
    ruling = auction.ruling()
    ruled, turn = ruling.to_dict(), _turn(ruling)
    return {
        **shown,
        "ruling": ruled,
        "dealer": ruling.record.dealer.value,
        "rows": rows(ruled["calls"]),
        "turn": turn.value,
        "offender": auction.offender_due(ruling),
        "editions": [] if edition else list(EDITIONS),
        "addresses": {clause: _address(ruled["edition"], clause) for clause in {*_clauses(ruled), *ruled["laws"]}},
        "export": export and _export(export, ruling, auction.assumed),
    }


@dataclass
class _Auction:
    edition: Edition | None
    assumed: list[str]
    known: Mapping[str, Any] | None
    record: dict[str, Any] = field(default_factory=dict)  # Empty until there is a dealer.
    typed: str | None = None  # The text that the steps last gave to be read.

    def ruling(self) -> Ruling:
        return rule(self.record, self.edition)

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

    def offender_due(self, ruling: Ruling) -> str | None:
        """Who made the known call, if the auction has reached the turn at which it may have come."""
        table = ruling.table
        if self.known and table.turn == self.known["turn"] and not (table.over or table.question or table.stopped):
            return str(self.known["who"])
        return None

    def _take(self, step: Mapping[str, Any]) -> None:
        match step:
            case {"resume": str(text)}:
                self.typed = text
                self.record, self.typed = read(text), None
            case {"read": str(text)}:
                self._read(text)
            case {"file": list(data)}:
                self._read(decode(bytes(data)))
            case {"dealer": dealer}:
                self._keep({"calls": [], "edition": (self.known or {}).get("edition"), **self.record, "dealer": dealer})
            case {"undo": True}:
                self._undo()
            case _ if not self.record:
                raise InputError("Choose the dealer first.")
            case {"edition": name}:
                self._keep({**self.record, "edition": name})
            case {"call": str(code), "seat": seat} if code in CALLS:
                self._call(code, seat)
            case {"fact": str(fact), "on": int(index), "value": value}:
                self._answer(fact, index, value)
            case _:
                raise InputError("One of the saved taps cannot be read. Check the auction.")

    def _keep(self, record: Mapping[str, Any]) -> None:
        self.record = Record.parse(record).to_dict()

    def _read(self, text: str) -> None:
        """A dealer and an edition that were chosen for an auction with no calls yet hold for the text too."""
        self.typed = text
        chosen = {} if self.record.get("calls") else self.record
        reading = interpret(text, chosen.get("dealer"))
        self._keep({**chosen, **reading.record})
        self.assumed, self.known = list(reading.assumptions), None

    def _call(self, code: str, seat: str | None) -> None:
        facts, known = {}, self.known
        if known or not seat:
            ruling = self.ruling()
            offender = self.offender_due(ruling)
            if known and offender and seat in (None, offender) and CALLS[code].kind == known["what"]:
                seat, facts = offender, known["facts"]
            turn = _turn(ruling).value
            seat = seat or turn
            known = known if seat == turn else None
        self._keep({**self.record, "calls": [*self.record["calls"], {**facts, "seat": seat, "call": code}]})
        self.known = known

    def _answer(self, fact: str, index: int, value: object) -> None:
        calls = [{**call, fact: value} if place == index else call for place, call in enumerate(self.record["calls"])]
        self._keep({**self.record, "calls": calls})

    def _undo(self) -> None:
        """Take back what must have come last: an answer that the last call led to, that call, or the dealer."""
        if not self.record.get("calls"):
            self.record, self.assumed = {}, []
            return
        shorter = {**self.record, "calls": self.record["calls"][:-1]}
        earlier = rule(shorter, self.edition).table.needs
        given = [
            (fact, index)
            for fact, index in self.ruling().table.needs
            if (fact, index) not in earlier and fact in self.record["calls"][index]
        ]
        if given:
            self._answer(*given[-1], None)
        else:
            self.record = shorter


def _turn(ruling: Ruling) -> Seat:
    """Who is on turn. If nobody is, or that hangs on an open question, the player after the last to call."""
    table, entries = ruling.table, ruling.record.entries
    if table.over or table.stopped:
        return entries[-1].seat.lho
    if table.question:
        return Table(table.edition, ruling.record.dealer).turn_after(entries) or entries[-1].seat.lho
    return table.turn


def _clauses(part: object) -> Iterator[str]:
    """Every clause cited anywhere in a ruling."""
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
