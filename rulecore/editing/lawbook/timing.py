"""Giving each duty to pass its length of time, wherever that stands in the sentence or in a list below it."""

from collections.abc import Sequence
from dataclasses import replace

from rulecore.editing.lawbook.fragments import Context
from rulecore.editing.lawbook.groups import IN_TURN, ONCE, longest
from rulecore.editing.lawbook.obligations import BAN, is_to_pass
from rulecore.editing.lawbook.pieces import Piece
from rulecore.editing.wording.duties import Duty

_SPELT_OUT = (("may", "bid"), ("may", "pass"), ("may not", "double"), ("may not", "redouble"))


def timed(pieces: list[Piece], context: Context) -> list[Piece]:
    """A second length of time, with a condition of its own, makes a second duty. A duty with none is unread."""
    _drop_what_spells_out_a_ban(pieces)
    leads_in = bool(pieces) and pieces[-1].links[-1:] == ("colon",) and not pieces[-1].text
    untimed: Piece | None = None
    last: Piece | None = None  # The duty just before, if no condition has come since.
    for place, piece in enumerate(pieces):
        if duty := next(filter(is_to_pass, _duties(piece)), None):
            if untimed:  # In "silences partner, who must pass at his next turn", the second says it all.
                (_restated if duty.lasting else _lost)(untimed)
            context.duty, last, untimed = duty, piece, None if duty.lasting else piece
            if duty.lasting:
                _lengthen(piece, ONCE)
        elif piece.lasting and not (piece.claims or piece.unread):
            later = next((each for each in pieces[place + 1 :] if _duties(each)), None)
            is_a_variant = bool(context.duty) and _has_its_own_case(piece, pieces[place + 1 : place + 2])
            if last and (last is untimed or not is_a_variant):
                _lengthen(last, piece.lasting)
                piece.links, untimed = (), None
            elif later and not (is_a_variant and any(each.claims for each in pieces[:place])):
                _lengthen(later, piece.lasting)
            elif leads_in and piece is pieces[-2] and not context.duty:
                context.lasting = piece.lasting
            elif piece.lasting != IN_TURN and context.duty and not any(map(_is_a_ban, context.claims)):
                piece.claims, piece.is_condition = [replace(context.duty, lasting=piece.lasting)], False
                if untimed:
                    _restated(untimed)
                untimed = None
        if piece.is_condition or piece.trailing:
            last = None
    if untimed and not all(duty.lasting for duty in _duties(untimed)):
        (_restated if leads_in else _lost)(untimed)
    return pieces


def _has_its_own_case(piece: Piece, following: Sequence[Piece]) -> bool:
    return bool(piece.conditions) or any(each.is_condition and each.links[-1] != "comma" for each in following)


def _duties(piece: Piece) -> list[Duty]:
    return [claim for claim in piece.claims if isinstance(claim, Duty)]


def _is_a_ban(claim: object) -> bool:
    return isinstance(claim, Duty) and claim.modal == "may not"


def _lengthen(piece: Piece, lasting: str) -> None:
    piece.claims = [
        replace(claim, lasting=longest([claim.lasting, lasting, ONCE]))
        if isinstance(claim, Duty) and claim.modal != "may"
        else claim
        for claim in piece.claims
    ]


def _restated(piece: Piece) -> None:
    """Its duty to pass is stated again further on, with a length of time."""
    piece.claims = [each for each in piece.claims if not is_to_pass(each)]
    piece.is_condition = bool(piece.conditions and not piece.claims)


def _lost(piece: Piece) -> None:
    piece.claims, piece.unread, piece.may_bind = [], True, True


def _drop_what_spells_out_a_ban(pieces: Sequence[Piece]) -> None:
    """Beside "may not double or redouble", these add nothing: "may bid", "may pass" and "may not double"."""
    banned = [duty.who for piece in pieces for duty in _duties(piece) if _is_a_ban(duty) and duty.action == BAN]
    for piece in pieces:
        idle = [duty for duty in _duties(piece) if duty.who in banned and (duty.modal, duty.action) in _SPELT_OUT]
        piece.claims = [claim for claim in piece.claims if claim not in idle]
