"""A situation in words: what happened, and every judgement that the answer needs."""

import re
from collections.abc import Iterator
from typing import cast

from rulecore.auction import last_action
from rulecore.english import contract_text, listed, suit_names, the, whose
from rulecore.record import CardEntry, Entry
from rulecore.ruling import Ruling
from rulecore.seats import Seat
from site_assets.practice.situations import Situation

_VERBS = {"P": "passes", "X": "doubles", "XX": "redoubles"}
_RESPONSES = {"accepted": "accepts", "refused": "does not accept"}
_VERDICTS = {"comparable": "comparable", "same_denomination": "the cheapest bid to show the same denomination"}


def story(situation: Situation) -> str:
    """The regular calls are left to the diagram, all but the last."""
    entries = situation.record.entries
    said: list[str] = []
    for entry, before in zip(entries, situation.before, strict=True):
        if isinstance(entry, CardEntry):
            said += _faced(entry, situation)
        elif entry in situation.irregular:
            said += _irregular(entry, before)
        elif entry.facts.get("before_ruling") and entry.seat is entries[entry.index - 1].seat:
            # The choice that was last told of came after this call.
            said.insert(-1, f"Before you can rule, {entry.seat.word} replaces it with {_replacement(entry)}.")
        elif entry.facts.get("before_ruling"):
            said.append(f"Before you can rule, {_calls(entry)}.")
        elif entry.index and entries[entry.index - 1].facts.get("response") == "own-turn":
            said.append(f"Before you can rule, {_calls(entry)}, meaning only to take their own turn.")
        elif entry.facts.keys() & _VERDICTS:
            said.append(f"{entry.seat.word}'s replacement is {_replacement(entry)}.")
        elif entry is entries[-1] and not situation.ruling.table.over:
            at_once = entries[-2] in situation.irregular or entries[-2].seat is entry.seat
            said.append(f"{'Then' if at_once else 'Later'} {_calls(entry)}.")
    for entry in entries:
        if "specified" in entry.facts:
            suits = suit_names(cast(tuple[str, ...], entry.facts["specified"]))
            said.append(f"In the legal auction, {entry.seat.word} specified {f'only {suits}' if suits else 'no suit'}.")
    return " ".join(said)


def spelled_out(wording: str) -> str:
    """A clause's wording with no abbreviations."""
    words = wording.replace("LHO", "the left-hand opponent").replace("RHO", "the right-hand opponent")
    return re.sub(r"(^|\. )the ", r"\1The ", words)


def _calls(entry: Entry) -> str:
    return f"{entry.seat.word} {_verb(entry)}"


def _verb(entry: Entry) -> str:
    return _VERBS.get(entry.call.code, f"bids {entry.call.word}")


def _replacement(entry: Entry) -> str:
    call = entry.call.word if entry.call.kind == "bid" else f"a {entry.call.word}"
    verdicts = [("" if entry.facts[fact] else "not ") + said for fact, said in _VERDICTS.items() if fact in entry.facts]
    return f"{call}, which you judge {' and '.join(verdicts)}" if verdicts else call


def _irregular(entry: Entry, before: Ruling) -> Iterator[str]:
    table, facts, lho = before.table, entry.facts, entry.seat.lho.word
    earlier = next((made for made in reversed(table.standing) if made.seat is entry.seat), None)
    if not table.over and table.must_pass(table.turn):
        yield f"You rule that {table.turn.word} must pass."
    if facts.get("unintended") and earlier:
        yield f"You find that {whose(earlier)} was a slip of the hand for {the(entry.call)}."
    elif facts.get("misinformed") and earlier:
        yield f"You find that an opponent's late alert could well have swayed {whose(earlier)}."
        yield f"{entry.seat.word} now {_verb(entry)} instead."
    elif facts.get("simultaneous"):
        yield f"{_calls(entry)} at the very moment when {_calls(before.record.entries[-1])}."
    elif table.over:
        yield f"After the final pass, {_calls(entry)}."
    elif entry.seat is table.turn:
        yield f"{_calls(entry)} at their own turn."
    else:
        yield f"{_calls(entry)} at {table.turn.word}'s turn."
    if facts.get("unintended") is False and earlier:
        yield f"The earlier {earlier.call.word} was no slip."
    if facts.get("lho_withdraws"):
        yield f"{lho} takes back {the(table.standing[-1].call)}."
    if facts.get("artificial") and (passed := last_action(table.standing)):
        yield f"{whose(passed)} was artificial."
    elif "artificial" in facts:
        yield "No call is artificial."
    if facts.get("response") in _RESPONSES:
        yield f"{lho} {_RESPONSES[str(facts['response'])]} {the(entry.call)}."


def _faced(entry: CardEntry, situation: Situation) -> Iterator[str]:
    before, seat = situation.before[entry.index], entry.seat
    cards = listed([card.word for card in entry.cards])
    faces = f"leads the {cards} face up" if entry.led else f"drops the {cards} face up, in {seat.partner.word}'s sight"
    if before.table.over:
        if not before.table.late_cards:
            yield _contract(before)
        yield f"Then {seat.word} {faces}."
    else:
        yield f"{'During the auction' if entry.index else 'Before anyone has called'}, {seat.word} {faces}."
        if situation.ruling.table.over:
            yield _contract(situation.ruling)
    if entry.facts.get("told_to_lead"):
        yield f"{seat.lho.word} had said that it was {seat.word}'s lead."
    if entry.facts.get("dummy_seen"):
        yield f"{seat.rho.word} starts to put dummy down, and {seat.lho.word} could have seen a card."
    if entry.facts.get("response") == "refused":
        yield "Declarer does not accept the lead."
    for asked in situation.ruling.answers:
        if asked.call == entry.index and asked.fact in ("response", "choice"):
            chosen = (option for option in asked.options if option.value == asked.answer != "refused")
            yield from (f"Declarer's choice is: “{option.label}”." for option in chosen)


def _contract(ruling: Ruling) -> str:
    facts = ruling.facts()
    return f"The auction ends in {contract_text(facts['contract'])} by {Seat(facts['declarer']).word}."
