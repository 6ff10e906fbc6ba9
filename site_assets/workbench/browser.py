"""The editors' workbench. `against` is an edition's year or a draft, in the shape of its file."""

from base64 import b64decode
from collections.abc import Mapping
from typing import Any

from rulecore.editing.diff import compare, renumbering
from rulecore.editing.drafts import INTENTS, apply_draft, published, read_source, write_draft
from rulecore.editing.review import verdicts
from rulecore.editing.review.effects import source_of
from rulecore.editing.review.files import open_file
from rulecore.editing.review.report import report
from rulecore.editing.review.work import parse_work
from rulecore.editing.scenarios import check_text, export
from rulecore.editing.scenarios import published as published_scenarios
from rulecore.editing.wording import check_wording
from rulecore.engine.vocabulary import CONDITIONS, EFFECTS, MOMENTS
from rulecore.errors import InputError
from rulecore.reading import decode, read
from rulecore.record import EDITIONS
from site_assets.checker import browser as checker
from site_assets.guide.excerpts import excerpts
from site_assets.workbench import answers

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
    "rho_doubles": "RHO's bid or double",
    "comparable": "Comparable or not",
    "same_denomination": "The denomination",
    "substitute": "The correction",
    "cheapest": "The cheapest bid or not",
    "cheapest_natural": "The cheapest natural bid or not",
    "as_precise": "Its meaning",
    "defender": "Which side",
    "called_over": "LHO's call",
    "in_rotation": "In turn or not",
    "same_call": "The same call or not",
    "suit_related": "The withdrawn call",
    "all_specified": "Its suits",
    "exposed": "The cards",
    "led": "Led or not",
    "told_to_lead": "Told to lead or not",
    "dummy_seen": "Dummy's cards",
    "lead_response": "Declarer's response",
    "penalty_cards": "Partner's penalty cards",
    "choice": "Declarer's choice",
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
    "card": "The card",
    "declarer": "Who declares",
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


def open_texts(data: str, wanted: str) -> dict[str, Any]:
    """The parts of the work that a file gives: the "old" text, the "new" one or "both". A report gives them all."""
    work, is_report = open_file(b64decode(data), alone=wanted == "both")
    if not is_report:
        return {side: text for side, text in (("old", work.old), ("new", work.new)) if wanted in (side, "both")}
    parts = work.to_dict()
    against = parts.pop("against")
    if isinstance(against, str):
        return {**parts, "reviewAgainst": against}
    return {**parts, "reviewAgainst": "draft", "draft": apply_draft(against).draft}


def review(work: Mapping[str, Any]) -> dict[str, Any]:
    return answers.on_review(verdicts.review(parse_work(work)))


def review_report(work: Mapping[str, Any]) -> str:
    return report(verdicts.review(parse_work(work)))


def wording(text: str, against: str | Draft) -> dict[str, Any]:
    return answers.on_wording(check_wording(text, source_of(against).edition).to_dict())


def diff(draft: Draft) -> dict[str, Any]:
    source = source_of(draft)
    return answers.on_draft(compare(published(str(source.base)), source).to_dict())


def view(draft: Draft, **asked: Any) -> dict[str, Any]:
    """The checker's view under a draft."""
    return checker.view(**asked, edition=source_of(draft).edition)


def scenarios(text: str, against: str | Draft | None) -> dict[str, Any]:
    """With nothing to run against, each scenario has the edition that it names."""
    if not against:
        return check_text(text).to_dict()
    source = source_of(against)
    return check_text(text, source.edition, renumbered=renumbering(source)).to_dict()


def text_of(data: str) -> str:
    return decode(b64decode(data))


def open_draft(data: str) -> Draft:
    draft = read_source(text_of(data)).draft
    if draft is None:
        raise InputError("This is a whole edition, not a draft. Compare it on the command line, with rulecore diff.")
    return draft


def draft_file(draft: Draft) -> str:
    """The file's text. A draft that could not be opened again is refused."""
    source_of(draft)
    return write_draft(draft)


def scenario(text: str) -> str:
    """The checker's auction as a scenario."""
    return export(read(text))
