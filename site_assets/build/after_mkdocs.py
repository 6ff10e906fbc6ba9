"""MkDocs' hook, so that a plain `mkdocs build` gives a whole site."""

import os
import sys
from pathlib import Path

from mkdocs.config.defaults import MkDocsConfig

from site_assets.build.release import finish


def on_post_build(config: MkDocsConfig) -> None:
    finish(Path(config.site_dir), preview="SITE_PREVIEW" in os.environ or "serve" in sys.argv)
