"""What can be asked about a situation: the question, the answer that a ruling gives, and the likely errors.

Within a topic each answer is a whole statement, so two that differ cannot both be true.
"""

from abc import ABC, abstractmethod
from collections.abc import Iterable, Iterator, Mapping, Sequence
from typing import cast

from rulecore.calls import PASS, SUITS
from rulecore.english import contract_text, listed, suit_names, the, whose
from rulecore.ruling import Ruling
from rulecore.seats import Seat
from site_assets.practice.mistakes import Mistake
from site_assets.practice.situations import Situation

Errors = Iterator[tuple[Mistake, str]]


class Topic(ABC):
    kinds: tuple[str, ...] = ("event",)  # The kinds of sentence in a ruling that explain the answer.
    shows_fate = False  # Whether the diagram may show what became of the offence.

    def __init__(self, situation: Situation) -> None:
        self.situation = situation
        self.offence, self.offender = situation.offence, situation.offender
        self.table = situation.ruling.table

    @abstractmethod
    def ask(self) -> str: ...

    @abstractmethod
    def answer(self, ruling: Ruling) -> str: ...

    @abstractmethod
    def errors(self) -> Errors:
        """The likeliest come first. One that happens to be the right answer is dropped later."""


class Accept(Topic):
    kinds = ("event", "say")

    def ask(self) -> str:
        return f"Who is offered the choice of accepting {whose(self.offence)}?"

    def answer(self, ruling: Ruling) -> str:
        need = ruling.table.question
        return _alone([need.entry.seat.lho] if need and need.fact == "response" else [])

    def errors(self) -> Errors:
        lho, rho = self.offender.lho, self.offender.rho
        offered = self.table.question is not None
        yield Mistake.CHOICE_FORGOTTEN, _alone([])
        yield Mistake.NEEDLESS_CHOICE, _alone([lho])
        yield Mistake.CONFERRING if offered else Mistake.NEEDLESS_CHOICE, f"{_side(lho)}, deciding together"
        yield Mistake.WRONG_OPPONENT if offered else Mistake.NEEDLESS_CHOICE, _alone([rho])


class Turn(Topic):
    kinds = ("event", "turn")
    _OVER = "Nobody: the auction is over"

    def ask(self) -> str:
        return "Who calls next?"

    def answer(self, ruling: Ruling) -> str:
        return self._OVER if ruling.table.over else ruling.table.turn.word

    def errors(self) -> Errors:
        entries = self.situation.record.entries
        if [entry.call for entry in entries[-3:]] == [PASS] * 3:
            yield Mistake.THREE_PASSES, self._OVER
        if self.table.cancelled:
            yield Mistake.CARRIED_ON, entries[-1].seat.lho.word
        if self.offence.index not in self.table.cancelled:
            yield Mistake.TURN_GIVEN_BACK, self.situation.before[self.offence.index].turn.word
        yield Mistake.REPLACED_AT_ONCE, self.offender.word
        if self.offence.index in self.table.cancelled:
            yield Mistake.CARRIED_ON, self.offender.lho.word


class Stands(Topic):
    def ask(self) -> str:
        return "Which of the last two calls stand?"

    def answer(self, ruling: Ruling) -> str:
        standing = {made.index for made in ruling.table.standing}
        return self._words(*(entry.index in standing for entry in self.situation.record.entries[-2:]))

    def errors(self) -> Errors:
        first, second = self.situation.record.entries[-2:]
        if first.seat is second.seat:
            yield Mistake.CHANGE_ADDS, self._words(True, True)
            accepted = first.facts.get("response") == "accepted"
            yield Mistake.ACCEPTANCE_IGNORED if accepted else Mistake.TAKEN_AS_ACCEPTED, self._words(False, True)
        else:
            yield Mistake.NEXT_CALL_ACCEPTS, self._words(True, True)
            yield Mistake.ALL_CANCELLED, self._words(False, False)
            yield Mistake.HALF_UNDONE, self._words(False, True)

    def _words(self, *stand: bool) -> str:
        if len(set(stand)) == 1:
            return "Both" if all(stand) else "Neither"
        return f"Only {whose(self.situation.record.entries[-2:][stand.index(True)])}"


class Treatment(Topic):
    _LAWS: Mapping[str, str] = {
        "25": "a change of call",
        "27": "an insufficient bid",
        "30": "a pass out of rotation",
        "31": "a bid out of rotation",
        "32": "an admissible double out of rotation",
        "36": "an inadmissible double",
    }

    def ask(self) -> str:
        return f"How do you treat {whose(self.offence)}?"

    def answer(self, ruling: Ruling) -> str:
        return self._words(ruling.table.edition.clauses[list(ruling.table.laws)[-1]].law)

    def errors(self) -> Errors:
        kind, change = self.offence.call.kind, "unintended" in self.offence.facts
        if self.situation.too_low and not change:
            yield Mistake.TAKEN_AS_INSUFFICIENT, self._words("27")
        if change:
            yield Mistake.CHANGE_MISSED, self._words({"pass": "30", "bid": "31", "double": "32"}[kind])
            yield Mistake.CHANGE_AS_SLIP, "As a correction, free of all consequence (Law 25A)"
        else:
            yield Mistake.NEEDLESS_CHANGE, self._words("25")
        if kind == "double":
            yield Mistake.INADMISSIBLE_MISSED, self._words("32")
            yield Mistake.TAKEN_AS_INADMISSIBLE, self._words("36")
        elif kind == "pass" and not change:
            yield Mistake.TAKEN_AS_ARTIFICIAL, self._words("31")
        elif not change:
            yield Mistake.TAKEN_AS_VOID, "As never made, with no consequence"

    def _words(self, law: str) -> str:
        return f"As {self._LAWS[law]} (Law {'25B' if law == '25' else law})"


class Duty(Topic):
    kinds = ("duty", "freedom")
    shows_fate = True

    def ask(self) -> str:
        return f"As things stand, what must {_side(self.offender)} do?"

    def answer(self, ruling: Ruling) -> str:
        if any(offence.branch.effects.get("next") == "rho-calls" for offence in ruling.table.waiting):
            return f"Nothing yet: it depends on {self.offender.rho.word}'s call"
        return self._words(_duties(ruling))

    def errors(self) -> Errors:
        duties, offender = _duties(self.situation.ruling), self.offender
        once, throughout = "pass-once", "pass-throughout"
        if once in duties.values():
            yield Mistake.THROUGHOUT_FOR_ONCE, self._words(dict.fromkeys(duties, throughout))
        if throughout in duties.values():
            yield Mistake.ONCE_FOR_THROUGHOUT, self._words(dict.fromkeys(duties, once))
        if once in duties.values() or throughout in duties.values():
            yield Mistake.SWAPPED, self._words({seat.partner: must for seat, must in duties.items()})
        for seat in duties:
            yield Mistake.DUTY_FORGOTTEN, self._words({other: duties[other] for other in duties if other is not seat})
        for made in self.table.standing:
            if any((duty.seat, duty.must) == (made.seat, once) for duty in made.duties):
                yield Mistake.THROUGHOUT_FOR_ONCE, self._words({made.seat: throughout})
        if self.table.waiting:
            yield Mistake.COMPULSORY, self._words({offender: "compare"})
        for seat in (offender.partner, offender):
            if seat not in duties:
                yield Mistake.NEEDLESS_DUTY, self._words({**duties, seat: once})
        if not duties:
            yield Mistake.NEEDLESS_DUTY, self._words({offender.partner: throughout})

    def _words(self, duties: Mapping[Seat, str]) -> str:
        musts = {
            "pass-once": "must pass at the next turn only",
            "pass-throughout": "must pass for the rest of the auction",
            "repeat": f"must repeat {the(self.offence.call)}",
            "not-double": "may not double at the next turn",
            "compare": "must make a comparable call",
        }
        if not duties:
            return "Nothing: both may make any legal call"
        if len(duties) == 2 and len(set(duties.values())) == 1:
            return f"Both {musts[duties[self.offender]]}"
        bound = [f"{seat.word} {musts[duties[seat]]}" for seat in Seat if seat in duties]
        free = [f"{seat.partner.word} is free" for seat in duties if seat.partner not in duties]
        return "; ".join(bound + free)


class Information(Topic):
    kinds = ("information",)
    shows_fate = True

    def ask(self) -> str:
        return "As things stand, who has unauthorized information?"

    def answer(self, ruling: Ruling) -> str:
        return _alone(map(Seat, ruling.facts()["unauthorized_for"]))

    def errors(self) -> Errors:
        informed, offender = self.situation.ruling.facts()["unauthorized_for"], self.offender
        yield Mistake.INFORMATION_FORGOTTEN, _alone([])
        if self.offence.facts.get("misinformed"):
            yield Mistake.WRONG_SIDE, _alone([offender.partner])
            yield Mistake.WRONG_SIDE, _side(offender)
        elif len(informed) == 2:
            yield Mistake.WRONG_SIDE, _alone([offender.rho])
        else:
            yield Mistake.NEEDLESS_INFORMATION, _alone([offender.partner])
            yield Mistake.SWAPPED if informed else Mistake.NEEDLESS_INFORMATION, _alone([offender])
        yield Mistake.WRONG_SIDE, _side(offender.lho)


class Lead(Topic):
    kinds = ("lead",)
    shows_fate = True
    _NOTHING = "Nothing: there is no lead restriction"

    def ask(self) -> str:
        facts = self.situation.ruling.facts()
        declarer = Seat(facts["declarer"]).word
        return f"{declarer} plays {contract_text(facts['contract'])}. What may {declarer} do about the lead?"

    def answer(self, ruling: Ruling) -> str:
        leads = ruling.facts()["leads"]
        words = (self._words(Seat(lead["seat"]), lead["forbid"], bool(lead["require"])) for lead in leads)
        return "; ".join(words) or self._NOTHING

    def errors(self) -> Errors:
        specified = cast(tuple[str, ...], self.offence.facts["specified"])
        others, partner = [suit for suit in SUITS if suit not in specified], self.offender.partner
        if self.situation.ruling.facts()["leads"]:
            yield Mistake.LEAD_FORGOTTEN, self._NOTHING
            yield Mistake.SWAPPED, self._words(self.offender, others)
            if specified:
                yield Mistake.SPECIFIED_SUIT, self._words(partner, specified)
        else:
            yield Mistake.NEEDLESS_LEAD, self._words(partner, others)
            yield Mistake.NEEDLESS_LEAD, self._words(self.offender, others)
        yield Mistake.FIRST_PRINTING, self._words(partner, others, require=True)

    @staticmethod
    def _words(seat: Seat, suits: Sequence[str], require: bool = False) -> str:
        which = "any one suit" if len(suits) == len(SUITS) else suit_names(suits, "or")
        one = "one suit: " if 1 < len(suits) < len(SUITS) else ""
        return f"{'Either require or forbid' if require else 'Forbid'} {seat.word} to lead {one}{which}"


TOPICS: dict[str, type[Topic]] = {
    "accept": Accept,
    "turn": Turn,
    "stands": Stands,
    "treatment": Treatment,
    "duty": Duty,
    "information": Information,
    "lead": Lead,
}


def _duties(ruling: Ruling) -> dict[Seat, str]:
    return {Seat(duty["seat"]): duty["must"] for duty in ruling.facts()["duties"]}


def _side(seat: Seat) -> str:
    return _alone(each for each in Seat if not each.opposes(seat))


def _alone(seats: Iterable[Seat]) -> str:
    names = [seat.word for seat in seats]
    return f"{names[0]} alone" if len(names) == 1 else listed(names) or "Nobody"
