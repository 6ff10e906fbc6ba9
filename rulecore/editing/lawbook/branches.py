"""Which conditions of a sentence govern which of its rulings."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field

from rulecore.editing.lawbook.circumstances import ALWAYS, OTHERWISE
from rulecore.editing.lawbook.cutting import JOINS
from rulecore.editing.lawbook.obligations import is_to_pass
from rulecore.editing.lawbook.pieces import Piece
from rulecore.editing.wording.claims import Claim, NoRectification
from rulecore.editing.wording.conditions import Condition, when
from rulecore.editing.wording.duties import Duty


@dataclass(frozen=True)
class Premise:
    """The conditions of one piece, and how it is joined to the one before."""

    links: tuple[str, ...]
    conditions: Sequence[Condition]
    unread: str = ""  # Its words, if they were not read.


@dataclass
class Ruling:
    claims: list[Claim]
    text: str
    links: tuple[str, ...]
    trailing: list[Premise] = field(default_factory=list)
    unread: list[str] = field(default_factory=list)  # Its own words, or those that may limit it.
    may_bind: bool = False


@dataclass
class Branch:
    """Some conditions, and the rulings that follow them."""

    links: tuple[str, ...] = ()
    leading: list[Premise] = field(default_factory=list)
    rulings: list[Ruling] = field(default_factory=list)

    @property
    def claims(self) -> list[Claim]:
        return [claim for ruling in self.rulings for claim in ruling.claims]

    @property
    def is_exception(self) -> bool:
        return "except" in self.links or ("but" in self.links and bool(self.leading))


def branches_of(pieces: Sequence[Piece]) -> list[Branch]:
    branches = [Branch(pieces[0].links if pieces else ())]
    waiting: list[Premise] = []
    for links, piece in _telling(pieces):
        if "otherwise" in links:
            waiting.append(Premise(links, [when(**{OTHERWISE: ""})]))
            links = links[links.index("otherwise") + 1 :]
        if piece.is_condition:
            waiting.append(Premise(links, piece.conditions, piece.text if piece.unread else ""))
            if not piece.may_bind:
                continue
            links = ()
        is_subject = any(each != ALWAYS for each in piece.conditions)
        if is_subject or ({"if", "unless"} & {*links} and piece.conditions):
            waiting.append(Premise(links, piece.conditions))
            links = ()
        _place(waiting, links, branches)
        waiting = []
        ruling = Ruling(piece.claims, piece.text, links, may_bind=piece.may_bind)
        ruling.trailing += [Premise(("if",), piece.trailing)] * bool(piece.trailing)
        if piece.unread or _is_an_either_or(ruling, branches[-1]):
            _doubt(ruling, piece, branches[-1])
        elif (rulings := branches[-1].rulings) and not rulings[-1].claims and not _is_apart(links, piece):
            ruling.unread += rulings[-1].unread  # The words just before it may be its subject, or deny it.
        branches[-1].rulings.append(ruling)
    _place(waiting, ("semicolon",), branches, ends_in_colon=bool(pieces) and pieces[-1].links[-1:] == ("colon",))
    if pieces and "everycase" in pieces[-1].links and not branches[-1].leading:
        branches[-1].links += ("everycase",)
    return [branch for branch in branches if branch.leading or branch.rulings or "everycase" in branch.links]


def _telling(pieces: Sequence[Piece]) -> Iterator[tuple[tuple[str, ...], Piece]]:
    """The pieces that say something. The links of one that does not are handed on to the next."""
    links: tuple[str, ...] = ()
    for piece in pieces:
        links += piece.links
        if piece.claims or piece.unread or piece.is_condition:
            yield links, piece
            links = ()
        elif "whether" in piece.links:
            links = tuple(link for link in links if link not in ("whether", "if"))
    if "otherwise" in links:
        yield links, Piece((), "", [ALWAYS], is_condition=True)


def _place(waiting: list[Premise], links: tuple[str, ...], branches: list[Branch], ends_in_colon: bool = False) -> None:
    """Conditions between two rulings trail the first, up to where one opens a case for the second."""
    branch = branches[-1]
    if not branch.rulings:
        branch.leading += waiting
        branch.links += links if not waiting else ()
        return
    goes_straight_on = ends_in_colon or not {*JOINS, "semicolon", "whichcase"} & {*links}
    openers = [place for place, each in enumerate(waiting) if _opens_a_case(each, goes_straight_on)]
    firm = [place for place in openers if {"semicolon", "colon"} & {*waiting[place].links}]
    cut = next(iter(firm or openers), len(waiting))
    if cut == len(waiting) and waiting and goes_straight_on and not links:
        cut -= 1  # The last is the subject of the next ruling.
    trailing, leading = waiting[:cut], waiting[cut:]
    governed = list(_governed(branch.rulings, "close" in trailing[0].links)) if trailing else []
    is_set_off = trailing and trailing[0].links == ("comma", "if") and not any(each.trailing for each in branch.rulings)
    for ruling in branch.rulings:
        if any(ruling is each for each in governed) or (is_set_off and governed[-1].links == ("comma", "but")):
            ruling.trailing += trailing
    after_an_aside = trailing and trailing[0].links == ("close", "comma", "if")
    if is_set_off or after_an_aside or ("comma", "if") in (each.links for each in trailing[1:]):
        # After a comma, a condition may be meant for a duty or an all-clear earlier in the sentence too.
        for ruling in branch.rulings:
            if not (ruling.trailing or branch.leading) and any(
                isinstance(each, NoRectification) or (isinstance(each, Duty) and each.modal == "must")
                for each in ruling.claims
            ):
                ruling.unread.append(ruling.text)
    if "whichcase" in links and trailing:
        case = [
            Premise(tuple(link.replace("unless", "if") for link in p.links), p.conditions, p.unread) for p in trailing
        ]
        branches.append(Branch(("except", "whichcase"), case))
    elif leading:
        branches.append(Branch(leading[0].links, leading))
    elif {"except", "everycase"} & {*links} or ("semicolon" in links and branch.is_exception):
        branches.append(Branch(links))


def _opens_a_case(premise: Premise, goes_straight_on: bool) -> bool:
    links = {*premise.links}
    if not goes_straight_on:  # It has no ruling after it, unless it is a statement that rules nothing.
        return bool({"semicolon", "colon"} & links and not {"if", "unless", "otherwise"} & links)
    return bool({"semicolon", "colon", "otherwise"} & links or (links & {*JOINS} and links & {"if", "unless"}))


def _governed(rulings: Sequence[Ruling], after_a_bracket: bool = False) -> Iterator[Ruling]:
    """A trailing condition governs the last ruling, and any that stand in one list with it."""
    for ruling in reversed(rulings):
        if ruling.trailing and ruling is not rulings[-1]:
            return
        yield ruling
        is_listed = set(ruling.links) <= {"and", "or", "nor", "close"} or ruling.links == ("comma",)
        is_listed = is_listed and not re.fullmatch("not|never", ruling.text) and not any(map(is_to_pass, ruling.claims))
        if not (is_listed or (after_a_bracket and "open" in ruling.links)):
            return


def _is_an_either_or(ruling: Ruling, branch: Branch) -> bool:
    """As in "must pass, or Law 72C may apply", which leaves open which of the two it is."""
    before = branch.rulings[-1] if branch.rulings else None
    if not (before and "or" in ruling.links) or before.trailing:
        return False
    kinds = [{isinstance(claim, Duty) for claim in each.claims} for each in (before, ruling)]
    return kinds == [{True}, {False}]


def _is_apart(links: tuple[str, ...], piece: Piece) -> bool:
    return "semicolon" in links or piece.stands_apart


def _doubt(ruling: Ruling, piece: Piece, branch: Branch) -> None:
    """Unread words may limit the ruling that they follow, unless they are a statement of their own."""
    ruling.unread.append(piece.text)
    if not piece.stands_apart:
        for earlier in _governed(branch.rulings):
            earlier.unread.append(piece.text)
