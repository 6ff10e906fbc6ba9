"""Print, as Markdown, how the working tree's rulings differ from those at a commit.

It fails, with 3, only where something was not checked. A changed ruling is news for the reviewer.
"""

import argparse
import json
import subprocess
import sys
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path
from tempfile import TemporaryDirectory
from zipfile import ZipFile

from changes import Change, changes

ROOT = Path(__file__).resolve().parents[2]
EDITIONS = "rulecore/editions"
NOT_CHECKED = 3
GROUPS_SHOWN = {"facts": 40, "words": 12}
LONGEST_VALUE = 400


class NotComparedError(Exception):
    """One side could not be run at all."""


@dataclass
class Group:
    """The records that show one kind of change, and the shortest of them."""

    count: int
    calls: int
    typed: str
    example: Change


def main() -> int:
    parser = argparse.ArgumentParser(prog="behaviour-diff", description=__doc__)
    parser.add_argument("base", metavar="BASE", help="the commit to compare with")
    parser.add_argument("--tables", type=int, default=800, help="tables for each edition; one gives about 9 records")
    parser.add_argument("--all", action="store_true", help="list every kind of change, however many there are")
    parser.add_argument("--facts", action="store_true", help="only count the changed words")
    arguments = parser.parse_args()
    if arguments.tables < 1:
        parser.error("--tables must be at least 1")
    limits = dict.fromkeys(GROUPS_SHOWN, sys.maxsize) if arguments.all else dict(GROUPS_SHOWN)
    if arguments.facts:
        limits["words"] = 0

    with TemporaryDirectory() as scratch:
        base = Path(scratch).resolve()
        command = ["git", "archive", "--output", str(base / "base.zip"), arguments.base, "rulecore"]
        if subprocess.run(command, cwd=ROOT, check=False).returncode:
            parser.error(f"{arguments.base} is not a commit that holds rulecore")
        with ZipFile(base / "base.zip") as archive:
            archive.extractall(base)
        print("## Behaviour against the base branch")
        names = {path.stem for root in (base, ROOT) for path in (root / EDITIONS).glob("[0-9]*.toml")}
        checked = [report_edition(name, base, arguments.tables, limits) for name in sorted(names)]
    return 0 if all(checked) else NOT_CHECKED


def report_edition(name: str, base: Path, tables: int, limits: dict[str, int]) -> bool:
    """Print what changed in one edition, and say whether all was checked."""
    print(f"\n### {name}\n")
    old, new = (root / EDITIONS / f"{name}.toml" for root in (base, ROOT))
    if not old.exists():
        print("This edition is new: the base branch has nothing to compare it with.")
        return True
    if not new.exists():
        print("**This edition is gone.**")
        return False
    try:
        print(*summary(*rule_on_both_sides(name, base, tables), limits), sep="\n")
    except NotComparedError as error:
        print(f"**The two packages could not be compared.**\n\n{fenced(str(error))}")
        return False
    return old.read_bytes() == new.read_bytes() or report_edition_file(old, new)


def rule_on_both_sides(edition: str, base: Path, tables: int) -> tuple[list[str], list[str]]:
    def side(root: Path, *job: str, given: str = "") -> str:
        command = [sys.executable, "-I", str(Path(__file__).with_name("rulings.py")), str(root), *job]
        run = subprocess.run(command, input=given, capture_output=True, encoding="utf-8", check=False)
        if run.returncode:
            raise NotComparedError(run.stderr)
        return run.stdout

    old = side(base, "make", edition, str(tables))
    return old.splitlines(), side(ROOT, "rule", given=old).splitlines()


def summary(old_lines: list[str], new_lines: list[str], limits: dict[str, int]) -> Iterator[str]:
    known_facts: set[str] = set()
    ruled = 0
    for line in old_lines:
        if ruling := json.loads(line).get("ruling"):
            ruled += 1
            known_facts.update(answer["fact"] for answer in ruling["answers"])
    if not ruled:
        raise NotComparedError(f"The base ruled on no record: {json.loads(old_lines[0])['message']}")

    groups: dict[str, dict[str, Group]] = {"facts": {}, "words": {}, "additions": {}}
    records = dict.fromkeys(groups, 0)
    for old_line, new_line in zip(old_lines, new_lines, strict=True):
        old = json.loads(old_line)
        found = {change.kind: change for change in changes(old, json.loads(new_line), known_facts)}
        calls = len(old["record"]["calls"])
        for part in {change.part for change in found.values()}:
            records[part] += 1
        for kind, change in found.items():
            group = groups[change.part].setdefault(kind, Group(0, calls, old["typed"], change))
            group.count += 1
            if calls < group.calls:
                group.calls, group.typed, group.example = calls, old["typed"], change

    yield f"Both packages were given {len(old_lines):,} records, of which the base ruled on {ruled:,}."
    if groups["additions"]:
        yield f"\nOnly the new package has: {', '.join(sorted(groups['additions']))}."
    for part, title in (("facts", "Changed facts"), ("words", "Changed words, where the facts are the same")):
        yield f"\n#### {title}: {f'{records[part]:,} records' if records[part] else 'none'}"
        yield from listed(groups[part], limits[part])


def listed(groups: dict[str, Group], limit: int) -> Iterator[str]:
    commonest = sorted(groups.items(), key=lambda item: (-item[1].count, item[0]))
    for kind, group in commonest[:limit]:
        example = f"{group.typed}\nbefore: {cut(group.example.before)}\nafter:  {cut(group.example.after)}"
        yield f"\n{kind} ({group.count:,})\n{fenced(example)}"
    if len(commonest) > limit:
        yield f"\n{len(commonest) - limit:,} kinds of change are not shown: `--all` lists them."


def report_edition_file(old: Path, new: Path) -> bool:
    """Print what the editors' `diff` makes of the two files, and say whether it read all of their wording."""

    def diff(*flags: str) -> subprocess.CompletedProcess[str]:
        command = [sys.executable, "-m", "rulecore", "diff", "--strict", *flags, str(old), str(new)]
        return subprocess.run(command, cwd=ROOT, capture_output=True, encoding="utf-8", check=False)

    print("\n#### The edition's file, old and new, under the new package\n")
    run = diff()
    compared = run.returncode in (0, 1, NOT_CHECKED) and bool(run.stdout)
    unread = compared and run.returncode != 0 and bool(json.loads(diff("--json").stdout)["not_checked"])
    if not compared:
        print("**The two could not be compared.**\n")
    elif unread:
        print("**Needs review:** read what is listed as not checked.\n")
    print(fenced(run.stdout + run.stderr))
    return compared and not unread


def cut(text: str) -> str:
    return text if len(text) <= LONGEST_VALUE else f"{text[:LONGEST_VALUE]}…"


def fenced(text: str) -> str:
    return f"````text\n{text.rstrip()}\n````"


if __name__ == "__main__":
    sys.exit(main())
