"""How each missing fact is asked for."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

from rulecore.calls import SUIT_NAMES, SUITS
from rulecore.engine.state import Need, State
from rulecore.record import SUIT_FACTS, Entry, Fact
from rulecore.words.phrases import Sentence, Way, account_dict, listed, the, whose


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
    say = [
        Sentence(f"{lho}, you may accept {call}. If you do, just call{_no_penalty(state, need)}.", need.clause, "say"),
        Sentence(wait, state.edition.roles["options"], "say"),
    ]
    return f"Does {lho} accept {call}?", options, say


def _no_penalty(state: State, need: Need) -> str:
    """What can be promised of accepting, if the clause has no effect but to let the call stand."""
    harmless = need.topic != "change" and state.edition.clauses[need.clause].then == {"call": "stands"}
    return ", and there is no penalty" if harmless else ""


def _judgement(state: State, need: Need) -> _Posed:
    entry, other, roles = need.entry, need.other or need.entry, state.edition.roles
    seat, call = entry.seat.word, whose(entry)

    def hint(text: str, clause: str | None = need.clause) -> list[Sentence]:
        return [Sentence(text, clause, "reminder")] if clause else []

    artificial_call = hint(
        "If a call was artificial, go by the denominations that it showed, not the one that it named.",
        roles.get("denominations"),
    )
    match need.topic:
        case "artificial":
            or_passed = f", or a pass of an artificial call by {other.seat.word}" if need.other else ""
            return (
                f"Was {call} artificial{or_passed}?",
                {False: "No, an ordinary pass", True: "Yes"},
                hint(
                    "An ordinary pass is not artificial. A pass is artificial if by agreement it promises strength, "
                    "or shows or denies values outside the last suit named."
                ),
            )
        case "over_artificial":
            return f"Was {whose(other)}, which {seat} passed, artificial?", {False: "No", True: "Yes"}, []
        case "unintended":
            return (
                f"Was {whose(other)} a slip of the hand or tongue?",
                {True: "Yes, it was never intended", False: "No, it was intended"},
                hint(state.edition.clauses[need.clause].wording.partition(". ")[0] + "."),
            )
        case "lho_withdraws":
            lho = other.seat.word
            return (
                f"Does {lho} take back {the(other.call)}?",
                {True: f"{lho} takes it back", False: f"{lho} keeps it"},
                [Sentence(f"{lho}, you may take back your {other.call.word} and call again.", need.clause, "say")],
            )
        case "before_ruling":
            return (
                f"Did {call} come before the ruling on {whose(other)}?",
                {True: "Before the ruling", False: "After the ruling"},
                [],
            )
        case "comparable" | "comparable-to-standing":
            withdrawn, replacement = _compared(need)
            return (
                f"Is {whose(replacement)} comparable to {_rivals(state, withdrawn)}?",
                {True: "Comparable", False: "Not comparable"},
                hint(
                    "It is comparable if it means the same or nearly so, covers a subset of the withdrawn call's "
                    "meanings, or has the same purpose.",
                    roles.get("comparable"),
                )
                + (artificial_call if withdrawn.call.kind == "bid" else []),
            )
        case "as_precise":
            return (
                f"Does {call} mean the same as the withdrawn {other.call.word}, or something more precise?",
                {True: "The same or more precise", False: "Neither"},
                hint("Every hand that it can show must be one that the withdrawn bid could show."),
            )
        case "cheapest":
            return (
                f"Is {call} the cheapest bid that shows the same denomination as the withdrawn {other.call.word}?",
                {True: "Yes", False: "No"},
                hint("Go by what each bid shows, in every suit that it speaks of. Either may be artificial."),
            )
        case "cheapest_natural":
            return (
                f"Is {call} the cheapest bid in the denomination of {other.call.word}, with both bids natural?",
                {True: "Yes", False: "No"},
                [],
            )
        case "misinformed":
            return (
                f"Is {seat} changing a call because an opponent's explanation or alert was wrong or late?",
                {True: "Yes", False: "No"},
                hint("It is enough that the misinformation could well have swayed the first call."),
            )
        case "same_denomination" | "same_denomination-to-standing":
            withdrawn, replacement = _compared(need)
            return (
                f"Does {whose(replacement)} repeat the denomination of the withdrawn {withdrawn.call.word}?",
                {True: "Yes, the same", False: "No"},
                artificial_call,
            )
        case "specified":
            return (
                f"Which suits did {seat} specify in the legal auction?",
                dict(SUIT_NAMES),
                hint(
                    "Showing length, shortage or a control specifies a suit. Naming it in an artificial bid does not."
                ),
            )
    return (
        f"To which suits alone did {seat}'s withdrawn {entry.call.word} relate?",
        dict(SUIT_NAMES),
        hint("Choose none unless the call was about particular suits and nothing else.") + artificial_call,
    )
