"""The committee's report: one HTML file that needs nothing else, and from which the work can be restored.

It holds the work as JSON in `<script id="rulecore-review">`: `format`, `date` and the fields of `Work`. The verdicts
are not read back. They are worked out again, so a report that has been edited by hand cannot carry a false one.
Format 1 is format 2 without the dates and the files.
"""

import json
import re
from pathlib import Path

from rulecore.editing.review.nodes import as_html, node
from rulecore.editing.review.verdicts import Review
from rulecore.editing.review.view import summary, tone, view
from rulecore.editing.review.work import Work, parse_work, today
from rulecore.errors import InputError, quoted

FORMAT = 2

_SAVED = re.compile(r"""<script\b[^<>]*\bid=["']?rulecore-review\b[^<>]*>([^<]*)""")
_PAGE = """<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<title>Review of changes to the Laws</title>
<style>
{style}</style>
<main>
<h1>Review of changes to the Laws</h1>
<p class="muted">Report of {date}</p>
{body}<p class="muted">Words <del>removed</del> and <ins>added</ins> are marked.
Layout, such as typefaces and indents, is not compared.
To go on with this review, open this file in the workbench.</p>
</main>
<script type="application/json" id="rulecore-review">{saved}</script>
</html>
"""


def report(review: Review) -> str:
    banner = node("p", summary(review), kind=f"notice {tone(review)}")
    return _PAGE.format(
        style=Path(__file__).with_name("report.css").read_text(encoding="utf-8"),
        date=today(),
        body=as_html(banner) + as_html(view(review)),
        saved=json.dumps({"format": FORMAT, "date": today(), **review.work.to_dict()}).replace("<", "\\u003c"),
    )


def saved_work(text: str) -> Work | None:
    """None if the text is not a report."""
    saved = _SAVED.search(text) if text.lstrip().startswith("<") else None
    if saved is None and "<title>Review of changes to the Laws</title>" not in text[:1000]:
        return None
    try:
        data = dict(json.loads(saved[1] if saved else ""))
    except (ValueError, TypeError, RecursionError):
        raise InputError("The report is damaged or cut short. Use the file as it was saved.") from None
    if data.get("format") not in (1, FORMAT):
        raise InputError(f"The report's format is {quoted(data.get('format'))}; this release reads 1 and {FORMAT}.")
    return parse_work(data)
