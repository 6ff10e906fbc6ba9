import os
import shutil
import subprocess
from pathlib import Path

import pytest
from filelock import FileLock

from site_assets.build.folders import CACHE, NODE_MODULES, ROOT
from site_assets.build.site import build

pytest_plugins = ["tests.browsing", "tests.other_browsers"]


def pytest_itemcollected(item):
    """A test that needs a browser or a build is slow. A long sweep says so itself."""
    if {"browser", "site", "copy_project"} & set(getattr(item, "fixturenames", ())):
        item.add_marker("slow")


@pytest.fixture(scope="session")
def build_once(tmp_path_factory):
    """`build_once(name, make_project)` gives that project's built site. One build serves every worker."""
    base = tmp_path_factory.getbasetemp()

    def built(name, make_project):
        folder = (base.parent if "PYTEST_XDIST_WORKER" in os.environ else base) / name
        with FileLock(folder.with_suffix(".lock")):
            if not (folder / "sw.js").exists():
                build(folder, make_project())
        return folder

    return built


@pytest.fixture(scope="session")
def site(build_once):
    """The built site's folder. `BUILT_SITE=site` reuses one that `make site` built."""
    built = os.environ.get("BUILT_SITE")
    return Path(built).resolve() if built else build_once("site", lambda: ROOT)


@pytest.fixture(scope="session")
def copy_project(tmp_path_factory):
    """Copy the project's sources, to be edited and built. Given `pages`, its site has only those."""

    def copy(pages=None):
        project = tmp_path_factory.mktemp("project")
        listing = ["git", "ls-files", "--cached", "--others", "--exclude-standard", "-z"]
        for name in subprocess.check_output(listing, cwd=ROOT, text=True).split("\0"):
            if (ROOT / name).is_file() and not (pages and name.startswith("docs/")):
                (project / name).parent.mkdir(parents=True, exist_ok=True)
                shutil.copy(ROOT / name, project / name)
        CACHE.mkdir(parents=True, exist_ok=True)
        for shared in (NODE_MODULES, CACHE):
            link = project / shared.relative_to(ROOT)
            link.parent.mkdir(exist_ok=True)
            link.symlink_to(shared)
        if pages:
            for name, text in pages.items():
                (project / "docs" / name).parent.mkdir(parents=True, exist_ok=True)
                (project / "docs" / name).write_text(text, encoding="utf-8")
            (project / "mkdocs.yml").rename(project / "whole.yml")
            (project / "mkdocs.yml").write_text(f"INHERIT: whole.yml\nnav: {list(pages)}\n")
        return project

    return copy


@pytest.fixture(scope="session")
def commit():
    """`commit(project)` makes a copied project a git repository with one commit."""

    def make(project):
        author = ["-c", "user.name=Test", "-c", "user.email=test@example.org", "-c", "commit.gpgsign=false"]
        for command in (["init", "-q"], ["add", "."], ["commit", "-qm", "Copy the project"]):
            subprocess.run(["git", *author, *command], cwd=project, check=True)

    return make
