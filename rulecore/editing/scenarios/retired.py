"""Steps from when the guide stopped short, which editors' scenarios still use.

It gave no ruling on an insufficient bid, a late call or some unsettled points. A scenario that says so goes on to
describe the table as it stood at that call, so its other Then steps may be true of that table instead.
"""

from contextlib import suppress
from dataclasses import replace
from typing import Any

from rulecore.editing.scenarios.consequences import Verdict, in_force
from rulecore.editing.scenarios.story import Story
from rulecore.editing.scenarios.terms import Step
from rulecore.engine import Table
from rulecore.engine.leads import restrict_leads
from rulecore.engine.state import Halt
from rulecore.ruling import Ruling
from rulecore.statements import AdjustIf, LeadWarning, MustRepeat
from rulecore.terms import EventKind

_HANDED_ON = ("insufficient", "late-call")  # Events.
_UNCOVERED = ("partner-first", "second-offence", "forbidden-double", "slip-too-late", "missing-call", "no-rho-call")


class _Points(dict[str, str]):
    def __setitem__(self, point: str, clause: str) -> None:
        super().__setitem__(point, clause)
        if point in _UNCOVERED:
            raise Halt

    def setdefault(self, point: str, clause: str, /) -> str:
        self[point] = self.get(point, clause)
        return self[point]


class _Stopping(Table):
    def note(self, what: EventKind, *details: Any, **more: Any) -> None:
        super().note(what, *details, **more)
        if what in _HANDED_ON:
            raise Halt


def at_the_stop(story: Story) -> Story:
    """The story, ruled as far as the guide used to go. What it did not mention there counts as stated."""
    if not (_handed_on(story) or _no_ruling(story)[0]):
        return story
    record = story.record
    table = _Stopping(story.edition, record.dealer, unsettled=_Points()).replay(record.entries)
    if table.over and not table.question:
        with suppress(Halt):
            restrict_leads(table)
    ruling = Ruling(record, table)
    story.stated.update(each for each in in_force(ruling) if isinstance(each, AdjustIf | LeadWarning | MustRepeat))
    return replace(story, _ruling=ruling)


def _handed_on(story: Story) -> set[str]:
    return {event.clause for event in story.table.events if event.what in _HANDED_ON}


def _takes_over(story: Story, law: str) -> Verdict:
    return not story.clauses_under(law).isdisjoint(_handed_on(story)), "no call comes under that law"


def _no_ruling(story: Story) -> Verdict:
    return not {*_UNCOVERED, "tangle"}.isdisjoint(story.table.unsettled), "there is one"


def _in_full(story: Story) -> Verdict:
    if clauses := _handed_on(story):
        return False, f"Law {min(clauses)} takes over"
    return set(_UNCOVERED).isdisjoint(story.table.unsettled), "the Laws give none, and this is the guide's reading"


STOPS = (
    Step(
        "Then",
        "Law 27 or Law 39 deals with a call.",
        ("Law {law} takes over",),
        _takes_over,
        while_asking=True,
        samples={"law": "27"},
    ),
    Step(
        "Then",
        "The Laws give no ruling, because irregularities cut across each other. The guide gives its own reading.",
        ("there is no ruling",),
        _no_ruling,
        while_asking=True,
    ),
)
RETIRED = (
    *STOPS,
    Step("Then", "Neither of those.", ("no other law takes over", "there is a ruling"), _in_full),
)
