"""A chart's boxes and questions as Graphviz nodes, each of a known size."""

from dataclasses import dataclass
from html import escape
from itertools import groupby

from site_assets.charts.flow import Box

FONT_SIZE = 16
_LINE = 19
_PADDING = 7

# Graphviz does not wrap text. These are the widths of Arial's letters, near enough, in ems.
_WIDTHS = {**dict.fromkeys("ijl'", 0.23), **dict.fromkeys(" ftI.,:;", 0.28), **dict.fromkeys("r()-", 0.34)}
_WIDTHS |= {**dict.fromkeys("cksvxyz", 0.5), "w": 0.73, "m": 0.84, "W": 0.95}
_BOLDER = 1.09

_Word = tuple[str, str]  # Its text, and its style: "B", "U" or "".


@dataclass(frozen=True)
class Node:
    width: int
    height: int
    attributes: str


def question_node(text: str, width: int) -> Node:
    return _node([(word, "B") for word in text.split()], [], width, "CENTER", "class=question")


def box_node(box: Box, width: int, link: str | None) -> Node:
    answer = [(word, "B") for word in f"{box.answer}:".split()]
    body = [(word, "B" if binds else "") for sentence, binds in box.sentences for word in sentence.split()]
    if box.clauses:
        body.append((", ".join(box.clauses), "U"))
    kind = "step" if box.then or box.chart else "binding" if any(binds for _, binds in box.sentences) else "outcome"
    return _node(answer, body, width, "LEFT", f"class={kind}" + (f' href="{link}"' if link else ""))


def _node(head: list[_Word], body: list[_Word], width: int, align: str, attributes: str) -> Node:
    cell = f'ALIGN="{align}" WIDTH="{width - 2 * _PADDING}" HEIGHT="{_LINE}" FIXEDSIZE="TRUE"'
    lines = [f"<TR><TD {cell}>{_markup(line)}</TD></TR>" for line in (*_wrap(head, width), *_wrap(body, width))]
    height = _LINE * len(lines) + 2 * _PADDING - 2
    label = f'<<TABLE BORDER="0" CELLSPACING="0" CELLPADDING="0">{"".join(lines)}</TABLE>>'
    return Node(width, height, f"label={label} width={width / 72:.3f} height={height / 72:.3f} {attributes}")


def _markup(line: list[_Word]) -> str:
    runs = [(style, escape(" ".join(word for word, _ in run))) for style, run in groupby(line, lambda word: word[1])]
    return " ".join(f"<{style}>{text}</{style}>" if style else text for style, text in runs)


def _width(words: list[_Word]) -> float:
    ems = sum(
        sum(_WIDTHS.get(letter, 0.72 if letter.isupper() else 0.56) for letter in f"{word} ")
        * (_BOLDER if style == "B" else 1)
        for word, style in words
    )
    return FONT_SIZE * (ems - _WIDTHS[" "])


def _wrap(words: list[_Word], width: int) -> list[list[_Word]]:
    lines: list[list[_Word]] = []
    for word in words:
        if lines and _width([*lines[-1], word]) <= width - 2 * _PADDING - 2:
            lines[-1].append(word)
        else:
            lines.append([word])
    return lines
