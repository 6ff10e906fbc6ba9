"""Parts of a ruling, as the page draws them."""

from rulecore.language import ENGLISH, speaking
from rulecore.ruling import Ruling
from rulecore.words import Line, Question, lay_out
from site_assets.checker.steps import Data

# The script ends with these questions. Of any other, it says only that the director wants a word.
_ASKED_ALOUD = ("response", "choice", "lho_withdraws", "before_ruling", "specified")


def lines(said: tuple[Line, ...]) -> list[Data]:
    return [{"parts": line.parts, "kind": line.kind, "language": line.language.code} for line in said]


def script_in_english(ruling: Ruling) -> list[Data] | None:
    """None if the script is in English already."""
    if all(line.language is ENGLISH for line in ruling.script):
        return None
    with speaking(ENGLISH):
        return lines(lay_out(ruling.spoken))


def posed(question: Question, open_now: bool = False) -> Data:
    """A question as `to_dict` gives it, but without what each answer leads to, which is slow to word."""
    compares, need, answer = question.compares, question.need, question.answer
    options = [
        {"value": option.value, "label": option.label, "rare": option.value == "own-turn" and not need.asks_intent}
        for option in question.options
    ]
    return {
        "fact": question.fact,
        "call": question.call,
        "text": question.text,
        "aloud": question.fact in _ASKED_ALOUD,
        "over": question.replay.table.over,
        "clause": question.clause,
        "options": options,
        "several": question.several,
        "suggested": list(question.suggested),
        "answer": list(answer) if isinstance(answer, tuple) else answer,
        "optional": question.optional and not open_now,
        "compares": compares
        and {"withdrawn": compares[0].call.code, "replacement": compares[1].call.code, "exact": question.exact},
    }
