"""Undoing what books, browsers and word processors do to a text: odd characters, page furniture and footnotes."""

import re
import unicodedata

from rulecore.errors import InputError
from rulecore.record import EDITIONS

_LOOKALIKES = {
    "'": "‘’‚′´`ʼ",
    '"': "“”„«»″",
    "-": "‐‑‒–—―−",
    "*": "∗",
    " ": "\t",
    "\n": "\r\v\f\x85\u2028\u2029",
}
_PLAIN = {other: plain for plain, others in _LOOKALIKES.items() for other in others}
_DOTS = "•◦▪▫■●○‣⁃·\uf0b7\uf0a7"
_RAISED = "†‡⁰¹²³⁴⁵⁶⁷⁸⁹"
_FOR_READING = str.maketrans({**dict.fromkeys(_RAISED, "*"), **dict.fromkeys(f"{_DOTS}|", " "), '"': ""})
_KEPT_FORMS = ("<super>", "<sub>", "<fraction>", "<circle>", "<font>")  # 10² is not 102.

_PAGE = 5000  # A footnote follows its mark within this many characters.
_YEAR = r"(?:19|20)\d\d"
_EDITION = re.compile(
    rf"(?:^|(?<=\. ))(?:the )?(?:({_YEAR}) (?:laws?|edition|code|text|version)|(?:laws?|edition)(?: of)? ({_YEAR}))"
    r"[ :.-]*(?:$|(?=law \d))",
    re.IGNORECASE | re.MULTILINE,
)
_FURNITURE = re.compile(
    rf"[\W_]*(?:page \d+(?: of \d+)?|p\. ?\d+|\d+ ?(?:/|of) ?\d+|-+ ?\d+ ?-+|\[\d+\]|continued(?: overleaf)?"
    rf"|(?:(?:page )?\d+\W+)?(?:the )?(?:{_YEAR} )?laws of duplicate (?:contract )?bridge(?:\W+(?:page|edition|\d+))*"
    r"|(?:©|copyright\b|\(c\) ?\d{4}).{0,70}|chapter [\divx]+\b.{0,40}|https?://\S+|law \d+\W+cont(?:inued|'?d)?"
    r"|)[\W_]*",
    re.IGNORECASE,
)
_EMPHASIS = re.compile(r"(?=[*_])(?<![\w*])(\*\*|__|\*|_)(?=[\w(])([^*_\n]{1,200}?)(?<=\S)\1(?![\w*])")
# A mark before a figure or a suit is its sign, unless the figure numbers an item.
_ITEM = r"\(?(?:\d{1,2}|[a-zA-Z]|[ivx]+)[.)] "
_BULLETS = re.compile(
    rf"^(?:[{_DOTS}] ?|o |\* (?={_ITEM})|"
    rf"(?:#+|>+|-+|\+) ?(?={_ITEM}|\d+[A-H]\S* [A-Z]|[^\W\d]{{2}}|[AIa] |[#>*_])|[-_=]{{3,}}$)+"
)
_CITING = re.compile(r"\b(?:laws?|\d+[A-H]?\d?(?:,|,? and|,? or))$", re.IGNORECASE)
_MARK = re.compile(r"(?<=[A-Za-z,.)])\*+")
_FOOTNOTE = re.compile(
    r"(?:^|(?<=\. ))(\*+) ?(?=[A-Za-z])(?![A-Ha-h][.)] |LAW \d|Law \d)((?:[^*.\n]|\n(?!\n)"
    r"|\.(?= [A-Z][a-z]| (?i:law) \d+\w* (?i:appl|may|does)))++\.?)",
    re.MULTILINE,
)
_NUMBERED_FOOTNOTE = re.compile(r"^\[?(\d{1,2})\]? ?(?=[A-Z] ?[a-z])", re.MULTILINE)


def tidy(text: str) -> str:
    """Plain characters, single spaces, and no markup, bullets or page furniture. Lines are kept."""
    lines: list[str] = []
    for line in plain_lines(text.translate(_FOR_READING).replace("“", "").replace("”", "")):
        page_number = line.isdecimal() and not (lines and is_citing(lines[-1]))
        if not (line and (page_number or (len(line) < 100 and _FURNITURE.fullmatch(line)))):
            lines.append(line)
    return joined(lines)


def plain_lines(text: str) -> list[str]:
    """Each line in plain characters and single spaces, with no markup or bullet. All that can mean anything stays."""
    text = re.sub(r"\u00ad[-‐]?\s*", "", text.replace("\r\n", "\n"))
    for mark in set(re.findall(rf"(?m)^([{_RAISED}]+) ?[^\W\d]", text)):  # It leads a footnote.
        text = re.sub(rf"(?<![\d{_RAISED}]){mark}(?![{_RAISED}])|(?<=\d[A-H]\d){mark}", "*", text)
    for odd in set(text):
        if (plain := _plain(odd)) != odd:
            text = text.replace(odd, plain)
    lines = unicodedata.normalize("NFC", _EMPHASIS.sub(r"\2", text)).split("\n")
    return [_BULLETS.sub("", " ".join(line.split())) for line in lines]


def _plain(character: str) -> str:
    if character in _PLAIN:
        return _PLAIN[character]
    if character != "\n" and unicodedata.category(character) in ("Cc", "Cf", "Cs"):
        return ""
    if unicodedata.decomposition(character).startswith(_KEPT_FORMS):
        return character
    return unicodedata.normalize("NFKC", character)


def is_citing(line: str) -> bool:
    """Whether a number on the next line would be that of a law."""
    return bool(_CITING.search(line[-20:]))


def joined(lines: list[str]) -> str:
    """The lines as one text, in which no word is broken at a hyphen."""
    return re.sub(r"-(?<=[A-Za-z]-)\n+(?=[A-Za-z])", "-", "\n".join(lines))


def part_for(text: str, edition: str) -> tuple[str, tuple[str, ...]]:
    """Of a text with headings such as "2017 Law", the part for an edition; and a note of what was left out."""
    headings = list(_EDITION.finditer(text))
    years = [heading[1] or heading[2] for heading in headings]
    distinct = sorted(set(years))
    if len(distinct) < 2:
        notes = [
            f"The text is headed {year}, but was checked against {edition}." for year in distinct if year not in edition
        ]
        return _EDITION.sub("", text), tuple(notes)
    wanted = re.findall(_YEAR, edition)[:1]  # A draft's name starts with its base's year.
    if edition not in EDITIONS:
        wanted[:0] = [year for year in distinct if year > max(EDITIONS)]
    chosen = next((year for year in wanted if year in distinct), None)
    if chosen is None:
        raise InputError(f"The text has parts headed {' and '.join(distinct)}, but none for {edition}.")
    ends = [heading.start() for heading in headings[1:]] + [len(text)]
    parts = [
        text[heading.end() : end] for heading, end, year in zip(headings, ends, years, strict=True) if year == chosen
    ]
    others = " and ".join(year for year in distinct if year != chosen)
    note = f"Only the part headed {chosen} was checked. The text headed {others} was left out."
    return "\n\n".join([text[: headings[0].start()], *parts]), (note,)


def lift_footnotes(text: str) -> tuple[str, list[str]]:
    """The text without its footnotes, and the footnotes. "{3}" is left where the fourth of them belongs."""
    text = text.replace("{", "(").replace("}", ")")
    for stars, number in enumerate(dict.fromkeys(_NUMBERED_FOOTNOTE.findall(text)), 3):
        text, marks = re.subn(
            rf"(?<=[a-z]{{3}})(?<![Ll]aw)(,?)(?:{number}\b| ?\[{number}\])", rf"\1{'*' * stars}", text
        )
        if marks:
            text = re.sub(rf"^\[?{number}\]? ?(?=[A-Z] ?[a-z])", "*" * stars, text, flags=re.MULTILINE)
    footnotes: list[str] = []
    kept, start = "", 0
    for footnote in _FOOTNOTE.finditer(text):
        kept += text[start : footnote.start()]
        marks_before = [mark for mark in _MARK.finditer(kept, max(len(kept) - _PAGE, 0)) if mark[0] == footnote[1]]
        if not marks_before and text[footnote.end() :].lstrip()[:4].upper() not in ("", "LAW "):
            start = footnote.start()  # It is a bullet.
            continue
        place = marks_before[-1].end() if marks_before else len(kept)
        kept = f"{kept[:place].rstrip('*')}{{{len(footnotes)}}}{kept[place:]}"
        footnotes.append(" ".join(footnote[2].split()))
        start = footnote.end()
    return re.sub(r"(?m)^ +", "", (kept + text[start:]).replace("*", "")), footnotes
