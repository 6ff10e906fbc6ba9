"""The runtime's files. Each is named for its contents, so a browser that has one never needs it again."""

import re
import sys
import tempfile
from dataclasses import dataclass
from functools import cache, partial
from importlib.metadata import distribution
from pathlib import Path

from hatchling.builders.wheel import WheelBuilder

from site_assets.build.folders import ASSETS, ROOT, Files, cached, digest, read_files
from site_assets.build.runtime import library, methods
from site_assets.build.runtime.archives import pack, precompile, unzip
from site_assets.build.runtime.imports import follow, is_third_party

DISPATCH = "site_assets/shell/dispatch.py"
EDITORS_OWN = ("rulecore/editing/", "site_assets/workbench/", "gherkin/", "typing_extensions")
INTERPRETER = {"pyodide.js": "pyodide.mjs", "pyodide.asm.js": "pyodide.asm.js", "pyodide.asm.wasm": "pyodide.asm.wasm"}
"""Pyodide's files, by the name that we serve them under: not every host knows .mjs for a script."""


@dataclass(frozen=True)
class Runtime:
    """What the worker downloads, by address from the site's root."""

    files: Files
    interpreter: str
    """The folder of Pyodide's own files."""
    rules: list[str]
    editors: list[str]


def bundle() -> Runtime:
    """Make the runtime, reusing every part whose inputs are unchanged."""
    code = _our_code()
    entries = [DISPATCH, *(path for path in code if re.fullmatch(r"site_assets/\w+/browser\.py", path))]
    for_rules, rules_imports = follow([path for path in entries if not path.startswith(EDITORS_OWN)], code)
    for_editors, editors_imports = follow(entries, code)
    if any(path.startswith("gherkin/") for path in for_rules):
        raise ImportError("Only site_assets/workbench/ may lead to the Gherkin parser.")
    if missing := sorted(filter(is_third_party, editors_imports)):
        raise ImportError(f"Code that runs in the browser imports {missing[0]}, which is not shipped there.")

    code["site_assets/shell/__init__.py"] += methods.precompiled({path: code[path] for path in for_rules})
    shipped = {path for path in code if path in for_editors or not re.fullmatch(r"site_assets/.*\.py", path)}
    rules = for_rules | {path for path in shipped if not path.startswith(EDITORS_OWN)}
    standard = cache(partial(library.cut, rules_imports, editors_imports))
    recipe = read_files(Path(__file__).parent) | {
        "python": sys.version.encode(),
        "pyodide": (library.PYODIDE / "package.json").read_bytes(),
    }
    files: Files = {}

    def add(name: str, content: bytes) -> str:
        address = f"runtime/{name}-{digest({name: content})}.bin"
        files[address] = content
        return address

    def add_library(name: str, part: int) -> str:
        imports = repr([sorted(rules_imports), sorted(editors_imports)][: part + 1]).encode()
        inputs = recipe | {"imports": imports}
        return add(name, cached(name, inputs, lambda: pack(precompile(standard()[part], docstrings=False))))

    def add_code(name: str, paths: set[str]) -> str:
        sources = {path: code[path] for path in paths}
        return add(name, cached(name, recipe | sources, lambda: pack(precompile(sources, docstrings=True))))

    interpreter = {name: (library.PYODIDE / source).read_bytes() for name, source in INTERPRETER.items()}
    folder = f"runtime/pyodide-{digest(interpreter)}/"
    files |= {folder + name: content for name, content in interpreter.items()}
    files["runtime/NOTICE.txt"] = Path(__file__).with_name("NOTICE.txt").read_bytes()
    files["runtime/trim.txt"] = Path(__file__).with_name("trim.py").read_bytes()
    return Runtime(
        files,
        interpreter=folder,
        rules=[add_library("library", 0), add_code("rules", rules)],
        editors=[add_library("editors-library", 1), add_code("editors", shipped - rules)],
    )


def _our_code() -> Files:
    """All that could be shipped: the rulecore wheel, site_assets' Python and data, and the Gherkin parser."""
    with tempfile.TemporaryDirectory() as scratch:
        code = unzip(Path(next(WheelBuilder(str(ROOT)).build(directory=scratch, versions=["standard"]))))
    for name, content in read_files(ASSETS).items():
        if name.endswith((".py", ".toml")):
            code[f"site_assets/{name}"] = content
    for package in ("gherkin-official", "typing-extensions"):
        for file in distribution(package).files or []:
            if file.suffix in (".py", ".json") and ".dist-info" not in file.parts[0]:
                code[file.as_posix()] = file.read_binary()
    return code
