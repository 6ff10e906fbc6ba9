"""The conditions and effects that a draft may use, from the engine's own lists."""

import json
from collections.abc import Iterable, Mapping
from typing import Any

from rulecore.engine.vocabulary import CONDITIONS, EFFECTS, MOMENTS


def moments() -> str:
    rows = (
        f"| `{name}` | {moment.label} | {_names(moment.conditions)} | {_names(moment.effects)} |"
        for name, moment in MOMENTS.items()
    )
    return "\n".join(["| `at` | When | Conditions | Effects |", "| --- | --- | --- | --- |", *rows])


def conditions() -> str:
    return _terms(CONDITIONS)


def effects() -> str:
    return _terms(EFFECTS)


def _names(names: Iterable[str]) -> str:
    return ", ".join(f"`{name}`" for name in names) or "none"


def _terms(terms: Mapping[str, Mapping[Any, str]]) -> str:
    rows = (f"| `{name} = {json.dumps(value)}` | {label} |" for name in terms for value, label in terms[name].items())
    return "\n".join(["| Write | Meaning |", "| --- | --- |", *rows])
