"""Points on which the Laws give no answer. The engine applies each reading, and marks the ruling with its key."""

from dataclasses import dataclass

from rulecore.engine.loading import read_data


@dataclass(frozen=True)
class Point:
    point: str
    ruling: str
    reason: str


POINTS = {key: Point(**fields) for key, fields in read_data("unsettled").items()}
