"""What holds of every script. The scenarios specify particular ones."""

import re
from itertools import product

import pytest

from rulecore import read, rule
from rulecore.editing.scenarios.consequences import whenever
from rulecore.engine.loading import build_edition, edition_data
from rulecore.seats import Seat
from rulecore.statements import (
    Asks,
    AsksIntent,
    Calls,
    Kind,
    MayAccept,
    MayAdjust,
    MayCallFreely,
    MustPass,
    NoPenalty,
    Unauthorized,
    Unrestricted,
    Unsettled,
    each_statement,
)
from tests.engine.tables import tables, turned, unruly
from tests.engine.test_walk import AUCTIONS

EDITIONS = ["2017", "2007"]
GARBLED = re.compile(r"Law \d|\d\d[A-D]|[*{}|]|None|\.\.|, [,.]|[.?] [a-z]|  |(?i:otherwise.*otherwise)")


def flat(said):
    return [statement for _, statement in each_statement(said)]


def duties(said):
    return {whenever(statement) for statement in flat(said) if statement.kind is Kind.DUTY}


def assert_true_to_the_ruling(ruling):
    heard, state = flat(ruling.spoken), ruling.table
    text = " ".join(line.text for line in ruling.script)
    assert not GARBLED.search(text), text
    assert not any(isinstance(each, Unsettled) for each in heard)
    assert {Unsettled(point) for point in state.unsettled} <= set(ruling.noted)
    if ruling.question:
        assert isinstance(ruling.spoken[-1], Asks | AsksIntent)
        if any(isinstance(each, MayAccept) for each in heard):
            choices = [part for option in ruling.question.options if option.value != "own-turn" for part in option.said]
            assert duties(ruling.spoken) == duties(choices), text
        return
    assert duties(ruling.spoken) == duties(ruling.in_full), text
    for now in ruling.spoken:
        if isinstance(now, Calls | MayCallFreely):
            assert not state.must_pass(now.seat), text
        if isinstance(now, Unrestricted):
            assert not state.duty(now.seat), text
            assert now.seat not in ruling.facts()["unauthorized_for"], text
        if isinstance(now, Unauthorized) and state.over:
            assert Seat(ruling.facts()["declarer"]).partner not in now.informed, text
    if any(offence.branch.score for offence in state.offences.values()):
        assert any(isinstance(each, MayAdjust) for each in heard), text
        assert NoPenalty() not in heard


def every_answer(record):
    ruling = rule(record)
    yield record, ruling
    if question := ruling.question:
        for value in [[], ["H"]] if question.several else [option.value for option in question.options]:
            calls = [*record["calls"]]
            calls[question.call] = {**calls[question.call], question.fact: value}
            yield from every_answer({**record, "calls": calls})


def single_irregularities(edition):
    """Every call by every seat after each short auction, then each way in which the table can obey."""

    def onward(record, offender, depth):
        for answered, ruling in every_answer(record):
            yield ruling
            facts = ruling.facts()
            turn, owed = facts["turn"], {duty["seat"]: duty for duty in facts["duties"]}
            if depth and ruling.ways and not ruling.question:
                free = ["P", "5C"] if turn in (offender, turned(offender, 3)) else ["P"]
                for code in [owed[turn].get("call", "P")] if turn in owed else free:
                    code = "6C" if (code, turn) == ("5C", offender) else code
                    calls = [*answered["calls"], {"seat": turn, "call": code}]
                    yield from onward({**answered, "calls": calls}, offender, depth - 1)

    for auction, steps, code in product([*AUCTIONS, "1C P P P"], range(4), ["P", "1C", "1H", "8C", "X", "XX"]):
        calls = [{"seat": turned("N", place), "call": call} for place, call in enumerate(auction.split())]
        offender = turned("N", len(calls) + steps)
        record = {"edition": edition, "dealer": "N", "calls": [*calls, {"seat": offender, "call": code}]}
        yield from onward(record, offender, 4)


@pytest.mark.parametrize("edition", EDITIONS)
def test_any_single_irregularity_is_told_truly(edition):
    for ruling in single_irregularities(edition):
        assert_true_to_the_ruling(ruling)


@pytest.mark.parametrize("edition", EDITIONS)
def test_the_script_is_true_at_any_table(edition):
    for record, chance in tables(edition, 120):
        for ruling in unruly(record, chance):
            assert_true_to_the_ruling(ruling)
            ruling.to_dict()


def test_a_bid_at_rhos_turn_is_told_as_a_director_would():
    assert rule(read("dealer N, E 1S")).to_dict()["script"] == [
        "East's 1♠ was out of turn: it was North's turn. South, you may accept it, with no penalty.",
        "If not, it is cancelled, and North calls. West must take no advantage of the withdrawn 1♠.",
        "If North passes, East must repeat 1♠.",
        "Otherwise, East may make any legal call. Unless that call is comparable to 1♠ (much the same meaning, or more "
        "precise), West must then pass once, and if West defends, declarer may forbid one suit as West's lead.",
        "If East-West gain by this, I may adjust the score.",
        "South, do you accept? You may ask about their methods, but do not ask your partner.",
    ]


def amended(number, then):
    data = edition_data("2017")
    next(clause for clause in data["clause"] if clause["number"] == number)["then"] = then
    return build_edition(data)


def test_a_changed_effect_changes_the_script():
    ruling = rule(read("dealer N, S 1S"), amended("31A2(a)", {"offender": "pass-throughout"}))
    assert duties(ruling.spoken) == {MustPass(Seat.SOUTH, True), MustPass(Seat.NORTH, False)}


def test_no_penalty_is_said_only_where_the_rules_give_none():
    record = read("dealer N, N 1H, E pass, S double, W pass before ruling")
    as_it_is, harsher = rule(record), rule(record, amended("36A", {"partner": "pass-once"}))
    assert NoPenalty() in as_it_is.spoken
    assert NoPenalty() in as_it_is.in_full
    assert MustPass(Seat.NORTH, False) in harsher.spoken
    assert NoPenalty() not in (*harsher.spoken, *harsher.in_full)


@pytest.mark.parametrize("edition", EDITIONS)
def test_a_ban_lasts_in_the_clause_as_long_as_the_catalogue_says(edition):
    bans = [clause for clause in edition_data(edition)["clause"] if "forbid" in clause.get("then", {})]
    assert bans
    assert all("keeps the lead" in " ".join(clause["wording"].split()) for clause in bans if clause["at"] == "lead")
