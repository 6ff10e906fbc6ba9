"""The steps on cards and the opening lead: what is faced, what declarer chooses, and what follows."""

from collections.abc import Callable, Iterator, Sequence
from functools import partial
from typing import TypeVar

from rulecore.card_statements import BanBeside, CardUnauthorized, Chosen, PenaltyCards, SuitOption
from rulecore.cards import CHOICES, FREE, Card, Choice, ChoiceKind
from rulecore.editing.scenarios.story import Failure, Story
from rulecore.editing.scenarios.terms import Step, suits_text
from rulecore.errors import RecordError
from rulecore.record import CardEntry, Entry, Fact
from rulecore.ruling import Ruling
from rulecore.seats import Seat
from rulecore.statements import LeadOptions, Statement
from rulecore.terms import CardFate, Topic

_Kind = TypeVar("_Kind", bound=Statement)
_RESPONSES = {
    "accepted": "declarer accepts the lead",
    "dummy": "declarer accepts the lead and becomes dummy",
    "refused": "declarer refuses the lead",
    "require": "declarer refuses the lead and requires the suit",
    "forbid": "declarer refuses the lead and forbids the suit",
    "free": "declarer refuses the lead and names no suit",
}
_FINDINGS = {
    "told_to_lead": ("an opponent had told them to lead", "no opponent had told them to lead"),
    "dummy_seen": ("declarer could have seen a card of dummy's", "declarer could not have seen a card of dummy's"),
}
_CHOICES = {
    ChoiceKind.REQUIRE: "declarer requires {suits}",
    ChoiceKind.FORBID: "declarer forbids {suits}",
    ChoiceKind.FREE: "declarer leaves the lead free",
}
ASKS_DECLARER = "the director must ask what declarer chooses"


def _face(story: Story, seat: Seat, cards: Sequence[Card] = (), card: Card | None = None) -> None:
    entry = CardEntry.of(len(story.entries), seat, [card] if card else cards, card is not None, {})
    try:
        story.entries = story.record.plus(entry.to_dict()).entries
    except RecordError as error:
        raise Failure(str(error).rstrip(".")) from None


def _about_the_lead(story: Story, fact: str, value: Fact) -> None:
    """Establish a fact about the lead that is being ruled on, or else about the latest."""
    need = story.table.question
    leads = [entry for entry in story.entries if isinstance(entry, CardEntry) and entry.led]
    if not leads:
        raise Failure("no card has been led so far")
    story.establish(need.entry if need and need.topic is Topic.LEAD_RESPONSE else leads[-1], fact, value)


def _choose(story: Story, kind: ChoiceKind, suits: tuple[str, ...] = (), made: object = None) -> None:
    """The choice is for the penalty cards, if there is one to make, unless the step names a withdrawn call."""
    needs = [need for need in story.table.needs.values() if need.fact == "choice" and "choice" not in need.entry.facts]
    needs = [need for need in needs if not (made and need.topic is Topic.CHOICE_FOR_CARDS)]
    need = max(needs, key=lambda each: each.topic is Topic.CHOICE_FOR_CARDS, default=None)
    code = Choice(kind, suits).code
    if need is None or code not in need.answers:
        raise Failure("declarer does not have that choice here")
    story.establish(need.entry, "choice", code)


def _choice_on(story: Story, kind: ChoiceKind, suits: tuple[str, ...] = ()) -> None:
    code = Choice(kind, suits).code
    if code not in CHOICES or not story.entries:
        raise Failure("there is no such choice")
    story.establish(story.entries[-1], "choice", code)


def _named(cards: Sequence[Card]) -> str:
    return " and ".join(card.word for card in cards)


def cards_in_force(ruling: Ruling) -> Iterator[Statement]:
    """Each consequence that cards and declarer's choices have now."""
    play = ruling.table.play
    for statement in ruling.in_full:
        match statement:
            case PenaltyCards() | CardUnauthorized():
                yield statement
            case Chosen(choice=choice) if choice is not FREE:
                yield statement
            case BanBeside(options):
                yield options
            case SuitOption(option, seat, suits=suits) if play and suits:
                forbid, require = (suits, ()) if option is ChoiceKind.FORBID else ((), suits)
                yield LeadOptions(seat, play.declarer, forbid, require, clause=statement.clause)


def card_step(statement: Statement) -> str:
    """One of those consequences in the words of its Then step."""
    match statement:
        case PenaltyCards(seat, [card], grade):
            return f"{seat.word}'s {card.word} is a {grade} penalty card"
        case PenaltyCards(seat, cards, grade):
            return f"{seat.word}'s {_named(cards)} are {grade} penalty cards"
        case Chosen(seat, choice):
            verb = "must lead" if choice.kind is ChoiceKind.REQUIRE else "must not lead"
            return f"{seat.word} {verb} {suits_text(choice.suits, 'or')}"
    assert isinstance(statement, CardUnauthorized)
    return f"a card is unauthorized information for {statement.informed.word}"


def _in_force(story: Story, kind: type[_Kind], fits: Callable[[_Kind], bool] = bool) -> tuple[bool, str]:
    actual = [statement for statement in cards_in_force(story.ruling) if isinstance(statement, kind)]
    fitting = list(filter(fits, actual))
    story.stated.update(fitting)
    return bool(fitting), "; ".join(map(card_step, actual)) or "there is none"


def _penalty(story: Story, seat: Seat, cards: Sequence[Card], kind: CardFate) -> tuple[bool, str]:
    return _in_force(
        story, PenaltyCards, lambda each: (each.seat, set(each.cards), each.grade) == (seat, set(cards), kind)
    )


def _must_obey(story: Story, seat: Seat, suits: tuple[str, ...], kind: ChoiceKind) -> tuple[bool, str]:
    return _in_force(story, Chosen, lambda each: each == Chosen(seat, Choice(kind, suits)))


def _informed(story: Story, seat: Seat) -> tuple[bool, str]:
    return _in_force(story, CardUnauthorized, lambda each: each.informed is seat)


def _lead_stands(story: Story, seat: Seat | None = None, card: Card | None = None) -> tuple[bool, str]:
    lead = story.table.play.lead if story.table.play else None
    if lead is None:
        return False, "no lead stands"
    holds = seat is None or (lead.seat, lead.cards[0]) == (seat, card)
    return holds, f"the opening lead is {lead.seat.word}'s {lead.cards[0].word}"


def _adjust_under(story: Story, laws: Sequence[str] = ()) -> tuple[bool, str]:
    actual = list(dict.fromkeys(ground.clause for ground in story.ruling.grounds))
    claimed = {story.renumbered.get(law, law) for law in laws}
    return claimed == set(actual), f"the clauses are {', '.join(actual)}" if actual else "there is none"


def _asks_declarer(story: Story) -> tuple[bool, str]:
    need = story.table.question
    return need is not None and need.topic is Topic.LEAD_RESPONSE, "that is not the first thing to ask"


def card_steps(entry: CardEntry) -> Iterator[str]:
    """A card entry and its facts, as When steps."""
    yield f"{entry.seat.word} {'leads' if entry.led else 'shows'} {_named(entry.cards)}"
    yield from (words[not entry.facts[fact]] for fact, words in _FINDINGS.items() if fact in entry.facts)
    if "response" in entry.facts:
        yield _RESPONSES[str(entry.facts["response"])]


def choice_step(entry: Entry) -> Iterator[str]:
    """A choice that hangs on an entry, as a When step that follows it."""
    if "choice" in entry.facts:
        choice = Choice.parse(str(entry.facts["choice"]))
        yield "for that, " + _CHOICES[choice.kind].format(suits=suits_text(choice.suits))


CARDS_FACED = (
    Step("When", "Cards that partner could see.", ("{seat} shows {cards}", "{seat} drops {cards}"), _face),
    Step("When", "A card led face up, in turn or not.", ("{seat} leads {card}",), _face),
    *(
        Step(
            "When",
            "Declarer's answer to a lead out of turn, or of a card other than a penalty card.",
            (words,),
            partial(_about_the_lead, fact="response", value=value),
        )
        for value, words in _RESPONSES.items()
    ),
    *(
        Step(
            "When",
            "A fact that takes declarer's options away.",
            (affirms,),
            lambda story, affirmed, fact=fact: _about_the_lead(story, fact, affirmed),
            (denies,),
        )
        for fact, (affirms, denies) in _FINDINGS.items()
    ),
    *(
        Step(
            "When",
            "Declarer's choice for the opening lead. It is for partner's penalty cards, unless it names a call.",
            (words, f"for {{made}}, {words}"),
            partial(_choose, kind=kind),
        )
        for kind, words in _CHOICES.items()
    ),
    *(
        Step(
            "When",
            "The same, said ahead of time, straight after the call or card that it is for.",
            (f"for that, {words}",),
            partial(_choice_on, kind=kind),
        )
        for kind, words in _CHOICES.items()
    ),
)

CARDS_RULED = (
    *(
        Step(
            "Then",
            "All of a defender's penalty cards.",
            (f"{{seat}}'s {{cards}} is a {kind} penalty card", f"{{seat}}'s {{cards}} are {kind} penalty cards"),
            partial(_penalty, kind=kind),
        )
        for kind in (CardFate.MAJOR, CardFate.MINOR)
    ),
    Step("Then", "Nobody has one.", (), partial(_in_force, kind=PenaltyCards), ("there is no penalty card",)),
    Step(
        "Then",
        "A player who must not use a card.",
        ("a card is unauthorized information for {seat}",),
        _informed,
    ),
    Step(
        "Then",
        "There are none.",
        (),
        partial(_in_force, kind=CardUnauthorized),
        ("no card is unauthorized information",),
    ),
    Step(
        "Then",
        "Declarer has required a suit.",
        ("{seat} must lead {suits}",),
        partial(_must_obey, kind=ChoiceKind.REQUIRE),
    ),
    Step(
        "Then",
        "Declarer has forbidden suits.",
        ("{seat} must not lead {suits}",),
        partial(_must_obey, kind=ChoiceKind.FORBID),
    ),
    Step("Then", "The lead that stands.", ("the opening lead is {seat}'s {card}",), _lead_stands, ("no lead stands",)),
    Step("Then", "The first fact that is missing.", (ASKS_DECLARER,), _asks_declarer, while_asking=True),
    Step(
        "Then",
        "All the clauses under which the score may yet be adjusted.",
        ("after the play the director considers {laws}", "after the play there is nothing to consider"),
        _adjust_under,
        while_asking=True,
    ),
)
