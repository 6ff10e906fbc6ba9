"""Take out of Pyodide's start-up what the site never uses: an event loop, a package installer, help text, and
ways to run source and to call JavaScript.

They would otherwise load some seventy standard modules. Each edit must match, so another Pyodide fails the build.
"""

from site_assets.build.folders import Files

_BASE = """
from importlib import import_module as pyimport_impl

def eval_code(source, scope=None):
    # Start-up asks only for `{}`, `import a; a` and `import a; a.__dict__`. Answering those needs no compiler.
    if source == "{}":
        return {}
    module = pyimport_impl(source.removeprefix("import ").partition(";")[0])
    return vars(module) if source.endswith(".__dict__") else module
"""
_JSBIND = """
from _pyodide_core import JsFuncSignature, js2py_default_call_result as result, py2js_default as argument

no_default = object()
default_signature = JsFuncSignature(None, False, 0, (), (), argument, (), (), (), argument, result)

def get_attr_sig(signature, name):
    return False, None
"""
_LEND_INSPECT = """
import sys, types
sys.modules["inspect"] = types.SimpleNamespace(iscoroutinefunction=lambda function: False)
"""

# A snapshot expects to find the JavaScript objects that the real modules import, in the same order.
STAND_INS = {
    "asyncio/__init__.py": "get_event_loop = None",
    "pyodide/webloop.py": (
        "from pyodide_js._api import scheduleCallback\ndef _initialize_event_loop(): from pyodide_js._api import config"
    ),
    "pyodide/_package_loader.py": (
        "from pyodide_js import loadedPackages\nSITE_PACKAGES = DSO_DIR = object()\ndef init_loaded_packages(): pass"
    ),
    "pyodide/code.py": "",
    "_pyodide/_base.py": _BASE,
    "_pyodide/jsbind.py": _JSBIND,
    "_pyodide/docstring.py": "def get_cmeth_docstring(function): return ''",
}
EDITS = [
    ("_pyodide/_importhook.py", "from importlib.abc import Loader, MetaPathFinder", "Loader = MetaPathFinder = object"),
    # Start-up makes many objects and little garbage.
    ("_pyodide/__init__.py", "from . import _base,", "import gc; gc.set_threshold(100_000)\nfrom . import _base,"),
    # Pyodide's core takes one function from `inspect`. It is lent a stand-in until it has loaded.
    ("_pyodide/__init__.py", "__all__ =", f"{_LEND_INSPECT}__all__ ="),
    ("pyodide/__init__.py", "from . import _state", "import sys; del sys.modules['inspect']\nfrom . import _state"),
    ("typing.py", "from inspect import getattr_static", "getattr_static = getattr"),
    # Looks for a class's methods among those that methods.py has compiled already.
    ("dataclasses.py", "exec(txt, self.globals,", "exec(globals().get('_made', {}).get(txt, txt), self.globals,"),
    ("dataclasses.py", "import inspect\n", ""),
    ("dataclasses.py", "inspect.get_annotations(cls)", "cls.__dict__.get('__annotations__', {})"),
    ("dataclasses.py", "str(inspect.signature(cls))", "''"),
    # An IPv6 host in an address is then taken on trust.
    ("urllib/parse.py", "import ipaddress\n", "ipaddress = types.SimpleNamespace(ip_address=str, IPv4Address=())\n"),
]


def trim(library: Files) -> Files:
    stale = [path for path in STAND_INS if path not in library]
    stale += [path for path, old, _ in EDITS if old.encode() not in library[path]]
    if stale:
        raise ValueError(f"Pyodide's {stale[0]} has changed: revise site_assets/build/runtime/trim.py.")
    trimmed = library | {path: source.encode() for path, source in STAND_INS.items()}
    for path, old, new in EDITS:
        trimmed[path] = trimmed[path].replace(old.encode(), new.encode())
    return trimmed
