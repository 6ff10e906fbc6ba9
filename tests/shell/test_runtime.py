"""Python in the browser: the queue, errors, retries and the editors' bundle."""

import gzip
import re
import shutil

import pytest
from playwright.sync_api import expect

import rulecore

RUNTIME = """const { call } = await import(new URL("runtime.js", document.querySelector("[src$='/loader.js']").src))"""
QUEUE_THREE = f"""async () => {{
    {RUNTIME};
    window.answers = Promise.all(["a", "b", "c"].map((text) => call("probe.note", {{ text }})));
}}"""
RETRY_IF_OFFERED = """() => {
    const retry = document.querySelector("[data-stage=stalled] button");
    retry?.click();
    return Boolean(retry);
}"""
CALLS = [{"seat": "E", "call": "1S", "response": "refused"}]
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


@pytest.mark.parametrize("file", ["worker.js", "/interpreter-", "/script-", "runtime/library-", "/rules-"])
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


def test_a_stalled_download_shows_its_bytes_and_offers_a_retry_that_loses_no_call(probe):
    held = []
    probe.context.route("**/rules-*", lambda route: route.continue_() if held else held.append(route))
    probe.clock.install()
    probe.goto("probe/")
    while not held:
        probe.wait_for_timeout(20)
    probe.evaluate(QUEUE_THREE)
    expect(probe.get_by_role("status")).to_contain_text(re.compile(r"\d\.\d\d of [1-9]\.\d\d MB"))
    while not probe.evaluate(RETRY_IF_OFFERED):  # Until the other files have come, their progress ends each stall.
        probe.clock.fast_forward(9000)
    assert probe.evaluate("answers") == IN_ORDER
    expect(probe.locator(".runtime-status")).to_be_empty()


def test_a_worker_that_never_arrives_leads_to_the_quick_ruling_on_the_case_as_it_now_stands(probe, axe):
    probe.context.route("**/shell/worker.js", lambda _: None)
    probe.clock.install()
    probe.goto("probe/#east")
    expect(probe.get_by_role("status")).to_contain_text("Loading the rules")
    probe.clock.fast_forward(9000)
    expect(probe.get_by_role("status")).to_contain_text("stalled")
    axe(probe)
    probe.evaluate("location.hash = 'east_bid'")
    probe.get_by_role("link", name="Use the quick ruling").tap()
    expect(probe).to_have_url(re.compile("/guide/#east_bid$"))


def test_a_download_that_goes_on_after_a_stall_needs_no_retry(probe, probe_host):
    probe_host.stalling = "/rules-"
    probe.clock.install()
    probe.goto("probe/")
    probe.evaluate(QUEUE_THREE)
    while not probe.locator("[data-stage=stalled]").count():
        probe.clock.fast_forward(9000)
    probe_host.stalling = None
    assert probe.evaluate("answers") == IN_ORDER
    expect(probe.locator(".runtime-status")).to_be_empty()


def test_a_failure_before_the_page_listens_is_not_hidden_by_later_progress(probe, probe_host, faults):
    probe_host.failing = "/rules-"
    held = []
    probe.route("**/shell/runtime.js", lambda route: held.append(route))
    with probe.expect_request("**/shell/runtime.js"):
        probe.goto("probe/", wait_until="commit")
    probe.wait_for_function("window.earlyStart?.events.some(({ data }) => data.stage === 'failed')")
    probe.evaluate("earlyStart.worker.dispatchEvent(new MessageEvent('message', { data: { stage: 'loading' } }))")
    held[0].continue_()
    expect(probe.get_by_role("status")).to_contain_text("did not load")
    faults.clear()


def test_a_login_page_in_place_of_the_interpreter_is_a_failure_and_not_an_endless_wait(probe, probe_host, tmp_path):
    probe_host.folder = shutil.copytree(probe_host.folder, tmp_path / "site")
    next(probe_host.folder.rglob("interpreter-*")).write_text("<html>Log in to the club's network</html>")
    probe.goto("probe/")
    expect(probe.get_by_role("status")).to_contain_text("Check your connection")


def test_the_editors_bundle_is_fetched_for_a_feature_that_needs_it_and_fails_alone(probe, probe_host, call, faults):
    probe_host.failing = "/editors-"
    probe.goto("probe/")
    call(probe, "probe.note", text="a")
    assert not [address for address in probe_host.requested if "editors" in address]
    with pytest.raises(Exception, match=r"InputError: .*Check your connection"):
        call(probe, "examiner.scenario", calls=CALLS)
    assert call(probe, "probe.note", text="b") == ["a", "b"]
    expect(probe.locator(".runtime-status")).to_be_empty()
    probe_host.failing = None
    assert "North is the dealer" in call(probe, "examiner.scenario", calls=CALLS)
    faults.clear()


def test_a_stalled_download_of_the_editors_bundle_holds_up_no_other_call(probe, call):
    probe.context.route("**/editors-*", lambda _: None)
    probe.goto("probe/")
    probe.evaluate(f"async () => {{ {RUNTIME}; call('examiner.scenario'); }}")
    assert call(probe, "probe.note", text="a") == ["a"]


def test_a_call_that_kills_python_fails_alone(probe, faults):
    probe.goto("probe/")
    both = "Promise.allSettled([call('probe.die'), call('probe.note', { text: 'a' })])"
    died, noted = probe.evaluate(f"async () => {{ {RUNTIME}; return {both}; }}")
    assert (died["status"], noted["value"]) == ("rejected", ["a"])
    faults.clear()


def test_an_interpreter_that_the_browser_refuses_is_not_blamed_on_the_connection(probe):
    probe.context.route("**/interpreter-*", lambda route: route.fulfill(body=gzip.compress(b"\0asm\2\0\0\0")))
    probe.goto("probe/")
    expect(probe.get_by_role("status")).to_contain_text("This browser could not start the rules")
    expect(probe.get_by_role("link", name="Use the quick ruling")).to_be_visible()
