"""HTML for the parts of a ruling, as `to_dict` gives them. The browser's modules draw the same markup.

`page` is the address of the page being built, from the site's root: "laws/2017/31/", or "" for the front page. On a
translated page it is from the root of that language's folder.
"""

import re
from collections.abc import Iterable, Mapping, Sequence
from html import escape
from itertools import groupby
from typing import Any

from rulecore.calls import CALLS, SUIT_NAMES, SUITS, SYMBOLS
from rulecore.diagram import COLUMNS, faced, rows
from rulecore.language import _, active
from rulecore.words import Line
from site_assets.shell.addresses import checker_address, clause_address, only_in_english

Data = Mapping[str, Any]

CLAUSES_IN_ENGLISH = _("The links to clauses open in English.")

_SUIT_CLASSES = {SYMBOLS[suit]: SUIT_NAMES[suit] for suit in SUITS}
_CALL_NAMES = {"P": "Pass", "X": "Dbl", "XX": "Rdbl"}


def text(words: str) -> str:
    """Plain text as HTML, with its suit symbols marked."""
    return re.sub("[♠♥♦♣]", lambda suit: f'<span class="suit {_SUIT_CLASSES[suit[0]]}">{suit[0]}</span>', escape(words))


def href(address: str, page: str) -> str:
    """An address from the site's root, as a link on a page must write it."""
    return english_href(address, page) if only_in_english(address) else escape("../" * page.count("/") + address)


def english_href(address: str, page: str) -> str:
    """The same, from a translated page to an English one."""
    return escape("../" * (page.count("/") + 1) + address)


def clause_link(number: str, edition: str, page: str) -> str:
    address = clause_address(edition, number)
    if address is None:
        return f'<span class="clause">{escape(number)}</span>'
    language = ' hreflang="en"' if only_in_english(address) else ""
    return f'<a class="clause"{language} href="{href(address, page)}">{escape(number)}</a>'


def checker_link(record: Data, page: str, label: str = "Open in the checker") -> str:
    return f'<a class="button no-print" href="{href(checker_address(record), page)}">{text(label)}</a>'


def diagram(calls: Iterable[Data], dealer: str) -> str:
    """A ruling's `calls` in four columns, with the cancelled ones struck through."""
    heads = "".join(
        f'<th scope="col">{seat.word}{" <small>dealer</small>" if seat == dealer else ""}</th>' for seat in COLUMNS
    )
    body = "".join(f"<tr>{''.join(map(_cell, row))}</tr>" for row in rows(calls))
    return f'<table class="auction"><thead><tr>{heads}</tr></thead><tbody>{body}</tbody></table>'


def _cell(call: Data | None) -> str:
    if call is None:
        return "<td></td>"
    if call["fate"] == "card":
        return f'<td><span class="call faced">{text(str(faced(call)))}</span></td>'
    name = text(_CALL_NAMES.get(call["call"], CALLS[call["call"]].word))
    if call["fate"] == "cancelled":
        name = f'<s>{name}</s><span class="visually-hidden"> (cancelled)</span>'
    elif call["fate"] == "undecided":
        name += '<span class="visually-hidden"> (not yet ruled on)</span>'
    elif call["index"] is None:
        name = f"({name})"
    return f'<td><span class="call {call["fate"]}">{name}</span></td>'


def script(lines: Sequence[Line]) -> str:
    """What the director says aloud: a `Ruling.script`. Alternatives that follow one another make a list."""
    blocks = []
    for kind, run in groupby(lines, lambda line: line.kind):
        if kind == "way":
            blocks.append(f"<ul>{''.join(f'<li>{_stressed(line)}</li>' for line in run)}</ul>")
        else:
            blocks += (f'<p class="{kind}">{_stressed(line)}</p>' for line in run)
    untranslated = ' lang="en"' if any(line.language is not active() for line in lines) else ""
    return f'<div class="script"{untranslated}>{"".join(blocks)}</div>'


def _stressed(line: Line) -> str:
    return "".join(f"<b>{text(part)}</b>" if place % 2 else text(part) for place, part in enumerate(line.parts))


def sentences(said: Iterable[Data], edition: str, page: str) -> str:
    """A list of sentences, each followed by its clause."""
    items = "".join(
        f'<li class="{each["kind"]}">{text(each["text"])} {clause_link(each["clause"], edition, page)}</li>'
        for each in said
    )
    return items and f'<ul class="sentences">{items}</ul>'


def ways(branches: Iterable[Data], edition: str, page: str) -> str:
    """The nested "If ..." branches of a ruling or of an option."""
    items = "".join(
        f'<li><p class="when">{text(way["when"])}:</p>{account(way, edition, page)}</li>' for way in branches
    )
    return items and f'<ul class="ways">{items}</ul>'


def account(part: Data, edition: str, page: str) -> str:
    """The sentences and then the ways of a ruling, an option or a way."""
    return sentences(part["sentences"], edition, page) + ways(part["ways"], edition, page)
