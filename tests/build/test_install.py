"""The package as a user installs it: outside the checkout, with nothing else, on the oldest and newest Python."""

import re
import subprocess
import sys

import pytest
from uv import find_uv_bin

import tasks
from rulecore import __version__
from rulecore.engine import load_edition

UV = find_uv_bin()
REPEAT = load_edition("2017").clauses["31A1"].wording


def run(*command, cwd):
    return subprocess.run(command, cwd=cwd, capture_output=True, encoding="utf-8", check=False)


def succeed(*command, cwd):
    finished = run(*command, cwd=cwd)
    assert finished.returncode == 0, finished.stdout + finished.stderr
    return finished.stdout


@pytest.fixture(scope="module")
def sources(copy_project, commit):
    """The working tree, as a built wheel and as a git repository."""
    project = copy_project()
    commit(project)
    succeed(sys.executable, "-m", "hatchling", "build", "-t", "wheel", cwd=project)
    return {"wheel": next(project.glob("dist/*.whl")).as_uri(), "git": f"git+{project.as_uri()}"}


@pytest.mark.parametrize("version", ["3.11", "3.13"])
@pytest.mark.parametrize("source", ["wheel", "git"])
def test_the_installed_package_works_alone(sources, source, version, tmp_path):
    python = tasks.find_python(UV, version)
    assert python, f"This test needs Python {version}, which is not installed and which uv could not fetch."
    environment = tmp_path / "environment"
    rulecore = environment / tasks.SCRIPTS / "rulecore"
    succeed(UV, "venv", "--python", python, environment, cwd=tmp_path)
    succeed(UV, "pip", "install", "--python", environment, f"rulecore @ {sources[source]}", cwd=tmp_path)
    assert len(succeed(UV, "pip", "freeze", "--python", environment, cwd=tmp_path).splitlines()) == 1
    assert list(environment.rglob("rulecore/py.typed"))

    assert succeed(rulecore, "--version", cwd=tmp_path) == f"rulecore {__version__}\n"
    ruling = succeed(rulecore, "rule", "dealer N, E 1S refused, N 1D, E 1S not comparable", cwd=tmp_path)
    assert "West must pass" in ruling
    assert "31A2(b)" in ruling

    assert "31A2" in run(rulecore, "diff", "2007", "2017", cwd=tmp_path).stdout
    for verb, status in (("must", 0), ("may", 1)):
        (tmp_path / "law.txt").write_text(f"LAW 31\nA. RHO's turn to call\n1. {REPEAT.replace('must', verb)}", "utf-8")
        checked = run(rulecore, "wording", "law.txt", "--edition", "2017", cwd=tmp_path)
        assert (checked.returncode, checked.stderr) == (status, ""), checked.stdout

    without_parser = run(rulecore, "check", cwd=tmp_path)
    assert without_parser.returncode == 2
    assert "scenarios" in without_parser.stderr
    succeed(UV, "pip", "install", "--python", environment, f"rulecore[scenarios] @ {sources[source]}", cwd=tmp_path)
    assert re.fullmatch(r"(\d+) scenarios: \1 passed, 0 failed.\n", succeed(rulecore, "check", cwd=tmp_path))
