"""What the practice widget draws. `stored` is the progress as the browser kept it, in whatever state."""

from typing import Any

from rulecore.engine import load_edition
from site_assets.practice.chance import Chance
from site_assets.practice.class_sets import class_set, code_for
from site_assets.practice.progress import CLAUSES, Progress
from site_assets.practice.questions import question
from site_assets.practice.situations import EDITION
from site_assets.shell.addresses import clause_address


def addresses() -> dict[str, str | None]:
    return {number: clause_address(EDITION, number) for number in load_edition(EDITION).clauses}


def next_question(stored: object, seed: int) -> dict[str, Any]:
    progress, chance = Progress.restore(stored), Chance(seed)
    return {"question": question(progress.next_card(chance), chance.number()), "tally": _tally(progress)}


def mark(stored: object, clause: str, topic: str, right: bool) -> dict[str, Any]:
    progress = Progress.restore(stored)
    progress.mark(clause, topic, right)
    return {"stored": progress.to_dict(), "tally": _tally(progress)}


def new_code(seed: int) -> str:
    return code_for(seed)


def questions_for(code: str) -> list[dict[str, Any]]:
    return class_set(code)


def _tally(progress: Progress) -> dict[str, int]:
    return {"right": len(progress.right), "missed": len(progress.missed), "clauses": len(CLAUSES)}
