"""The offline copy: with the server stopped, after an interrupted download, and through an upgrade."""

import re
import shutil
from urllib.parse import quote

import pytest
from playwright.sync_api import expect

from site_assets.build.hosting import Host

RECORD = "dealer N, E 1S refused, N 1D, E 1S not comparable"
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
    assert [address.split("-")[0] for address in probe_host.requested if "runtime/" in address] == ["runtime/rules"]
    probe_host.stop()
    assert release_seen_by(phone, call) == OLD


def test_an_upgrade_waits_to_be_asked_then_replaces_everything(phone, probe_host, next_release, call, axe):
    phone.goto("./")
    wait_for(phone, "ready")
    probe_host.folder = next_release
    probe_host.requested.clear()
    phone.context.new_cdp_session(phone).send("Network.clearBrowserCache")
    look_for_a_new_release(phone)
    assert [address.split("-")[0] for address in probe_host.requested if "runtime/" in address] == ["runtime/rules"]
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
    assert len([address for address in stored if "runtime/rules-" in address]) == 1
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
