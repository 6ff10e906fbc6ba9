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
_PICTURES = {"blip": "embed", "imagedata": "id", "relIds": "dm", "chart": "id"}  # Each with its link to its own file.
_ON = ("", "1", "true", "on")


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
                parts[name] = _unpacked(archive, entry)
            if entry := entries.get(f"word/_rels/{name}.xml.rels"):
                _name_pictures(parts[name], _unpacked(archive, entry), entries)
    if parts["document"].find(".//altChunk") is not None:
        raise InputError("The Word file has another document inside it. Open it in Word, and save it again as .docx.")
    return parts


def _unpacked(archive: zipfile.ZipFile, entry: zipfile.ZipInfo) -> Element:
    if entry.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
        raise zipfile.BadZipFile
    with archive.open(entry) as part:  # The stated size may be false, so no more than that is unpacked.
        return _parsed(part.read(entry.file_size))


def _name_pictures(part: Element, links: Element, entries: Mapping[str, zipfile.ZipInfo]) -> None:
    """A picture or a diagram may show words. They cannot be read, but its checksum shows whether it has changed."""
    paths = {link.get("Id"): link.get("Target", "").removeprefix("/word/") for link in links}
    for element in part.iter():
        if element.tag in _PICTURES and (path := paths.get(element.get(_PICTURES[element.tag]))):
            entry = entries.get(f"word/{path}")
            element.tag, element.text = "t", f" [picture {entry.CRC if entry else path}] "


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


def _symbol(code: str) -> str:
    return _SUITS.get(code, f"[symbol {code}]")


def _based_on(styles: Mapping[str | None, Element], name: str | None) -> list[Element]:
    """A style, the one that it is based on, and so on."""
    found: list[Element] = []
    while name and (style := styles.get(name)) is not None and style not in found:
        found.append(style)
        name = _value(style, "basedOn")
    return found


class _Version:
    """The document with all its tracked changes rejected, or accepted."""

    def __init__(self, parts: Mapping[str, Element], after: bool) -> None:
        self.parts, self.after = parts, after
        self.absent = ("del", "moveFrom") if after else ("ins", "moveTo")
        self.lists = _Lists(parts["numbering"], parts["styles"])
        self.notes = {(note.tag, note.get("id")): note for name in ("footnotes", "endnotes") for note in parts[name]}
        self.cited: list[Element] = []
        self.styles = self.lists.styles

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
            elif child.tag not in (*self.absent, "Fallback") and child.find(f"trPr/{self.absent[0]}") is None:
                yield from self._paragraphs(child)

    def _words(self, parent: Element, style: str | None = None) -> Iterator[str]:
        """`style` is that of the paragraph."""
        style = _value(parent, "pPr/pStyle") if parent.tag == "p" else style
        for child in parent:
            if child.tag in ("t", "delText"):
                yield re.sub("[\ue000-\uf8ff]", lambda found: _symbol(f"{ord(found[0]):X}"), child.text or "")
            elif child.tag == "textpath":  # WordArt.
                yield child.get("string", "")
            elif child.tag == "ddList":  # A form's drop-down list.
                chosen = int(_value(child, "result") or _value(child, "default") or 0)
                yield _value(child, f"listEntry[{chosen + 1}]") or ""
            elif child.tag in _CHARACTERS:
                yield _CHARACTERS[child.tag]
            elif child.tag == "sym":
                yield _symbol(child.get("char", "").upper())
            elif child.tag in ("footnoteReference", "endnoteReference"):
                self.cited.append(self.notes[child.tag.removesuffix("Reference"), child.get("id")])
                yield "" if child.get("customMarkFollows") else "*" * len(self.cited)
            elif child.tag == "r":
                yield self._run(child, style)
            elif child.tag not in (*self.absent, "pPr", "rPr", "Fallback"):
                yield from self._words(child, style)
                yield "\n" * (child.tag == "p")

    def _run(self, run: Element, style: str | None) -> str:
        """Words that are struck through or hidden are deleted as surely as tracked ones.

        The old text marks its hidden words, or else to show them again would be no change.
        """
        sources = [run, *_based_on(self.styles, _value(run, "rPr/rStyle")), *_based_on(self.styles, style)]
        looks = [look for each in sources if (look := each.find("rPr")) is not None]

        def has(tag: str) -> bool:
            return next((mark for look in looks if (mark := _value(look, tag)) is not None), None) in _ON

        if self.after and any(map(has, ("strike", "dstrike", "vanish"))):
            return ""
        words = "".join(self._words(run, style))
        return f"[hidden: {words}]" if words.strip() and has("vanish") else words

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
        styles = (style.find("pPr") for style in _based_on(self.styles, _value(properties, "pStyle")))
        settings = (_value(each, f"numPr/{name}") for each in (properties, *styles))
        return next((found for found in settings if found is not None), None)
