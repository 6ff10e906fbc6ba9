"""The parts of the comparable-call page that come from the code: its tolerances, and how it fares."""

from site_assets.comparable.hands import SHAPES
from site_assets.comparable.tolerances import STATED
from site_assets.comparable.verdicts import agreement, verdicts


def tolerances() -> str:
    return "\n".join(f"- {tolerance}" for tolerance in STATED)


def subset() -> str:
    return f"It is checked exactly, over all {len(SHAPES)} shapes and every point count."


def figure() -> str:
    """How often the lean agrees with the Commentary, counted now."""
    out_of_turn, insufficient = (
        agreement(verdict for verdict in verdicts() if verdict.insufficient is kind) for kind in (False, True)
    )
    rows = {
        "Leans as the Commentary does": (out_of_turn.right, insufficient.right),
        "Leaves it to judgement": (out_of_turn.undecided, insufficient.undecided),
        "Leans the wrong way": (out_of_turn.wrong, insufficient.wrong),
    }
    lines = ["| Verdicts | On Law 23 and calls out of turn | On insufficient bids |", "| --- | --- | --- |"]
    lines += [f"| {label} | {a} of {sum(out_of_turn)} | {b} of {sum(insufficient)} |" for label, (a, b) in rows.items()]
    return "\n".join(lines)
