"""Remarks: in brackets, and on lines above or below the calls.

A remark is read clause by clause. A clause that states a fact is used, and any other is skipped. But words that seem
to tell of a call or an irregularity are never skipped on our own judgement: they are refused.
"""

import re
from collections.abc import Iterator
from dataclasses import replace
from itertools import groupby

from rulecore.calls import PASS, Call
from rulecore.reading.tokens import Token, lines_of
from rulecore.reading.vocabulary import CALL_KINDS, SEPARATORS, Kind

_IRREGULARITY = (
    r"\b(?:out.of.(?:turn|rotation)|[bcdp]?oo[tr]\b|(?:un)?ac+ep(?!t(?:s|ing|ance of)? (?:the |a )?(?:transfer|invit))"
    r"|refus|reject|condon|cancel|withdr[ae]w|t(?:ake|ook)\w* (?:it )?back|insuf|inadm|(?:un)?inten[dt](?!ed as)"
    r"|mis-?pull|(?:non|in)?compa?rab|chang(?:e[ds]|e of (?:call|mind))|correct(?:ed|s|ion)|replac|substitut|misinf"
    r"|inadver|slip|retract|(?:wrong|'s|her|his|own) turn|opp\w* (?:are |were )?silent|uncontested|unopposed)"
)
_BID = r"\b[1-9](?:nt?\b|[shdc]\b|[♠♥♦♣])"
_CALL = rf"{_BID}|\b(?:pass(?:e[sd])?|(?:re)?double[sd]?|dble?|(?-i:XX?))\b"
_STARTS_AS_BID = r"^[1-9](?:\S?|[^ -~\s]++)(?:\s|$)"  # Its suit may be mistyped, or garbled by another encoding.
_MAY_BE_A_BID = r"\b(?:open(?:s|ed)|bids?|overcall\w*|(?:north|east|south|west)\W++[1-9])\b(?! out)"
_SEAT = r"\b(?:north|east|south|west|(?-i:[NEW]|S(?= \w)))\b"
_CALLED = rf"(?:{_SEAT}|\b(?:partner|[lr]ho|then)\b)\W++(?:\w++ )?(?:bids?\b|open(?:s|ed)\b|{_CALL})"
_CALLED += rf"|{_BID}\W++p(?:ass)?\b(?! or|/)"
# In brackets a call may be an opponent's, unless it is only spoken of: "transfer to 2H", "forces 3C".
_MAY_BE_MADE = rf"^(?:{_CALL})(?! or )|(?<!to )(?<!for )(?<!ces )(?<!ing )(?<!over )(?<!of ){_BID}"
_LAW = (
    r"\b(?:artificial|laws?\b|l?[23][0-9][a-e][0-9]?\b|2007\b|director|td\b|ruling|barred|dealer|dealt|late alert"
    r"|specified|mis(?:take|bid)|error|wrong|oops|sorry|underbid|stands?\b|put back|skipped|early|no call)"
)
_HEDGE = r"\b(?:if|unless|whether|maybe|perhaps|probably|think|or)\b|\?"
_UNREAD = 'it may bear on the ruling; use plain calls and facts, as in "S 1S refused", or put it in {braces} to skip it'

_STATEMENTS = (Kind.FACT, Kind.OUT_OF_TURN, Kind.AT_TURN, Kind.CHANGE, Kind.INSUFFICIENT)
HEADINGS = (Kind.DEALER, Kind.BOARD, Kind.EDITION)


def matters(remark: str) -> bool:
    """Whether a remark holds a call, a seat or a word of the law."""
    is_vulnerability = re.fullmatch(r"[\w/&: -]*\b(?:vul\w*|game)\b[\w/&: -]{0,14}", remark[:41], re.I)
    return not is_vulnerability and _holds(remark, _CALL, _SEAT, _IRREGULARITY, _LAW)


def tells_of_a_call(remark: str) -> bool:
    return _holds(remark, _IRREGULARITY, _CALLED)


def _holds(text: str, *patterns: str) -> bool:
    return any(re.search(pattern, text, re.I) for pattern in patterns)


def _whole(tokens: list[Token], kind: Kind, value: object = None) -> Token:
    return replace(tokens[0], kind=kind, value=value, end=tokens[-1].end)


def skip(tokens: list[Token], *refused: str) -> list[Token]:
    """The tokens as one remark: skipped, unless it holds one of the `refused` patterns."""
    said = [index for index, token in enumerate(tokens) if token.kind not in SEPARATORS]
    if not said:
        return []
    note = _whole(tokens[said[0] : said[-1] + 1], Kind.NOTE)
    outside_braces = re.sub(r"\{[^{}]*+\}", "", note.text)
    return [replace(note, kind=Kind.UNKNOWN, value=_UNREAD) if _holds(outside_braces, *refused) else note]


def aside(tokens: list[Token], about: Call | None, *refused: str) -> list[Token]:
    """What a remark says of a call."""
    if (whole := _statement(tokens, about)) is not None:
        return whole
    clauses: list[list[Token]] = [[]]
    for token in tokens:
        clauses[-1].append(token)
        if token.kind in SEPARATORS and token.text not in "/:=" and not (token.text == "-" and token.is_glued):
            clauses.append([])
    said: list[Token] = []
    hedged = tokens and _holds(_whole(tokens, Kind.NOTE).text, _HEDGE)
    for is_read, run in groupby(clauses, lambda clause: not hedged and bool(_statement(clause, about))):
        if is_read:
            said += [token for clause in run for token in _statement(clause, about) or ()]
        else:
            said += skip([token for clause in run for token in clause], _IRREGULARITY, _CALLED, *refused)
    return said


def _statement(tokens: list[Token], about: Call | None) -> list[Token] | None:
    """The tokens, if they state facts of the call and nothing else. They may name it again, or what it became."""
    said = [token for token in tokens if token.kind is not Kind.FILLER]
    if said[1:] and said[0].kind is Kind.SEAT and (_names(said[1], about, []) or said[1].kind is Kind.OUT_OF_TURN):
        said[0] = replace(said[0], kind=Kind.BY)
    said = [token for index, token in enumerate(said) if not (index < 2 and _names(token, about, said[:index]))]
    for before, token, after in zip([None, *said], said, [*said[1:], None], strict=False):
        if token.kind is Kind.UNKNOWN or (token.kind in CALL_KINDS and not (before and introduces(before))):
            return None
        if token.kind is Kind.SEAT and not (after and after.kind in (Kind.FACT, Kind.CHANGE)):
            return None
    meaning = ("artificial", True), ("artificial", False)  # Of any call but a pass, it is a remark.
    states = any(token.kind in _STATEMENTS and (about is PASS or token.value not in meaning) for token in said)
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
            if (said := _in_brackets(folded[start + 1 : -1], before, bare > 1)) is not None:
                folded[start:], call = [_whole(folded[start:], Kind.ASIDE, said)], before
            else:
                bare = 0
    return folded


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
    if not any(token.kind is Kind.UNKNOWN for token in inside):
        if about and not about.rank and inside and inside[0].kind is Kind.NOTE and inside[-1].value is about:
            return skip(inside)  # "X (takeout double)"
        has_own_call = any(token.kind in CALL_KINDS for token in inside) and not any(map(introduces, inside[:-1]))
        if not has_own_call and {each.kind for each in said} == {Kind.SEAT, Kind.NOTE}:
            return skip(inside)  # "(West slow)" gives West no call.
        return None if has_own_call else _statement(inside, about)
    if re.fullmatch(r"[1-9][^\s+]?|[♠♥♦♣]", _whole(inside, Kind.NOTE).text):
        return None  # An opponent's bid, mistyped.
    if any(token.kind in HEADINGS for token in inside):
        return title(inside, _IRREGULARITY)
    return aside(inside, about, _MAY_BE_MADE)


def _is_length(token: Token, about: Call | None, sideless: bool) -> bool:
    if not (about and token.kind is Kind.CALL and re.fullmatch(r"\w++ \w{4,}s", token.text)):
        return False
    level = int(token.value.code[0])
    return sideless or level > 4 or (level > 2 and token.value.denomination == about.denomination)


def unfold(tokens: list[Token], bracketed: bool = False) -> Iterator[Token]:
    for token in tokens:
        if token.kind is Kind.ASIDE:
            yield from unfold(token.value, bracketed=True)
        else:
            yield replace(token, bracketed=True) if bracketed else token


def title(tokens: list[Token], *refused: str) -> list[Token]:
    """A line above the calls. Only its dealer, board and edition are read."""
    said: list[Token] = []
    for is_heading, run in groupby(tokens, lambda token: any(each.kind in HEADINGS for each in unfold([token]))):
        words = list(run)
        said += words if is_heading else skip(words, _CALLED, rf"{_SEAT}\W++{_BID}", *refused)
    return said


def without_title(tokens: list[Token]) -> list[Token]:
    """Running text, in which words on the lines above the calls, or ahead of the dealer, are a title."""
    first_call = next((index for index, token in enumerate(tokens) if is_plain_call(token)), 0)
    ends = [index for index, token in enumerate(tokens[:first_call], 1) if token.kind in HEADINGS or token.text == "\n"]
    end = max(ends, default=0)
    heading = max((token.start for token in tokens[:end] if token.kind in HEADINGS), default=-1)
    above = [
        title(line, _STARTS_AS_BID, _MAY_BE_A_BID)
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
            lines[number] = [replace(line[0], kind=Kind.STOP), *aside(line, None, _STARTS_AS_BID)]
    return [token for line in lines for token in line]
