"""What comes of reading a text: a reading, or a refusal that says how to go on."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

from rulecore.errors import ReadError, quoted
from rulecore.language import ENGLISH, Language, Message, _, speaking
from rulecore.reading.facts import unused_facts
from rulecore.reading.vocabulary import Kind
from rulecore.record import CardEntry, Entry, Fact, Record

_NOT_NEEDED = _("{words} was not used: the ruling does not need it of {seat}'s {call}.")
_NO_SUCH_CHOICE = _("{words} was not used: declarer does not have that choice here.")


@dataclass
class Reading:
    record: dict[str, Any]
    assumptions: tuple[str, ...] = ()  # A sentence for each thing that was assumed.
    skipped: tuple[str, ...] = ()  # The remarks, as they were typed.
    doubts: tuple[str, ...] = ()  # A sentence for each thing that may have been misread.
    dealer_in_doubt: bool = False  # The dealer was guessed, and another would give another offender.
    typed_as: Mapping[tuple[str, int], str] = field(default_factory=dict)  # The words that gave each fact.
    board: str | None = None  # Its number, if the text names one.
    language: Language = ENGLISH

    @cached_property
    def unused(self) -> tuple[tuple[str, int], ...]:
        """Each fact, with the index of its call, that no edition's ruling uses."""
        return unused_facts(Record.parse(self.record))

    @property
    def warnings(self) -> tuple[str, ...]:
        """What the user should check before trusting the ruling."""
        entries = Record.parse(self.record).entries
        with speaking(self.language):
            unused = [
                (_NO_SUCH_CHOICE if fact == "choice" else _NOT_NEEDED).fill(
                    words=quoted(self.typed_as.get((fact, index)) or typed_words(fact, entries[index].facts[fact])),
                    seat=entries[index].seat,
                    call=made(entries[index]),
                )
                for fact, index in self.unused
            ]
            return (*self.doubts, *map(str, unused))

    @property
    def as_read(self) -> str:
        """The record on one line, in the reading's language and with suits as symbols."""
        from rulecore.reading.notation import notation

        with speaking(self.language):
            return notation().spell_record(Record.parse(self.record))


def typed_words(fact: str, value: Fact | list[str]) -> str:
    """The words that supply a fact, in the active language."""
    from rulecore.reading.notation import notation  # Most links need none of it, so a phone starts sooner.

    return notation().spell(Kind.FACT, (fact, tuple(value) if isinstance(value, list) else value))


def made(entry: Entry) -> object:
    """What to call an entry in a message: its call, or its first card."""
    return entry.cards[0] if isinstance(entry, CardEntry) else entry.call


@dataclass(frozen=True, slots=True)
class Game:
    """One of several games in a file."""

    board: str  # What chooses it: "7", or "7.2" for the second game on that board.
    label: str


class Unread(ReadError):
    """A text that cannot be read as it stands."""

    def __init__(
        self,
        message: Message | str,
        place: tuple[int, int] | None = None,
        games: tuple[Game, ...] = (),
        needs_dealer: bool = False,
    ) -> None:
        super().__init__(str(message))
        self.place = place  # Where the first piece that was not read starts and ends.
        self.games = games  # Those to choose from.
        self.needs_dealer = needs_dealer
        self.record: dict[str, Any] | None = None  # The calls before `place`.
        self.board: str | None = None  # Its number, if the text names one.


def error_at(source: str, start: int, end: int, advice: Message) -> Unread:
    """An error that quotes a piece of the text and says where it is."""
    before = " ".join(source[source.rfind("\n", 0, start) + 1 : start].rsplit(maxsplit=3)[-3:])[-30:]
    if "\n" in source.strip():
        problem = _("Cannot read {words} (line {line}). {advice}", line=source.count("\n", 0, start) + 1)
    elif before:
        problem = _("Cannot read {words} (after {before}). {advice}", before=quoted(before))
    else:
        problem = _("Cannot read {words}. {advice}")
    return Unread(problem.fill(words=quoted(source[start:end].strip()), advice=advice), (start, end))
