"""Splitting a law's text into its numbered clauses, whether or not its lines survived."""

import re
from dataclasses import dataclass

from rulecore.editing.wording.numbers import FOOTNOTE, TAIL, steps, written
from rulecore.editing.wording.pasted import lift_footnotes


@dataclass(frozen=True)
class Passage:
    number: str  # Empty for text that stands under no law.
    heading: str = ""
    body: str = ""
    cited: bool = False  # It was led by its whole number, so it need not follow on from the one before.

    @property
    def words(self) -> str:
        return f"{self.heading} {self.body}".strip()


_MARKER = re.compile(
    rf"(?<!\S)(?:(?:(?:law|clause)\s*)?(?P<whole>\d{{1,3}}(?:\.| "
    rf"(?=[a-h](?:[. ]?\d|[.:)])))?[a-h](?![a-z]){TAIL}(?: footnote)?)"
    r"|law\s*(?P<law>\d{1,3})(?!\w)"
    r"|(?P<open>[(\[]*)(?P<part>[a-h]|[1-9]|[ivx]{1,4})(?P<close>\.?[)\]]+\.?|\.(?!\d))"
    rf"|(?P<relative>[a-h](?=\d){TAIL}))",
    re.IGNORECASE,
)
_LINE_MARKER = re.compile(f"^{_MARKER.pattern}", re.IGNORECASE | re.MULTILINE)
_CITATION = re.compile(r"Law \d+(?:[A-H]\S*\s+\(?[a-z]|[A-H]\S*\s+\(|\s+[a-z]|\S*\.$)", re.MULTILINE)
_AFTER_NUMBER = re.compile(
    r"^(?:[ \n:)]|\.(?!\d)|-(?! ?\d+(?![\dA-H])))*"
)  # But not the sign or the point of a figure.
_FOOTNOTE_MARK = re.compile(r"\{(\d+)\}")
# A number is a cross-reference, and not the start of a clause, after or before words like these.
_LEADS_IN = re.compile(
    r"(?:\b(?:laws?|see|also|in|of|by|under|per|not|but|to|unless)|[\d)],? (?:and|or)|\d[A-H]?\d?,)$", re.I
)
_RUNS_ON = re.compile(
    r"\s*(?:[,);]|(?:appl(?:y|ies)|may|might|does|do|shall|will|must|can|should|and|or|not|is|then|still|also"
    r"|above|below)\b)",
    re.IGNORECASE,
)
_OPENERS = "When|Where|Whenever|If|After|Before|Following|Unless|Should|Later|Once|Any|An|A|The|Offender|Laws?"
_SMALL_WORDS = "a an the at of to or and by in on be is as not does out for before after with has"
_TITLE = re.compile(rf"(?:(?:[A-Z][^\s.,:;]*|{_SMALL_WORDS.replace(' ', '|')}|-)(?:\s+|$))+")


def outline(text: str, by_line: bool = False) -> list[Passage]:
    """The clauses in order, each followed by its footnotes. `by_line` trusts that each starts a line."""
    text, footnotes = lift_footnotes(_lettered(text))
    found = [("", False, 0, 0)]
    for marker in (_LINE_MARKER if by_line else _MARKER).finditer(text):
        if by_line and found[-1][0] and _CITATION.match(text, marker.start()):
            continue
        if number := _number(marker, found[-1][0], text[max(found[-1][3], marker.start() - 200) : marker.start()]):
            found.append((number, bool(marker["whole"]), marker.start(), marker.end()))
    passages = []
    for (number, cited, _, start), end in zip(
        found, [*(start for _, _, start, _ in found[1:]), len(text)], strict=True
    ):
        words = _FOOTNOTE_MARK.sub("*", text[start:end])
        words = _AFTER_NUMBER.sub("", words).rstrip()
        heading, body = _headed(words) if number and len(steps(number)) <= 3 else ("", words)
        if number or words:
            passages.append(Passage(number, " ".join(heading.split()), " ".join(body.split()), cited))
        marks = _FOOTNOTE_MARK.findall(text, start, end)
        passages += (Passage(number and number + FOOTNOTE, body=footnotes[int(mark)]) for mark in marks)
    return passages


def _lettered(text: str) -> str:
    """Put back the letters of a law copied from a web page, which has bare headings and numbers every list from 1."""
    if re.search(r"(?m)^(?:[A-Ha-h][.)]|\(\w\)|\d+[A-H])", text):
        return text
    lines, letter, path = text.split("\n"), 0, list[int]()
    for place, line in enumerate(lines):
        previous = next(filter(None, reversed(lines[max(place - 3, 0) : place])), "")
        if re.match(r"(?i)law \d+\s*(?:$|[-:])", line):
            letter, path = 0, []
        elif item := re.match(r"([1-4])\. ", line):
            ordinal = int(item[1])
            while ordinal > 1 and path and path.pop() != ordinal - 1:
                pass
            path = [*path[:2], ordinal]
            marker = (f"{ordinal}.", f"({'abcd'[ordinal - 1]})", f"({('i', 'ii', 'iii', 'iv')[ordinal - 1]})")[
                len(path) - 1
            ]
            lines[place] = marker + line[2:]
        elif " " in line and _TITLE.fullmatch(line) and letter < 8 and not re.fullmatch(r"(?i)law \d+\W*|", previous):
            lines[place], letter, path = f"{'ABCDEFGH'[letter]}. {line}", letter + 1, []
    return "\n".join(lines) if letter > 1 else text


def _number(marker: re.Match[str], current: str, before: str) -> str | None:
    """The whole number of the clause that a marker starts, or None if it starts none."""
    after = marker.string[marker.end() : marker.end() + 40]
    said = " ".join(before.split())
    if _LEADS_IN.search(said, max(len(said) - 12, 0)) and not re.search(
        r"\bLAW\b", marker[0] if not said.isupper() else ""
    ):
        return None
    new_line = before.rstrip(" ").endswith("\n")
    fresh = not said or said[-1] in ".:;" or said.endswith((".)", "}"))
    if not marker["part"]:
        if (_RUNS_ON.match(after) and not after.split()[0].istitle()) or not (fresh or new_line):
            return None
        if marker["relative"]:
            return steps(current)[0] + written(marker["relative"]) if current else None
        if marker["law"]:
            titled = re.match(r"\s*(?:$|[-:(]|\.?\s*[A-Z]|\.?\s*(?:pass|bid|double|call)\b)", after)
            return marker["law"] if titled or not current else None
        number, footnote, _ = marker["whole"].lower().partition(FOOTNOTE)
        return written(number) + footnote
    if not current or re.match(r"\s*(?:above|below)\b", after, re.IGNORECASE):
        return None
    path = steps(current.removesuffix(FOOTNOTE))
    depth, step = _step(marker, len(path))
    follows = step in ("A", "1", "(a)", "(i)") if depth >= len(path) else step > path[depth]
    if fresh or new_line or (follows and depth <= len(path)):
        above = [each for each in path[1:] if _depth(each) < depth]
        return "".join([path[0], *above, f"({step})" if step.isdecimal() and not above else step])
    return None


def _depth(step: str) -> int:
    return 1 if step.isalpha() else 2 if step.strip("()").isdecimal() else 4 if step[1] in "ivx" else 3


def _step(marker: re.Match[str], depth: int) -> tuple[int, str]:
    """How deep a marker such as "B." or "(ii)" stands, and how it is written in a whole number."""
    part = marker["part"]
    if part.isdigit():
        return 2, part
    if part[0] in "ivxIVX":
        return 4, f"({part.lower()})"
    one_case = marker.string.islower() or marker.string.isupper()
    small = bool(marker["open"]) if one_case else part.islower()
    return (3, f"({part.lower()})") if small and depth > 1 else (1, part.upper())


def _headed(words: str) -> tuple[str, str]:
    """A clause's heading, if it has one, and the rest."""
    line, _, rest = words.partition("\n")
    if (
        rest[:1].isupper()
        and len(line) < 100
        and " " in line
        and _TITLE.fullmatch(line.replace(",", ""))
        and "," in line[:-1]
    ):
        return line, rest
    short = len(line.split()) <= 12 and not re.search(r"[.,:;]|\b(?:must|may|shall|appl\w+)\b", line.rstrip(".:"), re.I)
    whole_title = _TITLE.fullmatch(line.rstrip(".:")) and line.split()[-1] not in _SMALL_WORDS.split()
    if short and line.split()[-1:] and line.split()[-1].lower() not in _SMALL_WORDS.split():
        opens = re.match(rf"\s*(?:{_OPENERS.lower() if words.islower() else _OPENERS})\b", rest) and not line.isupper()
        following = rest.partition("\n")[0]
        set_apart = rest.startswith("\n") or (following[:1].isupper() and re.search(r" [a-z]{4}", following[:30]))
        if (
            opens
            or not (rest or line.endswith((".", ":")))
            or (whole_title and set_apart and not _TITLE.fullmatch(following))
        ):
            return line, rest
    title = _TITLE.match(words)
    if title is None or (words.isupper() and re.search(r"[.,]", words)):
        return "", words
    if title.end() == len(words):
        return words, ""
    openers = list(re.finditer(rf"(?<=\s)(?:{_OPENERS}|if|when)\b(?!\s+(?i:applies|does))", words[: title.end() + 12]))
    for opener in reversed(openers):
        heading = words[: opener.start()]
        if opener.start() <= title.end() and re.search(r"\s(?!RHO|LHO)[A-Z]\S+\s+(?:-\s+)?$", heading):
            return heading, words[opener.start() :]
    return "", words
