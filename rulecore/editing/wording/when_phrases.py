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
CALLS = f"{_KIND} (({_KIND})* or [has] {_KIND}|and redouble)*"
THE_CALL = "([that|this|his|such|offender] [cancelled|oor] call [oor]|it)"
_NEW_CALL = "([that|this|his|offender] ([replacement|new|substituted|legal] call|replacement)|it)"
_CHEAPEST = "(cheapest|lowest) [sufficient|legal] bid (in|(that|which) specifies) same denomination"
_PLAYER = "(player|offender|he)"
_OTHER = "(rho|lho|partner)"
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


def _yes_no(notation: str, fact: str, topic: str = "") -> Phrase:
    """A fact that holds unless the phrase has its `not` part."""
    return Phrase(notation, lambda parts: [when(**{fact: not parts["not"]}), *[Topic(topic)] * bool(topic)])


PHRASES = [
    Phrase(
        f"[[by] {_PLAYER} [who]|it] [has|is] [make] [any|that|this] [cancelled] "
        "[<later: later|subsequent|second|further>] "
        f"[<inadmissible: inadmissible>] [<early: oor>] <calls: {CALLS}> [[that|which] [is] make] [<late: [is] oor>] "
        "[[that|which] is make] [by (player|offender) (!who|whose|required)]",
        _offence,
    ),
    means(
        f"([{_PLAYER}] [has] pass artificially|[is|make|has make] artificial pass [oor]|[it] is [either] artificial)",
        when(call="artificial-pass"),
        Topic("artificial"),
    ),
    means(
        "(natural pass|[it] is (not artificial|natural))",
        when(call=tuple(kind for kind in ANY_PASS if kind != "artificial-pass")),
    ),
    Phrase(
        f"[{_PLAYER}|it] [has|is] pass [of|over] [<whose: ({_OTHER}|opponent|any) [or ({_OTHER}|opponent)]>] "
        "artificial (call|bid)",
        _pass_of,
    ),
    Phrase(
        "[[it] is] [<not: not|[make] other than>] [make] [at|in|on|during] "
        f"<whose: [either] ({_OTHER}|opponent|any) [{_OTHER}] (or {_OTHER})*> turn",
        _turn,
    ),
    means("it is make by (player|offender) (!who|whose|required)"),
    means("(call by correct player cancelling call oor|action violating obligation to pass)"),
    means("[it] [is] [make] oor", when(in_rotation=False)),
    means("(make|(!is)) in rotation", when(in_rotation=True)),
    means(f"if {THE_CALL} is [make] in rotation", Link("if"), when(in_rotation=True)),
    _yes_no(
        f"[[by] {_PLAYER}] [who] has (!call (!before|earlier|previously)) [<not: not>] [previously] call "
        "[before|earlier|previously]",
        "called",
    ),
    _yes_no(f"(<not: before>|after) {_PLAYER} has call (!at|oor)", "called"),
    _yes_no(f"[[by] {_PLAYER}] [who] has (<not: not> [previously]|previously) bid", "has_bid"),
    _yes_no(
        "(<not: before>|after|once) ((any player|anyone|anybody|someone) has [make] bid|there is bid"
        "|(any|first|opening) bid "
        "[is make]) (!oor)",
        "after_bid",
    ),
    _yes_no("(<not: no player|nobody|no one>|any player|someone|anyone) has [previously] bid (!oor)", "after_bid"),
    _yes_no("(<not: before>|after) (any player|anyone|anybody) has call", "started"),
    Phrase(
        f"<who: {_OTHER}|that opponent> [then|now] [has] [<not: does not>] [make] [any] [legal] <calls: {CALLS}>",
        _reply,
    ),
    means(
        "(rho|that opponent) (make any other call|make [any] call other than pass|does anything else|acts)",
        when(rho=("bid", "double", "redouble")),
    ),
    _yes_no(
        f"[{_NEW_CALL} is|{_PLAYER} make|[for call] that is|is] [<not: not|non|{_PLAYER} does not make>] comparable "
        "[call|one] [(to|with) (cancelled call|call oor)]",
        "comparable",
        "comparable",
    ),
    _yes_no(f"[{_NEW_CALL} is|{_PLAYER} make|is] [<not: not|{_PLAYER} does not make>] {_CHEAPEST}", "cheapest"),
    means(
        f"{_NEW_CALL} is neither comparable [call] or {_CHEAPEST}",
        *(when(comparable=False), Link("and"), when(cheapest=False), Topic("comparable")),
    ),
    _yes_no(
        f"[{_PLAYER}|{_NEW_CALL}] [<not: does not>] (repeat|is in same|names same) [same] denomination "
        "[(of|as) [his|that] [oor|cancelled] (bid|call) [oor]]",
        "same_denomination",
    ),
    _yes_no(f"({THE_CALL}|[that] bid) is (legal|sufficient|<not: not legal|illegal|insufficient>)", "legal"),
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
    Phrase(f"[{THE_CALL}|that|which] is [<not: not>] accepted [by lho]", _option),
    Phrase(f"lho [<not: does not>] (accept|accepts) [{THE_CALL}]", _option),
    Phrase("option (in|of|under) law <law: #> is [<not: not>] (exercised|taken|used)", _option),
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
