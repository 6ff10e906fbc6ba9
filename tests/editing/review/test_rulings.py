"""The table of changed rulings, and the draft that is made from it."""

import json

import pytest

from rulecore import read, rule
from rulecore.cli import main
from rulecore.editing.diff import compare
from rulecore.editing.diff.differences import outcome
from rulecore.editing.drafts import apply_draft, published, read_source
from rulecore.editing.review.drafting import draft_of
from rulecore.editing.review.nodes import as_text
from rulecore.editing.review.verdicts import review
from rulecore.editing.review.view import summary, to_dict, view
from rulecore.editing.review.work import Work
from rulecore.errors import InputError
from tests.editing.review.documents import LAWS, ONCE, THROUGHOUT, edited, reviewed
from tests.editing.wording.sweep import TEXTS

BOOKS = {year: "\n".join(TEXTS[f"{year}-{law}"] for law in (30, 31, 32)) for year in ("2007", "2017")}
REWRITE = """LAW 31 - BID OUT OF TURN
This Law covers a bid out of turn that the offender's LHO does not accept (Law 29A). The call is cancelled.
A. Partner Was Due to Call
The offender's partner is barred for the rest of the auction, whatever call the offender makes. \
Laws 16C, 26B and 72C may all apply.
B. It Was RHO's Turn
1. Should RHO pass, the offender has to make the same call again, and if it is legal nothing further happens.
2. Should RHO double or redouble, the offender may select any legal call and there is no rectification.
3. Should RHO bid, the offender may select any legal call, and D below applies.
C. It Was LHO's Turn
1. If the offender has already called, the Director treats the bid as a change of call.
2. Otherwise the offender may call as he wishes, and the Director then applies D.
D. The Replacement
1. If the offender makes the lowest sufficient bid in the same denomination, or a comparable call (Law 23A), \
that ends the matter, although the Director may adjust the score under Law 23C.
2. After any other call his partner must pass for one round. Laws 16C, 26B and 72C may apply."""


def effect(auction, edition):
    facts = rule(read(auction), edition).facts()
    return facts["duties"], facts["question"], facts["auction"]


def facts(rows):
    """Each row's turn, and what else sets it apart."""
    return [(row.example.after.case.facts["turn"], dict(row.facts)) for row in rows]


@pytest.mark.parametrize(("old", "new"), [("2007", "2017"), ("2017", "2007")])
def test_a_revision_lists_its_changed_rulings_and_agrees_with_its_own_edition(old, new):
    result = review(Work(BOOKS[old], BOOKS[new], new))
    assert result.verdict == "needs review"
    assert result.old_edition == old
    changed = {
        (row.example.after.case.facts["call"], row.example.after.case.facts["turn"]) for row in result.rulings.changed
    }
    assert changed >= {("pass", "partner"), ("pass", "lho"), ("double", "rho"), ("double", "partner"), ("bid", "rho")}
    for row in to_dict(result)["rulings"]:
        assert outcome(rule(read(row["auction"]), old)) != outcome(rule(read(row["auction"]), new)), row["situation"]
    was = {each.pair.new.number: each.pair.old.number for each in result.changes if each.pair.old and each.pair.new}
    assert (was["32A"], was["32B"]) == ("32B", "32A")
    assert not any(each.signable for each in result.changes if each.alters)


@pytest.mark.parametrize(("old", "new"), [("2007", "2017"), ("2017", "2007")])
def test_the_draft_of_a_revision_rules_as_the_new_edition_does(old, new):
    result = review(Work(BOOKS[old], BOOKS[new]))
    draft = draft_of(result).draft
    assert draft["base"] == old
    edition = apply_draft(draft).edition
    for row in to_dict(result)["rulings"]:
        assert effect(row["auction"], edition) == effect(row["auction"], new), row["situation"]


def test_a_rewrite_in_new_words_and_a_new_order_shows_just_its_changes_of_substance():
    result = review(Work(LAWS["31"], REWRITE))
    cheapest = {"comparable": (False,), "cheapest": (True,)}
    assert facts(result.rulings.changed) == [
        ("rho", {"rho": ("bid",), **cheapest}),
        ("rho", {"rho": ("double", "redouble"), "comparable": (True,)}),
        ("rho", {"rho": ("double", "redouble"), "comparable": (False,)}),
        ("partner", {"comparable": (True,)}),
        ("partner", {"comparable": (False,)}),
        ("lho", {"called": (False,), **cheapest}),
    ]
    assert result.rulings.unread == ()
    assert [row.clauses for row in result.rulings.changed[:4]] == [["31B3", "31D1"], ["31B2"], ["31B2"], ["31A"]]


def test_a_draft_can_set_rhos_double_apart_and_turn_on_the_cheapest_bid():
    drafted = draft_of(review(Work(LAWS["31"], REWRITE)))
    assert drafted.left_out == []
    source = apply_draft(drafted.draft)
    for auction, duties in (
        ("dealer W, W 1C, E 1H refused, N X, E 2D", []),
        ("dealer N, E 1H refused, N 1S, E 2H same denomination", []),
        (
            "dealer N, E 1H refused, N 1S, E 3H not same denomination not comparable",
            [{"seat": "W", "must": "pass-once"}],
        ),
        ("dealer W, E 1H refused", [{"seat": "W", "must": "pass-throughout"}]),
    ):
        assert effect(auction, source.edition)[:2] == (duties, None), auction
    again = review(Work(LAWS["31"], REWRITE, drafted.draft))
    assert again.verdict != "conflict"
    assert all(each.in_draft for each in again.changes if each.alters)
    clauses = {each.clause.number for each in compare(published("2017"), source).differences}
    assert clauses >= {"31A", "31B2", "31D1"}


@pytest.mark.parametrize(
    ("law", "edits", "clause"),
    [
        ("31", (ONCE, f"{ONCE} unless vulnerable"), "31A2(b)"),
        ("31", ("A. RHO’s Turn to Call", "A. RHO’s Turn to Call (Teams Only)"), "31A"),
        ("31", ("When RHO passes", "When RHO passes slowly"), "31A1"),
        ("31", ("If he makes a comparable call (see Law 23A)", "If he passes"), "31A2(a)"),
        ("31", ("2. At his proper turn the", "2. If RHO passes, the"), "31B2"),
        ("31", (ONCE, ""), "31A2(b)"),
        ("30", ("Law 72C may apply", "Law 90 may apply"), "30A"),
    ],
)
def test_what_depends_on_unread_words_is_listed_as_unread(law, edits, clause):
    result = to_dict(reviewed(law, *edits))
    assert result["rulings"] == []
    assert any(clause in row["clauses"] and row["after"] is None and row["unread"] for row in result["unread"])


def table_of(law, text):
    """Each changed row's situation and new ruling, and the unread rows."""
    result = to_dict(review(Work(LAWS[law], text)))
    return {row["situation"]: row["after"] for row in result["rulings"]}, result["unread"]


def outcomes(result, **facts):
    return [each for each in result.rulings.outcomes if facts.items() <= each.after.case.facts.items()]


def test_an_unread_row_quotes_the_whole_phrase_and_taints_only_what_it_can_reach():
    result = reviewed("31", ONCE, f"{THROUGHOUT} if the Director sees fit")
    assert result.rulings.changed == ()
    assert not any(each.is_open for each in outcomes(result, comparable=True))
    assert not any(each.is_open for each in outcomes(result, rho="pass"))
    [quote] = to_dict(result)["unread"][0]["unread"]
    assert quote["clause"] == "31A2(b)"
    assert f"must pass {THROUGHOUT} if the Director sees fit" in quote["words"]


@pytest.mark.parametrize(
    "words",
    [
        "throughout if it was partner's turn, and otherwise once",
        "once unless it was partner's turn, in which case he must pass throughout",
        "once or, where the turn belonged to partner, for the rest of the auction",
        "once, save that he must pass throughout if it was partner's turn",
        "once; but if it was partner's turn, partner must pass throughout",
    ],
)
def test_an_exception_changes_its_own_case_and_no_other(words):
    result = reviewed("31", f"{ONCE}, and Laws", f"{words}. Laws")
    assert facts(result.rulings.changed) == [("partner", {"comparable": (False,)})]
    assert result.rulings.changed[0].example.effects == ["partner"]
    assert result.rulings.unread == ()


def test_an_exception_that_was_not_read_leaves_its_rule_unread():
    result = reviewed("31", f"{ONCE}, and Laws", f"{THROUGHOUT}, save that novices get off lightly. Laws")
    assert result.rulings.changed == ()
    assert all(each.is_open for each in outcomes(result, rho="bid", call="bid", comparable=False))


def test_an_exception_to_a_part_with_two_outcomes_is_unread_unless_it_says_which():
    result = reviewed("31", "A2(a) or A2(b)", "A2(a) or A2(b), save that partner must pass throughout")
    assert result.rulings.changed == ()
    assert {turn for turn, _ in facts(result.rulings.unread)} == {"partner", "lho"}


def test_a_scope_paragraph_nouns_and_references_are_followed():
    changed, unread = table_of(
        "32",
        """LAW 32 - DOUBLE OR REDOUBLE OUT OF ROTATION
A. Scope
This Law governs a double or redouble out of rotation that is not accepted. B, C or D applies.
B. At RHO's Turn
1. Following a pass or a legal bid, the offender is required to repeat the call, and there is no rectification.
2. Following a double or a redouble, the offender is free to make any legal call, and E determines its consequences.
C. At Partner's Turn
Partner may make any legal call, subject to Law 16C2. The offender may make any legal call, and E applies.
D. At LHO's Turn
Law 25 applies.
E. The Offender's Choice
1. A comparable call attracts no further rectification, but see Law 23C.
2. Any other call obliges partner to pass once. Laws 16C, 26B and 72C may apply.""",
    )
    assert unread == []
    assert changed
    assert all("RHO then bids" in each and "must repeat" in changed[each] for each in changed)


@pytest.mark.parametrize(
    "words", ["A redouble may not be accepted.", "LHO may accept the call unless the cancelled call is a redouble."]
)
def test_what_no_rule_can_express_is_quoted_as_a_change_and_left_out_of_the_draft(words):
    new = edited(LAWS["32"], "If the call is not accepted", f"{words} If the call is not accepted", ONCE, THROUGHOUT)
    changed, _ = table_of("32", new)
    assert words[:-1] in changed["A redouble out of rotation that LHO accepts"]
    left_out = draft_of(review(Work(LAWS["32"], new))).left_out
    assert left_out == ["A redouble out of rotation that LHO accepts: a draft cannot say this."]


def test_no_rectification_beside_unread_words_is_not_reported_as_freedom():
    law = """LAW 31 - BID OUT OF ROTATION
A. RHO's Turn to Call
1. If RHO passes, the offender must either repeat the call or pass, and if the call is legal there is no rectification.
"""
    found = outcomes(review(Work(LAWS["31"], law)), turn="rho", rho="pass", response="refused", call="bid")
    assert found
    assert all(each.is_open and each.unread for each in found)


def test_save_that_makes_an_exception_as_except_that_does():
    opening = "LAW 32 - DOUBLE OR REDOUBLE OUT OF ROTATION\nLHO may accept a double or redouble out of rotation, "
    rest = " that an inadmissible double or redouble may never be accepted."
    assert not any(each.conflicts for each in review(Work(f"{opening}except{rest}", f"{opening}save{rest}")).changes)


def test_a_duty_at_partners_first_turn_is_not_hidden_by_his_later_one():
    result = reviewed("31", "partner may make any legal call.", "partner may make any legal call but not a double.")
    assert all(each.is_changed for each in outcomes(result, turn="partner", response="refused", call="bid"))


def test_a_change_that_was_read_is_listed_beside_words_that_were_not():
    result = reviewed("31", f"{ONCE}, and Laws", f"{THROUGHOUT}, and the Director fines him, and Laws")
    [row, *_] = to_dict(result)["rulings"]
    assert row["clauses"] == ["31A2(b)"]
    assert "the Director fines him" in row["unread"][0]["words"]
    with pytest.raises(InputError, match="not all read"):
        draft_of(result)


def test_a_law_that_no_situation_reaches_is_unread_as_a_whole():
    result = review(Work("Law 54\nA. Rule\nDeclarer may accept it.", "Law 54\nA. Rule\nDummy may accept it."))
    assert [row["clauses"] for row in to_dict(result)["unread"]] == [["54"]]
    assert "any ruling may change under Law 54" in as_text(view(result))


def test_a_situation_that_the_new_text_leaves_out_is_not_called_unchanged():
    result = reviewed("31", LAWS["31"][LAWS["31"].index("C. Later") :], "")
    assert facts(result.rulings.unread) == [("lho", {"called": (True,)})]
    assert "No clause covers this." in as_text(view(result))


def test_one_clause_takes_its_situations_from_the_rules():
    old = f"31A2(b) If the call is not comparable, partner must pass {ONCE}. Laws 16C, 26B and 72C may apply."
    result = review(Work(old, edited(old, ONCE, THROUGHOUT)))
    assert [turn for turn, _ in facts(result.rulings.changed)] == ["rho", "partner", "lho"]
    assert [each["clause"] for each in draft_of(result).draft["change"]] == ["31A2(b)"]


@pytest.mark.parametrize(
    "more",
    [
        ("\nC. Later", "\n3. The Director explains this.\nC. Later"),
        ("If his call is not comparable", "Unless his call is comparable"),
        (", and Laws 16C", ".\n(c) In that case Laws 16C", "A2(a) or A2(b)", "A2"),
        ("call. If that call is legal", "call.\n(a) If that call is legal"),
        ("(b) If his call is not comparable, then", "(b) If his call is not comparable:\n(i)"),
    ],
)
def test_a_conflict_stays_one_conflict_whatever_is_added_or_split(more):
    result = reviewed("31", ONCE, THROUGHOUT, *more)
    [conflict] = [found for each in result.changes for found in each.conflicts]
    assert conflict.about == "partner"


@pytest.mark.parametrize(
    ("law", "edits"), [("32", ("may never be", "may also be")), ("37", (", and a pass is substituted", ""))]
)
def test_a_finer_conflict_outlasts_a_new_part(law, edits):
    new = edited(LAWS[law], *edits) + "\nD. Reminder\nThe Director explains the options."
    assert review(Work(LAWS[law], new)).verdict == "conflict"


def test_the_riskiest_changes_come_first():
    edits = (
        "B. At LHO’s or",
        "B. Made at LHO’s or",
        "Law 25 applies",
        "Law 25 shall never be waived",
        ONCE,
        THROUGHOUT,
    )
    shown = as_text(view(reviewed("31", *edits)))
    assert sorted(("Law 31B:", "Law 31C:", "Law 31A2(b):"), key=shown.index) == ["Law 31A2(b):", "Law 31C:", "Law 31B:"]


def test_a_second_draft_builds_on_the_first():
    first = draft_of(reviewed("31", ONCE, THROUGHOUT)).draft
    result = reviewed("30", f"he must pass {ONCE}", f"he must pass {THROUGHOUT}", against=first)
    both = draft_of(result).draft
    assert [each["clause"] for each in both["change"]] == ["31A2(b)", "30A"]
    settled = review(Work(result.work.old, result.work.new, both))
    assert settled.verdict == "cleared"
    assert summary(settled).startswith("Rulings change in 1 situation.")


def test_the_command_writes_a_draft_and_overwrites_no_other(tmp_path, capsys):
    old, new, draft = (tmp_path / name for name in ("old.txt", "new.txt", "draft.toml"))
    old.write_text(LAWS["31"], "utf-8")
    new.write_text(edited(LAWS["31"], ONCE, THROUGHOUT), "utf-8")
    command = ["review", str(old), str(new), "--draft", str(draft), "--json"]
    assert main(command) == 1
    assert {"auction", "before", "after", "clauses"} <= json.loads(capsys.readouterr().out)["rulings"][0].keys()
    assert read_source(draft.read_text("utf-8")).edition.clauses["31A2(b)"].then["partner"] == "pass-throughout"
    draft.write_text("mine", "utf-8")
    assert (main(command), draft.read_text("utf-8")) == (2, "mine")
