"""Nothing is decided by reading a sentence: with the whole catalogue scrambled, only the words change."""

import hashlib
from contextlib import contextmanager
from pathlib import Path

import pytest

from rulecore import read, rule
from rulecore.editing.diff import compare
from rulecore.editing.drafts import published as published_source
from rulecore.editing.drafts import read_source
from rulecore.editing.review.verdicts import review
from rulecore.editing.review.view import to_dict
from rulecore.editing.review.work import Work
from rulecore.editing.scenarios import check_text, published
from rulecore.engine import load_edition
from rulecore.language import Language, placeholders
from rulecore.record import EDITIONS
from site_assets.practice.chance import Chance
from site_assets.practice.deck import DECK
from site_assets.practice.questions import TOPICS, options, question
from site_assets.practice.situations import deal
from tests.editing.review.documents import LAWS, ONCE, THROUGHOUT
from tests.engine.tables import tables, unruly

DRAFT = Path(__file__).parents[1] / "editing" / "drafts" / "format-1.toml"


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
        for record, chance in tables(edition, 15):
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


@pytest.mark.slow
def test_what_a_diff_finds():
    def decide():
        found = compare(published_source("2017"), read_source(DRAFT.read_text(encoding="utf-8"), DRAFT.name))
        differences = [(each.clause.number, each.before.record, each.effects) for each in found.differences]
        findings = [(each.kind, each.clauses) for each in found.findings]
        broken = [(each["name"], each["line"]) for each in found.broken]
        assert differences
        return (differences, findings, broken, found.agrees), found.to_dict()["differences"]

    assert_unchanged(decide)


def test_a_reviews_verdicts_and_its_changed_rulings():
    def decide():
        decided = []
        for old, new in ((ONCE, THROUGHOUT), ("may apply", "may be applied"), (ONCE, f"{ONCE} unless vulnerable")):
            found = review(Work(LAWS["31"], LAWS["31"].replace(old, new)))
            rows = [(row["auction"], row["clauses"]) for row in to_dict(found)["rulings"]]
            decided.append((found.verdict, [(each.verdict, len(each.conflicts)) for each in found.changes], rows))
        assert decided[0][0] == "conflict"
        return decided, rule(read(decided[0][2][0][0])).to_dict()["script"]

    assert_unchanged(decide)
