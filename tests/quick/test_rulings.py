"""The built quick ruling says what `rule` says, on real auctions that fit what each screen assumes."""

import json
import re
from collections import defaultdict
from itertools import product
from xml.etree import ElementTree

import pytest

from rulecore import rule
from rulecore.calls import CALLS
from rulecore.seats import Seat
from site_assets.quick.cases import CIRCUMSTANCES, plain_cases

LONGEST = 6
PER_CASE = 5
BIDS = ["1D", "1S", "2C", "2H", "2NT", "3D"]
CASES = {seat: [case for plain in plain_cases(seat) for case in (plain, *plain.descendants())] for seat in Seat}


@pytest.fixture(scope="module")
def screens(site):
    pages = [site / "index.html", *site.glob("quick/*/index.html")]
    found = (re.findall(r"<section id=.*?</section>", page.read_text(encoding="utf-8"), re.DOTALL) for page in pages)
    return {screen.get("id"): screen for page in found for screen in map(ElementTree.fromstring, page)}


def screen_of(screens, case):
    return screens["_".join((case.seat.word.lower(), case.call, case.turn, *case.circumstances))]


def shown(element, depth=0):
    """A screen's sentences and branch headings, each with its depth."""
    for child in element:
        words = "".join(child.itertext())
        if child.get("class") == "sentences":
            yield from ((depth, "".join(item.itertext())) for item in child)
        elif child.tag == "summary" or child.get("class") == "when":
            yield depth - 1, words.removesuffix(":")
        elif child.tag in ("details", "li", "ul"):
            yield from shown(child, depth + (child.tag != "ul"))


def lines(sentences, ways=(), depth=0):
    yield from ((depth, f"{each['text']} {each['clause']}") for each in sentences)
    for way in ways:
        yield depth, way["when"]
        yield from lines(way["sentences"], way["ways"], depth + 1)


def all_said(ruling):
    return [each for each in ruling["history"] if each not in ruling["sentences"]] + ruling["sentences"]


def ruled(record):
    """The same lines, from `rule`."""
    ruling = rule(record).to_dict()
    said, question = all_said(ruling), ruling["question"]
    yield from lines(said + (question["sentences"] if question else []), ruling["ways"])
    for option in question["options"] if question else ():
        if option["value"] != "own-turn" or question["call"] < len(record["calls"]) - 1:
            calls = [dict(call) for call in record["calls"]]
            calls[question["call"]][question["fact"]] = option["value"]
            then = rule({**record, "calls": calls}).to_dict()
            assert then["question"] is None
            yield 0, option["label"]
            yield from lines([each for each in all_said(then) if each not in said], then["ways"], 1)


def is_over(codes):
    return len(codes) > 3 and codes[-3:] == ["P"] * 3


def is_legal(codes, code, lag=0):
    """`lag` is how many players the call skips."""
    bids = [CALLS[each].rank for each in codes if CALLS[each].rank]
    if code not in ("X", "XX"):
        return code == "P" or CALLS[code].rank > max(bids, default=0)
    acted = [place for place, each in enumerate(codes) if each != "P"]
    if not acted or (len(codes) + lag - acted[-1]) % 2 == 0:
        return False
    return codes[acted[-1]] == "X" if code == "XX" else codes[acted[-1]] in BIDS


def auctions(codes=()):
    codes = list(codes)
    if not is_over(codes):
        yield codes
        for code in ("P", "X", "XX", BIDS[len(codes)]) if len(codes) < LONGEST else ():
            if is_legal(codes, code):
                yield from auctions([*codes, code])


def incidents():
    """Each call out of turn after each short auction, with the circumstances that hold, judged without the engine."""
    for codes, lag, code in product(auctions(), (1, 2, 3), ("P", "X", "XX", "1C", "4H")):
        turn = {1: "rho", 2: "partner", 3: "lho-again" if codes else "lho-first"}[lag]
        kind, skips = CALLS[code].kind, lag < 3
        legal = is_legal(codes[:-1], code) if turn == "lho-again" else is_legal(codes, code, lag)
        if turn == "lho-again" and (code == codes[-1] or is_over([*codes[:-1], code])):
            continue
        holds = {
            "inadmissible": kind == "double" and not legal and turn != "lho-first",
            "insufficient": kind == "bid" and not legal,
            "third-pass": code == "P" and skips and is_over([*codes, "P"]),
            "second-pass": code == "P" and skips and is_over([*codes, "P", "P"]) and not is_over([*codes, "P"]),
            "last-turn": code != "P" and skips and is_over([*codes, "P"]),
            "last-turns": code != "P" and lag == 2 and is_over([*codes, "P", "P"]) and not is_over([*codes, "P"]),
        }
        yield codes, lag, code, turn, {name for name in holds if holds[name]}


def fits(case, codes, lag, code, holds):
    has = set(case.circumstances)
    if "slip" in has and case.turn == "partner":
        corrected = [*codes[:-2], code]
        legal = len(codes) > 1 and is_legal(codes[:-2], code) and is_legal(corrected, codes[-1])
        return legal and code != codes[-2] and not is_over(corrected) and not is_over([*corrected, codes[-1]])
    automatic = {"inadmissible", "insufficient", "third-pass", "second-pass", "last-turn", "last-turns"}
    if has & automatic != holds:
        return False
    if "third-pass" in has or {"second-pass", "lho-passed"} <= has:
        asked = has <= {"third-pass", "second-pass", "lho-passed", "no-bid"}
        if ("no-bid" in has) != (set(codes) == {"P"}) and (asked or "no-bid" in has):
            return False
    bound = lag if "barred" in has else 0 if "rho-must-pass" in has else None
    if bound is not None and any(each != "P" for each in codes[(len(codes) + bound) % 4 :: 4]):
        return False
    if "over-artificial" in has:
        return is_legal(codes, "X", lag) or is_legal(codes, "XX", lag)
    return bool(codes) or "next-pass" not in has


def record_of(case, codes, code):
    has, seat = set(case.circumstances), case.seat
    seats = list(Seat)
    dealer = seats.index(case.on_turn) - len(codes)
    calls = [{"seat": seats[(dealer + place) % 4].value, "call": each} for place, each in enumerate(codes)]
    offence = {"seat": seat.value, "call": code, "unintended": "slip" in has}
    if code == "P":
        offence |= {"artificial": "artificial" in has, "over_artificial": "over-artificial" in has}
    calls.append(offence)
    if has & {"barred", "rho-must-pass"}:  # The duty comes from an inadmissible call before the auction began.
        calls[0]["before_ruling"] = False
        maker = seat.partner if "barred" in has else seat.lho
        calls.insert(0, {"seat": maker.value, "call": "X" if code == "X" and maker is seat.lho else "XX"})
    since = {"rho-called": seat.rho, "partner-called": seat.partner}
    since |= dict.fromkeys(("lho-called", "lho-passed", "lho-acted"), seat.lho)
    for name in has & set(since):
        passes = has & {"lho-passed", "next-pass"} or (name == "lho-called" and code != "P" and len(codes) % 2)
        calls.append({"seat": since[name].value, "call": "P" if passes else "5C"})
        if name == "rho-called":
            offence["response"] = "own-turn"
        elif name == "lho-called" and case.turn == "lho-again":
            offence["response"] = "accepted"
        if (has, case.turn) != ({"lho-called"}, "lho-first") or case.call == "double":
            calls[-1]["before_ruling"] = True
    if "unintended" in has:
        calls.append({"seat": seat.value, "call": "6D", "unintended": True})
    return {"dealer": seats[dealer % 4].value, "calls": calls}, calls.index(offence, len(codes))


def says_the_same(line, real, record, index):
    """Whether the lines differ only in that the real one names the calls."""
    calls = [CALLS[call["call"]].word for call in record["calls"]]
    own = [
        word
        for word, call in zip(calls[:index], record["calls"], strict=False)
        if call["seat"] == record["calls"][index]["seat"]
    ]
    names = {
        "previous call": own[-1:],
        "intended call": calls[-1:],
        "double or redouble": [calls[index]],
        "bid": [calls[index]],
        "call": [calls[index - 1], calls[-1]],
    }
    parts = re.split(rf"(?:the )?\b({'|'.join(names)})\b", line[1])
    pattern = "".join(
        f"(?:the )?(?:earlier )?(?:{'|'.join([part, *names[part]])})" if place % 2 else re.escape(part)
        for place, part in enumerate(parts)
    )
    return line[0] == real[0] and re.fullmatch(pattern, real[1])


@pytest.fixture(scope="module")
def by_answers():
    found = defaultdict(list)
    for codes, lag, code, turn, holds in incidents():
        found[CALLS[code].kind, turn].append((codes, lag, code, holds))
    return found


@pytest.mark.parametrize("seat", Seat)
def test_every_screen_says_what_rule_says_on_auctions_that_fit_it(screens, by_answers, seat):
    for case in CASES[seat]:
        fitting = [each for each in by_answers[case.call, case.turn] if fits(case, *each)]
        assert fitting, case
        step = max(1, len(fitting) // PER_CASE)
        page = list(shown(screen_of(screens, case)))
        for codes, _, code, _ in fitting[list(Seat).index(seat) % step :: step]:
            record, index = record_of(case, codes, code)
            expected = expected_lines(case, record, index, page)
            alike = len(page) == len(expected) and all(
                says_the_same(line, real, record, index) for line, real in zip(page, expected, strict=True)
            )
            assert alike, "\n".join(map(str, [case, record, *page, "but rule says", *expected]))


def expected_lines(case, record, index, page):
    if "unintended" in case.circumstances:  # The screen stops at the correction, and asks what was intended.
        return list(lines(rule(record).to_dict()["history"][:1]))
    expected = list(ruled(record))
    if not {"barred", "rho-must-pass"} & set(case.circumstances):
        return expected
    # The screen leaves out the earlier ruling, and cannot know under which clause it was made.
    earlier = list(lines(all_said(rule({**record, "calls": record["calls"][:index]}).to_dict())))
    by_words = {words.rpartition(" ")[0]: (depth, words) for depth, words in page}
    kept = (by_words.get(line[1].rpartition(" ")[0]) if line in earlier else line for line in expected)
    return list(dict.fromkeys(filter(None, kept)))


def test_no_screen_names_a_bid_or_a_suit(screens):
    assert len(screens) > sum(map(len, CASES.values()))
    for name, screen in screens.items():
        assert not re.search(r"[♠♥♦♣]|\dNT|spades|hearts|diamonds|clubs", "".join(screen.itertext())), name


def test_each_ruling_states_what_it_assumes_and_links_to_each_exception(screens):
    for case in (case for cases in CASES.values() for case in cases):
        screen = screen_of(screens, case)
        assumes = "".join(screen.find("p[@class='assumes']").itertext())
        links = [link.get("href").partition("#")[2] for link in screen.findall("p[@class='exceptions']/a")]
        assert links == [screen_of(screens, each).get("id") for each in case.exceptions()]
        for each in case.exceptions():
            assert case.named(CIRCUMSTANCES[each.circumstances[-1]].denial) in assumes
        for name in case.circumstances:
            assert case.named(CIRCUMSTANCES[name].denial) not in assumes


@pytest.mark.parametrize(
    ("name", "clauses"),
    [
        ("east_pass_rho", "29A 29B 30A"),
        ("east_pass_partner", "30B1(a) 30B1(b)(i) 30B1(b)(ii)"),
        ("east_pass_rho_artificial", "30C 31A1 31A2(b)"),
        ("east_pass_rho_third-pass", "17D3"),
        ("east_pass_partner_second-pass", "29A 17D3"),
        ("east_bid_rho", "31A1 31A2(a) 31A2(b)"),
        ("east_bid_rho_rho-called", "28B"),
        ("east_bid_rho_rho-must-pass", "28A"),
        ("east_bid_rho_barred", "37B"),
        ("east_bid_rho_barred_lho-called", "37A"),
        ("east_bid_partner_slip", "25A1 25A6"),
        ("east_bid_lho-first", "31B1 31B2"),
        ("east_bid_lho-first_lho-called", "28B 29A"),
        ("east_bid_lho-again", "25B1 25B2"),
        ("east_double_rho", "32A1 32A2(b)"),
        ("east_double_partner_inadmissible", "36B4"),
        ("east_double_partner_inadmissible_lho-called", "36A"),
        ("east_double_lho-first", "36B4"),
        ("east_double_lho-again", "25B1 25B2"),
    ],
)
def test_an_address_gives_the_clauses_that_the_law_requires(screens, name, clauses):
    assert set(clauses.split()) <= {link.text for link in screens[name].iterfind(".//a[@class='clause']")}


def test_the_rulings_are_not_in_the_search_index(site):
    entries = json.loads((site / "search/search_index.json").read_text(encoding="utf-8"))["docs"]
    found = [entry for entry in entries if entry["location"].startswith(("#", "quick/")) or not entry["location"]]
    assert [entry["title"] for entry in found] == ["Quick ruling"]
    assert "East" not in found[0]["text"]
