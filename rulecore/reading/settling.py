"""From a transcript to a reading: seat the calls, move the facts, and weigh what was skipped."""

from rulecore.errors import RecordError, quoted
from rulecore.language import Message, _, active
from rulecore.reading.facts import TYPED_LAST, Place, move_fact, replayed
from rulecore.reading.outcome import Reading, Unread, made
from rulecore.reading.outside import outside_the_guide
from rulecore.reading.seating import seat_calls
from rulecore.reading.tokens import example
from rulecore.reading.transcript import Remark, Transcript, TypedCall
from rulecore.reading.vocabulary import Kind
from rulecore.record import Record
from rulecore.terms import EventKind

_MOST_MOVES = 8
_MOST_QUOTED = 8
_ACCEPTANCES = (EventKind.ACCEPTED, EventKind.ACCEPTED_AGAIN)


def settle(transcript: Transcript, board: str | None) -> Reading:
    if not transcript.calls and not transcript.dealers:
        problem = _("There is no auction to read. Type the dealer and the calls, such as {example}.")
        raise Unread(problem.fill(example=example("dealer N, 1H pass 2H")))
    record, typed = seat_calls(transcript)
    record, words = _move_facts(record, typed, transcript)
    data = record.to_dict()
    try:
        Record.parse(data)
    except RecordError as error:
        raise Unread(str(error)) from None
    if not transcript.edition:
        del data["edition"]
    if doubtful := [remark for remark in transcript.remarks if not remark.is_harmless]:
        _presume_nothing(record, typed, doubtful)
        transcript.doubts += _warnings(doubtful)
    named = (str(token.value) for token in transcript.dealers if token.kind is Kind.BOARD)
    return Reading(
        data,
        assumptions=tuple(dict.fromkeys(map(str, transcript.assumptions))),
        skipped=tuple(dict.fromkeys(remark.text for remark in transcript.remarks)),
        doubts=tuple(dict.fromkeys(map(str, transcript.doubts))),
        dealer_in_doubt=transcript.dealer_in_doubt,
        typed_as=words,
        board=board if board and board.isdecimal() else next(named, None),
        language=active(),
    )


def _move_facts(record: Record, typed: list[TypedCall], transcript: Transcript) -> tuple[Record, dict[Place, str]]:
    """The record with each fact on the call that needs it, and the words that gave each."""
    words = {(fact, index): text for index, call in enumerate(typed) for fact, text in call.words.items()}
    answered = {index: call.answered_by for index, call in enumerate(typed) if call.answered_by}
    apart = {(fact, index) for index, call in enumerate(typed) for fact in call.apart}
    apart |= {(fact, len(typed) - 1) for fact in TYPED_LAST}
    for _move in range(_MOST_MOVES):
        if not (move := move_fact(record, apart)):
            break
        (fact, index), to, record = move
        words[fact, to] = words.pop((fact, index), fact)
        if fact == "response" and index in answered:
            answered[to] = answered.pop(index)
        entry = record.entries[to]
        taken = _("{words} is taken to concern {seat}'s {call}, which is call {number}.", words=quoted(words[fact, to]))
        transcript.assumptions.append(taken.fill(seat=entry.seat, call=made(entry), number=to + 1))
    for index, answerer in answered.items():
        entry = record.entries[index]
        if answerer.value is not entry.seat.lho and entry.facts.get("response") not in ("own-turn", None):
            raise answerer.error(_("It is for {seat} to accept or refuse.", seat=entry.seat.lho))
    return record, words


def _presume_nothing(record: Record, typed: list[TypedCall], doubtful: list[Remark]) -> None:
    """Later calls can show that an irregularity was accepted. Beside words that were not understood, stop and ask."""
    beside = {remark.beside.start: remark for remark in doubtful if remark.beside}
    if not beside:
        return
    table = replayed(record)
    presumed = {event.entry.index for event in table.events if event.what in _ACCEPTANCES}
    presumed |= {index for fact, index in table.needs if fact == "response"}
    for index in sorted(presumed):
        entry, near = record.entries[index], typed[max(index - 1, 0) : index + 2]
        remark = next((beside[call.token.start] for call in near if call.token.start in beside), None)
        if remark and "response" not in entry.facts and typed[index + 1 :]:
            problem = _(
                "The remark {words} was not understood, and may say what became of {seat}'s {call}. "
                "Add {accepted} or {refused} after that call, or put the remark in {{braces}}.",
                words=quoted(remark.text),
                seat=entry.seat,
                call=made(entry),
                accepted=example("accepted"),
                refused=example("refused"),
            )
            following = typed[index + 1].token
            raise Unread(problem, (following.start, following.end))


def _warnings(doubtful: list[Remark]) -> list[Message]:
    texts = list(dict.fromkeys(remark.text for remark in doubtful))
    listed = ", ".join(map(quoted, texts[:_MOST_QUOTED])) + " …" * (len(texts) > _MOST_QUOTED)
    warning = _("Not understood, and so skipped: {remarks}. Check that the ruling still holds.", remarks=listed)
    return [warning, *filter(None, map(outside_the_guide, texts[:_MOST_QUOTED]))]
