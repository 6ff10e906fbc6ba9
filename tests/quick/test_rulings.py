"""The quick ruling says what `rule` says, on real auctions that fit what each screen assumes."""

import json
import re
from collections import defaultdict
from itertools import product
from pathlib import Path
from xml.etree import ElementTree

import pytest

from rulecore import rule
from rulecore.calls import CALLS
from rulecore.seats import Seat
from site_assets.quick import page as quick
from site_assets.quick.cases import CIRCUMSTANCES, insufficient_bid, plain_cases

LONGEST = 6
PER_CASE = 5
BIDS = ["1D", "1S", "2C", "2H", "2NT", "3D"]
ROOTS = {seat: [*plain_cases(seat), insufficient_bid(seat)] for seat in Seat}
CASES = {seat: [case for root in ROOTS[seat] for case in (root, *root.descendants())] for seat in Seat}
ANSWERS = {"yes": True, "no": False}


@pytest.fixture(scope="module")
def pages():
    made = {"": quick.front_page(), "quick/insufficient/": quick.insufficient_page()}
    made |= {f"quick/{seat.word.lower()}/": quick.exceptions_page(seat.value) for seat in Seat}
    as_xml = {page: re.sub(" (hidden|data-search-exclude)>", ">", html) for page, html in made.items()}
    return {page: ElementTree.fromstring(xml).findall("section[@id]") for page, xml in as_xml.items()}


@pytest.fixture(scope="module")
def screens(pages):
    return {screen.get("id"): screen for page in pages.values() for screen in page}


def name_of(case):
    return "_".join((case.seat.word.lower(), case.call, case.turn, *case.circumstances))


def words(element):
    return "".join(element.itertext())


def script(screen):
    return [words(line) for line in screen.iterfind("div[@class='script']//*") if line.tag in ("p", "li")]


def targets(screen, row):
    return [link.get("href").partition("#")[2] for link in screen.iterfind(f"p[@class='{row}']/a")]


def shown(element, depth=0):
    """A full ruling's sentences and branch headings, each with its depth."""
    for child in element:
        if child.get("class") == "sentences":
            yield from ((depth, words(item)) for item in child)
        elif child.get("class") == "when":
            yield depth - 1, words(child).removesuffix(":")
        elif child.tag in ("li", "ul"):
            yield from shown(child, depth + (child.tag == "li"))


def lines(sentences, ways=(), depth=0):
    yield from ((depth, f"{each['text']} {each['clause']}") for each in sentences)
    for way in ways:
        yield depth, way["when"]
        yield from lines(way["sentences"], way["ways"], depth + 1)


def in_full(record):
    """The same lines, from `rule`."""
    ruling = rule(record).to_dict()
    said = [each for each in ruling["history"] if each not in ruling["sentences"]] + ruling["sentences"]
    question = ruling["question"] or {"sentences": [], "options": []}
    options = [{"when": option["label"], **option} for option in question["options"]]
    said = [each for each in said if " is insufficient over " not in each["text"]]
    return list(lines(said + question["sentences"], ruling["ways"] + options))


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
    """Each irregular call after each short auction, with the circumstances that hold, judged without the engine."""
    yield from ((codes, 0, "1C", "own", set()) for codes in auctions() if not is_legal(codes, "1C"))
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
    if has & {"slip", "misinformed"} and case.turn == "partner":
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
    offence = {"seat": seat.value, "call": code, "unintended": "slip" in has, "misinformed": "misinformed" in has}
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
    if "replaced" in has:
        calls.append({"seat": seat.value, "call": "5C", "before_ruling": True, "unintended": False})
    if "unintended" in has:
        calls.append({"seat": seat.value, "call": "6D", "unintended": True})
    return {"dealer": seats[dealer % 4].value, "calls": calls}, calls.index(offence, len(codes))


def assert_alike(page, real, record, index):
    page, real = "\n".join(map(str, page)), "\n".join(map(str, real))
    assert is_alike(page, real, record, index), f"{record}\n{page}\nbut rule says\n{real}"


def is_alike(page, real, record, index):
    """Whether the texts differ only in that the real one names the calls."""
    seat = record["calls"][index]["seat"]
    calls = [(call["seat"] == seat, CALLS[call["call"]].word) for call in record["calls"]]
    offence, later = calls[index][1], [word for own, word in calls[index + 1 :] if own][-1:]
    names = {
        "previous call": [word for own, word in calls[:index] if own][-1:],
        **dict.fromkeys(("intended call", "new call", "new bid", "second bid"), later),
        "last bid": [word for _, word in calls[:index] if word[0].isdigit()][-1:],
        "double or redouble": [offence, *later],
        "later call": [calls[index - 1][1]],
        "bid": [offence],
        "call": [calls[index - 1][1], calls[-1][1]],
    }
    if names["previous call"] == names["later call"]:  # Two withdrawn passes are spoken of as one.
        page = page.replace("previous call or later call", "previous call")
    parts = re.split(rf"(?:the )?\b({'|'.join(names)})\b", page)
    pattern = "".join(
        f"(?:the )?(?:earlier )?(?:{'|'.join([part, *names[part]])})" if place % 2 else re.escape(part)
        for place, part in enumerate(parts)
    )
    return bool(re.fullmatch(pattern, real))


@pytest.fixture(scope="module")
def by_answers():
    found = defaultdict(list)
    for codes, lag, code, turn, holds in incidents():
        found[CALLS[code].kind, turn].append((codes, lag, code, holds))
    return found


def examples(by_answers, case):
    """Real records that fit a case, each with the index of its irregular call. Each seat gets different ones."""
    fitting = [each for each in by_answers[case.call, case.turn] if fits(case, *each)]
    assert fitting, case
    step = max(1, len(fitting) // PER_CASE)
    return [record_of(case, codes, code) for codes, _, code, _ in fitting[list(Seat).index(case.seat) % step :: step]]


def answered(record, value):
    question, calls = rule(record).facts()["question"], [dict(call) for call in record["calls"]]
    calls[question["call"]][question["fact"]] = value
    return {**record, "calls": calls}


def after(record, *kinds):
    """The record after each call of these kinds by the player whose turn it is, if the auction goes on."""
    facts = rule(record).facts()
    seat, acted = facts["turn"], [made for made in facts["auction"] if made[1] != "P"]
    top = max((CALLS[code].rank for _, code in acted), default=0)
    doubles = (
        {"X": ["XX"], "XX": []}.get(acted[-1][1], ["X"]) if acted and Seat(seat).opposes(Seat(acted[-1][0])) else []
    )
    codes = {
        "pass": [] if is_over([code for _, code in facts["auction"]] + ["P"]) else ["P"],
        "double": doubles,
        "too-low": ["1D"],
        "bid": [c for c in CALLS if CALLS[c].rank == max(top + 1, 20)],
    }
    calls = ({"seat": seat, "call": code} for kind in kinds for code in codes[kind])
    return [{**record, "calls": [*record["calls"], call]} for call in calls]


def replacements(record, seat):
    """The record after the offender's next call, by each way that the auction can reach it."""
    turn = rule(record).facts()["turn"]
    if turn == seat:
        yield from after(record, "pass", "bid", "double")
    elif turn:
        for then in after(record, "pass", "bid"):
            yield from replacements(then, seat)


def final_leads(record, seat):
    """The restrictions when the other side declares, if the offender has specified hearts and nothing is comparable."""
    while (facts := rule(record).facts())["question"] or facts["turn"]:
        if facts["question"]:
            record = answered(record, ["H"] if facts["question"]["fact"] == "specified" else False)
        else:
            buys = Seat(facts["turn"]).opposes(seat) and not any(code == "7NT" for _, code in facts["auction"])
            duties = (duty.get("call", "P") for duty in facts["duties"] if duty["seat"] == facts["turn"])
            code = next(duties, "7NT" if buys else "P")
            record = {**record, "calls": [*record["calls"], {"seat": facts["turn"], "call": code}]}
    return facts["leads"] if seat.opposes(Seat(facts["declarer"] or seat)) else None


def clauses_of(said):
    said = (re.sub(r"(\w+) calls but", r"\1 calls, \1", line) for line in said)
    return {clause for line in said for clause in re.split(r", (?:and )?|\. ?|(?<=may not use)[^,.]*", line) if clause}


def follow(screens, name, record, index):
    """Check a screen against a real record, then every screen that its answers lead to. Yields their names."""
    screen, ruling, seat = screens[name], rule(record), Seat(record["calls"][index]["seat"])
    yield name
    said, real = script(screen), [line.text for line in ruling.script]
    onward = {to.removeprefix(f"{name}_"): to for to in targets(screen, "answers") if to.startswith(f"{name}_")}
    records = [record]
    if "yes" in onward and not ruling.question:  # The screen goes on to ask about the offender's next call.
        records, asked = list(replacements(record, seat.value)), said.pop()
        records = records[:: len(records) // 4 + 1]
        for then in records:
            assert_alike([asked], [rule(then).question.text], then, index)
    if "the rest of the earlier ruling" in words(screen):  # So the real script may say more.
        for clause in clauses_of(said) - {"There is no penalty"}:
            assert any(is_alike(clause, each, record, index) for each in clauses_of(real)), (clause, record)
    else:
        assert_alike(said, real, record, index)
    if "lead" in onward or not targets(screen, "answers"):
        assert_the_lead(screens.get(onward.pop("lead", None)), record, seat)
        yield f"{name}_lead"
    for (answer, to), now in product(onward.items(), records):
        if rule(now).facts()["question"]:
            thens = [answered(now, ANSWERS.get(answer, answer))]
        else:
            thens = after(now, *(("bid", "double") if answer == "acts" else (answer,)))
        for then in thens:
            assert len(then["calls"]) == len(record["calls"]) or "that the auction goes on" in words(screens[to])
            yield from follow(screens, to, then, index)


def assert_the_lead(screen, record, seat):
    leads, who, partner = final_leads(record, seat), seat.word, seat.partner.word
    if leads is not None:
        own = [lead for lead in leads if lead["seat"] == seat.partner.value]
        assert own == (
            [] if screen is None else [{"seat": seat.partner.value, "forbid": list("SDC"), "require": []}]
        ), record
    if screen is not None:
        rule_of_26b = (
            f"If {who} defends, then at {partner}'s first lead declarer may forbid one suit that {who} did not"
        )
        assert script(screen)[0].startswith(rule_of_26b)
        assert script(screen)[1:] == [f"A ban lasts as long as {partner} keeps the lead."]


@pytest.mark.slow
@pytest.mark.parametrize("seat", Seat)
def test_every_screen_says_what_rule_says_on_auctions_that_fit_it(screens, by_answers, seat):
    checked = set()
    for case in CASES[seat]:
        name, has = name_of(case), set(case.circumstances)
        if not script(screens[name]):
            assert "depends on the whole auction" in words(screens[name])
            continue
        for record, index in examples(by_answers, case):
            page = list(shown(screens[f"{name}_full"]))
            if "unintended" in has:  # The screen stops at the correction.
                first = rule(record).to_dict()["history"][0]
                assert_alike([*script(screens[name]), *page], [first["text"], *lines([first])], record, index)
                checked.add(name)
            else:
                assert_alike(page, full_lines(case, record, index, page), record, index)
                checked.update(follow(screens, name, record, index))
    assert not {name for name in screens if name.startswith(seat.word.lower()) and script(screens[name])} - checked


def full_lines(case, record, index, page):
    expected = in_full(record)
    if not {"barred", "rho-must-pass"} & set(case.circumstances):
        return expected
    # The screen leaves out the earlier ruling, and cannot know under which clause it was made.
    earlier = in_full({**record, "calls": record["calls"][:index]})
    earlier += [line for line in expected if re.fullmatch("Unsettled.* 36B.", line[1])]
    by_words = {said.rpartition(" ")[0]: (depth, said) for depth, said in page}
    kept = (by_words.get(line[1].rpartition(" ")[0]) if line in earlier else line for line in expected)
    return list(dict.fromkeys(filter(None, kept)))


def test_no_screen_names_a_bid_or_a_suit(screens):
    assert len(screens) > sum(map(len, CASES.values()))
    for name, screen in screens.items():
        assert not re.search(r"[♠♥♦♣]|\dNT|spades|hearts|diamonds|clubs", words(screen)), name


def test_each_ruling_states_what_it_assumes_and_links_to_each_exception(screens):
    for case in (case for cases in CASES.values() for case in cases if script(screens[name_of(case)])):
        name = name_of(case)
        assert targets(screens[name], "more")[1:] == [f"{name}_exceptions", f"{name}_full"]
        assumes = words(screens[f"{name}_exceptions"].find("p[@class='note assumes']"))
        assert targets(screens[f"{name}_exceptions"], "answers list")[:-1] == list(map(name_of, case.exceptions()))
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
        ("east_bid_own_replaced", "27A1 27C"),
    ],
)
def test_an_address_gives_the_clauses_that_the_law_requires(screens, name, clauses):
    assert set(clauses.split()) <= {link.text for link in screens[f"{name}_full"].iterfind(".//a[@class='clause']")}


@pytest.mark.parametrize("turned", range(4))
def test_each_address_of_the_first_release_opens_the_same_case(pages, turned):
    """The file has East's addresses and headings. The other seats' were the same, turned round the table."""
    seats = ["north", "east", "south", "west", "North", "East", "South", "West"]
    turn = {seat: seats[place // 4 * 4 + (place + turned) % 4] for place, seat in enumerate(seats)}
    released = Path(__file__).with_name("released.txt").read_text(encoding="utf-8")
    now = {f"{page}#{each.get('id')} {words(each.find('h2'))}" for page in pages for each in pages[page]}
    assert not set(re.sub("|".join(seats), lambda seat: turn[seat[0]], released).splitlines()) - now


def test_the_rulings_are_not_in_the_search_index(site):
    entries = json.loads((site / "search/search_index.json").read_text(encoding="utf-8"))["docs"]
    found = [entry for entry in entries if entry["location"].startswith(("#", "quick/")) or not entry["location"]]
    assert [entry["title"] for entry in found] == ["Quick ruling"]
    assert "East" not in found[0]["text"]
