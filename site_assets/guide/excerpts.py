"""A published feature file, cut into scenarios that can each be run alone."""

import re
from textwrap import dedent, indent
from typing import Any

_BLOCK = re.compile(r"^(?=[ \t]*(?:Rule|Example|Scenario|Scenario Outline):)", re.MULTILINE)


def excerpts(name: str, text: str) -> dict[str, Any]:
    """Each scenario keeps the Background and the Rule above it."""
    head, *blocks = _BLOCK.split(text)
    background = "".join(head.partition("  Background:")[1:])
    rule, scenarios = "", []
    for block in blocks:
        keyword, title = _heading(block)
        if keyword == "Rule":
            rule = title
        else:
            excerpt = dedent(background + (rule and f"  Rule: {rule}\n\n") + indent(dedent(block), "  "))
            scenarios.append({"rule": rule, "title": title, "text": excerpt.rstrip() + "\n"})
    return {"title": f"{name.split('/')[0]}, {_heading(head)[1]}", "text": text, "scenarios": scenarios}


def _heading(block: str) -> tuple[str, str]:
    keyword, _, title = block.strip().split("\n")[0].partition(":")
    return keyword, title.strip()
