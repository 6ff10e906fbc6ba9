"""The script that writes a pull request's job summary."""

import os
import subprocess
import sys
from pathlib import Path

PASS_ONCE = 'when = { call = "bid", comparable = false }\nthen = { partner = "pass-once"'


def test_the_summary_reports_a_changed_ruling_and_copes_with_a_new_edition(copy_project, commit):
    project = copy_project()
    editions = project / "rulecore/editions"
    (editions / "2007.toml").rename(project / "aside")
    commit(project)
    (project / "aside").rename(editions / "2007.toml")
    current = (editions / "2017.toml").read_text(encoding="utf-8")
    assert PASS_ONCE in current
    changed = current.replace(PASS_ONCE, PASS_ONCE.replace("pass-once", "pass-throughout"))
    (editions / "2017.toml").write_text(changed, encoding="utf-8")

    path = f"{Path(sys.executable).parent}{os.pathsep}{os.environ['PATH']}"
    command = ["bash", ".github/behaviour-diff", "HEAD"]
    summary = subprocess.check_output(command, cwd=project, env=os.environ | {"PATH": path}, encoding="utf-8")

    on_2007, on_2017 = summary.split("### 2017")
    assert "This edition is new" in on_2007
    assert "31A2(b)" in on_2017
    assert "could not be compared" not in on_2017
