"""Comparing two editions: every situation is run through both."""

from rulecore.editing.diff.comparison import Comparison, compare, renumbering
from rulecore.editing.diff.printing import comparison_text

__all__ = ["Comparison", "compare", "comparison_text", "renumbering"]
