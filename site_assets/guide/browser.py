"""Running a page's scenarios in the reader's browser."""

from typing import Any

from rulecore.editing.scenarios import check_text


def run(texts: list[str]) -> list[dict[str, Any]]:
    """The result of each scenario in the Gherkin that the page shows."""
    return [result.to_dict() for text in texts for result in check_text(text).scenarios]
