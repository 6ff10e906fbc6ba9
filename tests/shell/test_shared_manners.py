"""What every page shares: the guard against double taps, the word that storage refused, and the page's language."""

import json

from playwright.sync_api import expect

CONTROLS = """() => {
    document.querySelector("main").innerHTML = `<p style="margin-top: 60px">
        <button id=same>Pass</button> <button id=worded>Edit</button> <button id=meant>Dbl</button>
        <button id=redrawn>Yes</button> <label id=label for=tick>Tick</label> <input type=checkbox id=tick>`;
    window.taken = [];
    document.querySelector("main").onclick = ({ target }) => {
        taken.push(target.id);
        if (target.id === "worded") target.append(".");
        if (target.id === "meant") target.dataset.means = taken.length;
        if (target.id === "redrawn") target.replaceWith(target.cloneNode(true));
    };
}"""
SHELL = "(name) => import(new URL(name, document.querySelector(`script[src$='/loader.js']`).src))"


def test_a_second_touch_is_ignored_only_if_the_control_has_changed(new_page, tap_quickly):
    page = new_page(double_taps=True)
    page.goto("./")
    page.evaluate(CONTROLS)
    for name, times in (("same", 3), ("worded", 1), ("meant", 1), ("redrawn", 1)):
        tap_quickly(page.locator(f"#{name}"), times=3)
        assert page.evaluate("taken.splice(0)") == [name] * times
    tap_quickly(page.locator("#worded"), apart=0.5)
    for _ in range(2):
        page.locator("#worded").press("Enter")
    assert page.evaluate("taken.splice(0)") == ["worded"] * 4
    page.locator("#label").tap()
    expect(page.locator("#tick")).to_be_checked()


def test_the_second_touch_may_land_on_the_next_page(new_page, tap_quickly):
    page = new_page(double_taps=True)
    cover = """([href]) => document.body.insertAdjacentHTML(
        "beforeend", `<a id=cover href="${href}" style="position: fixed; inset: 0; z-index: 9">Go</a>`)"""
    page.goto("./")
    page.evaluate(cover, ["table/procedure/"])

    def arrive():
        page.wait_for_url("**/procedure/*")
        page.evaluate(cover, ["#unseen"])

    tap_quickly(page.locator("#cover"), between=arrive)
    assert page.url.endswith("/procedure/")


def test_a_refused_write_is_reported_to_the_caller_and_once_to_the_user(page, axe):
    write = f"async () => (await ({SHELL})('storage.js')).writeStored('key', 1)"
    page.goto("table/procedure/")
    assert page.evaluate(write) is True
    expect(page.get_by_role("alert")).to_have_count(0)
    page.evaluate("() => { Storage.prototype.setItem = () => { throw new DOMException('', 'QuotaExceededError') } }")
    assert [page.evaluate(write), page.evaluate(write)] == [False, False]
    expect(page.get_by_role("alert")).to_contain_text("Not saved")
    axe(page)
    page.get_by_role("button", name="Close").tap()
    expect(page.get_by_role("alert")).to_have_count(0)


def test_scripts_speak_the_language_of_the_page_or_else_english(page):
    words = {
        "Board {number}": "Donne {Number:the}",
        "Table {number}": "Table {numéro}",
        "seat\4North": "Nord | to=à Nord",
    }

    def translate(route):
        html = route.fetch().text().replace('<html lang="en"', '<html lang="fr"')
        table = f'<script type="application/json" id="words">{json.dumps(words)}</script>'
        route.fulfill(body=html.replace("</head>", f"{table}</head>"), content_type="text/html")

    page.route("**/procedure/", translate)
    page.goto("table/procedure/")
    said = f"""async () => {{
        const {{ _, inContext, language }} = await ({SHELL})("words.js");
        const number = "$&";
        return [language, _("Board {{number}}", {{ number }}), _("Table {{number}}", {{ number }}), _("North"),
            inContext("seat", "North")];
    }}"""
    assert page.evaluate(said) == ["fr", "Donne $&", "Table $&", "North", "Nord"]
