"""Each piece of a sentence, as its conditions and its rulings. One word unaccounted for leaves a piece unread."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass, field, replace

from rulecore.editing.lawbook import circumstances, outcomes
from rulecore.editing.lawbook.circumstances import ALWAYS, MUST_PASS
from rulecore.editing.lawbook.cutting import RULING_WORDS, cut, is_condition, is_denied
from rulecore.editing.lawbook.fragments import MAY_ACCEPT, Context, Fragment, UnreadError
from rulecore.editing.lawbook.groups import IN_TURN, longest
from rulecore.editing.lawbook.leftovers import is_accounted_for
from rulecore.editing.lawbook.obligations import duties_in, is_to_pass
from rulecore.editing.lawbook.words import UNKNOWN, find
from rulecore.editing.wording.citations import Citation
from rulecore.editing.wording.claims import Claim, Fate, RuledUnder
from rulecore.editing.wording.conditions import Condition, when
from rulecore.editing.wording.duties import Duty
from rulecore.editing.wording.sentences import read

_SUBJECTS = r"(?:the |his |her |their )?(?:offender|partner|director|there|laws?|see|lead|[lr]ho|declarer|auction)\b"
_LIKEWISE = r"So (?:is|are|does|do)\b|It also does so\b|The same (?:applies|goes|holds|is true)\b"
_FACTS = ("turnof", "comparable", "cheapest", "denomination", "earlier", "anyone", "other", "rho", "lho")


@dataclass
class Piece:
    links: tuple[str, ...]  # The marks and conjunctions before it.
    text: str
    conditions: list[Condition] = field(default_factory=list)  # Those that come before its ruling.
    claims: list[Claim] = field(default_factory=list)
    trailing: list[Condition] = field(default_factory=list)
    lasting: str = ""  # A length of time that stands by itself.
    is_condition: bool = False  # Or, if it is unread, may be one.
    unread: bool = False
    may_bind: bool = False  # It is unread, and has words that could impose something.

    @property
    def stands_apart(self) -> bool:
        """Whether it is a statement of its own, which cannot limit the one before it."""
        is_joined = set(self.links) <= {"comma", "semicolon", "and", "but"} and self.links not in ((), ("comma",))
        return is_joined and bool(re.match(_SUBJECTS, self.text, re.IGNORECASE))


def pieces_of(sentence: str, context: Context, heading: bool = False) -> list[Piece]:
    context.modal = ""
    fragments = list(cut(sentence, context, heading))
    pieces: list[Piece] = []
    for place, fragment in enumerate(fragments):
        telling = [each for each in pieces if each.is_condition or each.claims]
        refers = any(isinstance(claim, RuledUnder) for each in telling for claim in each.claims)
        if not (refers and fragment.find("^ part $")):  # As in "rules under A if it is, and under B if not".
            fragment.is_condition = is_condition(fragment, bool(telling) and telling[-1].is_condition)
        try:
            piece = _read(fragment, context, is_denied(fragments, place))
        except UnreadError:
            piece = _unread(fragment)
            context.modal, context.claims = "", ()
        only_frees = piece.claims and all(isinstance(each, Duty) and each.modal == "may" for each in piece.claims)
        if only_frees and telling and not any(each.is_condition or each.trailing for each in telling):
            piece.links = tuple(link for link in piece.links if link != "otherwise")  # It means "apart from that".
        pieces.append(piece)
    if pieces and not pieces[-1].text and {"if", "unless"} & {*pieces[-1].links}:  # Its list was not read.
        pieces[-1] = Piece(pieces[-1].links, sentence, is_condition=True, unread=True)
    return pieces


def in_fixed_phrases(text: str, law: str, heading: bool) -> Iterator[Piece]:
    """The laws around Laws 30 to 32 are read as the wording check reads them, a whole sentence or nothing."""
    for sentence in read(text, law, heading):
        claims = [each.claim for each in sentence.statements]
        if sentence.unread:
            may_limit = sentence.conditions or re.search(r"\b(?:if|when|where|unless)\b|:$", text, re.IGNORECASE)
            yield Piece(("semicolon",), sentence.text, is_condition=bool(may_limit), unread=True, may_bind=True)
        else:
            yield Piece(("semicolon", "if"), sentence.text, sentence.conditions, claims, is_condition=not claims)


def _unread(fragment: Fragment) -> Piece:
    names_a_call = fragment.had("calls") and not find("(must|may) (not)* calls", fragment.every)
    may_bind = fragment.had(*RULING_WORDS, "partner", "side", "repeat", "law")
    leads_in = not (fragment.start or may_bind) and fragment.sentence[fragment.end :].startswith(",")
    may_limit = fragment.is_condition or names_a_call or leads_in or fragment.had(*_FACTS)
    return Piece(fragment.links, fragment.text, is_condition=may_limit, unread=True, may_bind=may_bind)


def _read(fragment: Fragment, context: Context, denied: bool) -> Piece:
    """`denied` is the sense that a law with no verb takes from its list."""
    only_concedes = not fragment.has(*RULING_WORDS) or fragment.find("^ [not] (partner|he|offender) must calls $")
    if "whether" in fragment.links and only_concedes:
        return _concession(fragment, context)
    if fragment.has(UNKNOWN, "should"):
        raise UnreadError
    if fragment.is_condition and (short := _short_condition(fragment, context)):
        return Piece(fragment.links, fragment.text, [short], is_condition=True)
    context.note_who_is_named(fragment)
    claims, conditions, has_a_duty = _contents(fragment, context, denied)
    lastings = [word.values[0] for word in fragment.take_all("lasting")]
    if not is_accounted_for(fragment, bool(claims), has_a_duty):
        raise UnreadError
    piece = Piece(fragment.links, fragment.text, conditions, claims, lasting=longest([*lastings, ""]))
    if fragment.is_condition:
        _settle_what_follows_if(piece, fragment)
    elif claims:
        verbs = (word.start for word in fragment.every if word.symbol in (*RULING_WORDS, "law", "part", "apply"))
        first = min(verbs, default=fragment.end)
        piece.conditions = [each for each in conditions if each.start <= first]
        piece.trailing = [each for each in conditions if each.start > first and each != ALWAYS]
    is_telling = any(each != ALWAYS for each in conditions)
    piece.is_condition = not piece.claims and (fragment.is_condition or is_telling)
    context.asked = "" if is_telling else context.asked
    context.claims = piece.claims or context.claims
    context.cited = [replace(each, mode="applies") for each in claims if isinstance(each, Citation)] or context.cited
    if claims and not has_a_duty and fragment.had("offender", "partner", "director", "he"):
        context.modal = ""
    return piece


def _contents(fragment: Fragment, context: Context, denied: bool) -> tuple[list[Claim], list[Condition], bool]:
    """Its claims, its conditions, and whether it speaks of a duty. The order lets each step take its own "not"."""
    person = context.person
    duties = duties_in(fragment, context)
    claims: list[Claim] = [*(duties or ()), *outcomes.acceptance_in(fragment), *outcomes.fate_in(fragment)]
    conditions = circumstances.conditions_in(fragment, context)
    if Fate(stands=True) in claims and MAY_ACCEPT in context.claims:  # As in "it then stands".
        conditions.append(when(response="accepted"))
    if "whichcase" in fragment.links and fragment.sentence.startswith("If so") and context.asked:
        conditions.append(when(**{context.asked: True}))
    if fragment.had("illegal") and fragment.has("not") and not (claims or fragment.is_condition or fragment.has("law")):
        conditions = []  # As in "but never one that is inadmissible".
    claims += outcomes.no_rectification_in(fragment, denied)
    claims += outcomes.laws_in(fragment, context, denied)
    conditions += circumstances.kinds_in(fragment, context)
    if duties is not None or person == "partner":
        context.person = context.subject if duties is not None else person
    if conditions and not claims and re.match(_LIKEWISE, fragment.sentence) and {*fragment.links} <= {"if"}:
        claims = list(context.claims)
    if not claims and duties is None:
        claims = outcomes.left_unsaid(fragment, context, bool(conditions))
    return claims, sorted(conditions, key=lambda each: each.start), duties is not None


def _short_condition(fragment: Fragment, context: Context) -> Condition | None:
    if fragment.find("^ (thislaw may offender|offender may) [new call|anycall|new] $"):
        return ALWAYS  # As in "wherever this law allows the offender a new call".
    return circumstances.echo(fragment, context)


def _concession(fragment: Fragment, context: Context) -> Piece:
    """Words after "whether" or "even if" limit nothing, but a later "if it is" may go back to them."""
    if fragment.has("comparable"):
        context.of_the_call = context.asked = "comparable"
    elif fragment.has("earlier") and not fragment.has("anyone"):
        context.of_the_player = context.asked = "has_bid" if fragment.has("calls") else "called"
    # A law takes its call to have been refused, so here the words bring in a case of their own.
    if fragment.has("accept") and not fragment.has("not") and re.search(r"(?i)\beven (?:if|when)", fragment.sentence):
        return Piece(fragment.links, fragment.text, [when(response="accepted")], is_condition=True)
    return Piece(fragment.links, fragment.text)


def _settle_what_follows_if(piece: Piece, fragment: Fragment) -> None:
    """It need not be a condition on the facts. If it is none of the things below, it was not understood."""
    if piece.links[-1] == "unless" and fragment.had("part"):  # "Unless C sends it to Law 31".
        piece.claims = []
    first = next(iter(piece.claims), None)
    if first and re.search(r"[,;] provided$", fragment.sentence[: fragment.start]) and fragment.had("must", "may"):
        piece.links = (*piece.links[:-1], "except")  # "Provided that partner shall".
    elif piece.conditions:
        return
    elif isinstance(first, Duty) and is_to_pass(first) and first.lasting in ("", IN_TURN):
        piece.claims, piece.conditions = [], [when(**{MUST_PASS: first.who})]
    elif first and first != MAY_ACCEPT and piece.links[-2:] == ("comma", "if"):
        piece.links = ("comma", "whichcase")  # "Unless it is inadmissible, when Law 36 applies".
    elif not first and _only_sets_the_scene(piece, fragment):
        piece.conditions = [ALWAYS]
    elif first or {"if", "unless"} & {*piece.links} or fragment.had("partner", "rho", "lho", "opponent"):
        raise UnreadError
    else:  # It seemed to go on with a condition, but only says how things proceed.
        fragment.is_condition = False


def _only_sets_the_scene(piece: Piece, fragment: Fragment) -> bool:
    """As in "once the call is cancelled" and "when his turn comes"."""
    is_a_turn = piece.lasting != IN_TURN or fragment.says(r"comes?|arriv\w+|reach\w+|proper|correct|own|their|his|your")
    names_the_call = fragment.had("call", "old", "oor", "thislaw", "new", "signpost", "offender")
    return names_the_call or bool(piece.lasting and is_a_turn)
