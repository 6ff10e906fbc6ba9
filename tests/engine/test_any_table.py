"""Whatever the players do, and whatever the answers, the table is ruled to the opening lead."""

import pytest

from rulecore import rule
from rulecore.cards import CARDS
from rulecore.engine import load_edition
from tests.engine.tables import CODES, choose_suits, face, settle, tables, turned, unruly


def assert_legal_but_for_acceptance(record, ruling):
    """A call may skip a player, or be too low, only if LHO accepted it or called over it, or over a later one."""
    calls, turn, bid, action = record["calls"], record["dealer"], None, None
    standing = [call for call in ruling.calls() if call["fate"] == "stands"]
    assert "undecided" not in [call["fate"] for call in ruling.calls()], record
    assert sorted((call["seat"], call["call"]) for call in standing) == sorted(map(tuple, ruling.facts()["auction"]))
    for made in ruling.table.standing:
        seat, code = made.seat.value, made.call.code
        too_low = code in CODES and bid is not None and CODES.index(code) <= CODES.index(bid)
        if seat != turn or too_low:
            moved_up = any(made.facts.get(fact) for fact in ("unintended", "misinformed", "simultaneous"))
            since = calls[0 if moved_up else made.index + 1 :]
            third_pass = code == "P" and "third-pass" in ruling.table.unsettled
            said_so = made.facts.get("response") == "accepted" or any(c.get("response") == "accepted" for c in since)
            assert said_so or third_pass or any(call["seat"] in (turned(seat, 1), turned(seat, 3)) for call in since), (
                record
            )
        if code in ("X", "XX"):  # Nobody can accept an inadmissible double, or a bid above seven.
            assert action[0] in (turned(seat, 1), turned(seat, 3)), record
            assert action[1] in (CODES if code == "X" else ["X"]), record
        else:
            assert code in ("P", *CODES), record
        bid, action, turn = code if code in CODES else bid, action if code == "P" else (seat, code), turned(seat, 1)


def obey(record, chance):
    """Have each player do as the ruling says, and otherwise pass."""
    for _ in range(16):
        *_, ruling = settle(record, chance)
        facts = ruling.facts()
        if facts["contract"]:
            return ruling
        duty = next((duty for duty in facts["duties"] if duty["seat"] == facts["turn"]), {})
        record["calls"].append({"seat": facts["turn"], "call": duty.get("call", "P"), "before_ruling": False})
    raise AssertionError(f"No contract: {record}")


def to_the_lead(record, chance):
    """Face more cards after the auction, then have the right defender lead as told. Yield each ruling on the way."""
    for _ in range(chance.randint(0, 2)):
        face(record, chance)
        yield rule(record)
        if chance.random() < 0.5:
            yield from choose_suits(record, chance)
    *_, ruling = choose_suits(record, chance)
    yield ruling
    play = ruling.table.play
    if play and not play.lead:
        choices = [lead.chosen for lead in ruling.table.leads if lead.chosen and lead.restricts]
        spare = (CARDS[suit + "9"] for suit in "SHDC")
        owed = (*play.passed_over, *play.cards_of(play.leader))
        card = next(card for card in (*owed, *spare) if all(choice.allows(card) for choice in choices))
        record["calls"].append({"seat": play.leader.value, "leads": card.code})
        *_, ruling = settle(record, chance)
        assert ruling.table.play.lead, record
        yield ruling


@pytest.mark.parametrize("count", [400, pytest.param(4000, marks=pytest.mark.slow)])
@pytest.mark.parametrize("edition", ["2017", "2007"])
def test_any_table_is_ruled_and_one_that_obeys_reaches_a_contract(edition, count):
    applied = set()
    for number, (record, chance) in enumerate(tables(edition, count)):
        cards = number % 5 == 1
        for ruling in unruly(record, chance, cards):
            if not ruling.table.question:
                assert_legal_but_for_acceptance(record, ruling)
                applied.update(ruling.table.laws)
        ruling = obey(record, chance)
        assert_legal_but_for_acceptance(record, ruling)
        applied.update(ruling.table.laws)
        rulings = [ruling, *to_the_lead(record, chance)] if cards else [ruling]
        for ruling in rulings:
            applied.update(ruling.table.laws)
            assert ruling.spoken
        assert chance.choice(rulings).to_dict()["script"]
    if count > 1000:
        assert applied >= {clause.number for clause in load_edition(edition).clauses.values() if not clause.role}
