"""Build the site: `python -m site_assets.build [--zensical]`."""

import argparse
import subprocess
import sys

from site_assets.build.folders import ROOT
from site_assets.build.site import build, build_with_zensical

parser = argparse.ArgumentParser(description="Build the site into site/.")
parser.add_argument("--zensical", action="store_true", help="build with Zensical in place of MkDocs")
try:
    if parser.parse_args().zensical:
        build_with_zensical()
    else:
        build(ROOT / "site")
except subprocess.CalledProcessError as error:
    sys.exit(error.returncode)
