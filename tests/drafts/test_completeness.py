"""No single change to a clause's conditions or effects escapes the diff."""

import copy
from functools import cache
from itertools import product

import pytest

from rulecore import EditionError
from rulecore.editing.diff import compare
from rulecore.editing.diff.differences import find_differences
from rulecore.editing.diff.situations import openings, walk
from rulecore.editing.drafts import apply_draft, published
from rulecore.engine.loading import build_edition, edition_data, load_edition
from rulecore.engine.vocabulary import CONDITIONS, MOMENTS
from rulecore.record import EDITIONS


def variations(table, choices):
    for name, values in choices.items():
        if name in table:
            yield {key: value for key, value in table.items() if key != name}
        yield from ({**table, name: value} for value in values if value != table.get(name))


def condition_choices(moment, when):
    """Each single value, and the listed values with one more or one fewer."""
    choices = {}
    for name in MOMENTS[moment].conditions:
        given = when.get(name, list(CONDITIONS[name]))
        given = set(given) if isinstance(given, list) else {given}
        toggled = (given ^ {value} for value in CONDITIONS[name])
        choices[name] = [*CONDITIONS[name], *(sorted(values) for values in toggled if len(values) > 1)]
    return choices


def mutations(clause, moment):
    for then in variations(clause.get("then", {}), MOMENTS[moment].effects):
        yield {"then": then}
    alternatives = clause.get("when", {}) if isinstance(clause.get("when"), list) else [clause.get("when", {})]
    for place, when in enumerate(alternatives if "at" in clause else ()):
        for changed in variations(when, condition_choices(moment, when)):
            yield {"when": [*alternatives[:place], changed, *alternatives[place + 1 :]]}


def mutants(name, number):
    data, clauses = edition_data(name), load_edition(name).clauses
    place = list(clauses).index(number)
    for mutation in mutations(data["clause"][place], clauses[clauses[number].beside or number].at):
        changed = copy.copy(data["clause"])
        changed[place] = {**changed[place], **mutation}
        try:
            yield mutation, build_edition({**data, "clause": changed})
        except EditionError:
            continue


def choices_made(edition, number):
    """The clause chosen at this one's moment, on every set of facts that can occur."""
    moment = edition.clauses[number].at
    names = MOMENTS[moment].conditions
    starts = [{}]
    if "call" in names:
        routes = (route for route in load_edition(edition.name).routes if moment in moments_of(route))
        starts = [seen for route in routes for seen in as_seen(edition.name, route, moment)]
    everything = (dict(zip(names, values, strict=True)) for values in product(*(CONDITIONS[name] for name in names)))
    return [
        edition.decide(moment, facts).number for facts in everything if any(s.items() <= facts.items() for s in starts)
    ]


def moments_of(route):
    return {branch.clauses[0].at for branch in route.branches}


def as_seen(name, route, moment):
    offence = {condition: route.situation[condition] for condition in MOMENTS["cancelled"].conditions}
    seen, _ = load_edition(name).rectify(offence)
    return [offence, seen] if moment == "cancelled" else [seen]


@cache
def openings_by_clause(name):
    edition, reaching = load_edition(name), {}
    for opening in openings():
        for number in {number for ruling, _ in walk(opening, edition, edition) for number in ruling.table.laws}:
            reaching.setdefault(number, []).append(opening)
    return reaching


# The only changes of effect that can alter no ruling.
IDLE = [
    # A second call at LHO's turn is a change of call, whether or not it is first treated as a bid.
    ("2017", "30B2", {"treat_as": "bid"}),
    ("2017", "32C", {"treat_as": "bid"}),
    ("2007", "30B3", {"treat_as": "bid"}),
    ("2007", "25", {"treat_as": "bid"}),
    # Where every suit of the withdrawn call was specified, none is left to forbid or to require.
    ("2007", "26A1", {"forbid": "related"}),
    ("2007", "26A1", {"require": "related"}),
]
DECIDING = [(name, c.number) for name in EDITIONS for c in load_edition(name).clauses.values() if not c.role]


@pytest.mark.parametrize(("name", "number"), DECIDING)
def test_every_mutant_that_loads_is_found_and_laid_at_its_clause(name, number):
    edition = load_edition(name)
    pairs = {each: each for each in edition.clauses}
    reaching = openings_by_clause(name)[number]
    escaped, tried = [], 0
    for mutation, mutant in mutants(name, number):
        if "when" in mutation and choices_made(mutant, number) == choices_made(edition, number):
            continue  # It says the same in other words, as when it rules out a double before any bid.
        if (name, number, mutation.get("then")) in IDLE:
            continue
        tried += 1
        found = (find_differences(edition, mutant, pairs, [opening])[0] for opening in reaching)
        blamed = {difference.clause.number for difference in next(filter(None, found), ())}
        if blamed != {number}:
            escaped.append((mutation, blamed))
    assert not escaped
    assert tried


@pytest.mark.parametrize(("name", "number", "then"), IDLE)
def test_a_mutant_that_alters_no_ruling_is_still_reported(name, number, then):
    draft = apply_draft({"format": 1, "base": name, "change": [{"clause": number, "intent": "wording", "then": then}]})
    comparison = compare(published(name), draft)
    assert not comparison.differences
    assert ("changes-nothing", (number,)) in [(finding.kind, finding.clauses) for finding in comparison.findings]
