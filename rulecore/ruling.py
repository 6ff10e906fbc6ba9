"""The ruling on a record: its facts, and the words for them."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

from rulecore.auction import result
from rulecore.engine import Table, load_edition
from rulecore.engine.edition import Edition
from rulecore.engine.state import Need
from rulecore.engine.unsettled import POINTS
from rulecore.errors import EditionError, quoted
from rulecore.record import Record
from rulecore.seats import Seat
from rulecore.words.account import account
from rulecore.words.events import tell
from rulecore.words.outlook import outlook
from rulecore.words.phrases import Sentence, Way, account_dict
from rulecore.words.questions import Option, Question, pose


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
            (lead.seat, lead.forbid, lead.require) for lead in table.leads if lead.forbid or lead.require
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
                {"id": key, **vars(POINTS[key]), "clause": clause} for key, clause in table.unsettled.items()
            ],
            "referred_to": table.referred_to,
            "stopped": table.stopped,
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
        options = tuple(self._explained(need, option) for option in question.options)
        accepting = (sentence for option in options if option.value == "accepted" for sentence in option.sentences)
        warnings = (sentence for sentence in accepting if sentence.kind == "warning")
        say = (replace(warning, text=f"{need.entry.seat.lho.word}, take care. {warning.text}") for warning in warnings)
        return replace(question, options=options, sentences=(*question.sentences, *say))

    def _explained(self, need: Need, option: Option) -> Option:
        """An option with what it leads to, found by ruling on the calls so far as if it had been chosen."""
        index = need.entry.index
        reached, following = max(index, self.table.reached), self.table.following
        already_called = need.fact == "response" and following is not None and following.seat is need.turn
        entries = list(self.record.entries[: reached + 1 + already_called])
        entries[index] = replace(entries[index], facts={**entries[index].facts, need.fact: option.value})
        table = Table(self.table.edition, self.record.dealer).replay(entries)
        sentences = tuple(sentence for sentence in account(table, since=reached) if sentence not in self.sentences)
        if table.question:
            sentences += (
                Sentence(f"Next question: {pose(table, table.question).text}", table.question.clause, "turn"),
            )
        return replace(option, sentences=sentences, ways=outlook(table))
