"""Reading a law in an editor's own words: the same rule said in many ways, and what must stay unread."""

import pytest

from rulecore.editing.review.nodes import as_text
from rulecore.editing.review.verdicts import review
from rulecore.editing.review.view import to_dict, view
from rulecore.editing.review.work import Work
from tests.editing.review.documents import LAWS, ONCE, reviewed

OFFENDER, PARTNER, LEAD, SCORE = "offender", "partner", "lead", "score"
NOT_COMPARABLE = f"If his call is not comparable, then offender’s partner must pass {ONCE}"
COMPARABLE = "If he makes a comparable call (see Law 23A), Law 26B does not apply and there is no further rectification"
REPEAT = "When RHO passes, the offender must repeat his call."
LATER = "A bid at LHO’s turn to call, by a player who has previously called, is treated as a change of call"


def changes(result, *facts):
    """Each changed effect, with its new value and some facts of where it changes. Nothing may be unread."""
    assert to_dict(result)["unread"] == []
    return {
        (*(each.after.case.facts.get(name) for name in facts), effect, each.after.value(effect))
        for each in result.rulings.outcomes
        if not each.after.case.stand_in
        for effect in each.effects
    }


@pytest.mark.parametrize(
    ("old", "new"),
    [
        (NOT_COMPARABLE, "Any other call obliges the partner of the offender to pass at the following turn"),
        (NOT_COMPARABLE, "Should it not be, his partner shall, on the next occasion he is to call, pass"),
        (NOT_COMPARABLE, "A non-comparable replacement silences partner for one round"),
        (NOT_COMPARABLE, "In the contrary case, require partner to pass when the auction next reaches her"),
        (NOT_COMPARABLE, "If he does not, partner passes at his next opportunity"),
        (COMPARABLE, "A comparable call leads to no further rectification and no lead restriction"),
        (COMPARABLE, "Comparable call. Nothing more is rectified, nor does Law 26B operate"),
        (REPEAT, "After a pass, he is required to make the same call again."),
        (REPEAT, "RHO passes: the cancelled call must be repeated."),
        (LATER, "An offender who had called before and who bids ahead of LHO is taken to have changed his call"),
        ("The Director then rules as in A2(a) or A2(b).", "A2(a) governs if it is comparable, and A2(b) if it is not."),
        ("Law 16C2 applies, but offender’s partner may", "Offender’s partner may, subject to Law 16C2,"),
        ("Laws 16C, 26B and 72C may apply", "the Director considers lead restrictions (26B), Law 16C and Law 72C"),
    ],
)
def test_the_same_rule_in_other_words_changes_no_ruling(old, new):
    assert changes(reviewed("31", old, new)) == set()


@pytest.mark.parametrize(
    ("new", "expected"),
    [
        (
            "Any other call bars partner: for the whole auction if it was his own turn, and otherwise for one turn",
            {("partner", PARTNER, "pass-throughout")},
        ),
        (
            f"{NOT_COMPARABLE} if it was RHO’s turn or partner’s turn, but not if it was LHO’s",
            {("lho", PARTNER, None)},
        ),
        (
            "If it is not, partner may bid or pass at his next turn, but may not double or redouble",
            {(turn, PARTNER, "not-double") for turn in ("rho", "partner", "lho")},
        ),
        (
            "If it is not, each member of the offending side must pass at his next turn",
            {(turn, OFFENDER, "pass-once") for turn in ("rho", "partner", "lho")},
        ),
    ],
)
def test_a_new_duty_is_found_where_it_holds_and_nowhere_else(new, expected):
    assert changes(reviewed("31", NOT_COMPARABLE + ", and Laws", f"{new}. Laws"), "turn") == expected


def test_a_list_gives_one_duty_its_lengths_of_time():
    new = (
        "If it is not, Laws 16C, 26B and 72C may apply and partner shall pass:\n"
        "(i) until the auction ends, where the offender had already bid;\n(ii) at his next turn only, if he had not"
    )
    result = reviewed("31", NOT_COMPARABLE + ", and Laws 16C, 26B and 72C may apply", new)
    assert changes(result, "has_bid") == {(True, PARTNER, "pass-throughout")}


def test_before_the_offence_is_a_time_and_not_a_denial():
    new = f"{NOT_COMPARABLE}. If the offender had bid before he called out of rotation, partner must pass throughout"
    result = reviewed("31", NOT_COMPARABLE + ", and Laws 16C, 26B and 72C may apply", new)
    assert {each for each in changes(result, "has_bid") if PARTNER in each} == {(True, PARTNER, "pass-throughout")}


def test_a_law_addressed_to_the_player_with_its_parts_in_a_new_order():
    text = """LAW 30 - PASSING OUT OF TURN
Use this law if you passed out of turn and your pass was not accepted.
A. You Took Your Left-Hand Opponent's Turn After Having Called
You are treated as having changed your call. Law 25 applies.
B. You Took Any Other Turn
1. If it was your right-hand opponent's turn and that opponent goes on to bid, you can choose any legal call. \
After any other call you have to pass at your next turn. Either way, Law 72C may apply.
2. If it was your partner's turn, or your left-hand opponent's, you and your partner may each choose any legal call \
in turn, your partner being bound by Law 16C2.
(a) If you choose a comparable call, nothing more is rectified, but see Law 23C.
(b) If you do not, your partner has to pass at their next turn. Laws 16C and 72C may apply; Law 26B does not.
C. Artificial Calls
An artificial pass is ruled under Law 31. So is a pass of an artificial call."""
    assert changes(review(Work(LAWS["30"], text)), "turn", "rho") == {
        ("rho", "bid", OFFENDER, None),
        ("partner", None, LEAD, None),
        ("lho", None, LEAD, None),
    }


def test_a_ruling_on_an_accepted_call_is_found():
    text = LAWS["32"].replace(
        "out of rotation (see Law 29A). An inadmissible double or redouble may never be accepted (see Law 36).",
        "out of rotation. Even if LHO accepts it, the Director may adjust the score under Law 72C.",
    )
    assert changes(review(Work(LAWS["32"], text)), "response") == {("accepted", SCORE, "foreseeable")}


def test_information_from_a_repeated_call_can_be_made_unauthorized():
    result = reviewed(
        "31", "there is no further rectification.\n2", "there is no rectification, save that Law 16C applies.\n2"
    )
    assert changes(result, "rho") == {("pass", "information", "unauthorized")}


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("the offender may make any legal call, and", "the offender may make any legal call below game, and"),
        ("the offender may make any legal call, and", "the offender may make any other legal call, and"),
        (f"{ONCE}, and Laws", f"{ONCE}, except at the final table. Laws"),
        (f"{ONCE}, and Laws", f"{ONCE} if he wishes. Laws"),
        (f"{ONCE}, and Laws", f"{ONCE}, or Laws"),
        (f"{ONCE}, and Laws", f"{ONCE} if he defends. Laws"),
        ("Law 26B does not apply and", "Law 26B does not always apply and"),
        ("Law 26B does not apply and", "the Director sets aside Law 26B and"),
        ("When RHO passes", "When either opponent passes"),
        ("If he makes a comparable call (see Law 23A)", "If he makes the same call"),
    ],
)
def test_known_words_that_may_limit_a_rule_leave_it_unread(old, new):
    result = to_dict(reviewed("31", old, new))
    assert any(row["unread"] for row in result["unread"])


def test_finding_no_change_is_not_proof_that_there_is_none():
    result = reviewed("31", "there is no further rectification, but", "there is no further rectification for him, but")
    assert (result.verdict, result.rulings.changed, to_dict(result)["unproved"]) == ("needs review", (), ["31A2(a)"])
    assert "Not proved the same: 31A2(a)." in as_text(view(result))
    assert to_dict(reviewed("31", "When RHO passes", "If that opponent passes"))["unproved"] == []


def test_settling_an_open_point_as_we_read_it_is_mentioned():
    result = reviewed("30", "a pass of an artificial call", "a pass of partner’s artificial call")
    assert result.rulings.changed == ()
    assert "artificial call is unsettled in the old text" in " ".join(as_text(view(result)).split())


def test_in_a_rewritten_law_only_a_change_in_plain_law_book_phrases_is_a_conflict():
    def rewritten(duty):
        text = f"""LAW 31 - BID OUT OF TURN
A. At RHO's Turn
1. Over a pass the offender must renew his call, which draws no rectification.
2. Over a bid, double or redouble he may select any legal call, and D governs it.
B. At Partner's Turn, or at LHO's Before the Offender Has Called
Each member of the offending side selects any legal call, within the limits of Law 16C2. D governs.
C. At LHO's Turn After the Offender Has Called
The Director turns to Law 25.
D. The New Call
1. A comparable call closes the matter, though Law 23C remains available.
2. {duty} Laws 16C, 26B and 72C may apply."""
        result = review(Work(LAWS["31"], text))
        assert changes(result) == {(PARTNER, "pass-throughout")}
        return result.verdict

    assert rewritten("Any other call silences partner for good.") == "needs review"
    assert rewritten("If the call is not comparable, partner must pass throughout.") == "conflict"


def test_a_passage_that_opened_the_law_is_described_without_a_missing_number():
    rule = "If a card is faced on the table by a defender, it is played."
    old, new = f"LAW 45\n{rule}\nA. Dummy\nDummy waits.", f"LAW 45\nA. Dummy\nDummy waits.\nB. Facing\n{rule}"
    [moved] = [each for each in review(Work(old, new)).changes if each.setting]
    assert moved.doubts == ("It opened the law, and now stands under a clause.",)
    assert moved.subject["setting"] == "It stood under , and now stands under a different clause."  # As it is signed.


def test_in_both_cases_at_the_start_of_a_clause_means_those_of_the_clauses_before_it():
    def with_a_part(last):
        return f"""{LAWS["31"].rstrip()}
D. Partner's Choice
1. If the bid was made at partner's turn, partner may make any legal call.
2. If it was made at LHO's turn, before the offender had called, partner may make any legal call.
{last}"""

    result = review(
        Work(with_a_part(""), with_a_part("3. In both cases the offender must pass when next it is his turn."))
    )
    assert {turn for turn, _, _ in changes(result, "turn")} == {"partner", "lho"}


def test_a_condition_after_an_aside_leaves_an_earlier_all_clear_unread():
    new = "There is no further rectification, and Law 26B does not apply (but see Law 23C), when the call is comparable"
    result = reviewed("31", COMPARABLE, new)
    assert to_dict(result)["unread"]
    assert to_dict(result)["rulings"] == []
