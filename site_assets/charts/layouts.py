"""A chart's two layouts: spread out for a sheet or a wide screen, and in one column for a phone.

Both keep to a set width, which Graphviz's own layouts do not, so that the type stays large.
"""

from collections import Counter
from collections.abc import Callable, Iterator

from site_assets.charts.flow import Box, Chart, Question
from site_assets.charts.graph import Graph, Placed
from site_assets.charts.nodes import box_node, question_node

Link = Callable[[Box], str | None]

_SPREAD_WIDTH = 940
_COLUMN_WIDTH = 336
_INDENT = 20
_RAIL = 7
_GAP = 8
_DROP = 16  # The length of an arrow that runs down.


def spread(chart: Chart, link: Link) -> str:
    """Each question is a bar over its answers. One that several answers lead to is drawn once, at the foot."""
    graph = Graph()
    first = _special_cases(graph, chart, _SPREAD_WIDTH, link)
    shared = next((each for each, count in Counter(_questions(chart.question)).items() if count > 1), None)
    waiting: list[Placed] = []

    def ask(question: Question, left: int, right: int, top: int) -> Placed:
        bar = graph.place(question_node(question.text, right - left), left, top)
        shares = [
            len(box.then.boxes) if box.then and box.then != shared and _forks(question) else 1 for box in question.boxes
        ]
        edges = [left + (right + _GAP - left) * sum(shares[:count]) // sum(shares) for count in range(len(shares) + 1)]
        row = [
            graph.place(
                box_node(box, edges[place + 1] - edges[place] - _GAP, link(box)), edges[place], bar.bottom + _DROP
            )
            for place, box in enumerate(question.boxes)
        ]
        for box, placed in zip(question.boxes, row, strict=True):
            _drop(graph, bar, placed)
            if box.then and box.then == shared:
                waiting.append(placed)
            elif box.then and _forks(question):
                _drop(graph, placed, ask(box.then, placed.left, placed.right, placed.bottom + _DROP))
            elif box.then:
                _drop(graph, placed, ask(box.then, left, right, max(each.bottom for each in row) + _DROP))
        return bar

    _rail_down(graph, first, ask(chart.question, 0, _SPREAD_WIDTH, graph.bottom + _DROP))
    if shared:
        foot = ask(shared, 0, _SPREAD_WIDTH, graph.bottom + _DROP)
        for placed in waiting:
            _drop(graph, placed, foot)
    return graph.svg(chart.title)


def column(chart: Chart, link: Link) -> str:
    """Each answer hangs from a rail that runs down from its question, as in an outline."""
    graph = Graph()

    def ask(question: Question, left: int) -> Placed:
        bar = graph.place(question_node(question.text, _COLUMN_WIDTH - left), left, graph.bottom + _DROP)
        for box in question.boxes:
            placed = _hang(graph, bar, box, link)
            if box.then:
                _drop(graph, placed, ask(box.then, left if box is question.boxes[-1] else placed.left))
        return bar

    first = _special_cases(graph, chart, _COLUMN_WIDTH, link)
    _rail_down(graph, first, ask(chart.question, 0))
    return graph.svg(chart.title)


def _special_cases(graph: Graph, chart: Chart, width: int, link: Link) -> Placed:
    bar = graph.place(question_node(chart.special.text, width), 0, 0)
    for box in chart.special.boxes:
        _hang(graph, bar, box, link)
    return bar


def _hang(graph: Graph, bar: Placed, box: Box, link: Link) -> Placed:
    left, rail = bar.left + _INDENT, bar.left + _RAIL
    placed = graph.place(box_node(box, bar.right - left, link(box)), left, graph.bottom + _GAP)
    level = placed.top + _DROP
    graph.arrow(bar, placed, (rail, bar.bottom), (rail, level), (left, level))
    return placed


def _rail_down(graph: Graph, above: Placed, below: Placed) -> None:
    graph.arrow(above, below, (_RAIL, above.bottom), (_RAIL, below.top))


def _drop(graph: Graph, above: Placed, below: Placed) -> None:
    middle = (max(above.left, below.left) + min(above.right, below.right)) // 2
    graph.arrow(above, below, (middle, above.bottom), (middle, below.top))


def _forks(question: Question) -> bool:
    """Whether more than one answer leads on, so that each must keep to its own width."""
    return sum(box.then is not None for box in question.boxes) > 1


def _questions(question: Question) -> Iterator[Question]:
    yield question
    for box in question.boxes:
        if box.then:
            yield from _questions(box.then)
