"""`rulecore diff`: what a draft, or another edition, changes."""

import argparse

from rulecore.cli.files import open_source, print_json
from rulecore.editing.diff import compare, comparison_text

SUMMARY = "run every situation through two editions, and report what differs"
EXAMPLES = (
    "rulecore diff 2017 draft.toml",
    "rulecore diff 2007 2017",
    "rulecore diff --json first-draft.toml second-draft.toml",
)


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("old", metavar="OLD", help="2017, 2007, or the path of a draft or of a whole edition file")
    parser.add_argument("new", metavar="NEW", help="the same; this is the one that is held to its intents")
    parser.add_argument("--strict", action="store_true", help="exit with 3 if all agrees, but not all was checked")


def run(arguments: argparse.Namespace) -> int:
    report = compare(open_source(arguments.old), open_source(arguments.new)).to_dict()
    if arguments.json:
        print_json(report)
    else:
        print(comparison_text(report), end="")
    if arguments.strict and report["agrees"] and report["not_checked"]:
        return 3
    return 0 if report["agrees"] else 1
