"""Take out of Pyodide's start-up what the site never uses: an event loop, a package installer and help text.

They would otherwise load some sixty standard modules. Each edit must match, so another Pyodide fails the build.
"""

from site_assets.build.folders import Files

# A snapshot expects to find the JavaScript objects that the real modules import, in the same order.
STAND_INS = {
    "asyncio/__init__.py": "get_event_loop = None",
    "pyodide/webloop.py": (
        "from pyodide_js._api import scheduleCallback\ndef _initialize_event_loop(): from pyodide_js._api import config"
    ),
    "pyodide/_package_loader.py": (
        "from pyodide_js import loadedPackages\nSITE_PACKAGES = DSO_DIR = object()\ndef init_loaded_packages(): pass"
    ),
    "_pyodide/docstring.py": "def get_cmeth_docstring(function): return ''",
}
EDITS = {
    "_pyodide/_importhook.py": ("from importlib.abc import Loader, MetaPathFinder", "Loader = MetaPathFinder = object"),
    # Looks for a class's methods among those that methods.py has compiled already.
    "dataclasses.py": (
        "exec(txt, self.globals, ns)",
        "exec(globals().get('_made', {}).get(txt, txt), self.globals, ns)",
    ),
    # Start-up makes many objects and little garbage.
    "_pyodide/__init__.py": ("from . import _base,", "import gc; gc.set_threshold(100_000)\nfrom . import _base,"),
}


def trim(library: Files) -> Files:
    stale = [path for path in STAND_INS if path not in library]
    stale += [path for path, (old, _) in EDITS.items() if old.encode() not in library[path]]
    if stale:
        raise ValueError(f"Pyodide's {stale[0]} has changed: revise site_assets/build/runtime/trim.py.")
    edited = {path: library[path].replace(old.encode(), new.encode()) for path, (old, new) in EDITS.items()}
    return library | edited | {path: source.encode() for path, source in STAND_INS.items()}
