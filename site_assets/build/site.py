"""Build the site, with MkDocs or with Zensical."""

import os
import shutil
import subprocess
import sys
from pathlib import Path

from site_assets.build.folders import ROOT
from site_assets.build.release import finish
from site_assets.build.runtime.archives import CAN_COMPILE


def build(site: Path, project: Path = ROOT) -> None:
    """Build into a folder. A new process does it, so that the rules and the renderers are read afresh."""
    if not CAN_COMPILE:
        print("This is not Python 3.13, so the checker ships as source: it works, but starts more slowly.")
    command = [sys.executable, "-m", "mkdocs", "build", "--site-dir", str(site.resolve())]
    subprocess.run(command, cwd=project, check=True, env={**os.environ, "NO_MKDOCS_2_WARNING": "1"})


def build_with_zensical() -> None:
    """Build the same sources into site/ with Material's successor, which runs no hook and takes no other folder."""
    shutil.rmtree(ROOT / "site", ignore_errors=True)
    subprocess.run([sys.executable, "-m", "zensical", "build", "--strict"], cwd=ROOT, check=True)
    finish(ROOT / "site")
