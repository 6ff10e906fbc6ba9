"""The table of changed rulings with which a review opens, as a page and as data."""

from collections.abc import Collection, Hashable, Iterator, Sequence
from textwrap import shorten
from typing import Any

from rulecore.calls import CALLS
from rulecore.editing.lawbook.provisions import DUTIES, Provision, Quote
from rulecore.editing.review.nodes import Node, node
from rulecore.editing.review.situations import Row, Rulings
from rulecore.editing.wording.cases import describe
from rulecore.engine.unsettled import POINTS
from rulecore.engine.vocabulary import EFFECTS
from rulecore.english import capital, listed
from rulecore.reading import write
from rulecore.terms import Effect

_COLUMNS = ("Situation, with an example", "Old ruling", "New ruling", "Clauses")
_KEY = "In each example East offends, with the call in brackets. Check each new ruling against its clause."
_UNPROVED = "Not proved the same: {}. Any other ruling that rests on those words may change, so compare them below."
_ADVICE = (
    "To have its words read, give each rule a sentence of its own that starts with its condition and names the player, "
    "as in “If RHO passes, the offender must repeat the call.”"
)
_MAIN = (Effect.CALL, Effect.TREAT_AS, *DUTIES)
_WITHOUT = {
    Effect.CALL: "The call is cancelled.",
    Effect.INFORMATION: "No unauthorized information.",
    Effect.LEAD: "No lead restriction.",
    Effect.SCORE: "No provision to adjust the score.",
}
_WITH = {Effect.INFORMATION: "Unauthorized information.", Effect.LEAD: "Lead restrictions may apply."}


def table(rulings: Rulings, unproved: Sequence[str], other_laws: Sequence[str]) -> Node:
    """Both have changes that were not cleared. The `unproved` clauses were read, and `other_laws` were not."""
    rows = [*map(_changed_row, rulings.changed), *_unread_rows(rulings.unread)]
    heads = node("tr", *(node("th", title, scope="col") for title in _COLUMNS))
    if any(row.example.unread or row.example.before.unread for row in rulings.unread):
        lead = f"A row marked “Not read” may or may not change: check it by eye. {_ADVICE} {_KEY}"
    else:
        lead = _KEY if rows else "No changed ruling was found in the words that were read."
    others = f"Not read: any ruling may change under {listed(list(map(_law, other_laws)))}."
    return node(
        "section",
        node("h2", "Which rulings change"),
        node("p", lead, kind="muted") if rows or not other_laws else None,
        node("table", node("thead", heads), node("tbody", *rows), kind="ruling-changes") if rows else None,
        node("p", _UNPROVED.format(listed(unproved)), kind="unread") if unproved else None,
        node("p", others, kind="unread") if other_laws else None,
        _unsettled(rulings),
        kind="rulings",
    )


def _unsettled(rulings: Rulings) -> Node | None:
    """A text may settle a point that the other leaves open, and yet rule as we read the other to."""
    if rulings.old.leaves_a_pass_unsettled == rulings.new.leaves_a_pass_unsettled:
        return None
    point, which = POINTS["opponents-artificial"], "old" if rulings.old.leaves_a_pass_unsettled else "new"
    return node("p", f"{point.point} is unsettled in the {which} text. The table takes our reading: {point.ruling}")


def row_dict(row: Row, edition: str) -> dict[str, Any]:
    example = row.example
    return {
        "situation": situation(row),
        "auction": write({"edition": edition, **row.record}),
        "before": _ruling(example.before, example.effects, every=True),
        "after": _ruling(example.after, example.effects, every=True) if example.is_changed else None,
        "clauses": row.clauses,
        "unread": [{"clause": clause, "words": words} for clause, words in _distinct(example.unread)],
    }


def law_dict(number: str) -> dict[str, Any]:
    """A change that no situation can be put to, in the shape of a row."""
    blank = dict.fromkeys(("auction", "before", "after"))
    return {"situation": f"Any ruling under {_law(number)}", **blank, "clauses": [number], "unread": []}


def _law(number: str) -> str:
    return f"Law {number}" if number else "the text under no law"


def situation(row: Row) -> str:
    return _sentence(describe([outcome.after.case for outcome in row.outcomes], row.facts))[:-1]


def _effect_words(provision: Provision, effect: Effect) -> str:
    """One effect, or the lack of it, in a sentence."""
    value = provision.value(effect)
    if value is None:
        free = f"{'The offender' if effect is Effect.OFFENDER else 'Partner'} may make any legal call."
        return free if effect in DUTIES else _WITHOUT.get(effect, "It is ruled as a call out of rotation.")
    if effect is Effect.SCORE and (law := provision.stated[effect].law):
        return f"Law {law} may adjust the score."
    words = _WITH.get(effect) or _sentence(EFFECTS[effect][value])
    return f"After the replacement, {words.lower()}" if effect is Effect.PARTNER and provision.partner_waits else words


def _changed_row(row: Row) -> Node:
    example = row.example
    before, after = (_ruling(side, example.effects) for side in (example.before, example.after))
    doubt = _not_read("Subject to words not read: ", example.unread)
    return _row(row, "changed", [node("p", before)], [node("p", after), doubt])


def _unread_rows(rows: Sequence[Row]) -> Iterator[Node]:
    """Situations that hang on the same words share a row."""
    sharing: dict[Hashable, list[Row]] = {}
    for row in rows:
        sharing.setdefault(row.example.key, []).append(row)
    for first, *others in sharing.values():
        befores = [outcome.before for row in (first, *others) for outcome in row.outcomes]
        deciding = dict.fromkeys(number for before in befores for number in before.clauses[-1:])
        alike = all(before.ruling == befores[0].ruling for before in befores)
        old = _ruling(befores[0], ()) if alike else f"As in the old {listed(sorted(deciding))}."
        before = _not_read("Not read: ", befores[0].unread) or node("p", old)
        after = _not_read("Not read: ", first.example.unread) or node("p", _ruling(first.example.after, ()))
        yield _row(first, "unread", [before], [after], others)


def _row(row: Row, kind: str, before: list[Node | None], after: list[Node | None], others: Sequence[Row] = ()) -> Node:
    cells: tuple[Sequence[Node | None], ...] = (
        [
            node("p", situation(row)),
            node("p", *_calls(row), kind="auction muted"),
            *(node("p", situation(each)) for each in others),
        ],
        before,
        after,
        [node("p", ", ".join(row.clauses) or "None")],
    )
    shown = (node("td", *cell, data_label=title.partition(",")[0]) for title, cell in zip(_COLUMNS, cells, strict=True))
    return node("tr", *shown, kind=kind)


def _calls(row: Row) -> Iterator[Node | str]:
    offence = row.example.after.case.offence
    for place, call in enumerate(row.record["calls"]):
        words = f"{call['seat']}\N{NO-BREAK SPACE}{CALLS[call['call']].word}"
        yield from (", " if place else "", node("strong", f"[{words}]") if place == offence else words)


def _not_read(lead: str, quotes: Sequence[Quote]) -> Node | None:
    words = [f"“{shorten(phrase, 160, placeholder=' …')}” ({clause})" for clause, phrase in _distinct(quotes)]
    shown = "; ".join(words[:3]) + (f"; and {len(words) - 3} more" if words[3:] else "")
    return node("p", node("strong", lead), shown, kind="unread") if words else None


def _distinct(quotes: Sequence[Quote]) -> Collection[tuple[str, str]]:
    return dict.fromkeys((quote.clause, quote.phrase) for quote in quotes)


def _ruling(provision: Provision, differing: Collection[Effect], every: bool = False) -> str:
    """Its duties; and of what follows from them, `every` effect or only those that differ."""
    if not provision.clauses:
        return "No clause covers this."
    if not (provision.is_whole or differing or provision.extras):
        return "Not read."
    main = [effect for effect in _MAIN if provision.value(effect)]
    said = [_effect_words(provision, effect) for effect in main]
    said += (f"“{capital(extra.quote.phrase)}”." for extra in provision.extras)
    lighter = [effect for effect in _WITHOUT if effect not in main and not provision.value(Effect.TREAT_AS)]
    if not (said or provision.value(Effect.INFORMATION) or provision.value(Effect.LEAD)) and provision.is_whole:
        said, lighter = ["No further rectification."], [Effect.SCORE]
    elif not said:
        said = (
            ["Nobody must pass."]
            if provision.is_whole
            else [_effect_words(provision, e) for e in differing if e in (*DUTIES, Effect.TREAT_AS)]
        )
    for effect in lighter:
        stated = effect in provision.stated and provision.value(effect)
        # Beside weightier differences, these go without saying.
        slight = effect is Effect.INFORMATION or (effect is Effect.SCORE and effect not in provision.stated)
        if (every and stated) or (effect in differing and not (slight and set(differing) & set(_MAIN))):
            said.append(_effect_words(provision, effect))
    return " ".join(said)


def _sentence(words: str) -> str:
    return f"{capital(words)}."
