"""Runs of symbols that stand for one thing: a list of calls, whose turn it was, how long a duty lasts."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass

from rulecore.editing.lawbook.words import Found, Word, find

UNSETTLED_PASS = "pass-of-somebody"  # A pass of "an artificial call". Our reading is that it must be partner's.
CALLS = ("pass", "bid", "double", "redouble")
ONCE, THROUGHOUT, IN_TURN, OTHER = "once", "throughout", "in turn", "other"

_KIND = "(pass|bid|double|redouble)"
_SEAT = "(partner|rho|lho|opponent)"
_OWNER = "(his|he|offender|partner|side)"
_TIME = "(turn|thatturn|next|first|one|every|rest|auction|end|proper|comes|later|many|throughout|his|once)"
_DENOMINATION = "[same] denomination [same] [he|offender] [first] [his] [old|oor] [bid|call|one] [oor]"
_OR = "([comma] (or|nor))"


@dataclass(frozen=True)
class Group:
    """`notation` finds it. If that has a part named `it`, the rest is only its setting, and stays."""

    notation: str
    symbols: str  # What it becomes.
    values: Callable[[Found], Sequence[str]] | None = None  # By default, those of its words.


def longest(lastings: Sequence[str]) -> str:
    return max(lastings, key=["", IN_TURN, ONCE, THROUGHOUT, OTHER].index)


def _named(*symbols: str) -> Callable[[Found], Sequence[str]]:
    return lambda found: [value for word in found.words if word.symbol in symbols for value in word.values]


def _just(*values: str) -> Callable[[Found], Sequence[str]]:
    return lambda _: values


def _pass_of(found: Found) -> Sequence[str]:
    """Whose artificial call was passed."""
    partners = {"partner", "any"} & {*found.symbols}
    opponents = {"opponent", "rho", "lho", "any", "anyone"} & {*found.symbols}
    named = [*["pass-of-partner"] * bool(partners), *["pass-of-opponent"] * bool(opponents)]
    return named or [UNSETTLED_PASS]


def _how_long(found: Found) -> Sequence[str]:
    symbols = {*found.symbols}
    owners = [symbol for symbol in found.symbols if symbol in ("offender", "partner")]
    if "many" in symbols or ("until" in symbols and not symbols & {"auction", "end"}):
        return [OTHER, *owners]
    if symbols & {"throughout", "every", "rest", "until"} or ("whenever" in symbols and "next" not in symbols):
        return [THROUGHOUT, *owners]
    if "later" in symbols and "first" not in symbols and "next" not in symbols:
        return [THROUGHOUT, *owners]
    return [ONCE if symbols & {"next", "one", "once", "thatturn", "first"} else IN_TURN, *owners]


def _range(found: Found) -> Sequence[str]:
    first, last = found.values("part")
    if len(first) != len(last) or first[:-1] != last[:-1]:
        return first, last
    return [first[:-1] + chr(letter) for letter in range(ord(first[-1]), ord(last[-1]) + 1)]


_SEATS = _named("partner", "rho", "lho", "opponent", "turnof", "his")
_GROUPS = (
    # People.
    Group("<it: (his|offender)> (partner|rho|lho|opponent|side)", ""),
    Group("rho [turn] open rho [turn] close", "rho", _just("rho")),
    Group("lho [turn] open lho [turn] close", "lho", _just("lho")),
    Group("following (?=colon|comma|apply|must|thislaw|$)", "thislaw"),
    Group("following", "if"),
    Group(f"insteadof {_SEAT} ({_OR} {_SEAT})*", "turnof", _SEATS),
    Group(f"if <it: he {_SEAT} ({_OR} {_SEAT})*> (?=comma)", "turnof", _SEATS),
    Group("if (rho|lho|opponent|offender|partner|he) <it: should>", ""),
    Group("<it: should> (side|partner|he|offender) defend", "if"),
    Group("opponent <it: open> (rho|lho) close", "comma"),
    Group("(offender|he) (and|or|nor) partner (!turn)|side (side)*", "side"),
    Group("<it: must> [not] (must|may|bar)", ""),
    Group("<it: must> ([his] proper turn|[his] turn) may", ""),
    Group("<it: must> (offender|partner|he) (must|may)", ""),
    Group("<it: may> may", ""),
    Group("(director|law) <it: should>", "may"),
    Group("not rectification <it: [must] rectification>", ""),
    Group("provided [comma] (?=if|except|comma)", "except"),
    Group("provided", "if"),
    Group("if comma except comma", "except if"),
    Group("^ subject part comma", ""),
    Group("(^|comma|semicolon|colon|and|but|or|except|open) <it: should>", "if"),
    # Laws.
    Group("open [apply|not] [signpost and] signpost close", ""),
    Group("open [if] (rho|his|call|by|any|illegal|comma)* (rectified usual|usual rectification) close", ""),
    Group("(comma|and|but) (whether|insteadof|apply) signpost (?=comma|$)", ""),
    Group("[by] signpost", "signpost"),
    Group("law <it: not> law", "comma not"),
    Group("law (comma law)* [comma] (and|or|nor) law", "law", _named("law")),
    Group("(lead|information|score|damage) <it: open [apply] law close>", "law", _named("law")),
    Group("<it: part part>", "part", _range),
    Group("part ((comma part)* [comma] (and|or) part)*", "part", _named("part")),
    # Kinds of call.
    Group(
        f"pass [oor] [old] [any|{_SEAT} [[turn] or {_SEAT}]] artificial (call|bid) "
        f"[[by] ({_SEAT} [or {_SEAT}]|anyone) (!turn)]",
        "calls",
        _pass_of,
    ),
    Group("pass call artificial", "calls", _just(UNSETTLED_PASS)),
    Group("[pass [oor]] not artificial [pass (!oor|artificial)]", "calls", _just("natural-pass")),
    Group("(pass [oor] artificial [pass]|artificial [oor] pass|artificial (!call))", "calls", _just("artificial-pass")),
    Group("legal <it: repeat> (?=not rectification)", "call"),
    Group("<it: legal call> not rectification", "legal"),
    Group("actual bid", "calls", _just("actual-bid")),
    Group("change [his|offender] [earlier|old] call", "change"),
    Group(
        "[new] [(his|old|oor)* (call|pass|bid|double [or redouble])] any legal (!bid|double) [call]",
        "anycall",
    ),
    Group("[new] (other legal [call]|legal call other)", "othercall"),
    Group("(may|new) <it: (any|whether) [legal] call [legal]>", "anycall"),
    Group("<it: any [legal]> bid", "legal"),
    Group("<it: legal (or|comma) legal> bid", "legal"),
    Group(
        f"[[new] legal] [bid] [comma] cheapest [legal] [bid] {_DENOMINATION}"
        "|bid (same denomination|denomination) [his] [old] [bid|call] cheapest [legal]|cheapest [legal] bid",
        "cheapest",
    ),
    Group(f"[repeat|bid] [comma whether comma] {_DENOMINATION}", "denomination"),
    Group(_KIND, "calls"),
    Group(
        f"calls ([oor] comma [legal|new] calls)* [oor] {_OR} [legal|new] calls ([oor] {_OR} [legal|new] calls)*",
        "calls",
        _named("calls"),
    ),
    # Time, and whose turn it was.
    Group("first <it: call auction>", "call"),
    Group(f"[if] (auction|turn) comes <it: {_SEAT} (or {_SEAT})*> (!turn|he|may|must|call)", "backto", _SEATS),
    Group(
        f"[if|whenever|until] [{_OWNER}] ({_TIME})* (next|first|one|every|rest|proper|comes|later|many) ({_TIME}|he)* "
        f"(turn|auction) ({_TIME})* [(he|offender|partner) (turn|$|(?=comma))]"
        f"|[if|whenever] [{_OWNER}] ({_TIME})* (turn|auction) ({_TIME})* comes ({_TIME})* [he|offender|partner]"
        f"|[if] next ({_OWNER}|comes)* turn|if comes (he|offender|partner) (?=comma|he)|whenever [{_OWNER}] turn"
        "|until (auction end|end auction)|throughout [rest] [auction]|thatturn|many (?=comma|semicolon|and|$)",
        "lasting",
        _how_long,
    ),
    Group("calls <it: once>", "lasting", _just(ONCE)),
    Group("once (?=comma|semicolon|and|or|if|unless|$)", "lasting", _just(ONCE)),
    Group("once", "if"),
    Group("whenever", "if"),
    Group(
        f"({_SEAT} (comma {_SEAT})* or {_SEAT}|[turn [offender|he|director]] {_SEAT}) turn"
        f"|turn [offender|he] {_SEAT} (!may|must|anycall|new)",
        "turnof",
        _SEATS,
    ),
    Group("(offender|he|and) [earlier] (call|calls) [oor|again] <it: if> turnof", ""),
    Group(f"turnof {_OR} <it: {_SEAT}> (!calls|call|legal|may|must)", "turnof"),
    Group(f"backto comma or <it: {_SEAT}>", "backto"),
    Group("rho <it: comma> calls (?=$|colon)", ""),
    Group("(rho|opponent) <it: comma turn comma> calls", ""),
    Group("if <it: turn [offender|he] his> (?=comma|semicolon|and|or|may|must|$)", "turnof", _SEATS),
    Group("(if [oor|old] (call|calls) [oor]|if) <it: his turn>", "turnof", _SEATS),
    Group("other turn", "other oor"),
    Group("(call|calls|oor) <it: any turn>", "turnof", _just("rho", "partner", "lho")),
    Group("[if] [his] turn", "lasting", _just(IN_TURN)),
    Group("before [his] rho call", "turnof", _just("rho")),
    Group("before (he|offender) (call|calls) oor", "earlier"),
    Group("before [his|offender] (oor [call|calls]|old (call|calls)|(call|calls) oor)", "earlier"),
    Group("before (?=comma|semicolon|colon|and|or|close|auction|must|may|change|law|apply|$)", "earlier"),
    Group("(^|comma|and|or) <it: before> (anyone|offender|he|any|calls|first)", "if not earlier"),
    Group("before (?=anyone|offender|he|any|calls|first)", "not earlier"),
)


def grouped(words: list[Word]) -> list[Word]:
    for group in _GROUPS:
        place = 0
        while place < len(words) and (found := find(group.notation, words, place)):
            own = found["it"] or found.words
            start = next(index for index in range(found.place, len(words)) if words[index] is own[0])
            values = tuple(group.values(found) if group.values else (value for each in own for value in each.values))
            made = [Word(symbol, own[0].start, own[-1].end, values) for symbol in group.symbols.split()]
            words = [*words[:start], *made, *words[start + len(own) :]]
            place = start + len(made)
    return words
