"""A browser that cannot run Python is told why, and is led to the quick ruling."""

import re

import pytest
from playwright.sync_api import expect

from site_assets.build.folders import ASSETS

NEWER_THAN_2018 = re.compile(r"\?\.|\?\?|\|\|=|&&=|[ .]#\w|\d_\d|\.replaceChildren|\.replaceAll|\.at\(")


@pytest.mark.parametrize(
    ("lacking", "cause"), [("WebAssembly", "Lockdown Mode"), ("DecompressionStream", r"too old.*iOS 16\.4")]
)
def test_the_cause_is_named_and_the_quick_ruling_offered(page, call, axe, lacking, cause):
    page.add_init_script(f"delete window.{lacking}")
    page.goto("check/#dealer%20N")
    expect(page.get_by_role("alert")).to_contain_text(re.compile(cause))
    assert page.url.endswith("#dealer%20N")
    axe(page)
    with pytest.raises(Exception, match=f"InputError: .*{cause}"):
        call(page, "checker.view")
    assert not [worker for worker in page.workers if worker.url.endswith("/shell/worker.js")]
    page.get_by_role("link", name="Use the quick ruling").tap()
    expect(page.locator("[data-widget=quick]")).to_be_visible()


def test_a_script_that_an_old_browser_cannot_read_leaves_the_quick_ruling_alone(page):
    page.add_init_script("delete window.DecompressionStream")
    page.route("**/quick/index.js", lambda route: route.fulfill(body="?.", content_type="text/javascript"))
    page.goto("./", wait_until="networkidle")
    expect(page.locator(".mounting, .notice.error")).to_have_count(0)


def test_the_loader_keeps_to_what_an_old_browser_can_read():
    scripts = ["loader.js", "words.js", "theme/partials/taps.js", "../languages/switcher.js"]
    for script in scripts:
        source = (ASSETS / "shell" / script).read_text(encoding="utf-8")
        assert not NEWER_THAN_2018.findall(source), script
        scripts += set(re.findall(r'from "\./(.*)";', source)) - set(scripts)
    assert "support.js" in scripts


def test_the_build_brings_nothing_newer_into_the_loader(site):
    assert not NEWER_THAN_2018.findall(next(site.glob("app/*/shell/loader.js")).read_text(encoding="utf-8"))


def test_leaving_before_the_offline_script_arrives_raises_nothing(page, faults):
    page.route("**/offline.js", lambda route: route.abort())
    with page.expect_console_message(lambda said: said.type == "warning"):
        page.goto("./")
    faults[:] = [fault for fault in faults if "net::ERR" not in fault]
