"""Portable Bridge Notation 2.1."""

import re
from dataclasses import replace
from itertools import pairwise

from rulecore.language import ENGLISH, _
from rulecore.reading.games import NO_CALLS, Part
from rulecore.reading.notation import notation, written_in
from rulecore.reading.outcome import Unread, error_at
from rulecore.reading.prose import transcribe
from rulecore.reading.remarks import file_comment, file_note, fold_brackets
from rulecore.reading.tokens import UNMATCHED, Token, tokenize
from rulecore.reading.transcript import Remark, Transcript
from rulecore.reading.vocabulary import Kind

# A quote is escaped as \", but some programs escape neither that nor a closing backslash.
_VALUE = r'(?>(?:[^"\\\n]++|\\.)*+(?="\s*+\])|(?:[^"\n]++|"(?!\s*+\]))*+)'
_COMMENT = r"\{[^}]*+\}?|(?:;|^%)[^\n]*+"
_TAG = rf'\[\s*+(?P<name>\w++)\s*+"(?P<value>{_VALUE})(?P<closed>"\s*+\])?'
_TAG_OR_COMMENT = re.compile(f"{_TAG}|{_COMMENT}", re.MULTILINE)
_KNOWN_BY = "event|board|dealer|deal|auction|room|table|west"
# All that cannot start a game is passed over inside the pattern, which keeps a large file quick.
_NEXT_MARK = re.compile(
    rf'(?:[^\[{{;%\n]++|\n(?![ \t]*+\n)|\[(?!\s*+(?:{_KNOWN_BY})\s*+")(?:\s*+\w++\s*+"{_VALUE})?|{_COMMENT}|%)*+'
    rf"(?:(?P<blank>\n\s*+)|(?P<tag>{_TAG})|\Z)",
    re.MULTILINE | re.IGNORECASE,
)
_BAD_TAG = _('A PBN tag looks like [Dealer "N"], with N, E, S or W.')
_FIRST_CALLS = re.compile(r"(?:[^\[{;]{1,60}+|\{[^}]*+\}|;[^\n]*+|\[Note[^\n]*+){0,4}")


def games(text: str) -> list[Part]:
    """A blank line ends a game. But pasting adds blank lines and drops them, so it is a repeated tag that counts."""
    parts = [Part(0, len(text))]
    blank = None  # Where the latest blank line ends, until a tag shows whether the game goes on after it.
    since: dict[str, str] = {}  # The tags after it.
    for mark in _NEXT_MARK.finditer(text):
        if mark["blank"]:
            blank, since = mark.end(), {}
        if not mark["tag"]:
            continue
        name, value, part = mark["name"].lower(), mark["value"], parts[-1]
        is_next_board = name == "board" and part.tags.get(name) != value
        if name in part.tags and name not in since and (blank or is_next_board or "auction" in part.tags):
            part.end = blank if blank and "auction" not in since else mark.start("tag")
            since = since if part.end == blank else {}
            part.tags = {key: each for key, each in part.tags.items() if key not in since}
            parts.append(Part(part.end, len(text), dict(since)))
            blank = None
        if name not in parts[-1].tags:
            earlier = parts[-2].tags.get(name, "") if len(parts) > 1 else ""
            parts[-1].tags[name] = earlier if value == "#" else value.removeprefix("##")
            if blank:
                since[name] = parts[-1].tags[name]
            if name == "auction" and (section := _FIRST_CALLS.match(text, mark.end())):
                words = re.sub(rf"{_COMMENT}|\[.*|=\d++=|\$\d++|[-*+]", "", section[0], flags=re.MULTILINE)
                parts[-1].calls = words.split()
    for before, part in pairwise(parts):  # Some files give a board's tags only at its first table.
        if "board" in before.tags and "deal" not in part.tags:
            part.tags.setdefault("board", before.tags["board"])
    return parts


def transcribe_game(text: str, part: Part, transcript: Transcript) -> None:
    tags: dict[str, re.Match[str]] = {}
    notes: list[Token] = []
    end = None  # Of the auction's section.
    for match in _TAG_OR_COMMENT.finditer(text, part.start, part.end):
        name = (match["name"] or "").lower()
        if match[0].startswith("{") and not match[0].endswith("}"):
            raise error_at(text, *match.span(), UNMATCHED)
        if name in ("dealer", "auction") and not match["closed"]:
            raise error_at(text, *match.span(), _BAD_TAG)
        in_section = "auction" in tags and end is None
        if name == "note":
            notes.append(file_note(text, *match.span("value")))
        elif match[0].startswith(";"):
            notes.append(file_note(text, *match.span()))
        elif match[0].startswith("{"):
            comment = file_comment(text, *match.span())
            notes += [comment] if in_section or not comment.value else []
        elif name and in_section:
            end = match.start()
        tags.setdefault(name, match)
    if "auction" not in tags:
        raise Unread(NO_CALLS)
    start, end = tags["auction"].end(), end or part.end
    blanked = _TAG_OR_COMMENT.sub(lambda match: re.sub(".", " ", match[0]), text[start:end])
    with written_in(ENGLISH):
        tokens = fold_brackets(tokenize(text[:start] + blanked, start))
        transcript.dealers += _dealers(tags, part, tokens, transcript)
        transcript.clockwise = True
        transcribe(_calls(tokens), transcript)
    transcript.remarks += [Remark(note, _call_of(note, tokens, range(start, end))) for note in notes]
    for words in _loose_words(text[part.start : start] + text[end : part.end]):
        transcript.remarks.append(Remark(file_note(words, 0, len(words))))
    if transcript.calls and transcript.calls[-1].insufficient:  # PBN records only what was accepted.
        transcript.calls[-1].facts.setdefault("response", "accepted")


def _loose_words(text: str) -> list[str]:
    """The words that belong to no tag. Only the play and a table have a section, which a blank line ends."""

    def mark(match: re.Match[str]) -> str:
        name = (match["name"] or "").lower()
        return "\1" if name == "play" or name.endswith("table") else "\0" if name else " "

    found = re.findall(r"(?:\0|\n\n)\s*+([^\0\1]*+)", _TAG_OR_COMMENT.sub(mark, f"\n\n{text}"))
    return [words for words in found if re.search(r"\w", words)]


def _call_of(note: Token, tokens: list[Token], section: range) -> Token | None:
    """The call that a doubtful note concerns: the one before its number, or before the comment itself."""
    if note.value:
        return None
    number = note.text.partition(":")[0].strip()
    marks = (token.start for token in tokens if token.kind is Kind.MARK and token.value == number)
    place = next(marks, note.start if note.start in section else 0)
    return next((token for token in reversed(tokens) if token.kind is Kind.CALL and token.start < place), None)


def _seat_in(tag: re.Match[str] | None, part: Part) -> Token | None:
    value = part.tags.get(tag["name"].lower(), "").strip().lower() if tag else ""
    if not tag or value in ("", "?", "-"):
        return None
    if value not in notation().seats:
        raise error_at(tag.string, *tag.span(), _BAD_TAG)
    return Token(Kind.DEALER, notation().seats[value], tag.string, *tag.span())


def _dealers(tags: dict[str, re.Match[str]], part: Part, tokens: list[Token], transcript: Transcript) -> list[Token]:
    """The Auction tag names the first column, and a "-" pads each seat from there to the dealer."""
    dealer, first = _seat_in(tags.get("dealer"), part), _seat_in(tags["auction"], part)
    for token in tokens:
        if token.kind in (Kind.CALL, Kind.ALL_PASS, Kind.SKIP):
            break
        if first and token.text == "-":
            first = replace(first, value=first.value.lho)
    if first and not dealer:
        transcript.assumptions.append(_("{seat} is taken as the dealer, from the Auction tag.", seat=first.value))
    board = part.tags.get("board", "")
    if not dealer and not first and "board" in tags and re.fullmatch("[0-9]{1,4}", board):
        return [Token(Kind.BOARD, int(board), tags["board"].string, *tags["board"].span())]
    return [token for token in (dealer, first) if token]


def _calls(tokens: list[Token]) -> list[Token]:
    """The section without its padding and annotations."""
    kept: list[Token] = []
    for token in tokens:
        is_grade = token.text[:1] in ("!", "?", "$") or (token.text[:1] == "*" and token.is_glued)
        if token.kind in (Kind.STOP, Kind.MARK) or is_grade:
            continue
        if token.text == "*" or (kept and token.text == "-"):  # No call may follow either.
            kept.append(replace(token, kind=Kind.UNFINISHED))
        elif token.kind is Kind.CARDS:  # A file's cards are never entries.
            kept.append(replace(token, kind=Kind.UNKNOWN, value=None))
        elif token.kind is not Kind.GAP:
            kept.append(token)
    return kept
