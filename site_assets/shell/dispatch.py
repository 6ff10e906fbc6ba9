"""The worker's one way into Python: JSON in, JSON out."""

import json
from importlib import import_module

from rulecore.errors import InputError


def dispatch(name: str, arguments: str) -> str:
    """Run `x.f`, which is `f` in x/browser.py. Bad input is an answer; any other exception is a crash."""
    feature, function = name.split(".")
    try:
        value = getattr(import_module(f"site_assets.{feature}.browser"), function)(**json.loads(arguments))
    except InputError as error:
        return json.dumps({"refusal": str(error)})
    return json.dumps({"value": value})
