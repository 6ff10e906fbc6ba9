"""Serve the site, and rebuild it when a source changes: `python -m site_assets.build.serve [--port N]`."""

import argparse
import contextlib
import logging
import os
import signal
import subprocess
import sys
import tempfile
from pathlib import Path

from mkdocs.livereload import LiveReloadServer

from site_assets.build.folders import ROOT
from site_assets.build.site import build

WATCHED = ("docs", "features", "rulecore", "site_assets", "mkdocs.yml")
HASHED = ("app", "runtime")


def rebuild(site: Path) -> bool:
    """Replace the served site, unless the build fails. Earlier builds' hashed files stay, for pages that are open."""
    draft = site.with_name("draft")
    try:
        build(draft)
    except subprocess.CalledProcessError:
        print("The build failed: see above.", flush=True)
        return False
    # File by file, because the server may be answering a request that came before the change.
    stale = {path for path in site.rglob("*") if path.is_file() and path.relative_to(site).parts[0] not in HASHED}
    for built in [path for path in draft.rglob("*") if path.is_file()]:
        served = site / built.relative_to(draft)
        served.parent.mkdir(parents=True, exist_ok=True)
        stale.discard(built.replace(served))
    for path in stale:
        path.unlink()
    return True


def main() -> None:
    parser = argparse.ArgumentParser(description="Serve the site, and rebuild it when a source changes.")
    parser.add_argument("--port", type=int, default=8000)
    port = parser.parse_args().port
    logging.basicConfig(level=logging.INFO, format="%(message)s")
    signal.signal(signal.SIGTERM, signal.default_int_handler)  # Clean up as after Ctrl-C.
    os.environ["SITE_PREVIEW"] = "1"
    os.environ["PYTHONDONTWRITEBYTECODE"] = "1"  # Bytecode written by a build would look like a change.
    with tempfile.TemporaryDirectory() as scratch, contextlib.suppress(KeyboardInterrupt):
        site = Path(scratch) / "site"
        if not rebuild(site):
            sys.exit(1)

        def on_change() -> None:
            rebuild(site)

        server = LiveReloadServer(on_change, "127.0.0.1", port, str(site))
        for name in WATCHED:
            if (ROOT / name).exists():
                server.watch(str(ROOT / name))
        try:
            server.serve()  # type: ignore[no-untyped-call]
        except OSError as error:
            sys.exit(f"Cannot serve on port {port}: {error.strerror}. Try: make serve ARGS=--port={port + 1}")
        finally:
            server.shutdown()


if __name__ == "__main__":
    main()
