"""The script says what the full ruling does, in few words."""

import re
from itertools import product

import pytest

from rulecore import read, rule
from rulecore.engine.loading import build_edition, edition_data
from tests.engine.tables import tables, turned, unruly
from tests.engine.test_walk import AUCTIONS

EDITIONS = ["2017", "2007"]
DUTY = re.compile(
    r"(North|East|South|West) (?:must (pass once|pass throughout|pass for the rest|repeat (?:the )?\w\w*[♠♥♦♣]?)"
    r"|(?:may bid or pass at their next turn, but )?may (not double))"
)


def duties(texts):
    found = DUTY.findall(" ".join(texts))
    return {(seat, must.replace("for the rest", "throughout") or ban) for seat, must, ban in found}


def in_full(part):
    yield from (sentence["text"] for sentence in part["sentences"] if sentence["kind"] == "duty")
    for way in part["ways"]:
        yield from in_full(way)


def assert_same_duties(ruling):
    """Where LHO is to choose, the full ruling takes in both choices. A question of fact promises nothing more."""
    question, script, full = ruling["question"], ruling["script"], list(in_full(ruling))
    if question:
        assert "?" in script[-1]
        choosing = question["fact"] == "response" and "were you accepting" not in script[-1]
        options = [option for option in question["options"] if option["value"] != "own-turn"]
        full += (text for option in options for text in in_full(option if choosing else {**option, "ways": []}))
        if not choosing and question["fact"] not in ("comparable", "same_denomination", "lho_withdraws"):
            assert {seat[0] for seat, _ in duties(script)} == {duty["seat"] for duty in ruling["duties"]}, ruling
            return
        if not choosing:
            in_force = duties(line for line in script if not line.startswith("If "))
            assert duties(script) - in_force == duties(full) - in_force, ruling
            return
    assert duties(script) == duties(full), ruling


def every_answer(record):
    ruling = rule(record).to_dict()
    yield record, ruling
    if question := ruling["question"]:
        for value in [[], ["H"]] if question["several"] else [option["value"] for option in question["options"]]:
            calls = [*record["calls"]]
            calls[question["call"]] = {**calls[question["call"]], question["fact"]: value}
            yield from every_answer({**record, "calls": calls})


def single_irregularities(edition):
    """Every call by every seat after each short auction, then each way in which the table can obey."""

    def onward(record, offender, depth):
        for answered, ruling in every_answer(record):
            yield ruling
            turn, owed = ruling["turn"], {duty["seat"]: duty for duty in ruling["duties"]}
            if depth and ruling["ways"] and not ruling["question"]:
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
def test_any_single_irregularity_is_told_with_its_duties_in_eighty_words(edition):
    named = set()
    for ruling in single_irregularities(edition):
        assert_same_duties(ruling)
        assert 0 < len(" ".join(ruling["script"]).split()) <= 80, ruling["script"]
        assert not re.search(r"Law \d|\d\d[A-D]|adjust|\*", " ".join(ruling["script"]))
        named |= {must.split()[0 if must.startswith("repeat") else 1] for _, must in duties(ruling["script"])}
    assert named == {"once", "throughout", "repeat", *(["double"] if edition == "2007" else [])}


@pytest.mark.parametrize("edition", EDITIONS)
def test_the_script_names_the_same_duties_at_any_table(edition):
    for record, chance in tables(edition, 250):
        for ruling in unruly(record, chance):
            assert_same_duties(ruling.to_dict())


@pytest.mark.parametrize("edition", EDITIONS)
@pytest.mark.parametrize("call", ["2H", "pass", "double", "1D"])
def test_a_bid_replaced_before_the_ruling_still_fits(edition, call):
    text = f"edition {edition}, dealer N, N 1S, E 1H, E {call} before ruling not correcting a slip"
    ruling = rule(read(text)).to_dict()
    assert_same_duties(ruling)
    assert "East is held to" in " ".join(ruling["script"])
    assert len(" ".join(ruling["script"]).split()) <= 80


def test_a_bid_at_rhos_turn_is_told_as_a_director_would():
    assert rule(read("dealer N, E 1S")).to_dict()["script"] == [
        "South, you may accept East's 1♠, with no penalty.",
        "If not, it is cancelled, West may not use it, and North calls.",
        "If North passes, East must repeat 1♠, and that is all.",
        "Otherwise East may make any legal call. Unless it is comparable, West must pass once, and West's lead may be "
        "restricted.",
        "South, do you accept? Do not ask your partner.",
    ]


def test_a_changed_effect_changes_the_script():
    data = edition_data("2017")
    next(clause for clause in data["clause"] if clause["number"] == "31A2(a)")["then"] = {"offender": "pass-throughout"}
    script = rule(read("dealer N, S 1S"), build_edition(data)).to_dict()["script"]
    assert duties(script) == {("South", "pass throughout"), ("North", "pass once")}


def test_our_own_reading_is_never_said_as_the_law():
    assert "The Laws leave part of this open." in rule(read("dealer N, E 1S refused, W 2H")).to_dict()["script"]
