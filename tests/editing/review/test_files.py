"""Editors' own files, the report and the command."""

import json
import re
import textwrap
from pathlib import Path

import pytest

from rulecore.cli import main
from rulecore.editing.review.files import open_file
from rulecore.editing.review.report import report
from rulecore.editing.review.verdicts import review
from rulecore.editing.review.work import MOST_BYTES, Work
from rulecore.errors import InputError
from tests.editing.review.documents import (
    LAWS,
    ONCE,
    THROUGHOUT,
    compared,
    docx,
    edited,
    paragraph,
    paragraphs,
    reviewed,
    run,
)

SAMPLE = Path(__file__).with_name("report-format-1.html")


def texts(data, alone=False):
    work, _ = open_file(data, alone=alone)
    return [text.split("\n\n") for text in (work.old, work.new)]


def test_automatic_numbers_are_counted_as_word_counts_them():
    assert texts(docx(paragraphs(LAWS["30"])))[1] == list(filter(None, LAWS["30"].split("\n")))


def test_numbers_can_come_from_a_style():
    styles = (
        '<w:style w:styleId="Base"><w:pPr><w:numPr><w:numId w:val="1"/></w:numPr></w:pPr></w:style>'
        '<w:style w:styleId="Part"><w:basedOn w:val="Base"/></w:style>'
    )
    body = paragraph(run("Words"), more='<w:pStyle w:val="Part"/>') * 2
    assert texts(docx(body, styles=styles))[1] == ["A. Words", "B. Words"]


def test_a_table_of_contents_that_only_repeats_the_headings_is_left_out():
    contents = paragraph(run("Law 9 … 14"), more='<w:pStyle w:val="TOC1"/>')
    assert texts(docx(contents + paragraphs("Law 9")))[1] == ["Law 9"]


def test_tracked_paragraphs_moves_and_struck_words_give_both_texts():
    body = (
        paragraph(f"<w:ins>{run('New')}</w:ins>", 1, "<w:rPr><w:ins/></w:rPr>")
        + paragraph(f"{run('Kept')}<w:moveFrom>{run(' moved')}</w:moveFrom>", 1)
        + paragraph(f"<w:del>{run('Gone', 'delText')}</w:del>", 1, "<w:rPr><w:del/></w:rPr>")
        + paragraph(
            f"<w:moveTo>{run('moved ')}</w:moveTo>{run('Last')}<w:r><w:rPr><w:strike/></w:rPr><w:t> not</w:t></w:r>", 1
        )
    )
    assert texts(docx(body), alone=True) == [
        ["1. Kept moved", "2. Gone", "3. Last not"],
        ["1. New", "2. Kept", "3. moved Last"],
    ]


def test_a_change_in_a_footnote_or_a_table_is_seen():
    def book(note, score):
        body = paragraphs("Law 77\nA. Scores") + paragraph(f'{run("Tricks")}<w:r><w:footnoteReference w:id="2"/></w:r>')
        table = f"<w:tbl><w:tr><w:tc>{paragraph(run(score))}</w:tc></w:tr></w:tbl>"
        return open_file(docx(body + table, footnotes=f'<w:footnote w:id="2">{paragraph(run(note))}</w:footnote>'))[
            0
        ].new

    changes = review(Work(book("Odd ones.", "50"), book("All of them.", "100"))).changes
    assert [(each.pair.new.number, each.verdict) for each in changes] == [
        ("77A", "needs review"),
        ("77A footnote", "needs review"),
    ]


@pytest.mark.parametrize(
    ("inside", "words"),
    [
        ('<w:pict><w:textpath string="not"/></w:pict>', "not"),
        ('<w:ddList><w:result w:val="1"/><w:listEntry w:val="may"/><w:listEntry w:val="must"/></w:ddList>', "must"),
        ("<w:t>1\uf0aa</w:t>", "1♠"),
        (f"<w:pict><w:txbxContent>{paragraph(run('not'))}</w:txbxContent></w:pict>", "not"),
    ],
)
def test_words_in_shapes_forms_and_symbol_fonts_are_read(inside, words):
    assert texts(docx(paragraph(f"<w:r>{inside}</w:r>"))) == [[words], [words]]


def test_words_that_a_style_or_a_tracked_row_takes_out_are_deleted():
    styles = (
        '<w:style w:styleId="Base"><w:rPr><w:strike/></w:rPr></w:style>'
        '<w:style w:styleId="Cut"><w:basedOn w:val="Base"/></w:style>'
    )
    body = (
        paragraph(run("Is") + '<w:r><w:rPr><w:rStyle w:val="Cut"/></w:rPr><w:t> not</w:t></w:r>')
        + paragraph(
            run("Gone ") + '<w:r><w:rPr><w:strike w:val="0"/></w:rPr><w:t>kept</w:t></w:r>',
            more='<w:pStyle w:val="Cut"/>',
        )
        + f"<w:tbl><w:tr><w:trPr><w:del/></w:trPr><w:tc>{paragraph(run('Row'))}</w:tc></w:tr></w:tbl>"
    )
    assert texts(docx(body, styles=styles), alone=True) == [["Is not", "Gone kept", "Row"], ["Is", "kept"]]


def verdict(old, new):
    return compared(old, new).verdict


def test_showing_a_hidden_word_again_is_a_change():
    hidden = paragraph(run("It is ") + "<w:r><w:rPr><w:vanish/></w:rPr><w:t>not</w:t></w:r>")
    assert verdict(docx(hidden), docx(paragraph(run("It is not")))) == "needs review"


def test_a_picture_needs_review_only_if_it_has_changed():
    def book(picture, name):
        body = paragraphs("Law 77") + paragraph('<w:r><w:drawing><w:blip w:embed="7"/></w:drawing></w:r>')
        links = f'<Relationships><Relationship Id="7" Target="{name}"/></Relationships>'
        return docx(body, [("_rels/document.xml.rels", links), (name, picture)])

    assert verdict(book("50", "a.png"), book("50", "b.png")) == "cleared"
    assert verdict(book("50", "a.png"), book("100", "a.png")) == "needs review"


@pytest.mark.parametrize("look", ["hidden", 'style="display: none"', 'class="a cut"'])
def test_a_word_that_a_web_page_hides_or_strikes_out_is_a_change(look):
    page = "<style>.cut{text-decoration:line-through}</style><p><i hidden></i>It is <span %s>not</span> legal."
    assert verdict(b"It is not legal.", (page % "").encode()) == "cleared"
    assert verdict(b"It is not legal.", (page % look).encode()) == "needs review"


def test_a_web_page_has_its_lists_numbered_and_its_marked_changes():
    page = "<h2>A. Part</h2><script>x</script><ol><li><p>One &amp;:<ol><li>a <del>b</del><ins>c</ins></ol><li>Two</ol>"
    assert texts(page.encode("utf-16")) == [["A. Part", "1. One &:", f"(a) a {word}", "2. Two"] for word in "bc"]


def test_lost_numbers_are_recovered_or_said_to_be_missing():
    bare = re.sub(r"(?m)^(\w\.|\(\w+\)) ", "", LAWS["30"])
    recovered = review(Work(LAWS["30"], edited(bare, f"partner must pass {ONCE}", f"partner must pass {THROUGHOUT}")))
    assert [(each.pair.new.number, each.verdict) for each in recovered.changes] == [("30B1(b)(ii)", "conflict")]
    assert "taken from the old text" in recovered.notes[0]
    both = review(Work(bare, edited(bare, ONCE, THROUGHOUT)))
    assert both.verdict != "cleared"
    assert "numbers of both texts are missing" in both.notes[0]


def test_text_from_a_pdf_loses_only_its_page_furniture():
    lines = [part for line in LAWS["31"].split("\n") for part in textwrap.wrap(line, 40)]
    pages = ["\n".join(lines[start : start + 12]) for start in range(0, len(lines), 12)]
    pdf = "".join(f"The Laws of Duplicate Bridge 2017\n\n{page}\n{n}\n\n\f" for n, page in enumerate(pages, 7))
    assert review(Work(LAWS["31"], pdf.replace("comparable", "com\u00ad‐\npar\u00adable"))).changes == ()


@pytest.mark.parametrize(
    ("make", "cause"),
    [
        (lambda: b"", "is empty"),
        (lambda: b"%PDF-1.7", "select all and copy"),
        (lambda: b"\xd0\xcf\x11\xe0", "old or a locked Word file"),
        (lambda: docx(paragraphs("Law 9"))[:-30], "damaged"),
        (lambda: docx("<!DOCTYPE x>"), "damaged"),
        (lambda: docx("<w:altChunk/>"), "another document inside"),
        (lambda: docx(" " * 15_000_001), "unpacks to more than 15 MB"),
        (lambda: docx("<w:p/>" * 500_001), "more than 500,000 pieces"),
        (lambda: b"x" * 6_000_000, "limit of 5 MB"),
        (lambda: docx(paragraphs("Law 9")), "no tracked changes"),
        (lambda: SAMPLE.read_bytes()[:-200], "damaged or cut short"),
        (lambda: SAMPLE.read_bytes().replace(b'{"format": 1, "old"', b'{"format": 3, "old"'), "format is 3"),
        (lambda: SAMPLE.read_bytes().replace(b'"signatures"', b'"other"'), "damaged"),
    ],
)
def test_a_file_that_cannot_be_used_is_refused_with_its_cause(make, cause):
    with pytest.raises(InputError, match=cause):
        open_file(make(), alone=True)


@pytest.mark.slow
def test_a_whole_book_near_the_limit_is_reviewed_and_its_report_reopens():
    filler = "".join(f"{part}. Part\n" + "The cards are dealt in turn. " * 255 + "\n" for part in "ABCDEFGH")
    old = "\n".join(LAWS.get(str(law), f"LAW {law} - TITLE\n{filler}") for law in range(1, 94))
    assert 5_000_000 < len(old.encode()) <= MOST_BYTES
    new = old.replace(LAWS["31"], edited(LAWS["31"], ONCE, THROUGHOUT))
    result = review(Work(open_file(old.encode())[0].old, new))
    assert [(each.pair.new.number, each.verdict) for each in result.changes] == [("31A2(b)", "conflict")]
    html = report(result)
    assert "Unchanged: Laws 1–30, 32–93." in html
    assert open_file(html.encode())[0] == result.work


def test_a_report_keeps_text_as_text_and_restores_the_work():
    hostile = '</script><img src="x">'
    signed = reviewed("31", ONCE, f"{ONCE} {hostile}").signed("31A2(b)", hostile, hostile)
    html = report(signed)
    assert "<img" not in html
    assert html.count("</script>") == 1
    assert open_file(html.encode()) == (signed.work, True)


@pytest.mark.slow
def test_a_report_in_format_1_opens_for_ever():
    result = review(open_file(SAMPLE.read_bytes())[0])
    signed, drafted = result.changes
    assert (result.verdict, signed.signatures[0].name, drafted.in_draft) == ("cleared", "An editor", True)


def test_the_command_from_tracked_changes_to_a_signed_report(tmp_path, capsys, monkeypatch):
    monkeypatch.chdir(tmp_path)
    Path("tracked.docx").write_bytes(docx(paragraphs(edited(LAWS["31"], ONCE, ONCE + "{+ unless vulnerable+}"))))
    Path("newer.txt").write_text(edited(LAWS["31"], ONCE, THROUGHOUT), encoding="utf-16")
    assert main(["review", "tracked.docx"]) == main(["review", "tracked.docx", "tracked.docx"]) == 3
    assert main(["review", "tracked.docx", "--sign", "31A2(b)", "Me", "Same", "--report", "report.html"]) == 0
    assert main(["review", "report.html", "--report", "report.html"]) == 0
    assert "Signed by Me" in capsys.readouterr().out
    assert main(["review", "report.html", "newer.txt", "--json"]) == 1
    assert json.loads(capsys.readouterr().out)["lapsed"][0]["name"] == "Me"
    assert main(["review", "report.html", "--report", "newer.txt"]) == main(["review", "absent.txt"]) == 2
    assert "not overwritten" in capsys.readouterr().err
