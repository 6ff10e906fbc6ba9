"""Changing any one condition or effect of a clause or a reading makes a scenario fail, or the file refuse to load."""

from functools import cache

import pytest

from rulecore.editing.scenarios import published
from rulecore.editing.scenarios.parsing import parse
from rulecore.editing.scenarios.running import run
from rulecore.engine import load_edition
from rulecore.record import EDITIONS
from tests.editing.mutants import DECIDING, READINGS, mutants, reading_mutants


@cache
def applying(name):
    """For each clause or point, the scenarios that apply it, those under its own Rule first. They all pass."""
    found = {}
    for file, text in published(name).items():
        for scenario in parse(text, file).scenarios:
            result = run(scenario)
            assert result.passed
            for number in {number for ruling in result.story.judged for number in applied(ruling)}:
                found.setdefault(number, []).append(scenario)
    return {number: sorted(found[number], key=lambda each: each.rule.clause != number) for number in found}


def applied(ruling):
    return [*ruling.table.laws, *ruling.table.unsettled]


def survivors(name, number, scenarios):
    tried = list(mutants(name, number))
    assert tried
    return [change for change, mutant in tried if all(run(scenario, mutant).passed for scenario in scenarios)]


@pytest.mark.slow
@pytest.mark.parametrize(("name", "number"), DECIDING)
def test_no_mutant_survives(name, number):
    branch = load_edition(name).clauses[number].beside
    assert survivors(name, number, applying(name)[number] + applying(name).get(branch, [])) == []


@pytest.mark.slow
@pytest.mark.parametrize("key", READINGS)
def test_no_mutant_of_a_reading_survives(key):
    scenarios = [(name, scenario) for name in EDITIONS for scenario in applying(name).get(key, [])]
    surviving = [
        then
        for then, editions in reading_mutants(key)
        if all(run(scenario, editions[name]).passed for name, scenario in scenarios)
    ]
    assert surviving == []


def test_a_mutant_survives_without_its_scenarios():
    assert survivors("2017", "27B2", applying("2017")["27A1"][:1])
