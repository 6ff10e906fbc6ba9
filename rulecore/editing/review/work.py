"""What an editor supplies and decides. Everything else in a review is worked out from it."""

from collections.abc import Mapping
from dataclasses import asdict, dataclass, fields
from typing import Any

from rulecore.errors import InputError
from rulecore.record import EDITIONS

MOST_BYTES = 5 * 2**20  # In a text, or in the file that it comes from.


@dataclass(frozen=True)
class Signature:
    """An editor's word that one change is wording only. It holds while the change is exactly as it was signed."""

    was: str  # The clause's number and words, before and after. They are empty where there is no such clause.
    old: str
    clause: str
    new: str
    setting: str  # What else made the change doubtful, such as a move or a stale reference.
    name: str
    note: str

    def __post_init__(self) -> None:
        if not (self.name.strip() and self.note.strip()):
            raise InputError("A signature needs a name, and a note that says why the change is wording only.")


@dataclass(frozen=True)
class Work:
    old: str
    new: str
    against: str | Mapping[str, Any] = EDITIONS[0]  # An edition's year, or a draft in the shape of its file.
    signatures: tuple[Signature, ...] = ()

    def to_dict(self) -> dict[str, Any]:
        return {**vars(self), "signatures": [asdict(each) for each in self.signatures]}


def parse_work(data: Mapping[str, Any]) -> Work:
    """The work that `to_dict` wrote."""
    old, new, against, signatures = (data.get(each.name) for each in fields(Work))
    parts = {each.name for each in fields(Signature)}
    if not (
        isinstance(old, str)
        and isinstance(new, str)
        and (isinstance(against, dict) or against in EDITIONS)
        and isinstance(signatures, list)
        and all(isinstance(each, dict) and set(each) == parts for each in signatures)
        and all(isinstance(part, str) for each in signatures for part in each.values())
    ):
        raise InputError("The saved review is damaged. Open the old and new texts themselves.")
    return Work(old, new, against, tuple(Signature(**each) for each in signatures))
