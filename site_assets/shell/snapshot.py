"""What Python does before its memory is kept as a snapshot, and on waking from one."""

import gc
import json
import sys
from importlib import import_module
from types import ModuleType

from site_assets.shell.dispatch import dispatch


def warm_up(*features: str) -> str:
    """Do what every visit would: import the features, and let each that has a `warm_up` fill its caches.

    Returns the files of the modules that are now in memory, as JSON. A return visit need not unpack those.
    """
    for feature in features:
        if hasattr(import_module(f"site_assets.{feature}.browser"), "warm_up"):
            dispatch(f"{feature}.warm_up", "{}", "en")
    gc.collect()
    gc.freeze()
    modules = (module for module in sys.modules.values() if type(module) is ModuleType)  # Not those of JavaScript.
    return json.dumps([module.__file__ for module in modules if "__file__" in vars(module)])


def resume() -> None:
    """Without this, every visit would draw the same random numbers."""
    if random := sys.modules.get("random"):
        random.seed()
