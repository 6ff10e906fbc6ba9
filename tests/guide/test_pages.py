"""The pages made from the scenarios."""

from pathlib import Path

import pytest

from rulecore.editing.scenarios import published
from rulecore.engine import load_edition
from rulecore.record import EDITIONS
from site_assets.guide import examples, laws
from site_assets.shell import markup
from site_assets.shell.addresses import anchor, law_page

DOCS = Path(__file__).parents[2] / "docs"


@pytest.mark.parametrize("name", published())
def test_each_feature_file_has_its_page(name):
    edition, law = name.removesuffix(".feature").split("/")
    assert f'laws.law("{edition}", "{law}")' in (DOCS / "laws" / edition / f"{law}.md").read_text(encoding="utf-8")
    page = laws.law(edition, law)
    assert page.count("Open in the checker") == len(examples.verified(edition)[f"laws/{edition}/{law}/"])
    assert (f'href="../../../laws/2017/{law}/">Go to the 2017' in page) == (edition == "2007")
    anchors = [examples.example_anchor(result) for result in examples.verified(edition)[f"laws/{edition}/{law}/"]]
    assert len(anchors) == len(set(anchors))


@pytest.mark.parametrize("edition", EDITIONS)
def test_each_clause_is_at_its_address_with_its_first_example_open(edition):
    for clause in load_edition(edition).clauses.values():
        page = laws.law(edition, law_page(edition, clause.law).split("/")[2])
        section = page.split(f"{{#{anchor(clause.number)}}}")[1].split("\n## ")[0]
        assert section.count(" open><summary>") == 1


@pytest.mark.parametrize("name", published())
def test_a_page_does_not_read_like_a_test_report(name):
    page = laws.law(*name.removesuffix(".feature").split("/"))
    for words in ("Nothing else applies", "Nobody is bound", 'outcome"></ul>'):
        assert words not in page


def test_a_failing_scenario_stops_the_build(monkeypatch):
    broken = {name: text.replace("at their next turn", "throughout") for name, text in published("2017").items()}
    monkeypatch.setattr(examples, "published", lambda edition: broken)
    with pytest.raises(ValueError, match=r"features/2017/\d+.feature, line \d+: the scenario says"):
        examples.verified.__wrapped__("2017")


@pytest.mark.parametrize(
    ("edition", "words", "address"),
    [
        ("2017", "Law 16C2 applies", "laws/2017/other/#law-16C"),
        ("2017", "as in 31A2(a)", "laws/2017/31/#law-31A2-a"),
        ("2017", "Law 25 applies", 'laws/2017/25/"'),
        ("2007", "Law 23 may apply", "laws/2007/other/#law-23"),
    ],
)
def test_a_citation_links_to_its_clause(edition, words, address):
    assert f'href="../../{address}' in examples.cited(words, edition, "guide/unsettled/")


def test_text_stays_text():
    assert markup.text("<b>1♥") == '&lt;b&gt;1<span class="suit hearts">♥</span>'
