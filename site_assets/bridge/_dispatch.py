"""The worker's one way into Python: JSON in, JSON out."""

import json
from importlib import import_module

from rulecore.errors import InputError


def dispatch(name: str, arguments: str) -> str:
    """Run `module.function`. Bad input is an answer; any other exception reaches the worker as a crash."""
    module, function = name.split(".")
    try:
        value = getattr(import_module(f"{__package__}.{module}"), function)(**json.loads(arguments))
    except InputError as error:
        return json.dumps({"refusal": str(error)})
    return json.dumps({"value": value})
