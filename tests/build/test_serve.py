"""`make serve`: an edit shows in the open page, even though a service worker holds the site."""

import socket
import subprocess
import sys

import pytest
from playwright.sync_api import expect

from rulecore.engine import load_edition
from site_assets.build import serve
from site_assets.build.folders import ROOT, read_files, write_files

REBUILT = 120_000


@pytest.fixture
def preview(copy_project):
    """A project whose only page is Law 31, and the address at which it is being served."""
    project = copy_project({"index.md": (ROOT / "docs/laws/2017/31.md").read_text(encoding="utf-8")})
    with socket.create_server(("127.0.0.1", 0)) as spare:
        port = spare.getsockname()[1]
    command = [sys.executable, "-m", "site_assets.build.serve", f"--port={port}"]
    with subprocess.Popen(command, cwd=project, stderr=subprocess.PIPE, text=True) as server:
        try:
            assert any("Serving on" in line for line in server.stderr)
            yield project, f"http://127.0.0.1:{port}/"
        finally:
            server.terminate()
            server.communicate()


def edit(path, old, new):
    text = path.read_text(encoding="utf-8")
    assert old in text
    path.write_text(text.replace(old, new), encoding="utf-8")


def test_editing_a_feature_or_an_edition_updates_the_open_page(preview, new_page):
    project, url = preview
    page = new_page(base_url=url, service_workers="allow")
    page.goto("./")
    page.wait_for_function("navigator.serviceWorker.controller")

    edit(project / "features/2017/31.feature", "Example: ", "Example: Edited scenario. ")
    expect(page.locator("article")).to_contain_text("Edited scenario.", timeout=REBUILT)

    clause = load_edition("2017").clauses["31A2(b)"]
    edit(project / "rulecore/editions/2017.toml", clause.wording[:40], f"Edited wording. {clause.wording[:40]}")
    expect(page.locator("article")).to_contain_text("Edited wording.", timeout=REBUILT)
    page.close()


def test_a_rebuild_keeps_the_hashed_files_of_open_pages_and_drops_a_removed_page(tmp_path, monkeypatch):
    site = tmp_path / "site"
    hashed = {"app/1/loader.js": b"1", "runtime/rules-1.bin": b"1"}
    write_files(site, {**hashed, "index.html": b"1", "removed/index.html": b"1"})
    rebuilt = {"app/2/loader.js": b"2", "index.html": b"2"}
    monkeypatch.setattr(serve, "build", lambda draft: write_files(draft, rebuilt))
    assert serve.rebuild(site)
    assert read_files(site) == hashed | rebuilt
