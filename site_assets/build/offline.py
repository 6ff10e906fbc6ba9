"""What makes a release an installable app that needs no network: its icons and its service worker."""

import hashlib
import json
from pathlib import Path

from resvg_py import svg_to_bytes

from site_assets.build.folders import Files

ICON_SIZES = (180, 192, 512)
NEVER_ASKED_FOR = (".map", "sitemap.xml", "404.html")
OTHER_LANGUAGES = "assets/javascripts/lunr/"


def icons(drawing: bytes) -> Files:
    return {f"icon-{size}.png": svg_to_bytes(drawing.decode(), width=size) for size in ICON_SIZES}


def service_worker(site: Files, release: str, *, preview: bool) -> bytes:
    """The script that stores this release."""
    hashes = {
        name.removesuffix("index.html"): hashlib.sha256(content).hexdigest()[:16]
        for name, content in sorted(site.items())
        if not name.endswith(NEVER_ASKED_FOR) and not name.startswith(OTHER_LANGUAGES)
    }
    description = json.dumps({"name": release, "preview": preview, "files": hashes}, indent=1)
    return f"const RELEASE = {description};\n\n".encode() + Path(__file__).with_name("service-worker.js").read_bytes()
