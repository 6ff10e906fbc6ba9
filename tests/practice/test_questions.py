"""Every card in the deck, dealt and checked."""

import re
from urllib.parse import unquote

import pytest

from rulecore import read, rule
from rulecore.engine import load_edition
from rulecore.seats import Seat
from site_assets.practice.deck import DECK, Card
from site_assets.practice.mistakes import Mistake
from site_assets.practice.questions import question
from site_assets.practice.topics import TOPICS

SEEDS = range(6)


@pytest.fixture(scope="module")
def dealt():
    return [question(card, seed) for card in DECK for seed in SEEDS]


def right_answer(asked):
    (label,) = (option["label"] for option in asked["options"] if not option["mistake"])
    return label


def north_deals(auction, topic, clause="29B"):
    """The options, each with its mistake, for an auction with its seats as written."""
    tries = (question(Card(clause, auction, topic), seed) for seed in range(50))
    asked = next(each for each in tries if each["record"]["dealer"] == "N")
    return {option["label"]: option["mistake"] and Mistake(option["mistake"]) for option in asked["options"]}


def test_the_deck_reaches_every_branch_of_the_2017_edition():
    branches = {clause.number for clause in load_edition("2017").clauses.values() if clause.at and not clause.on_cards}
    assert {card.clause for card in DECK} == branches
    assert {card.topic for card in DECK} == set(TOPICS)


def test_each_question_is_ruled_under_the_clause_that_it_teaches(dealt):
    for asked in dealt:
        ruling = rule(asked["record"]).to_dict()
        assert asked["clause"] in ruling["laws"] or asked["clause"] == ruling["question"]["clause"], asked["story"]


# The topics that are plain law although the ruling meets this unsettled point.
BESIDE_THE_POINT = {
    "skipped-pass": ("accept", "turn"),
    "premature-accepted": ("stands",),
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
    ("before_ruling", True): "Before you can rule",
}


def test_the_story_states_every_judgement_in_the_record(dealt):
    names = {"S": "spades", "H": "hearts", "D": "diamonds", "C": "clubs"}
    for asked in dealt:
        for call in asked["record"]["calls"]:
            for fact in call.keys() - {"seat", "call", "specified"}:
                assert STATED[fact, call[fact]] in asked["story"]
            if "specified" in call:
                suits = f"only {names[call['specified'][0]]}" if call["specified"] else "no suit"
                assert f"{Seat(call['seat']).word} specified {suits}." in asked["story"]


def test_the_options_are_distinct_and_just_one_is_right(dealt):
    for asked in dealt:
        labels = [option["label"] for option in asked["options"]]
        assert len(set(labels)) == len(labels) in (3, 4), asked["story"]
        assert right_answer(asked)


def test_the_right_answer_agrees_with_the_ruling(dealt):
    musts = {"pass-once": "pass at the next turn only", "pass-throughout": "pass for the rest", "repeat": "repeat"}
    for asked in dealt:
        ruling, answer = rule(asked["record"]).to_dict(), right_answer(asked)
        named = {seat.value for seat in Seat if seat.word in answer}
        match asked["topic"]:
            case "turn":
                assert named == {ruling["turn"]}
            case "information":
                assert named == set(ruling["unauthorized_for"])
            case "accept":
                offer = re.match(r"Does (\w)\w+ accept", ruling["question"]["text"]) if ruling["question"] else None
                assert named == ({offer[1]} if offer else set())
            case "lead":
                assert named == {lead["seat"] for lead in ruling["leads"]}
                assert "require" not in answer
            case "duty":
                assert answer.startswith("Nothing") == (not ruling["duties"])
                for duty in ruling["duties"]:
                    assert re.search(f"({Seat(duty['seat']).word}|Both) must {musts[duty['must']]}", answer)
            case "stands":
                stand = [call for call in ruling["calls"][-2:] if call["fate"] == "stands"]
                assert answer.split()[0] == ("Neither", "Only", "Both")[len(stand)]
            case "treatment":
                assert f"(Law {ruling['laws'][-1][:2]}" in answer


@pytest.mark.parametrize(
    ("auction", "topic", "right", "wrong"),
    [
        (
            "E 1H refused, N 1S, E 2H not comparable",
            "duty",
            "West must pass at the next turn only; East is free",
            {
                "West must pass for the rest of the auction; East is free": Mistake.THROUGHOUT_FOR_ONCE,
                "East must pass at the next turn only; West is free": Mistake.SWAPPED,
            },
        ),
        (
            "S 1H refused",
            "duty",
            "Nothing: both may make any legal call",
            {
                "North must pass for the rest of the auction; South is free": Mistake.OLD_EDITION,
                "South must make a comparable call; North is free": Mistake.COMPULSORY,
            },
        ),
        (
            "N 1D, S 1S refused, E X",
            "duty",
            "Nothing: both may make any legal call",
            {"South must repeat 1♠; North is free": Mistake.DOUBLE_AS_PASS},
        ),
        (
            "W X",
            "duty",
            "East must pass for the rest of the auction; West is free",
            {"East must pass at the next turn only; West is free": Mistake.ONCE_FOR_THROUGHOUT},
        ),
        (
            "N 1NT, E 1S refused, E P not comparable",
            "duty",
            "West must pass for the rest of the auction; East is free",
            {"West must pass at the next turn only; East is free": Mistake.ONCE_FOR_THROUGHOUT},
        ),
        (
            "N 1S, E 1H refused, E 2H same denomination",
            "duty",
            "Nothing: both may make any legal call",
            {"West must pass for the rest of the auction; East is free": Mistake.CHEAPEST_IGNORED},
        ),
        (
            "N 1S, S 1H refused",
            "treatment",
            "As a bid out of rotation (Law 31)",
            {"As an insufficient bid (Law 27)": Mistake.TAKEN_AS_INSUFFICIENT},
        ),
        (
            "N 1NT, E 2C, S 2H, S X misinformed",
            "information",
            "East and West",
            {"North alone": Mistake.MISINFORMATION_IGNORED},
        ),
        ("N 7NT, E 8C, S X before ruling", "stands", "Neither", {"Both": Mistake.NEXT_CALL_ACCEPTS}),
        (
            "N 1NT, E P, S P, W P, E 2H specified no suit, S P before ruling",
            "lead",
            "Nothing: there is no lead restriction",
            {"Forbid West to lead any one suit": Mistake.EARLY_CALL_IGNORED},
        ),
        ("E 1S", "accept", "South alone", {"North and South, deciding together": Mistake.CONFERRING}),
        ("W X", "accept", "Nobody", {"North alone": Mistake.NEEDLESS_CHOICE}),
        ("N 1D, N 1NT not correcting a slip accepted", "stands", "Only North's 1NT", {"Both": Mistake.CHANGE_ADDS}),
        ("W 1D opponent took own turn, N 1S", "stands", "Only North's 1♠", {"Both": Mistake.NEXT_CALL_ACCEPTS}),
        (
            "N 1NT, S P not artificial accepted, W P, N P",
            "turn",
            "East",
            {"Nobody: the auction is over": Mistake.THREE_PASSES},
        ),
        (
            "E 1NT refused specified hearts, N 1D, E 1H not comparable, S 1NT, W P, N P, E P",
            "lead",
            "Forbid West to lead one suit: spades, diamonds or clubs",
            {
                "Forbid West to lead any one suit": Mistake.OLD_EDITION,
                "Nothing: there is no lead restriction": Mistake.LEAD_FORGOTTEN,
                "Forbid East to lead one suit: spades, diamonds or clubs": Mistake.SWAPPED,
            },
        ),
    ],
)
def test_the_wrong_options_are_the_real_mistakes(auction, topic, right, wrong):
    assert north_deals(auction, topic).items() >= {right: None, **wrong}.items()


def test_a_premature_replacement_is_told_before_the_choice():
    told = question(Card("27C", "N 1S, E 1H accepted, E 2H before ruling", "stands"), 0)["story"]
    assert re.fullmatch(r"\w+ bids 1♥ .*\. Before you can rule, \w+ replaces it with 2♥\. \w+ accepts 1♥\.", told)


def test_every_named_mistake_is_offered_somewhere(dealt):
    offered = {option["mistake"] for asked in dealt for option in asked["options"]}
    assert [mistake for mistake in Mistake if mistake.value not in offered] == []


def test_the_diagram_shows_every_call_and_gives_no_ruling_away(dealt):
    for asked in dealt:
        shown = [call for row in asked["rows"] for call in row if call]
        made = asked["record"]["calls"]
        assert [(call["seat"], call["call"]) for call in shown] == [(call["seat"], call["call"]) for call in made]
        if asked["topic"] in ("accept", "turn", "stands", "treatment"):
            in_question = shown[-1:] if asked["topic"] == "accept" else shown[-2:]
            assert {call["fate"] for call in in_question} == {"stands"}, asked["story"]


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
