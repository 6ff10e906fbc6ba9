"""Words come last: a `Message` names a sentence of the catalogue, and is worded only when it is shown.

    _("{seat} must repeat {call:the}.", seat=seat, call=call)

The English is the gettext msgid, so it must be a literal, and rewording it retires its translations. `str(message)`
words it in the active language, which is English except inside `with speaking("de"):`. A language is one file,
`locale/de.po`. Every template, English or translated, may use:

    {call}                          a value: a message, anything with a `term` (a seat, a call), or plain text
    {call:the}                      one of that value's forms, or its plain form if it has no such form
    {Call:the}                      the same, with a capital letter
    {call:m=annulé/f=annulée}       the words that agree with that value's `gender` form; `any=` serves for the rest
    pass | the=the pass | gender=m  forms of its own, after the plain one: a noun's cases, or a clause inverted
    *must pass*                     words to stress
    {{  }}  **                      a brace or a star
"""

from __future__ import annotations

import json
import os
import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from contextvars import ContextVar
from dataclasses import dataclass, field
from functools import cache

CATALOGUES = os.path.join(os.path.dirname(__file__), "locale")  # Not pathlib, whose import a phone would wait for.

_FORM = re.compile(r"\s+\|\s+(\w+)=")
_TOKEN = re.compile(r"(\{\{|\}\}|\*\*|\*|\{\w+(?::[^{}]*)?\})")
_STRESS = None  # Among the pieces of a worded message, this turns the stress on or off.


class Untranslated(Exception):
    """The language has no current translation of a message."""


@dataclass(frozen=True, slots=True)
class Message:
    template: str
    values: tuple[tuple[str, object], ...] = ()
    context: str = ""

    def fill(self, **values: object) -> Message:
        """The same message with more values. Those that it does not name are ignored."""
        return Message(self.template, (*self.values, *values.items()), self.context)

    def __str__(self) -> str:
        return "".join(self.parts())

    def parts(self) -> list[str]:
        """The text in pieces, of which every second is stressed. It is all English if any of it is untranslated."""
        try:
            pieces = _word(self, "", active())
        except Untranslated:
            pieces = _word(self, "", ENGLISH)
        parts = [""]
        for piece in pieces:
            if piece is _STRESS:
                parts.append("")
            else:
                parts[-1] += piece
        return parts


def _(template: str, /, **values: object) -> Message:
    return Message(template, tuple(values.items()))


def in_context(context: str, template: str, /, **values: object) -> Message:
    """A message whose English is ambiguous without its context, as "pass" is."""
    return Message(template, tuple(values.items()), context)


UNREVIEWED = _("This text was translated by a language model, and nobody has reviewed it.")


def all_of(items: Iterable[object]) -> object:
    """A list to put in a placeholder: "North, East and South". It must not be empty."""
    return _listed(list(items), in_context("list", "{rest} and {last}"))


def one_of(items: Iterable[object]) -> object:
    """The same, with "or"."""
    return _listed(list(items), in_context("list", "{rest} or {last}"))


def _listed(items: Sequence[object], ending: Message) -> object:
    if len(items) == 1:
        return items[0]
    rest = items[0]
    for item in items[1:-1]:
        rest = in_context("list", "{rest}, {last}", rest=rest, last=item)
    return ending.fill(rest=rest, last=items[-1])


@dataclass(frozen=True, eq=False)
class Language:
    code: str
    entries: Mapping[tuple[str, str], str] = field(default_factory=dict)  # By context and English.

    def template(self, message: Message) -> str:
        """A translation whose placeholders are not those of the English counts as missing."""
        found = self.entries.get((message.context, message.template))
        if found and placeholders(found) == placeholders(message.template):
            return found
        if self is ENGLISH:
            return message.template
        raise Untranslated(message.template)


ENGLISH = Language("en")
_active = ContextVar("language", default=ENGLISH)


def active() -> Language:
    return _active.get()


@contextmanager
def speaking(language: str | Language) -> Iterator[None]:
    token = _active.set(load_language(language) if isinstance(language, str) else language)
    try:
        yield
    finally:
        _active.reset(token)


def language_for(messages: Iterable[Message]) -> Language:
    """The active language if it can say all of these, and otherwise English: a script is never half translated."""
    language = active()
    try:
        for message in () if language is ENGLISH else messages:
            _word(message, "", language)
    except Untranslated:
        return ENGLISH
    return language


def languages() -> tuple[str, ...]:
    """The codes of English and of every language that has a catalogue."""
    files = os.listdir(CATALOGUES) if os.path.isdir(CATALOGUES) else []
    return (ENGLISH.code, *sorted(name.removesuffix(".po") for name in files if name.endswith(".po")))


def load_language(code: object) -> Language:
    if code == ENGLISH.code:
        return ENGLISH
    if code not in languages():
        from rulecore.errors import InputError, quoted

        raise InputError(f"There is no language {quoted(code)}. Use one of {', '.join(languages())}.")
    return _load(code)


@cache
def _load(code: str) -> Language:
    with open(os.path.join(CATALOGUES, f"{code}.po"), encoding="utf-8-sig") as file:
        return Language(code, read_catalogue(file.read()))


def read_catalogue(text: str) -> dict[tuple[str, str], str]:
    """The translations in a PO file, without those that are empty or marked fuzzy ("needs work").

    The standard library reads only compiled catalogues, and the package must work from a clone with no build.
    """
    entries: list[dict[str, str]] = [{}]
    key = ""
    for line in map(str.strip, text.split("\n")):
        if line.startswith(("#", "msgctxt", "msgid")) and "msgstr" in entries[-1]:
            entries.append({})
        if line.startswith("#,") and "fuzzy" in line:
            entries[-1]["fuzzy"] = "yes"
        elif line.startswith("#~"):  # A retired entry, whose flags must not pass to the next.
            entries[-1] = {}
        elif line.startswith("msg"):
            key, quoted_text = line.split(maxsplit=1)
            entries[-1][key] = json.loads(quoted_text, strict=False)
        elif line.startswith('"'):
            entries[-1][key] += json.loads(line, strict=False)
    current = (entry for entry in entries if entry.get("msgid") and entry.get("msgstr") and "fuzzy" not in entry)
    return {(entry.get("msgctxt", ""), entry["msgid"]): entry["msgstr"] for entry in current}


@dataclass(frozen=True, slots=True)
class Placeholder:
    name: str
    capital: bool
    form: str
    agreeing: Mapping[str, str]  # Words to choose among, by the value's gender.


@cache
def forms(template: str) -> Mapping[str, tuple[str | Placeholder | None, ...]]:
    """Each form of a template, in pieces. The plain form has the empty name."""
    plain, *named = _FORM.split(template)
    texts = {"": plain, **dict(zip(named[::2], named[1::2], strict=True))}
    return {name: tuple(_piece(token) for token in _TOKEN.split(text) if token) for name, text in texts.items()}


def _piece(token: str) -> str | Placeholder | None:
    if token == "*":
        return _STRESS
    if token in ("{{", "}}", "**"):
        return token[0]
    if not _TOKEN.fullmatch(token):
        return token
    name, _colon, form = token[1:-1].partition(":")
    agreeing = dict(choice.partition("=")[::2] for choice in form.split("/")) if "=" in form else {}
    return Placeholder(name.lower(), name[0].isupper(), "gender" if agreeing else form, agreeing)


@cache
def placeholders(template: str) -> frozenset[str]:
    """The names of the values that a template uses."""
    pieces = (piece for form in forms(template).values() for piece in form)
    return frozenset(piece.name for piece in pieces if isinstance(piece, Placeholder))


def _word(value: object, form: str, language: Language) -> list[str | None]:
    message = getattr(value, "term", value)
    if not isinstance(message, Message):
        return [str(value)]
    own, values = forms(language.template(message)), dict(message.values)
    handed_on = form if message.context == "list" and form not in own else ""  # Each item takes the list's case.
    pieces: list[str | None] = []
    for piece in own.get(form, own[""]):
        if isinstance(piece, Placeholder):
            pieces += _fill(piece, _word(values[piece.name], piece.form or handed_on, language))
        else:
            pieces.append(piece)
    return pieces


def _fill(placeholder: Placeholder, pieces: list[str | None]) -> list[str | None]:
    if placeholder.agreeing:
        gender = "".join(filter(None, pieces))
        words = placeholder.agreeing.get(gender, placeholder.agreeing.get("any"))
        if words is None:
            raise Untranslated(gender)
        pieces = [words]
    for place, piece in enumerate(pieces if placeholder.capital else ()):
        if piece:
            pieces[place] = piece[0].upper() + piece[1:]
            break
    return pieces
