"""The engine: it replays a record under an edition, and leaves the facts of the ruling."""

from rulecore.engine.edition import Branch, Edition
from rulecore.engine.loading import check_coverage, load_edition
from rulecore.engine.resuming import part_way, replayed
from rulecore.engine.state import HORIZON, Duty, Need
from rulecore.engine.table import Table

__all__ = [
    "HORIZON",
    "Branch",
    "Duty",
    "Edition",
    "Need",
    "Table",
    "check_coverage",
    "load_edition",
    "part_way",
    "replayed",
]
