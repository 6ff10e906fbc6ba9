"""Replaying a long auction from near its end.

A tap has the same auction ruled several times, with only its last calls or their facts changed. The ruling on a call
looks at no more than `HORIZON` later ones, so the table as it stood well before the end serves for all of them.
And the table after an answer has mostly been worked out already, to tell the players where that answer would lead.
"""

from collections import deque
from collections.abc import Sequence
from dataclasses import dataclass

from rulecore.engine.edition import Edition
from rulecore.engine.state import HORIZON
from rulecore.engine.table import Table
from rulecore.record import CardEntry, Entry
from rulecore.seats import Seat

_LONG = 16  # A shorter auction is replayed from its start about as quickly.
_MAY_CHANGE = 2  # So many entries at the end can differ without spoiling the latest table that is kept.
_MOST_KEPT = 12


@dataclass(frozen=True)
class _Kept:
    dealer: Seat
    seen: Sequence[Entry]  # The entries that it has ruled on, or may have looked ahead to.
    table: Table

    def serves(self, edition: Edition, dealer: Seat, entries: Sequence[Entry]) -> bool:
        return self.table.edition is edition and self.dealer is dealer and self.seen == entries


# Newest first. A table that is kept here is never changed: callers get copies.
_unfinished: deque[_Kept] = deque(maxlen=_MOST_KEPT)
_finished: deque[_Kept] = deque(maxlen=_MOST_KEPT)


def replayed(edition: Edition, dealer: Seat, entries: Sequence[Entry], unruled: int = 0) -> Table:
    """Just what `Table.replay` gives for all of these entries."""
    worth_keeping = not unruled and _can_resume(entries)
    for kept in tuple(_finished) if worth_keeping else ():
        if len(kept.seen) == len(entries) and kept.serves(edition, dealer, entries):
            return kept.table.copy()
    table = part_way(edition, dealer, entries)
    table.replay(entries[table.reached + 1 :], unruled)
    if worth_keeping and not table.play:  # Copies would share that.
        _finished.appendleft(_Kept(dealer, entries[:], table.copy()))
    return table


def part_way(edition: Edition, dealer: Seat, entries: Sequence[Entry]) -> Table:
    """A table that has ruled on the first of these entries, perhaps on none, and has yet to be given the rest."""
    if not _can_resume(entries):
        return Table(edition, dealer)
    fitting = (kept.table for kept in tuple(_unfinished) if kept.serves(edition, dealer, entries[: len(kept.seen)]))
    start = next(fitting, None) or Table(edition, dealer)
    settled = entries[: len(entries) - _MAY_CHANGE]
    if start.reached + 1 + HORIZON < len(settled):
        further = start.copy()
        if further.rule_ahead_of(settled):
            start = further
            _unfinished.appendleft(_Kept(dealer, settled, further))
    return start.copy()


def _can_resume(entries: Sequence[Entry]) -> bool:
    """Cards are seen from further than `HORIZON`."""
    return len(entries) >= _LONG and CardEntry not in map(type, entries)
