"""The rulings that a director would give after misreading a situation. The engine makes these too."""

from collections.abc import Iterator, Mapping
from dataclasses import replace

from rulecore.calls import PASS, SUITS
from rulecore.cards import Card
from rulecore.record import CardEntry, Fact, Record
from rulecore.ruling import Ruling
from site_assets.practice.mistakes import Mistake
from site_assets.practice.situations import Situation

OLD_EDITION = "2007"

# A fact and its value, what it is misread as, and the mistake that this is.
_MISREAD_FACTS: tuple[tuple[str, Fact, dict[str, Fact], Mistake], ...] = (
    ("comparable", True, {"comparable": False}, Mistake.COMPARABLE_IGNORED),
    ("same_denomination", True, {"same_denomination": False, "comparable": False}, Mistake.CHEAPEST_IGNORED),
    (
        "misinformed",
        True,
        {"misinformed": False, "unintended": False, "response": "refused"},
        Mistake.MISINFORMATION_IGNORED,
    ),
    ("artificial", True, {"artificial": False}, Mistake.ARTIFICIAL_IGNORED),
    ("unintended", True, {"unintended": False, "response": "refused"}, Mistake.SLIP_AS_CHANGE),
    ("response", "accepted", {"response": "refused"}, Mistake.ACCEPTANCE_IGNORED),
    ("response", "own-turn", {"response": "refused"}, Mistake.EARLY_CALL_IGNORED),
)


def misreadings(situation: Situation) -> Iterator[tuple[Mistake, Ruling]]:
    """Only those under which the same calls could have been made, with no new offence and nothing left to ask."""
    truth = situation.ruling.table
    offence = situation.offence
    misread = _misread_card(situation, offence) if isinstance(offence, CardEntry) else _misread(situation)
    for mistake, record in misread:
        ruling = Ruling.on(record)
        table = ruling.table
        in_step = table.cancelled <= {*truth.cancelled, *(entry.index for entry in situation.irregular)}
        if in_step and not table.question and table.unsettled.keys() <= truth.unsettled.keys():
            yield mistake, ruling


def _misread(situation: Situation) -> Iterator[tuple[Mistake, Record]]:
    record = situation.record
    *earlier, last = record.entries
    if not situation.too_low:  # The old Law 27 turned on judgements that no card states.
        yield Mistake.OLD_EDITION, _under_old_edition(situation)
    if last.seat is situation.offender.rho and last.call.kind == "double":
        yield Mistake.DOUBLE_AS_PASS, replace(record, entries=(*earlier, replace(last, call=PASS)))
    if last.facts.get("before_ruling") and last.seat.opposes(situation.offender):
        yield Mistake.EARLY_CALL_IGNORED, replace(record, entries=tuple(earlier))
    for name, value, misread, mistake in _MISREAD_FACTS:
        for entry in record.entries[situation.offence.index :]:
            if entry.facts.get(name) == value:
                yield mistake, _amended(record, entry.index, misread)


def _misread_card(situation: Situation, faced: CardEntry) -> Iterator[tuple[Mistake, Record]]:
    record, card = situation.record, faced.cards[0]

    def as_if(entry: CardEntry) -> Record:
        return replace(record, entries=tuple(entry if each is faced else each for each in record.entries))

    if faced.facts:  # Declarer's choice, and what an opponent said or showed, fit only the cards as they were.
        return
    if len(faced.cards) > 1:
        yield Mistake.SEVERAL_AS_ONE, as_if(replace(faced, cards=(card,)))
    elif faced.led and not situation.before[faced.index].table.over:
        yield Mistake.LED_AS_DROPPED, as_if(replace(faced, led=False))
    elif card.rank == "T":
        yield Mistake.TEN_AS_SMALL, as_if(replace(faced, cards=(Card(card.suit, "9"),)))
    elif not card.honour and not faced.led:
        yield Mistake.SMALL_AS_HONOUR, as_if(replace(faced, cards=(Card(card.suit, "K"),)))


def _under_old_edition(situation: Situation) -> Record:
    """The deck's bids are natural, so they settle the two facts that only the old edition asks for."""
    offence = situation.offence
    denomination = offence.call.denomination
    record = _amended(situation.record, offence.index, {"related": (denomination,) if denomination in SUITS else ()})
    for entry in record.entries:
        if "comparable" in entry.facts:
            record = _amended(record, entry.index, {"same_denomination": entry.call.denomination == denomination})
    return replace(record, edition=OLD_EDITION)


def _amended(record: Record, index: int, facts: Mapping[str, Fact]) -> Record:
    for name, value in facts.items():
        record = record.with_fact(index, name, value)
    return record
