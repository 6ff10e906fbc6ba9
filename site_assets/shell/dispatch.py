"""The worker's one way into Python: JSON in, JSON out."""

import json
from importlib import import_module

from rulecore.errors import InputError
from rulecore.language import speaking


def dispatch(name: str, arguments: str, language: str) -> str:
    """Run `x.f`, which is `f` in x/browser.py, in the page's language. Bad input is an answer; all else is a crash."""
    feature, function = name.split(".")
    with speaking(language):
        try:
            value = getattr(import_module(f"site_assets.{feature}.browser"), function)(**json.loads(arguments))
        except InputError as error:
            return json.dumps({"refusal": str(error)})
        return json.dumps({"value": value})
