"""Start a language's catalogue, or bring catalogues up to date with the English: `make language ARGS=de`."""

import argparse
import sys
from collections.abc import Iterator
from datetime import UTC, datetime
from functools import cache
from io import BytesIO
from pathlib import Path

from babel import Locale, UnknownLocaleError
from babel.messages import Catalog
from babel.messages.extract import extract_from_file
from babel.messages.pofile import read_po, write_po

from rulecore.engine import load_edition
from rulecore.engine.unsettled import POINTS
from rulecore.language import CATALOGUES, languages
from rulecore.record import EDITIONS
from rulecore.terms import Moment
from site_assets.languages.checks import faults

ROOT = Path(__file__).resolve().parents[2]
_METHODS = {".py": "python", ".js": "javascript", ".html": "jinja2"}
_KEYWORDS = {"_": None, "gettext": None, "in_context": ((1, "c"), 2), "inContext": ((1, "c"), 2)}
_NO_DATE = datetime(2000, 1, 1, tzinfo=UTC)  # An update that changes no sentence must change no file.


@cache
def english() -> Catalog:
    """Every message that can be translated, with the files that use it."""
    catalogue = Catalog(creation_date=_NO_DATE)
    for path in sorted(path for package in ("rulecore", "site_assets") for path in (ROOT / package).rglob("*")):
        place = [(path.relative_to(ROOT).as_posix(), 0)]
        for message, context, comments in messages_in(path):
            catalogue.add(message, locations=place, auto_comments=comments, context=context)
    for context, message in _in_the_editions():
        catalogue.add(message, locations=[("rulecore/editions", 0)], context=context)
    return catalogue


def messages_in(path: Path) -> Iterator[tuple[str, str | None, list[str]]]:
    """Each message in a file, with its context and the comments left for translators."""
    if method := _METHODS.get(path.suffix):
        found = extract_from_file(method, path, _KEYWORDS, ("Translators:",), strip_comment_tags=True)
        yield from ((str(message), context, comments) for _line, message, comments, context in found)


def _in_the_editions() -> Iterator[tuple[str, str]]:
    """The prose of the rules' own files that a ruling quotes."""
    for point in POINTS.values():
        yield from (("unsettled", words) for words in (point.point, point.ruling, point.reason))
    for name in EDITIONS:
        yield "law", load_edition(name).decide(Moment.SLIP, {}).clauses[0].wording


def path_of(code: str) -> Path:
    return Path(CATALOGUES, f"{code}.po")


def updated(code: str) -> Catalog:
    """A translation whose English has changed is kept as a suggestion, marked as needing work, and is not shown."""
    catalogue = Catalog(locale=code)
    if path_of(code).exists():
        catalogue = read_po(BytesIO(path_of(code).read_bytes().removeprefix(b"\xef\xbb\xbf")), locale=code)
    catalogue.update(english())
    catalogue.fuzzy, catalogue.revision_date = False, _NO_DATE
    catalogue.project, catalogue.version = "rulecore", ""
    catalogue.header_comment = "# Model-translated and unreviewed. To correct it, see docs/developers/translating.md."
    catalogue.msgid_bugs_address = catalogue.last_translator = catalogue.language_team = ""
    for message in catalogue:
        message.flags &= {"fuzzy"}  # gettext's own checks of placeholders would refuse {call:the}.
    return catalogue


def save(catalogue: Catalog, path: Path) -> None:
    written = BytesIO()
    write_po(written, catalogue, width=0, ignore_obsolete=True, include_previous=True, include_lineno=False)
    path.write_bytes(written.getvalue().rstrip() + b"\n")


def main() -> int:
    parser = argparse.ArgumentParser(prog="make language", description=__doc__)
    parser.add_argument("codes", nargs="*", help="languages such as de (default: all that have a catalogue)")
    status = 0
    for code in parser.parse_args().codes or languages()[1:]:
        try:
            known = code != "en" and Locale.parse(code).language == code
        except (ValueError, UnknownLocaleError):
            known = False
        if not known:
            parser.error(f'"{code}" is not the code of a language other than English, such as de or it.')
        catalogue = updated(code)
        save(catalogue, path_of(code))
        messages = [message for message in catalogue if message.id]
        to_do = sum(message.fuzzy or not message.string for message in messages)
        print(f"{path_of(code).relative_to(ROOT)}: {to_do} of {len(messages)} entries are empty or need work.")
        for fault in faults(code):
            print(f"  {fault}")
            status = 1
    return status


if __name__ == "__main__":
    sys.exit(main())
