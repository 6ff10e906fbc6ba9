"""Corrections, and facts that are written on another call than the one that they concern."""

import pytest

from rulecore.reading import Unread, interpret, read, write


def calls(text):
    return write(read(text, "N")).partition(", ")[2]


@pytest.mark.parametrize(
    "text",
    [
        "N 1D unintended, N 2C intended, E pass",
        "N 1D (mispull), N 2C, P",
        "N 1D, a slip, N 2C, P",
        "1D (unintended) 2C P",
        "1D (inadvertent) 2C (intended) P",
        "1D (intended 2C) P",
        "1D (intended: 2C) P",
        "1D (2C was intended) P",
        "1D (mispull), North changes her bid to 2C, P",
        "1D (mechanical error, meant 2C) P",
        "North bids 1D, meant to bid 2C. East passes.",
        "1D unintended, corrected to 2C, P",
        "1D changed to 2C (a slip), P",
        "1D 2C correcting a slip, P",
        "N 1D, N 2C unintended, P",
        "1D* P\n* mispull, changed to 2C",
        "N    E    S    W\n1D*\n2C   P\n* unintended",
    ],
)
def test_a_slip_is_corrected_by_the_same_player(text):
    assert calls(text) == "N 1D, N 2C correcting a slip, E pass"


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("N 1H (slip), E pass, N 1S", "N 1H, E pass, N 1S correcting a slip"),
        ("1H (unintended) P (intended)", "N 1H, N pass correcting a slip"),
        ("N 1S, E 1H intended, E 2H", "N 1S, E 1H, E 2H not correcting a slip"),
        ("1S, insufficient E 1H", "N 1S, E 1H"),
        ("N 1H deliberate, N 1S", "N 1H, N 1S not correcting a slip"),
        ("1H changed to 1S, P, 2S", "N 1H, N 1S, E pass, S 2S"),
        ("1NT P changed to X after a late alert, P", "N 1NT, E pass, E double misinformed, S pass"),
        ("N 1NT, E pass (misinformed), E 2H", "N 1NT, E pass, E 2H misinformed"),
        ("1S 1H refused 2H P", "N 1S, E 1H refused, E 2H, S pass"),
        ("1S 1H (insufficient, accepted) 2H", "N 1S, E 1H accepted, S 2H"),
        ("1S 1H refused X not comparable, 2H, P", "N 1S, E 1H refused, E double not comparable, E 2H, S pass"),
        ("1S 1H refused 1D refused 2H", "N 1S, E 1H refused, E 1D refused, E 2H"),
        ("1S 1H corrected to 2H before the ruling. South refuses.", "N 1S, E 1H refused, E 2H before ruling"),
        ("1S, E makes an insufficient bid of 1H", "N 1S, E 1H"),
        ("S 1S, N 1C, E pass, not accepted", "S 1S refused, N 1C, E pass"),
        ("S 1S (refused, comparable), N 1C, E P, S 2S", "S 1S refused, N 1C, E pass, S 2S comparable"),
        ("S 1S, West accepts and passes", "S 1S accepted, W pass"),
        ("1S 1H (made good to 2H) P", "N 1S, E 1H, E 2H, S pass"),
        ("1S 1H, East replaces his bid with 2H", "N 1S, E 1H, E 2H"),
        ("1NT P, East changes his pass to double (misinformation)", "N 1NT, E pass, E double misinformed"),
        ("1S 1H\n1H not accepted", "N 1S, E 1H refused"),
        ("S 1S refused, 1C, P, 2S. 2S ruled comparable", "S 1S refused, N 1C, E pass, S 2S comparable"),
        ("1H\n1H not accepted", "N 1H, E 1H refused"),
        ("S 1S refused, 1C, P\n1S not comparable", "S 1S refused, N 1C, E pass, S 1S not comparable"),
        ("S 1S accepted: no", "S 1S refused"),
        ("E 1S refused, 1C, 2S (comparable - no)", "E 1S refused, N 1C, E 2S not comparable"),
        ("N 1H, N 1S, E P, S 2S, correcting a slip", "N 1H, N 1S correcting a slip, E pass, S 2S"),
        ("E 1S, N 1H (at the same time)", "E 1S, N 1H simultaneous"),
        ("E 1S simultaneously, N 1H", "E 1S, N 1H simultaneous"),
        ("1C P 1H (X corrected to 1H)", "N 1C, E pass, S double, S 1H"),
        ("1C, E pass (dbl changed to pass)", "N 1C, E double, E pass"),
        ("(1C) P (dbl changed to pass)", "N 1C, E pass, S double, S pass"),
        ("E 1S refused, 1C, 2S, P, P comparable", "E 1S refused, N 1C, E 2S comparable, S pass, W pass"),
    ],
)
def test_each_fact_and_call_goes_where_it_belongs(text, expected):
    assert calls(text) == expected
    assert not interpret(text, "N").warnings


def test_a_moved_fact_is_stated():
    assumptions = interpret("S 1S, N 1C, E pass, refused", "N").assumptions
    assert assumptions == ('"refused" is taken to concern South\'s 1♠, which is call 1.',)


@pytest.mark.parametrize(
    "text",
    [
        "1H (unintended) P",
        "1H (unintended) (1S)",
        "1H P 1S correcting a slip",
        "1H (cancelled) 1S",
        "1H (intended) 1S",
        "1S 1H (insufficient) 2H",
        "1S 1H refused X 2H",  # 27B3: East calls again, unless the double is comparable.
    ],
)
def test_a_call_that_could_be_either_player_s_needs_its_seat(text):
    with pytest.raises(Unread, match=r"(Name|Put) the seat"):
        read(text, "N")


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("1H (accepted) P", '"accepted" was not used'),
        ("1H P 2H (mispull)", '"mispull" was not used'),
        ("dealer N, N 1H not comparable", '"not comparable" was not used'),
        ('{"calls": [{"seat": "N", "call": "P", "comparable": true}]}', '"comparable" was not used'),
        ("N 1H, N 1S intended", '"intended" is taken as a deliberate change'),
        ("1C P 1D P 1H (slip)", "no change of that call follows"),
        ("2H (intended 2S), all pass", "North changed the call to 2♠"),
        ("1S 2H (insufficient)", "East's 2♥ is not insufficient"),
    ],
)
def test_a_fact_that_is_not_used_is_a_warning(text, words):
    (warning,) = interpret(text, "N").warnings
    assert words in warning


@pytest.mark.parametrize(
    "text",
    [
        "E 1S refused, N 1C, E 1S same denomination",  # 2007 needs it.
        "S 1S, N 1C, E pass, S 2S comparable",  # It is needed if West refuses.
        "S 1S refused specified spades, N 1C",  # It may be needed at the end.
        "1H P X (cancelled)",
    ],
)
def test_a_fact_that_may_yet_be_used_is_no_warning(text):
    assert interpret(text, "N").warnings == ()


def test_a_link_keeps_a_fact_that_does_not_apply():
    text = "dealer N, N 1H correcting a slip, N 1S"
    reading = interpret(text)
    assert (write(reading.record), reading.unused) == (text, (("unintended", 0),))


@pytest.mark.parametrize("ending", ["S pass, W pass related to spades", "all pass, related to spades"])
def test_the_answer_to_the_last_question_may_be_typed_last(ending):
    record = read(
        f"edition 2007, dealer N, E 1S refused, N 1H, E 2C different denomination, S 4H, W pass, N 5H, E pass, {ending}"
    )
    assert [call.get("related") for call in record["calls"]] == [["S"], *[None] * 8]


def test_a_record_with_such_a_fact_on_its_last_call_still_survives_text():
    record = read("dealer N, E 1S refused, N 1C, E 2S, S pass")
    record["calls"][-1]["comparable"] = True
    assert write(record) == "dealer N, E 1S refused, N 1C, E 2S, S pass comparable."
    assert read(write(record)) == record


def test_a_fact_on_the_last_call_of_a_link_stays_there():
    text = "dealer N, E 1S refused, N 1NT, E pass not comparable, S pass, W pass specified no suit"
    assert "specified" in interpret(text, link=True).record["calls"][-1]
    assert "specified" in interpret(text).record["calls"][0]
