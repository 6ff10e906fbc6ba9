"""Turn the built pages into a release: add the translations, scripts, styles, Python runtime and offline copy."""

import json
import re
from pathlib import Path

from rulecore import __version__
from site_assets.build.folders import ASSETS, Files, digest, read_files, write_files
from site_assets.build.offline import icons, service_worker
from site_assets.build.runtime.bundles import Runtime, bundle
from site_assets.build.scripts import joined, with_imports
from site_assets.build.styles import SHELL_JOINED, with_shell_joined, with_theme_cut
from site_assets.languages.pages import CHECKER, in_every_language

APP_MARK = re.compile(r'<meta name="app" content="([^"]*)">')
RELEASE_MARK = "<span data-release></span>"
WIDGET = re.compile(r"""<[a-z][^<>]*\sdata-widget=["']?([\w-]+)["']?""")
RUNTIME = "shell/runtime.js"
CHARSET = '<meta charset="utf-8">'
EARLY_START = """<script>if (self.WebAssembly && self.DecompressionStream) {
  const name = JSON.stringify({ language: document.documentElement.lang, touchPoints: navigator.maxTouchPoints });
  const worker = new Worker("%s", { type: "module", name }), events = [];
  worker.onmessage = worker.onerror = (event) => void events.push(event);
  self.earlyStart = { worker, events };
}</script>"""
"""Python takes longest, so it starts ahead of the style sheets and the theme. runtime.js then takes it over."""
THEME_SCRIPT = re.compile(r'<script src="([^"]*assets/javascripts/bundle[^"]*)"></script>')
LATE_THEME = r"""<script>new Promise((resolve) => {
  const toTurnDark = !__md_get("__palette") && matchMedia("(prefers-color-scheme: dark)").matches;
  if (!self.earlyStart || toTurnDark) addEventListener("DOMContentLoaded", resolve);
  addEventListener("python-answered", resolve);
  setTimeout(resolve, 2000);
}).then(() => {
  const onload = () => document.dispatchEvent(new Event("DOMContentLoaded"));
  document.body.append(Object.assign(document.createElement("script"), { src: "\1", onload }));
});</script>"""
"""On the checker's page, the theme's script waits for Python's first answer, for two seconds at most.
It sets to work at an event that has passed by then, and so is given that event again. Other pages do not wait,
because it would then rework the tables that their widgets had drawn."""


def finish(site: Path, *, preview: bool = False) -> None:
    """Complete a site that MkDocs or Zensical has just built. A preview prefers its server to its offline copy."""
    runtime = bundle()
    sources = read_files(ASSETS).items()
    app = {
        name: content for name, content in sources if name.endswith((".js", ".css")) and not name.startswith("build/")
    }
    app["shell/downloads.js"] = _downloads(runtime)
    app = with_shell_joined(joined(app))
    # A page names the folder of its own release's scripts, so that no cache can pair it with another's.
    folder = f"app/{digest(app)}/"
    as_built = read_files(site)
    built = with_theme_cut(as_built)
    for replaced in as_built.keys() - built.keys():
        (site / replaced).unlink()
    new_styles = {name: built[name] for name in built.keys() - as_built.keys()}
    built.pop("sitemap.xml.gz", None)  # It holds the date, and the release's name must not.
    translated = in_every_language(built)
    built |= translated
    release = f"{__version__} ({digest(built | app)[:7]})"
    pages = {name: content.decode() for name, content in built.items() if name.endswith(".html")}
    added = new_styles | translated
    added |= {name: _complete(name, page, app, folder, release).encode() for name, page in pages.items()}
    added |= {folder + name: content for name, content in app.items()} | runtime.files | icons(built["icon.svg"])
    added["sw.js"] = service_worker(built | added, release, runtime, preview=preview)
    write_files(site, added)


def _downloads(runtime: Runtime) -> bytes:
    """The module that tells the worker what to fetch."""
    sizes = {address: len(content) for address, content in runtime.files.items() if address.endswith(".bin")}
    listed = {**vars(runtime), "files": sizes}
    return f"export default {json.dumps(listed)};\n".encode()


def _complete(name: str, page: str, app: Files, folder: str, release: str) -> str:
    """Give a page its release, the base styles and loader, and the styles and scripts of its own widgets."""
    widgets = sorted(set(WIDGET.findall(page)))
    scripts = [f"{widget}/index.js" for widget in widgets]
    if unknown := [script for script in scripts if script not in app]:
        raise FileNotFoundError(f"{name} embeds a widget, but site_assets/{unknown[0]} does not exist.")
    wanted = (SHELL_JOINED, *(f"{widget}/style.css" for widget in widgets))
    styles = [style for style in wanted if style in app]
    modules = with_imports(["shell/loader.js", *scripts], app)
    if mark := APP_MARK.search(page):
        base = f"{mark[1].rstrip('/')}/{folder}"
        tags = [f'<link rel="stylesheet" href="{base}{style}">' for style in styles]
        tags += [f'<link rel="modulepreload" href="{base}{module}">' for module in modules]
        page = page.replace(mark[0], "\n".join([*tags, f'<script type="module" src="{base}shell/loader.js"></script>']))
        if RUNTIME in modules:
            page = page.replace(CHARSET, CHARSET + EARLY_START % f"{base}shell/worker.js", 1)
        if name == f"{CHECKER}index.html":
            page = THEME_SCRIPT.sub(LATE_THEME, page)

    def flag(widget: re.Match[str]) -> str:
        """The loader must know which widgets need Python without reading them, which an old browser cannot."""
        return widget[0] + (" data-python" if RUNTIME in with_imports([f"{widget[1]}/index.js"], app) else "")

    return WIDGET.sub(flag, page).replace(RELEASE_MARK, f"<span data-release>{release}</span>")
