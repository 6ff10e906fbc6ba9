"""Give every call a seat. After an irregularity, the engine says whose turn it is."""

from dataclasses import replace
from functools import cached_property

from rulecore.auction import inadmissible, insufficient, three_passes
from rulecore.calls import A_CARD, PASS, Call
from rulecore.cards import Card
from rulecore.engine import Table, load_edition
from rulecore.errors import quoted
from rulecore.language import Message, _
from rulecore.reading.notation import notation
from rulecore.reading.outcome import Unread
from rulecore.reading.prose import CONTRADICTS
from rulecore.reading.tokens import TOO_MANY_CALLS, Token, example, missing_call, name_the_seat
from rulecore.reading.transcript import Transcript, TypedCall
from rulecore.reading.vocabulary import Kind
from rulecore.record import EDITIONS, MAX_CALLS, CardEntry, Entry, Record
from rulecore.seats import Seat

_ABOUT_MEANING = {"artificial", "over_artificial"}  # The facts that a call may have in a regular auction.
_OF_A_CHANGE = ("unintended", "misinformed")  # They belong on the second call, but are often written on the first.
_ITS_TURN = _("It was {seat}'s turn. Check the dealer and the earlier calls.")


def _no_turn() -> Message:
    advice = _("Whose turn it was is not settled. Name the seat, as in {seated}, or add a fact such as {fact}.")
    return advice.fill(seated=example("W pass"), fact=example("refused"))


def seat_calls(transcript: Transcript) -> tuple[Record, list[TypedCall]]:
    """The record that a transcript describes, and what gave each call. What was assumed is added to the transcript."""
    rotation = _Rotation(transcript, transcript.settle_dealer())
    unnamed: list[tuple[Token, Seat]] = []
    for typed in transcript.calls:
        if typed.call is None:
            rotation.all_pass(typed)
            continue
        if typed.call is A_CARD and typed.seat:
            rotation.add_cards(typed.seat, typed)
            continue
        seat = rotation.seat_of(typed)
        rotation.add(seat, typed.call, typed)
        if not typed.seat and not typed.changes:
            unnamed.append((typed.token, seat))
    rotation.drop_unmade_changes()
    _check_brackets(unnamed)
    if len(unnamed) == len(rotation.entries) > 1 and all(
        token.value.kind == "bid" and not token.bracketed for token, _seat in unnamed
    ):
        first, second = unnamed[0][0], unnamed[1][0]
        has_dashes = "-" in first.source[first.end : second.start]  # They may stand for the opponents' passes.
        said = transcript.doubts if has_dashes else transcript.assumptions
        said.append(_("Each bid is taken as the next player's: no passes are filled in."))
    entries = (replace(entry, facts=typed.facts) for entry, typed in zip(rotation.entries, rotation.typed, strict=True))
    return Record(rotation.edition, rotation.dealer, tuple(entries)), rotation.typed


def _check_brackets(calls: list[tuple[Token, Seat]]) -> None:
    """Brackets mark one side's calls. If they do not, a call was left out or made out of turn."""
    if not any(token.bracketed for token, _seat in calls):
        return
    if len(calls) > 3 and all(token.value is PASS and not token.bracketed for token, _seat in calls[-3:]):
        calls = calls[:-3]  # The closing passes are often left bare.
    first, first_seat = calls[0]
    for token, seat in calls:
        if (token.bracketed != first.bracketed) != seat.opposes(first_seat):
            advice = _("It falls to {seat}, but the brackets give it to the other side. {advice}")
            raise token.error(advice.fill(seat=seat, advice=missing_call()))


class _Rotation:
    """The calls so far, and whose turn they make it."""

    def __init__(self, transcript: Transcript, dealer: Seat) -> None:
        self.transcript = transcript
        self.edition = transcript.edition or EDITIONS[0]
        self.dealer = dealer
        self.entries: list[Entry] = []
        self.typed: list[TypedCall] = []  # What gave each entry.
        self.latest: dict[Seat, int] = {}  # Each player's last call, until partner calls.
        self.to_change: set[int] = set()  # The calls that hold a fact about a change which is still to come.
        self.only_describes: list[TypedCall] = []  # Those of them that were made in turn, after an earlier call.
        self.regular = True  # So far, each call has come from the next seat, with no ruling on it.
        self.in_order = True  # The same, but for calls that are said to change the call before them.
        self.clockwise = dealer
        self.holders: dict[Card, Seat] = {}

    @cached_property
    def table(self) -> Table:
        return Table(load_edition(self.edition), self.dealer)

    def add(self, seat: Seat, call: Call, typed: TypedCall) -> None:
        index = len(self.entries)
        if index == MAX_CALLS:
            raise Unread(TOO_MANY_CALLS)
        if typed.changes and all(entry.seat is not seat for entry in self.entries):
            advice = _("{seat} has made no call to change. Give both calls, as in {example}.", seat=seat)
            raise typed.token.error(advice.fill(example=example("N 1H changed to 1S")))
        last = self.typed[-1] if index and self.entries[-1].seat is seat and self.entries[-1].call.rank else None
        if last and last.token.bracketed and not (last.seat or last.changes or last.facts or typed.changes):
            raise last.token.error(_("Name its seat if it is a bid, or put it in {{braces}} if it is a remark."))
        earlier = self.latest.get(seat)
        if earlier is not None:
            self._take_over(earlier, typed)
            if typed.skipped:  # PBN records a turn that was skipped, and never a slip.
                typed.facts.setdefault("unintended", False)
        facts = typed.facts
        is_second = earlier is not None and self.typed[earlier].facts.get("response") != "refused"
        if not (is_second or typed.changes or _corrects(typed)) and any(name in facts for name in _OF_A_CHANGE):
            self.to_change.add(index)
            if any(entry.seat is seat for entry in self.entries) and seat is self.turn():
                self.only_describes.append(typed)
            facts = {name: value for name, value in facts.items() if name not in _OF_A_CHANGE}
        self.latest[seat] = index
        self.latest.pop(seat.partner, None)
        self.entries.append(Entry(index, seat, call, facts))
        self.typed.append(typed)
        self.regular = self.regular and seat is self.clockwise and facts.keys() <= _ABOUT_MEANING
        self.in_order &= seat is (self.clockwise.rho if typed.changes else self.clockwise) and "response" not in facts
        self.clockwise = seat.lho
        if typed.insufficient and not any(0 < call.rank <= entry.call.rank for entry in self.entries[:-1]):
            doubt = _("{words} was not used: {seat}'s {call} is not insufficient.", seat=seat, call=call)
            self.transcript.doubts.append(doubt.fill(words=quoted(typed.insufficient.text)))
        if typed.only_meant:
            doubt = _("{words} is taken to mean that {seat} changed the call to {call}. If not, leave that out.")
            self.transcript.doubts.append(doubt.fill(words=quoted(typed.only_meant.text), seat=seat, call=call))

    def add_cards(self, seat: Seat, typed: TypedCall) -> None:
        if len(self.entries) == MAX_CALLS:
            raise Unread(TOO_MANY_CALLS)
        cards, led = typed.token.value
        for card in cards:
            if (holder := self.holders.setdefault(card, seat)) is not seat:
                problem = _("{seat} and {other} cannot both hold {card}.", seat=holder, other=seat, card=card)
                raise typed.token.error(problem)
        self.entries.append(CardEntry.of(len(self.entries), seat, cards, led, typed.facts))
        self.typed.append(typed)
        self.regular = False

    def drop_unmade_changes(self) -> None:
        """In "1C P 1D P 1H (slip)" the slip is 1H itself. Left there, the fact would say that 1H corrects 1C."""
        for typed in self.only_describes:
            for name in _OF_A_CHANGE:
                if typed.facts.pop(name, None) is not None:
                    doubt = _("{words} was not used: no change of that call follows.", words=quoted(typed.words[name]))
                    self.transcript.doubts.append(doubt)

    def _take_over(self, earlier: int, second: TypedCall) -> None:
        """Give a player's second call what was said of the change."""
        first = self.typed[earlier]
        if _is_intended(second) and earlier in self.to_change and first.facts.get("unintended"):
            del second.facts["unintended"]  # It is the call that was intended.
        elif _is_intended(second) and "unintended" not in first.facts:
            self.transcript.doubts.append(_('"intended" is taken as a deliberate change, not as "correcting a slip".'))
        for name in _OF_A_CHANGE if earlier in self.to_change else ():
            if name in first.facts:
                if second.facts.setdefault(name, first.facts[name]) != first.facts.pop(name):
                    raise second.token.error(CONTRADICTS)
                second.words[name] = first.words[name]

    def turn(self) -> Seat | None:
        if self.regular or self.transcript.clockwise:
            return self.clockwise
        turn = self.table.turn_after(self.entries)
        if turn and self._hangs_on_comparable(turn):
            return None
        return turn or (self.clockwise if self.in_order else None)

    def _hangs_on_comparable(self, turn: Seat) -> bool:
        """The engine took the last call to be comparable. A double that is not may be cancelled, and keep the turn."""
        last = self.entries[-1]
        if last.call.kind != "double" or "comparable" in last.facts:
            return False
        trial = self.table.copy()
        trial.queue[-1] = last.with_fact("comparable", False)
        return trial.turn_after(self.entries) not in (turn, None)

    def seat_of(self, typed: TypedCall) -> Seat:
        seat = typed.seat or self._corrector(typed) or self._unnamed_seat(typed)
        if (words := typed.out_of_turn) and (turn := self.turn()):
            is_wrong = words.value is not turn if words.kind is Kind.AT_TURN else seat is turn
            if is_wrong:
                raise words.error(_ITS_TURN.fill(seat=turn))
        return seat

    def _corrector(self, typed: TypedCall) -> Seat | None:
        """The player who made the last call, if the text says that this one changes it."""
        if not self.entries or typed.skipped or self.entries[-1].call is A_CARD:
            return None
        last, said = self.entries[-1], self.typed[-1]
        pending = self.to_change.intersection(self.latest.values())
        if last.index in pending and said.facts.get("unintended") and (typed.call is not PASS or _is_intended(typed)):
            typed.changes = typed.changes or typed.token.bracketed == said.token.bracketed
        if _corrects(typed) and (last.call is not PASS or not last.index):
            typed.changes = True
        if typed.changes:
            return last.seat
        made_good = said.insufficient and typed.call and typed.call.denomination == last.call.denomination
        in_turn = last.seat is (self.entries[-2].seat.lho if last.index else self.dealer)
        taken_back = said.facts.get("response") == "refused" and in_turn and self.turn() is last.seat.lho
        unsettled = made_good and "response" not in said.facts and not self.transcript.clockwise
        if pending or _corrects(typed) or unsettled or taken_back:
            raise typed.token.error(name_the_seat())
        return None

    def _unnamed_seat(self, typed: TypedCall) -> Seat:
        if typed.out_of_turn and not typed.skipped:
            raise typed.out_of_turn.error(name_the_seat())
        seat = self.turn()
        if not seat:
            raise typed.token.error(_no_turn())
        for _skipped in range(typed.skipped):
            seat = seat.lho
        if not self.entries or self.entries[-1].call is A_CARD:
            return seat
        *earlier, last = self.entries
        is_illegal = last.call.above_seven or inadmissible(earlier, last) or insufficient(earlier, last)
        if self.regular and not self.transcript.clockwise and is_illegal:
            taken = _("The call after {other}'s {call} is taken as {seat}'s, not as a correction.")
            self.transcript.assumptions.append(taken.fill(other=last.seat, call=last.call, seat=seat))
        elif seat is last.seat and "response" not in last.facts:
            taken = _("The call after {seat}'s {call} is taken as the same player's.", seat=seat, call=last.call)
            self.transcript.assumptions.append(taken)
        return seat

    def all_pass(self, typed: TypedCall) -> None:
        """Add as many passes as end the auction."""
        before = len(self.entries)
        if typed.seat:
            self.add(typed.seat, PASS, TypedCall(typed.token, PASS))
        while not self.regular and (seat := self.table.turn_after(self.entries)):
            self.add(seat, PASS, TypedCall(typed.token, PASS))
        if self.regular or self.transcript.clockwise:
            while not three_passes(self.entries):
                self.add(self.clockwise, PASS, TypedCall(typed.token, PASS))
        elif not self.table.copy().replay(()).over:
            raise typed.token.error(_no_turn())
        if typed.facts and not self.entries[before:]:
            raise typed.token.error(CONTRADICTS)
        if typed.facts:  # They were typed last, and will move to their calls.
            self.typed[-1] = replace(typed, call=PASS)
        taken = _(
            "Passes added for {words}: {count}.", words=quoted(typed.token.text), count=len(self.entries) - before
        )
        self.transcript.assumptions.append(taken)


def _is_intended(typed: TypedCall) -> bool:
    return typed.facts.get("unintended") is False and typed.words.get("unintended", "").lower().startswith("intended")


def _corrects(typed: TypedCall) -> bool:
    """Whether the words on a call say that it is the second of two."""
    words = notation().key(f"{typed.words.get('unintended')} {typed.words.get('misinformed')}")
    correcting = notation().key(notation().spell(Kind.FACT, ("unintended", True)))
    return correcting in words or "after" in words
