"""The ruling on a record: its facts, and the words for them."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

from rulecore.auction import result
from rulecore.engine import load_edition, replayed
from rulecore.engine.edition import Edition
from rulecore.engine.unsettled import POINTS
from rulecore.errors import EditionError, quoted
from rulecore.language import Language, active, load_language, speaking
from rulecore.record import CardEntry, Record
from rulecore.seats import Seat
from rulecore.selection import cards
from rulecore.selection.account import account
from rulecore.selection.notes import notes
from rulecore.selection.outlook import outlook
from rulecore.selection.position import ruled
from rulecore.selection.replay import Replay
from rulecore.selection.script import script
from rulecore.statements import Said, Statement
from rulecore.words import Account, Checklist, Line, Question, Sentence, Way, checklists, lay_out, lay_out_notes


def rule(record: Mapping[str, Any], edition: str | Edition | None = None, language: str = "en") -> Ruling:
    """Rule on what happened at the table, under the record's edition unless another is given."""
    parsed = Record.parse(record)
    if edition is None or isinstance(edition, str):
        edition = load_edition(parsed.edition if edition is None else edition)
    elif not isinstance(edition, Edition):
        raise EditionError(f'The edition must be a name such as "2017", not {quoted(edition)}.')
    with speaking(load_language(language)):
        return Ruling.on(parsed, edition)


@dataclass(frozen=True)
class Ruling(Replay):
    """Only `to_dict` is public. Statements and words are made when first wanted, so that facts alone come cheaply."""

    language: Language = field(default_factory=active)

    @staticmethod
    def on(record: Record, edition: Edition | None = None) -> Ruling:
        """The ruling on a record that has been checked already, in the active language."""
        return Ruling(record, replayed(edition or load_edition(record.edition), record.dealer, record.entries))

    def to_dict(self) -> dict[str, Any]:
        """The whole ruling, as JSON data."""
        edition = self.table.edition
        with speaking(self.language):
            return {
                "edition": edition.name,
                "superseded_by": edition.superseded_by,
                **self.facts(),
                "question": self.question and self.question.to_dict(),
                "script": [line.text for line in self.script],
                "notes": [line.text for line in self.notes],
                **Account(self.in_full).to_dict(),
                "history": [sentence.to_dict() for sentence in self.history],
                "answers": [question.to_dict() for question in self.answers],
                "calls": self.calls(),
                "called_back": [checklist.to_dict() for checklist in self.called_back],
            }

    def facts(self) -> dict[str, Any]:
        """The part of `to_dict` that has no sentences. Its question has only `fact` and `call`."""
        table = self.table
        contract, declarer = result(table.standing)[0] if table.over else None, table.declarer
        informed = {seat for offence in table.unauthorized() for seat in offence.informed} | table.informed_by_cards()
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
            "penalty_cards": [
                {"seat": each.seat.value, "card": each.card.code, "kind": each.kind.value}
                for each in (table.play.penalty_cards if table.play else ())
            ],
            "adjust_under": list(dict.fromkeys(ground.clause for ground in self.grounds)),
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
        for entry in table.in_order(self.record.entries):
            index = entry.index
            if isinstance(entry, CardEntry):
                calls.append({"index": index, "seat": entry.seat.value, "call": None, **entry.faced(), "fate": "card"})
                continue
            if made := implied.get(index):
                calls.append({"index": None, "seat": made.seat.value, "call": made.call.code, "fate": "stands"})
            fate = "stands" if index in standing else "cancelled" if index in table.cancelled else "undecided"
            calls.append({"index": index, "seat": entry.seat.value, "call": entry.call.code, "fate": fate})
        return calls

    # Statements: what everything selects from, and compares.

    @cached_property
    def spoken(self) -> tuple[Said, ...]:
        """What the table hears."""
        return script(self)

    @cached_property
    def noted(self) -> tuple[Statement, ...]:
        """What only the director needs."""
        return notes(self)

    @cached_property
    def in_full(self) -> tuple[Said, ...]:
        """The full ruling, and then the ways on."""
        return (*account(self.table), *outlook(self.table))

    # The same, in words.

    @cached_property
    def script(self) -> tuple[Line, ...]:
        with speaking(self.language):
            return lay_out(self.spoken)

    @cached_property
    def notes(self) -> tuple[Line, ...]:
        with speaking(self.language):
            return lay_out_notes(self.noted)

    @property
    def sentences(self) -> tuple[Sentence, ...]:
        return Account(self.in_full).sentences

    @property
    def ways(self) -> tuple[Way, ...]:
        return Account(self.in_full).ways

    @property
    def history(self) -> tuple[Sentence, ...]:
        return tuple(map(Sentence, (*map(ruled, self.table.events), *map(cards.ruled, self.table.card_events))))

    @property
    def called_back(self) -> tuple[Checklist, ...]:
        """What to go through if the score is questioned after the play."""
        return checklists(self)

    @cached_property
    def question(self) -> Question | None:
        need = self.table.question
        return Question(self, need) if need else None

    @cached_property
    def answers(self) -> tuple[Question, ...]:
        """The facts that were used, and the optional ones that would matter."""
        return tuple(Question(self, need) for need in self.table.needs.values())
