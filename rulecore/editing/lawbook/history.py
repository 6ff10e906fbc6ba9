"""Conditions on the auction before the offence: whether the offender, or anybody, had called or bid."""

from collections.abc import Iterator

from rulecore.editing.lawbook.fragments import Context, Fragment, UnreadError, condition_at
from rulecore.editing.lawbook.groups import CALLS
from rulecore.editing.lawbook.words import Found, find
from rulecore.editing.wording.conditions import Condition

_MARKS = "(earlier|not|any|auction|first)*"
_ALL_BUT_BIDS = {"pass", "double", "redouble"}
_BY_ANYONE = {"called": "started", "has_bid": "after_bid"}
_IMPERSONAL = "(?:bid|call) (?:ha[sd]|was|is)(?: not)?(?: yet| already)? been|there|(?:first|opening) bid"


def earlier_calls(piece: Fragment, context: Context) -> Iterator[Condition]:
    found = piece.take(f"{_MARKS} (anyone {_MARKS} (call|calls)|(call|calls) by anyone) {_MARKS}")
    by_anyone = bool(found) or piece.says(_IMPERSONAL)
    if found := found or _by_the_offender(piece, context):
        fact, holds = _fact(piece, found)
    elif found := piece.take("later (call|calls)"):
        fact, holds, by_anyone = "called", True, False
    else:
        return
    piece.take("again")
    context.of_the_player = _BY_ANYONE[fact] if by_anyone else fact
    yield condition_at(found.words, **{context.of_the_player: holds})


def _by_the_offender(piece: Fragment, context: Context) -> Found | None:
    if piece.had("stand", "option", "accept", "illegal") or find("(first|next) call (must|may)", piece.every):
        return None
    marked = (
        "not call otherthan calls"
        f"|{_MARKS} (earlier|not|first) (offender|he)* {_MARKS} (call|calls (?=earlier|auction|$|offender|by)) {_MARKS}"
        f"|(call|calls) {_MARKS} earlier {_MARKS} (!earlier|not|any|first|auction|call|calls)"
        "|(earlier|not) calls (!oor)"
    )
    if found := piece.take(marked):
        return found
    # With no word such as "already", only the tense tells an earlier call from the offence.
    tells_the_offence = piece.had("oor", "turnof", "old", "new", "comparable") or piece.says(r"out of|artificial\w*")
    is_past = piece.says("having") or (piece.says("ha[sd]|have") and piece.had("offender", "he"))
    if is_past and (piece.is_condition or piece.heading) and not tells_the_offence:
        return piece.take("(call|calls) [auction] $")
    return piece.take("^ calls $") if piece.says("only") and context.of_the_player else None


def _fact(piece: Fragment, found: Found) -> tuple[str, bool]:
    kinds = set(found.values("calls"))
    if kinds == _ALL_BUT_BIDS and piece.says("only|other than"):
        return "has_bid", False
    if kinds not in (set(), set(CALLS), {"bid"}):
        raise UnreadError
    is_first = "first" in found.symbols and not piece.sentence[: piece.start].lower().endswith("after")
    return "has_bid" if kinds == {"bid"} else "called", not (found.symbols.count("not") % 2 or is_first)
