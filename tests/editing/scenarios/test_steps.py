"""Every step can be said, and every claim can fail."""

import pytest

from rulecore.editing.scenarios import check_text
from rulecore.editing.scenarios.steps import STEPS, understand

OPENED = ["East bids 1♠ out of rotation"]
REFUSED = [*OPENED, "South does not accept it"]
REPEAT = [*REFUSED, "North passes"]
SILENCED = [*REFUSED, "North bids 1♦", "East bids 1♠, which is not comparable"]
COMPARABLE = [*REFUSED, "North bids 1♦", "East bids 1♠, which is comparable"]
ENDED = [*SILENCED, "South bids 3NT", "everyone passes", "East has specified spades in the legal auction"]
SKIPPED = ["the auction begins 1♠, pass", "West passes at South's turn, which is not artificial"]
TOO_LOW = ["the auction begins 1♠, 1♥", "South does not accept it"]
WRONG_LEAD = ["the auction begins 1NT", "everyone passes", "West leads the ♠K"]
LEFT = [*WRONG_LEAD, "declarer refuses the lead and names no suit"]
REQUIRED = [*WRONG_LEAD, "declarer refuses the lead and requires the suit"]
OLD = ["North bids 1♥", "West passes, which is natural", "North does not accept it"]


def outcome(events, claim, edition="2017"):
    steps = [f"Given the {edition} Laws apply", "And North is the dealer", *(f"When {event}" for event in events)]
    [result] = check_text("\n".join(["Example: A case", *steps, f"Then {claim}"])).scenarios
    return result


@pytest.mark.parametrize("step", STEPS, ids=lambda step: step.filled((*step.forms, *step.denials)[0]))
def test_each_wording_in_the_glossary_means_its_own_step_and_no_other(step):
    for form in (*step.forms, *step.denials):
        assert [other for other in STEPS if other.match(step.filled(form))] == [step]
        assert understand(step.filled(form)).affirmed == (form in step.forms)


# What happens, a true claim, and false claims of the same kind.
CLAIMS = [
    (WRONG_LEAD, "the director must ask what declarer chooses"),
    (LEFT, "West's ♠K is a major penalty card", "West's ♠K is a minor penalty card", "there is no penalty card"),
    (LEFT, "no lead stands", "the opening lead is West's ♠K", "the director must ask what declarer chooses"),
    (LEFT, "no card is unauthorized information", "East's ♠K is a major penalty card", "there is no penalty"),
    (LEFT, "after the play the director considers Law 50E4", "after the play there is nothing to consider"),
    (REQUIRED, "East must lead spades", "East must lead hearts", "East must not lead spades"),
    (
        REQUIRED,
        "a card is unauthorized information for East",
        "a card is unauthorized information for West",
        "no card is unauthorized information",
    ),
    (REFUSED, "North calls next", "South calls next", "the auction is over", "there is no ruling"),
    (REFUSED, "East's 1♠ is cancelled", "East's 1♠ stands", "East's 1♥ is cancelled"),
    (REFUSED, "no call stands", "the calls that stand are East 1♠"),
    (REPEAT, "the calls that stand are North pass", "no call stands", "the calls that stand are East pass"),
    (ENDED, "the contract is 3NT by South", "the contract is 3NT by North", "the contract is 3NTX by South"),
    (ENDED, "the auction is over", "the auction is not over", "the deal is passed out", "South calls next"),
    (SILENCED, "West must pass once", "East must pass once", "West must pass throughout", "nobody is bound"),
    (SILENCED, "East may make any legal call", "West may make any legal call", "West may not double or redouble"),
    (REPEAT, "East must repeat 1♠", "East must repeat 2♠", "West must repeat 1♠", "East must pass once"),
    (COMPARABLE, "nobody is bound", "somebody is bound", "West must pass once"),
    (
        SILENCED,
        "the withdrawn 1♠ is unauthorized information for West to the end of play",
        "the withdrawn 1♠ is unauthorized information for West for now",
        "the withdrawn 1♠ is unauthorized information for West until it is repeated",
        "the withdrawn 1♠ is unauthorized information for East and West",
        "the withdrawn 1♥ is unauthorized information for West",
        "the withdrawn 1♠ is not unauthorized information for West",
        "there is no unauthorized information",
    ),
    (
        REPEAT,
        "it is unauthorized information for West until it is repeated",
        "it is unauthorized information for West to the end of play",
    ),
    (COMPARABLE, "there is no unauthorized information", "there is unauthorized information"),
    (SILENCED, "a lead restriction may follow", "there is no lead restriction"),
    (COMPARABLE, "there is no lead restriction", "a lead restriction may follow"),
    (REFUSED, "the auction is not over", "there is no lead restriction", "there is no penalty"),
    (
        ENDED,
        "declarer may forbid West to lead hearts, diamonds or clubs",
        "declarer may forbid West to lead hearts",
        "declarer may forbid West to lead any one suit",
        "declarer may forbid East to lead hearts, diamonds or clubs",
        "declarer may require West to lead hearts, diamonds or clubs",
        "declarer may require or forbid West to lead hearts, diamonds or clubs",
        "there is no lead restriction",
    ),
    (
        SILENCED,
        "the score may be adjusted if East could have foreseen the damage",
        "the score may be adjusted if West could have foreseen the damage",
        "the score may be adjusted if the infraction helped",
        "the score may be adjusted if East's withdrawn call told that side something",
        "no score adjustment is in prospect",
    ),
    (REPEAT, "no score adjustment is in prospect", "the score may be adjusted", "nothing else applies"),
    (COMPARABLE, "there is no further rectification", "nothing else applies"),
    (SILENCED, "Law 31A2 applies", "Law 31A1 applies", "Law 3 applies", "Law 31 does not apply"),
    (SILENCED, "Law 31A2(a) does not apply", "Law 31A2(c) does not apply", "there is no penalty"),
    (SILENCED, "the director bears in mind Law 72C", "the director bears in mind Law 23C"),
    (SILENCED, "nothing is unsettled", "the ruling is unsettled", 'the law is unsettled on "third pass"'),
    (TOO_LOW, "Law 27 takes over", "Law 39 takes over", "no other law takes over"),
    (TOO_LOW, "the 1♥ is insufficient", "the 1♠ is insufficient", "the 1♥ is not insufficient"),
    (TOO_LOW, "East must correct the bid", "West must correct the bid"),
    (TOO_LOW, "Law 27B applies", "Law 27A applies"),
    (
        [*TOO_LOW, "East bids 2♥"],
        "the director must ask whether it is the cheapest bid for the same denomination",
        "the director must ask whether it is as precise",
    ),
    (
        ["the auction begins 1♠, pass, 2♠, pass", "East doubles, which is a change after misinformation"],
        "it is too late for East to change a call",
        "it is too late for West to change a call",
    ),
    (
        OPENED,
        "the director must ask whether South accepts it",
        "the director must ask whether West accepts it",
        "the director must ask whether South accepts the 2♠",
        "the director must ask whether it is artificial",
        "the director must ask whether it corrects a slip",
        "the director must ask whether South takes back their call",
        "the director must ask whether it came before the ruling",
        "the director must ask whether it is comparable",
        "the director must ask whether it repeats the denomination",
        "the director must ask whether it is the cheapest bid for the same denomination",
        "the director must ask whether it is the cheapest natural bid in the same denomination",
        "the director must ask which suits East has specified",
        "the director must ask to which suits it related",
        "the director must ask whether South was accepting it or taking their own turn",
        "the director has nothing to ask",
    ),
    (
        SKIPPED,
        "North is warned that a pass will not end the auction",
        "South is warned that a pass will not end the auction",
        "North needs no warning",
    ),
    (
        ["the auction begins 1NT, pass, pass", "East bids 2♥, which is a change of mind", "South does not accept it"],
        "the director warns that East may get no further turn",
        "the director warns that West may get no further turn",
        "West is warned that a pass will not end the auction",
    ),
    (
        OPENED,
        "the table hears that if refused and North passes, East must repeat 1♠",
        "the table hears that if refused, East must repeat 1♠",
        "the table does not hear that East must repeat 1♠",
        "the table hears nothing else",
    ),
    (OPENED, "South needs no warning", "South is warned that a pass will not end the auction"),
    (
        OPENED,
        "if South does not accept it and North passes, East must repeat 1♠",
        "if South accepts it, North calls next",
        "the director explains that if South does not accept it and North passes, West must pass once",
    ),
    (REPEAT, "if East bids 1♠ and South doubles and West doubles, East must pass throughout"),
    (
        REPEAT,
        "the director explains that if East bids 1♠, nobody is bound",
        "the director explains that if East bids 1♠ and South doubles and West doubles, East must pass throughout",
    ),
]


@pytest.mark.parametrize(("events", "true", "false"), [(row[0], row[1], row[2:]) for row in CLAIMS])
def test_a_true_claim_passes_and_a_false_one_fails(events, true, false):
    assert outcome(events, true).message is None
    for claim in false:
        assert understand(claim)
        assert not outcome(events, claim).passed, claim


def test_every_claim_is_shown_to_fail():
    failing = {understand(claim).step for row in CLAIMS for claim in row[2:]}
    assert [step.forms for step in STEPS if step.keyword == "Then" and step not in failing] == []


@pytest.mark.parametrize(
    "claim", ["nobody is bound", "North calls next", "there is no lead restriction", "nothing else applies"]
)
def test_nothing_is_ruled_while_a_fact_is_missing(claim):
    assert "Does South accept East's 1♠?" in outcome(OPENED, claim).message


@pytest.mark.parametrize(
    ("events", "message"),
    [
        (["North bids 1♠ out of rotation"], "says North calls out of rotation; the rules say it is North's turn"),
        (["East passes in turn"], "it is North's turn"),
        (["East doubles at West's turn"], "it is North's turn"),
        ([*OPENED, "West accepts it"], "only South may accept"),
        ([*REFUSED, "South accepts it"], "contradicts"),
        ([*OPENED, "South bids 2♣", "South was taking their own turn"], "it was North's"),
        ([*OPENED, "everyone passes"], "Does South accept"),
        (["the auction goes pass, pass, pass, pass, 1♠"], "already over"),
        (["East's 1♠ is comparable"], "no such call"),
        (["North bids 1♠, which is lovely"], "which is lovely"),
        (["North has specified no suit in the legal auction"], "no withdrawn call"),
        (["North passes", "East is the dealer"], "before the first call"),
        (["the 1997 Laws apply"], "no edition 1997"),
    ],
)
def test_what_a_when_step_claims_is_checked(events, message):
    assert message in outcome(events, "the director has nothing to ask").message


@pytest.mark.parametrize("bid", ["1S", "1s", "1♠", "1♠\ufe0f", "1♤", "1 spade"])
@pytest.mark.parametrize("their", ["his", "her", "their", "his or her"])
def test_steps_can_be_spelt_in_the_usual_ways(bid, their):
    events = [f"east  bids {bid} out of turn.", "S doesn’t accept it", "North bids 1 no trump", "East passes"]
    result = outcome([*events, "it isn't comparable"], f"West must pass at {their} next turn")
    assert result.message is None
    assert [call["call"] for call in result.to_dict()["record"]["calls"]] == ["1S", "1NT", "P"]


def test_a_ban_on_doubling_is_told_from_a_duty_to_pass():
    assert outcome(OLD, "East may not double or redouble", "2007").passed
    assert "the rules say East may not double" in outcome(OLD, "East must pass once", "2007").message
