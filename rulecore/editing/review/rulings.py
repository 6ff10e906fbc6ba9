"""Rulings as an editor is shown them: in words, with no file names, line numbers or record shorthand."""

from collections.abc import Iterator, Mapping, Sequence
from functools import cache
from typing import Any

from rulecore.editing.diff.printing import also
from rulecore.editing.review.nodes import Node, listing, node
from rulecore.editing.routes import routes_into
from rulecore.editing.scenarios import published
from rulecore.editing.scenarios.parsing import Scenario, ScenarioError, parse
from rulecore.editing.telling import for_example, sentences
from rulecore.editing.wording.numbers import within
from rulecore.engine.edition import Edition

Data = Mapping[str, Any]


def example(auction: str | Data | None) -> Node | None:
    return node("p", for_example(auction), kind="muted") if auction else None


def background(clauses: Sequence[str], edition: Edition, base: str) -> Node | None:
    """Each way into some clauses from outside them, and the guide's scenarios for them, folded away."""
    found = (route for number in clauses for route in routes_into(edition, number))
    entering = (
        (node("strong", " → ".join(chain)), f": {words}.")
        for chain, words in found
        if set(clauses).isdisjoint(chain[:-1])
    )
    try:
        every = _scenarios(base) if clauses else []
    except ScenarioError as error:
        return node("p", str(error))
    shown: dict[str, Node] = {}
    for each in every:
        if each.rule and any(within(each.rule.clause or "", number) for number in clauses):
            steps = (node("strong" if step.then else "span", f"{sentences([step.text])} ") for step in each.steps)
            shown.setdefault(each.name, node("details", node("summary", each.name), node("p", *steps)))
    title, routes = (
        node("summary", f"Its routes and scenarios ({len(shown)})"),
        listing("Routes into it", entering, "h4"),
    )
    return node("details", title, routes, *shown.values(), kind="scenarios") if clauses else None


@cache
def _scenarios(base: str) -> list[Scenario]:
    return [each for name, text in published(base).items() for each in parse(text, name).scenarios]


def before_and_after(comparison: Data) -> Iterator[Node]:
    """Each ruling that a draft changes. `comparison` is what `rulecore diff --json` prints."""
    for group in comparison["differences"]:
        yield node("h3", f"Ruling changed under {group['clause']}: {group['title']}")
        yield from [node("p", also(group))] * bool(group["also"])
        for case in group["cases"]:
            heads = (
                node("th", f"{side.title()} ({case[side]['clause']})", scope="col") for side in ("before", "after")
            )
            table = node(
                "table", node("thead", node("tr", *heads)), node("tbody", *map(_row, case["rows"])), kind="then-now"
            )
            yield node("div", example(case["auction"]), table, data_auction=case["auction"])


def _row(row: Data) -> Node:
    """What both editions say runs across the two columns."""

    def lines(side: str) -> list[Node]:
        said = [node("p", line["text"], kind=f"depth-{min(line['depth'], 2)}") for line in row[side]]
        return said or [node("p", "(not said)", kind="muted")]

    if row["same"]:
        return node("tr", node("td", *lines("before"), colspan="2"), kind="same")
    return node("tr", node("td", *lines("before")), node("td", *lines("after")))
