"""The data files in `rulecore/editions/`."""

import os
import tomllib
from typing import Any


def read_data(name: str) -> dict[str, Any]:
    # Not pathlib, whose import a phone would wait for.
    with open(os.path.join(os.path.dirname(__file__), "..", "editions", f"{name}.toml"), "rb") as file:
        return tomllib.load(file)
