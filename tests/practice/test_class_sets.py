"""A class link is stored data: it must give the same questions in every release."""

import hashlib
import json

import pytest

from rulecore import read, ruling
from rulecore.engine.loading import build_edition, edition_data
from rulecore.errors import InputError
from site_assets.practice.chance import Chance
from site_assets.practice.class_sets import class_set, code_for

SET_1_48213 = [
    ("B", "duty", "dealer E, E 1S, S pass, N double refused, W 2S, N 3C not comparable"),
    ("C", "information", "dealer W, W 1NT, N pass, E 2NT, E 3NT not correcting a slip refused"),
    ("A", "treatment", "dealer N, N 2D, S pass artificial refused"),
    ("C", "stands", "dealer E, S pass not artificial refused, E 1C, S 1H, W 1NT before ruling"),
    ("B", "duty", "dealer S, S 1C, N 1H refused, W double"),
    (
        "A",
        "lead",
        "dealer W, N 1H opponent took own turn specified no suit, W 1NT, N pass, E 3NT, S pass, W pass, N pass",
    ),
    ("B", "duty", "dealer N, W double"),
    ("C", "turn", "dealer W, W 1S, S double refused"),
    ("D", "duty", "dealer N, E 1S refused, N pass"),
    ("C", "accept", "dealer N, N 1H, W double"),
]

SET_2_48213 = [
    ("B", "duty", "dealer E, E 1S, S pass, N double refused, W 2S, N 3C not comparable"),
    ("C", "accept", "dealer W, N pass not artificial refused, W 1C, N 1S"),
    ("A", "turn", "dealer N, N 1H, W double refused"),
    ("C", "duty", "dealer E, E 1H, S double, W double, W redouble comparable"),
    ("B", "information", "dealer S, S 1H, W pass, E double refused"),
    ("A", "treatment", "dealer W, W 3C, S double refused"),
    ("B", "duty", "dealer N, N 1NT, E 1S refused, E pass not comparable"),
    ("C", "stands", "dealer W, N pass not artificial refused, W 1C, N 1S, E 1NT before ruling"),
    ("D", "duty", "dealer N, E 1S refused, N pass"),
    (
        "C",
        "lead",
        "dealer N, W 1H refused specified no suit, N 1NT, E pass, S 3NT, W pass not comparable, N pass, E pass",
    ),
]

SET_3_48213 = [
    ("B", "duty", "dealer E, E 1S, S pass, N double refused, W 2S, N 3C not comparable"),
    ("C", "accept", "dealer W, W 1S, S double"),
    ("A", "turn", "dealer N, E pass not artificial refused, N 1D, S 1H"),
    ("C", "duty", "dealer E, E 1H, S shows C3 C2"),
    ("B", "information", "dealer S, S 1H, W pass, E double refused, N 2H, E double comparable"),
    ("A", "treatment", "dealer W, S double"),
    ("B", "duty", "dealer N, N 2NT, E 1S refused, E 2S refused"),
    ("D", "fate", "dealer W, W 1NT, N pass, E 3NT, S pass, W pass, N pass, S leads SK suit required"),
    ("D", "duty", "dealer N, E 1S refused, N pass"),
    (
        "C",
        "lead",
        "dealer N, E 1C refused specified no suit, N 1NT, E pass not comparable, S 3NT, W pass, N pass, E pass",
    ),
]


def printed(questions):
    """What a printed key depends on: each auction, what is asked of it, and the letter of the right answer."""
    return [
        ("ABCD"[[option["mistake"] for option in asked["options"]].index(None)], asked["topic"], asked["record"])
        for asked in questions
    ]


def test_the_generator_is_splitmix64():
    chance = Chance(1234567)  # The reference implementation's published output.
    assert [chance.number() for _ in range(3)] == [6457827717110365317, 3203168211198807973, 9817491932198370423]


@pytest.mark.parametrize(
    ("code", "sample"), [("1-48213", SET_1_48213), ("2-48213", SET_2_48213), ("3-48213", SET_3_48213)]
)
def test_a_released_code_keeps_its_questions(code, sample):
    expected = [(letter, topic, {"edition": "2017", **read(text)}) for letter, topic, text in sample]
    assert printed(class_set(code)) == expected


@pytest.mark.parametrize(
    ("version", "digest"), [(1, "d7a61fea796fbd1b"), (2, "23aa5cf2508336d0"), (3, "be3486fe248275aa")]
)
def test_each_version_is_frozen(version, digest):
    sets = json.dumps([printed(class_set(f"{version}-{seed}")) for seed in range(100)], sort_keys=True)
    assert hashlib.sha256(sets.encode()).hexdigest()[:16] == digest


def test_a_new_set_is_of_version_3_and_asks_about_cards_as_well_as_calls():
    assert code_for(7) == "3-7"
    for seed in range(10):
        questions = class_set(code_for(seed))
        assert len({asked["clause"] for asked in questions}) == 10
        assert {asked["clause"] for asked in questions} & {"24A", "24B", "24C"}
        assert {asked["topic"] for asked in questions} & {"fate", "play", "suit"}


def test_the_order_of_clauses_in_an_edition_does_not_matter(monkeypatch):
    before = [printed(class_set(f"1-{seed}")) for seed in range(10)]
    backwards = {
        name: build_edition({**edition_data(name), "clause": edition_data(name)["clause"][::-1]})
        for name in ("2017", "2007")
    }
    monkeypatch.setattr(ruling, "load_edition", backwards.get)
    assert [printed(class_set(f"1-{seed}")) for seed in range(10)] == before


@pytest.mark.parametrize("code", ["1-0", "1-7", " 1-999999999999999 ", "2-0", "2-7"])
def test_a_set_has_ten_clauses_and_every_topic(code):
    questions = class_set(code)
    assert len(questions) == len({asked["clause"] for asked in questions}) == 10
    assert len({asked["topic"] for asked in questions}) == 7


@pytest.mark.parametrize("code", ["", "48213", "1-", "1-x", "1--5", "1-٤", "1-" + "9" * 5000, "<b>1-5"])
def test_a_damaged_code_is_refused(code):
    with pytest.raises(InputError, match="not the code of a set"):
        class_set(code)


def test_a_code_from_a_later_release_is_not_guessed_at():
    with pytest.raises(InputError, match="does not know set 4-5"):
        class_set("4-5")
