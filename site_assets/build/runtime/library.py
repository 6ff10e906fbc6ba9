"""Cut Pyodide's standard library to the modules that our code leads to."""

import json
import re
from pathlib import Path

from site_assets.build.folders import NODE_MODULES, Files, run_node
from site_assets.build.runtime.archives import unzip, zipped
from site_assets.build.runtime.imports import imported_by, module_name
from site_assets.build.runtime.trim import trim

PYODIDE = NODE_MODULES / "pyodide"
LATE_IMPORT = re.compile(rb"^ +((?:from [\w.]+ )?import \w+(?:\.\w+| as \w+|, \w+)*) *(?:#.*)?$", re.MULTILINE)
LIGHT = 30_000
"""Bytes of source. A module this small is kept if a kept one imports it late, as Counter.most_common does heapq."""


def modules(names: set[str]) -> set[str]:
    """Leave out the functions and classes, so that a new `from a import b` does not cut the library again."""
    known = {module_name(path) for path in unzip(PYODIDE / "python_stdlib.zip")}
    return {name for name in names if name in known or "." not in name}


def cut(*groups: set[str]) -> list[Files]:
    """For each group of imported names, the library's files that it needs and no earlier group has."""
    library = trim(unzip(PYODIDE / "python_stdlib.zip"))
    paths = {module_name(path): path for path in library if path.endswith(".py")}
    names = json.dumps([sorted(group) for group in groups]).encode()
    with zipped(library) as archive:
        traces = json.loads(run_node(Path(__file__).with_name("trace.mjs"), str(archive), stdin=names))
    parts: list[Files] = []
    for loaded in traces:
        kept = {paths[name] for name in loaded if name in paths}
        kept |= _late_imports(kept, library, paths)
        parts.append({path: library[path] for path in kept.difference(*parts)})
    return parts


def _late_imports(kept: set[str], library: Files, paths: dict[str, str]) -> set[str]:
    """The light modules that kept ones import inside their functions, where no trace would see it."""
    # Line by line, because an older Python cannot parse the whole of a 3.13 module.
    names = {name for path in kept for line in LATE_IMPORT.findall(library[path]) for name in imported_by(path, line)}
    return {paths[name] for name in names if name in paths and len(library[paths[name]]) < LIGHT}
