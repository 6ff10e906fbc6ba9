"""Scenarios from when the guide stopped short still pass, and can still fail."""

from pathlib import Path

import pytest

from rulecore.editing.scenarios import check_text, published
from rulecore.editing.scenarios.parsing import parse
from rulecore.editing.scenarios.retired import RETIRED
from rulecore.editing.scenarios.steps import understand

FROZEN = Path(__file__).with_name("first-release.feature").read_text(encoding="utf-8")


def test_the_first_releases_scenarios_pass():
    assert [result.message for result in check_text(FROZEN).scenarios] == [None] * 7


def test_the_second_releases_scenarios_pass():
    text = Path(__file__).with_name("second-release.feature").read_text(encoding="utf-8")
    assert [result.message for result in check_text(text).scenarios] == [None] * 6


@pytest.mark.parametrize(
    ("right", "wrong"),
    [
        ("1♠, 1♥\n      Then", "1♠, 2♥\n      Then"),
        ("Law 39 takes over", "Law 27 takes over"),
        ("are North 1♠\n", "are North 2♠\n"),
        ("Then Law 27 takes over\n      And the calls", "Then the calls"),
        ("Law 25 does not apply", "Law 30 does not apply"),
        ("Law 25 does not apply", "nothing else applies"),
        ('"tangle"', '"partner first"'),
        ('"second offence"', '"tangle"'),
        ("East doubles", "East passes"),
        ("Then there is no ruling", "Then there is a ruling"),
        ("no other law takes over", "there is no ruling"),
    ],
)
def test_one_that_is_untrue_fails(right, wrong):
    assert len(check_text(FROZEN.replace(right, wrong, 1)).failures) == 1


def test_no_published_scenario_uses_an_older_step():
    scenarios = (scenario for name, text in published().items() for scenario in parse(text, name).scenarios)
    assert [line.text for each in scenarios for line in each.steps if understand(line.text).step in RETIRED] == []
