"""What a review tells its reader of where it came from: the files, what was not read in them, and who signed."""

from collections.abc import Iterator, Sequence
from typing import Any

from rulecore.editing.review.nodes import Node, node
from rulecore.editing.review.work import File, Signature, Work, checksum


def files(work: Work) -> Iterator[str]:
    sides = _sides(work)
    if any(file for _, file in sides.values()):
        yield " ".join(f"{side.capitalize()} text: {_source(text, file)}." for side, (text, file) in sides.items())
    unread = {side: file.left_out for side, (_, file) in sides.items() if file and file.left_out}
    if len(unread) == 2 and unread["old"] == unread["new"]:
        unread = {"old or the new": unread["old"]}
    for side, left_out in unread.items():
        yield f"Not read in the {side} text: {'; '.join(each.words for each in left_out)}."


def files_to_dict(work: Work) -> dict[str, Any]:
    return {
        side: file and {"name": file.name, "edited": file.checksum != checksum(text), "not_read": list(file.left_out)}
        for side, (text, file) in _sides(work).items()
    }


def signed(signature: Signature) -> Node:
    return node("p", "Signed by ", node("strong", signature.name), f"{_on(signature)}: ", node("q", signature.note))


def lapsed(signatures: Sequence[Signature]) -> Node | None:
    items = (
        node(
            "li",
            f"{each.clause or each.was} has changed since {each.name} signed it{_on(each)}: ",
            node("q", each.note),
            data_lapsed=str(place),
        )
        for place, each in enumerate(signatures)
    )
    return node("div", node("h3", "Signatures that have lapsed"), node("ul", *items)) if signatures else None


def signature_to_dict(signature: Signature) -> dict[str, str]:
    return {"name": signature.name, "note": signature.note, "date": signature.date}


def _sides(work: Work) -> dict[str, tuple[str, File | None]]:
    return {"old": (work.old, work.old_file), "new": (work.new, work.new_file)}


def _source(text: str, file: File | None) -> str:
    if file is None:
        return "no file is recorded"
    name = file.name or "a file"
    return name if file.checksum == checksum(text) else f"{name}, edited since it was opened"


def _on(signature: Signature) -> str:
    return signature.date and f" on {signature.date}"
