"""Fewer and lighter style sheets. Each is a request before the first paint, and each rule is tried at every tap."""

import re

from site_assets.build.folders import Files, digest

SHELL = ("shell/base.css", "shell/ruling.css", "shell/abbreviations.css")
SHELL_JOINED = "shell/style.css"
FEATURES = (
    "arithmatex critic footnote grid highlighttable keys tabbed task-list "
    "md-author md-consent md-feedback md-pagination md-post md-select md-source md-tabs md-version"
)
"""Parts of the theme, by how their classes begin. Tabs alone have some 200 selectors that could match any element."""

_THEME_LINK = re.compile(r'<link rel="stylesheet" href="[^"]*?(assets/stylesheets/[^"]+)">')
_CLASSES = re.compile(r'\sclass="([^"]*)"')
_RULE = re.compile(r"([^{};]+)(\{[^{}]*\})")
_BRACKETED = re.compile(r"\([^()]*\)|\[[^\]]*\]")


def with_shell_joined(app: Files) -> Files:
    """Every page has all of the shell's sheets."""
    rest = {name: content for name, content in app.items() if name not in SHELL}
    return rest | {SHELL_JOINED: b"\n".join(app[name] for name in SHELL)}


def with_theme_cut(built: Files) -> Files:
    """The site with one sheet in place of the theme's, and without the rules for features that no page has."""
    pages = {name: content.decode() for name, content in built.items() if name.endswith(".html")}
    sheets = list(dict.fromkeys(sheet for page in pages.values() for sheet in _THEME_LINK.findall(page)))
    if not sheets:
        return dict(built)
    classes = {name for page in pages.values() for names in _CLASSES.findall(page) for name in names.split()}
    styles = without_unused("\n".join(built[sheet].decode() for sheet in sheets), classes).encode()
    address = f"assets/stylesheets/theme.{digest({'styles': styles})}.css"

    def relink(link: re.Match[str]) -> str:
        return link[0].replace(link[1], address) if link[1] == sheets[0] else ""

    kept = {name: content for name, content in built.items() if name not in sheets}
    return kept | {name: _THEME_LINK.sub(relink, page).encode() for name, page in pages.items()} | {address: styles}


def without_unused(styles: str, classes: set[str]) -> str:
    """Minified styles, without the selectors that need one of the `FEATURES` to which none of the classes belongs."""
    unused = tuple(f".{start}" for start in FEATURES.split() if not any(name.startswith(start) for name in classes))

    def can_match(selector: str) -> bool:
        required = _outside_brackets(selector)
        return not any(start in required for start in unused)

    def cut(rule: re.Match[str]) -> str:
        selectors = list(filter(can_match, _selectors(rule[1])))
        return ",".join(selectors) + rule[2] if selectors else ""

    return _RULE.sub(cut, styles)


def _selectors(listed: str) -> list[str]:
    commas = [comma.start() for comma in re.finditer(",", _outside_brackets(listed))]
    return [listed[start + 1 : end] for start, end in zip([-1, *commas], [*commas, len(listed)], strict=True)]


def _outside_brackets(text: str) -> str:
    """With spaces in place of all that is in brackets, as in `:not(.a,.b)`."""
    while _BRACKETED.search(text):
        text = _BRACKETED.sub(lambda found: " " * len(found[0]), text)
    return text
