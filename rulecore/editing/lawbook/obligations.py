"""What one piece of a sentence says that the offender or partner must, may or may not call."""

from collections.abc import Sequence
from dataclasses import replace

from rulecore.editing.lawbook.fragments import Context, Fragment, UnreadError
from rulecore.editing.lawbook.groups import CALLS, IN_TURN, ONCE, longest
from rulecore.editing.lawbook.words import Found
from rulecore.editing.wording.duties import Duty

BAN = "double or redouble"

_WHO = "(offender|partner|side|he|his)"
_MODAL = "[not (call|new|his|offender)*] <modal: must|may|bar>"
_BETWEEN = "(lasting|instead|new (!calls calls)|next|first|legal|again|not|comes|his apply|apply)*"
_FREE = "anycall|call (usual|not restriction|may|he (?=$|lasting))|[new] legal call|[new] call (?=$|lasting)"
_REPEAT = (
    "repeat|(same|old|oor|his|earlier)* (call|calls) [oor] [old] again|same [old] (call|calls)|call he oor"
    "|[his] old call (?=$|lasting)"
)
_ACTION = (
    f"anycall otherthan <barred: calls>|<free: {_FREE}>|<other: othercall>|<repeat: {_REPEAT}>"
    "|new [his|old] calls <instead: calls>|<calls: calls>"
)
# Denied, these leave a player free. "Must not" and "shall not" forbid.
_NEEDS = r"needs?|needn't|requir\w+|oblig\w+|bound|compel\w+|forced|ha(?:s|ve) to|duty|excused|exempt\w*"


def duties_in(piece: Fragment, context: Context) -> list[Duty] | None:
    """None if it speaks of none. One may add nothing: "may make any other call" only spells out a ban."""
    if piece.has("accept", "option", "change") or piece.heading:
        return None
    if excepted := _excepted(piece, context):
        return [excepted]
    stated = f"{_MODAL} {_BETWEEN} [<object: {_WHO}>] {_BETWEEN} ({_ACTION}) [again|<again: [he|offender] earlier>]"
    if found := piece.find(stated) or _without_a_verb(piece):
        modal = found["modal"][0].symbol if found["modal"] else "restriction"
    elif found := _without_a_modal(piece, context):
        modal = context.modal or ("may" if found["free"] or found["other"] else "must")
    else:
        return None
    who = _who(piece, found, context)
    is_next = piece.find("(next|first|new) call must")
    named_calls = [word for word in found["repeat"] if word.symbol == "calls"]  # They may be a condition.
    piece.drop([word for word in found.words if word.symbol != "lasting" and word not in named_calls])
    denials = found.symbols.count("not") - sum(word.symbol == "not" for word in found["free"])
    denials += bool(piece.take("not side")) + (piece.links[-1:] == ("nor",))
    context.modal = modal
    duty = Duty(who, modal, "", _how_long(piece, who, context) or (ONCE if is_next else ""))
    need_not = modal == "must" and (piece.says(_NEEDS) or not piece.says("must|mustn't|shall|will|(?:is|are) not to"))
    if modal == "restriction" or (denials % 2 and (modal == "bar" or need_not)):
        return [_released(duty, found)]
    if modal == "bar" or denials % 2 or found["barred"]:
        return [_forbidden(duty, found)]
    if not found["other"]:
        return [_required_or_allowed(duty, found, context)]
    if not any(isinstance(each, Duty) and each.action != "any call" for each in context.claims):
        raise UnreadError  # Nothing has said which call it is other than.
    return []


def is_to_pass(duty: object) -> bool:
    return isinstance(duty, Duty) and (duty.modal, duty.action) == ("must", "pass")


def free(who: Sequence[str]) -> Duty:
    return Duty(tuple(who), "may", "any call")


def _excepted(piece: Fragment, context: Context) -> Duty | None:
    """The end of "may make any legal call, except a double or redouble"."""
    found = piece.find("^ [not|otherthan] calls $")
    is_excepted = piece.has("not", "otherthan") or "except" in piece.links
    match context.claims:
        case [Duty(modal="may") as freedom] if found and is_excepted and piece.start:
            piece.words = []
            return Duty(freedom.who, "may not", " or ".join(sorted(found.values("calls"))), ONCE)
    return None


def _without_a_verb(piece: Fragment) -> Found | None:
    """As in "partner is barred", "he need not", "he remains free" and "there is no restriction on partner"."""
    if piece.has("law", "lead", "score", "information", "part", "apply", "director", "rectification", "lho", "rho"):
        return None
    if (piece.is_condition and not piece.has("bar")) or (piece.has("thislaw") and not piece.has("restriction")):
        return None
    stands_alone = piece.says(_NEEDS) if piece.has("not") else piece.says("free|liberty|freedom|so")
    if not (stands_alone or piece.has("bar", "restriction") or piece.find("must lasting")):
        return None
    return piece.find(f"({_MODAL} [not]|not restriction) [<object: {_WHO}>] (?=(lasting|auction|call)* $)")


def _without_a_modal(piece: Fragment, context: Context) -> Found | None:
    """As in "partner chooses any legal call", and the last verb of "may, subject to Law 16C2, make any call"."""
    if piece.is_condition and not piece.find("(turnof|comparable|lasting) (offender|partner|he) anycall"):
        return None
    if piece.has("anycall", "othercall"):
        return piece.find(f"<free: anycall> [may] [<object: {_WHO}>]|<other: othercall>")
    if found := piece.find(f"<object: {_WHO}> <free: call may>"):
        return found
    if context.modal and not piece.had("offender", "partner", "he", "rho", "lho", "opponent", "old", "oor", "turnof"):
        return piece.find(f"^ (not|lasting|instead)* ({_ACTION}) (?=(lasting|his|old|call|calls|oor)* $)")
    context.modal = ""
    tells_the_offence = piece.says("who|ha[sd]|was|is|his (?:pass|bid|double)|offender's") or not context.turns
    tells_the_offence = tells_the_offence or (context.person == "rho" and piece.has("he"))
    if piece.find(f"^ (lasting)* {_WHO} (lasting)* (calls lasting|repeat|calls $)") and not tells_the_offence:
        return piece.find("<calls: calls>|<repeat: repeat>")
    return None


def _who(piece: Fragment, found: Found, context: Context) -> tuple[str, ...]:
    before = [word.symbol for word in piece.words[: found.place]]
    people = ("offender", "partner", "side", "he", "rho", "lho", "opponent")
    named = [word.symbol for word in found["object"] if word.symbol != "his"]
    named = named or [each for each in before if each in people]
    named = named or [owner for word in piece.words if word.symbol == "lasting" for owner in word.values[1:]]
    if (found["repeat"] or found["again"]) and named[-1:] in ([], ["he"]):
        who = "offender"
    elif named[-1:] == ["he"]:
        who = named[-2] if named[-2:-1] in (["offender"], ["partner"]) else context.he()
    elif named:
        who = named[-1]
    elif "turnof" in before and piece.says("partner (?:at )?whose"):
        who = "partner"
    else:  # In "the replacement must be a pass", it is the offender's.
        who = "offender" if {"new", "call"} & {*before} else context.subject or context.player
    if who not in ("offender", "partner", "side"):
        raise UnreadError
    context.subject = context.person = who
    return ("offender", "partner") if who == "side" else (who,)


def _how_long(piece: Fragment, who: tuple[str, ...], context: Context) -> str:
    lastings = piece.take_all("lasting")
    if any(owner not in who for word in lastings if word.values[0] != IN_TURN for owner in word.values[1:]):
        raise UnreadError  # It counts somebody else's turns.
    return longest([word.values[0] for word in lastings] or [context.lasting])


def _kinds(found: Found) -> set[str]:
    kinds = {kind for part in ("calls", "instead", "barred") for word in found[part] for kind in word.values}
    if not kinds <= set(CALLS):
        raise UnreadError
    return kinds


def _released(duty: Duty, found: Found) -> Duty:
    if duty.modal == "must" and _kinds(found) - {"pass"}:
        raise UnreadError  # That he need not bid says nothing of what he may do.
    return free(duty.who)


def _forbidden(duty: Duty, found: Found) -> Duty:
    kinds = _kinds(found)
    if found["repeat"]:
        return Duty(duty.who, "may not", "repeat")
    if not kinds and duty.modal != "bar":
        raise UnreadError
    if kinds in (set(), {"bid", "double", "redouble"}) or (kinds == {"bid"} and duty.modal == "bar"):
        return replace(duty, modal="must", action="pass")
    return Duty(duty.who, "may not", " or ".join(sorted(kinds)), longest([duty.lasting, ONCE]))


def _required_or_allowed(duty: Duty, found: Found, context: Context) -> Duty:
    kinds = _kinds(found)
    doubles_again = duty.modal == "must" and kinds == context.kinds == {"double", "redouble"}
    if found["repeat"] and (duty.who, duty.modal) == (("offender",), "must") and "pass" in context.kinds:
        return replace(duty, action="pass", lasting=longest([duty.lasting, ONCE]))
    if found["repeat"] or doubles_again:
        return replace(duty, action="repeat")
    if kinds == {"bid", "pass"}:
        return Duty(duty.who, "may not", BAN, longest([duty.lasting, ONCE]))
    if found["free"] or (duty.modal == "may" and kinds in (set(), set(CALLS))):
        return free(duty.who)
    if not (kinds or context.duty):
        raise UnreadError
    return replace(duty, action=" or ".join(sorted(kinds)) or "pass")  # With no verb, as in "must do so throughout".
