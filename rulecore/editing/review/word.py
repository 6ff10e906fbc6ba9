"""A Word file's text as its author sees it, before and after its tracked changes, with list numbers and footnotes.

No library is used: python-docx needs lxml, and neither it nor Mammoth works out list numbers or keeps deleted text.
"""

import io
import re
import zipfile
import zlib
from collections.abc import Iterator, Mapping
from xml.etree import ElementTree
from xml.etree.ElementTree import Element

from rulecore.editing.review.lists import label
from rulecore.errors import InputError

MOST_UNPACKED = 50_000_000

_PARTS = ("document", "numbering", "styles", "footnotes", "endnotes")
_STYLES = {"lowerLetter": "a", "upperLetter": "A", "lowerRoman": "i", "upperRoman": "I"}
_CHARACTERS = {"tab": " ", "ptab": " ", "br": "\n", "cr": "\n", "noBreakHyphen": "-"}
_SUITS = {"F0A7": "♣", "F0A8": "♦", "F0A9": "♥", "F0AA": "♠"}  # In the Symbol font.


def word_texts(data: bytes) -> tuple[str, str]:
    try:
        parts = _parts(data)
        return _Version(parts, after=False).text(), _Version(parts, after=True).text()
    except InputError:
        raise
    except (zipfile.BadZipFile, zlib.error, ElementTree.ParseError, EOFError, RuntimeError, LookupError, ValueError):
        raise InputError("The Word file is damaged. Open it in Word, and save it again as .docx.") from None


def _parts(data: bytes) -> dict[str, Element]:
    parts = {name: Element(name) for name in _PARTS}
    with zipfile.ZipFile(io.BytesIO(data), metadata_encoding="cp437") as archive:  # Named, so that the site ships it.
        entries = {entry.filename: entry for entry in archive.infolist()}
        if sum(entry.file_size for entry in archive.infolist()) > MOST_UNPACKED:
            raise InputError(f"The Word file unpacks to more than {MOST_UNPACKED // 10**6} MB. Save only the laws.")
        if "word/document.xml" not in entries:
            raise InputError("This is not a Word file. Save it as .docx, or as plain text.")
        for name in _PARTS:
            if entry := entries.get(f"word/{name}.xml"):
                if entry.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
                    raise zipfile.BadZipFile
                with archive.open(entry) as part:  # The stated size may be false, so no more than that is unpacked.
                    parts[name] = _parsed(part.read(entry.file_size))
    return parts


def _parsed(xml: bytes) -> Element:
    """The tree, with no namespaces. Word writes no document type, and one could define entities without end."""
    if b"<!DOCTYPE" in xml.replace(b"\0", b""):
        raise ElementTree.ParseError
    root = ElementTree.fromstring(xml)
    for element in root.iter():
        element.tag = element.tag.rpartition("}")[2]
        element.attrib = {name.rpartition("}")[2]: value for name, value in element.attrib.items()}
    return root


def _value(element: Element | None, path: str) -> str | None:
    found = None if element is None else element.find(path)
    return None if found is None else found.get("val", "")


class _Version:
    """The document with all its tracked changes rejected, or accepted."""

    def __init__(self, parts: Mapping[str, Element], after: bool) -> None:
        self.parts, self.after = parts, after
        self.absent = ("del", "moveFrom") if after else ("ins", "moveTo")
        self.lists = _Lists(parts["numbering"], parts["styles"])
        self.notes = {(note.tag, note.get("id")): note for name in ("footnotes", "endnotes") for note in parts[name]}
        self.cited: list[Element] = []

    def text(self) -> str:
        paragraphs, words = [], ""
        for paragraph in self._paragraphs(self.parts["document"]):
            words += "".join(self._words(paragraph))
            if any(paragraph.find(f"pPr/rPr/{tag}") is not None for tag in self.absent):
                continue  # Its paragraph mark is not in this version, so it runs on into the next.
            earlier = None if self.after else paragraph.find("pPr/pPrChange/pPr")
            properties = paragraph.find("pPr") if earlier is None else earlier
            unlisted = not self.after and paragraph.find("pPr/numPr/ins") is not None
            number = "" if unlisted else self.lists.number(properties)
            paragraphs += [f"{number} {words}".strip() if words.strip() else "", *self._footnotes()]
            words = ""
        return "\n\n".join(filter(None, [*paragraphs, words, *self._footnotes()]))

    def _paragraphs(self, parent: Element) -> Iterator[Element]:
        for child in parent:
            if child.tag == "p":
                # Word writes the table of contents itself, and any edit may move every page number in it.
                yield from () if re.fullmatch(r"TOC\d", _value(child, "pPr/pStyle") or "") else (child,)
            elif child.tag not in (*self.absent, "Fallback"):
                yield from self._paragraphs(child)

    def _words(self, parent: Element) -> Iterator[str]:
        for child in parent:
            if child.tag in ("t", "delText"):
                yield child.text or ""
            elif child.tag in _CHARACTERS:
                yield _CHARACTERS[child.tag]
            elif child.tag == "sym":
                yield _SUITS.get(child.get("char", "").upper(), f"[symbol {child.get('char')}]")
            elif child.tag in ("footnoteReference", "endnoteReference"):
                self.cited.append(self.notes[child.tag.removesuffix("Reference"), child.get("id")])
                yield "" if child.get("customMarkFollows") else "*" * len(self.cited)
            elif child.tag not in (*self.absent, "pPr", "rPr", "Fallback") and not self._is_struck(child):
                yield from self._words(child)
                yield "\n" * (child.tag == "p")

    def _is_struck(self, run: Element) -> bool:
        """Words that are struck through or hidden by hand are deleted as surely as tracked ones."""
        marks = (_value(run, f"rPr/{tag}") for tag in ("strike", "dstrike", "vanish"))
        return self.after and run.find("rPr") is not None and any(mark in ("", "1", "true", "on") for mark in marks)

    def _footnotes(self) -> list[str]:
        notes = [" ".join("".join(self._words(note)).lstrip("* ").split()) for note in list(self.cited)]
        self.cited = []
        return [f"{'*' * place} {note}" for place, note in enumerate(notes, 1)]


class _Lists:
    """Word stores no number with a paragraph, only its list and level. So the numbers are counted as Word counts."""

    def __init__(self, numbering: Element, styles: Element) -> None:
        self.lists = {each.get("numId"): each for each in numbering.iter("num")}
        self.schemes = {each.get("abstractNumId"): each for each in numbering.iter("abstractNum")}
        self.styles = {each.get("styleId"): each for each in styles.iter("style")}
        self.counts: dict[Element, dict[int, int]] = {}
        self.restarted: set[Element] = set()

    def number(self, properties: Element | None) -> str:
        listed = self.lists.get(self._inherited(properties, "numId"))
        scheme = None if listed is None else self._scheme(listed)
        if listed is None or scheme is None:
            return ""
        style = _value(properties, "pStyle")
        linked = next((each.get("ilvl") for each in scheme if style and _value(each, "pStyle") == style), None)
        depth = int(_value(properties, "numPr/ilvl") or linked or self._inherited(properties, "ilvl") or 0)
        levels = [*listed.findall("lvlOverride/lvl"), *scheme.findall("lvl")]
        level = next((each for each in levels if each.get("ilvl") == str(depth)), None)
        if level is None or _value(level, "numFmt") in ("bullet", "none"):
            return ""
        counts = {above: count for above, count in self.counts.get(scheme, {}).items() if above <= depth}
        counts[depth] = counts[depth] + 1 if depth in counts else int(_value(level, "start") or 1)
        restart = listed.find(f"lvlOverride[@ilvl='{depth}']/startOverride")
        if restart is not None and restart not in self.restarted:
            self.restarted.add(restart)
            counts[depth] = int(restart.get("val", 1))
        self.counts[scheme] = counts
        own = label(counts[depth], _STYLES.get(_value(level, "numFmt") or "", "1"))
        pattern = _value(level, "lvlText") or ""
        return f"{own}." if pattern.count("%") > 1 or re.fullmatch(r"%\d", pattern) else re.sub(r"%\d", own, pattern)

    def _scheme(self, listed: Element) -> Element | None:
        scheme = self.schemes.get(_value(listed, "abstractNumId"))
        if link := _value(scheme, "numStyleLink"):
            return next((each for each in self.schemes.values() if _value(each, "styleLink") == link), None)
        return scheme

    def _inherited(self, properties: Element | None, name: str) -> str | None:
        """A paragraph's own setting, or else that of its style, or of the style that that is based on."""
        found, style = _value(properties, f"numPr/{name}"), self.styles.get(_value(properties, "pStyle"))
        for _ in self.styles:
            if found is not None or style is None:
                break
            found, style = _value(style, f"pPr/numPr/{name}"), self.styles.get(_value(style, "basedOn"))
        return found
