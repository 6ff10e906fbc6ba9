"""The scenarios specify the scripts: a kind of statement cannot be dropped, or added, without one failing."""

from dataclasses import replace
from functools import cache

import pytest

from rulecore import ruling, statements
from rulecore.card_statements import CardReminder, CardRuled, CardStatement
from rulecore.editing.scenarios import check_text, published
from rulecore.editing.scenarios.hearing import HEARING
from rulecore.editing.scenarios.parsing import parse
from rulecore.editing.scenarios.running import run
from rulecore.editing.scenarios.steps import understand
from rulecore.engine import load_edition
from rulecore.record import EDITIONS
from rulecore.statements import If, Ruled, Statement, each_statement
from rulecore.terms import CardEventKind, EventKind

# These are for the notes and the full ruling.
UNSPOKEN = {
    statements.AdjustIf,
    statements.ChoosesAlone,
    statements.ClauseWording,
    statements.Criterion,
    statements.Reminder,
    statements.Unsettled,
    EventKind.AS_BID,
    EventKind.COUNTED,
    CardReminder,
    CardEventKind.PENALTY,
    CardEventKind.LEFT,
}
KINDS = [
    kind
    for kind in (*Statement.__subclasses__(), *CardStatement.__subclasses__(), *EventKind, *CardEventKind)
    if kind not in (Ruled, CardRuled, CardStatement, *UNSPOKEN)
]


def kind_of(statement):
    return statement.what if isinstance(statement, Ruled | CardRuled) else type(statement)


@cache
def specifying():
    """Each scenario that has a step on the script, with one statement of each kind that its table hears."""
    found = []
    for name, text in published().items():
        for scenario in parse(text, name).scenarios:
            if any(understand(line.text).step in HEARING for line in scenario.steps):
                result = run(scenario)
                assert result.passed
                heard = (each for judged in result.story.judged for _, each in each_statement(judged.spoken))
                found.append((name, scenario, {kind_of(statement): statement for statement in heard}))
    return found


def without(kind, said):
    kept = (part for part in said if kind_of(part) != kind)
    return tuple(replace(part, then=without(kind, part.then)) if isinstance(part, If) else part for part in kept)


def one_fails(scenarios, monkeypatch, altered):
    script = ruling.script
    with monkeypatch.context() as patch:
        patch.setattr(ruling, "script", lambda replay: altered(script(replay)))
        return not all(run(scenario).passed for scenario in scenarios)


def test_dropping_any_one_kind_of_statement_fails_a_scenario(monkeypatch):
    def noticed(kind):
        hearing_it = [scenario for _, scenario, heard in specifying() if kind in heard]
        return one_fails(hearing_it, monkeypatch, lambda said: without(kind, said))

    assert [kind for kind in KINDS if not noticed(kind)] == []


def test_adding_any_one_kind_of_statement_fails_a_scenario(monkeypatch):
    samples = {kind: statement for _, _, heard in specifying() for kind, statement in heard.items()}
    scenarios = [scenario for _, scenario, _ in specifying()]
    assert UNSPOKEN.isdisjoint(samples)
    assert not one_fails(scenarios[:3], monkeypatch, lambda said: said)
    for extra in (*samples.values(), statements.Unsettled("tangle")):
        assert one_fails(scenarios, monkeypatch, lambda said, extra=extra: (extra, *said)), extra


@pytest.mark.parametrize("edition", EDITIONS)
def test_every_branch_of_laws_27_and_30_to_32_specifies_a_whole_script(edition):
    def whole(scenario):
        return any(understand(line.text).step is HEARING[-1] for line in scenario.steps)

    specified = {each.rule.clause for name, each, _ in specifying() if name.startswith(edition) and whole(each)}
    clauses = load_edition(edition).clauses.values()
    assert {each.number for each in clauses if each.law in ("27", "30", "31", "32") and not each.role} <= specified


@pytest.mark.parametrize(
    ("step", "message"),
    [
        ("hears that East must repeat 1♠", "the rules say the script is: East's 1♠ was out of turn"),
        ("hears that if refused and North passes, West must repeat 1♠", "the script is"),
        ("does not hear that East must repeat 1♠", "the script is"),
        ("hears nothing else", "the table also hears"),
        ("hears that East is sorry", '"East is sorry" is not known as something that a table hears'),
        ("hears that if it rains, North calls", '"it rains" is not known as a condition'),
    ],
)
def test_a_step_that_is_untrue_or_unknown_says_why(step, message):
    text = f"Example: X\nGiven North is the dealer\nWhen East bids 1♠\nThen the table {step}"
    [failure] = check_text(text).failures
    assert message in failure.message
