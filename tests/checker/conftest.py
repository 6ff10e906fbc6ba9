from urllib.parse import quote, unquote

import pytest
from playwright.sync_api import expect

from site_assets.checker.browser import view

LINK_ONCE_PAINTED = """async () => {
    for (const _ of [1, 2]) await new Promise(requestAnimationFrame);
    return location.hash.slice(1);
}"""


class Director:
    """Works a checker as a director would. Taps do not wait for each other's rulings."""

    def __init__(self, page, within="body"):
        self.page = page
        self.checker = page.locator(within).locator(".checker")
        self.ruling = self.checker.locator(".checker-ruling")
        self.script = self.ruling.locator(".script")
        self.typed = self.checker.get_by_label("The dealer and the calls")

    def open(self, text=""):
        self.page.goto(f"check/#{quote(text, safe='')}" if text else "check/")
        return self

    def deal(self, seat):
        self.checker.locator(f"[data-dealer={seat}]").tap()

    def call(self, *calls):
        """A bare "1S" for whoever is on turn, or "E 1S"."""
        for call in calls:
            *seat, code = call.split()
            if seat:
                self.checker.locator(f"[data-seat={seat[0]}]").tap()
            if code[0].isdigit():
                self.checker.locator(f"[data-level='{code[0]}']").tap()
            self.checker.locator(f"[data-call='{code}']").tap()

    def face(self, seat, how, *cards):
        """`how` is "Shown" or "Led"."""
        self.press("Card")
        self.checker.locator(f"[data-seat={seat}]").tap()
        for suit, rank in cards:
            self.checker.locator(f"[data-suit={suit}]").tap()
            self.checker.locator(f"[data-rank='{rank}']").tap()
        self.press(how)

    def press(self, name):
        self.checker.get_by_role("button", name=name, exact=True).tap()

    def answer(self, value):
        self.checker.locator(f".checker-question > * > [data-answer={value}]").tap()
        self.hears()

    def unfold(self, title):
        self.checker.locator("summary", has_text=title).tap()

    def paste(self, text):
        if not self.typed.is_visible():
            self.unfold("Type, paste")
        self.typed.fill(text)
        self.press("Read it")

    def hears(self, *phrases):
        expect(self.ruling).to_have_attribute("aria-busy", "false")
        for phrase in phrases:
            expect(self.ruling).to_contain_text(phrase)

    def says(self, *clauses):
        """The script on the screen is that of the auction in the link, whose ruling applies these clauses."""
        shown = view("", [{"read": self.link(), "link": True}])
        expect(self.script.locator("p, li")).to_have_text(["".join(line["parts"]) for line in shown["script"]])
        assert set(clauses) <= set(shown["ruling"]["laws"])
        return shown["ruling"]

    def is_asked(self, fact):
        self.hears()
        expect(self.checker.locator(".checker-question")).to_have_attribute("data-fact", fact)

    def link(self):
        self.hears()
        return unquote(self.page.evaluate(LINK_ONCE_PAINTED))

    def seat(self):
        self.hears()
        return self.checker.locator("[data-seat][aria-pressed=true]").get_attribute("data-seat")


@pytest.fixture
def director_at():
    return Director


@pytest.fixture
def director(page):
    return Director(page)
