"""Whatever a Word file or a web page shows is kept in its text, and whatever is left out is named."""

import io
import zipfile

import pytest

from rulecore.editing.review.files import open_file
from rulecore.editing.review.view import summary, to_dict
from tests.editing.review.documents import NAMESPACE, NUMBERING, compared, docx, paragraph, paragraphs, run


def text(data):
    return open_file(data)[0].new


def styled(words, look):
    return f"<w:r><w:rPr>{look}</w:rPr><w:t>{words}</w:t></w:r>"


def inside(xml):
    return docx(paragraph(f"{run('It is ')}<w:r>{xml}</w:r>"))


def looking(look, words="not", **parts):
    return docx(paragraph(run("It is 10") + styled(words, look)), **parts)


def labelled(kind, shape, depths=(0,)):
    level = '<w:lvl w:ilvl="{}"><w:numFmt w:val="{}"/><w:lvlText w:val="{}"/></w:lvl>'
    levels = "".join(level.format(depth, kind, shape[depth]) for depth in range(len(shape)))
    numbering = f'<w:abstractNum w:abstractNumId="0">{levels}</w:abstractNum>{NUMBERING[NUMBERING.index("<w:num ") :]}'
    return docx("".join(paragraph(run("It stands."), depth) for depth in depths), numbering=numbering)


def tabled(*rows, first=""):
    def cell(place, words):
        return f"<w:tc><w:tcPr>{first * (place == 0)}</w:tcPr>{paragraph(run(words))}</w:tc>"

    body = "".join(f"<w:tr>{''.join(cell(*each) for each in enumerate(row))}</w:tr>" for row in rows)
    return docx(f"<w:tbl>{body}</w:tbl>")


def headed(words):
    links = '<Relationships><Relationship Id="h" Type="x/header" Target="header1.xml"/></Relationships>'
    return docx(paragraphs("Law 9"), [("_rels/document.xml.rels", links)], header1=paragraph(run(words)))


def field(code):
    marks = [f'<w:fldChar w:fldCharType="{step}"/>' for step in ("begin", "end")]
    return inside(f"{marks[0]}<w:instrText>{code}</w:instrText>{marks[1]}")


def emoji(code):
    return inside(f'<w:AlternateContent><w:Choice><w:symEx w:char="{code}"/></w:Choice></w:AlternateContent>')


def formula(shape):
    return docx(paragraph(f"<w:oMath><w:{shape}><w:e>{run('10')}</w:e><w:e>{run('2')}</w:e></w:{shape}></w:oMath>"))


RAISED, LOWERED = '<w:vertAlign w:val="superscript"/>', '<w:vertAlign w:val="subscript"/>'
CONTENTS = '<w:pStyle w:val="TOC1"/>'
WORD_PAIRS = {
    "emoji": (emoji("2660"), emoji("2665")),
    "label": (labelled("none", ["Unless accepted:"]), labelled("none", ["If accepted:"])),
    "label with a number": (labelled("decimal", ["Only in case %1"]), labelled("decimal", ["Not in case %1"])),
    "sign as a bullet": (labelled("bullet", ["+"]), labelled("bullet", ["-"])),
    "bullet's level": (labelled("bullet", "••", (0, 0)), labelled("bullet", "••", (0, 1))),
    "number's level": tuple(labelled("decimal", ["%1.", "%1.%2"], (0, 1, depth)) for depth in (0, 1)),
    "contents": tuple(docx(paragraph(run(f"Partner {verb} pass 2"), more=CONTENTS)) for verb in ("must", "may")),
    "superscript": (looking("", "2"), looking(RAISED, "2")),
    "power": (looking(RAISED, "2"), looking(RAISED, "3")),
    "subscript": (looking("", "n"), looking(LOWERED, "n")),
    "struck no longer": (looking("<w:strike/>"), looking("")),
    "white": (looking(""), looking('<w:color w:val="FFFFFF"/>')),
    "symbol font": (looking("", "ª"), looking('<w:rFonts w:ascii="Symbol"/>', "ª")),
    "symbol's font": tuple(inside(f'<w:sym w:font="{font}" w:char="F0A7"/>') for font in ("Symbol", "Wingdings")),
    "column": (tabled(["Down", "Up"], ["500", ""]), tabled(["Down", "Up"], ["", "500"])),
    "row": (tabled(["Down", "Up"], ["Left"]), tabled(["Down"], ["Up", "Left"])),
    "merged cell": (tabled(["Down", "Up"]), tabled(["Down", "Up"], first='<w:gridSpan w:val="2"/>')),
    "tabs": (docx(paragraph(run("Down\t\t500"))), docx(paragraph(run("Down\t500\t")))),
    "header": (headed("Teams only"), headed("Pairs only")),
    "field": (field("SYMBOL 170"), field("SYMBOL 169")),
    "tick": tuple(inside(f'<w:checkBox><w:default w:val="{ticked}"/></w:checkBox>') for ticked in "01"),
    "formula": (formula("f"), formula("sSup")),
    "unknown element": (inside('<w:novel w:val="1"/>'), inside('<w:novel w:val="2"/>')),
}
WEB_PAIRS = {
    "power": ("10<sup>2</sup>", "102"),
    "column": ("<table><tr><td>500<td></table>", "<table><tr><td><td>500</table>"),
    "how much is hidden": ("<i hidden>not</i> legal", "<i hidden>not <b>legal</b></i>"),
    "hidden by its id": ("<style>#a{display:none}</style><i>not</i>", "<style>#a{display:none}</style><i id=a>not</i>"),
    "hidden row": ("<table><tr><td>a<td>b</table>", "<table><tr hidden><td>a<td>b</table>"),
    "style's words": tuple(f"<style>p:before{{content:'{word}'}}</style>so" for word in ("If", "Unless")),
    "struck no longer": ("<s>not</s>", "not"),
    "white": ("not", '<i style="color: #FFF">not</i>'),
    "picture": ('<img src="spade.png">', '<img src="heart.png">'),
    "counting down": ("<ol><li>One<li>Two</ol>", "<ol reversed><li>One<li>Two</ol>"),
    "bullet's level": ("<ul><li>One<li>Two</ul>", "<ul><li>One<ul><li>Two</ul></ul>"),
    "form": ('<input value="may">', '<input value="must">'),
}
PAIRS = WORD_PAIRS | {
    f"web: {name}": tuple(f"<p>It is {page}".encode() for page in pair) for name, pair in WEB_PAIRS.items()
}


@pytest.mark.parametrize("name", PAIRS)
def test_a_change_that_shows_on_the_page_needs_review(name):
    assert compared(*PAIRS[name]).verdict == "needs review"


@pytest.mark.parametrize(("look", "mark"), [("vanish", "hidden"), ("strike", "struck")])
def test_a_tracked_change_may_bring_words_back(look, mark):
    work, _ = open_file(looking(f"<w:rPrChange><w:rPr><w:{look}/></w:rPr></w:rPrChange>"), alone=True)
    assert (work.old, work.new) == (f"It is 10[{mark}: not]", "It is 10not")


def test_layout_and_the_cutting_of_runs_are_no_change():
    plain = docx(paragraphs("Law 9\nA. The 1st call") + paragraph(run("10") + styled("12", RAISED)))
    cells = "".join(
        f"<w:tc>{paragraph(runs)}</w:tc>" for runs in (run("A."), run("The 1") + styled("st", RAISED) + run(" call"))
    )
    power = styled("10", "<w:b/>") + styled("1", RAISED) + '<w:proofErr w:type="x"/>' + styled("2", RAISED)
    laid_out = docx(f"{paragraphs('Law 9')}<w:tbl><w:tr>{cells}</w:tr></w:tbl>{paragraph(power)}<w:p/><w:sectPr/>")
    assert summary(compared(plain, laid_out)).endswith("No word has changed.")


@pytest.mark.parametrize(
    ("data", "left_out"),
    [
        (docx(paragraphs("Law 9"), comments=f"<w:comment>{paragraph(run('Why?'))}</w:comment>"), "comments"),
        (docx(paragraph(run("Law 9\t14"), more=CONTENTS) + paragraphs("Law 9")), "contents"),
        (docx(paragraph(run("Law 9") + styled(" or not", "<w:vanish/>"))), "deleted"),
        (headed("The Laws of Duplicate Bridge 2017, page 4"), "page-numbers"),
        (b"<link rel=stylesheet href=a.css><p>Law 9", "styles"),
        (b"<script>write()</script><p>Law 9", "programs"),
    ],
    ids=lambda each: each if isinstance(each, str) else "",
)
def test_what_is_left_out_is_named(data, left_out):
    result = compared(b"Law 9", data)
    assert not result.changes
    assert "No word has changed" not in summary(result)
    assert to_dict(result)["files"]["new"]["not_read"] == [left_out]


@pytest.mark.parametrize(
    ("restart", "labels"),
    [("", "A. 1. (a) 2. (a) B. (a)"), ("1", "A. 1. (a) 2. (b) B. (a)"), ("0", "A. 1. (a) 2. (b) B. (c)")],
)
def test_a_level_starts_again_only_where_its_list_says(restart, labels):
    level = '<w:lvl w:ilvl="2">'
    numbering = NUMBERING.replace(level, level + f'<w:lvlRestart w:val="{restart}"/>' * bool(restart))
    body = "".join(paragraph(run("x"), depth) for depth in (0, 1, 2, 1, 2, 0, 2))
    assert text(docx(body, numbering=numbering)).split()[::2] == labels.split()


def test_the_parts_are_found_by_their_relationships():
    links = '<Relationships><Relationship Id="1" Type="http://x/{}" Target="{}"/></Relationships>'
    file = io.BytesIO()
    with zipfile.ZipFile(file, "w") as archive:
        archive.writestr("_rels/.rels", links.format("officeDocument", "/text/Main.xml"))
        archive.writestr("text/main.xml", f"<w:document {NAMESPACE}>{paragraphs('A. Current')}</w:document>")
        archive.writestr("text/_rels/main.xml.rels", links.format("numbering", "../lists.xml"))
        archive.writestr("lists.xml", f"<w:numbering {NAMESPACE}>{NUMBERING}</w:numbering>")
        archive.writestr("word/document.xml", f"<w:document {NAMESPACE}>{paragraphs('Stale')}</w:document>")
    assert text(file.getvalue()) == "A. Current"
