"""`rulecore check`: run scenarios against the rules."""

import argparse
import os
from collections.abc import Iterator
from pathlib import Path

from rulecore.cli.files import open_source, print_json, read_text
from rulecore.editing.diff import renumbering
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
    source = None if arguments.edition is None else open_source(arguments.edition)
    ours = published(None if source is None else source.base or EDITIONS[0])
    texts = {path: read_text(path) for given in arguments.files for path in _paths(given)} or ours
    # The guide's scenarios number the clauses as a draft's base does. Any others are taken to follow the draft.
    edition, renumbered = (source.edition, renumbering(source)) if source else (None, None)
    files = [
        check_text(text, edition, name, renumbered if text in ours.values() else None) for name, text in texts.items()
    ]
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
