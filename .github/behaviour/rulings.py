"""One side of the comparison: a process that loads one copy of `rulecore` and uses only its public interface.

    rulings.py ROOT make EDITION TABLES    makes up records, and rules on them
    rulings.py ROOT rule                   rules on the records of such lines, read from standard input

It prints a line of JSON for each record. The base makes the records, so none holds what the base cannot take.
"""

import copy
import json
import sys
from collections.abc import Iterator
from pathlib import Path
from random import Random
from typing import Any

Json = dict[str, Any]

SEATS = "NESW"
BIDS = [f"{level}{denomination}" for level in range(1, 8) for denomination in ("C", "D", "H", "S", "NT")]
CARDS = ["SA", "HK", "DT", "C4", "H7"]
# What no question asks for, each with an entry that shows whether this copy of the package takes it.
UNASKED: dict[str, Json] = {
    "before_ruling": {"call": "P", "before_ruling": True},
    "misinformed": {"call": "P", "misinformed": True},
    "unintended": {"call": "P", "unintended": True},
    "simultaneous": {"call": "P", "simultaneous": True},
    "shows": {"shows": ["HK"]},
    "leads": {"leads": "HK"},
}
MOST_QUESTIONS = 20  # In a row. An engine that asks for ever must not hang the check.


def outcome(record: Json) -> Json:
    """The ruling on a record, or how the package failed to give one."""
    import rulecore

    try:
        return {"ruling": rulecore.rule(copy.deepcopy(record)).to_dict()}
    except rulecore.InputError as error:
        return {"failure": "refused", "message": str(error)}
    except Exception as error:
        return {"failure": f"crashed with {type(error).__name__}", "message": str(error)}


def takes(entry: Json) -> bool:
    return "ruling" in outcome({"dealer": "N", "calls": [{"seat": "N", "call": "P"}, {"seat": "E", **entry}]})


def turned(seat: str, steps: int) -> str:
    return SEATS[(SEATS.index(seat) + steps) % 4]


class Table:
    """Four unruly players, whose calls and answers come from a seed."""

    def __init__(self, edition: str, seed: int, taken: list[str]) -> None:
        self.chance = Random(f"{edition} {seed}")
        self.taken = taken
        self.turn: str | None = self.chance.choice(SEATS)
        self.calls: list[Json] = []
        self.record = {"edition": edition, "dealer": self.turn, "calls": self.calls}
        self.ruling: Json = {}
        self.height = -1
        self.disorder = self.chance.choice([0.15, 0.3, 0.5])

    def play(self) -> Iterator[Json]:
        """Yield the outcome at each step: some wild calls, passes to the end, and then what may follow the end."""
        for _ in range(self.chance.randint(1, 9)):
            self.add_call()
            if self.chance.random() < 0.8:  # Otherwise the players call on before the director has ruled.
                yield from self.settle()
        yield from self.settle()
        for _ in range(8):
            if self.turn is None:
                break
            self.calls.append({"seat": self.turn, "call": self.repeat_due() or "P"})
            yield from self.settle()
        if self.chance.random() < 0.15:
            self.add_call()
            yield from self.settle()
        if "leads" in self.taken and self.chance.random() < 0.4:
            self.calls.append({"seat": self.chance.choice(SEATS), "leads": self.chance.choice(CARDS)})
            yield from self.settle()

    def add_call(self) -> None:
        chance = self.chance
        seat = self.turn or chance.choice(SEATS)
        if chance.random() < self.disorder:
            seat = turned(seat, chance.randint(1, 3))
        if "shows" in self.taken and chance.random() < 0.03:
            self.calls.append({"seat": seat, "shows": chance.sample(CARDS, chance.choice([1, 1, 2]))})
            return
        call: Json = {"seat": seat, "call": self.choose_call(seat)}
        if chance.random() < 0.1:
            fact = chance.choice([name for name in self.taken if "call" in UNASKED[name]])
            call[fact] = chance.random() < 0.8
        self.calls.append(call)
        self.turn = turned(seat, 1)

    def choose_call(self, seat: str) -> str:
        chance = self.chance
        earlier: list[str] = [call["call"] for call in self.calls if call["seat"] == seat and "call" in call]
        if earlier and chance.random() < 0.2:
            return earlier[-1]
        double = self.admissible_double(seat)
        if double and chance.random() < (0.15 if seat == self.turn else 0.5):
            return double
        kind = chance.choice(["P"] * 10 + ["bid"] * 14 + ["X", "X", "XX"])
        if kind != "bid":
            return kind
        if chance.random() < 0.03:
            return "8C"
        step = -chance.randint(0, 2) if chance.random() < self.disorder else chance.randint(1, 5)
        self.height = max(0, min(len(BIDS) - 1, self.height + step))
        return BIDS[self.height]

    def admissible_double(self, seat: str) -> str | None:
        for caller, call in reversed(self.ruling.get("auction", [])):
            if call != "P":
                by_opponent = caller in (turned(seat, 1), turned(seat, 3))
                return None if call == "XX" or not by_opponent else "XX" if call == "X" else "X"
        return None

    def repeat_due(self) -> str | None:
        duties = self.ruling.get("duties", [])
        return next((duty.get("call") for duty in duties if duty["seat"] == self.turn), None)

    def settle(self) -> Iterator[Json]:
        """Rule, and answer every question. Now and then take up a fact that is only offered."""
        for _ in range(MOST_QUESTIONS):
            result = outcome(self.record)
            yield result
            self.ruling = result.get("ruling", {})
            self.turn = self.ruling.get("turn")
            question = self.ruling.get("question")
            offered = [each for each in self.ruling.get("answers", []) if each["answer"] is None]
            if not question and offered and self.chance.random() < 0.08:
                question = self.chance.choice(offered)
            if not question:
                return
            self.calls[question["call"]][question["fact"]] = self.answer(question)

    def answer(self, question: Json) -> object:
        values = [option["value"] for option in question["options"]]
        if question["several"]:
            return [value for value in values if self.chance.random() < 0.3]
        likelier = [value for value in values if value in ("refused", False)]  # These lead on to more law.
        return self.chance.choice(values + likelier)


def make(edition: str, tables: int) -> Iterator[Json]:
    import rulecore

    taken = [name for name, entry in UNASKED.items() if takes(entry)]
    seen = set()
    for seed in range(tables):
        table = Table(edition, seed, taken)
        for result in table.play():
            key = json.dumps(table.record)
            if key not in seen:
                seen.add(key)
                typed = rulecore.write(table.record) if "ruling" in result else key
                yield {"record": table.record, "typed": typed, **result}


def main(root: str, job: str, edition: str = "", tables: str = "0") -> None:
    sys.path.insert(0, root)
    import rulecore

    if not Path(rulecore.__file__).is_relative_to(root):
        sys.exit(f"{root} holds no rulecore.")
    lines = make(edition, int(tables)) if job == "make" else (outcome(json.loads(line)["record"]) for line in sys.stdin)
    for line in lines:
        print(json.dumps(line))


if __name__ == "__main__":
    main(*sys.argv[1:])
