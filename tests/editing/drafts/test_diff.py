"""`rulecore diff`, as an editor runs it."""

import json
import re
import sys
from pathlib import Path

import pytest

import rulecore
from rulecore.cli import main
from rulecore.editing.diff import compare, comparison_text
from rulecore.editing.drafts import apply_draft, published, write_draft
from rulecore.engine import load_edition

EDITION = Path(rulecore.__file__).parent / "editions" / "2017.toml"
ONCE = {"partner": "pass-once", "information": "unauthorized", "lead": "restricted", "score": "foreseeable"}
THROUGHOUT = {**ONCE, "partner": "pass-throughout"}
THROUGHOUT_WORDS = "If that call is not comparable, partner must pass throughout. Laws 16C, 26B and 72C may apply."
ONCE_WORDS = THROUGHOUT_WORDS.replace("throughout", "when next it is their turn to call")


@pytest.fixture
def draft(tmp_path):
    def saved(*changes, name="draft.toml", **more):
        path = tmp_path / name
        path.write_text(write_draft({"format": 1, "base": "2017", "change": changes, **more}), encoding="utf-8")
        return str(path)

    return saved


@pytest.fixture
def diff(capsys):
    def run(old, new):
        status = main(["diff", "--json", old, new])
        report = json.loads(capsys.readouterr().out)
        assert status == (0 if report["agrees"] else 1)
        return {**report, "text": " ".join(comparison_text(report).split())}

    return run


def change(clause, intent, **content):
    return {"clause": clause, "intent": intent, **content}


def findings(report):
    return [(finding["kind"], *finding["clauses"]) for finding in report["findings"]]


def changed(report):
    return [group["clause"] for group in report["differences"]]


def test_a_harmless_rewording_agrees(diff, draft):
    report = diff("2017", draft(change("31A2(b)", "wording", wording=ONCE_WORDS)))
    assert report["agrees"]
    assert report["scenarios"]["run"]
    assert not report["not_checked"]
    assert "31A2(b): reworded (marked wording only)" in report["text"]


def test_renumbering_alone_is_no_change(diff, draft):
    numbers = {"32A": "32B", "32B": "32A", "16C": "16D", "31A2(b)": "31A3", "27": "27B"}
    report = diff("2017", draft(*(change(old, "wording", number=new) for old, new in numbers.items())))
    assert report["agrees"]
    assert {each["was"]: each["clause"] for each in report["amendments"]} == numbers


def test_a_declared_change_is_shown_on_a_shortest_auction_with_the_scenarios_it_breaks(diff, draft):
    report = diff("2017", draft(change("31A2(b)", "effect", wording=THROUGHOUT_WORDS, then=THROUGHOUT)))
    assert (changed(report), findings(report)) == (["31A2(b)"], [])
    (case,) = report["differences"][0]["cases"]
    assert len(rulecore.read(case["auction"])["calls"]) == 3  # The bid, RHO's call and the replacement.
    assert rulecore.rule(rulecore.read(case["auction"])).facts()["duties"] == [{"seat": "W", "must": "pass-once"}]
    for side, words in (("before", "next turn"), ("after", "rest of the auction")):
        (sentence,) = (line for row in case["rows"] if not row["same"] for line in row[side])
        assert words in sentence["text"]
    assert "2017/31.feature" in {broken["file"] for broken in report["scenarios"]["broken"]}


@pytest.mark.parametrize(
    ("clause", "then", "also"),
    [
        ("31A2(b)", THROUGHOUT, {"30C", "31B2"}),
        ("25B2", {"call": "cancelled"}, {"30B2", "30C", "31C", "32C"}),
        ("27B2", {**ONCE, "call": "stands"}, set()),
    ],
)
def test_every_route_that_a_change_affects_is_named_in_an_editors_words(diff, draft, clause, then, also):
    report = diff("2017", draft(change(clause, "effect", then=then)))
    assert [(group["clause"], set(group["also"])) for group in report["differences"]] == [(clause, also)]
    said = re.findall(r"This also changes rulings under (.*?)\.", report["text"])
    assert set(re.findall(r"\d\w+", "".join(said))) == also
    assert "Broken scenarios" in report["text"]
    assert not re.search(r"\.feature|line \d|dealer [NESW]\b", report["text"])


def test_another_judgement_under_the_same_name_is_not_passed_as_no_change(diff, draft):
    stricter = [
        change(each.number, "wording", when=json.loads(json.dumps(each.when).replace("cheapest", "cheapest_natural")))
        for each in load_edition("2017").clauses.values()
        if any("cheapest" in when for when in each.when)
    ]
    report = diff("2017", draft(*stricter))
    assert ("alters-ruling", "27B1(a)") in findings(report)
    assert "different judgement" in report["not_checked"][0]


def test_a_wording_only_change_that_alters_a_ruling(diff, draft):
    report = diff("2017", draft(change("31A2(b)", "wording", wording=THROUGHOUT_WORDS, then=THROUGHOUT)))
    assert findings(report) == [("alters-ruling", "31A2(b)")]


def test_a_change_of_effect_with_the_old_words(diff, draft):
    assert findings(diff("2017", draft(change("31A2(b)", "effect", then=THROUGHOUT)))) == [("same-wording", "31A2(b)")]


def test_a_change_of_effect_that_changes_nothing(diff, draft):
    report = diff("2017", draft(change("31A2(b)", "effect", wording=ONCE_WORDS)))
    assert (changed(report), findings(report)) == ([], [("changes-nothing", "31A2(b)")])


def test_each_of_two_changes_on_one_path_is_laid_at_its_own_clause(diff, draft):
    report = diff(
        "2017",
        draft(
            change("31A2(b)", "effect", then=THROUGHOUT),
            change("26B", "effect", then={"forbid": "any"}),
            change("31A2", "wording", title="Another title"),
        ),
    )
    assert changed(report) == ["26B", "31A2(b)"]
    assert findings(report) == [("same-wording", "26B"), ("same-wording", "31A2(b)")]


def test_splitting_a_clause_in_two_is_no_change(diff, draft):
    whole = load_edition("2017").clauses["30A"]

    def half(words, after_bid):
        when = {"call": "pass", "artificial": False, "turn": "rho", "after_bid": after_bid}
        return {"wording": whole.wording.replace("turn,", f"turn {words},"), "when": when}

    later = {"number": "30D", "intent": "wording", "title": "A later pass", "at": "cancelled", "then": whole.then}
    path = draft(
        change("30A", "wording", **half("before any player has bid", False)),
        add=[{**later, **half("after any player has bid", True)}],
    )
    report = diff("2017", path)
    assert (changed(report), findings(report)) == ([], [])


def test_every_gap_and_overlap_is_a_finding_with_its_situation(diff, draft):
    path = draft(
        change("30A", "effect", when={"call": "pass", "artificial": False, "turn": ["rho", "partner"]}),
        remove=[change("32A1", "effect"), change("37A", "effect")],
    )
    overlap, *gaps = diff("2017", path)["findings"]
    assert (overlap["kind"], overlap["clauses"]) == ("overlap", ["30A", "30B1"])
    assert "a pass, at partner's turn" in overlap["text"]
    assert rulecore.rule(rulecore.read(overlap["auction"])).facts()["laws"][1] == "30B1"
    assert [gap["kind"] for gap in gaps] == ["gap", "gap"]
    assert "RHO passes" in gaps[0]["text"]
    assert "LHO calls before the ruling" in gaps[1]["text"]


def test_an_effect_that_cannot_apply_is_a_finding(diff, draft):
    report = diff("2017", draft(change("30A", "effect", then={"treat_as": "change-of-call"})))
    assert findings(report) == [("impossible",)]


def test_two_drafts_are_compared_with_each_other_and_intents_with_the_base(diff, draft):
    longer = change("31A2(b)", "effect", wording=THROUGHOUT_WORDS, then=THROUGHOUT)
    assert diff(draft(longer, name="first.toml"), draft({**longer, "number": "31A2(c)"}))["agrees"]
    assert changed(diff(draft(longer), "2017")) == ["31A2(b)"]


def test_whole_files_are_compared(diff, tmp_path):
    older = tmp_path / "older.toml"
    text = EDITION.read_text(encoding="utf-8")
    older.write_text(text.replace('"32A"', '"32D"').replace('"31B"', '"31E"'), encoding="utf-8")
    assert diff(str(older), str(EDITION))["agrees"]
    older.write_text(text.replace('forbid = "unspecified"', 'forbid = "any"'), encoding="utf-8")
    report = diff(str(older), str(EDITION))
    assert (changed(report), findings(report)) == (["26B"], [("same-wording", "26B")])


def test_2007_to_2017(diff):
    report = diff("2007", "2017")
    assert {"26B", "30B1", "31A2(a)", "31A2(b)", "31B", "32A2", "32B"} <= set(changed(report))
    unchanged = {"17D3", "25A1", "28A", "28B", "29A", "29B", "30C", "31A1", "31C", "32A", "32A1", "32C", "36A", "37A"}
    assert not unchanged & set(changed(report))
    moved = {(each["was"], each["clause"]) for each in report["amendments"]}
    assert {("32A", "32B"), ("32B", "32A"), ("16D", "16C"), ("17E2", "17D3"), ("23", "72C")} <= moved
    assert not report["findings"]


def test_without_the_gherkin_parser_it_says_that_scenarios_were_not_run(diff, draft, monkeypatch):
    monkeypatch.setitem(sys.modules, "gherkin", None)
    report = diff("2017", draft(change("31A2(b)", "effect", wording=THROUGHOUT_WORDS, then=THROUGHOUT)))
    assert changed(report) == ["31A2(b)"]
    assert "Scenarios were not run" in report["text"]


def test_a_ruling_under_a_draft_says_so(draft, capsys):
    path = draft(change("31A2(b)", "effect", then=THROUGHOUT))
    assert main(["rule", "--edition", path, "dealer N, E 1H refused, N 1S, E 2D not comparable"]) == 0
    printed = capsys.readouterr().out
    assert "DRAFT of 2017 (draft.toml)" in printed
    assert "West must pass for the rest of the auction" in printed


@pytest.mark.parametrize(
    ("name", "message"), [("2027", "no edition"), ("lost.toml", "Cannot read"), (".", "Cannot read")]
)
def test_bad_input_exits_with_2(name, message, capsys):
    assert main(["diff", "2017", name]) == 2
    assert message in capsys.readouterr().err


def test_new_words_that_no_longer_say_what_the_rules_do(diff, draft):
    report = diff("2017", draft(change("31A2(b)", "wording", wording=THROUGHOUT_WORDS)))
    assert (changed(report), findings(report)) == ([], [("alters-ruling", "31A2(b)")])
    assert "throughout" in report["findings"][0]["text"]
    report = diff("2017", draft(change("31A2(b)", "effect", wording=ONCE_WORDS, then=THROUGHOUT)))
    assert findings(report) == [("words-disagree", "31A2(b)")]


@pytest.mark.parametrize(
    ("clause", "part"), [("31A2(b)", "wording"), ("23A", "wording"), ("27B2", "wording"), ("30A", "title")]
)
def test_words_that_cannot_be_checked_are_never_passed_in_silence(draft, capsys, clause, part):
    path = draft(change(clause, "wording", **{part: f"{load_edition('2017').clauses[clause].wording} Toss a coin."}))
    assert main(["diff", "--strict", "--json", "2017", path]) == 3
    report = json.loads(capsys.readouterr().out)
    assert report["agrees"]
    assert report["summary"].startswith("Needs review")
    assert report["not_checked"][0].startswith(clause)


def test_a_removed_rider_is_named(diff, draft):
    report = diff("2017", draft(remove=[change("32B1", "wording")]))
    assert (changed(report), findings(report)) == (["32B1"], [("alters-ruling", "32B1")])


def test_the_printed_report_has_the_rulings_side_by_side(draft, capsys):
    assert main(["diff", "2017", draft(change("31A2(b)", "effect", then=THROUGHOUT))]) == 1
    lines = capsys.readouterr().out.splitlines()
    assert any(re.match(r" +\* West must pass .*\| \* West must pass for the rest", line) for line in lines)
    assert max(map(len, lines)) <= 80


def test_a_change_to_leads_is_not_laid_at_the_clauses_that_only_foretell_it(diff, draft):
    when = {"comparable": False, "same_call": False}
    same = {"number": "26C", "intent": "effect", "title": "The same call", "wording": "No restriction.", "at": "lead"}
    path = draft(change("26B", "effect", when=when), add=[{**same, "when": {**when, "same_call": True}}])
    assert changed(diff("2017", path)) == ["26C"]


def test_an_offender_who_must_pass_and_is_then_judged_on_that_pass(diff, draft):
    words = "The offender must pass at the next turn."
    assert changed(diff("2017", draft(change("32B1", "effect", wording=words, then={"offender": "pass-once"})))) == [
        "32B1"
    ]


@pytest.mark.parametrize(("base", "clause", "more"), [("2017", "32B1", {}), ("2007", "30A", {"next": "replacement"})])
def test_new_words_are_checked_where_an_enforced_pass_is_then_judged(diff, draft, base, clause, more):
    then = {"offender": "pass-once", **more}
    words = "The offender must pass throughout."
    report = diff(base, draft(change(clause, "effect", wording=words, then=then), base=base))
    assert ("words-disagree", clause) in findings(report)


REPEATS = "If RHO passes, doubles or redoubles, the offender must repeat the call. If it is legal, there is no penalty."
CHEAPEST = "the lowest sufficient bid in the same denomination"
PROPOSALS = {
    "RHO's double": {
        "31A1": (REPEATS, [{"rho": "passes"}, {"rho_doubles": True}]),
        "31A2": ("If RHO bids, the offender may make any legal call.", [{"rho": "acts", "rho_doubles": False}]),
    },
    "the cheapest bid": {
        "31A2(a)": (
            f"If that call is comparable or is {CHEAPEST}, there is no further rectification. See Law 23C.",
            [{"cheapest": True}, {"cheapest": False, "comparable": True}],
        ),
        "31A2(b)": (
            f"If that call is neither comparable nor {CHEAPEST}, partner must pass once. Laws 16C, 26B and 72C "
            "may apply.",
            [{"cheapest": False, "comparable": False}],
        ),
    },
}


@pytest.mark.parametrize("proposal", PROPOSALS)
def test_the_words_of_a_proposal_are_read_and_agree_with_its_conditions(proposal):
    changes = [
        {"clause": number, "intent": "effect", "wording": wording, "when": [{"call": "bid", **each} for each in when]}
        for number, (wording, when) in PROPOSALS[proposal].items()
    ]
    compared = compare(published("2017"), apply_draft({"format": 1, "base": "2017", "change": changes}))
    assert compared.differences
    assert (compared.findings, compared.not_checked) == ([], [])
