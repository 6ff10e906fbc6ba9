"""Writing a record, and today's ruling on it, as a scenario."""

from collections.abc import Iterator, Mapping
from typing import Any

from rulecore.editing.scenarios.cards import ASKS_DECLARER, card_steps, choice_step
from rulecore.editing.scenarios.claims import ASKING, point_name, position, standing
from rulecore.editing.scenarios.consequences import as_step, in_force
from rulecore.editing.scenarios.events import CORRECTIONS, FINDINGS
from rulecore.editing.scenarios.terms import suits_text
from rulecore.engine import Table
from rulecore.engine.state import Need
from rulecore.english import whose
from rulecore.record import YES_NO_FACTS, CardEntry, Entry
from rulecore.ruling import Ruling, rule
from rulecore.terms import Topic

# Checking whose turn it was replays the table, so a very long record says it only of its first calls.
_TURNS_NAMED = 60


def export(record: Mapping[str, Any]) -> str:
    """A complete feature text that passes."""
    ruling = rule(record)
    given = [f"the {ruling.record.edition} Laws apply", f"{ruling.record.dealer.word} is the dealer"]
    lines = ["Feature: A ruling from the table", "", "  Example: What happened, and what the rules say"]
    for keyword, steps in (("Given", given), ("When", events(ruling)), ("Then", _claims(ruling))):
        lines += [f"    {'And' if place else keyword} {step}" for place, step in enumerate(steps)]
    return "\n".join(lines) + "\n"


def events(ruling: Ruling) -> Iterator[str]:
    record = ruling.record
    table = Table(ruling.table.edition, record.dealer)
    for entry in record.entries:
        if isinstance(entry, CardEntry):
            yield from (*card_steps(entry), *choice_step(entry))
            continue
        turn = table.turn_after(record.entries[: entry.index]) if entry.index < _TURNS_NAMED else None
        verb = {"P": "passes", "X": "doubles", "XX": "redoubles"}.get(entry.call.code, f"bids {entry.call.word}")
        yield f"{entry.seat.word} {verb}" + (f" at {turn.word}'s turn" if turn and turn is not entry.seat else "")
        yield from (*_facts(ruling.table, entry), *choice_step(entry))


def _facts(table: Table, entry: Entry) -> Iterator[str]:
    facts, made, lho = entry.facts, whose(entry), entry.seat.lho.word
    for fact in filter(facts.__contains__, YES_NO_FACTS):
        need = table.needs.get((fact, entry.index))
        if step := FINDINGS.get(_topic(need) if need else fact):
            yield (step.forms if facts[fact] else step.denials)[0].format(made=made)
    if "lho_withdraws" in facts:
        yield f"{lho} {'takes back' if facts['lho_withdraws'] else 'keeps'} their call"
    if "response" in facts:
        yield {
            "accepted": f"{lho} accepts it",
            "refused": f"{lho} does not accept it",
            "own-turn": "the player whose turn it was calls before the ruling",
        }[str(facts["response"])]
    if isinstance(suits := facts.get("related"), tuple):
        yield f"{made} related only to {suits_text(suits)}" if suits else f"{made} related to no particular suit"
    if isinstance(suits := facts.get("specified"), tuple):
        yield f"leaving aside {made}, {entry.seat.word} specifies {suits_text(suits)}"


def _topic(need: Need) -> str:
    return need.topic if need.topic in CORRECTIONS else need.fact


def _claims(ruling: Ruling) -> Iterator[str]:
    table = ruling.table
    if table.question and table.question.topic is Topic.LEAD_RESPONSE:
        yield ASKS_DECLARER
        return
    if need := table.question:
        seat = need.entry.seat if need.fact == "specified" else need.entry.seat.lho
        yield f"the director must ask {ASKING[_topic(need)].format(seat=seat.word, made=whose(need.entry))}"
        return
    yield position(table)
    yield standing(table)
    yield from (f"Law {law} applies" for law in table.laws)
    yield from dict.fromkeys(map(as_step, in_force(ruling)))
    yield "nothing else applies"
    yield from (f'the law is unsettled on "{point_name(key)}"' for key in table.unsettled)
