"""A sentence cut at its marks and conjunctions, and what can be told of each fragment from its neighbours."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import pairwise

from rulecore.editing.lawbook.fragments import Context, Fragment
from rulecore.editing.lawbook.groups import grouped
from rulecore.editing.lawbook.words import LIMITING, UNKNOWN, Word, is_label, words_of

MARKS = ("comma", "semicolon", "colon", "open", "close")
JOINS = ("and", "but", "or", "nor", "except")
RULING_WORDS = (
    *("must", "may", "bar", "anycall", "othercall", "rectification", "restriction"),
    *("lead", "information", "score", "change"),
)
_LINKS = (*MARKS, *JOINS, "if", "unless", "whether", "otherwise", "whichcase", "everycase", "insteadof")
_LONGEST = 200  # In symbols. No law has a sentence of half that, and the time to read one grows with its cube.
_CITED = ("law", "lead", "information", "score", "damage", "rectification", "part")


def cut(sentence: str, context: Context, heading: bool) -> Iterator[Fragment]:
    """The last has no words if the sentence ends in a mark or a conjunction."""
    addressed = {"you": context.you, "your": "his" if context.you == "offender" else UNKNOWN}
    words = [
        replace(word, symbol=addressed.get(word.symbol, word.symbol))
        for word in words_of(sentence)
        if not (heading and word.symbol == UNKNOWN and is_label(sentence[word.start : word.end]))
    ]
    words = words if len(words) <= _LONGEST else [Word(UNKNOWN, 0, len(sentence))]
    # "Above" and "below" after a number or "the rules" only say where in the book to look.
    limiting = [
        word
        for before, word in pairwise([Word("", 0, 0), *words])
        if word.symbol == LIMITING and before.symbol not in ("part", "law", "thislaw")
    ]
    links: list[str] = []
    run: list[Word] = []
    start, conceding = 0, False
    for word in [
        *grouped([each for each in words if each.symbol != LIMITING]),
        Word("comma", len(sentence), len(sentence)),
    ]:
        if word.symbol not in _LINKS:
            run.append(word)
            continue
        # Idle words alone still make a fragment after "if", as in "if it is".
        may_limit = any(start <= each.start < word.start for each in limiting)
        if (
            run
            or may_limit
            or (links[-1:] in (["if"], ["unless"], ["whether"]) and sentence[start : word.start].strip())
        ):
            fragment = Fragment(sentence, tuple(links), run, start, word.start, heading=heading, may_limit=may_limit)
            if conceding and set(links) <= {"and", "or"} and not fragment.has(*RULING_WORDS, "law"):
                fragment.links = ("whether",)  # As in "whatever its level and denomination".
            yield fragment
            links, run, conceding = [], [], "whether" in fragment.links
        links.append(word.symbol)
        start = word.end
    if links[:-1]:
        yield Fragment(sentence, tuple(links[:-1]), [], start, start)


def is_condition(fragment: Fragment, follows_a_condition: bool) -> bool:
    """Whether it has an "if" of its own, or goes on with the one before it."""
    opening = [link for link in fragment.links if link not in (*MARKS, "except", "whichcase")]
    if follows_a_condition and fragment.links == ("comma",) and fragment.says("^to") and fragment.find("^ (rho|lho) $"):
        return True  # As in "belonged to partner or, the offender not having called, to LHO".
    if not (fragment.text and opening):
        return False
    if opening[-1] in ("if", "unless"):
        return True
    rules = fragment.has(*RULING_WORDS, "director", "law") or fragment.find("part (must|may)* apply|apply part")
    states = fragment.find("^ [he] not [apply] $") or (
        fragment.has("rectified", "depend") and not fragment.has("illegal")
    )
    return follows_a_condition and not ({"semicolon", "colon"} & {*fragment.links} or rules or states)


def is_denied(fragments: Sequence[Fragment], place: int) -> bool:
    """A law with no verb shares that of the last in its list, or else that of the fragment before it."""
    fragment, before = fragments[place], fragments[place - 1] if place else None
    if {"nor", "insteadof"} & {*fragment.links}:
        return True
    if any(word.symbol not in _CITED for word in fragment.every):
        return False
    if not (before and before.had(*_CITED, "must")):
        for later in fragments[place + 1 :]:
            if not (set(later.links) <= {"comma", "and", "or"} and later.every and later.every[0].symbol in _CITED):
                break
            if later.had("apply") and "and" in later.links:
                return later.had("not")
        return False
    if not set(fragment.links) <= {"comma", "and", "or", "open"} or fragment.says(r"is|are|there|being|remain\w*"):
        return False
    shares_a_verb = before.had(*_CITED) or fragment.links == ("or",)
    return shares_a_verb and (before.had("not") or is_denied(fragments, place - 1))
