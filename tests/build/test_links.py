"""No link, anchor, script or picture in the built site is broken, and none is fetched from elsewhere."""

from html.parser import HTMLParser
from urllib.parse import unquote, urldefrag, urljoin

import rulecore
from site_assets.build.folders import read_files

ROOT = "https://host.invalid/sub/path/"


class Page(HTMLParser):
    def __init__(self, html):
        super().__init__()
        self.anchors, self.links = set(), []
        self.feed(html)

    def handle_starttag(self, tag, attrs):
        for name, value in attrs:
            if name == "id":
                self.anchors.add(value)
            elif name in ("href", "xlink:href", "src"):
                self.links.append((tag, value))


def broken_links(files):
    pages = {name: Page(content.decode()) for name, content in files.items() if name.endswith(".html")}
    for name, page in pages.items():
        for tag, link in page.links:
            if link.startswith("data:") or (tag == "a" and link.startswith(("https://", "http://", "mailto:"))):
                continue
            address, anchor = map(unquote, urldefrag(urljoin(ROOT + name, link)))
            target = address.partition("?")[0].removeprefix(ROOT)
            target += "index.html" if target == "" or target.endswith("/") else ""
            if target not in files or (
                anchor and anchor not in pages[target].anchors and not is_record(target, anchor)
            ):
                yield name, link


def is_record(target, anchor):
    """The checker keeps an auction after the #. One that it could not rule on raises here."""
    return target == "check/index.html" and rulecore.rule(rulecore.read(anchor))


def test_no_link_is_broken(site):
    assert list(broken_links(read_files(site))) == []


def test_each_kind_of_broken_link_would_be_found():
    broken = ["gone/", "#gone", "/index.html", "../index.html"]
    html = '<a id="here" href="./#here"></a><script src="https://cdn.invalid/a.js"></script>'
    html += "".join(f'<a href="{link}"></a>' for link in broken)
    assert [link for _, link in broken_links({"index.html": html.encode()})] == ["https://cdn.invalid/a.js", *broken]
