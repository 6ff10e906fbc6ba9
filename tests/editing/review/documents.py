"""Texts and Word files to review."""

import io
import re
import zipfile

from rulecore.editing.review.files import open_file
from rulecore.editing.review.verdicts import review
from rulecore.editing.review.work import Work
from tests.editing.wording.sweep import TEXTS

LAWS = {name[5:]: text for name, text in TEXTS.items() if name.startswith("2017")}
ONCE, THROUGHOUT = "when next it is his turn to call", "whenever it is his turn to call"
NAMESPACE = 'xmlns:w="http://schemas.openxmlformats.org/wordprocessingml/2006/main"'
LEVELS = [("upperLetter", "%1."), ("decimal", "%2."), ("lowerLetter", "(%3)"), ("lowerRoman", "(%4)")]
NUMBERING = (
    '<w:abstractNum w:abstractNumId="0">'
    + "".join(
        f'<w:lvl w:ilvl="{depth}"><w:start w:val="1"/><w:numFmt w:val="{kind}"/><w:lvlText w:val="{shape}"/></w:lvl>'
        for depth, (kind, shape) in enumerate(LEVELS)
    )
    + '</w:abstractNum><w:num w:numId="1"><w:abstractNumId w:val="0"/></w:num>'
)


def edited(text, *edits):
    for old, new in zip(edits[::2], edits[1::2], strict=True):
        assert old in text
        text = text.replace(old, new, 1)
    return text


def reviewed(law, *edits, **work):
    return review(Work(LAWS[law], edited(LAWS[law], *edits), **work))


def compared(old, new):
    """The review of two files."""
    before, after = open_file(old, "old file")[0], open_file(new, "new file")[0]
    return review(Work(before.old, after.new, old_file=before.old_file, new_file=after.new_file))


def run(words, tag="t"):
    return f'<w:r><w:{tag} xml:space="preserve">{words}</w:{tag}></w:r>'


def paragraph(runs, depth=None, more=""):
    listed = "" if depth is None else f'<w:numPr><w:ilvl w:val="{depth}"/><w:numId w:val="1"/></w:numPr>'
    return f"<w:p><w:pPr>{listed}{more}</w:pPr>{runs}</w:p>"


def paragraphs(text):
    """Its numbers become automatic, and "[-x-]" and "{+y+}" become tracked changes."""
    body = ""
    for line in filter(None, text.split("\n")):
        marker = re.match(r"(?:([A-H]\.)|(\d\.)|(\([a-h]\))|(\([iv]+\))) |", line)
        runs = ""
        for gone, added, kept in re.findall(r"\[-(.*?)-\]|\{\+(.*?)\+\}|([^\[{]+)", line[marker.end() :]):
            runs += f"<w:del>{run(gone, 'delText')}</w:del><w:ins>{run(added)}</w:ins>{run(kept)}"
        body += paragraph(runs, marker.lastindex and marker.lastindex - 1)
    return body


def docx(body, files=(), **parts):
    file = io.BytesIO()
    with zipfile.ZipFile(file, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, xml in {"document": f"<w:body>{body}</w:body>", "numbering": NUMBERING, **parts}.items():
            archive.writestr(f"word/{name}.xml", f"<w:{name} {NAMESPACE}>{xml}</w:{name}>")
        for name, content in files:
            archive.writestr(f"word/{name}", content)
    return file.getvalue()
