"""One question, whole: what is shown, the options, and what is said afterwards."""

from collections.abc import Iterator
from itertools import chain, islice
from typing import Any

from rulecore.diagram import rows
from rulecore.statements import Kind
from site_assets.practice import card_topics, topics
from site_assets.practice.chance import Chance
from site_assets.practice.deck import Card
from site_assets.practice.misreadings import misreadings
from site_assets.practice.mistakes import Mistake
from site_assets.practice.situations import deal
from site_assets.practice.story import spelled_out, story
from site_assets.practice.topic import Answer, Topic
from site_assets.shell.addresses import checker_address

MOST_OPTIONS = 4
TOPICS: dict[str, type[Topic[Any]]] = {
    "accept": topics.Accept,
    "turn": topics.Turn,
    "stands": topics.Stands,
    "treatment": topics.Treatment,
    "duty": topics.Duty,
    "information": topics.Information,
    "lead": topics.Lead,
    "fate": card_topics.Fate,
    "play": card_topics.Play,
    "suit": card_topics.Suit,
}


def question(card: Card, seed: int) -> dict[str, Any]:
    """The right option is the one with no mistake."""
    chance = Chance(seed)
    situation = deal(card, chance)
    topic = TOPICS[card.topic](situation)
    clause = situation.ruling.table.edition.clauses[card.clause]
    record = situation.record.to_dict()
    return {
        "clause": card.clause,
        "topic": card.topic,
        "record": record,
        "rows": rows(_calls(topic)),
        "story": story(situation),
        "ask": topic.ask(),
        "options": [
            {"label": topic.words(answer), "mistake": mistake and mistake.value}
            for answer, mistake in chance.shuffled(options(topic))
        ],
        "sentences": _explanation(topic),
        "ways": [way.to_dict() for way in situation.ruling.ways],
        "law": {"text": spelled_out(clause.wording), "clause": card.clause, "kind": Kind.REMINDER.value},
        "checker": checker_address(record),
    }


def options(topic: Topic[Answer]) -> list[tuple[Answer, Mistake | None]]:
    """The right answer, and then the likeliest wrong ones, each with the first mistake that leads to it."""
    found: dict[Answer, Mistake | None] = {topic.answer(topic.situation.ruling): None}
    misread = ((mistake, topic.answer(ruling)) for mistake, ruling in misreadings(topic.situation))
    for mistake, answer in chain(misread, topic.errors()):
        found.setdefault(answer, mistake)
    return list(islice(found.items(), MOST_OPTIONS))


def _calls(topic: Topic[Answer]) -> Iterator[dict[str, Any]]:
    """The calls and cards for the diagram. It shows no ruling on the offence where that is what is asked."""
    situation = topic.situation
    shown = situation.ruling if topic.shows_fate else situation.before[topic.offence.index]
    for call in situation.ruling.calls():
        if call["fate"] == "card":
            yield call
        elif call["index"] is not None:
            yield {**call, "fate": "cancelled" if call["index"] in shown.table.cancelled else "stands"}


def _explanation(topic: Topic[Answer]) -> list[dict[str, Any]]:
    situation = topic.situation
    return [sentence.to_dict() for sentence in situation.sentences(topic.kinds) or situation.ruling.history[-1:]]
