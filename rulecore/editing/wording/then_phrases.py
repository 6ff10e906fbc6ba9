"""The phrases that say what follows: duties, the fate of the call, and other laws."""

from collections.abc import Iterator

from rulecore.editing.wording.citations import Citation, Pointer
from rulecore.editing.wording.claims import (
    Acceptance,
    Consequence,
    DependsOnRho,
    Fate,
    NoRectification,
    RuledUnder,
    TreatedAs,
    TurnGoesBack,
)
from rulecore.editing.wording.conditions import when
from rulecore.editing.wording.duties import Duty, DutyLasts
from rulecore.editing.wording.patterns import Lasting, Link, Meaning, Parts, Phrase, Topic, means, numbers_in
from rulecore.editing.wording.when_phrases import CALLS, KINDS
from rulecore.terms import Effect, TreatAs

_MODAL = "(must|may not|may|need not|should not|should|ought to|will)"
_SIDE = "(member|members|player|players|partner|partners) [of offending (side|pair|partnership)]"
_WHO = (
    f"((each|both|either|one (!partner)) {_SIDE}|[both] offender and partner|offender or partner|offending side"
    "|offenders"
    "|offender|partner|lho|rho|that opponent|opponents|he|that player)"
)
_MANY = "(two|three|four|several|#)"
_LATER = "(subsequent|later|remaining|further)"
_LASTING = {
    "once": "(if next it is OWNER turn|(if|next time) it is [next] OWNER next turn|if it is next OWNER turn"
    "|next time it is OWNER turn|(at|on|for) [OWNER] (next|following|first [subsequent]) (turn|opportunity|call|round)"
    "|if OWNER (turn next|next turn) comes|(at|on|for) "
    "(that|this) turn"
    "|[only] once|one time|for one (round|turn) [of (auction|bidding)]) [only]",
    "throughout": "((whenever|each time|every time) it is OWNER turn|(for|during|throughout) "
    "(rest of|whole|entire) (auction|bidding)"
    "|throughout [auction]|until (end of auction|auction (ends|is over))|(at|on) (every|each|all) [of] [OWNER] "
    f"[{_LATER}] (turn|turns)"
    f"|(at|on) [his] {_LATER} turns|from then on|thereafter|always)",
    "in turn": "(in turn|(at|in) [his] [proper|correct|rightful] turn|if it is his turn|if his turn comes)",
    "other": f"(twice|thrice|{_MANY} times|(for|at|on) [his] [next] {_MANY} (rounds|turns)|(at|on) his "
    "(second|last) turn|at least once|after his next turn|and (one|turn) after [that|it]"
    "|until (offender|partner|lho|rho|he|opponent) [next] [has] (call|bid|pass|double))",
}
_ANY_LASTING = "|".join(_LASTING.values()).replace("OWNER", "his")
_ACTIONS = {
    "any call": "((make|choose|select|substitute) any (legal|lawful) call [he (wishes|likes|chooses)]|call freely)",
    "substitute": "substitute legal call",
    "legal call": "make legal call [instead]",
    "comparable call": "(make|substitute) [any|only] comparable call",
    "bid": "(make (any (sufficient|legal)|[sufficient|legal]) bid|bid)",
    "pass": "pass",
    "double": "double",
    "redouble": "redouble",
    "denomination": "repeat [same] denomination",
    "repeat": f"(repeat [his|that|this|same] [oor|cancelled|original] (<calls: {CALLS}> "
    "[[that|which] [he|is] make] [oor]|it)|make same call "
    "[again])",
}
_LAWS = "law # ([and|or] [law] #)*"
_LEAD = "lead (restriction|rectification) (in|of|under)"
_CANCELLED_CALL = "([that|this|his] [inadmissible|oor] (call|double or redouble) [oor]|it|he)"
_SINCE = f"(and|with|together with) (all|every|any) ({_LATER} call|call (since|after it))"


def _duty(action: str) -> Phrase:
    def read(parts: Parts) -> Iterator[Meaning]:
        modal = {"ought to": "should", "will": "must"}.get(parts["modal"], parts["modal"])
        calls = tuple(call for kind in parts.get("calls", "").split() for call in KINDS.get(kind, ()))
        more = [word for word in parts["more"].split() if word in ("bid", "pass", "double", "redouble")]
        actions = [action, *more] if modal == "may" else [" or ".join(sorted({action, *more}))]
        yield from (Duty(_roles(parts["who"]), modal, each, _how_long(parts["inner"]), calls) for each in actions)

    notation = (
        f"[<who: {_WHO}>] [then|still] <modal: {_MODAL}> [then|still|now|also] [<inner: {_ANY_LASTING}>] "
        f"{_ACTIONS[action]}"
    )
    return Phrase(
        f"{notation} [<more: ([or|and] (make any sufficient bid|bid|pass|double|redouble) "
        "(!oor|at (rho|lho|partner)))*>]",
        read,
    )


def _passes(parts: Parts) -> Iterator[Meaning]:
    """A duty that is stated as a fact: "partner passes throughout"."""
    yield Duty(_roles(parts["who"]), "must", "pass", _how_long(parts["inner"]))


def _how_long(words: str) -> str:
    phrases = {how_long: _lasting(how_long) for how_long in _LASTING} if words else {}
    return next((how_long for how_long, phrase in phrases.items() if phrase.regex().fullmatch(f"{words} ")), "")


def _roles(who: str) -> tuple[str, ...]:
    words = who.split()
    if who in ("", "he", "that player"):
        return ()
    if words[0] in ("either", "one") or "or" in words:
        return ("either",)
    if who == "opponents":
        return ("lho", "rho")
    return {"that opponent": ("rho",)}.get(
        who, (who,) if who in ("offender", "partner", "lho", "rho") else ("offender", "partner")
    )


def _lasting(how_long: str) -> Phrase:
    notation = _LASTING[how_long].replace("OWNER", "(his|that player|offender|partner|lho|rho)")

    def read(parts: Parts) -> Iterator[Meaning]:
        yield Lasting(
            how_long, next((w for w in parts["all"].split() if w in ("offender", "partner", "lho", "rho")), "")
        )

    return Phrase(f"<all: {notation}>", read)


def _citations(parts: Parts) -> Iterator[Meaning]:
    modes = {"": "applies", "must": "applies", "will": "applies", "may": "may apply", "does not": "does not apply"}
    mode = modes.get(parts["mode"], f"{parts['mode']} apply")
    if parts["neither"]:
        mode = "does not apply"
    for place, number in enumerate(numbers_in(parts["laws"])):
        yield Citation(number, mode, effect="lead" if parts["lead"] and not place else "")
    yield from (Citation(number, "does not apply") for number in numbers_in(parts["rather"] + " " + parts["instead"]))


def _accepting(parts: Parts) -> Iterator[Meaning]:
    inadmissible = bool(parts.get("inadmissible"))
    yield from (Pointer("inadmissible", number) for number in numbers_in(parts.get("law", "")))
    yield Acceptance(parts["who"] or "lho", parts["modal"], inadmissible)
    yield Topic("inadmissible" if inadmissible else "acceptance")


def _fate(parts: Parts) -> Iterator[Meaning]:
    stands = bool(parts["stands"]) != bool(parts["not"] or parts["denied"])
    yield Fate(stands, since=bool(parts["since"] or parts["after"]))


def _treated(parts: Parts) -> Iterator[Meaning]:
    yield TreatedAs(parts["what"].removesuffix(" oor").replace(" ", "-"), denied=bool(parts["not"] or parts["unsure"]))


def _consequence(notation: str, effect: Effect) -> Phrase:
    return Phrase(notation, lambda parts: [Consequence(effect, denied=bool(parts["not"]))])


def _pointer(notation: str, topic: str) -> Phrase:
    return Phrase(notation, lambda parts: [Pointer(topic, parts["law"][1:])])


def _in_which_case(parts: Parts) -> Iterator[Meaning]:
    yield Pointer("inadmissible", parts["law"][1:], "applies" if parts["mode"] in ("", "must") else parts["mode"])


PHRASES = [
    *map(_duty, _ACTIONS),
    *map(_lasting, _LASTING),
    Phrase(f"<who: offender|partner|he> pass <inner: {_ANY_LASTING}>", _passes),
    means("(nobody|no one) must pass", Duty(("offender", "partner"), "need not", "pass")),
    means("(anyone|player) who is skipped loses that turn", TurnGoesBack(denied=True)),
    means(
        "(pass (is substituted [for it]|takes its place|replaces it)"
        "|director substitutes pass|[it] is replaced (by|with) pass)",
        Duty(("offender",), "must", "pass", "now"),
    ),
    Phrase(
        "if (offender|he) must pass (for rest of auction|throughout) he (must|<not: need not|may>) [still] pass "
        f"(at {_LATER} turns|throughout)",
        lambda parts: [DutyLasts(not parts["not"])],
    ),
    Phrase(
        f"[<neither: neither>] [<lead: {_LEAD}>] <laws: {_LAWS}> [<rather: [and|but] (not|rather than) law #>] "
        "[<mode: may not|may|must|will|does not|should|need not>] [also|then|still] apply "
        "[<instead: [and] (not|rather than|instead of) law # (!apply|may|does)|and law # does not (!apply)>] [instead]",
        _citations,
    ),
    Phrase(
        "(see|refer to) [also] <laws: [law] # ([and|or] [law] # (!apply|may|does))*> [above|below] "
        "[(if|should) [enforced] pass damage (non offending side|opponents)]",
        lambda parts: [Citation(number, "see") for number in numbers_in(parts["laws"])],
    ),
    Phrase("[as defined in|within meaning of|under] law <law: #>", lambda parts: [Citation(parts["law"][1:], "named")]),
    Phrase(
        "there is no lead restriction under law <law: #>",
        lambda parts: [Citation(parts["law"][1:], "does not apply", effect="lead")],
    ),
    Phrase("<laws: # or #> [above] apply", lambda parts: [RuledUnder(tuple(numbers_in(parts["laws"])))]),
    Phrase(
        f"if [that|this] ({CALLS}|it) is inadmissible [then] law <law: #> [<mode: may not|may|does not|must>] apply",
        _in_which_case,
    ),
    Phrase("subject to law <law: #>", lambda parts: [Citation(parts["law"][1:], "applies")]),
    _pointer("if pass is artificial see [law] <law: #> [below]", "artificial"),
    _pointer("if lho nevertheless call see law <law: #>", "inadmissible"),
    Phrase("in which case law <law: #> [<mode: may not|may|does not|must>] apply", _in_which_case),
    Phrase(
        "(there [must] is [then] (<no: no>|(!no)) [further|other] rectification|<none: no> [further|other] "
        "rectification "
        "(apply|follows|is (needed|required|due|imposed))"
        "|<without: [auction (proceeds|continues)] without> [further] rectification)",
        lambda parts: [NoRectification(denied=not any(parts.values()))],
    ),
    means(
        "([thereby] forfeiting|making such call forfeits|forfeiture of) right to [any] rectification [for call oor]",
        NoRectification(),
    ),
    means("[auction] proceeds as (though|if) there is no irregularity", NoRectification()),
    means("auction proceeds as (though|if) opponent has not call [at that turn]", Fate(stands=False)),
    Phrase(
        f"[it] ([must|<unsure: {_MODAL}>] is [<not: not>] (treated|ruled)|counts) (as|to is) "
        "<what: change of call|[insufficient] bid [oor]|in rotation>",
        _treated,
    ),
    Phrase(
        "[it] is [<not: not>] change of call", lambda parts: [TreatedAs(TreatAs.CHANGE_OF_CALL, bool(parts["not"]))]
    ),
    means("(that call is|treated to is) in rotation", TreatedAs(TreatAs.IN_ROTATION)),
    Phrase(
        f"[{_CANCELLED_CALL}] [<since: {_SINCE}>] [then] (is [<not: not>] [then] cancelled|[<denied: does not>] "
        f"<stands: stand>) [<after: {_SINCE}>]",
        _fate,
    ),
    means("oor call cancelled", Fate(stands=False)),
    means(
        "(auction|turn) (reverts|returns|goes back) [to player (whose turn it is [to call]|who should has call)]",
        TurnGoesBack(),
    ),
    Phrase(
        "(director [then] (rules|must rule|proceeds|<unsure: may [not] rule|does not rule>)|[it|that call] is "
        "(judged|ruled|treated)) "
        "(as in|under|according to) <laws: [law] # ([or] [law] #)*> [above|below]",
        lambda parts: [RuledUnder(tuple(numbers_in(parts["laws"])), denied=bool(parts["unsure"]))],
    ),
    Phrase(
        f"offending side is [then] subject to <laws: {_LAWS}>",
        lambda parts: [RuledUnder(tuple(numbers_in(parts["laws"])))],
    ),
    means("what follows depends on call that rho [now] make", DependsOnRho()),
    Phrase(
        "[[except that] <inadmissible: inadmissible> (double or redouble|one|call) [see law <law: #>]|it] "
        f"<modal: {_MODAL}> is accepted "
        "[(at option of|by) <who: lho|rho|partner|offender|either opponent>]",
        _accepting,
    ),
    Phrase(f"<who: lho|rho|partner|either opponent> <modal: {_MODAL}> (accept [it]|call (!freely))", _accepting),
    means("[and] does so by calling", when(response="accepted")),
    _consequence(
        "[cancelled call|it] is [<not: not>] unauthorized information [(for|to) (partner|offending side)]",
        Effect.INFORMATION,
    ),
    _consequence("lead restriction (may apply|<not: does not apply>)", Effect.LEAD),
    means("there is no lead restriction", Consequence(Effect.LEAD, denied=True)),
    _consequence("(score may [<not: not>] is adjusted|director may adjust score)", Effect.SCORE),
    *(means(word, Link(word)) for word in ("if", "unless", "or", "and")),
    means("(but|however|although|though|to which)", Link("and")),
    means("(after|following|whenever|should (!not))", Link("if")),
    means(
        "(then|also|either|in that case|in this case|this covers|means that|procedure|following "
        "[provisions|rules] apply|auction continues)"
    ),
]
