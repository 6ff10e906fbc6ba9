"""A call out of rotation: accepted, overtaken or cancelled (Laws 28B to 32)."""

from rulecore.auction import insufficient, last_action, last_bid, three_passes
from rulecore.calls import PASS
from rulecore.engine.edition import Branch
from rulecore.engine.standing import passes_cancelled, stand
from rulecore.engine.state import Offence, State
from rulecore.engine.vocabulary import Situation
from rulecore.record import Entry


def offence_situation(state: State, entry: Entry, artificial: bool) -> Situation:
    if state.turn is entry.seat.lho:
        turn = "lho-again" if state.standing else "lho-first"
    else:
        turn = "rho" if state.turn is entry.seat.rho else "partner"
    after_bid = last_bid(state.standing) is not None
    return {"call": entry.call.kind, "artificial": artificial, "turn": turn, "after_bid": after_bid}


def change_of_call_branches(state: State, entry: Entry) -> tuple[Branch, ...] | None:
    """The branches that send a second call at LHO's turn to Law 25, or None if they keep it."""

    def sent(artificial: bool) -> tuple[Branch, ...] | None:
        # An inadmissible double goes the way that any double would.
        situation = offence_situation(state, entry, artificial)
        _, branches = state.edition.rectify(
            {**situation, "after_bid": True} if entry.call.kind == "double" else situation
        )
        return branches if branches[-1].effects.get("treat_as") == "change-of-call" else None

    if entry.call is not PASS:
        return sent(False)
    if sent(False) and sent(True):
        return sent(bool(entry.facts.get("artificial")))
    return sent(_artificial(state, entry))


def overtaken(state: State, entry: Entry, following: Entry | None) -> bool:
    """Whether the player whose turn it was called before the ruling. There is no ruling if partner did."""
    clause = state.edition.decide("response", {"response": "own-turn"}).number
    seat, response = entry.seat, entry.facts.get("response")
    early = None
    if following and following.seat is not seat and (following.seat is not seat.lho or response == "refused"):
        early = following.seat if state.offer("before_ruling", following, clause, entry) else None
    if response == "own-turn":
        early = state.turn
        state.fact("response", entry, clause, following)
    if early is seat.partner:
        raise state.stop("partner-first", entry, clause)
    if response == "own-turn" and following and following.seat is not state.turn:
        raise state.stop("tangle", following, clause)
    return early is state.turn and response != "accepted"


def out_of_rotation(state: State, entry: Entry, following: Entry | None) -> bool:
    """Rule on an admissible call out of rotation. Returns whether the following call is cancelled with it."""
    if overtaken(state, entry, following):
        respond(state, entry, "own-turn")
        return False
    lho = following if following and following.seat is entry.seat.lho else None
    over_it = lho if lho and lho.seat is not state.turn and lho.facts.get("before_ruling", True) else None
    if entry.call is PASS and three_passes(state.standing, more=1) and passes_cancelled(state):
        return _third_pass(state, entry, over_it)
    if over_it and "response" not in entry.facts:
        respond(state, entry, "accepted")
        return False
    if entry.call is PASS and entry.facts.get("response") != "accepted" and not _artificial(state, entry):
        _pass_of_opponent(state, entry)
    if insufficient(state.standing, entry) and (too := state.edition.roles.get("insufficient-too")):
        state.note("insufficient-too", entry, too)
    clause = state.edition.decide("response", {"response": "accepted"}).number
    respond(state, entry, str(state.fact("response", entry, clause, following)))
    return False


def respond(state: State, entry: Entry, response: str, lasts: int = 1) -> None:
    branch = state.edition.decide("response", {"response": response})
    state.cite(branch)
    if branch.effects["call"] == "stands":
        state.note("accepted", entry, branch.number, lasts=lasts)
        stand(state, entry)
    elif "next" in branch.effects:
        _rectify(state, entry, branch)
    else:
        state.note("overtaken" if response == "own-turn" else "cancelled", entry, branch.number, lasts=lasts)
        state.withdraw(entry, branch)


def _rectify(state: State, entry: Entry, cancelling: Branch) -> None:
    situation, branches = state.edition.rectify(offence_situation(state, entry, _artificial(state, entry)))
    state.note("cancelled", entry, cancelling.number)
    if len(branches) > 1:
        state.cite(branches[0])
        state.note("as-bid", entry, branches[0].number)
    state.cancelled[entry.index] = entry
    state.waiting = Offence(entry, len(state.standing), branches[-1], (entry.seat.partner,), situation)
    state.impose(state.waiting, entry)


def _third_pass(state: State, entry: Entry, over_it: Entry | None) -> bool:
    """A pass that would end the auction is cancelled at once, unless LHO has kept the auction alive over it."""
    state.unsettled["third-pass"] = state.edition.decide("three-passes", {}).number
    if over_it and over_it.call is not PASS:
        branch = state.edition.decide("response", {"response": "accepted"})
        state.cite(branch)
        state.note("accepted", entry, branch.number, lasts=1)
        stand(state, entry, overcalled=True)
        return False
    if over_it:
        state.reached = max(state.reached, over_it.index)
        state.cancelled[over_it.index] = over_it
    stand(state, entry)
    return over_it is not None


def _artificial(state: State, entry: Entry) -> bool:
    return entry.call is PASS and bool(state.fact("artificial", entry, _artificial_clause(state, entry)))


def _artificial_clause(state: State, entry: Entry) -> str:
    return state.edition.decide("cancelled", offence_situation(state, entry, artificial=True)).number


def _pass_of_opponent(state: State, entry: Entry) -> None:
    action, clause = last_action(state.standing), _artificial_clause(state, entry)
    if action and action.seat.opposes(entry.seat):
        state.offer("over_artificial", entry, clause, action)
    if entry.facts.get("over_artificial"):
        state.unsettled["opponents-artificial"] = clause
