"""One difference as it is shown: its auction, and the two rulings lined up sentence by sentence."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from difflib import SequenceMatcher
from typing import Any

from rulecore.diagram import rows
from rulecore.editing.diff.differences import Difference
from rulecore.engine.edition import Branch
from rulecore.engine.vocabulary import EFFECTS
from rulecore.reading import write
from rulecore.statements import Condition, Statement
from rulecore.words import Sentence, Way


@dataclass(frozen=True)
class Line:
    """Two lines are the same if they state the same, under the same conditions."""

    under: tuple[Condition, ...]
    statement: Statement | Condition
    words: Sentence | Way = field(compare=False)

    def to_dict(self) -> dict[str, Any]:
        if isinstance(self.words, Way):
            return {"text": f"{self.words.when}:", "depth": len(self.under), "kind": "when"}
        return {"text": self.words.text, "depth": len(self.under), "kind": self.words.kind.value}


def case(difference: Difference) -> dict[str, Any]:
    record = difference.before.record
    before, after = (list(_lines(each.sentences, each.ways)) for each in (difference.before, difference.after))
    return {
        "auction": write({"dealer": record.dealer.value, "calls": [entry.to_dict() for entry in record.entries]}),
        "dealer": record.dealer.value,
        "diagram": rows(difference.after.calls()),
        "before": _side(difference.old, difference.effects),
        "after": _side(difference.new, difference.effects),
        "rows": [
            {
                "same": step == "equal",
                "before": [line.to_dict() for line in before[start:end]],
                "after": [line.to_dict() for line in after[new_start:new_end]],
            }
            for step, start, end, new_start, new_end in SequenceMatcher(None, before, after).get_opcodes()
        ],
    }


def _side(branch: Branch, effects: Iterable[str]) -> dict[str, Any]:
    labels = [EFFECTS[name][branch.effects[name]] for name in effects if name in branch.effects]
    return {"clause": branch.number, "effects": labels}


def _lines(sentences: Iterable[Sentence], ways: Iterable[Way], under: tuple[Condition, ...] = ()) -> Iterator[Line]:
    yield from (Line(under, sentence.statement, sentence) for sentence in sentences)
    for way in ways:
        yield Line(under, way.branch.condition, way)
        yield from _lines(way.sentences, way.ways, (*under, way.branch.condition))
