"""The script that writes a pull request's job summary."""

import os
import subprocess
import sys
from pathlib import Path

PASS_ONCE = 'when = { call = "bid", comparable = false }\nthen = { partner = "pass-once"'


def test_the_summary_reports_a_changed_ruling_and_fails_on_words_that_were_not_read(copy_project, commit):
    project = copy_project()
    editions = project / "rulecore/editions"
    (editions / "2007.toml").rename(project / "aside")
    commit(project)
    (project / "aside").rename(editions / "2007.toml")
    current = (editions / "2017.toml").read_text(encoding="utf-8")
    assert PASS_ONCE in current
    changed = current.replace(PASS_ONCE, PASS_ONCE.replace("pass-once", "pass-throughout"))
    (editions / "2017.toml").write_text(changed, encoding="utf-8")

    def check():
        path = f"{Path(sys.executable).parent}{os.pathsep}{os.environ['PATH']}"
        command, env = ["bash", ".github/behaviour-diff", "HEAD"], os.environ | {"PATH": path}
        return subprocess.run(command, cwd=project, env=env, encoding="utf-8", capture_output=True, check=False)

    run = check()
    on_2007, on_2017 = run.stdout.split("### 2017")
    assert "This edition is new" in on_2007
    assert "31A2(b)" in on_2017
    assert run.returncode == 0

    unread = current.replace("Law 72C may apply.", "Law 72C may apply unless vulnerable.")
    (editions / "2017.toml").write_text(unread, encoding="utf-8")
    run = check()
    assert (run.returncode, "Needs review" in run.stdout) == (3, True)
