"""Clause numbers, such as 30B1(b)(ii): a law, then a letter, a digit, a small letter and a roman numeral."""

import re
from functools import lru_cache

FOOTNOTE = " footnote"
# As people write what follows the letter: "2(b)", ".2.b", " 2 (b)", "2b".
TAIL = r"(?:(?:\.| (?=\d\b(?![.)] )))?\d(?!\d)(?:(?:[ .]?\([a-h]\)|\.?[a-h](?![a-z]))(?:[ .]?\([ivx]+\))?)?)?"
_PARTS = re.compile(r"(\d*)([a-h]?)(\d?)([a-h]?)([ivx]*)")


def written(number: str) -> str:
    """A number as the law book writes it, however it was typed."""
    parts = _PARTS.fullmatch(re.sub(r"[ .()]", "", number.lower()))
    if parts is None:
        return number
    law, letter, digit, *small = parts.groups()
    return law + letter.upper() + digit + "".join(f"({part})" for part in small if part)


def steps(number: str) -> list[str]:
    """The parts of a number, from the law down: "31", "A", "2", "(b)"."""
    return re.findall(r"\d+|\(\w+\)|[A-Z]| .+", number) or [number]


@lru_cache(maxsize=1024)
def lineage(number: str) -> tuple[str, ...]:
    """The numbers from the law down to the clause. A footnote stands directly under its law."""
    parts = steps(number)
    if number.endswith(FOOTNOTE):
        return (parts[0], number)
    return tuple("".join(parts[: depth + 1]) for depth in range(len(parts)))


def within(number: str, outer: str) -> bool:
    return outer in lineage(number)
