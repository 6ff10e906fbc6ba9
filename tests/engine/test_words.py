"""What the director is given to say."""

from rulecore import read, rule


def ruled(text):
    return rule(read(text)).to_dict()


def said(account):
    return [(sentence["text"], sentence["clause"]) for sentence in account["sentences"]]


def test_lho_hears_where_each_choice_leads_before_choosing():
    question = ruled("dealer N, E 1S")["question"]
    assert ("South, you may accept East's 1♠. If you do, just call, and there is no penalty.", "29A") in said(question)
    accepted, refused, own_turn = question["options"]
    assert ("East's 1♠ is accepted and stands. There is no penalty.", "29A") in said(accepted)
    assert own_turn["value"] == "own-turn"
    passes, acts = refused["ways"]
    assert (passes["when"], said(passes)[0]) == ("If North passes", ("East must repeat 1♠.", "31A1"))
    assert said(acts["ways"][1])[0] == ("West must pass once, at their next turn.", "31A2(b)")


def test_partner_cannot_have_taken_a_turn_under_law_28b():
    assert [option["value"] for option in ruled("dealer N, S 1S")["question"]["options"]] == ["accepted", "refused"]


def test_lho_is_warned_only_when_a_pass_would_be_the_third():
    def warnings(text):
        return [s["clause"] for s in ruled(text)["question"]["sentences"] if s["kind"] == "warning"]

    assert warnings("dealer N, N 1H, E pass, W pass not artificial") == ["17D3"]
    assert warnings("dealer N, N 1H, S pass not artificial") == []
    assert warnings("dealer N, N pass, S pass not artificial") == []


def test_rho_is_not_promised_a_repeat_when_a_pass_would_end_the_auction():
    passes = ruled("dealer N, N 1H, E pass, S pass, N 2H refused")["ways"][0]
    assert [sentence["kind"] for sentence in passes["sentences"]] == ["unsettled"]


def test_the_suits_question_comes_filled_in_with_those_that_the_offender_bid():
    question = ruled("dealer N, E 1S refused, N 1NT, E 2D not comparable, S 3NT, W pass, N pass, E pass")["question"]
    assert (question["fact"], question["suggested"]) == ("specified", ["D"])


def test_the_lead_restriction_says_who_when_and_which_suits():
    start = "dealer N, E 1S refused specified diamonds, N 1NT, E 2D not comparable, "
    on_lead = said(ruled(start + "S 2H, W pass, N pass, E pass"))
    later = said(ruled(start + "S 3NT, W pass, N pass, E pass"))
    rest = "may forbid West to lead one suit: spades, hearts or clubs. A ban lasts as long as West keeps the lead."
    assert (f"For the opening lead, South {rest}", "26B") in on_lead
    assert (f"When West first gains the lead, North {rest}", "26B") in later


def test_an_answer_that_the_calls_contradict_is_pointed_out():
    ruling = ruled("dealer N, E 1S opponent took own turn, S 2C")
    assert [point["ruling"][:16] for point in ruling["unsettled"]] == ["Check the calls."]


def test_a_turn_that_may_never_come_is_not_promised():
    warning = ("If South and West pass, the auction ends and North gets no further turn.", "22")
    assert warning in said(ruled("dealer N, N 1H, E pass, N 2C not correcting a slip refused"))
    assert "warning" not in [s["kind"] for s in ruled("dealer N, N 1H, W 2C refused")["sentences"]]


def test_a_partner_who_passes_throughout_is_not_told_to_pass_once():
    ruling = ruled("dealer N, N double, N 1C, E 1H, S pass, N 2C refused")
    assert said(ruling["ways"][1]["ways"][1])[0] == ("South must pass for the rest of the auction.", "36B2")


def test_the_time_limit_is_given_while_a_final_pass_may_be_a_slip():
    assert "17D2" in dict(said(ruled("dealer N, N pass, E pass, S pass, W pass, W 1S"))).values()
    assert "opening lead is faced" in said(ruled("dealer N, N 1H, E pass, S pass, W pass, W 1S"))[-1][0]


def test_a_player_who_has_called_is_not_told_to_call():
    accepted, own_turn, _ = ruled("dealer N, W 1S, N 2H")["question"]["options"]
    assert ("East calls next.", "17C") in said(accepted)
    assert ("East calls next.", "17C") in said(own_turn)


def test_a_pass_that_law_17_cancels_is_no_longer_said_to_stand():
    assert "29A" not in dict(said(ruled("dealer N, N 1H, E pass, W pass accepted, N pass"))).values()
