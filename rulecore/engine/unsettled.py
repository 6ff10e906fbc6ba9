"""Points on which the Laws give no answer. The engine applies each reading, and marks the ruling with its key."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from rulecore.engine.files import read_data
from rulecore.engine.vocabulary import READING_EFFECTS, typed_effects
from rulecore.errors import EditionError, quoted

_PROSE = ("point", "ruling", "reason")


@dataclass(frozen=True)
class Point:
    point: str
    ruling: str
    reason: str
    common: bool  # It really occurs at tables.
    then: Mapping[str, str]  # What we rule for a withdrawn call that no clause covers.

    def to_dict(self) -> dict[str, str]:
        return {"point": self.point, "ruling": self.ruling, "reason": self.reason}


def build_point(key: str, data: Mapping[str, Any]) -> Point:
    """Check one table of the file, and make the point."""
    what = f"The unsettled point {quoted(key)}"
    for name in data:
        if name not in (*_PROSE, "common", "then"):
            raise EditionError(f"{what} cannot have {quoted(name)}.")
    for name in _PROSE:
        if not isinstance(data.get(name), str):
            raise EditionError(f'{what} needs some text for "{name}".')
    then = data.get("then", {})
    for name, value in then.items():
        if value not in READING_EFFECTS.get(name, ()):
            raise EditionError(f"{what} cannot set {quoted(name)} to {quoted(value)}.")
    return Point(data["point"], data["ruling"], data["reason"], data.get("common") is True, typed_effects(then))


POINTS = {key: build_point(key, data) for key, data in read_data("unsettled").items()}
