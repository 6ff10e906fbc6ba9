"""A published feature file, cut into scenarios that can each be run alone."""

import re
from typing import Any

_BLOCK = re.compile(r"^(?=[ \t]*(?:Rule|Example|Scenario|Scenario Outline):)", re.MULTILINE)


def excerpts(name: str, text: str) -> dict[str, Any]:
    """Each scenario keeps the Background and the Rule above it."""
    head, *blocks = _BLOCK.split(text)
    rule, scenarios = "", []
    for block in blocks:
        keyword, title = _heading(block)
        if keyword == "Rule":
            rule = block
        else:
            excerpt = (head + rule + block).rstrip() + "\n"
            scenarios.append({"rule": _heading(rule)[1], "title": title, "text": excerpt})
    return {"title": f"{name.split('/')[0]}, {_heading(head)[1]}", "text": text, "scenarios": scenarios}


def _heading(block: str) -> tuple[str, str]:
    keyword, _, title = block.strip().split("\n")[0].partition(":")
    return keyword, title.strip()
