"""A plain static host and a browser to visit it, for the tests and the benchmark."""

import os
import re
import shutil
import subprocess
import sys
import threading
import time
from collections.abc import Iterator
from contextlib import contextmanager
from http import HTTPStatus
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path
from typing import Any

from playwright.sync_api import Browser, sync_playwright

SUB_PATH = "/club/guide/"
PHONE: dict[str, Any] = {"viewport": {"width": 375, "height": 667}, "has_touch": True}
UNSEEN = [
    "WebUIOmniboxPopup",
    "WebUIOmniboxAimPopup",
    "WebUIOmniboxFullPopup",
    "PreloadTopChromeWebUI",
    "InitialWebUI",
    "WebUIReloadButton",
    "SpareRendererForSitePerProcess",
]
"""Features for which Chromium starts processes in every new context, such as to draw an address bar."""
THRIFT = ["--disable-gpu", "--disable-software-rasterizer", "--js-flags=--liftoff-only"]
"""No emulated graphics card, and no optimising of WebAssembly, which a test ends too soon to gain by."""


class Host(ThreadingHTTPServer):
    """Serves a folder under a sub-path, as GitHub Pages does, for as long as its `with` block lasts."""

    request_queue_size = 128

    def __init__(self, folder: Path, *, cacheable: bool = False) -> None:
        super().__init__(("127.0.0.1", 0), _Request)
        self.folder = folder
        self.cacheable = cacheable
        """Whether a browser may reuse a file for ten minutes without asking, as on GitHub Pages."""
        self.url = f"http://127.0.0.1:{self.server_port}{SUB_PATH}"
        self.requested: list[str] = []
        """Every address asked for so far, from the site's root."""
        self.failing: str | None = None
        """Addresses that contain this text are cut off without an answer."""
        self.stalling: str | None = None
        """Addresses that contain this text stop half-way, until it is changed."""
        threading.Thread(target=self.serve_forever, args=(0.02,), daemon=True).start()

    def stop(self) -> None:
        self.stalling = None
        self.shutdown()
        self.server_close()

    def __exit__(self, *_: object) -> None:
        self.stop()

    def handle_error(self, request: Any, client_address: Any) -> None:
        if not isinstance(sys.exception(), ConnectionError):  # A page may close in mid-download.
            super().handle_error(request, client_address)


class _Request(SimpleHTTPRequestHandler):
    server: Host

    def do_GET(self) -> None:
        if not self.path.startswith(SUB_PATH):
            self.send_error(HTTPStatus.NOT_FOUND)
            return
        self.server.requested.append(self.path.removeprefix(SUB_PATH))
        if self.server.failing is None or self.server.failing not in self.path:
            del self.headers["If-Modified-Since"]  # Two builds may be less than a second apart.
            super().do_GET()

    def end_headers(self) -> None:
        if self.server.cacheable:
            self.send_header("Cache-Control", "max-age=600")
        super().end_headers()

    def copyfile(self, source: Any, outputfile: Any) -> None:
        content, stalling = source.read(), self.server.stalling
        half = len(content) // 2
        outputfile.write(content[:half])
        while stalling and stalling in self.path and self.server.stalling == stalling:
            time.sleep(0.02)
        outputfile.write(content[half:])

    def translate_path(self, path: str) -> str:
        self.directory = str(self.server.folder)
        return super().translate_path(path.removeprefix(SUB_PATH))

    def log_message(self, format: str, *args: Any) -> None:
        """Say nothing."""


def find_chromium() -> str | None:
    """The browser named by CHROMIUM, or the machine's own. None means Playwright's, which is fetched once."""
    names = (os.environ.get("CHROMIUM", "chromium"), "chromium-browser", "google-chrome")
    path = next(filter(None, map(shutil.which, names)), None)
    if path is None and subprocess.run([sys.executable, "-m", "playwright", "install", "chromium"]).returncode:
        raise FileNotFoundError("No browser: install Chromium, or set CHROMIUM to the path of Chromium or Chrome.")
    return path


@contextmanager
def chromium(*, thrifty: bool = False) -> Iterator[Browser]:
    """A thrifty browser takes half the processor's time over a short visit, but its speed is not that of a reader's."""
    path = find_chromium()
    with sync_playwright() as playwright:
        flags = []
        if thrifty:  # Only the last --disable-features counts, so ours must repeat Playwright's.
            with playwright.chromium.launch(executable_path=path) as plain:
                command = plain.new_browser_cdp_session().send("SystemInfo.getInfo")["commandLine"]
            disabled = re.findall(r"--disable-features=(\S+)", command)
            flags = [*THRIFT, f"--disable-features={','.join([*disabled, *UNSEEN])}"]
        with playwright.chromium.launch(executable_path=path, args=flags) as browser:
            yield browser
