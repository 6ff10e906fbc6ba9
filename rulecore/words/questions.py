"""How each missing fact is asked for."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

from rulecore.calls import SUIT_NAMES, SUITS
from rulecore.engine.state import Need, State
from rulecore.record import SUIT_FACTS, Entry, Fact
from rulecore.words.phrases import Sentence, Way, account_dict, listed, the, whose

# For each topic: the question, a hint, and the labels for yes and no. {other} is the call that it is weighed against.
_JUDGEMENTS: dict[str, tuple[str, ...]] = {
    "artificial": (
        "Was {call} artificial{or_passed}?",
        "An ordinary pass is not artificial. A pass is artificial if by agreement it promises strength, "
        "or shows or denies values outside the last suit named.",
        *("Yes", "No, an ordinary pass"),
    ),
    "over_artificial": ("Was {other}, which {seat} passed, artificial?", ""),
    "unintended": (
        "Was {other} a slip of the hand or tongue?",
        *("{rule}.", "Yes, it was never intended", "No, it was intended"),
    ),
    "misinformed": (
        "Is {seat} changing a call because an opponent's explanation or alert was wrong or late?",
        "It is enough that the misinformation could well have swayed the first call.",
    ),
    "lho_withdraws": (
        "Does {other_seat} take back {the_other}?",
        "{other_seat}, you may take back your {other_call} and call again.",
        *("{other_seat} takes it back", "{other_seat} keeps it"),
    ),
    "before_ruling": ("Did {call} come before the ruling on {other}?", "", "Before the ruling", "After the ruling"),
    "simultaneous": ("Was {call} made at the same moment as {other}?", ""),
    "comparable": (
        "Is {call} comparable to {withdrawn}?",
        "It is comparable if it means the same or nearly so, covers a subset of the withdrawn call's meanings, "
        "or has the same purpose.",
        *("Comparable", "Not comparable"),
    ),
    "as_precise": (
        "Does {call} mean the same as the withdrawn {other_call}, or something more precise?",
        "Every hand that it can show must be one that the withdrawn bid could show.",
        *("The same or more precise", "Neither"),
    ),
    "cheapest": (
        "Is {call} the cheapest bid that shows the same denomination as the withdrawn {other_call}?",
        "Go by what each bid shows, in every suit that it speaks of. Either may be artificial.",
    ),
    "cheapest_natural": (
        "Is {call} the cheapest bid in the denomination of {other_call}, with both bids natural?",
        "There must be no doubt that both are natural.",
    ),
    "same_denomination": (
        "Does {call} repeat the denomination of the withdrawn {other_call}?",
        "",
        "Yes, the same",
        "No",
    ),
    "specified": (
        "Which suits did {seat} specify in the legal auction?",
        "Showing length, shortage or a control specifies a suit. Naming it in an artificial bid does not.",
    ),
    "related": (
        "To which suits alone did {seat}'s withdrawn {other_call} relate?",
        "Choose none unless the call was about particular suits and nothing else.",
    ),
}
_ARTIFICIAL = "If a call was artificial, go by the denominations that it showed, not the one that it named."


@dataclass(frozen=True)
class Option:
    """An answer, and what it leads to."""

    value: str | bool
    label: str
    sentences: tuple[Sentence, ...] = ()
    ways: tuple[Way, ...] = ()

    def to_dict(self) -> dict[str, Any]:
        return {"value": self.value, "label": self.label, **account_dict(self.sentences, self.ways)}


@dataclass(frozen=True)
class Question:
    fact: str
    call: int
    text: str
    clause: str
    options: tuple[Option, ...]
    sentences: tuple[Sentence, ...] = ()  # What to say or bear in mind before it is answered.
    suggested: tuple[str, ...] = ()
    answer: Fact | None = None
    optional: bool = False
    compares: tuple[Entry, Entry] | None = None  # The withdrawn call and its replacement.
    exact: bool = False  # Only a meaning that is the same or more precise will do.

    @property
    def several(self) -> bool:
        """Whether the answer is a list of any number of the options."""
        return self.fact in SUIT_FACTS

    def to_dict(self) -> dict[str, Any]:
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
            "compares": self.compares
            and {
                "withdrawn": self.compares[0].call.code,
                "replacement": self.compares[1].call.code,
                "exact": self.exact,
            },
        }


def pose(state: State, need: Need) -> Question:
    """The question, without what each answer leads to."""
    entry = need.entry
    text, options, sentences = _response(state, need) if need.fact == "response" else _judgement(state, need)
    bid = (
        {made.call.denomination for made in state.standing if made.seat is entry.seat}
        if need.fact == "specified"
        else ()
    )
    return Question(
        need.fact,
        entry.index,
        text,
        need.clause,
        tuple(Option(value, label) for value, label in options.items()),
        tuple(sentences),
        tuple(suit for suit in SUITS if suit in bid),
        entry.facts.get(need.fact),
        need.optional,
        _compared(need) if need.fact == "comparable" else None,
        need.topic == "as_precise",
    )


def _compared(need: Need) -> tuple[Entry, Entry]:
    other = need.other or need.entry
    return (need.entry, other) if need.topic.endswith("to-standing") else (other, need.entry)


def _rivals(state: State, withdrawn: Entry) -> str:
    """The withdrawn call, with any others that the same answer must cover."""
    found = state.offences.get(withdrawn.index)
    calls = [withdrawn.call.word]
    if found and not found.changed_to and found.branch.moment != "insufficient":
        alike = (each for each in state.offences.values() if each.entry.seat is withdrawn.seat and not each.changed_to)
        kin = (each for each in alike if (each.branch.moment == "correction") == (found.branch.moment == "correction"))
        judged = (each for each in kin if each.branch.effects and state.replacement(each) is state.replacement(found))
        calls += (each.entry.call.word for each in judged)
    calls = list(dict.fromkeys(calls))
    return f"{'both ' if len(calls) == 2 else ''}the withdrawn {listed(calls)}"


def asks_intent(need: Need) -> bool:
    """Whether LHO has called already, in a turn of their own, so that the question is what they meant by it."""
    return need.topic == "response" and need.other is not None and need.other.seat is need.turn is need.entry.seat.lho


_Posed = tuple[str, dict[Any, str], list[Sentence]]


def _response(state: State, need: Need) -> _Posed:
    entry, other, turn = need.entry, need.other, need.turn
    lho, call = entry.seat.lho.word, whose(entry)
    options = {"accepted": f"{lho} accepts", "refused": f"{lho} does not accept"}
    if need.topic == "change-called-over":
        options = {"accepted": f"Yes, so {lho} accepted it", "refused": f"No, {lho} did not accept it"}
        return f"Did {lho} mean to call over the changed call, {call}?", options, []
    if need.topic == "change" and other:
        call = f"{entry.seat.word}'s change from {the(other.call)} to {the(entry.call)}"
    elif asks_intent(need):
        options = {
            "accepted": f"{lho} was accepting {the(entry.call)}",
            "own-turn": f"{lho} was taking their own turn",
            "refused": f"{lho} called only after refusing it",
        }
        ask = Sentence(f"{lho}, were you accepting {call}, or taking your own turn?", need.clause, "say")
        return f"Was {lho} accepting {call}?", options, [ask]
    elif need.topic == "response" and turn.opposes(entry.seat):
        options["own-turn"] = f"{turn.word} has already called, in their own turn"
    wait = "Wait until you have heard both choices. Do not ask your partner."
    called_again = other is not None and other.seat is entry.seat and need.topic == "insufficient"
    how = "say so before you call" if called_again else f"just call{_no_penalty(state, need)}"
    say = [
        Sentence(f"{lho}, you may accept {call}. If you do, {how}.", need.clause, "say"),
        Sentence(wait, state.edition.roles["options"], "say"),
    ]
    return f"Does {lho} accept {call}?", options, say


def _no_penalty(state: State, need: Need) -> str:
    """What can be promised of accepting, if the clause has no effect but to let the call stand."""
    harmless = need.topic != "change" and state.edition.clauses[need.clause].then == {"call": "stands"}
    return ", and there is no penalty" if harmless else ""


def _judgement(state: State, need: Need) -> _Posed:
    topic, roles = need.topic.removesuffix("-to-standing"), state.edition.roles
    other, entry = _compared(need)
    text, hint, *labels = _JUDGEMENTS[topic]
    words = {
        "call": whose(entry),
        "seat": entry.seat.word,
        "other": whose(other),
        "other_seat": other.seat.word,
        "other_call": other.call.word,
        "the_other": the(other.call),
        "or_passed": f", or a pass of an artificial call by {other.seat.word}" if need.other else "",
        "withdrawn": _rivals(state, other) if topic == "comparable" else "",
        "rule": state.edition.clauses[need.clause].wording.partition(". ")[0],
    }
    hints = [(hint.format_map(words), roles.get("comparable") if topic == "comparable" else need.clause)]
    if topic in ("same_denomination", "related") or (topic == "comparable" and other.call.kind == "bid"):
        hints.append((_ARTIFICIAL, roles.get("denominations")))
    kind = "say" if topic == "lho_withdraws" else "reminder"
    answers = zip((True, False), (label.format_map(words) for label in labels or ("Yes", "No")), strict=True)
    options: dict[Any, str] = dict(
        SUIT_NAMES if need.fact in SUIT_FACTS else sorted(answers, reverse="artificial" not in topic)
    )
    return text.format_map(words), options, [Sentence(say, law, kind) for say, law in hints if say and law]
