"""Pairing the passages of two texts by what they say, and only then by their numbers."""

import re
from collections import Counter, defaultdict, deque
from collections.abc import Callable, Hashable, Iterator, Sequence
from dataclasses import dataclass
from itertools import pairwise
from typing import TypeVar

from rulecore.editing.wording.numbers import steps
from rulecore.editing.wording.outline import Passage

T = TypeVar("T")
Law = tuple[Passage, ...]
Item = tuple[str, str]  # A number and its words.
Kinship = Callable[[str, str], float | None]  # The share of their situations that two numbers have in common, if known.

_ALIKE = 0.5  # The least share of words that makes two passages one passage, reworded.
_SAME_NUMBER = 0.25  # What having the same number adds to that share.
_MOST_COMPARISONS = 40_000


@dataclass(frozen=True, eq=False)
class Pair:
    """A passage before and after. It was added if it has no `old`, and removed if it has no `new`."""

    old: Passage | None
    new: Passage | None
    reordered: bool = False  # Among the passages that stand directly under the same one.

    @property
    def passage(self) -> Passage:
        return next(filter(None, (self.new, self.old)))

    @property
    def reworded(self) -> bool:
        return bool(self.old and self.new and _spelling(self.old.words) != _spelling(self.new.words))

    @property
    def done(self) -> list[str]:
        if self.old is None or self.new is None:
            return ["added" if self.new else "removed"]
        done = {
            "reworded": self.reworded,
            "renumbered": self.old.number != self.new.number,
            "reordered": self.reordered,
        }
        return [what for what, happened in done.items() if happened]


def law_of(number: str) -> str:
    return steps(number)[0]


def parent(number: str) -> str:
    return "".join(steps(number)[:-1])


def align(olds: Sequence[Law], news: Sequence[Law], kinship: Kinship) -> list[list[Pair]]:
    """The pairs of each law, in the new text's order. A law that only one text has is a single passage."""
    laws = []
    for old, new in _in_order(olds, news, lambda law: (law_of(law[0].number), " ".join(each.words for each in law))):
        if old is None or new is None:
            laws.append([Pair(_whole(old) if old else None, _whole(new) if new else None)])
        elif old == new:
            laws.append([Pair(each, each) for each in new])
        else:
            laws.append(_ranked(list(_in_order(old, new, lambda each: (each.number, each.words), kinship)), old))
    return laws


def matched(olds: Sequence[Item], news: Sequence[Item], kinship: Kinship | None = None) -> dict[int, int]:
    """The place among the new items of each old one that has a counterpart."""
    found: dict[int, int] = {}

    def left() -> tuple[list[int], list[int]]:
        taken = set(found.values())
        return [n for n in range(len(olds)) if n not in found], [n for n in range(len(news)) if n not in taken]

    def match_on(key: Callable[[Item], Hashable]) -> None:
        before, after = left()
        waiting: dict[Hashable, deque[int]] = defaultdict(deque)
        for place in after:
            waiting[key(news[place])].append(place)
        found.update({place: queue.popleft() for place in before if (queue := waiting[key(olds[place])])})

    def bonus(was: str, now: str) -> float:
        """Speaking of the same situations counts for more than having the same number."""
        shared = kinship(was, now) if kinship else None
        if shared is None:
            return _SAME_NUMBER * (was == now)
        return (_ALIKE * shared**2 if shared else -_SAME_NUMBER) + _SAME_NUMBER / 2 * (was == now)

    match_on(lambda item: item)
    match_on(lambda item: item[1])
    before, after = left()
    if len(before) * len(after) <= _MOST_COMPARISONS:
        terms = {item: _terms(item[1]) for item in (*(olds[n] for n in before), *(news[n] for n in after))}
        likeness = {
            (old, new): _shared(terms[olds[old]], terms[news[new]]) + bonus(olds[old][0], news[new][0])
            for old in before
            for new in after
        }
        for old, new in sorted(likeness, key=lambda places: -likeness[places]):
            if likeness[old, new] >= _ALIKE and old not in found and new in after:
                found[old] = new
                after.remove(new)
    match_on(lambda item: item[0] or object())
    return found


def _in_order(
    olds: Sequence[T], news: Sequence[T], item: Callable[[T], Item], kinship: Kinship | None = None
) -> Iterator[tuple[T | None, T | None]]:
    """The new ones in order, each with its old one. One that was removed follows what it used to follow."""
    found = matched(list(map(item, olds)), list(map(item, news)), kinship)
    sources = {new: old for old, new in found.items()}

    def removed_after(place: int) -> Iterator[tuple[T, None]]:
        while (place := place + 1) < len(olds) and place not in found:
            yield olds[place], None

    yield from removed_after(-1)
    for place, new in enumerate(news):
        yield olds[sources[place]] if place in sources else None, new
        yield from removed_after(sources.get(place, len(olds)))


def _ranked(pairs: list[tuple[Passage | None, Passage | None]], law: Law) -> list[Pair]:
    places = {id(passage): place for place, passage in enumerate(law)}
    siblings: dict[tuple[str, str], list[int]] = defaultdict(list)
    for old, new in pairs:
        if old and new:
            siblings[parent(old.number), parent(new.number)].append(places[id(old)])
    moved = {now for each in siblings.values() for now, was in zip(each, sorted(each), strict=True) if now != was}
    return [Pair(old, new, places.get(id(old)) in moved) for old, new in pairs]


def _whole(law: Law) -> Passage:
    rest = (f"{each.number} {each.words}" for each in law[1:])
    return Passage(law[0].number, law[0].heading, " ".join([law[0].body, *rest]).strip())


def _spelling(words: str) -> str:
    """A hyphen inside a word may be only where a line ended."""
    return re.sub(r"-(?<=[a-zA-Z]-)(?=[a-zA-Z])", "", words)


def _terms(words: str) -> Counter[Hashable]:
    found = re.findall(r"\w+", words.lower())
    return Counter([*found, *pairwise(found)])


def _shared(one: Counter[Hashable], other: Counter[Hashable]) -> float:
    return 2 * (one & other).total() / (one.total() + other.total() or 1)
