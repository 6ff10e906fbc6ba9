"""The screens for an opening lead out of turn (Law 54), and for a card that was shown (Laws 24 and 48 to 51)."""

from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, replace
from functools import partial

from rulecore import rule
from rulecore.card_statements import unnamed
from rulecore.cards import Choice, ChoiceKind
from rulecore.language import Message, _
from rulecore.record import CardEntry
from rulecore.ruling import Ruling
from rulecore.seats import Seat
from rulecore.statements import Calls, Contract, Leads, Said
from rulecore.terms import Topic
from site_assets.quick.addresses import CARD, CARD_IN_FULL, CHECKER, EXCEPTIONS, FULL, LEAD, name
from site_assets.quick.onward import Scores, Trail, exceptions
from site_assets.quick.screen import COMPASS, Link, Screen
from site_assets.quick.steps import OTHER_EXCEPTIONS, WHEN_IT_ENDS, Answer, FullRuling, Step

Entry = Mapping[str, object]

_WRONG_SIDE = _("Declarer or dummy led")
WRONG_SIDE = Link(_WRONG_SIDE, f"{LEAD}#wrong-side")


@dataclass(frozen=True)
class Shown:
    label: Message
    entry: Entry  # An example, as a record has it.


SHOWN = {
    "low": Shown(_("One card, nine or lower, not led"), {"shows": ["S4"]}),
    "honour": Shown(_("One honour: ten or higher"), {"shows": ["SK"]}),
    "led": Shown(_("One card that was led"), {"leads": "S4"}),
    "one-suit": Shown(_("Several cards of one suit"), {"shows": ["S4", "S3"]}),
    "several": Shown(_("Cards of several suits"), {"shows": ["S4", "H3"]}),
}
_ALONE = _("Assumes that no other ruling is in force.")
_CHOICES = {
    ChoiceKind.REQUIRE: _("Require the suit"),
    ChoiceKind.FORBID: _("Forbid the suit"),
    ChoiceKind.FREE: _("Leave the lead free"),
}


def lead_address(seat: Seat, *onward: str) -> str:
    return f"{LEAD}#{name(seat, 'lead', *onward)}"


def card_address(seat: Seat, *onward: str) -> str:
    return f"{CARD_IN_FULL if FULL in onward else CARD}#{name(seat, 'card', *onward)}"


def screens(scores: Scores) -> Iterator[Screen]:
    who = [Link(seat, lead_address(seat, "wrong-side")) for seat in COMPASS]
    yield Screen(WRONG_SIDE.target, LEAD, _("Who led?"), (WRONG_SIDE.label,), answers=who, layout="compass")
    for seat in Seat:
        yield from (*_lead_out_of_turn(seat, scores), *_card_shown(seat, scores))


def _auction(declarer: Seat, *cards: Entry, during: bool = False) -> list[Entry]:
    """One bid and three passes. The cards are faced after the last of them, or `during` the auction."""
    bid, *passes = (
        {"seat": seat.value, "call": "1NT" if seat is declarer else "P"}
        for seat in (declarer, declarer.lho, declarer.partner, declarer.rho)
    )
    return [bid, *cards, *passes] if during else [bid, *passes, *cards]


def _ruling(entries: list[Entry]) -> Ruling:
    return rule({"dealer": entries[0]["seat"], "calls": entries})


def _general(said: tuple[Said, ...], ruling: Ruling) -> tuple[Said, ...]:
    """Without what holds only of the example: its cards, its contract and whose turn it is to call.

    Where the offender's side declares, the director has not said which of the two, so who leads is not known either.
    """
    offender = next(entry.seat for entry in ruling.record.entries if isinstance(entry, CardEntry))
    unknown = (Calls, Contract, Leads) if ruling.table.declarer is offender else (Calls, Contract)
    return unnamed(part for part in said if not isinstance(part, unknown))


def _step(ruling: Ruling, *answers: Answer) -> Step:
    full = FullRuling.of(ruling)
    full = FullRuling(
        _general(full.said, ruling), tuple((label, _general(said, ruling)) for label, said in full.options)
    )
    return Step(ruling, _general(ruling.spoken, ruling), full, ruling.noted, answers)


def _lead_step(seat: Seat, *more: Entry, **facts: object) -> Step:
    """After a lead by this defender, whose LHO must therefore be declarer."""
    ruling = _ruling(_auction(seat.lho, {"seat": seat.value, "leads": "SK", **facts}, *more))
    options = ruling.question.options if ruling.question else ()
    answers = (Answer(str(each.value), each.message, _lead_step(seat, *more, response=each.value)) for each in options)
    return _step(ruling, *answers)


def _lead_out_of_turn(seat: Seat, scores: Scores) -> Iterator[Screen]:
    title, given = _("{seat} led out of turn", seat=seat), (_("{seat} is declarer.", seat=seat.lho),)

    def ruled(step: Step, back: str, facts: tuple[Message, ...], *path: str) -> Iterator[Screen]:
        trail = Trail(seat, title, partial(lead_address, seat, *path), CHECKER, scores)
        return trail.screens(Screen(trail.address(), back, title, facts), step)

    both = {"seat": seat.partner.value, "leads": "H2"}
    unusual = {
        "told": (_("An opponent told {seat} to lead.", seat=seat), _lead_step(seat, told_to_lead=True)),
        "dummy-seen": (_("Declarer could have seen a card of dummy's."), _lead_step(seat, dummy_seen=True)),
        "both": (_("{seat} has faced a lead too.", seat=seat.partner), _lead_step(seat, both)),
    }
    checks = [
        Link(_("Told to lead?"), lead_address(seat, "told")),
        Link(_("Dummy seen?"), lead_address(seat, "dummy-seen")),
    ]
    more = [Link(OTHER_EXCEPTIONS, lead_address(seat, EXCEPTIONS))]
    first = Screen(lead_address(seat), LEAD, _("{seat} led; {declarer} is declarer", seat=seat, declarer=seat.lho))
    trail = Trail(seat, title, partial(lead_address, seat), CHECKER, scores)
    yield from trail.screens(replace(first, checks=checks, more=more), _lead_step(seat))
    for path, (fact, step) in unusual.items():
        yield from ruled(step, first.address, (*given, fact), path)
    listed = [Link(fact, lead_address(seat, path)) for path, (fact, _then) in unusual.items()]
    listed.append(Link(_("The auction was not over."), card_address(seat, "led")))
    rest = [_("A defender withdrew a call, or showed another card.")]
    yield exceptions(first, more[0].target, lead_address(seat, FULL), listed, rest, CHECKER)
    own_side = _step(_ruling(_auction(seat, {"seat": seat.value, "leads": "SK"})))
    yield from ruled(own_side, WRONG_SIDE.target, (_WRONG_SIDE,), "wrong-side")


def _card_shown(seat: Seat, scores: Scores) -> Iterator[Screen]:
    kinds = [Link(shown.label, card_address(seat, kind)) for kind, shown in SHOWN.items()]
    yield Screen(card_address(seat), CARD, _("What did {seat} show?", seat=seat), answers=kinds, layout="list tall")
    title = _("{seat} showed a card", seat=seat)
    for kind, shown in SHOWN.items():
        card, at = {"seat": seat.value, **shown.entry}, partial(card_address, seat, kind)
        over = Link(_("Auction over?"), LEAD if "leads" in card else at("over"))
        before = Link(_("No call yet?"), at("before"))
        first = Screen(
            at(), card_address(seat), _("{seat} showed a card during the auction", seat=seat), (shown.label,)
        )
        # It is the offender's own turn, so that partner's pass is put as one that is still to come.
        during = _step(_ruling([{"seat": seat.rho.value, "call": "1NT"}, card]))
        ends = Link(WHEN_IT_ENDS, at("ends"))
        for screen in Trail(seat, title, at, CHECKER, scores).screens(replace(first, notes=(_ALONE,)), during):
            yield replace(screen, checks=[over, before], answers=[ends]) if screen.address == at() else screen
        early = Screen(before.target, at(), title, (shown.label, _("Nobody had called yet.")))
        yield from Trail(seat, title, partial(at, "before"), CHECKER, scores).screens(early, _step(_ruling([card])))
        for stage in ("ends",) if "leads" in card else ("ends", "over"):
            question = Screen(at(stage), at(), _("Who is declarer?"), (shown.label,), layout="big")
            yield from _by_declarer(question, partial(at, stage), seat, card, during=stage == "ends", scores=scores)


def _by_declarer(
    question: Screen, at: Callable[..., str], seat: Seat, card: Entry, during: bool, scores: Scores
) -> Iterator[Screen]:
    """The question of who declares, and what becomes of the card after each answer."""
    declarers = {"own-side": seat, "lho": seat.lho, "rho": seat.rho}
    links = []
    for path, declarer in declarers.items():
        label = _("{seat} or {partner}", seat=seat, partner=seat.partner) if declarer is seat else declarer.term
        links.append(Link(label, at(path)))
        title = _("{seat} showed a card; the declarer is {declarer}", seat=seat, declarer=label)
        trail = Trail(seat, title, partial(at, path), CHECKER, scores)
        first = Screen(trail.address(), question.address, title, question.given, notes=(_ALONE,))
        yield from trail.screens(first, _penalty_step(declarer, card, during))
    yield replace(question, answers=links)


def _penalty_step(declarer: Seat, card: Entry, during: bool) -> Step:
    """With what each of declarer's choices leads to, unless that depends on which of several suits is named."""
    ruling = _ruling(_auction(declarer, card, during=during))
    offers = (offer for offer in ruling.answers if offer.need.topic is Topic.CHOICE_FOR_CARDS and offer.answer is None)
    choices = [Choice.parse(str(option.value)) for offer in offers for option in offer.options]
    if len(choices) != len(ChoiceKind):
        return _step(ruling)
    chosen = ((each.kind, _penalty_step(declarer, {**card, "choice": each.code}, during)) for each in choices)
    return _step(ruling, *(Answer(kind, _CHOICES[kind], step) for kind, step in chosen))
