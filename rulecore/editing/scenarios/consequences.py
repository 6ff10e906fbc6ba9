"""The Then steps on what an irregularity costs: duties, unauthorized information, the lead and the score."""

from collections.abc import Callable, Iterable
from functools import partial

from rulecore.calls import Call
from rulecore.editing.scenarios.story import Story
from rulecore.editing.scenarios.terms import Mention, Step, suits_text
from rulecore.engine.pending import owed
from rulecore.engine.state import Duty, Offence, State
from rulecore.ruling import Ruling
from rulecore.seats import Seat
from rulecore.words.phrases import SPANS, listed, the

Verdict = tuple[bool, str]
"""Whether a claim holds, and what the rules say on the matter."""

_PASSES = {"pass-once": "once", "pass-throughout": "throughout"}
# Each reminder on the score: the words of its step, and the laws that give it.
_SCORES = {
    "assisted": ("the score may be adjusted if the infraction helped", "Law 23C or 27D"),
    "foreseeable": ("the score may be adjusted if {seat} could have foreseen the damage", "Law 72C (in 2007, Law 23)"),
    "informed": ("the score may be adjusted if {seat}'s withdrawn call told that side something", "2007's Law 21B2"),
}
WARNING = "a lead restriction may follow"


def in_force(ruling: Ruling) -> dict[str, tuple[str, str]]:
    """Each consequence that a ruling has now, in the words of its Then step, with its kind and its clause."""
    table = ruling.table
    found = {_duty_text(duty): ("duty", duty.clause) for duty in filter(None, map(table.duty, Seat))}
    for offence in table.unauthorized():
        found[_information_text(table, offence)] = ("information", offence.branch.source("information"))
    for lead in table.leads:
        for verb, suits in (("require", lead.require), ("forbid", lead.forbid)):
            if suits:
                found[_lead_text(verb, lead.seat, suits)] = ("lead", lead.clause)
    cited = {sentence.kind: sentence.clause for sentence in ruling.sentences}
    if "lead" in cited and not table.over:
        found[WARNING] = ("lead", cited["lead"])
    reminders = {sentence.clause for sentence in ruling.sentences if sentence.kind == "reminder"}
    for offence in table.offences.values():
        score = offence.branch.effects.get("score")
        if score and (clause := table.edition.score_clause(offence.branch)) in reminders:
            found[_score_text(score, offence.entry.seat)] = ("score", clause)
    return found


def _duty_text(duty: Duty) -> str:
    if duty.call:
        return f"{duty.seat.word} must repeat {the(duty.call)}"
    if duty.must in _PASSES:
        return f"{duty.seat.word} must pass {_PASSES[duty.must]}"
    return f"{duty.seat.word} may not double or redouble at their next turn"


def _information_text(table: State, offence: Offence) -> str:
    seats = listed([seat.word for seat in offence.informed])
    return (
        f"the withdrawn {offence.entry.call.word} is unauthorized information for {seats} {SPANS[table.span(offence)]}"
    )


def _lead_text(verb: str, seat: Seat, suits: tuple[str, ...]) -> str:
    return f"declarer may {verb} {seat.word} to lead {suits_text(suits, 'or')}"


def _score_text(score: str, seat: Seat | None = None) -> str:
    return _SCORES[score][0].format(seat=seat and seat.word)


def _told(story: Story, texts: Iterable[str]) -> str:
    force = in_force(story.ruling)
    return listed([f"{text} ({force[text][1]})" for text in texts])


def _of_kind(story: Story, kind: str) -> list[str]:
    return [text for text, (its_kind, _) in in_force(story.ruling).items() if its_kind == kind]


def _among(story: Story, kind: str, *claimed: str) -> Verdict:
    actual = _of_kind(story, kind)
    story.stated.update(claimed)
    return set(claimed) <= set(actual), _told(story, actual) or "there is none"


def _any(story: Story, kind: str) -> Verdict:
    actual = _of_kind(story, kind)
    return bool(actual), _told(story, actual) or "there is none"


def _bound(story: Story, seat: Seat, must: str | None = None, call: Call | None = None) -> Verdict:
    duty = story.table.duty(seat)
    if duty is None:
        return False, f"{seat.word} has no duty"
    story.stated.add(_duty_text(duty))
    rules = _PASSES[duty.must] if must in _PASSES and duty.must in _PASSES else _duty_text(duty)
    return must in (None, duty.must) and call in (None, duty.call), f"{rules} ({duty.clause})"


def _free(story: Story, seat: Seat) -> Verdict:
    bound, rules = _bound(story, seat)
    return not bound, rules


def _must_correct(story: Story, seat: Seat) -> Verdict:
    return owed(story.table, seat) is not None, f"{seat.word} has no insufficient bid to correct"


def _unauthorized(story: Story, seats: set[Seat], made: Mention, span: str | None = None) -> Verdict:
    table = story.table
    fitting = [
        offence
        for offence in table.unauthorized()
        if made.fits(offence.entry) and seats <= set(offence.informed) and span in (None, table.span(offence))
    ]
    story.stated.update(_information_text(table, offence) for offence in fitting)
    return bool(fitting), _any(story, "information")[1]


def _restricted(story: Story, seat: Seat, suits: tuple[str, ...], verbs: tuple[str, ...]) -> Verdict:
    holds, rules = _among(story, "lead", *(_lead_text(verb, seat, suits) for verb in verbs))
    return holds, rules if story.table.over else "the auction is not over"


def _any_restriction(story: Story) -> Verdict:
    return (True, "that depends on calls not yet made") if story.ruling.ways else _any(story, "lead")


def _adjustable(story: Story, score: str, seat: Seat | None = None) -> Verdict:
    return _among(story, "score", _score_text(score, seat))


def _nothing_else(story: Story) -> Verdict:
    others = [text for text in in_force(story.ruling) if text not in story.stated]
    return not others, _told(story, others)


def _no_rectification(story: Story) -> Verdict:
    if story.ruling.ways:
        return False, "the ruling is not complete"
    others = [text for text in in_force(story.ruling) if text != _score_text("assisted")]
    return not others, _told(story, others)


def _then(meaning: str, forms: tuple[str, ...], *denials: str, act: Callable[..., Verdict], **given: object) -> Step:
    return Step("Then", meaning, forms, partial(act, **given), denials)


DUTIES = (
    _then(
        "A duty to pass for one turn.",
        ("{seat} must pass at their next turn", "{seat} must pass once", "{seat} must pass for one turn"),
        act=_bound,
        must="pass-once",
    ),
    _then(
        "A duty to pass at every turn.",
        (
            "{seat} must pass throughout",
            "{seat} must pass for the rest of the auction",
            "{seat} must pass throughout the auction",
        ),
        act=_bound,
        must="pass-throughout",
    ),
    _then(
        "A duty to make the withdrawn call again.",
        ("{seat} must repeat {call}", "{seat} must repeat it", "{seat} must repeat the call"),
        act=_bound,
        must="repeat",
    ),
    _then(
        "A ban on doubling (2007).",
        ("{seat} may not double or redouble at their next turn", "{seat} may not double or redouble"),
        act=_bound,
        must="not-double",
    ),
    _then("A legal call is owed in place of an insufficient bid.", ("{seat} must correct the bid",), act=_must_correct),
    _then("A player has no duty now.", ("{seat} may make any legal call", "{seat} is free to call"), act=_free),
    _then("Whether anyone has a duty now.", ("somebody is bound",), "nobody is bound", act=_any, kind="duty"),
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
        kind="information",
    ),
)

LEAD_AND_SCORE = (
    Step("Then", "The warning given during the auction.", (WARNING,), lambda story: _among(story, "lead", WARNING)),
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
        kind="score",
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
