"""What a screen of the quick ruling holds, before it is worded or drawn."""

from collections.abc import Sequence
from dataclasses import dataclass

from rulecore.language import Message
from rulecore.seats import Seat
from rulecore.words import Checklist
from site_assets.quick.steps import FullRuling, Step

COMPASS = (Seat.NORTH, Seat.WEST, Seat.EAST, Seat.SOUTH)  # As they are read across a diagram.


@dataclass(frozen=True)
class Link:
    label: object  # Anything that can fill a placeholder.
    target: str  # From the site's root.
    small: Sequence[object] = ()


@dataclass(frozen=True)
class Screen:
    """Its parts are in the order in which they are drawn."""

    address: str
    back: str  # Where Back leads without a script: a screen that every way here has passed through.
    title: object
    given: Sequence[object] = ()  # The facts so far.
    checks: Sequence[Link] = ()
    step: Step | None = None
    prompt: Message | None = None
    answers: Sequence[Link] = ()
    layout: str = ""  # Of the answers: "big", "compass", "list", or two to a row.
    notes: Sequence[Message] = ()
    caveat: Link | None = None
    full: FullRuling | None = None
    checklists: Sequence[Checklist] = ()
    more: Sequence[Link] = ()
