"""The situations that an edition leaves to no clause, or to more than one."""

from dataclasses import dataclass, field

from rulecore.editing.diff.findings import Finding
from rulecore.editing.drafts import Source
from rulecore.engine.edition import Branch, Clause, Edition
from rulecore.engine.vocabulary import MOMENTS, Situation, describe
from rulecore.english import listed
from rulecore.errors import EditionError
from rulecore.examples import example
from rulecore.reading import write


@dataclass(frozen=True, eq=False)
class _Survey(Edition):
    """An edition that notes each gap or overlap and goes on, where a real one stops at the first."""

    holes: dict[tuple[str, tuple[str, ...]], list[Situation]] = field(default_factory=dict)

    def _search(self, moment: str, known: Situation) -> Branch | str:
        try:
            return super()._search(moment, known)
        except EditionError:
            fits = tuple(dict.fromkeys(branch.number for _, branch in self.fitting(moment, known)))
            self.holes.setdefault((moment, fits), []).append(known)
            return Branch((Clause("", "", ""),))


def find_holes(source: Source) -> list[Finding]:
    try:
        source.edition  # noqa: B018
    except EditionError as error:
        return _survey(source.unchecked) or [Finding("impossible", (), str(error))]
    return []


def _survey(edition: Edition) -> list[Finding]:
    survey = _Survey(edition.name, edition.sourcing, edition.superseded_by, edition.clauses)
    survey.routes  # noqa: B018
    for name in edition.moments:
        if "turn" not in MOMENTS[name].conditions:
            list(survey.forks(name, {}))
    return [_hole(moment, fits, situations) for (moment, fits), situations in survey.holes.items()]


def _hole(moment: str, fits: tuple[str, ...], situations: list[Situation]) -> Finding:
    fault = f"{listed(fits)} {'both' if len(fits) == 2 else 'all'} apply" if fits else "No clause applies"
    described = [describe(situation) for situation in _summary(situations)]
    where = ": ".join(filter(None, (MOMENTS[moment].label, "; or ".join(described))))
    auction = write(example(situations[0])) if "turn" in situations[0] else None
    return Finding("overlap" if fits else "gap", fits, f"{fault} when {where}.", auction)


def _summary(situations: list[Situation]) -> list[Situation]:
    """The situations, with one in place of two that differ only in whether anyone has bid."""
    brief: list[Situation] = []
    for situation in situations:
        either = {**situation, "after_bid": not situation.get("after_bid")} in situations
        shown = {name: value for name, value in situation.items() if name != "after_bid" or not either}
        if shown not in brief:
            brief.append(shown)
    return brief
