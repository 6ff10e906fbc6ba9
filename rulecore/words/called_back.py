"""Called back after the play: the questions for each ground of adjustment, in order. The director answers them."""

from dataclasses import dataclass
from typing import Any

from rulecore.engine.score import Ground
from rulecore.language import Message, _, all_of
from rulecore.selection.replay import Replay
from rulecore.terms import ScoreTest

CALLED_BACK = _("Called back after the play")

# {seat} made the call or faced the cards. {side} may have gained, at the cost of the {others}.
_DAMAGED = _("Is the table result worse for {others} than that? If so, adjust. If not, it stands.")
_WITHOUT_IT = _("Without {what}, could the result well have been different? Work out what was likely.")
_CHECKLISTS = {
    ScoreTest.ASSISTED: (
        _("Did {what} help {side}?"),
        _("{partner} was entitled to know of it, so apply no test for unauthorized information."),
        _("Rebuild the auction and play with no infraction at all. Could the result well have been different?"),
        _("Look for a contract that was otherwise out of reach, or a different declarer."),
        _DAMAGED,
    ),
    ScoreTest.FORESEEABLE: (
        _("Could {seat} have foreseen a gain from {what}?"),
        _("At that moment, could {seat} have known that it might well damage {others}? Intent does not matter."),
        _("If not, the result stands, however lucky. If so, what was likely with no infraction at all?"),
        _("Did {side} do better than that? If so, adjust. If not, the result stands."),
    ),
    ScoreTest.INFORMATION: (
        _("Did {suspect} take advantage of {what}?"),
        _("What did it tell {suspect} that the legal calls and plays did not?"),
        _("Did that clearly suggest a call or play that {suspect} then chose?"),
        _("Was there another that many such players would seriously consider, and some would choose?"),
        _("If both, what was likely after that other call or play?"),
        _DAMAGED,
    ),
    ScoreTest.MISINFORMED: (
        _("Were {others} damaged by misinformation?"),
        _("What had {side} really agreed? A mistaken call is not misinformation, but needs evidence."),
        _("Told only that, and not of the mix-up, what would {others} probably have called and played?"),
        _DAMAGED,
    ),
    ScoreTest.PENALTY_CARD: (
        _("Did {what} help {side}?"),
        _("{partner} could use a penalty card while it lay on the table, but not once it was played or picked up."),
        _WITHOUT_IT,
        _DAMAGED,
    ),
    ScoreTest.SEEN_EARLY: (
        _("Did {what} affect the board?"),
        _WITHOUT_IT,
        _("If it did affect the result, adjust."),
    ),
}
_WEIGHTING = (
    _("If you adjust: poll, then weight"),
    _("Give five or more players of the same standard the hand and the legal auction. Do not tell them the result."),
    _("Aim at the likely result with no infraction. A penalty that seems harsh or lucky is no ground."),
    _("If several results were likely, weight them, using only those that could have been reached legally."),
    _("Lean a little towards the non-offenders: by a fifth at most."),
    _("Give nothing back for a gamble or a gross, unrelated error, but still take away the offenders' gain."),
)


@dataclass(frozen=True)
class Checklist:
    clause: str
    title: Message
    steps: tuple[Message, ...]

    def to_dict(self) -> dict[str, Any]:
        return {"clause": self.clause, "title": str(self.title), "steps": list(map(str, self.steps))}


def checklists(replay: Replay, name_cards: bool = True) -> tuple[Checklist, ...]:
    """One for each test and player, and then how to poll and weight. There are none if the score cannot change."""
    alike: dict[object, list[Ground]] = {}
    for ground in replay.grounds:
        alike.setdefault((ground.test, ground.suspect), []).append(ground)
    if not alike:
        return ()
    weighting = Checklist(replay.table.card_laws.roles["weighting"], _WEIGHTING[0], _WEIGHTING[1:])
    return (*(_checklist(some, name_cards) for some in alike.values()), weighting)


def _checklist(alike: list[Ground], name_cards: bool) -> Checklist:
    first = alike[0]
    seat, suspect = first.seat, first.suspect
    causes = dict.fromkeys(cause for ground in alike for cause in _causes(ground, name_cards))
    values = {"seat": seat, "partner": seat.partner, "suspect": suspect, "side": suspect.side}
    values |= {"others": suspect.lho.side, "what": all_of(causes) if causes else ""}
    title, *steps = (message.fill(**values) for message in _CHECKLISTS[first.test])
    return Checklist(first.clause, title, tuple(steps))


def _causes(ground: Ground, name_cards: bool) -> list[Message]:
    if ground.call:
        return [_("{seat}'s withdrawn {call}", seat=ground.seat, call=ground.call.call)]
    if ground.cards and not name_cards:
        unnamed = _("{seat}'s exposed card") if len(ground.cards) == 1 else _("{seat}'s exposed cards")
        return [unnamed.fill(seat=ground.seat)]
    return [_("{seat}'s exposed {card}", seat=ground.seat, card=card) for card in ground.cards]
