"""No single change to a clause's conditions or effects escapes the diff."""

from functools import cache

import pytest

from rulecore.editing.diff import compare
from rulecore.editing.diff.differences import find_differences
from rulecore.editing.diff.pairing import coverage
from rulecore.editing.diff.situations import openings, walk
from rulecore.editing.drafts import apply_draft, published
from rulecore.engine.loading import load_edition
from rulecore.engine.vocabulary import CARD_MOMENTS, MOMENTS
from rulecore.record import EDITIONS
from tests.editing.mutants import DECIDING, mutants, possible_facts

pytestmark = pytest.mark.slow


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
]


@pytest.mark.parametrize(("name", "number"), DECIDING)
def test_every_mutant_that_loads_is_found_and_laid_at_its_clause(name, number):
    edition = load_edition(name)
    pairs = {each: each for each in edition.clauses}
    reaching = openings_by_clause(name)[number]
    escaped, tried = [], 0
    for mutation, mutant in mutants(name, number):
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


FOR_DRAFTS = {"rho_doubles", "cheapest"}


def carved_out(name, moment, facts):
    """A draft with a new clause for this one set of facts, under which the offender is treated in a new way."""
    edition = load_edition(name)
    branch = edition.decide(moment, facts)
    names = MOMENTS[moment].conditions
    rest = [dict(zip(names, values, strict=True)) for values in coverage(branch.clauses[0])]
    if moment in ("correction", "replacement", "rho-calls"):  # Some conditions are for one edition, or for drafts.
        own = {each for other in edition.branches[moment] for when in other.clauses[0].when for each in when}
        if moment != "correction":
            own = set(names) - FOR_DRAFTS
        facts, *rest = ({each: values[each] for each in own} for values in (facts, *rest))
    rest = [each for place, each in enumerate(rest) if each != facts and each not in rest[:place]]
    if moment == "lead":
        then = {**branch.effects, "require": "any"}
    elif branch.card:
        then = {"card": next(fate for fate in MOMENTS[moment].effects["card"] if fate != branch.card)}
    elif moment in CARD_MOMENTS:
        then = {"partner": "pass-throughout"}
    else:
        then = {"call": "cancelled", "offender": "pass-once", "score": "assisted"}
        then = {effect: value for effect, value in then.items() if effect in MOMENTS[moment].effects}
    new = {
        "number": "99",
        "intent": "effect",
        "title": "New",
        "wording": "New",
        "at": moment,
        "when": facts,
        "then": then,
    }
    old = {"clause": branch.number, "intent": "effect"}
    gone = [{**old, "clause": clause.number} for clause in branch.clauses]
    return {"add": [new], **({"change": [{**old, "when": rest}]} if rest else {"remove": gone})}


@pytest.mark.parametrize(
    ("name", "moment"),
    [(name, each) for name in EDITIONS for each in load_edition(name).moments if MOMENTS[each].conditions],
)
def test_a_new_clause_for_any_one_set_of_facts_is_found(name, moment):
    """Changing one condition usually leaves a gap or an overlap, so this moves each boundary properly."""
    edition, escaped = load_edition(name), []
    for facts in possible_facts(name, moment):
        draft = apply_draft({"format": 1, "base": name, **carved_out(name, moment, facts)})
        reaching = openings_by_clause(name)[edition.decide(moment, facts).number]
        found = (find_differences(edition, draft.edition, draft.origins, [opening])[0] for opening in reaching)
        if {difference.clause.number for difference in next(filter(None, found), ())} != {"99"}:
            escaped.append(facts)
    assert not escaped
