"""What the practice widget draws. `stored` is the progress as the browser kept it, in whatever state."""

from typing import Any

from rulecore.engine import load_edition
from site_assets.practice.chance import Chance
from site_assets.practice.class_sets import class_set, code_for
from site_assets.practice.deck import DECK
from site_assets.practice.progress import CLAUSES, Progress
from site_assets.practice.questions import question
from site_assets.practice.situations import EDITION
from site_assets.shell.addresses import clause_address


def addresses() -> dict[str, str | None]:
    return {number: clause_address(EDITION, number) for number in load_edition(EDITION).clauses}


def next_question(stored: object, seed: int, dealt: object = None) -> dict[str, Any]:
    """`dealt` names the question that was on the screen, if that is to be shown again."""
    progress, chance = Progress.restore(stored), Chance(seed)
    match dealt:
        case {"card": int(place), "seed": int(its_seed)} if 0 <= place < len(DECK):
            resumed = True
        case _:
            # The seed must survive JavaScript's numbers. A card's place in the deck never changes.
            place, its_seed, resumed = DECK.index(progress.next_card(chance)), chance.number() % 2**32, False
    return {
        "question": question(DECK[place], its_seed),
        "dealt": {"card": place, "seed": its_seed},
        "resumed": resumed,
        "tally": _tally(progress),
    }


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
