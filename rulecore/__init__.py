"""Rulings on calls out of rotation in duplicate bridge.

The names below are the public interface. The modules behind them may change between releases.
"""

from rulecore.errors import EditionError, InputError, ReadError, RecordError
from rulecore.reading import read, write
from rulecore.ruling import rule

__all__ = ["EditionError", "InputError", "ReadError", "RecordError", "read", "rule", "write"]
__version__ = "0.1.0"
