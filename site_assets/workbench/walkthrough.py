"""The editors' walk-through, and the example of a draft file. Each is run as the site is built."""

from collections.abc import Mapping
from typing import Any

from rulecore.editing.diff import compare
from rulecore.editing.drafts import Source, apply_draft, published, write_draft
from site_assets.shell.markup import text

BASE, CLAUSE = "2017", "31A2(b)"
HARMLESS = "If that call is not comparable, partner must pass when next it is their turn to call."
HARMFUL = "If that call is not comparable, partner must pass whenever it is their turn to call."
REST = "Laws 16C, 26B and 72C may apply."


def markdown() -> str:
    clause = published(BASE).edition.clauses[CLAUSE]
    harmless = _report(_draft("wording", HARMLESS), [])
    harmful = _report(_draft("wording", HARMFUL), ["alters-ruling"])
    owned = _report(_throughout(), [])
    case = owned["differences"][0]["cases"][0]
    before, after = (
        " ".join(line["text"] for row in case["rows"] if not row["same"] for line in row[side])
        for side in ("before", "after")
    )
    return f"""
## A harmless rewording

In the workbench's [Draft](workbench/#draft) section, pick clause {CLAUSE}. It reads:

> {clause.wording}

Change its first sentence to this, leave it marked *wording only*, and press **Check the draft**.

> {HARMLESS.replace("when next", "**when next**")}

{_notice(harmless, "")}

## One that is not

Now change "when next" to "whenever", and check again.

> {HARMFUL.replace("whenever", "**whenever**")}

{_notice(harmful, "warning")}

## If you meant it

Mark the clause as a *change of effect*. Under **Effects**, choose "partner must pass throughout". Check once more.

{_notice(owned, "warning")}

The report gives a shortest auction that shows the change, `{case["auction"]}`, and both rulings on it:

| Before | After |
| --- | --- |
| {text(before)} | {text(after)} |

The broken scenarios are the guide's examples that would need rewriting. **Save the draft** gives you a file to send on.
"""


def draft_file() -> str:
    """The walk-through's last draft, as the workbench saves it."""
    return f"```toml\n{write_draft(_throughout().draft or {})}```"


def _throughout() -> Source:
    effects = published(BASE).edition.clauses[CLAUSE].then
    return _draft("effect", HARMFUL, then={**effects, "partner": "pass-throughout"})


def _draft(intent: str, sentence: str, **more: object) -> Source:
    change = {"clause": CLAUSE, "intent": intent, "wording": f"{sentence} {REST}", **more}
    return apply_draft({"format": 1, "base": BASE, "name": "A longer silence", "change": [change]})


def _report(draft: Source, findings: list[str]) -> dict[str, Any]:
    """The build fails if the report is not the one that the page describes."""
    report = compare(published(BASE), draft).to_dict()
    if [finding["kind"] for finding in report["findings"]] != findings or report["not_checked"]:
        raise ValueError(f"The walk-through no longer runs as it says: {report['findings']} {report['not_checked']}")
    return report


def _notice(report: Mapping[str, Any], tone: str) -> str:
    lines = [f"<strong>{text(report['summary'])}</strong>", *(text(each["text"]) for each in report["findings"])]
    return f'<div class="notice {tone}">{"".join(f"<p>{line}</p>" for line in lines)}</div>'
