"""Auctions as people type them, and records as text. What cannot be read without guessing raises `Unread`."""

from typing import Any

from rulecore.errors import quoted
from rulecore.reading.decoding import MAX_BYTES, MAX_FILE_BYTES, decode, too_long
from rulecore.reading.outcome import Game, Reading, Unread
from rulecore.reading.writing import read_written, write

__all__ = ["MAX_BYTES", "MAX_FILE_BYTES", "Game", "Reading", "Unread", "decode", "interpret", "read", "write"]


def read(text: str, dealer: str | None = None, board: int | str | None = None) -> dict[str, Any]:
    """The record of a typed auction, a table of calls, a PBN or LIN game, a handviewer link or a record in JSON.

    `dealer` is a seat's letter or name. If the text names a dealer or a board too, they must agree.
    `board` chooses among several games: 7 is the first game on board 7, and "7.2" the second.
    """
    return interpret(text, dealer, board).record


def interpret(text: str, dealer: str | None = None, board: int | str | None = None) -> Reading:
    """As `read`, with what was assumed, skipped or left in doubt."""
    if not isinstance(text, str):
        raise Unread(f"The auction must be text, not {quoted(text)}.")
    if len(text) > MAX_FILE_BYTES:
        raise Unread(too_long(MAX_FILE_BYTES))
    record = read_written(text.strip())
    if record and dealer in (None, record["dealer"]) and board is None:
        return Reading(record)
    from rulecore.reading.formats import read_any  # A link needs none of it, so a phone starts sooner.

    return read_any(text, dealer, board)
