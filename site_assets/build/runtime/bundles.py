"""The runtime's files. Each is named for its contents, so a browser that has one never needs it again."""

import json
import re
import sys
import tempfile
import tomllib
from collections.abc import Callable
from dataclasses import dataclass
from functools import cache, partial
from importlib.metadata import distribution
from pathlib import Path, PurePosixPath

from hatchling.builders.wheel import WheelBuilder

from site_assets.build.folders import ASSETS, ROOT, Files, cached, digest, read_files, run_node
from site_assets.build.runtime import library, methods
from site_assets.build.runtime.archives import compress, pack, precompile, unzip
from site_assets.build.runtime.imports import follow, is_third_party

SHELL = ["site_assets/shell/dispatch.py", "site_assets/shell/snapshot.py"]
FEATURE = re.compile(r"site_assets/(\w+)/browser\.py")
CATALOGUE = re.compile(r"rulecore/locale/(\w+)\.po")
EDITION = re.compile(r"(rulecore/editions/\w+)\.toml")
PRUNE = Path(__file__).with_name("prune.mjs")
EDITING = "rulecore/editing/__init__.py"


@dataclass(frozen=True)
class Runtime:
    """What the worker downloads, by address from the site's root. Each part is a list of pieces."""

    files: Files
    rules: list[list[str]]
    """Pyodide's script, which runs while the rest comes; its interpreter; and the Python that a director needs."""
    editors: list[list[str]]
    catalogues: dict[str, list[str]]
    """By the language's code. A page fetches only its own."""
    features: list[str]
    """Those that the rules' bundle serves. A feature that leads to `rulecore.editing` needs the editors' too."""


def bundle() -> Runtime:
    """Make the runtime, reusing every part whose inputs are unchanged."""
    code = _our_code()
    entries = {found[1]: found[0] for found in map(FEATURE.fullmatch, code) if found}
    features = [name for name, entry in entries.items() if EDITING not in follow([entry], code)[0]]
    if "checker" not in features:
        raise ImportError("The checker's browser.py must not lead to rulecore.editing, which would slow its start.")
    for_rules, rules_imports = follow([*SHELL, *(entries[name] for name in features)], code)
    for_editors, editors_imports = follow([*SHELL, *entries.values()], code)
    if missing := sorted(filter(is_third_party, editors_imports)):
        raise ImportError(f"Code that runs in the browser imports {missing[0]}, which is not shipped there.")

    catalogues = {found[1]: {found[0]: code[found[0]]} for found in map(CATALOGUE.fullmatch, code) if found}
    rules, everything = _with_data(for_rules, code), _with_data(for_editors, code)
    code["site_assets/shell/__init__.py"] += methods.precompiled({path: code[path] for path in rules})
    imports = [library.modules(rules_imports), library.modules(editors_imports)]
    standard = cache(partial(library.cut, *imports))
    pruned = cache(_prune_pyodide)
    recipe = read_files(Path(__file__).parent) | {
        "python": sys.version.encode(),
        "pyodide and its tools": (ROOT / "package.json").read_bytes(),
    }
    files = {
        "runtime/NOTICE.txt": Path(__file__).with_name("NOTICE.txt").read_bytes(),
        "runtime/trim.txt": Path(__file__).with_name("trim.py").read_bytes(),
        "runtime/prune.txt": PRUNE.read_bytes(),
    }

    def add(name: str, inputs: Files, make: Callable[[], bytes]) -> list[str]:
        pieces = compress(cached(name, recipe | inputs, make))
        named = {f"runtime/{name}-{digest({name: piece})}.bin": piece for piece in pieces}
        files.update(named)
        return list(named)

    def add_pyodide(name: str) -> list[str]:
        return add(name, {}, lambda: pruned()[name])

    def add_library(name: str, part: int) -> list[str]:
        wanted = repr([sorted(names) for names in imports[: part + 1]]).encode()
        return add(name, {"imports": wanted}, lambda: pack(precompile(standard()[part], docstrings=False)))

    def add_code(name: str, paths: set[str]) -> list[str]:
        sources = {path: code[path] for path in paths}
        return add(name, sources, lambda: pack(precompile(sources, docstrings=True)))

    return Runtime(
        files,
        rules=[
            add_pyodide("script"),
            add_pyodide("interpreter"),
            add_library("library", 0),
            add_code("rules", rules),
        ],
        editors=[add_library("editors-library", 1), add_code("editors", everything - rules)],
        catalogues={
            language: add(f"catalogue-{language}", po, partial(pack, po)) for language, po in catalogues.items()
        },
        features=features,
    )


def _prune_pyodide() -> Files:
    """The "interpreter" and its "script"."""
    with tempfile.TemporaryDirectory() as scratch:
        run_node(PRUNE, scratch)
        return read_files(Path(scratch))


def _with_data(modules: set[str], code: Files) -> set[str]:
    """The modules, and the other files of their packages but for catalogues. A file belongs to the nearest package."""

    def package(path: str) -> str | None:
        return next((name for folder in PurePosixPath(path).parents if (name := f"{folder}/__init__.py") in code), None)

    data = (path for path in code if not path.endswith(".py") and not path.startswith("rulecore/locale/"))
    return modules | {path for path in data if package(path) in modules}


def _our_code() -> Files:
    """All that could be shipped: the rulecore wheel, site_assets' Python and data, and the Gherkin parser."""
    with tempfile.TemporaryDirectory() as scratch:
        code = unzip(Path(next(WheelBuilder(str(ROOT)).build(directory=scratch, versions=["standard"]))))
    for found in filter(None, map(EDITION.fullmatch, list(code))):  # See rulecore/engine/files.py.
        code[f"{found[1]}.json"] = json.dumps(tomllib.loads(code.pop(found[0]).decode())).encode()
    for name, content in read_files(ASSETS).items():
        if name.endswith((".py", ".toml")):
            code[f"site_assets/{name}"] = content
    for package in ("gherkin-official", "typing-extensions"):
        for file in distribution(package).files or []:
            if file.suffix in (".py", ".json") and ".dist-info" not in file.parts[0]:
                code[file.as_posix()] = file.read_binary()
    return code
