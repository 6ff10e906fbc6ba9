"""The pages made from the scenarios."""

import html
import re
import tomllib
from pathlib import Path

import pytest

from rulecore.editing.scenarios import published
from rulecore.engine import load_edition
from rulecore.engine.unsettled import POINTS
from rulecore.record import EDITIONS
from site_assets.guide import browser, changes, examples, laws
from site_assets.guide.moved import MOVED
from site_assets.shell import markup
from site_assets.shell.addresses import anchor, clause_address, law_page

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
def test_the_gherkin_on_a_page_is_as_written_and_runs_by_itself(name):
    edition, law = name.removesuffix(".feature").split("/")
    shown = re.findall("<pre><code>(.*?)</code>", laws.law(edition, law))
    texts = list(dict.fromkeys(html.unescape(re.sub("</?span>", "", code)) for code in shown))
    written = {line.strip() for line in published()[name].splitlines()}
    assert {line.strip() for text in texts for line in text.splitlines()} <= written
    ran = [(result["name"], result["record"], result["passed"]) for result in browser.run(texts)]
    built = examples.verified(edition)[f"laws/{edition}/{law}/"]
    assert ran == [(result.scenario.name, result.story.record.to_dict(), True) for result in built]


@pytest.mark.parametrize("edition", EDITIONS)
def test_laws_27_and_30_to_32_open_with_a_table(edition):
    opening = {law: laws.law(edition, law).split("\n## ")[0] for law in ("27", "29", "30", "31", "32")}
    assert [law for law, part in opening.items() if "<table" in part] == ["27", "30", "31", "32"]
    assert all(f"laws/{edition}/{law}/#law-{law}" in opening[law] for law in ("27", "30", "31", "32"))


@pytest.mark.parametrize("edition", EDITIONS)
def test_the_index_has_every_law_and_leads_with_30_to_32(edition):
    listed = re.findall(r'href="(\w+)/"', laws.overview(edition))
    assert listed[:3] == ["30", "31", "32"]
    assert sorted(f"{edition}/{law}.feature" for law in listed) == sorted(published(edition))


def test_each_unsettled_point_is_given_as_our_reading():
    page = laws.unsettled()
    for key in POINTS:
        assert re.search(f'id="{key}"><summary>[^<]+</summary><p><b>Our reading:</b>', page), key


def test_the_common_unsettled_points_lead_their_page():
    order = re.findall(r'id="([\w-]+)"><summary>[^<]+</summary><p><b>Our reading', laws.unsettled())
    common = [key for key, point in POINTS.items() if point.common]
    assert 0 < len(common) <= 10
    assert order[: len(common)] == common
    assert sorted(order) == sorted(POINTS)


def test_an_unsettled_point_without_a_scenario_stops_the_build(monkeypatch):
    monkeypatch.setitem(POINTS, "unheard-of", POINTS["tangle"])
    with pytest.raises(LookupError, match="unheard-of"):
        laws.unsettled()


@pytest.mark.parametrize("edition", EDITIONS)
def test_an_example_links_to_each_unsettled_point_that_its_ruling_meets(edition):
    for page, results in examples.verified(edition).items():
        for result in results:
            linked = re.findall(r"unsettled/#([\w-]+)", examples.worked(result, page))
            assert result.story.table.unsettled.keys() <= set(linked), result.scenario.name


def test_every_released_anchor_is_still_on_its_page(site):
    released = tomllib.loads(Path(__file__).with_name("released_anchors.toml").read_text(encoding="utf-8"))
    for page, anchors in released.items():
        present = re.findall(' id="([^"]+)"', (site / page / "index.html").read_text(encoding="utf-8"))
        assert [anchor for anchor in anchors.split() if present.count(anchor) != 1] == [], page


@pytest.mark.parametrize("edition", EDITIONS)
@pytest.mark.parametrize("number", ["27", "27A2", "39"])
def test_a_clause_that_left_the_other_laws_is_forwarded_to(edition, number):
    assert MOVED[f"laws/{edition}/other/"][anchor(number)] == clause_address(edition, number)


def test_the_changes_cover_insufficient_bids_and_misinformation():
    page = changes.markdown("2007", "2017")
    cells = [row.split(" | ") for row in page.splitlines() if row.startswith("| ")]
    for then, now in (("both bids are natural", "specifies the same"), ("after the play", "side that misinformed")):
        assert any(then in row[0] and now in row[1] for row in cells)
    assert page.count("### A correction that is cancelled") == 1
    assert "as before under Laws 17, 28, 29, 37, 38 and 39." in page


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
