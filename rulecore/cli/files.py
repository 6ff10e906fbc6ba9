"""What the commands read and print."""

import json
import sys
from pathlib import Path

from rulecore.engine import load_edition
from rulecore.engine.edition import Edition
from rulecore.errors import InputError, ReadError
from rulecore.reading import MAX_BYTES, decode


def read_text(path: str) -> str:
    """The text of a file, or of standard input for "-"."""
    try:
        if path == "-":
            return decode(sys.stdin.buffer.read(MAX_BYTES + 1))
        with Path(path).open("rb") as file:
            return decode(file.read(MAX_BYTES + 1))
    except OSError as error:
        raise InputError(f"Cannot read {path}: {error.strerror}.") from None
    except ReadError as error:
        raise ReadError(f"{'Standard input' if path == '-' else path}: {error}") from None


def open_edition(name: str) -> Edition:
    """The edition that `--edition` names."""
    return load_edition(name)


def print_json(data: object) -> None:
    print(json.dumps(data, indent=2, ensure_ascii=False))
