"""What the director is given beside the script: the full ruling, the question and the notes."""

from rulecore import read, rule
from rulecore.calls import CALLS
from rulecore.seats import Seat
from rulecore.statements import (
    Calls,
    Criterion,
    CutShort,
    Due,
    LastChance,
    MayAccept,
    MustPass,
    MustRepeat,
    NoPenalty,
    PassReopens,
    Point,
    Reminder,
    Unsettled,
)
from rulecore.terms import Topic

NORTH, EAST, SOUTH, WEST = Seat


def ruled(text):
    return rule(read(text))


def said(account):
    return [(sentence.statement, sentence.clause) for sentence in account.sentences]


def test_each_choice_comes_with_where_it_leads():
    question = ruled("dealer N, E 1S").question
    assert (MayAccept(EAST, CALLS["1S"]), "29A") in said(question)
    accepted, refused, own_turn = question.options
    assert (NoPenalty(), "29A") in said(accepted)
    assert own_turn.value == "own-turn"
    passes, acts = refused.ways
    assert (passes.when, said(passes)[0]) == ("If North passes", (MustRepeat(EAST, CALLS["1S"]), "31A1"))
    assert said(acts.ways[1])[0] == (MustPass(WEST, False, Due.AFTERWARDS), "31A2(b)")


def test_partner_cannot_have_taken_a_turn_under_law_28b():
    assert [option.value for option in ruled("dealer N, S 1S").question.options] == ["accepted", "refused"]


def test_lho_is_warned_only_when_a_pass_would_be_the_third():
    def warnings(text):
        return [pair for pair in said(ruled(text).question) if isinstance(pair[0], PassReopens)]

    assert warnings("dealer N, N 1H, E pass, W pass not artificial") == [(PassReopens(NORTH, SOUTH), "17D3")]
    assert warnings("dealer N, N 1H, S pass not artificial") == []
    assert warnings("dealer N, N pass, S pass not artificial") == []


def test_rho_is_not_promised_a_repeat_when_a_pass_would_end_the_auction():
    passes = ruled("dealer N, N 1H, E pass, S pass, N 2H refused").ways[0]
    assert passes.said == (CutShort(reopens=False), Unsettled("ended-early"))


def test_a_question_about_suits_comes_filled_in_as_if_the_calls_were_natural():
    auction = "dealer N, E 1S refused, N 1NT, E 2D not comparable not the same denomination, S 3NT, all pass"
    now, before = (rule(read(auction), edition).question for edition in ("2017", "2007"))
    assert (now.fact, now.suggested, before.fact, before.suggested) == ("specified", ("D",), "related", ("S",))


def test_the_lead_restriction_says_who_when_and_which_suits():
    def lead(contract):
        start = "dealer N, E 1S refused specified diamonds, N 1NT, E 2D not comparable, "
        ruling = ruled(f"{start}S {contract}, W pass, N pass, E pass")
        return [(sentence.text, sentence.clause) for sentence in ruling.sentences if sentence.kind == "lead"]

    ban = "forbid West to lead one of spades, hearts or clubs, for as long as West keeps the lead."
    assert lead("2H") == [(f"South, you may {ban}", "26B")]
    assert lead("3NT") == [(f"West, when you first gain the lead, wait and call me. North may then {ban}", "26B")]


def test_an_answer_that_the_calls_contradict_is_pointed_out():
    assert Unsettled("missing-call") in ruled("dealer N, E 1S opponent took own turn, S 2C").noted


def test_a_turn_that_may_never_come_is_not_promised():
    ruling = ruled("dealer N, N 1H, E pass, N 2C not correcting a slip refused")
    assert (LastChance(NORTH, (SOUTH, WEST)), "22") in said(ruling)
    assert "warning" not in [sentence.kind for sentence in ruled("dealer N, N 1H, W 2C refused").sentences]


def test_a_partner_who_passes_throughout_is_not_told_to_pass_once():
    ruling = ruled("dealer N, N double, N 1C, E 1H, S pass, N 2C refused")
    assert said(ruling.ways[1].ways[1])[0] == (MustPass(SOUTH, True, Due.AFTERWARDS), "36B2")


def test_the_time_limit_is_given_while_a_final_pass_may_be_a_slip():
    assert Reminder(Point.CARDS_PUT_AWAY) in ruled("dealer N, N pass, E pass, S pass, W pass, W 1S").noted
    assert Reminder(Point.LEAD_FACED) in ruled("dealer N, N 1H, E pass, S pass, W pass, W 1S").noted


def test_a_player_who_has_called_is_not_told_to_call():
    accepted, own_turn, _ = ruled("dealer N, W 1S, N 2H").question.options
    assert Calls(EAST) in accepted.said
    assert Calls(EAST) in own_turn.said


def test_a_pass_that_law_17_cancels_is_no_longer_said_to_stand():
    ruling = ruled("dealer N, N 1H, E pass, W pass accepted, N pass")
    assert "29A" not in [sentence.clause for sentence in ruling.sentences]


def test_the_test_and_the_unsettled_point_are_notes_and_not_speech():
    assert Criterion(Topic.COMPARABLE) in ruled("dealer N, E 1S refused, N 1D, E 1S").noted
    assert Reminder(Point.SLIP_IN_PRIVATE) in ruled("dealer N, N 1S, E 1H").noted
    ruling = ruled("dealer N, E pass not artificial refused, N 1H, S 1S").to_dict()
    assert [point["point"] in " ".join(ruling["notes"]) for point in ruling["unsettled"]] == [True]
