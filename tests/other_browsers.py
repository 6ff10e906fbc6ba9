"""WebKit and Firefox, as Debian ships them. Playwright drives only its own builds of those, so each has its driver."""

import os
import shutil
import signal
import subprocess
import time
from contextlib import contextmanager, suppress

import pytest

from tests.browsing import UNHURRIED

PATIENCE = 60
INSTALL = "sudo apt-get install"
LISTEN = """window.faults = [];
onerror = (message) => void faults.push(`${message}`);
onunhandledrejection = ({ reason }) => void faults.push(`${reason}`);"""
SHOWN = """return [...document.querySelectorAll(arguments[0])].find((each) =>
    each.getClientRects().length && !each.disabled && each.innerText.includes(arguments[1]))"""


@contextmanager
def webkit(home):
    from selenium.webdriver import Remote, WebKitGTKOptions
    from selenium.webdriver.common.utils import free_port, is_connectable
    from selenium.webdriver.remote.client_config import ClientConfig
    from selenium.webdriver.remote.remote_connection import RemoteConnection

    port = free_port()
    command = ["xvfb-run", "--auto-servernum", "WebKitWebDriver", f"--port={port}"]
    settings = {"HOME": str(home), "TMPDIR": str(home)}
    with (
        (home / "webkit.log").open("w") as log,
        subprocess.Popen(command, env=os.environ | settings, stdout=log, stderr=log, start_new_session=True) as server,
    ):
        try:
            until(lambda: is_connectable(port, "127.0.0.1"), "WebKit's driver to start")
            with Remote(
                RemoteConnection(client_config=ClientConfig(f"http://127.0.0.1:{port}")), options=WebKitGTKOptions()
            ) as driver:
                yield driver, driver.get
        finally:
            os.killpg(server.pid, signal.SIGTERM)  # The driver, the browser and their display.


@contextmanager
def firefox(home):
    from marionette_driver.marionette import Marionette

    program = shutil.which("firefox-esr") or shutil.which("firefox")
    alone = {"network.dns.disabled": True, "network.proxy.type": 0, "network.trr.mode": 5}
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("HOME", str(home))
        patch.setenv("MOZ_REMOTE_SETTINGS_DEVTOOLS", "1")  # Or Firefox ignores its driver's dummy settings server.
        driver = Marionette(bin=program, app="fxdesktop", port=0, headless=True, prefs=alone, gecko_log=str(home))
    try:
        driver.start_session()
        yield driver, driver.navigate
    finally:
        driver.cleanup()


BROWSERS = {
    "WebKit": (webkit, shutil.which("WebKitWebDriver") and shutil.which("xvfb-run"), "webkit2gtk-driver xvfb xauth"),
    "Firefox": (firefox, shutil.which("firefox-esr") or shutil.which("firefox"), "firefox-esr"),
}
"""How to start each, whether it is installed, and its Debian packages."""


def until(look, awaited):
    """Return the first true thing that `look` gives."""
    deadline = time.monotonic() + PATIENCE
    while not (found := look()):
        assert time.monotonic() < deadline, f"Gave up waiting for {awaited}"
        time.sleep(0.05)
    return found


class Visitor:
    """One window, in the few terms that both drivers share. A `selector` means its first visible match with `text`."""

    def __init__(self, driver, navigate):
        self.driver, self.navigate = driver, navigate

    def run(self, script, *arguments):
        if hasattr(self.driver, "start_binary"):  # Marionette takes its arguments as a list.
            return self.driver.execute_script(script, arguments, sandbox=None)
        return self.driver.execute_script(script, *arguments)

    def open(self, address):
        self.leave()
        self.navigate(address)
        self.run(LISTEN)

    def leave(self):
        faults = self.run("return window.faults ?? []")
        self.navigate("about:blank")
        assert faults == []

    def reload(self):
        """As the page would, because Marionette's own command goes past the service worker."""
        assert self.run("setTimeout(() => location.reload()); return faults") == []

        def reloaded():
            with suppress(Exception):  # Either driver may object to a script that the reload cuts off.
                return self.run("return !window.faults && document.readyState === 'complete'")

        until(reloaded, "the reload")
        self.run(LISTEN)

    def see(self, selector, text=""):
        return until(lambda: self.run(SHOWN, selector, text), f"{selector} with {text!r}")

    def tap(self, selector, text=""):
        element = self.see(selector, text)
        self.run(UNHURRIED)
        self.run("arguments[0].scrollIntoView({block: 'center', behavior: 'instant'})", element)
        element.click()


@pytest.fixture(scope="session", params=BROWSERS)
def other_browser(request, tmp_path_factory):
    start, installed, packages = BROWSERS[request.param]
    if not installed:
        stop = pytest.fail if request.config.getoption("every_browser") else pytest.skip
        stop(f"{request.param} ({INSTALL} {packages})")
    with start(tmp_path_factory.mktemp(request.param)) as (driver, navigate):
        driver.set_window_rect(width=500, height=800)
        yield Visitor(driver, navigate)


def pytest_addoption(parser):
    parser.addoption("--every-browser", action="store_true", help="fail without WebKit or Firefox")


def pytest_unconfigure(config):
    """Close the run by naming any browser whose tests were skipped."""
    if terminal := config.pluginmanager.get_plugin("terminalreporter"):
        reasons = {report.longrepr[-1].removeprefix("Skipped: ") for report in terminal.stats.get("skipped", [])}
        if missing := sorted(reason for reason in reasons if INSTALL in reason):
            terminal.write_line(f"Not installed, so not tested: {' and '.join(missing)}", yellow=True)
