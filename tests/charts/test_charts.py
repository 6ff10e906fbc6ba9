"""The flow charts follow the edition files."""

import re
from html import unescape

import pytest

from rulecore.engine.loading import build_edition, edition_data, load_edition
from rulecore.engine.vocabulary import CONDITIONS, EFFECTS
from rulecore.record import EDITIONS
from site_assets.charts.flow import CHARTS, chart
from site_assets.charts.layouts import column, spread
from site_assets.charts.page import figure
from site_assets.shell.addresses import clause_address


def boxes(question):
    for box in question.boxes:
        yield box
        if box.then:
            yield from boxes(box.then)


def every_box(flow):
    return [*boxes(flow.special), *boxes(flow.question)]


def said(box):
    return " ".join(sentence for sentence, _ in box.sentences).lower()


def drawn_words(svg):
    return " ".join(unescape(re.sub("<[^>]+>", " ", svg)).split())


def follow(question, situation):
    """The boxes that a reader meets, who picks each answer by its words."""
    labels = [CONDITIONS[name][value].lower() for name, value in situation.items()]
    while question:
        (box,) = (
            box
            for box in question.boxes
            if any(all(part in labels for part in way.split(", and ")) for way in box.answer.lower().split("; or "))
        )
        yield box
        question = box.then


def assert_each_route_can_be_followed(edition):
    for route in edition.routes:
        call, branches = route.situation["call"], route.branches
        situation = {**route.situation, "response": "refused"}
        if branches[-1].effects.get("treat_as") == "change-of-call":
            special = chart(edition, "bid" if len(branches) > 1 else call).special
            assert (branches[-1].number,) in [box.clauses for box in special.boxes]
            continue
        met = [box for box in follow(chart(edition, call).question, situation) if box.clauses][1:]
        if branches[0].effects.get("treat_as") == "bid":
            met += [box for box in follow(chart(edition, "bid").question, situation) if box.clauses][1:]
        assert [box.clauses[0] for box in met] == [branch.number for branch in branches]
        for box, branch in zip(met, branches, strict=True):
            for effect in ("offender", "partner", "information", "lead"):
                stated = [value for value, label in EFFECTS[effect].items() if f"{label.lower()}." in said(box)]
                assert stated == ([branch.effects[effect]] if effect in branch.effects else [])


@pytest.mark.parametrize("name", EDITIONS)
def test_a_reader_who_follows_a_chart_meets_the_clauses_and_effects_of_the_route(name):
    assert_each_route_can_be_followed(load_edition(name))


def changed(changes):
    data = edition_data("2017")
    clauses = [{**clause, **changes.get(clause["number"], {})} for clause in data["clause"]]
    return build_edition({**data, "clause": clauses})


@pytest.mark.parametrize("layout", [spread, column])
def test_changing_an_effect_changes_its_chart(layout):
    edition = changed({"31A2(b)": {"then": {"partner": "pass-throughout"}}})
    before, after = (drawn_words(layout(chart(each, "bid"), lambda _: None)) for each in (load_edition(), edition))
    assert "Partner must pass once." in before
    assert "Partner must pass throughout." not in before
    assert "Partner must pass throughout. 31A2(b)" in after
    assert "Partner must pass once." not in after
    assert chart(edition, "double") == chart(load_edition(), "double")


def test_changing_a_condition_changes_the_questions():
    natural = {"call": "pass", "artificial": False}
    edition = changed(
        {"30A": {"when": {**natural, "turn": ["rho", "lho-first"]}}, "30B1": {"when": {**natural, "turn": "partner"}}}
    )
    (answer,) = (box.answer for box in every_box(chart(edition, "pass")) if box.clauses == ("30A",))
    assert answer == "At RHO's turn; or at LHO's turn, before the offender has called"
    assert_each_route_can_be_followed(edition)


@pytest.mark.parametrize("edition", EDITIONS)
@pytest.mark.parametrize("name", CHARTS)
def test_every_outcome_is_drawn_with_its_clause_and_link_and_given_in_words(edition, name):
    html = figure(edition, name, "")
    *drawings, in_words = re.findall(r"<svg.*?</svg>|<details.*?</details>", html)
    assert len(drawings) == 2
    assert ("superseded" in html) == (edition == "2007")
    for box in every_box(chart(load_edition(edition), name)):
        assert box.then or box.chart or box.clauses
        if box.clauses:
            link = f'href="{clause_address(edition, box.clauses[0])}"'
            assert link in in_words
            assert said(box) in drawn_words(in_words).lower()
            for svg in drawings:
                linked = [drawn_words(each) for each in re.findall(r"<a .*?</a>", svg) if link in each]
                assert any(said(box) in words.lower() and box.clauses[0] in words for words in linked)


def test_the_charts_avoid_the_faults_of_paper_ones():
    def box(name, number):
        return next(each for each in every_box(chart(load_edition(), name)) if number in each.clauses)

    assert "doubles or redoubles" in box("bid", "31A2").answer
    assert "before any bid" in box("double", "36B4").answer
    assert "partner must pass throughout" in said(box("double", "36B4"))
    assert "cancelled" in said(box("double", "36A"))
    assert "cancelled" in said(box("bid", "28B"))
    assert "unauthorized" in said(box("bid", "31B1"))
    assert "23c" in said(box("bid", "31A2(a)"))
    assert "72c" in said(box("bid", "31A2(b)"))
    assert "replaces" in said(box("overview", "25B1"))
    assert "RHO's turn" in box("pass", "28A").answer
