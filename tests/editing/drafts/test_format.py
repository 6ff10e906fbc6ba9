"""The draft file: what it can say, and what is said of mistakes in it."""

import tomllib
from pathlib import Path

import pytest
from hypothesis import given
from hypothesis import strategies as st

from rulecore import EditionError, read, rule
from rulecore.editing.drafts import apply_draft, published, read_source, write_draft
from rulecore.editing.later import completed
from rulecore.engine.loading import build_edition, edition_data

SAMPLE = Path(__file__).with_name("format-1.toml").read_text(encoding="utf-8")
HEAD = 'format = 1\nbase = "2017"\n'
CHANGE = HEAD + '[[change]]\nclause = "30A"\nintent = "effect"\n'


def ruled(text):
    return rule(read(text), read_source(SAMPLE).edition).to_dict()


def test_the_first_format_still_means_what_it_did():
    doubled = ruled("dealer S, S 1C, E X refused, W P, N 1S, E 2D not comparable")
    assert doubled["duties"] == [{"seat": "W", "must": "pass-throughout"}]
    assert ruled("dealer S, S 1C, E X refused")["unauthorized_for"] == []
    early = ruled("dealer S, E P not artificial refused")
    assert (early["laws"], early["duties"]) == (["29B", "30D"], [{"seat": "E", "must": "pass-once"}])
    assert ruled("dealer W, E 1H refused")["laws"] == ["29B", "31D", "31B1"]
    assert read_source(SAMPLE).edition.clauses["30A"].title == "A pass before RHO has called"


LATER = ("N 1S, E 1H refused, E pass not comparable", "N 8C", "1S P P P, E 2H not correcting a slip specified hearts")


def frozen(name):
    return Path(__file__).with_name(f"{name}.toml").read_text(encoding="utf-8")


def later_rulings(edition):
    rulings = (rule(read(f"dealer N, {calls}"), edition).to_dict() for calls in LATER)
    return [(each["duties"], each["leads"], each["question"] and each["question"]["fact"]) for each in rulings]


@pytest.mark.parametrize("year", ["2017", "2007"])
@pytest.mark.parametrize("name", ["{}", "Our own"])
def test_a_whole_edition_from_the_first_release_takes_the_later_laws_from_its_own_year(year, name):
    text = frozen(f"whole-{year}").replace(f'name = "{year}"', f'name = "{name.format(year)}"')
    clauses = read_source(text.replace('title = "', 'title = "Our ', 5)).edition.clauses
    assert all(
        clauses[each["number"]].wording == " ".join(each["wording"].split()) for each in tomllib.loads(text)["clause"]
    )
    assert clauses.keys() == published(year).edition.clauses.keys()
    assert clauses["27B1(b)"] == published(year).edition.clauses["27B1(b)"]


def test_a_whole_edition_from_before_law_33_takes_it_and_keeps_its_own_numbers():
    whole = edition_data("2017")
    whole["clause"] = [clause for clause in whole["clause"] if clause["number"] != "33"]
    assert build_edition(completed(whole)).roles["simultaneous"] == "33"
    next(clause for clause in whole["clause"] if clause["number"] == "27D")["number"] = "33"
    roles = build_edition(completed(whole)).roles
    assert (roles["corrected"], roles["simultaneous"]) == ("33", "33 of 2017")


def test_a_draft_on_rhos_double_the_cheapest_bid_and_cards_still_means_what_it_did():
    edition = read_source(frozen("format-1-cards")).edition

    def facts(text):
        return rule(read(f"dealer N, {text}"), edition).facts()

    assert facts("N 1C, E P, S 1H, N 2H refused, W X")["duties"] == [{"seat": "N", "must": "repeat", "call": "2H"}]
    assert facts("E 1H refused, N 1S, E 2H same denomination")["laws"][-1] == "31A2(a)"
    assert facts("N 1C, E shows SK")["duties"] == [{"seat": "W", "must": "pass-throughout"}]
    assert facts("N 1NT, all pass, W leads SK dummy seen")["declarer"] == "S"
    assert facts("N 1NT, all pass, W leads SK lead free")["penalty_cards"] == []


def test_a_first_draft_keeps_the_numbers_that_later_clauses_have_since_taken():
    edition = read_source(frozen("format-1-references")).edition
    assert [edition.roles["insufficient"], edition.roles["late-call"]] == ["27B", "39A"]
    assert (edition.clauses["38B"].at, edition.clauses["38C"].beside) == ("breach", "38B of 2017")
    assert later_rulings(edition) == later_rulings("2017")


def test_a_first_draft_may_have_done_away_with_comparable_calls_in_the_law_on_leads():
    text = frozen("whole-2017").replace("unless-comparable", "restricted")
    text = text.replace("when = { comparable = ", "when = { same_call = ")
    assert later_rulings(read_source(text).edition) == later_rulings("2017")


@pytest.mark.parametrize("name", ["2017", "", "2007"])
def test_a_draft_cannot_pass_for_its_base(name):
    draft = read_source(f'{HEAD}name = "{name}"')
    assert rule(read("dealer N, E 1S"), draft.edition).to_dict()["edition"].startswith("DRAFT of 2017")
    assert not draft.is_published


def test_a_draft_of_the_old_law_is_still_superseded():
    assert read_source("format = 1\nbase = 2007").edition.superseded_by == "2017"


def test_a_draft_that_came_by_mail_is_read():
    assert read_source(SAMPLE.replace(" = ", "\xa0=\xa0")).draft == read_source(SAMPLE).draft


def test_a_written_draft_reads_back_the_same():
    draft = read_source(SAMPLE).draft
    assert read_source(write_draft(draft)).draft == draft


@given(st.text(st.characters(codec="utf-8"), min_size=1))
def test_any_words_survive_being_written(words):
    draft = {"format": 1, "base": "2017", "change": [{"clause": "30A", "intent": "wording", "wording": words}]}
    assert tomllib.loads(write_draft(draft)) == draft


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("", "This is not a draft"),
        ('format = 2\nbase = "2017"\nfuture = true', "format is 2"),
        ("format = 1", "base is missing"),
        ('format = 1\nbase = "1997"', 'base is "1997"'),
        ("format = 1\nbase = “2017”", "Line 2 .* straight quotes"),
        (HEAD + "[[changes]]", 'cannot have "changes"'),
        (HEAD + '[change]\nclause = "30A"', "double brackets"),
        (HEAD + '[[change]]\nintent = "effect"', "must name its clause"),
        (HEAD + '[[change]]\nclause = "30A"', 'needs intent = "wording"'),
        (HEAD + '[[change]]\nclause = "31a2b"\nintent = "effect"', r"Did you mean 31A2\(b\)"),
        (CHANGE + 'clause = "30C"', "Line 6 .* given twice"),
        (CHANGE + 'wording = "Two\nlines"', "Line 6 .* several lines"),
        (CHANGE + 'words = "x"', 'cannot have "words"'),
        (CHANGE + 'wording = ""', 'needs some text for "wording"'),
        (CHANGE + 'number = "30C"', "Two clauses have the number 30C"),
        (CHANGE.replace("30A", "27B2") + 'number = "27B3"', "Two clauses have the number 27B3"),
        (CHANGE + 'then = { partner = "pass twice" }', 'Clause 30A: "partner" cannot be "pass twice"'),
        (CHANGE + 'when = { turn = "dummy" }', 'Clause 30A: "turn" cannot be "dummy"'),
        (CHANGE + '[[remove]]\nclause = "30A"\nintent = "effect"', "lists clause 30A twice"),
        (HEAD + '[[remove]]\nclause = "31B"\nintent = "effect"', "31B1 goes with 31B"),
        (HEAD + '[[add]]\nnumber = "30D"\nintent = "effect"', "Clause 30D needs"),
        (HEAD + "name = " + "[" * 5000, "cannot be read"),
    ],
)
def test_a_mistake_is_named(text, message):
    with pytest.raises(EditionError, match=message):
        read_source(text)


VALUES = st.recursive(
    st.sampled_from(["30A", "31B", "effect", "cancelled", "pass-once", "", 25, True, 1.5]),
    lambda inner: st.lists(inner, max_size=2) | st.dictionaries(st.sampled_from(["call", "partner"]), inner),
    max_leaves=3,
)
KEYS = st.sampled_from(["clause", "intent", "number", "title", "wording", "when", "then", "at", "beside", "role"])
SOUND = {
    "change": {"clause": "30A", "intent": "effect"},
    "remove": {"clause": "30A", "intent": "effect"},
    "add": {"number": "30D", "intent": "effect", "title": "T", "wording": "W", "beside": "30A"},
}


@given(st.sampled_from(list(SOUND)), KEYS, VALUES)
def test_no_value_causes_anything_but_a_plain_error(kind, key, value):
    try:
        name = apply_draft({"format": 1, "base": "2017", kind: [{**SOUND[kind], key: value}]}).edition.name
    except EditionError:
        return
    assert name == "DRAFT of 2017"
