"""A machine without WebKit or Firefox is told what went untested."""

import os
import subprocess
import sys

import pytest

from site_assets.build.folders import ROOT


@pytest.mark.slow
@pytest.mark.parametrize(("option", "status"), [("--numprocesses=1", 0), ("--every-browser", 1)])
def test_a_missing_browser_is_named_and_fails_only_where_all_are_required(tmp_path, option, status):
    test = "tests/shell/test_other_browsers.py::test_the_quick_ruling"
    command = [sys.executable, "-m", "pytest", "-pno:cacheprovider", f"--basetemp={tmp_path / 'run'}", option, test]
    bare = os.environ | {"PATH": str(tmp_path), "BUILT_SITE": str(tmp_path)}
    run = subprocess.run(command, cwd=ROOT, env=bare, capture_output=True, text=True, check=False)
    assert run.returncode == status, run.stdout
    said = run.stdout if status else run.stdout.splitlines()[-1]
    assert "Firefox (sudo apt-get install firefox-esr)" in said
    assert "WebKit (sudo apt-get install webkit2gtk-driver xvfb xauth)" in said
