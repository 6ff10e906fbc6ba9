"""Law-book-style texts of our own, and every single change to them."""

import pytest

from rulecore.editing.wording import check_wording
from rulecore.engine import load_edition
from tests.editing.wording.sweep import ADDITIONS, CHANGES, LAYOUTS, REWORDINGS, TEXTS, single_changes


def check(name, text):
    return check_wording(text, load_edition(name[:4])).to_dict()


@pytest.mark.parametrize("name", TEXTS)
def test_a_text_agrees_with_its_own_edition_in_every_clause(name):
    report = check(name, TEXTS[name])
    assert report["ok"]
    assert report["not_checked"] == []
    assert len(report["clauses"]) >= 2


@pytest.mark.parametrize("law", ["30", "31", "32"])
@pytest.mark.parametrize(("own", "other"), [("2007", "2017"), ("2017", "2007")])
def test_a_text_differs_from_the_other_edition(law, own, other):
    assert check(other, TEXTS[f"{own}-{law}"])["mismatches"]


@pytest.mark.slow
@pytest.mark.parametrize("name", TEXTS)
def test_every_change_of_meaning_is_a_mismatch(name):
    changed = dict(single_changes(TEXTS[name], CHANGES))
    assert changed
    assert [label for label, text in changed.items() if not check(name, text)["mismatches"]] == []


@pytest.mark.parametrize("name", TEXTS)
def test_unknown_words_are_never_passed_over(name):
    for label, text in single_changes(TEXTS[name], ADDITIONS):
        report = check(name, text)
        assert report["not_checked"], label
        assert not {each["phrase"] for each in report["not_checked"]} & {each["phrase"] for each in report["agreed"]}


@pytest.mark.slow
@pytest.mark.parametrize("name", TEXTS)
def test_no_harmless_rewording_or_layout_changes_a_verdict(name):
    expected = check(name, TEXTS[name])["clauses"]
    laid_out = {label: layout(TEXTS[name]) for label, layout in LAYOUTS.items()}
    changed = dict(single_changes(TEXTS[name], REWORDINGS)) | laid_out
    assert [label for label, text in changed.items() if check(name, text)["clauses"] != expected] == []
