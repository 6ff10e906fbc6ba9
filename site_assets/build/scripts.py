"""Join the scripts that always load together. Even from the offline copy, each request delays the first ruling."""

import json
import posixpath
import re
import tempfile
from pathlib import Path

from site_assets.build.folders import Files, run_node, write_files

STATIC_IMPORT = re.compile(r'^(?:import|export)\s(?:[^;"]*\sfrom\s)?"(\.[^"]+)";', re.MULTILINE)
LATE_IMPORT = re.compile(r'await import\("(\.[^"]+)"\)')
WORKERS = ("shell/worker.js", "shell/snapshot-maker.js")
SHELL = ("shell/loader.js", "shell/runtime.js", "shell/storage.js", "shell/offline.js")
COPIED = {
    *(
        f"shell/{name}.js"
        for name in ("diagram", "dom", "launched", "sentences", "site", "snapshot", "support", "words")
    ),
    "checker/controls.js",
}
"""Small modules with no state, so that each script can have a copy of its own. Only the shell's own scripts may
import launched.js and snapshot.js, which find their neighbours by `import.meta.url`."""


def with_imports(scripts: list[str], app: Files) -> list[str]:
    """The scripts and all that they import, so that a browser can fetch them at once and not level by level."""
    found = list(scripts)
    for script in found:
        found += [name for name in _imported(script, app, STATIC_IMPORT) if name not in found]
    return found


def joined(app: Files) -> Files:
    """Each worker with all of its imports, and each widget's index.js with those that nothing else imports.

    Those, and the shell's scripts, also take in the `COPIED` modules that they import.
    """
    scripts = [name for name in app if name.endswith(".js")]
    own = {index: _own_modules(index, scripts, app) for index in scripts if index.endswith("/index.js")}
    own |= {script: [script] for script in SHELL}
    groups = {entry: [*modules, *COPIED.intersection(with_imports([entry], app))] for entry, modules in own.items()}
    groups |= {worker: with_imports([worker], app) for worker in WORKERS}
    groups = {entry: modules for entry, modules in groups.items() if len(modules) > 1}
    with tempfile.TemporaryDirectory() as scratch:
        write_files(Path(scratch), app)
        made = json.loads(run_node(Path(__file__).with_name("join.mjs"), scratch, stdin=json.dumps(groups).encode()))
    absorbed = {name for entry, modules in own.items() for name in modules if name != entry}
    kept = {name: content for name, content in app.items() if name not in absorbed}
    return kept | {entry: code.encode() for entry, code in made.items()}


def _own_modules(index: str, scripts: list[str], app: Files) -> list[str]:
    """A module that is also reached another way stays a file, so that there is never a second copy of its state."""
    folder = posixpath.dirname(index) + "/"
    candidates = [name for name in with_imports([index], app) if name.startswith(folder)]
    others = [name for name in scripts if name not in candidates]
    others += [name for script in scripts for name in _imported(script, app, LATE_IMPORT) if name != index]
    shared = with_imports(others, app | {index: b""})
    return [name for name in candidates if name == index or name not in shared]


def _imported(script: str, app: Files, statement: re.Pattern[str]) -> list[str]:
    found = dict.fromkeys(statement.findall(app[script].decode()))
    return [posixpath.normpath(posixpath.join(posixpath.dirname(script), relative)) for relative in found]
