"""Every call out of rotation, from every short auction, with every answer, against the Laws restated as a table."""

from itertools import product

import pytest

from rulecore import rule
from rulecore.engine import load_edition

SEATS = "NESW"
AUCTIONS = [
    "",
    "P",
    "P P",
    "P P P",
    "1C",
    "1C P",
    "1C P P",
    "1C X",
    "1C X P",
    "1C X XX",
    "1C 1D",
    "P 1C",
    "1C P 1D",
    "2C",
]
OFFENCES = ["P", "1H", "X", "XX"]
ONCE, ALWAYS = "pass-once", "pass-throughout"


def seat(start, steps):
    return SEATS[(SEATS.index(start) + steps) % 4]


def answered(record):
    """The record with each way of answering the questions that it raises."""
    ruling = rule(record)
    question = ruling.question
    if question is None:
        yield record, ruling.facts()
        return
    assert question.fact not in record["calls"][question.call]
    for value in [[], ["H"]] if question.several else [option.value for option in question.options]:
        calls = [*record["calls"]]
        calls[question.call] = {**calls[question.call], question.fact: value}
        yield from answered({**record, "calls": calls})


def extended(record, who, *codes):
    calls = [{"seat": seat(who, step), "call": code} for step, code in enumerate(codes)]
    return {**record, "calls": record["calls"] + calls}


def offences(edition, dealer):
    for auction, steps, call in product(map(str.split, AUCTIONS), (1, 2, 3), OFFENCES):
        before = extended({"edition": edition, "dealer": dealer, "calls": []}, dealer, *auction)
        offender = seat(dealer, len(auction) + steps)
        for record, facts in answered(extended(before, offender, call)):
            yield auction, {1: "rho", 2: "partner", 3: "lho"}[steps], offender, record, facts


def admissible(auction, steps_back_to_own_side, call):
    actions = [(len(auction) - place, code) for place, code in enumerate(auction) if code != "P"]
    if call not in ("X", "XX"):
        return True
    if not actions or actions[-1][0] % 2 == steps_back_to_own_side % 2:
        return False
    return actions[-1][1] == "X" if call == "XX" else actions[-1][1][0].isdigit()


def first_ruling(edition, auction, turn, call):
    """The deciding clause, and the duties of the offender and of partner, as soon as the offence is ruled on."""
    new, code = edition == "2017", call["call"]
    law = "32" if "X" in code else "31" if code != "P" or call.get("artificial") else "30"
    old_early_pass = not new and law == "30" and set(auction) <= {"P"}
    if turn == "lho" and auction and not old_early_pass:
        return ("25B1" if call.get("response") == "accepted" else "25B2"), None, None
    if not admissible(auction, {"rho": 1, "partner": 2, "lho": 3}[turn], code):
        return "36B4", None, ALWAYS
    if code == "P" and auction[1:][-2:] == ["P", "P"]:
        return ("17D3" if new else "17E2"), None, None
    if call["response"] != "refused":
        return {"accepted": "29A", "own-turn": "28B"}[call["response"]], None, None
    if old_early_pass:
        return "30A", ONCE, None
    if turn == "rho":
        return {
            "30": ("30A" if new else "30B1", ONCE, None),
            "31": ("31A", None, None),
            "32": ("32A" if new else "32B", None, None),
        }[law]
    if new:
        return {"30": "30B1", "31": "31B", "32": "32B"}[law], None, None
    return {"30": ("30B2(a)", ALWAYS, "not-double"), "31": ("31B", None, ALWAYS), "32": ("32A", None, ALWAYS)}[law]


def later_ruling(edition, clause, offence, rho, replacement):
    """The clause and partner's duty once the offender has called again, where the first ruling left them open."""
    law = clause[:2]
    if (edition, clause) in (("2017", "31A"), ("2017", "32A"), ("2007", "31A"), ("2007", "32B")) and rho == "P":
        return clause + "1", None
    if edition == "2017":
        like, unlike = ("30B1(b)(i)", "30B1(b)(ii)") if law == "30" else (f"{law}A2(a)", f"{law}A2(b)")
        return (like, None) if replacement["comparable"] else (unlike, ONCE)
    if law == "32":
        return "32B2", ALWAYS
    return ("31A2(a)", ONCE) if offence != "P" and replacement["same_denomination"] else ("31A2(b)", ALWAYS)


def duties(facts):
    return {duty["seat"]: duty["must"] for duty in facts["duties"]}


@pytest.mark.parametrize("edition", ["2017", "2007"])
@pytest.mark.parametrize("dealer", SEATS)
def test_each_situation_has_exactly_the_ruling_that_the_law_gives(edition, dealer):
    rivals = {c.number for c in load_edition(edition).clauses.values() if c.at in ("cancelled", "inadmissible")}
    still_open = {"2017": ("30B1", "31A", "31B", "32A", "32B"), "2007": ("31A", "32B")}[edition]
    for auction, turn, offender, record, facts in offences(edition, dealer):
        offence, partner = record["calls"][-1], seat(offender, 2)
        if offence.get("unintended"):
            assert "25A1" in facts["laws"], record
            continue
        clause, own, partners = first_ruling(edition, auction, turn, offence)
        assert clause in facts["laws"], record
        assert len(rivals.intersection(facts["laws"]) - {"30C"}) <= 1, record
        assert duties(facts) == {k: v for k, v in {offender: own, partner: partners}.items() if v}, record
        assert facts["unauthorized_for"] == ([] if clause == "29A" else [partner]), record
        if clause not in still_open:
            continue
        between = ["2D", "P"][: {"rho": 0, "partner": 1, "lho": 2}[turn]]
        for rho in ("P", "2S", "X", "XX"):
            onward = rule(extended(record, facts["turn"], *between, rho)).facts()
            if onward["turn"] != offender:
                continue  # RHO's call was inadmissible or ended the auction.
            repeats = turn == "rho" and rho == "P"
            assert (duties(onward).get(offender) == "repeat") == repeats, record
            again = extended(record, facts["turn"], *between, rho, offence["call"] if repeats else "3H")
            for whole, final in answered(again):
                if final["contract"] or "27A1" in final["laws"] or "27B" in final["laws"]:
                    continue
                wanted, bound = later_ruling(
                    edition, clause, offence["call"], rho if turn == "rho" else None, whole["calls"][-1]
                )
                assert wanted in final["laws"], whole
                assert duties(final) == ({partner: bound} if bound else {}), whole
                assert final["unauthorized_for"] == ([partner] if bound else []), whole
