"""The command line. Each command is a module with `SUMMARY`, `EXAMPLES`, `configure(parser)` and `run(arguments)`."""

import argparse
import io
import os
import sys
from collections.abc import Sequence
from typing import NoReturn

from rulecore import __version__
from rulecore.cli import check, diff, review, rule, wording
from rulecore.errors import InputError

COMMANDS = {"rule": rule, "review": review, "check": check, "diff": diff, "wording": wording}
BAD_INPUT = 2


class _Parser(argparse.ArgumentParser):
    def error(self, message: str) -> NoReturn:
        raise InputError(f"{message}. See {self.prog} --help.")


def main(argv: Sequence[str] | None = None) -> int:
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(encoding="utf-8", errors="replace")  # Suit symbols must survive a legacy code page.
    try:
        arguments = _parser().parse_args(argv)
        status: int = COMMANDS[arguments.command].run(arguments)
        sys.stdout.flush()
    except InputError as error:
        print("rulecore:", *str(error).split(), file=sys.stderr)
        return BAD_INPUT
    except BrokenPipeError:  # The reader has seen enough, as `head` does.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return 0
    return status


def _parser() -> _Parser:
    examples = [example for command in COMMANDS.values() for example in command.EXAMPLES[:1]]
    parser = _Parser(
        prog="rulecore",
        description="Rulings on calls out of rotation in duplicate bridge, and tools for law editors.",
        epilog=f"{_examples(examples)}\n\nexit status: 0 all is well, 1 a finding, 2 bad input, 3 needs review",
        formatter_class=argparse.RawDescriptionHelpFormatter,
    )
    parser.add_argument("--version", action="version", version=f"rulecore {__version__}")
    commands = parser.add_subparsers(dest="command", required=True, metavar="COMMAND")
    for name, command in COMMANDS.items():
        subparser = commands.add_parser(
            name,
            help=command.SUMMARY,
            description=command.SUMMARY,
            epilog=_examples(command.EXAMPLES),
            formatter_class=argparse.RawDescriptionHelpFormatter,
        )
        command.configure(subparser)
        subparser.add_argument("--json", action="store_true", help="print JSON, for programs")
    return parser


def _examples(examples: Sequence[str]) -> str:
    return "\n  ".join(["examples:", *examples])
