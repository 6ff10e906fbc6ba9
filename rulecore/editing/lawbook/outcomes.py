"""The rulings in one piece of a sentence, other than duties. Each function takes the words that it accounts for."""

from collections.abc import Sequence
from dataclasses import replace

from rulecore.editing.lawbook.fragments import MAY_ACCEPT, MAY_NOT_ACCEPT, Context, Fragment, UnreadError
from rulecore.editing.lawbook.groups import CALLS
from rulecore.editing.lawbook.obligations import free
from rulecore.editing.lawbook.words import find
from rulecore.editing.wording.citations import Citation
from rulecore.editing.wording.claims import Claim, Consequence, Fate, NoRectification, RuledUnder, TreatedAs
from rulecore.editing.wording.duties import Duty
from rulecore.editing.wording.numbers import lineage
from rulecore.terms import Effect, TreatAs

_LAWS_FOR_A_KIND = ("30", "31", "32")


def acceptance_in(piece: Fragment) -> list[Claim]:
    """Whether the call may be accepted. That it is or is not accepted is a condition."""
    if piece.says(r"^(?:that|which) (?:may|can)\w*"):  # So is "a call that may not be accepted".
        piece.take_all("may")
        return []
    is_offered = piece.has("option") and (piece.has("accept") or piece.says("exists?|available|extends?|has|gives"))
    is_offered = is_offered and not piece.says("(?:un)?exercised|taken?|used|declined|made|having")
    is_said = piece.find("(may|must|bar) (not|lho|opponent|he|new|option|usual|signpost)* accept|accept bar")
    if (piece.is_condition and not piece.find("^ may not accept")) or not (is_offered or is_said):
        return []
    if piece.has("rho", "partner") or (piece.has("must") and not piece.has("not", "may", "bar")):
        raise UnreadError
    is_denied = len(piece.take_all("not", "bar")) % 2
    piece.take_all("accept", "option", "may", "must", "lho", "opponent", "usual", "first")
    return [MAY_NOT_ACCEPT if is_denied else MAY_ACCEPT]


def fate_in(piece: Fragment) -> list[Claim]:
    """That the call out of rotation stands. The offender's earlier call does so anyway."""
    if not piece.take_all("stand"):
        return []
    piece.take_all("may")
    if piece.take_all("earlier"):
        return []
    return [Consequence(Effect.SCORE, denied=True) if piece.says("result|score") else Fate(stands=True)]


def no_rectification_in(piece: Fragment, denied: bool) -> list[Claim]:
    """`denied` is the sense that a word with no verb of its own takes from its list."""
    between = "(must|may|other|any|side|offender|partner|he|director|subject|apply)*"
    if piece.take(f"not {between} (rectification|rectified)"):
        piece.take("not rectification")
    elif piece.has("rectification") and (denied or piece.find("rectification (must|may)* not")):
        piece.take_all("rectification", "not")
    elif not (piece.has("auction") and piece.take("not restriction")):
        return []
    return [NoRectification()]


def laws_in(piece: Fragment, context: Context, denied: bool) -> list[Claim]:
    """The laws and parts that apply, or do not. Whether one "applies" or only "may apply" changes no ruling."""
    numbers = [number for word in piece.take_all("law") for number in word.values]
    parts = [context.whole_number(number) for word in piece.take_all("part") for number in word.values]
    parts += (number for number in numbers if lineage(number)[0] in _LAWS_FOR_A_KIND and lineage(number)[1:])
    laws = [number for number in numbers if number not in parts and number != context.law]
    effects = sorted({word.symbol for word in piece.take_all("lead", "information", "score")})
    treated = [*[TreatAs.CHANGE_OF_CALL] * bool(piece.take_all("change")), *_as_a_bid(piece)]
    if not (numbers or parts or effects or treated):
        return []
    if find("(old|new) (law|lead)", piece.every) and not (treated or piece.says("under|in|by")):
        raise UnreadError  # As in "sets aside Law 26B".
    denied = denied or len(piece.take_all("not", "bar")) % 2 == 1
    piece.take_all("may", "must", "restriction", "learn", "damage", "side", "partner", "opponent", "rectification")
    if "information" in effects:  # The call that it comes from is no condition.
        piece.drop([word for word in piece.words if word.symbol == "calls" and set(word.values) <= set(CALLS)])
    claims: list[Claim] = [TreatedAs(each, denied) for each in treated]
    claims += (Citation(number, "does not apply" if denied else "applies") for number in laws)
    if len(effects) > len(laws):  # Otherwise they only say what those laws are about.
        claims += (Consequence(Effect(effect), denied) for effect in effects)
    if parts and not denied:
        claims.append(RuledUnder(tuple(dict.fromkeys(parts))))
    return claims


def left_unsaid(piece: Fragment, context: Context, has_conditions: bool) -> list[Claim]:
    """A bare "not" denies the last ruling, "it may apply" affirms the last law, and a bare modal waits for its verb."""
    if piece.is_condition or piece.heading:
        return []
    if piece.had("illegal"):  # Whatever is said of such a call, no situation has one.
        piece.take_all("not", "usual", "rectification", "may", "must")
    elif has_conditions and not piece.links and piece.find("^ not [must] apply $"):
        piece.take_all("not", "must")  # As in "it does not govern an artificial pass", which says only where to look.
    elif piece.take("^ (he|director|one)* [may|must] not [may|must] [apply] (call|one)* $"):
        return _denial(context.claims)
    elif piece.says("it|they|those|these|three") and piece.take("^ [he|many|same] may apply $"):
        if has_conditions or not context.cited:
            raise UnreadError
        return list(context.cited)
    elif found := piece.find("(^|<who: offender|partner|he|lho>) (lasting)* <modal: may|must> (lasting)* $"):
        piece.drop(found["modal"])
        context.modal = found["modal"][0].symbol
        context.subject = context.person if found["who"] else context.subject
    return []


def _denial(claims: Sequence[Claim]) -> list[Claim]:
    if not claims:
        raise UnreadError
    return list(map(_denied, claims))


def _denied(claim: Claim) -> Claim:
    match claim:
        case Citation(mode="applies"):
            return replace(claim, mode="does not apply")
        case Consequence(denied=False) | TreatedAs(denied=False):
            return replace(claim, denied=True)
        case Duty(modal="must" | "may not"):
            return free(claim.who)
    if claim == MAY_ACCEPT:
        return MAY_NOT_ACCEPT
    raise UnreadError


def _as_a_bid(piece: Fragment) -> list[TreatAs]:
    found = piece.find("calls [oor] (law|signpost|thislaw)* $")
    if not (found and found.values("calls") == ("bid",) and piece.says(r"as (?:\w+ it were )?(?:a )?bids?")):
        return []
    piece.drop(found.words[:1])
    return [TreatAs.BID]
