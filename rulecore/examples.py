"""A short, concrete auction for any situation under Laws 30 to 32."""

from typing import Any

from rulecore.engine.vocabulary import Situation
from rulecore.seats import Seat

_WITHDRAWN = {"pass": "P", "bid": "1H", "double": "X"}
_LIKE = {"pass": "P", "bid": "2H", "double": "X"}


def example(situation: Situation, offender: Seat = Seat.EAST) -> dict[str, Any]:
    """A record in which the call is not accepted. It goes on as far as the situation has conditions."""
    kind, turn = str(situation["call"]), situation["turn"]
    dealer, before = _before(situation, offender)
    calls: list[dict[str, Any]] = []
    seat = dealer
    for code in before:
        calls.append({"seat": seat.value, "call": code})
        seat = seat.lho
    offence: dict[str, Any] = {"seat": offender.value, "call": _WITHDRAWN[kind]}
    if turn == "lho-again":
        offence["unintended"] = False
    if kind == "pass":
        offence["artificial"] = situation["artificial"]
    calls.append({**offence, "response": "refused"})

    judged = {name: situation[name] for name in ("comparable", "same_denomination") if name in situation}
    if "cheapest" in situation:
        judged["same_denomination"] = situation["cheapest"]
    action = "X" if situation.get("rho_doubles") else "1S"
    while seat is not offender and (judged or "rho" in situation):
        bids = seat is offender.rho and situation.get("rho") != "passes"
        calls.append({"seat": seat.value, "call": action if bids else "P"})
        seat = seat.lho
    if judged:
        calls.append({"seat": offender.value, "call": _LIKE[kind] if all(judged.values()) else "2D", **judged})
    return {"dealer": dealer.value, "calls": calls}


def _before(situation: Situation, offender: Seat) -> tuple[Seat, list[str]]:
    """The dealer, and the fewest calls that lead up to the offence."""
    turn, double = situation["turn"], situation["call"] == "double"
    on_turn = {"rho": offender.rho, "partner": offender.partner}.get(str(turn), offender.lho)
    if not situation["after_bid"]:
        return (offender, ["P"]) if turn == "lho-again" else (on_turn, [])
    if double and not on_turn.rho.opposes(offender):
        return on_turn.partner, ["1C", "P"]
    return on_turn.rho, ["1C"]
