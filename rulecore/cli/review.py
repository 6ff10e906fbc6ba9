"""`rulecore review`: does an editor's new text say what the old one did?"""

import argparse
import os
import sys
from dataclasses import replace
from pathlib import Path

from rulecore.cli.files import open_source, print_json, write_text
from rulecore.editing.drafts import write_draft
from rulecore.editing.review.drafting import draft_of
from rulecore.editing.review.files import MOST_REPORT_BYTES, open_file
from rulecore.editing.review.nodes import as_text, node
from rulecore.editing.review.report import report
from rulecore.editing.review.verdicts import CLEARED, CONFLICT, NEEDS_REVIEW, Review, review
from rulecore.editing.review.view import summary, to_dict, view
from rulecore.editing.review.work import Work
from rulecore.errors import InputError

SUMMARY = "compare a new text of the Laws with the old one, and give a verdict on each change"
EXAMPLES = (
    "rulecore review old.docx new.docx --report report.html",
    "rulecore review tracked.docx --draft draft.toml",
    "rulecore review tracked.docx --edition draft.toml",
    'rulecore review report.html --sign "31A2(b)" "My name" "Only the grammar changes" --report signed.html',
)
STATUS = {CLEARED: 0, CONFLICT: 1, NEEDS_REVIEW: 3}


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("old", metavar="OLD", help="Word, HTML or text; alone, a file with tracked changes or a report")
    parser.add_argument("new", metavar="NEW", nargs="?", help="the new text")
    parser.add_argument("--edition", help="2017, 2007 or a draft's path (default: a report's own, or else 2017)")
    parser.add_argument("--report", metavar="FILE", help="write the committee's report, as HTML")
    parser.add_argument("--draft", metavar="FILE", help="write the changed rulings as a draft edition")
    parser.add_argument(
        "--sign",
        nargs=3,
        action="append",
        default=[],
        metavar=("CLAUSE", "NAME", "NOTE"),
        help="sign a change as wording only",
    )


def run(arguments: argparse.Namespace) -> int:
    if arguments.sign and not arguments.report:
        raise InputError("Give --report FILE with --sign. A signature is kept only in a report.")
    result = _reviewed(arguments)
    for signing in arguments.sign:
        result = result.signed(*signing)
    if arguments.report:
        _check_replaceable(arguments.report, result.work)
    if arguments.draft:
        _write_draft(arguments.draft, result, arguments.edition)
    if arguments.report:
        write_text(Path(arguments.report), report(result))
    if arguments.json:
        print_json(to_dict(result))
    else:
        print(as_text(node("div", node("p", summary(result), kind="notice"), view(result))), end="")
    return STATUS[result.verdict]


def _reviewed(arguments: argparse.Namespace) -> Review:
    if arguments.new is None:
        work, _ = _read(arguments.old, alone=True)
    else:
        (old, _), (new, is_report) = _read(arguments.old), _read(arguments.new)
        against = (new if is_report else old).against
        work = Work(old.old, new.new, against, (*old.signatures, *new.signatures), old.old_file, new.new_file)
    if arguments.edition is None:
        return review(work)
    source = open_source(arguments.edition)
    if not (source.draft or source.is_published):
        raise InputError(f"{arguments.edition} is a whole edition. A review needs a year or a draft.")
    return review(replace(work, against=source.draft or arguments.edition))


def _write_draft(path: str, result: Review, edition: str | None) -> None:
    """Only the draft that the review was held against may be replaced, since the new one is built on it."""
    drafted = draft_of(result)
    text = write_draft(drafted.draft)
    if os.path.isfile(path) and os.path.getsize(path):  # noqa: PTH113, PTH202  Path's methods can raise.
        is_the_reviews = result.source.draft and edition and Path(path).resolve() == Path(edition).resolve()
        if not (is_the_reviews or (os.access(path, os.R_OK) and Path(path).read_bytes() == text.encode())):
            raise InputError(f"{path} exists, so it was not overwritten. To add to that draft, give --edition {path}.")
    write_text(Path(path), text)
    for sentence in drafted.left_out:
        print(f"Not in the draft. {sentence}", file=sys.stderr)


def _read(path: str, alone: bool = False) -> tuple[Work, bool]:
    try:
        with Path(path).open("rb") as file:
            return open_file(file.read(MOST_REPORT_BYTES + 1), Path(path).name, alone)
    except OSError as error:
        raise InputError(f"Cannot read {path}: {error.strerror}.") from None
    except InputError as error:
        raise InputError(f"{path}: {error}") from None


def _check_replaceable(path: str, work: Work) -> None:
    """Refuse to write a report over anything that it does not hold itself, or that could not be made again."""
    if not (os.path.isfile(path) and os.path.getsize(path)):  # noqa: PTH113, PTH202  Path's methods can raise.
        return
    try:
        there, is_report = _read(path)
    except InputError as error:
        raise InputError(f"{error} It was not overwritten. Give the report another name.") from None
    if not is_report:
        raise InputError(f"{path} is not a report, so it was not overwritten. Give the report another name.")
    if lost := [each for each in there.signatures if each not in work.signatures]:
        names = " and ".join(dict.fromkeys(each.name for each in lost))
        raise InputError(
            f"{path} is signed by {names}, and this review lacks those signatures, so it was not overwritten. "
            f"Give the report another name, or go on from that one: rulecore review {path} NEW --report {path}"
        )
    if there.old != work.old and not isinstance(there.against, str) and there.against != work.against:
        raise InputError(f"{path} holds another review and its draft, so it was not overwritten. Give another name.")
