"""The numbers that a word processor or a browser puts before the items of a list."""

import re
from xml.etree.ElementTree import Element

from rulecore.editing.review.package import Styles, value

_FORMATS = {"lowerLetter": "a", "upperLetter": "A", "lowerRoman": "i", "upperRoman": "I"}
_PLAIN_BULLETS = "•◦▪▫■●○‣⁃·o§Ø\uf0b7\uf0a7\uf0d8\uf02d-–— "
_ROMAN = ((90, "xc"), (50, "l"), (40, "xl"), (10, "x"), (9, "ix"), (5, "v"), (4, "iv"), (1, "i"))


def label(count: int, style: str) -> str:
    """An item's place, in the style of a list that starts "1", "a", "A", "i" or "I"."""
    if style in ("a", "A") and 0 < count <= 26:
        return chr(ord(style) + count - 1)
    if style in ("i", "I") and 0 < count < 100:
        letters = ""
        for worth, numeral in _ROMAN:
            times, count = divmod(count, worth)
            letters += numeral * times
        return letters if style == "i" else letters.upper()
    return str(count)


def bullet(sign: str, depth: int) -> str:
    """A dot says nothing, but a sign or a word does; and so does standing under another item."""
    sign = sign.strip(_PLAIN_BULLETS)
    marks = [sign if re.search(r"\w\w", sign) else sign and f"[bullet: {sign}]", f"[level {depth + 1}]" * (depth > 0)]
    return " ".join(filter(None, marks))


class WordLists:
    """Word stores no number with a paragraph, only its list and level. So the numbers are counted as Word counts."""

    def __init__(self, numbering: Element, styles: Styles) -> None:
        self.lists = {each.get("numId"): each for each in numbering.iter("num")}
        self.schemes = {each.get("abstractNumId"): each for each in numbering.iter("abstractNum")}
        self.styles = styles
        self.counts: dict[Element, dict[int, int]] = {}
        self.restarted: set[Element] = set()

    def next_label(self, properties: Element | None) -> str:
        """What stands before the next paragraph, which has these properties."""
        listed = self.lists.get(self._inherited(properties, "numId"))
        scheme = None if listed is None else self._scheme(listed)
        if listed is None or scheme is None:
            return ""
        style = value(properties, "pStyle")
        linked = next((each.get("ilvl") for each in scheme if style and value(each, "pStyle") == style), None)
        depth = int(value(properties, "numPr/ilvl") or linked or self._inherited(properties, "ilvl") or 0)
        every = [*scheme.findall("lvl"), *listed.findall("lvlOverride/lvl")]
        levels = {int(each.get("ilvl", 0)): each for each in every}
        if depth not in levels:
            return ""
        counts = self.counts.setdefault(scheme, {})
        for below in [below for below in counts if below > depth and _restarts(levels.get(below), below, depth)]:
            del counts[below]
        counts[depth] = counts[depth] + 1 if depth in counts else _start(levels[depth])
        restart = listed.find(f"lvlOverride[@ilvl='{depth}']/startOverride")
        if restart is not None and restart not in self.restarted:
            self.restarted.add(restart)
            counts[depth] = int(restart.get("val", 1))
        return _written(levels, counts, depth)

    def _scheme(self, listed: Element) -> Element | None:
        scheme = self.schemes.get(value(listed, "abstractNumId"))
        if link := value(scheme, "numStyleLink"):
            return next((each for each in self.schemes.values() if value(each, "styleLink") == link), None)
        return scheme

    def _inherited(self, properties: Element | None, name: str) -> str | None:
        """A paragraph's own setting, or else that of its style, or of the style that that is based on."""
        styles = (style.find("pPr") for style in self.styles.of_paragraph(properties))
        settings = (value(each, f"numPr/{name}") for each in (properties, *styles))
        return next((found for found in settings if found is not None), None)


def _start(level: Element | None) -> int:
    return int(value(level, "start") or 1)


def _restarts(level: Element | None, depth: int, used: int) -> bool:
    """Whether a level starts again after an item at a higher one. `lvlRestart` counts from 1, and 0 means never."""
    return used < int(value(level, "lvlRestart") or depth)


def _written(levels: dict[int, Element], counts: dict[int, int], depth: int) -> str:
    def number(place: int) -> str:
        level = levels.get(place)
        kind = value(level, "numFmt") or ""
        return "" if kind == "none" else label(counts.get(place, _start(level)), _FORMATS.get(kind, "1"))

    pattern = value(levels[depth], "lvlText") or ""
    places = [int(digit) - 1 for digit in re.findall(r"%(\d)", pattern)]
    if value(levels[depth], "numFmt") == "bullet" or not (places or pattern.strip()):
        return bullet(pattern, depth if pattern.strip() else 0)
    # A label such as "A2(b)" only repeats the numbers above it, and the item's own shows its level. "1.2" does not.
    kinds = {value(levels.get(place), "numFmt") for place in places}
    compound = len(kinds) == len(places) > 1 and re.fullmatch(r"(?:%\d|[.() ])+", pattern)
    if (compound or re.fullmatch(r"%\d", pattern)) and places[-1] == depth and number(depth):
        return f"{number(depth)}."
    return re.sub(r"%(\d)", lambda found: number(int(found[1]) - 1), pattern)
