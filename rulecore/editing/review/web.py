"""A web page's text as a browser shows it, before and after any marked changes, with its list numbers."""

import re
from dataclasses import dataclass
from html.parser import HTMLParser

from rulecore.editing.review.lists import label

_FRONT_MATTER = r"(?:---\n(?P<front>(?:.*\n){1,50}?)---\n)?"
_PAGE = re.compile(rf"{_FRONT_MATTER}\s*(?=<[a-zA-Z!?])")
_BLOCK = re.compile(r"p|div|h\d|li|[ou]l|d[dlt]|tr|table|section|article|blockquote|pre|hr|header|footer|aside|nav")
_ORDER = ("A", "1", "a", "i")  # How the law book numbers its levels. A page may leave that to a style sheet.
_NAMED = {"upper-(alpha|latin)": "A", "lower-(alpha|latin)": "a", "lower-roman": "i", "decimal": "1"}
_UNSEEN = re.compile(r"display *: *none|visibility *: *hidden", re.IGNORECASE)
_CLASS_RULE = re.compile(r"\.([\w-]{1,80})\s*\{([^{}]*)\}")


def web_texts(text: str) -> tuple[str, str] | None:
    """None if the text is not a web page."""
    start = _PAGE.match(text)
    if start is None:
        return None
    title = re.search(r"""(?m)^title: *["']?(.*?)["']?$""", start["front"] or "")
    page = (f"<h1>{title[1]}</h1>" if title else "") + text[start.end() :]
    return _Version(absent=("ins",)).text(page), _Version(absent=("del", "s", "strike")).text(page)


@dataclass
class _List:
    style: str | None  # None for bullets.
    count: int = 0


class _Version(HTMLParser):
    def __init__(self, absent: tuple[str, ...]) -> None:
        super().__init__()
        self.absent = ("script", "style", "title", "template", *absent)
        self.hidden = 0
        self.lists: list[_List] = []
        self.number = ""  # It waits for its item's first word.
        self.mark = ""  # It waits likewise, to say that a style hides or strikes out the words that follow.
        self.classes: dict[str, str] = {}
        self.pieces: list[str] = []

    def text(self, page: str) -> str:
        for name, rule in _CLASS_RULE.findall(page):
            self.classes[name] = f"{self.classes.get(name, '')};{rule}"
        self.feed(page)
        self.close()
        return re.sub(r" *\n[ \n]*\n *", "\n\n", "".join(self.pieces)).strip()

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        given = {name: value or "" for name, value in attrs}
        self.hidden += tag in self.absent
        self._break(tag)
        look = given.get("style", "") + "".join(self.classes.get(name, "") for name in given.get("class", "").split())
        if ("hidden" in given or _UNSEEN.search(look)) and tag not in ("img", "input", "br", "hr"):
            self.mark = "[hidden] "
        elif "line-through" in look and "del" in self.absent:
            self.mark = "[struck] "
        if tag in ("ol", "ul"):
            self.lists.append(_List(self._style(given) if tag == "ol" else None, _whole(given.get("start"), 1) - 1))
        elif tag == "li" and self.lists and (listed := self.lists[-1]).style and not self.hidden:
            listed.count = _whole(given.get("value"), listed.count + 1)
            number = label(listed.count, listed.style)
            self.pieces.append(f"{self.number}\n\n")
            self.number = f"({number}) " if listed.style.islower() else f"{number}. "

    def handle_endtag(self, tag: str) -> None:
        self.hidden -= tag in self.absent and self.hidden > 0
        self._break(tag)
        self.mark = ""
        if tag == "li":
            self.number = ""
        elif tag in ("ol", "ul") and self.lists:
            self.lists.pop()

    def handle_data(self, data: str) -> None:
        if not self.hidden and (data.strip() or not (self.number or self.mark)):
            self.pieces.append(self.number + self.mark + re.sub(r"\s+", " ", data))
            self.number = self.mark = ""

    def _break(self, tag: str) -> None:
        self.pieces.append("\n\n" if _BLOCK.fullmatch(tag) else {"br": "\n", "td": " ", "th": " "}.get(tag, ""))

    def _style(self, given: dict[str, str]) -> str:
        named = (style for name, style in _NAMED.items() if re.search(name, given.get("style", "")))
        outer = next((each.style for each in reversed(self.lists) if each.style in _ORDER[:-1]), "A")
        return given.get("type") or next(named, _ORDER[_ORDER.index(outer) + 1])


def _whole(number: str | None, otherwise: int) -> int:
    return int(number) if number and re.fullmatch(r"[0-9]{1,4}", number) else otherwise
