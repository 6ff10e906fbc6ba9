"""What comes of reading a text: a reading, or a refusal that says how to go on."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

from rulecore.errors import ReadError, quoted
from rulecore.reading.facts import unused_facts
from rulecore.reading.writing import call_name, fact_words
from rulecore.record import Record


@dataclass
class Reading:
    record: dict[str, Any]
    assumptions: tuple[str, ...] = ()  # A sentence for each thing that was assumed.
    skipped: tuple[str, ...] = ()  # The remarks, as they were typed.
    doubts: tuple[str, ...] = ()  # A sentence for each thing that may have been misread.
    dealer_in_doubt: bool = False  # The dealer was guessed, and another would give another offender.
    typed_as: Mapping[tuple[str, int], str] = field(default_factory=dict)  # The words that gave each fact.

    @cached_property
    def unused(self) -> tuple[tuple[str, int], ...]:
        """Each fact, with the index of its call, that no edition's ruling uses."""
        return unused_facts(Record.parse(self.record))

    @property
    def warnings(self) -> tuple[str, ...]:
        """What the user should check before trusting the ruling."""
        entries = Record.parse(self.record).entries
        unused = (
            f"{quoted(self.typed_as.get((fact, index)) or fact_words(fact, entries[index].facts[fact]))} was not used: "
            f"the ruling does not need it of {call_name(entries[index])}."
            for fact, index in self.unused
        )
        return (*self.doubts, *unused)


@dataclass(frozen=True, slots=True)
class Game:
    """One of several games in a file."""

    board: str  # What chooses it: "7", or "7.2" for the second game on that board.
    label: str


class Unread(ReadError):
    """A text that cannot be read as it stands."""

    def __init__(
        self,
        message: str,
        place: tuple[int, int] | None = None,
        games: tuple[Game, ...] = (),
        needs_dealer: bool = False,
    ) -> None:
        super().__init__(message)
        self.place = place  # Where the first piece that was not read starts and ends.
        self.games = games  # Those to choose from.
        self.needs_dealer = needs_dealer
        self.record: dict[str, Any] | None = None  # The calls before `place`.


def error_at(source: str, start: int, end: int, advice: str) -> Unread:
    """An error that quotes a piece of the text and says where it is."""
    line = source.count("\n", 0, start) + 1
    place = [f"line {line}"] if "\n" in source.strip() else []
    if words := source[source.rfind("\n", 0, start) + 1 : start].rsplit(maxsplit=3)[-3:]:
        place.append(f"after {quoted(' '.join(words)[-30:])}")
    where = f" ({', '.join(place)})" if place else ""
    return Unread(f"Cannot read {quoted(source[start:end].strip())}{where}: {advice}.", (start, end))
