"""Subset and extra information, against a hand-by-hand count that shares no code with them."""

from itertools import permutations, product
from math import comb

import pytest
from hypothesis import assume, given, settings
from hypothesis import strategies as st

from site_assets.comparable import compare, preset
from site_assets.comparable.description import Description, DescriptionError
from site_assets.comparable.hands import SHAPES, Hand


def holdings(length):
    """The point counts of one suit."""
    held = product((0, 1), repeat=4)
    return {4 * a + 3 * k + 2 * q + j for a, k, q, j in held if 0 <= length - (a + k + q + j) <= 9}


def counts(shape):
    totals = {0}
    for length in shape:
        totals = {total + points for total in totals for points in holdings(length)}
    return totals


EVERY_SHAPE = {shape: counts(shape) for shape in product(range(14), repeat=4) if sum(shape) == 13}


def fitting(description):
    found = set()
    for hand, (shape, points) in product(description["hands"], EVERY_SHAPE.items()):
        balanced = min(shape) >= 2 and shape.count(2) <= 1
        limits = (hand.get(suit, (0, 13)) for suit in "SHDC")
        lengths_fit = all(low <= length <= high for length, (low, high) in zip(shape, limits, strict=True))
        if lengths_fit and hand.get("balanced", balanced) == balanced:
            low, high = hand.get("points", (0, 37))
            found.update((shape, count) for count in points if low <= count <= high)
    return found


def spans(most):
    return st.lists(st.integers(0, most), min_size=2, max_size=2).map(sorted)


LENGTHS = st.sampled_from([[0, 2], [0, 3], [2, 13], [3, 13], [4, 13], [5, 13], [5, 5], [6, 13], [2, 5]])
HANDS = st.fixed_dictionaries({"points": spans(37)}, optional={"S": LENGTHS, "H": LENGTHS, "balanced": st.booleans()})
CALLS = st.lists(HANDS.filter(lambda hand: fitting({"hands": [hand]})), min_size=1, max_size=3).map(
    lambda hands: {"hands": hands}
)
QUICK = settings(max_examples=60, deadline=None)


def compared(withdrawn, replacement):
    assume(not Description.parse(withdrawn).any_hand)
    return compare(withdrawn, replacement)


def test_there_are_560_shapes_each_with_the_points_it_can_hold():
    assert len(SHAPES) == comb(16, 3) == 560
    assert Hand().bits.bit_count() == sum(map(len, EVERY_SHAPE.values()))


@QUICK
@given(CALLS, CALLS)
def test_subset_is_exact_and_there_is_extra_information_just_when_it_fails(withdrawn, replacement):
    comparison = compared(withdrawn, replacement)
    assert Description.parse(withdrawn).bits.bit_count() == len(fitting(withdrawn))
    assert comparison.subset == (fitting(replacement) <= fitting(withdrawn))
    assert bool(comparison.extra) != comparison.subset
    if comparison.subset:
        assert comparison.lean.way == "comparable"
    if not fitting(replacement) & fitting(withdrawn):
        assert comparison.lean.way == "not comparable"


@QUICK
@given(CALLS, CALLS, st.sampled_from(list(permutations("SHDC"))))
def test_neither_the_names_of_the_suits_nor_the_order_of_alternatives_matters(withdrawn, replacement, order):
    names = dict(zip("SHDC", order, strict=True))

    def renamed(call):
        return {"hands": [{names.get(key, key): value for key, value in hand.items()} for hand in call["hands"][::-1]]}

    before, after = compared(withdrawn, replacement), compare(renamed(withdrawn), renamed(replacement))
    assert (before.lean, before.subset, before.verdicts) == (after.lean, after.subset, after.verdicts)


@pytest.mark.parametrize(
    ("withdrawn", "replacement", "subset"),
    [
        ([{"points": [6, 9]}, {"points": [10, 12]}], [{"points": [8, 11]}], True),
        ([{"points": [6, 9]}, {"points": [11, 12]}], [{"points": [8, 11]}], False),
        ([{"S": [4, 13]}, {"H": [4, 13]}], [{"D": [0, 3], "C": [0, 3]}], True),  # Seven cards in two suits.
        ([{"S": [4, 13]}, {"H": [4, 13]}], [{"D": [0, 4], "C": [0, 3]}], False),
        ([{"C": [2, 5]}], [{"balanced": True}], True),
        ([{"balanced": False}], [{"S": [5, 13], "H": [4, 13]}], True),
        ([{"points": [10, 10]}], [{"S": [13, 13]}], True),
        ([{"S": [6, 13]}], [{"S": [6, 13]}, {"H": [6, 13]}], False),
    ],
)
def test_subsets_that_only_counting_finds(withdrawn, replacement, subset):
    assert compare({"hands": withdrawn}, {"hands": replacement}).subset is subset


@pytest.mark.parametrize(
    ("withdrawn", "replacement", "extra"),
    [
        ("opening-five S", "response-one S", ["at least 11 points", "at most 20 points", "five spades, not four"]),
        ("opening-pass", "response-one S", ["at most 11 points"]),
        ("weak-two-suiter S", "weak-jump S", ["at least four diamonds or at least four clubs"]),
        ("strong-no-trump", "penalty-double", ["at most 17 points", "a balanced hand"]),
        (
            "take-out-double S",
            "overcall-no-trump",
            ["at most two spades", "the player wanted a call that is for take-out"],
        ),
        ("multi", "weak-jump H", []),
        ("forced-reply", "simple-raise S", []),
    ],
)
def test_what_partner_knows_only_from_the_withdrawn_call(withdrawn, replacement, extra):
    assert list(compare(preset(*withdrawn.split()), preset(*replacement.split())).extra) == extra


def test_an_alternative_that_the_replacement_rules_out_is_not_mentioned():
    multi = {"hands": [*preset("multi")["hands"], {"points": [20, 22], "balanced": True}]}
    overcall = {"hands": [{"points": [8, 12], "H": [6, 13], "S": [0, 3]}]}
    assert compare(multi, overcall).extra == ("at most 10 points",)


@pytest.mark.parametrize(
    ("description", "message"),
    [
        ({"hands": [{"points": [17, 15]}]}, "at least 17 points and at most 15"),
        ({"hands": [{"S": [5, 13], "H": [5, 13], "D": [4, 13]}]}, "at least 14 cards"),
        ({"hands": [dict.fromkeys("SHDC", (0, 3))]}, "at most 12 cards"),
        ({"hands": [{"S": [6, None], "balanced": True}]}, "no balanced hand"),
        ({"hands": [{**dict.fromkeys("SHDC", (3, 4)), "balanced": False}]}, "marked unbalanced"),
        ({"hands": [{"S": [12, 13], "points": [0, 5]}]}, "can hold that number of points"),
        ({"hands": [{"points": [38, 40]}]}, "more than 37 points"),
        ({"hands": [{}, {"H": [5, 14]}]}, "alternative 2: the hearts must be whole numbers from 0 to 13, not 14"),
        ({"hands": [{"points": [True, 5]}]}, "not true"),
        ({"hands": [{"points": [1.5, 5]}]}, "not 1.5"),
        ({"hands": [{"points": "6-10"}]}, r"\[least, most\]"),
        ({"hands": [{"spades": [5, 13]}]}, 'unknown key "spades"'),
        ({"hands": [{"balanced": "yes"}]}, "true or false"),
        ({"hands": []}, "1 to 6 alternatives"),
        ({"hands": [{}] * 7}, "1 to 6 alternatives"),
        ({"purpose": ["relay"]}, "the purpose must be one of"),
        ({"purpose": "forced", "hands": [{"points": [15, 16]}]}, "a forced reply shows nothing"),
        ({"aces": "6"}, "the aces must be one of"),
        ("1NT", "mapping"),
    ],
)
def test_a_bad_description_is_refused_with_its_cause_and_its_side(description, message):
    with pytest.raises(DescriptionError, match=f"^The withdrawn call.*{message}"):
        compare(description, preset("redouble"))
    with pytest.raises(DescriptionError, match=f"^The replacement.*{message}"):
        compare(preset("redouble"), description)


def test_a_withdrawn_call_left_blank_does_not_make_everything_comparable():
    with pytest.raises(DescriptionError, match="give its points, shape or purpose"):
        compare({}, preset("redouble"))
