"""One question, whole: what is shown, the options, and what is said afterwards."""

from itertools import chain, islice
from typing import Any

from rulecore.diagram import rows
from site_assets.practice.chance import Chance
from site_assets.practice.deck import Card
from site_assets.practice.misreadings import misreadings
from site_assets.practice.mistakes import Mistake
from site_assets.practice.situations import deal
from site_assets.practice.story import spelled_out, story
from site_assets.practice.topics import TOPICS, Topic
from site_assets.shell.addresses import checker_address

MOST_OPTIONS = 4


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
            {"label": label, "mistake": mistake and mistake.value}
            for label, mistake in chance.shuffled(_options(topic))
        ],
        "sentences": _explanation(topic),
        "ways": [way.to_dict() for way in situation.ruling.ways],
        "law": {"text": spelled_out(clause.wording), "clause": card.clause, "kind": "reminder"},
        "checker": checker_address(record),
    }


def _options(topic: Topic) -> list[tuple[str, Mistake | None]]:
    options: dict[str, Mistake | None] = {topic.answer(topic.situation.ruling): None}
    misread = ((mistake, topic.answer(ruling)) for mistake, ruling in misreadings(topic.situation))
    for mistake, label in chain(misread, topic.errors()):
        options.setdefault(label, mistake)
    return list(islice(options.items(), MOST_OPTIONS))


def _calls(topic: Topic) -> list[dict[str, Any]]:
    """The calls for the diagram. It shows no ruling on the offence where that is what is asked."""
    situation = topic.situation
    cancelled = (situation.ruling.table if topic.shows_fate else situation.before[topic.offence.index]).cancelled
    return [
        {**call, "fate": "cancelled" if call["index"] in cancelled else "stands"}
        for call in situation.ruling.calls()
        if call["index"] is not None
    ]


def _explanation(topic: Topic) -> list[dict[str, Any]]:
    ruling = topic.situation.ruling
    said = (*ruling.sentences, *(ruling.question.sentences if ruling.question else ()))
    wanted = [sentence for sentence in said if sentence.kind in topic.kinds]
    return [sentence.to_dict() for sentence in wanted or ruling.history[-1:]]
