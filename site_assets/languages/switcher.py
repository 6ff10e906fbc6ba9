"""The menu of languages in the header of each page that is translated, and of its English original."""

import re
from functools import cache
from html import escape
from pathlib import Path

from babel import Locale

from rulecore.language import ENGLISH, _, active, languages

_END_OF_HEADER = re.compile(r"(</nav>\s*)?</header>")
# A screen of the quick ruling, unless it only forwards an old address.
_SCREEN = re.compile(r'<section id="([^"]+)" hidden>(?!<a class="moved")')
_COMMENT = re.compile(r"^ *(//|/\*\*).*\n", re.MULTILINE)
_ONLY_THE_SCREENS_OWN = "<noscript><style>.md-header .languages { display: none }</style></noscript>"


def folder(code: str) -> str:
    """Where a language's pages are, from the site's root."""
    return "" if code == ENGLISH.code else f"{code}/"


def with_switcher(html: str, address: str) -> str:
    """A whole page in the active language. `address` is that of its English original."""
    end = _END_OF_HEADER.search(html)
    if end is None:
        raise ValueError(f'The page "{address}" has no header to hold the menu of languages.')
    html = html[: end.start()] + _menu(address) + html[end.start() :]
    head = _script(address)
    if 'data-widget="quick"' in html:
        # Only a script can read the page's fragment, so for a browser without one each screen has its own menu.
        html = _SCREEN.sub(lambda screen: screen[0] + _screens_menu(address, f"#{screen[1]}"), html)
        html = html.replace('<section class="first">', f'<section class="first">{_screens_menu(address, "#")}')
        head += _ONLY_THE_SCREENS_OWN
    return html.replace("</title>", f"</title>{head}", 1)


def _menu(address: str) -> str:
    """It lists the page's own language too, for choosing that is also remembered."""
    here, links = active().code, []
    for code in languages():
        current = ' aria-current="true"' * (code == here)
        front = " data-front" * (code == ENGLISH.code and not address)
        links.append(
            f'<a lang="{code}" hreflang="{code}" href="{_href(code, address)}"{current}{front}>{_name(code)}</a>'
        )
    label = escape(str(_("Language: {code}", code=here.upper())))
    summary = f'<summary aria-label="{label}">{here.upper()}</summary>'
    return f'<details class="languages no-print">{summary}<p>{"".join(links)}</p></details>'


def _screens_menu(address: str, fragment: str) -> str:
    here = active().code
    others = (code for code in languages() if code != here)
    links = "".join(f'<a lang="{code}" href="{_href(code, address)}{fragment}">{_name(code)}</a>' for code in others)
    return f'<noscript><details class="languages"><summary>{here.upper()}</summary><p>{links}</details></noscript>'


def _href(code: str, address: str) -> str:
    return "../" * (folder(active().code) + address).count("/") + folder(code) + address or "./"


@cache
def _name(code: str) -> str:
    name = Locale.parse(code).get_language_name() or code
    return escape(name[0].upper() + name[1:])


def _script(address: str) -> str:
    others = f' data-others="{" ".join(languages()[1:])}"' if active() is ENGLISH and not address else ""
    source = Path(__file__).with_name("switcher.js").read_text(encoding="utf-8")
    return f"<script{others}>{_COMMENT.sub('', source)}</script>"
