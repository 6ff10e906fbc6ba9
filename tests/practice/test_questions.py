"""Every card in the deck, dealt and checked."""

import re
from urllib.parse import unquote

import pytest

from rulecore import read, rule
from rulecore.card_statements import PlayBegins
from rulecore.cards import CARDS
from rulecore.engine import load_edition
from rulecore.seats import Seat
from rulecore.statements import LeadOptions
from rulecore.terms import CardFate, Must
from site_assets.practice.chance import Chance
from site_assets.practice.deck import DECK, Card
from site_assets.practice.mistakes import Mistake
from site_assets.practice.questions import TOPICS, options, question
from site_assets.practice.situations import deal
from site_assets.practice.topics import NoDuty, TreatedAs

SEEDS = range(4)
N, E, S, W = map(Seat, "NESW")
NOTHING = frozenset()
IN_3NT = "N 1NT, E P, S 3NT, W P, N P, E P, "
MAJOR, MINOR, PICKED_UP = CardFate.MAJOR, CardFate.MINOR, CardFate.PICKED_UP


@pytest.fixture(scope="module")
def dealt():
    return [question(card, seed) for card in DECK for seed in SEEDS]


def north_deals(auction, topic):
    """The answers on offer, each with its mistake, for an auction with its seats as written."""
    tries = (deal(Card("", auction, topic), Chance(seed)) for seed in range(50))
    return dict(options(TOPICS[topic](next(each for each in tries if each.record.dealer is N))))


def test_the_deck_reaches_every_branch_of_the_2017_edition():
    branches = {clause.number for clause in load_edition("2017").clauses.values() if clause.at}
    assert {card.clause for card in DECK} >= branches
    assert {card.topic for card in DECK} == set(TOPICS)


def test_each_question_is_ruled_under_the_clause_that_it_teaches(dealt):
    for asked in dealt:
        ruling = rule(asked["record"]).to_dict()
        assert asked["clause"] in ruling["laws"] or asked["clause"] == ruling["question"]["clause"], asked["story"]


# The topics that are plain law although the ruling meets this unsettled point.
BESIDE_THE_POINT = {
    "skipped-pass": ("accept", "turn"),
    "premature-accepted": ("stands",),
    "told-to-lead": ("accept", "fate"),
    "misinformation-lead": ("information", "turn"),
    "cancelled-information": ("stands", "duty", "lead"),
}


def test_no_question_hangs_on_a_missing_judgement_or_an_unsettled_point(dealt):
    for asked in dealt:
        facts = rule(asked["record"]).facts()
        assert not facts["question"] or (asked["topic"], facts["question"]["fact"]) == ("accept", "response")
        for point in facts["unsettled"]:
            assert asked["topic"] in BESIDE_THE_POINT[point["id"]], asked["story"]


STATED = {
    ("response", "accepted"): " accepts ",
    ("response", "refused"): "does not accept",
    ("response", "own-turn"): "take their own turn",
    ("artificial", True): "was artificial",
    ("artificial", False): "No call is artificial",
    ("comparable", True): "judge comparable",
    ("comparable", False): "judge not comparable",
    ("same_denomination", True): "judge the cheapest bid",
    ("same_denomination", False): "not the cheapest bid",
    ("misinformed", True): "late alert could well have swayed",
    ("unintended", True): "was a slip",
    ("unintended", False): "was no slip",
    ("lho_withdraws", True): "takes back",
    ("simultaneous", True): "at the very moment",
    ("told_to_lead", True): "had said that it was",
    ("dummy_seen", True): "could have seen a card",
    ("before_ruling", True): "Before you can rule",
}


def test_the_story_states_every_judgement_in_the_record(dealt):
    names = {"S": "spades", "H": "hearts", "D": "diamonds", "C": "clubs"}
    for asked in dealt:
        for call in asked["record"]["calls"]:
            cards = [call["leads"]] if "leads" in call else call.get("shows", [])
            assert all(CARDS[code].word in asked["story"] for code in cards)
            for fact in call.keys() - {"seat", "call", "specified", "shows", "leads"}:
                chosen = cards and fact in ("response", "choice") and call[fact] != "refused"
                assert ("Declarer's choice is" if chosen else STATED[fact, call[fact]]) in asked["story"]
            if "specified" in call:
                suits = f"only {names[call['specified'][0]]}" if call["specified"] else "no suit"
                assert f"{Seat(call['seat']).word} specified {suits}." in asked["story"]


def test_the_options_are_distinct_and_just_one_is_right(dealt):
    for asked in dealt:
        labels = [option["label"] for option in asked["options"]]
        assert len(set(labels)) == len(labels) in (3, 4), asked["story"]
        assert [option["mistake"] for option in asked["options"]].count(None) == 1


def once(seat):
    return frozenset({(seat, Must.PASS_ONCE)})


def throughout(seat):
    return frozenset({(seat, Must.PASS_THROUGHOUT)})


def players(*seats):
    return frozenset(seats)


def lead(seat, declarer, forbid, require=""):
    return (LeadOptions(seat, declarer, tuple(forbid), tuple(require)),)


@pytest.mark.parametrize(
    ("auction", "topic", "right", "wrong"),
    [
        (
            "E 1H refused, N 1S, E 2H not comparable",
            "duty",
            once(W),
            {throughout(W): Mistake.THROUGHOUT_FOR_ONCE, once(E): Mistake.SWAPPED},
        ),
        (
            "S 1H refused",
            "duty",
            NOTHING,
            {throughout(N): Mistake.OLD_EDITION, NoDuty.MUST_BE_COMPARABLE: Mistake.COMPULSORY},
        ),
        ("N 1D, S 1S refused, E X", "duty", NOTHING, {frozenset({(S, Must.REPEAT)}): Mistake.DOUBLE_AS_PASS}),
        ("W X", "duty", throughout(E), {once(E): Mistake.ONCE_FOR_THROUGHOUT}),
        ("N 1NT, E 1S refused, E P not comparable", "duty", throughout(W), {once(W): Mistake.ONCE_FOR_THROUGHOUT}),
        ("N 1S, E 1H refused, E 2H same denomination", "duty", NOTHING, {throughout(W): Mistake.CHEAPEST_IGNORED}),
        (
            "N 1S, S 1H refused",
            "treatment",
            TreatedAs.BID_OUT_OF_TURN,
            {TreatedAs.INSUFFICIENT: Mistake.TAKEN_AS_INSUFFICIENT},
        ),
        (
            "N 1NT, E 2C, S 2H, S X misinformed",
            "information",
            players(E, W),
            {players(N): Mistake.MISINFORMATION_IGNORED},
        ),
        ("N 7NT, E 8C, S X before ruling", "stands", (False, False), {(True, True): Mistake.NEXT_CALL_ACCEPTS}),
        (
            "N 1NT, E P, S P, W P, E 2H specified no suit, S P before ruling",
            "lead",
            (),
            {lead(W, N, "SHDC"): Mistake.EARLY_CALL_IGNORED},
        ),
        ("E 1S", "accept", players(S), {players(N, S): Mistake.CONFERRING}),
        ("W X", "accept", NOTHING, {players(N): Mistake.NEEDLESS_CHOICE}),
        ("N 1D, N 1NT not correcting a slip accepted", "stands", (False, True), {(True, True): Mistake.CHANGE_ADDS}),
        ("W 1D opponent took own turn, N 1S", "stands", (False, True), {(True, True): Mistake.NEXT_CALL_ACCEPTS}),
        ("N 1NT, S P not artificial accepted, W P, N P", "turn", E, {None: Mistake.THREE_PASSES}),
        (
            "E 1NT refused specified hearts, N 1D, E 1H not comparable, S 1NT, W P, N P, E P",
            "lead",
            lead(W, S, "SDC"),
            {lead(W, S, "SHDC"): Mistake.OLD_EDITION, (): Mistake.LEAD_FORGOTTEN, lead(E, S, "SDC"): Mistake.SWAPPED},
        ),
        ("N 1C, E 1H simultaneous", "stands", (True, True), {(True, False): Mistake.SIMULTANEOUS_AS_EARLIER}),
        ("N 1H, E shows C9", "duty", NOTHING, {once(W): Mistake.SMALL_AS_HONOUR}),
        ("N 1H, E shows CT", "duty", once(W), {NOTHING: Mistake.TEN_AS_SMALL}),
        ("N 1H, E leads C2", "duty", once(W), {NOTHING: Mistake.LED_AS_DROPPED}),
        ("N 1H, E shows C3 C2", "duty", once(W), {NOTHING: Mistake.SEVERAL_AS_ONE}),
        (IN_3NT + "W leads SK", "accept", players(N), {players(N, S): Mistake.CONFERRING}),
        (IN_3NT + "W leads SK dummy seen", "accept", NOTHING, {players(N): Mistake.NEEDLESS_CHOICE}),
        (IN_3NT + "W leads SK accepted", "play", PlayBegins(N, False), {PlayBegins(N, True): Mistake.WRONG_HAND_PLAYS}),
        (IN_3NT + "W leads SK declarer is dummy", "play", PlayBegins(S, True), {}),
        (IN_3NT + "W leads S3 lead free", "fate", (MAJOR,), {(MINOR,): Mistake.MAJOR_AS_MINOR}),
        (IN_3NT + "W leads SK suit forbidden", "fate", (PICKED_UP,), {(MAJOR,): Mistake.NEEDLESS_PENALTY_CARD}),
        (
            IN_3NT + "W shows S3",
            "fate",
            (MINOR,),
            {(MAJOR,): Mistake.SMALL_AS_HONOUR, (PICKED_UP,): Mistake.PENALTY_CARD_FORGOTTEN},
        ),
        (IN_3NT + "N shows SK", "fate", (PICKED_UP,), {(MAJOR,): Mistake.ONLY_DEFENDERS}),
        (IN_3NT + "W shows SK D4 spades required", "fate", (PICKED_UP, MAJOR), {}),
        (IN_3NT + "W leads S3 refused", "suit", lead(E, N, "S", "S"), {lead(E, N, "SHDC"): Mistake.AS_WITHDRAWN_CALL}),
    ],
)
def test_the_right_answer_is_the_law_and_the_wrong_ones_are_real_mistakes(auction, topic, right, wrong):
    assert north_deals(auction, topic).items() >= {right: None, **wrong}.items()


def test_a_duty_is_offered_in_the_words_of_its_ruling(dealt):
    for asked in dealt:
        said = [each["text"] for each in asked["sentences"] if each["kind"] == "duty"]
        right = next(option["label"] for option in asked["options"] if not option["mistake"])
        if asked["topic"] == "duty" and asked["clause"] in ("24B", "24C", "32A1", "36B4"):
            assert said
            assert all(text in right for text in said), asked["story"]


def test_a_premature_replacement_is_told_before_the_choice():
    told = question(Card("27C", "N 1S, E 1H accepted, E 2H before ruling", "stands"), 0)["story"]
    assert re.fullmatch(r"\w+ bids 1♥ .*\. Before you can rule, \w+ replaces it with 2♥\. \w+ accepts 1♥\.", told)


def test_every_named_mistake_is_offered_somewhere(dealt):
    offered = {option["mistake"] for asked in dealt for option in asked["options"]}
    assert [mistake for mistake in Mistake if mistake.value not in offered] == []


def test_the_diagram_shows_every_call_and_card_and_gives_no_ruling_away(dealt):
    drawn = ("seat", "call", "shows", "leads")
    for asked in dealt:
        shown = [call for row in asked["rows"] for call in row if call]
        made = asked["record"]["calls"]
        assert [list(map(call.get, drawn)) for call in shown] == [list(map(call.get, drawn)) for call in made]
        if asked["topic"] in ("accept", "turn", "stands", "treatment"):
            in_question = shown[-1:] if asked["topic"] == "accept" else shown[-2:]
            assert {call["fate"] for call in in_question} <= {"stands", "card"}, asked["story"]


def test_each_answer_is_explained_and_opens_in_the_checker(dealt):
    clauses = load_edition("2017").clauses
    for asked in dealt:
        assert asked["sentences"]
        assert all(sentence["clause"] in clauses for sentence in asked["sentences"])
        assert rule(read(unquote(asked["checker"].removeprefix("check/#")))).facts() == rule(asked["record"]).facts()


def test_seats_suits_and_the_place_of_the_right_answer_all_vary():
    deals = [question(Card("31A", "E 1{M} refused", "duty"), seed) for seed in range(60)]
    assert len({asked["checker"] for asked in deals}) == 8
    assert {[option["mistake"] for option in asked["options"]].index(None) for asked in deals} == {0, 1, 2, 3}
