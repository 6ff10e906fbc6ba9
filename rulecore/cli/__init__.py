"""The command line. Each command is a module with `SUMMARY`, `EXAMPLES`, `configure(parser)` and `run(arguments)`."""

import argparse
import io
import os
import sys
import traceback
from collections.abc import Sequence
from contextlib import redirect_stdout, suppress
from importlib import import_module
from typing import NoReturn, TextIO

from rulecore import __version__
from rulecore.errors import InputError

COMMANDS = ("rule", "review", "check", "diff", "wording")
BAD_INPUT, CRASHED = 2, 4
_STATUSES = "exit status: 0 all is well, 1 a finding, 2 bad input, 3 needs review, 4 the program failed"


class _Parser(argparse.ArgumentParser):
    def error(self, message: str) -> NoReturn:
        raise InputError(f"{message}. See {self.prog} --help.")


def main(argv: Sequence[str] | None = None) -> int:
    """A command runs to its end before anything is printed, so its status does not depend on who is reading."""
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(encoding="utf-8", errors="replace")  # Suit symbols must survive a legacy code page.
    try:
        arguments = _parser().parse_args(argv)
        with redirect_stdout(io.StringIO()) as output:
            status: int = arguments.run(arguments)
        try:
            _send(output.getvalue(), sys.stdout)
        except BrokenPipeError:  # The reader has seen enough, as `head` does.
            pass
        except OSError as error:
            raise InputError(f"Cannot write the output: {error.strerror}.") from None
    except InputError as error:
        return _fail(BAD_INPUT, f"rulecore: {' '.join(str(error).split())}")
    except Exception:  # Left to Python it would exit with 1, which means a finding.
        return _fail(CRASHED, f"{traceback.format_exc()}rulecore: The program failed, and has given no verdict.")
    return status


def _fail(status: int, message: str) -> int:
    with suppress(OSError):
        _send(f"{message}\n", sys.stderr)
    return status


def _send(text: str, stream: TextIO | None) -> None:
    if stream is None:
        return
    try:
        stream.write(text)
        stream.flush()
    except OSError:
        os.dup2(os.open(os.devnull, os.O_WRONLY), stream.fileno())  # Or Python would try again as it exits, and fail.
        raise


def _parser() -> _Parser:
    modules = {name: import_module(f"rulecore.cli.{name}") for name in COMMANDS}  # Here, where `main` sees a failure.
    examples = [example for command in modules.values() for example in command.EXAMPLES[:1]]
    parser = _Parser(
        prog="rulecore",
        description="Rulings on calls out of rotation in duplicate bridge, and tools for law editors.",
        epilog=f"{_examples(examples)}\n\n{_STATUSES}",
        formatter_class=argparse.RawDescriptionHelpFormatter,
    )
    parser.add_argument("--version", action="version", version=f"rulecore {__version__}")
    commands = parser.add_subparsers(dest="command", required=True, metavar="COMMAND")
    for name, command in modules.items():
        subparser = commands.add_parser(
            name,
            help=command.SUMMARY,
            description=command.SUMMARY,
            epilog=_examples(command.EXAMPLES),
            formatter_class=argparse.RawDescriptionHelpFormatter,
        )
        command.configure(subparser)
        subparser.set_defaults(run=command.run)
        subparser.add_argument("--json", action="store_true", help="print JSON, for programs")
    return parser


def _examples(examples: Sequence[str]) -> str:
    return "\n  ".join(["examples:", *examples])
