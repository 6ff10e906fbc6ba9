"""A Word file's text as its author sees it, before and after its tracked changes, with list numbers and footnotes.

No library is used: python-docx needs lxml, and neither it nor Mammoth works out list numbers or keeps deleted text.
What is neither words nor known layout stays in the text as a mark: see `marks`.
"""

import re
import zipfile
import zlib
from collections.abc import Iterator
from dataclasses import dataclass
from xml.etree.ElementTree import Element, ParseError

from rulecore.editing.review import marks
from rulecore.editing.review.lists import WordLists
from rulecore.editing.review.looks import Looks, settings
from rulecore.editing.review.marks import HIDDEN, STRUCK, LeftOut, Piece, Version
from rulecore.editing.review.package import ON, Parts, Styles, read_parts, value
from rulecore.editing.review.work import MOST_BYTES
from rulecore.errors import InputError

_CHARACTERS = {"tab": "\t", "ptab": "\t", "br": "\n", "cr": "\n", "noBreakHyphen": "-"}
_SUITS = {0xA7: "♣", 0xA8: "♦", 0xA9: "♥", 0xAA: "♠"}  # In the Symbol font.
_DRAWINGS = ("drawing", "pict", "object", "contentPart")
_WRAPPERS = ("body", "sdtContent", "hyperlink", "smartTag", "customXml", "ins", "del", "moveFrom", "moveTo", "Choice")
# Settings and markers, which put nothing on the page.
_SILENT = re.compile(
    r"\w+Pr|tblPrEx|tblGrid|\w+Range(?:Start|End)|(?:bookmark|perm)(?:Start|End)|proofErr|lastRenderedPageBreak"
    r"|softHyphen|(?:foot|end)noteRef|commentReference|annotationRef|background|fldData"
)
_INDEX_FIELDS = ("XE", "TC", "TA")
_PAGE_FURNITURE = re.compile(r"(?:(?:the )?laws of duplicate(?: contract)? bridge|page|of|\d|[\W_])*", re.IGNORECASE)
_CONTENTS_ENTRY = re.compile(r"(?P<heading>.+)[\s.…]\d{1,4}", re.DOTALL)


def word_texts(data: bytes, alone: bool) -> tuple[Version, Version]:
    """`alone` says that this file gives both texts, so that its struck words belong to the old one."""
    try:
        parts = read_parts(data)
        return _Reader(parts, after=False, alone=alone).read(), _Reader(parts, after=True, alone=alone).read()
    except InputError:
        raise
    except (zipfile.BadZipFile, zlib.error, ParseError, EOFError, RuntimeError, LookupError, ValueError, OverflowError):
        raise InputError("The Word file is damaged. Open it in Word, and save it again as .docx.") from None


@dataclass
class _Field:
    code: str = ""
    has_result: bool = False


class _Reader:
    """The document with all its tracked changes rejected, or accepted."""

    def __init__(self, parts: Parts, after: bool, alone: bool) -> None:
        self.parts, self.after, self.alone = parts, after, alone
        self.absent = ("del", "moveFrom") if after else ("ins", "moveTo")
        self.styles = Styles(parts.styles)
        self.lists = WordLists(parts.numbering, self.styles)
        self.notes = {(note.tag, note.get("id")): note for part in parts.notes for note in part}
        self.cited: list[Element] = []
        self.fields: list[_Field] = []
        self.contents: set[str] = set()  # The paragraphs in the style of a table of contents.
        self.left_out = {LeftOut.COMMENTS} if len(parts.comments) else set()
        self.length = 0

    def read(self) -> Version:
        paragraphs = [*self._margins(), *self._without_contents(self._paragraphs(self.parts.document))]
        return Version("\n\n".join(paragraphs), frozenset(self.left_out))

    def _margins(self) -> Iterator[str]:
        for words in sorted({" ".join(" ".join(self._paragraphs(part)).split()) for part in self.parts.margins}):
            if not _PAGE_FURNITURE.fullmatch(words):
                yield f"[page header or footer: {words}]"
            elif words:
                self.left_out.add(LeftOut.PAGE_NUMBERS)

    def _without_contents(self, paragraphs: list[str]) -> Iterator[str]:
        """Any edit may move the page numbers in a table of contents. An entry that says nothing else is left out."""
        headings = {_letters(each) for each in paragraphs if each not in self.contents} if self.contents else set()
        for paragraph in paragraphs:
            if paragraph not in self.contents:
                yield paragraph
            elif (entry := _CONTENTS_ENTRY.fullmatch(paragraph)) and _letters(entry["heading"]) in headings:
                self.left_out.add(LeftOut.CONTENTS)
            else:
                yield f"[contents: {paragraph}]"

    def _paragraphs(self, parent: Element, with_notes: bool = True) -> list[str]:
        paragraphs: list[str] = []
        pieces: list[Piece] = []
        for block in self._children(parent, ("p", "tbl")):
            if block.tag == "p":
                pieces += self._pieces(block, self.styles.of_paragraph(settings(block, "pPr", self.after)))
                if any(block.find(f"pPr/rPr/{tag}") is not None for tag in self.absent):
                    continue  # Its paragraph mark is not in this version, so it runs on into the next.
                paragraphs.append(self._paragraph(block, marks.joined(pieces)))
            elif block.tag == "tbl":
                paragraphs += [marks.joined(pieces), self._table(block)]
            else:
                pieces += self._piece(block, [])
                continue
            pieces = []
            paragraphs += self._footnotes() if with_notes else []
        paragraphs += [marks.joined(pieces), *(self._footnotes() if with_notes else [])]
        return [paragraph for paragraph in paragraphs if paragraph.strip()]

    def _children(self, parent: Element, wanted: tuple[str, ...]) -> Iterator[Element]:
        """What an element holds in this version, with whatever wraps the wanted kinds taken off."""
        for child in parent[:1] if parent.tag == "AlternateContent" else parent:
            if child.tag in self.absent or _SILENT.fullmatch(child.tag):
                continue
            if child.tag not in wanted and any(each.tag in wanted for each in child.iter()) and child.tag != "r":
                yield from self._children(child, wanted)
            else:
                yield child

    def _paragraph(self, paragraph: Element, words: str) -> str:
        properties = settings(paragraph, "pPr", self.after)
        unlisted = not self.after and paragraph.find("pPr/numPr/ins") is not None
        label = "" if unlisted else self._counted(self.lists.next_label(properties))
        if not words.strip() and (not label or marks.CLAUSE_NUMBER.fullmatch(label)):
            return ""
        text = f"{label} {_tabs_marked(words)}".strip()
        names = [value(properties, "pStyle"), *(value(each, "name") for each in self.styles.of_paragraph(properties))]
        if any(re.fullmatch(r"(?i)toc ?\d", name or "") for name in names):
            self.contents.add(text)
        return text

    def _table(self, table: Element) -> str:
        rows = []
        for row in self._children(table, ("tr",)):
            if row.find(f"trPr/{self.absent[0]}") is None:
                skipped = min(int(value(settings(row, "trPr", self.after), "gridBefore") or 0), 99)
                cells = self._children(row, ("tc",))
                present = (cell for cell in cells if cell.find(f"tcPr/cell{self.absent[0].title()}") is None)
                rows.append([""] * skipped + [self._cell(cell) for cell in present])
        return marks.table(rows)

    def _cell(self, cell: Element) -> str:
        properties = settings(cell, "tcPr", self.after)
        words = "\n\n".join(self._paragraphs(cell, with_notes=False))
        for merge, mark in (("vMerge", "[as above]"), ("hMerge", "[as on the left]")):
            if value(properties, merge) in ("", "continue"):
                words = f"{mark} {words}"
        return marks.spanning(words, int(value(properties, "gridSpan") or 1))

    def _pieces(self, parent: Element, styles: list[Element]) -> Iterator[Piece]:
        """`styles` are those of the paragraph."""
        for child in parent[:1] if parent.tag == "AlternateContent" else parent:
            yield from self._piece(child, styles)

    def _piece(self, element: Element, styles: list[Element]) -> Iterator[Piece]:
        if element.tag in self.absent or _SILENT.fullmatch(element.tag):
            return
        if element.tag == "r":
            yield self._run(element, styles)
        elif (words := self._words(element, styles)) is not None:
            yield (), self._counted(words)
        else:
            yield from self._pieces(element, styles)

    def _words(self, element: Element, styles: list[Element]) -> str | None:
        """What an element puts on the page. None if it only wraps others."""
        match element.tag:
            case "t" | "delText":
                return re.sub("[\ue000-\uf8ff]", lambda found: _symbol("Symbol", ord(found[0])), element.text or "")
            case tag if tag in _CHARACTERS:
                return _CHARACTERS[tag]
            case "sym":
                return _symbol(element.get("font", "Symbol"), int(element.get("char", "0"), 16))
            case "symEx":  # An emoji.
                return chr(int(element.get("char", ""), 16))
            case "footnoteReference" | "endnoteReference":
                self.cited.append(self.notes[element.tag.removesuffix("Reference"), element.get("id")])
                return "" if element.get("customMarkFollows") in ON else "*" * len(self.cited)
            case "fldChar" | "instrText" | "delInstrText":
                return self._field(element)
            case "fldSimple" if element.find(".//t") is None and element.find(".//delText") is None:
                return self._field_code(element.get("instr", ""))
            case "ddList" | "checkBox":
                return _form_field(element)
            case "p" | "tbl":
                return self._inner_text([element])
            case "oMath":  # Its words do not show whether it is a fraction, a power or a sum.
                words = marks.joined(self._pieces(element, styles))
                return words and words + self._unread("formula", element)
            case tag if tag in _DRAWINGS:
                return self._drawing(element)
        if (len(element) or element.tag in _WRAPPERS) and not (element.text or "").strip():
            return None
        return self._unread(element.tag, element)

    def _drawing(self, drawing: Element) -> str:
        """The words of its text boxes, and a mark for whatever else it shows."""
        words, pictures = [], []
        waiting = [drawing]
        while waiting:
            element = waiting.pop()
            if element.tag == "txbxContent":
                words.append(self._inner_text(list(element)))
                continue
            if element.tag in ("textpath", "t"):  # WordArt, and the words of a shape.
                words.append(element.get("string") or element.text or "")
            elif element.get("checksum") or (element.tag == "srcRect" and element.items()):  # The second crops.
                pictures.append(element.get("checksum") or str(sorted(element.items())))
            waiting += reversed(element[:1] if element.tag == "AlternateContent" else element[:])
        if words and not pictures:
            return "".join(words)
        self.left_out.add(LeftOut.PICTURES)
        return "".join(words) + (marks.unread("picture", " ".join(pictures)) if pictures else " [drawing] ")

    def _inner_text(self, blocks: list[Element]) -> str:
        box = Element("box")
        box.extend(blocks)
        return "".join(f"{paragraph}\n" for paragraph in self._paragraphs(box, with_notes=False))

    def _field(self, element: Element) -> str:
        """Word stores most fields with the words that they show. One with none is drawn from its code."""
        step = element.get("fldCharType")
        if step == "begin":
            self.fields.append(_Field())
            return "".join(_form_field(each) for each in element.iter() if each.tag in ("ddList", "checkBox"))
        if not self.fields:
            return element.text or ""
        if step == "end":
            field = self.fields.pop()
            return "" if field.has_result else self._field_code(field.code)
        self.fields[-1].has_result |= step == "separate"
        self.fields[-1].code += element.text or ""
        return ""

    def _field_code(self, code: str) -> str:
        kind = "".join(code.split()[:1]).upper()
        if kind in _INDEX_FIELDS:
            self.left_out.add(LeftOut.INDEX)
        elif kind in ("PAGE", "NUMPAGES"):
            self.left_out.add(LeftOut.PAGE_NUMBERS)
        elif kind not in ("", "FORMDROPDOWN", "FORMCHECKBOX"):
            return f"[field: {' '.join(code.split())}]"
        return ""

    def _unread(self, kind: str, element: Element) -> str:
        self.left_out.add(LeftOut.PICTURES)
        shape = [(each.tag, sorted(each.items()), each.text) for each in element.iter()]
        return marks.unread(kind, repr(shape))

    def _run(self, run: Element, styles: list[Element]) -> Piece:
        """Words that are struck through or hidden are deleted as surely as tracked ones.

        The old text marks them, or else to show them again would be no change.
        """
        words = marks.joined(self._pieces(run, styles))
        if not words:
            return (), ""
        looks = Looks(self.styles, run, styles, self.after)
        found = looks.found()
        if self.after and (HIDDEN in found or STRUCK in found):
            self.left_out.update([LeftOut.DELETED] if words.strip() else [])
            return (), ""
        if self.alone and STRUCK in found and STRUCK in Looks(self.styles, run, styles, after=True).found():
            found.remove(STRUCK)
        if (font := looks.symbol_font()) and "[" not in words:  # With a bracket, it has been marked already.
            pictures = "[A-Za-z\xa1-\xff]" if font == "Symbol" else "[!-\xff]"
            words = re.sub(pictures, lambda letter: _symbol(font, ord(letter[0])), words)
        return tuple(found), words

    def _footnotes(self) -> list[str]:
        cited, self.cited = self.cited, []
        notes = [" ".join(self._inner_text(list(note)).lstrip("* ").split()) for note in cited]
        self.cited = []
        return [self._counted(f"{'*' * place} ") + note for place, note in enumerate(notes, 1)]

    def _counted(self, words: str) -> str:
        """A label or a footnote may be used many times over, so a small file can hold a vast text."""
        self.length += len(words)
        if self.length > 2 * MOST_BYTES:
            raise InputError("The Word file's text is over the limit of 5 MB. Save the laws in parts.")
        return words


def _symbol(font: str, code: int) -> str:
    """A symbol font keeps its pictures at the codes of letters, or at those codes plus F000."""
    if font == "Symbol" and code % 0xF000 in _SUITS:
        return _SUITS[code % 0xF000]
    return f"[{font} {code % 0xF000:X}]"


def _form_field(field: Element) -> str:
    if field.tag == "checkBox":
        ticked = value(field, "checked")
        return "☒" if (value(field, "default") if ticked is None else ticked) in ON else "☐"
    chosen = int(value(field, "result") or value(field, "default") or 0)
    return value(field, f"listEntry[{chosen + 1}]") or ""


def _tabs_marked(words: str) -> str:
    """Tabs may set figures in columns, so an empty column is kept. Those before words are only an indent."""
    if re.search(r"\t *\t *[-+−]?\d+(?![\w.)])|^\s*\t[-+−\d\s]+$", words):
        return words.replace("\t", " | ")
    return words.replace("\t", " ")


def _letters(text: str) -> str:
    return re.sub(r"[\W_]", "", text).lower()
