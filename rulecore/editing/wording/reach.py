"""Which situations each sentence of a law speaks of, by its own conditions and those that it stands under.

Numbers play no part, except to show what stands under what. A sentence whose reach is in doubt is marked as unread
wherever it might reach.
"""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from enum import IntEnum
from functools import cached_property, lru_cache, reduce

from rulecore.editing.wording.cases import JUDGEMENTS, Case
from rulecore.editing.wording.citations import Citation
from rulecore.editing.wording.claims import Acceptance, NoRectification, TreatedAs
from rulecore.editing.wording.conditions import Condition, Term, when
from rulecore.editing.wording.duties import Duty
from rulecore.editing.wording.numbers import FOOTNOTE, lineage
from rulecore.editing.wording.outline import Passage
from rulecore.editing.wording.sentences import Sentence, Statement, read, rules_in
from rulecore.editing.wording.when_phrases import KINDS

Cases = frozenset[Case]

_OTHERWISE = re.compile(
    r"(?:but )?(?:otherwise|if not|if it is(?: not|n't)(?=,)|failing that|in (?:any|every|all) other cases?"
    r"|(?:after|for|with) any other (?:call|replacement)(?! by)|if (?:\w+ ){1,2}does not(?=,)"
    r"|(?:if|when|where|should) (?:[\w'-]+ ){1,4}(?:(?:makes?|takes?|chooses?) (?:any"
    r"|some) other (?:legal )?(?:call|action)"
    r"(?! than)|does anything else))\b,? ?",
    re.IGNORECASE,
)
_HEADS_A_CASE = re.compile(r"\b(?:[LR]HO|opponent|partner|turn|before|after|when|if|later|artificial)", re.IGNORECASE)
_EXCEPTION = re.compile(r"^(?:however|but|nevertheless|exceptionally|even so)\b|\binstead\b(?! of)", re.IGNORECASE)
_VERBAL = re.compile(r"\b(?:he|she|they|offender|player|is|was|passes|bids|(?:re)?doubles)\b", re.IGNORECASE)
_NEW_SUBJECT = re.compile(
    r"(?:;|,? (?:and|but)|, (?:al)?though) (?=(?:the |his |their )?(?:offender|partner|director|there|laws?|see"
    r"|lead)\b)",
    re.I,
)
_CONDITIONAL = re.compile(r"\b(?:if|when|where|unless|should|after|before|provided|except|otherwise)\b|:$", re.I)
_MAIN_CLAUSE = re.compile(
    r"\)?[,:] (?:then )?(?=(?:the|his|her|their|what|it|this|he|she|they|there|no|nothing|both|each|neither|laws?"
    r"|offender|partner|director|play)\b)",
    re.IGNORECASE,
)
_GOES_ON = re.compile(r"in (?:that|this|such a) case|if so\b", re.IGNORECASE)
_DENIES = re.compile(r"\b(?:not?|other|except|unless|or|and|else)\b", re.IGNORECASE)
_RHO_UNNAMED = re.compile(
    r"^(If|When|Where|Should) (?:that player|he|she|they)"
    r"(?= (?:pass|bid|double|redouble)[^.:;]*, (?:then )?(?:the )?offender (?:must|shall|may|can|is|has))"
)
_PRONOUN = re.compile(r"(?:he|she|they|that player)\b", re.IGNORECASE)


class Stage(IntEnum):
    """How far the auction must go before a condition is known."""

    OFFENCE = 0
    RHO_CALLS = 1
    REPLACEMENT = 2


@dataclass(frozen=True)
class Limit:
    """One condition, as the cases that meet it."""

    cases: Cases
    stage: Stage
    about: frozenset[str]


@dataclass(frozen=True, eq=False)
class Rule:
    """A sentence, and the conditions that are in force for it."""

    number: str
    sentence: Sentence
    limits: tuple[Limit, ...]
    everywhere: Cases
    opens: bool = False  # It states a condition of its own.
    unread: tuple[tuple[str, str], ...] = ()  # The clause and the words that keep it from being relied on.
    unsure: bool = False  # Those words may be a condition, so it may reach fewer situations than it seems to.

    @cached_property
    def cases(self) -> Cases:
        return _meeting(self.limits, self.everywhere)

    @property
    def is_exception(self) -> bool:
        return bool(_EXCEPTION.search(self.sentence.text))

    @property
    def floats(self) -> bool:
        """Whether it speaks of the offender's next call, without saying after which offences."""
        return self.stage is Stage.REPLACEMENT and not any(limit.about & {"turn", "rho"} for limit in self.limits)

    @cached_property
    def stage(self) -> Stage:
        return max((limit.stage for limit in self.limits), default=Stage.OFFENCE)


@dataclass(frozen=True)
class _Setting:
    """What the text has established so far."""

    limits: tuple[Limit, ...] = ()
    unread: tuple[tuple[str, str], ...] = ()  # Words that may be a condition.


class Situations:
    """Some cases, indexed by their facts."""

    def __init__(self, cases: Iterable[Case]) -> None:
        self.in_order = tuple(cases)
        self.all = frozenset(self.in_order)
        self._having: dict[tuple[str, object], set[Case]] = {}
        for case in self.in_order:
            for fact in {**dict.fromkeys(JUDGEMENTS, False), **case.facts}.items():
                self._having.setdefault(fact, set()).add(case)
        self.facts = {name for name, _ in self._having}

    def meeting(self, term: Term) -> Cases:
        found = self.all
        for name, values in term.facts.items():
            found &= {case for value in values for case in self._having.get((name, value), ())}
        return self.all - found if term.negated else found


@lru_cache(maxsize=64)
def rules_of(law: tuple[Passage, ...], situations: Situations, skimming: bool = False) -> list[Rule]:
    """The sentences of one law, in order. `skimming` passes over unknown words, and so gives only a guess."""
    reader = _Reader(situations, skimming)
    return [rule for passage in law for rule in reader.rules(passage)]


class _Reader:
    def __init__(self, situations: Situations, skimming: bool) -> None:
        self.situations, self.skimming = situations, skimming
        self.settings: dict[str, _Setting] = {}  # What each passage hands down to those under it.
        self.own: dict[str, tuple[Limit, ...]] = {}  # The conditions with which each passage opens.
        self.worded: set[str] = set()

    def rules(self, passage: Passage) -> Iterator[Rule]:
        number, law = passage.number, lineage(passage.number)[0]
        parts = [_without_otherwise(part, law) for part in rules_in(self._named(passage).replace("*", ""))]
        sentences = [(sentence, otherwise) for sentence, otherwise in parts if sentence]
        if number == law:
            sentences = [(_with_calls_listed(sentence), otherwise) for sentence, otherwise in sentences]
        headings = read(passage.heading.replace("*", ""), law, heading=True)
        if self.skimming:
            sentences = [(replace(sentence, unread=[]), otherwise) for sentence, otherwise in sentences]
            headings = tuple(replace(heading, unread=[]) for heading in headings)
        conditional = any(
            each.conditions or otherwise for each, otherwise in [*sentences, *((h, False) for h in headings)]
        )
        above = self._above(number, conditional, bool(_GOES_ON.match(passage.body)))
        self.own[number] = ()
        for heading in headings:
            # Where a clause's own words speak of the same thing, its heading gives way to them.
            spoken_of = {
                name for each, _ in sentences[:1] if not each.unread for c in _telling(each) for name in c.facts
            }
            conditions = [each for each in heading.conditions if spoken_of.isdisjoint(each.facts[:1])]
            # Unknown words in a heading may narrow what the rest says. With some, they may say something else.
            is_lost = any(map(_DENIES.search, heading.unread)) or (heading.unread and not _telling(heading))
            limits = () if is_lost else self._limits(conditions)
            above = replace(above, limits=(*above.limits, *limits))
            self.own[number] += limits
            doubts = tuple((number, words) for words in heading.unread)
            if is_lost and number != law and not spoken_of and _HEADS_A_CASE.search(heading.text):
                above = replace(above, unread=(*above.unread, *doubts))  # Nothing else says when the part applies.
            yield Rule(number, heading, above.limits, self.situations.all, bool(limits), doubts)
        setting, handed_down = above, above
        previous: list[tuple[Limit, ...]] = [self.own[each] for each in self._elder_siblings(number)]
        said = ""
        for sentence, otherwise in sentences:
            own, unread, unsure = self._own_limits(sentence, setting, said)
            if otherwise:
                own = (self._none_of(previous), *own)
                if not (previous and all(previous)):
                    own, unread, unsure = (), [*unread, "Otherwise"], True
            limits = self._narrowed(above.limits, setting.limits, own)
            if not _meeting(limits, self.situations.all):  # No auction is like that, so it has been misread.
                limits, own, unread, unsure = above.limits, (), [sentence.text], True
            doubts = tuple((number, words) for words in unread)
            if unsure:
                limits = above.limits
            in_force = self._if_accepted(sentence, limits)
            if unread and not unsure and (part := _read_part(sentence)):
                yield Rule(number, part, in_force, self.situations.all, bool(own), setting.unread, bool(setting.unread))
            yield Rule(
                number,
                sentence,
                in_force,
                self.situations.all,
                bool(own),
                (*setting.unread, *doubts),
                unsure or bool(setting.unread),
            )
            # The opening words of a law cannot narrow it much: its title has said what it is about.
            setting = _Setting(limits, (*setting.unread, *doubts) if unsure and number != law else setting.unread)
            leads_in = sentence.text.endswith(":") or not (sentence.statements or said)
            if leads_in or (not said and number != law) or (unsure and handed_down is above):
                handed_down = setting
            if not said:
                accepting = in_force[len(limits) :]
                self.own[number] = () if unsure else (*own, *accepting) or self.own[number]
            previous = [own] if own or unsure or not said else previous
            said += f" {sentence.text}"
        self.settings[number] = handed_down
        self.worded |= {number} if passage.words else set()

    def _named(self, passage: Passage) -> str:
        """At RHO's turn, "if that player passes, the offender must" is about RHO."""
        limits = self._above(passage.number, conditional=True, goes_on=False).limits
        ways = {(case.facts["turn"], case.facts.get("rho")) for case in _meeting(limits, self.situations.all)}
        rho_to_call = {turn for turn, _ in ways} == {"rho"} and {("rho", "pass"), ("rho", "bid")} <= ways
        return _RHO_UNNAMED.sub(r"\1 RHO", passage.body) if rho_to_call else passage.body

    def _above(self, number: str, conditional: bool, goes_on: bool) -> _Setting:
        outer = lineage(number)[:-1]
        if number.endswith(FOOTNOTE) and not conditional:
            outer = lineage(number.removesuffix(FOOTNOTE))
        elder = self._elder_siblings(number)
        if elder and (goes_on or (not conditional and len(outer) > 1 and outer[-1] not in self.worded)):
            return self.settings[elder[-1]]  # In "2. (a) If ... (b) ...", the second goes on from the first.
        return next((self.settings[each] for each in reversed(outer) if each in self.settings), _Setting())

    def _elder_siblings(self, number: str) -> list[str]:
        parent = lineage(number)[:-1]
        return [each for each in self.settings if lineage(each)[:-1] == parent and not each.endswith(FOOTNOTE)]

    def _own_limits(
        self, sentence: Sentence, setting: _Setting, said: str
    ) -> tuple[tuple[Limit, ...], list[str], bool]:
        """A sentence's own conditions, its words that were not understood, and whether those may be a condition."""
        if self._is_ambiguous(sentence, setting, said):
            return (), [sentence.text], True
        if not sentence.unread:
            return self._limits(sentence.conditions), [], False
        if (opening := _opening(sentence)) and not self._is_ambiguous(opening, setting, said):
            return self._limits(opening.conditions), sentence.unread, False
        opens_bare = not (said or sentence.statements or sentence.text.endswith("."))
        return (), sentence.unread, bool(_CONDITIONAL.search(sentence.text) or _telling(sentence) or opens_bare)

    def _is_ambiguous(self, sentence: Sentence, setting: _Setting, said: str) -> bool:
        """Whether words that were each understood may have been put together wrongly."""
        terms = [term for condition in sentence.conditions for term in condition.terms]
        facts = {name for term in terms for name in term.facts}
        clauses = [str(number) for term in terms for number in term.facts.get("clause", ())]
        if facts - self.situations.facts - {"clause"} or not all(self.own.get(number) for number in clauses):
            return True
        # Once the turn is known, "if he passes" may be about the offender's next call.
        bare = [{"call": KINDS[kind]} for kind in KINDS if kind != "call"]
        bare_call = any(
            term.facts in bare and _VERBAL.search(sentence.text, condition.start, condition.end + 4)
            for condition in sentence.conditions
            for term in condition.terms
        )
        turn_known = any("turn" in limit.about for limit in setting.limits)
        if bare_call and turn_known and facts.isdisjoint(("turn", "after_bid", "called", "offence", "response")):
            return True
        starts = []
        for statement in sentence.statements:
            claim, start = statement.claim, sentence.text.find(statement.words)
            by_pronoun = isinstance(claim, Duty) and claim.who == ("offender",) and _PRONOUN.match(statement.words)
            if by_pronoun and re.search(r"partner(?!')", said + sentence.text[:start], re.IGNORECASE):
                return True
            if isinstance(claim, NoRectification | TreatedAs) or (isinstance(claim, Duty) and claim.modal != "may"):
                starts.append(start)
        # A condition that follows one of two rulings may govern both, or only one.
        return len(starts) > 1 and any(condition.start > starts[0] for condition in _telling(sentence))

    def _limits(self, conditions: Iterable[Condition]) -> tuple[Limit, ...]:
        limits = []
        for condition in conditions:
            terms = [term for term in condition.terms if not term.unsettled]  # There, our reading holds.
            about = frozenset(condition.facts)
            stage = Stage.RHO_CALLS if "rho" in about else Stage.OFFENCE
            cases = Cases().union(*map(self._meeting, terms))
            limits.append(Limit(cases, stage if about.isdisjoint(JUDGEMENTS) else Stage.REPLACEMENT, about))
        return tuple(limits)

    def _meeting(self, term: Term) -> Cases:
        if "clause" not in term.facts:
            return self.situations.meeting(term)
        everywhere = self.situations.all
        found = Cases().union(*(_meeting(self.own.get(str(each), ()), everywhere) for each in term.facts["clause"]))
        return everywhere - found if term.negated else found

    def _none_of(self, alternatives: Sequence[Sequence[Limit]]) -> Limit:
        everywhere = self.situations.all
        limits = [limit for each in alternatives for limit in each]
        taken = Cases().union(*(_meeting(each, everywhere) for each in alternatives))
        stage = max((limit.stage for limit in limits), default=Stage.OFFENCE)
        return Limit(everywhere - taken, stage, frozenset(name for limit in limits for name in limit.about))

    def _narrowed(self, above: Sequence[Limit], so_far: Sequence[Limit], own: Sequence[Limit]) -> tuple[Limit, ...]:
        """A new condition adds to those before it, unless it is their alternative."""
        kept = list(so_far)
        while kept and kept[-1] not in above and not _meeting([*kept, *own], self.situations.all):
            kept.pop()
        return (*kept, *own)

    def _if_accepted(self, sentence: Sentence, limits: tuple[Limit, ...]) -> tuple[Limit, ...]:
        """In "LHO may call, forfeiting any rectification", the second part holds only if LHO does."""
        kinds = {type(statement.claim) for statement in sentence.statements}
        return (
            (*limits, *self._limits([when(response="accepted")])) if {Acceptance, NoRectification} <= kinds else limits
        )


def _meeting(limits: Iterable[Limit], everywhere: Cases) -> Cases:
    return everywhere.intersection(*(limit.cases for limit in limits))


def _without_otherwise(text: str, law: str) -> tuple[Sentence | None, bool]:
    otherwise = _OTHERWISE.match(text)
    sentences = read(text[otherwise.end() :] if otherwise else text, law)
    return next(iter(sentences), Sentence(text) if otherwise else None), bool(otherwise)


def _with_calls_listed(sentence: Sentence) -> Sentence:
    """The words that open a law may list its kinds of call with "and"."""
    kinds = [
        each for each in sentence.conditions if each.about("call") and not set(each.facts) - {"call", "in_rotation"}
    ]
    if (
        len(kinds) < 2
        or not any(each.names_artificial for each in kinds)
        or any(map(_rules_something, sentence.statements))
    ):
        return sentence
    others = [each for each in sentence.conditions if each not in kinds]
    return replace(sentence, conditions=[reduce(Condition.joined, kinds), *others])


def _rules_something(statement: Statement) -> bool:
    return isinstance(statement.claim, Duty | TreatedAs | Citation)


def _telling(sentence: Sentence) -> list[Condition]:
    """Its conditions, without those that only name the call or take it to be a legal one."""
    return [each for each in sentence.conditions if not set(each.facts) <= {"call", "in_rotation", "offence", "legal"}]


def _read_part(sentence: Sentence) -> Sentence | None:
    """The statements of a partly read sentence that stand apart from its unread words."""
    main = _main_clause(sentence) if _telling(sentence) else None
    parts = _NEW_SUBJECT.split(sentence.text[main.end() :] if main else sentence.text)
    doubtful = [part for part in parts if any(words in part or part in words for words in sentence.unread)]
    if not doubtful or any(map(_CONDITIONAL.search, doubtful)):
        return None
    clear = [part for part in parts if part not in doubtful]
    statements = [each for each in sentence.statements if any(each.words.rstrip(")") in part for part in clear)]
    return replace(sentence, statements=statements, unread=[]) if statements else None


def _main_clause(sentence: Sentence) -> re.Match[str] | None:
    """Where it starts, if that is after the last condition."""
    return _MAIN_CLAUSE.search(sentence.text, max((each.end for each in _telling(sentence)), default=0))


def _opening(sentence: Sentence) -> Sentence | None:
    """The conditions that open a partly read sentence, if they were read whole and no others follow."""
    main = _main_clause(sentence)
    if main is None:
        return None
    opening = next(iter(read(sentence.text[: main.start()], "")), None)
    return opening if opening and opening.conditions and not (opening.unread or opening.statements) else None
