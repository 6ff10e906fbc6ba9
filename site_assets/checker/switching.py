"""What a switch of edition changes in a ruling. Statements are compared, and only those that differ are worded."""

from collections.abc import Collection, Iterator
from dataclasses import replace

from rulecore.engine import load_edition
from rulecore.language import Message, _
from rulecore.record import Record
from rulecore.ruling import Ruling
from rulecore.statements import If, Kind, Said, each_statement
from rulecore.words import Account
from site_assets.checker.asking import rule_at_table
from site_assets.checker.steps import Data

_AT_THE_TIME = (Kind.EVENT, Kind.DUTY)  # The rest either lasts until now, or no longer matters.
_NOW = (*_AT_THE_TIME, Kind.TURN, Kind.FREEDOM, Kind.WARNING, Kind.INFORMATION, Kind.LEAD)


def changes(record: Record, ruling: Ruling, left: Record) -> Data | None:
    """How the ruling differs from that on the record as it was `left`: where the two first part, and now."""
    if left.edition == record.edition:
        return None
    before = rule_at_table(left, load_edition(left.edition))
    points = [_first_parting(record, ruling, before), _point(_("As things stand now:"), ruling, before, _NOW)]
    title = _("The {edition} Laws change this ruling.", edition=record.edition)
    return {"title": str(title), "points": list(filter(None, points))} if any(points) else None


def _first_parting(record: Record, ruling: Ruling, before: Ruling) -> Data | None:
    """A duty may have come and gone, or have been broken, by now."""
    ruled_on = {event.entry.index for each in (ruling, before) for event in each.table.events}
    judged = {index for each in (ruling, before) for _fact, index in each.table.needs}
    reached = min(ruling.table.reached, before.table.reached)
    for index in sorted(index for index in ruled_on | judged if index < reached):
        so_far = replace(record, entries=record.entries[: index + 1])
        new, old = (rule_at_table(so_far, each.table.edition) for each in (ruling, before))
        entry = record.entries[index]
        when = _("After {seat}'s {call}:", seat=entry.seat, call=entry.call)
        if new.table.duties != old.table.duties and (point := _point(when, new, old, _AT_THE_TIME, ways=False)):
            return point
    return None


def _point(when: Message, new: Ruling, old: Ruling, kinds: Collection[Kind], ways: bool = True) -> Data | None:
    editions = []
    for ruling, other in ((new, old), (old, new)):
        said = tuple(part for part in _said(ruling) if ways or not isinstance(part, If))
        account = Account(tuple(_without(said, set(each_statement(_said(other))), kinds))).to_dict()
        question = ruling.question
        if ways and question and ruling.facts()["question"] != other.facts()["question"]:
            account["sentences"].append({"text": question.text, "clause": question.clause, "kind": Kind.SAY})
        if account["sentences"] or account["ways"]:
            title = _("Only under the {edition} Laws:", edition=ruling.table.edition.name)
            editions.append({"title": str(title), **account})
    return {"when": str(when), "editions": editions} if editions else None


def _said(ruling: Ruling) -> tuple[Said, ...]:
    """While a question is open, it is the script that says where the answers lead."""
    return ruling.spoken if ruling.question else ruling.in_full


def _without(
    said: tuple[Said, ...], shared: Collection[object], kinds: Collection[Kind], under: tuple[object, ...] = ()
) -> Iterator[Said]:
    for part in said:
        if not isinstance(part, If):
            if part.kind in kinds and (under, part) not in shared:
                yield part
        elif then := tuple(_without(part.then, shared, kinds, (*under, part.condition))):
            yield replace(part, then=then)
