"""A record with the table that it leaves, and the tables that each answer to its question would leave."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cached_property

from rulecore.engine import Table
from rulecore.record import SUIT_FACTS, Fact, Record
from rulecore.terms import Topic


@dataclass(frozen=True)
class Replay:
    record: Record
    table: Table

    @cached_property
    def _outcomes(self) -> dict[Fact, Replay]:
        return {}

    def outcome(self, answer: Fact) -> Replay:
        """Rule on the calls so far as if this answer had been given."""
        if answer not in self._outcomes:
            self._outcomes[answer] = self._replay(answer)
        return self._outcomes[answer]

    def _replay(self, answer: Fact) -> Replay:
        table, need = self.table, self.table.question
        assert need, "Only a question has outcomes."
        assert need.fact not in SUIT_FACTS, "A list of suits has too many."
        following = table.following if need.fact == "response" else None
        last = following if following and following.seat is need.turn else table.taken[table.reached]
        calls = self.record.entries[: max(need.entry.index, last.index) + 1]
        record = replace(self.record, entries=calls).with_fact(need.entry.index, need.fact, answer)
        # LHO is only now choosing, so a replacement that is on the table already came before the ruling.
        replaced = last is following and need.topic is Topic.INSUFFICIENT
        if replaced and "before_ruling" not in last.facts:
            record = record.with_fact(last.index, "before_ruling", True)
        return Replay(record, Table(table.edition, record.dealer).replay(record.entries, unruled=replaced))
