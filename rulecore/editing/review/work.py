"""What an editor supplies and decides. Everything else in a review is worked out from it."""

from collections.abc import Mapping
from dataclasses import asdict, dataclass, fields
from datetime import date
from typing import Any
from zlib import crc32

from rulecore.editing.review.marks import LeftOut
from rulecore.errors import InputError
from rulecore.record import EDITIONS

MOST_BYTES = 5 * 2**20  # In a text, or in the file that it comes from.

_DAMAGED = "The saved review is damaged. Open the old and new texts themselves."


def today() -> str:
    return date.today().isoformat()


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
    date: str = ""  # As 2027-03-31. A signature from a report in format 1 has none.

    def __post_init__(self) -> None:
        if not (self.name.strip() and self.note.strip()):
            raise InputError("A signature needs a name, and a note that says why the change is wording only.")

    @property
    def subject(self) -> dict[str, str]:
        """The change that was signed."""
        return {"was": self.was, "old": self.old, "clause": self.clause, "new": self.new, "setting": self.setting}


@dataclass(frozen=True)
class File:
    """The file that a text was read from."""

    name: str
    checksum: int  # Of the text as it was read, which the editor may since have changed.
    left_out: tuple[LeftOut, ...] = ()


def checksum(text: str) -> int:
    return crc32(text.encode(errors="replace"))


@dataclass(frozen=True)
class Work:
    old: str
    new: str
    against: str | Mapping[str, Any] = EDITIONS[0]  # An edition's year, or a draft in the shape of its file.
    signatures: tuple[Signature, ...] = ()
    old_file: File | None = None  # None for a text that was typed or pasted.
    new_file: File | None = None

    def to_dict(self) -> dict[str, Any]:
        return {**asdict(self), "signatures": [asdict(each) for each in self.signatures]}

    @property
    def left_out(self) -> bool:
        """Whether the reading of either file passed over something."""
        return any(file.left_out for file in (self.old_file, self.new_file) if file)


def parse_work(data: Mapping[str, Any]) -> Work:
    """The work that `to_dict` wrote, in this release or an earlier one."""
    old, new, against, signatures, *files = (data.get(each.name) for each in fields(Work))
    if not (
        isinstance(old, str)
        and isinstance(new, str)
        and (isinstance(against, dict) or against in EDITIONS)
        and all(each is None or _is_file(each) for each in files)
    ):
        raise InputError(_DAMAGED)
    old_file, new_file = (
        File(each["name"], each["checksum"], tuple(map(LeftOut, each["left_out"]))) if each else None for each in files
    )
    return Work(old, new, against, parse_signatures(signatures), old_file, new_file)


def parse_signatures(data: object) -> tuple[Signature, ...]:
    if not (isinstance(data, list) and all(map(_is_signature, data))):
        raise InputError(_DAMAGED)
    return tuple(Signature(**each) for each in data)


def _is_signature(data: object) -> bool:
    parts = {each.name for each in fields(Signature)}
    return isinstance(data, dict) and {*data, "date"} == parts and all(isinstance(each, str) for each in data.values())


def _is_file(data: object) -> bool:
    return (
        isinstance(data, dict)
        and isinstance(data.get("name"), str)
        and isinstance(data.get("checksum"), int)
        and isinstance(data.get("left_out"), list | tuple)
        and all(each in list(LeftOut) for each in data["left_out"])
    )
