"""`rulecore wording`: does a law's text say what the rules do?"""

import argparse
import sys

from rulecore.cli.files import open_edition, print_json, read_text
from rulecore.editing.wording import check_wording
from rulecore.editing.wording.report import MISMATCH
from rulecore.errors import InputError
from rulecore.record import EDITIONS

SUMMARY = "compare a law's text with what the rules do"
EXAMPLES = (
    "rulecore wording law31.txt --edition 2017",
    'echo "30A The offender must pass throughout." | rulecore wording -',
)


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("file", help='a text file of laws or clauses, or "-" for standard input')
    parser.add_argument("--edition", default=EDITIONS[0], help="2017, 2007 or a draft's path (default: %(default)s)")
    parser.add_argument("--strict", action="store_true", help="exit with 3 if any words were not read")


def run(arguments: argparse.Namespace) -> int:
    edition = open_edition(arguments.edition)
    if arguments.file == "-" and sys.stdin.isatty():
        raise InputError(f"Give a file or pipe the text in, as in: {EXAMPLES[0]}")
    report = check_wording(read_text(arguments.file), edition)
    if arguments.json:
        print_json(report.to_dict())
    else:
        print(report.text(), end="")
    if arguments.strict and not (report.all_read or report.of_kind(MISMATCH)):
        return 3
    return 0 if report.ok else 1
