"""The script, laid out: statements are joined into sentences, and sentences into lines."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from itertools import zip_longest

from rulecore.card_statements import AcceptOption, AsksOption, Chosen, SuitOption
from rulecore.language import Language, Message, _, active, in_context, language_for, speaking
from rulecore.seats import Seat
from rulecore.statements import (
    Asks,
    AsksDeclarer,
    AsksIntent,
    Calls,
    CallsInstead,
    Choice,
    DoubleIsCancelled,
    If,
    Judging,
    Kind,
    LeadOptions,
    LeadWarning,
    MayAccept,
    MayAdjust,
    MayCallFreely,
    NewCall,
    OutOfTurn,
    Put,
    Ruled,
    Said,
    Stands,
    Statement,
    Timing,
    Unauthorized,
)
from rulecore.terms import EventKind
from rulecore.words.conditions import condition
from rulecore.words.leads import spoken_warning
from rulecore.words.sentences import EITHER_SIDE, Named, as_sentence, is_clause, no_advantage, spoken

_QUESTIONS = (Asks, AsksIntent, AsksDeclarer, AsksOption)


@dataclass(frozen=True)
class Line:
    """`kind` is say, duty, way (one of a list of alternatives), note or question."""

    messages: tuple[Message, ...]
    kind: str = "say"
    language: Language = field(default_factory=active)

    @property
    def text(self) -> str:
        return "".join(self.parts)

    @cached_property
    def parts(self) -> list[str]:
        """The text in pieces, of which every second is stressed."""
        parts = [""]
        with speaking(self.language):
            for place, message in enumerate(self.messages):
                first, *rest = message.parts()
                parts[-1] += f" {first}" if place else first
                parts += rest
        return parts


def lay_out(said: Sequence[Said]) -> tuple[Line, ...]:
    """All of it is in the active language, or else all in English."""
    page = _Page()
    page.tell(said)
    return _in_one_language(page.lines)


def lay_out_notes(notes: Iterable[Statement]) -> tuple[Line, ...]:
    return _in_one_language([("note", [as_sentence(spoken(note))]) for note in notes])


def _in_one_language(lines: Sequence[tuple[str, list[Message]]]) -> tuple[Line, ...]:
    language = language_for(message for _kind, messages in lines for message in messages)
    return tuple(Line(tuple(messages), kind, language) for kind, messages in lines)


@dataclass
class _Page:
    lines: list[tuple[str, list[Message]]] = field(default_factory=list)
    line_ended: bool = True
    named: Named = None  # The call that "it" would mean.
    caller: Seat | None = None  # The player whose new call "it" would mean.

    def tell(self, said: Sequence[Said]) -> None:
        """What holds without any condition. Statements of one kind share a line."""
        for run in _runs(said):
            if isinstance(run, If):
                self._alternative(run, in_a_list=False)
                continue
            self.line_ended |= isinstance(run[0], MayCallFreely)
            for kind, message in self._joined(run, supposing=False):
                self.line_ended |= kind == "way"
                self._add(kind, as_sentence(message))

    def _add(self, kind: str, message: Message) -> None:
        if self.line_ended or self.lines[-1][0] != kind:
            self.lines.append((kind, []))
        self.lines[-1][1].append(message)
        self.line_ended = False

    def _alternative(self, way: If, in_a_list: bool) -> None:
        """A player's answer opens a paragraph. Each way on is an item of a list, with any further ways inside it."""
        is_answer = isinstance(way.condition, Choice) and way.condition is not Choice.REFUSES_AGAIN
        follows_on = in_a_list or (way.put is Put.UNLESS and not self.line_ended)
        kind = self.lines[-1][0] if follows_on else "say" if is_answer or way.put is Put.UNLESS else "way"
        self.line_ended = not follows_on
        opening: Message | None = condition(way.condition, way.put, self.caller)
        caller = self.caller
        for run in _runs(way.then):
            if isinstance(run, If):
                if opening:
                    self._add(kind, _("{Condition}:", condition=opening))
                self._alternative(run, in_a_list=not is_answer)
            elif isinstance(run[0], DoubleIsCancelled):
                self._add("way", spoken(run[0]))
            else:
                self.line_ended |= is_answer and isinstance(run[0], MayCallFreely)
                results = [message for _kind, message in self._joined(run, supposing=True)]
                for sentence in _under(opening, results, runs_on=is_answer or isinstance(way.condition, Timing)):
                    self._add(kind, sentence)
            opening = None
        self.line_ended = not in_a_list
        self.caller = caller if isinstance(way.condition, NewCall) else None

    def _joined(self, run: Sequence[Statement], supposing: bool) -> Iterator[tuple[str, Message]]:
        """The words for each statement, or for a few that are said in one breath, with their kind of line."""
        waiting = list(run)
        while waiting:
            statement = waiting.pop(0)
            message = self._words(statement, waiting, supposing)
            self._remember(statement)
            turn = waiting[0] if waiting and isinstance(waiting[0], Calls | CallsInstead) else None
            if turn and not supposing and isinstance(statement, Ruled) and is_clause(message):
                message = _("{First}, and {second}.", first=message, second=spoken(turn))
                self._remember(waiting.pop(0))
            yield _kind_of_line(statement), message

    def _words(self, statement: Statement, later: list[Statement], supposing: bool) -> Message:
        """Any `later` statements that these words take in are removed."""
        match statement:
            case LeadWarning(seat):
                alike = [each for each in later if isinstance(each, LeadWarning) and not each.seat.opposes(seat)]
                later[:] = [each for each in later if each not in alike]
                return spoken_warning([statement, *alike], supposing)
            case Unauthorized(informed):
                return no_advantage([statement, *_take_warnings(later, informed)], self.named)
            case MayCallFreely(seat) if warnings := _take_warnings(later, (seat,)):
                return no_advantage(warnings, self.named, calls_freely=True)
            case MayAdjust() if other_side := [each for each in later if isinstance(each, MayAdjust)]:
                later.remove(other_side[0])
                return EITHER_SIDE
            case _:
                return spoken(statement, self.named)

    def _remember(self, statement: Statement) -> None:
        """Keep track of what "it" would be taken to mean."""
        self.caller = None
        match statement:
            case MayCallFreely(seat) | CallsInstead(seat) | Judging(seat) | Ruled(EventKind.HELD, seat):
                self.named, self.caller = None, seat
            case OutOfTurn(seat, call) | Stands(seat, call) | Ruled(EventKind.INSUFFICIENT, seat, call):
                self.named = seat, call
            case Ruled(what, seat, call, None) if what not in (EventKind.TOO_LATE, EventKind.TOO_LATE_SLIP):
                self.named = seat, call
            case MayAccept():
                pass
            case _:
                self.named = None


def _take_warnings(later: list[Statement], informed: tuple[object, ...]) -> list[Unauthorized]:
    warnings = [each for each in later if isinstance(each, Unauthorized) and each.informed == informed]
    later[:] = [each for each in later if each not in warnings]
    return warnings


def _runs(said: Sequence[Said]) -> Iterator[If | list[Statement]]:
    """Each condition, and each run of statements between them. A statement that leads into a condition starts one."""
    run: list[Statement] = []
    for part, following in zip_longest(said, said[1:]):
        leads_in = isinstance(part, MayCallFreely) and isinstance(following, If) and following.put is Put.UNLESS
        if run and (leads_in or isinstance(part, If | DoubleIsCancelled) or isinstance(run[0], DoubleIsCancelled)):
            yield run
            run = []
        if isinstance(part, If):
            yield part
        else:
            run.append(part)
    if run:
        yield run


def _kind_of_line(statement: Statement) -> str:
    if isinstance(statement, _QUESTIONS):
        return "question"
    if isinstance(statement, DoubleIsCancelled | AcceptOption | SuitOption):
        return "way"
    return "duty" if statement.kind is Kind.DUTY or isinstance(statement, LeadOptions | Chosen) else "say"


def _under(opening: Message | None, results: Sequence[Message], runs_on: bool) -> Iterator[Message]:
    """Results after their condition, two to a sentence. Unless it `runs_on`, each sentence recalls the condition."""
    rest = list(results)
    while rest and opening:
        if not is_clause(rest[0]):
            yield _("{Condition}:", condition=opening)
            break
        if len(rest) > 1 and is_clause(rest[1]):
            yield _("{Condition}, {first}, and {second}.", condition=opening, first=rest.pop(0), second=rest.pop(0))
        else:
            yield _("{Condition}, {first}.", condition=opening, first=rest.pop(0))
        opening = None if runs_on else in_context("condition", "in that case")
    yield from map(as_sentence, rest)
