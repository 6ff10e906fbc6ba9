"""Turn the built pages into a release: add the scripts, the styles and the Python runtime."""

import json
import posixpath
import re
from pathlib import Path

from resvg_py import svg_to_bytes

from rulecore import __version__
from site_assets.folders import WEB, Files, digest, read_files, write_files
from site_assets.runtime.bundles import Runtime, bundle

APP_MARK = re.compile(r'<meta name="app" content="([^"]*)">')
ICON_SIZES = (180, 192, 512)
RELEASE_MARK = "<span data-release></span>"
WIDGET = re.compile(r"""<[a-z][^<>]*\sdata-widget=["']?([\w-]+)""")
STATIC_IMPORT = re.compile(r'^(?:import|export)\s(?:[^;"]*\sfrom\s)?"(\.[^"]+)";', re.MULTILINE)


def finish(site: Path) -> None:
    """Complete a site that MkDocs or Zensical has just built."""
    runtime = bundle()
    app = read_files(WEB) | {"downloads.js": _downloads(runtime)}
    # A page names the folder of its own release's scripts, so that no cache can pair it with another's.
    folder = f"app/{digest(app)}/"
    built = read_files(site)
    pages = {name: content for name, content in built.items() if name.endswith(".html")}
    release = f"{__version__} ({digest(pages | app)[:7]})"
    added = {name: _complete(name, page.decode(), app, folder, release).encode() for name, page in pages.items()}
    added |= {folder + name: content for name, content in app.items()} | runtime.files
    added |= {f"icon-{size}.png": svg_to_bytes(built["icon.svg"].decode(), width=size) for size in ICON_SIZES}
    write_files(site, added)


def _downloads(runtime: Runtime) -> bytes:
    """The module that tells the worker what to fetch."""
    bundles = {"interpreter": runtime.interpreter, "rules": runtime.rules, "editors": runtime.editors}
    return f"export default {json.dumps(bundles)};\n".encode()


def _complete(name: str, page: str, app: Files, folder: str, release: str) -> str:
    """Give a page its release, the base styles and loader, and the styles and scripts of its own widgets."""
    widgets = sorted(set(WIDGET.findall(page)))
    scripts = [f"widgets/{widget}/index.js" for widget in widgets]
    if unknown := [script for script in scripts if script not in app]:
        raise FileNotFoundError(f"{name} embeds a widget, but site_assets/web/{unknown[0]} does not exist.")
    wanted = ("base.css", "ruling.css", *(f"widgets/{widget}/style.css" for widget in widgets))
    styles = [style for style in wanted if style in app]

    def head(mark: re.Match[str]) -> str:
        base = f"{mark[1].rstrip('/')}/{folder}"
        return "\n".join(
            [f'<link rel="stylesheet" href="{base}{style}">' for style in styles]
            + [f'<link rel="modulepreload" href="{base}{script}">' for script in _with_imports(scripts, app)]
            + [f'<script type="module" src="{base}loader.js"></script>']
        )

    return APP_MARK.sub(head, page).replace(RELEASE_MARK, f"<span data-release>{release}</span>")


def _with_imports(scripts: list[str], app: Files) -> list[str]:
    """The scripts and all that they import, so that a browser can fetch them at once and not level by level."""
    found = list(scripts)
    for script in found:
        for relative in STATIC_IMPORT.findall(app[script].decode()):
            name = posixpath.normpath(posixpath.join(posixpath.dirname(script), relative))
            if name not in found:
                found.append(name)
    return found
