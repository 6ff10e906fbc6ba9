"""The presets, the order in which they are offered, and the verdicts shown beside a lean."""

import doctest
from itertools import product

import pytest

import site_assets.comparable
from rulecore.calls import CALLS
from rulecore.errors import InputError
from site_assets.comparable import compare, preset
from site_assets.comparable.description import Description
from site_assets.comparable.lean import lean
from site_assets.comparable.presets import offers, presets
from site_assets.comparable.verdicts import nearest, verdicts
from site_assets.comparable.words import summary


def likely(*question):
    return {offer.preset.key: offer.suit for offer in reversed(offers(*question)) if offer.likely}


def first(*question):
    return next(offer.preset.key for offer in offers(*question) if offer.likely)


@pytest.mark.parametrize("key", presets())
def test_every_way_to_play_a_preset_is_comparable_to_itself_in_every_suit_and_fits_some_call(key):
    each = presets()[key]
    for suit in each.suits or [None]:
        for _, call in each.readings(suit):
            expected = "a matter of judgement" if call["purpose"] == "other" else "comparable"
            assert compare(call, call).lean.way == expected
        assert any(each.fits(call, suit) for call in CALLS)


def test_editing_a_description_leaves_the_preset_alone():
    preset("weak-two", "H")["hands"][0]["points"][0] = 0
    assert preset("weak-two", "H")["hands"] == [{"points": [6, 10], "H": [6, 13]}]


@pytest.mark.parametrize(
    ("arguments", "message"),
    [(["weak-one"], "no preset"), (["weak-two"], "one of the suits"), (["multi", "H"], "takes no suit")],
)
def test_a_bad_preset_is_refused(arguments, message):
    with pytest.raises(InputError, match=message):
        preset(*arguments)


def test_the_call_chooses_the_likely_presets_and_their_suits():
    assert likely("withdrawn", "2D").items() >= {"multi": None, "weak-two": "D", "transfer": "H"}.items()
    assert "opening-pass" not in likely("withdrawn", "2D")
    assert likely("replacement", "2H")["michaels"] == "S"
    assert first("withdrawn", "1S") == "opening-five"
    assert first("replacement", "2S") == "overcall-two"


@pytest.mark.parametrize("question", [("withdrawn",), ("replacement", None, ("opening-pass", None))])
def test_hearts_are_offered_as_readily_as_spades(question):
    def offered(suit):
        return [offer.preset.key for offer in offers(*question) if offer.likely and offer.suit == suit]

    assert offered("H") == offered("S") != []


def test_a_call_with_no_likely_preset_still_chooses_the_suit():
    assert likely("replacement", "6D")["overcall-two"] == "D"


def test_the_replacement_follows_the_withdrawn_suit_but_a_double_is_of_another():
    after_spades = likely("replacement", None, ("opening-five", "S"))
    assert likely("replacement", None, ("opening-five", "H"))["overcall-two"] == "H"
    assert after_spades["take-out-double"] != "S"
    assert likely("replacement", None, ("take-out-double", "S"))["overcall-two"] != "S"


def test_the_usual_replacements_include_one_for_each_usual_withdrawn_call_in_its_suit():
    for key, suit in likely("withdrawn").items():
        replacements = likely("replacement", None, (key, suit)).items()
        ways = {lean(*map(Description.parse, (preset(key, suit), preset(*each)))).way for each in replacements}
        assert "comparable" in ways or key == "weak-no-trump"  # The Commentary finds no overcall for it.


@pytest.mark.parametrize(
    ("call", "meanings"),
    [
        ("1H", {"opening-five", "overcall-one", "response-one"}),
        ("2C", {"stayman", "strong-two-clubs", "enquiry"}),
        ("2D", {"transfer", "enquiry", "negative", "stayman-reply"}),
        ("2H", {"completion", "simple-raise"}),
        ("5C", {"ace-reply"}),
    ],
)
def test_an_insufficient_bid_is_offered_what_the_player_may_have_meant(call, meanings):
    assert likely("withdrawn", call, None, True).keys() >= meanings


def test_no_opening_replaces_an_insufficient_bid_but_any_call_may_carry_on_a_convention():
    assert "weak-two" in likely("replacement", "2H")
    assert "weak-two" not in likely("replacement", "2H", None, True)
    assert first("replacement", "P", ("ace-reply", None), True) == "ace-reply"


def test_an_unknown_call_is_refused():
    with pytest.raises(InputError, match='"0S" is not a call'):
        offers("withdrawn", "0S")


@pytest.mark.parametrize(
    ("key", "words"),
    [
        ("multi", "6–10 points, 6+ spades or 6+ hearts"),
        ("weak-no-trump", "12–14 points, balanced"),
        ("relay", "a relay"),
    ],
)
def test_a_description_in_words(key, words):
    assert summary(Description.parse(preset(key))) == words


def test_a_published_pair_finds_its_own_verdict():
    for verdict in verdicts():
        assert all(verdict in nearest(*pair) for pair in verdict.pairs), verdict.text


def test_the_nearest_verdict_does_not_depend_on_the_suit():
    first = compare(preset("opening-five", "D"), preset("overcall-one", "D")).to_dict()["verdicts"][0]
    assert (first["verdict"], first["source"]) == ("doubtful", "WBF Commentary, Law 23")


def test_no_verdict_that_rests_on_the_looser_tests_is_cited_for_2007():
    def cited(key, exact):
        return [verdict.source for verdict in compare(preset(key), preset(key), exact).verdicts]

    assert "example 26" in cited("stayman", False)
    assert cited("stayman", True) == []
    assert set(cited("ace-reply", True)) == {"example 27"}


def test_a_verdict_is_cited_only_for_calls_of_its_own_kinds():
    def cited(withdrawn, replacement):
        ways = (presets()[key].readings(suit or None) for key, suit in (withdrawn, replacement))
        pairs = product(*([Description.parse(way.description) for way in some] for some in ways))
        return {verdict.text for pair in pairs for verdict in nearest(*pair)}

    one_level = {"A suit opening, then a one-level overcall that may have only 6 or 7 points"}
    assert cited(("opening-five", "S"), ("overcall-one", "S")) == one_level
    assert cited(("overcall-one", "H"), ("overcall-two", "H")) == set()
    assert cited(("opening-five", "S"), ("overcall-two", "H")) == set()
    assert cited(("other", ""), ("other", "")) == set()
    for key, each in presets().items():
        call, stayman = (key, each.suits[:1]), ("stayman", "")
        about = cited(stayman, call) | (cited(call, stayman) if key not in ("completion", "forced-reply") else set())
        assert all(text.startswith("Stayman") for text in about), key


def test_every_kind_is_a_preset():
    named = {call.preset for verdict in verdicts() for pair in verdict.pairs for call in pair}
    assert (named | {each.kind for each in presets().values()}) - {None} <= presets().keys()


def test_no_verdict_is_shown_when_none_is_near():
    assert compare(preset("ace-ask"), preset("two-no-trump")).verdicts == ()


def test_the_example_in_the_package_runs():
    assert doctest.testmod(site_assets.comparable) == (0, 3)
