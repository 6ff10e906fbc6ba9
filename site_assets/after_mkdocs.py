"""MkDocs' hook, so that a plain `mkdocs build` gives a whole site."""

from pathlib import Path

from mkdocs.config.defaults import MkDocsConfig

from site_assets.release import finish


def on_post_build(config: MkDocsConfig) -> None:
    finish(Path(config.site_dir))
