"""The lean, against the Commentary's verdicts and against other pairs that a club director meets."""

import pytest

from site_assets.comparable import compare, preset
from site_assets.comparable.lean import Way, lean
from site_assets.comparable.verdicts import agreement, verdicts

YES, OPEN, NO = Way.COMPARABLE, Way.JUDGEMENT, Way.NOT_COMPARABLE


def hand(low=0, high=37, **shape):
    limits = {key: [value, 13] if type(value) is int else value for key, value in shape.items()}
    return {"hands": [{"points": [low, high], **limits}]}


def either(*calls):
    return {"hands": [each for call in calls for each in call["hands"]]}


def leaning(*calls, exact=False):
    """The lean, once the director has confirmed that each preset is played in the usual way."""
    confirmed = ({**preset(*call.split()), "assumed": None} if isinstance(call, str) else call for call in calls)
    return compare(*confirmed, exact=exact).lean


@pytest.mark.parametrize("insufficient", [False, True])
def test_never_against_the_commentary_and_with_it_three_times_in_four(insufficient):
    published = [verdict for verdict in verdicts() if verdict.insufficient is insufficient]
    ways = {verdict: {lean(*pair).way for pair in verdict.pairs} for verdict in published}
    assert [verdict.text for verdict in published if ways[verdict] - {verdict.way, OPEN}] == []
    right = sum(ways[verdict] == {verdict.way} for verdict in published)
    assert right >= 0.75 * len(published) > 0
    assert agreement(published) == (right, len(published) - right, 0)


def test_agreement_counts_a_lean_against_a_verdict():
    yes, no = (next(verdict for verdict in verdicts() if verdict.way is way) for way in (YES, NO))
    assert agreement([type(yes)("", YES, "", False, no.pairs), yes]) == (1, 0, 1)


@pytest.mark.parametrize(
    ("withdrawn", "replacement", "way"),
    [
        (hand(12, 19, H=5), hand(10, 16, H=5), YES),
        (hand(12, 21, S=5), hand(8, 17, S=5), OPEN),
        (hand(12, 21, H=5), {**hand(13, H=4), "support": True}, YES),
        (hand(6, 10, H=5, C=4), hand(6, 14, H=5, C=4), YES),
        (hand(6, 10, S=5, C=4), hand(8, 20, S=5, C=5), NO),
        (hand(12, 21, C=2), hand(10), YES),
        (hand(12, 21, C=2), hand(10, 11, balanced=True), NO),
        (hand(0, 12), hand(6), NO),
        (hand(0, 11), hand(10, 12, H=3), YES),
        (hand(5, 11, H=[6, 6]), hand(5, 10, H=6), YES),
    ],
)
def test_the_commentary_holds_when_its_calls_are_described_a_little_differently(withdrawn, replacement, way):
    assert leaning(withdrawn, replacement).way is way


# Model-labelled, by the Commentary's test: does the withdrawn call tell partner anything substantial?
CLUB_PAIRS = [
    ("opening-pass", "overcall-one S", NO),
    ("opening-pass", "overcall-two D", NO),
    ("opening-pass", "take-out-double H", NO),
    ("opening-pass", "opening-five S", NO),
    ("opening-pass", "weak-no-trump", NO),
    ("opening-pass", "stayman", NO),
    ("opening-pass", "transfer H", NO),
    ("opening-pass", "negative-double S", NO),
    ("opening-pass", "pass-over-opponent", YES),
    ("opening-pass", "weak-raise S", YES),
    ("opening-pass", "invitation-no-trump", YES),
    ("opening-five S", "response-one S", NO),
    ("opening-four S", "response-one S", NO),
    ("opening-five H", "response-two-five H", YES),
    ("opening-four D", "response-two-four D", YES),
    ("opening-five S", "overcall-high S", YES),
    ("opening-five S", "overcall-two H", NO),
    ("opening-five S", "simple-raise S", NO),
    ("opening-five S", "weak-jump S", NO),
    ("opening-five H", "overcall-no-trump", NO),
    ("opening-five H", "negative-double H", NO),
    ("opening-five H", "michaels H", NO),
    ("opening-four D", "pass-over-opponent", NO),
    ("short-club", "overcall-two H", NO),
    ("strong-club", "take-out-double S", NO),
    ("strong-no-trump", "take-out-double S", NO),
    ("strong-no-trump", "stayman", NO),
    ("strong-no-trump", "protective-no-trump", NO),
    ("weak-no-trump", "protective-no-trump", YES),
    ("weak-no-trump", "penalty-double", NO),
    ("two-no-trump", "overcall-no-trump", NO),
    ("strong-two-clubs", "take-out-double D", NO),
    ("weak-two H", "weak-jump H", YES),
    ("weak-two H", "overcall-two H", NO),
    ("weak-two S", "overcall-one S", NO),
    ("weak-two S", "response-one S", NO),
    ("multi", "overcall-one S", NO),
    ("multi", "weak-jump D", NO),
    ("overcall-one H", "overcall-two H", YES),
    ("response-one S", hand(10, S=5), YES),
    ("response-one S", "response-no-trump", NO),
    ("simple-raise H", "limit-raise H", NO),
    ("transfer S", hand(10, S=5), YES),
    ("transfer H", "transfer S", NO),
    ("take-out-double H", "overcall-one S", NO),
    ("michaels S", "overcall-one S", NO),
    ("opening-pass", hand(11, 15, S=5), NO),
    (hand(12, 14, S=[2, 5], H=[2, 5], D=[2, 5], C=[2, 5]), hand(12, 14), NO),
    ("weak-two-suiter S", either(hand(6, 10, S=5, C=5), hand(16, S=5, C=5)), NO),
    (either(hand(6, 8, S=6), hand(9, 10, S=6)), hand(6, 11, S=6), YES),
    (either(hand(6, 10, S=6), hand(20, 22, balanced=True)), hand(20, 22, S=6), NO),
    # Directors differ on these.
    ("opening-five H", "limit-raise H", OPEN),
    ("short-club", "take-out-double S", OPEN),
    ("pre-empt H", "weak-jump H", OPEN),
    ("response-no-trump", "invitation-no-trump", OPEN),
    ("stayman", "negative-double H", OPEN),
    ("ace-ask", "relay", OPEN),
    (hand(8, 15, S=5, H=5), hand(8, 15, S=5, H=4), OPEN),
]


@pytest.mark.parametrize(("withdrawn", "replacement", "way"), CLUB_PAIRS)
def test_pairs_from_the_club(withdrawn, replacement, way):
    assert leaning(withdrawn, replacement).way is way


@pytest.mark.parametrize(
    ("withdrawn", "replacement", "law"),
    [
        ("weak-two H", "weak-jump H", "23A1"),
        ("opening-five H", "overcall-two H", "23A1"),
        ("multi", "weak-jump S", "23A2"),
        ("forced-reply", "penalty-double", "23A2"),
        ({**hand(8, H=4), "purpose": "majors"}, {**hand(3, 7, S=3), "purpose": "majors"}, "23A3"),
        ("weak-no-trump", "overcall-no-trump", "23A"),
    ],
)
def test_the_lean_names_its_limb(withdrawn, replacement, law):
    assert leaning(withdrawn, replacement).law == law


@pytest.mark.parametrize(
    ("withdrawn", "replacement", "in_2017", "in_2007"),
    [
        ("response-one H", "negative-double H", YES, YES),
        ("strong-club", hand(16), YES, YES),
        ("completion", "other-pass", YES, YES),
        ("enquiry", {**hand(13), "purpose": "enquiry"}, YES, YES),
        # Only similar, or only of the same purpose.
        ("strong-no-trump", "overcall-no-trump", YES, NO),
        ("opening-five H", "overcall-two H", YES, NO),
        ("opening-five S", "overcall-one S", OPEN, NO),
        ({**hand(8), "purpose": "majors"}, {**hand(4), "purpose": "majors"}, YES, NO),
        ("ace-ask", "relay", OPEN, OPEN),
        ("other", "other", OPEN, OPEN),
        ({"aces": "1 or 4"}, {"aces": "1"}, YES, YES),
        ({"aces": "1"}, {"aces": "1 or 4"}, OPEN, NO),
        ({"aces": "1 or 4"}, {"aces": "0 or 3"}, NO, NO),
        ({"aces": "2 or 5 with the queen"}, {"aces": "2 or 5 without the queen"}, NO, NO),
        ({"aces": "1"}, "pass-over-opponent", NO, NO),
        ({**hand(16), "aces": "1"}, {"aces": "1"}, NO, NO),
    ],
)
def test_replacing_an_insufficient_bid_in_each_edition(withdrawn, replacement, in_2017, in_2007):
    strictly = leaning(withdrawn, replacement, exact=True)
    assert (leaning(withdrawn, replacement).way, strictly.way) == (in_2017, in_2007)
    assert strictly.law == "2007, 27B1(b)"
