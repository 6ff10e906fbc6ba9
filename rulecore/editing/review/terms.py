"""Terms that the wording check cannot hold against a ruling, each with an auction whose ruling shows it.

A clause contradicts the rules if all that changes is that one of these terms gives way to something it cannot mean.
The rules are asked first: a term counts only under an edition that rules on its auction as the term says.
"""

import re
from collections.abc import Iterator, Mapping
from typing import NamedTuple

from rulecore.editing.review.rewordings import LAW
from rulecore.editing.review.sameness import plain_form
from rulecore.editing.wording.outline import Passage
from rulecore.editing.wording.report import MISMATCH, Fault, Finding
from rulecore.engine.edition import Edition
from rulecore.reading import read
from rulecore.ruling import rule
from rulecore.terms import Must


class _Term(NamedTuple):
    """Its patterns are in the plain form of `sameness`."""

    rule: str
    place: str  # Its group is the term.
    contrary: str  # If this matches the empty text, leaving the term out is contrary too.


_SIDE = "(?:the )?offending side|his side|(?:either|each|both) defenders?|offender (?:or|and) partner"
_OTHERS = "dummy|director|[lr]ho|either opponent|(?:any|either) player"
_NOT_PARTNER = f"(?:{_SIDE}|{_OTHERS}|offender|declarer)(?:'s)?"
_FOR_A_TIME = (
    "(?:for the (?:remainder of the|whole)|throughout the|until the end of the) (?:play|hand|deal|board)"
    "|for (?:one|two|that|the first) tricks?(?: only)?"
)
_SUITS = r"any suit|(?:every|each) suit|(?:all|any|(?:any )?(?:\( )?(?:two|three|one or more)(?: \))?) suits"

_NO_RESTRICTION = (
    _Term("there is no lead restriction", "there are (no) lead restrictions", "|still"),
    _Term("a comparable call leaves no lead restriction", "it (is) replaced by a comparable", "is not"),
    _Term("Law 16C does not apply", "16c (does not apply)", "(?:still |also )?applies|may apply"),
    _Term(
        "Law 16C does not apply, and Law 23C may", "(16c does not apply.*23c)", f"23c does not apply , but see {LAW}"
    ),
)
_RESTRICTION = (
    _Term("it follows a call that is not comparable", "it (is not) replaced by a comparable", "is"),
    _Term("the offender is then a defender", "he becomes (a defender)", "declarer|dummy"),
    _Term("the choice is declarer's", "(declarer) may", f"{_OTHERS}|offender|partner"),
    _Term("declarer may forbid a suit, and need not", "declarer (may)", "must|should|(?:may|must) not|cannot"),
    _Term("it is partner's lead that is restricted", "(partner's) first turn", _NOT_PARTNER),
    _Term("it is partner's lead that is restricted", "prohibit (partner) from", _NOT_PARTNER),
    _Term("declarer chooses at partner's first lead", "(first) turn to lead", "every|each|any|second|last"),
    _Term("the opening lead can be restricted", "which (may) be the opening", "may not|cannot|must not"),
    _Term(
        "declarer may forbid a suit, but not require one", "(prohibit partner from leading)", "require partner to lead"
    ),
    _Term(
        "declarer may forbid one suit only",
        r"(any \( one \) suit that has)",
        f"(?:{_SUITS}) (?:that|which) ha(?:s|ve)",
    ),
    _Term("a suit that the offender specified cannot be forbidden", "(has not been) specified", "has been|was"),
    _Term("what counts is the suit specified, not the one named", "been (specified) in", "named"),
    _Term(
        "a suit shown only by the withdrawn call can be forbidden", "in the (legal auction)", "withdrawn call|auction"
    ),
    _Term(
        "only the offender's own calls protect a suit", "auction by (offender)", f"{_SIDE}|{_OTHERS}|partner|declarer"
    ),
    _Term("the ban lasts while partner keeps the lead", "(as long as partner retains the lead)", _FOR_A_TIME),
    _Term("the ban lasts while partner keeps the lead", "as long as (partner) retains", _NOT_PARTNER),
    _Term("the ban lasts while partner keeps the lead", r"(\. the prohibition continues .*)", ""),
)
_CANCELLED = "an inadmissible {} is cancelled, even if LHO calls over it"
_BOUND = "dealer N, E pass not artificial refused, N pass, E {}, S pass before ruling"
_EXCEPTION = r"(\( , but not an action contrary to [^)]*\))", r"|\( (?:, )?(?:or|and|including|even) an action .*\)"

# A clause, an auction, what the rules must do in it, and the terms that are then true.
SHOWN = (
    (
        "26A",
        "dealer N, E 1S refused, N 1H, E 2S comparable, S 2NT, all pass",
        {"leads": [], "unauthorized_for": [], "adjust_under": ["23C"]},
        _NO_RESTRICTION,
    ),
    (
        "26B",
        "dealer N, E 1S refused specified diamonds, N 1C, E 1D not comparable, S 1NT, W pass, N 2C, E pass, S pass, "
        "W 2H, N pass, E pass, S 2NT, all pass",
        {"leads": [{"seat": "W", "forbid": ["S", "H", "C"], "require": []}]},
        _RESTRICTION,
    ),
    (
        "37A",
        _BOUND.format("double"),
        {"auction": [["N", "P"]]},
        (
            _Term(_CANCELLED.format("double"), *_EXCEPTION),
            _Term(_CANCELLED.format("double"), "contrary to (19a1 or) 19b1", ""),
        ),
    ),
    (
        "37A",
        _BOUND.format("redouble"),
        {"auction": [["N", "P"]]},
        (_Term(_CANCELLED.format("redouble"), "contrary to 19a1 (or 19b1)", ""),),
    ),
    (
        "37A",
        "dealer W, W double, W 1C, N 1H, E 1S, S 2H before ruling",
        {"duties": [{"seat": "E", "must": Must.PASS_THROUGHOUT}]},
        (_Term("only the offender must go on passing", "(he) must still pass", f"{_SIDE}|partner|both partners"),),
    ),
)


def contradicted(old: Passage, new: Passage, edition: Edition, moved: bool) -> Iterator[Finding]:
    """`moved` says that words which are missing here have turned up elsewhere in the law."""
    for number, auction, facts, terms in SHOWN:
        if number == new.number and is_ruled(auction, facts, edition):
            before, after = plain_form(old.body), plain_form(new.body)
            for term in terms:
                now = _in_place_of(term.place, before, after)
                if now is not None and re.fullmatch(term.contrary, now) and (now or not moved):
                    text, fault = ("says otherwise", Fault.FALSE) if now else ("no longer says so", Fault.UNSAID)
                    message = f"Under the rules, {term.rule}. The text {text}."
                    yield Finding(MISMATCH, number, "", message, read(auction), fault, term.place)


def is_ruled(auction: str, facts: Mapping[str, object], edition: Edition) -> bool:
    ruled = rule(read(auction), edition).facts()
    return all(ruled[name] == value for name, value in facts.items())


def _in_place_of(place: str, before: str, after: str) -> str | None:
    """What has replaced a term, if nothing else has changed."""
    found = re.search(rf"(?<!\S){place}(?!\S)", before)
    if found is None:
        return None
    head, tail, words = before[: found.start(1)].split(), before[found.end(1) :].split(), after.split()
    middle = words[len(head) : len(words) - len(tail)]
    return " ".join(middle) if [*head, *middle, *tail] == words else None
