"""One game in Portable Bridge Notation 2.1."""

import re
from dataclasses import replace

from rulecore.errors import ReadError
from rulecore.reading.prose import transcribe
from rulecore.reading.tokens import Token, error_at, tokenize
from rulecore.reading.transcript import Transcript
from rulecore.reading.vocabulary import SEATS, Kind

_TAG_START = re.compile(r'\[[ \t]*+[A-Za-z]\w*+[ \t]*+"')
_TAG_OR_COMMENT = re.compile(
    r'\[[ \t]*+(?P<name>\w++)[ \t]*+"(?P<value>[^\n]*?)(?:(?P<closed>"[ \t]*+\])|$)|\{[^}]*+\}?|(?:;|^%)[^\n]*+',
    re.MULTILINE,
)
_ONCE_IN_A_GAME = ("event", "board", "dealer", "deal", "auction")


def is_pbn(text: str) -> bool:
    return bool(_TAG_START.search(text))


def transcribe_pbn(text: str, transcript: Transcript) -> None:
    tags: dict[str, re.Match[str]] = {}
    section_end = None
    for match in _TAG_OR_COMMENT.finditer(text):
        if match[0].startswith("{") and not match[0].endswith("}"):
            raise error_at(text, *match.span(), "close the comment with }")
        if not match["name"]:
            continue
        if not match["closed"]:
            raise error_at(text, *match.span(), 'a PBN tag looks like [Dealer "N"]')
        name = match["name"].lower()
        if name in tags and name in _ONCE_IN_A_GAME:
            raise error_at(text, *match.span(), "a second game starts here; give one game at a time")
        if "auction" in tags and section_end is None and name != "note":
            section_end = match.start()
        tags[name] = match
    if "auction" not in tags:
        raise ReadError('The PBN game has no auction. Add a line such as [Auction "N"], with the calls below it.')

    start = tags["auction"].end()
    blanked = _TAG_OR_COMMENT.sub(lambda match: re.sub(r"[^\n]", " ", match[0]), text)
    tokens = tokenize(text[:start] + blanked[start:], start, section_end)
    transcript.dealers += _dealers(tags, tokens, transcript)
    transcript.clockwise = True
    transcribe(_calls(tokens), transcript)
    if "note" in tags or blanked[start:section_end] != text[start:section_end] or any(map(_is_annotation, tokens)):
        transcript.assumptions.append("The game's notes and comments are ignored.")


def _seat_in(tag: re.Match[str] | None) -> Token | None:
    value = tag["value"].strip().lower() if tag else ""
    if not tag or value in ("", "?"):
        return None
    if value not in SEATS:
        raise error_at(tag.string, *tag.span(), "the seat must be N, E, S or W")
    return Token(Kind.DEALER, SEATS[value], tag.string, *tag.span())


def _dealers(tags: dict[str, re.Match[str]], tokens: list[Token], transcript: Transcript) -> list[Token]:
    """The Auction tag names the first column, and a "-" pads each seat from there to the dealer."""
    dealer, first = _seat_in(tags.get("dealer")), _seat_in(tags["auction"])
    for token in tokens:
        if token.kind in (Kind.CALL, Kind.ALL_PASS, Kind.SKIP):
            break
        if first and token.text == "-":
            first = replace(first, value=first.value.lho)
    if first and not dealer:
        transcript.assumptions.append(f"{first.value.word} is taken as the dealer, from the Auction tag.")
    board = tags.get("board")
    if not dealer and not first and board and re.fullmatch("[0-9]{1,4}", board["value"]):
        return [Token(Kind.BOARD, int(board["value"]), board.string, *board.span())]
    return [token for token in (dealer, first) if token]


def _is_annotation(token: Token) -> bool:
    is_grade = token.text[0] in "!?*" and not token.source[token.start - 1].isspace()
    return token.kind is Kind.NOTE or is_grade


def _calls(tokens: list[Token]) -> list[Token]:
    """The section without its padding and annotations."""
    kept: list[Token] = []
    for token in tokens:
        if token.kind is Kind.STOP or _is_annotation(token) or token.text.startswith("!"):
            continue
        if token.text == "*" or (kept and token.text == "-"):  # No call may follow either.
            kept.append(replace(token, kind=Kind.UNFINISHED))
        elif token.kind is not Kind.GAP:
            kept.append(token)
    return kept
