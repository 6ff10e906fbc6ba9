"""The editors' workbench. `against` is an edition's year or a draft, in the shape of its file."""

from base64 import b64decode
from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import Any

from rulecore.editing.diff import compare, renumbering
from rulecore.editing.drafts import INTENTS, apply_draft, published, read_source, write_draft
from rulecore.editing.review import verdicts
from rulecore.editing.review.drafting import draft_of
from rulecore.editing.review.effects import source_of
from rulecore.editing.review.files import open_file
from rulecore.editing.review.report import report
from rulecore.editing.review.work import Signature, Work, parse_signatures, parse_work
from rulecore.editing.scenarios import check_text, export
from rulecore.editing.scenarios import published as published_scenarios
from rulecore.editing.wording import check_wording
from rulecore.errors import InputError
from rulecore.reading import decode, read
from rulecore.record import EDITIONS
from site_assets.checker import browser as checker
from site_assets.guide.excerpts import excerpts
from site_assets.workbench import answers, form

Draft = Mapping[str, Any]


def catalogue() -> dict[str, Any]:
    """All that the forms offer: each edition's clauses, the choices at each moment, and the published scenarios."""
    return {
        "editions": list(EDITIONS),
        "intents": INTENTS,
        "clauses": {name: list(map(vars, published(name).edition.clauses.values())) for name in EDITIONS},
        "moments": form.moments(),
        "features": [excerpts(name, text) for name, text in published_scenarios().items()],
    }


def open_texts(data: str, name: str, wanted: str, signatures: Sequence[Any]) -> dict[str, Any]:
    """The parts of the work that a file gives: the "old" text, the "new" one or "both". A report gives them all.

    A file that gives both starts another review. Of the editor's own `signatures`, it keeps those that hold there.
    """
    work, is_report = open_file(b64decode(data), name, alone=wanted == "both")
    if is_report or wanted == "both":
        work = replace(work, signatures=_combined(work, parse_signatures(signatures)))
    given = work.to_dict()
    parts = {"old": work.old, "oldFile": given["old_file"], "new": work.new, "newFile": given["new_file"]}
    if not is_report and wanted != "both":
        return {key: parts[key] for key in (wanted, f"{wanted}File")}
    parts["signatures"] = given["signatures"]
    if not is_report:
        return parts
    if isinstance(work.against, str):
        return {**parts, "reviewAgainst": work.against}
    return {**parts, "reviewAgainst": "draft", "draft": apply_draft(work.against).draft}


def _combined(work: Work, own: Sequence[Signature]) -> tuple[Signature, ...]:
    subjects = [change.subject for change in verdicts.review(work).changes] if own else []
    return tuple(dict.fromkeys([*work.signatures, *(each for each in own if each.subject in subjects)]))


def review(work: Mapping[str, Any]) -> dict[str, Any]:
    return answers.on_review(verdicts.review(parse_work(work)))


def review_report(work: Mapping[str, Any]) -> str:
    return report(verdicts.review(parse_work(work)))


def review_draft(work: Mapping[str, Any]) -> dict[str, Any]:
    """The changed rulings as a draft, and what it lacks of them."""
    return vars(draft_of(verdicts.review(parse_work(work))))


def wording(text: str, against: str | Draft) -> dict[str, Any]:
    return answers.on_wording(check_wording(text, source_of(against).edition).to_dict())


def diff(draft: Draft) -> dict[str, Any]:
    source = source_of(draft)
    return answers.on_draft(compare(published(str(source.base)), source).to_dict())


def fault(draft: Draft) -> str | None:
    return form.fault(draft)


def refusals(draft: Draft, trials: Sequence[Draft]) -> list[str | None]:
    return form.refusals(draft, trials)


def splits(trials: Sequence[Mapping[str, Any]]) -> list[bool]:
    """Whether each way of splitting a clause can be offered."""
    return [form.divides(trial["draft"], trial["numbers"]) for trial in trials]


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
