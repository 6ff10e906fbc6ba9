"""A review as its reader sees it, and as data for programs."""

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import asdict
from itertools import groupby
from typing import Any

from rulecore.editing.review import origins, rulings
from rulecore.editing.review.alignment import law_of
from rulecore.editing.review.effects import comparison
from rulecore.editing.review.nodes import Node, listing, node
from rulecore.editing.review.redline import ADDED, SAME, redline
from rulecore.editing.review.table import law_dict, row_dict, table
from rulecore.editing.review.verdicts import CLEARED, CONFLICT, NEEDS_REVIEW, Change, Review
from rulecore.editing.wording.numbers import FOOTNOTE
from rulecore.editing.wording.report import Finding
from rulecore.reading import write
from rulecore.record import EDITIONS

_WEIGHTY = re.compile(
    r"\b(?:must|shall|should|may|not?|never|unless|except|only|if|when\w*|before|after|next|once|throughout"
    r"|offender|partner|[lr]ho|declarer|dummy|defender|pass\w*|(?:re)?double\w*|\d\w*)\b"
)
_MOST_NAMED = 4  # With more clauses than this in doubt, their law is named instead.
_CONTEXT = 400  # A longer run of unchanged characters is cut to this many on each side of a change.


def summary(review: Review) -> str:
    counts = Counter(map(_label, review.changes))
    parts = (f"{counts[label]} {label[0].lower()}{label[1:]}" for label in sorted(counts, key=_LABELS.index))
    tally = f"{_count(len(review.changes), 'change')}: {', '.join(parts)}." if counts else ""
    changed, unread = len(review.rulings.changed), len(review.rulings.unread)
    if changed:
        rulings = f"Rulings change in {_count(changed, 'situation')}" + (
            f"; {unread} more could not be compared." if unread else "."
        )
    else:
        rulings = "Rulings change under the draft." if _draft_changes_rulings(review) else ""
    if counts or _draft_changes_rulings(review):
        rulings_change = changed or _draft_changes_rulings(review)
        verdict = "" if review.verdict == CLEARED and rulings_change else f"{review.verdict.capitalize()}."
        return " ".join(filter(None, (verdict, rulings, tally)))
    if review.work.left_out:
        return "Cleared, as far as the files were read. What was not read is listed below."
    if review.layout_differs:
        return "Cleared. Only the layout differs, such as bullets, hyphens, list marks or page numbers."
    return "Cleared. No word has changed."


def tone(review: Review) -> str:
    """Green is kept for what the review itself has proved."""
    found = {*map(_colour, review.changes), "settled" if review.work.left_out or _draft_changes_rulings(review) else ""}
    return next((each for each in (CONFLICT, "needs-review", "settled") if each in found), CLEARED)


def view(review: Review) -> Node:
    """All but the summary."""
    moves = [each for each in review.changes if _only_moved(each)]
    cards = [(place, each) for place, each in enumerate(review.changes) if not _only_moved(each)]
    cards.sort(key=lambda card: _urgency(card[1]))
    return node(
        "div",
        table(review.rulings, _unproved(review), _other_laws(review))
        if any(each.doubts for each in review.changes)
        else None,
        node("p", f"Rules: {review.source.edition.name}. {_unchanged(review.unchanged)}".strip()),
        *(node("p", note) for note in (*origins.files(review.work), *review.notes)),
        node("h2", "The changes of text, riskiest first") if len(cards) > 1 else None,
        *(_card(each, place, review) for place, each in cards),
        listing("Cleared: only renumbered or reordered", ([_name(each), f": {_done(each)}"] for each in moves)),
        origins.lapsed(review.lapsed),
        *_drafted(review),
        kind="review",
    )


def to_dict(review: Review) -> dict[str, Any]:
    edition = review.source.base or EDITIONS[0]
    return {
        "verdict": review.verdict,
        "summary": summary(review),
        "rulings": [row_dict(row, edition) for row in review.rulings.changed],
        "unread": [*(row_dict(row, edition) for row in review.rulings.unread), *map(law_dict, _other_laws(review))],
        "unproved": _unproved(review),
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
                "alters_ruling": each.alters,
            }
            for each in review.changes
        ],
        "lapsed": list(map(asdict, review.lapsed)),
    }


_LABELS = ("In conflict", "To review", "In the draft as a change of effect", "Signed as wording only", "Cleared")


def _label(change: Change) -> str:
    states = (change.conflicts, change.verdict == NEEDS_REVIEW, change.in_draft, change.signatures, True)
    return next(label for label, state in zip(_LABELS, states, strict=True) if state)


def _colour(change: Change) -> str:
    return "settled" if change.settled else change.verdict.replace(" ", "-")


def _urgency(change: Change) -> tuple[int, bool, int]:
    """Among changes with one verdict, those that change a ruling come first, and then those in the weightiest words."""
    old, new = (each.body if each else "" for each in (change.pair.old, change.pair.new))
    changed = " ".join(words for fate, words in redline(old, new) if fate != SAME)
    weighty = set(_WEIGHTY.findall(changed.lower()))
    return _LABELS.index(_label(change)), not change.alters, 0 if change.alters else -len(weighty)


def _in_doubt(review: Review) -> tuple[list[str], set[str]]:
    """The numbers of the changes that are neither cleared nor settled, and of all that was put to the situations."""
    old, new = review.rulings.old.passages, review.rulings.new.passages
    numbers = [each.pair.passage.number for each in review.changes if each.doubts and not each.settled]
    return numbers, {number for number in old | new if law_of(number) in old & new}


def _unproved(review: Review) -> list[str]:
    """The table's reading can find a change, but passes over too much to prove that there is none."""
    numbers, read = _in_doubt(review)
    clauses = sorted({each for each in numbers if each in read})
    laws = Counter(map(law_of, clauses))
    return list(dict.fromkeys(f"Law {law_of(each)}" if laws[law_of(each)] > _MOST_NAMED else each for each in clauses))


def _other_laws(review: Review) -> list[str]:
    """The changed passages on which no situation bears, so that the table cannot speak for them."""
    numbers, read = _in_doubt(review)
    return list(dict.fromkeys(each if law_of(each) in read else law_of(each) for each in numbers if each not in read))


def _draft_changes_rulings(review: Review) -> bool:
    compared = comparison(review.source)
    return bool(compared and compared.differences)


def _drafted(review: Review) -> list[Node]:
    """The draft's rulings in full. They are folded away if the table has given the gist."""
    compared = comparison(review.source)
    shown = list(rulings.before_and_after(compared.to_dict())) if compared else []
    if shown and review.rulings.changed:
        return [node("details", node("summary", "The draft's rulings in full"), *shown, kind="scenarios")]
    return shown


def _count(number: int, noun: str) -> str:
    return f"{number} {noun}{'' if number == 1 else 's'}"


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
        kind=f"change {_colour(change)}",
        data_change=str(place),
    )


def _reasons(change: Change, review: Review) -> Iterator[Node | None]:
    for found in change.conflicts:
        quoted = found.phrase and change.pair.new and found.phrase != change.pair.new.body
        quoted = quoted and change.pair.new and found.phrase in change.pair.new.words.replace("*", "")
        yield node("p", *([node("q", found.phrase), " "] if quoted else []), found.message)
        yield rulings.example(_record(found, review))
    yield from map(origins.signed, change.signatures)
    if change.in_draft:
        yield node("p", "Check that these words mean the changed rulings.")
    if change.verdict == NEEDS_REVIEW:
        yield node("p", " ".join(change.doubts))
        yield rulings.background(change.clauses, review.source.edition, review.source.base or EDITIONS[0])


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
    if change.pair.new is None and number and not number.endswith(FOOTNOTE):
        return f"Old Law {number}"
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
