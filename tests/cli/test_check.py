"""`rulecore check`, in the checkout and from the wheel."""

import json
import subprocess
import sys
import zipfile
from pathlib import Path

import pytest
from hatchling.builders.wheel import WheelBuilder

from rulecore.cli import main
from rulecore.editing.scenarios import check_text, published

ROOT = Path(__file__).parents[2]
TEXT = """\
Feature: Mine
  Example: Third hand opens
    Given West is the dealer
    When East bids 1♥ out of rotation
    And South does not accept it
    Then West may make any legal call
"""


@pytest.fixture
def check(capsys):
    def run(*arguments):
        return main(["check", *map(str, arguments)]), *capsys.readouterr()

    return run


@pytest.fixture
def file(tmp_path):
    path = tmp_path / "deep" / "mine.feature"
    path.parent.mkdir()
    path.write_text(TEXT, encoding="utf-16", newline="\r\n")
    return path


def test_a_file_or_a_folder_that_agrees_exits_with_0(check, file):
    assert check(file) == check(file.parent.parent) == (0, "1 scenario: 1 passed, 0 failed.\n", "")


def test_a_finding_exits_with_1_and_names_its_line(check, file):
    status, report, _ = check(file, "--edition", "2007")
    assert status == 1
    assert f"{file}, line 6: the scenario says West may make any legal call; the rules say West must pass" in report
    status, report, _ = check(file, "--edition", "2007", "--json")
    assert (status, json.loads(report)["passed"]) == (1, False)
    assert json.loads(report)["files"][0]["scenarios"][0]["failed_line"] == 6


def test_bad_input_exits_with_2_and_one_line(check, file, tmp_path):
    (tmp_path / "empty").mkdir()
    (tmp_path / "prose.feature").write_text("Feature: Only prose\n")
    for arguments in (["missing.feature"], [tmp_path / "empty"], [tmp_path], ["x" * 5000], [file, "--edition", "1997"]):
        status, report, error = check(*arguments)
        assert (status, report, error.count("\n")) == (2, "", 1)


def test_an_edition_alone_runs_its_own_published_scenarios(check):
    status, report, _ = check("--edition", "2007", "--json")
    assert status == 0
    assert [file["name"] for file in json.loads(report)["files"]] == list(published("2007"))


def test_the_wheel_carries_the_published_scenarios(tmp_path):
    with zipfile.ZipFile(next(WheelBuilder(str(ROOT)).build(directory=str(tmp_path), versions=["standard"]))) as wheel:
        wheel.extractall(tmp_path / "installed")
    report = subprocess.check_output([sys.executable, "-m", "rulecore", "check"], cwd=tmp_path / "installed", text=True)
    total = sum(len(check_text(text).scenarios) for text in published().values())
    assert report == f"{total} scenarios: {total} passed, 0 failed.\n"


def test_a_draft_is_checked_against_the_scenarios_of_its_base(check, tmp_path):
    draft = tmp_path / "draft.toml"
    change = 'format = 1\nbase = "2007"\n[[change]]\nclause = "30B1"\nintent = "effect"\n'
    draft.write_text(change + 'number = "30D"')
    assert check("--edition", draft)[0] == check("--edition", draft, ROOT / "features/2007")[0] == 0
    draft.write_text(change + 'then = { offender = "pass-throughout", information = "unauthorized" }')
    status, report, _ = check("--edition", draft)
    assert status == 1
    assert "must pass at their next turn; the rules say throughout (30B1)" in report
