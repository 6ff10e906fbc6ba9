"""Facts that cannot apply to their call. The engine says which those are, and where one is wanted instead."""

from collections.abc import Collection, Iterator

from rulecore import engine
from rulecore.engine import Table, load_edition
from rulecore.engine.state import Need
from rulecore.record import EDITIONS, SUIT_FACTS, Record

Place = tuple[str, int]  # A fact's name, and the index of its call.

_MOST_REPLAYS = 16  # In each edition, to try the answers to open questions.
TYPED_LAST = ("comparable", "same_denomination", *SUIT_FACTS, "choice")  # These are often added at the very end.
_OF_ANY_CALL = ("artificial", "over_artificial", "before_ruling")  # These may be true though unused, so never move.


def unused_facts(record: Record) -> tuple[Place, ...]:
    """The facts that no edition uses, however the open questions are answered."""
    unused = [(fact, entry.index) for entry in record.entries for fact in entry.facts]
    for wanted in _wanted(record) if unused else ():
        if not (unused := [place for place in unused if place not in wanted]):
            break
    return tuple(unused)


def move_fact(record: Record, apart: Collection[Place]) -> tuple[Place, int, Record] | None:
    """Move an unused fact to the one call that plainly lacks it. Those `apart` were not written beside any call."""
    entries = record.entries
    if ("unintended", len(entries) - 1) in apart and (asked := replayed(record).question):
        place, to = ("unintended", len(entries) - 1), asked.entry.index
        if asked.fact == "unintended" and "unintended" in entries[-1].facts:  # Else it is a correction made too late.
            return place, to, _moved(record, place, to)
    if not (unused := [place for place in unused_facts(record) if place[0] not in _OF_ANY_CALL]):
        return None
    lacking = {(fact, to) for wanted in _wanted(record) for fact, to in wanted if fact not in entries[to].facts}
    for place in unused:
        fact, index = place
        near = {to for to in range(index) if place in apart}
        near |= {each.index for each in entries if fact != "response" and each.seat is entries[index].seat}
        near |= {index + 1} if fact == "simultaneous" else set()
        match [to for name, to in lacking if name == fact and (to in near or fact == "lho_withdraws")]:
            case [to]:
                return place, to, _moved(record, place, to)
    return None


def answer_typed_last(record: Record) -> tuple[Place, int, Record] | None:
    """The move of a fact that stands on the last entry, but answers the ruling's question or is declarer's choice."""
    last = len(record.entries) - 1
    if last < 1 or not (typed_last := [(fact, last) for fact in record.entries[last].facts if fact in TYPED_LAST]):
        return None
    table = replayed(record)
    asked = table.question and table.question.fact
    if not any(fact in (asked, "choice") and (fact, last) not in table.needs for fact, _last in typed_last):
        return None
    move = move_fact(record, typed_last)
    return move if move and move[0] in typed_last else None


def _moved(record: Record, place: Place, to: int) -> Record:
    fact, index = place
    return record.with_fact(to, fact, record.entries[index].facts[fact]).with_fact(index, fact, None)


def replayed(record: Record) -> Table:
    return engine.replayed(load_edition(record.edition), record.dealer, record.entries)


def _is_impossible_choice(need: Need) -> bool:
    return need.fact == "choice" and need.entry.facts.get("choice") not in (None, *need.answers)


def _wanted(record: Record) -> Iterator[Collection[Place]]:
    """The facts that a ruling uses, offers or asks for: in each edition, and on each answer to its questions."""
    for name in sorted(EDITIONS, key=lambda name: name != record.edition):
        records = [record]
        for _, trial in zip(range(_MOST_REPLAYS), records, strict=False):
            table = Table(load_edition(name), record.dealer).replay(trial.entries)
            yield [place for place, need in table.needs.items() if not _is_impossible_choice(need)]
            for index in table.cancelled if trial is record else ():
                # It is true of a cancelled call that it was refused, and its suits may be asked for at the end.
                refused = ["response"] * (record.entries[index].facts.get("response") == "refused")
                yield [(fact, index) for fact in (*refused, *(() if table.over else SUIT_FACTS))]
            if table.question:
                fact, index = asked = table.question.fact, table.question.entry.index
                yield [asked]
                answers = [()] if fact in SUIT_FACTS else table.question.answers
                if fact not in trial.entries[index].facts:
                    records += [trial.with_fact(index, fact, answer) for answer in answers]
