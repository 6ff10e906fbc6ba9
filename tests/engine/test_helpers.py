"""What the walks over a ruling share: setting a fact, the answers to a question, and the legal calls."""

import pytest

from rulecore import read, rule
from rulecore.record import Record


def table(text):
    return rule(read(text)).table


def test_a_fact_is_set_or_taken_away_on_one_call():
    asked, refused = (Record.parse(read(f"dealer N, N 1S, E 1H {answer}")) for answer in ("", "refused"))
    assert asked.with_fact(1, "response", "refused") == refused
    assert refused.with_fact(1, "response", None) == asked


@pytest.mark.parametrize(
    ("text", "answers"),
    [
        ("dealer N, E 1H", ("accepted", "refused", "own-turn")),
        ("dealer N, S 1H", ("accepted", "refused")),
        ("dealer N, N 1S, E 1H", ("accepted", "refused")),
        ("dealer N, N 1S, E 1H refused, E 2H", (True, False)),
    ],
)
def test_the_answers_to_a_question(text, answers):
    assert table(text).question.answers == answers


@pytest.mark.parametrize(
    ("text", "codes"),
    [
        ("dealer N, N 7H", "P X 7S 7NT"),
        ("dealer N, N 7S, E X", "P XX 7NT"),
        ("dealer N, E 1H refused, N P", "1H"),
        ("dealer N, E P not artificial refused, N 1C", "P"),
        ("edition 2007, dealer W, W 7S, S P not artificial refused", "P 7NT"),
        ("dealer N, 1S P P P", ""),
    ],
)
def test_the_legal_calls_obey_any_duty(text, codes):
    assert [call.code for call in table(text).legal_calls()] == codes.split()


def test_simultaneous_calls_are_listed_in_the_order_in_which_they_count():
    calls = rule(read("dealer N, E 1S, N 1H simultaneous, S pass")).to_dict()["calls"]
    assert [(call["index"], call["seat"]) for call in calls] == [(1, "N"), (0, "E"), (2, "S")]
