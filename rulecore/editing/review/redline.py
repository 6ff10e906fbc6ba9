"""Two wordings laid over each other, word by word."""

import re
from collections.abc import Iterator
from difflib import SequenceMatcher

SAME, REMOVED, ADDED = "same", "removed", "added"

_WORDS = re.compile(r"\s*(?:\w+(?:['-]\w+)*(?:\([a-z]+\))*|\S)")
_SENTENCES = re.compile(r"[^.]+\.*|\.+")
_LONGEST = 10_000  # In characters. Longer texts are first compared by sentence, which is much quicker.


def redline(old: str, new: str) -> list[tuple[str, str]]:
    """Runs of words, each with its fate."""
    if len(old) + len(new) <= _LONGEST:
        return list(_runs(old, new, _WORDS))
    runs: list[tuple[str, str]] = []
    for fate, words in _runs(old, new, _SENTENCES):
        if fate == ADDED and runs and runs[-1][0] == REMOVED and len(runs[-1][1]) + len(words) <= _LONGEST:
            runs += _runs(runs.pop()[1], words, _WORDS)
        else:
            runs.append((fate, words))
    return runs


def _runs(old: str, new: str, unit: re.Pattern[str]) -> Iterator[tuple[str, str]]:
    before, after = unit.findall(old), unit.findall(new)
    one, other = ([each.strip().replace("-", "") for each in side] for side in (before, after))
    matcher = SequenceMatcher(None, one, other, autojunk=unit is _SENTENCES)
    for step, start, end, new_start, new_end in matcher.get_opcodes():
        was, now = "".join(before[start:end]), "".join(after[new_start:new_end])
        runs = [(SAME, now)] if step == "equal" else [(REMOVED, was), (ADDED, now)]
        yield from (run for run in runs if run[1])
