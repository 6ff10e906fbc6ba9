"""The quick ruling's pages: what each screen links to, and what it shows in any language."""

import json
import posixpath
import re
from pathlib import Path
from xml.etree import ElementTree

import pytest

from rulecore.language import Language, speaking
from rulecore.seats import Seat
from site_assets.quick import page as quick
from site_assets.quick import wording
from site_assets.quick.addresses import address
from site_assets.quick.cases import insufficient_bid, plain_cases
from tests.charts.foreign import ENGLISH_WORDS, FOREIGN

EAST = [case for plain in (*plain_cases(Seat.EAST), insufficient_bid(Seat.EAST)) for case in plain.family()]
SEATS = ["north", "east", "south", "west", "North", "East", "South", "West"]


def sections(page):
    html = re.sub(" (hidden|data-search-exclude)>", ">", quick.render(page))
    found = ElementTree.fromstring(f"<div>{html}</div>").iterfind("article/section")
    return {f"{page}#{each.get('id', '')}": each for each in found}


@pytest.fixture(scope="module")
def screens():
    return {at: screen for page in quick.PAGES for at, screen in sections(page).items()}


def words(element):
    return "".join(element.itertext())


def target(at, link):
    """A link's address from the site's root."""
    path, _mark, name = link.get("href").partition("#")
    page = posixpath.normpath(posixpath.join(at.partition("#")[0], path.partition("?")[0])) + "/"
    return f"{page.removeprefix('./')}#{name}"


def links(screens, at, row="*"):
    return {words(link): target(at, link) for link in screens[at].iterfind(f"{row}/a")}


def test_every_link_opens_a_screen_or_leaves_the_quick_ruling(screens):
    for at, screen in screens.items():
        for to in (target(at, link) for link in screen.iter("a")):
            assert to in screens or to.startswith(("check/", "table/", "laws/")), (at, to)
            assert to not in screens or screens[to].find("h2") is not None, (at, to)


def test_no_screen_names_a_bid_a_card_or_a_suit(screens):
    for at, screen in screens.items():
        assert not re.search(r"[♠♥♦♣]|\dNT|spades|hearts|diamonds|clubs", words(screen)), at


def test_the_full_ruling_and_its_clauses_are_one_tap_from_every_script(screens):
    scripts = [at for at, screen in screens.items() if screen.find("div[@class='script']") is not None]
    assert len(scripts) > 1000
    for at in scripts:
        assert screens[links(screens, at)["Full ruling"]].find(".//a[@class='clause']") is not None, at


def test_each_exception_is_named_in_the_list_that_goes_with_a_ruling(screens):
    for case in (case for case in EAST if "Other exceptions" in links(screens, address(case))):
        listed = links(screens, links(screens, address(case))["Other exceptions"])
        for fact, then in case.exceptions().items():
            (to,) = (to for label, to in listed.items() if str(wording.fact(case, fact)) in label)
            assert to == (address(then) if then.has_screen else "check/#")


@pytest.mark.parametrize("turn", ["rho", "partner", "lho-again"])
def test_a_double_is_checked_for_admissibility_whether_or_not_lho_has_called(screens, turn):
    called = links(screens, links(screens, f"#east_double_{turn}")["Other exceptions"])
    both = links(screens, called["South has already called over it."])["Inadmissible?"]
    inadmissible = links(screens, f"#east_double_{turn}")["Inadmissible?"]
    assert both == links(screens, inadmissible)["South called since?"]


def test_without_a_script_back_leads_to_a_ruling_that_every_way_here_has_passed(screens):
    for plain in (case for case in EAST if not case.facts):
        for case in plain.family()[1:]:
            back, reached = links(screens, address(case))["‹ Back"], [plain]
            for each in reached:
                onward = each.exceptions().values() if address(each) != back else ()
                reached += [then for then in onward if then.has_screen and then not in reached]
            assert case not in reached


@pytest.mark.parametrize(
    ("name", "clauses"),
    [
        ("east_pass_rho", "29A 29B 30A"),
        ("east_pass_partner", "30B1(a) 30B1(b)(i) 30B1(b)(ii)"),
        ("east_pass_rho_artificial", "30C 31A1 31A2(b)"),
        ("east_pass_rho_third-pass", "17D3"),
        ("east_pass_partner_second-pass", "29A 17D3"),
        ("east_bid_rho", "31A1 31A2(a) 31A2(b)"),
        ("east_bid_rho_refused_acts_no_lead", "26B"),
        ("east_bid_rho_rho-called", "28B"),
        ("east_bid_rho_rho-must-pass", "28A"),
        ("east_bid_rho_simultaneous", "33"),
        ("east_bid_rho_barred", "37B"),
        ("east_bid_rho_barred_lho-called", "37A"),
        ("east_bid_rho_unintended_lho-called", "25A1 25A6"),
        ("east_bid_partner_slip", "25A1 25A6"),
        ("east_bid_lho-again_misinformed", "21B1(a)"),
        ("east_bid_lho-first", "31B1 31B2"),
        ("east_bid_lho-first_lho-called", "28B 29A"),
        ("east_bid_lho-again", "25B1 25B2"),
        ("east_double_rho", "32A1 32A2(b)"),
        ("east_double_partner_inadmissible", "36B4"),
        ("east_double_partner_inadmissible_lho-called", "36A"),
        ("east_double_lho-first", "36B4"),
        ("east_double_lho-again", "25B1 25B2"),
        ("east_bid_own", "27A1 27B1(a) 27B1(b) 27B2 27B3"),
        ("east_bid_own_refused_double_inadmissible", "19 27B3"),
        ("east_bid_own_replaced", "27A1 27C"),
    ],
)
def test_a_screen_leads_to_the_clauses_that_the_law_requires(screens, name, clauses):
    (at,) = (at for at, screen in screens.items() if at.endswith(f"#{name}") and screen.find("h2") is not None)
    full = screens[links(screens, at)["Full ruling"]]
    assert set(clauses.split()) <= {link.text for link in full.iterfind(".//a[@class='clause']")}


def test_the_helper_is_told_this_rulings_edition_and_clause_and_any_pass(screens):
    (link,) = (a for a in screens["quick/next/#east_pass_partner_refused"].iter("a") if a.text == "Help me judge")
    assert re.fullmatch(r"../../table/comparable/\?edition=2017&clause=30B1[^&]*&withdrawn=P", link.get("href"))


def released(file, turned):
    """The files have East's addresses. The other seats' were the same, turned round the table."""
    turn = {seat: SEATS[place // 4 * 4 + (place + turned) % 4] for place, seat in enumerate(SEATS)}
    text = Path(__file__).with_name(file).read_text(encoding="utf-8")
    return re.sub("|".join(SEATS), lambda seat: turn[seat[0]], text).splitlines()


@pytest.mark.parametrize("turned", range(4))
def test_each_released_address_opens_the_same_case_or_forwards_to_it(screens, turned):
    assert not set(released("released.txt", turned)) - {
        f"{at} {words(heading)}" for at, screen in screens.items() for heading in screen.iterfind("h2")
    }
    for at in released("released-later.txt", turned):
        for moved in screens[at].iterfind("a[@class='moved']"):
            assert target(at, moved).partition("#")[2] == at.partition("#")[2]


@pytest.mark.parametrize("page", [page for page in quick.PAGES if not re.search("north|south|west", page)])
def test_a_translated_page_has_the_same_addresses_and_no_english_but_a_link_to_it(screens, page):
    with speaking(FOREIGN):
        translated = sections(page)
        assert len(quick.render(page)) < (600_000 if page else 150_000)  # With its styles and scripts, 200 kB.
    assert list(translated) == [at for at in screens if at.partition("#")[0] == page]
    for at, screen in translated.items():
        assert set(ENGLISH_WORDS.findall(words(screen))) <= {"English"}, at
        within, english = [], []
        for link in screen.iter("a"):
            to = target(f"xx/{at}", link)
            assert to.startswith("xx/") == (link.get("hreflang") is None), to
            (english if link.text == "English" else within).append(to.removeprefix("xx/"))
        assert within == [target(at, link) for link in screens[at].iter("a")]
        assert screen.find("div[@class='script']") is None or english == [at]


def test_a_script_that_a_language_cannot_say_is_shown_in_english_and_marked_so():
    with speaking(Language("xx")):
        assert sections("")["#east_bid_rho"].find("div[@class='script']").get("lang") == "en"


def test_the_rulings_are_not_in_the_search_index(site):
    entries = json.loads((site / "search/search_index.json").read_text(encoding="utf-8"))["docs"]
    found = [entry for entry in entries if entry["location"].startswith(("#", "quick/")) or not entry["location"]]
    assert [entry["title"] for entry in found] == ["Quick ruling"]
    assert "East" not in found[0]["text"]
