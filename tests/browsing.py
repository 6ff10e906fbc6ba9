import time

import pytest
from playwright.sync_api import expect

from site_assets.build.folders import NODE_MODULES, write_files
from site_assets.build.hosting import PHONE, Host, chromium

expect.set_options(timeout=30_000)
COLOUR_RULES = ["color-contrast", "link-in-text-block"]
"""The rules of axe-core whose verdict can differ between light and dark."""
UNHURRIED = "Object.defineProperty(MouseEvent.prototype, 'detail', { value: 0, configurable: true })"
"""A test taps faster than any hand. This lets its taps past the guard against double taps, as a keyboard's are."""


@pytest.fixture(scope="session")
def browser():
    with chromium(thrifty=True) as started:
        yield started


@pytest.fixture(scope="session")
def site_url(site):
    """The built site's address, under a sub-path and ending in a slash."""
    with Host(site) as host:
        yield host.url


@pytest.fixture
def faults():
    """The console errors, uncaught exceptions and foreign requests so far. A test that expects some clears it."""
    found = []
    yield found
    assert found == []


@pytest.fixture
def new_page(browser, site_url, faults):
    """Open a page on a new phone. Options are those of Playwright's `new_context`, and `double_taps` to try those."""
    contexts = []

    def open_page(*, double_taps=False, **options):
        options = {**PHONE, "base_url": site_url, "service_workers": "block", **options}
        context = browser.new_context(**options)
        contexts.append(context)
        if not double_taps:
            context.add_init_script(UNHURRIED)
        own = (options["base_url"], "data:", "blob:")
        context.on("console", lambda said: said.type == "error" and faults.append(f"{said.text} {said.location}"))
        context.on("weberror", lambda thrown: faults.append(str(thrown.error)))
        context.on("request", lambda sent: sent.url.startswith(own) or faults.append(f"Left the site: {sent.url}"))
        return context.new_page()

    yield open_page
    for context in contexts:
        context.close()


@pytest.fixture
def page(new_page):
    """A phone's page. Addresses are from the site's root: `page.goto("check/")`."""
    return new_page()


@pytest.fixture(scope="session")
def tap_quickly():
    """`tap_quickly(control)` touches one spot twice, on a page opened with `double_taps=True`.

    The page is given time to change in between, but the touches are stamped `apart` seconds apart on any machine.
    """

    def tap(control, times=2, apart=0.15, between=None):
        page = control.page
        control.scroll_into_view_if_needed()
        box = control.bounding_box()
        spot = {"x": box["x"] + box["width"] / 2, "y": box["y"] + box["height"] / 2}
        session = page.context.new_cdp_session(page)
        began = time.time() + 60  # No touch can be stamped earlier than the page that it lands on.
        for count in range(times):
            for kind, points in (("touchStart", [spot]), ("touchEnd", [])):
                touch = {"type": kind, "touchPoints": points, "timestamp": began + count * apart}
                session.send("Input.dispatchTouchEvent", touch)
            page.wait_for_timeout(50)
            if between:
                between()
        session.detach()

    return tap


@pytest.fixture(scope="session")
def axe():
    """`axe(page)` fails if axe-core finds a violation in the page as it stands. `only` lists rules to run."""
    script = (NODE_MODULES / "axe-core" / "axe.min.js").read_text(encoding="utf-8")

    def check(page, only=None):
        if not page.evaluate("'axe' in window"):
            page.evaluate(script)
        options = {"resultTypes": ["violations"], **({"runOnly": only} if only else {})}
        violations = page.evaluate("(options) => axe.run(options).then((found) => found.violations)", options)
        found = [
            f"{violation['id']}: {node['html'][:160]} {node['failureSummary']}"
            for violation in violations
            for node in violation["nodes"][:3]
        ]
        assert not found, "\n".join([page.url, *found])

    return check


@pytest.fixture(scope="session")
def call():
    """`call(page, "x.f", **args)` runs a browser function on the shipped runtime, from any open page of the site."""
    script = """async ([name, args]) => {
        const loader = document.querySelector("script[src$='/loader.js']").src;
        return (await import(new URL("runtime.js", loader))).call(name, args);
    }"""
    return lambda page, name, /, **args: page.evaluate(script, [name, args])


PROBE = """
import os
import random
from collections import Counter

import rulecore
from rulecore.language import _

calls = []


def note(text):
    calls.append(text)
    return calls


def ruling(text):
    return rulecore.rule(rulecore.read(text)).to_dict()


def greet():
    return str(_("Good evening"))


def commonest(text):
    return Counter(text).most_common(2)


def crash():
    return 1 / 0


def die():
    os.abort()


def draw():
    return random.random(), os.urandom(8).hex()
"""
EXAMINER = """
from rulecore.editing.scenarios import export


def scenario(calls):
    return export({"dealer": "N", "calls": calls})
"""
CATALOGUE = b'msgid "Good evening"\nmsgstr "%s"\n'
PROBE_WIDGET = """
import { runtimeStatus } from "../shell/runtime.js";
export const mount = (element) => element.append(runtimeStatus(() => `../${location.hash}`));
"""


@pytest.fixture(scope="session")
def probe_project(copy_project):
    """Make a small project whose `probe/` page loads Python, with browser functions that exist only to be tested."""

    def make():
        probe = '# Probe\n\n<div data-widget="probe"></div>\n'
        pages = {"index.md": "# Home\n", "probe.md": probe, "de/probe.md": probe, "nl/probe.md": probe}
        project = copy_project(pages)
        assets = project / "site_assets"
        write_files(
            assets / "probe", {"__init__.py": b"", "browser.py": PROBE.encode(), "index.js": PROBE_WIDGET.encode()}
        )
        write_files(
            project / "rulecore/locale",
            {"de.po": CATALOGUE % b"Guten Abend", "nl.po": CATALOGUE % b"Goedenavond"},
        )
        write_files(assets / "examiner", {"__init__.py": b"", "browser.py": EXAMINER.encode()})
        return project

    return make


@pytest.fixture(scope="session")
def probe_site(build_once, probe_project):
    return build_once("probe", probe_project)


@pytest.fixture
def probe_host(probe_site, browser):
    with Host(probe_site) as host:
        yield host
        for context in browser.contexts:  # A page that outlived its host would report its last requests as faults.
            context.close()
