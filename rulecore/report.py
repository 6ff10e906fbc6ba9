"""A ruling as plain text, for a terminal, an email or an appeal form."""

from collections.abc import Iterable, Iterator

from rulecore.calls import CALLS
from rulecore.diagram import faced
from rulecore.english import capital
from rulecore.reading import write
from rulecore.record import EDITIONS
from rulecore.ruling import Ruling
from rulecore.seats import Seat
from rulecore.words import CALLED_BACK, Question, Sentence, Way


def edition_line(ruling: Ruling) -> str:
    edition = ruling.table.edition
    superseded = (
        f" SUPERSEDED by the {edition.superseded_by} Laws: do not use at the table." if edition.superseded_by else ""
    )
    return f"Edition: {edition.name}.{superseded}"


def report(ruling: Ruling, assumptions: Iterable[str] = ()) -> str:
    """The script, then the auction, the findings and the full ruling, with the record to rule it again."""
    record, name = ruling.record.to_dict(), ruling.table.edition.name
    if name in EDITIONS:
        record["edition"] = name
    earlier = [sentence for sentence in ruling.history if sentence not in ruling.sentences]
    sections = [
        [edition_line(ruling)],
        _section("Say", (f"- {line.text}" if line.kind == "way" else line.text for line in ruling.script)),
        _section("Notes", (line.text for line in ruling.notes)),
        [f"Record: {write(record)}"],
        _section("Assumed", assumptions),
        _calls(ruling),
        _section("Findings", [_finding(question) for question in ruling.answers if question.answer is not None]),
        _section("Earlier", _lines(earlier, ())),
        _section("Ruling", _lines(ruling.sentences, ruling.ways)),
        _question(ruling.question) if ruling.question else [],
        _called_back(ruling),
        ["This is an unofficial paraphrase. The law book governs."],
    ]
    return "\n\n".join("\n".join(section) for section in sections if section) + "\n"


def _calls(ruling: Ruling) -> list[str]:
    marks = {"stands": "", "cancelled": " (cancelled)", "undecided": " (not yet ruled on)"}
    calls = []
    for call in ruling.calls():
        what = faced(call) if call["fate"] == "card" else CALLS[call["call"]].word + marks[call["fate"]]
        calls.append(f"{Seat(call['seat']).word}: {what}")
    return _section(f"Calls ({ruling.record.dealer.word} dealt)", calls)


def _called_back(ruling: Ruling) -> list[str]:
    lines = []
    for checklist in ruling.called_back:
        lines.append(f"{checklist.title} ({checklist.clause})")
        lines += _indented(f"{number}. {step}" for number, step in enumerate(checklist.steps, 1))
    return _section(str(CALLED_BACK), lines)


def _finding(question: Question) -> str:
    chosen = question.answer if isinstance(question.answer, tuple) else (question.answer,)
    labels = [option.label for option in question.options if option.value in chosen]
    answer = ", ".join(labels) or "none"
    return f"{question.text} {capital(answer)}."


def _question(question: Question) -> list[str]:
    """The question, with each answer in the words that supply it."""
    lines = list(_lines(question.sentences, ()))
    if question.several:
        example = _typed(question.fact, list(question.suggested))
        lines.append(f"Add the suits after call {question.call + 1}, like this: {example}")
    for option in () if question.several else question.options:
        lines.append(f'{option.label} (add "{_typed(question.fact, option.value)}" after call {question.call + 1}):')
        lines += _indented(_lines(option.sentences, option.ways))
    return _section(f"Question: {question.text} ({question.clause})", lines)


def _typed(fact: str, value: object) -> str:
    bare = {"seat": "N", "call": "P"}
    return (
        write({"dealer": "N", "calls": [{**bare, fact: value}]})
        .removeprefix(write({"dealer": "N", "calls": [bare]}))
        .strip()
    )


def _lines(sentences: Iterable[Sentence], ways: Iterable[Way]) -> Iterator[str]:
    for sentence in sentences:
        yield f"{sentence.text} ({sentence.clause})"
    for way in ways:
        yield f"{way.when}:"
        yield from _indented(_lines(way.sentences, way.ways))


def _section(title: str, lines: Iterable[str]) -> list[str]:
    body = _indented(lines)
    return [title, *body] if body else []


def _indented(lines: Iterable[str]) -> list[str]:
    return [f"  {line}" for line in lines]
