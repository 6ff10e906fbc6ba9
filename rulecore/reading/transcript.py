"""What a text says, before the calls without a seat have been given one."""

from dataclasses import dataclass, field

from rulecore.calls import Call
from rulecore.reading.tokens import Token
from rulecore.record import Fact
from rulecore.seats import Seat


@dataclass(slots=True)
class TypedCall:
    token: Token
    call: Call | None  # None is "all pass".
    seat: Seat | None = None
    skipped: int = 0  # The players passed over, by PBN's ^S.
    changes: bool = False  # It is said to come from the player who made the call before it.
    insufficient: Token | None = None  # The words that say so.
    out_of_turn: Token | None = None  # The same.
    answered_by: Token | None = None  # The seat said to have accepted or refused it.
    facts: dict[str, Fact] = field(default_factory=dict)
    words: dict[str, str] = field(default_factory=dict)  # How each fact was typed.
    apart: set[str] = field(default_factory=set)  # The facts that stood by themselves, some way after it.


@dataclass(slots=True)
class Transcript:
    chosen_dealer: Seat | None = None
    calls: list[TypedCall] = field(default_factory=list)
    dealers: list[Token] = field(default_factory=list)  # Each dealer or board number named.
    edition: str | None = None
    in_columns: bool = False
    clockwise: bool = False  # In PBN and LIN the next call is always the next seat's, whatever the law says.
    assumptions: list[str] = field(default_factory=list)
    skipped: list[str] = field(default_factory=list)
    doubts: list[str] = field(default_factory=list)
    dealer_in_doubt: bool = False
