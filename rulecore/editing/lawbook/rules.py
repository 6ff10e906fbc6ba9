"""What reading a law comes to: rulings, each with all the conditions that are in force for it."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import takewhile

from rulecore.editing.lawbook.limits import Cases, Limit, Stage, meeting
from rulecore.editing.lawbook.provisions import Quote
from rulecore.editing.wording.claims import Claim


@dataclass(frozen=True, eq=False)
class Rule:
    number: str
    source: str  # The whole sentence.
    words: str
    claims: Sequence[Claim]
    limits: tuple[Limit, ...]
    everywhere: Cases
    doubts: tuple[str, ...] = ()  # Words of its own that were not read.
    opens: bool = False  # It states a condition of its own.
    prevails: bool = False  # It is an exception to the rules before it, and to what they refer to.
    is_label: bool = False  # It is a heading, or leads in. It rules nothing, but might limit what follows.

    @cached_property
    def cases(self) -> Cases:
        return meeting(self.limits, self.everywhere)

    @cached_property
    def stage(self) -> Stage:
        return max((limit.stage for limit in self.limits), default=Stage.OFFENCE)

    @cached_property
    def unread(self) -> tuple[Quote, ...]:
        """What keeps it from being relied on."""
        every = (*(words for limit in self.limits for words in limit.unread), *self.doubts)
        return tuple(Quote(self.number, words, self.source, self.stage) for words in every)

    @property
    def unsure(self) -> bool:
        """Whether it may reach fewer situations than it seems to."""
        return any(limit.unread for limit in self.limits)

    @property
    def floats(self) -> bool:
        """Whether it leaves unsaid after which offences it holds."""
        before = takewhile(lambda limit: limit.stage is not Stage.REPLACEMENT, self.limits)
        return not any(limit.about & {"turn", "rho", "after_bid", "call", "response"} for limit in before)

    def is_about(self, fact: str) -> bool:
        return any(fact in limit.about for limit in self.limits)

    def doubted(self) -> Rule:
        return replace(self, doubts=(self.source,), is_label=False)
