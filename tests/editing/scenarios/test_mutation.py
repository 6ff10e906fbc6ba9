"""Changing any one condition or effect in an edition file makes a scenario fail, or the file refuse to load."""

from functools import cache

import pytest

from rulecore.editing.scenarios import published
from rulecore.editing.scenarios.parsing import parse
from rulecore.editing.scenarios.running import run
from rulecore.engine import load_edition
from tests.editing.mutants import DECIDING, mutants


@cache
def applying(name):
    """For each clause, the scenarios that apply it, with those under its own Rule first. All pass as things are."""
    found = {}
    for file, text in published(name).items():
        for scenario in parse(text, file).scenarios:
            result = run(scenario)
            assert result.passed
            for number in {number for ruling in result.story.judged for number in ruling.table.laws}:
                found.setdefault(number, []).append(scenario)
    return {number: sorted(found[number], key=lambda each: each.rule.clause != number) for number in found}


def survivors(name, number, scenarios):
    tried = list(mutants(name, number))
    assert tried
    return [change for change, mutant in tried if all(run(scenario, mutant).passed for scenario in scenarios)]


@pytest.mark.slow
@pytest.mark.parametrize(("name", "number"), DECIDING)
def test_no_mutant_survives(name, number):
    branch = load_edition(name).clauses[number].beside
    assert survivors(name, number, applying(name)[number] + applying(name).get(branch, [])) == []


def test_a_mutant_survives_without_its_scenarios():
    assert survivors("2017", "27B2", applying("2017")["27A1"][:1])
