"""A place from which replays can go on, for a caller that rules on one growing auction again and again.

The ruling on a call looks no further than `HORIZON` calls ahead. So two records that begin alike leave the same table
until they come within that distance of where they differ.
"""

from __future__ import annotations

from collections import deque
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from contextvars import ContextVar
from operator import is_

from rulecore.engine.state import HORIZON, State
from rulecore.record import CardEntry, Entry
from rulecore.seats import Seat

_SEEN = HORIZON + 1  # A corrected slip takes the next call early, and so sees one further.
BEHIND = _SEEN + 3  # It keeps this many calls from the end, so that answers about the last three leave it valid.

_in_use: ContextVar[Checkpoint | None] = ContextVar("checkpoint", default=None)


class Checkpoint:
    def __init__(self) -> None:
        self._kept: tuple[Seat, Sequence[Entry], State] | None = None  # The dealer, the calls seen, and their table.

    @contextmanager
    def in_use(self) -> Iterator[None]:
        token = _in_use.set(self)
        try:
            yield
        finally:
            _in_use.reset(token)

    @staticmethod
    def serving(state: State, entries: Sequence[Entry]) -> Checkpoint | None:
        """The one in use, if this is a new table. A card can bear on calls at any distance, so it gets none."""
        checkpoint = _in_use.get()
        if checkpoint is None or len(entries) <= BEHIND or state.taken or state.queue or state.duties:
            return None
        return None if any(isinstance(entry, CardEntry) for entry in entries) else checkpoint

    def resume(self, state: State, entries: Sequence[Entry]) -> None:
        """Bring a new table as far as the checkpoint, if these calls begin with the very ones that it saw."""
        if self._kept is None:
            return
        dealer, seen, kept = self._kept
        alike = len(entries) >= len(seen) and all(map(is_, seen, entries))
        if alike and kept.edition is state.edition and dealer is state.turn:
            vars(state).update(vars(kept.copy()), queue=deque(entries[len(kept.taken) :]), assumed=state.assumed)

    def keep(self, state: State, dealer: Seat, entries: Sequence[Entry]) -> None:
        """Unless the calls that are waiting have been put in another order."""
        taken = len(state.taken)
        if len(state.queue) == len(entries) - taken and all(map(is_, state.queue, entries[taken:])):
            self._kept = dealer, entries[: taken + _SEEN], state.copy()
