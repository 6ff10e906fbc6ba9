"""A clause as it was read: which of its conditions frame it all, and which belong to one sentence."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

from rulecore.editing.wording.cases import Case
from rulecore.editing.wording.conditions import Condition
from rulecore.editing.wording.numbers import lineage
from rulecore.editing.wording.outline import Passage
from rulecore.editing.wording.sentences import Sentence, read


@dataclass(frozen=True, eq=False)
class Reading:
    passage: Passage

    @property
    def number(self) -> str:
        return self.passage.number

    @property
    def words(self) -> str:
        return self.passage.words

    @cached_property
    def sentences(self) -> tuple[Sentence, ...]:
        law = lineage(self.number)[0]
        heading, body = (words.replace("*", "") for words in (self.passage.heading, self.passage.body))
        return (*read(heading, law, heading=True), *read(body, law))

    @property
    def understood(self) -> bool:
        """Whether every word was read, leaving aside the heading."""
        return not any(sentence.unread for sentence in self.sentences if not sentence.heading)

    @cached_property
    def _first(self) -> Sentence | None:
        return next((each for each in self.sentences if not each.heading and (each.conditions or each.unread)), None)

    def frames(self, sentence: Sentence) -> bool:
        """Whether a sentence's conditions are those of the whole clause, and of its subclauses."""
        return sentence.heading or sentence is self._first or not sentence.statements or sentence.text.endswith(":")

    @cached_property
    def frame(self) -> list[Condition]:
        framing = (each for each in self.sentences if self.frames(each) and not each.unread)
        return [condition for sentence in framing for condition in sentence.conditions]

    def admits(self, case: Case) -> bool:
        """Whether a case meets the conditions with which the clause opens."""
        opening = next((each for each in self.sentences if each.conditions and not each.unread), None)
        return opening is None or all(condition.fits(case) for condition in opening.conditions)

    def narrowing(self, sentence: Sentence) -> list[Condition]:
        """The further conditions on a sentence: its own, or else those of the last sentence that had any."""
        latest: list[Condition] = []
        for each in self.sentences:
            if each.conditions or each.unread:
                latest = [] if self.frames(each) or each.unread else each.conditions
            if each is sentence:
                break
        return latest

    def nearest(self, number: str, readings: list[Reading]) -> Reading | None:
        """The last reading with a number, up to this one: a text may hold the same law twice."""
        return next((each for each in readings[readings.index(self) :: -1] if each.number == number), None)
