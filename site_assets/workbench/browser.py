"""The editors' workbench. `against` is an edition's year or a draft, in the shape of its file."""

import json
from collections.abc import Mapping
from functools import lru_cache
from typing import Any

from rulecore.editing.diff import compare, renumbering
from rulecore.editing.drafts import INTENTS, Source, apply_draft, published, read_source, write_draft
from rulecore.editing.scenarios import check_text, export
from rulecore.editing.scenarios import published as published_scenarios
from rulecore.editing.wording import check_wording
from rulecore.engine.vocabulary import CONDITIONS, EFFECTS, MOMENTS
from rulecore.errors import InputError
from rulecore.reading import decode, read
from rulecore.record import EDITIONS
from site_assets.checker import browser as checker
from site_assets.guide.excerpts import excerpts

Draft = Mapping[str, Any]

# The form's label for each of the vocabulary's conditions and effects.
CONDITION_LABELS = {
    "call": "The call",
    "artificial": "If it is a pass",
    "turn": "Whose turn it was",
    "after_bid": "The auction so far",
    "response": "The opponents' response",
    "accepted": "LHO's response",
    "rho": "RHO's call",
    "comparable": "Comparable or not",
    "same_denomination": "The denomination",
    "called_over": "LHO's call",
    "in_rotation": "In turn or not",
    "same_call": "The same call or not",
    "suit_related": "The withdrawn call",
    "all_specified": "Its suits",
}
EFFECT_LABELS = {
    "call": "The call",
    "treat_as": "Treated as",
    "offender": "The offender",
    "partner": "The offender's partner",
    "information": "Unauthorized information",
    "lead": "Lead restrictions",
    "score": "The score",
    "next": "What follows",
    "forbid": "Forbidding a lead",
    "require": "Requiring a lead",
}


def catalogue() -> dict[str, Any]:
    """All that the forms offer: each edition's clauses, the choices at each moment, and the published scenarios."""
    return {
        "editions": list(EDITIONS),
        "intents": INTENTS,
        "clauses": {name: list(map(vars, published(name).edition.clauses.values())) for name in EDITIONS},
        "moments": {
            name: {
                "label": moment.label,
                "conditions": [
                    {"name": each, "label": CONDITION_LABELS[each], "choices": list(CONDITIONS[each].items())}
                    for each in moment.conditions
                ],
                "effects": [
                    {"name": each, "label": EFFECT_LABELS[each], "choices": [(v, EFFECTS[each][v]) for v in values]}
                    for each, values in moment.effects.items()
                ],
            }
            for name, moment in MOMENTS.items()
        },
        "features": [excerpts(name, text) for name, text in published_scenarios().items()],
    }


def wording(text: str, against: str | Draft) -> dict[str, Any]:
    return check_wording(text, _source(against).edition).to_dict()


def diff(draft: Draft) -> dict[str, Any]:
    source = _source(draft)
    return compare(published(str(source.base)), source).to_dict()


def view(draft: Draft, **asked: Any) -> dict[str, Any]:
    """The checker's view under a draft."""
    return checker.view(**asked, edition=_source(draft).edition)


def scenarios(text: str, against: str | Draft | None) -> dict[str, Any]:
    """With nothing to run against, each scenario has the edition that it names."""
    if not against:
        return check_text(text).to_dict()
    source = _source(against)
    return check_text(text, source.edition, renumbered=renumbering(source)).to_dict()


def text_of(data: list[int]) -> str:
    return decode(bytes(data))


def open_draft(data: list[int]) -> Draft:
    draft = read_source(text_of(data)).draft
    if draft is None:
        raise InputError("This is a whole edition, not a draft. Compare it on the command line, with rulecore diff.")
    return draft


def draft_file(draft: Draft) -> str:
    """The file's text. A draft that could not be opened again is refused."""
    _source(draft)
    return write_draft(draft)


def _source(against: str | Draft) -> Source:
    return published(against) if isinstance(against, str) else _applied(json.dumps(against))


@lru_cache(maxsize=1)  # The checker asks about the same draft at every tap.
def _applied(draft: str) -> Source:
    return apply_draft(json.loads(draft))


def scenario(text: str) -> str:
    """The checker's auction as a scenario."""
    return export(read(text))
