"""Every single change to a clause's conditions or effects. The scenarios must notice each, and so must the diff."""

from dataclasses import replace
from functools import cache
from itertools import product

from rulecore import EditionError
from rulecore.engine.loading import build_edition, edition_data, load_edition
from rulecore.engine.unsettled import POINTS
from rulecore.engine.vocabulary import CONDITIONS, FACT_OF, MOMENTS, READING_EFFECTS, implied
from rulecore.record import EDITIONS

DECIDING = [(name, c.number) for name in EDITIONS for c in load_edition(name).clauses.values() if not c.role]
READINGS = [key for key, point in POINTS.items() if point.then]
_data = cache(edition_data)


def mutants(name, number):
    """Each change to one clause, with the edition that it makes. One that leaves a gap or an overlap never loads."""
    data, edition = _data(name), load_edition(name)
    clause = next(clause for clause in data["clause"] if clause["number"] == number)
    for mutation in mutations(clause, edition.clauses[clause.get("beside", number)].at):
        clauses = [other | mutation if other is clause else other for other in data["clause"]]
        try:
            mutant = build_edition(data | {"clause": clauses})
        except EditionError:
            continue
        # A condition may say the same in other words, as when it rules out a double before any bid.
        if "then" in mutation or choices_made(mutant, number) != choices_made(edition, number):
            yield mutation, mutant


def reading_mutants(key):
    """Each change to the effects of our reading of one point, with the editions that it makes."""
    for then in variations(POINTS[key].then, READING_EFFECTS):
        points = POINTS | {key: replace(POINTS[key], then=then)}
        yield then, {name: replace(load_edition(name), points=points) for name in EDITIONS}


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


@cache
def possible_facts(name, moment):
    """Every set of facts that can occur at a moment."""
    edition, names, starts = load_edition(name), MOMENTS[moment].conditions, [{}]
    if "turn" in names:
        starts = []
        for route in edition.routes:
            offence = {condition: route.situation[condition] for condition in MOMENTS["cancelled"].conditions}
            if any(branch.clauses[0].at == moment for branch in route.branches):
                starts += [edition.rectify(offence)[0], *[offence] * (moment == "cancelled")]
    everything = (dict(zip(names, values, strict=True)) for values in product(*(CONDITIONS[each] for each in names)))
    possible = (facts for facts in everything if any(start.items() <= facts.items() for start in starts))
    possible = (facts for facts in possible if all(facts.get(n, v) == v for n, v in implied(facts).items()))
    if moment == "correction":  # One fact of the record answers two conditions.
        return [facts for facts in possible if len({(FACT_OF.get(n, n), v) for n, v in facts.items()}) == 3]
    if moment != "lead":
        return list(possible)
    # A call that related to no suit leaves none unspecified, and only 2017 knows of comparable calls.
    possible = (facts for facts in possible if facts["suit_related"] or facts["all_specified"])
    return [facts for facts in possible if name == "2017" or not facts["comparable"]]


def choices_made(edition, number):
    moment = edition.clauses[number].at
    return [edition.decide(moment, facts).number for facts in possible_facts(edition.name, moment)]
