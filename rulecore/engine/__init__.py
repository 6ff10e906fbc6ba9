"""The engine: it replays a record under an edition, and words the ruling."""

from rulecore.engine.loading import load_edition
from rulecore.engine.table import Table

__all__ = ["Table", "load_edition"]
