"""A call out of rotation: accepted, overtaken or cancelled (Laws 28B to 32)."""

from rulecore.auction import insufficient, last_action, last_bid, three_passes
from rulecore.calls import PASS
from rulecore.engine.before_ruling import accepts_by_calling, later_call_accepted
from rulecore.engine.edition import Branch
from rulecore.engine.standing import passes_cancelled, stand
from rulecore.engine.state import State
from rulecore.engine.vocabulary import Situation
from rulecore.record import Entry
from rulecore.terms import EventKind, Fate, Moment, Topic, TreatAs


def is_change_of_call(state: State, entry: Entry) -> bool:
    """Whether a second call at LHO's turn goes to Law 25. If so, the clauses that send it there are applied."""

    def sent(artificial: bool) -> tuple[Branch, ...]:
        _, branches = state.edition.rectify(_situation(state, entry, artificial))
        return branches if branches[-1].treat_as is TreatAs.CHANGE_OF_CALL else ()

    if entry.call is PASS and sent(True) and sent(False):
        branches = sent(bool(entry.facts.get("artificial")))  # It ends in the same place, so nobody is asked.
    else:
        branches = sent(_artificial(state, entry))
    for branch in branches:
        state.cite(branch)
    return bool(branches)


def out_of_rotation(state: State, entry: Entry) -> None:
    """Rule on a call that LHO could accept."""
    response, lho = entry.facts.get("response"), state.lho_call(entry)
    clause = state.number(Moment.RESPONSE, response="accepted")
    over_it = lho if lho and lho.seat is not state.turn and accepts_by_calling(state, lho, entry, clause) else None
    if overtaken(state, entry):
        respond(state, entry, "own-turn")
    elif entry.call is PASS and three_passes(state.standing, more=1) and passes_cancelled(state):
        _third_pass(state, entry, over_it)
    elif over_it and response is None:
        respond(state, entry, "accepted")
    elif response is None and later_call_accepted(state, entry, clause):
        state.offer(Topic.RESPONSE, entry, clause, state.following)
        state.unsettled["overrun"] = clause
        respond(state, entry, "accepted")
    else:
        if response != "accepted":
            _classify(state, entry)
        accepted = state.fact(Topic.RESPONSE, entry, clause, state.following) == "accepted"
        respond(state, entry, "accepted" if accepted else "refused")


def overtaken(state: State, entry: Entry) -> bool:
    """Whether the opponent whose turn it was called before the ruling. Partner's doing so takes nothing from LHO."""
    clause = state.number(Moment.RESPONSE, response="own-turn")
    seat, response, following = entry.seat, entry.facts.get("response"), state.following
    early_caller = None
    if response == "own-turn":
        early_caller = state.turn
        state.fact(Topic.RESPONSE, entry, clause, following)
        first = next((call for call in state.ahead() if call.seat is not seat.partner), following)
        if first and first.seat is not state.turn:
            state.unsettled["missing-call"] = clause
    elif following and following.seat is not seat and (following.seat is not seat.lho or response == "refused"):
        early_caller = following.seat if state.offer(Topic.BEFORE_RULING, following, clause, entry) else None
    if early_caller is seat.partner:
        state.unsettled["partner-first"] = clause
    return early_caller is state.turn and early_caller.opposes(seat) and response != "accepted"


def respond(state: State, entry: Entry, response: str, overcalled: bool = False) -> None:
    branch = state.edition.decide(Moment.RESPONSE, {"response": response})
    state.cite(branch)
    if branch.fate is Fate.STANDS:
        state.note(EventKind.ACCEPTED, entry, branch.number, lasts=1)
        stand(state, entry, overcalled=overcalled)
    elif branch.next:
        _rectify(state, entry, branch)
    else:
        state.note(
            EventKind.OVERTAKEN if response == "own-turn" else EventKind.CANCELLED, entry, branch.number, lasts=1
        )
        state.withdraw(entry, branch)


def _rectify(state: State, entry: Entry, cancelling: Branch) -> None:
    situation, branches = state.edition.rectify(_situation(state, entry, _artificial(state, entry)))
    state.note(EventKind.CANCELLED, entry, cancelling.number)
    state.cite(branches[0])
    state.withdraw(entry, branches[-1], situation=situation, waits=True)


def _third_pass(state: State, entry: Entry, over_it: Entry | None) -> None:
    """A pass that would end the auction is cancelled at once, unless LHO has kept the auction alive over it."""
    state.unsettled["third-pass"] = state.number(Moment.THREE_PASSES)
    if over_it and over_it.call is not PASS and entry.facts.get("response") != "refused":
        respond(state, entry, "accepted", overcalled=True)
    else:
        stand(state, entry)


def _classify(state: State, entry: Entry) -> None:
    """Settle which law will take the call if it is not accepted, since LHO must be told."""
    if insufficient(state.standing, entry) and (clause := state.edition.roles.get("insufficient-too")):
        state.laws.setdefault(clause, None)
        state.note(EventKind.INSUFFICIENT_TOO, entry, clause)
    if entry.call is not PASS:
        return
    branch, action = _artificial_branch(state, entry), last_action(state.standing)
    if _artificial(state, entry):
        if branch.treat_as is TreatAs.BID:
            state.note(EventKind.AS_BID, entry, branch.number)
        return
    if action and action.seat.opposes(entry.seat):
        state.offer(Topic.OVER_ARTIFICIAL, entry, branch.number, action)
    if entry.facts.get("over_artificial"):
        state.unsettled["opponents-artificial"] = branch.number


def _artificial(state: State, entry: Entry) -> bool:
    if entry.call is not PASS:
        return False
    partners = next((made for made in reversed(state.standing) if made.seat is entry.seat.partner), None)
    return bool(state.fact(Topic.ARTIFICIAL, entry, _artificial_branch(state, entry).number, partners))


def _artificial_branch(state: State, entry: Entry) -> Branch:
    return state.edition.decide(Moment.CANCELLED, _situation(state, entry, artificial=True))


def _situation(state: State, entry: Entry, artificial: bool) -> Situation:
    if state.turn is entry.seat.lho:
        turn = "lho-again" if state.standing else "lho-first"
    else:
        turn = "rho" if state.turn is entry.seat.rho else "partner"
    # A double that replaces an opening pass goes the way of any other double at LHO's turn.
    after_bid = entry.call.kind == "double" or last_bid(state.standing) is not None
    return {"call": entry.call.kind, "artificial": artificial, "turn": turn, "after_bid": after_bid}
