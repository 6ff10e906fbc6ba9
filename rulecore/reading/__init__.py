"""Auctions as people type them, and records as text. What cannot be read without guessing raises `Unread`."""

from typing import Any

from rulecore.calls import CALLS
from rulecore.errors import quoted
from rulecore.language import ENGLISH, _, active, load_language, speaking
from rulecore.reading.decoding import MAX_BYTES, MAX_FILE_BYTES, decode, too_long
from rulecore.reading.outcome import Game, Reading, Unread, typed_words
from rulecore.reading.writing import read_written, write

__all__ = [
    "MAX_BYTES",
    "MAX_FILE_BYTES",
    "Game",
    "Reading",
    "Unread",
    "decode",
    "interpret",
    "read",
    "typed_words",
    "write",
]


def read(text: str, dealer: str | None = None, board: int | str | None = None, language: str = "en") -> dict[str, Any]:
    """The record of a typed auction, a table of calls, a PBN or LIN game, a handviewer link or a record in JSON.

    `dealer` is a seat's letter or name. If the text names a dealer or a board too, they must agree.
    `board` chooses among several games: 7 is the first game on board 7, and "7.2" the second.
    `language` is that of the typed words and of any error. Files, and all that `write` gives, are in English codes.
    """
    with speaking(load_language(language)):
        return interpret(text, dealer, board).record


def interpret(
    text: str,
    dealer: str | None = None,
    board: int | str | None = None,
    language: str | None = None,
    link: bool = False,
) -> Reading:
    """As `read`, with what was assumed, skipped or left in doubt. The language is the active one unless it is given.

    The text of a `link` is in English whatever the language.
    """
    with speaking(active() if language is None else language):
        if not isinstance(text, str):
            raise Unread(f"The auction must be text, not {quoted(text)}.")
        if len(text) > MAX_FILE_BYTES:
            raise Unread(too_long(MAX_FILE_BYTES))
        record = read_written(text.strip(), link)
        if record and dealer in (None, record["dealer"]) and board is None:
            doubts = () if link or active() is ENGLISH else _english_letters(text)
            return Reading(record, doubts=doubts, language=active())
        from rulecore.reading.formats import read_any  # A link needs none of it, so a phone starts sooner.

        return read_any(text, dealer, board, ENGLISH if link else active())


def _english_letters(written: str) -> tuple[str, ...]:
    """A warning, if a record in English codes has a bid that means another in the active language."""
    from rulecore.reading.notation import notation

    for word in written.replace(",", "").split():
        bid = CALLS.get(word)
        if bid and bid.rank and notation().suits.get(word[1:].lower(), bid.denomination) != bid.denomination:
            return (
                str(
                    _("This is a record in English codes, so {words} is read as {call}.", words=quoted(word), call=bid)
                ),
            )
    return ()
