"""How a Word file and a web page become plain text without losing what they say.

Whatever shows on the page is kept in the text: as words, or else as a mark in square brackets that changes when it
does. Whatever is not kept is named as `LeftOut`, and the review reports it.
"""

import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from enum import StrEnum
from itertools import groupby
from zlib import crc32

HIDDEN, STRUCK, RAISED, LOWERED, WHITE = "hidden", "struck", "superscript", "subscript", "white"

Piece = tuple[tuple[str, ...], str]  # The looks that alter what some words say, and the words.

_RAISED_DIGITS = str.maketrans("0123456789", "⁰¹²³⁴⁵⁶⁷⁸⁹")
_RAISED_BY_HABIT = re.compile(r"\s*(?:st|nd|rd|th|[*†‡]+)\s*")
CLAUSE_NUMBER = re.compile(r"\(?(?:\d{1,2}|[A-Za-z]|[ivx]+)[.)]")


class LeftOut(StrEnum):
    """Reports and the workbench store these values."""

    COMMENTS = "comments"
    CONTENTS = "contents"
    DELETED = "deleted"
    INDEX = "index"
    PAGE_NUMBERS = "page-numbers"
    PICTURES = "pictures"
    PROGRAMS = "programs"
    STYLES = "styles"

    @property
    def words(self) -> str:
        return _LEFT_OUT[self]


_LEFT_OUT = {
    LeftOut.COMMENTS: "comments",
    LeftOut.CONTENTS: "a table of contents that repeats the headings",
    LeftOut.DELETED: "hidden or struck words, which were taken as deleted",
    LeftOut.INDEX: "index entries",
    LeftOut.PAGE_NUMBERS: "page numbers and the running title",
    LeftOut.PICTURES: "what pictures, drawings and embedded objects show",
    LeftOut.PROGRAMS: "scripts, which may add or hide words",
    LeftOut.STYLES: "styles that may add or hide words",
}


@dataclass(frozen=True)
class Version:
    """A file's text, before or after the changes that are marked in it."""

    text: str
    left_out: frozenset[LeftOut] = frozenset()


def joined(pieces: Iterable[Piece]) -> str:
    """The words with their looks marked. How they were cut into pieces makes no difference."""
    text = []
    for looks, run in groupby((piece for piece in pieces if piece[1]), key=lambda piece: piece[0]):
        words = "".join(words for _, words in run)
        for look in looks:
            words = _marked(look, words)
        text.append(words)
    return "".join(text)


def _marked(look: str, words: str) -> str:
    bare = words.strip()
    if not bare or (look == RAISED and _RAISED_BY_HABIT.fullmatch(words)):
        return words
    if look == RAISED and bare.isascii() and bare.isdecimal():
        return words.translate(_RAISED_DIGITS)
    return words.replace(bare, f"[{look}: {bare}]", 1)


def unread(kind: str, content: str | bytes) -> str:
    """A mark for something that cannot be put into words. Its number changes when the content does."""
    return f" [{kind} {crc32(content.encode(errors='replace') if isinstance(content, str) else content)}] "


def table(rows: Sequence[Sequence[str]]) -> str:
    """Each row as "a | | c ||". A table that only frames the text, or sets clause numbers beside it, is layout."""
    numbered = all(len(row) < 2 or (len(row) == 2 and CLAUSE_NUMBER.fullmatch(row[0].strip())) for row in rows)
    between, end = (" ", "") if numbered else (" | ", " ||")
    return "\n\n".join((between.join(cell.strip() for cell in row) + end).strip() for row in rows)


def spanning(words: str, columns: int) -> str:
    return f"{words} [across {columns} columns]" if columns > 1 else words
