"""A record pasted as JSON."""

import json
import re
from itertools import accumulate
from typing import Any

from rulecore.errors import ReadError, RecordError, quoted
from rulecore.reading.tokens import error_at
from rulecore.record import Record
from rulecore.seats import Seat

_START = re.compile(r"""\s*+(?:\[\s*+)?\{\s*+(?:["'{}]|$)""")
_MAX_DEPTH = 10  # A record needs 4. Deep nesting would overflow the parser's stack.


def is_json(text: str) -> bool:
    return bool(_START.match(text))


def read_json(text: str, dealer: Seat | None) -> dict[str, Any]:
    depths = accumulate(1 if mark in "[{" else -1 for mark in re.findall(r"[][{}]", re.sub(r'"[^"]*+"', "", text)))
    if max(depths, default=0) > _MAX_DEPTH:
        raise ReadError('The JSON is nested too deeply. A record has only "edition", "dealer" and a list of "calls".')
    try:
        data = json.loads(text, object_pairs_hook=_without_repeats, parse_int=lambda digits: int(digits[:12]))
    except json.JSONDecodeError as error:
        start = min(error.pos, len(text.rstrip()) - 1)
        raise error_at(text, start, len(text), f"this is not valid JSON ({error.msg.lower()})") from None
    except RecursionError:
        raise ReadError("The JSON is nested too deeply to be a record.") from None
    if dealer and isinstance(data, dict) and data.get("dealer") is None:
        data["dealer"] = dealer.value
    try:
        checked = Record.parse(data)
    except RecordError as error:
        raise ReadError(str(error)) from None
    if dealer and dealer is not checked.dealer:
        raise ReadError(f"The record's dealer is {checked.dealer.word}, but {dealer.word} was chosen. Change one.")
    return {key: value for key, value in checked.to_dict().items() if data.get(key) is not None}


def _without_repeats(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    fields: dict[str, Any] = {}
    for key, value in pairs:
        if key in fields:
            raise ReadError(f"The JSON gives {quoted(key)} twice. Keep one of them.")
        fields[key] = value
    return fields
