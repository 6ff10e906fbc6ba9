"""What an editor is told, from Python and on the command line."""

import io
import json
import re

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from rulecore import read, rule
from rulecore.cli import main
from rulecore.editing.wording import check_wording
from rulecore.engine import load_edition
from rulecore.errors import InputError
from tests.editing.wording.sweep import TEXTS

NOT_COMPARABLE = "If the call is not comparable, partner must pass {}. Laws 16C, 26B and 72C may apply."
DRAFT = """
format = 1
base = "2017"

[[change]]
clause = "31A2(b)"
intent = "effect"
then = { partner = "pass-throughout", information = "unauthorized", lead = "restricted", score = "foreseeable" }
"""
BOTH = f"2007 Law\n{TEXTS['2007-30']}\n2017 Law\n{TEXTS['2017-30']}"


def check(text, edition="2017"):
    return check_wording(text, load_edition(edition)).to_dict()


def test_a_mismatch_has_the_clause_the_phrase_the_ruling_and_an_auction_that_shows_it():
    [mismatch] = check("31A2(b) " + NOT_COMPARABLE.format("for the rest of the auction"))["mismatches"]
    assert mismatch["clause"] == "31A2(b)"
    assert mismatch["phrase"] == "partner must pass for the rest of the auction"
    assert "(West) must pass at the next turn only" in mismatch["message"]
    ruling = rule(read(mismatch["auction"])).to_dict()
    assert ruling["duties"] == [{"seat": "W", "must": "pass-once"}]
    assert "31A2(b)" in ruling["laws"]


@pytest.mark.parametrize("lead", ["31A2(b)", "Law 31A2(b):", "31A2b.", "31 A 2 (b)", "31.A.2.(b)", "LAW 31\nA2(b)"])
def test_a_single_clause_is_known_by_its_number(lead):
    report = check(f"{lead} {NOT_COMPARABLE.format('once')}")
    assert report["ok"]
    assert {"clause": "31A2(b)", "verdict": "agrees"} in report["clauses"]


def test_a_partly_understood_sentence_is_not_checked_and_does_not_fail_the_run():
    report = check("31A2(b) " + NOT_COMPARABLE.format("once unless vulnerable"))
    assert report["ok"]
    assert report["clauses"] == [{"clause": "31A2(b)", "verdict": "partly checked"}]
    assert "vulnerable" in report["not_checked"][0]["message"]
    assert [each["phrase"] for each in report["agreed"]] == ["Laws 16C, 26B and 72C may apply."]


@pytest.mark.parametrize(
    "text",
    [
        "Dear members, the club is closed on Monday.",
        "The offender must pass once.",
        "LAW 30 - PASS OUT OF ROTATION",
        "30A After a pass at RHO's turn the offender must pass once unless vulnerable, and Law 72C may apply.",
        "Law 45 - Card Played\nA. A card is played when it is faced.",
    ],
)
def test_a_text_in_which_nothing_can_be_checked_fails(text):
    report = check(text)
    assert not report["ok"]
    assert report["not_checked"]
    assert report["mismatches"] == report["agreed"] == []


def test_an_artificial_call_is_unsettled_unless_the_text_says_whose():
    clause = "30C If the pass is artificial or is a pass of {} artificial call, Law 31 applies and Law 30 does not."
    unsettled, ours, wider = (
        check(clause.format(whose)) for whose in ("an", "partner's", "partner's or an opponent's")
    )
    assert unsettled["ok"]
    assert [each["clause"] for each in unsettled["unsettled"]] == ["30C"]
    assert ours["ok"]
    assert ours["unsettled"] == []
    assert not wider["ok"]


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("31A2(c) " + NOT_COMPARABLE.format("once"), "no clause 31A2(c)"),
        ("31A2(b) " + NOT_COMPARABLE.format(""), "does not say for how long"),
        ("32A2(b) Otherwise, if the call is not comparable, partner must pass once.", "Law 26B may apply"),
        ("31A2(b) If the call is truly not comparable, partner must pass once.", "Law 26B may apply"),
        ("31A2(b) If the call is not comparable, Laws 16C, 26B and 72C may apply.", "partner must pass once"),
        (
            "31A2 If RHO bids, the offender may make any legal call.",
            "leave out a bid at RHO's turn, when RHO then doubles",
        ),
        (
            "31B If a bid is made at partner's or LHO's turn:",
            "take in a bid at LHO's turn, after the offender has called",
        ),
        ("31A1 If RHO passes, the offender must repeat it, and there is no rectification.", "Law 27 applies"),
        (TEXTS["2017-31"].replace("1. Law 16C2 applies, but offender’s partner may make any legal call.", ""), "skips"),
    ],
)
def test_what_is_added_left_out_narrowed_or_widened_is_named(text, words):
    assert words in " ".join(each["message"] for each in check(text)["mismatches"])


@pytest.mark.parametrize("lost", [r"\w\.|\(\w\)", r"\d\.|\(\w\)"])
def test_lost_list_numbers_are_named_and_are_no_mismatch(lost):
    report = check(re.sub(rf"(?m)^({lost}) ", "", TEXTS["2017-31"]))
    assert report["mismatches"] == []
    assert "list numbers" in report["not_checked"][0]["message"]


def test_the_start_of_a_law_may_be_checked_alone():
    report = check(TEXTS["2017-31"].partition("\nB. ")[0])
    assert report["ok"]
    assert "31C" in report["not_checked"][0]["message"]


def test_several_laws_are_checked_together_even_on_one_line():
    text = " ".join(" ".join(TEXTS[f"2017-{law}"].split()) for law in (29, 30, 31, 32, 36, 37))
    report = check(text)
    assert report["ok"]
    assert report["not_checked"] == []


@pytest.mark.parametrize("mark", ["*", "†", "7", "[7]"])
def test_a_footnote_is_found_wherever_the_page_ends(mark):
    text, _, footnote = TEXTS["2007-31"].replace("called*", f"called{mark}").partition("\n* ")
    first, _, rest = text.rpartition("whenever")
    report = check(f"{first}\n\n{mark} {footnote}\n12\n\nwhenever{rest}", "2007")
    assert report["not_checked"] == report["mismatches"] == []
    assert {"clause": "31B footnote", "verdict": "agrees"} in report["clauses"]


def test_a_web_page_with_bare_headings_and_numbered_lists_is_given_its_letters():
    text = TEXTS["2017-31"]
    for marker, shown in {"\nA. ": "\n", "\nB. ": "\n", "\nC. ": "\n", "\n(a)": "\n  1.", "\n(b)": "\n  2."}.items():
        text = text.replace(marker, shown)
    assert check(text)["clauses"] == check(TEXTS["2017-31"])["clauses"]


@pytest.mark.parametrize(("edition", "other"), [("2007", "2017"), ("2017", "2007")])
def test_of_two_editions_in_one_file_only_the_chosen_one_is_checked(edition, other):
    report = check(BOTH, edition)
    assert report["ok"]
    assert f"{other} was left out" in report["notes"][0]


def test_a_text_headed_with_another_edition_is_still_checked():
    report = check(f"2007 Law\n{TEXTS['2007-30']}")
    assert report["mismatches"]
    assert "headed 2007" in report["notes"][0]


@pytest.mark.parametrize("text", ["", " \n", "x" * 500_001, "Law 30\n" + "A. Pass.\n" * 3000], ids=len)
def test_an_empty_or_huge_text_is_bad_input(text):
    with pytest.raises(InputError):
        check(text)


@settings(max_examples=150, deadline=None)
@given(
    st.lists(
        st.sampled_from(" ".join(TEXTS.values()).split() + ["\n", "*", "{0}", "31A1", "(b)", "#"] * 40), max_size=40
    )
)
def test_any_jumble_of_words_gets_a_report(words):
    report = check_wording("Law 31 - " + " ".join(words), load_edition("2017"))
    assert report.text().startswith(report.to_dict()["summary"][:20])
    assert report.ok == json.loads(json.dumps(report.to_dict()))["ok"]


def test_the_command_exits_0_1_or_2(tmp_path, capsys):
    path = tmp_path / "law.txt"
    path.write_text(TEXTS["2007-32"], encoding="utf-16")
    assert main(["wording", str(path), "--edition", "2007"]) == 0
    assert "agrees with the 2007 rules" in capsys.readouterr().out
    assert main(["wording", str(path), "--json"]) == 1
    assert json.loads(capsys.readouterr().out)["mismatches"]
    assert main(["wording", str(tmp_path / "absent.txt")]) == 2
    assert "absent.txt" in capsys.readouterr().err


@pytest.mark.parametrize(("lasting", "statuses"), [("once", [0, 0]), ("once if vulnerable", [0, 3]), ("twice", [1, 1])])
def test_strict_exits_3_on_unread_words(tmp_path, lasting, statuses):
    path = tmp_path / "law.txt"
    path.write_text("31A2(b) " + NOT_COMPARABLE.format(lasting), encoding="utf-8")
    assert [main(["wording", str(path), *flag]) for flag in ([], ["--strict"])] == statuses


def test_the_command_reads_standard_input_against_a_draft(tmp_path, monkeypatch, capsys):
    draft = tmp_path / "draft.toml"
    draft.write_text(DRAFT, encoding="utf-8")
    for lasting, status in (("throughout", 0), ("once", 1)):
        text = "31A2(b) " + NOT_COMPARABLE.format(lasting)
        monkeypatch.setattr("sys.stdin", io.TextIOWrapper(io.BytesIO(text.encode())))
        assert main(["wording", "-", "--edition", str(draft)]) == status, capsys.readouterr()
