"""Auctions as people type them, and records as text. What cannot be read without guessing raises `ReadError`."""

from dataclasses import dataclass
from typing import Any

from rulecore.errors import ReadError, quoted
from rulecore.reading.characters import plain
from rulecore.reading.columns import seat_columns
from rulecore.reading.decoding import MAX_BYTES, TOO_LONG, decode
from rulecore.reading.pbn import is_pbn, transcribe_pbn
from rulecore.reading.prose import transcribe
from rulecore.reading.seating import seat_calls
from rulecore.reading.stored import is_json, read_json
from rulecore.reading.tokens import tokenize
from rulecore.reading.transcript import Transcript
from rulecore.reading.vocabulary import SEATS
from rulecore.reading.writing import write
from rulecore.seats import Seat

__all__ = ["MAX_BYTES", "Reading", "decode", "interpret", "read", "write"]


@dataclass(frozen=True)
class Reading:
    """A record, and a plain sentence for each thing that was assumed in reading it."""

    record: dict[str, Any]
    assumptions: tuple[str, ...] = ()


def read(text: str, dealer: str | None = None) -> dict[str, Any]:
    """The record of a typed auction, a table of calls, a PBN game or a record in JSON.

    `dealer` is a seat's letter or name. If the text names a dealer or a board too, they must agree.
    """
    return interpret(text, dealer).record


def interpret(text: str, dealer: str | None = None) -> Reading:
    """As `read`, with what was assumed."""
    if not isinstance(text, str):
        raise ReadError(f"The auction must be text, not {quoted(text)}.")
    if len(text) > MAX_BYTES or len(text.encode(errors="replace")) > MAX_BYTES:
        raise ReadError(TOO_LONG)
    chosen = _seat(dealer)
    text = plain(text)
    transcript = Transcript()
    if is_json(text):
        return Reading(read_json(text, chosen))
    if is_pbn(text):
        transcribe_pbn(text, transcript)
    else:
        transcribe(seat_columns(tokenize(text), transcript), transcript)
    if not transcript.calls and not transcript.dealers:
        raise ReadError('There is no auction to read. Type the dealer and the calls, such as "dealer N, 1H pass 2H".')
    record = seat_calls(transcript, chosen).to_dict()
    if not transcript.edition:
        del record["edition"]
    return Reading(record, tuple(dict.fromkeys(transcript.assumptions)))


def _seat(dealer: object) -> Seat | None:
    if dealer is None:
        return None
    if isinstance(dealer, str) and (seat := SEATS.get(dealer.strip().lower())):
        return seat
    raise ReadError(f"The dealer must be N, E, S or W, or a seat's name, not {quoted(dealer)}.")
