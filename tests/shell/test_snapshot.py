"""Return visits start from a snapshot of Python's memory, and in the ordinary way if anything is wrong with it."""

import hashlib
import shutil

import pytest
from playwright.sync_api import expect

import rulecore
from site_assets.build.scripts import WORKERS
from tests.editing.review.documents import LAWS, ONCE, THROUGHOUT
from tests.workbench.actions import press

RECORD = "dealer N, E 1♠ refused, N 1D, E 1S not comparable, S 4H, P, P, P"
SPOIL = """async (fault) => {
    const store = await caches.open((await caches.keys())[0]);
    const key = (await store.keys()).find(({ url }) => url.includes("/snapshot?"));
    const stored = await store.match(key);
    const [bytes, headers] = [new Uint8Array(await stored.arrayBuffer()), stored.headers];
    await store.delete(key);
    if (fault === "damaged") {
        bytes[bytes.length - 3_000_000] ^= 1;
        await store.put(key, new Response(bytes, { headers }));
    } else if (fault === "unusable") {
        let end = 0;
        const parts = JSON.parse(headers.get("Parts")).map(([length]) => bytes.slice(end, (end += length)));
        parts.at(-1).fill(0, 1000);  // The pages of memory. Their checksum will be sound.
        const loader = document.querySelector("script[src$='/loader.js']").src;
        await (await import(new URL("snapshot.js", loader))).storeSnapshot(parts);
    }
}"""

IPAD = """
Object.defineProperty(navigator, "platform", { value: "MacIntel" });
// Pyodide's two uses of wasm-gc are small modules of their own, and its instructions begin with 0xfb.
const watch = ([bytes]) => {
    if (bytes.length < 1000 && bytes.includes(0xfb)) {
        new BroadcastChannel("wasm-gc").postMessage(location.href.split("/").at(-1));
    }
    return [bytes];
};
WebAssembly.compile = new Proxy(WebAssembly.compile, { apply: (compile, _, given) => compile(...watch(given)) });
WebAssembly.Module = new Proxy(WebAssembly.Module, { construct: (Module, given) => new Module(...watch(given)) });
"""


@pytest.fixture
def phone(new_page, probe_host):
    return new_page(base_url=probe_host.url, service_workers="allow")


def await_ready(page):
    expect(page.locator("#offline-status")).to_have_attribute("data-offline", "ready")


def restores(page, call):
    """Open the page again, check its ruling, and say whether Python came from a snapshot."""
    page.goto("probe/")
    assert call(page, "probe.ruling", text=RECORD) == rulecore.rule(rulecore.read(RECORD)).to_dict()
    return page.evaluate("performance.getEntriesByName('python-restored').length > 0")


def test_a_snapshot_costs_no_download_and_keeps_nothing_of_a_visit(phone, probe_host, call):
    phone.goto("probe/")
    call(phone, "probe.note", text="a private auction")
    await_ready(phone)
    probe_host.requested.clear()
    draws = []
    for _ in range(2):
        assert restores(phone, call)
        assert call(phone, "probe.note", text="b") == ["b"]
        draws += call(phone, "probe.draw")
    assert len(set(draws)) == 4
    assert call(phone, "probe.commonest", text="abb") == [["b", 2], ["a", 1]], "it can still import"
    assert "East bids 1♠" in call(phone, "examiner.scenario", calls=[{"seat": "E", "call": "1S"}])
    assert set(probe_host.requested) <= {"sw.js"}


def test_the_workbench_finds_its_files_after_a_start_from_a_snapshot(new_page):
    """It reads the editions afresh, and the folders whose modules are all in memory are not there."""
    phone = new_page(service_workers="allow")
    phone.goto("./")
    await_ready(phone)
    phone.goto("editors/workbench/")
    review = phone.locator("[data-section=review]")
    review.get_by_label("Old text").fill(LAWS["31"])
    review.get_by_label("New text").fill(LAWS["31"].replace(ONCE, THROUGHOUT))
    press(review, "Review the changes")
    expect(review.locator("table").first).to_contain_text("must pass")
    with phone.expect_download():
        press(review, "Save the report")
    expect(phone.get_by_text("did not load")).to_have_count(0)
    assert phone.evaluate("performance.getEntriesByName('python-restored').length")


def test_a_missing_damaged_or_unusable_snapshot_is_passed_over_and_made_again(phone, call, faults):
    phone.goto("./")
    await_ready(phone)
    for fault in ("missing", "damaged", "unusable"):
        phone.evaluate(SPOIL, fault)
        with phone.expect_worker(lambda worker: worker.url.endswith("/snapshot-maker.js")) as making:
            assert not restores(phone, call), fault
        while making.value in phone.workers:
            phone.wait_for_timeout(50)
    assert restores(phone, call)
    faults.clear()  # Pyodide reports the unusable one.


def test_with_no_room_for_a_snapshot_the_site_is_still_ready_and_rules(phone, probe_host, call):
    quota = {"origin": probe_host.url.split("/club")[0], "quotaSize": 15_000_000}
    phone.context.new_cdp_session(phone).send("Storage.overrideQuotaForOrigin", quota)
    phone.goto("./")
    await_ready(phone)
    assert not restores(phone, call)


def test_an_ipad_is_kept_from_what_crashes_it_in_both_workers(phone, probe_host, probe_site, tmp_path, call):
    """An iPad calls itself a Mac. Its workers do too, but only its pages have `maxTouchPoints`."""
    probe_host.folder = shutil.copytree(probe_site, tmp_path / "site")
    listing = probe_host.folder / "sw.js"
    for name in WORKERS:
        script = next(probe_host.folder.rglob(name))
        plain = script.read_bytes()
        script.write_bytes(IPAD.encode() + plain)
        hashes = (hashlib.sha256(content).hexdigest()[:16] for content in (plain, script.read_bytes()))
        listing.write_text(listing.read_text().replace(*hashes))
    phone.add_init_script("Object.defineProperty(navigator, 'maxTouchPoints', { value: +(localStorage.touch ?? 5) })")
    crashes = []
    phone.expose_function("crash", crashes.append)
    phone.add_init_script("new BroadcastChannel('wasm-gc').onmessage = ({ data }) => crash(data)")

    assert not restores(phone, call)
    await_ready(phone)
    assert restores(phone, call)
    assert not crashes

    phone.evaluate("localStorage.touch = 0")
    assert not restores(phone, call), "a Mac's memory is laid out otherwise"
    assert "worker.js" in crashes, "a Mac does use the feature, so this test can see it"


def test_calls_are_answered_while_a_snapshot_is_being_made(phone, call):
    phone.add_init_script("""window.Worker = class extends Worker {
        constructor(address, options) {
            const maker = `${address}`.endsWith("/snapshot-maker.js");
            super(maker ? "data:text/javascript," : address, options);  // One that never finishes.
            window.making ||= maker;
        }
    }""")
    phone.goto("probe/")
    phone.wait_for_function("window.making")
    assert call(phone, "probe.note", text="a") == ["a"]
    expect(phone.locator("#offline-status")).to_have_attribute("data-offline", "saving")
