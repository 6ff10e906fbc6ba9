"""What a renumbering or a new order does to the passages around it, and to references."""

import re
from collections import Counter
from collections.abc import Callable, Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace

from rulecore.editing.review.alignment import Pair, law_of, parent
from rulecore.editing.review.situations import Rulings
from rulecore.editing.wording.numbers import FOOTNOTE, lineage
from rulecore.editing.wording.outline import Passage
from rulecore.editing.wording.readings import Reading
from rulecore.engine.edition import Edition

ANEW = " anew"  # Marks a new passage that has taken the number of an old one.

_SMALL = r"(?:\([a-z]{1,4}\))"
_REFERENCE = re.compile(
    rf"(?P<cited>\b(?i:laws?) )?(?<![\w)'-])"
    rf"(?:(?P<whole>\d{{1,3}}[A-H]\d*{_SMALL}*|\d{{2,3}})"
    rf"|(?P<part>(?:[B-H]|A(?! (?!applies|does|above|below|or|and)))\d*{_SMALL}*"
    rf"|\d{_SMALL}*|\((?:[a-h]|[ivx]+)\){_SMALL}*))"
    r"(?![\w'-])(?P<where> above| below)?"
)
_FIRST_OF_TWO = re.compile(r"\b(\d+)[A-H]\d or $")  # As in "Law 19A1 or B1".


@dataclass(frozen=True)
class Doubt:
    signed: str  # A saved signature holds this as part of what was signed, so rewording it makes the signature lapse.
    reworded: str = ""

    @property
    def shown(self) -> str:
        return self.reworded or self.signed


class Numbering:
    def __init__(
        self, pairs: Sequence[Pair], edition: Edition, renumbered: Mapping[str, str], rulings: Rulings
    ) -> None:
        """`edition` is the old text's, and `renumbered` has a draft's own numbers for its clauses."""
        self._renumbered = renumbered
        self.olds = {pair.old.number: pair.old for pair in pairs if pair.old}
        self.news = {pair.new.number: pair.new for pair in pairs if pair.new}
        self.origins = {pair.new.number: pair.old.number for pair in pairs if pair.old and pair.new}
        self.disturbed = any(set(pair.done) - {"reworded"} for pair in pairs)
        self._uses = Counter(pair.new.number for pair in pairs if pair.new)
        self._places = {number: place for place, number in enumerate(self.news)}
        self._moved = [pair for pair in pairs if pair.reordered]
        self._rulings = rulings
        self._cited_elsewhere = _cited_outside(edition, set(map(law_of, self.news)))

    def before(self, old: Passage) -> Passage:
        """An old passage, with its number and its references written whole and as the rules have them."""
        return _rewritten(old, self.olds, lambda number: self._renumbered.get(number, number))

    def after(self, new: Passage) -> Passage:
        """The same for a new passage. The rules know a clause by the number that it had in the old text."""

        def known_as(number: str) -> str:
            if was := self.origins.get(number):
                return self._renumbered.get(was, was)
            return number + ANEW if self._renumbered.get(number, number) == number and number in self.olds else number

        return _rewritten(new, self.news, known_as)

    def doubts(self, pair: Pair) -> Iterator[Doubt]:
        """Why a passage may mean something else now, whatever its words."""
        old, new = pair.old, pair.new
        if old is None or new is None:
            return
        if self.origins.get(parent(new.number), parent(new.number)) != parent(old.number):
            signed = f"It stood under {parent(old.number)}, and now stands under a different clause."
            yield Doubt(signed, "" if parent(old.number) else "It opened the law, and now stands under a clause.")
        if old.number != new.number and self._uses[new.number] > 1 and not new.number.endswith(FOOTNOTE):
            yield Doubt(f"Two clauses are now numbered {new.number}.")
        if old.number != new.number and old.number in self._cited_elsewhere:
            yield Doubt(f"Laws that are not in this text may still cite it as {old.number}.")
        if pair.reordered and new.number.endswith(FOOTNOTE):
            yield Doubt("It now belongs to a different mark.")
        elif pair.reordered and not self._is_an_alternative(pair):
            yield Doubt("It has moved in a list whose order may matter.")
        before = {number for number, _ in _references(old, self.olds)}
        for number, where in _references(new, self.news):
            if number in self.olds and number not in self.news:
                yield Doubt(f"It refers to {number}, which is no longer there.")
            elif number in before and self.origins.get(number) not in before and not self._was_elsewhere(number):
                yield Doubt(f"It still refers to {number}, which is now a different clause.")
            elif (
                where
                and number in self.news
                and (where == "above") != (self._places[number] < self._places[new.number])
            ):
                yield Doubt(f"It refers to {number} as “{where}”, which it is not.")

    def _is_an_alternative(self, pair: Pair) -> bool:
        """Whether it was read to rule on the same situations as before, and on none that those it has passed do."""
        reach, number = self._rulings.new.reach, pair.passage.number
        others = [each.passage.number for each in self._moved if each is not pair]
        passed = [reach.get(each) for each in others if parent(each) == parent(number)]
        known = number in reach and Reading(pair.passage).understood and self._rulings.keeps_its_reach(pair)
        return known and all(each is not None and each.isdisjoint(reach[number]) for each in passed)

    def _was_elsewhere(self, number: str) -> bool:
        """Whether it stands outside the old text. It is then what that text cited, even if the new one adds it."""
        return number not in self.olds and number not in self.origins


def _references(passage: Passage, numbers: Collection[str]) -> Iterator[tuple[str, str]]:
    for found in _REFERENCE.finditer(passage.words):
        if number := _target(found, passage.number, numbers):
            yield number, (found["where"] or "").strip()


def _rewritten(passage: Passage, numbers: Collection[str], name: Callable[[str], str]) -> Passage:
    def whole(found: re.Match[str]) -> str:
        number = _target(found, passage.number, numbers)
        return f"{found['cited'] or ''}{name(number)}{found['where'] or ''}" if number else found[0]

    heading, body = (_REFERENCE.sub(whole, words) for words in (passage.heading, passage.body))
    return replace(passage, number=name(passage.number), heading=heading, body=body)


def _target(found: re.Match[str], within: str, numbers: Collection[str]) -> str | None:
    """The clause that a reference names. Part of a number, such as "A2" or "(b)", means the nearest that has it."""
    part = found["part"]
    if part is None or (found["cited"] and part[0].isdigit()):
        return str(found["whole"] or part)
    if re.fullmatch(r"[A-H]\d", part) and (first := _FIRST_OF_TWO.search(found.string[: found.start()][-20:])):
        return f"{first[1]}{part}"
    if part[0].isalpha():
        return law_of(within) + part if within else None
    outer = lineage(within.removesuffix(FOOTNOTE))[:0:-1]
    return next((each + part for each in outer if each + part in numbers), None)


def _cited_outside(edition: Edition, laws: Collection[str]) -> set[str]:
    """The clauses that laws other than these cite, or hand a call over from, as far as the rules know."""
    others = [clause for clause in edition.clauses.values() if clause.law not in laws]
    cited = {found["whole"] for clause in others for found in _REFERENCE.finditer(clause.wording)}
    handing = {
        each.number for each in edition.clauses.values() if each.at == "response" or each.then.get("treat_as") == "bid"
    }
    return cited | set(edition.roles.values()) | handing if {each.law for each in others if not each.role} else set()
