"""What Python does before its memory is kept as a snapshot, and on waking from one."""

import gc
import sys
from importlib import import_module

from rulecore import read, rule, write
from rulecore.record import EDITIONS


def warm_up(*features: str) -> None:
    """Do what every visit would: import the features, load the editions and compile the reader's patterns."""
    for feature in features:
        import_module(f"site_assets.{feature}.browser")
    import_module("site_assets.shell.dispatch")
    record = read("dealer S, W 1H refused, S 1C, W 1H not comparable")
    write(record)
    for edition in EDITIONS:
        rule(record, edition).to_dict()
    gc.collect()
    gc.freeze()


def resume() -> None:
    """Without this, every visit would draw the same random numbers."""
    if random := sys.modules.get("random"):
        random.seed()
