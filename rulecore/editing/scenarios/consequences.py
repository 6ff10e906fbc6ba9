"""The Then steps on what an irregularity costs: duties, unauthorized information, the lead and the score."""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import replace
from functools import partial

from rulecore.calls import Call
from rulecore.card_statements import CardStatement
from rulecore.editing.scenarios.cards import card_step, cards_in_force
from rulecore.editing.scenarios.story import Story
from rulecore.editing.scenarios.terms import Mention, Step, suits_text
from rulecore.engine.pending import owed
from rulecore.english import listed, the
from rulecore.ruling import Ruling
from rulecore.seats import Seat
from rulecore.selection import position
from rulecore.statements import (
    AdjustIf,
    Due,
    Kind,
    LeadOptions,
    LeadWarning,
    MustNotDouble,
    MustPass,
    MustRepeat,
    Statement,
    Unauthorized,
)
from rulecore.terms import Must, Score, Span

Verdict = tuple[bool, str]
"""Whether a claim holds, and what the rules say on the matter."""

SPANS = {Span.UNTIL_REPEATED: "until it is repeated", Span.FOR_NOW: "for now", Span.TO_THE_END: "to the end of play"}
# Each reminder on the score: the words of its step, and the laws that give it.
_SCORES = {
    Score.ASSISTED: ("the score may be adjusted if the infraction helped", "Law 23C or 27D"),
    Score.FORESEEABLE: (
        "the score may be adjusted if {seat} could have foreseen the damage",
        "Law 72C (in 2007, Law 23)",
    ),
    Score.INFORMED: (
        "the score may be adjusted if {seat}'s withdrawn call told that side something",
        "2007's Law 21B2",
    ),
}
WARNING = "a lead restriction may follow"


def in_force(ruling: Ruling) -> list[Statement]:
    """Each consequence that a ruling has now."""
    table = ruling.table
    found = position.duties(table)
    for offence in table.unauthorized():
        found.append(replace(position.unauthorized(table, offence), clause=offence.branch.source("information")))
    for statement in ruling.in_full:
        if isinstance(statement, LeadOptions):
            found += _by_verb(statement)
        elif isinstance(statement, AdjustIf) or (isinstance(statement, LeadWarning) and not table.over):
            found.append(statement)
    for statement in cards_in_force(ruling):
        found += _by_verb(statement) if isinstance(statement, LeadOptions) else [statement]
    return list(dict.fromkeys(found))


def _by_verb(options: LeadOptions) -> Iterator[LeadOptions]:
    if options.require:
        yield replace(options, forbid=())
    if options.forbid:
        yield replace(options, require=())


def whenever(statement: Statement) -> Statement:
    """A statement, without regard to how soon its duty falls."""
    return replace(statement, due=Due.NEXT_TURN) if isinstance(statement, MustPass) else statement


def as_step(statement: Statement) -> str:
    """A consequence in the words of its Then step."""
    match statement:
        case MustPass(seat, throughout):
            return f"{seat.word} must pass {'throughout' if throughout else 'once'}"
        case MustRepeat(seat, call):
            return f"{seat.word} must repeat {the(call)}"
        case MustNotDouble(seat):
            return f"{seat.word} may not double or redouble at their next turn"
        case Unauthorized(informed, _, call, span):
            seats = listed([seat.word for seat in informed])
            return f"the withdrawn {call.word} is unauthorized information for {seats} {SPANS[span]}"
        case LeadOptions(seat, _, forbid, require):
            verb = "forbid" if forbid else "require"
            return f"declarer may {verb} {seat.word} to lead {suits_text(forbid or require, 'or')}"
        case AdjustIf(seat, grounds):
            return _SCORES[grounds][0].format(seat=seat.word)
        case CardStatement():
            return card_step(statement)
    return WARNING


def _told(statements: Iterable[Statement]) -> str:
    return listed(list(dict.fromkeys(f"{as_step(each)} ({each.clause})" for each in statements)))


def _of_kind(story: Story, kind: Kind) -> list[Statement]:
    return [statement for statement in in_force(story.ruling) if statement.kind is kind]


def _among(story: Story, kind: Kind, fits: Callable[[Statement], bool]) -> Verdict:
    actual = _of_kind(story, kind)
    fitting = list(filter(fits, actual))
    story.stated.update(fitting)
    return bool(fitting), _told(actual) or "there is none"


def _any(story: Story, kind: Kind) -> Verdict:
    actual = _of_kind(story, kind)
    return bool(actual), _told(actual) or "there is none"


def _bound(story: Story, seat: Seat, must: Must | None = None, call: Call | None = None) -> Verdict:
    duty = story.table.duty(seat)
    if duty is None:
        return False, f"{seat.word} has no duty"
    statement = position.duty_statement(duty)
    story.stated.add(statement)
    rules = as_step(statement)
    if isinstance(statement, MustPass) and must in (Must.PASS_ONCE, Must.PASS_THROUGHOUT):
        rules = "throughout" if statement.throughout else "once"
    return must in (None, duty.must) and call in (None, duty.call), f"{rules} ({duty.clause})"


def _free(story: Story, seat: Seat) -> Verdict:
    bound, rules = _bound(story, seat)
    return not bound, rules


def _must_correct(story: Story, seat: Seat) -> Verdict:
    return owed(story.table, seat) is not None, f"{seat.word} has no insufficient bid to correct"


def _unauthorized(story: Story, seats: set[Seat], made: Mention, span: Span | None = None) -> Verdict:
    def fits(each: Statement) -> bool:
        if not isinstance(each, Unauthorized):
            return False
        return made.fits(each) and seats <= set(each.informed) and span in (None, each.span)

    return _among(story, Kind.INFORMATION, fits)


def _warned(story: Story) -> Verdict:
    return _among(story, Kind.LEAD, lambda each: isinstance(each, LeadWarning))


def _restricted(story: Story, seat: Seat, suits: tuple[str, ...], verbs: tuple[str, ...]) -> Verdict:
    def offers(verb: str, each: Statement) -> bool:
        return isinstance(each, LeadOptions) and each.seat is seat and bool(suits) and getattr(each, verb) == suits

    verdicts = [_among(story, Kind.LEAD, partial(offers, verb)) for verb in verbs]
    return all(holds for holds, _ in verdicts), verdicts[0][1] if story.table.over else "the auction is not over"


def _any_restriction(story: Story) -> Verdict:
    return (True, "that depends on calls not yet made") if story.ruling.ways else _any(story, Kind.LEAD)


def _adjustable(story: Story, score: Score, seat: Seat | None = None) -> Verdict:
    def fits(each: Statement) -> bool:
        return isinstance(each, AdjustIf) and each.grounds == score and seat in (None, each.seat)

    return _among(story, Kind.REMINDER, fits)


def _nothing_else(story: Story) -> Verdict:
    others = [statement for statement in in_force(story.ruling) if statement not in story.stated]
    return not others, _told(others)


def _no_rectification(story: Story) -> Verdict:
    if story.ruling.ways:
        return False, "the ruling is not complete"
    force = in_force(story.ruling)
    others = [each for each in force if not (isinstance(each, AdjustIf) and each.grounds == Score.ASSISTED)]
    return not others, _told(others)


def _then(meaning: str, forms: tuple[str, ...], *denials: str, act: Callable[..., Verdict], **given: object) -> Step:
    return Step("Then", meaning, forms, partial(act, **given), denials)


DUTIES = (
    _then(
        "A duty to pass for one turn.",
        ("{seat} must pass at their next turn", "{seat} must pass once", "{seat} must pass for one turn"),
        act=_bound,
        must=Must.PASS_ONCE,
    ),
    _then(
        "A duty to pass at every turn.",
        (
            "{seat} must pass throughout",
            "{seat} must pass for the rest of the auction",
            "{seat} must pass throughout the auction",
        ),
        act=_bound,
        must=Must.PASS_THROUGHOUT,
    ),
    _then(
        "A duty to make the withdrawn call again.",
        ("{seat} must repeat {call}", "{seat} must repeat it", "{seat} must repeat the call"),
        act=_bound,
        must=Must.REPEAT,
    ),
    _then(
        "A ban on doubling (2007).",
        ("{seat} may not double or redouble at their next turn", "{seat} may not double or redouble"),
        act=_bound,
        must=Must.NOT_DOUBLE,
    ),
    _then("A legal call is owed in place of an insufficient bid.", ("{seat} must correct the bid",), act=_must_correct),
    _then("A player has no duty now.", ("{seat} may make any legal call", "{seat} is free to call"), act=_free),
    _then("Whether anyone has a duty now.", ("somebody is bound",), "nobody is bound", act=_any, kind=Kind.DUTY),
)

_INFORMATION = "{made} is unauthorized information for {seats}"
INFORMATION = (
    _then(
        "A withdrawn call that a player must not use.",
        (_INFORMATION,),
        "{made} is not unauthorized information for {seats}",
        "{made} is no longer unauthorized information for {seats}",
        act=_unauthorized,
    ),
    *(
        _then(
            meaning, (f"{_INFORMATION} {SPANS[span]}", f"{_INFORMATION}, {SPANS[span]}"), act=_unauthorized, span=span
        )
        for span, meaning in zip(
            SPANS,
            (
                "Making the same call again ends it.",
                "Calls still to come decide how long it lasts.",
                "Nothing ends it.",
            ),
            strict=True,
        )
    ),
    _then(
        "Whether any withdrawn call must not be used.",
        ("there is unauthorized information",),
        "there is no unauthorized information",
        act=_any,
        kind=Kind.INFORMATION,
    ),
)

LEAD_AND_SCORE = (
    Step("Then", "The warning given during the auction.", (WARNING,), _warned),
    *(
        _then(
            f"All the suits from which declarer may choose one to {' or '.join(verbs)}.",
            (f"declarer may {' or '.join(verbs)} {{seat}} to lead {{suits}}",),
            act=_restricted,
            verbs=verbs,
        )
        for verbs in (("forbid",), ("require",), ("require", "forbid"))
    ),
    Step(
        "Then",
        "No lead is restricted, and none is in prospect.",
        (),
        _any_restriction,
        ("there is no lead restriction",),
    ),
    *(
        _then(f"The reminder of {laws}.", (words,), act=_adjustable, score=score)
        for score, (words, laws) in _SCORES.items()
    ),
    _then(
        "Whether there is any such reminder.",
        ("the score may be adjusted",),
        "no score adjustment is in prospect",
        act=_any,
        kind=Kind.REMINDER,
    ),
    Step(
        "Then",
        "There is no duty, unauthorized information, lead restriction or score reminder but those just stated.",
        ("nothing else applies", "nothing else applies yet"),
        _nothing_else,
    ),
    Step(
        "Then",
        "There is none of those at all, except perhaps the reminder of Law 23C or 27D.",
        ("there is no further rectification", "there is no rectification", "there is no penalty"),
        _no_rectification,
    ),
)
