"""The words that people use for calls, seats and facts, and what each means."""

from enum import Enum, auto
from typing import Any

from rulecore.calls import DOUBLE, PASS, REDOUBLE, SUIT_NAMES, SYMBOLS
from rulecore.reading.writing import FACT_WORDS
from rulecore.record import Fact
from rulecore.seats import Seat


class Kind(Enum):
    """What a token is. Its value, if it has one, is given alongside."""

    CALL = auto()  # The Call.
    PASSES = auto()  # How many.
    ALL_PASS = auto()
    SEAT = auto()  # The Seat, named before its call.
    BY = auto()  # The Seat, named after its call.
    FACT = auto()  # The fact's name and value.
    CHANGE = auto()  # Words that make the next call the same player's. The fact that they imply, if any.
    INSUFFICIENT = auto()
    OUT_OF_TURN = auto()  # The kind of call that the word implies, if any.
    AT_TURN = auto()  # The Seat whose turn it was.
    SKIP = auto()  # PBN's ^S.
    DEALER = auto()  # The Seat.
    BOARD = auto()  # Its number.
    EDITION = auto()  # Its year.
    OPEN = auto()
    CLOSE = auto()
    GAP = auto()  # A separator that could also stand for a missing call: a dash, comma, slash or bar.
    STOP = auto()  # Any other separator.
    UNFINISHED = auto()  # A closing "?", "…" or "+".
    ALERT = auto()  # Its label, by which a footnote may refer to it.
    MARK = auto()  # The label of a numbered footnote, beside its call.
    NUMBER = auto()  # The number that starts a line: that of an item in a list, or of a footnote.
    ASIDE = auto()  # The tokens of a footnote, or of a remark in brackets.
    NOTE = auto()  # A remark that is skipped.
    FILLER = auto()
    UNKNOWN = auto()  # Advice on it, if the usual advice will not do.


CALL_KINDS = (Kind.CALL, Kind.ALL_PASS)
SEPARATORS = (Kind.GAP, Kind.STOP)
SEATS = {name.lower(): seat for seat in Seat for name in (seat.value, seat.word)}
LEVELS = {
    word: level
    for level, word in enumerate(("one", "two", "three", "four", "five", "six", "seven", "eight", "nine"), 1)
}
SUIT_WORDS = {
    word: suit for suit, name in SUIT_NAMES.items() for word in (name, name[:-1], suit.lower(), SYMBOLS[suit])
} | {"sp": "S", "hts": "H", "ht": "H", "dia": "D", "cl": "C"}

_FACTS: dict[tuple[str, Fact], str] = {
    ("response", "accepted"): "accepts, accept, acc, condoned, condones, accepted by lho, lho accepts, lho accepted",
    ("response", "refused"): "refuses, refuse, rejected, rejects, declined, declines, unaccepted, not accepted, "
    "not acc, not condoned, does not accept, doesn't accept, did not accept, didn't accept, wasn't accepted, "
    "isn't accepted, refused by lho, not accepted by lho, lho refuses, lho refused, lho does not accept, "
    "lho did not accept, cancelled, canceled, withdrawn, disallowed, not allowed",
    ("response", "own-turn"): "own turn, took own turn, takes own turn",
    ("comparable", True): "comp, comparable call, a comparable call",
    ("comparable", False): "not comp, non comp, non comparable, noncomparable, incomparable, isn't comparable, "
    "wasn't comparable, not a comparable call, non comparable call",
    ("artificial", True): "art, conventional",
    ("artificial", False): "natural, nat, non artificial, not conventional",
    ("over_artificial", True): "over an artificial call",
    ("over_artificial", False): "not over an artificial call, over natural",
    ("unintended", True): "unintended, unintended call, unintentional, unintentionally, inadvertent, inadvertently, "
    "not intended, slip, a slip, slip of the hand, slip of the tongue, mispull, mis pull, mispulled, misclick, "
    "mechanical, mechanical error, mechanical slip, wrong card, pulled the wrong card, accidentally, by accident",
    ("unintended", False): "intended, intended call, not unintended, not a slip, change of mind, deliberate, "
    "deliberately",
    ("misinformed", True): "misinformation, after misinformation, after mi, after being misinformed, "
    "after a late alert, after late alert, after the late alert, after a missing alert, after a wrong explanation, "
    "after a corrected explanation",
    ("lho_withdraws", True): "lho withdrew",
    ("lho_withdraws", False): "lho doesn't withdraw, lho did not withdraw, not lho withdraws",
    ("before_ruling", True): "before the ruling, before a ruling, before any ruling, premature, prematurely, "
    "before the director came, before the director arrived, before the td came, before the td arrived, "
    "before the director was called, before the td was called",
    ("before_ruling", False): "after the ruling, not before ruling, not before the ruling",
    ("same_denomination", True): "same denom, same suit, same strain",
    ("same_denomination", False): "different denom, different suit, different strain, other denomination, "
    "another denomination, not same denomination, not the same denomination",
}
_WORDS: dict[tuple[Kind, Any], str] = {
    (Kind.CALL, PASS): "p, no, pa, pas, pass, passes, passed, nb, no bid, nobid",
    (Kind.CALL, DOUBLE): "x, d, db, dbl, dble, double, doubles, doubled",
    (Kind.CALL, REDOUBLE): "xx, r, rd, rdb, rdbl, rdble, redbl, redble, redouble, redoubles, redoubled, "
    "re dbl, re double",
    (Kind.PASSES, 2): "pp, two passes",
    (Kind.PASSES, 3): "ppp, three passes",
    (Kind.PASSES, 4): "pppp, four passes",
    (Kind.ALL_PASS, None): "ap, all pass, allpass, all passed, all passes, passed out, pass out, passout, "
    "everyone passes, everyone passed, everybody passes, end",
    (Kind.OUT_OF_TURN, ""): "oot, oor, ofr, coot, coor, out of turn, out of rotation",
    (Kind.OUT_OF_TURN, "bid"): "boot, boor, oboot",
    (Kind.OUT_OF_TURN, "pass"): "poot, opoot",
    (Kind.OUT_OF_TURN, "double"): "doot",
    (Kind.CHANGE, None): "substitutes, substituted",
    (Kind.CHANGE, "unintended"): "meant, meant to bid, meant to, meant to be, intending, intending to bid, "
    "intended to bid, intended to, wanted, wanted to bid",
    (Kind.INSUFFICIENT, None): "insufficient, insufficiently, insuff, ib",
    (Kind.STOP, None): "and, then, but, now, so, next, whereupon, followed by",
    (Kind.ALERT, "!"): "alert, alerted, announced",
    (Kind.NOTE, None): "vul, vuln, vulnerable, nv, no vul, non vul, not vul, not vulnerable, love all, game all, "
    "favourable, favorable, unfavourable, unfavorable, imps, imp, mps, mp, matchpoints, pairs, teams, stop, weak, "
    "strong, forcing, non forcing, gf, game forcing, invitational, balanced, preempt, takeout, take out, negative, "
    "penalty, stayman, transfer, relay, splinter, multi, michaels, blackwood, rkcb, gerber, precision, could be short, "
    "may be short, pass or correct, accepts transfer, accepts the transfer, no alert, not alerted, slow, hesitation, "
    "director called, director is called, director was called, td called, td is called, td was called",
    (Kind.FILLER, None): "auction, bidding, seat, player, bid, bid of, bids, call, calls, called, open, opens, opened, "
    "opening, overcalls, overcalled, responds, responded, rebids, rebid, replies, replied, answers, answered, "
    "raises to, raised to, jumps to, jumped to, makes a, makes an, made a, made an, repeats, says, said, goes, went, "
    "with, the, a, an, it, this, is, was, which, immediately, at once, "
    "deemed, ruled, judged, by the director, by director, by the td, by td",
}

# Each phrase is a tuple of words, which may be typed with spaces, a hyphen or an underscore between them.
PHRASES: dict[tuple[str, ...], tuple[Kind, Any]] = {
    tuple(phrase.lower().split()): meaning
    for meaning, phrases in (
        *_WORDS.items(),
        *(((Kind.FACT, fact), phrases) for fact, phrases in (*FACT_WORDS.items(), *_FACTS.items())),
    )
    for phrase in phrases.split(",")
}
BEGINNINGS = {phrase[:length] for phrase in PHRASES for length in range(1, len(phrase) + 1)}
