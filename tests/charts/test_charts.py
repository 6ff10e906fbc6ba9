"""The card and the law tables, read as a director would read them, say what the edition does."""

import re
from xml.etree import ElementTree

import pytest

from rulecore import read, rule
from rulecore.engine.loading import build_edition, edition_data, load_edition
from rulecore.language import speaking
from rulecore.record import EDITIONS
from site_assets.charts import page
from site_assets.charts.card import card, cards_chart
from site_assets.shell.addresses import clause_address
from tests.charts.foreign import ENGLISH_WORDS, FOREIGN

LAW = {"pass": "30", "bid": "31", "double": "32"}
ANSWERS = {
    ("turn", "rho"): "^RHO's",
    ("turn", "partner"): "(^P|; or p)artner's",
    ("turn", "lho-first"): "LHO's, before",
    ("turn", "lho-again"): "LHO's, after",
    ("after_bid", False): "^Before any bid",
    ("after_bid", True): "^After any bid",
    ("rho", "passes"): "^RHO passes",
    ("rho", "acts"): "^RHO bids, doubles or redoubles",
    ("comparable", True): "^Comparable",
    ("comparable", False): "^Not comparable",
    ("same_denomination", True): "the same denomination",
    ("same_denomination", False): "anything else",
    ("artificial", True): "after a pass ruled as a bid",
}
SIGNS = {
    ("offender", "pass-once"): "Offender must pass once",
    ("offender", "pass-throughout"): "Offender must pass throughout",
    ("offender", "repeat"): "Offender must repeat",
    ("partner", "pass-once"): "Partner must pass once",
    ("partner", "pass-throughout"): "Partner must pass throughout",
    ("partner", "not-double"): "Partner may not double",
    ("information", "unauthorized"): "Partner has UI.",
    ("information", "until-repeated"): "Meanwhile partner has UI",
    ("lead", "restricted"): "Lead restrictions",
    ("lead", "any-suit"): "forbid the lead of any one suit",
    ("treat_as", "change-of-call"): "change of call",
}


def parse(html):
    return ElementTree.fromstring(f"<div>{html.replace('<br>', ' ').replace(' data-search-exclude', '')}</div>")


def said(element):
    return " ".join("".join(element.itertext()).split())


def rows(table):
    return {said(row[0]): [said(cell) for cell in row[1:]] for row in table.iter("tr")}


def sides(edition=None):
    return parse(card(edition or load_edition(), "", "", ()))


def changed(changes):
    data = edition_data("2017")
    return build_edition({**data, "clause": [{**each, **changes.get(each["number"], {})} for each in data["clause"]]})


def fitting(elements, situation):
    """The one row or way whose opening words fit."""
    patterns = [ANSWERS[fact] for fact in situation.items() if fact in ANSWERS]
    (found,) = (each for each in elements if any(re.search(pattern, said(each[0])) for pattern in patterns))
    return found


def follow(chart, table, situation):
    """Each place at which a reader stops, from a table onward."""
    row = fitting(table.findall("tr"), situation)
    cells = [cell for cell in row[1:] for _ in range(int(cell.get("colspan", 1)))]
    place = cells[list(LAW).index(situation["call"]) if len(cells) > 1 else 0]
    if said(place) == "As in the row above.":
        yield from follow(chart, table, {**situation, "turn": "partner"})
        return
    while ways := place.findall("ul/li"):
        place = fitting(ways, situation)
    yield place
    if onward := re.search(r"Go to (\d)", said(place)):
        yield from follow(chart, step(chart, onward[1]), situation)


def step(chart, title):
    return next(table for table in chart.iter("table") if title in said(table[0]))


def assert_every_route_can_be_followed(edition, chart_for):
    for route in edition.routes:
        situation, branches = route.situation, route.branches
        if branches[0].effects.get("treat_as") == "bid":
            assert f"artificial call: Rule as a bid. {branches[0].number}" in said(chart_for("pass"))
            situation, branches = {**situation, "call": "bid"}, branches[1:]
        chart = chart_for(situation["call"])
        branches = [branch for branch in branches if branch.effects.get("next") != "rho-calls"]
        for place, branch in zip(follow(chart, step(chart, "Whose turn"), situation), branches, strict=True):
            assert branch.number in [said(link) for link in place.iterfind(".//*[@class='clause']")]
            assert {
                effect for effect, sign in SIGNS.items() if sign in said(place)
            } == SIGNS.keys() & branch.effects.items()
            assert ("Score" in said(place)) == ("score" in branch.effects)


NATURAL = {"call": "pass", "artificial": False}
DRAFTS = {
    "heavier duty": {"31A2(b)": {"then": {"partner": "pass-throughout"}}},
    "other turns": {
        "30A": {"when": {**NATURAL, "turn": ["rho", "lho-first"]}},
        "30B1": {"when": {**NATURAL, "turn": "partner"}},
    },
}


@pytest.mark.parametrize("name", [*EDITIONS, *DRAFTS])
def test_a_reader_meets_the_clauses_and_effects_of_every_route(name, monkeypatch):
    edition = changed(DRAFTS[name]) if name in DRAFTS else load_edition(name)
    monkeypatch.setattr(page, "load_edition", lambda _: edition)
    front, tables = sides(edition)[0], {call: parse(page.summary(name, law, "")) for call, law in LAW.items()}
    assert_every_route_can_be_followed(edition, lambda _: front)
    assert_every_route_can_be_followed(edition, tables.get)


@pytest.mark.parametrize(
    ("number", "then", "side", "words"),
    [
        ("28B", {"call": "cancelled", "partner": "pass-once"}, 0, "Partner must pass once. 28B"),
        ("36B4", {"partner": "pass-once"}, 0, "It cannot be accepted. Partner must pass once. 36B4"),
        ("27B2", {"call": "stands", "partner": "pass-once"}, 1, "Partner must pass once. 27B2"),
        ("26B", {"forbid": "any", "require": "any"}, 1, "declarer may forbid or require any one suit."),
    ],
)
def test_a_changed_edition_changes_the_card(number, then, side, words):
    assert words not in said(sides()[side])
    assert words in said(sides(changed({number: {"then": then}}))[side])


@pytest.mark.parametrize(
    ("edition", "cheapest", "comparable"),
    [("2017", "shows the same denomination", "comparable"), ("2007", "both bids are natural", "more precise")],
)
def test_law_27_gives_the_corrections_in_the_order_in_which_they_are_tried(edition, cheapest, comparable):
    found = rows(parse(page.summary(edition, "27", "")))
    expected = [
        (cheapest, "^No penalty, no UI.*27D.*27B1.a.$"),
        (comparable, "^No penalty, no UI.*27D.*27B1.b.$"),
        ("Any other sufficient bid; or a pass", "^Partner must pass throughout. Lead.*27B2$"),
        ("Any other double or redouble", "^Cancel it.*Partner must pass throughout. Lead.*27B3$"),
        ("Another insufficient bid, if LHO refuses it", "^Cancel it.*Partner must pass throughout. Lead.*27B4$"),
    ]
    for (answer, (outcome,)), (words, pattern) in zip(found.items(), expected, strict=True):
        assert words in answer
        assert re.search(pattern, outcome)


def test_the_card_avoids_the_faults_of_paper_charts():
    front, back = sides()
    turns = rows(step(front, "Whose turn"))
    assert "RHO bids, doubles or redoubles: Offender may make any legal call" in turns["RHO's"][1]
    assert "cannot be accepted. Partner must pass throughout" in turns["LHO's, before offender has called"][1]
    assert "Partner has UI" in turns["Partner's"][0]
    assert "23C" in rows(step(front, "comparable"))["Comparable"][0]
    for words in (
        "in their own turn: That call stands; cancel offender's. UI. 28B",
        "LHO has called: Cancel it and later calls. No penalty. 36A",
        "LHO accepts: It replaces the first.",
        "RHO must pass: The call is in turn. 28A",
        "Both partners must pass throughout",
    ):
        assert words in said(front)
    assert re.search("same.*subset.*same purpose.*23A$", said(back.find("p[2]")))
    assert "LHO refuses: Offender is held to the replacement. Go to 2 27C" in said(back)
    assert "LHO may take back a call made over it. 25A1, 25A6" in said(front)
    assert "may forbid one suit that offender did not specify in the legal auction" in said(back)


@pytest.mark.parametrize("edition", EDITIONS)
def test_the_charts_link_every_branch_of_their_laws_and_mark_a_superseded_edition(edition):
    figures = [page.figure(edition, name, "") for name in ("overview", *page.LAWS.values(), "exceptions", "lead")]
    assert {"superseded" in figure for figure in figures} == {edition == "2007"}
    for clause in load_edition(edition).clauses.values():
        if clause.at and 26 <= int(clause.law) <= 32 and clause.then.get("next") != "rho-calls":
            assert f'href="{clause_address(edition, clause.number)}"' in "".join(figures)


@pytest.mark.parametrize(
    ("label", "calls", "standing", "turn"),
    [
        ("Until partner calls, the intended call may replace it", "N 1H, N 1S correcting a slip", "1S", "E"),
        ("LHO may take back a call made over it", "N 1H, E 2C, N 1S correcting a slip, withdrawn", "1S", "E"),
        ("The first bid stands; cancel the replacement", "N 1S, E 1H accepted, E 2H before the ruling", "1S 1H", "S"),
        ("Offender is held to the replacement", "N 1S, E 1H refused, E 2H same denomination", "1S 2H", "S"),
        ("Cancel it and later calls", "N pass, E X, S 1H before the ruling", "P", "E"),
        ("It cannot be accepted", "S X accepted", "", "N"),
    ],
)
def test_what_the_card_says_beyond_the_editions_effects_is_what_rule_does(label, calls, standing, turn):
    record = read(f"dealer N, {calls.removesuffix(', withdrawn')}")
    if calls.endswith("withdrawn"):
        record["calls"][-1]["lho_withdraws"] = True
    facts = rule(record).facts()
    assert label in said(sides())
    assert ([code for _seat, code in facts["auction"]], facts["turn"]) == (standing.split(), turn)


@pytest.mark.parametrize(
    ("option", "response", "declarer", "says"),
    [
        ("Accept, and declare", "accepted", "N", "The lead stands. Dummy goes down"),
        ("Accept, and be dummy", "dummy", "S", "The lead stands. Declarer puts the hand down"),
        ("Refuse, and require the suit", "require", "N", "must lead that suit, if possible. Offender picks up"),
        ("Refuse, and forbid the suit", "forbid", "N", "may not lead it while keeping the lead. Offender picks up"),
        ("Refuse, and leave the lead free", "free", "N", "leads any card. The card stays as a penalty card. Go to 4"),
    ],
)
def test_each_option_after_a_lead_out_of_turn_is_charted_as_it_is_ruled(option, response, declarer, says):
    (outcome,) = rows(step(parse(cards_chart(load_edition(), "")), "five options"))[option]
    record = read("dealer N, N 1NT, E pass, S pass, W pass, W leads SK")
    record["calls"][-1]["response"] = response
    facts = rule(record).facts()
    assert says in outcome
    assert (facts["declarer"], bool(facts["penalty_cards"])) == (declarer, "penalty card" in outcome)
    assert set(re.findall(r"\b5\d[A-E]\S*(?<!,)", outcome)) <= set(facts["laws"])


def test_the_chart_for_a_card_shown_follows_the_edition():
    def outcome(edition):
        return rows(step(parse(cards_chart(edition, "")), "shown in the auction"))["One card, nine or lower, not led"][
            0
        ]

    assert outcome(load_edition()).startswith("Partner may make any legal call")
    assert outcome(changed({"24A": {"then": {"partner": "pass-once"}}})).startswith("Partner must pass once")


def test_a_translated_card_has_no_english(monkeypatch):
    monkeypatch.setenv("SITE_URL", "https://example.org/")
    with speaking(FOREIGN):
        html = page.sheets("table/print/", [("Stayman, then Stayman", True)])
    labels = re.findall('(?:title|aria-label)="([^"]*)', html)
    assert not ENGLISH_WORDS.findall(" ".join((*labels, re.sub(r"<[^>]*>|&#?\w+;|\d+[A-E][^ <]*", " ", html))))
    assert '<a class="clause" hreflang="en" href="../../../laws/2017/31/' in html
