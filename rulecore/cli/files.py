"""What the commands read and print."""

import json
import os
import shutil
import sys
from pathlib import Path

from rulecore.editing.drafts import Source, published, read_source
from rulecore.engine.edition import Edition
from rulecore.errors import EditionError, InputError, ReadError, quoted
from rulecore.reading import MAX_BYTES, decode
from rulecore.record import EDITIONS


def read_text(path: str, limit: int = MAX_BYTES) -> str:
    """The text of a file, or of standard input for "-"."""
    try:
        if path == "-":
            return decode(sys.stdin.buffer.read(limit + 1), limit)
        with Path(path).open("rb") as file:
            return decode(file.read(limit + 1), limit)
    except OSError as error:
        raise InputError(f"Cannot read {path}: {error.strerror}.") from None
    except ReadError as error:
        raise ReadError(f"{'Standard input' if path == '-' else path}: {error}") from None


def open_edition(name: str) -> Edition:
    """The edition that `--edition` names."""
    return open_source(name).edition


def open_source(name: str) -> Source:
    """A published edition by its year, or else a draft or a whole edition by its path."""
    if name in EDITIONS:
        return published(name)
    if name != "-" and not (Path(name).suffix or os.path.exists(name)):  # noqa: PTH110  Path.exists can raise.
        raise EditionError(f"There is no edition or file {quoted(name)}. Use {', '.join(EDITIONS)} or a draft's path.")
    text = read_text(name)
    try:
        return read_source(text, "" if name == "-" else Path(name).name)
    except EditionError as error:
        raise EditionError(f"{'Standard input' if name == '-' else name}: {error}") from None


def write_text(path: Path, text: str) -> None:
    """Write a file whole, or else leave it as it was."""
    data = text.encode(errors="replace")
    try:
        if path.exists() and not path.is_file():  # Such as /dev/stdout, which cannot be replaced.
            path.write_bytes(data)
            return
        target = path.resolve()
        if target.exists() and not os.access(target, os.W_OK):
            raise InputError(f"Cannot write {path}: it is read-only.")
        partial = target.with_name(f".rulecore-{os.getpid()}.part")
        try:
            with partial.open("wb") as file:
                if target.exists():
                    shutil.copymode(target, partial)
                file.write(data)
                file.flush()
                os.fsync(file.fileno())
            partial.replace(target)
        finally:
            partial.unlink(missing_ok=True)
    except OSError as error:
        raise InputError(f"Cannot write {path}: {error.strerror}.") from None


def print_json(data: object) -> None:
    print(json.dumps(data, indent=2, ensure_ascii=False))
