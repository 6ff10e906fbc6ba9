"""The guide's own clause wording cannot drift from the rules."""

import pytest

from rulecore.editing.wording import check_clauses
from rulecore.engine import load_edition
from rulecore.engine.loading import build_edition, edition_data
from rulecore.engine.vocabulary import EFFECTS
from rulecore.errors import EditionError
from rulecore.record import EDITIONS

LAWS = ("28", "29", "30", "31", "32", "36", "37")


def verdicts(edition, numbers=None):
    return {each["clause"]: each["verdict"] for each in check_clauses(edition, numbers).to_dict()["clauses"]}


@pytest.mark.parametrize("name", EDITIONS)
def test_no_clause_says_other_than_the_rules_do(name):
    report = check_clauses(load_edition(name))
    assert report.ok, report.text()


@pytest.mark.parametrize("name", EDITIONS)
def test_every_deciding_clause_of_laws_28_to_37_is_checked(name):
    edition = load_edition(name)
    found = verdicts(edition)
    for clause in edition.clauses.values():
        if clause.law in LAWS and not clause.role:
            # 37A adds that LHO is not offered a choice, which no auction shows.
            assert found[clause.number] == ("partly checked" if clause.number == "37A" else "agrees"), clause.number


@pytest.mark.parametrize("name", EDITIONS)
@pytest.mark.parametrize("effect", ["offender", "partner", "score", "lead"])
@pytest.mark.slow
def test_a_changed_effect_under_unchanged_words_is_a_mismatch(name, effect):
    tried = 0
    for place, clause in enumerate(edition_data(name)["clause"]):
        if clause["number"][:2] not in ("30", "31", "32") or effect not in clause.get("then", {}):
            continue
        others = [value for value in EFFECTS[effect] if value != clause["then"][effect] and effect != "lead"]
        for value in (None, *others):
            data = edition_data(name)
            del data["clause"][place]["then"][effect]
            data["clause"][place]["then"] |= {effect: value} if value else {}
            try:
                edition = build_edition(data)
            except EditionError:
                continue
            tried += 1
            assert verdicts(edition, [clause["number"]]) == {clause["number"]: "mismatch"}, value
    assert tried


def test_a_new_effect_that_the_words_do_not_state_is_a_mismatch():
    data = edition_data("2017")
    next(clause for clause in data["clause"] if clause["number"] == "30A")["then"]["partner"] = "pass-once"
    [mismatch] = check_clauses(build_edition(data)).to_dict()["mismatches"]
    assert mismatch["clause"] == "30A"
    assert "partner must pass once" in mismatch["message"]
