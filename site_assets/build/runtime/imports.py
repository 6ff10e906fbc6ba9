"""Follow import statements, to learn which modules the browser needs."""

import ast
import codecs
import sys
from collections.abc import Iterable, Iterator, Mapping
from functools import cache
from importlib.util import find_spec, resolve_name


def module_name(path: str) -> str:
    """`a/b/__init__.py` is `a.b`."""
    return path.removesuffix(".py").removesuffix("/__init__").replace("/", ".")


@cache
def _imports(path: str, source: bytes) -> frozenset[str]:
    """What a file imports, with the packages above those."""
    names = {name for name in imported_by(path, source) if name}
    return frozenset(names | {name.rpartition(".")[0] or name for name in names})


def imported_by(path: str, source: bytes) -> Iterator[str]:
    """Every name that a file may import, at its top or in a function, and every codec that it names."""
    package = path.rpartition("/")[0].replace("/", ".")
    yield package
    for node in ast.walk(ast.parse(source, path)):
        if isinstance(node, ast.Import):
            yield from (alias.name for alias in node.names)
        elif isinstance(node, ast.ImportFrom):
            base = resolve_name("." * node.level + (node.module or ""), package)
            yield base
            yield from (f"{base}.{alias.name}" for alias in node.names)
        elif isinstance(node, ast.Constant) and isinstance(node.value, str):
            yield from _codec_module(node.value)


def _codec_module(text: str) -> Iterator[str]:
    if 3 < len(text) < 16 and text.isascii() and text.replace("-", "_").isidentifier():
        try:
            yield codecs.lookup(text).incrementaldecoder.__module__
        except (LookupError, AttributeError):
            return


def follow(roots: Iterable[str], files: Mapping[str, bytes]) -> tuple[set[str], set[str]]:
    """Return the files that the root files lead to, and the names that those import from elsewhere."""
    paths = {module_name(path): path for path in files if path.endswith(".py")}
    packages = {name.partition(".")[0] for name in paths}
    reached: set[str] = set()
    outside: set[str] = set()
    waiting = list(roots)
    while waiting:
        path = waiting.pop()
        if path not in reached:
            reached.add(path)
            names = _imports(path, files[path])
            waiting += [paths[name] for name in names if name in paths]
            outside |= {name for name in names if name.partition(".")[0] not in packages}
    return reached, outside


def is_third_party(name: str) -> bool:
    package = name.partition(".")[0]
    return package not in sys.stdlib_module_names and find_spec(package) is not None
