"""A record with the table that it leaves, and the tables that each answer to its question would leave."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cached_property

from rulecore.engine import Table, replayed
from rulecore.engine.score import Ground, grounds
from rulecore.record import SUIT_FACTS, CardEntry, Fact, Record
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

    @cached_property
    def grounds(self) -> list[Ground]:
        """The grounds for adjusting the score, without any that an answer to the question would remove."""
        return [ground for ground in grounds(self.table) if self._keeps(ground)]

    def _keeps(self, ground: Ground) -> bool:
        """Whether it is still there after every answer about the call that is in question."""
        need = self.table.question
        if need is None or need.fact in SUIT_FACTS:
            return True
        for outcome in map(self.outcome, need.answers):
            then = outcome.table.question
            if then and then.entry.index == need.entry.index and then.fact != need.fact:
                kept = outcome._keeps(ground)
            else:
                kept = any((each.clause, each.seat) == (ground.clause, ground.seat) for each in grounds(outcome.table))
            if not kept:
                return False
        return True

    def _replay(self, answer: Fact) -> Replay:
        table, need = self.table, self.table.question
        assert need, "Only a question has outcomes."
        assert need.fact not in SUIT_FACTS, "A list of suits has too many."
        following = table.following if need.fact == "response" else None
        last = following if following and following.seat is need.turn else table.taken[table.reached]
        # LHO is only now choosing, so a replacement that is on the table already came before the ruling.
        replaced = last is following and need.topic is Topic.INSUFFICIENT
        entries, end = self.record.entries, max(need.entry.index, last.index) + 1
        while not replaced and end < len(entries) and isinstance(entries[end], CardEntry):
            end += 1  # A card that has been faced since is there whatever the answer.
        record = replace(self.record, entries=entries[:end]).with_fact(need.entry.index, need.fact, answer)
        if replaced and "before_ruling" not in last.facts:
            record = record.with_fact(last.index, "before_ruling", True)
        return Replay(record, replayed(table.edition, record.dealer, record.entries, unruled=replaced))
