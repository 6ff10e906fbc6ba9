"""Each tool's result as the workbench shows it: a summary, its colour, and a page. It is green only if all was read."""

from collections.abc import Mapping
from dataclasses import asdict
from typing import Any

from rulecore.editing.review import view
from rulecore.editing.review.nodes import Node, listing, node
from rulecore.editing.review.rulings import before_and_after, example
from rulecore.editing.review.verdicts import Review

Data = Mapping[str, Any]


def on_review(review: Review) -> dict[str, Any]:
    changes = [
        {
            "subject": each.subject,
            "verdict": each.verdict,
            "signable": each.signable,
            "signatures": list(map(asdict, each.signatures)),
            "clause": each.clauses[0] if len(each.clauses) == 1 else None,
            "wording": each.wording or None,
        }
        for each in review.changes
    ]
    return {
        "tone": view.tone(review),
        "summary": view.summary(review),
        "view": view.view(review),
        "changes": changes,
        "draftable": bool(review.rulings.changed),
        "lapsed": list(map(asdict, review.lapsed)),
    }


def on_draft(report: Data) -> dict[str, Any]:
    """`report` is what `rulecore diff --json` prints."""
    broken = [
        node("li", node("strong", each["name"]), f": {each['message']}") for each in report["scenarios"]["broken"]
    ]
    return _answer(
        report["summary"],
        report["agrees"] and not report["not_checked"],
        listing("Findings", ([each["text"], example(each["auction"])] for each in report["findings"])),
        listing("Not checked", ([each] for each in report["not_checked"])),
        *before_and_after(report),
        _folded("Broken scenarios", broken),
    )


def on_wording(report: Data) -> dict[str, Any]:
    """`report` is what `rulecore wording --json` prints."""

    def finding(found: Data) -> list[Node | str | None]:
        phrase = [node("q", found["phrase"]), " "] if found["phrase"] else []
        return [node("strong", f"{found['clause']} "), *phrase, found["message"], example(found["auction"])]

    titles = {"mismatches": "Mismatches", "unsettled": "Known unsettled readings", "not_checked": "Not checked"}
    return _answer(
        report["summary"],
        report["ok"] and report["all_read"],
        *(node("p", note) for note in report["notes"]),
        *(listing(title, map(finding, report[kind])) for kind, title in titles.items()),
        _folded("What agrees", [node("li", *finding(each)) for each in report["agreed"]]),
    )


def _answer(summary: str, green: bool, *parts: Node | None) -> dict[str, Any]:
    return {"tone": "" if green else "warning", "summary": summary, "view": node("div", *parts)}


def _folded(title: str, items: list[Node]) -> Node | None:
    return node("details", node("summary", f"{title} ({len(items)})"), node("ul", *items)) if items else None
