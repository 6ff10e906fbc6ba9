import json
import os
import subprocess
import sys
from pathlib import Path

import pytest

from rulecore import __version__

AUCTION = "dealer N, E 1S refused, N pass"


def run(*arguments, given=b"", **environment):
    done = subprocess.run(
        [sys.executable, "-m", "rulecore", *arguments],
        input=given,
        capture_output=True,
        cwd=Path(__file__).parents[2],
        env={**os.environ, **environment},
    )
    return done.returncode, done.stdout.decode(), done.stderr.decode()


def test_the_auction_may_be_an_argument_a_file_or_standard_input(tmp_path):
    file = tmp_path / "auction.txt"
    file.write_text(AUCTION, encoding="utf-16")
    status, report, _ = run("rule", AUCTION)
    assert status == 0
    assert "East must repeat 1♠. (31A1)" in report
    assert "Edition: 2017" in report
    assert run("rule", str(file)) == run("rule", given=AUCTION.encode()) == (0, report, "")
    assert run("rule", AUCTION, PYTHONIOENCODING="cp1252") == (0, report, "")


def test_the_old_edition_is_marked_superseded():
    assert "SUPERSEDED" in run("rule", "--edition", "2007", AUCTION)[1]


def test_json_is_the_ruling_with_what_was_assumed():
    ruling = json.loads(run("rule", "--json", "Board 2: 1H pass")[1])
    assert ruling["auction"] == [["E", "1H"], ["S", "P"]]
    assert "East" in ruling["assumptions"][0]


def test_a_board_is_chosen_from_a_large_file(tmp_path):
    file = tmp_path / "session.pbn"
    file.write_text("".join(f'[Board "{n}"]\n{{{"x" * 9000}}}\n[Auction "?"]\n1H\n\n' for n in range(1, 25)))
    status, _, error = run("rule", str(file))
    assert (status, "23, 24. Give it as in --board 1." in error) == (2, True)
    assert "dealer S, S 1H" in run("rule", "--board", "7", str(file))[1]


def test_warnings_come_first_and_remarks_are_listed():
    table = "W N E S\n1NT (a good 15) - 2D"
    report = run("rule", table)[1]
    assert report.startswith("Warning: No dealer is named.")
    assert 'Skipped as a remark: "a good 15".' in report
    assert "No dealer" in json.loads(run("rule", "--json", table)[1])["warnings"][0]


def test_a_question_says_how_to_type_its_answer():
    assert 'South does not accept (add "refused" after call 1)' in run("rule", "dealer N, E 1S")[1]


def test_version_and_help():
    assert run("--version")[1].strip() == f"rulecore {__version__}"
    assert f'rulecore rule "{AUCTION}"' in run("--help")[1]


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        ((), "required"),
        (("rule", "--colour"), "--colour"),
        (("rule", "1H pass"), "dealer"),
        (("rule", "dealer N, 1H\n0C"), "0C"),
        (("rule", "missing.pbn"), "Cannot read missing.pbn"),
        (("rule", "tests"), "Cannot read tests"),
        (("rule", "--edition", "1997", AUCTION), "1997"),
        (("rule", "dealer N " + "P " * 2000), "1,000"),
    ],
)
def test_an_error_is_one_line_on_standard_error(arguments, cause):
    status, out, error = run(*arguments)
    assert (status, out, len(error.splitlines())) == (2, "", 1)
    assert cause in error
