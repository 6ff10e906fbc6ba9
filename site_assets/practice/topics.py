"""What can be asked about an irregular call. Who may accept, and who must pass, can be asked about a card too."""

from collections.abc import Iterable, Mapping
from enum import Enum, auto
from typing import cast

from rulecore.calls import PASS, SUITS
from rulecore.english import contract_text, listed, whose
from rulecore.record import CardEntry
from rulecore.ruling import Ruling
from rulecore.seats import Seat
from rulecore.statements import (
    Due,
    Kind,
    LeadOptions,
    MayCallFreely,
    MustNotDouble,
    MustPass,
    MustRepeat,
    NoLeadRestriction,
    Statement,
)
from rulecore.terms import Moment, Must
from rulecore.words import lead_choices
from site_assets.practice.mistakes import Mistake
from site_assets.practice.topic import Errors, Topic, said

Players = frozenset[Seat]
NOBODY: Players = frozenset()


class Accept(Topic[Players]):
    kinds = (Kind.EVENT, Kind.SAY)

    def ask(self) -> str:
        offered = f"{self.offender.word}'s lead" if isinstance(self.offence, CardEntry) else whose(self.offence)
        return f"Who is offered the choice of accepting {offered}?"

    def answer(self, ruling: Ruling) -> Players:
        need = ruling.table.question
        return _only(need.entry.seat.lho) if need and need.fact == "response" else NOBODY

    def errors(self) -> Errors[Players]:
        lho, rho = self.offender.lho, self.offender.rho
        offered = self.table.question is not None
        yield Mistake.CHOICE_FORGOTTEN, NOBODY
        yield Mistake.NEEDLESS_CHOICE, _only(lho)
        yield Mistake.CONFERRING if offered else Mistake.NEEDLESS_CHOICE, _side(lho)
        yield Mistake.WRONG_OPPONENT if offered else Mistake.NEEDLESS_CHOICE, _only(rho)

    def words(self, answer: Players) -> str:
        return f"{_names(answer)}, deciding together" if len(answer) > 1 else _names(answer)


class Turn(Topic[Seat | None]):
    kinds = (Kind.EVENT, Kind.TURN)

    def ask(self) -> str:
        return "Who calls next?"

    def answer(self, ruling: Ruling) -> Seat | None:
        return None if ruling.table.over else ruling.table.turn

    def errors(self) -> Errors[Seat | None]:
        entries = self.situation.record.entries
        if [entry.call for entry in entries[-3:]] == [PASS] * 3:
            yield Mistake.THREE_PASSES, None
        if self.table.cancelled:
            yield Mistake.CARRIED_ON, entries[-1].seat.lho
        if self.offence.index not in self.table.cancelled:
            yield Mistake.TURN_GIVEN_BACK, self.situation.before[self.offence.index].table.turn
        yield Mistake.REPLACED_AT_ONCE, self.offender
        if self.offence.index in self.table.cancelled:
            yield Mistake.CARRIED_ON, self.offender.lho

    def words(self, answer: Seat | None) -> str:
        return answer.word if answer else "Nobody: the auction is over"


class Stands(Topic[tuple[bool, ...]]):
    """An answer says of each of the last two calls whether it stands."""

    def ask(self) -> str:
        return "Which of the last two calls stand?"

    def answer(self, ruling: Ruling) -> tuple[bool, ...]:
        standing = {made.index for made in ruling.table.standing}
        return tuple(entry.index in standing for entry in self.situation.record.entries[-2:])

    def errors(self) -> Errors[tuple[bool, ...]]:
        first, second = self.situation.record.entries[-2:]
        if second.facts.get("simultaneous"):
            yield Mistake.SIMULTANEOUS_AS_EARLIER, (True, False)
            yield Mistake.BOTH_CALL_AGAIN, (False, False)
        elif first.seat is second.seat:
            yield Mistake.CHANGE_ADDS, (True, True)
            accepted = first.facts.get("response") == "accepted"
            yield Mistake.ACCEPTANCE_IGNORED if accepted else Mistake.TAKEN_AS_ACCEPTED, (False, True)
        else:
            yield Mistake.NEXT_CALL_ACCEPTS, (True, True)
            yield Mistake.ALL_CANCELLED, (False, False)
            yield Mistake.HALF_UNDONE, (False, True)

    def words(self, answer: tuple[bool, ...]) -> str:
        if len(set(answer)) == 1:
            return "Both" if all(answer) else "Neither"
        return f"Only {whose(self.situation.record.entries[-2:][answer.index(True)])}"


class TreatedAs(Enum):
    """Each value is the law that applies."""

    SLIP = "25A"
    CHANGE = "25"
    INSUFFICIENT = "27"
    PASS_OUT_OF_TURN = "30"
    BID_OUT_OF_TURN = "31"
    DOUBLE_OUT_OF_TURN = "32"
    INADMISSIBLE = "36"
    NEVER_MADE = None


_OUT_OF_TURN = {
    "pass": TreatedAs.PASS_OUT_OF_TURN,
    "bid": TreatedAs.BID_OUT_OF_TURN,
    "double": TreatedAs.DOUBLE_OUT_OF_TURN,
}
_TREATMENTS = {
    TreatedAs.SLIP: "As a correction, free of all consequence (Law 25A)",
    TreatedAs.CHANGE: "As a change of call (Law 25B)",
    TreatedAs.INSUFFICIENT: "As an insufficient bid (Law 27)",
    TreatedAs.PASS_OUT_OF_TURN: "As a pass out of rotation (Law 30)",
    TreatedAs.BID_OUT_OF_TURN: "As a bid out of rotation (Law 31)",
    TreatedAs.DOUBLE_OUT_OF_TURN: "As an admissible double out of rotation (Law 32)",
    TreatedAs.INADMISSIBLE: "As an inadmissible double (Law 36)",
    TreatedAs.NEVER_MADE: "As never made, with no consequence",
}


class Treatment(Topic[TreatedAs]):
    def ask(self) -> str:
        return f"How do you treat {whose(self.offence)}?"

    def answer(self, ruling: Ruling) -> TreatedAs:
        return TreatedAs(ruling.table.edition.clauses[list(ruling.table.laws)[-1]].law)

    def errors(self) -> Errors[TreatedAs]:
        kind, change = self.offence.call.kind, "unintended" in self.offence.facts
        if self.offence.facts.get("simultaneous"):
            yield Mistake.SIMULTANEOUS_AS_EARLIER, _OUT_OF_TURN[kind]
        if self.situation.too_low and not change:
            yield Mistake.TAKEN_AS_INSUFFICIENT, TreatedAs.INSUFFICIENT
        if change:
            yield Mistake.CHANGE_MISSED, _OUT_OF_TURN[kind]
            yield Mistake.CHANGE_AS_SLIP, TreatedAs.SLIP
        else:
            yield Mistake.NEEDLESS_CHANGE, TreatedAs.CHANGE
        if kind == "double":
            yield Mistake.INADMISSIBLE_MISSED, TreatedAs.DOUBLE_OUT_OF_TURN
            yield Mistake.TAKEN_AS_INADMISSIBLE, TreatedAs.INADMISSIBLE
        elif kind == "pass" and not change:
            yield Mistake.TAKEN_AS_ARTIFICIAL, TreatedAs.BID_OUT_OF_TURN
        elif not change:
            yield Mistake.TAKEN_AS_VOID, TreatedAs.NEVER_MADE

    def words(self, answer: TreatedAs) -> str:
        return _TREATMENTS[answer]


class NoDuty(Enum):
    """The answers that no set of duties can express."""

    NOT_YET = auto()  # It depends on RHO's call.
    MUST_BE_COMPARABLE = auto()  # No edition says so.


Duties = frozenset[tuple[Seat, Must]] | NoDuty


class Duty(Topic[Duties]):
    kinds = (Kind.DUTY, Kind.FREEDOM)
    shows_fate = True

    def ask(self) -> str:
        return f"As things stand, what must {_names(_side(self.offender))} do?"

    def answer(self, ruling: Ruling) -> Duties:
        if any(offence.branch.next is Moment.RHO_CALLS for offence in ruling.table.waiting):
            return NoDuty.NOT_YET
        return frozenset(_duties(ruling).items())

    def errors(self) -> Errors[Duties]:
        duties, offender = _duties(self.situation.ruling), self.offender
        once, throughout = Must.PASS_ONCE, Must.PASS_THROUGHOUT
        if once in duties.values():
            yield Mistake.THROUGHOUT_FOR_ONCE, frozenset((seat, throughout) for seat in duties)
        if throughout in duties.values():
            yield Mistake.ONCE_FOR_THROUGHOUT, frozenset((seat, once) for seat in duties)
        if once in duties.values() or throughout in duties.values():
            yield Mistake.SWAPPED, frozenset((seat.partner, must) for seat, must in duties.items())
        for duty in duties.items():
            yield Mistake.DUTY_FORGOTTEN, frozenset(duties.items() - {duty})
        for made in self.table.standing:
            if any((duty.seat, duty.must) == (made.seat, once) for duty in made.duties):
                yield Mistake.THROUGHOUT_FOR_ONCE, frozenset({(made.seat, throughout)})
        if self.table.waiting:
            yield Mistake.COMPULSORY, NoDuty.MUST_BE_COMPARABLE
        for seat in (offender.partner, offender):
            if seat not in duties:
                yield Mistake.NEEDLESS_DUTY, frozenset({*duties.items(), (seat, once)})
        if not duties:
            yield Mistake.NEEDLESS_DUTY, frozenset({(offender.partner, throughout)})

    def words(self, answer: Duties) -> str:
        offender = self.offender
        if answer is NoDuty.NOT_YET:
            return f"Nothing yet: it depends on {offender.rho.word}'s call."
        if answer is NoDuty.MUST_BE_COMPARABLE:
            return f"{offender.word} must make a comparable call. {said([self._statement(offender.partner, None)])}"
        duties = dict(answer)
        bound_first = sorted((offender, offender.partner), key=lambda seat: seat not in duties)
        return said(self._statement(seat, duties.get(seat)) for seat in bound_first)

    def _statement(self, seat: Seat, must: Must | None) -> Statement:
        match must:
            case None:
                return MayCallFreely(seat, Due.AFTERWARDS)
            case Must.REPEAT:
                return MustRepeat(seat, self.offence.call)
            case Must.NOT_DOUBLE:
                return MustNotDouble(seat)
            case _:
                return MustPass(seat, throughout=must is Must.PASS_THROUGHOUT)


class Information(Topic[Players]):
    kinds = (Kind.INFORMATION,)
    shows_fate = True

    def ask(self) -> str:
        return "As things stand, who has unauthorized information?"

    def answer(self, ruling: Ruling) -> Players:
        return frozenset(map(Seat, ruling.facts()["unauthorized_for"]))

    def errors(self) -> Errors[Players]:
        informed, offender = self.answer(self.situation.ruling), self.offender
        yield Mistake.INFORMATION_FORGOTTEN, NOBODY
        if self.offence.facts.get("misinformed"):
            yield Mistake.WRONG_SIDE, _only(offender.partner)
            yield Mistake.WRONG_SIDE, _side(offender)
        elif len(informed) == 2:
            yield Mistake.WRONG_SIDE, _only(offender.rho)
        else:
            yield Mistake.NEEDLESS_INFORMATION, _only(offender.partner)
            yield Mistake.SWAPPED if informed else Mistake.NEEDLESS_INFORMATION, _only(offender)
        yield Mistake.WRONG_SIDE, _side(offender.lho)

    def words(self, answer: Players) -> str:
        return _names(answer)


Restrictions = tuple[LeadOptions, ...]


class Lead(Topic[Restrictions]):
    kinds: tuple[Kind, ...] = (Kind.LEAD,)
    shows_fate = True

    def ask(self) -> str:
        declarer, contract = self.situation.declarer.word, contract_text(self.situation.ruling.facts()["contract"])
        return f"{declarer} plays {contract}. What may {declarer} do about the lead?"

    def answer(self, ruling: Ruling) -> Restrictions:
        leads = ruling.facts()["leads"]
        return tuple(self._options(Seat(lead["seat"]), lead["forbid"], lead["require"]) for lead in leads)

    def errors(self) -> Errors[Restrictions]:
        specified = cast(tuple[str, ...], self.offence.facts["specified"])
        others, partner = [suit for suit in SUITS if suit not in specified], self.offender.partner
        if self.answer(self.situation.ruling):
            yield Mistake.LEAD_FORGOTTEN, ()
            yield Mistake.SWAPPED, (self._options(self.offender, others),)
            if specified:
                yield Mistake.SPECIFIED_SUIT, (self._options(partner, specified),)
        else:
            yield Mistake.NEEDLESS_LEAD, (self._options(partner, others),)
            yield Mistake.NEEDLESS_LEAD, (self._options(self.offender, others),)
        yield Mistake.FIRST_PRINTING, (self._options(partner, others, require=others),)

    def words(self, answer: Restrictions) -> str:
        powers = (f"{options.declarer.word} may {lead_choices(options)}." for options in answer)
        return " ".join(powers) or said([NoLeadRestriction()])

    def _options(self, seat: Seat, forbid: Iterable[str], require: Iterable[str] = ()) -> LeadOptions:
        return LeadOptions(seat, self.situation.declarer, tuple(forbid), tuple(require))


def _duties(ruling: Ruling) -> Mapping[Seat, Must]:
    return {duty.seat: duty.must for duty in filter(None, map(ruling.table.duty, Seat))}


def _only(seat: Seat) -> Players:
    return frozenset({seat})


def _side(seat: Seat) -> Players:
    return frozenset({seat, seat.partner})


def _names(players: Players) -> str:
    names = [seat.word for seat in Seat if seat in players]
    return f"{names[0]} alone" if len(names) == 1 else listed(names) or "Nobody"
