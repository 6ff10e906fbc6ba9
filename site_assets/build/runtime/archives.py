"""Compile Python files for Pyodide, and pack them as the worker expects."""

import io
import math
import os
import subprocess
import sys
import tarfile
import tempfile
import zipfile
from collections.abc import Iterator
from contextlib import contextmanager
from functools import partial
from pathlib import Path

import deflate

from site_assets.build.folders import Files, cached

CAN_COMPILE = sys.version_info[:2] == (3, 13)
"""Bytecode suits only the Python that made it, and Pyodide 0.29 is Python 3.13."""
PIECE = 1_300_000
"""Bytes that gzip to about half a megabyte at most: see AT_ONCE in service-worker.js."""


def unzip(archive: Path) -> Files:
    with zipfile.ZipFile(archive) as opened:
        return {name: opened.read(name) for name in opened.namelist() if not name.endswith("/")}


@contextmanager
def zipped(files: Files) -> Iterator[Path]:
    """The files in a temporary zip."""
    with tempfile.TemporaryDirectory() as scratch:
        archive = Path(scratch) / "files.zip"
        with zipfile.ZipFile(archive, "w") as opened:
            for name, content in files.items():
                opened.writestr(name, content)
        yield archive


def precompile(files: Files, *, docstrings: bool) -> Files:
    """Turn each .py file into a .pyc with pyodide-build. On another Python the source is shipped."""
    if not CAN_COMPILE:
        return files
    # With a fixed date, a .pyc records its source's hash and not its time, so that builds can be repeated.
    settings = {"SOURCE_DATE_EPOCH": "0", "PYTHONHASHSEED": "0", "PYTHONOPTIMIZE": "0" if docstrings else "2"}
    settings["PYTHONNODEBUGRANGES"] = "1"  # A traceback keeps its lines, and loses its columns.
    with zipped(files) as archive:
        command = [sys.executable, "-m", "pyodide_cli", "py-compile", "--silent", "--compression-level=0", str(archive)]
        subprocess.run(command, check=True, env=os.environ | settings)
        return unzip(archive)


def pack(files: Files) -> bytes:
    """A tar, the same bytes for the same files."""
    buffer = io.BytesIO()
    with tarfile.open(fileobj=buffer, mode="w", format=tarfile.USTAR_FORMAT) as archive:
        for name, content in sorted(files.items()):
            entry = tarfile.TarInfo(name)
            entry.size = len(content)
            archive.addfile(entry, io.BytesIO(content))
    return buffer.getvalue()


def compress(content: bytes) -> list[bytes]:
    """Gzip for the worker to undo, because a static host may not compress a file for us.

    It is done in pieces, so that a download that is cut off loses little.
    """
    count = math.ceil(len(content) / PIECE)
    pieces = (content[len(content) * at // count : len(content) * (at + 1) // count] for at in range(count))
    return [cached("piece", {"libdeflate": piece}, partial(_gzip, piece)) for piece in pieces]


def _gzip(content: bytes) -> bytes:
    """At its highest level, libdeflate saves 5% on zlib: nearly as much as Zopfli, and sooner."""
    return bytes(deflate.gzip_compress(content, 12))
