"""Nothing is decided by reading a sentence: with the whole catalogue scrambled, only the words change."""

import hashlib
from contextlib import contextmanager
from pathlib import Path

import pytest

from rulecore import rule
from rulecore.editing.scenarios import check_text, published
from rulecore.engine import load_edition
from rulecore.language import Language, placeholders
from rulecore.record import EDITIONS
from site_assets.practice.chance import Chance
from site_assets.practice.deck import DECK
from site_assets.practice.questions import TOPICS, options, question
from site_assets.practice.situations import deal
from tests.engine.tables import tables, unruly

TEXTS = Path(__file__).parents[1] / "editing" / "wording" / "texts"


@contextmanager
def scrambled(with_values):
    """Every sentence becomes noise. Without its values, sentences that differed can no longer be told apart."""
    plain = Language.template

    def noise(language, message):
        if message.context == "notation":  # What people type is input, and not a sentence of ours.
            return plain(language, message)
        values = [f"{{{name}}}" for name in sorted(placeholders(message.template))]
        return " ".join([hashlib.sha256(message.template.encode()).hexdigest()[:6], *values]) if with_values else "x"

    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(Language, "template", noise)
        yield


def assert_unchanged(decide):
    """`decide` gives what was decided, and the words that it was shown in."""
    decided, words = decide()
    for with_values in (True, False):
        with scrambled(with_values):
            again, noise = decide()
        assert again == decided
        assert noise != words


@pytest.mark.parametrize("edition", EDITIONS)
def test_rulings_questions_and_the_choice_of_statements(edition):
    def decide():
        decided, words = [], []
        for record, chance in tables(edition, 40):
            for ruling in unruly(record, chance):
                asked = [ruling.question] if ruling.question else []
                options = [(option.value, option.said) for each in (*asked, *ruling.answers) for option in each.options]
                layout = [(line.kind, line.messages) for line in (*ruling.script, *ruling.notes)]
                decided.append((ruling.facts(), ruling.spoken, ruling.noted, ruling.in_full, options, layout))
                words.append(rule(record).to_dict()["script"])
        return decided, words

    assert_unchanged(decide)


@pytest.mark.parametrize("edition", [None, "2007"])
def test_scenario_results_whether_they_pass_or_fail(edition):
    def decide():
        texts = published("2017").values()
        results = [each for text in texts for each in check_text(text, edition and load_edition(edition)).scenarios]
        assert all(each.passed for each in results) is (edition is None)
        words = [each.story.ruling.script[0].text for each in results[:5]]
        return [(each.scenario.name, each.failed_line) for each in results], words

    assert_unchanged(decide)


def test_which_practice_options_are_offered_and_which_is_right():
    def decide():
        decided, words = [], []
        for seed, card in enumerate(DECK):
            shown = question(card, seed)["options"]
            answers = options(TOPICS[card.topic](deal(card, Chance(seed))))
            decided.append((answers, [option["mistake"] for option in shown]))
            words.append([option["label"] for option in shown])
        return decided, words

    assert_unchanged(decide)
