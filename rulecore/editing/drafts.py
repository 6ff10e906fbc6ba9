"""Draft editions: small files that name a base and list what they change. The format is in docs/editors/drafts.md."""

import json
import re
import tomllib
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from difflib import get_close_matches
from functools import cache, cached_property
from typing import Any

from rulecore.editing.later import completed, give_way, later_clauses
from rulecore.engine.edition import Edition
from rulecore.engine.loading import assemble_edition, check_coverage, edition_data
from rulecore.errors import EditionError, quoted
from rulecore.record import EDITIONS

FORMAT = 1
INTENTS = {"wording": "wording only", "effect": "change of effect"}
_CONTENT = ("number", "title", "wording", "when", "then")
_ENTRIES = {
    "change": ("clause", "intent", *_CONTENT),
    "add": ("intent", *_CONTENT, "at", "beside", "role"),
    "remove": ("clause", "intent"),
}

Table = Mapping[str, Any]


@dataclass(frozen=True, eq=False)
class Source:
    """A published edition, a draft or a whole edition file. It is well formed, but may have gaps and overlaps."""

    unchecked: Edition
    base: str | None  # The published edition that it is, or that it comes from.
    origins: Mapping[str, str] | None  # Each clause's number in the base. A whole file does not say.
    draft: Table | None = None
    intents: Mapping[str, str] = field(default_factory=dict)  # Of clauses changed or added, by their new numbers.
    removals: Mapping[str, str] = field(default_factory=dict)  # The intent of each clause removed.

    @property
    def is_published(self) -> bool:
        return self.unchecked.name == self.base

    @cached_property
    def edition(self) -> Edition:
        """The edition to rule by. A gap or an overlap raises `EditionError`."""
        check_coverage(self.unchecked)
        return self.unchecked


@cache
def published(name: str) -> Source:
    edition = assemble_edition(edition_data(name))
    return Source(edition, name, {number: number for number in edition.clauses})


def read_source(text: str, file_name: str = "") -> Source:
    """The draft, or the whole edition, that a file holds. Either is named so that it cannot pass for its base."""
    data = _toml(text.replace("\N{NO-BREAK SPACE}", " "))  # Mail and word processors put these in.
    if "base" in data or "sourcing" not in data:
        return apply_draft(data, file_name)
    whole = completed(data)
    name = assemble_edition(whole).name
    edition = assemble_edition({**whole, "name": _draft_name(name, file_name)})
    return Source(edition, name if name in EDITIONS else None, None)


def apply_draft(data: Table, file_name: str = "") -> Source:
    """Check what a draft file holds, and lay it over its base."""
    draft = _checked(data)
    whole = edition_data(draft["base"])
    listed = _listed(draft, [clause["number"] for clause in whole["clause"]])
    removals = {entry["clause"]: entry["intent"] for entry in draft["remove"]}
    numbers = {entry["clause"]: entry.get("number", entry["clause"]) for entry in draft["change"]}
    untouched = [clause["number"] for clause in later_clauses(whole["clause"]) if clause["number"] not in listed]
    kept = {}
    for clause in whole["clause"]:
        number = clause["number"]
        if number in removals:
            continue
        if clause.get("beside") in removals and clause["beside"] not in (add["number"] for add in draft["add"]):
            raise EditionError(f"Clause {number} goes with {clause['beside']}, which is removed. Remove both.")
        clause |= {key: value for key, value in listed.get(number, {}).items() if key in _CONTENT}
        if "beside" in clause:
            clause["beside"] = numbers.get(clause["beside"], clause["beside"])
        kept[number] = clause
    added = [{key: value for key, value in entry.items() if key != "intent"} for entry in draft["add"]]
    own = [clause for number, clause in kept.items() if number not in untouched] + added
    give_way([kept[number] for number in untouched], own, draft["base"])
    origins = {clause["number"]: number for number, clause in kept.items()}
    name = _draft_name(draft["base"], draft.get("name") or file_name)
    intents = {entry.get("number") or entry["clause"]: entry["intent"] for entry in draft["change"] + draft["add"]}
    edition = assemble_edition({**whole, "name": name, "clause": [*kept.values(), *added]})
    return Source(edition, draft["base"], origins, draft, intents, removals)


def write_draft(draft: Table) -> str:
    """A draft as the text of its file."""
    lines = [f"{key} = {_written(draft[key])}" for key in ("format", "base", "name") if draft.get(key)]
    for kind in _ENTRIES:
        for entry in draft.get(kind, ()):
            lines += ["", f"[[{kind}]]", *(f"{key} = {_written(value)}" for key, value in entry.items())]
    return "\n".join(lines) + "\n"


def _written(value: object) -> str:
    if isinstance(value, Mapping):
        return "{ " + ", ".join(f"{key} = {_written(each)}" for key, each in value.items()) + " }" if value else "{}"
    if isinstance(value, list | tuple):
        return f"[{', '.join(map(_written, value))}]"
    return json.dumps(value, ensure_ascii=False).replace("\x7f", "\\u007f")


def _draft_name(base: str, label: str) -> str:
    return f"DRAFT of {base}" + (f" ({label})" if label.strip() else "")


def _toml(text: str) -> dict[str, Any]:
    try:
        return tomllib.loads(text)
    except tomllib.TOMLDecodeError as error:
        place = re.search(r"at line (\d+)", str(error))
        lines = text.split("\n")
        number = int(place[1]) if place else len(text.rstrip().split("\n"))
        line = lines[number - 1].strip()
        if "overwrite" in str(error) or "twice" in str(error):
            advice = "That key is given twice. Start each clause with [[change]], [[add]] or [[remove]]."
        elif re.search("[“”‘’]", line):
            advice = 'Put text between straight quotes ("), not curly ones.'
        else:
            advice = 'Write key = "text", and put text that runs over several lines between """ marks.'
        raise EditionError(f"Line {number} cannot be read as part of a draft: {quoted(line)}. {advice}") from None
    except (RecursionError, ValueError):
        raise EditionError("The file cannot be read as a draft: a value in it is too long or too deep.") from None


def _checked(data: Table) -> dict[str, Any]:
    if "format" not in data:
        raise EditionError(f'This is not a draft. A draft begins with format = {FORMAT} and base = "{EDITIONS[0]}".')
    if str(data["format"]) != str(FORMAT):
        raise EditionError(f"The draft's format is {quoted(data['format'])}; this release reads format = {FORMAT}.")
    _only(data, ("format", "base", "name", *_ENTRIES), "The draft")
    base = str(data.get("base"))
    if base not in EDITIONS:
        given = f"is {quoted(data['base'])}" if "base" in data else "is missing"
        raise EditionError(f"The draft's base {given}. Use {' or '.join(map(quoted, EDITIONS))}.")
    if not isinstance(data.get("name", ""), str):
        raise EditionError(f"The draft's name must be text in quotes, not {quoted(data['name'])}.")
    return {
        **data,
        "format": FORMAT,
        "base": base,
        **{kind: list(_entries(kind, data.get(kind, []))) for kind in _ENTRIES},
    }


def _entries(kind: str, entries: object) -> Iterator[dict[str, Any]]:
    if not isinstance(entries, list) or not all(isinstance(entry, Mapping) for entry in entries):
        raise EditionError(f"Start each {quoted(kind)} with the line [[{kind}]], in double brackets.")
    for place, given in enumerate(entries, 1):
        entry, key = dict(given), "number" if kind == "add" else "clause"
        if key not in entry:
            raise EditionError(f'[[{kind}]] number {place} must name its clause, as in {key} = "31A2(b)".')
        for each in {"clause", "number", "beside"} & set(entry):
            if type(entry[each]) not in (str, int) or not str(entry[each]).strip():
                raise EditionError(f'[[{kind}]] number {place}: "{each}" must be a number such as "31A2(b)".')
            entry[each] = " ".join(str(entry[each]).split())
        what = f"The [[{kind}]] for {entry[key]}"
        _only(entry, _ENTRIES[kind], what)
        if entry.get("intent") not in tuple(INTENTS):
            choices = " or ".join(f'intent = "{intent}" ({meaning})' for intent, meaning in INTENTS.items())
            raise EditionError(f"{what} needs {choices}.")
        yield entry


def _listed(draft: Table, numbers: list[str]) -> dict[str, Table]:
    """The entries that name a clause of the base."""
    listed: dict[str, Table] = {}
    for entry in draft["change"] + draft["remove"]:
        number = entry["clause"]
        if number not in numbers:
            folded = {_folded(each): each for each in numbers}
            near = get_close_matches(_folded(number), folded, 1)
            advice = f" Did you mean {folded[near[0]]}?" if near else ""
            raise EditionError(f"{draft['base']} has no clause {quoted(number)}.{advice} A new clause is an [[add]].")
        if listed.setdefault(number, entry) is not entry:
            raise EditionError(f"The draft lists clause {number} twice. Put all its changes in one place.")
    return listed


def _folded(number: str) -> str:
    return re.sub(r"\W", "", number.casefold())


def _only(data: Table, keys: tuple[str, ...], what: str) -> None:
    for key in data:
        if key not in keys:
            raise EditionError(f"{what} cannot have {quoted(key)}. Use {', '.join(keys)}.")
