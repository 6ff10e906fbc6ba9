"""Changing any one condition or effect in an edition file makes a scenario fail, or the file refuse to load.

Run with -s to see how many mutants die each way.
"""

from collections import Counter

import pytest

from rulecore import EditionError
from rulecore.editing.scenarios import published
from rulecore.editing.scenarios.parsing import parse
from rulecore.editing.scenarios.running import run
from rulecore.engine.loading import build_edition, edition_data
from rulecore.engine.vocabulary import CONDITIONS, EFFECTS
from rulecore.record import EDITIONS


def variants(table, vocabulary, absent=()):
    """The table with one entry deleted, changed to each other value, or added."""
    for name in (*table, *absent):
        others = {key: value for key, value in table.items() if key != name}
        if name in table:
            yield others
        yield from (others | {name: value} for value in vocabulary[name] if value != table.get(name))


def mutants(clause):
    if "role" in clause:
        return
    when, then = clause.get("when", {}), clause.get("then", {})
    alternatives = when if isinstance(when, list) else [when]
    for place, conditions in enumerate(alternatives):
        for changed in variants(conditions, CONDITIONS):
            yield {"when": [*alternatives[:place], changed, *alternatives[place + 1 :]]}
    for changed in variants(then, EFFECTS, absent=[effect for effect in EFFECTS if effect not in then]):
        yield {"then": changed}


def fates(name, scenarios):
    data = edition_data(name)
    for clause in data["clause"]:
        own_first = sorted(scenarios, key=lambda scenario: scenario.rule.clause != clause["number"])
        for change in mutants(clause):
            clauses = [other | change if other is clause else other for other in data["clause"]]
            try:
                edition = build_edition(data | {"clause": clauses})
            except EditionError:
                fate = "refused"
            else:
                fate = "survived" if all(run(scenario, edition).passed for scenario in own_first) else "failed"
            yield fate, clause["number"], change


def scenarios_of(name):
    return [scenario for file, text in published(name).items() for scenario in parse(text, file).scenarios]


@pytest.mark.parametrize("name", EDITIONS)
def test_no_mutant_survives(name):
    scenarios, unchanged = scenarios_of(name), build_edition(edition_data(name))
    assert all(run(scenario, unchanged).passed for scenario in scenarios)
    results = list(fates(name, scenarios))
    counts = Counter(fate for fate, _, _ in results)
    print(f"\n{name}: {len(results)} mutants; {counts['refused']} refuse to load, {counts['failed']} fail a scenario")
    assert [(number, change) for fate, number, change in results if fate == "survived"] == []
    assert counts["refused"]
    assert counts["failed"]


def test_a_mutant_survives_without_its_scenarios():
    others = [scenario for scenario in scenarios_of("2017") if scenario.rule.clause == "22"]
    assert any(fate == "survived" for fate, _, _ in fates("2017", others))
