"""`rulecore review`: does an editor's new text say what the old one did?"""

import argparse
from collections.abc import Callable
from pathlib import Path

from rulecore.cli.files import open_source, print_json
from rulecore.editing.review.files import MOST_REPORT_BYTES, open_changes, open_file
from rulecore.editing.review.nodes import as_text, node
from rulecore.editing.review.report import report
from rulecore.editing.review.verdicts import CLEARED, CONFLICT, NEEDS_REVIEW, Review, review
from rulecore.editing.review.view import summary, to_dict, view
from rulecore.editing.review.work import Work
from rulecore.errors import InputError

SUMMARY = "compare a new text of the Laws with the old one, and give a verdict on each change"
EXAMPLES = (
    "rulecore review old.docx new.docx --report report.html",
    "rulecore review tracked.docx --edition draft.toml",
    'rulecore review report.html --sign "31A2(b)" "My name" "Only the grammar changes" --report signed.html',
)
STATUS = {CLEARED: 0, CONFLICT: 1, NEEDS_REVIEW: 3}


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("old", metavar="OLD", help="Word, HTML or text; alone, a file with tracked changes or a report")
    parser.add_argument("new", metavar="NEW", nargs="?", help="the new text")
    parser.add_argument("--edition", help="2017, 2007 or a draft's path (default: a report's own, or else 2017)")
    parser.add_argument("--report", metavar="FILE", help="write the committee's report, as HTML")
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
        _write(Path(arguments.report), report(result))
    if arguments.json:
        print_json(to_dict(result))
    else:
        print(as_text(node("div", node("p", summary(result), kind="notice"), view(result))), end="")
    return STATUS[result.verdict]


def _reviewed(arguments: argparse.Namespace) -> Review:
    if arguments.new is None:
        work, _ = _read(arguments.old, open_changes)
    else:
        (old, _), (new, is_report) = _read(arguments.old, open_file), _read(arguments.new, open_file)
        signatures = tuple(dict.fromkeys((*old.signatures, *new.signatures)))
        work = Work(old.old, new.new, (new if is_report else old).against, signatures)
    if arguments.edition is None:
        return review(work)
    source = open_source(arguments.edition)
    if not (source.draft or source.is_published):
        raise InputError(f"{arguments.edition} is a whole edition. A review needs a year or a draft.")
    return review(Work(work.old, work.new, source.draft or arguments.edition, work.signatures))


def _read(path: str, opener: Callable[[bytes], tuple[Work, bool]]) -> tuple[Work, bool]:
    try:
        with Path(path).open("rb") as file:
            return opener(file.read(MOST_REPORT_BYTES + 1))
    except OSError as error:
        raise InputError(f"Cannot read {path}: {error.strerror}.") from None
    except InputError as error:
        raise InputError(f"{path}: {error}") from None


def _write(path: Path, html: str) -> None:
    try:
        if path.is_file() and path.stat().st_size and not _read(str(path), open_file)[1]:
            raise InputError(f"{path} is not a report, so it was not overwritten. Give the report another name.")
        path.write_text(html, encoding="utf-8", errors="replace")
    except OSError as error:
        raise InputError(f"Cannot write {path}: {error.strerror}.") from None
