"""Help in judging whether one call is comparable to another (Law 23A).

>>> comparison = compare(preset("opening-five", "S"), preset("response-one", "S"))
>>> comparison.lean.way.value
'not comparable'
>>> comparison.extra
('at least 11 points', 'at most 20 points', 'five spades, not four')

A description has `hands`, a list of alternatives; a `purpose`; `support`, true for a raise of partner; and `aces`,
the reply to an ace-ask. A preset's has `assumed` too, and gets a question in place of a lean where that matters.
It also names its `preset`, so that no verdict on another kind of call is cited.
Each alternative has `points` and the suits `S`, `H`, `D` and `C`, each as `[least, most]`, and `balanced`.
Every part is optional.
"""

from site_assets.comparable.comparison import Comparison, compare
from site_assets.comparable.presets import preset

__all__ = ["Comparison", "compare", "preset"]
