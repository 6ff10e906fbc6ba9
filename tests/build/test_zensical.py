"""The site outlives its theme: Zensical builds the same sources."""

import re
import subprocess
import sys
from urllib.parse import quote

from playwright.sync_api import expect

from site_assets.build.hosting import Host


def pages(site):
    return {page.relative_to(site) for page in site.rglob("index.html")}


def test_zensical_builds_every_page_and_the_checker_rules_there(copy_project, site, new_page):
    project = copy_project()
    subprocess.run([sys.executable, "-m", "site_assets.build", "--zensical"], cwd=project, check=True)
    built = project / "site"
    assert pages(built) == pages(site)
    assert not [page for page in pages(built) if "Traceback (most" in (built / page).read_text(encoding="utf-8")]
    with Host(built) as host:
        page = new_page(base_url=host.url)
        page.goto("laws/2017/31/")
        expect(page.locator("meta[name=generator][content^=zensical]")).to_be_attached()
        expect(page.locator("table.auction").first).to_be_visible()
        page.goto("check/#" + quote("dealer N, E 1S refused, N 1D, E 1S not comparable"))
        expect(page.locator("#ruling")).to_contain_text("West must pass")
        page.locator("[data-level='2']").click()
        page.locator("[data-call='2H']").click()
        expect(page).to_have_url(re.compile("2H$"))
        page.close()
