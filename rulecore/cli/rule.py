"""`rulecore rule`: the ruling on an auction."""

import argparse
import os
import re
import sys

from rulecore.cli.files import open_edition, print_json, read_text
from rulecore.errors import InputError
from rulecore.reading import MAX_FILE_BYTES, Unread, interpret
from rulecore.report import report
from rulecore.ruling import rule

SUMMARY = "rule on an auction"
EXAMPLES = (
    'rulecore rule "dealer N, E 1S refused, N pass"',
    'rulecore rule --dealer W --edition 2007 "W 3S, S X not accepted"',
    "rulecore rule --json --board 7 session.pbn",
)
_FILE_NAME = r"(?i)[^\s?]+\.(txt|pbn|lin|json|csv|tsv|md)"


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("auction", nargs="*", help="the auction, or a file that holds it (default: standard input)")
    parser.add_argument("--dealer", help="the dealer, if the auction does not say")
    parser.add_argument("--board", help="the board, in a file of several games; 7.2 is the second game on board 7")
    parser.add_argument("--edition", help="2017, 2007 or a draft's path (default: the auction's own, or else 2017)")


def run(arguments: argparse.Namespace) -> int:
    edition = None if arguments.edition is None else open_edition(arguments.edition)
    try:
        reading = interpret(_text(" ".join(arguments.auction) or "-"), arguments.dealer, arguments.board)
    except Unread as error:
        raise Unread(f"{error} Give it as in --board {error.games[0].board}.") if error.games else error from None
    ruling = rule(reading.record, edition)
    assumptions = [*reading.assumptions, *(f'Skipped as a remark: "{remark}".' for remark in reading.skipped)]
    if arguments.json:
        print_json({**ruling.to_dict(), "assumptions": assumptions, "warnings": reading.warnings})
    else:
        warnings = "".join(f"Warning: {warning}\n" for warning in reading.warnings)
        print(warnings, report(ruling, assumptions), sep="\n" if warnings else "", end="")
    return 0


def _text(argument: str) -> str:
    if argument == "-" and sys.stdin.isatty():
        raise InputError(f"Give an auction or a file, as in: {EXAMPLES[0]}")
    # os.path.exists answers False, where Path.exists raises, for an auction too long to be a file's name.
    if argument == "-" or os.path.exists(argument) or re.fullmatch(_FILE_NAME, argument):  # noqa: PTH110
        return read_text(argument, MAX_FILE_BYTES)
    return argument
