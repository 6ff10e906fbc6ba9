"""The ruling on a record: its facts, and the words for them."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

from rulecore.auction import result
from rulecore.engine import Table, load_edition
from rulecore.engine.edition import Edition
from rulecore.engine.unsettled import POINTS
from rulecore.errors import EditionError, quoted
from rulecore.record import Fact, Record
from rulecore.seats import Seat
from rulecore.words.account import account
from rulecore.words.events import tell
from rulecore.words.outlook import outlook
from rulecore.words.phrases import Sentence, Way, account_dict
from rulecore.words.questions import Option, Question, pose
from rulecore.words.script import Line, script


def rule(record: Mapping[str, Any], edition: str | Edition | None = None) -> Ruling:
    """Rule on what happened at the table, under the record's edition unless another is given."""
    parsed = Record.parse(record)
    if edition is None or isinstance(edition, str):
        edition = load_edition(parsed.edition if edition is None else edition)
    elif not isinstance(edition, Edition):
        raise EditionError(f'The edition must be a name such as "2017", not {quoted(edition)}.')
    return Ruling(parsed, Table(edition, parsed.dealer).replay(parsed.entries))


@dataclass(frozen=True)
class Ruling:
    """Only `to_dict` is public. The words are made when first wanted, so that facts alone come cheaply."""

    record: Record
    table: Table

    def to_dict(self) -> dict[str, Any]:
        """The whole ruling, as JSON data."""
        edition = self.table.edition
        return {
            "edition": edition.name,
            "superseded_by": edition.superseded_by,
            **self.facts(),
            "question": self.question and self.question.to_dict(),
            "script": [line.text for line in self.script],
            **account_dict(self.sentences, self.ways),
            "history": [tell(event).to_dict() for event in self.table.events],
            "answers": [question.to_dict() for question in self.answers],
            "calls": self.calls(),
        }

    def facts(self) -> dict[str, Any]:
        """The part of `to_dict` that has no sentences. Its question has only `fact` and `call`."""
        table = self.table
        contract, declarer = result(table.standing) if table.over else (None, None)
        informed = {seat for offence in table.unauthorized() for seat in offence.informed}
        leads = dict.fromkeys(
            (each.seat, each.forbid, each.require) for each in table.leads if each.forbid or each.require
        )
        return {
            "question": table.question and {"fact": table.question.fact, "call": table.question.entry.index},
            "turn": None if table.over else table.turn.value,
            "auction": [[made.seat.value, made.call.code] for made in table.standing],
            "laws": list(table.laws),
            "duties": [
                {"seat": duty.seat.value, "must": duty.must} | ({"call": duty.call.code} if duty.call else {})
                for duty in filter(None, map(table.duty, Seat))
            ],
            "unauthorized_for": [seat.value for seat in Seat if seat in informed],
            "contract": contract,
            "declarer": declarer and declarer.value,
            "leads": [
                {"seat": seat.value, "forbid": list(forbid), "require": list(require)}
                for seat, forbid, require in leads
            ],
            "unsettled": [
                {"id": key, **POINTS[key].to_dict(), "clause": clause} for key, clause in table.unsettled.items()
            ],
            "referred_to": None,
            "stopped": False,
        }

    def calls(self) -> list[dict[str, Any]]:
        """Every call in order, with its fate. A skipped enforced pass is among them, with no index."""
        table = self.table
        standing = {made.index for made in table.standing if not made.implied}
        calls: list[dict[str, Any]] = []
        implied = {made.index: made for made in table.standing if made.implied}
        for entry in self.record.entries:
            index = entry.index
            if made := implied.get(index):
                calls.append({"index": None, "seat": made.seat.value, "call": made.call.code, "fate": "stands"})
            fate = "stands" if index in standing else "cancelled" if index in table.cancelled else "undecided"
            calls.append({"index": index, "seat": entry.seat.value, "call": entry.call.code, "fate": fate})
        return calls

    @cached_property
    def script(self) -> tuple[Line, ...]:
        return script(self.table, self.question, self._outcomes)

    @cached_property
    def sentences(self) -> tuple[Sentence, ...]:
        return account(self.table)

    @cached_property
    def ways(self) -> tuple[Way, ...]:
        return outlook(self.table)

    @cached_property
    def answers(self) -> tuple[Question, ...]:
        """The facts that were used, and the optional ones that would matter."""
        return tuple(pose(self.table, need) for need in self.table.needs.values())

    @cached_property
    def question(self) -> Question | None:
        need = self.table.question
        if need is None:
            return None
        question = pose(self.table, need)
        if question.several:
            return question
        options = tuple(self._explained(option) for option in question.options)
        accepting = (sentence for option in options if option.value == "accepted" for sentence in option.sentences)
        warnings = (sentence for sentence in accepting if sentence.kind == "warning")
        say = (replace(warning, text=f"{need.entry.seat.lho.word}, take care. {warning.text}") for warning in warnings)
        return replace(question, options=options, sentences=(*question.sentences, *say))

    @cached_property
    def _outcomes(self) -> dict[Fact, Table]:
        """The table that each answer would leave, found by ruling on the calls so far as if it had been given."""
        need, following = self.table.question, self.table.following
        if need is None or (question := pose(self.table, need)).several:
            return {}
        index = need.entry.index
        outcomes: dict[Fact, Table] = {}
        next_seat = following.seat if following and need.fact == "response" else None
        premature = next_seat is need.entry.seat and need.topic == "insufficient"
        entries = list(self.record.entries[: max(index, self.table.reached) + 1 + (next_seat is need.turn)])
        for option in question.options:
            entries[index] = entries[index].with_fact(need.fact, option.value)
            outcomes[option.value] = Table(self.table.edition, self.record.dealer).replay(entries, unruled=premature)
        return outcomes

    def _explained(self, option: Option) -> Option:
        table = self._outcomes[option.value]
        since = max(self.table.reached, self.table.question.entry.index if self.table.question else 0)
        sentences = tuple(sentence for sentence in account(table, since) if sentence not in self.sentences)
        if table.question:
            sentences += (
                Sentence(f"Next question: {pose(table, table.question).text}", table.question.clause, "turn"),
            )
        return replace(option, sentences=sentences, ways=outlook(table))
