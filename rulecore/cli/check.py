"""`rulecore check`: run scenarios against the rules."""

import argparse
import os
from collections.abc import Iterator
from pathlib import Path

from rulecore.cli.files import open_edition, print_json, read_text
from rulecore.editing.scenarios import Results, check_text, published
from rulecore.errors import InputError
from rulecore.record import EDITIONS

SUMMARY = "run Gherkin scenarios against the rules"
EXAMPLES = ("rulecore check my-cases.feature", "rulecore check --edition draft.toml", "rulecore check --json features/")


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "files", nargs="*", help="feature files, folders of them, or - for standard input (default: the guide's own)"
    )
    parser.add_argument("--edition", help="2017, 2007 or a draft's path (default: each file's own, or else 2017)")


def run(arguments: argparse.Namespace) -> int:
    edition = None if arguments.edition is None else open_edition(arguments.edition)
    if arguments.files:
        texts = {path: read_text(path) for given in arguments.files for path in _paths(given)}
    elif edition is None:
        texts = published()
    else:
        texts = published(edition.name if edition.name in EDITIONS else EDITIONS[0])
    files = [check_text(text, edition, name) for name, text in texts.items()]
    failed = sum(len(results.failures) for results in files)
    if arguments.json:
        print_json({"passed": not failed, "files": [results.to_dict() for results in files]})
    else:
        total = sum(len(results.scenarios) for results in files)
        print(*(failure for results in files for failure in _failures(results)), sep="", end="")
        print(f"{total} scenario{'s' * (total != 1)}: {total - failed} passed, {failed} failed.")
    return int(failed > 0)


def _paths(given: str) -> list[str]:
    if not os.path.isdir(given):  # noqa: PTH112  # Path.is_dir raises on a name that is too long.
        return [given]
    if paths := sorted(str(path) for path in Path(given).rglob("*.feature") if path.is_file()):
        return paths
    raise InputError(f"The folder {given} has no .feature file.")


def _failures(results: Results) -> Iterator[str]:
    for result in results.failures:
        scenario = result.scenario
        yield f"{results.name}, line {result.failed_line}: {result.message}\n"
        yield f'  in "{scenario.name}" (line {scenario.line})\n\n'
