"""The conditions in one piece of a sentence. Each function takes the words that it accounts for."""

from collections.abc import Iterator, Sequence

from rulecore.editing.lawbook.fragments import MAY_ACCEPT, Context, Fragment, UnreadError, condition_at
from rulecore.editing.lawbook.groups import CALLS, UNSETTLED_PASS
from rulecore.editing.lawbook.history import earlier_calls
from rulecore.editing.lawbook.words import Found, Word
from rulecore.editing.wording.cases import ANY_PASS, ARTIFICIAL
from rulecore.editing.wording.conditions import Condition, Term, when

# Conditions that are about the text, and not about a fact of the situation.
OTHERWISE = "otherwise"  # Its value says which alternatives it means: those on the "call", on "rho", or "" for any.
CLAUSE = "clause"
MUST_PASS = "must_pass"  # As in "whenever partner must pass".
HARMED = "harmed"  # As in "if he defends" or "where appropriate". It is idle for a law, but would limit a duty.

ALWAYS = when(legal=True)
INADMISSIBLE = when(offence="inadmissible")
[LEGAL] = INADMISSIBLE.opposite()

_KINDS = {
    "pass": ANY_PASS,
    "natural-pass": tuple(kind for kind in ANY_PASS if kind != "artificial-pass"),
    "bid": ("bid", *ARTIFICIAL),
    "actual-bid": ("bid",),
    UNSETTLED_PASS: ("pass-of-partner",),
}
_TURNS = ("rho", "partner", "lho")
_JUDGED = {"comparable": "comparable", "cheapest": "cheapest", "denomination": "same_denomination"}
_THE_CALL = "(offender|he|his|call|calls|new|old|oor|legal|one|any|decide|director)"
_REPLY = "(calls|[any] other [legal] [call] [[otherthan] calls]|call otherthan calls)"


def conditions_in(piece: Fragment, context: Context) -> list[Condition]:
    readers = (_turn, _judgement, _legality, _reply, earlier_calls, _response, _other, _clause, _harm)
    return [each for reader in readers for each in reader(piece, context)]


def kinds_of(names: Sequence[str]) -> frozenset[str]:
    return frozenset(kind for name in names for kind in _KINDS.get(name, (name,)))


def kinds_in(piece: Fragment, context: Context) -> Iterator[Condition]:
    """The kind of the call out of rotation. It is looked for last, since most other things may name a call too."""
    while found := piece.find("[<new: new>] [<predicate: [old|oor] call [oor]>] [<not: not|otherthan>] <it: calls>"):
        piece.drop([*found["it"], *found["not"]])
        names = list(found["it"][0].values)
        if UNSETTLED_PASS in names and piece.take("by side"):
            names.append("pass-of-opponent")
        is_plain = set(names) <= set(CALLS)
        is_the_offence = piece.had("old", "oor") or piece.says("it was an?")
        is_foreign = bool(set(names) & set(CALLS) - context.kinds) and not is_the_offence
        if is_foreign and piece.had("part", "comparable") and not piece.is_condition:
            continue  # As in "E applies to the pass".
        # Once the turn is known, "if he passes" may be about the offender's next call.
        may_be_next = piece.is_condition and context.turns and piece.had("offender", "he", "his", "new")
        if piece.says("^(?:re)?doubled$"):  # It may be partner's call that is doubled.
            raise UnreadError
        if is_foreign or (is_plain and (found["new"] or (may_be_next and not (is_the_offence or piece.had("turnof"))))):
            raise UnreadError
        if found["predicate"] or piece.says("it was a"):  # "If the call was a bid" leaves out a pass ruled as one.
            names = ["actual-bid" if name == "bid" else name for name in names]
        kinds = context.kinds - kinds_of(names) if found["not"] else kinds_of(names)
        if kinds.isdisjoint(context.kinds):
            raise UnreadError
        context.of_the_call = context.of_the_call if is_plain else ""
        yield ALWAYS if kinds >= context.kinds else condition_at(found["it"], call=tuple(sorted(kinds)))


def echo(piece: Fragment, context: Context) -> Condition | None:
    """A condition that leaves its fact unsaid: "if not", "if it is", "if he had not"."""
    is_offered = MAY_ACCEPT in context.claims or context.of_the_call == "accepted"
    who = "he|offender|anyone|opponent|lho" if is_offered else "he|offender|anyone"
    found = piece.find(f"^ [not] [<who: {who}>] [earlier] [not] [earlier] [call|one] $")
    if (found is None and piece.words) or (piece.has("call", "one") and not piece.says("such")):
        return None
    holds, none_of_those = not piece.has("not"), when(**{OTHERWISE: ""})
    has_a_verb = piece.says("is|be|was|were|ha[sd]|have|does|do|did")
    if piece.says("neither") or (piece.says("do|does") and not is_offered):
        fact = ""
    elif has_a_verb and (MAY_ACCEPT in context.claims or piece.says("do|does")):
        fact = "accepted"
    elif has_a_verb:
        fact = context.of_the_player if (found and found["who"]) or piece.says("none") else context.of_the_call
    else:
        fact = "" if holds else context.asked
    if fact == "inadmissible":
        return INADMISSIBLE if holds else LEGAL
    if fact == "accepted":
        return when(response="accepted" if holds else "refused")
    return when(**{fact: holds}) if fact else None if holds else none_of_those


def _turn(piece: Fragment, context: Context) -> Iterator[Condition]:
    notation = "(turnof|backto)" if piece.heading or piece.is_condition else "turnof"
    # A seat alone will do in "or LHO was", and at the start of an item under "An opponent's turn".
    starts_an_item = not piece.start and len(context.turns) > 1 and not piece.has("partner")
    if piece.find("^ (rho|lho|partner) $") and (starts_an_item or (piece.is_condition and piece.says("was|^to"))):
        notation = "(rho|lho|partner)"
    while found := piece.take(f"[<not: not|otherthan>] {notation}"):
        named = [turn for seat in found.words[-1].values for turn in _turns(seat, piece, context)]
        turns = tuple(turn for turn in _TURNS if (turn in named) != bool(found["not"]))
        context.turns, context.replied = frozenset(turns), False
        if turns in (("rho",), ("lho",)):
            context.opponent = context.person = turns[0]
        yield condition_at(found.words, turn=turns)


def _turns(seat: str, piece: Fragment, context: Context) -> list[str]:
    if seat == "opponent":
        return [context.opponent] if piece.says("(?:that|this|said) opponent") else ["rho", "lho"]
    if seat == "his" and "partner" not in (context.person, context.subject):
        raise UnreadError
    return ["partner" if seat == "his" else seat]


def _judgement(piece: Fragment, context: Context) -> Iterator[Condition]:
    """What the director must find of the offender's next call."""
    while found := piece.find(f"[<not: not|[any] [other] otherthan> ({_THE_CALL})*] <it: {'|'.join(_JUDGED)}>"):
        denied = bool(found["not"]) or (piece.links[-1:] == ("nor",) and piece.is_condition)
        piece.drop([*found["not"], *found["it"], *(word for word in piece.words if _only_names_it(word, context))])
        context.of_the_call = _JUDGED[found["it"][0].symbol]
        yield condition_at(found["it"], **{context.of_the_call: not denied})


def _only_names_it(word: Word, context: Context) -> bool:
    """As in "comparable to the cancelled bid", and "if his pass is comparable" where he had to pass."""
    is_enforced = word.values == ("pass",) and context.duty is not None
    return word.symbol == "calls" and (context.kinds <= kinds_of(word.values) or is_enforced)


def _legality(piece: Fragment, context: Context) -> Iterator[Condition]:
    """No situation has an illegal call in it, but those of the law on inadmissible doubles."""
    is_legal = f"^ ({_THE_CALL}|same|repeat)* legal (?=$|not|law|offender|auction|must|partner)"
    if found := piece.take("[not] illegal") or (piece.take(is_legal) if piece.is_condition else None):
        piece.take_all("rho", "opponent")
        context.of_the_call = "inadmissible"
        yield condition_at(found.words, offence="inadmissible") if found.symbols == ["illegal"] else LEGAL


def _reply(piece: Fragment, context: Context) -> Iterator[Condition]:
    """The call that RHO makes, after an offence at his turn."""
    found = _by_rho(piece, context) or _by_nobody(piece, context)
    if found is None:
        return
    named = found.values("calls")
    if not set(named) <= set(CALLS):
        raise UnreadError
    context.replied, context.person = True, "rho"
    denied = ("not" in found.symbols) != ("otherthan" in found.symbols or "other" in found.symbols)
    replies = tuple(kind for kind in CALLS if (kind in named) != denied)
    yield condition_at(found.words, **({"rho": replies} if named else {OTHERWISE: "rho"}))


def _by_rho(piece: Fragment, context: Context) -> Found | None:
    names = ["rho", *["opponent"] * (context.opponent == "rho" and not piece.says("either"))]
    is_meant = context.person == "rho" or (context.turns == {"rho"} and context.replied and piece.is_condition)
    if is_meant and not piece.had("turnof", "oor", "earlier", "old", "comparable", "new"):
        names += ["he", "his"]
    rho, between = f"({'|'.join(names)})", "[next|first] [call] (lasting|instead|new|apply|part)*"
    return piece.take(f"{rho} {between} [not] [any] [legal] {_REPLY} [instead] [lasting]") or piece.take(
        f"[not] [legal] {_REPLY} [by] {rho}"
    )


def _by_nobody(piece: Fragment, context: Context) -> Found | None:
    """At RHO's turn, "after a pass" is about his call, unless it may be about the offence."""
    if context.turns != {"rho"} or not (piece.is_condition or context.replied or piece.says("^(?:over|on)")):
        return None
    if piece.had("must", "may", "repeat", "anycall"):
        is_the_cause = piece.is_condition or (piece.says("^(?:over|on|an?)") and not piece.had("old", "oor"))
        return piece.take("^ [legal] calls (?=offender|he|$)") if is_the_cause else None
    found = piece.find("^ (lasting)* [legal] calls $") if piece.is_condition else None
    if not found or piece.says("^the") or piece.had("earlier", "illegal", "comparable"):
        return None
    may_be_the_offence = context.kinds.issuperset(found.values("calls")) and not piece.has("legal")
    return piece.take("(lasting)* [legal] calls") if context.replied or not may_be_the_offence else None


def _response(piece: Fragment, context: Context) -> Iterator[Condition]:
    is_meant = piece.has("accept", "signpost") or piece.says("exercised|taken?|used|made")
    # In "acceptance does not prevent an adjusted score", the denial is not of the acceptance.
    is_a_ruling = piece.has("law", "score", "lead", "information", "rectification")
    is_refused = piece.find("not (accept|option)") if is_a_ruling else piece.has("not")
    found = piece.take_all("accept", "option")
    if found and is_meant and (not piece.heading or piece.says("accepted")):
        piece.take_all("lho", "opponent", *["not"] * bool(is_refused))
        context.of_the_call = "accepted"
        yield condition_at(found, response="refused" if is_refused else "accepted")


def _other(piece: Fragment, context: Context) -> Iterator[Condition]:
    if found := piece.take("[any|every] other (?=call|calls|new|legal|oor|$|offender)"):
        is_the_replacement = piece.has("call", "new") and not piece.had("turnof", "oor")
        yield condition_at(found.words, **{OTHERWISE: "call" if is_the_replacement else ""})


def _clause(piece: Fragment, context: Context) -> Iterator[Condition]:
    """As in "a call made under B2", "in a case within C1" and "when A does not apply"."""
    names_a_case = piece.says("cases?|(?:call|replacement|selection|choice|substitutes|made|chosen) under")
    names_a_case = names_a_case or (piece.says("^under") and piece.links in ((), ("semicolon",)))
    refers = piece.find("part (must|may|not)* apply") or piece.says(r"rul\w+|judg\w+|this case")
    if (piece.is_condition and not (refers and piece.had("comparable"))) or (names_a_case and not refers):
        is_denied = piece.find("part [must] not (apply|$)")
        if found := piece.take("part [must] not [apply]" if is_denied else "part [[must] apply]"):
            term = Term({CLAUSE: tuple(map(context.whole_number, found.words[0].values))}, bool(is_denied))
            yield Condition((term,), found.words[0].start, found.words[-1].end)


def _harm(piece: Fragment, context: Context) -> Iterator[Condition]:
    if piece.is_condition and not piece.has("not") and (found := piece.take_all("damage", "defend", "discretion")):
        piece.take_all("side", "partner", "opponent", "calls", "must", "end")
        yield condition_at(found, **{HARMED: True})
