"""Reading an edition file, and refusing one that is malformed or leaves a gap or an overlap."""

from collections.abc import Mapping
from functools import cache
from typing import Any

from rulecore.engine.edition import Branch, Clause, Conditions, Edition
from rulecore.engine.files import read_data
from rulecore.engine.vocabulary import (
    CARD_ROLES,
    CONDITIONS,
    EFFECTS,
    MOMENTS,
    REQUIRED_ROLES,
    ROLES,
    describe,
    typed_effects,
)
from rulecore.errors import EditionError, quoted
from rulecore.record import EDITIONS
from rulecore.terms import (
    Effect,
    Fate,
    LeadPenalty,
    Moment,
    SuitChoice,
    TreatAs,
)

FORMAT = 1
_KINDS = {"at": ("when", "then"), "beside": ("then",), "role": ()}


def edition_data(name: str) -> dict[str, Any]:
    """A fresh copy of what a published edition's file holds."""
    if name not in EDITIONS:
        raise EditionError(f"There is no edition {quoted(name)}. Use {' or '.join(EDITIONS)}.")
    return read_data(name)


@cache
def load_edition(name: str = EDITIONS[0]) -> Edition:
    return build_edition(edition_data(name))


def card_clauses() -> list[str]:
    """The numbers of the clauses on cards that an edition borrows if it has none."""
    return [clause.number for clause in load_edition().clauses.values() if clause.on_cards]


def build_edition(data: Mapping[str, Any]) -> Edition:
    """Check what an edition file holds, and make the edition."""
    edition = assemble_edition(data)
    check_coverage(edition)
    return edition


def assemble_edition(data: Mapping[str, Any]) -> Edition:
    """The edition, well formed, but perhaps with a gap or an overlap."""
    _only(data, ("format", "name", "sourcing", "superseded_by", "clause"), "The edition")
    if type(data.get("format")) is not int or data["format"] != FORMAT:
        raise EditionError(f"The edition's format is {quoted(data.get('format'))}; this release reads format {FORMAT}.")
    if not isinstance(data.get("clause"), list):
        raise EditionError("The edition has no list of clauses.")
    clauses: dict[str, Clause] = {}
    for clause in map(_clause, data["clause"]):
        if clauses.setdefault(clause.number, clause) is not clause:
            raise EditionError(f"Two clauses have the number {clause.number}.")
    superseded_by = _text(data, "superseded_by", "The edition") if "superseded_by" in data else None
    edition = Edition(
        _text(data, "name", "The edition"), _text(data, "sourcing", "The edition"), superseded_by, clauses
    )
    _check_references(edition)
    _check_replacement_tests(edition)
    for moment, branches in edition.branches.items():
        for branch in branches:
            _check_effects(moment, branch)
            _check_lead(edition, branch)
    return edition


def _clause(data: object) -> Clause:
    if not isinstance(data, Mapping):
        raise EditionError(f"A clause must be a table, not {quoted(data)}.")
    number = _text(data, "number", "A clause")
    what = f"Clause {number}"
    if not number[0].isdigit():
        raise EditionError(f"The clause number {quoted(number)} must start with the number of its law.")
    kind = next((kind for kind in _KINDS if kind in data), None)
    if kind is None:
        raise EditionError(f'{what} needs "at", "beside" or "role".')
    _only(data, ("number", "title", "wording", kind, *_KINDS[kind]), what)
    title, wording, target = (_text(data, key, what) for key in ("title", "wording", kind))
    if kind == "role":
        _only({target: None}, ROLES, f"{what}: its role")
        return Clause(number, title, wording, role=target)
    then = typed_effects(_only(data.get("then", {}), tuple(EFFECTS), f'{what}: "then"'))
    if kind == "beside":
        return Clause(number, title, wording, beside=target, then=then)
    _only({target: None}, tuple(MOMENTS), f"{what}: its moment")
    when = data.get("when", {})
    alternatives = when if isinstance(when, list) and when else [when]
    conditions = tuple(_conditions(each, target, what) for each in alternatives)
    return Clause(number, title, wording, Moment(target), conditions, then=then)


def _conditions(data: object, moment: str, what: str) -> Conditions:
    conditions = {}
    for name, given in _only(data, MOMENTS[moment].conditions, f'{what}: "when"').items():
        conditions[name] = tuple(given) if isinstance(given, list) and given else (given,)
        for value in conditions[name]:
            if not isinstance(value, str | bool) or value not in CONDITIONS[name]:
                choices = ", ".join(map(quoted, CONDITIONS[name]))
                raise EditionError(f'{what}: "{name}" cannot be {quoted(value)}. Use one of {choices}.')
    return conditions


def _check_references(edition: Edition) -> None:
    for clause in edition.clauses.values():
        if clause.beside and not (clause.beside in edition.clauses and edition.clauses[clause.beside].at):
            raise EditionError(f"Clause {clause.number} applies beside {quoted(clause.beside)}, which is no branch.")
        if clause.role and edition.roles[clause.role] != clause.number:
            raise EditionError(f"Clauses {clause.number} and {edition.roles[clause.role]} have the same role.")
    for role in REQUIRED_ROLES + (CARD_ROLES if edition.has_cards else ()):
        if role not in edition.roles:
            raise EditionError(f'The edition has no clause with the role "{role}".')


def _check_replacement_tests(edition: Edition) -> None:
    """One fact of the record answers both of these conditions, so an edition can use only one."""
    if {"cheapest", "same_denomination"} <= edition.conditions_used(Moment.REPLACEMENT):
        raise EditionError('A replacement can be judged by "cheapest" or by "same_denomination", but not by both.')


def _check_effects(moment: str, branch: Branch) -> None:
    allowed, effects = MOMENTS[moment].effects, branch.effects
    for clause in branch.clauses:
        what = f"Clause {clause.number}"
        for name, value in _only(clause.then, tuple(allowed), f'{what}: "then"').items():
            if value not in allowed[name]:
                choices = ", ".join(map(quoted, allowed[name]))
                raise EditionError(f'{what}: "{name}" cannot be {quoted(value)} here. Use one of {choices}.')
            if branch.source(name) != clause.number:
                raise EditionError(f'{what} and clause {branch.source(name)} apply together, and both set "{name}".')
    if Effect.CALL in allowed and branch.fate is None:
        raise EditionError(f"Clause {branch.number} must say whether the call stands or is cancelled.")
    if Effect.CARD in allowed and branch.card is None:
        raise EditionError(f"Clause {branch.number} must say what becomes of the card.")
    # These effects leave no withdrawn call for the branch's other effects to work on.
    for name, value in effects.items():
        hands_on = name == Effect.TREAT_AS or (name, value) == (Effect.NEXT, Moment.CANCELLED)
        lets_stand = (name, value) == (Effect.CALL, Fate.STANDS) and moment not in (Moment.CHANGE, Moment.CORRECTION)
        if (hands_on or lets_stand) and set(effects) - {name, Effect.CALL}:
            raise EditionError(f"Clause {branch.number}: where {EFFECTS[name][value]}, it can have no other effect.")


def _check_lead(edition: Edition, branch: Branch) -> None:
    """Refuse an effect on the lead that could never make a difference."""
    always_shown = all(when.get("all_specified") == (True,) for when in branch.clauses[0].when)
    if always_shown and SuitChoice.RELATED in branch.effects.values():
        raise EditionError(
            f"Clause {branch.number} restricts a suit that was not specified, but here all of them were."
        )
    lead = branch.lead
    if lead is None or lead is LeadPenalty.RESTRICTED:
        return
    condition = "comparable" if lead is LeadPenalty.UNLESS_COMPARABLE else "suit_related"
    what = f"Clause {branch.source(Effect.LEAD)} says that {EFFECTS[Effect.LEAD][lead]}"
    if not any(condition in when for rule in edition.branches[Moment.LEAD] for when in rule.clauses[0].when):
        raise EditionError(f"{what}, but this edition's lead restrictions make no such distinction.")
    calls_again = branch.moment is Moment.CORRECTION and branch.fate is Fate.CANCELLED
    if not calls_again and any(condition in when for when in branch.clauses[0].when):
        raise EditionError(f"{what}, but the clause's own conditions have already settled that.")


def check_coverage(edition: Edition) -> None:
    """Deciding every situation raises at the first gap or overlap."""
    for moment in edition.moments:
        if moment not in (Moment.CANCELLED, Moment.RHO_CALLS, Moment.REPLACEMENT):
            list(edition.forks(moment, {}))
    for route in edition.routes:
        turn = route.situation["turn"]
        for place, branch in enumerate(route.branches):
            treat_as = branch.treat_as
            if (
                (treat_as is TreatAs.BID and place > 0)
                or (treat_as is TreatAs.CHANGE_OF_CALL and turn != "lho-again")
                or (branch.next is Moment.RHO_CALLS and turn != "rho")
            ):
                effect = EFFECTS[Effect.TREAT_AS][treat_as] if treat_as else EFFECTS[Effect.NEXT][Moment.RHO_CALLS]
                raise EditionError(
                    f"Clause {branch.number} says that {effect}, which cannot apply to {describe(route.situation)}."
                )


def _only(data: object, keys: tuple[str, ...], what: str) -> Mapping[str, Any]:
    if not isinstance(data, Mapping):
        raise EditionError(f"{what} must be a table, not {quoted(data)}.")
    for key in data:
        if key not in keys:
            advice = f"Use {', '.join(keys)}." if keys else "It takes none here."
            raise EditionError(f"{what} cannot have {quoted(key)}. {advice}")
    return data


def _text(data: Mapping[str, Any], key: str, what: str) -> str:
    value = data.get(key)
    if not isinstance(value, str) or not value.strip():
        raise EditionError(f'{what} needs some text for "{key}", not {quoted(value)}.')
    return " ".join(value.split())
