"""Taps, applied to an auction. A step is one of:

    {"dealer"}, {"board"}, {"edition"}, {"call", "seat"}, {"shows", "seat"}, {"leads", "seat"},
    {"fact", "on", "value"}, {"remove": index}, {"undo": true}, {"read": text}, {"file": base64}

A call's seat may be null. With `at`, a call or a card replaces the entry of that index. A reading may add the `board`
to choose, the seat that `dealt`, and `link` for a text in English codes. Steps are stored on the device, so each form
stays: a `file` may also be a list of bytes.
"""

from binascii import a2b_base64
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any

from rulecore import InputError, read
from rulecore.calls import CALLS
from rulecore.engine import Edition, load_edition, part_way
from rulecore.language import _, active
from rulecore.reading import MAX_FILE_BYTES, Unread, decode
from rulecore.record import CardEntry, Record
from rulecore.ruling import Ruling
from rulecore.seats import Seat
from site_assets.checker.amending import corrected, substituted_for, undone, with_substituted_pass
from site_assets.checker.asking import TIMING, made_early, rule_at_table
from site_assets.checker.texts import in_own_link, read_text, ways_on

Data = dict[str, Any]

last_sent: dict[str, tuple[Record, Ruling]] = {}  # By the text that a tap sends back to be built on; oldest first.
_MOST_SENT = 8  # The auction on the screen, and those that the page has asked for in case they come next.


@dataclass
class Auction:
    edition: Edition | None
    assumed: list[str]
    known: Mapping[str, Any] | None
    board: str | None
    doubts: Mapping[str, Any] | None
    record: Record | None = None  # None until there is a dealer.
    typed: str | None = None  # The text that the steps last gave to be read.
    as_read: str | None = None  # What was made of it.
    unread: Data | None = None  # How to go on, if it could not be read.
    switched_from: Record | None = None  # As it was, if the last step changed its edition.
    _ruled: tuple[Record, Ruling] | None = None

    def follow(self, steps: Sequence[Mapping[str, Any]]) -> str | None:
        """Take the steps up to the first that fails, and say why it did."""
        for place, step in enumerate(steps):
            try:
                self._take(step)
            except InputError as error:
                self._keep_with_the_text(steps[place:])
                return str(error)
            if ("read" in step or "file" in step) and self.doubts and self.doubts["pieces"]:
                self._keep_with_the_text(steps[place:])
                break
        return None

    def ruling(self, record: Record) -> Ruling:
        edition = self.edition or load_edition(record.edition)
        for ruled, ruling in filter(None, (self._ruled, *last_sent.values())):
            if ruled is record and ruling.table.edition is edition and ruling.language is active():
                return ruling
        self._ruled = record, rule_at_table(record, edition)
        return self._ruled[1]

    def offender_due(self, ruling: Ruling) -> str | None:
        """Who made the known call, if the auction has reached the turn at which it may have come."""
        table = ruling.table
        if self.known and table.turn == self.known["turn"] and not (table.over or table.question):
            return str(self.known["who"])
        return None

    def _keep_with_the_text(self, steps: Sequence[Mapping[str, Any]]) -> None:
        """Calls that were tapped after a text, and before it turned out not to be read whole."""
        if self.typed is not None:
            later = (f"{each['seat'] or ''} {each['call']}".strip() for each in steps if "call" in each)
            self.typed = ", ".join([self.typed, *later])

    def _take(self, step: Mapping[str, Any]) -> None:
        self.switched_from = None
        match step:
            case {"resume": str(text)}:
                self.typed = text
                self.record = last_sent[text][0] if text in last_sent else Record.parse(read(text))
                self.typed = None
                return
            case {"undo": True}:
                self.record = self.record and undone(self.record, self.ruling)
                if self.record is None:
                    self.assumed, self.board, self.doubts = [], None, None
                return
            case {"read": str(text)}:
                self._read(text, step)
            case {"file": str() | list() as content}:
                raw = a2b_base64(content) if isinstance(content, str) else bytes(content)
                self._read(decode(raw, MAX_FILE_BYTES), step)
            case {"dealer": dealer}:
                self._deal(dealer)
            case {"board": str(board)} if board.isdecimal() and len(board) < 5:
                self.board = board
                if not (self.record and self.record.entries):
                    self._deal(dealer_of(board).value)
            case _ if self.record is None:
                raise InputError(str(_("Choose the dealer first.")))
            case _:
                self.record = self._changed(self.record, step)
        # If the director takes that pass out, it stays out.
        if self.record and "remove" not in step:
            self.record = with_substituted_pass(self.ruling(self.record), self.record)

    def _changed(self, record: Record, step: Mapping[str, Any]) -> Record:
        entered = range(len(record.entries))
        match step:
            case {"seat": str(), "at": int(index)} if index in entered:
                return corrected(record, index, {key: step[key] for key in step if key != "at"}, self.ruling)
            case {"shows": list()} | {"leads": str()} if "at" not in step:
                return record.plus(step)
            case {"call": str(code), "seat": seat} if code in CALLS and "at" not in step:
                return self._called(record, code, seat)
            case {"fact": str(fact), "on": int(index), "value": value} if index in entered:
                last = index == entered[-1]
                return self._answered(record if last else self._as_called(record), fact, index, value)
            case {"remove": int(index)} if index in entered:
                return corrected(record, index, None, self.ruling)
            case {"edition": name}:
                self.switched_from = record
                return Record.parse({**self._as_called(record).to_dict(), "edition": name})
            case {"board": None}:
                self.board = None
                return record
        raise InputError(str(_("One of the saved taps cannot be read. Check the auction.")))

    def _as_called(self, record: Record) -> Record:
        """Without a pass that has just been substituted: what is about to change may no longer call for one."""
        if substituted_for(self.ruling(record), len(record.entries) - 1) is None:
            return record
        return replace(record, entries=record.entries[:-1])

    def _deal(self, dealer: object) -> None:
        edition = self.known and self.known["edition"]
        data = self._as_called(self.record).to_dict() if self.record else {"edition": edition, "calls": []}
        self.record = Record.parse({**data, "dealer": dealer})

    def _read(self, text: str, step: Mapping[str, Any]) -> None:
        """A dealer, a board and an edition that were chosen for an auction with no calls yet hold for the text too."""
        if (linked := in_own_link(text)) is not None:
            text, step = linked, {**step, "link": True}
        self.typed, board, link = text, step.get("board"), bool(step.get("link"))
        chosen = self.record.to_dict() if self.record and not self.record.entries and not link else {}
        try:
            found = read_text(text, step.get("dealt") or (None if board else chosen.get("dealer")), board, link)
        except Unread as error:
            self.unread = ways_on(error, text, step)
            raise
        self.record, self.known = Record.parse({**chosen, **found.record}), None
        self.board = found.board or (self.board if chosen else None)
        self.assumed, self.as_read = [*found.warnings, *found.assumptions], found.as_read
        self.doubts = {"warnings": found.warnings, "pieces": found.pieces} if found.warnings else None

    def _answered(self, record: Record, fact: str, index: int, value: object) -> Record:
        earlier = made_early(self.ruling(record), index) if fact == TIMING and value else []
        for each in (*earlier, index):
            record = record.with_entry(each, {**record.entries[each].to_dict(), fact: value})
        return record

    def _called(self, record: Record, code: str, seat: str | None) -> Record:
        facts, known = {}, self.known
        if known or not seat:
            ruling = self.ruling(record)
            offender = self.offender_due(ruling)
            if known and offender and seat in (None, offender) and CALLS[code].kind == known["what"]:
                seat, facts = offender, known["facts"]
            turn = on_turn(ruling).value
            seat = seat or turn
            known = known if seat == turn else None
        record, self.known = record.plus({**facts, "seat": seat, "call": code}), known
        return record


def note_as_sent(text: str, record: Record, ruling: Ruling) -> None:
    last_sent.pop(text, None)
    last_sent[text] = record, ruling
    if len(last_sent) > _MOST_SENT:
        del last_sent[next(iter(last_sent))]


def dealer_of(board: str) -> Seat:
    """As the boards are marked (Law 2)."""
    return list(Seat)[(int(board) - 1) % len(Seat)]


def on_turn(ruling: Ruling) -> Seat:
    """Who is on turn. If nobody is, or that hangs on an open question, the player after the last to call."""
    table, entries = ruling.table, ruling.record.entries
    if not (table.over or table.question):
        return table.turn
    calls = (entry for entry in reversed(entries) if not isinstance(entry, CardEntry))
    after_the_last = next((entry.seat.lho for entry in calls), table.turn)
    if table.over:
        return after_the_last
    return part_way(table.edition, ruling.record.dealer, entries).turn_after(entries) or after_the_last
