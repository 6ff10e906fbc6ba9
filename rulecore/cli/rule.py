"""`rulecore rule`: the ruling on an auction."""

import argparse
import os
import re
import sys

from rulecore.cli.files import open_edition, print_json, read_text
from rulecore.errors import InputError
from rulecore.language import _, languages, speaking
from rulecore.reading import MAX_FILE_BYTES, Unread, interpret
from rulecore.report import report
from rulecore.ruling import rule

SUMMARY = "rule on an auction"
EXAMPLES = (
    'rulecore rule "dealer N, E 1S refused, N pass"',
    'rulecore rule --dealer W --edition 2007 "W 3S, S X not accepted"',
    "rulecore rule --json --board 7 session.pbn",
    'rulecore rule --language fr "donneur N, E 1P refusé"',
)
_FILE_NAME = r"(?i)[^\s?]+\.(txt|pbn|lin|json|csv|tsv|md)"


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("auction", nargs="*", help="the auction, or a file that holds it (default: standard input)")
    parser.add_argument("--dealer", help="the dealer, if the auction does not say")
    parser.add_argument("--board", help="the board, in a file of several games; 7.2 is the second game on board 7")
    parser.add_argument("--edition", help="2017, 2007 or a draft's path (default: the auction's own, or else 2017)")
    parser.add_argument("--language", default="en", help=f"of the auction and the ruling: {', '.join(languages())}")


def run(arguments: argparse.Namespace) -> int:
    with speaking(arguments.language):
        return _rule(arguments)


def _rule(arguments: argparse.Namespace) -> int:
    edition = None if arguments.edition is None else open_edition(arguments.edition)
    try:
        reading = interpret(_text(" ".join(arguments.auction) or "-"), arguments.dealer, arguments.board)
    except Unread as error:
        if not error.games:
            raise
        raise Unread(_("{problem} Give it as in --board {board}.", problem=error, board=error.games[0].board)) from None
    ruling = rule(reading.record, edition, arguments.language)
    skipped = (_('Skipped as a remark: "{remark}".', remark=remark) for remark in reading.skipped)
    assumptions = [*reading.assumptions, *map(str, skipped)]
    if arguments.json:
        read = {"as_read": reading.as_read, "assumptions": assumptions, "warnings": reading.warnings}
        print_json({**ruling.to_dict(), **read})
    else:
        heading = [_("Warning: {warning}", warning=warning) for warning in reading.warnings]
        if arguments.language != "en":  # The report's record is in English codes.
            heading.insert(0, _("Read as: {auction}", auction=reading.as_read))
        print("".join(f"{line}\n" for line in heading), report(ruling, assumptions), sep="\n" * bool(heading), end="")
    return 0


def _text(argument: str) -> str:
    if argument == "-" and sys.stdin.isatty():
        raise InputError(f"Give an auction or a file, as in: {EXAMPLES[0]}")
    # os.path.exists answers False, where Path.exists raises, for an auction too long to be a file's name.
    if argument == "-" or os.path.exists(argument) or re.fullmatch(_FILE_NAME, argument):  # noqa: PTH110
        return read_text(argument, MAX_FILE_BYTES)
    return argument
