"""Two texts as laws and their passages. No word is dropped, apart from page numbers and running titles."""

import re
from collections.abc import Iterator, Sequence
from itertools import pairwise

from rulecore.editing.review.alignment import Law, matched
from rulecore.editing.review.work import MOST_BYTES
from rulecore.editing.wording.numbers import FOOTNOTE, steps
from rulecore.editing.wording.outline import Passage, outline
from rulecore.editing.wording.pasted import is_citing, joined, plain_lines
from rulecore.errors import InputError

_TITLE = re.compile(r"(?:the )?(?:\d{4} )?laws of duplicate (?:contract )?bridge(?: \d{4})?", re.IGNORECASE)
_PAGE = re.compile(r"(?:page (\d{1,4})(?: of \d+)?|(\d{1,4}))", re.IGNORECASE)
_SHORTEST_PAGE = 8  # In lines. Numbers that count up more closely than this are a table's.
_TWO_NUMBERS = re.compile(r"(?<=^\d\.) (?=\(a\) )", re.MULTILINE)  # As in "1. (a) If".
_TABBED_ITEM = re.compile(r"(?:\s*(?:\(?\w{1,4}[.)]|\d+[A-H]\S*|(?i:law) \d+|[^\w\s]|o)\t+)+")
_TABBED_FIGURE = re.compile(r"\t+[-+−]?\d+\s*$")
_SPACED_FIGURE = re.compile(r"(?<=\S) {3,}(?=[-+−]?\d+(?:\s{2}|\s*$))")
_ITEM = re.compile(r"(?:\d{1,2}|\(?[a-z]{1,4})[.)] |\d+[A-H]\S* [A-Z]")


def read_laws(old: str, new: str) -> tuple[list[Law], list[Law], list[str]]:
    """The laws of each text, and notes on how they were read."""
    lines, notes = {}, []
    for name, text in (("old", old), ("new", new)):
        if len(text) > MOST_BYTES:
            raise InputError(f"The {name} text is over the limit of 5 MB. Review it in parts.")
        every = plain_lines(_columns_marked(text))
        if not any(every):
            raise InputError(f"The {name} text is empty.")
        furniture = set(_furniture(every))
        lines[name] = [line for place, line in enumerate(every) if place not in furniture]
        notes += [f"Page numbers and running titles in the {name} text were left out."] * bool(furniture)
    bare = [name for name in lines if _lost_numbers(lines[name])]
    if len(bare) == 2:
        notes.append("The list numbers of both texts are missing, so no change could be held against its clause.")
    for name, other in (("old", "new"), ("new", "old")):
        if bare == [name]:
            lines[name] = _numbered(lines[name], _passages(lines[other]))
            notes.append(f"The {name} text has lost its list numbers. They were taken from the {other} text.")
    if not any(map(_is_wrapped, lines.values())):
        lines = {name: _paragraphs_marked(each) for name, each in lines.items()}
    olds, news = (_laws(_passages(each)) for each in lines.values())
    if not any(law[0].number for law in news):
        notes.append("The new text has no heading such as “Law 31”, so it could not be held against the rules.")
    return olds, news, notes


def _columns_marked(text: str) -> str:
    """Where tabs or spaces set figures out in columns, the column is part of what a figure says."""

    def cells(line: str) -> str:
        item = _TABBED_ITEM.match(line)
        start = item.end() if item else 0
        words = line[start:]
        if "\t" in words.strip() or _TABBED_FIGURE.match(words):
            words = words.rstrip().replace("\t", " | ")
        return line[:start] + _SPACED_FIGURE.sub(lambda gap: " |" * (len(gap[0]) // 3) + " ", words)

    return "\n".join(map(cells, text.split("\n")))


def _furniture(lines: Sequence[str]) -> Iterator[int]:
    """The places of a title that repeats, and of numbers that count the pages."""
    titles = [place for place, line in enumerate(lines) if _TITLE.fullmatch(line)]
    yield from titles if len(titles) > 1 else ()
    pages = [
        (place, int(page[1] or page[2]))
        for place, line in enumerate(lines)
        if (page := _PAGE.fullmatch(line)) and not is_citing(lines[place - 1])
    ]
    for (place, number), (later, following) in pairwise(pages):
        if following == number + 1 and later - place >= _SHORTEST_PAGE:
            yield from (place, later)


def _lost_numbers(lines: Sequence[str]) -> bool:
    """Whether a colon leads into a list, and yet no line is numbered as an item."""
    leads = (line.endswith(":") and not re.match(r"[A-H]\. ", item) for line, item in pairwise(filter(None, lines)))
    return any(leads) and not any(map(_ITEM.match, lines))


def _numbered(lines: Sequence[str], model: Sequence[Passage]) -> list[str]:
    """Give each line the number of the passage that it is most like."""
    paragraphs = [(each, words) for each in model for words in (each.heading, each.body) if words]
    numbered = list(filter(None, lines))
    for place, other in matched([("", line) for line in numbered], [("", words) for _, words in paragraphs]).items():
        passage, words = paragraphs[other]
        step = steps(passage.number)[-1]
        leads = words == (passage.heading or passage.body) and step not in (passage.number, FOOTNOTE)
        if leads and not numbered[place].startswith(f"{step}. "):
            numbered[place] = f"{step}{'.' * step.isalnum()} {numbered[place]}"
    return numbered


def _is_wrapped(lines: Sequence[str]) -> bool:
    """Whether a line may end in the middle of a paragraph. A stray break or two in a long text does not show that."""
    breaks = list(pairwise(filter(None, lines)))
    inside = sum(after[0].islower() and line[-1] not in ".:;" and not _ITEM.match(after) for line, after in breaks)
    return inside > len(breaks) / 10


def _paragraphs_marked(lines: Sequence[str]) -> list[str]:
    """A paragraph after an item may speak for the whole list, so where it starts is part of the text."""
    marked = list(lines)
    for (_, item), (place, line) in pairwise((place, line) for place, line in enumerate(lines) if line):
        if _ITEM.match(item) and item.endswith(".") and re.fullmatch(r"[A-Z][a-z]* .*\.", line):
            marked[place - 1 if lines[place - 1] else place - 2] += " ¶"
    return marked


def _passages(lines: list[str]) -> list[Passage]:
    return outline(_TWO_NUMBERS.sub("\n", joined(lines)), by_line=sum(map(bool, lines)) > 1)


def _laws(passages: Sequence[Passage]) -> list[Law]:
    laws: list[list[Passage]] = []
    for passage in passages:
        if not laws or passage.number.isdecimal() or steps(passage.number)[0] != steps(laws[-1][0].number)[0]:
            laws.append([])
        laws[-1].append(passage)
    return list(map(tuple, laws))
