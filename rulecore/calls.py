"""The thirty-eight calls, and the bids above seven that Law 38 deals with."""

from dataclasses import dataclass

from rulecore.language import Message, in_context

SUITS = ("S", "H", "D", "C")
DENOMINATIONS = ("C", "D", "H", "S", "NT")
SYMBOLS = {"S": "♠", "H": "♥", "D": "♦", "C": "♣", "NT": "NT"}
SUIT_NAMES = {"S": "spades", "H": "hearts", "D": "diamonds", "C": "clubs"}
SUIT_TERMS = {
    "S": in_context("suit", "spades | one=a spade"),
    "H": in_context("suit", "hearts | one=a heart"),
    "D": in_context("suit", "diamonds | one=a diamond"),
    "C": in_context("suit", "clubs | one=a club"),
}
NO_TRUMP = in_context("denomination", "NT")


@dataclass(frozen=True, slots=True, eq=False)
class Call:
    """A call. Each exists once, in `CALLS`, so calls compare by identity."""

    code: str  # As records write it: "P", "X", "XX", "1C" to "9NT".
    word: str  # For the tools that stay in English: "pass", "double", "1♠".
    kind: str  # "pass", "bid", or "double", which takes in the redouble.
    rank: int = 0  # A bid's place among the bids, from 1; 0 for any other call.
    denomination: str = ""

    @property
    def above_seven(self) -> bool:
        return self.rank > len(BIDS)

    @property
    def term(self) -> Message:
        """The name in the catalogue."""
        if not self.denomination:
            return _TERMS[self.word]
        denomination = NO_TRUMP if self.denomination == "NT" else SYMBOLS[self.denomination]
        # Translators: a bid such as 1♠. Give it the same forms as "pass", with a noun if your language needs one.
        return in_context("call", "{level}{denomination}", level=self.code[0], denomination=denomination)


_TERMS = {
    "pass": in_context("call", "pass | the=the pass"),
    "card": in_context("call", "card | the=the card"),
    "bid": in_context("call", "bid | the=the bid"),
    "double": in_context("call", "double | the=the double"),
    "redouble": in_context("call", "redouble | the=the redouble"),
}

PASS = Call("P", "pass", "pass")
DOUBLE = Call("X", "double", "double")
REDOUBLE = Call("XX", "redouble", "double")
A_BID = Call("", "bid", "bid")  # Stands in a sentence for a bid that is not named. No record holds it.
A_CARD = Call("", "card", "card")  # Stands in the place of a call, where an entry is a card.
_ALL_BIDS = tuple(
    Call(f"{level}{denomination}", f"{level}{SYMBOLS[denomination]}", "bid", 5 * (level - 1) + place, denomination)
    for level in range(1, 10)
    for place, denomination in enumerate(DENOMINATIONS, 1)
)
BIDS = _ALL_BIDS[:35]  # 1C to 7NT.
CALLS = {call.code: call for call in (PASS, DOUBLE, REDOUBLE, *_ALL_BIDS)}
