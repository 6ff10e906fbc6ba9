"""No lean rests on what a preset only assumed."""

import random

import pytest

from site_assets.comparable import compare, preset
from site_assets.comparable.presets import presets


def answered(withdrawn, replacement, *answers):
    calls = {"withdrawn": preset(*withdrawn.split()), "replacement": preset(*replacement.split())}
    for answer in answers:
        comparison = compare(**calls)
        assert comparison.lean.way == "none yet"
        calls[comparison.question.side] = dict(comparison.question.answers)[answer]
    return compare(**calls).lean.way


@pytest.mark.parametrize(
    ("withdrawn", "replacement", "answers", "way"),
    [
        ("opening-pass", "relay", ["0–7 points"], "comparable"),
        ("opening-pass", "relay", ["Any strength"], "not comparable"),
        ("opening-pass", "pass-or-correct", ["0–11 points"], "comparable"),
        ("opening-pass", "weak-jump S", ["Denies a weak two or pre-empt"], "not comparable"),
        ("opening-four H", "take-out-double S", ["4+ hearts", "11–20 points"], "comparable"),
        ("opening-four H", "take-out-double S", ["No particular suit"], "not comparable"),
        ("opening-five H", "overcall-two H", ["9–16 points"], "comparable"),
        ("opening-five H", "overcall-two H", ["8–16 points"], "a matter of judgement"),
        ("completion", "other-pass", ["Nothing: it is automatic"], "comparable"),
        ("completion", "other-pass", ["It shows or denies a fit or a maximum"], "a matter of judgement"),
        ("ace-reply", "ace-reply", ["1 or 4", "1"], "comparable"),
        # Nothing is asked where no answer would matter.
        ("opening-pass", "negative", [], "comparable"),
        ("opening-pass", "response-one S", [], "not comparable"),
        ("opening-five H", "take-out-double S", [], "not comparable"),
        ("stayman", "stayman", [], "comparable"),
    ],
)
def test_the_director_is_asked_what_the_lean_turns_on(withdrawn, replacement, answers, way):
    assert answered(withdrawn, replacement, *answers) == way


def test_only_a_preset_whose_name_says_all_is_played_in_one_way():
    certain = {key for key, each in presets().items() if not preset(key, each.suits[:1] or None)["assumed"]}
    assert certain == {"strong-no-trump", "weak-no-trump", "redouble", "forced-reply", "other"}


@pytest.mark.parametrize("exact", [False, True])
def test_however_a_pair_plays_its_calls_two_answers_at_most_reach_the_lean_for_them(exact):
    chance = random.Random(23)
    for _ in range(150):
        calls, played = {}, {}
        for side in ("withdrawn", "replacement"):
            each = chance.choice(list(presets().values()))
            suit = chance.choice(each.suits[:2] or [None])
            calls[side], played[side] = preset(each.key, suit), chance.choice(list(each.readings(suit))).description
        for _ in calls:
            if question := compare(**calls, exact=exact).question:
                assert played[question.side] in dict(question.answers).values()
                calls[question.side] = played[question.side]
        assert compare(**calls, exact=exact).lean.way == compare(**played, exact=exact).lean.way


@pytest.mark.parametrize("change", [{"hands": [{"points": [0, 9]}]}, {"assumed": "a-preset-since-removed"}])
def test_nothing_is_asked_about_a_description_that_is_no_longer_a_presets(change):
    assert compare(preset("opening-pass"), {**preset("relay"), **change}).question is None
