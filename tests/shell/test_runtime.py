"""Python in the browser: the queue, errors, retries and the editors' bundle."""

import shutil

import pytest
from playwright.sync_api import expect

import rulecore

QUEUE_THREE = """async () => {
    const { call } = await import(new URL("runtime.js", document.querySelector("script[src$='/loader.js']").src));
    window.answers = Promise.all(["a", "b", "c"].map((text) => call("probe.note", { text })));
}"""
IN_ORDER = [["a"], ["a", "b"], ["a", "b", "c"]]


@pytest.fixture
def probe(new_page, probe_host):
    return new_page(base_url=probe_host.url)


def test_the_shipped_python_answers_as_cpython_does(probe, call):
    probe.goto("probe/")
    text = "dealer N, E 1♠ refused, N 1D, E 1S not comparable"
    assert call(probe, "probe.ruling", text=text) == rulecore.rule(rulecore.read(text)).to_dict()
    assert call(probe, "probe.commonest", text="abbccc") == [["c", 3], ["b", 2]], "it imports heapq only when called"


def test_bad_input_is_told_apart_from_a_crash_and_neither_stops_python(probe, call):
    probe.goto("probe/")
    with pytest.raises(Exception, match=r"InputError: .*0S"):
        call(probe, "probe.ruling", text="dealer N, N 0S")
    with pytest.raises(Exception, match="ZeroDivisionError") as crash:
        call(probe, "probe.crash")
    assert "InputError" not in str(crash.value)
    assert call(probe, "probe.note", text="<b>") == ["<b>"]


@pytest.mark.parametrize(
    "file", ["worker.js", "downloads.js", "/interpreter-", "/script-", "runtime/library-", "/rules-"]
)
def test_a_failed_download_offers_a_retry_that_loses_no_call(probe, probe_host, faults, file):
    probe_host.failing = file
    probe.goto("probe/")
    probe.evaluate(QUEUE_THREE)
    expect(probe.get_by_role("status")).to_contain_text("did not load")
    probe_host.failing = None
    probe.get_by_role("button", name="Retry").click()
    assert probe.evaluate("answers") == IN_ORDER
    expect(probe.locator(".runtime-status")).to_be_empty()
    faults.clear()


def test_a_login_page_in_place_of_the_interpreter_is_a_failure_and_not_an_endless_wait(probe, probe_host, tmp_path):
    probe_host.folder = shutil.copytree(probe_host.folder, tmp_path / "site")
    next(probe_host.folder.rglob("interpreter-*")).write_text("<html>Log in to the club's network</html>")
    probe.goto("probe/")
    expect(probe.get_by_role("button", name="Retry")).to_be_visible()


def test_the_editors_bundle_is_fetched_only_for_the_workbench(probe, probe_host, call):
    probe.goto("probe/")
    call(probe, "probe.note", text="a")
    assert not [address for address in probe_host.requested if "editors" in address]
    assert "North is the dealer" in call(probe, "workbench.scenario", text="dealer N, E 1S refused")
    assert [address for address in probe_host.requested if "editors" in address]
