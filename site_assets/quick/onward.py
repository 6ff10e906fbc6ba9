"""The screens that follow any ruling: its later steps, its full ruling, and the questions for after the play."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from dataclasses import dataclass, field, replace

from rulecore.language import Message, _
from rulecore.seats import Seat
from rulecore.words import CALLED_BACK, Checklist, checklists
from site_assets.quick.addresses import FULL, SCORE, helper, name, target
from site_assets.quick.cases import Case
from site_assets.quick.screen import Link, Screen
from site_assets.quick.steps import FOLLOW, Answer, Step

FULL_RULING = _("Full ruling")

_GOES_ON = _("Another irregularity, or the auction ended? Use the checker.")


@dataclass
class Scores:
    """The screens for a director who is called back. Many rulings share each."""

    screens: dict[tuple[Checklist, ...], Screen] = field(default_factory=dict)

    def links(self, step: Step, offender: Seat) -> list[Link]:
        lists = () if step.hands_over else checklists(step.ruling, name_cards=False)
        if lists and lists not in self.screens:
            stem = f"{SCORE}#{name(offender, *(each.clause for each in lists[:-1]))}_"
            alike = sum(screen.address.rpartition("_")[0] + "_" == stem for screen in self.screens.values())
            self.screens[lists] = Screen(f"{stem}{alike + 1}", "#", CALLED_BACK, checklists=lists)
        return [Link(CALLED_BACK, self.screens[lists].address)] if lists else []


@dataclass(frozen=True)
class Trail:
    """Where the screens of one ruling are."""

    offender: Seat
    title: Message
    address: Callable[..., str]  # Of the screen after some answers.
    checker: str
    scores: Scores

    def screens(self, first: Screen, step: Step) -> Iterator[Screen]:
        """The `first` screen, completed by its step, and all that the step's answers lead to."""
        return self._screens(first, step, (), "", set())

    def _screens(
        self, screen: Screen, step: Step, given: tuple[str, ...], full: str, cited: set[str]
    ) -> Iterator[Screen]:
        """A step shares the `full` ruling of an earlier one, if that has `cited` all its clauses."""
        if not (full and step.full.clauses <= cited):
            full, cited = self.address(*given, FULL), step.full.clauses
            follow = Link(FOLLOW, self.checker)
            yield Screen(full, screen.address, screen.title, screen.given, full=step.full, more=[follow])
        helps = [Link(_("Help me judge"), helper(step.compares))] if step.compares else []
        yield replace(
            screen,
            checks=[*screen.checks, *(self._link(check, given) for check in step.checks)],
            step=step,
            prompt=step.prompt,
            answers=[self._link(answer, given) for answer in step.answers],
            caveat=Link(_GOES_ON, self.checker) if step.goes_on else None,
            more=[*screen.more, *helps, Link(FULL_RULING, full), *self.scores.links(step, self.offender)],
        )
        for answer in (*step.answers, *step.checks):
            if isinstance(answer.to, Step):
                path = (*given, answer.name)
                heading = answer.title or answer.label
                then = Screen(self.address(*path), screen.address, heading, (answer.context or self.title,))
                yield from self._screens(then, answer.to, path, full, cited)

    def _link(self, answer: Answer, given: tuple[str, ...]) -> Link:
        if isinstance(answer.to, Step):
            return Link(answer.label, self.address(*given, answer.name))
        return Link(answer.label, target(answer.to) if isinstance(answer.to, Case) else self.checker)


def exceptions(ruling: Screen, at: str, full: str, listed: list[Link], rest: list[Message], checker: str) -> Screen:
    """The list of a ruling's exceptions. For the `rest` there is only the checker."""
    rest = [*rest, _("Another ruling is still in force, or something else went wrong.")]
    return Screen(
        at,
        ruling.address,
        ruling.title,
        ruling.given,
        prompt=_("The ruling assumes that none of these is true."),
        answers=[*listed, Link(_("Use the checker if any of these is true:"), checker, rest)],
        layout="list",
        more=[Link(FULL_RULING, full)],
    )
