"""What Python does before its memory is kept as a snapshot, and on waking from one."""

import gc
import sys
from importlib import import_module

from site_assets.shell.dispatch import dispatch


def warm_up(*features: str) -> None:
    """Do what every visit would: import the features, and let each that has a `warm_up` fill its caches."""
    for feature in features:
        if hasattr(import_module(f"site_assets.{feature}.browser"), "warm_up"):
            dispatch(f"{feature}.warm_up", "{}", "en")
    gc.collect()
    gc.freeze()


def resume() -> None:
    """Without this, every visit would draw the same random numbers."""
    if random := sys.modules.get("random"):
        random.seed()
