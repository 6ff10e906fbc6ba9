"""A page as plain data, from which the report, the terminal and the workbench each draw it. A string is always text."""

import re
import textwrap
from collections.abc import Iterable, Iterator, Sequence
from html import escape
from typing import Any

Node = Sequence[Any]  # A tag, its attributes, and then its children.

_INLINE = {"del": "[-{}-]", "ins": "{{+{}+}}", "q": "“{}”", "strong": "{}", "span": "{}"}


def node(tag: str, *children: Node | str | None, **attributes: str) -> Node:
    """`kind` stands for "class", and `data_x` for "data-x". Empty children are left out."""
    names = {"class" if name == "kind" else name.replace("_", "-"): value for name, value in attributes.items()}
    return [tag, names, *filter(None, children)]


def listing(title: str, items: Iterable[Iterable[Node | str | None]], level: str = "h3") -> Node | None:
    """A title with a list under it, or nothing if the list is empty."""
    listed = [node("li", *item) for item in items]
    return node("div", node(level, title), node("ul", *listed)) if listed else None


def as_html(part: Node | str) -> str:
    if isinstance(part, str):
        return escape(part, quote=False)
    tag, attributes, *children = list[Any](part)
    written = "".join(f' {name}="{escape(value)}"' for name, value in attributes.items())
    return f"<{tag}{written}>{''.join(map(as_html, children))}</{tag}>" + "\n" * (tag not in _INLINE)


def as_text(part: Node) -> str:
    return re.sub(r"\n{3,}", "\n\n", "\n".join(_lines(part))).strip() + "\n"


def _lines(part: Node) -> Iterator[str]:
    tag, attributes, *children = part
    if tag == "details":  # What is folded away is left out.
        children = children if "open" in attributes else [node("li", *children[0][2:])]
    if all(isinstance(child, str) or child[0] in _INLINE for child in children):
        first = {"li": "  - ", "h3": "", "h2": ""}.get(tag, "" if "notice" in attributes.get("class", "") else "  ")
        yield from [""] * (tag in ("h2", "h3"))
        words = "".join(map(_inline, children))
        yield textwrap.fill(
            words, 100, initial_indent=first, subsequent_indent=" " * len(first), break_on_hyphens=False
        )
    elif attributes.get("class") == "ruling-changes":  # A row is a paragraph, and each cell a labelled line.
        for row in children[-1][2:]:
            yield ""
            for place, (_, cell, *paragraphs) in enumerate(row[2:]):
                for words in (each[2:] for each in paragraphs):
                    yield from _lines(node("li", f"{cell['data-label']}: ", *words) if place else node("p", *words))
    elif tag == "tr" and len(children) == 2:
        for side, cell in zip(("Before", "After"), children, strict=True):
            yield from (
                line for each in cell[2:] if cell[0] == "td" for line in _lines(node("li", f"{side}: ", *each[2:]))
            )
    else:
        yield from (line for child in children for line in _lines(child))


def _inline(part: Node | str) -> str:
    return part if isinstance(part, str) else _INLINE[part[0]].format("".join(map(_inline, part[2:])))
