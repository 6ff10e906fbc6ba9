"""A web page's text as a browser shows it, before and after any marked changes, with its list numbers.

What is neither words nor known layout stays in the text as a mark: see `marks`.
"""

import re
from collections.abc import Iterator
from html import escape
from html.parser import HTMLParser
from xml.etree.ElementTree import Element, SubElement

from rulecore.editing.review import marks
from rulecore.editing.review.lists import bullet, label
from rulecore.editing.review.marks import HIDDEN, LOWERED, RAISED, STRUCK, WHITE, LeftOut, Piece, Version

_FRONT_MATTER = r"(?:---\n(?P<front>(?:.*\n){1,50}?)---\n)?"
_PAGE = re.compile(rf"{_FRONT_MATTER}\s*(?=<[a-zA-Z!?])")
_BLOCK = re.compile(
    r"p|div|h\d|li|[ou]l|d[dlt]|t[dhr]|table|caption|section|article|blockquote|pre|hr|header|footer|aside|nav|main"
    r"|figure|figcaption|details|summary"
)
_EMPTY = re.compile(r"area|base|br|col|embed|hr|img|input|link|meta|param|source|track|wbr")
_EMBEDDED = ("img", "svg", "math", "iframe", "object", "embed", "video", "audio", "canvas", "select", "input")
# A tag that ends an open one of these kinds, unless one of the second kinds was opened since.
_ENDS = {
    "li": (("li",), ("ol", "ul", "table")),
    "td": (("td", "th"), ("table",)),
    "th": (("td", "th"), ("table",)),
    "tr": (("tr",), ("table",)),
    "dd": (("dd", "dt"), ("dl",)),
    "dt": (("dd", "dt"), ("dl",)),
}
_DEEPEST = 100
_ORDER = ("A", "1", "a", "i")  # How the law book numbers its levels. A page may leave that to a style sheet.
_NAMED = {
    "upper-(alpha|latin)": "A",
    "lower-(alpha|latin)": "a",
    "lower-roman": "i",
    "upper-roman": "I",
    "decimal": "1",
}
_LOOKS = {
    RAISED: re.compile(r"vertical-align *: *super"),
    LOWERED: re.compile(r"vertical-align *: *sub"),
    WHITE: re.compile(r"(?<!-)color *: *(?:white|#fff|#ffffff)\b"),
    STRUCK: re.compile(r"line-through"),
    HIDDEN: re.compile(
        r"display *: *none|visibility *: *(?:hidden|collapse)|mso-hide *: *all|(?<!-)color *: *transparent"
        r"|(?:opacity|font-size) *: *0(?![.\d]*[1-9])"
    ),
}
_TAG_LOOKS = {"sup": RAISED, "sub": LOWERED, "s": STRUCK, "strike": STRUCK}
_ADDED_WORDS = re.compile(r"""(?<![\w-])(?:content|list-style(?:-type)?) *:[^;"']*(?:"([^"]+)"|'([^']+)')""")
_SELECTOR = re.compile(r"(?P<names>(?:[.#]?[\w-]+)+)(?:::?(?:before|after|marker))?")


def web_texts(text: str, alone: bool) -> tuple[Version, Version] | None:
    """None if the text is not a web page. `alone` says that it gives both texts: its struck words are the old one's."""
    start = _PAGE.match(text)
    if start is None:
        return None
    title = re.search(r"""(?m)^title: *["']?(.*?)["']?$""", start["front"] or "")
    parser = _Parser()
    parser.feed((f"<h1>{escape(title[1])}</h1>" if title else "") + text[start.end() :])
    parser.close()
    return _Reader(parser.page, False, alone).read(), _Reader(parser.page, True, alone).read()


class _Parser(HTMLParser):
    """Makes a tree, in which each run of words is an element named "#text"."""

    def __init__(self) -> None:
        super().__init__()
        self.page = Element("page")
        self.open = [self.page]

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        if _BLOCK.fullmatch(tag):
            self._close(("p",), ("td", "th", "li"))
        self._close(*_ENDS.get(tag, ((), ())))
        element = SubElement(self.open[-1], tag, {name: value or "" for name, value in attrs})
        if not _EMPTY.fullmatch(tag) and len(self.open) < _DEEPEST:
            self.open.append(element)

    def handle_endtag(self, tag: str) -> None:
        self._close((tag,), () if tag == "table" else ("table",))

    def handle_data(self, data: str) -> None:
        SubElement(self.open[-1], "#text").text = data

    def _close(self, tags: tuple[str, ...], unless: tuple[str, ...]) -> None:
        for place in range(len(self.open) - 1, 0, -1) if tags else ():
            if self.open[place].tag in tags:
                del self.open[place:]
                return
            if self.open[place].tag in unless:
                return


class _Reader:
    def __init__(self, page: Element, after: bool, alone: bool) -> None:
        self.page, self.after, self.alone = page, after, alone
        self.absent = ("script", "style", "title", "template", "del" if after else "ins")
        self.left_out: set[LeftOut] = set()
        self.rules: dict[str, str] = {}  # What the page's styles say of a tag, a ".class" or an "#id".
        self.lists: list[str | None] = []  # The style of each open list. None is for bullets.

    def read(self) -> Version:
        for element in self.page.iter():
            if element.tag == "style":
                self._read_styles("".join(element.itertext()))
            elif element.tag == "link" and "stylesheet" in element.get("rel", "").lower():
                self.left_out.add(LeftOut.STYLES)
            elif element.tag == "script":
                self.left_out.add(LeftOut.PROGRAMS)
        return Version(self._text(self.page, ()), frozenset(self.left_out))

    def _read_styles(self, sheet: str) -> None:
        """A rule is taken to hold wherever the last name in its selector does. Where that is a guess, it is said."""
        if "@import" in sheet:
            self.left_out.add(LeftOut.STYLES)
        for block in re.sub(r"(?s)/\*.*?(?:\*/|$)|<!--|-->", "", sheet).split("}"):
            *outer, selectors, rule = ["", "", *block.split("{")]
            telling = _ADDED_WORDS.search(rule) or any(look.search(rule.lower()) for look in _LOOKS.values())
            for selector in map(str.strip, selectors.split(",")) if telling or "list-style" in rule else ():
                last = _SELECTOR.fullmatch(re.split(r"[\s>+~]", selector)[-1])
                if last:
                    name = re.findall(r"[.#]?[\w-]+", last["names"])[-1]
                    self.rules[name] = f"{self.rules.get(name, '')};{rule}"
                if telling and (any(outer) or not last or last[0] != selector):
                    self.left_out.add(LeftOut.STYLES)

    def _text(self, element: Element, looks: tuple[str, ...]) -> str:
        text = marks.joined(piece for child in element for piece in self._pieces(child, looks))
        return re.sub(r" ?\n[ \n]*\n ?", "\n\n", re.sub(" +", " ", text)).strip()

    def _pieces(self, element: Element, looks: tuple[str, ...]) -> Iterator[Piece]:
        tag = element.tag
        if tag == "#text":
            yield looks, re.sub(r"\s+", " ", element.text or "")
            return
        if tag in self.absent or (tag == "input" and element.get("type") == "hidden"):
            return
        style = self._style(element)
        looks = self._looks(element, style, looks)
        if self.after and tag in ("s", "strike"):
            self.left_out.add(LeftOut.DELETED)
            return
        edge = "\n\n" if _BLOCK.fullmatch(tag) else "\n" * (tag == "br")
        if edge:
            yield (), edge
        yield from ((looks, f"[style adds: {one or other}] ") for one, other in _ADDED_WORDS.findall(style))
        if tag in _EMBEDDED:
            self.left_out.add(LeftOut.PICTURES)
            shape = [(each.tag, sorted(each.items()), each.text) for each in element.iter()]
            yield looks, " ".join(element.itertext()) + marks.unread("picture" if tag == "img" else tag, repr(shape))
        elif tag == "table":
            yield (), self._table(element, looks)
        elif tag in ("ol", "ul"):
            yield (), self._list(element, style, looks)
        else:
            yield from (piece for child in element for piece in self._pieces(child, looks))
        if tag != "br":
            yield (), edge

    def _style(self, element: Element) -> str:
        names = [element.tag, f"#{element.get('id')}", *(f".{name}" for name in element.get("class", "").split())]
        return ";".join([*(self.rules.get(name, "") for name in names), element.get("style", "")])

    def _looks(self, element: Element, style: str, inherited: tuple[str, ...]) -> tuple[str, ...]:
        found = {*inherited, _TAG_LOOKS.get(element.tag), HIDDEN if "hidden" in element.attrib else None}
        found |= {look for look, pattern in _LOOKS.items() if pattern.search(style.lower())}
        if self.alone and not self.after:
            found.discard(STRUCK)
        return tuple(look for look in _LOOKS if look in found)

    def _part(self, element: Element, looks: tuple[str, ...]) -> str:
        """The text of a cell or an item, with what its own style does to it."""
        holder = Element("holder")
        holder.append(element)
        return self._text(holder, looks)

    def _within(
        self, parent: Element, tags: tuple[str, ...], looks: tuple[str, ...]
    ) -> Iterator[tuple[Element, tuple[str, ...]]]:
        """An element's children and the looks that they inherit, with whatever wraps the wanted kinds taken off."""
        for child in parent:
            if child.tag in ("thead", "tbody", "tfoot", "ins", "del") and any(each.tag in tags for each in child):
                if child.tag not in self.absent:
                    yield from self._within(child, tags, self._looks(child, self._style(child), looks))
            else:
                yield child, looks

    def _table(self, table: Element, looks: tuple[str, ...]) -> str:
        strays, rows = [], []
        for row, outer in self._within(table, ("tr",), looks):
            if row.tag != "tr":
                strays.append(self._part(row, outer))
                continue
            cells = []
            for cell, inner in self._within(row, ("td", "th"), self._looks(row, self._style(row), outer)):
                words = marks.spanning(self._part(cell, inner), _whole(cell.get("colspan"), 1))
                down = _whole(cell.get("rowspan"), 1)
                if words or cell.tag in ("td", "th"):
                    cells.append(words if down == 1 else f"{words} [down {down} rows]")
            rows.append(cells)
        return "\n\n".join([*strays, marks.table(rows)])

    def _list(self, listed: Element, style: str, looks: tuple[str, ...]) -> str:
        numbering = self._numbering(listed, style) if listed.tag == "ol" else None
        children = list(self._within(listed, ("li",), looks))
        step = -1 if "reversed" in listed.attrib else 1
        first = 1 if step == 1 else sum(child.tag == "li" for child, _ in children)
        count = _whole(listed.get("start"), first) - step
        depth = len(self.lists)
        self.lists.append(numbering)
        items = []
        for child, inherited in children:
            words = self._part(child, inherited)
            if child.tag == "li" and numbering:
                count = _whole(child.get("value"), count + step)
                own = child.get("type") or numbering
                number = f"({label(count, own)})" if own.islower() else f"{label(count, own)}."
                words = words and f"{number} {words}"
            elif child.tag == "li":
                words = words and f"{bullet('', depth)} {words}"
            items.append(words)
        self.lists.pop()
        return "\n\n".join(items)

    def _numbering(self, listed: Element, style: str) -> str:
        named = (kind for name, kind in _NAMED.items() if re.search(name, style))
        outer = next((each for each in reversed(self.lists) if each in _ORDER[:-1]), None) or "A"
        return listed.get("type") or next(named, _ORDER[_ORDER.index(outer) + 1])


def _whole(number: str | None, otherwise: int) -> int:
    return int(number) if number and re.fullmatch(r"[0-9]{1,4}", number) else otherwise
