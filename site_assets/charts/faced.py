"""The charts for an opening lead out of turn and for a card shown, found by walking an edition's branches."""

from collections.abc import Iterator
from dataclasses import replace

from rulecore.cards import ChoiceKind
from rulecore.engine import Branch, Edition
from rulecore.language import Message, _
from rulecore.terms import CardFate, Effect, Moment
from site_assets.charts import wording
from site_assets.charts.flow import Box, Question, answers
from site_assets.charts.wording import Said

_FATES = {
    CardFate.PLAYED: _("The lead stands."),
    CardFate.PICKED_UP: _("Offender picks up the card."),
    CardFate.PENALTY: _("The card stays as a penalty card."),
    CardFate.MINOR: _("Minor: offender must play it before any other card of that suit below the ten."),
    CardFate.MAJOR: _(
        "Major: offender must play it at the first legal chance. Until then, whenever partner is to lead, "
        "declarer may require the suit, forbid it or leave the lead free."
    ),
}
_ACCEPTING = {"accepted": _("Accept, and declare"), "dummy": _("Accept, and be dummy")}
_REFUSING = {
    ChoiceKind.REQUIRE: (_("Refuse, and require the suit"), _("Partner must lead that suit, if possible.")),
    ChoiceKind.FORBID: (_("Refuse, and forbid the suit"), _("Partner may not lead it while keeping the lead.")),
    ChoiceKind.FREE: (_("Refuse, and leave the lead free"), _("Partner leads any card.")),
}
_USUAL = {"told_to_lead": False, "dummy_seen": False}


def steps(edition: Edition) -> tuple[Question, ...]:
    """A lead out of turn; a card shown in the auction; what becomes of that card; and a penalty card."""
    penalty = Question(_("What kind of penalty card?"), _each_way(edition, Moment.PENALTY_CARD))
    at_end = Question(_("When the auction ends"), _each_way(edition, Moment.CARD_AT_END, penalty))
    shown = (replace(box, then=at_end) for box in _each_way(edition, Moment.CARD))
    return (
        Question(
            _("The wrong defender led: declarer hears all five options, and chooses alone"), _options(edition, penalty)
        ),
        Question(_("A card shown in the auction stays face up. What was it?"), tuple(shown)),
        at_end,
        penalty,
    )


def exceptions(edition: Edition) -> Iterator[Box]:
    """Where declarer has no choice about a lead."""
    told = edition.decide(Moment.WRONG_LEAD, {"told_to_lead": True})
    # The information is that of the side that gave the wrong advice, and is an unsettled point.
    yield Box(
        _("An opponent told offender to lead"),
        (Said(_FATES[told.card], Effect.CARD),) if told.card else (),
        (told.number,),
    )
    seen = edition.decide(Moment.WRONG_LEAD, {**_USUAL, "dummy_seen": True})
    yield _box(edition, seen, _("Declarer could have seen a card of dummy's"))
    yield _box(edition, edition.decide(Moment.LATE_CARD, {"defender": False, "led": True}), _("Declarer or dummy led"))


def _options(edition: Edition, penalty: Question) -> tuple[Box, ...]:
    def branch(response: str) -> Branch:
        return edition.decide(Moment.WRONG_LEAD, {**_USUAL, "lead_response": response})

    boxes = [_box(edition, branch(response), label) for response, label in _ACCEPTING.items()]
    for choice, (label, for_partner) in _REFUSING.items():
        box = _box(
            edition, edition.decide(Moment.PARTNER_LEADS, {"penalty_cards": "one", "choice": choice}), label, penalty
        )
        said, clauses = (Said(for_partner, Effect.PARTNER), *box.said), (branch("refused").number, *box.clauses)
        boxes.append(replace(box, said=said, clauses=clauses))
    return tuple(boxes)


def _each_way(edition: Edition, moment: Moment, penalty: Question | None = None) -> tuple[Box, ...]:
    return answers((way, _box(edition, branch, None, penalty)) for way, branch in edition.forks(moment, {}))


def _box(edition: Edition, branch: Branch, answer: Message | None, penalty: Question | None = None) -> Box:
    said = [Said(_FATES[branch.card], Effect.CARD)] if branch.card else []
    if Effect.DECLARER in branch.effects:
        said.append(Said(_("Declarer puts the hand down, and dummy becomes declarer.")))
    elif branch.card is CardFate.PLAYED:
        said.append(Said(_("Dummy goes down; declarer plays next, from hand.")))
    if branch.moment is Moment.CARD and not branch.partner:
        said.append(Said(_("Partner may make any legal call.")))
    said += wording.stated(edition, branch)
    return Box(answer, tuple(said), (branch.number,), then=penalty if branch.card is CardFate.PENALTY else None)
