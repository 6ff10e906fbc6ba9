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
from itertools import groupby, takewhile

from rulecore.editing.wording.branches import Branch, Role, branches
from rulecore.editing.wording.cases import JUDGEMENTS, Case
from rulecore.editing.wording.citations import Citation, Pointer
from rulecore.editing.wording.claims import Acceptance, Fate, NoRectification, RuledUnder, TreatedAs
from rulecore.editing.wording.conditions import Condition, Term, when
from rulecore.editing.wording.duties import Duty
from rulecore.editing.wording.numbers import FOOTNOTE, lineage
from rulecore.editing.wording.outline import Passage
from rulecore.editing.wording.sentences import Sentence, Statement, read
from rulecore.editing.wording.when_phrases import KINDS

Cases = frozenset[Case]

Doubt = tuple[str, str, str]  # A clause, words of it that were not understood, and their sentence.

_SCOPE = re.compile(r"This Law (?:governs|covers|deals|concerns|applies)(?!.*\b(?:also|equally|too|as well)\b)", re.I)
_WIDENS = re.compile(
    r"\b(?:n?or|other\w*|else\w*|even|also|whether|regardless|irrespective|too|as|like\w*|same|equally|if"
    r"|when\w*|where\w*|unless|except|save|but|while|not|any|every|all|either|both|and (?:at|after|on|in|for))\b|[;/]",
    re.I,
)
_ECHO = re.compile(r"\b(?:has|had|does|did|is|was) not,")  # As in "if he has not,": it denies the last condition.
_GLUE = re.compile(r"(?:(?:it|that|which|who|to|applies|because|has|been|is|was)\b\W*)+", re.I)
_NEW_CASE = re.compile(
    r";|\b(?:other\w*|else|even|also|too|whether|regardless|irrespective|same|whatever|equally|likewise|comparable"
    r"|(?:but|and|while|whereas),? (?:if|when|where|should|after|unless))\b",
    re.I,
)
_A_CALL = r"(?:an? |any )?(?:legal )?(?:pass|bid|double|redouble)"
_RHO_NOUNS = re.compile(rf"^(?:after|following|over) ({_A_CALL}(?:(?:,|,? or) {_A_CALL})*)(?=[,:])", re.I)
_HEADS_A_CASE = re.compile(r"\b(?:[LR]HO|opponent|partner|turn|before|after|when|if|later|artificial)", re.IGNORECASE)
_EXCEPTION = re.compile(r"^(?:however|but|nevertheless|exceptionally|even so)\b|\binstead\b(?! of)", re.IGNORECASE)
_VERBAL = re.compile(r"\b(?:he|she|they|offender|player|is|was|passes|bids|(?:re)?doubles)\b", re.IGNORECASE)
_NEW_SUBJECT = re.compile(
    r"(?:;|,? (?:and|but)|, (?:al)?though) (?=(?:the |his |their )?(?:offender|partner|director|there|laws?|see"
    r"|lead)\b)",
    re.I,
)
_CONDITIONAL = re.compile(r"\b(?:if|when|where|unless|should|after|before|provided|except|other\w*)\b|:$", re.I)
_MAIN_CLAUSE = re.compile(
    r"\)?[,:] (?:then )?(?=(?:the|his|her|their|what|it|this|he|she|they|there|no|nothing|both|each|neither|laws?"
    r"|offender|partner|director|play)\b)",
    re.IGNORECASE,
)
_GOES_ON = re.compile(r"in (?:that|this|such a) case|if so\b", re.IGNORECASE)
_DENIES = re.compile(r"\b(?:not?|other|except|unless|or|and|else)\b", re.IGNORECASE)
_RHO_UNNAMED = re.compile(
    r"^(If|When|Where|Should) (?:that player|he|she|they)"
    r"(?= (?:pass|bid|double|redouble|make|does)[^.:;]*, (?:then )?(?:the )?offender (?:must|shall|may|can|is|has))"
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
    trails: bool = False  # It follows the ruling that it limits, as an exception does.


@dataclass(frozen=True, eq=False)
class Rule:
    """A sentence, and the conditions that are in force for it."""

    number: str
    sentence: Sentence
    limits: tuple[Limit, ...]
    everywhere: Cases
    opens: bool = False  # It states a condition of its own.
    unread: tuple[Doubt, ...] = ()  # What keeps it from being relied on.
    unsure: bool = False  # Those words may be a condition, so it may reach fewer situations than it seems to.
    prevails: bool = False  # It is an exception to the rule just before it, and to what that refers to.
    introduces: bool = False  # It opens the law, or gives its scope.

    @cached_property
    def cases(self) -> Cases:
        return _meeting(self.limits, self.everywhere)

    @property
    def is_exception(self) -> bool:
        return self.prevails or bool(_EXCEPTION.search(self.sentence.text))

    @property
    def floats(self) -> bool:
        """Whether it speaks of the offender's next call, without saying after which offences."""
        before = takewhile(lambda limit: limit.stage is not Stage.REPLACEMENT, self.limits)
        return self.stage is Stage.REPLACEMENT and not any(limit.about & {"turn", "rho"} for limit in before)

    @cached_property
    def stage(self) -> Stage:
        return max((limit.stage for limit in self.limits), default=Stage.OFFENCE)


@dataclass(frozen=True)
class _Setting:
    """What the text has established so far."""

    limits: tuple[Limit, ...] = ()
    unread: tuple[Doubt, ...] = ()  # Words that may be a condition.
    binds: bool = False  # The last sentence imposes a duty.
    bound: Limit | None = None  # After a sentence with several outcomes: those in which it imposes a duty.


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
def rules_of(law: tuple[Passage, ...], situations: Situations) -> list[Rule]:
    """The sentences of one law, in order."""
    reader = _Reader(situations)
    return [rule for passage in law for rule in reader.rules(passage)]


class _Reader:
    def __init__(self, situations: Situations) -> None:
        self.situations = situations
        self.settings: dict[str, _Setting] = {}  # What each passage hands down to those under it.
        self.own: dict[str, tuple[Limit, ...]] = {}  # The conditions with which each passage opens.
        self.words: dict[str, str] = {}

    def rules(self, passage: Passage) -> Iterator[Rule]:
        number, law = passage.number, lineage(passage.number)[0]
        found = branches(self._named(passage).replace("*", ""), law)
        headings = read(passage.heading.replace("*", ""), law, heading=True)
        conditional = any(each.conditions for each in headings) or any(
            each.sentence.conditions or each.role is Role.OTHERWISE for each in found
        )
        above = self._above(number, conditional, bool(_GOES_ON.match(passage.body)))
        self.own[number] = ()
        for heading in headings:
            # Where a clause's own words go beyond its heading, the heading gives way to them.
            first = [each.sentence for each in found[:1] if not each.sentence.unread]
            stated = [c for each in first for c in _telling(each) if not _excepts(c, each)]
            spoken_of = {name for each in stated for name in each.facts}
            spoken = _meeting(self._limits(stated), self.situations.all)
            conditions = [
                each
                for each in heading.conditions
                if spoken_of.isdisjoint(each.facts[:1]) or spoken <= self._limits([each])[0].cases
            ]
            # Unknown words in a heading may narrow what the rest says. With some, they may say something else.
            is_lost = any(map(_DENIES.search, heading.unread)) or (heading.unread and not _telling(heading))
            limits = () if is_lost else self._limits(conditions)
            above = replace(above, limits=(*above.limits, *limits))
            self.own[number] += limits
            doubts = tuple((number, words, heading.text) for words in heading.unread)
            if is_lost and number != law and not spoken_of and _HEADS_A_CASE.search(heading.text):
                above = replace(above, unread=(*above.unread, *doubts))  # Nothing else says when the part applies.
            yield Rule(number, heading, above.limits, self.situations.all, bool(limits), doubts)
        yield from self._body(number, found, above)
        self.words[number] = passage.words

    def _body(self, number: str, found: Sequence[Branch], above: _Setting) -> Iterator[Rule]:
        law, everywhere = lineage(number)[0], self.situations.all
        setting, handed_down = above, above
        previous: list[tuple[Limit, ...]] = [self.own[each] for each in self._elder_siblings(number)]
        said, refers = "", False
        general = not any(_tells(limit.about) for limit in above.limits)
        on_accepting = (
            general
            and bool(found)
            and "accept" in found[0].source
            and not any(
                _rules_something(statement)
                for each in found
                for statement in each.sentence.statements
                if _is_ruling(statement)
            )
        )
        for branch in found:
            is_scope = bool(_SCOPE.match(branch.source)) and general
            introduces = number == law or is_scope or (on_accepting and not _telling(branch.sentence))
            sentence = _with_calls_listed(branch.sentence) if introduces else branch.sentence
            if introduces and not any(map(_is_ruling, sentence.statements)):
                sentence = replace(sentence, unread=[each for each in sentence.unread if not _GLUE.fullmatch(each)])
            own, unread, unsure = self._own_limits(sentence, setting, said)
            if branch.role is Role.OTHERWISE:
                inner = [limit for each in previous[-1:] for limit in each if limit.trails]
                outer = [limit for each in previous[-1:] for limit in each if not limit.trails and _tells(limit.about)]
                echoes = bool(_ECHO.search(branch.source))
                if echoes and not inner and len(outer) > 1:
                    own = (*outer[:-1], self._none_of([outer[-1:]]), *own)
                elif inner and (branch.goes_on or echoes):
                    own = (*outer, replace(self._none_of([inner]), trails=True), *own)
                elif previous and all(previous) and not (inner and outer and said):
                    own = (self._none_of(previous), *own)
                else:
                    own, unread, unsure = (), [*unread, "Otherwise"], True
            elif branch.role is Role.WHERE_BOUND:
                own, unread, unsure = (
                    ((setting.bound, *own), unread, unsure) if setting.bound else ((), [branch.source], True)
                )
            elif branch.role is Role.EXCEPTION and not own and refers and _binds(sentence):
                unread, unsure = [branch.source], True  # It may alter only one outcome of the part referred to.
            elif branch.role is Role.EVERY:
                alternative = () if setting.bound or not previous else previous[-1]
                setting = _Setting(tuple(each for each in setting.limits if each not in alternative), setting.unread)
            elif branch.role is not Role.PLAIN or (said and self._is_inside(own, setting, above)):
                own = tuple(replace(limit, trails=True) for limit in own)
            limits = self._narrowed(above.limits, setting.limits, own)
            # A part on the replacement may make an exception for a turn from which it is only referred to.
            shared = any(limit.stage is Stage.REPLACEMENT for limit in limits)
            direct = [limit for limit in limits if not (shared and limit.trails and "turn" in limit.about)]
            if not (_meeting(direct, everywhere) and _meeting(own, everywhere)):  # No auction is like that: misread.
                own, unread, unsure = (), [sentence.text], True
            if unsure:
                own, limits = (), (*above.limits, *self._at_most(sentence, above.limits))
            doubts = tuple((number, words, branch.source) for words in unread)
            in_force = self._if_accepted(sentence, limits)
            rule = Rule(number, sentence, in_force, everywhere, bool(own), setting.unread, bool(setting.unread))
            prevails = branch.role is Role.EXCEPTION or (unsure and branch.goes_on and branch.role is not Role.PLAIN)
            rule = replace(rule, prevails=prevails, introduces=introduces)
            if (bound := setting.bound) and not (own or unsure or branch.goes_on):
                # It may speak of every outcome of the sentence before, or only of those with a duty.
                unclear = ((number, sentence.text, branch.source),)
                yield replace(rule, limits=(*in_force, replace(bound, cases=everywhere - bound.cases)), unread=unclear)
                rule = replace(rule, limits=(*in_force, bound))
            if unread and not unsure and (part := _read_part(sentence)):
                yield replace(rule, sentence=part)
            yield replace(rule, unread=(*setting.unread, *doubts), unsure=unsure or rule.unsure)
            # The opening words of a law cannot narrow it much: its title has said what it is about.
            inherited = (*setting.unread, *doubts) if unsure and not introduces else setting.unread
            kinds = {type(each.claim) for each in sentence.statements} - {Pointer, Citation}
            accepts = any("response" in limit.about for limit in own)
            if not (branch.role is Role.EXCEPTION or (kinds == {Acceptance} and not accepts)) or sentence.text.endswith(
                ":"
            ):
                setting = self._after(
                    replace(rule, limits=above.limits if unsure and introduces else limits), branch, setting
                )
                setting = replace(setting, unread=inherited)
            leads_in = sentence.text.endswith(":") or not (sentence.statements or said)
            if leads_in or (not said and number != law) or (unsure and handed_down is above):
                handed_down = replace(setting, bound=None)
            if is_scope and number != law and not (unread or any(map(_rules_something, sentence.statements))):
                self.settings[law] = _Setting(limits)
            if not said:
                self.own[number] = () if unsure else (*own, *in_force[len(limits) :]) or self.own[number]
            if not rule.prevails:
                previous = [own] if own or unsure or not said else previous
            said += f" {sentence.text}"
            refers = any(isinstance(each.claim, RuledUnder) for each in sentence.statements)
        self.settings[number] = handed_down

    def _is_inside(self, own: Sequence[Limit], setting: _Setting, above: _Setting) -> bool:
        """Whether conditions pick out a special case of the sentence before, and are not its alternative."""
        earlier = [limit for limit in setting.limits if limit not in above.limits or limit.stage is Stage.REPLACEMENT]
        goes_back = any(limit.stage < each.stage for limit in own if _tells(limit.about) for each in earlier)
        return (goes_back or setting.binds) and self._agree((*setting.limits, *own), above.limits)

    def _agree(self, limits: Sequence[Limit], above: Sequence[Limit]) -> bool:
        return bool(_meeting([limit for limit in limits if limit not in above], self.situations.all))

    def _after(self, rule: Rule, branch: Branch, setting: _Setting) -> _Setting:
        """What the next sentence takes over from a rule. An exception ends with the sentence that makes it."""
        trailing = [limit for limit in rule.limits if limit.trails and limit not in setting.limits]
        rest = tuple(limit for limit in rule.limits if limit not in trailing)
        known = max((limit.stage for limit in rest if _tells(limit.about)), default=-1)
        is_main = all(limit.stage > known for limit in trailing) and not re.search(r"\bunless\b", rule.sentence.text)
        if branch.role is Role.ALTERNATIVE:
            is_main = is_main and rule.stage is Stage.REPLACEMENT and _binds(rule.sentence)
        if not trailing and rule.limits == setting.limits:
            return replace(setting, binds=setting.binds or _binds(rule.sentence))
        if not trailing or (is_main and branch.role is not Role.OTHERWISE) or rule.sentence.text.endswith(":"):
            return _Setting(rule.limits, binds=_binds(rule.sentence))
        bound = setting.bound.cases if setting.bound else rule.everywhere if setting.binds else Cases()
        if _binds(rule.sentence):
            bound |= _meeting(trailing, rule.everywhere)
        elif any(isinstance(each.claim, Duty | NoRectification) for each in rule.sentence.statements):
            bound -= _meeting(trailing, rule.everywhere)
        elif not (setting.binds or setting.bound) and re.search(r"\bmay\b", rule.sentence.text):
            bound = rule.everywhere  # It only says where some other law applies.
        return _Setting(rest, bound=replace(trailing[0], cases=bound))

    def _at_most(self, sentence: Sentence, above: Sequence[Limit]) -> tuple[Limit, ...]:
        """The conditions that were read before a sentence's unknown words, if nothing in it can widen them."""
        telling = _telling(sentence)
        read_first = [
            each for each in telling if each.end <= sentence.read_to and set(each.facts) <= self.situations.facts
        ]
        rest = re.sub(r"^\W*(?:if|when|where)\b", "", sentence.rest(), flags=re.I)
        main = _MAIN_CLAUSE.search(sentence.text)
        if main and _condition_in(sentence.text[: main.start()]) and not _NEW_CASE.search(sentence.text, main.end()):
            read_first, rest = [each for each in read_first if each.end <= main.start()], ""
        later = {name for each in telling if each not in read_first for name in each.facts}
        if _WIDENS.search(rest) or any(later.intersection(each.facts) for each in read_first):
            return ()
        limits = self._limits(read_first)
        return limits if _meeting((*above, *limits), self.situations.all) else ()

    def _named(self, passage: Passage) -> str:
        """At RHO's turn, "if that player passes, the offender must" is about RHO, and so is "after a pass"."""
        limits = self._above(passage.number, conditional=True, goes_on=False).limits
        body = passage.body
        outer = self.words.get(lineage(passage.number)[:-1][-1], "") if lineage(passage.number)[1:] else ""
        if re.search(r"whether .* is (?:a )?comparable[^.]*[.:]$", outer):
            body = re.sub(r"^(If|Where|When) it is( not)?,", r"\1 it is\2 comparable,", body, flags=re.I)
        ways = {(case.facts["turn"], case.facts.get("rho")) for case in _meeting(limits, self.situations.all)}
        if {turn for turn, _ in ways} != {"rho"} or not {("rho", "pass"), ("rho", "bid")} <= ways:
            return body
        body = _RHO_UNNAMED.sub(r"\1 RHO", body)
        own_pass = any(case.facts["call"] == "pass" for case in _meeting(limits, self.situations.all))
        is_reply = not own_pass or any("rho" in limit.about for limit in limits)
        return _RHO_NOUNS.sub(r"if RHO makes \1", body) if is_reply else body

    def _above(self, number: str, conditional: bool, goes_on: bool) -> _Setting:
        outer = lineage(number)[:-1]
        if number.endswith(FOOTNOTE) and not conditional:
            outer = lineage(number.removesuffix(FOOTNOTE))
        elder = self._elder_siblings(number)
        if elder and (goes_on or (not conditional and len(outer) > 1 and not self.words.get(outer[-1]))):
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
            return self._limits(sentence.conditions, sentence), [], False
        if (opening := _opening(sentence)) and not self._is_ambiguous(opening, setting, said):
            return self._limits(opening.conditions), sentence.unread, False
        opens_bare = not (said or sentence.statements or sentence.text.endswith("."))
        odd_subject = not said and sentence.read_to == 0
        names_a_call = any(each.names_artificial for each in sentence.conditions)
        doubtful = _CONDITIONAL.search(sentence.text) or _telling(sentence) or opens_bare or odd_subject or names_a_call
        return (), sentence.unread, bool(doubtful)

    def _is_ambiguous(self, sentence: Sentence, setting: _Setting, said: str) -> bool:
        """Whether words that were each understood may have been put together wrongly."""
        terms = [term for condition in sentence.conditions for term in condition.terms]
        facts = {name for term in terms for name in term.facts}
        clauses = [str(number) for term in terms for number in term.facts.get("clause", ())]
        if facts - self.situations.facts - {"clause"} or not all(map(self._conditions_of, clauses)):
            return True
        # Once the turn is known, "if he passes" may be about the offender's next call.
        bare = [{"call": KINDS[kind]} for kind in KINDS if kind != "call"]
        bare_call = any(
            term.facts in bare and _VERBAL.search(sentence.text, condition.start, condition.end + 4)
            for condition in sentence.conditions
            for term in condition.terms
        )
        turn_known = any("turn" in limit.about for limit in setting.limits)
        if any(isinstance(each.claim, TreatedAs | Acceptance) for each in sentence.statements):
            bare_call = bare_call and bool(_CONDITIONAL.search(sentence.text))
        if bare_call and turn_known and facts.isdisjoint(("turn", "after_bid", "called", "offence", "response")):
            return True
        starts = []
        for statement in sentence.statements:
            claim, start = statement.claim, sentence.text.find(statement.words)
            by_pronoun = isinstance(claim, Duty) and claim.who == ("offender",) and _PRONOUN.match(statement.words)
            before = (said + sentence.text[:start]).lower()
            only_partner = "partner" in before and not re.search(r"(?:offender|player)(?!')", before)
            if by_pronoun and (only_partner or re.search(r"partner(?!')", before)):
                return True
            if isinstance(claim, Citation) and sentence.text[:start].endswith(", and "):
                starts += [start, start]
            if isinstance(claim, NoRectification | TreatedAs) or (isinstance(claim, Duty) and claim.modal != "may"):
                starts.append(start)
        # A condition that follows one of two rulings may govern both, or only one.
        return len(starts) > 1 and any(condition.start > starts[0] for condition in _telling(sentence))

    def _limits(self, conditions: Iterable[Condition], sentence: Sentence | None = None) -> tuple[Limit, ...]:
        limits = []
        for _, together in groupby(conditions, key=lambda each: (each.start, each.end, each.facts[0])):
            same_words = list(together)  # "Unless RHO doubles or redoubles" makes two.
            about = frozenset(name for each in same_words for name in each.facts)
            stage = Stage.RHO_CALLS if "rho" in about else Stage.OFFENCE
            # Where a term is unsettled, our reading holds.
            met = (Cases().union(*(self._meeting(t) for t in each.terms if not t.unsettled)) for each in same_words)
            trails = sentence is not None and _trails(same_words[0], sentence)
            cited = (str(each) for term in same_words[0].terms for each in term.facts.get("clause", ()))
            judged = about.union(*(limit.about for each in cited for limit in self._conditions_of(each)))
            stage = stage if judged.isdisjoint(JUDGEMENTS) else Stage.REPLACEMENT
            cases = self.situations.all.intersection(*met)
            if (
                same_words[0].facts == ["turn", "called"]
                and len(same_words) == 1
                and not same_words[0].terms[0].negated
            ):
                # In "at LHO's turn, if he has called", a later "if he has not" keeps the turn.
                limits.append(
                    Limit(self.situations.meeting(Term({"turn": ("lho",)})), stage, frozenset(["turn"]), trails)
                )
                ends = replace(same_words[0], start=same_words[0].end)
                about, trails = frozenset(["called"]), sentence is not None and _trails(ends, sentence)
            limits.append(Limit(cases, stage, about, trails))
        return tuple(limits)

    def _conditions_of(self, number: str) -> tuple[Limit, ...]:
        setting = self.settings.get(number)
        if setting is None or setting.unread:
            return ()
        return self.own[number] or tuple(limit for limit in setting.limits if _tells(limit.about))

    def _meeting(self, term: Term) -> Cases:
        if "clause" not in term.facts:
            return self.situations.meeting(term)
        everywhere = self.situations.all
        found = Cases().union(*(_meeting(self._conditions_of(str(each)), everywhere) for each in term.facts["clause"]))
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
        while kept and kept[-1] not in above and not self._agree([*kept, *own], above):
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


def _trails(condition: Condition, sentence: Sentence) -> bool:
    """A kind of call counts only after "if" or "unless": elsewhere the words merely name the call."""
    before = sentence.text[: condition.start]
    narrows = set(condition.facts) <= {"call", "in_rotation"} and re.search(
        r"\b(?:if|unless|where|when) (?:the |an? )?$", before
    )
    rulings = (each for each in sentence.statements if _is_ruling(each))
    return bool(narrows or _tells(condition.facts)) and any(
        0 <= sentence.text.find(each.words) < len(before) for each in rulings
    )


def _excepts(condition: Condition, sentence: Sentence) -> bool:
    return _trails(condition, sentence) or any(term.negated for term in condition.terms)


def _is_ruling(statement: Statement) -> bool:
    return not isinstance(statement.claim, Pointer | Fate) and getattr(statement.claim, "mode", "") != "see"


def _binds(sentence: Sentence) -> bool:
    claims = (each.claim for each in sentence.statements)
    return any(isinstance(each, TreatedAs) or (isinstance(each, Duty) and each.modal == "must") for each in claims)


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
    return [each for each in sentence.conditions if _tells(each.facts)]


def _tells(facts: Iterable[str]) -> bool:
    return not set(facts) <= {"call", "in_rotation", "offence", "legal"}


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
    return _condition_in(sentence.text[: main.start()]) if main else None


def _condition_in(words: str) -> Sentence | None:
    opening = next(iter(read(words, "")), None)
    return opening if opening and opening.conditions and not (opening.unread or opening.statements) else None
