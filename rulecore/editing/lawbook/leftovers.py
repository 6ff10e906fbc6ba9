"""Which words may be left in a piece once its conditions and rulings have been taken, without changing its sense."""

from rulecore.editing.lawbook.fragments import Fragment

_ANYWHERE = """
offender he his call old oor new auction apply subject thislaw by legal any one same first next proper instead signpost
decide actual
"""
_OUTSIDE_A_CONDITION = "partner rho lho opponent side director depend comes backto rectified every"
_IN_A_HEADING = "may must restriction change bar repeat again artificial before end many option learn rest usual"
_PROCEDURE = "director|(must|may) (apply|thislaw|rectified|depend|comes|subject|usual|old $)|auction (must|may)"


def is_accounted_for(piece: Fragment, rules: bool, has_a_duty: bool) -> bool:
    if "insteadof" in piece.links and not piece.had("law", "thislaw", "part"):
        return False
    if has_a_duty and piece.has("must", "may"):  # It has two, as in "a partner who must pass must do so throughout".
        return False
    is_an_aside = not piece.every and ("except" in piece.links or piece.links[-1:] in (("comma",), ("open",), ("but",)))
    if piece.may_limit and (has_a_duty or is_an_aside or (piece.is_condition and not rules)):
        return False
    return {word.symbol for word in piece.words} <= _spare(piece, rules or has_a_duty)


def _spare(piece: Fragment, rules: bool) -> set[str]:
    spare = set(_ANYWHERE.split())
    if rules or piece.had("illegal") or not piece.is_condition:
        spare.update(_OUTSIDE_A_CONDITION.split())
    if piece.had("turnof"):
        spare.update(["again", "later"])
    if piece.is_condition and piece.find("same call"):
        spare.remove("same")
    if piece.heading:
        spare.update(_IN_A_HEADING.split())
    if piece.is_condition:
        spare.add("must")  # "If he shall have passed".
        spare.update(["director"] if piece.had("decide", "part") else [])
    else:
        is_cut_short = piece.had("old", "auction", "signpost") and piece.find("(must|may) $")
        spare.update(["may", "must"] if rules or is_cut_short or piece.find(_PROCEDURE) else [])
    if piece.find("^ signpost not $") or (piece.had("thislaw") and not piece.is_condition):
        spare.add("not")  # "Law 29A not exercised"; "Law 31 applies, and this law does not".
    if piece.had("thislaw", "part") or piece.find("rest apply"):
        spare.update(["rest", "many"])
    is_general = piece.had("rectified", "thislaw", "depend", "illegal", "part", "oor") or piece.heading
    if is_general or piece.find("usual rectification"):
        spare.update(["usual", "rectification"])
    if piece.find("(auction|^) usual $"):
        spare.add("usual")
    return spare
