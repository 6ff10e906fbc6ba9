"""The script that writes a pull request's job summary."""

import os
import re
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

ROOT = Path(__file__).parents[2]


@pytest.fixture
def project(tmp_path, commit):
    """The package and the script, committed. 2007 is left out of the commit, so it counts as new."""
    for folder in ("rulecore", "features", ".github"):
        shutil.copytree(ROOT / folder, tmp_path / folder, ignore=shutil.ignore_patterns("2007.toml"))
    commit(tmp_path)
    shutil.copy(ROOT / "rulecore/editions/2007.toml", tmp_path / "rulecore/editions")
    return tmp_path


def plant(project, files, old, new):
    planted = 0
    for path in project.glob(files):
        text, count = re.subn(old, new, path.read_text(encoding="utf-8"))
        if count:
            path.write_text(text, encoding="utf-8")
        planted += count
    assert planted


def check(project):
    """The exit status, and the summary's parts: its opening, changed facts, changed words and any edition's file."""
    env = os.environ | {"PATH": f"{Path(sys.executable).parent}{os.pathsep}{os.environ['PATH']}"}
    command = ["bash", ".github/behaviour-diff", "HEAD", "--tables=25", "--all"]
    run = subprocess.run(command, cwd=project, env=env, encoding="utf-8", capture_output=True, check=False)
    assert not run.stderr
    return run.returncode, *run.stdout.split("\n#### ")


def test_an_engine_that_bars_an_innocent_opponent_changes_facts(project):
    plant(project, "rulecore/engine/*.py", r"seat\.partner\b", "seat.lho")
    status, opening, facts, _words = check(project)
    assert "This edition is new" in opening
    assert re.search(r"`duties` .*pass-.* \(\d+\)\n````text\ndealer [NESW], ", facts)
    assert status == 0


def test_other_words_and_a_new_key_change_no_fact(project):
    plant(project, "rulecore/words/*.py", "must pass", "has to pass")
    plant(project, "rulecore/*.py", '"superseded_by":', '"weather": "fine", "superseded_by":')
    status, opening, facts, words = check(project)
    assert "`weather`" in opening
    assert facts.strip() == "Changed facts: none"
    assert re.search("before: .*must pass.*\nafter: .*has to pass", words)
    assert status == 0


@pytest.mark.parametrize(("error", "kind"), [("KeyError", "crashed with KeyError"), ("RecordError", "refused")])
def test_a_crash_or_a_refusal_is_a_changed_fact(project, error, kind):
    plant(project, "rulecore/__init__.py", r"\Z", f"def rule(record): raise {error}('No.')")
    _status, _opening, facts, _words = check(project)
    assert f"ruled, and now {kind}" in facts


def test_a_package_that_does_not_load_is_not_passed(project):
    plant(project, "rulecore/__init__.py", r"\Z", "import missing_module")
    status, opening = check(project)
    assert (status, "could not be compared" in opening) == (3, True)


def test_wording_that_was_not_read_fails(project):
    plant(project, "rulecore/editions/2017.toml", r"Law 72C may apply\.", "Law 72C may apply unless vulnerable.")
    status, *_parts, edition_file = check(project)
    assert (status, "Needs review" in edition_file) == (3, True)
