"""What makes a release an installable app that needs no network: its icons and its service worker."""

import hashlib
import json
import re
from pathlib import Path

from resvg_py import svg_to_bytes

from site_assets.build.folders import Files
from site_assets.build.runtime.bundles import Runtime

ICON_SIZES = (180, 192, 512)
NEVER_ASKED_FOR = (".map", "sitemap.xml", "404.html")
SEARCH_IN_OTHER_LANGUAGES = "assets/javascripts/lunr/"
QUICK_RULING = re.compile(r"index\.html|quick/(?!\w+/full/)|app/\w+/(shell|quick)/")
TABLE_PAGES = re.compile(r"check/|table/|app/|assets/(stylesheets/|javascripts/bundle)|manifest|icon")


def icons(drawing: bytes) -> Files:
    return {f"icon-{size}.png": svg_to_bytes(drawing.decode(), width=size) for size in ICON_SIZES}


def service_worker(site: Files, release: str, runtime: Runtime, *, preview: bool) -> bytes:
    """The script that stores this release. It lists each file's address, hash, size and language."""
    languages = {address: code for code, addresses in runtime.catalogues.items() for address in addresses}
    files = []
    for name in sorted(site, key=lambda name: (_urgency(name, runtime), name)):
        if not name.endswith(NEVER_ASKED_FOR) and not name.startswith(SEARCH_IN_OTHER_LANGUAGES):
            language = languages.get(name) or language_of(name, runtime)
            content_hash = hashlib.sha256(site[name]).hexdigest()[:16]
            files.append((name.removesuffix("index.html"), content_hash, len(site[name]), language))
    description = json.dumps({"name": release, "preview": preview, "files": files})
    return f"const RELEASE = {description};\n\n".encode() + Path(__file__).with_name("service-worker.js").read_bytes()


def language_of(address: str, runtime: Runtime) -> str:
    """The code of the language whose folder holds this file, or "" for a file that is common to all."""
    folder = address.partition("/")[0]
    return folder if folder in runtime.catalogues else ""


def _urgency(name: str, runtime: Runtime) -> int:
    """What a director needs at the table is stored first: the quick ruling, the other table pages, then the checker."""
    address = name.removeprefix(f"{language_of(name, runtime)}/")
    if QUICK_RULING.match(address):
        return 0
    if TABLE_PAGES.match(address):
        return 1
    for_checker = any(name in pieces for pieces in (*runtime.rules, *runtime.catalogues.values()))
    return 2 if for_checker else 3
