"""An exit status means the same for every command, whatever goes wrong around it."""

import os
import subprocess
import sys

import pytest

from rulecore.cli import COMMANDS, main

OLD = "31A2(b) If that call is not comparable, partner must pass at his next turn. Laws 16C, 26B and 72C may apply."
NEW = OLD.replace("at his next turn", "throughout")


def test_a_conflict_keeps_its_status_when_nobody_reads_it(tmp_path):
    (tmp_path / "old.txt").write_text(OLD, encoding="utf-8")
    (tmp_path / "new.txt").write_text(NEW, encoding="utf-8")
    reading, writing = os.pipe()
    os.close(reading)

    def status(*arguments):
        command = [sys.executable, "-m", "rulecore", *arguments]
        return subprocess.run(command, cwd=tmp_path, stdout=writing, stderr=writing, check=False).returncode

    try:
        assert status("review", "old.txt", "new.txt") == status("wording", "new.txt") == 1
        assert status("rule", "dealer N, E 1S") == 0
        assert status("review", "absent.txt") == 2
    finally:
        os.close(writing)


@pytest.mark.parametrize("command", COMMANDS)
def test_a_crash_is_no_finding_and_prints_no_half_verdict(command, monkeypatch, capsys):
    def crash(_arguments):
        print("Cleared.")
        raise MemoryError

    monkeypatch.setattr(f"rulecore.cli.{command}.run", crash)
    assert main([command, "a", "b"][: 2 if command == "wording" else 3]) == 4
    printed = capsys.readouterr()
    assert not printed.out
    assert "MemoryError" in printed.err
