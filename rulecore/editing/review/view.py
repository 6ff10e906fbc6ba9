"""A review as its reader sees it, and as data for programs."""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import asdict
from itertools import groupby
from typing import Any

from rulecore.editing.review import origins, rulings
from rulecore.editing.review.effects import comparison
from rulecore.editing.review.nodes import Node, listing, node
from rulecore.editing.review.redline import ADDED, SAME, redline
from rulecore.editing.review.verdicts import CLEARED, CONFLICT, NEEDS_REVIEW, Change, Review
from rulecore.editing.wording.numbers import FOOTNOTE
from rulecore.editing.wording.report import Finding
from rulecore.reading import write
from rulecore.record import EDITIONS

_CONTEXT = 400  # A longer run of unchanged characters is cut to this many on each side of a change.


def summary(review: Review) -> str:
    counts = Counter(map(_label, review.changes))
    if not counts and review.work.left_out:
        return "Cleared, as far as the files were read. What was not read is listed below."
    if not counts:
        return "Cleared. No word has changed."
    total = f"{len(review.changes)} change{'s' * (len(review.changes) > 1)}"
    parts = (f"{counts[label]} {label[0].lower()}{label[1:]}" for label in sorted(counts, key=_LABELS.index))
    return f"{review.verdict.capitalize()}. {total}: {', '.join(parts)}."


def tone(changes: Sequence[Change]) -> str:
    """The colour of some changes. Green is kept for what the review itself has proved."""
    found = {"settled" if each.settled else each.verdict.replace(" ", "-") for each in changes}
    return next((each for each in (CONFLICT, "needs-review", "settled") if each in found), CLEARED)


def view(review: Review) -> Node:
    """All but the summary."""
    moves = [each for each in review.changes if _only_moved(each)]
    compared = comparison(review.source)
    return node(
        "div",
        node("p", f"Rules: {review.source.edition.name}. {_unchanged(review.unchanged)}".strip()),
        *(node("p", note) for note in (*origins.files(review.work), *review.notes)),
        *(_card(each, place, review) for place, each in enumerate(review.changes) if not _only_moved(each)),
        listing("Cleared: only renumbered or reordered", ([_name(each), f": {_done(each)}"] for each in moves)),
        origins.lapsed(review.lapsed),
        *(rulings.before_and_after(compared.to_dict()) if compared else ()),
        kind="review",
    )


def to_dict(review: Review) -> dict[str, Any]:
    return {
        "verdict": review.verdict,
        "summary": summary(review),
        "edition": review.source.edition.name,
        "notes": list(review.notes),
        "files": origins.files_to_dict(review.work),
        "unchanged": list(review.unchanged),
        "changes": [
            {
                "clause": each.subject["clause"] if each.pair.new else None,
                "was": each.subject["was"] if each.pair.old else None,
                "done": each.pair.done,
                "verdict": each.verdict,
                "redline": redline(each.subject["old"], each.subject["new"]),
                "doubts": list(each.doubts),
                "conflicts": [
                    {"phrase": found.phrase, "message": found.message, "auction": write(_record(found, review))}
                    for found in each.conflicts
                ],
                "signature": origins.signature_to_dict(each.signatures[0]) if each.signatures else None,
                "signatures": list(map(origins.signature_to_dict, each.signatures)),
                "in_draft": each.in_draft,
            }
            for each in review.changes
        ],
        "lapsed": list(map(asdict, review.lapsed)),
    }


_LABELS = ("In conflict", "To review", "In the draft as a change of effect", "Signed as wording only", "Cleared")


def _label(change: Change) -> str:
    states = (change.conflicts, change.verdict == NEEDS_REVIEW, change.in_draft, change.signatures, True)
    return next(label for label, state in zip(_LABELS, states, strict=True) if state)


def _only_moved(change: Change) -> bool:
    return not (change.doubts or change.conflicts or change.pair.reworded)


def _card(change: Change, place: int, review: Review) -> Node:
    verdict = _label(change) if change.settled else change.verdict.capitalize()
    return node(
        "section",
        node("h3", f"{_name(change)}: ", node("span", verdict, kind="verdict")),
        None if change.pair.done == ["reworded"] else node("p", _done(change), kind="muted"),
        node("p", *marked(change), kind="redline"),
        *_reasons(change, review),
        kind=f"change {tone([change])}",
        data_change=str(place),
    )


def _reasons(change: Change, review: Review) -> Iterator[Node | None]:
    for found in change.conflicts:
        quoted = found.phrase and change.pair.new and found.phrase != change.pair.new.body
        yield node("p", *([node("q", found.phrase), " "] if quoted else []), found.message)
        yield rulings.example(_record(found, review))
    yield from map(origins.signed, change.signatures)
    if change.in_draft:
        yield node("p", "Check that these words mean the changed rulings, which are set out below.")
    if change.verdict == NEEDS_REVIEW:
        yield node("p", " ".join(change.doubts))
        was = change.subject["was"] or change.subject["clause"]
        yield rulings.routes(change.clauses, review.source.edition)
        yield rulings.scenarios([was, *change.clauses] if was else [], review.source.base or EDITIONS[0])


def marked(change: Change) -> Iterator[Node | str]:
    old, new = (
        " — ".join(filter(None, (each.heading, each.body))) if each else ""
        for each in (change.pair.old, change.pair.new)
    )
    for place, (fate, words) in enumerate(runs := redline(old, new)):
        if fate != SAME:
            spaced = words.startswith(" ") or (place == 1 and runs[0][0] != SAME)
            yield from (" " * spaced, node("ins" if fate == ADDED else "del", words.strip()))
        elif len(words) > 3 * _CONTEXT:
            yield f"{words[:_CONTEXT].rpartition(' ')[0]} […] {words[-_CONTEXT:].partition(' ')[2]}"
        else:
            yield words


def _name(change: Change) -> str:
    number = change.pair.passage.number
    if number.endswith(FOOTNOTE):
        return f"Footnote to {number.removesuffix(FOOTNOTE)}"
    return f"Law {number}" if number else "Text under no law"


def _done(change: Change) -> str:
    done = (f"renumbered from {change.subject['was']}" if each == "renumbered" else each for each in change.pair.done)
    words = ", ".join(done) or "its words have not changed"
    return f"{words[0].upper()}{words[1:]}."


def _unchanged(laws: Sequence[str]) -> str:
    numbers = sorted(int(law) for law in laws if law.isdecimal())
    runs = ([number for _, number in run] for _, run in groupby(enumerate(numbers), lambda each: each[1] - each[0]))
    listed = ", ".join(f"{run[0]}–{run[-1]}" if len(run) > 1 else str(run[0]) for run in runs)
    return listed and f"Unchanged: Law{'s' * (len(numbers) > 1)} {listed}."


def _record(found: Finding, review: Review) -> dict[str, Any]:
    return {"edition": review.source.base or EDITIONS[0], **(found.record or {})}
