"""Measure the site beside stock Pyodide, and fail on a missed target: `python -m site_assets.build.bench`.

To add a measure, write a function that takes a `Bench` and yields figures, and list it in `MEASURES`.
"""

import argparse
import gzip
import math
import os
import statistics
import sys
import tempfile
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from itertools import cycle
from pathlib import Path
from urllib.parse import quote

from playwright.sync_api import Browser, Page

from site_assets.build.hosting import PHONE, Host, chromium, find_chromium
from site_assets.build.runtime.library import PYODIDE
from site_assets.build.site import build

RECORD = "dealer N, E 1S refused, N 1D, E 1S not comparable"
NOTE_THE_RULING = """new MutationObserver(() => {
    if (document.querySelector("#ruling")?.textContent.includes("West must pass")) window.ruledAt ??= performance.now();
}).observe(document, { childList: true, subtree: true });"""
START_STOCK = """async () => {
    const begun = performance.now();
    await (await import("./pyodide.mjs")).loadPyodide();
    return performance.now() - begun;
}"""

SETTLE = 1000
"""Milliseconds for a new browser window to finish opening, so that its work is not counted as ours or Pyodide's."""
BETWEEN_TAPS = 600
"""Milliseconds, as a quick hand takes."""
SLOWDOWN = 4
OPENING = [call for level in "234" for suit in ("C", "D", "H", "S", "NT") for call in (level + suit, "P")]
"""Tapped after the record's three calls, and not timed. North is then to call."""
PLAIN = ["5C", "P", "5D", "P", "5H", "P", "5S", "P", "5NT", "P"]
TANGLED = ["E 5C", "refused", "N 4C", "refused", "N 5D", "false", "false", "E 5H", "false", "P", "P"]
"""Calls and answers: a second bid out of turn, and an insufficient bid before it is replaced."""
TIME_THE_WORKER = """() => {
    const [receive, answer] = [self.onmessage, self.postMessage];
    let begun;
    self.spent = 0;
    self.onmessage = (event) => { begun = performance.now(); receive(event); };
    self.postMessage = (message) => { answer(message); spent ||= performance.now() - begun; };
}"""
TAP = """async (step) => {
    const frame = () => new Promise((painted) => requestAnimationFrame(() => setTimeout(painted)));
    const [, seat, level, rest] = step.match(/^(?:(.) )?(\\d?)(.+)/);
    if (seat) document.querySelector(`[data-seat=${seat}]`).click();
    if (level) document.querySelector(`[data-level="${level}"]`).click();
    const key = document.querySelector(`[data-call="${level}${rest}"], .checker-question [data-answer=${rest}]`);
    await frame();
    const ruling = document.querySelector("#ruling");
    const ruled = new Promise((resolve) => new MutationObserver(() => ruling.ariaBusy === "false" && resolve())
        .observe(ruling, { attributeFilter: ["aria-busy"] }));
    const begun = performance.now();
    key.click();
    await ruled;
    await frame();
    return performance.now() - begun;
}"""
MAKE_A_SNAPSHOT = """() => {
    const loader = document.querySelector("script[src$='/loader.js']").src;
    import(new URL("launched.js", loader)).then(({ launchWorker }) => launchWorker("snapshot-maker.js"));
}"""
CHECK_THE_DRAFT = """(button) => new Promise((resolve) => {
    const begun = performance.now();
    new MutationObserver(() => document.querySelector(".then-now") && resolve(performance.now() - begun))
        .observe(document, { childList: true, subtree: true });
    button.click();
})"""


@dataclass(frozen=True)
class Figure:
    name: str
    value: float
    unit: str
    limit: float | None = None

    @property
    def missed(self) -> bool:
        return self.limit is not None and self.value > self.limit

    def __str__(self) -> str:
        target = "" if self.limit is None else f"{'MISSED' if self.missed else 'met'}: at most {self.limit:g}"
        return f"{self.name:<58}{self.value:>9.{2 if self.value < 10 else 0}f} {self.unit:<9}{target}".rstrip()


@dataclass(frozen=True)
class Bench:
    browser: Browser
    host: Host
    runs: int

    @contextmanager
    def visit(self, script: str = "", *, store: bool = False) -> Iterator[Page]:
        """A phone with empty caches, which runs `script` ahead of each page. With `store`, it keeps the site."""
        with self.browser.new_context(
            base_url=self.host.url, service_workers="allow" if store else "block", **PHONE
        ) as context:
            context.add_init_script(script or ";")
            self.host.requested.clear()
            page = context.new_page()
            page.wait_for_timeout(SETTLE)
            yield page

    @contextmanager
    def new_phone(self) -> Iterator[Page]:
        """A browser with a new profile on disk. Unlike a private window, it keeps compiled code for a return visit."""
        launch = self.browser.browser_type.launch_persistent_context
        with (
            tempfile.TemporaryDirectory() as profile,
            launch(profile, executable_path=find_chromium(), base_url=self.host.url, **PHONE) as context,
        ):
            context.add_init_script(NOTE_THE_RULING)
            page = context.new_page()
            page.wait_for_timeout(2 * SETTLE)
            yield page

    def size(self, addresses: list[str], *, gzipped: bool = True) -> int:
        """The size of these files, each gzipped as most hosts would, or as they are."""
        paths = {self.host.folder / address for address in addresses}
        files = (path / "index.html" if path.is_dir() else path for path in paths)
        return sum(len(gzip.compress(file.read_bytes(), 6)) if gzipped else file.stat().st_size for file in files)


def home_page(bench: Bench) -> Iterator[Figure]:
    with bench.visit("addEventListener('load', () => { window.loadedAt = performance.now(); })") as page:
        page.goto("./", wait_until="networkidle")
        fetched = page.evaluate("performance.getEntriesByType('resource').map((r) => [r.name, r.startTime < loadedAt])")
        addresses = ["", *(name.removeprefix(bench.host.url) for name, early in fetched if early)]
        # A worker's requests are not among the page's, so any for the runtime count as early.
        addresses += [address for address in bench.host.requested if address.startswith("runtime/")]
    yield Figure("Home page up to its load event, gzipped", bench.size(addresses) / 1e3, "kB")
    yield Figure("  from a host that compresses nothing", bench.size(addresses, gzipped=False) / 1e3, "kB", 200)


def time_the_link(page: Page) -> float:
    page.goto(f"check/#{quote(RECORD)}")
    return float(page.wait_for_function("window.ruledAt", polling=200).json_value())


def time_stock(page: Page, address: str) -> float:
    page.goto(address)
    return float(page.evaluate(START_STOCK))


def return_to(page: Page) -> Page:
    """A new tab on the same phone, after this one has closed."""
    page.wait_for_timeout(2 * SETTLE)  # The browser stores what it has compiled.
    page.close()
    tab = page.context.new_page()
    tab.wait_for_timeout(SETTLE)
    return tab


def start_up(bench: Bench) -> Iterator[Figure]:
    """Each visit of ours is set against the same visit to stock Pyodide, and they take turns."""
    stock: dict[str, list[float]] = {"First": [], "Return": []}
    ours: dict[str, list[float]] = {"First": [], "Return": []}
    with Host(PYODIDE, cacheable=True) as stock_host:
        for _ in range(bench.runs):
            with bench.new_phone() as page:
                stock["First"].append(time_stock(page, stock_host.url))
                stock["Return"].append(time_stock(return_to(page), stock_host.url))
            with bench.new_phone() as page:
                ours["First"].append(time_the_link(page))
                page.wait_for_selector("[data-offline=ready]")
                ours["Return"].append(time_the_link(return_to(page)))
    for visit, limit in (("First", 0.55), ("Return", 0.3)):
        our_time, stock_time = statistics.median(ours[visit]), statistics.median(stock[visit])
        yield Figure(f"{visit} visit, from opening a link to its ruling", our_time, "ms")
        yield Figure(f"  stock Pyodide's bare start, on a {visit.lower()} visit", stock_time, "ms")
        yield Figure("  ours as a share of stock's", our_time / stock_time, "", limit)


def download(bench: Bench) -> Iterator[Figure]:
    with bench.visit(NOTE_THE_RULING) as page:
        time_the_link(page)
        page.wait_for_load_state("networkidle")
    yield Figure("First visit's download, gzipped", bench.size(bench.host.requested) / 1e6, "MB")
    plain = bench.size(bench.host.requested, gzipped=False)
    yield Figure("  from a host that compresses nothing", plain / 1e6, "MB", 4.0)


def offline_copy(bench: Bench) -> Iterator[Figure]:
    with bench.visit(store=True) as page:
        page.goto("./")
        page.wait_for_selector("[data-offline=ready]")
    yield Figure("Whole offline copy, gzipped", bench.size(bench.host.requested) / 1e6, "MB")
    yield Figure("  from a host that compresses nothing", bench.size(bench.host.requested, gzipped=False) / 1e6, "MB")


def time_taps(bench: Bench, steps: list[str], slowdown: int, meanwhile: str = "null") -> list[float]:
    """Chromium slows a page but not its workers, so the time that Python takes is multiplied here."""
    with bench.visit() as page:
        page.goto(f"check/#{quote(RECORD)}")
        page.wait_for_selector("#ruling[aria-busy=false] .script")
        for step in OPENING:
            page.evaluate(TAP, step)
        page.wait_for_timeout(SETTLE)
        page.context.new_cdp_session(page).send("Emulation.setCPUThrottlingRate", {"rate": slowdown})
        python = next(worker for worker in page.workers if worker.url.endswith("/worker.js"))
        python.evaluate(TIME_THE_WORKER)
        page.evaluate(meanwhile)
        times = []
        for step in steps:
            page.wait_for_timeout(BETWEEN_TAPS)
            python.evaluate("spent = 0")
            times.append(page.evaluate(TAP, step) + (slowdown - 1) * python.evaluate("spent"))
    return times


def tap_to_ruling(bench: Bench) -> Iterator[Figure]:
    plain, tangled = (
        [time for _ in range(math.ceil(bench.runs / 3)) for time in time_taps(bench, steps, SLOWDOWN)]
        for steps in (PLAIN, TANGLED)
    )
    yield Figure("Tap to ruling, 40 calls, CPU slowed four times", statistics.median(plain), "ms", 100)
    yield Figure("  with three irregularities in the auction", statistics.median(tangled), "ms", 100)
    bids = [time for time, step in zip(tangled, cycle(TANGLED), strict=False) if any(map(str.isdecimal, step))]
    yield Figure("  the bids among those taps, which are never ruled on ahead", statistics.median(bids), "ms")
    yield Figure("  the slowest of those taps", max(tangled), "ms")
    yield Figure("Tap to ruling at full speed", statistics.median(time_taps(bench, PLAIN, 1)), "ms")
    yield Figure("  while a snapshot is made", statistics.median(time_taps(bench, PLAIN, 1, MAKE_A_SNAPSHOT)), "ms")


def draft_diff(bench: Bench) -> Iterator[Figure]:
    """The first check after the page opens, with its wording and scenarios: nothing has been worked out before."""
    times = []
    for _ in range(bench.runs):
        with bench.visit() as page:
            page.goto("editors/workbench/")
            page.get_by_role("textbox", name="Wording").fill(
                "If that call is not comparable, partner must pass throughout."
            )
            page.get_by_text("The offender's partner:").click()
            page.get_by_label("partner must pass throughout").check()
            times.append(page.get_by_role("button", name="Check the draft").evaluate(CHECK_THE_DRAFT))
    yield Figure("Workbench, a full diff of a draft", statistics.median(times), "ms", 3000)


MEASURES: list[Callable[[Bench], Iterator[Figure]]] = [
    home_page,
    download,
    start_up,
    offline_copy,
    tap_to_ruling,
    draft_diff,
]


def main() -> None:
    measures = {measure.__name__: measure for measure in MEASURES}
    parser = argparse.ArgumentParser(description="Measure the site beside stock Pyodide.")
    parser.add_argument("--only", choices=measures, action="append", help="take only this measure")
    parser.add_argument("--runs", type=int, default=9, help="starts to time; a third as many auctions are tapped")
    arguments = parser.parse_args()
    missed = False
    with tempfile.TemporaryDirectory() as scratch:
        site = Path(os.environ.get("BUILT_SITE", scratch))
        if "BUILT_SITE" not in os.environ:
            build(site)
        with Host(site, cacheable=True) as host, chromium() as browser:
            print(f"Chromium {browser.version}, {os.cpu_count()} cores, served from this machine")
            for name in arguments.only or measures:
                for figure in measures[name](Bench(browser, host, arguments.runs)):
                    print(figure, flush=True)
                    missed |= figure.missed
    sys.exit(missed)


if __name__ == "__main__":
    main()
