"""Build the site: `python -m site_assets.build [FOLDER]`."""

import argparse
import os
import subprocess
import sys
from pathlib import Path

from site_assets.folders import ROOT
from site_assets.runtime.archives import CAN_COMPILE


def build(site: Path) -> None:
    """Build into a folder. A new process does it, so that the rules and the renderers are read afresh."""
    if not CAN_COMPILE:
        print("This is not Python 3.13, so the checker ships as source: it works, but starts more slowly.")
    command = [sys.executable, "-m", "mkdocs", "build", "--site-dir", str(site.resolve())]
    subprocess.run(command, cwd=ROOT, check=True, env={**os.environ, "NO_MKDOCS_2_WARNING": "1"})


def main() -> None:
    parser = argparse.ArgumentParser(description="Build the site.")
    parser.add_argument("folder", nargs="?", type=Path, default=ROOT / "site")
    try:
        build(parser.parse_args().folder)
    except subprocess.CalledProcessError as error:
        sys.exit(error.returncode)


if __name__ == "__main__":
    main()
