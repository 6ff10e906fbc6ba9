"""The likeliest taps are ruled on in the lull before them, and come out as they would have."""

import pytest

COUNT_THE_REPLIES = """window.unanswered = window.asked = 0;
window.Worker = class extends Worker {
    constructor(...given) {
        super(...given);
        this.addEventListener("message", ({ data }) => data.id && unanswered--);
    }
    postMessage(request) {
        if (window.deaf) return;
        unanswered++;
        asked += request.args.includes(window.awaited);
        super.postMessage(request);
    }
}"""


def open_and_wait(director, page, text, last_step):
    page.add_init_script(f"{COUNT_THE_REPLIES}; window.awaited = {last_step!r}")
    director.open(text)
    page.wait_for_function("asked && !unanswered")


@pytest.mark.parametrize(
    ("text", "last_step", "key", "then"),
    [
        ("dealer N, S 1S", '"refused"', "[data-answer=accepted]", "dealer N, S 1S accepted"),
        ("dealer N, S 1S", '"refused"', "[data-answer=refused]", "dealer N, S 1S refused"),
        ("dealer N, N 1C", '"P"', "[data-call=P]", "dealer N, N 1C, E pass"),
    ],
)
def test_an_answer_or_a_pass_after_a_lull_needs_no_python(director, page, text, last_step, key, then):
    open_and_wait(director, page, text, last_step)
    page.evaluate("window.deaf = true")
    page.locator(key).tap()
    assert director.link() == then
    director.says()


def test_a_pass_by_another_player_is_not_taken_for_the_one_that_was_prepared(director, page):
    open_and_wait(director, page, "dealer N, N 1C", '"P"')
    director.call("W P")
    assert director.link() == "dealer N, N 1C, W pass"
    director.is_asked("response")
    director.press("Undo")
    director.call("P", "P")
    assert director.link() == "dealer N, N 1C, E pass, S pass"
