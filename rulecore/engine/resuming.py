"""Replaying a long auction from near its end.

A tap has the same auction ruled several times, with only its last calls or their facts changed. The ruling on a call
looks at no more than `HORIZON` later ones, so the table as it stood well before the end serves for all of them.
"""

from collections.abc import Sequence
from dataclasses import dataclass

from rulecore.engine.edition import Edition
from rulecore.engine.state import HORIZON
from rulecore.engine.table import Table
from rulecore.record import CardEntry, Entry
from rulecore.seats import Seat

_LONG = 24  # A shorter auction is replayed from its start about as quickly.
_MAY_CHANGE = 4  # So many entries at the end can differ without spoiling the table that is kept.


@dataclass(frozen=True)
class _Kept:
    dealer: Seat
    seen: Sequence[Entry]  # The entries that it has ruled on, or may have looked ahead to.
    table: Table


_latest: list[_Kept] = []


def replayed(edition: Edition, dealer: Seat, entries: Sequence[Entry], unruled: int = 0) -> Table:
    """Just what `Table.replay` gives for all of these entries."""
    table = part_way(edition, dealer, entries)
    return table.replay(entries[table.reached + 1 :], unruled)


def part_way(edition: Edition, dealer: Seat, entries: Sequence[Entry]) -> Table:
    """A table that has ruled on the first of these entries, perhaps on none, and has yet to be given the rest."""
    if len(entries) < _LONG or any(isinstance(entry, CardEntry) for entry in entries):  # Cards are seen from further.
        return Table(edition, dealer)
    start = Table(edition, dealer)
    for kept in _latest:
        if kept.table.edition is edition and kept.dealer is dealer and kept.seen == entries[: len(kept.seen)]:
            start = kept.table
    settled = entries[: len(entries) - _MAY_CHANGE]
    if start.reached + 1 + HORIZON < len(settled):
        further = start.copy()
        if further.rule_ahead_of(settled):
            start = further
            _latest[:] = [_Kept(dealer, settled, further)]
    return start.copy()
