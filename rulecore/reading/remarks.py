"""Remarks: in brackets, and on lines above or below the calls.

A remark is read clause by clause. A clause that states a fact is used, and any other is skipped: quietly if it is
known to be harmless, and otherwise with a warning. But one that holds a call or a fact of the law is refused.
"""

import re
from collections.abc import Collection, Iterator
from dataclasses import replace
from itertools import groupby, pairwise

from rulecore.calls import CALLS, PASS, Call
from rulecore.language import ENGLISH, _
from rulecore.reading import spellings
from rulecore.reading.harmless import LONGEST, is_harmless
from rulecore.reading.notation import LETTERS, notation, written_in
from rulecore.reading.tokens import Token, example, lines_of, tokenize
from rulecore.reading.vocabulary import CALL_KINDS, SEPARATORS, Kind

_STARTS_AS_BID = r"[1-9](?:\S?|[^ -~\s]++)(?:\s|$)"  # Its suit may be mistyped, or garbled by another encoding.
_STATEMENTS = (Kind.FACT, Kind.OUT_OF_TURN, Kind.AT_TURN, Kind.CHANGE, Kind.INSUFFICIENT)
_MEANING = ("artificial", True), ("artificial", False)  # Of any call but a pass, it is a remark.
HEADINGS = (Kind.DEALER, Kind.BOARD, Kind.EDITION)


def _whole(tokens: list[Token], kind: Kind, value: object = None) -> Token:
    return replace(tokens[0], kind=kind, value=value, end=tokens[-1].end)


def skip(tokens: list[Token], about: Call | None = None, is_a_call: bool = False) -> list[Token]:
    """The tokens as one remark. It is refused if it tells of a call, or if it starts in a way that `is_a_call`."""
    places = [index for index, token in enumerate(tokens) if token.kind not in SEPARATORS]
    if not places:
        return []
    said = tokens[places[0] : places[-1] + 1]
    if not is_a_call and _is_harmless(said, [about] if about else []):
        return [_whole(said, Kind.NOTE, True)]
    if is_a_call or tells_of_a_call(said):
        advice = _("It may bear on the ruling. Write it as in {example}, or put it in {{braces}} to skip it.")
        return [_whole(said, Kind.UNKNOWN, advice.fill(example=example("S 1S refused")))]
    return [_whole(said, Kind.NOTE)]


def _is_harmless(tokens: list[Token], own_calls: Collection[Call]) -> bool:
    """A note that the tokens show to be harmless, such as "N-S vul", counts as an alert."""
    text, start, alert = _whole(tokens, Kind.NOTE).text, tokens[0].start, notation().spell(Kind.ALERT, "!")
    if len(text) > LONGEST:
        return all(token.kind is Kind.NOTE and token.value for token in tokens)
    for token in reversed(tokens):
        if token.kind is Kind.NOTE and token.value:
            text = f"{text[: token.start - start]} {alert} {text[token.end - start :]}"
    return is_harmless(text, own_calls)


def file_note(source: str, start: int, end: int) -> Token:
    """A note in PBN or LIN, in English or the declared language. The file's calls are elsewhere, so it may name any."""
    words = re.sub("^[0-9]++:", "", source[start:end])  # Without the number of a PBN note.
    for language in dict.fromkeys((ENGLISH, notation().language)):
        with written_in(language):
            if is_harmless(words, CALLS.values()):
                return Token(Kind.NOTE, True, source, start, end)
    return Token(Kind.NOTE, None, source, start, end)


def file_comment(source: str, start: int, end: int) -> Token:
    """A comment in braces. A file's author did not mean "skip this", so it is harmless only if it tells of no call."""
    return Token(Kind.NOTE, not tells_of_a_call(tokenize(source[start + 1 : end - 1][:LONGEST])), source, start, end)


def tells_of_a_call(tokens: list[Token]) -> bool:
    """Whether words that were not understood include an irregularity, a fact of the law, or a call that was made."""
    words = [token for token in tokens if token.kind not in (Kind.FILLER, Kind.OPEN) and token.text != ":"]
    return any(
        token.kind in _STATEMENTS and token.value not in (*_MEANING, "unintended", ("same_denomination", True))
        for token in words
    ) or any(
        (first.kind is Kind.SEAT and (is_plain_call(second) or second.kind is Kind.CARDS) and len(second.text) > 1)
        or (first.kind is Kind.SEAT and len(first.text) > 1 and re.fullmatch("[1-7]", second.text))
        or (first.kind is Kind.CALL and first.value.rank and second.value is PASS and is_plain_call(second))
        for first, second in pairwise(words)
    )


def aside(tokens: list[Token], about: Call | None) -> list[Token]:
    """What a remark says of a call."""
    if (whole := _statement(tokens, about)) is not None:
        return whole
    clauses: list[list[Token]] = [[]]
    for token in tokens:
        clauses[-1].append(token)
        if token.kind in SEPARATORS and token.text not in "/:=" and not (token.text == "-" and token.is_glued):
            clauses.append([])
    said: list[Token] = []
    unread = (token.text for clause in clauses if not _statement(clause, about) for token in _doubtful(clause, about))
    doubts = rf"(?<![{LETTERS}]){notation().pattern(spellings.DOUBTS)}|\?"
    hedged = re.search(doubts, notation().fold(" ".join(unread)))
    for is_read, run in groupby(clauses, lambda clause: not hedged and bool(_statement(clause, about))):
        if is_read:
            said += [token for clause in run for token in _statement(clause, about) or ()]
        else:
            said += skip([token for clause in run for token in clause], about)
    return said


def _doubtful(clause: list[Token], about: Call | None) -> list[Token]:
    return [] if all(note.kind is Kind.NOTE and note.value for note in skip(clause, about)) else clause


def _statement(tokens: list[Token], about: Call | None) -> list[Token] | None:
    """The tokens, if they state facts of the call and nothing else. They may name it again, or what it became."""
    said = [token for token in tokens if token.kind is not Kind.FILLER]
    if said[1:] and said[0].kind is Kind.SEAT and (_names(said[1], about, []) or said[1].kind is Kind.OUT_OF_TURN):
        said[0] = replace(said[0], kind=Kind.BY)
    said = [token for index, token in enumerate(said) if not (index < 2 and _names(token, about, said[:index]))]
    for before, token, after in zip([None, *said], said, [*said[1:], None], strict=False):
        if token.kind in (Kind.UNKNOWN, Kind.CARDS) or (
            token.kind in CALL_KINDS and not (before and introduces(before))
        ):
            return None
        if token.kind is Kind.SEAT and not (after and after.kind in (Kind.FACT, Kind.CHANGE)):
            return None
    states = any(token.kind in _STATEMENTS and (about is PASS or token.value not in _MEANING) for token in said)
    return said if states or [token.kind for token in said if token.kind not in SEPARATORS] == [Kind.BY] else None


def _names(token: Token, about: Call | None, before: list[Token]) -> bool:
    return token.kind is Kind.CALL and token.value is about and all(each.kind is Kind.BY for each in before)


def introduces(token: Token) -> bool:
    """Whether a call that follows these words is a change of the call before them."""
    return token.kind is Kind.CHANGE or (token.kind is Kind.FACT and token.text.lower() == "intended")


def fold_brackets(tokens: list[Token]) -> list[Token]:
    """Make each remark in brackets one token."""
    folded: list[Token] = []
    opened: list[tuple[int, Token | None]] = []  # Where each bracket opens, and the call that it stands beside.
    call = None
    bare = 0  # The calls in a row with no seat or brackets. After two, brackets do not mark one side.
    for token in tokens:
        folded.append(token)
        bare = 0 if token.kind is Kind.SEAT else bare + (token.kind is Kind.CALL and not opened)
        if token.kind is Kind.CALL:
            call = token
        elif token.kind in (Kind.SEAT, *SEPARATORS):
            call = None
        elif token.kind is Kind.OPEN:
            opened = [*opened[-1:], (len(folded) - 1, call)]
        elif token.kind is Kind.CLOSE and opened:
            start, before = opened.pop()
            inside = folded[start + 1 : -1]
            is_own = bare > 1 or (start > 1 and folded[start - 2].kind is Kind.SEAT)
            if before and folded[start - 1] is before and _tells_its_change(inside, before.value, is_own):
                first = replace(before, value=inside[0].value)
                folded[start - 1 :], call = [first, _whole(folded[start:], Kind.ASIDE, inside[1:])], before
            elif (said := _in_brackets(inside, before, bare > 1)) is not None:
                folded[start:], call = [_whole(folded[start:], Kind.ASIDE, said)], before
            else:
                bare = 0
    return folded


def _tells_its_change(inside: list[Token], about: Call, is_own: bool) -> bool:
    """As in "P (X corrected to P)". Unless the brackets are known to be the call's own, that may be an opponent's."""
    is_change = [token.kind for token in inside[:3]] == [Kind.CALL, Kind.CHANGE, Kind.CALL]
    return is_change and inside[2].value is about and (is_own or about is not PASS)


def _in_brackets(inside: list[Token], call: Token | None, sideless: bool) -> list[Token] | None:
    """What a remark in brackets says. None if the brackets hold no remark, but an opponent's call or the like."""
    about = call.value if call else None
    said = [token for token in inside if token.kind is not Kind.FILLER and token.text != ":"]
    if about and len(said) == 2:  # "1H (1S intended)", "1H (intended: 1S)"
        new, words = said if said[0].kind is Kind.CALL else reversed(said)
        if new.kind is Kind.CALL and new.value is not about and words.text.lower() in ("intended", "meant"):
            return [words, new]
    if call and call.text[-2:].lower() not in ("ts", "es", "ds", "bs"):  # Then "(5 hearts)" is a length.
        inside = [replace(each, kind=Kind.UNKNOWN) if _is_length(each, about, sideless) else each for each in inside]
    if not any(token.kind in (Kind.UNKNOWN, Kind.CARDS) for token in inside):
        if about and not about.rank and inside and inside[0].kind is Kind.NOTE and inside[-1].value is about:
            return skip(inside, about)  # "X (takeout double)"
        has_own_call = any(token.kind in CALL_KINDS for token in inside) and not any(map(introduces, inside[:-1]))
        if not has_own_call and {each.kind for each in said} == {Kind.SEAT, Kind.NOTE}:
            return skip(inside)  # "(West slow)" gives West no call.
        if all(each.kind in SEPARATORS for each in said) and any(each.text.isalpha() for each in inside):
            return [_whole(inside, Kind.NOTE)]  # "(overcalled)"
        return None if has_own_call else _statement(inside, about)
    if re.fullmatch(r"[1-9][^\s+]?|[♠♥♦♣]", _whole(inside, Kind.NOTE).text):
        return None  # An opponent's bid, mistyped.
    if any(token.kind in HEADINGS for token in inside):
        return title(inside)
    first = next(token for token in inside if token.kind is not Kind.FILLER)
    if is_plain_call(first) and first.value is not about:  # "1H (2H both majors)"
        return skip(inside, is_a_call=True)
    return aside(inside, about)


def _is_length(token: Token, about: Call | None, sideless: bool) -> bool:
    if not (
        about
        and token.kind is Kind.CALL
        and re.fullmatch(r"\w++ \w{4,}s" if notation().is_english else r"\w \w{3,}", token.text)
    ):
        return False
    level = int(token.value.code[0])
    return sideless or level > 4 or (level > 2 and token.value.denomination == about.denomination)


def unfold(tokens: list[Token], bracketed: bool = False) -> Iterator[Token]:
    for token in tokens:
        if token.kind is Kind.ASIDE:
            yield from unfold(token.value, bracketed=True)
        else:
            yield replace(token, bracketed=True) if bracketed else token


def title(tokens: list[Token], may_be_a_call: bool = False) -> list[Token]:
    """A line above the calls. Only its dealer, board and edition are read."""
    said: list[Token] = []
    for is_heading, run in groupby(tokens, lambda token: any(each.kind in HEADINGS for each in unfold([token]))):
        words = list(run)
        said += words if is_heading else skip(words, is_a_call=may_be_a_call and _starts_as_bid(words))
    return said


def _starts_as_bid(tokens: list[Token]) -> bool:
    words = [token for token in tokens if token.kind not in SEPARATORS]
    return bool(words and re.match(_STARTS_AS_BID, _whole(words, Kind.NOTE).text))


def without_title(tokens: list[Token]) -> list[Token]:
    """Running text, in which words on the lines above the calls, or ahead of the dealer, are a title."""
    first_call = next((index for index, token in enumerate(tokens) if is_plain_call(token)), 0)
    ends = [index for index, token in enumerate(tokens[:first_call], 1) if token.kind in HEADINGS or token.text == "\n"]
    end = max(ends, default=0)
    heading = max((token.start for token in tokens[:end] if token.kind in HEADINGS), default=-1)
    above = [
        title(line, may_be_a_call=True)
        if any(token.kind is Kind.UNKNOWN for token in line) and (_is_prose(line) or line[0].start <= heading)
        else line
        for line in lines_of(tokens[:end])
    ]
    return [token for line in above for token in line] + tokens[end:]


def _is_prose(line: list[Token]) -> bool:
    """Whether a line has two words or more, and so is not just a mistyped call."""
    text = _whole(line, Kind.NOTE).text
    if line[0].kind in (*CALL_KINDS, Kind.SEAT) and len(line[0].text) < 2:
        return False
    return bool(re.search(r"[^\W\d]{2}[,:]? \w", text)) and not re.match(_STARTS_AS_BID, text)


def is_plain_call(token: Token) -> bool:
    """Whether it is a call that could not be an initial or an everyday word."""
    return token.kind in CALL_KINDS and token.text.lower() not in ("d", "r", "no", "end")


def without_comments(tokens: list[Token]) -> list[Token]:
    """Skip the lines of words that follow the last call. A lone word there may be a call, unless a gap precedes it."""
    lines = lines_of(tokens)
    last = max((number for number, line in enumerate(lines) if any(map(is_plain_call, line))), default=0)
    apart = False
    for number, line in enumerate(lines[last + 1 :], last + 1):
        apart = apart or line[0].text == "\n"
        if any(token.kind is Kind.UNKNOWN for token in line) and (apart := apart or _is_prose(line)):
            said = skip(line, is_a_call=True) if _starts_as_bid(line) else aside(line, None)
            lines[number] = [replace(line[0], kind=Kind.STOP), *said]
    return [token for line in lines for token in line]
