"""A chart as HTML: each question is a numbered table, with a row for each answer."""

import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from html import escape

from rulecore.engine import Edition
from rulecore.language import ENGLISH, Message, _, active
from site_assets.charts.flow import Box, Question
from site_assets.charts.wording import ASIDES, DUTIES, OFFER
from site_assets.shell.markup import clause_link

_ABBREVIATIONS = {"LHO": "Left-hand opponent", "RHO": "Right-hand opponent", "UI": "Unauthorized information"}
_CAPITAL = _("{Label}")


def words(message: Message | None) -> str:
    """A label or a sentence as HTML, with a capital, and with English abbreviations explained."""
    plain = escape(str(_CAPITAL.fill(label=message))) if message else ""
    if active() is not ENGLISH:
        return plain
    found = rf"\b({'|'.join(_ABBREVIATIONS)})\b"
    return re.sub(found, lambda short: f'<abbr title="{_ABBREVIATIONS[short[0]]}">{short[0]}</abbr>', plain)


@dataclass(frozen=True)
class Tables:
    """Draws for the page at an address. `steps` are numbered in order, from `first`."""

    edition: Edition
    page: str
    steps: Sequence[Question] = ()
    first: int = 1

    def all_steps(self) -> str:
        return "".join(map(self.step, self.steps))

    def step(self, question: Question, rows: str = "") -> str:
        """A question over its answers, or over other rows that stand for them."""
        rows = rows or "".join(f"<tr>{self.head(box.answer)}{self.cell(box)}</tr>" for box in question.boxes)
        numbered = question in self.steps and (self.first > 1 or len(self.steps) > 1)
        number = f"{self._number(question)} " if numbered else ""
        return f'<table class="step"><caption>{number}{words(question.asks)}</caption>{rows}</table>'

    def head(self, answer: Message | None) -> str:
        return f'<th scope="row">{words(answer)}</th>'

    def cell(self, box: Box, columns: int = 1) -> str:
        span = f' colspan="{columns}"' if columns > 1 else ""
        return f"<td{span}>{self._outcome(box)}</td>"

    def notes(self, boxes: Iterable[Box]) -> str:
        items = "".join(f"<li><b>{words(box.answer)}:</b> {self._outcome(box)}</li>" for box in boxes)
        return items and f'<ul class="notes">{items}</ul>'

    def offer(self, caution: Message) -> str:
        """What to do before LHO chooses."""
        return f"<p>{words(OFFER)} {self.cite(self.edition.roles['options'])}<br>{words(caution)}</p>"

    def cite(self, *numbers: str) -> str:
        links = ", ".join(clause_link(number, self.edition.name, self.page) for number in numbers)
        return links and f'<span class="cited">{links}</span>'

    def _number(self, question: Question) -> str:
        return f'<span class="number">{self.first + self.steps.index(question)}</span>'

    def _go_to(self, question: Question) -> str:
        return f'<b class="onward">{words(_("Go to"))} {self._number(question)}</b>'

    def _outcome(self, box: Box) -> str:
        main = (
            f"<strong>{words(said)}</strong>" if effect in DUTIES else words(said)
            for said, effect in box.said
            if effect not in ASIDES
        )
        onward = self._go_to(box.then) if box.then else ""
        asides = " ".join(words(said) for said, effect in box.said if effect in ASIDES)
        ways = "".join(f"<li><i>{words(way.answer)}:</i> {self._outcome(way)}</li> " for way in box.ways)
        cited = self.cite(*box.clauses)
        ending = f'<span class="asides">{asides} {cited}</span>' if asides else cited
        return " ".join(filter(None, (*main, onward, ending, ways and f"<ul>{ways}</ul>")))
