"""Compile ahead of time the methods that `dataclasses` writes for our classes, and would compile at every start.

They are looked up by their whole source text, so one that is missing or differs is simply compiled as usual.
"""

import os
import subprocess
import sys
import tempfile
from pathlib import Path

from site_assets.build.folders import Files, write_files
from site_assets.build.runtime.archives import CAN_COMPILE

_RECORD = """
import dataclasses, marshal

made = {}

def record(text, *scopes):
    made[text] = compile(text, "<string>", "exec")
    exec(made[text], *scopes)

dataclasses.exec = record
import site_assets.checker.browser
print(f"import dataclasses, marshal; dataclasses._made = marshal.loads({marshal.dumps(made)!r})")
"""


def precompiled(code: Files) -> bytes:
    """Python that hands the checker's methods to `dataclasses`, as `trim` has edited it."""
    if not CAN_COMPILE:
        return b""
    with tempfile.TemporaryDirectory() as scratch:
        write_files(Path(scratch), code)
        command = [sys.executable, "-S", "-B", "-c", _RECORD]
        return subprocess.check_output(command, cwd=scratch, env=os.environ | {"PYTHONHASHSEED": "0"})
