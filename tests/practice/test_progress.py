import json

import pytest
from hypothesis import given
from hypothesis import strategies as st

from site_assets.practice import browser as practice
from site_assets.practice.chance import Chance
from site_assets.practice.deck import DECK, VERSIONS
from site_assets.practice.progress import CLAUSES, Progress


def sit(stored, count, right):
    """Answer questions as the page does, storing the progress as JSON after each."""
    asked = []
    for seed in range(count):
        question = practice.next_question(stored, seed)["question"]
        asked.append((question["clause"], question["topic"]))
        marked = practice.mark(stored, *asked[-1], right(seed))
        stored = json.loads(json.dumps(marked["stored"]))
    return asked, marked["tally"]


def test_every_clause_comes_up_before_any_comes_twice():
    asked, tally = sit(None, len(CLAUSES), lambda _: True)
    assert sorted(clause for clause, _ in asked) == sorted(CLAUSES)
    assert tally == {"right": len(CLAUSES), "missed": 0, "clauses": len(CLAUSES)}


def test_a_miss_returns_after_three_others_until_it_is_answered():
    asked, tally = sit(None, 20, lambda place: place not in (0, 4))
    assert [place for place, each in enumerate(asked) if each == asked[0]] == [0, 4, 8]
    assert tally["missed"] == 0


def test_someone_who_misses_everything_still_gets_a_question():
    stored = {"version": 1, "answered": 0, "missed": {}}
    for card in reversed(DECK):
        stored["missed"][card.clause] = [card.topic, 3]
    assert practice.next_question(stored, 1)["tally"]["missed"] == len(CLAUSES)


def test_version_1_progress_is_read():
    stored = {"version": 1, "answered": 9, "right": {"30A": 2, "29A": 1}, "missed": {"26B": ["lead", 9]}}
    dealt = practice.next_question(stored, 5)
    assert (dealt["question"]["clause"], dealt["tally"]["right"]) == ("26B", 2)


def test_progress_through_the_first_deck_opens_whole_and_leads_to_the_new_clauses():
    right = {card.clause: 1 for card in VERSIONS[1]}
    stored = {"version": 1, "answered": len(right), "right": right, "missed": {}}
    assert Progress.restore(stored).to_dict() == stored
    assert practice.next_question(stored, 5)["question"]["clause"] not in right


def test_what_is_sound_survives_damage_to_the_rest():
    stored = {
        "version": 1,
        "answered": "many",
        "right": {"30A": 2, "29A": -1, "99Z": 1},
        "missed": {"26B": ["lead", 10**9], "31A": ["astrology", 1], "31B": 7},
    }
    assert Progress.restore(stored) == Progress(0, {"30A": 2}, {"26B": ("lead", 3)})


@pytest.mark.parametrize("stored", [None, 7, "text", [], {}, {"version": 2, "right": {"30A": 1}}])
def test_anything_else_starts_afresh(stored):
    assert Progress.restore(stored) == Progress()


ANY_JSON = st.recursive(
    st.none() | st.booleans() | st.integers() | st.floats() | st.sampled_from(["duty", "lead", ""]),
    lambda inner: st.lists(inner, max_size=3) | st.dictionaries(st.sampled_from(CLAUSES), inner, max_size=3),
    max_leaves=6,
)


@given(answered=ANY_JSON, right=ANY_JSON, missed=ANY_JSON)
def test_no_damage_stops_the_next_question(answered, right, missed):
    progress = Progress.restore({"version": 1, "answered": answered, "right": right, "missed": missed})
    assert progress.next_card(Chance(0)) in DECK
