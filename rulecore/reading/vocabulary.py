"""What a token can be, and the shorthand and turns of phrase that are read in English only."""

from enum import Enum, auto
from typing import Any


class Kind(Enum):
    """What a token is. Its value, if it has one, is given alongside."""

    CALL = auto()  # The Call.
    CARDS = auto()  # The Cards, and whether one was led.
    PASSES = auto()  # How many.
    ALL_PASS = auto()
    SEAT = auto()  # The Seat, named before its call.
    BY = auto()  # The Seat, named after its call.
    FACT = auto()  # The fact's name and value.
    CHANGE = auto()  # Words that make the next call the same player's. The fact that they imply, if any.
    INSUFFICIENT = auto()
    OUT_OF_TURN = auto()  # The kind of call that the word implies, if any.
    AT_TURN = auto()  # The Seat whose turn it was.
    SKIP = auto()  # PBN's ^S.
    DEALER = auto()  # The Seat.
    BOARD = auto()  # Its number.
    EDITION = auto()  # Its year.
    OPEN = auto()
    CLOSE = auto()
    GAP = auto()  # A separator that could also stand for a missing call: a dash, comma, slash or bar.
    STOP = auto()  # Any other separator.
    UNFINISHED = auto()  # A closing "?", "…" or "+".
    ALERT = auto()  # Its label, by which a footnote may refer to it.
    MARK = auto()  # The label of a numbered footnote, beside its call.
    NUMBER = auto()  # The number that starts a line: that of an item in a list, or of a footnote.
    ASIDE = auto()  # The tokens of a footnote, or of a remark in brackets.
    NOTE = auto()  # A remark that is skipped. True if it is known to be harmless.
    FILLER = auto()
    UNKNOWN = auto()  # Advice on it, if the usual advice will not do.


CALL_KINDS = (Kind.CALL, Kind.ALL_PASS)
SEPARATORS = (Kind.GAP, Kind.STOP)
LEVELS = {
    word: level
    for level, word in enumerate(("one", "two", "three", "four", "five", "six", "seven", "eight", "nine"), 1)
}
ENGLISH_ONLY: dict[tuple[Kind, Any], str] = {
    (Kind.PASSES, 2): "pp, two passes",
    (Kind.PASSES, 3): "ppp, three passes",
    (Kind.PASSES, 4): "pppp, four passes",
    (Kind.OUT_OF_TURN, "bid"): "boot, boor, oboot",
    (Kind.OUT_OF_TURN, "pass"): "poot, opoot",
    (Kind.OUT_OF_TURN, "double"): "doot",
    (Kind.CHANGE, "unintended"): "meant, meant to bid, meant to, meant to be, intending, intending to bid, "
    "intended to bid, intended to, wanted, wanted to bid",
    (Kind.NOTE, None): "director called, director is called, director was called, td called, td is called, "
    "td was called",
}
