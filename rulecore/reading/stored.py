"""A record pasted as JSON."""

import json
import re
from itertools import accumulate
from typing import Any

from rulecore.errors import RecordError, quoted
from rulecore.language import _
from rulecore.reading.notation import notation
from rulecore.reading.outcome import Unread, error_at
from rulecore.reading.tokens import tokenize
from rulecore.reading.transcript import two_dealers
from rulecore.reading.vocabulary import Kind
from rulecore.record import LEAD_FACTS, SUIT_FACTS, YES_NO_FACTS, Record
from rulecore.seats import Seat

_YES_NO = {"true": True, "yes": True, "false": False, "no": False}
_MAX_DEPTH = 10  # A record needs 4. Deep nesting would overflow the parser's stack.


def read_json(text: str, dealer: Seat | None) -> dict[str, Any]:
    marks = re.findall(r"[][{}]", re.sub(r'"(?:[^"\\]++|\\.)*+"?', "", text))
    depths = accumulate(1 if mark in "[{" else -1 for mark in marks)
    if max(depths, default=0) > _MAX_DEPTH:
        raise Unread(_("The JSON is nested too deeply to be a record."))
    try:
        data = json.loads(text, object_pairs_hook=_tidied, parse_int=lambda digits: int(digits[:12]))
    except json.JSONDecodeError as error:
        start = min(error.pos, len(text.rstrip()) - 1)
        raise error_at(
            text, start, len(text), _("This is not valid JSON ({cause}).", cause=error.msg.lower())
        ) from None
    if isinstance(data, dict) and data.get("dealer") is None:
        if not dealer:
            raise Unread(_('The record has no "dealer".'), needs_dealer="calls" in data)
        data["dealer"] = dealer.value
    try:
        checked = Record.parse(data)
    except RecordError as error:
        raise Unread(str(error)) from None
    if dealer and dealer is not checked.dealer:
        raise Unread(two_dealers(checked.dealer, dealer))
    return {key: value for key, value in checked.to_dict().items() if data.get(key) is not None}


def _tidied(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    fields: dict[str, Any] = {}
    for name, value in pairs:
        key = name.strip().lower()
        if key in fields:
            raise Unread(_("The JSON gives {words} twice. Keep one of them.", words=quoted(key)))
        is_list = key in (*SUIT_FACTS, "shows") and isinstance(value, list)
        fields[key] = [_value(key, each) for each in value] if is_list else _value(key, value)
    return fields


def _value(key: str, value: object) -> object:
    """A value as a record writes it, if it was typed in another way."""
    if not isinstance(value, str) or len(value) > 40:
        return value
    words = value.strip().lower()
    if key in (*SUIT_FACTS, *YES_NO_FACTS, *LEAD_FACTS):
        return (notation().suits if key in SUIT_FACTS else _YES_NO).get(words, value)
    if key in ("shows", "leads"):
        return value.strip().upper().replace("10", "T")
    match key, tokenize(words):
        case "seat" | "dealer", [token] if token.kind is Kind.SEAT:
            return token.value.value
        case "call", [token] if token.kind is Kind.CALL:
            return token.value.code
        case "response", [token] if token.kind is Kind.FACT and token.value[0] == key:
            return token.value[1]
    return value.strip()
