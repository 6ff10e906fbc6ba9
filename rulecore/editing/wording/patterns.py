"""The notation in which phrases are written, over the plain words of `tokens`.

`[x]` is optional, `(x|y)` is a choice, `(x)*` repeats, `<name: x>` keeps what it matched, `(!x)` means that x does not
come next, `(?=x)` that it does, and `#` is any clause number.
"""

import re
from collections.abc import Callable, Iterable
from dataclasses import dataclass

from rulecore.editing.wording.claims import Claim
from rulecore.editing.wording.conditions import Condition


@dataclass(frozen=True)
class Link:
    word: str  # "if", "unless", "or" or "and".


@dataclass(frozen=True)
class Lasting:
    """For how long a duty holds, and whose turns it counts, if it says."""

    how_long: str
    whose: str = ""


@dataclass(frozen=True)
class Topic:
    """A term has just been used, so a "see Law" that comes next is about that term."""

    name: str


Meaning = Condition | Claim | Link | Lasting | Topic
Parts = dict[str, str]
Reader = Callable[[Parts], Iterable[Meaning]]


@dataclass(frozen=True)
class Phrase:
    notation: str
    read: Reader

    def regex(self) -> re.Pattern[str]:
        return compiled(self.notation)


def compiled(notation: str) -> re.Pattern[str]:
    """A pattern for words that are each followed by one space."""
    marks = {"[": "(?:", "]": ")?", "(": "(?:", "(!": "(?!", ">": ")", "#": r"#\S+ "}

    def piece(match: re.Match[str]) -> str:
        if match["name"]:
            return f"(?P<{match['name']}>"
        return f"{match[0]} " if match[0].isalpha() else marks.get(match[0], match[0].strip())

    return re.compile(re.sub(r"<(?P<name>\w+):|\(!|\(\?=|[a-z]+|\s+|.", piece, notation))


def means(notation: str, *meanings: Meaning) -> Phrase:
    """A phrase that always means the same. With no meanings, it is known to carry none."""
    return Phrase(notation, lambda _: meanings)


def numbers_in(words: str) -> list[str]:
    """The clause numbers among some words. In "A2(a) or (b)", the second is filled out from the first."""
    numbers: list[str] = []
    for number in re.findall(r"#(\S+)", words):
        numbers.append(numbers[-1].partition("(")[0] + number if numbers and number[0] == "(" else number)
    return numbers
