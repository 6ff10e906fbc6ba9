"""A whole page of the quick ruling in another language, made from the English page that the template gave."""

import re
from html import escape

from rulecore.language import _, active
from site_assets.quick.page import render

_NAME = _("Call out of turn")
_HEADING = _("Quick ruling")
_DESCRIPTION = _("What a bridge director says and does when someone calls out of turn or makes an insufficient bid.")
_UNOFFICIAL = _("This is an unofficial paraphrase of the Laws of Duplicate Bridge. The law book governs.")
_OFFLINE = _("Use it offline")
_SOURCES = _("How well each edition is sourced")
_RELEASE = _("Release {name}.", name="\0")

_MAIN = re.compile(r'(?s)(.*<main class="md-typeset">).*(</main>.*)')
# What the template points to lies outside the language's folder. The title's link stays inside it.
_TO_THE_ROOT = re.compile(r'(<link [^>]*href="|<meta name="app" content="|new URL\("|<a href=")')


def translated_page(english: str, page: str) -> str:
    """The page, in the active language, for the same address inside that language's folder."""
    frame = _MAIN.fullmatch(english)
    if frame is None:
        raise ValueError(f'The page "{page}" was not made from the template quick.html.')
    before, after = (_TO_THE_ROOT.sub(r"\1../", part) for part in frame.groups())
    before = before.replace('<html lang="en">', f'<html lang="{active().code}">')
    for message in (_NAME, _DESCRIPTION):
        before = before.replace(message.template, escape(str(message)))
    release = "<span data-release></span>"
    words = {
        _UNOFFICIAL.template: escape(str(_UNOFFICIAL)),
        f"Release {release}.": escape(str(_RELEASE)).replace("\0", release),
        f">{_OFFLINE.template}<": f' hreflang="en">{escape(str(_OFFLINE))}<',
        f">{_SOURCES.template}<": f' hreflang="en">{escape(str(_("{label} (in English)", label=_SOURCES)))}<',
    }
    for phrase, translation in words.items():
        after = after.replace(phrase, translation)
    return f"{before}<h1>{escape(str(_HEADING))}</h1>{render(page)}{after}"
