"""A ruling as plain text, for a terminal, an email or an appeal form."""

from collections.abc import Iterable, Iterator, Mapping
from typing import Any

from rulecore.calls import CALLS
from rulecore.diagram import faced
from rulecore.language import ENGLISH, UNREVIEWED, Message, _, all_of, in_context, speaking
from rulecore.reading import typed_words, write
from rulecore.record import EDITIONS
from rulecore.ruling import Ruling
from rulecore.seats import Seat
from rulecore.words import CALLED_BACK, Question, Sentence, Way

_CALLS = {
    "stands": _("{seat}: {call}"),
    "card": _("{seat}: {call}"),
    "cancelled": _("{seat}: {call} (cancelled)"),
    "undecided": _("{seat}: {call} (not yet ruled on)"),
}


def edition_line(ruling: Ruling) -> str:
    edition = ruling.table.edition
    line = _("Edition: {edition}.")
    if edition.superseded_by:
        line = _("Edition: {edition}. SUPERSEDED by the {later} Laws: do not use at the table.")
    return str(line.fill(edition=edition.name, later=edition.superseded_by))


def report(ruling: Ruling, assumptions: Iterable[str] = (), board: str | None = None) -> str:
    """The script, then the auction, the findings and the full ruling, with the record to rule it again."""
    with speaking(ruling.language):
        sections = _sections(ruling, assumptions, board)
    return "\n\n".join("\n".join(section) for section in sections if section) + "\n"


def _sections(ruling: Ruling, assumptions: Iterable[str], board: str | None) -> list[list[str]]:
    record, name = ruling.record.to_dict(), ruling.table.edition.name
    if name in EDITIONS:
        record["edition"] = name
    earlier = [sentence for sentence in ruling.history if sentence not in ruling.sentences]
    return [
        [*([str(_("Board {number}", number=board))] if board else []), edition_line(ruling)],
        _section(_("Say"), (f"- {line.text}" if line.kind == "way" else line.text for line in ruling.script)),
        _section(_("Notes, not to be said"), (line.text for line in ruling.notes)),
        [str(_("Record: {record}", record=write(record)))],
        _section(_("Assumed"), assumptions),
        _section(_("Calls ({dealer} dealt)", dealer=ruling.record.dealer), map(_call, ruling.calls())),
        _section(_("Findings"), [_finding(question) for question in ruling.answers if question.answer is not None]),
        _section(_("Earlier"), _lines(earlier, ())),
        _section(_("Ruling"), _lines(ruling.sentences, ruling.ways)),
        _question(ruling.question) if ruling.question else [],
        _called_back(ruling),
        [str(_("This is an unofficial paraphrase. The law book governs."))],
        [] if ruling.language is ENGLISH else [str(UNREVIEWED)],
    ]


def _call(call: Mapping[str, Any]) -> str:
    what = faced(call) if call["fate"] == "card" else CALLS[call["call"]]
    return str(_CALLS[call["fate"]].fill(seat=Seat(call["seat"]), call=what))


def _called_back(ruling: Ruling) -> list[str]:
    lines = []
    for checklist in ruling.called_back:
        lines.append(f"{checklist.title} ({checklist.clause})")
        lines += _indented(f"{number}. {step}" for number, step in enumerate(checklist.steps, 1))
    return _section(CALLED_BACK, lines)


def _finding(question: Question) -> str:
    chosen = question.answer if isinstance(question.answer, tuple) else (question.answer,)
    labels = [option.message for option in question.options if option.value in chosen]
    answer = all_of(labels) if labels else in_context("suits", "none")
    return str(_("{question} {Answer}.", question=question.message, answer=answer))


def _question(question: Question) -> list[str]:
    """The question, with each answer in the words that supply it."""
    lines, number = list(_lines(question.sentences, ())), question.call + 1
    if question.several:
        example = typed_words(question.fact, list(question.suggested))
        lines.append(str(_("Add the suits after call {number}, like this: {example}", number=number, example=example)))
    for option in () if question.several else question.options:
        heading = _('{answer} (add "{words}" after call {number}):', answer=option.message, number=number)
        lines.append(str(heading.fill(words=typed_words(question.fact, option.value))))
        lines += _indented(_lines(option.sentences, option.ways))
    return _section(_("Question: {question} ({clause})", question=question.message, clause=question.clause), lines)


def _lines(sentences: Iterable[Sentence], ways: Iterable[Way]) -> Iterator[str]:
    for sentence in sentences:
        yield f"{sentence.text} ({sentence.clause})"
    for way in ways:
        yield f"{way.when}:"
        yield from _indented(_lines(way.sentences, way.ways))


def _section(title: Message, lines: Iterable[str]) -> list[str]:
    body = _indented(lines)
    return [str(title), *body] if body else []


def _indented(lines: Iterable[str]) -> list[str]:
    return [f"  {line}" for line in lines]
