"""What can be checked of a translation without knowing its language."""

from collections.abc import Iterator, Mapping

from rulecore.errors import quoted
from rulecore.language import Placeholder, forms, load_language, placeholders

Entries = Mapping[tuple[str, str], str]

# Any entry of one of these contexts can stand where another does, so all of them need the same forms.
_INTERCHANGEABLE = ("call", "seat", "side", "suit", "clause")


def faults(code: str) -> list[str]:
    return list(faults_in(load_language(code).entries))


def faults_in(entries: Entries) -> Iterator[str]:
    sentences = {key: translation for key, translation in entries.items() if key[0] != "notation"}
    defined = {name for translation in sentences.values() for name in forms(translation)}
    genders = _genders(sentences, "call")
    for (context, english), translation in sentences.items():
        found = [*_in_its_placeholders(english, translation), *_in_its_forms(translation, defined, genders)]
        if context in _INTERCHANGEABLE:
            needed = {name for key, other in sentences.items() if key[0] == context for name in forms(other)}
            found += (f'lacks the form "{name}"' for name in sorted(needed - set(forms(translation))))
        yield from (f"The translation of {quoted(english)} {fault}." for fault in found)


def _genders(entries: Entries, context: str) -> set[str]:
    given = (forms(translation).get("gender", ()) for key, translation in entries.items() if key[0] == context)
    return {piece for pieces in given for piece in pieces if isinstance(piece, str)}


def _in_its_placeholders(english: str, translation: str) -> Iterator[str]:
    yield from (f"lacks {{{name}}}" for name in sorted(placeholders(english) - placeholders(translation)))
    yield from (f"has an unknown {{{name}}}" for name in sorted(placeholders(translation) - placeholders(english)))


def _in_its_forms(translation: str, defined: set[str], genders: set[str]) -> Iterator[str]:
    for pieces in forms(translation).values():
        if pieces.count(None) % 2:
            yield "has a star without its pair"
        for piece in pieces:
            if isinstance(piece, str) and len(piece) > 1 and ("{" in piece or "}" in piece):
                yield "has a broken placeholder"
            elif isinstance(piece, Placeholder) and piece.agreeing:
                if "any" not in piece.agreeing and not genders <= set(piece.agreeing):
                    yield f"has no words for the gender {min(genders - set(piece.agreeing))}"
            elif isinstance(piece, Placeholder) and piece.form not in defined:
                yield f'asks for the form "{piece.form}", which nothing has'
