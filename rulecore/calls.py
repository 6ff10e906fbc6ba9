"""The thirty-eight calls, and the bids above seven that Law 38 deals with."""

from dataclasses import dataclass

SUITS = ("S", "H", "D", "C")
DENOMINATIONS = ("C", "D", "H", "S", "NT")
SYMBOLS = {"S": "♠", "H": "♥", "D": "♦", "C": "♣", "NT": "NT"}
SUIT_NAMES = {"S": "spades", "H": "hearts", "D": "diamonds", "C": "clubs"}


@dataclass(frozen=True, slots=True, eq=False)
class Call:
    """A call. Each exists once, in `CALLS`, so calls compare by identity."""

    code: str  # As records write it: "P", "X", "XX", "1C" to "9NT".
    word: str  # As the director says it: "pass", "double", "1♠".
    kind: str  # "pass", "bid", or "double", which takes in the redouble.
    rank: int = 0  # A bid's place among the bids, from 1; 0 for any other call.
    denomination: str = ""

    @property
    def above_seven(self) -> bool:
        return self.rank > len(BIDS)


PASS = Call("P", "pass", "pass")
DOUBLE = Call("X", "double", "double")
REDOUBLE = Call("XX", "redouble", "double")
_ALL_BIDS = tuple(
    Call(f"{level}{denomination}", f"{level}{SYMBOLS[denomination]}", "bid", 5 * (level - 1) + place, denomination)
    for level in range(1, 10)
    for place, denomination in enumerate(DENOMINATIONS, 1)
)
BIDS = _ALL_BIDS[:35]  # 1C to 7NT.
CALLS = {call.code: call for call in (PASS, DOUBLE, REDOUBLE, *_ALL_BIDS)}
