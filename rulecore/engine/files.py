"""The data files in `rulecore/editions/`."""

import json
import os  # Not pathlib, whose import a phone would wait for.
from typing import Any


def read_data(name: str) -> dict[str, Any]:
    """The files are TOML. The site's build turns them into JSON, which a phone reads far sooner."""
    # No "..": after a start from a snapshot, this module's own folder is not there to go up from.
    path = os.path.join(os.path.dirname(os.path.dirname(__file__)), "editions", name)
    if os.path.exists(f"{path}.json"):
        with open(f"{path}.json", "rb") as file:
            return dict(json.load(file))
    import tomllib

    with open(f"{path}.toml", "rb") as file:
        return tomllib.load(file)
