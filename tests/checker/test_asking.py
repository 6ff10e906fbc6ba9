"""What the checker asks that `rule` does not, and what it does not stop to ask."""

from itertools import product

import pytest

from rulecore import read, rule
from site_assets.checker.browser import view

ONLY_PASSED = "dealer N, E 1S refused, N 1NT, E pass not comparable, S pass, W pass"


def asked(shown):
    question = shown["ruling"]["question"]
    return question and (question["fact"], question["call"])


def answer(shown, *values):
    for value in values:
        fact, call = asked(shown)
        shown = view(shown["text"], [{"fact": fact, "on": call, "value": value}])
    return shown


@pytest.mark.parametrize(
    ("text", "question"),
    [
        ("edition 2007, dealer W, E 1H, W 1NT", ("before_ruling", 1)),  # West would be barred by a refusal.
        ("dealer W, E 1H, W 1NT", ("response", 0)),  # Since 2017 West may make any call.
        ("dealer N, E 1S, N 1D", ("before_ruling", 1)),  # Law 28B.
        ("dealer N, E pass, N 1D", ("before_ruling", 1)),  # It shows only after two more answers.
        ("dealer N, N 1S, E 1H, E 2H not correcting a slip", ("before_ruling", 2)),  # Law 27C.
        ("dealer S, E 1S, S 2C", ("response", 0)),  # The question is already about South's call.
        ("dealer N, E 1S, S 2C", None),
        ("dealer N, E 1S refused, N 1D, E 1S, S pass", ("comparable", 2)),
        ("edition 2007, dealer W, E 1H refused, W pass", None),  # No question was open.
    ],
)
def test_when_a_call_was_made_is_asked_only_where_it_changes_the_result(text, question):
    assert asked(view(text)) == question


@pytest.mark.parametrize(("early", "barred"), [(True, {"W"}), (False, {"E", "W"})])
def test_a_duty_that_nobody_had_imposed_is_not_broken(early, barred):
    shown = answer(view("edition 2007, dealer W, E 1H, W 1NT"), early, "refused")
    if asked(shown):  # North may accept a bid that breaks a duty to pass.
        shown = answer(shown, "refused")
    assert {duty["seat"] for duty in shown["ruling"]["duties"]} == barred


def test_the_calls_that_led_up_to_an_early_call_were_early_too_and_the_link_draws_no_warning():
    text = answer(view("dealer S, S 1C, N 4S, N 1H, E pass"), True)["text"]
    assert text == "dealer S, S 1C, N 4S, N 1H before ruling, E pass before ruling"
    assert view("", [{"read": text}])["assumed"] == []


def test_an_offender_who_only_passed_is_presumed_to_have_specified_no_suit():
    shown = view(ONLY_PASSED)
    assert rule(read(ONLY_PASSED)).to_dict()["question"]["fact"] == "specified"
    assert asked(shown) is None
    assert shown["ruling"]["leads"] == [{"seat": "W", "forbid": ["S", "H", "D", "C"], "require": []}]
    assert [(offer["fact"], offer["answer"]) for offer in shown["offers"]] == [("specified", [])]

    changed = view(ONLY_PASSED, [{"fact": "specified", "on": 0, "value": ["H"]}])
    assert changed["ruling"]["leads"][0]["forbid"] == ["S", "D", "C"]
    assert changed["offers"] == []


def test_the_presumption_is_written_out_for_other_tools_but_never_stored():
    assert view(ONLY_PASSED)["text"] == ONLY_PASSED
    assert rule(read(view(ONLY_PASSED, export="text")["export"])).to_dict() == view(ONLY_PASSED)["ruling"]
    assert view(ONLY_PASSED, [{"undo": True}])["text"] == ONLY_PASSED.removesuffix(", W pass")


@pytest.mark.parametrize(
    "text",
    [
        "dealer N, E 1S refused, N 1NT, E double not comparable, S pass, W pass, N pass",
        "dealer N, E 1S refused, N 1NT, E pass not comparable, S 2C, W pass, N pass, E 2S, S 3C, AP",
        ONLY_PASSED.replace("E pass", "E pass artificial"),
    ],
)
def test_any_other_offender_is_asked_about(text):
    assert asked(view(text)) == ("specified", 0)


@pytest.mark.parametrize(
    ("text", "offered"),
    [
        ("dealer N, N 1C, E pass, E 1S", [2]),
        ("dealer N, N 1C, E pass, S 1H, E 1S", [3]),
        ("dealer N, N 1C, E pass, S 1H, W pass, E 1S", []),  # Partner has called.
    ],
)
def test_a_change_after_misinformation_is_offered_while_it_is_in_time(text, offered):
    assert [offer["call"] for offer in view(text)["offers"] if offer["fact"] == "misinformed"] == offered


@pytest.mark.parametrize(
    ("text", "question"),
    [
        ("dealer N, S pass", ("response", 0)),  # At partner's turn, Laws 30B1 and 31B say the same.
        ("dealer N, E pass", ("artificial", 0)),  # At RHO's, an ordinary pass must be repeated whatever RHO does.
        ("edition 2007, dealer N, S pass", ("artificial", 0)),
    ],
)
def test_a_question_whose_answers_sound_alike_is_offered_and_not_asked(text, question):
    shown = view(text)
    assert rule(read(text)).facts()["question"]["fact"] == "artificial"
    assert asked(shown) == question
    assert [offer["fact"] for offer in shown["offers"]] == ["artificial"] * (question[0] != "artificial")
    assert shown["text"] == text


def test_whatever_the_checker_presumes_the_other_answer_gives_the_same_script():
    found = 0
    for start, seat in product(("", "N 1C, ", "N 1C, E 1S, "), "NESW"):
        for rest in ("", " refused", " refused, 2D, pass", " accepted, 3D"):
            text = view("", [{"read": f"dealer N, {start}{seat} pass{rest}"}])["text"]
            shown = view(text)
            for each in shown.get("presumed", ()):
                found += 1
                assert (
                    view(text, [{"fact": each["fact"], "on": each["call"], "value": True}])["script"] == shown["script"]
                )
    assert found > 5


def test_the_suit_of_a_natural_withdrawn_bid_is_the_default_under_the_2007_laws():
    question = view("edition 2007, dealer N, E 1S refused, N 1NT, E pass, S pass, W pass")["question"]
    assert (question["fact"], list(question["suggested"])) == ("related", ["S"])


def test_simultaneous_calls_are_offered_beside_the_question():
    assert "simultaneous" in [offer["fact"] for offer in view("dealer N, E 1S, N 1D")["offers"]]


def clauses_changed(text, edition):
    changes = view(text, [{"edition": edition}])["changes"]
    points = changes["points"] if changes else []
    return [[[each["clause"] for each in side["sentences"]] for side in point["editions"]] for point in points]


def test_a_switch_of_edition_says_what_changed_even_if_the_duty_is_over():
    text = "dealer N, S 1H refused, N 1S, E pass, S 2H comparable, W pass, N 4H, E pass, S pass, W pass"
    assert clauses_changed(text, "2007")[0] == [["31B"]]  # North should have passed throughout.
    assert clauses_changed(f"edition 2007, {text}", "2017")[0] == [["31B"]]
    assert clauses_changed("dealer N, E 1S", "2007")
    assert clauses_changed("dealer N, E 1S", "2017") == []
    assert clauses_changed("dealer N, E 1S accepted, S 2C", "2007") == []
