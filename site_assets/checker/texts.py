"""A text that was typed, pasted, opened or linked to: the auction in it, and what to tell the director about it."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any
from urllib.parse import unquote

from rulecore import write
from rulecore.errors import quoted
from rulecore.language import _
from rulecore.reading import Reading, Unread, interpret
from rulecore.reading.writing import read_written
from rulecore.record import Record
from site_assets.checker.asking import TIMING

Data = dict[str, Any]

_OWN_ADDRESS = r"(?s)\s*+<?[^\s#]*\bcheck/[^\s#]*+#(.*?)>?\s*+$"
_OWN_BOARD = r"board ([1-9][0-9]{0,3}), (.*)"
_MOST_ADDRESS = 100_000
_SHOWN_BEFORE, _SHOWN_AFTER = 40, 200  # Characters on each side of what was not read.


@dataclass
class Text:
    record: Data
    board: str | None = None
    warnings: list[str] = field(default_factory=list)  # What to check before trusting the ruling.
    assumptions: list[str] = field(default_factory=list)
    pieces: list[str] | None = None  # If only part was read: what comes before the place, the place, and the rest.
    as_read: str | None = None  # None for a link of our own, which needs no checking.


def in_own_link(text: str) -> str | None:
    """The text that a link to the checker holds, from any host and in any language."""
    found = re.match(_OWN_ADDRESS, text) if len(text) < _MOST_ADDRESS else None
    return unquote(found[1]) if found else None


def read_text(text: str, dealer: str | None, board: str | None, link: bool) -> Text:
    """If the text goes wrong after some calls, those are kept. Any other failure raises `Unread`."""
    if link and (own := _written_here(text)):
        return own
    try:
        reading = interpret(text, dealer, board, link=link)
    except Unread as error:
        if error.needs_dealer or not (error.place and error.record and error.record["calls"]):
            raise
        rest = _("Only the calls before the marked place were read. Tap the rest, or correct the text below.")
        return Text(error.record, error.board, [str(error), str(rest)], pieces=pieces(text, error.place))
    if reading.dealer_in_doubt:
        raise Unread(str(_("Who dealt? The text does not say, and it decides who is at fault.")), needs_dealer=True)
    return _described(reading, text)


def _written_here(text: str) -> Text | None:
    """A link keeps every answer, even one that a later change left unused, so nothing in it is doubted."""
    boarded = re.fullmatch(_OWN_BOARD, text)
    board, written = boarded.groups() if boarded else (None, text)
    record = read_written(written)
    return Text(record, board) if record else None


def _described(reading: Reading, text: str) -> Text:
    if text == write(Record.parse(reading.record)):  # When a call was made is what the checker itself asked.
        reading.unused = tuple(place for place in reading.unused if place[0] != TIMING)
    assumptions = list(reading.assumptions)
    if reading.skipped:
        assumptions.append(str(_("Skipped as remarks: {remarks}.", remarks=", ".join(map(quoted, reading.skipped)))))
    as_read = str(_("Read as: {auction}", auction=reading.as_read))
    return Text(reading.record, reading.board, list(reading.warnings), assumptions, as_read=as_read)


def pieces(text: str, place: tuple[int, int]) -> list[str]:
    def head(part: str, length: int) -> str:
        return f"{part[:length]}…" if len(part) > length else part

    start, end = place
    before = f"…{text[start - _SHOWN_BEFORE : start]}" if start > _SHOWN_BEFORE else text[:start]
    return [before, head(text[start:end], _SHOWN_BEFORE), head(text[end:], _SHOWN_AFTER)]


def ways_on(error: Unread, text: str, step: Mapping[str, Any]) -> Data:
    """What the page needs to offer a board or a dealer, and to read the same text again."""
    return {
        "games": [{"board": game.board, "label": game.label} for game in error.games],
        "needs_dealer": error.needs_dealer,
        "pieces": error.place and pieces(text, error.place),
        "chosen": {key: step[key] for key in ("board", "dealt", "link") if step.get(key)},
    }
