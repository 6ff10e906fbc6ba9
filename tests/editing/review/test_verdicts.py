"""What is cleared, what is a conflict, and what is left to an editor."""

import random
import re

import pytest

from rulecore import read, rule
from rulecore.editing.drafts import published
from rulecore.editing.review.nodes import as_html, as_text
from rulecore.editing.review.sameness import same_form
from rulecore.editing.review.terms import SHOWN, is_ruled
from rulecore.editing.review.verdicts import review
from rulecore.editing.review.view import summary, to_dict, tone, view
from rulecore.editing.review.work import Work
from rulecore.errors import InputError
from tests.editing.review.documents import LAWS, ONCE, THROUGHOUT, edited, reviewed
from tests.editing.wording.sweep import ADDITIONS, CHANGES, LAYOUTS, REWORDINGS, single_changes

VULNERABLE = (ONCE, f"{ONCE} unless vulnerable")
A, B = (next(line for line in LAWS["31"].split("\n") if line.startswith(mark)) for mark in ("(a)", "(b)"))
FREE = "Law 16C2 applies, but offender’s partner may make any legal call."
OTHER_LAW = (
    "LAW 45 - CARD PLAYED\nA. Facing\nIf a card is faced, it is played. Law 50 applies.\nB. Dummy\nOtherwise see A."
)


def done(result):
    return [(each["was"], each["clause"], *each["done"], each["verdict"]) for each in to_dict(result)["changes"]]


@pytest.mark.parametrize(
    ("law", "old", "new"),
    [
        ("31", "If he makes a comparable call", "If he or she makes a comparable call"),
        ("30", f"he must pass {ONCE}", "he must pass at his next turn"),
        ("30", "At his proper turn", "At [his] [their] correct turn"),
        ("31", "Laws 16C, 26B and 72C may apply", "Law 72C may apply. Laws 16C and 26B may apply"),
        ("31", "call. If that call is legal", "call, and when the call is legal"),
        ("31", "When RHO passes", "If that opponent passes"),
        ("31", "as in A2(a) or A2(b)", "as in Law 31A2(b) or Law 31A2(a)"),
        ("36", "Unless A applies", "If Law 36A does not apply"),
        ("37", "for the rest of the auction.\n", f"{THROUGHOUT}.\n"),
    ],
)
def test_a_rewording_that_says_the_same_is_cleared(law, old, new):
    result = reviewed(law, old, new)
    assert [each.verdict for each in result.changes] == ["cleared"]
    assert tone(result) == "cleared"


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("whose turn it was", "whose turn it is"),
        ("It applies if he bids.", "It applies only when he bids."),
        ("The opponent calls.", "An opponent calls."),
        ("He bids or doubles.", "He bids and/or doubles."),
        ("at partner's turn or at LHO's turn if he passed", "at partner's turn or at LHO's turn, if he passed"),
        ("Declarer may lead at offender's partner's turn.", "Declarer may lead at his partner's turn."),
        ("If he bids and it is cancelled, he must pass.", "If he bids. It is cancelled, he must pass."),
        (
            "It stands. If he bid, he must pass. Law 26 applies.",
            "It stands. If he bid, he must pass and Law 26 applies.",
        ),
        ("It stands. If he bid, he must pass. Law 26 applies.", "It stands. Law 26 applies. If he bid, he must pass."),
        ("He must pass and there is no penalty unless he bid.", "He must pass. There is no penalty unless he bid."),
        (
            "He must repeat it, and if it is legal there is no more.",
            "He must repeat it, if it is legal there is no more.",
        ),
        ("a legal* bid or double", "a legal bid* or double"),
        ("a legal* bid or double", "a legal* double or bid"),
        ("an inadmissible double or redouble", "an inadmissible redouble or double"),
        ("It scores 100 above the line.", "It scores 100 below the line."),
    ],
)
def test_small_differences_that_can_change_a_meaning_are_kept(old, new):
    assert not same_form(old, new)


@pytest.mark.parametrize(
    ("old", "edits"),
    [
        ("Law 21\nIf his partner is silent, a player may change it.", ("If his", "When the offender's")),
        ("Law 38\nHe must pass and it stands, except that if he bid it goes.", ("pass and", "pass, and")),
        ("Law 45\nDummy shall play the card.", ("shall", "must")),
        ("Law 45\nHe shall play and dummy must wait.", ("must", "shall", "shall", "must")),
        ("Law 23\nIt stands if he:\n1. bids;\n2. leads; or\n3. claims.", ("bids;", "bids; and")),
        (
            "Law 23\nIt stands if he:\n1. bids, and\n2. leads, or\n3. claims.",
            ("bids, and\n2. leads, or", "leads, or\n2. bids, and"),
        ),
        ("Law 77\nAn undertrick\n− 50", ("− 50", "50")),
        ("Law 78\nIn this order:\n1. Wins.\n2. Points.", ("Wins.\n2. Points", "Points.\n2. Wins")),
        (
            "Law 9\nA stray\nbreak:\n" + "".join(f"{n}. He bids.\n" for n in range(1, 9)) + "9. No. Law 8 applies.",
            (" Law 8", "\nLaw 8"),
        ),
        ("Preface\nWe write “if” for a doubt.\nLaw 1\nThe pack.", ("“if”", "“when”")),
        (
            "Law 77\nA trick* or a game** counts.\n* If made.\n** Always.",
            ("If made.\n** Always", "Always.\n** If made"),
        ),
        ("Law 9\nThen:\n1. He bids.\n2. He passes. Law 8 applies.", (" Law 8", "\nLaw 8")),
    ],
)
def test_what_is_harmless_in_one_place_is_not_cleared_where_it_may_matter(old, edits):
    assert review(Work(old, edited(old, *edits))).verdict == "needs review"


@pytest.mark.parametrize(
    ("law", "old", "new"),
    [
        ("31", f"must pass {ONCE}", "may not bid, double or redouble at his next turn"),
        ("31", "If that call is legal", "Unless that call is illegal"),
        ("31", "Laws 16C, 26B and 72C may apply", "any of Laws 16C, 26B and 72C may apply"),
        ("32", "in which case", "when"),
        ("31", "A. RHO’s Turn to Call", "A. LHO Does Not Call"),
        ("31", "Law 26B does not apply", "There are no lead restrictions"),
        ("30", f"he must pass {ONCE}", "he must repeat his pass at his next turn"),
    ],
)
def test_a_free_paraphrase_is_not_taken_for_a_conflict(law, old, new):
    assert reviewed(law, old, new).verdict == "needs review"


def test_two_numbers_on_one_line_start_two_clauses():
    old = "Law 27\nA. One\nNo.\nB. Two\n1. (a) If he bids, it stands.\n(b) Or not."
    assert done(review(Work(old, edited(old, "If", "When")))) == [("27B1(a)", "27B1(a)", "reworded", "needs review")]


@pytest.mark.slow
def test_deleting_or_inserting_any_run_of_meaningful_words_is_never_cleared():
    chance = random.Random(31)
    texts = [
        *LAWS.values(),
        OTHER_LAW,
        edited(LAWS["31"], "legal,", "legal*,") + "\n* An illegal call has its own law.",
    ]
    words = re.findall(r"\S+", " ".join(texts))
    tried = 0
    while tried < 250:
        text = chance.choice(texts)
        places = [each.start() for each in re.finditer(r"(?<!\S)\S", text)]
        first, size, source = (
            chance.randrange(len(places)),
            chance.choice([1, 1, 2, 3, 6, 15]),
            chance.randrange(len(words)),
        )
        start, end = places[first], [*places, len(text)][min(first + size, len(places))]
        run, end = (text[start:end], end) if tried % 2 else (" ".join(words[source : source + size]) + " ", start)
        if re.search(r"\b(?!then|they|their|the|and|his|her|she)[a-zA-Z]{3}|\d\d", run, re.IGNORECASE):
            new = text[:start] + run * (start == end) + text[end:]
            assert review(Work(text, new)).verdict != "cleared", (run, text[max(start - 30, 0) : end + 30])
            tried += 1


@pytest.mark.slow
@pytest.mark.parametrize("law", ["30", "37"])
def test_no_change_of_meaning_is_cleared_and_no_rewording_is_a_conflict(law):
    for table, wrong in ((CHANGES | ADDITIONS, "cleared"), (REWORDINGS, "conflict")):
        changed = dict(single_changes(LAWS[law], table))
        assert changed
        assert [label for label, text in changed.items() if review(Work(LAWS[law], text)).verdict == wrong] == []


@pytest.mark.parametrize("layout", ["no blank lines", "Windows", "bullets", "markdown", "hyphenated", "wrapped at 31"])
def test_a_layout_is_no_change(layout):
    assert review(Work(LAWS["31"], LAYOUTS[layout](LAWS["31"]))).changes == ()


def test_a_conflict_gives_an_auction_that_shows_it():
    [change] = to_dict(reviewed("31", ONCE, THROUGHOUT))["changes"]
    assert (change["clause"], change["verdict"]) == ("31A2(b)", "conflict")
    assert [run for run in change["redline"] if run[0] != "same"] == [("removed", " when next"), ("added", " whenever")]
    assert rule(read(change["conflicts"][0]["auction"])).to_dict()["duties"] == [{"seat": "W", "must": "pass-once"}]


@pytest.mark.parametrize(
    ("law", "edits", "said"),
    [
        ("32", ("(b) If", "(b) Otherwise, if", ", and Laws 16C, 26B and 72C may apply", ""), "does not say so"),
        ("32", ("may never be", "may also be"), "where the rules have"),
        ("37", (", and a pass is substituted", ""), "a pass is substituted"),
        ("31", (f"{B}\n", ""), "partner must pass once"),
        ("31", (A, f"(a){B[3:]}", f"\n{B}", f"\n(b){A[3:]}", ONCE, THROUGHOUT), "next turn only"),
    ],
)
def test_what_is_dropped_or_reversed_is_a_conflict(law, edits, said):
    assert said in " ".join(found.message for each in reviewed(law, *edits).changes for found in each.conflicts)


@pytest.mark.parametrize(
    ("law", "old", "new"),
    [
        ("31", "If his call is not comparable, then", "Otherwise,"),
        ("30", ", and Laws 16C", ".\n(iii) In that case Laws 16C"),
        ("31", f"and:\n{A}\n{B}", "and the Director rules as in Law 32A2."),
        ("31", "A. RHO’s Turn to Call", "A. RHO’s Turn to Call (Teams Only)"),
        ("31", "A2(b).", "A2(b)*.\n* This is rare."),
    ],
)
def test_what_was_not_understood_needs_review(law, old, new):
    assert reviewed(law, old, new).verdict == "needs review"


LEADS = """Law 26
A. Free Lead
Suppose it is replaced by a comparable call: there are no lead restrictions. Law 16C does not apply, but see Law 23C.
B. Restricted Lead
Suppose it is not replaced by a comparable call. Go through the offender's calls in the legal auction, and take any \
(one) suit which has not been specified in them: declarer may prohibit partner from leading it. At partner's first \
turn to lead, the choice is made. This prohibition continues as long as partner retains the lead."""
LASTS = " This prohibition continues as long as partner retains the lead."
EXCEPTION = " (but not an action contrary to Law 19A1 or Law 19B1)"
BARRED = f"""Law 37
A. LHO Calls First
If offender's LHO calls before rectification, the barred player's call{EXCEPTION} and all later calls stand. \
Suppose his ban was for the whole auction: he must still pass. Law 26B does not apply.
B.{LAWS["37"].partition(f"{chr(10)}B.")[2]}"""


@pytest.mark.parametrize(("auction", "facts"), [(auction, facts) for _, auction, facts, _ in SHOWN])
def test_the_rules_bear_out_each_term(auction, facts):
    assert is_ruled(auction, facts, published("2017").edition)


@pytest.mark.parametrize(
    ("text", "old", "new"),
    [
        (LEADS, "are no lead", "are lead"),
        (LEADS, "does not apply", "applies"),
        (LEADS, "declarer may", "dummy may"),
        (LEADS, "(one) suit which has", "two suits which have"),
        (LEADS, "has not been", "has been"),
        (LEADS, "legal auction", "auction"),
        (LEADS, "as long as partner retains the lead", "for the rest of the play"),
        (LEADS, LASTS, ""),
        (BARRED, EXCEPTION, ""),
        (BARRED, " or Law 19B1", ""),
        (BARRED, "he must still", "his side must still"),
    ],
    ids=lambda words: words[:20],
)
def test_a_term_dropped_or_reversed_is_one_conflict(text, old, new):
    [change] = review(Work(text, edited(text, old, new))).changes
    assert len(change.conflicts) == 1
    assert review(Work(edited(text, old, new), text)).verdict == "needs review"


@pytest.mark.parametrize(
    ("text", "edits"),
    [
        (LEADS, ("prohibit partner from leading", "require partner not to lead")),
        (LEADS, ("any (one) suit", "a single suit")),
        (LEADS, ("as long as partner", "throughout the time that partner")),
        (LEADS, ("as partner retains", "as that defender retains")),
        (LEADS, (LASTS, "", "At partner's", "For as long as he keeps the lead, from partner's")),
        (LEADS, (LASTS, f"\nC. Duration\n{LASTS}")),
        (LEADS, (LASTS, "", "23C.", "23C. A ban under B lasts while partner keeps the lead.")),
        (BARRED, ("but not an", "other than an")),
        (BARRED, ("Law 19A1 or Law 19B1", "Law 19")),
        (BARRED, (EXCEPTION, "*", "\nB.", "\n* But not an action contrary to Law 19A1 or Law 19B1.\nB.")),
    ],
    ids=lambda words: str(words)[:20],
)
def test_a_term_reworded_or_moved_is_no_conflict(text, edits):
    assert review(Work(text, edited(text, *edits))).verdict == "needs review"


def test_a_short_reference_belongs_to_the_law_cited_just_before_it():
    old = edited(LAWS["37"], "or redoubles", f"or redoubles{EXCEPTION}")
    assert review(Work(old, edited(old, "Law 19B1", "B1"))).verdict == "cleared"


def test_a_term_is_not_held_against_rules_that_lack_it():
    assert review(Work(LEADS, edited(LEADS, "has not been", "has been"), against="2007")).verdict == "needs review"


def test_adding_a_law_leaves_the_references_to_it_alone():
    added = review(Work(OTHER_LAW, f"{OTHER_LAW}\nLAW 50 - PENALTY CARD\nIt stays on the table."))
    assert done(added) == [(None, "50", "added", "needs review")]
    book = f"{OTHER_LAW}\nLAW 51 - TWO CARDS\nDeclarer chooses between them."
    assert "now a different clause" in review(Work(book, edited(book, "LAW 51", "LAW 50"))).changes[0].doubts[0]


def test_an_amber_change_has_its_routes_and_scenarios_folded_away():
    page = view(reviewed("31", *VULNERABLE))
    assert "{+unless vulnerable+}" in " ".join(as_text(page).split())
    assert "→" not in as_text(page)
    assert all(route in as_html(page) for route in ("30C → 31A → 31A2 → 31A2(b)", ">31B2 → 31A2(b)", "East bids"))


def test_a_law_outside_the_wording_check_has_its_routes_and_scenarios_too():
    shown = as_html(view(review(Work("25B2 It is cancelled.", "25B2 It is cancelled in teams."))))
    assert all(route in shown for route in ("30B2 → 25B2", "31C → 25B2", "32C → 25B2", "scenarios ("))


def test_an_old_text_that_is_not_the_editions_yields_no_conflict():
    result = reviewed("31", ONCE, "twice", against="2007")
    assert result.verdict == "needs review"
    assert "Is it the right edition?" in result.notes[0]


def test_reordering_and_renumbering_are_reported_as_just_that():
    assert done(reviewed("31", f"{A}\n{B}", f"(a){B[3:]}\n(b){A[3:]}")) == [
        ("31A2(b)", "31A2(a)", "renumbered", "reordered", "cleared"),
        ("31A2(a)", "31A2(b)", "renumbered", "reordered", "cleared"),
    ]
    assert reviewed("31", "2. When RHO", "3. When RHO", "A2(a) or A2(b)", "A3(a) or A3(b)").verdict == "cleared"


@pytest.mark.parametrize(
    ("old", "edits", "doubt"),
    [
        (LAWS["31"], ("2. When RHO", "3. When RHO"), "31A2(a), which is no longer there"),
        (LAWS["30"], ("2. A pass", "(c) A pass"), "under a different clause"),
        (LAWS["30"], ("C. When", "D. When"), "may still cite it as 30C"),
        (LAWS["36"], ("3. Laws", "2. Laws"), "Two clauses"),
        (OTHER_LAW, ("A. Facing", "B. Facing", "B. Dummy", "A. Dummy"), "now a different clause"),
        (
            "Law 9\n1. He bids.\n2. Otherwise no.",
            ("1. He bids.\n2. Otherwise no.", "1. Otherwise no.\n2. He bids."),
            "order may matter",
        ),
    ],
)
def test_a_renumbering_that_may_change_a_meaning_needs_review(old, edits, doubt):
    result = review(Work(old, edited(old, *edits)))
    assert result.verdict == "needs review"
    assert doubt in " ".join(each for change in result.changes for each in change.doubts)


def test_any_law_gets_a_redline_and_unchanged_ones_a_line():
    book = "\n".join([*LAWS.values(), OTHER_LAW])
    result = review(Work(book, edited(book, "played. Law", "played and Law", LAWS["29"], "")))
    assert done(result) == [("29", None, "removed", "needs review"), ("45A", "45A", "reworded", "needs review")]
    assert "Unchanged: Laws 30–32, 36–37." in as_text(view(result))


def test_a_signature_holds_for_exactly_what_was_signed():
    signed = reviewed("31", *VULNERABLE).signed("31A2(b)", "Editor", "No effect")
    kept = {"signatures": signed.work.signatures}
    assert (signed.verdict, tone(signed)) == ("cleared", "settled")
    assert reviewed("31", *VULNERABLE, "When RHO passes", "If RHO passes", **kept).verdict == "cleared"
    for lapsed in (
        reviewed("31", ONCE, f"{ONCE}, unless vulnerable", **kept),
        review(Work(edited(LAWS["31"], "If his call", "When his call"), signed.work.new, **kept)),
    ):
        assert (lapsed.verdict, lapsed.lapsed) == ("needs review", list(signed.work.signatures))


def test_a_conflict_cannot_be_signed_and_a_signature_needs_a_note():
    with pytest.raises(InputError, match="Only a change that needs review"):
        reviewed("31", ONCE, THROUGHOUT).signed("31A2(b)", "Editor", "No effect")
    with pytest.raises(InputError, match="needs a name, and a note"):
        reviewed("31", *VULNERABLE).signed("31A2(b)", "Editor", " ")


def draft(**change):
    return {"format": 1, "base": "2017", "change": [{"clause": "31A2(b)", "intent": "effect", **change}]}


@pytest.mark.slow
def test_the_new_text_is_held_against_a_draft():
    longer = draft(then={**published("2017").edition.clauses["31A2(b)"].then, "partner": "pass-throughout"})
    result = reviewed("31", ONCE, THROUGHOUT, against=longer)
    assert (result.verdict, tone(result)) == ("cleared", "settled")
    assert "Ruling changed under 31A2(b)" in as_html(view(result))
    assert reviewed("31", against=longer).verdict == "conflict"
    assert reviewed("31", ONCE, f"{THROUGHOUT} unless vulnerable", against=longer).verdict == "needs review"

    [change] = reviewed("31", *VULNERABLE, against=draft(wording=edited(B[4:], *VULNERABLE))).changes
    assert change.verdict == "needs review"
    assert "no ruling changes" in change.doubts[0]


@pytest.mark.parametrize(
    ("old", "new"),
    [
        (
            "If a defender misleads the others, their tricks count.",
            "If a defender misleads the others, his tricks count.",
        ),
        ("He says when play resumes.", "He says if play resumes."),
        ("If he asks, it stands. However, he pays.", "If he asks, it stands but he pays."),
        ("Rank by:\n1. Wins.\n2. Points.", "Rank by:\n1. Points.\n2. Wins."),
        ("It scores\n- 50.", "It scores\n+ 50."),
        ("It scores:\n1. -50 points.", "It scores:\n1. 50 points."),
        ("It scores:\n1. .5 points.", "It scores:\n1. 5 points."),
        ("It scores 10².", "It scores 10³."),
        ("It scores 10².", "It scores 102."),
        ("It scores 3·5.", "It scores 3 5."),
        ("Game\t300\t\nSlam\t\t750", "Game\t\t300\nSlam\t\t750"),
        ("Game | 300 | |", "Game | | 300 |"),
        ("Game    300\nSlam    500       750", "Game              300\nSlam    500       750"),
        ("He says “pass” twice.", "He says pass twice."),
        ("He leads \uf0a7 first.", "He leads \uf0aa first."),
    ],
)
def test_words_that_were_not_read_are_never_cleared(old, new):
    assert review(Work(f"Law 60\nA. Rule\n{old}", f"Law 60\nA. Rule\n{new}")).verdict == "needs review"


@pytest.mark.parametrize(
    ("law", "edits"),
    [
        ("30", ("he must pass", "he shall pass")),
        ("30", ("he must pass when next it is his turn", "he must pass when next it is her turn")),
        ("31", (f"1. {FREE}\n", "", "A2(b).\n", f"A2(b).\n3. {FREE}\n")),
    ],
)
def test_a_rewording_that_was_read_needs_review_if_it_may_mean_more(law, edits):
    assert reviewed(law, *edits).verdict == "needs review"


def test_no_word_has_changed_only_if_nothing_was_left_out():
    assert summary(review(Work(LAWS["31"], LAYOUTS["wrapped at 31"](LAWS["31"])))) == "Cleared. No word has changed."
    assert "Only the layout differs" in summary(review(Work(LAWS["31"], LAYOUTS["bullets"](LAWS["31"]))))
