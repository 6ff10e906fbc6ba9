"""The phrases that say when a clause applies."""

from collections.abc import Iterator

from rulecore.editing.wording.cases import ANY_PASS, ARTIFICIAL
from rulecore.editing.wording.citations import Pointer
from rulecore.editing.wording.conditions import Condition, Term, any_of, when
from rulecore.editing.wording.patterns import Link, Meaning, Parts, Phrase, Topic, means, numbers_in
from rulecore.engine.vocabulary import Value

KINDS = {
    "pass": ANY_PASS,
    "bid": ("bid", *ARTIFICIAL),
    "double": ("double",),
    "redouble": ("redouble",),
    "call": ("bid", "double", "redouble", *ANY_PASS),
}
_KIND = "(pass (!of|artificial|artificially|partner artificial|opponent artificial)|bid|double|redouble|call)"
CALLS = f"{_KIND} (({_KIND})* or [has] [make] [legal] {_KIND}|and redouble)*"
THE_CALL = "([that|this|his|such|offender] [cancelled|oor] call [oor]|it)"
_NEW_CALL = (
    "([that|this|his|offender] ([replacement|new|next|substitute|substituted|legal|chosen] call|replacement"
    "|choice [of call])"
    " [[that] (he|offender) [then|now] (make|chooses|selects)|chosen|selected|[so] make]|it|this)"
)
_OLD_CALL = (
    "([his|that] (cancelled|original|oor|earlier|first) (call|bid|pass|double [or redouble]|one) [oor]"
    "|[his|that] (call|bid|pass|double [or redouble]|one) (oor|[that is] cancelled|he make oor)|it)"
)
_CHOOSES = "[then|now] (make|chooses|choose|selects|select|substitutes|replaces it (with|by))"
_SAME = f"same (denomination|suit) [as {_OLD_CALL}]"
_CHEAPEST = (
    "(cheapest [sufficient|legal|available|possible] bid (in|of|[that|which] (specifies|shows|names)|specifying"
    "|showing) "
    f"({_SAME}|denomination (of {_OLD_CALL}|[that] he [first|originally] (named|specified|bid)))"
    f"|(bid [in]|repeat) ({_SAME}|denomination) at cheapest [sufficient|legal|available|possible] level"
    "|cheapest [such] bid)"
)
_PLAYER = "(player|offender|he)"
_OTHER = "(rho|lho|partner)"
_DECIDES = "(decides|decide|determines|determine|judges|judge|rules|rule|considers|consider|assesses|assess)"
_UNDER = "(under|in accordance with|pursuant to) <law: # ([or|and] #)*> [above]"
_RULING = "(rectification [is assessed]|[director] ruling|director (has ruled|rules) [on rectification]) [of|for|on]"


def _offence(parts: Parts) -> Iterator[Meaning]:
    facts: dict[str, Value | tuple[Value, ...]] = {}
    if parts["early"] or parts["late"]:
        facts["in_rotation"] = False
    if parts["later"]:
        facts["called"] = True
    if parts["inadmissible"]:
        facts["offence"] = ("inadmissible", "breach")
    yield any_of([when(call=KINDS[kind], **facts) for kind in parts["calls"].split() if kind in KINDS])


def _pass_of(parts: Parts) -> Iterator[Meaning]:
    partner, opponent = Term({"call": ("pass-of-partner",)}), Term({"call": ("pass-of-opponent",)})
    if not parts["whose"]:
        yield Condition((partner, Term(opponent.facts, unsettled="opponents-artificial")))
    else:
        owners = [word for word in parts["whose"].split() if word != "or"]
        yield Condition(
            tuple(t for o in owners for t in {"partner": [partner], "any": [partner, opponent]}.get(o, [opponent]))
        )
    yield Topic("artificial")


def _turn(parts: Parts) -> Iterator[Meaning]:
    groups = {"opponent": ("rho", "lho"), "any": ("rho", "partner", "lho"), "or": (), "either": ()}
    named = [turn for word in parts["whose"].split() for turn in groups.get(word, (word,))]
    turns = [turn for turn in groups["any"] if turn not in named] if parts["not"] else named
    yield any_of([when(turn=turn) for turn in turns or ["offender"]])


def _reply(parts: Parts) -> Iterator[Meaning]:
    """The call that RHO makes. Another player's call is a fact that no case has, so it fits none."""
    who = "rho" if parts["who"] == "that opponent" else parts["who"]
    every = ["pass", "bid", "double", "redouble"]
    named = every if "call" in parts["calls"].split() else [kind for kind in every if kind in parts["calls"].split()]
    yield any_of([when(**{who: kind}) for kind in every if (kind in named) != bool(parts["not"])])


def _called_over(parts: Parts) -> Iterator[Meaning]:
    before = bool(parts["not"]) == (parts.get("order") == "after")
    yield when(**{"called_over" if parts["who"] == "lho" else parts["who"]: before})


def _option(parts: Parts) -> Iterator[Meaning]:
    yield when(response="refused" if parts["not"] else "accepted")
    yield from (Pointer("acceptance", number) for number in numbers_in(parts.get("law", "")))
    yield Topic("acceptance")


def _other_clause(parts: Parts) -> Iterator[Meaning]:
    negated = (parts["link"] == "unless") != bool(parts["not"])
    yield Link("if")
    yield Condition((Term({"clause": tuple(numbers_in(parts["law"]))}, negated),))


def _made_under(parts: Parts) -> Iterator[Meaning]:
    if parts["law"]:
        yield Condition((Term({"clause": tuple(numbers_in(parts["law"]))}),))


def _yes_no(notation: str, fact: str, topic: str = "") -> Phrase:
    """A fact that holds unless the phrase has its `not` part."""
    return Phrase(notation, lambda parts: [when(**{fact: not parts["not"]}), *[Topic(topic)] * bool(topic)])


PHRASES = [
    Phrase(
        f"[[by] {_PLAYER} [who]|it] [has|is] [make] [any|that|this|his] [cancelled] "
        "[<later: later|subsequent|second|further>] "
        f"[<inadmissible: inadmissible>] [<early: oor>] <calls: {CALLS}> [[that|which] [is] make] [<late: [that"
        f"|which] [is] oor>] "
        "[[that|which] is make] [by (player|offender) (!who|whose|required)]",
        _offence,
    ),
    means(
        f"([{_PLAYER}] [has] pass artificially|[is|make|has make] artificial pass [oor]|[it|that"
        "|which] is [either] artificial)",
        when(call="artificial-pass"),
        Topic("artificial"),
    ),
    means(
        "(natural pass|[it] is (not artificial|natural))",
        when(call=tuple(kind for kind in ANY_PASS if kind != "artificial-pass")),
    ),
    Phrase(
        f"[{_PLAYER}|it|that|which] [has|is] pass [oor] [of|over] [<whose: ({_OTHER}|opponent|any) [or ({_OTHER}"
        "|opponent)]>] "
        "artificial (call|bid) [oor]",
        _pass_of,
    ),
    Phrase(
        "[[it|that|which] is] [<not: not|[make] other than>] [make] [at|in|on|during] "
        f"<whose: [either] ({_OTHER}|opponent|any) [{_OTHER}] (or {_OTHER})*> turn",
        _turn,
    ),
    Phrase(
        "turn [(taken|usurped) [by offender]|[that] (offender|he) (took|usurped)|in question] is [<not: not>] "
        "[that [of]] "
        f"<whose: {_OTHER} (or [that of] {_OTHER})*> (!turn)",
        _turn,
    ),
    Phrase(
        f"[it is] <whose: {_OTHER} (or {_OTHER})*> [who] (should|ought to) has call",
        lambda parts: _turn({**parts, "not": ""}),
    ),
    Phrase(
        f"[it is] <one: {_OTHER}> turn or (to|of|that of) <other: {_OTHER}> (!turn)",
        lambda parts: _turn({"whose": f"{parts['one']} {parts['other']}", "not": ""}),
    ),
    means("(one|any such call) (which|that)"),
    means(f"(whether or not|regardless of whether) {_PLAYER} has [previously] call [before] [in auction]"),
    means("(according to|depending on) whose turn it is [to call]"),
    means("for purposes of this law"),
    means("(rho|that opponent) call first", when(rho=("pass", "bid", "double", "redouble"))),
    means(f"director [first|must first] ({_DECIDES}|establishes|establish) whose turn it is [to call]"),
    means(
        "((cancelled|original|oor) call|call oor) is artificial pass", when(call="artificial-pass", in_rotation=False)
    ),
    means(f"(according to|depending on) whether [or not] {_NEW_CALL} is comparable [call] [or not]"),
    Phrase(
        f"((cancelled|original|oor) call|call oor) is <calls: {CALLS}> (!oor|at)",
        lambda parts: _offence({**parts, "early": "oor", "later": "", "inadmissible": ""}),
    ),
    means(
        f"even (if|though) ({_NEW_CALL} is|{_PLAYER} {_CHOOSES}) [not] comparable [call]",
        Link("if"),
        any_of([when(comparable=True), when(comparable=False)]),
        Topic("comparable"),
    ),
    Phrase(
        f"director [then|must [then]] {_DECIDES} whether [or not] {_NEW_CALL} [{_UNDER}] is comparable [call] [or not] "
        f"[(to|with) {_OLD_CALL}]",
        lambda parts: [*_made_under(parts), Topic("comparable")],
    ),
    Phrase(f"{_NEW_CALL} {_UNDER}", _made_under),
    Phrase(
        f"[any] [legal] <calls: {CALLS}> (by|from) <who: rho|that opponent> (!turn)",
        lambda parts: _reply({**parts, "not": ""}),
    ),
    means(f"({THE_CALL}|it) is make (!by|oor|in|at|other|before|after|on|during)"),
    means("it is make by (player|offender) (!who|whose|required)"),
    means("(call by correct player cancelling call oor|action violating obligation to pass)"),
    means("[it|that|which] [is] [make] oor", when(in_rotation=False)),
    means("(make|(!is)) in rotation", when(in_rotation=True)),
    means(f"if {THE_CALL} is [make] in rotation", Link("if"), when(in_rotation=True)),
    _yes_no(
        f"[[by] {_PLAYER}] [who] has (!call (!before|earlier|previously)) [<not: not>] [previously] [make "
        "[earlier|previous]] call "
        "[before|earlier|previously] [in auction]",
        "called",
    ),
    _yes_no(f"[[by] {_PLAYER}] [who] has call (before|earlier|previously|at least once) [in auction]", "called"),
    means(
        f"([{_PLAYER}] [who] has previously to call|without has [previously] call [before|earlier|previously]"
        "|[it is|this is|as] (his|offender) first call)",
        when(called=False),
    ),
    _yes_no(f"[make] (<not: before>|after) {_PLAYER} has [previously] [make] call (!at|oor)", "called"),
    means(f"{_PLAYER} who has previously call [and] who", when(called=True)),
    _yes_no(f"[[by] {_PLAYER}] [who] has (<not: not> [previously]|previously) bid", "has_bid"),
    _yes_no(
        "(<not: before>|after|once) ((any player|anyone|anybody|someone) has [make] bid|there is bid"
        "|(any|first|opening) bid "
        "[is make]) (!oor)",
        "after_bid",
    ),
    _yes_no(
        "(<not: no player|nobody|no one>|any player|someone|anyone) has [previously] (make bid"
        "|bid) [previously] [before (infraction|irregularity|offence)] (!oor)",
        "after_bid",
    ),
    _yes_no("(<not: before>|after) (any player|anyone|anybody) has call", "started"),
    Phrase(
        f"<who: {_OTHER}|that opponent> [then|now|next|subsequently|instead|goes on to"
        f"|chooses to] [has] [<not: does not>] [make] [any] [legal] <calls: {CALLS}> [instead]",
        _reply,
    ),
    means(
        "(rho|that opponent) [then|now] ((make|takes) any other [legal] (call|action)"
        "|make [any] [legal] call other than pass"
        "|does anything (else|other than pass|but pass)|acts)",
        when(rho=("bid", "double", "redouble")),
    ),
    _yes_no(
        f"[{_NEW_CALL} is|{_PLAYER} {_CHOOSES} [call that is]|[for|after] call that is|that is|is] "
        f"[<not: not|non|{_NEW_CALL} not is|{_PLAYER} (does not|fails to) (make|choose|select)>] comparable [call"
        "|one] [(to"
        f"|with) {_OLD_CALL}]",
        "comparable",
        "comparable",
    ),
    _yes_no(
        f"[{_NEW_CALL} is|{_PLAYER} [{_CHOOSES}]|make|is] [<not: not|{_PLAYER} does not [make|choose"
        f"|select]>] {_CHEAPEST}",
        "cheapest",
    ),
    Phrase(
        f"({_NEW_CALL} is (neither|not)|{_PLAYER} (does not make|make neither)) "
        f"(comparable [call] [[see] law #] or {_CHEAPEST}|{_CHEAPEST} or comparable [call])",
        lambda _: [when(comparable=False), Link("and"), when(cheapest=False), Topic("comparable")],
    ),
    _yes_no(
        f"[{_PLAYER}|{_NEW_CALL}] [<not: does not|is not>] (repeat|[is|bid] in same|(names|bid|specifies) same) [same] "
        f"denomination [(of|as) ({_OLD_CALL}|[his|that] (bid|call))]",
        "same_denomination",
    ),
    means(
        f"((whatever|whichever|(regardless|irrespective) of [what|which]) ([call] {_PLAYER} [then|later"
        f"|subsequently] (make|chooses|call|does)"
        f"|{_NEW_CALL} [is])"
        f"|(regardless|irrespective) of {_NEW_CALL}"
        f"|(whether or not|regardless of whether) ({_NEW_CALL} is|{_PLAYER} [goes on to"
        f"|later] {_CHOOSES}) comparable [call] [or not])"
    ),
    _yes_no(
        f"({THE_CALL}|[that|repeat] (bid|call)) is [still] (legal|sufficient|<not: not legal|illegal|insufficient>)",
        "legal",
    ),
    Phrase(
        "[it] is [<not: not>] inadmissible",
        lambda parts: [Condition((Term({"offence": ("inadmissible",)}, bool(parts["not"])),))],
    ),
    means("[it] is admissible", Condition((Term({"offence": ("inadmissible",)}, negated=True),))),
    Phrase(
        "not permitted by law <law: #>",
        lambda parts: [when(offence="inadmissible"), Pointer("admissible", parts["law"][1:])],
    ),
    Phrase(
        "but not action contrary to <laws: law # (or [law] #)*>",
        lambda parts: [Pointer("admissible", number) for number in numbers_in(parts["laws"])],
    ),
    Phrase(f"[because] [{THE_CALL}|that|which] is [<not: not>] accepted [by lho] [under law <law: #>]", _option),
    Phrase(
        f"[because|that|which] lho [<not: does not>] accept [{THE_CALL}|that (bid|pass)|bid|pass] [under law <law: #>]",
        _option,
    ),
    means(
        "(same|it|he|these provisions|this [law]) [also] (apply [also|equally] (to|if)"
        "|covers) artificial pass [oor] (and|or) [to] pass of "
        "partner artificial call [oor] [[see] law #]"
    ),
    means(
        "artificial pass (and|or) pass of partner artificial call [oor] (is treated|counts) (in same way|alike|likewise"
        "|as bid [oor]) "
        "[[see] law #]"
    ),
    Phrase(
        "lho (has|does) [<not: not>] (exercised|exercise|taken [up]|take [up]|used|use) (option|right) "
        "(in|of|under|(given|provided) (by|in)) law <law: #>",
        _option,
    ),
    Phrase("[that|this] option is [<not: not>] (exercised|taken [up]|used)", _option),
    means("(it|this law) also (apply to|covers) pass (that|which) law # (treats as bid|sends here|refers here)"),
    means(f"{_PLAYER} has make no (earlier|previous|prior|other) call", when(called=False)),
    means(f"{_PLAYER} who has previously call and (!{_PLAYER}|it|rho|lho|partner)", when(called=True)),
    Phrase(f"[{THE_CALL}] not [is] accepted [by lho] [under law #]", lambda _: _option({"not": "not"})),
    means("first call [oor]", when(called=False)),
    Phrase("[because] option (in|of|under) law <law: #> is [<not: not>] (exercised|taken|used)", _option),
    Phrase("<link: if|unless> [law] <law: #> [above] (apply|<not: does not apply>)", _other_clause),
    Phrase(f"<who: {_OTHER}> [has|does] [<not: not>] call <order: before|after> {_RULING}", _called_over),
    Phrase("<who: lho> (has|does) <not: not> call", _called_over),
    means("([by] player (required [by law] to pass|who must pass)|barred player)", when(offence="breach")),
    means(
        "(if (rho|that opponent) must pass|if law requires rho to pass|rho required to pass)",
        Link("if"),
        when(offence="rho-must-pass"),
    ),
    means(
        f"[make by] (player|opponent) whose turn it is [to] call before {_RULING} [call oor by opponent]",
        when(response="own-turn"),
    ),
]
