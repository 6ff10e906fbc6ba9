"""A Graphviz graph whose nodes and arrows have their places, and its SVG."""

import re
from dataclasses import dataclass, field
from html import escape
from itertools import pairwise
from pathlib import Path

from site_assets.build.folders import ROOT, cached, run_node
from site_assets.charts.nodes import FONT_SIZE, Node

_ARROWHEAD = 7
_DEFAULTS = (
    "graph [bgcolor=transparent pad=0.03]",
    f"node [shape=box fixedsize=true margin=0 fontname=Arial fontsize={FONT_SIZE}]",
    "edge [arrowsize=0.7]",
)

Point = tuple[int, int]
"""From the left, and down from the top."""


@dataclass(frozen=True)
class Placed:
    name: str
    left: int
    top: int
    right: int
    bottom: int


@dataclass
class Graph:
    statements: list[str] = field(default_factory=list)
    bottom: int = 0

    def place(self, node: Node, left: int, top: int) -> Placed:
        placed = Placed(f"node{len(self.statements)}", left, top, left + node.width, top + node.height)
        centre = f"{left + node.width / 2},{-top - node.height / 2}"
        self.statements.append(f'{placed.name} [{node.attributes} pos="{centre}"]')
        self.bottom = max(self.bottom, placed.bottom)
        return placed

    def arrow(self, tail: Placed, head: Placed, *points: Point) -> None:
        """Straight lines through the points, of which the last runs down or to the right."""
        *before, (x, y) = points
        corners = [*before, (x, y - _ARROWHEAD) if before[-1][0] == x else (x - _ARROWHEAD, y)]
        curves = [point for start, end in pairwise(corners) for point in (start, end, end)]
        path = " ".join(f"{across},{-down}" for across, down in ((x, y), corners[0], *curves))
        self.statements.append(f'{tail.name} -> {head.name} [pos="e,{path}"]')

    def svg(self, title: str) -> str:
        source = "\n".join(["digraph {", *_DEFAULTS, *self.statements, "}"]).encode()
        script = Path(__file__).with_name("render.mjs")
        inputs = {"source": source, "script": script.read_bytes(), "versions": (ROOT / "package.json").read_bytes()}
        drawn = cached("chart", inputs, lambda: run_node(script, stdin=source)).decode()
        # The style sheet gives the colours and the font, and a page with several charts must not repeat an id.
        drawn = re.sub(r"<!--.*?-->|<title>.*?</title>", "", drawn, flags=re.DOTALL)
        drawn = re.sub(r' (?:id|fill|stroke|font-family|xlink:title|xmlns[:\w]*)="[^"]*"', "", drawn)
        drawn = re.sub(r'<svg width="\w+" height="\w+"', f'<svg role="group" aria-label="{escape(title)}"', drawn)
        return re.sub(r"\n+", " ", drawn.replace("xlink:href", "href")).strip()
