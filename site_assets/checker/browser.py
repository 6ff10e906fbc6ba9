"""What the checker draws. The page sends its auction as text, with the taps made since, and gets both back as one."""

from collections.abc import Iterator, Mapping, Sequence
from functools import cache
from typing import Any

from rulecore import write
from rulecore.diagram import rows
from rulecore.engine import Edition
from rulecore.language import _
from rulecore.record import EDITIONS, Record
from rulecore.report import report
from rulecore.ruling import Ruling
from site_assets.checker.amending import substituted_for
from site_assets.checker.asking import offers, open_question, presumed
from site_assets.checker.showing import lines, posed, script_in_english
from site_assets.checker.steps import Auction, Data, dealer_of, last_sent, note_as_sent, on_turn
from site_assets.checker.switching import changes
from site_assets.shell.addresses import clause_address

_address = cache(clause_address)


def view(
    text: str = "",
    steps: Sequence[Mapping[str, Any]] = (),
    assumed: Sequence[str] = (),
    known: Mapping[str, Any] | None = None,
    board: str | None = None,
    doubts: Mapping[str, Any] | None = None,
    brief: bool = False,
    export: str | None = None,
    edition: Edition | None = None,
) -> Data:
    """Apply the steps to an auction, and rule on it. The first six arguments are a `State` of auction.js.

    A `brief` view words only what is on the first screen: its `ruling` has nothing but the edition.
    `export` also asks for the "text" or the "report". `edition` stands in for the auction's own.
    """
    auction = Auction(edition, list(assumed), known, board, doubts)
    return _view(auction, [{"resume": text}, *steps] if text else steps, brief, export)


def warm_up() -> None:
    """Open a link under each edition, so that a snapshot has them loaded, and the reader's patterns compiled."""
    for name in EDITIONS:
        view(steps=[{"read": f"edition {name}, dealer S, W 1H refused, S 1C, W 2D not comparable", "link": True}])
    last_sent.clear()


def _view(auction: Auction, steps: Sequence[Mapping[str, Any]], brief: bool, export: str | None) -> Data:
    problem = auction.follow(steps)
    record = auction.record
    text = write(record) if record else ""
    tap_refused = record is not None and auction.typed is None and not any("file" in step for step in steps)
    shown = {
        "text": text,
        "assumed": auction.assumed,
        "known": auction.known,
        "board": auction.board,
        "doubts": auction.doubts,
        "typed": auction.typed,
        "as_read": auction.as_read,
        "problem": None if tap_refused else problem,
        "refused_tap": problem if tap_refused else None,
        "unread": auction.unread,
    }
    if not record:
        return {**shown, "ruling": None}
    ruling = auction.ruling(record)
    note_as_sent(text, record, ruling)
    ruled_under = ruling.table.edition
    heading = {"edition": ruled_under.name, "superseded_by": ruled_under.superseded_by}
    question = open_question(ruling)
    worded = {
        "ruling": heading if brief else ruling.to_dict(),
        "script": lines(ruling.script),
        "english": script_in_english(ruling),
        "notes": lines(ruling.notes),
        "question": question and posed(question, open_now=True),
        "offers": [posed(each) for each in offers(ruling, record)],
        "changes": auction.switched_from and changes(record, ruling, auction.switched_from),
    }
    cited = {*(() if brief else ruling.table.laws), *_clauses(worded)}
    return {
        **shown,
        **worded,
        "brief": brief,
        "presumed": [{"fact": each.fact, "call": each.call} for each in presumed(ruling, record)],
        "misdealt": _misdealt(auction.board, record),
        "called_over": _called_over(ruling),
        "dealer": record.dealer.value,
        "rows": rows(ruling.calls()),
        "turn": on_turn(ruling).value,
        "over": ruling.table.over,
        "offender": auction.offender_due(ruling),
        "editions": [] if auction.edition else list(EDITIONS),
        "addresses": {clause: _address(ruled_under.name, clause) for clause in cited},
        "export": export and _export(export, auction, ruling, record),
    }


def _clauses(part: object) -> Iterator[str]:
    """Every clause cited anywhere in a part of a ruling."""
    if isinstance(part, dict):
        if "clause" in part:
            yield part["clause"]
        part = list(part.values())
    if isinstance(part, list):
        for each in part:
            yield from _clauses(each)


def _export(form: str, auction: Auction, ruling: Ruling, record: Record) -> str:
    """Other tools would ask for what the checker presumed, so it is written out."""
    if form != "report":
        return write(ruling.record)
    unasked = [
        str(_("Presumed, and not asked: {question}", question=each.message)) for each in presumed(ruling, record)
    ]
    return report(ruling, [*auction.assumed, *unasked], auction.board)


def _misdealt(board: str | None, record: Record) -> str | None:
    if board and board.isdecimal() and dealer_of(board) is not record.dealer:
        return str(_("Check the dealer: on board {number} it is usually {seat}.", number=board, seat=dealer_of(board)))
    return None


def _called_over(ruling: Ruling) -> Data | None:
    """A pass was substituted on the footing that LHO had not called. If LHO had, that call goes in its place."""
    entries = ruling.record.entries
    if substituted_for(ruling, len(entries) - 1) is None:
        return None
    lho = entries[-1].seat.lho
    label = str(_("{seat} had already called", seat=lho))
    return {"label": label, "detour": {"made": {"index": entries[-1].index}, "seat": lho.value}}
