"""A comparison as plain text, with the two rulings in columns."""

from collections.abc import Iterator, Mapping
from itertools import zip_longest
from textwrap import wrap
from typing import Any

from rulecore.editing.drafts import INTENTS
from rulecore.editing.telling import for_example
from rulecore.english import listed

Data = Mapping[str, Any]
_WIDTH = 80
_COLUMN = 37


def comparison_text(report: Data) -> str:
    """`report` is a comparison's `to_dict()`."""
    scenarios = report["scenarios"]
    checked = [f"Compared {report['compared']:,} rulings."] if report["compared"] else []
    checked += [f"Ran {scenarios['run']:,} scenarios."] if scenarios["run"] else []
    sections = [
        [f"Before: {report['old']}", f"After:  {report['new']}", report["summary"]],
        _section("Findings", [_finding(finding) for finding in report["findings"]]),
        *(list(_group(group)) for group in report["differences"]),
        _section("Broken scenarios", [_broken(scenario) for scenario in scenarios["broken"]]),
        _section("Clauses amended", [_amendment(amendment) for amendment in report["amendments"]]),
        _section("Not checked", report["not_checked"]),
        [" ".join(checked)] if checked else [],
    ]
    return "\n\n".join("\n".join(section) for section in sections if section) + "\n"


def _section(title: str, items: list[str]) -> list[str]:
    return [title, *(line for item in items for line in _wrapped(item, _WIDTH, "- "))] if items else []


def _finding(finding: Data) -> str:
    return str(finding["text"]) + (f" {for_example(finding['auction'])}" if finding["auction"] else "")


def _broken(scenario: Data) -> str:
    return f'"{scenario["name"]}": {scenario["message"]}'


def _amendment(amendment: Data) -> str:
    done = [f"renumbered from {amendment['was']}" if each == "renumbered" else each for each in amendment["done"]]
    intent = f" (marked {INTENTS[amendment['intent']]})" if amendment["intent"] else ""
    return f"{amendment['clause']}: {', '.join(done) or 'unchanged'}{intent}"


def also(group: Data) -> str:
    """The other routes that the change to a clause affects, if there are any."""
    return f"This also changes rulings under {listed(group['also'])}." if group["also"] else ""


def _group(group: Data) -> Iterator[str]:
    yield from wrap(f"Ruling changed under {group['clause']}: {group['title']}", _WIDTH, subsequent_indent="  ")
    yield from _wrapped(also(group), _WIDTH, "  ")
    for case in group["cases"]:
        yield from ("", *_case(case))


def _case(case: Data) -> Iterator[str]:
    """A star marks what only one of the editions says."""
    yield from _wrapped(for_example(case["auction"]), _WIDTH, "  ")
    before, after = (f"{side.capitalize()} ({case[side]['clause']})" for side in ("before", "after"))
    yield f"  {before:{_COLUMN}} | {after}"
    yield f"  {'-' * _COLUMN} | {'-' * _COLUMN}"
    for row in case["rows"]:
        columns = (_column(row[side], "  " if row["same"] else "* ") for side in ("before", "after"))
        for left, right in zip_longest(*columns, fillvalue=""):
            yield f"  {left:{_COLUMN}} | {right}".rstrip()


def _column(lines: list[Data], mark: str) -> list[str]:
    return [part for line in lines for part in _wrapped(line["text"], _COLUMN, mark + "  " * line["depth"])]


def _wrapped(text: str, width: int, mark: str) -> list[str]:
    return wrap(text, width, initial_indent=mark, subsequent_indent=" " * len(mark), break_on_hyphens=False)
