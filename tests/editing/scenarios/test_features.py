"""The published scenarios, run by pytest-bdd through the one table of steps."""

from collections import Counter
from pathlib import Path

import pytest
from pytest_bdd import parsers, scenarios, step
from pytest_bdd.scenario import scenario_wrapper_template_registry

from rulecore.editing.scenarios import check_text, published
from rulecore.editing.scenarios.claims import point_name
from rulecore.editing.scenarios.parsing import parse
from rulecore.editing.scenarios.steps import STEPS, take, understand
from rulecore.editing.scenarios.story import Story
from rulecore.engine import load_edition
from rulecore.engine.unsettled import POINTS
from rulecore.record import EDITIONS, FACTS, LEAD_FACTS

FEATURES = Path(__file__).parents[3] / "features"


class Wording(parsers.StepParser):
    def __init__(self, known):
        super().__init__((known.forms or known.denials)[0])
        self.known = known

    def is_matching(self, name):
        meaning = understand(name)
        return meaning is not None and meaning.step is self.known

    def parse_arguments(self, name):
        return {"text": name}


@pytest.fixture
def story():
    return Story()


for known in STEPS:

    @step(Wording(known), type_=known.keyword.lower())
    def _(story, text):
        take(story, text)


scenarios(str(FEATURES))


def each(texts):
    return [(name, scenario) for name, text in texts.items() for scenario in parse(text, name).scenarios]


def clauses_without_a_scenario(edition, texts):
    shown = {scenario.rule.clause for _, scenario in each(texts) if scenario.rule}
    return set(load_edition(edition).clauses) - shown


def repeated_names(texts):
    counts = Counter((name.split("/")[0], scenario.name) for name, scenario in each(texts))
    return [key for key, count in counts.items() if count > 1]


def not_run(texts, tests):
    """The scenarios, and rows of outlines, that are not among pytest-bdd's test functions or that it would skip."""
    run = Counter()
    for test in tests:
        marks = getattr(test, "pytestmark", [])
        if not any(mark.name in ("skip", "skipif", "xfail") for mark in marks):
            template = scenario_wrapper_template_registry[test]
            rows = [row for examples in template.examples for row in examples.as_contexts()] or [{}]
            name = "/".join(Path(template.feature.filename).parts[-2:])
            run.update((name, template.render(row).steps[-1].line_number) for row in rows)
    return Counter((name, scenario.steps[-1].number) for name, scenario in each(texts)) - run


BOUND = [
    test for test in list(globals().values()) if callable(test) and test in list(scenario_wrapper_template_registry)
]
LAW_31 = "2017/31.feature"


def test_every_feature_file_is_published():
    assert set(published()) == {path.relative_to(FEATURES).as_posix() for path in FEATURES.rglob("*.feature")}


@pytest.mark.parametrize("name", published())
def test_the_runner_passes_each_file_under_the_edition_of_its_folder(name):
    results = check_text(published()[name], name=name)
    assert [(result.failed_line, result.message) for result in results.failures] == []
    assert {result.story.edition.name for result in results.scenarios} == {name.split("/")[0]}


@pytest.mark.parametrize("edition", EDITIONS)
def test_every_clause_has_a_scenario(edition):
    assert clauses_without_a_scenario(edition, published(edition)) == set()


def test_a_clause_without_a_scenario_is_noticed():
    texts = published("2017")
    texts[LAW_31] = texts[LAW_31].split("  Rule: 31C")[0]
    assert clauses_without_a_scenario("2017", texts) == {"31C"}


@pytest.mark.parametrize(("name", "right", "wrong"), [(LAW_31, "31C", "31A1"), ("2017/other.feature", "19", "23C")])
def test_a_scenario_under_a_clause_that_it_does_not_show_is_noticed(name, right, wrong):
    failures = check_text(published()[name].replace(f"Rule: {right}", f"Rule: {wrong}")).failures
    assert {f"under Rule {wrong}" in failure.message for failure in failures} == {True}


def test_no_name_repeats_in_an_edition():
    assert repeated_names(published()) == []


def test_a_repeated_name_is_noticed():
    text = published()[LAW_31].replace("Third hand opens before partner", "Opener has second thoughts")
    assert repeated_names({LAW_31: text}) == [("2017", "Opener has second thoughts")]


def test_pytest_bdd_runs_every_published_scenario():
    assert not not_run(published(), BOUND)


def test_a_scenario_that_does_not_run_is_noticed(monkeypatch):
    assert not_run(published(), BOUND[1:])
    monkeypatch.setattr(BOUND[0], "pytestmark", [pytest.mark.skip.mark], raising=False)
    assert not_run(published(), BOUND)


def test_every_fact_and_every_unsettled_point_has_a_scenario():
    stories = [result.story for text in published().values() for result in check_text(text).scenarios]
    assert {fact for story in stories for entry in story.entries for fact in entry.facts} == {
        *FACTS,
        *LEAD_FACTS,
        "choice",
    }
    named = {understand(line.text).terms.get("point") for _, scenario in each(published()) for line in scenario.steps}
    assert named - {None} == set(map(point_name, POINTS))
