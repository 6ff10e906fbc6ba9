"""A law as rules: what each passage takes over from those above and before it.

Numbers play no part, except to show what stands under what. A ruling whose reach is in doubt is marked as unread
wherever it might reach.
"""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import lru_cache

from rulecore.editing.lawbook.branches import Premise
from rulecore.editing.lawbook.circumstances import OTHERWISE
from rulecore.editing.lawbook.fragments import Context
from rulecore.editing.lawbook.limits import Limit, Situations, meeting
from rulecore.editing.lawbook.pieces import Piece, in_fixed_phrases, pieces_of
from rulecore.editing.lawbook.rules import Rule
from rulecore.editing.lawbook.scope import Limits, Scope, Universe
from rulecore.editing.lawbook.sentences import Sentence
from rulecore.editing.lawbook.timing import timed
from rulecore.editing.wording.duties import Duty
from rulecore.editing.wording.numbers import FOOTNOTE, lineage, within
from rulecore.editing.wording.outline import Passage
from rulecore.editing.wording.sentences import LONGEST_CLAUSE

_FULL_STOP = re.compile(r"(?<=[.!?])\s+|(?<=\.\))\s+")
_QUESTION = re.compile(r"(?:What (?!if|follows|happens)|When|Can|Must|May|Who|Which).*\?")  # It rules nothing.
_OWN_CASE = re.compile(r"^(?:If|When|Where|After|Unless|Should|Otherwise)\b|'s turn", re.IGNORECASE)
_GOES_ON = re.compile(r"in (?:that|this|such a) case", re.IGNORECASE)
_SPEAKS_FOR_ITS_PART = re.compile(r"This (?:part|section) (?:applies|covers|governs)\b", re.IGNORECASE)
_EXCEPTIONS_FOLLOW = re.compile(r"\b(?:(?:save|except)(?: that| as follows)?|exceptions?|differences?):$")


@lru_cache(maxsize=64)
def rules_of(law: tuple[Passage, ...], situations: Situations, kinds: frozenset[str]) -> list[Rule]:
    """The rules of one law, in order. `kinds` are the calls out of rotation that it is the law for, if it is one."""
    universe = Universe(situations, kinds, {})
    rules = _Reader(law, universe).rules()
    if universe.looked_ahead:  # A condition names a later passage, as in "unless C applies".
        return _Reader(law, Universe(situations, kinds, universe.opening)).rules()
    return rules


@dataclass(frozen=True)
class _Read:
    """What a passage leaves to those under it and after it."""

    limits: Limits
    own: Sequence[Limit] = ()  # The conditions that set it apart from its neighbours.
    subject: str = ""  # If it ends in a colon: whom the list is about, and any duty or length of time that it began.
    duty: Duty | None = None
    lasting: str = ""
    excepts: bool = False  # The list is one of exceptions.


class _Reader:
    def __init__(self, law: Sequence[Passage], universe: Universe) -> None:
        self.law, self.universe = law, universe
        to_offender = any(re.search(r"\byour (?:partner|turn)", each.words, re.IGNORECASE) for each in law)
        numbers = {outer for each in law for outer in lineage(each.number)}
        you = "offender" if to_offender else "director"
        self.context = Context(lineage(law[0].number)[0], universe.kinds, numbers, you)
        self.read: dict[str, _Read] = {}
        self.items: set[str] = set()  # The passages that only give conditions for the rulings of others.

    def rules(self) -> list[Rule]:
        rules: list[Rule] = []
        for passage in self.law:
            before = replace(self.context)
            rules += self._passage(self._headed(passage))
            if passage.number.endswith(FOOTNOTE):  # The text goes on from where it was.
                self.context = before
        return [rule.doubted() if self._is_idle(rule, rules[place + 1 :]) else rule for place, rule in enumerate(rules)]

    def _is_idle(self, rule: Rule, later: Sequence[Rule]) -> bool:
        """Conditions that govern no ruling were not understood, as in "so is a pass of an artificial call"."""
        if not (self.universe.kinds and rule.is_label and rule.opens and rule.limits) or rule.limits[-1].heads:
            return False
        governs = any(within(each.number, rule.number) and not each.is_label for each in later)
        keeps_it_here = re.search(r"(?i:this law|here)\b|\bunder [A-H]\b", rule.source)
        return not (governs or keeps_it_here or rule.number in self.items or rule.cases.isdisjoint(self.universe.own))

    def _headed(self, passage: Passage) -> Passage:
        """Words with no full stop, above a list, are a heading however long they are."""
        is_a_heading = not passage.heading and re.fullmatch(r"[^.:;]+[\w?]", passage.body) and self._parts(passage)
        return replace(passage, heading=passage.body, body="") if is_a_heading else passage

    def _passage(self, passage: Passage) -> Iterator[Rule]:
        number, context = passage.number, self.context
        outer = [self.read[each] for each in reversed(lineage(number)[:-1]) if each in self.read]
        lead_in = next((each for each in outer if each.subject or each.duty or each.lasting), _Read(()))
        context.enter(number, lead_in.subject, lead_in.duty, lead_in.lasting)
        elders = [self.read[each] for each in self.read if _are_siblings(each, number)]
        above = next((each.limits for each in (*elders[-1:] * self._goes_on(passage), *outer)), ())
        scope = Scope(self.universe, above, [each.own for each in elders])
        own: Sequence[Limit] = ()
        if passage.heading:
            yield (heading := self._heading(passage, scope))
            own = heading.limits[len(above) :]
        items = self._items(passage)
        self.items |= {each.number for each in items}
        body = f"{passage.body[:-1]} {' or '.join(map(_as_an_item, items))}" if items else passage.body
        body = body.replace("*", "").replace("¶", "").strip()
        if len(body) > LONGEST_CLAUSE:
            yield Rule(number, body, body, (), scope.above, self.universe.everywhere).doubted()
        is_an_exception, hands_on = any(each.excepts for each in outer), False
        for place, text in enumerate(filter(None, _FULL_STOP.split(body) if len(body) <= LONGEST_CLAUSE else ())):
            sentence = Sentence(number, text, self._pieces(text, scope), scope, is_first=place == 0)
            for rule in () if _QUESTION.fullmatch(text) else sentence.rules():
                yield replace(rule, prevails=True) if is_an_exception else rule
            own, hands_on = own or sentence.own, sentence.hands_on or hands_on
        own = own or next(iter(scope.last_alternatives), ())
        self.universe.opening.setdefault(number, scope.standing)
        parent = lineage(number)[-2:-1]
        if (
            _SPEAKS_FOR_ITS_PART.match(body)
            and parent
            and parent[0] in self.read
            and lineage(number)[2:]
            and not self._parts(passage)
        ):
            self.read[parent[0]] = replace(self.read[parent[0]], limits=scope.standing)
            self.items.add(number)
        self._leave(passage, scope.above if items else scope.standing, own, scope.above if hands_on else None)

    def _leave(self, passage: Passage, standing: Limits, own: Sequence[Limit], without_it: Limits | None) -> None:
        """`without_it` is what was in force before a change of call, whose conditions end with their passage."""
        context = self.context
        if passage.body.endswith(":"):
            subject = context.subject if context.duty else context.player
            excepts = bool(_EXCEPTIONS_FOLLOW.search(passage.body))
            read = _Read(standing, own, subject, context.duty, context.lasting, excepts)
        else:
            limits = standing if without_it is None else without_it
            read = _Read(tuple(e for e in limits if e.heads or not (context.kinds and "response" in e.about)), own)
        if passage.number == context.law:  # Its opening words name its calls, and limit them only if they lead in.
            read = _Read(tuple(each for each in read.limits if each.tells and passage.body.endswith(":")))
        self.read[passage.number] = read

    def _goes_on(self, passage: Passage) -> bool:
        """Whether it stands under the conditions of the passage before it, as (b) does in "2. (a) If ... (b) ..."."""
        outer = lineage(passage.number)[:-1]
        is_under_a_bare_number = len(outer) > 2 and not any(e.number == outer[-1] and e.words for e in self.law)
        return bool(_GOES_ON.match(passage.body) or (is_under_a_bare_number and not _OWN_CASE.search(passage.words)))

    def _parts(self, passage: Passage) -> list[Passage]:
        return [each for each in self.law if lineage(each.number)[-2:-1] == (passage.number,)]

    def _items(self, passage: Passage) -> list[Passage]:
        """The passages under it, if they only finish its sentence with a list of conditions."""
        items = self._parts(passage) if self.context.kinds and passage.body.endswith(":") else []
        if any(map(self._parts, items)) or all(_FULL_STOP.search(each.words) for each in items):
            return []
        pieces = (each for item in items for each in pieces_of(_as_an_item(item), replace(self.context)))
        return [] if any(each.claims or each.may_bind or each.lasting for each in pieces) else items

    def _heading(self, passage: Passage, scope: Scope) -> Rule:
        text, universe = passage.heading.replace("*", ""), self.universe
        pieces = self._pieces(text, scope, heading=True)
        unread = tuple(each.text for each in pieces if each.unread)
        if passage.number == self.context.law:
            limits = []
        elif any(each.unread and each.is_condition for each in pieces):  # It may say at whose turn the part applies.
            limits = [replace(universe.unread(*unread), about=frozenset(["turn"]))]
        else:
            premises = [Premise(each.links, each.conditions) for each in pieces if each.conditions and not each.claims]
            is_the_rest = any(each.about(OTHERWISE) for premise in premises for each in premise.conditions)
            stated = scope.under(scope.above, premises)[1] if is_the_rest else universe.limits(premises)
            limits = [each for each in stated if each.about - {"legal"} and not each.unread]
            limits = [each for each in limits if meeting([each], universe.own)]
        scope.above = scope.standing = (*scope.above, *(replace(each, heads=True) for each in limits))
        self.context.headed_by = "partner" if not limits and re.search("(?i)partner", text) else ""
        return Rule(
            passage.number, text, text, (), scope.above, universe.everywhere, unread, bool(limits), is_label=True
        )

    def _pieces(self, text: str, scope: Scope, heading: bool = False) -> list[Piece]:
        context = self.context
        if not context.kinds:
            return list(in_fixed_phrases(text, context.law, heading))
        is_known = any("turn" in limit.about for limit in scope.standing)
        cases = meeting(scope.standing, self.universe.own) if is_known else ()
        context.turns = frozenset(str(case.facts["turn"]) for case in cases)
        context.opponent = "rho" if context.turns == {"rho"} else context.opponent
        return timed(pieces_of(text, context, heading), context)


def _are_siblings(one: str, other: str) -> bool:
    return lineage(one)[:-1] == lineage(other)[:-1] and not one.endswith(FOOTNOTE)


def _as_an_item(passage: Passage) -> str:
    return re.sub(r"[;,.]?(?: (?:and|or))?$", "", _FULL_STOP.split(passage.words)[0])
