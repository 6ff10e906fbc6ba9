"""A question, as it is shown to the director. What each answer leads to is worked out only when it is wanted."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import Any

from rulecore.calls import SUIT_TERMS
from rulecore.engine.state import Need
from rulecore.language import Message, all_of
from rulecore.record import SUIT_FACTS, Entry, Fact
from rulecore.selection.account import answer_leads_to
from rulecore.selection.asking import JUDGEMENTS, before_answering, compared, rivals, suggested_suits
from rulecore.selection.replay import Replay
from rulecore.statements import PassReopens, Said
from rulecore.terms import Topic
from rulecore.words import asking
from rulecore.words.card_questions import CARD_QUESTIONS, card_labels, card_question
from rulecore.words.full import Account, Sentence, Way, sentences


@dataclass(frozen=True, eq=False)
class Option:
    value: str | bool
    message: Message
    question: Question

    @property
    def label(self) -> str:
        return str(self.message)

    @cached_property
    def said(self) -> tuple[Said, ...]:
        """What this answer leads to, if the question is the one that is open."""
        question = self.question
        return answer_leads_to(question.replay, self.value) if question.open and not question.several else ()

    @property
    def sentences(self) -> tuple[Sentence, ...]:
        return Account(self.said).sentences

    @property
    def ways(self) -> tuple[Way, ...]:
        return Account(self.said).ways

    def to_dict(self) -> dict[str, Any]:
        return {"value": self.value, "label": self.label, **Account(self.said).to_dict()}


@dataclass(frozen=True, eq=False)
class Question:
    replay: Replay
    need: Need

    @property
    def fact(self) -> str:
        return self.need.fact

    @property
    def call(self) -> int:
        return self.need.entry.index

    @property
    def clause(self) -> str:
        return self.need.clause

    @property
    def answer(self) -> Fact | None:
        return self.need.entry.facts.get(self.fact)

    @property
    def optional(self) -> bool:
        return self.need.optional

    @property
    def open(self) -> bool:
        """Whether the ruling waits for this answer."""
        return self.need is self.replay.table.question

    @property
    def several(self) -> bool:
        """Whether the answer is a list of any number of the options."""
        return self.fact in SUIT_FACTS

    @property
    def suggested(self) -> tuple[str, ...]:
        return suggested_suits(self.replay.table, self.need)

    @property
    def compares(self) -> tuple[Entry, Entry] | None:
        """The withdrawn call and its replacement."""
        return compared(self.need) if self.fact == "comparable" else None

    @property
    def exact(self) -> bool:
        """Whether only a meaning that is the same or more precise will do."""
        return self.need.topic is Topic.AS_PRECISE

    @property
    def message(self) -> Message:
        if self._topic in CARD_QUESTIONS:
            return card_question(self.need)
        if self.need.asks_intent:
            return asking.INTENT.fill(**self._values)
        if self._topic is Topic.ARTIFICIAL and self.need.other:
            return asking.PASSED_PARTNERS_CALL.fill(**self._values)
        return asking.QUESTIONS[self._topic].fill(**self._values)

    @property
    def text(self) -> str:
        return str(self.message)

    @cached_property
    def options(self) -> tuple[Option, ...]:
        if self.several:
            return tuple(Option(suit, name, self) for suit, name in SUIT_TERMS.items())
        if self._topic in CARD_QUESTIONS:
            return tuple(Option(answer, label, self) for answer, label in card_labels(self.need).items())
        labels = asking.INTENT_LABELS if self.need.asks_intent else asking.LABELS.get(self._topic, asking.YES_OR_NO)
        answers = (answer for answer in labels if isinstance(answer, str | bool) and answer in self.need.answers)
        return tuple(Option(answer, labels[answer].fill(**self._values), self) for answer in answers)

    @property
    def sentences(self) -> tuple[Sentence, ...]:
        """What to say or bear in mind before it is answered. That takes in the danger of accepting by a pass."""
        accepting = (part for option in self.options if option.value == "accepted" for part in option.said)
        warnings = (part for part in accepting if isinstance(part, PassReopens))
        return sentences((*before_answering(self.replay.table, self.need), *warnings))

    @property
    def _topic(self) -> Topic:
        return JUDGEMENTS.get(self.need.topic, self.need.topic)

    @cached_property
    def _values(self) -> Mapping[str, object]:
        other, entry = compared(self.need)
        weighed = all_of(rivals(self.replay.table, other)) if self._topic is Topic.COMPARABLE else other.call
        seats = {"seat": entry.seat, "lho": entry.seat.lho, "other_seat": other.seat, "turn": self.need.turn}
        return {**seats, "call": entry.call, "other": weighed}

    def to_dict(self) -> dict[str, Any]:
        compares = self.compares
        return {
            "fact": self.fact,
            "call": self.call,
            "text": self.text,
            "clause": self.clause,
            "sentences": [sentence.to_dict() for sentence in self.sentences],
            "options": [option.to_dict() for option in self.options],
            "several": self.several,
            "suggested": list(self.suggested),
            "answer": list(self.answer) if isinstance(self.answer, tuple) else self.answer,
            "optional": self.optional,
            "compares": compares
            and {"withdrawn": compares[0].call.code, "replacement": compares[1].call.code, "exact": self.exact},
        }
