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
    f"((each|both|either|one (!partner)) {_SIDE}|[both] (offender|he) and partner|offender or partner|offending side"
    "|offenders"
    "|offender|partner|lho|rho|that opponent|opponents|he|that player)"
)
_MANY = "(two|three|four|several|#)"
_LATER = "(subsequent|later|remaining|further)"
_LASTING = {
    "once": "(if next it is OWNER turn|(if|next time) it is [next] OWNER next turn|if it is next OWNER turn"
    "|next time it is OWNER turn|(at|on|for) [OWNER] (next|following|first [subsequent]) (turn|opportunity|call|round)"
    "|if OWNER (turn next|next turn) comes|if turn next (comes to|reaches) him|on (next"
    "|first) occasion [thereafter] (that|on which|if) it is OWNER turn"
    "|next time (OWNER turn comes|he is [due] to call)|(at|on|for) "
    "(that|this) turn"
    "|[only] once|one time|for (one|single) (round|turn) [of (auction|bidding)]) [only]",
    "throughout": "((whenever|each time|every time) it is OWNER turn|(for|during|throughout|from) "
    "(rest of|whole [of]|entire) [this|that] (auction|bidding)"
    "|throughout [auction]|until (end of (auction|bidding)|auction (ends|is over|has ended|is complete))|(at"
    "|on) (every|each|all) [of] [OWNER] "
    f"[{_LATER}] (turn|turns)"
    f"|(at|on) [his] {_LATER} turns|from (then|now|that point) (on|onwards)|thereafter|always)",
    "in turn": "(in turn|(at|in|on) [his] [proper|correct|rightful|respective] (turn|turns)|if it is his turn"
    "|if his [proper|correct] turn comes|if it is his (proper|correct) turn|if turn (reaches|comes to) (him|offender))",
    "other": f"(twice|thrice|{_MANY} times|(for|at|on) [(each|both) of] [his] [next|following] {_MANY} "
    "[consecutive|successive] (rounds|turns)|(at|on) his "
    "(second|last) turn|at least once|after his next turn|and (one|turn) after [that|it]"
    "|until (offender|partner|lho|rho|he|opponent) [next] [has] (call|bid|pass|double))",
}
_ANY_LASTING = "|".join(_LASTING.values()).replace("OWNER", "his")
_IN_TURN = "|".join((_LASTING["once"], _LASTING["in turn"])).replace("OWNER", "his")
_ACTIONS = {
    "any call": "((make|choose|select|substitute|replace (it|[his|cancelled] (call|bid|pass"
    "|double [or redouble])) (with|by)) (any|whatever|whichever) (legal|lawful) call [he (wishes|wish"
    "|likes|like|chooses|choose|pleases)]"
    "|make any call (that|which) is legal|call (freely|normally|as (usual|normal)|without restriction"
    "|as he (wishes|wish|likes|like|pleases|chooses"
    "|sees fit)))",
    "substitute": "substitute legal call",
    "legal call": "make legal call [instead]",
    "comparable call": "(make|substitute) [any|only] comparable call",
    "bid": "(make (any (sufficient|legal)|[sufficient|legal]) bid|bid)",
    "pass": "pass",
    "double": "double",
    "redouble": "redouble",
    "denomination": "repeat [same] denomination",
    "repeat": f"(repeat [his|that|this|same] [oor|cancelled|original|earlier] (<calls: {CALLS}> "
    "[[that|which] [he|is] make] [oor]|it)|make same (call|bid) "
    "[again]|make (that|his|cancelled) (call|bid) again)",
}
_LAWS = "law # ([and|or] [law] #)*"
_LEAD = "lead (restriction|rectification) (in|of|under|[as] set out in|provided (in|by))"
_CANCELLED_CALL = "([that|this|his] [inadmissible|oor] (call|double or redouble) [oor]|it|he)"
_NO_ADJUSTMENT = (
    "([there is] no|without [any]) (score adjustment|adjusted score|adjustment [(of|to) score]) "
    "[(is|may is|must is) (available|make|awarded|assigned|possible)]|director (may not|does not) "
    "(adjust score|(award|assign) adjusted score)|score (is not|may not is) adjusted"
)
_SINCE = f"(and|with|together with) (all|every|any) ({_LATER} call|call (since|after it))"


def _duty(action: str) -> Phrase:
    def read(parts: Parts) -> Iterator[Meaning]:
        modal = {"ought to": "should", "will": "must"}.get(parts["modal"], parts["modal"])
        calls = tuple(call for kind in parts.get("calls", "").split() for call in KINDS.get(kind, ()))
        more = [word for word in parts["more"].split() if word in ("bid", "pass", "double", "redouble")]
        actions = [action, *more] if modal == "may" else [" or ".join(sorted({action, *more}))]
        how_long = _how_long(parts["inner"] or parts["early"])
        yield from (Duty(_roles(parts["who"]), modal, each, how_long, calls) for each in actions)

    notation = (
        f"[<who: {_WHO}> [<early: {_ANY_LASTING}>]] [then|still|also|too|each|both] <modal: {_MODAL}> [then|still"
        f"|now|also|each|both|instead"
        f"|nevertheless] [<inner: {_ANY_LASTING}>] "
        f"{_ACTIONS[action]}"
    )
    return Phrase(
        f"{notation} [<more: ([or|and] (make any sufficient bid|bid|pass|double|redouble) "
        "(!oor|at (rho|lho|partner)))*>]",
        read,
    )


def _any_call_but(parts: Parts) -> Iterator[Meaning]:
    yield Duty(_roles(parts["who"]), "may not", " or ".join(sorted(set(parts["barred"].split()) - {"or"})), "once")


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


def _ruled_under(parts: Parts) -> Iterator[Meaning]:
    numbers, denied = tuple(numbers_in(parts["laws"])), bool(parts.get("unsure"))
    whole_law = len(numbers) == 1 and numbers[0].isdecimal() and not denied
    yield Citation(numbers[0], "applies") if whole_law else RuledUnder(numbers, denied)


def _cut_short(parts: Parts) -> Iterator[Meaning]:
    """As in "Law 26B does not apply, but Law 23C may"."""
    mode = "may apply" if parts["mode"] == "may" else "does not apply"
    yield from (Citation(number, mode) for number in numbers_in(parts["laws"]))


def _artificial_pass(parts: Parts) -> Iterator[Meaning]:
    number = (parts["law"] or parts["other"])[1:]
    if number.isdecimal():
        yield from (when(call="artificial-pass"), Citation(number, "applies"))
    else:
        yield Pointer("artificial", number)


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
    Phrase(
        f"<who: {_WHO}> is [then|also] (barred|silenced) [from (bidding|calling|auction)] <inner: {_ANY_LASTING}>",
        _passes,
    ),
    Phrase(
        f"<who: {_WHO}> is (not (barred|silenced|restricted)|under no (restriction|obligation to pass))",
        lambda parts: [Duty(_roles(parts["who"]), "need not", "pass")],
    ),
    means("(nobody|no one|neither (player|partner)) must pass", Duty(("offender", "partner"), "need not", "pass")),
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
        "[<mode: may not|may|must|will|does not|should|need not>] [also|then|still] apply [to (him|partner"
        "|offending side|them)] "
        "[<instead: [and] (not|rather than|instead of|in place of) ([rest of] this law [to]|law # (!apply|may|does))"
        "|and (this law|law #) does not (!apply)>] [instead]",
        _citations,
    ),
    Phrase(
        "(see|go to|[director (should|may|must) [also]] (refer to|consider|have regard to)) [also] <laws: [law] # "
        "([and|or] [law] # (!apply|may|does))*> [above|below] "
        "[(if|should) [enforced] pass damage (non offending side|opponents)]",
        lambda parts: [Citation(number, "see") for number in numbers_in(parts["laws"])],
    ),
    Phrase("[as defined in|within meaning of|under] law <law: #>", lambda parts: [Citation(parts["law"][1:], "named")]),
    Phrase(
        "[there is] no lead restriction [apply|may is imposed] (under|in|of) law <law: #> [apply|may is imposed]",
        lambda parts: [Citation(parts["law"][1:], "does not apply", effect="lead")],
    ),
    Phrase(
        "<laws: # ([or|and] #)*> [above|below] [then] apply [to (that|his) call|to it|to call [that] (he"
        "|offender) (make|chooses|selects)] [as appropriate]",
        _ruled_under,
    ),
    Phrase("law <laws: # or [law] #> [above|below] [then] apply [as appropriate]", _ruled_under),
    Phrase(f"<laws: {_LAWS}> <mode: may|does not> $", _cut_short),
    Phrase(
        "for artificial pass see [law] <law: #> [below]|artificial pass is treated (in|under) [law] <other: #> [below]",
        _artificial_pass,
    ),
    Phrase(
        f"if [that|this] ({CALLS}|it) is inadmissible [then] law <law: #> [<mode: may not|may|does not|must>] apply",
        _in_which_case,
    ),
    Phrase(
        "[[he|partner] (is [still]|remains)] subject to law <law: #>",
        lambda parts: [Citation(parts["law"][1:], "applies")],
    ),
    _pointer("if (pass|it) is artificial (see|go to) [law] <law: #> [below]", "artificial"),
    _pointer("if lho nevertheless call see law <law: #>", "inadmissible"),
    Phrase("in which case law <law: #> [<mode: may not|may|does not|must>] apply", _in_which_case),
    Phrase(
        "(there [must] is [then] (<no: no>|(!no)) [further|other] rectification|<none: no> [further|other] "
        "rectification "
        "(apply|follows|is (call for|needed|required|due|imposed))"
        "|<without: [auction [and play] (proceeds|continues|continue) [normally]] (without [any]"
        "|with no)> [further] rectification)",
        lambda parts: [NoRectification(denied=not any(parts.values()))],
    ),
    means(
        "([thereby] forfeiting|making such call forfeits|forfeiture of) right to [any] rectification [for call oor]",
        NoRectification(),
    ),
    means(
        "(nothing (further|more) (happens|follows|is (done|required|needed))|[that|this] (ends|is end of) matter"
        "|director imposes no [further] rectification|[there is] no further (action|consequence"
        "|consequences) [is (taken|required|needed)]|no [further] rectification)",
        NoRectification(),
    ),
    means("[auction] proceeds as (though|if) there is no irregularity", NoRectification()),
    means("auction proceeds as (though|if) opponent has not call [at that turn]", Fate(stands=False)),
    Phrase(
        f"[it] ([must|<unsure: {_MODAL}>] is [<not: not>] (treated|ruled [on])|counts) (as [(if|though) it is]|to is) "
        "<what: change of call|[insufficient] bid [oor]|in rotation>",
        _treated,
    ),
    Phrase(
        "director treats (it|[that] (call|bid|pass)) as <what: change of call|bid [oor]>",
        lambda parts: _treated({"not": "", "unsure": "", **parts}),
    ),
    means(
        "[it|he|offender] is treated (as|to) (attempt to change|has changed|[is] changing"
        "|change of) [his] [previous|earlier|last] call",
        TreatedAs(TreatAs.CHANGE_OF_CALL),
    ),
    Phrase(
        "[it] is [<not: not>] change of call", lambda parts: [TreatedAs(TreatAs.CHANGE_OF_CALL, bool(parts["not"]))]
    ),
    means("(that call is|treated to is) in rotation", TreatedAs(TreatAs.IN_ROTATION)),
    Phrase(
        f"[{_CANCELLED_CALL}|which|that] [<since: {_SINCE}>] [then] (is [<not: not>] [then] cancelled"
        f"|[<denied: does not>] "
        f"<stands: stand>) [<after: {_SINCE}>]",
        _fate,
    ),
    means(
        "(([any] illegal call (by (rho|that opponent|him|whom)|of his|[that] (he|rho) make)|if rho (call is illegal"
        "|make illegal call) it) is (rectified|treated) "
        "(as usual|[first] under (appropriate|relevant) law))"
    ),
    means(
        "lho has (option|right|choice) (of accepting|to accept) [it|call]",
        Acceptance("lho", "may"),
        Topic("acceptance"),
    ),
    means(
        "((this|that) (option|right) (does not (exist|apply|extend)|is not available) (for|to)|except [for]"
        "|but (not|never)) "
        "inadmissible (double or redouble|one) "
        "[which may not is accepted]",
        Acceptance("lho", "may not", inadmissible=True),
        Topic("inadmissible"),
    ),
    Phrase(
        f"[except that|but] law <law: #> [<mode: must>] apply if [that|repeat] ({CALLS}|it) is inadmissible",
        _in_which_case,
    ),
    Phrase(
        f"<who: {_WHO}> [{_IN_TURN}] may [{_IN_TURN}] {_ACTIONS['any call']} [{_IN_TURN}] "
        "(other than|except [for]|save [for]|but not|apart from) "
        "<barred: (bid|pass|double|redouble) ([or] (bid|pass|double|redouble))*>",
        _any_call_but,
    ),
    Phrase("law <laws: #> (rather than|instead of|[and] not) this law apply [to]", _ruled_under),
    means(
        "(partner|he) may not (use|take advantage of) ([any] information from (it|cancelled (call|bid|pass|double))"
        "|cancelled (call|bid|pass|double))",
        Consequence(Effect.INFORMATION),
    ),
    means("oor call cancelled", Fate(stands=False)),
    means(
        "(auction|turn) (reverts|returns|goes back) "
        "[to (that opponent|player (whose turn it is [to call]|who should has call|who is due to call))]",
        TurnGoesBack(),
    ),
    Phrase(
        "((director [then] (rules|must [then] (rule|proceed)|proceeds|judges|<unsure: may [not] rule|does not rule>) "
        "[[on] (that call|his call|it)]|[it|that call|his call] (is [then] (judged|ruled [on]|treated|assessed)"
        "|falls|comes)) "
        "(as in|as under|as set out in|under|by|according to|in accordance with)|[director [then] [must]] (apply"
        "|use|uses)) "
        "<laws: [law] # ([or] [law] #)*> [above|below] [as appropriate] "
        "[[and|but] (not|rather than|instead of) [under|by] ([rest of] this law|law #)|instead]",
        _ruled_under,
    ),
    Phrase("as law <law: #> (permits|allows|provides)", lambda parts: [Citation(parts["law"][1:], "named")]),
    Phrase(
        "(auction|turn) (reverts|returns|goes back) to <whose: rho|partner|lho>",
        lambda parts: [TurnGoesBack(), when(turn=parts["whose"])],
    ),
    Phrase(
        f"[{_CANCELLED_CALL}] <modal: {_MODAL}> is repeat [by offender]",
        lambda parts: [Duty(("offender",), parts["modal"], "repeat")],
    ),
    Phrase(
        "<laws: [law] # ([or] #)*> [above|below] apply (instead|as (though|if) (it is|bid is make at) (partner|rho"
        "|lho) turn)",
        _ruled_under,
    ),
    means(
        "in which case it may not is accepted", Acceptance("lho", "may not", inadmissible=True), Topic("inadmissible")
    ),
    Phrase(
        f"offending side is [then] subject to <laws: {_LAWS}>",
        lambda parts: [RuledUnder(tuple(numbers_in(parts["laws"])))],
    ),
    means(
        "(what (follows|happens [next])|ruling|rectification|outcome) [then] depends on "
        "(call [that] (rho|that opponent) [now|then] make|what rho [then] (does|call) [next|now]|rho [next] call)",
        DependsOnRho(),
    ),
    means(
        "[(what (follows|happens [next])|ruling|rectification|outcome) [then] depends on] whose turn it is [to call]"
    ),
    means("as for any [other] change of call", TreatedAs(TreatAs.CHANGE_OF_CALL)),
    means("[and] (without [any]|with no) lead restriction", Consequence(Effect.LEAD, denied=True)),
    Phrase(
        "<laws: # ([or] #)*> [above|below] [then] (determines|determine|decides|sets out|gives|apply to) [its] "
        "(consequences|consequence|effect|outcome|what follows) [of (that|his|offender) (call|choice)]",
        _ruled_under,
    ),
    Phrase(
        "([with] [its|whose] consequences [of (that|his|offender) (call|choice)] [is] [those|as] [set out"
        "|determined|given"
        "|stated] "
        "(in|by|under)|subject to) <laws: # ([or] #)*> [above|below]",
        _ruled_under,
    ),
    Phrase(
        f"({_NO_ADJUSTMENT}) [(under|by virtue of) law <law: #>]",
        lambda parts: [
            Citation(parts["law"][1:], "does not apply") if parts["law"] else Consequence(Effect.SCORE, True)
        ],
    ),
    means("[table] (result|score) stand", Consequence(Effect.SCORE, denied=True)),
    Phrase(f"but not <laws: {_LAWS}> $", lambda parts: _cut_short({**parts, "mode": "does not"})),
    Phrase(f"director may [also] apply <laws: {_LAWS}>", lambda parts: _cut_short({**parts, "mode": "may"})),
    Phrase(
        "(which|that) director [then] (rules on|judges) (as in|under) <laws: [law] # ([or] [law] #)*> [above|below]",
        _ruled_under,
    ),
    Phrase(
        "[[except that] <inadmissible: inadmissible> (double or redouble|one|call) [[see] law <law: #>] [however]|it] "
        f"<modal: {_MODAL}> is accepted [(in|under) any circumstances] "
        "[(at option of|by) <who: lho|rho|partner|offender|either opponent>]",
        _accepting,
    ),
    Phrase(f"<who: lho|rho|partner|either opponent> <modal: {_MODAL}> (accept [it]|call (!freely))", _accepting),
    means("[and] does so by calling", when(response="accepted")),
    _consequence(
        "[[information from] (cancelled (call|bid|pass|double [or redouble])|call oor)|it] (is|remains) [<not: not>] "
        "unauthorized [information] [(for|to) (partner|offending side|him|them)]",
        Effect.INFORMATION,
    ),
    means(
        "[[information from] (cancelled (call|bid|pass|double [or redouble])|call oor)|it] (is|remains) "
        "(authorized|authorised) [information] [(for|to) (partner|offending side|him|them)]",
        Consequence(Effect.INFORMATION, denied=True),
    ),
    _consequence("lead restriction (may apply|<not: does not apply>)", Effect.LEAD),
    means(
        "([there is] no lead restriction [apply|may is imposed]|lead is not restricted)",
        Consequence(Effect.LEAD, denied=True),
    ),
    means(
        "(lead restriction (apply|may is imposed)|declarer may impose lead restriction"
        "|[partner] lead may is restricted)",
        Consequence(Effect.LEAD),
    ),
    _consequence(
        "(score may [<not: not>] [still] is adjusted|adjusted score may is (awarded|assigned)"
        "|director may [still|also|nevertheless] (adjust score|(award|assign) adjusted score))",
        Effect.SCORE,
    ),
    means("or to", Link("or")),
    means(
        "[offender|he] may [either] repeat [his|that|cancelled] (call|bid|it) [oor] or (make"
        "|choose) any other legal call",
        Duty(("offender",), "may", "any call"),
    ),
    Phrase(
        "(is subject to|(comes|falls) under) <laws: # ([or] #)*> [above|below]",
        _ruled_under,
    ),
    *(means(word, Link(word)) for word in ("if", "unless", "or", "and")),
    means("(but|however|although|though|to which)", Link("and")),
    means("(after|following|whenever|should (!not)|this law (apply [to|if]|covers|deals with|concerns))", Link("if")),
    means(
        "(then|also|rest of this law [then] apply|either|in that case|in this case|this covers|means that|procedure"
        "|following "
        "[provisions|rules|procedure] apply|[provisions|rules] (below|that follow) apply|these (provisions"
        "|rules) apply [to]"
        "|[director [then] (proceeds|rules)] as (follows|[set out] below)|after which|in either case|in addition"
        "|auction continues [normally])"
    ),
]
