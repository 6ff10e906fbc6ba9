"""The offline copy: with the server stopped, after an interrupted download, and through an upgrade."""

import json
import re
import shutil
from urllib.parse import quote

import pytest
from playwright.sync_api import expect

from site_assets.build.hosting import Host

RECORD = "dealer N, E 1S refused, N 1D, E 1S not comparable"
IN_OTHER_LANGUAGES = ("de/", "fr/", "nl/", "runtime/catalogue-")
COME_BACK = "document.dispatchEvent(new Event('visibilitychange'))"
SET_LANGUAGE = """const code = location.pathname.match(/\\/(de|nl)\\//)?.[1];
if (code) Object.defineProperty(HTMLHtmlElement.prototype, "lang", { value: code });"""
FETCH_ALL = "(addresses) => Promise.all(addresses.map(async (address) => (await fetch(address)).status))"


def wait_for(page, state):
    expect(page.locator("#offline-status")).to_have_attribute("data-offline", state)


def look_for_a_new_release(page):
    """Do as the page does when it comes back into view, and wait until any download has ended, well or badly."""
    page.evaluate("""async () => {
        const { installing } = await (await navigator.serviceWorker.ready).update();
        while (installing?.state === "installing") await new Promise((resolve) => setTimeout(resolve, 20));
    }""")


@pytest.fixture(scope="module")
def next_release(build_once, probe_project):
    """The probe site with a changed page and changed Python."""

    def change():
        project = probe_project()
        (project / "docs/index.md").write_text("# New home\n")
        with (project / "site_assets/probe/browser.py").open("a") as python:
            python.write("\ncalls.append('new')\n")
        return project

    return build_once("next-release", change)


@pytest.fixture
def phone(new_page, probe_host, faults):
    yield new_page(base_url=probe_host.url, service_workers="allow")
    faults[:] = [fault for fault in faults if "net::ERR" not in fault and "fetching the script" not in fault]


def release_seen_by(page, call):
    """Which release the home page and the Python each come from."""
    page.goto("./")
    return page.locator("h1").inner_text(), call(page, "probe.note", text="rules")


OLD = ("Home", ["rules"])
NEW = ("New home", ["new", "rules"])


def test_after_one_visit_the_site_works_with_the_server_stopped(site, new_page, faults):
    with Host(site) as host:
        page = new_page(base_url=host.url, service_workers="allow")
        page.goto("./")
        wait_for(page, "ready")
        expect(page.locator("#offline-status")).to_contain_text("Ready offline")
    page.context.new_cdp_session(page).send("Network.clearBrowserCache")
    needed = [file for folder in ("app", "runtime") for file in (site / folder).rglob("*.*")]
    addresses = [file.relative_to(site).as_posix() for file in (*needed, *site.rglob("index.html"))]
    addresses = [address for address in addresses if not address.startswith(IN_OTHER_LANGUAGES)]
    assert page.evaluate(FETCH_ALL, addresses) == [200] * len(addresses)

    page.goto(f"check/#{quote(RECORD)}")
    expect(page.locator("#ruling")).to_contain_text("West must pass")
    page.reload()
    expect(page.locator("#ruling")).to_contain_text("West must pass")
    page.get_by_text("Copy a link or a report").tap()
    page.get_by_role("button", name="Scenario").tap()
    expect(page.get_by_label("What will be copied")).to_have_value(re.compile("North is the dealer"))
    file = {"name": "board.txt", "mimeType": "text/plain", "buffer": "dealer N, W 2♥".encode("utf-16")}
    page.locator("[type=file]").set_input_files(file)
    expect(page.locator("#ruling")).to_contain_text("North, do you accept?")

    page.goto("laws/2017/30/")
    page.get_by_role("button", name="Run the scenarios").tap()
    expect(page.locator("[data-widget=guide]")).to_contain_text(re.compile(r"[1-9]\d* passed, 0 failed"))
    page.locator(".worked a.button:visible").first.tap()
    expect(page.locator(".in-place .script")).to_be_visible()

    page.goto("table/offline")
    wait_for(page, "ready")
    page.locator(".md-header__button[for=__search]").click()
    page.keyboard.type("31A2")
    page.locator(".md-search-result a[href*='laws/2017/31/']").first.click()
    expect(page.locator("h1")).to_contain_text("31")
    assert all("fetching the script" in fault for fault in faults), "only the look for a new release may fail"
    faults.clear()


def test_the_site_can_be_installed(phone):
    phone.goto("./")
    wait_for(phone, "ready")
    errors = phone.context.new_cdp_session(phone).send("Page.getInstallabilityErrors")["installabilityErrors"]
    assert {error["errorId"] for error in errors} <= {"in-incognito"}


def test_an_interrupted_download_is_not_called_ready_and_resumes(phone, probe_host, call):
    probe_host.failing = "/rules-"
    phone.goto("./")
    wait_for(phone, "failed")
    probe_host.failing = None
    probe_host.requested.clear()
    phone.context.new_cdp_session(phone).send("Network.clearBrowserCache")
    phone.reload()
    wait_for(phone, "ready")
    assert {address.split("-")[0] for address in probe_host.requested if "runtime/" in address} == {"runtime/rules"}
    probe_host.stop()
    assert release_seen_by(phone, call) == OLD


def test_a_store_that_another_app_emptied_is_not_called_ready_and_is_filled_again(phone, probe_host, call):
    phone.add_init_script("navigator.storage.persist = async () => { window.asked = true; }")
    phone.goto("./")
    wait_for(phone, "ready")
    assert phone.evaluate("window.asked"), "it asks the browser to keep the store"
    phone.evaluate("async () => { for (const name of await caches.keys()) await caches.delete(name); }")
    phone.context.new_cdp_session(phone).send("Network.clearBrowserCache")
    probe_host.failing = "/rules-"
    phone.evaluate(COME_BACK)
    wait_for(phone, "failed")
    probe_host.failing = None
    phone.reload()
    wait_for(phone, "ready")
    probe_host.stop()
    assert release_seen_by(phone, call) == OLD


def test_an_emptied_store_takes_the_new_release_if_the_host_has_moved_on(phone, probe_host, next_release, call):
    phone.goto("./")
    wait_for(phone, "ready")
    phone.evaluate("async () => { for (const name of await caches.keys()) await caches.delete(name); }")
    phone.context.new_cdp_session(phone).send("Network.clearBrowserCache")
    probe_host.folder = next_release
    phone.reload()
    wait_for(phone, "ready")
    probe_host.stop()
    assert release_seen_by(phone, call) == NEW


def test_a_full_device_is_told_so_and_carries_on_once_there_is_room(phone, probe_host, next_release):
    def leave_room(size):
        quota = {"origin": probe_host.url.split("/club")[0], "quotaSize": size}
        devtools.send("Storage.overrideQuotaForOrigin", quota)

    devtools = phone.context.new_cdp_session(phone)
    leave_room(2_000_000)
    phone.goto("./")
    expect(phone.locator("#offline-status")).to_contain_text("this device is full")
    leave_room(15_000_000)
    phone.evaluate(COME_BACK)
    wait_for(phone, "ready")
    leave_room(phone.evaluate("navigator.storage.estimate()")["usage"] + 100_000)
    probe_host.folder = next_release
    phone.evaluate(COME_BACK)
    expect(phone.locator("#offline-status")).to_contain_text("Ready offline, but this device is too full for the new")


def test_storing_carries_on_by_itself_when_the_browser_stops_the_worker(phone, probe_host, call):
    probe_host.stalling = "/rules-"
    phone.clock.install()
    phone.goto("./")
    expect(phone.locator("#offline-status")).to_contain_text(re.compile(r"Saving.* 9\d%"))
    devtools = phone.context.new_cdp_session(phone)
    devtools.send("ServiceWorker.enable")
    devtools.send("ServiceWorker.stopAllWorkers")
    devtools.send("Network.clearBrowserCache")
    probe_host.requested.clear()
    probe_host.stalling = None
    phone.clock.fast_forward(10_000)
    wait_for(phone, "ready")
    assert not [address for address in probe_host.requested if "interpreter" in address]


def test_the_table_comes_first_and_a_worker_always_lives_to_finish_a_file_at_50_kbit(site):
    files = json.loads((site / "sw.js").read_text().partition(";\n")[0].removeprefix("const RELEASE = "))["files"]
    order = [path for path, *_ in files]
    runtime = next(path for path in order if path.startswith("runtime/interpreter"))
    wanted = ["", "check/", runtime, "laws/2017/31/"]
    assert sorted(wanted, key=order.index) == wanted
    at_once = int(re.search(r"AT_ONCE = (\d+)", (site / "sw.js").read_text())[1])
    largest = sorted(size for _, _, size, _ in files)[-at_once:]
    assert sum(largest) < 5 * 60 * 50_000 / 8


def test_a_language_is_stored_only_for_its_own_pages_and_outlasts_an_upgrade(phone, probe_host, next_release, call):
    def asked_for(*texts):
        return [address for address in probe_host.requested if address.startswith(texts)]

    phone.add_init_script(SET_LANGUAGE)
    phone.goto("./")
    wait_for(phone, "ready")
    assert not asked_for("de/", "nl/", "runtime/catalogue")
    probe_host.failing = "catalogue-de"
    phone.goto("de/probe/")
    wait_for(phone, "failed")
    probe_host.failing = None
    phone.reload()
    wait_for(phone, "ready")
    assert call(phone, "probe.greet") == "Guten Abend"
    assert phone.evaluate("performance.getEntriesByName('python-restored').length")
    phone.goto("probe/")
    assert call(phone, "probe.greet") == "Good evening"

    probe_host.folder = next_release
    look_for_a_new_release(phone)
    probe_host.stop()
    with phone.expect_event("load"):
        phone.get_by_role("button", name="Update").click()
    phone.goto("de/probe/")
    assert call(phone, "probe.greet") == "Guten Abend"
    assert not asked_for("nl/", "runtime/catalogue-nl")


def test_an_upgrade_waits_to_be_asked_then_replaces_everything(phone, probe_host, next_release, call, axe):
    phone.goto("./")
    wait_for(phone, "ready")
    probe_host.folder = next_release
    probe_host.requested.clear()
    phone.context.new_cdp_session(phone).send("Network.clearBrowserCache")
    look_for_a_new_release(phone)
    assert {address.split("-")[0] for address in probe_host.requested if "runtime/" in address} == {"runtime/rules"}
    assert release_seen_by(phone, call) == OLD

    probe_host.stop()
    update = phone.get_by_role("button", name="Update")
    expect(update).to_be_visible()
    axe(phone)
    phone.goto("probe/#an-auction")
    with phone.expect_event("load"):
        update.click()
    assert phone.url.endswith("#an-auction")
    assert release_seen_by(phone, call) == NEW
    expect(update).to_be_hidden()
    stored = phone.evaluate("""async () => {
        const store = await caches.open((await caches.keys())[0]);
        return (await store.keys()).map((key) => key.url);
    }""")
    assert len([address for address in stored if "runtime/rules-" in address]) == len([*next_release.glob("*/rules-*")])
    folder = next(next_release.glob("app/*")).name
    assert all(folder in address for address in stored if "/app/" in address), "no old script or snapshot is kept"


def test_a_page_left_open_keeps_its_own_release_when_another_updates(phone, probe_host, next_release, call):
    phone.goto("./")
    wait_for(phone, "ready")
    probe_host.folder = next_release
    other = phone.context.new_page()
    other.goto("./")
    other.get_by_role("button", name="Update").click()
    expect(other.locator("h1")).to_have_text("New home")
    assert (phone.locator("h1").inner_text(), call(phone, "probe.note", text="rules")) == OLD
    phone.get_by_role("button", name="Update").click()
    expect(phone.locator("h1")).to_have_text("New home")


def test_an_interrupted_upgrade_leaves_the_old_release_whole(phone, probe_host, next_release, call):
    phone.goto("./")
    wait_for(phone, "ready")
    probe_host.folder, probe_host.failing = next_release, "/rules-"
    look_for_a_new_release(phone)
    probe_host.stop()
    assert release_seen_by(phone, call) == OLD
    wait_for(phone, "ready")
    expect(phone.get_by_role("button", name="Update")).to_be_hidden()


def test_a_half_published_release_is_refused(phone, probe_host, probe_site, next_release, tmp_path):
    probe_host.folder = shutil.copytree(next_release, tmp_path / "site")
    shutil.copy(probe_site / "index.html", probe_host.folder)
    phone.goto("probe/")
    wait_for(phone, "failed")
