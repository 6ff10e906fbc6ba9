"""Reading a clause's sentences: the longest phrase at each place, and then how the phrases bear on one another."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from functools import cache, lru_cache, reduce
from itertools import accumulate

from rulecore.editing.wording import then_phrases, when_phrases
from rulecore.editing.wording.cases import ARTIFICIAL
from rulecore.editing.wording.citations import Citation, Pointer
from rulecore.editing.wording.claims import Claim, Consequence, Fate, NoRectification, TreatedAs
from rulecore.editing.wording.conditions import Condition, Term, when
from rulecore.editing.wording.duties import Duty
from rulecore.editing.wording.patterns import Lasting, Link, Meaning, Phrase, Topic
from rulecore.editing.wording.tokens import SYNONYM_WORDS, tokens

LONGEST_CLAUSE = 4000  # In characters.

_FULL_STOP = re.compile(r"(?<=[.!?])\s+|(?<=\.\))\s+")
_NEW_RULE = re.compile(r"(?<=;)\s+(?=(?:but |and )?(?:if|when)\b)", re.IGNORECASE)
_RULE = re.compile(r"\b(?:must|shall|may|no further)\b", re.IGNORECASE)


@dataclass(frozen=True)
class Placed:
    """Something read from a sentence, and where its words are."""

    meaning: Meaning | None  # None for a word that no phrase accounts for.
    start: int
    end: int


@dataclass(frozen=True)
class Statement:
    claim: Claim
    words: str


@dataclass
class Sentence:
    text: str
    heading: bool = False
    conditions: list[Condition] = field(default_factory=list)
    statements: list[Statement] = field(default_factory=list)
    unread: list[str] = field(default_factory=list)

    def rest(self) -> str:
        """Its words, without those of its conditions and statements."""
        read = [*(each.words for each in self.statements), *(self.text[c.start : c.end] for c in self.conditions)]
        return reduce(lambda text, words: text.replace(words, ""), sorted(read, key=len, reverse=True), self.text)

    def quote(self, start: int, end: int) -> str:
        """Some of its words, with a bracket closed if they open one."""
        words = self.text[start:end]
        return words + ")" * (words.count("(") > words.count(")"))


@lru_cache(maxsize=512)
def read(text: str, law: str, heading: bool = False) -> tuple[Sentence, ...]:
    """The sentences of a heading or a clause. `law` fills out numbers such as "A2(a)"."""
    if len(text) > LONGEST_CLAUSE:
        return (Sentence(text, heading, unread=[text]),)
    sentences = []
    for words in _split(text):
        if placed := _phrases(words, law):
            sentence = Sentence(words, heading)
            stray = [*_conditions(sentence, placed), *_statements(sentence, placed)]
            sentence.unread = _unread(words, [each for each in placed if each.meaning is None or each in stray])
            sentences.append(sentence)
    return tuple(sentences)


def unknown_words(text: str) -> list[str]:
    """The words that occur in no phrase at all."""
    known = _grammar()[1]
    return [token.word for token in tokens(text, known) if token.word not in known]


def _split(text: str) -> Iterator[str]:
    """A semicolon ends a sentence only between two whole rules, the second with a condition of its own."""
    for sentence in _FULL_STOP.split(text):
        parts = _NEW_RULE.split(sentence)
        yield from parts if all(map(_RULE.search, parts)) else [sentence]


@cache
def _grammar() -> tuple[list[tuple[re.Pattern[str], Phrase]], frozenset[str]]:
    phrases = [*then_phrases.PHRASES, *when_phrases.PHRASES]
    words = {word for phrase in phrases for word in re.findall(r"[a-z]+", phrase.notation)}
    return [(phrase.regex(), phrase) for phrase in phrases], SYNONYM_WORDS | words


def _phrases(text: str, law: str) -> list[Placed]:
    grammar, known = _grammar()
    found = tokens(text, known)
    words = [re.sub(r"^#(?=[A-H])", f"#{law}", token.word) + " " for token in found]
    line, starts = "".join(words), [0, *accumulate(map(len, words))]
    index = {start: place for place, start in enumerate(starts)}
    placed: list[Placed] = []
    place = 0
    while place < len(found):
        matches = ((regex.match(line, starts[place], starts[place] + 400), phrase) for regex, phrase in grammar)
        match, phrase = max(matches, key=lambda each: each[0].end() if each[0] else 0)
        if match is None or not match[0]:
            placed.append(Placed(None, found[place].start, found[place].end))
            place += 1
            continue
        parts = {name: (part or "").strip() for name, part in match.groupdict().items()}
        start, place = found[place].start, index[match.end()]
        # A condition with no alternative left, such as "LHO does not call", has not been understood.
        # Nor has "if it was his turn", taken for a length of time.
        past = " was " in text[start : found[place - 1].end]
        meanings = (
            None if (isinstance(each, Condition) and not each.terms) or (past and isinstance(each, Lasting)) else each
            for each in phrase.read(parts)
        )
        placed += (Placed(meaning, start, found[place - 1].end) for meaning in meanings)
    return placed


def _conditions(sentence: Sentence, placed: list[Placed]) -> list[Placed]:
    """Gather the conditions, which must all be met. Returns the links that join nothing that can be checked."""
    conditions, stray = sentence.conditions, []
    links: list[Placed] = []
    previous: Meaning | None = None
    excepting = False
    for place, each in enumerate(placed):
        meaning, words = each.meaning, [link.meaning.word for link in links if isinstance(link.meaning, Link)]
        if isinstance(meaning, Link):
            links.append(each)
            continue
        if isinstance(meaning, Topic | Pointer) or (
            isinstance(meaning, Citation) and meaning.mode in ("see", "named") and not links
        ):
            continue
        if isinstance(meaning, Condition):
            if _is_subject(meaning, placed[place + 1 : place + 2], "unless" in words):
                continue
            condition = replace(meaning, start=each.start, end=each.end)
            if sentence.text.endswith(".") and _dangles(condition, placed[:place], placed[place + 1 : place + 2]):
                stray.append(each)
            if ("or" in words and not isinstance(previous, Condition)) or (excepting and "and" in words):
                stray += links
            excepting = "unless" in words or (excepting and "if" not in words)
            if excepting:
                conditions += condition.opposite()
            elif all(condition.terms != other.terms for other in conditions):
                _add(conditions, condition, words)
        elif meaning is not None:
            excepting = False
            choice = (
                isinstance(meaning, Duty) and isinstance(previous, Duty) and meaning.modal == previous.modal == "may"
            )
            allowed = {"and", *["or"] * choice, *["if"] * isinstance(meaning, Fate)}
            stray += [link for link, word in zip(links, words, strict=True) if word not in allowed]
        previous = previous if isinstance(meaning, Lasting) else meaning
        links = []
    if sentence.heading:  # A heading is only a label, and lets "artificial" stand for both kinds of pass.
        conditions[:] = [_swap(each, ("artificial-pass",), ARTIFICIAL) for each in conditions]
    if any(each.names_artificial for each in conditions):  # Elsewhere a "bid" takes in a pass that is ruled as one.
        conditions[:] = [_swap(each, when_phrases.KINDS["bid"], ("bid",)) for each in conditions]
    return stray + [link for link in links if link.meaning == Link("unless")]


def _is_subject(condition: Condition, following: list[Placed], excepting: bool) -> bool:
    """Whether it only names the call that the next condition is about, as in "the call is inadmissible"."""
    if not (following and isinstance(following[0].meaning, Condition) and condition.about("call")):
        return False
    any_call = all(
        term.facts["call"] == when_phrases.KINDS["call"] and "called" not in term.facts for term in condition.terms
    )
    return any_call or (excepting and not condition.names_artificial)


def _dangles(condition: Condition, before: list[Placed], following: list[Placed]) -> bool:
    """Whether it is a bare kind of call after a claim, as in "if he has passed", which may mean some other call."""
    bare = all(
        list(term.facts) == ["call"] and term.facts["call"] in when_phrases.KINDS.values() for term in condition.terms
    )
    claimed = any(isinstance(each.meaning, Duty | Citation) for each in before)
    return bare and claimed and all(each.meaning == Link("and") for each in following)


def _add(conditions: list[Condition], condition: Condition, links: list[str]) -> None:
    """Add a condition as one more to be met, as an alternative to an earlier one, or as a rider on LHO's turn."""
    about = condition.terms[0].about
    alike = next((place for place in reversed(range(len(conditions))) if conditions[place].about(about)), None)
    last = conditions[-1] if conditions else None
    if last and last.terms[-1].about == "called" and last.about("turn") and condition.terms == when(turn="lho").terms:
        both = Term({**condition.terms[0].facts, **last.terms[-1].facts})
        conditions[-1] = Condition((*last.terms[:-1], both), last.start, condition.end)
    elif last and about == "called" and "or" not in links and last.terms[-1].facts == {"turn": ("lho",)}:
        both = Term({**last.terms[-1].facts, **condition.terms[0].facts})
        conditions[-1] = Condition((*last.terms[:-1], both), last.start, condition.end)
    elif last and "or" in links:
        place = -1 if alike is None else alike
        conditions[place] = conditions[place].joined(condition)
    elif last and about == "turn" and alike is not None and links != ["if"] and alike == len(conditions) - 1:
        conditions[alike] = last.joined(condition)
    elif last and not links and last.about(about) and last.apart_from(condition):
        conditions[-1] = last.joined(condition)  # The start of a list whose "or" is still to come.
    else:
        conditions.append(condition)


def _swap(condition: Condition, old: tuple[str, ...], new: tuple[str, ...]) -> Condition:
    terms = (replace(t, facts={**t.facts, "call": new}) if t.facts.get("call") == old else t for t in condition.terms)
    return replace(condition, terms=tuple(terms))


def _statements(sentence: Sentence, placed: list[Placed]) -> list[Placed]:
    """Gather the claims, each duty with its subject and its length. Returns what belongs to no claim."""
    legal = [each for each in sentence.conditions if each.terms == when(legal=True).terms]
    duties = {place: each for place, each in enumerate(placed) if isinstance(each.meaning, Duty)}
    stray = []
    for place, each in enumerate(placed):
        if isinstance(each.meaning, Lasting):
            before = [
                other for other in duties if other < place and (other == place - 1 or placed[other].end >= each.start)
            ]
            owner = next(
                iter([*reversed(before), *(other for other in duties if other > place), *reversed(duties)]), None
            )
            if owner is None:
                stray.append(each)
            else:
                duties[owner] = _timed(duties[owner], each, each.meaning)
    who: tuple[str, ...] = ("offender",)
    for place, each in enumerate(placed):
        each = duties.get(place, each)
        claim, topic = each.meaning, placed[place - 1].meaning if place else None
        if isinstance(claim, Citation) and claim.mode == "named" and not isinstance(topic, Topic):
            claim = _named(claim, topic, sentence.text[: each.start].endswith("("))
        if isinstance(claim, Duty):
            who = claim.who or who
            claim = replace(claim, who=who)
        elif isinstance(claim, NoRectification) and legal:
            claim = replace(claim, if_legal=True)
            sentence.conditions = [condition for condition in sentence.conditions if condition not in legal]
        elif isinstance(claim, Citation) and claim.mode in ("see", "named") and isinstance(topic, Topic):
            claim = Pointer(topic.name, claim.number)
        elif isinstance(claim, Citation) and claim.mode == "see":
            claim = replace(claim, topics=tuple(t.meaning.name for t in placed if isinstance(t.meaning, Topic)))
        elif isinstance(claim, Citation) and claim.mode == "named":
            stray.append(each)
            continue
        # An unknown word just before a claim may be its subject, or may deny it.
        if isinstance(claim, Claim) and (place == 0 or topic is not None):
            sentence.statements.append(Statement(claim, sentence.quote(each.start, each.end)))
    return stray


def _named(citation: Citation, before: Meaning | None, in_brackets: bool) -> Citation:
    """A law that is only named, in brackets or as the source of what was just said, is one to be seen."""
    if isinstance(before, Consequence) and before.denied:
        return replace(citation, mode="does not apply")
    return replace(citation, mode="see") if in_brackets or isinstance(before, Consequence | TreatedAs) else citation


def _timed(placed: Placed, where: Placed, lasting: Lasting) -> Placed:
    duty = placed.meaning
    assert isinstance(duty, Duty)
    order = ["", "in turn", "once", "throughout", "other", "now"]
    how_long = "other" if lasting.whose and duty.who not in ((), (lasting.whose,)) else lasting.how_long
    duty = replace(duty, lasting=max(duty.lasting, how_long, key=order.index))
    return Placed(duty, min(placed.start, where.start), max(placed.end, where.end))


def _unread(text: str, unread: list[Placed]) -> list[str]:
    """The runs of words that were not understood."""
    runs: list[tuple[int, int]] = []
    for each in unread:
        if runs and not re.search(r"\w{4}", text[runs[-1][1] : each.start]):
            runs[-1] = (runs[-1][0], each.end)
        else:
            runs.append((each.start, each.end))
    return [text[start:end] for start, end in runs]
