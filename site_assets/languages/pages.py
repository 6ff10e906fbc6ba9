"""The table's pages in each language that has a catalogue: the quick ruling, the checker and the card."""

import json
import re
from collections.abc import Mapping
from functools import cache
from html import escape
from pathlib import Path
from types import SimpleNamespace

from jinja2 import ChoiceLoader, DictLoader, Environment, FileSystemLoader

from rulecore.language import ENGLISH, UNREVIEWED, Message, _, active, languages, speaking
from site_assets.charts.page import sheets
from site_assets.languages.catalogue import ROOT, messages_in
from site_assets.languages.switcher import folder, with_switcher
from site_assets.quick import page as quick

CHECKER, CARD = "check/", "table/print/"
WIDGETS = dict.fromkeys(quick.PAGES, "quick") | {CHECKER: "checker", CARD: "charts"}
"""The pages that are translated, each with its widget."""

_ASSETS = ROOT / "site_assets"
_MANIFEST = "manifest.webmanifest"
_THEMES_STYLES = re.compile(r'<link rel="stylesheet" href="[./]*(assets/stylesheets/[^"]+)">')
_TRANSLATING_MACROS = """
{% macro gettext(english) %}{{ translation(english) }}{% endmacro %}
{% macro in_english(label) %}{{ marked_english(label) }}{% endmacro %}
"""
# What mkdocs.yml gives the English pages.
SETTINGS = {
    "site_name": _("Call out of turn"),
    "site_description": _(
        "What a bridge director says and does when someone calls out of turn or makes an insufficient bid."
    ),
    "copyright": _("This is an unofficial paraphrase of the Laws of Duplicate Bridge. The law book governs."),
}


def in_every_language(built: Mapping[str, bytes]) -> dict[str, bytes]:
    """The files to add to a site built in English, and its own table pages again, now with the switcher."""
    pages = {address: built.get(f"{address}index.html", b"").decode() for address in WIDGETS}
    pages = {address: html for address, html in pages.items() if f'data-widget="{WIDGETS[address]}"' in html}
    files = {}
    for code in languages() if pages and len(languages()) > 1 else ():
        with speaking(code):
            for address, english in pages.items():
                html = english if active() is ENGLISH else translated_page(address, english)
                files[f"{folder(code)}{address}index.html"] = with_switcher(html, address).encode()
            if active() is not ENGLISH:
                files[folder(code) + _MANIFEST] = _manifest(built[_MANIFEST])
    return files


def translated_page(address: str, english: str) -> str:
    """A page in the active language. The checker and the card take the theme's styles from their English one."""
    home = "../" * address.count("/")
    styles = (f'<link rel="stylesheet" href="../{home}{sheet}">' for sheet in _THEMES_STYLES.findall(english))
    title, content = _title_and_content(address)
    page = SimpleNamespace(
        home=home or "./",
        title=_html(title),
        content=content,
        themed="".join(styles),
        words=_words_for_scripts(WIDGETS[address]),
    )
    config = {name: _html(words) for name, words in SETTINGS.items()} | {"theme": {"language": active().code}}
    template = _templates(home).get_template("translated.html")
    return template.render(page=page, config=config, base_url=f"{home}..", unreviewed=_html(UNREVIEWED))


def _title_and_content(address: str) -> tuple[Message, str]:
    if address == CHECKER:
        needs = _html(_("The checker needs JavaScript. The quick ruling does not."))
        notice = f'<p class="notice warning">{needs} <a href="../">{_html(_("Use the quick ruling"))}</a></p>'
        return _("Checker"), f'<div data-widget="checker" data-link><noscript>{notice}</noscript></div>'
    if address == CARD:
        return _("Card to print"), sheets(address)
    return _("Quick ruling"), quick.render(address)


@cache
def _templates(home: str) -> Environment:
    """The theme's own templates, for a page that reaches its language's front page by `home`."""
    folders = FileSystemLoader([_ASSETS / "languages", _ASSETS / "shell" / "theme"])
    loader = ChoiceLoader([DictLoader({"partials/words.html": _TRANSLATING_MACROS}), folders])
    templates = Environment(loader=loader)
    templates.filters["url"] = lambda path: home + path if path == _MANIFEST else f"../{home}{path}"
    templates.globals["translation"] = lambda english: _html(Message(english))
    templates.globals["marked_english"] = lambda label: str(_("{label} (in English)", label=label))
    return templates


def _words_for_scripts(widget: str) -> str:
    """What shell/words.js reads: the translations that the shell and this widget use, and no others."""
    entries = active().entries
    used = (key for name in ("shell", widget) for key in _messages_of_scripts(_ASSETS / name) if key in entries)
    words = {"\x04".join(filter(None, key)): entries[key] for key in used}
    return json.dumps(words, ensure_ascii=False, separators=(",", ":")).replace("<", r"\u003c")


@cache
def _messages_of_scripts(scripts: Path) -> list[tuple[str, str]]:
    found = (message for path in sorted(scripts.glob("*.js")) for message in messages_in(path))
    return [(context or "", english) for english, context, _comments in found]


def _manifest(english: bytes) -> bytes:
    """An app installed from a translated page has its name in that language, and opens there."""
    manifest, name = json.loads(english), str(SETTINGS["site_name"])
    manifest |= {"name": name, "short_name": name, "description": str(SETTINGS["site_description"])}
    manifest |= {"lang": active().code, "scope": "../"}
    manifest["icons"] = [icon | {"src": f"../{icon['src']}"} for icon in manifest["icons"]]
    return json.dumps(manifest, ensure_ascii=False).encode()


def _html(message: Message) -> str:
    return escape(str(message))
