"""Cut text into tokens, each of which knows its place."""

import re
from dataclasses import dataclass, replace
from functools import cache
from itertools import pairwise
from typing import Any

from rulecore.calls import PASS
from rulecore.language import ENGLISH, Message, _
from rulecore.reading import spellings
from rulecore.reading.forms import IN_DOUBT, forms
from rulecore.reading.notation import END, LETTERS, Notation, notation, written_in
from rulecore.reading.outcome import Unread, error_at
from rulecore.reading.vocabulary import Kind
from rulecore.record import MAX_CALLS

TOO_MANY_CALLS = _("The auction is too long: the limit is 1,000 calls.")
UNMATCHED = _("This bracket has no partner. Remove it, or add the other.")
_MAX_TOKENS = 30 * MAX_CALLS


@dataclass(frozen=True, slots=True)
class Token:
    kind: Kind
    value: Any
    source: str
    start: int
    end: int
    bracketed: bool = False

    @property
    def text(self) -> str:
        return self.source[self.start : self.end]

    @property
    def is_glued(self) -> bool:
        """Whether it follows the text before it with no space between."""
        return bool(self.source[self.start - 1 : self.start].strip())

    def error(self, advice: Message) -> Unread:
        return error_at(self.source, self.start, self.end, advice)


_compiled = cache(re.compile)  # On first use, to keep a phone's start-up short.
_SPACE = re.compile(r"[ \t]*+")
_WORD = re.compile(f"(?: ++|[_'-])?([{LETTERS}]++){END}")
_NUMBER = re.compile(r"(?:note )?([0-9]{1,4})[.):]?(?=[ \t]++[^\n])")
_YES_OR_NO = re.compile(rf" *+(?:[:=?]|[-,](?= *+\w++\))) *+(?:(yes|true)|no(?! ?bid)|false){END}")
_UNKNOWN = re.compile(r"""(?:[^\s,;/|()\[\]":.-]|\.(?=\w))*+""")
_AFTER_A_PASS = (Kind.CALL, Kind.PASSES, Kind.ALL_PASS, Kind.SEAT, Kind.BY, Kind.STOP, Kind.OUT_OF_TURN)
_SAID = ("said", "says", "answered", "answers", "replied", "replies")
_Found = tuple[Kind, Any, int]  # A token's kind, value and end.


def tokenize(source: str, start: int = 0, end: int | None = None) -> list[Token]:
    """The tokens of `source[start:end]`, which has been through `characters.plain`."""
    declared = notation()
    text = " " * start + declared.fold(source[start:end])
    tokens: list[Token] = []
    at = start
    while (at := _past(_SPACE, text, at)) < len(text):
        kind, value, stop = _token_at(text, at, declared)
        if (not tokens or tokens[-1].text == "\n") and kind is Kind.UNKNOWN and (number := _NUMBER.match(text, at)):
            kind, value, stop = Kind.NUMBER, number[1], number.end()
        token = Token(kind, value, source, at, stop)
        if declared.is_english:
            token = _unless_doubtful(token, tokens)
        tokens += [replace(token, kind=Kind.CALL, value=PASS)] * value if kind is Kind.PASSES else [token]
        if len(tokens) > _MAX_TOKENS:
            raise Unread(TOO_MANY_CALLS)
        at = stop
    return tokens


def _unless_doubtful(token: Token, earlier: list[Token]) -> Token:
    """A question states no fact. Nor is "no" a pass in "no transfer" or "comparable, no", or "pas" in French."""
    last = earlier[-1].text.lower() if earlier else ""
    if last in ("no", "pas") and token.text[0].isalpha() and token.kind not in _AFTER_A_PASS:
        earlier[-1] = replace(earlier[-1], kind=Kind.UNKNOWN, value=None)
    if token.text.lower() in ("no", "pas"):
        words = [each for each in earlier[-3:] if each.kind not in (Kind.GAP, Kind.OPEN)]
        if last in _SAID or (words and words[-1].kind is Kind.FACT):
            advice = _('Write "pass" for a call, and a fact as in "not accepted".')
            return replace(token, kind=Kind.UNKNOWN, value=advice)
    return replace(token, kind=Kind.UNKNOWN, value=IN_DOUBT) if token.text in ("Is", "Was") else token


def _past(pattern: re.Pattern[str], text: str, at: int) -> int:
    match = pattern.match(text, at)
    return match.end() if match else at


def _token_at(text: str, at: int, declared: Notation) -> _Found:
    for kind, pattern, value in forms(declared):
        if match := _compiled(pattern).match(text, at):
            phrase = _phrase_at(text, at, declared) if kind is Kind.SEAT else None  # French "est" is also "is".
            return phrase if phrase and phrase[2] > match.end() else (kind, value(match), match.end())
    return _phrase_at(text, at, declared) or (Kind.UNKNOWN, None, max(_past(_UNKNOWN, text, at), at + 1))


@cache
def _beginnings(declared: Notation) -> set[str]:
    phrases = [phrase.split() for phrase in declared.phrases]
    return {" ".join(words[:length]) for words in phrases for length in range(1, len(words) + 1)}


def _phrase_at(text: str, at: int, declared: Notation) -> _Found | None:
    longest = None
    words, end = "", at
    while (match := _WORD.match(text, end)) and (words := f"{words} {match[1]}".lstrip()) in _beginnings(declared):
        end = match.end()
        if words in declared.phrases:
            longest = (*declared.phrases[words], end)
    if declared.is_english and longest and longest[0] is Kind.FACT and (answer := _YES_OR_NO.match(text, longest[2])):
        name, said = longest[1]
        opposite = not said if isinstance(said, bool) else {"accepted": "refused", "refused": "accepted"}.get(said)
        return None if opposite is None else (Kind.FACT, (name, said if answer[1] else opposite), answer.end())
    return longest


def lines_of(tokens: list[Token]) -> list[list[Token]]:
    """The tokens line by line, each with its line end."""
    ends = [index for index, token in enumerate(tokens, 1) if token.text == "\n" or index == len(tokens)]
    return [tokens[start:end] for start, end in pairwise([0, *ends])]


def example(english: str) -> str:
    """Something to type, in quotes and in the notation that is being read."""
    with written_in(ENGLISH):
        tokens = tokenize(english)
    words = (each.text if each.kind is Kind.GAP else notation().spell(each.kind, each.value) for each in tokens)
    return '"' + " ".join(words).replace(" ,", ",") + '"'


def name_the_seat() -> Message:
    return _("Whose call is it? Put the seat before the call, as in {example}.", example=example("S 1S"))


def missing_call() -> Message:
    advice = _("A call seems to be missing. Write every pass, or name the seats, as in {example}.")
    return advice.fill(example=example("N 1H, E pass, S 2H"))


def write_as(english: str) -> Message:
    return _("Write it as in {example}.", example=example(english))


def refusal(unknown: Token) -> Unread:
    if unknown.kind is Kind.UNKNOWN and unknown.value:
        return unknown.error(unknown.value)
    declared = notation()
    text = declared.fold(unknown.text)
    if re.fullmatch(r"[1-7]\S{1,2}?xx?", text):
        return unknown.error(_("Write the double as a call of its own."))
    if re.match("[0-9♠♥♦♣]", text):
        bids = ", ".join(map(example, ("1C", "2D", "3H", "4S", "7NT")))
        advice = _("A bid is a level and a suit or no trump, with a space before the next call: {bids}.", bids=bids)
        return unknown.error(advice)
    if re.match(declared.pattern(spellings.SHOWS, spellings.LEADS), text):
        return unknown.error(card_advice())
    for entry, english in (
        (spellings.DEALER, "dealer N"),
        (spellings.BOARD, "board 7"),
        (spellings.EDITION, "edition 2007"),
        (spellings.SPECIFIED, "specified hearts and clubs"),
        (spellings.RELATED, "related to no suit"),
        (spellings.REQUIRED, "spades required"),
        (spellings.FORBIDDEN, "spades forbidden"),
    ):
        if re.match(declared.pattern(entry), text):
            return unknown.error(write_as(english))
    if text.startswith("{"):
        return unknown.error(UNMATCHED)
    advice = _("Use calls such as {example}, and put any remark in {{braces}}.")
    return unknown.error(advice.fill(example=example("1H, 2NT, pass, double")))


def card_advice() -> Message:
    advice = _("Name the player, then each card with its suit first, as in {shown} or {led}. A lead is one card.")
    return advice.fill(shown=example("E shows H4 C10"), led=example("W leads SK"))
