"""The cases that the quick ruling covers: who called, what and at whose turn, and then any exceptions."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, replace

from rulecore.engine.vocabulary import CONDITIONS
from rulecore.seats import Seat

CALL_WORDS = {"pass": "pass", "bid": "bid", "double": "double or redouble"}
TURNS = tuple(map(str, CONDITIONS["turn"]))
OWN_TURN = "own"  # The turn of an insufficient bid.


@dataclass(frozen=True)
class Circumstance:
    """Something that changes a ruling. Its phrases name the seats as `Case.named` does."""

    label: str
    denial: str  # What a ruling assumes where this is on offer and not chosen.
    proviso: str = ""  # What its own ruling assumes.


_ORDINARY = "the pass was not artificial, nor a pass of an artificial call"
_NOT_THIRD = "this was not the third pass, nor would {lho}'s be"
_NO_EARLIER = "no earlier ruling is in force"
_EARLIER = "you apply the rest of the earlier ruling as before"
_NO_SLIP = "there was no slip of the hand or tongue"
_TURN_COMES = "passes could not end the auction before {who}'s turn"
_NO_CALL = "nobody has called since"
_ONE_CALL = "that call was legal, and the only one since"

CIRCUMSTANCES = {
    "artificial": Circumstance("The pass was artificial, or passed {partner}'s artificial call", _ORDINARY),
    "over-artificial": Circumstance(
        "It passed an opponent's artificial call", _ORDINARY, "the pass was not itself artificial"
    ),
    "third-pass": Circumstance("It was the third pass, and seemed to end the auction", _NOT_THIRD),
    "second-pass": Circumstance("A pass by {lho} would be the third, and seem to end the auction", _NOT_THIRD),
    "no-bid": Circumstance("Nobody had bid", "somebody had bid"),
    "insufficient": Circumstance("The bid was also insufficient", "the bid was sufficient"),
    "last-turn": Circumstance("A pass by {on_turn} would end the auction", _TURN_COMES),
    "last-turns": Circumstance("Passes by both {partner} and {rho} would end the auction", _TURN_COMES),
    "inadmissible": Circumstance(
        "It was inadmissible: there was nothing for {who} to double or redouble", "the call was admissible"
    ),
    "slip": Circumstance(
        "{who}'s previous call was a slip, and this was the correction",
        _NO_SLIP,
        "the corrected auction is legal, and is not over",
    ),
    "misinformed": Circumstance(
        "{who} was changing a call because an opponent's explanation or alert was wrong or late",
        "{who} had not been misinformed",
        "the corrected auction is legal, and is not over",
    ),
    "unintended": Circumstance(
        "It was a slip: {who} meant to make another call", _NO_SLIP, "{partner} has not called since"
    ),
    "rho-must-pass": Circumstance("{rho} had to pass anyway", _NO_EARLIER, _EARLIER),
    "barred": Circumstance("{who} had been told to pass", _NO_EARLIER, _EARLIER),
    "throughout": Circumstance("{who} had to pass for the rest of the auction", "{who} had to pass only once"),
    "lho-called": Circumstance("{lho} has already called over it", _NO_CALL, _ONE_CALL),
    "lho-passed": Circumstance("{lho} has already passed", _NO_CALL, "nobody else has called since"),
    "lho-acted": Circumstance("{lho} has already bid, doubled or redoubled", _NO_CALL, _ONE_CALL),
    "next-pass": Circumstance(
        "{lho} passed, and a pass by {partner} would be the third", "a pass by {partner} would not be the third"
    ),
    "rho-called": Circumstance(
        "{rho} has already called, in turn", _NO_CALL, "that call was legal, the only one since, and not the final pass"
    ),
    "partner-called": Circumstance("{partner} has already called", _NO_CALL, "nobody else has called since"),
    "replaced": Circumstance("{who} has already made a sufficient bid instead", _NO_CALL, "nobody else has called"),
}

# The exceptions most likely to change a ruling, likeliest first. A screen asks about the first two that it offers.
CHECKS = {
    "artificial": "Artificial?",
    "third-pass": "Third pass?",
    "slip": "Fixing a slip?",
    "inadmissible": "Inadmissible?",
    "lho-called": "{lho} called since?",
    "rho-called": "Or {rho}?",
    "unintended": "A slip?",
}

# A change of call that breaks one of these needs the whole auction, and so the checker.
_CHANGE_PROVISOS = {"pass": "the new pass would not end the auction", "bid": "the new bid is sufficient"}


@dataclass(frozen=True)
class Case:
    """`call` and `turn` are values of the engine's conditions of those names, or `turn` is `OWN_TURN`."""

    seat: Seat
    call: str
    turn: str
    circumstances: tuple[str, ...] = ()

    @property
    def on_turn(self) -> Seat:
        seat = self.seat
        return {"rho": seat.rho, "partner": seat.partner, OWN_TURN: seat}.get(self.turn, seat.lho)

    @property
    def parent(self) -> Case:
        """The case to which this one is an exception."""
        return replace(self, circumstances=self.circumstances[:-1])

    def named(self, phrase: str) -> str:
        seat = self.seat
        seats = {"who": seat, "lho": seat.lho, "partner": seat.partner, "rho": seat.rho, "on_turn": self.on_turn}
        return phrase.format_map({role: each.word for role, each in seats.items()})

    def exceptions(self) -> list[Case]:
        return [replace(self, circumstances=(*self.circumstances, name)) for name in self._on_offer()]

    def checks(self) -> list[Case]:
        offered = {each.circumstances[-1]: each for each in self.exceptions()}
        return [offered[name] for name in CHECKS if name in offered][:2]

    def descendants(self) -> Iterator[Case]:
        """Its exceptions, and theirs."""
        for exception in self.exceptions():
            yield exception
            yield from exception.descendants()

    def assumptions(self) -> list[str]:
        if self.circumstances == ("unintended",):
            return [self.named(CIRCUMSTANCES["unintended"].proviso)]
        if self.circumstances:
            chosen = CIRCUMSTANCES[self.circumstances[-1]]
            kept = [phrase for phrase in self.parent.assumptions() if phrase != self.named(chosen.denial)]
            own = [chosen.proviso]
        else:
            kept = []
            own = [_CHANGE_PROVISOS.get(self.call, "") if self.turn == "lho-again" else "", _NO_EARLIER]
            own += ["the auction had not ended", "the bid was not above seven" if self.call == "bid" else ""]
        denials = [CIRCUMSTANCES[name].denial for name in self._on_offer()]
        return list(dict.fromkeys([*kept, *(self.named(phrase) for phrase in (*denials, *own) if phrase)]))

    def provisos(self) -> list[str]:
        """The assumptions that no exception lifts, which the ruling's own screen must therefore state."""
        own = [_CHANGE_PROVISOS.get(self.call, ""), *(CIRCUMSTANCES[name].proviso for name in self.circumstances)]
        return [phrase for phrase in self.assumptions() if phrase in map(self.named, own)]

    def _on_offer(self) -> list[str]:
        call, turn = self.call, self.turn
        skips, out_of_rotation = turn in ("rho", "partner"), turn not in ("lho-again", OWN_TURN)
        called = {"lho-called": True, "rho-called": turn == "rho", "partner-called": out_of_rotation}
        offers: dict[tuple[str, ...], dict[str, bool]] = {
            (): {
                "slip": turn in ("partner", "lho-again"),
                "artificial": call == "pass" and turn != "lho-again",
                "inadmissible": call == "double" and turn != "lho-first",
                **called,
                "replaced": turn == OWN_TURN,
                "third-pass": call == "pass" and skips,
                "second-pass": call == "pass" and skips,
                "over-artificial": call == "pass" and turn == "partner",
                "insufficient": call == "bid" and skips,
                "last-turn": (call == "bid" and skips) or (call, turn) == ("double", "partner"),
                "last-turns": (call, turn) == ("bid", "partner"),
                "rho-must-pass": turn == "rho",
                "barred": call != "pass",
                "misinformed": turn in ("partner", "lho-again"),
                "unintended": turn != "lho-again",
            },
            ("inadmissible",): {**called, "last-turn": skips, "last-turns": turn == "partner"},
            ("third-pass",): {"lho-passed": True, "lho-acted": True, "no-bid": True},
            # At RHO's turn, a pass of an opponent's call comes after partner's pass, and so is the second.
            ("second-pass",): {"lho-passed": True, "lho-acted": True, "over-artificial": turn == "rho"},
            ("second-pass", "lho-passed"): {"no-bid": True},
            ("lho-called",): {"next-pass": call == "pass" and skips},
            ("barred",): {"lho-called": (call, turn) != ("double", "lho-first")},
            ("barred", "lho-called"): {"throughout": True},
        }
        return [name for name, applies in offers.get(self.circumstances, {}).items() if applies]


def plain_cases(seat: Seat) -> list[Case]:
    """The cases that three taps reach."""
    return [Case(seat, call, turn) for call in CALL_WORDS for turn in TURNS]


def insufficient_bid(seat: Seat) -> Case:
    return Case(seat, "bid", OWN_TURN)
